/**
 * Candidate selection: which impl or where-clause proves a trait goal.
 *
 * Invariant: trying a candidate leaves no trace. Each is unified inside a probe, and only a sole winner is applied for
 * real. Otherwise the order of impls in the source would change the inferred types.
 */

import { selfTyOf } from "../../types/generics.js";
import { hasError, hasInfer } from "../../types/inspect.js";
import { Has } from "../../types/intern.js";
import { conflictOf } from "../coherence/knowable.js";
import { elaborate } from "../elaborate.js";
import { At, type TraitObligation, withPredicate } from "../obligation.js";
import type { Solver } from "../solver.js";
import { assembleCandidates } from "./assemble.js";
import { cacheFor } from "./cache.js";
import { AMBIGUOUS_CHOICE, type Candidate, type Choice, type Selection, UNIMPLEMENTED } from "./candidate.js";
import { confirmCandidate } from "./confirm.js";
import { Evaluation, mayApply, worstOf } from "./evaluation.js";
import { isReservation } from "./impls.js";
import { evaluationProbe } from "./probe.js";
import { Frame } from "./stack.js";
import { type Evaluated, preferredImpl, winnow } from "./winnow.js";

export function selectWith(solver: Solver, goal: TraitObligation): Selection {
  const obligation = withPredicate(goal, solver.infcx.resolve(goal.predicate));
  const choice = chooseCandidate(solver, new Frame(obligation, undefined));
  if (choice.kind === "ambiguous" || choice.kind === "error") return choice;
  return confirmCandidate(solver, obligation, choice);
}

export function chooseCandidate(solver: Solver, frame: Frame): Choice {
  solver.checkDepth(frame.obligation);
  const cache = cacheFor(solver.infcx, frame.obligation.env, frame.outline);
  const known = cache?.choices.get(frame.outline);
  if (known !== undefined) return known;
  const choice = chooseAfresh(solver, frame);
  cache?.choices.set(frame.outline, choice);
  return choice;
}

function chooseAfresh(solver: Solver, frame: Frame): Choice {
  const { predicate } = frame.obligation;
  if (solver.isCoherence && isOpenToOtherCrates(solver, frame)) return AMBIGUOUS_CHOICE;
  const { list, isAmbiguous } = assembleCandidates(solver, frame);
  if (isAmbiguous) return AMBIGUOUS_CHOICE;
  const candidates = list.filter(
    (each) => each.kind !== "impl" || (each.impl.flags.isNegative === true) === predicate.isNegative,
  );
  const choice = candidates.length === 1 ? candidates[0] : chooseAmong(solver, frame, candidates);
  if (choice.kind !== "impl" || !isReservation(choice.impl)) return choice;
  const message = choice.impl.flags.internal?.rustc_reservation_impl[0];
  if (message !== undefined) solver.infcx.ambiguityCauses?.push({ kind: "reservationImpl", message });
  return AMBIGUOUS_CHOICE;
}

function chooseAmong(solver: Solver, frame: Frame, candidates: readonly Candidate[]): Choice {
  const { predicate } = frame.obligation;
  const areAllImpls = candidates.every(({ kind }) => kind === "impl");
  const survivors: Evaluated[] = [];

  for (const candidate of candidates) {
    const evaluation = evaluateCandidate(solver, frame, candidate);
    if (!mayApply(evaluation)) continue;
    survivors.push({ candidate, evaluation });
    // Two impls of equal standing settle it, and the others matter only if they overflow.
    const isSettled =
      areAllImpls &&
      survivors.length === 2 &&
      solver.infcx.ambiguityCauses === undefined &&
      preferredImpl(solver, survivors, hasInfer(predicate)) === undefined;
    if (isSettled && !candidates.some((each) => mayOverflow(solver, each))) return AMBIGUOUS_CHOICE;
  }
  if (survivors.length === 0) return hasError(predicate) ? AMBIGUOUS_CHOICE : UNIMPLEMENTED;
  return winnow(solver, predicate, survivors) ?? AMBIGUOUS_CHOICE;
}

/** A bound on a bare parameter is about a smaller type or an unknown one, so it is the others that run away. */
function mayOverflow({ tcx, isCoherence }: Solver, candidate: Candidate): boolean {
  if (isCoherence || candidate.kind !== "impl" || candidate.impl.crate.isLibrary) return false;
  return tcx
    .clausesOf(candidate.impl)
    .some(({ predicate }) => predicate.kind === "trait" && selfTyOf(predicate).kind !== "param");
}

export function evaluateCandidate(solver: Solver, frame: Frame, candidate: Candidate): Evaluation {
  const result = evaluationProbe(solver.infcx, () => {
    const selection = confirmCandidate(solver, frame.obligation, candidate);
    return selection.kind === "selected" ? solver.evaluateAll(selection.nested, frame) : Evaluation.fails;
  });
  return frame.outline.flags & Has.erasedRegion ? worstOf(result, Evaluation.holdsModuloRegions) : result;
}

/** Whether another crate could add an impl for the goal, which would also have to meet the trait's supertraits. */
function isOpenToOtherCrates(solver: Solver, frame: Frame): boolean {
  const { infcx, tcx } = solver;
  const { cause, env, predicate, depth } = frame.obligation;
  const conflict = conflictOf(tcx, predicate);
  if (conflict === undefined) return false;

  const couldBeAdded = infcx.probe(() => {
    const at = new At(cause, env, [], depth + 1);
    for (const implied of elaborate(tcx, [predicate]).slice(1)) at.require(solver.normalize(at, implied));
    return mayApply(solver.evaluateAll(at.obligations, frame));
  });
  if (
    infcx.ambiguityCauses !== undefined &&
    couldBeAdded &&
    !hasError(predicate) &&
    !solver.items.mayHoldToday(tcx, predicate)
  )
    infcx.ambiguityCauses.push({ kind: conflict, traitRef: predicate });
  return couldBeAdded;
}
