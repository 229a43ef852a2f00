/** Evaluation: whether a goal holds, found by proving it all the way down inside a probe. */

import { isGlobal, isTyVar } from "../../types/inspect.js";
import { Has } from "../../types/intern.js";
import type { Term, TermOf, TraitPredicate } from "../../types/terms.js";
import { relateSubtypeGoal, wrongConstType } from "../minor-goals.js";
import {
  At,
  atLeastAsDeep,
  mkObligation,
  type Obligation,
  ParamEnv,
  type TraitObligation,
  withPredicate,
} from "../obligation.js";
import { markProjectionComplete, projectAndUnify } from "../project/normalize.js";
import { constructorMismatch } from "../relate/structure.js";
import type { Solver } from "../solver.js";
import { wfObligationsWith } from "../well-formed.js";
import { holdsTrivially } from "./builtin.js";
import { cacheFor, outlineOf } from "./cache.js";
import { Evaluation, mustApply, worstOf } from "./evaluation.js";
import { isWrittenOut } from "./impls.js";
import { chooseCandidate, evaluateCandidate } from "./select.js";
import { Frame, isCoinductive } from "./stack.js";

export function evaluateAll(solver: Solver, obligations: readonly Obligation[], stack: Frame | undefined): Evaluation {
  let result: Evaluation = Evaluation.holds;
  const depth = (stack?.depth ?? 0) + 1;
  for (const obligation of obligations) {
    const deep = atLeastAsDeep(obligation, depth);
    result = worstOf(result, evaluateGoal(solver, deep, stack));
    if (result === Evaluation.fails) break;
  }
  return result;
}

function evaluateNested(
  solver: Solver,
  parent: Obligation,
  nested: Obligation[],
  stack: Frame | undefined,
): Evaluation {
  const depth = parent.depth + 1;
  const deeper = nested.map((each) => atLeastAsDeep(each, depth));
  return evaluateAll(solver, deeper, stack);
}

export function evaluateGoal(solver: Solver, obligation: Obligation, stack: Frame | undefined): Evaluation {
  const { infcx, tcx } = solver;
  if (solver.isTooDeep(obligation.depth))
    solver.checkDepth({ ...(stack?.obligation ?? obligation), depth: obligation.depth });
  const predicate = infcx.resolve(obligation.predicate);
  switch (predicate.kind) {
    case "trait":
      if (holdsTrivially(tcx, predicate)) return Evaluation.holds;
      return evaluateTraitGoal(solver, withPredicate(obligation, predicate), stack);
    case "projects": {
      const outcome = projectAndUnify(solver, withPredicate(obligation, predicate));
      if (outcome.kind === "mismatch") return Evaluation.fails;
      if (outcome.kind !== "holds")
        return outcome.kind === "recursive" ? Evaluation.ambiguousInCycle : Evaluation.ambiguous;
      const result = evaluateNested(solver, obligation, outcome.nested, stack);
      if (result === Evaluation.holds) markProjectionComplete(infcx, obligation.env, predicate);
      return result;
    }
    case "subtype":
    case "coerce": {
      const at = new At(obligation.cause, obligation.env);
      const outcome = relateSubtypeGoal(infcx, at, predicate);
      if (outcome === "stalled") return Evaluation.ambiguous;
      return outcome === undefined ? evaluateNested(solver, obligation, at.obligations, stack) : Evaluation.fails;
    }
    case "wellFormed":
      return evaluateWellFormed(solver, withPredicate(obligation, predicate), stack);
    case "typeOutlives":
      if (predicate.ty.flags & (Has.freeRegion | Has.boundRegion | Has.erasedRegion | Has.infer))
        return Evaluation.holdsModuloRegions;
      return predicate.ty.flags & Has.param ? Evaluation.holdsModuloParams : Evaluation.holds;
    case "regionOutlives":
      return Evaluation.holdsModuloRegions;
    case "dynCompatible":
      return solver.items.isDynCompatible(tcx, predicate.def) ? Evaluation.holds : Evaluation.fails;
    case "constHasType":
      if (predicate.value.kind === "constVar") return Evaluation.ambiguous;
      return wrongConstType(infcx, obligation, predicate) === undefined ? Evaluation.holds : Evaluation.fails;
    case "ambiguous":
      return Evaluation.ambiguous;
  }
}

const openWellFormed = new WeakMap<Solver, Set<Term>>();

