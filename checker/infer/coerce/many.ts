/** Merges several values into one type: the branches of an `if` or `match`, array elements, `break`s and `return`s. */
import type { Diagnostic } from "../../diagnostics/diagnostic.js";
import type { Cause } from "../../solve/cause.js";
import type { TypeMismatch } from "../../solve/obligation.js";
import { bug } from "../../source/assert.js";
import type { Expr } from "../../syntax/ast.js";
import { hasError, isTyVar } from "../../types/inspect.js";
import { NEVER, UNIT } from "../../types/make.js";
import type { FnPtrTy, Ty } from "../../types/terms.js";
import type { FnCtxt } from "../context.js";
import { reportMergeFailure } from "../errors/merge.js";
import {
  type CoerceResult,
  Coercion,
  capturesNothing,
  closureAsFnPointer,
  coerce,
  succeeded,
  withSafety,
} from "./coerce.js";

export type Amend = (diagnostic: Diagnostic) => void;

export class CoerceMany {
  #merged: Ty | undefined;
  #count = 0;
  readonly #exprs: Expr[] = [];

  constructor(
    /** What the first value is coerced to. */
    readonly expected: Ty,
  ) {}

  get mergedTy(): Ty {
    return this.#merged ?? this.expected;
  }

  /** Without any value, nothing gets here. */
  complete(): Ty {
    return this.#merged ?? NEVER;
  }

  add(fcx: FnCtxt, cause: Cause, expr: Expr, ty: Ty, amend?: Amend): void {
    const found = isTyVar(ty) ? fcx.infcx.shallowResolve(ty) : ty;
    if (hasError(found) || hasError(this.mergedTy)) {
      this.#merged = fcx.taint();
      return;
    }
    const result =
      this.#count === 0
        ? coerce(fcx, expr, found, this.expected, cause)
        : findCommonType(fcx, cause, this.#exprs, this.mergedTy, expr, found);
    if (succeeded(result)) {
      this.#merged = result.ty;
      this.#exprs.push(expr);
      this.#count++;
    } else this.#fail(fcx, cause, expr, this.mergedTy, found, result.error, amend);
  }

  /** Adds the `()` of a missing `else`, tail or `return` value. `isExpected` words a mismatch the other way round. */
  addUnit(fcx: FnCtxt, cause: Cause, isExpected: boolean, amend?: Amend): void {
    if (hasError(this.mergedTy)) {
      this.#merged = fcx.taint();
      return;
    }
    const [expected, found] = isExpected ? [UNIT, this.mergedTy] : [this.mergedTy, UNIT];
    const at = fcx.at(cause);
    const error =
      expected === found
        ? undefined
        : fcx.infcx.commitIf(
            () => fcx.infcx.eq(at, expected, found),
            (failure) => failure === undefined,
          );
    if (error === undefined) {
      fcx.registerAll(at.obligations);
      this.#merged = UNIT;
    } else this.#fail(fcx, cause, undefined, expected, found, error, amend);
  }

  #fail(
    fcx: FnCtxt,
    cause: Cause,
    expr: Expr | undefined,
    expected: Ty,
    found: Ty,
    error: TypeMismatch,
    amend: Amend | undefined,
  ): void {
    fcx.taint();
    reportMergeFailure(fcx, {
      cause,
      expr,
      expected: fcx.resolveVars(expected),
      found: fcx.resolveVars(found),
      error,
      amend,
    });
    this.#merged = fcx.taint();
  }
}

/** Coerces the new value to the type so far, or else all the earlier values to the new one's type. */
function findCommonType(
  fcx: FnCtxt,
  cause: Cause,
  earlier: readonly Expr[],
  merged: Ty,
  expr: Expr,
  found: Ty,
): CoerceResult {
  const [previous, next] = [fcx.tryResolve(merged), fcx.tryResolve(found)];
  if (previous === next) return { ty: previous, adjustments: [], obligations: [] };
  const coercion = new Coercion(fcx, cause, true);
  const apply = (result: CoerceResult, exprs: readonly Expr[]): CoerceResult => {
    if (!succeeded(result)) return result;
    fcx.registerAll(result.obligations);
    for (const each of exprs) fcx.applyAdjustments(each, result.adjustments);
    return result;
  };

  if (isFunctionValue(fcx, previous) && isFunctionValue(fcx, next)) {
    const same = previous.kind === next.kind ? coercion.unify(next, previous, true) : undefined;
    if (same !== undefined && succeeded(same)) return apply(same, []);
    const [a, b] = [previous, next].map((ty) => fcx.normalize(expr.span, signatureOf(fcx, ty)));
    const isUnsafe = a.isUnsafe || b.isUnsafe;
    const common = coercion.unify(withSafety(b, isUnsafe), withSafety(a, isUnsafe));
    if (!succeeded(common)) {
      // rustc keeps what the signatures had in common, and the error shows it.
      fcx.infcx.lub(fcx.at(cause), a, b);
      return common;
    }
    return apply({ ...common, adjustments: [{ kind: "pointer", target: common.ty }] }, [...earlier, expr]);
  }

  const forward = fcx.results.adjustments.has(expr) ? undefined : coercion.attempt(next, previous);
  if (forward !== undefined && succeeded(forward)) return apply(forward, [expr]);
  const backward = coercion.attempt(previous, next);
  return succeeded(backward) ? apply(backward, earlier) : (forward ?? backward);
}

function isFunctionValue(fcx: FnCtxt, ty: Ty): boolean {
  return ty.kind === "fnDef" || (ty.kind === "closure" && capturesNothing(fcx, ty));
}

function signatureOf(fcx: FnCtxt, ty: Ty): FnPtrTy {
  if (ty.kind === "closure") return closureAsFnPointer(ty, false);
  return ty.kind === "fnDef" ? fcx.tcx.fnSigOf(ty.def, ty.args) : bug("not a function");
}
