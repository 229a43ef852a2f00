/** Lints on comparisons whose answer is fixed, or does not mean what it seems to. */

import { fullDef } from "../resolve/resolutions.js";
import { isSized, paramEnvOf } from "../solve/index.js";
import type { Expr, Node } from "../syntax/ast.js";
import { tyAt } from "../types/generics.js";
import { isFunction, isLibraryAdt, peelRefs } from "../types/inspect.js";
import type { Ty } from "../types/terms.js";
import type { LateContext } from "./context.js";
import { calleeOf } from "./effects.js";
import * as errors from "./errors/comparisons.js";

const METHOD_OPERATORS: Readonly<Record<string, string>> = {
  eq: "==",
  ne: "!=",
  lt: "<",
  le: "<=",
  gt: ">",
  ge: ">=",
  cmp: "cmp",
  partial_cmp: "cmp",
};
const COMPARING_TRAITS = ["PartialEq", "PartialOrd", "Ord"];

/** Written with an operator, or as a call of the method behind it. */
function comparisonOf({ tcx, body }: LateContext, node: Node): errors.Comparison | undefined {
  if (node.node !== "expr" || body === undefined) return undefined;
  const { span } = node;
  if (node.kind === "binary") {
    const { operator, left, right } = node;
    return /^(?:[<>]=?|[=!]=)$/.test(operator) ? { span, operator, left, right } : undefined;
  }
  const operands = node.kind === "methodCall" ? [node.receiver, ...node.args] : node.kind === "call" ? node.args : [];
  const method = operands.length === 2 ? calleeOf(tcx, body, node) : undefined;
  if (!method?.crate.isLibrary || !COMPARING_TRAITS.includes(method.parent?.name ?? "")) return undefined;
  const operator = METHOD_OPERATORS[method.name];
  return operator === undefined ? undefined : { span, operator, left: operands[0], right: operands[1] };
}

export function lintComparison(cx: LateContext, node: Node): void {
  const comparison = comparisonOf(cx, node);
  if (comparison === undefined) return;
  const [left, right] = [comparison.left, comparison.right].map((side) => cx.body?.nodeTypes.get(side));
  if (left === undefined || right === undefined) return;
  if (left.kind === "float" && node.node === "expr" && node.kind === "binary") lintNan(cx, comparison);
  const [wideLeft, wideRight] = [widePointer(cx, left), widePointer(cx, right)];
  if (wideLeft !== undefined && wideRight !== undefined)
    cx.report("ambiguous_wide_pointer_comparisons", () => errors.widePointers(comparison, wideLeft, wideRight));
  if ([left, right].every((ty) => isFunction(withoutOption(peelRefs(ty))))) {
    cx.report("unpredictable_function_pointer_comparisons", () =>
      errors.functionPointers(cx.tcx, comparison, left, right),
    );
  }
}

function lintNan({ tcx, body, report }: LateContext, comparison: errors.Comparison): void {
  const isNan = (side: Expr) => {
    const def =
      side.kind === "path" ? (body?.resolvedDefs.get(side) ?? fullDef(tcx.resolutions.resOf(side.path))) : undefined;
    return def?.name === "NAN" && def.crate.isLibrary;
  };
  const nan = [comparison.left, comparison.right].find(isNan);
  if (nan !== undefined) report("invalid_nan_comparisons", () => errors.comparedWithNan(comparison, nan));
}

function widePointer({ tcx, body }: LateContext, ty: Ty): errors.WidePointer | undefined {
  const pointer = peelRefs(ty);
  const isNonNull = pointer.kind === "adt" && isLibraryAdt(pointer, "NonNull");
  const pointee = isNonNull ? tyAt(pointer.args, 0) : pointer.kind === "ptr" ? pointer.pointee : undefined;
  if (pointee === undefined || body === undefined || isSized(tcx, paramEnvOf(tcx, body.owner), pointee))
    return undefined;
  return { ty, isNonNull, isDyn: pointee.kind === "dyn" };
}

function withoutOption(ty: Ty): Ty {
  return ty.kind === "adt" && isLibraryAdt(ty, "Option") ? tyAt(ty.args, 0) : ty;
}
