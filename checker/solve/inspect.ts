/** The solver's choices for one goal laid open, for showing a proof. */
import { selfTyOf } from "../types/generics.js";
import { unlessOverflow } from "./evaluate.js";
import type { InferCtxt } from "./infer-context.js";
import type { TraitObligation } from "./obligation.js";
import { assembleCandidates } from "./select/assemble.js";
import type { Candidate, Selection } from "./select/candidate.js";
import { confirmCandidate } from "./select/confirm.js";
import { implsForSelfTy } from "./select/impls.js";
import { chooseCandidate } from "./select/select.js";
import { Frame } from "./select/stack.js";
import { Solver } from "./solver.js";

export interface InspectedCandidate {
  readonly candidate: Candidate;
  readonly isChosen: boolean;
  /** Unifies it with the goal, so call it in a probe. */
  apply(): Selection;
}

function isSameCandidate(a: object, b: object): boolean {
  const theirs = Object.values(b);
  return Object.values(a).every((value, index) => value === theirs[index]);
}

/** Every candidate that selection gathers, then the impls for the same kind of type whose headers do not unify. */
export function inspectCandidates(infcx: InferCtxt, obligation: TraitObligation): InspectedCandidate[] {
  const solver = new Solver(infcx);
  const { predicate } = obligation;
  const { list, isAmbiguous } = assembleCandidates(solver, new Frame(obligation, undefined));
  const choice = unlessOverflow(infcx, () => chooseCandidate(solver, new Frame(obligation, undefined)));
  const unmatched = (isAmbiguous ? [] : implsForSelfTy(infcx.tcx, predicate.def, selfTyOf(predicate)))
    .map((impl): Candidate => ({ kind: "impl", impl }))
    .filter((impl) => !list.some((each) => isSameCandidate(each, impl)));
  return [...list, ...unmatched].map((candidate) => ({
    candidate,
    isChosen: choice !== undefined && isSameCandidate(candidate, choice),
    apply: () => confirmCandidate(solver, obligation, candidate),
  }));
}
