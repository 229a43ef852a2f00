/**
 * Coercion of one value to a type: `!` to anything, reborrows through `Deref`, references to raw pointers, unsizing,
 * and functions and closures to function pointers. Where none applies, the types must simply be related.
 *
 * A failed attempt leaves no trace, and nothing here reports.
 */
import type { Cause } from "../../solve/cause.js";
import { Fulfillment, normalize } from "../../solve/index.js";
import type { Obligation, TypeMismatch } from "../../solve/obligation.js";
import { Span } from "../../source/span.js";
import type { Expr } from "../../syntax/ast.js";
import { closureParts, hasError, isTyVar } from "../../types/inspect.js";
import { mkFnPtr, mkPtr, mkRef, RUST_FN } from "../../types/make.js";
import { mkCoerce } from "../../types/predicates.js";
import type { FnPtrTy, TermOf, Ty } from "../../types/terms.js";
import { derefAdjustments, type FnCtxt } from "../context.js";
import { isReadOf } from "../expr/places.js";
import type { Adjustment } from "../results.js";
import { mayUnsize, unsizeObligations } from "./unsize.js";

export interface Coerced {
  readonly ty: Ty;
  readonly adjustments: readonly Adjustment[];
  readonly obligations: readonly Obligation[];
}

export type CoerceResult = Coerced | { readonly error: TypeMismatch };

export function succeeded(result: CoerceResult): result is Coerced {
  return !("error" in result);
}

const NOTHING: readonly never[] = [];
const MISMATCH: CoerceResult = { error: { kind: "mismatch" } };

export class Coercion {
  constructor(
    private readonly fcx: FnCtxt,
    private readonly cause: Cause,
    /** Whether to find a common supertype, as between branches, rather than to make one type a subtype of the other. */
    private readonly findsCommonType = false,
    /** False for a place of type `!` that is not read, which may exist without the code being unreachable. */
    private readonly coercesNever = true,
  ) {}

  attempt(from: Ty, to: Ty): CoerceResult {
    return this.fcx.infcx.commitIf(() => this.coerce(from, to), succeeded);
  }

  private coerce(source: Ty, target: Ty): CoerceResult {
    const { infcx } = this.fcx;
    const from = infcx.shallowResolve(source);
    const to = infcx.shallowResolve(target);
    if (from.kind === "never" && this.coercesNever) {
      return { ty: to, adjustments: [{ kind: "neverToAny", target: to }], obligations: NOTHING };
    }
    if (isTyVar(from)) return this.fromVariable(from, to);
    if (mayUnsize(this.fcx, from, to)) {
      const unsized = infcx.commitIf(() => this.unsize(from, to), succeeded);
      if (succeeded(unsized)) return unsized;
    }
    if (to.kind === "ptr" && (from.kind === "ref" || from.kind === "ptr")) return this.toRawPointer(from, to);
    if (to.kind === "ref" && from.kind === "ref") return this.toReference(from, to);
    return to.kind === "fnPtr" ? this.toFnPointer(from, to) : this.unify(from, to);
  }

  unify(from: Ty, to: Ty, checksLeaks = false): CoerceResult {
    if (from === to) return { ty: to, adjustments: NOTHING, obligations: NOTHING };
    const { infcx } = this.fcx;
    const at = this.fcx.at(this.cause);
    return infcx.commitIf((snapshot): CoerceResult => {
      const common = this.findsCommonType ? infcx.lub(at, to, from) : undefined;
      if (common !== undefined && "error" in common) return common;
      const error =
        (common === undefined ? infcx.sup(at, to, from) : undefined) ??
        (checksLeaks ? infcx.leakCheck(snapshot.universe, snapshot) : undefined);
      return error === undefined
        ? { ty: common?.ty ?? to, adjustments: NOTHING, obligations: at.obligations }
        : { error };
    }, succeeded);
  }

  private unifyThen(
    from: Ty,
    to: Ty,
    before: readonly Adjustment[],
    last: Adjustment["kind"],
    checksLeaks = false,
  ): CoerceResult {
    const result = this.unify(from, to, checksLeaks);
    return succeeded(result) ? { ...result, adjustments: [...before, { kind: last, target: result.ty }] } : result;
  }

  /** Between two variables the coercion is left as a goal, which keeps `!` fallback from joining them too early. */
  private fromVariable(from: Ty, to: Ty): CoerceResult {
    if (!isTyVar(to)) return this.unify(from, to);
    const ty = this.findsCommonType ? this.fcx.newVar(this.cause.span) : to;
    const sources = [from, to].filter((source) => source !== ty);
    const obligations = sources.map((source) => this.fcx.obligation(this.cause, mkCoerce(source, ty)));
    return { ty, adjustments: NOTHING, obligations };
  }

  private toReference(from: TermOf<"ref">, to: TermOf<"ref">): CoerceResult {
    if (to.isMutable && !from.isMutable) return { error: { kind: "mutability" } };
    const region =
      this.findsCommonType || from.region === to.region ? to.region : this.fcx.infcx.newRegionVar(this.cause.span);
    const direct = this.unify(mkRef(region, from.pointee, to.isMutable), to);
    if (succeeded(direct)) {
      this.fcx.requireOutlives(this.cause, from.region, region);
      if (!from.isMutable) return direct;
      return {
        ...direct,
        adjustments: [
          { kind: "deref", target: from.pointee },
          { kind: "borrow", target: direct.ty },
        ],
      };
    }
    const autoderef = this.fcx.autoderef(this.cause.span, from);
    for (let referent = autoderef.next(); referent !== undefined; referent = autoderef.next()) {
      if (autoderef.steps.length < 2) continue;
      const result = this.unifyThen(mkRef(region, referent, to.isMutable), to, derefAdjustments(autoderef), "borrow");
      if (succeeded(result)) return { ...result, obligations: [...result.obligations, ...autoderef.obligations] };
    }
    this.fcx.reportAutoderefLimit(this.cause.span, autoderef);
    return direct;
  }

