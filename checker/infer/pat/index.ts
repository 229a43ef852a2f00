/** Checks a pattern against the type of the value that it matches, looking through references as it goes. */

import { assertNever } from "../../source/assert.js";
import type { Expr, Pat, PatOf } from "../../syntax/ast.js";
import { builtinDeref, hasError, isNumeric, isTyVar } from "../../types/inspect.js";
import { INTS, mkRef, mkSlice, mkTuple, STATIC } from "../../types/make.js";
import type { Ty } from "../../types/terms.js";
import type { FnCtxt } from "../context.js";
import {
  badRangeEnds,
  cannotDerefPattern,
  explainAlternativeBinding,
  explainBorrowPattern,
  explainRangeEnd,
} from "../errors/patterns.js";
import { checkLiteral } from "../expr/literal.js";
import type { BindingMode } from "../results.js";
import { withEntry } from "../results.js";
import { boxOf } from "../suggest/boxing.js";
import { checkStructPattern, checkTupleStructPattern, checkValuePattern, resolveValuePattern } from "./constructors.js";
import { declareBinding } from "./locals.js";
import { Matcher, type Scrutinee } from "./matcher.js";
import { checkSlicePattern, positionOf } from "./sequences.js";

export function checkPattern(fcx: FnCtxt, pat: Pat, expected: Ty, scrutinee: Scrutinee): void {
  new Matcher(fcx, scrutinee, expected, checkPart).check(pat, expected, "move");
  if (pat.span.edition >= 2024) fcx.results.checkLater().strictPatterns.push(pat);
}

function checkPart(matcher: Matcher, pat: Pat, given: Ty, givenMode: BindingMode): void {
  const { fcx } = matcher;
  const value = pat.kind === "path" || pat.kind === "ident" ? resolveValuePattern(fcx, pat) : undefined;
  const literal = pat.kind === "literal" ? checkPatternExpr(fcx, pat.expr) : undefined;
  let expected = given;
  let mode = givenMode;
  // A string literal is itself a reference, as a constant may be.
  const mayBeReference = value?.isConstant ?? (literal !== undefined && fcx.resolveVars(literal).kind === "ref");
  if (
    !matcher.scrutinee.isAssignment &&
    !mayBeReference &&
    (value !== undefined || LOOKS_THROUGH_REFERENCES.has(pat.kind))
  ) {
    const peeled: Ty[] = [];
    for (expected = fcx.tryResolve(expected); expected.kind === "ref"; expected = fcx.tryResolve(expected.pointee)) {
      peeled.push(expected);
      mode = expected.isMutable && mode !== "ref" ? "refMut" : "ref";
    }
    if (peeled.length > 0) fcx.results.peeledRefs = withEntry(fcx.results.peeledRefs, pat, peeled);
  }
  if (value !== undefined) fcx.record(pat, checkValuePattern(matcher, pat, value, expected));
  else if (literal !== undefined) fcx.record(pat, checkLiteralPattern(matcher, pat, literal, expected));
  else fcx.record(pat, checkKind(matcher, pat, expected, mode));
}

const LOOKS_THROUGH_REFERENCES: ReadonlySet<Pat["kind"]> = new Set([
  "struct",
  "tupleStruct",
  "tuple",
  "slice",
  "range",
  "literal",
  "box",
]);

function checkKind(matcher: Matcher, pat: Pat, expected: Ty, mode: BindingMode): Ty {
  switch (pat.kind) {
    case "ident":
      return checkBinding(matcher, pat, expected, mode);
    case "tupleStruct":
      return checkTupleStructPattern(matcher, pat, expected, mode);
    case "struct":
      return checkStructPattern(matcher, pat, expected, mode);
    case "tuple":
      return checkTuplePattern(matcher, pat, expected, mode);
    case "slice":
      return checkSlicePattern(matcher, pat, expected, mode);
    case "ref":
    case "box":
      return checkPointerPattern(matcher, pat, expected, mode);
    case "range":
      return checkRangePattern(matcher, pat, expected);
    case "or":
      for (const alternative of pat.alternatives) matcher.check(alternative, expected, mode);
      return expected;
    case "paren":
      matcher.check(pat.pat, expected, mode);
      return expected;
    case "wild":
    case "rest":
    case "missing":
    case "path":
    case "literal":
      return expected;
    case "macroCall":
    case "error":
      return matcher.fcx.taint();
    default:
      return assertNever(pat);
  }
}

function checkBinding(matcher: Matcher, pat: PatOf<"ident">, expected: Ty, inherited: BindingMode): Ty {
  const { fcx } = matcher;
  const mode = pat.byRef ? (pat.mutable ? "refMut" : "ref") : pat.mutable ? "move" : inherited;
  fcx.results.bindingModes = withEntry(fcx.results.bindingModes, pat, mode);
  const matched = fcx.resolveVars(expected);
  const bound = mode === "move" ? matched : mkRef(fcx.infcx.newRegionVar(pat.span), matched, mode === "refMut");
  const ty =
    fcx.locals.get(pat) ??
    declareBinding(fcx, pat, isTyVar(bound) ? fcx.newVar(pat.span) : bound, matcher.scrutinee.parameter !== pat);
  if (ty !== bound) matcher.demand(pat.span, bound, ty);
  const res = fcx.tcx.resolutions.resOfIdentPat(pat);
  const first = res.kind === "local" && res.local !== pat ? res.local : undefined;
  const firstTy = first && fcx.locals.get(first);
  if (first !== undefined && firstTy !== undefined) {
    matcher.demand(pat.span, firstTy, ty, (diagnostic) => explainAlternativeBinding(fcx, diagnostic, pat, first));
  }
  if (pat.sub !== undefined) matcher.check(pat.sub, expected, inherited);
  return ty;
}

