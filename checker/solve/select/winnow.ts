/** rustc's preferences among several candidates that may all apply. */
import type { Def } from "../../resolve/def.js";
import { usesBoundVars } from "../../types/binders.js";
import { hasInfer, isGlobal } from "../../types/inspect.js";
import { Has, sameTerms } from "../../types/intern.js";
import type { TraitPredicate } from "../../types/terms.js";
import type { Solver } from "../solver.js";
import type { Candidate } from "./candidate.js";
import { Evaluation, mustApply } from "./evaluation.js";
import { permittedOverlap } from "./impls.js";
import { isCoinductive } from "./stack.js";

export interface Evaluated {
  readonly candidate: Candidate;
  readonly evaluation: Evaluation;
}

/** The winner, or nothing if the goal is ambiguous. */
export function winnow(solver: Solver, goal: TraitPredicate, survivors: readonly Evaluated[]): Candidate | undefined {
  if (survivors.length === 1) return survivors[0].candidate;
  const sized = survivors.find(({ candidate }) => candidate.kind === "sized");
  if (sized !== undefined) return mustApply(sized.evaluation) ? sized.candidate : undefined;

  const candidates = withoutRepeatedClauses(survivors.map(({ candidate }) => candidate));
  const hasVariables = hasInfer(goal);
  // Any of several bounds will do, unless the choice would guide inference.
  const firstOf = (bounds: readonly Candidate[]): Candidate | undefined =>
    bounds.length > 1 && hasVariables ? undefined : bounds[0];

  if (isCoinductive(goal.def)) {
    const ownBounds = candidates.filter((each) => each.kind === "aliasBound" && each.isOwn);
    if (ownBounds.length > 0) return firstOf(ownBounds);
  }
  const clauses = candidates.filter((each) => each.kind === "whereClause");
  if (!clauses.every(isGlobalClause)) return clauses.length === 1 ? clauses[0] : undefined;
  for (const kind of ["aliasBound", "object", "upcast"]) {
    const bounds = candidates.filter((each) => each.kind === kind);
    if (bounds.length > 0) return firstOf(bounds);
  }
  const others = candidates.filter((each) => each.kind !== "whereClause");
  if (others.length === 0) return clauses.length === 1 ? clauses[0] : undefined;
  if (others.every(({ kind }) => kind === "impl")) return preferredImpl(solver, survivors, hasVariables);
  return others.length === 1 ? others[0] : undefined;
}

function isGlobalClause({ clause }: { readonly clause: TraitPredicate }): boolean {
  return isGlobal(clause) && !(clause.flags & Has.boundRegion);
}

/** Of where-clauses that differ only in unused bound lifetimes, keeps the one with the fewest. */
function withoutRepeatedClauses(candidates: readonly Candidate[]): Candidate[] {
  const supersedes = (a: Candidate, b: Candidate, isEarlier: boolean): boolean => {
    if (a.kind !== "whereClause" || b.kind !== "whereClause") return false;
    if (a.clause === b.clause) return isEarlier;
    if (!sameTerms(a.clause.args, b.clause.args) || usesBoundVars(a.clause)) return false;
    return a.clause.vars.length < b.clause.vars.length || (isEarlier && a.clause.vars.length === b.clause.vars.length);
  };
  return candidates.filter(
    (each, at) =>
      each.kind !== "whereClause" || !candidates.some((other, index) => supersedes(other, each, index < at)),
  );
}

/** The one impl among the survivors that wins over all the other impls. */
export function preferredImpl(
  solver: Solver,
  survivors: readonly Evaluated[],
  hasVariables: boolean,
): Candidate | undefined {
  const wins = (impl: Def, evaluation: Evaluation, other: Def): boolean => {
    // rustc judges overlap with its new solver, which does not prefer the more special impl.
    if (!solver.isCoherence && mustApply(evaluation) && solver.items.specializes(solver.tcx, impl, other)) return true;
    const overlap = permittedOverlap(solver.tcx, impl, other);
    return (
      overlap !== undefined && evaluation <= Evaluation.holdsModuloParams && !(overlap === "marker" && hasVariables)
    );
  };
  let best: { candidate: Candidate & { kind: "impl" }; evaluation: Evaluation } | undefined;
  for (const { candidate, evaluation } of survivors) {
    if (candidate.kind !== "impl") continue;
    if (best === undefined || wins(candidate.impl, evaluation, best.candidate.impl)) best = { candidate, evaluation };
    else if (!wins(best.candidate.impl, best.evaluation, candidate.impl)) return undefined;
  }
  return best?.candidate;
}
