/** Reads a checked pattern as a test of a value. */

import type { BodyResults } from "../../infer/results.js";
import { isRestPattern, subpatternsOf } from "../../infer/syntax.js";
import type { Def } from "../../resolve/def.js";
import { fullDef } from "../../resolve/resolutions.js";
import type { Expr, Node, Pat, PatOf } from "../../syntax/ast.js";
import { peelRefs } from "../../types/inspect.js";
import { ERROR_TY } from "../../types/make.js";
import type { Tcx } from "../../types/tcx.js";
import type { Ty } from "../../types/terms.js";
import { rangeOf } from "../errors/literals.js";
import type { BodyFlows } from "../flow/body.js";
import { isOpen, isVariantUninhabited } from "../inhabited.js";
import { ANY, type Interval, padded, type Test } from "./usefulness.js";

const CHARACTERS: readonly Interval[] = [
  { min: 0n, max: 0xd7ffn },
  { min: 0xe000n, max: 0x10ffffn },
];

/** A longer array is tested like a slice, so that it costs no more than its pattern. */
const LONGEST_SPELT_OUT_ARRAY = 64n;

export function testOf(flows: BodyFlows, pat: Pat): Test {
  const { tcx, results } = flows;
  const within = (inner: Pat) => testOf(flows, inner);
  const ty = peelRefs(results.nodeTypes.get(pat) ?? ERROR_TY);
  switch (pat.kind) {
    case "or":
      return { kind: "or", alternatives: pat.alternatives.map(within) };
    case "ref":
    case "box":
    case "paren":
      return within(pat.pat);
    case "literal":
      return valueTest(
        ty,
        numberOf(flows, pat.expr),
        pat.expr.kind === "literal" && pat.expr.literal.kind === "str" ? pat.expr.literal.value : pat,
      );
    case "range":
      return rangeTest(flows, pat, ty);
    case "tuple":
      return product(spread(pat.elements, within, ty.kind === "tuple" ? ty.elements.length : 0));
    case "slice": {
      if (ty.kind === "array" && ty.length.kind === "value" && ty.length.value <= LONGEST_SPELT_OUT_ARRAY) {
        return product(spread(pat.elements, within, Number(ty.length.value)));
      }
      return { kind: "slice", ...aroundRest(pat.elements, within) };
    }
    case "ident":
    case "path":
    case "tupleStruct":
    case "struct": {
      const named = namedByPattern(tcx, results, pat);
      if (pat.kind === "ident" && named === undefined) return pat.sub === undefined ? ANY : within(pat.sub);
      if (ty.kind !== "adt" || named?.kind === "const" || named?.kind === "assocConst")
        return valueTest(ty, constantOf(flows, pat, named), pat);
      const variant = named?.kind === "variant" ? named : ty.def;
      const fields =
        pat.kind === "struct"
          ? variant.members
              .map(({ name }) => pat.fields.find(({ ident }) => ident.name === name))
              .map((field) => (field ? within(field.pat) : ANY))
          : spread(subpatternsOf(pat), within, variant.members.length);
      if (variant === ty.def) return product(fields);
      return {
        kind: "variant",
        index: ty.def.members.indexOf(variant),
        count: isOpen(tcx, ty.def) ? Infinity : ty.def.members.length,
        fields,
      };
    }
    default:
      return ANY;
  }
}

/** The struct, variant or constant that a pattern names. */
export function namedByPattern({ resolutions }: Tcx, body: BodyResults | undefined, pat: Pat): Def | undefined {
  const res = pat.kind === "ident" ? resolutions.resOfIdentPat(pat) : undefined;
  const def =
    res?.kind === "def"
      ? res.def
      : "path" in pat
        ? (body?.resolvedDefs.get(pat) ?? fullDef(resolutions.resOf(pat.path)))
        : undefined;
  return def?.kind === "ctor" ? def.parent : def;
}

function product(fields: readonly Test[]): Test {
  return { kind: "variant", index: 0, count: 1, fields };
}

function aroundRest(
  elements: readonly Pat[],
  within: (pat: Pat) => Test,
): { before: Test[]; after: Test[] | undefined } {
  const restAt = elements.findIndex(isRestPattern);
  if (restAt === -1) return { before: elements.map(within), after: undefined };
  return { before: elements.slice(0, restAt).map(within), after: elements.slice(restAt + 1).map(within) };
}

function spread(elements: readonly Pat[], within: (pat: Pat) => Test, length: number): readonly Test[] {
  const { before, after } = aroundRest(elements, within);
  return padded(before, after ?? [], length) ?? before;
}

function domainOf(ty: Ty): readonly Interval[] | undefined {
  if (ty.kind !== "int")
    return ty.kind === "bool" ? [{ min: 0n, max: 1n }] : ty.kind === "char" ? CHARACTERS : undefined;
  const { min, max } = rangeOf(ty.name);
  // Only an open range covers a pointer-sized integer, since another target may have wider ones.
  return [ty.name.endsWith("size") ? { min: min < 0n ? min - 1n : min, max: max + 1n } : { min, max }];
}

function valueTest(ty: Ty, value: bigint | undefined, key: unknown): Test {
  const domain = domainOf(ty);
  if (domain === undefined || value === undefined) return { kind: "value", key };
  return { kind: "range", values: { min: value, max: value }, domain };
}

function rangeTest(flows: BodyFlows, pat: PatOf<"range">, ty: Ty): Test {
  const domain = domainOf(ty);
  const min = pat.start === undefined ? domain?.[0].min : numberOf(flows, pat.start);
  const end = pat.end === undefined ? domain?.at(-1)?.max : numberOf(flows, pat.end);
  if (domain === undefined || min === undefined || end === undefined) return { kind: "value", key: pat };
  return {
    kind: "range",
    values: { min, max: pat.end !== undefined && pat.operator === ".." ? end - 1n : end },
    domain,
  };
}

function constantOf({ tcx, results }: BodyFlows, node: Node, def: Def | undefined): bigint | undefined {
  const ty = results.nodeTypes.get(node);
  if (def?.kind !== "const" || ty === undefined || domainOf(ty) === undefined) return undefined;
  const value = tcx.evaluateConst(def, []);
  return value?.kind === "value" ? value.value : undefined;
}

function numberOf(flows: BodyFlows, expr: Expr): bigint | undefined {
  if (expr.kind === "path") return constantOf(flows, expr, fullDef(flows.tcx.resolutions.resOf(expr.path)));
  if (expr.kind === "unary") {
    const magnitude = numberOf(flows, expr.operand);
    return magnitude === undefined ? undefined : -magnitude;
  }
  const literal = expr.kind === "literal" ? expr.literal : undefined;
  if (literal?.kind === "char") return BigInt(literal.value.codePointAt(0) ?? 0);
  return literal?.kind === "int" || literal?.kind === "byte" || literal?.kind === "bool"
    ? BigInt(literal.value)
    : undefined;
}

/** A test for each variant of the pattern's type that can have no values, and so need not be matched. */
export function emptyVariantTests({ tcx, results }: BodyFlows, pat: Pat): Test[] {
  const ty = results.nodeTypes.get(pat);
  if (ty?.kind !== "adt" || ty.def.kind !== "enum" || isOpen(tcx, ty.def) || results.peeledRefs.get(pat)?.length)
    return [];
  const { members } = ty.def;
  return members.flatMap((variant, index): Test[] =>
    isVariantUninhabited(tcx, results.owner, variant, ty.args)
      ? [{ kind: "variant", index, count: members.length, fields: variant.members.map(() => ANY) }]
      : [],
  );
}
