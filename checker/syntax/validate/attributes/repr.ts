/** `#[repr]`: its hints, what they may be put on, and which of them conflict. */

import type { Diagnostic } from "../../../diagnostics/diagnostic.js";
import type { Session } from "../../../diagnostics/session.js";
import type { Attribute, Literal, MetaItem, Node } from "../../ast.js";
import { listedItems, metaList } from "../../attributes.js";
import * as errors from "../../errors/attribute-checks.js";
import { INTEGER_SUFFIXES } from "../../literal.js";
import type { Shape } from "./arguments.js";
import { deferLint } from "./deferred.js";

const ANY_DATA_TYPE = { kinds: ["struct", "enum", "union"], description: "a struct, enum, or union" };
const TARGETS: Readonly<Record<string, typeof ANY_DATA_TYPE>> = {
  C: ANY_DATA_TYPE,
  Rust: ANY_DATA_TYPE,
  align: ANY_DATA_TYPE,
  transparent: ANY_DATA_TYPE,
  packed: { kinds: ["struct", "union"], description: "a struct or union" },
  simd: { kinds: ["struct"], description: "a struct" },
};
const MAX_ALIGNMENT = 1n << 29n;

function targetsOf({ name }: MetaItem): typeof ANY_DATA_TYPE | undefined {
  if (INTEGER_SUFFIXES.has(name)) return { kinds: ["enum"], description: "an enum" };
  return Object.hasOwn(TARGETS, name) ? TARGETS[name] : undefined;
}

function alignmentFault(literal: Literal): string | undefined {
  if (literal.kind !== "int" || literal.suffix) return "not an unsuffixed integer";
  if (literal.value === 0n || (literal.value & (literal.value - 1n)) !== 0n) return "not a power of two";
  return literal.value > MAX_ALIGNMENT ? "larger than 2^29" : undefined;
}

export const repr: Shape = (reading) => {
  const { session, attr, node } = reading;
  const hints = reading.expectList();
  if (hints?.length === 0) deferLint(session, "unused_attributes", node, () => errors.emptyList(attr));
  for (const hint of hints ?? []) {
    const fault = hint.kind === "literal" ? errors.literalAsRepr(attr.span) : hintFault(hint);
    if (fault) session.report(fault);
  }
};

function hintFault(hint: MetaItem): Diagnostic | undefined {
  const { name, args, span } = hint;
  if (targetsOf(hint) === undefined) return errors.unknownRepr(span);
  if (args.kind === "empty") return name === "align" ? errors.alignWithoutArgument(span) : undefined;
  if (name !== "align" && name !== "packed") return errors.hintWithArguments(span, name, args.kind === "equals");
  if (args.kind === "equals")
    return errors.alignWithEquals(span, name, args.value.span.snippet?.replaceAll('"', "") ?? "");
  const [value, extra] = metaList(hint) ?? [];
  if (value === undefined || extra) return errors.alignmentCount(span, name);
  if (value.kind !== "literal") return errors.alignmentNotLiteral(value.span, name);
  const reason = alignmentFault(value.literal);
  return reason ? errors.invalidAlignment(value.span, name, reason) : undefined;
}

export function checkReprTarget(session: Session, node: Node, attrs: readonly Attribute[]): void {
  const hints = listedItems(attrs, "repr").filter((hint) => hintFault(hint) === undefined);
  const kind = node.node === "item" ? node.kind : node.node;
  for (const hint of hints) {
    const targets = targetsOf(hint);
    if (targets && !targets.kinds.includes(kind))
      session.report(errors.misplacedRepr(hint.span, kind === "crate" ? hint.span : node.span, targets.description));
  }
  const spans = hints.map(({ span }) => span);
  const has = (name: string) => hints.some((hint) => hint.name === name);
  const integers = hints.filter(({ name }) => INTEGER_SUFFIXES.has(name)).length;
  if (has("transparent") && hints.length > 1) session.report(errors.transparentWithOthers(spans, kind));
  if (has("Rust") && (integers > 0 || has("C"))) session.report(errors.conflictingReprs(spans, false));
  const isFieldless =
    node.node === "item" && node.kind === "enum" && node.variants.every(({ data }) => data.kind === "unit");
  if (integers > 1 || (integers === 1 && has("C") && isFieldless)) {
    session.lints.report("conflicting_repr_hints", node, () => errors.conflictingReprs(spans, true));
  }
}
