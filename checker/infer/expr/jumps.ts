/** `break`, `continue` and `return`. A jump that is out of place has been reported already. */

import { tailOf } from "../../explain/syntax.js";
import type { FulfillmentError } from "../../solve/obligation.js";
import type { Span } from "../../source/span.js";
import type { Expr, ExprOf } from "../../syntax/ast.js";
import { hasError } from "../../types/inspect.js";
import { NEVER } from "../../types/make.js";
import type { Ty } from "../../types/terms.js";
import type { CoerceMany } from "../coerce/many.js";
import type { FnCtxt } from "../context.js";
import { explainBreakWithoutValue, explainReturnWithoutValue, returnOutsideFn } from "../errors/jumps.js";
import { hasType } from "../expectation.js";
import type { Breakable } from "../frame.js";

function targetOf(fcx: FnCtxt, jump: ExprOf<"break" | "continue">): Breakable | undefined {
  const { breakables } = fcx.frame;
  if (jump.label === undefined) return breakables.findLast(({ expr }) => expr.kind !== "block");
  const target = fcx.tcx.resolutions.targetOfLabel(jump);
  return breakables.find(({ expr }) => expr === target);
}

export function checkBreak(fcx: FnCtxt, expr: ExprOf<"break">): Ty {
  const target = targetOf(fcx, expr);
  const values = target?.values;
  const { value } = expr;
  if (value !== undefined) {
    const ty = fcx.check(value, hasType(values?.expected ?? fcx.taint()));
    values?.add(fcx, fcx.cause(value.span), value, ty);
  } else {
    values?.addUnit(fcx, fcx.cause(expr.span), false, (diagnostic) =>
      explainBreakWithoutValue(fcx, diagnostic, expr, values.mergedTy),
    );
  }
  if (target === undefined) return fcx.taint();
  target.mayBreak ||= fcx.diverges === undefined;
  return NEVER;
}

export function checkContinue(fcx: FnCtxt, expr: ExprOf<"continue">): Ty {
  const target = targetOf(fcx, expr);
  return target === undefined || target.expr.kind === "block" ? fcx.taint() : NEVER;
}

export function checkReturnOutsideFn(fcx: FnCtxt, expr: Pick<Expr, "span">): void {
  fcx.report(returnOutsideFn(fcx, expr));
}

export function checkReturn(fcx: FnCtxt, expr: ExprOf<"return">): Ty {
  const { frame } = fcx;
  const { value } = expr;
  if (frame.returns === undefined) {
    checkReturnOutsideFn(fcx, expr);
    if (value !== undefined) fcx.check(value);
    return NEVER;
  }
  frame.firstReturnSpan ??= (value ?? expr).span;
  if (value !== undefined) checkReturnedValue(fcx, frame.returns, value, expr);
  else {
    const cause = fcx.cause(expr.span, { kind: "returnNoExpression" });
    frame.returns.addUnit(fcx, cause, true, (diagnostic) => explainReturnWithoutValue(fcx, diagnostic));
  }
  return NEVER;
}

/** Checks the value of a `return` expression, or without `jump` the whole body. */
export function checkReturnedValue(fcx: FnCtxt, returns: CoerceMany, value: Expr, jump?: Expr): void {
  const ty = fcx.check(value, hasType(returns.expected));
  const { span } = jump === undefined && value.kind === "block" ? (tailOf(value.block) ?? value) : value;
  returns.add(fcx, fcx.cause(span, { kind: "returnValue", expr: jump ?? value }), value, ty);
  if (fcx.infcx.opaqueUses.size === 0) return;
  // An unmet bound of an `impl Trait` return type can now be blamed on this value.
  fcx.selectWherePossible((errors) => {
    if (hasError(ty) || span === value.span) return;
    for (const [index, failure] of errors.entries()) errors[index] = blameReturnedValue(failure, value, ty, span);
  });
}

function blameReturnedValue(failure: FulfillmentError, expr: Expr, ty: Ty, span: Span): FulfillmentError {
  const { obligation } = failure;
  if (obligation.cause.code.kind !== "opaqueReturnType" || span.isDesugaring("async")) return failure;
  const code = { kind: "opaqueReturnType", returned: { ty, expr: { ...expr, span } } } as const;
  return { ...failure, obligation: { ...obligation, cause: { ...obligation.cause, code } } };
}
