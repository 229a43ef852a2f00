/**
 * E0366 and E0367: a `Drop` impl, or a negative impl of an auto trait, must cover every use of its type. Lifetimes are
 * gone by the time the compiler asks whether one applies, so it must not matter.
 */
import type { Def } from "../../resolve/def.js";
import { mkCause, ParamEnv, paramEnvOf, resolveRegions } from "../../solve/index.js";
import { subst } from "../../types/fold.js";
import { selfTyOf } from "../../types/generics.js";
import { hasError } from "../../types/inspect.js";
import { mkTraitPredicate } from "../../types/predicates.js";
import { printTerm } from "../../types/print.js";
import type { TermOf, TraitPredicate } from "../../types/terms.js";
import type { RuleContext } from "../context.js";
import { conditionalImpl, specializedImpl, unsupportedDropImpl } from "../errors/coherence.js";
import { missingOutlives } from "../errors/outlives.js";
import { newGoals } from "../goals.js";
import { passesOrphanRules } from "./orphans.js";

export function checkDropImpl(cx: RuleContext, impl: Def): boolean {
  if (impl.flags.isNegative) return cx.fail(unsupportedDropImpl(impl));
  const selfTy = cx.tcx.typeOf(impl);
  return selfTy.kind === "adt" && !hasError(selfTy) && checkCoversType(cx, impl, selfTy);
}

export function checkNegativeAutoImpl(cx: RuleContext, impl: Def, traitRef: TraitPredicate): boolean {
  if (!traitRef.isNegative || !traitRef.def.flags.isAuto) return true;
  if (!passesOrphanRules(cx, impl, traitRef)) return false;
  const selfTy = selfTyOf(traitRef);
  return selfTy.kind !== "adt" || checkCoversType(cx, impl, selfTy);
}

function checkCoversType(cx: RuleContext, impl: Def, selfTy: TermOf<"adt">): boolean {
  for (const [index, arg] of selfTy.args.entries()) {
    const isParam = arg.kind === "param" || arg.kind === "early" || arg.kind === "constParam";
    if (isParam && selfTy.args.indexOf(arg) === index) continue;
    return cx.fail(specializedImpl(cx.tcx, impl, selfTy.def, printTerm(cx.tcx, arg), isParam));
  }
  return checkClausesAreImplied(cx, impl, selfTy);
}

function checkClausesAreImplied(cx: RuleContext, impl: Def, selfTy: TermOf<"adt">): boolean {
  const { tcx } = cx;
  const adt = selfTy.def;
  // The type's clauses are restated with the impl's parameters, so that errors use the names that the impl has.
  const env = new ParamEnv(paramEnvOf(tcx, adt).clauses.map((clause) => subst(clause, selfTy.args)));
  const goals = newGoals(tcx);
  const args = goals.infcx.freshArgs(impl.span, impl);
  goals.eq(mkCause(impl.span, impl), env, tcx.typeOf(impl, args), selfTy);
  for (const { predicate, span } of tcx.clausesOf(impl, args)) {
    const normalized = goals.normalize(mkCause(span, impl), env, predicate);
    goals.require(mkCause(span, impl, { kind: "dropImpl" }), env, normalized);
  }
  const unproven = new Map(goals.selectAll().map(({ root }) => [goals.infcx.resolve(root.predicate), root.cause.span]));
  for (const [predicate, span] of unproven)
    cx.fail(
      conditionalImpl(
        tcx,
        impl,
        adt,
        span,
        printTerm(
          tcx,
          predicate.kind === "trait" ? mkTraitPredicate(predicate.def, predicate.args, predicate.vars) : predicate,
        ),
      ),
    );
  if (unproven.size > 0) return false;
  const regionErrors = resolveRegions(goals.infcx, env, []);
  for (const each of regionErrors) {
    const { longer, shorter, span } = missingOutlives(tcx, each);
    cx.fail(conditionalImpl(tcx, impl, adt, span, `${longer}: ${shorter}`));
  }
  return regionErrors.length === 0;
}
