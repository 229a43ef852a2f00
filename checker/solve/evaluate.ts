/** Questions about a goal that leave no trace in the inference context. */
import type { Def } from "../resolve/def.js";
import { eraseRegions } from "../types/fold.js";
import { mkTraitPredicate } from "../types/predicates.js";
import type { Tcx } from "../types/tcx.js";
import type { GenericArgs, Term, Ty } from "../types/terms.js";
import { DUMMY_CAUSE } from "./cause.js";
import { InferCtxt } from "./infer-context.js";
import { At, mkObligation, type Obligation, type ParamEnv } from "./obligation.js";
import { Overflow } from "./overflow.js";
import { evaluateAtOnce, evaluateGoal } from "./select/evaluate.js";
import { Evaluation, mayApply, mustApply, worstOf } from "./select/evaluation.js";
import { evaluationProbe } from "./select/probe.js";
import { Solver } from "./solver.js";

function evaluateRoot(solver: Solver, obligation: Obligation): Evaluation {
  const { infcx } = solver;
  const predicate = infcx.resolve(obligation.predicate);
  const known = predicate.kind === "trait" ? evaluateAtOnce(solver, obligation.env, predicate) : undefined;
  if (known !== undefined) return known;
  const { isTainted } = infcx;
  const result = evaluationProbe(infcx, () => {
    const found = evaluateGoal(solver, mkObligation(obligation.cause, obligation.env, predicate), undefined);
    // A goal that holds only by choosing its variables does not hold yet.
    return infcx.resolve(predicate) === predicate ? found : worstOf(found, Evaluation.ambiguous);
  });
  infcx.isTainted = isTainted;
  return result;
}

/** Runs `attempt`, and undoes it if it passes the recursion limit. */
export function unlessOverflow<T>(infcx: InferCtxt, attempt: () => T): T | undefined {
  const snapshot = infcx.startSnapshot();
  try {
    const result = attempt();
    infcx.commit(snapshot);
    return result;
  } catch (thrown) {
    if (!(thrown instanceof Overflow) || thrown.infcx !== infcx) throw thrown;
    infcx.rollBack(snapshot);
    return undefined;
  }
}

export function evaluateUnlessOverflow(solver: Solver, obligation: Obligation): Evaluation | undefined {
  return unlessOverflow(solver.infcx, () => evaluateRoot(solver, obligation));
}

/** The goal should be normalized. */
export function evaluate(infcx: InferCtxt, obligation: Obligation): Evaluation {
  return evaluateRoot(new Solver(infcx), obligation);
}

export function mayHold(infcx: InferCtxt, obligation: Obligation): boolean {
  return mayApply(evaluate(infcx, obligation));
}

/** Whether it surely holds, lifetimes aside. A goal that overflows does not. */
export function mustHold(infcx: InferCtxt, obligation: Obligation): boolean {
  return mustApply(evaluateUnlessOverflow(new Solver(infcx), obligation) ?? Evaluation.fails);
}

export function implementsTrait(infcx: InferCtxt, env: ParamEnv, trait: Def, args: GenericArgs): Evaluation {
  const obligation = mkObligation(DUMMY_CAUSE, env, mkTraitPredicate(trait, args));
  return evaluateUnlessOverflow(new Solver(infcx), obligation) ?? Evaluation.fails;
}

function hasLangTrait(tcx: Tcx, env: ParamEnv, ty: Ty, langItem: string): boolean {
  const infcx = new InferCtxt(tcx, { ignoresRegions: true });
  return mustApply(implementsTrait(infcx, env, tcx.langItem(langItem), [eraseRegions(ty)]));
}

/** `ty` has no type variables. */
export function isSized(tcx: Tcx, env: ParamEnv, ty: Ty): boolean {
  return hasLangTrait(tcx, env, ty, "sized");
}

/** `ty` has no type variables. */
export function isCopy(tcx: Tcx, env: ParamEnv, ty: Ty): boolean {
  return hasLangTrait(tcx, env, ty, "copy");
}

export function canEq(infcx: InferCtxt, env: ParamEnv, a: Term, b: Term): boolean {
  const at = new At(DUMMY_CAUSE, env);
  return infcx.probe(() => infcx.eq(at, a, b) === undefined && at.obligations.every((each) => mayHold(infcx, each)));
}
