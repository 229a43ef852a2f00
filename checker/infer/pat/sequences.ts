/** Patterns of arrays and slices, and the place of `..` among any list of patterns. */
import type { Pat, PatOf } from "../../syntax/ast.js";
import { hasError, isTyVar } from "../../types/inspect.js";
import { mkArray, mkUsize } from "../../types/make.js";
import type { TermOf, Ty } from "../../types/terms.js";
import { arrayLengthMismatch, notASlice, unknownArrayLength } from "../errors/patterns.js";
import type { BindingMode } from "../results.js";
import { isRestPattern } from "../syntax.js";
import type { Matcher } from "./matcher.js";

/** Which of `count` fields the pattern at `index` matches. Those after a `..` count from the end. */
export function positionOf(elements: readonly Pat[], index: number, count: number): number {
  const rest = elements.findIndex(({ kind }) => kind === "rest");
  return rest === -1 || index < rest
    ? index
    : count - elements.slice(index).filter(({ kind }) => kind !== "rest").length;
}

export function checkSlicePattern(matcher: Matcher, pat: PatOf<"slice">, given: Ty, mode: BindingMode): Ty {
  const { fcx } = matcher;
  const { elements, span } = pat;
  const fixed = elements.filter((element) => !isRestPattern(element)).length;
  const hasRest = fixed < elements.length;
  // A `let` cannot fail to match, so a pattern of fixed length says that the value is an array.
  if (isTyVar(fcx.tryResolve(given)) && !hasRest && matcher.scrutinee.isIrrefutable) {
    matcher.demand(span, given, mkArray(fcx.newVar(span), mkUsize(fixed)));
  }
  const expected = fcx.structurallyResolve(span, given);
  let [element, rest] = [expected, expected];
  if (expected.kind === "array")
    [element, rest] = [expected.element, restOfArray(matcher, pat, expected, fixed, hasRest)];
  else if (expected.kind === "slice") element = expected.element;
  else
    element = rest = hasError(expected) ? fcx.taint() : fcx.report(notASlice(fcx, span, expected, matcher.scrutinee));
  for (const each of elements) matcher.check(each, isRestPattern(each) ? rest : element, mode);
  return element.kind === "error" ? element : expected;
}

function restOfArray({ fcx }: Matcher, { span }: Pat, array: TermOf<"array">, fixed: number, hasRest: boolean): Ty {
  const { element, length } = array;
  if (length.kind === "value") {
    const left = length.value - BigInt(fixed);
    const fits = hasRest ? left >= 0n : left === 0n;
    return fits ? mkArray(element, mkUsize(left)) : fcx.report(arrayLengthMismatch(span, fixed, length.value, hasRest));
  }
  if (hasRest) return fcx.report(unknownArrayLength(span));
  fcx.demandEq(span, mkArray(element, mkUsize(fixed)), array);
  return array;
}