function checkPatternExpr(fcx: FnCtxt, expr: Expr): Ty {
  if (expr.kind === "literal") return fcx.record(expr, checkLiteral(fcx, expr.literal, undefined));
  if (expr.kind !== "unary") return fcx.check(expr);
  const ty = fcx.record(expr, checkPatternExpr(fcx, expr.operand));
  fcx.requireTrait(ty, fcx.tcx.langItem("neg"), fcx.cause(expr.span));
  return ty;
}

function checkLiteralPattern(matcher: Matcher, pat: Pat, literal: Ty, expected: Ty): Ty {
  const { fcx } = matcher;
  const isBytes = literal.kind === "ref" && literal.pointee.kind === "array";
  const known = isBytes ? fcx.structurallyResolve(pat.span, expected) : expected;
  const ty =
    isBytes && known.kind === "ref" && known.pointee.kind === "slice" ? mkRef(STATIC, mkSlice(INTS.u8)) : literal;
  fcx.reportMismatch(fcx.tryRelate("sup", matcher.cause(pat.span), expected, ty), expected, ty);
  return ty;
}

function checkRangePattern(matcher: Matcher, pat: PatOf<"range">, expected: Ty): Ty {
  const { fcx } = matcher;
  const ends = [pat.start, pat.end]
    .filter((end) => end !== undefined)
    .map((end) => ({ span: end.span, ty: checkPatternExpr(fcx, end) }));
  const isOrdered = (ty: Ty): boolean => isNumeric(ty) || ty.kind === "char" || hasError(ty);
  const bad = ends.filter(({ ty }) => !isOrdered(fcx.resolveVars(ty)) && !isTyVar(fcx.resolveVars(ty)));
  if (bad.length > 0) return fcx.report(badRangeEnds(fcx, pat.span, ends, bad));
  for (const end of ends) {
    matcher.demand(end.span, expected, end.ty, (diagnostic) =>
      explainRangeEnd(
        fcx,
        diagnostic,
        ends.find((other) => other !== end),
      ),
    );
  }
  const ty = fcx.structurallyResolve(pat.span, expected);
  return isOrdered(ty) ? ty : fcx.taint();
}

function checkTuplePattern(matcher: Matcher, pat: PatOf<"tuple">, expected: Ty, mode: BindingMode): Ty {
  const { fcx } = matcher;
  const { elements, span } = pat;
  const written = elements.filter((element) => element.kind !== "rest").length;
  const known = written < elements.length ? fcx.structurallyResolve(span, expected) : undefined;
  const length = Math.max(written, known?.kind === "tuple" ? known.elements.length : 0);
  const isShaped = expected.kind === "tuple" && expected.elements.length === length;
  const tuple = isShaped ? expected : mkTuple(Array.from({ length }, () => fcx.newVar(span)));
  const fits = matcher.demand(span, expected, tuple);
  for (const [index, element] of elements.entries()) {
    if (element.kind !== "rest")
      matcher.check(element, fits ? tuple.elements[positionOf(elements, index, length)] : fcx.taint(), mode);
  }
  return fits ? tuple : fcx.taint();
}

function checkPointerPattern(matcher: Matcher, pat: PatOf<"ref" | "box">, given: Ty, mode: BindingMode): Ty {
  const { fcx } = matcher;
  const expected = fcx.tryResolve(given);
  const pointee = builtinDeref(expected, true);
  let [ty, inner] = [expected, pointee];
  if (
    pointee?.kind === "dyn" &&
    pat.pat.kind === "ident" &&
    !pat.pat.byRef &&
    fcx.tcx.resolutions.resOfIdentPat(pat.pat).kind === "local"
  ) {
    ty = inner = fcx.report(cannotDerefPattern(fcx, pat.span, expected));
  } else if (
    inner === undefined ||
    pat.kind === "box" ||
    expected.kind !== "ref" ||
    expected.isMutable !== pat.mutable
  ) {
    inner = fcx.newVar(pat.pat.span);
    ty = pat.kind === "ref" ? mkRef(fcx.infcx.newRegionVar(pat.span), inner, pat.mutable) : boxOf(fcx, inner);
    matcher.demand(
      pat.span,
      expected,
      ty,
      (diagnostic) => pat.kind === "ref" && explainBorrowPattern(fcx, diagnostic, pat),
    );
  }
  matcher.check(pat.pat, inner, pat.kind === "ref" ? "move" : mode);
  return ty;
}
