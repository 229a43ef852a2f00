/** Assumed bounds: where-clauses, and those that an alias or a `dyn` type carries. */
import { selfTyOf } from "../../types/generics.js";
import { isTyVar, principalOf } from "../../types/inspect.js";
import { dynBoundFor } from "../../types/predicates.js";
import type { Tcx } from "../../types/tcx.js";
import type { Predicate, TermOf, TraitPredicate, Ty } from "../../types/terms.js";
import { itemBounds, supertraits } from "../elaborate.js";
import type { At } from "../obligation.js";
import type { Solver } from "../solver.js";

export interface AliasBounds {
  /** Those on the alias itself, then those that each projection beneath it puts on its own associated types. */
  readonly bounds: readonly Predicate[];
  readonly ownCount: number;
  /** Whether the innermost self type is still unknown, and so might bring more. */
  readonly isOpen: boolean;
}

export function aliasBounds(tcx: Tcx, selfTy: Ty): AliasBounds {
  let bounds: readonly Predicate[] = [];
  let ownCount = 0;
  let ty = selfTy;
  while (ty.kind === "projection" || ty.kind === "opaque") {
    const alias = ty;
    const more = itemBounds(tcx, alias).filter((bound) => (bound.parts[0] === alias) === (alias === selfTy));
    if (ty === selfTy) ownCount = more.length;
    bounds = bounds.length === 0 ? more : [...bounds, ...more];
    if (ty.kind === "opaque") break;
    ty = selfTyOf(ty);
  }
  return { bounds, ownCount, isOpen: isTyVar(ty) };
}

/** What the principal trait of a `dyn` type says of it, supertraits included. */
export function objectBounds(tcx: Tcx, object: TermOf<"dyn">): TraitPredicate[] {
  const principal = principalOf(object);
  return principal === undefined ? [] : supertraits(tcx, dynBoundFor(principal, object));
}

/** Unifies a goal with an assumed bound. One from a declaration has not been normalized, as a where-clause has. */
export function matchBound(
  solver: Solver,
  at: At,
  goal: TraitPredicate,
  bound: TraitPredicate,
  isDeclared: boolean,
): boolean {
  const { infcx } = solver;
  const wanted = infcx.instantiateWithPlaceholders(goal);
  const given = infcx.instantiateWithFresh(at.cause.span, bound);
  return infcx.eq(at, wanted, isDeclared ? solver.normalize(at, given) : given, false) === undefined;
}
