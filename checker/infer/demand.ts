/** Checking an expression against a type that it must have, with an error if it does not. */
import type { Diagnostic } from "../diagnostics/diagnostic.js";
import { reportMismatch } from "../explain/mismatch/index.js";
import type { Expr } from "../syntax/ast.js";
import { hasError } from "../types/inspect.js";
import type { Ty } from "../types/terms.js";
import { coerce, succeeded } from "./coerce/coerce.js";
import type { FnCtxt } from "./context.js";
import { hasType } from "./expectation.js";
import { explainCoercionFailure, suggestForMismatch } from "./suggest/index.js";

export interface DemandOptions {
  /** The expression whose type is the expected one, such as the other side of an operator. */
  readonly expectedFrom?: Expr;
  readonly amend?: (diagnostic: Diagnostic, found: Ty) => void;
}

/** Gives the type that the expression now has, which after an error is the one expected. */
export function demandCoerce(fcx: FnCtxt, expr: Expr, found: Ty, target: Ty, options: DemandOptions = {}): Ty {
  const expected = fcx.tryResolve(target);
  const result = coerce(fcx, expr, found, expected);
  if (succeeded(result)) return result.ty;
  fcx.taint();
  const actual = fcx.resolveVars(found);
  if (hasError(expected)) return expected;
  const diagnostic = reportMismatch(fcx.ecx, fcx.cause(expr.span), { expected, found: actual }, result.error);
  explainCoercionFailure(fcx, diagnostic, {
    expr,
    expected,
    found: actual,
    error: result.error,
    expectedFrom: options.expectedFrom,
  });
  options.amend?.(diagnostic, actual);
  fcx.report(diagnostic);
  return expected;
}

export function checkCoercible(fcx: FnCtxt, expr: Expr, expected: Ty, options?: DemandOptions): Ty {
  return demandCoerce(fcx, expr, fcx.check(expr, hasType(expected)), expected, options);
}

/** Allows no coercion but that of `!`. */
export function checkHasType(fcx: FnCtxt, expr: Expr, expected: Ty, amend?: (diagnostic: Diagnostic) => void): Ty {
  let found = fcx.check(expr, hasType(expected));
  if (found.kind === "never") {
    found = fcx.newVar(expr.span);
    fcx.applyAdjustments(expr, [{ kind: "neverToAny", target: found }]);
  }
  const diagnostic = fcx.tryRelate("sup", fcx.cause(expr.span), expected, found);
  if (diagnostic !== undefined) {
    suggestForMismatch(fcx, diagnostic, { expr, expected: fcx.resolveVars(expected), found: fcx.resolveVars(found) });
    amend?.(diagnostic);
    fcx.reportMismatch(diagnostic, expected, found);
  }
  return found;
}
