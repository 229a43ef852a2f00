/** Negative reasoning: showing that goals can never hold, whatever impls other crates come to add. */

import type { Def } from "../../resolve/def.js";
import { Span } from "../../source/span.js";
import { subst } from "../../types/fold.js";
import type { GenericParamDef } from "../../types/generics.js";
import { Has } from "../../types/intern.js";
import { ERASED } from "../../types/make.js";
import { mkTraitPredicate } from "../../types/predicates.js";
import type { Tcx } from "../../types/tcx.js";
import type { GenericArg, Predicate, Term, TraitPredicate } from "../../types/terms.js";
import { DUMMY_CAUSE } from "../cause.js";
import { elaborate } from "../elaborate.js";
import { evaluateUnlessOverflow, unlessOverflow } from "../evaluate.js";
import { InferCtxt } from "../infer-context.js";
import { At, mkObligation, type Obligation, ParamEnv } from "../obligation.js";
import { ObligationCtxt } from "../obligation-context.js";
import { paramEnvOf } from "../param-env.js";
import { resolveRegions } from "../regions/resolve.js";
import { Evaluation } from "../select/evaluation.js";
import { mapLeaves } from "../shared-terms.js";
import { Solver } from "../solver.js";
import type { AmbiguityCause } from "./knowable.js";

export interface Possibility {
  /** The goals that were given up on at the recursion limit. */
  readonly overflowing: readonly Predicate[];
}

/** Absent if the goals cannot all hold together. `infcx` is in coherence mode, where overflow is only ambiguity. */
export function possibilityOf(infcx: InferCtxt, obligations: readonly Obligation[]): Possibility | undefined {
  const solver = new Solver(infcx);
  const overflowing: Predicate[] = [];
  const hasFailure = (goals: readonly Obligation[]): boolean =>
    goals.some((goal) => {
      const evaluation = unlessOverflow(infcx, () => evaluateNormalized(solver, goal));
      if (evaluation === undefined && !overflowing.includes(goal.predicate)) overflowing.push(goal.predicate);
      return evaluation === Evaluation.fails;
    });
  if (hasFailure(obligations)) return undefined;
  let undecided = obligations.filter(({ predicate }) => !overflowing.includes(predicate));
  // Each goal is proved apart from the others, so that one which runs away undoes only its own inferences.
  for (let before = -1; before < infcx.assigned.length; ) {
    before = infcx.assigned.length;
    const remaining: Obligation[] = [];
    for (const goal of undecided) {
      const ocx = new ObligationCtxt(infcx);
      ocx.register(goal);
      const errors = unlessOverflow(infcx, () => ocx.selectWherePossible());
      if (errors !== undefined && errors.length > 0) return undefined;
      if (errors !== undefined) remaining.push(...ocx.pending());
    }
    undecided = remaining;
  }
  return hasFailure(obligations) ? undefined : { overflowing };
}

function evaluateNormalized(solver: Solver, { cause, env, predicate }: Obligation): Evaluation | undefined {
  return solver.infcx.probe(() => {
    const normalized = solver.normalize(new At(cause, env), predicate);
    return evaluateUnlessOverflow(solver, mkObligation(cause, env, normalized));
  });
}

/** Why each of the goals could not be ruled out. */
export function ambiguityCausesOf(infcx: InferCtxt, goals: readonly Obligation[]): AmbiguityCause[] {
  const causes: AmbiguityCause[] = [];
  infcx.ambiguityCauses = causes;
  const solver = new Solver(infcx);
  for (const goal of goals) unlessOverflow(infcx, () => evaluateNormalized(solver, goal));
  infcx.ambiguityCauses = undefined;
  return causes;
}

/** Whether a negative impl denies one of the predicates, or something that they imply. */
export function isDeniedByNegativeImpl(tcx: Tcx, env: ParamEnv, predicates: readonly Predicate[]): boolean {
  return elaborate(tcx, predicates).some((predicate) => {
    if (predicate.kind !== "trait") return false;
    const infcx = new InferCtxt(tcx);
    const ocx = new ObligationCtxt(infcx);
    ocx.require(
      DUMMY_CAUSE,
      env,
      mkTraitPredicate(predicate.def, predicate.args, predicate.vars, !predicate.isNegative),
    );
    return unlessOverflow(infcx, () => ocx.selectAll())?.length === 0 && resolveRegions(infcx, env, []).length === 0;
  });
}

export interface NeverVerdict {
  readonly neverHolds: boolean;
  /** If they may hold: which other crates could make them. */
  readonly causes: readonly AmbiguityCause[];
}

/** Whether the predicates are false for every choice of the generic parameters, given as a list or by their owner. */
export function canNeverHold(
  tcx: Tcx,
  generics: Def | readonly GenericParamDef[],
  predicates: readonly Predicate[],
): NeverVerdict {
  const isOwner = "kind" in generics;
  if (isDeniedByNegativeImpl(tcx, isOwner ? paramEnvOf(tcx, generics) : ParamEnv.EMPTY, predicates))
    return { neverHolds: true, causes: [] };
  const infcx = new InferCtxt(tcx, { mode: "coherence" });
  const args: GenericArg[] = [];
  for (const param of isOwner ? tcx.genericsOf(generics).all : generics)
    args[param.index] = infcx.varForParam(Span.DUMMY, param);
  const goals = predicates.map((predicate) => mkObligation(DUMMY_CAUSE, ParamEnv.EMPTY, subst(predicate, args)));
  const possibility = possibilityOf(infcx, goals);
  return {
    neverHolds: possibility === undefined,
    causes: possibility === undefined ? [] : ambiguityCausesOf(infcx, goals),
  };
}

/** Whether a goal that arose in coherence may hold with the impls that exist. */
export function mayHoldToday(tcx: Tcx, goal: TraitPredicate): boolean {
  const infcx = new InferCtxt(tcx);
  const copies = new Map<Term, Term>();
  const copy = (leaf: Term): Term => {
    if (leaf.sort === "region") return ERASED;
    const known = copies.get(leaf) ?? (leaf.sort === "ty" ? infcx.newTyVar(Span.DUMMY) : infcx.newConstVar(Span.DUMMY));
    copies.set(leaf, known);
    return known;
  };
  const own = mkObligation(DUMMY_CAUSE, ParamEnv.EMPTY, mapLeaves(goal, Has.infer | Has.regionVar, copy));
  return unlessOverflow(infcx, () => evaluateNormalized(new Solver(infcx), own)) !== Evaluation.fails;
}
