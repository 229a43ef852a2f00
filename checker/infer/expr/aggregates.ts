/** Arrays and tuples. */
import type { ExprOf } from "../../syntax/ast.js";
import { hasError, isTyVar } from "../../types/inspect.js";
import { mkArray, mkTuple, mkUsize } from "../../types/make.js";
import type { Const, Ty } from "../../types/terms.js";
import { CoerceMany } from "../coerce/many.js";
import type { FnCtxt } from "../context.js";
import { checkCoercible, checkHasType } from "../demand.js";
import { type Expectation, hasType, hintedTy, onlyHasType } from "../expectation.js";

function expectedElement(fcx: FnCtxt, expected: Expectation): Ty | undefined {
  const hint = hintedTy(fcx, expected);
  const ty = hint && fcx.tryResolve(hint);
  return ty?.kind === "array" || ty?.kind === "slice" ? ty.element : undefined;
}

export function checkArray(fcx: FnCtxt, { elements, span }: ExprOf<"array">, expected: Expectation): Ty {
  if (elements.length === 0) return mkArray(fcx.newVar(span), mkUsize(0));
  const hint = expectedElement(fcx, expected);
  const target = hint === undefined || isTyVar(fcx.tryResolve(hint)) ? fcx.newVar(span) : hint;
  const merged = new CoerceMany(target);
  for (const element of elements)
    merged.add(fcx, fcx.cause(element.span), element, fcx.check(element, hasType(target)));
  return mkArray(merged.complete(), mkUsize(elements.length));
}

export function checkRepeat(fcx: FnCtxt, expr: ExprOf<"repeat">, expected: Expectation): Ty {
  const { element, span } = expr;
  const count = fcx.normalize(expr.count.span, fcx.lowerer.lowerRepeatCount(expr.count));
  const hint = expectedElement(fcx, expected);
  const elementTy = hint ?? fcx.newVar(element.span);
  const found = hint === undefined ? checkHasType(fcx, element, elementTy) : checkCoercible(fcx, element, hint);
  if (hasError(found)) return fcx.taint();
  fcx.deferred.repeats.push(() => requireRepeatable(fcx, expr, found, count));
  const array = mkArray(elementTy, count);
  fcx.requireWellFormed(array, span);
  return array;
}

/** A value that is repeated is copied, unless it is a constant, which is evaluated anew for each element. */
function requireRepeatable(fcx: FnCtxt, { element, count }: ExprOf<"repeat">, ty: Ty, length: Const): void {
  if (element.kind === "constBlock" || ["const", "assocConst"].includes(fcx.defNamedBy(element)?.kind ?? "")) return;
  if (fcx.resolveVars(length).kind === "constVar") fcx.selectWherePossible();
  const known = fcx.resolveVars(length);
  if (known.kind === "constVar") {
    fcx.reportUnknown(count.span, known);
    return;
  }
  if (known.kind === "constError" || (known.kind === "value" && known.value <= 1n)) return;
  const callee = element.kind === "call" ? fcx.defNamedBy(element.callee) : undefined;
  const isConstCall = callee?.kind === "ctor" || callee?.flags.isConst === true;
  const constable = isConstCall ? "fn" : fcx.defNamedBy(element)?.kind === "ctor" ? "ctor" : "no";
  const cause = fcx.cause(element.span, { kind: "repeatElementCopy", constable, elementSpan: element.span });
  fcx.requireTrait(ty, fcx.tcx.langItem("copy"), cause);
}

export function checkTuple(fcx: FnCtxt, { elements, span }: ExprOf<"tuple">, expected: Expectation): Ty {
  const hint = onlyHasType(fcx, expected);
  const known = hint && fcx.tryResolve(hint);
  const tuple = mkTuple(
    elements.map((element, index) => {
      const target = known?.kind === "tuple" ? known.elements.at(index) : undefined;
      if (target === undefined) return fcx.check(element);
      checkCoercible(fcx, element, target);
      return target;
    }),
  );
  if (hasError(tuple)) return fcx.taint();
  if (elements.length > 0) fcx.requireSized(tuple, span, { kind: "tupleInitializerSized" });
  return tuple;
}