function evaluateWellFormed(
  solver: Solver,
  obligation: Obligation<TermOf<"wellFormed">>,
  stack: Frame | undefined,
): Evaluation {
  const { arg } = solver.infcx.instantiateWithPlaceholders(obligation.predicate);
  const open = openWellFormed.get(solver) ?? new Set();
  openWellFormed.set(solver, open);
  if (open.has(arg)) return Evaluation.holds;
  const nested = wfObligationsWith(solver, obligation.env, obligation.cause, arg, obligation.depth + 1);
  if (nested === undefined) return Evaluation.ambiguous;
  open.add(arg);
  const result = evaluateNested(solver, obligation, nested, stack);
  open.delete(arg);
  return result;
}

/** The result of a goal that needs no search. */
export function evaluateAtOnce(
  { infcx, tcx, isCoherence }: Solver,
  env: ParamEnv,
  goal: TraitPredicate,
): Evaluation | undefined {
  if (holdsTrivially(tcx, goal)) return Evaluation.holds;
  if (isCoherence) return undefined;
  if (isTyVar(goal.args[0])) return Evaluation.ambiguous;
  const relevant = relevantEnv(env, goal);
  const outline = outlineOf(goal);
  const known = cacheFor(infcx, relevant, outline)?.evaluations.get(outline);
  return known ?? (relevant === ParamEnv.EMPTY && isWrittenOut(tcx, goal) ? Evaluation.holds : undefined);
}

/** Clauses about parameters cannot bear on a goal that has none, and without them more goals share an answer. */
function relevantEnv(env: ParamEnv, predicate: TraitPredicate): ParamEnv {
  if (env === ParamEnv.EMPTY) return env;
  const isIrrelevant = isGlobal(predicate) && env.clauses.every((clause) => clause.flags & Has.param);
  return isIrrelevant ? ParamEnv.EMPTY : env;
}

function evaluateTraitGoal(solver: Solver, goal: TraitObligation, parent: Frame | undefined): Evaluation {
  const env = solver.isCoherence ? goal.env : relevantEnv(goal.env, goal.predicate);
  const frame = new Frame(env === goal.env ? goal : mkObligation(goal.cause, env, goal.predicate, goal.depth), parent);
  const cache = cacheFor(solver.infcx, env, frame.outline);
  const known = cache?.evaluations.get(frame.outline) ?? frame.provisionalResult() ?? resultOfCycle(frame);
  if (known !== undefined) return known;
  const result = evaluateFrame(solver, frame);
  if (frame.finish(result, mustApply(result)) && result !== Evaluation.ambiguousInCycle)
    cache?.evaluations.set(frame.outline, result);
  return result;
}

function resultOfCycle(frame: Frame): Evaluation | undefined {
  let mayAssumeItself = true;
  for (let head = frame.parent; head !== undefined; head = head.parent) {
    mayAssumeItself &&= isCoinductive(head.outline.def);
    if (!frame.repeats(head)) continue;
    frame.dependOn(head.depth);
    return mayAssumeItself ? Evaluation.holds : Evaluation.ambiguousInCycle;
  }
  return undefined;
}

function evaluateFrame(solver: Solver, frame: Frame): Evaluation {
  if (recursesOnVariable(frame)) return Evaluation.ambiguousInCycle;
  const choice = chooseCandidate(solver, frame);
  if (choice.kind === "ambiguous") return Evaluation.ambiguous;
  return choice.kind === "error" ? Evaluation.fails : evaluateCandidate(solver, frame, choice);
}

/** Whether a goal with an unknown argument is an instance of one further up, as `_: Eq` is while proving `Vec<_>: Eq`. */
function recursesOnVariable({ outline, parent, obligation }: Frame): boolean {
  if (!outline.args.some((arg) => arg.kind === "infer")) return false;
  for (let frame = parent; frame !== undefined; frame = frame.parent)
    if (frame.obligation.env === obligation.env && isInstanceOf(outline, frame.outline)) return true;
  return false;
}

function isInstanceOf(term: Term, pattern: Term): boolean {
  if (term === pattern || pattern.sort === "region" || pattern.kind === "infer" || pattern.kind === "constVar")
    return true;
  if (!(pattern.flags & (Has.fresh | Has.erasedRegion | Has.boundRegion))) return false;
  if (term.kind === "infer" || term.kind === "constVar" || constructorMismatch(term, pattern) !== undefined)
    return false;
  return term.parts.every((part, index) => isInstanceOf(part, pattern.parts[index]));
}
