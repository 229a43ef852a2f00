/** Relating, normalizing and proving in one place, for checks that pose a few goals and then ask for the errors. */

import type { Def } from "../resolve/def.js";
import { eraseRegions } from "../types/fold.js";
import { hasAliases, hasInfer } from "../types/inspect.js";
import { Has } from "../types/intern.js";
import { checkTypeSize } from "../types/limits.js";
import { mkTraitPredicate } from "../types/predicates.js";
import type { Tcx } from "../types/tcx.js";
import type { Predicate, Term, Ty } from "../types/terms.js";
import { type Cause, DUMMY_CAUSE } from "./cause.js";
import { Fulfillment } from "./fulfill.js";
import { InferCtxt, type InferOptions } from "./infer-context.js";
import { At, mkObligation, type ParamEnv, type TraitObligation, type TypeMismatch } from "./obligation.js";
import type { Selection } from "./select/candidate.js";
import { Solver } from "./solver.js";

const MAY_NORMALIZE = Has.infer | Has.projection | Has.unevaluated | Has.opaque;

export class ObligationCtxt extends Fulfillment {
  #at<T>(cause: Cause, env: ParamEnv, act: (at: At) => T): T {
    const at = new At(cause, env);
    const result = act(at);
    this.registerAll(at.obligations);
    return result;
  }

  normalize<T extends Term>(cause: Cause, env: ParamEnv, term: T): T {
    if (!(term.flags & MAY_NORMALIZE)) return term;
    return this.#at(cause, env, (at) => normalize(this.infcx, at, term));
  }

  eq(cause: Cause, env: ParamEnv, expected: Term, found: Term): TypeMismatch | undefined {
    return this.#at(cause, env, (at) => this.infcx.eq(at, expected, found));
  }

  sub(cause: Cause, env: ParamEnv, expected: Term, found: Term): TypeMismatch | undefined {
    return this.#at(cause, env, (at) => this.infcx.sub(at, expected, found));
  }

  sup(cause: Cause, env: ParamEnv, expected: Term, found: Term): TypeMismatch | undefined {
    return this.#at(cause, env, (at) => this.infcx.sup(at, expected, found));
  }

  require(cause: Cause, env: ParamEnv, predicate: Predicate): void {
    this.register(mkObligation(cause, env, predicate));
  }

  requireTrait(cause: Cause, env: ParamEnv, ty: Ty, trait: Def): void {
    this.require(cause, env, mkTraitPredicate(trait, [ty]));
  }
}

/** What the result depends on is appended to `at.obligations`. */
export function normalize<T extends Term>(infcx: InferCtxt, at: At, term: T): T {
  const normalized = new Solver(infcx).normalize(at, term);
  checkTypeSize(infcx.tcx.sess, normalized, at.cause.span);
  return normalized;
}

/** For a term without type variables. Absent if some projection in it cannot be normalized. */
export function tryNormalizeErasing<T extends Term>(
  tcx: Tcx,
  env: ParamEnv,
  term: T,
  mode: InferOptions["mode"] = "analysis",
): T | undefined {
  const erased = eraseRegions(term);
  if (!hasAliases(erased)) return erased;
  const ocx = new ObligationCtxt(new InferCtxt(tcx, { mode, ignoresRegions: true }));
  const normalized = ocx.normalize(DUMMY_CAUSE, env, erased);
  if (ocx.selectWherePossible().length > 0) return undefined;
  const resolved = ocx.infcx.resolve(normalized) as T;
  return hasInfer(resolved) ? undefined : eraseRegions(resolved);
}

/** Leaves the term's projections as they are if one of them cannot be normalized. */
export function normalizeErasing<T extends Term>(tcx: Tcx, env: ParamEnv, term: T): T {
  return tryNormalizeErasing(tcx, env, term) ?? eraseRegions(term);
}

/** Picks the one way to prove the goal and applies it, binding variables. Its conditions are the caller's to prove. */
export function select(infcx: InferCtxt, obligation: TraitObligation): Selection {
  return new Solver(infcx).select(obligation);
}
