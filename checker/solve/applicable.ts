/** For explaining an ambiguity: every impl and where-clause that could still prove a goal. */

import type { Def } from "../resolve/def.js";
import type { Span } from "../source/span.js";
import { selfTyOf } from "../types/generics.js";
import { elaborateClauses } from "./elaborate.js";
import { evaluateUnlessOverflow } from "./evaluate.js";
import type { InferCtxt } from "./infer-context.js";
import { At, type TraitObligation, withPredicate } from "./obligation.js";
import { matchBound } from "./select/bounds.js";
import { Evaluation } from "./select/evaluation.js";
import { implsForSelfTy, matchImpl } from "./select/impls.js";
import { Solver } from "./solver.js";

export type ApplicableSource =
  { readonly kind: "impl"; readonly impl: Def } | { readonly kind: "whereClause"; readonly span: Span };

export function applicableImpls(infcx: InferCtxt, goal: TraitObligation): ApplicableSource[] {
  const { tcx } = infcx;
  const solver = new Solver(infcx);
  const obligation = withPredicate(goal, infcx.resolve(goal.predicate));
  const { cause, env, predicate } = obligation;
  const implMayApply = (impl: Def): boolean => {
    const match = matchImpl(solver, impl, obligation);
    if (match === undefined) return false;
    for (const clause of tcx.clausesOf(impl, match.args))
      match.at.require(solver.normalize(match.at, clause.predicate));
    return match.at.obligations.every((each) => evaluateUnlessOverflow(solver, each) !== Evaluation.fails);
  };
  const sources: ApplicableSource[] = implsForSelfTy(tcx, predicate.def, selfTyOf(predicate))
    .filter((impl) => infcx.probe(() => implMayApply(impl)))
    .map((impl) => ({ kind: "impl", impl }));
  const { body } = cause;
  // As in rustc, the first clause that matches binds the variables for those after it.
  const snapshot = infcx.startSnapshot();
  for (const { predicate: clause, span } of body === undefined ? [] : elaborateClauses(tcx, tcx.clausesOf(body))) {
    if (clause.kind !== "trait" || clause.def !== predicate.def) continue;
    if (!infcx.commitIf(() => matchBound(solver, new At(cause, env), predicate, clause, true), Boolean)) continue;
    const isOwnTrait =
      body?.parent === clause.def && clause.args.every((arg, index) => arg === tcx.identityArgs(clause.def)[index]);
    sources.push({ kind: "whereClause", span: isOwnTrait ? clause.def.span : span });
  }
  infcx.rollBack(snapshot);
  return sources;
}
