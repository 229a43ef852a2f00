/** The types that a value reaches by repeated `*`, through references, boxes and `Deref` impls. */

import type { Def } from "../resolve/def.js";
import type { Span } from "../source/span.js";
import { builtinDeref, hasError, isTyVar } from "../types/inspect.js";
import { mkProjection } from "../types/make.js";
import { mkTraitPredicate } from "../types/predicates.js";
import { headOf } from "../types/signatures.js";
import type { Ty } from "../types/terms.js";
import { mkCause } from "./cause.js";
import { mayHold } from "./evaluate.js";
import type { InferCtxt } from "./infer-context.js";
import { mkObligation, type Obligation, type ParamEnv } from "./obligation.js";
import { ObligationCtxt } from "./obligation-context.js";
import { assocTyOf } from "./project/builtin.js";
import { implsForSelfTy } from "./select/impls.js";

export interface AutoderefOptions {
  readonly includesRawPointers?: boolean;
  /** Follow `Receiver` instead of `Deref`, as `arbitrary_self_types` does. */
  readonly usesReceiverTrait?: boolean;
}

export class Autoderef {
  /** Each type that has been dereferenced so far. */
  readonly steps: { readonly ty: Ty; readonly isOverloaded: boolean }[] = [];
  /** What the overloaded steps still require. */
  readonly obligations: Obligation[] = [];
  reachedLimit = false;
  #current: Ty;
  #hasStarted = false;

  constructor(
    readonly infcx: InferCtxt,
    readonly env: ParamEnv,
    readonly body: Def | undefined,
    readonly span: Span,
    ty: Ty,
    readonly options: AutoderefOptions = {},
  ) {
    this.#current = infcx.resolve(ty);
  }

  /** The last type that `next` gave. */
  get finalTy(): Ty {
    return this.infcx.resolve(this.#current);
  }

  /** First the type itself, then each that it dereferences to. */
  next(): Ty | undefined {
    const ty = this.#current;
    if (!this.#hasStarted) {
      this.#hasStarted = true;
      return ty;
    }
    this.reachedLimit = this.steps.length > this.infcx.tcx.sess.recursionLimit;
    if (this.reachedLimit || isTyVar(ty)) return undefined;
    const builtin = builtinDeref(ty, this.options.includesRawPointers === true);
    const target = builtin ?? this.#overloadedTarget(ty);
    if (target === undefined) return undefined;
    this.steps.push({ ty, isOverloaded: builtin === undefined });
    this.#current = this.infcx.resolve(target);
    return this.#current;
  }

  *[Symbol.iterator](): Iterator<Ty> {
    for (let ty = this.next(); ty !== undefined; ty = this.next()) yield ty;
  }

  #overloadedTarget(ty: Ty): Ty | undefined {
    const { infcx, env } = this;
    if (ty.kind === "error") return undefined;
    const trait = this.options.usesReceiverTrait ? "receiver" : "deref";
    const def = infcx.tcx.langItem(trait);
    const needsImpl =
      headOf(ty) !== undefined && ty.kind !== "dyn" && !hasError(ty) && env.traitClauses(def).length === 0;
    if (needsImpl && implsForSelfTy(infcx.tcx, def, ty).length === 0) return undefined;
    const cause = mkCause(this.span, this.body);
    if (!mayHold(infcx, mkObligation(cause, env, mkTraitPredicate(def, [ty])))) return undefined;
    const ocx = new ObligationCtxt(infcx);
    const target = ocx.normalize<Ty>(cause, env, mkProjection(assocTyOf(infcx.tcx, trait), [ty]));
    if (ocx.selectWherePossible().length > 0) return undefined;
    this.obligations.push(...ocx.pending());
    return target;
  }
}
