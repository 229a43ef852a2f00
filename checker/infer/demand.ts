/** Checking an expression against a type that it must have, with an error if it does not. */

import type { Diagnostic } from "../diagnostics/diagnostic.js";
import { reportMismatch } from "../explain/mismatch/index.js";
import type { TypeMismatch } from "../solve/obligation.js";
import type { Expr } from "../syntax/ast.js";
import { hasError } from "../types/inspect.js";
import { BOOL } from "../types/make.js";
import type { Ty } from "../types/terms.js";
import { coerce, succeeded } from "./coerce/coerce.js";
import type { FnCtxt } from "./context.js";
import { enclosingWhileCondition } from "./errors/operators.js";
import { hasType } from "./expectation.js";
import { noteLoopIsUnit } from "./suggest/blocks.js";
import { ancestorsOf } from "./suggest/common.js";
import { explainCoercionFailure, suggestForMismatch } from "./suggest/index.js";
import { isDeref } from "./syntax.js";

export interface DemandOptions {
  /** The expression whose type is the expected one, such as the other side of an operator. */
  readonly expectedFrom?: Expr;
  readonly amend?: (diagnostic: Diagnostic, found: Ty) => void;
  /** Whether another error will say more than the mismatch could, which then goes unreported. */
  readonly isExplainedElsewhere?: boolean;
}

/** Gives the type that the expression now has, which after an error is the one expected. */
export function demandCoerce(fcx: FnCtxt, expr: Expr, found: Ty, target: Ty, options: DemandOptions = {}): Ty {
  const expected = fcx.tryResolve(target);
  const result = coerce(fcx, expr, found, expected);
  if (succeeded(result)) return result.ty;
  const diagnostic = coercionError(fcx, expr, found, expected, result.error, options.expectedFrom);
  if (diagnostic === undefined || options.isExplainedElsewhere) return expected;
  options.amend?.(diagnostic, fcx.resolveVars(found));
  fcx.report(diagnostic);
  return expected;
}

/** Not yet reported. Absent if either type comes of an earlier error. */
export function coercionError(
  fcx: FnCtxt,
  given: Expr,
  foundTy: Ty,
  target: Ty,
  error: TypeMismatch,
  source?: Expr,
): Diagnostic | undefined {
  fcx.taint();
  const [expected, found] = [fcx.resolveVars(target), fcx.resolveVars(foundTy)];
  if (hasError(expected) || hasError(found)) return undefined;
  const [expr, expectedFrom] = [assertedOperand(fcx, given), source && assertedOperand(fcx, source)];
  const diagnostic = reportMismatch(fcx.ecx, fcx.cause(expr.span), { expected, found }, error);
  if (expr.kind === "for") noteLoopIsUnit(diagnostic, expr);
  explainCoercionFailure(fcx, diagnostic, { expr, expected, found, error, expectedFrom });
  return diagnostic;
}

/** `assert_eq!(a, b)` matches on `(&a, &b)` and compares what it bound. This leads from either side back to `a` or `b`. */
function assertedOperand(fcx: FnCtxt, expr: Expr): Expr {
  const { expansion } = expr.span;
  if (!expansion?.isLibrary || !expansion.name.endsWith("assert_eq") || !isDeref(expr)) return expr;
  const local = fcx.localNamedBy(expr.operand);
  if (local === undefined) return expr;
  const [tuple, , match] = ancestorsOf(fcx, local);
  if (tuple?.node !== "pat" || tuple.kind !== "tuple" || match?.node !== "expr" || match.kind !== "match") return expr;
  const { scrutinee } = match;
  const borrow = scrutinee.kind === "tuple" ? scrutinee.elements[tuple.elements.indexOf(local)] : undefined;
  return borrow?.kind === "borrow" ? borrow.operand : expr;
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
    // An assignment that stands for `while let` has had its error, for its left side.
    if (
      expr.kind === "assign" &&
      expected === BOOL &&
      fcx.isTainted &&
      enclosingWhileCondition(fcx, expr) !== undefined
    )
      return found;
    fcx.reportMismatch(diagnostic, expected, found);
  }
  return found;
}