  private toRawPointer(from: TermOf<"ref" | "ptr">, to: TermOf<"ptr">): CoerceResult {
    if (to.isMutable && !from.isMutable) return { error: { kind: "mutability" } };
    const pointer = mkPtr(from.pointee, to.isMutable);
    if (from.kind === "ref") return this.unifyThen(pointer, to, [{ kind: "deref", target: from.pointee }], "rawBorrow");
    return from.isMutable === to.isMutable ? this.unify(pointer, to) : this.unifyThen(pointer, to, NOTHING, "pointer");
  }

  private toFnPointer(from: Ty, to: FnPtrTy): CoerceResult {
    const { tcx, infcx } = this.fcx;
    if (from.kind === "fnPtr") return this.unify(withSafety(from, to.isUnsafe), to, true);
    if (from.kind === "closure" && capturesNothing(this.fcx, from)) {
      return this.unifyThen(closureAsFnPointer(from, to.isUnsafe), to, NOTHING, "pointer");
    }
    if (from.kind !== "fnDef") return this.unify(from, to);
    if (from.def.flags.internal?.rustc_intrinsic !== undefined) return { error: { kind: "intrinsicCast" } };
    const at = this.fcx.at(this.cause);
    const sig = normalize(infcx, at, tcx.fnSigOf(from.def, from.args));
    const result = this.unifyThen(withSafety(sig, to.isUnsafe), to, NOTHING, "pointer", true);
    return succeeded(result) ? { ...result, obligations: [...result.obligations, ...at.obligations] } : result;
  }

  private unsize(from: Ty, to: Ty): CoerceResult {
    const { fcx, cause } = this;
    const reborrow: Adjustment[] = [];
    if (from.kind === "ref" && (to.kind === "ref" || to.kind === "ptr")) {
      if (to.isMutable && !from.isMutable) return MISMATCH;
      reborrow.push(
        { kind: "deref", target: from.pointee },
        to.kind === "ptr"
          ? { kind: "rawBorrow", target: mkPtr(from.pointee, to.isMutable) }
          : { kind: "borrow", target: mkRef(fcx.infcx.newRegionVar(cause.span), from.pointee, to.isMutable) },
      );
    }
    const target = fcx.newVar(cause.span);
    const result = this.unifyThen(target, to, reborrow, "unsize");
    if (!succeeded(result)) return result;
    const goalCause = fcx.cause(cause.span, { kind: "coercion", source: from, target: to });
    const remaining = unsizeObligations(fcx, goalCause, reborrow.at(-1)?.target ?? from, target);
    return remaining === undefined ? MISMATCH : { ...result, obligations: [...result.obligations, ...remaining] };
  }
}

/** A safe function may be used as an unsafe one. */
export function withSafety(sig: FnPtrTy, isUnsafe: boolean): FnPtrTy {
  return isUnsafe && !sig.isUnsafe ? mkFnPtr(sig.inputs, sig.output, sig.vars, { ...sig, isUnsafe }) : sig;
}

export function capturesNothing(fcx: FnCtxt, { def }: TermOf<"closure">): boolean {
  return def.node?.node === "expr" && fcx.tcx.homeOf(def).resolutions.upvarsOf(def.node).length === 0;
}

export function closureAsFnPointer(closure: TermOf<"closure">, isUnsafe: boolean): FnPtrTy {
  const { inputs, output, vars } = closureParts(closure).sig;
  return mkFnPtr(inputs, output, vars, { ...RUST_FN, isUnsafe });
}

/** Coerces `expr`, whose type is `found`, and on success records the adjustments and registers the goals. */
export function coerce(fcx: FnCtxt, expr: Expr, found: Ty, target: Ty, cause?: Cause): CoerceResult {
  const from = fcx.tryResolve(found);
  if (hasError(from)) {
    // Whatever was to be inferred from the value is in error too. A type that only holds an error can still fail to fit.
    const result = new Coercion(fcx, fcx.cause(expr.span)).attempt(from, target);
    const ty = fcx.taint();
    return succeeded(result) ? { ty, adjustments: NOTHING, obligations: NOTHING } : result;
  }
  if (from === target && !(from.kind === "ref" && from.isMutable) && from.kind !== "never")
    return { ty: from, adjustments: NOTHING, obligations: NOTHING };
  const coercesNever = from.kind === "never" && isReadOf(fcx, expr);
  const why = cause ?? fcx.cause(expr.span, { kind: "exprAssignable" });
  const result = new Coercion(fcx, why, false, coercesNever).attempt(from, target);
  if (succeeded(result)) {
    fcx.registerAll(result.obligations);
    fcx.applyAdjustments(expr, result.adjustments);
  }
  return result;
}

/** Whether a coercion could succeed. It changes nothing. */
export function mayCoerce(fcx: FnCtxt, from: Ty, to: Ty): boolean {
  const coercion = new Coercion(fcx, fcx.cause(Span.DUMMY, { kind: "exprAssignable" }));
  return fcx.infcx.probe(() => {
    const result = coercion.attempt(fcx.resolveVars(from), to);
    if (!succeeded(result)) return false;
    const goals = new Fulfillment(fcx.infcx);
    goals.registerAll(result.obligations);
    return goals.selectWherePossible().length === 0;
  });
}
