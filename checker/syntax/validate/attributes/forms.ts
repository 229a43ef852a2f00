/** Checks each built-in attribute against its rule, as rustc does while it lowers the node that bears it. */

import type { Diagnostic } from "../../../diagnostics/diagnostic.js";
import type { Session } from "../../../diagnostics/session.js";
import { findBestMatch } from "../../../diagnostics/similar-names.js";
import type { Attribute, Item } from "../../ast.js";
import { metaList } from "../../attributes.js";
import { BUILTIN_ATTRIBUTES } from "../../builtin-attributes.js";
import * as errors from "../../errors/attribute-checks.js";
import { unknownDiagnosticAttribute } from "../../errors/attribute-hints.js";
import { suffixInAttribute } from "../../errors/attributes.js";
import { readMetaList } from "../../meta-lists.js";
import { requireValue } from "../../parser/literals.js";
import { wordSet } from "../../token-classes.js";
import { Reading } from "./arguments.js";
import { deferLint, deferredOf } from "./deferred.js";
import { type Rule, ruleOf } from "./rules.js";
import { type Attributed, singularOf, summarize, type Target, targetOf } from "./targets.js";

const UNSAFE_ATTRIBUTES = wordSet("no_mangle export_name link_section naked");
const LINT_LEVELS = wordSet("allow warn deny forbid expect");
const DIAGNOSTIC_ATTRIBUTES = ["on_unimplemented", "do_not_recommend", "on_const"];
/** Deprecating these would mean nothing, though it looks as if it did. */
const NEVER_DEPRECATED: readonly Target[] = [
  "extern crates",
  "foreign modules",
  "trait impl blocks",
  "trait methods in impl blocks",
  "type parameters",
  "lifetime parameters",
  "const parameters",
];

export function checkAttributeForms(session: Session, node: Attributed, parent: Item | undefined): void {
  for (const attr of node.attrs) {
    if (attr.isDocComment) continue;
    deferredOf(session).bearers.set(node, parent);
    const rule = ruleOf(attr.name);
    if (rule !== undefined || BUILTIN_ATTRIBUTES.has(attr.name)) checkSafety(session, attr);
    if (!hasLiteralValue(session, attr) || rule === undefined) continue;
    const target = targetOf(node, parent);
    const { args, name } = attr;
    const list = args.kind !== "delimited" || name.includes("::") ? metaList(attr) : readMetaList(session, args);
    if (args.kind === "delimited" && list === undefined && !name.includes("::")) continue;
    rule.shape(new Reading(session, attr, list, node, target, rule));
    checkRepeat(session, attr, rule, node);
    checkTarget(session, attr, rule, node, target);
  }
}

/** What rustc checks as it expands: the levels of lints, and the names in the `diagnostic` namespace. */
export function checkEarlyForm(session: Session, attr: Attribute, node: object): void {
  const { name, args, path } = attr;
  if (LINT_LEVELS.has(name)) {
    if (args.kind === "delimited") readMetaList(session, args);
    else session.report(errors.malformedLintLevel(attr));
  } else if (name.startsWith("diagnostic::")) {
    const { ident } = path.segments[1];
    if (DIAGNOSTIC_ATTRIBUTES.includes(ident.name)) return;
    const word = () => unknownDiagnosticAttribute(ident.span, findBestMatch(DIAGNOSTIC_ATTRIBUTES, ident.name, 5));
    session.lints.buffer("unknown_diagnostic_attributes", node, word);
  }
}

function checkSafety(session: Session, attr: Attribute): void {
  const { name, unsafeSpan, span } = attr;
  if (!UNSAFE_ATTRIBUTES.has(name)) {
    if (unsafeSpan) session.report(errors.needlessUnsafe(unsafeSpan, name));
  } else if (!unsafeSpan && (span.edition >= 2024 || name === "naked")) session.report(errors.unsafeAttribute(attr));
}

function hasLiteralValue(session: Session, { args }: Attribute): boolean {
  if (args.kind !== "equals") return true;
  const { value } = args;
  requireValue(session, value);
  if (value.kind === "error" || (value.kind === "literal" && value.literal.kind === "error")) return false;
  if (value.kind !== "literal") session.report(errors.valueNotLiteral(value.span));
  else if ("suffix" in value.literal && value.literal.suffix) session.report(suffixInAttribute(value.span));
  else return true;
  return false;
}

function checkRepeat(session: Session, attr: Attribute, { repeat }: Rule, node: Attributed): void {
  const first = node.attrs.find(({ name }) => name === attr.name) ?? attr;
  if (first === attr || repeat === "allowed" || (attr.name === "macro_use" && first.args.kind !== "empty")) return;
  const [unused, kept] = repeat === "overriding" ? [first, attr] : [attr, first];
  if (repeat === "error") session.report(errors.attributeTwice(attr, first.span));
  else
    deferLint(session, "unused_attributes", node, () =>
      errors.repeatedAttribute(unused.span, kept.span, repeat !== undefined),
    );
}

function checkTarget(session: Session, attr: Attribute, rule: Rule, node: Attributed, target: Target): void {
  const { on, tolerated, rejected } = rule;
  const lint = (word: () => Diagnostic, name = "unused_attributes") => deferLint(session, name, node, word);
  if (rule.isForCrate && target !== "crates") lint(() => errors.notOnCrate(attr, node.span, singularOf(target)));
  // A constant has a lint of its own.
  if (on === undefined || on.includes(target) || (attr.name === "no_mangle" && target === "constants")) return;
  const allowed = summarize(on, target);
  if (rejected ? rejected.includes(target) : !tolerated?.includes(target))
    session.report(errors.misplacedAttribute(attr, target, allowed));
  else {
    const isPointless = attr.name === "deprecated" && NEVER_DEPRECATED.includes(target);
    lint(() => errors.uselessAttribute(attr, target, allowed), isPointless ? "useless_deprecated" : undefined);
  }
}

/** The lint for an attribute on a macro call, if it is one that belongs on certain things only. */
export function uselessOnCall(attr: Attribute): Diagnostic | undefined {
  const on = ruleOf(attr.name)?.on;
  return on && errors.uselessAttribute(attr, "macro calls", summarize(on, "macro calls"));
}
