/** E0117, E0210 and E0321: which crate may write an impl, so that no two crates can write the same one. */
import type { Def } from "../../resolve/def.js";
import { isSized, orphanCheckImpl, paramEnvOf } from "../../solve/index.js";
import { selfTyOf } from "../../types/generics.js";
import type { Tcx } from "../../types/tcx.js";
import type { TraitPredicate } from "../../types/terms.js";
import type { RuleContext } from "../context.js";
import * as errors from "../errors/orphans.js";

export function passesOrphanRules(cx: RuleContext, impl: Def, traitRef: TraitPredicate): boolean {
  let verdict = cx.orphanVerdicts.get(impl);
  if (verdict === undefined) {
    verdict = checkOrphan(cx, impl, traitRef) && (!traitRef.def.flags.isAuto || checkAutoTraitImpl(cx, impl, traitRef));
    cx.orphanVerdicts.set(impl, verdict);
  }
  return verdict;
}

function checkOrphan(cx: RuleContext, impl: Def, traitRef: TraitPredicate): boolean {
  const { tcx } = cx;
  const problem = orphanCheckImpl(tcx, impl);
  if (problem === undefined) return true;
  if (problem.kind === "noLocalType") return cx.fail(errors.noLocalType(tcx, impl, traitRef, problem.tys));
  for (const param of problem.params) {
    const word = () => errors.uncoveredParam(tcx, impl, param, problem.localTy);
    if (problem.isLint) cx.sess.lints.report("uncovered_param_in_projection", impl.node, word);
    else cx.fail(word());
  }
  return problem.isLint;
}

/** An auto trait holds of a type by its structure, so only the owner of a nominal type may say otherwise. */
function checkAutoTraitImpl(cx: RuleContext, impl: Def, traitRef: TraitPredicate): boolean {
  const { tcx } = cx;
  const selfTy = selfTyOf(traitRef);
  if (tcx.isLocal(traitRef.def)) {
    const kind = kindThatMayBeDyn(tcx, impl, traitRef);
    return kind === undefined || cx.fail(errors.autoTraitForDyn(tcx, impl, traitRef, kind));
  }
  const isNominal = selfTy.kind === "adt" || selfTy.kind === "foreign";
  return (isNominal && tcx.isLocal(selfTy.def)) || cx.fail(errors.foreignAutoTrait(tcx, impl, traitRef, isNominal));
}

function kindThatMayBeDyn(tcx: Tcx, impl: Def, traitRef: TraitPredicate): errors.DynLikeKind | undefined {
  const selfTy = selfTyOf(traitRef);
  if (selfTy.kind === "param") return isSized(tcx, paramEnvOf(tcx, impl), selfTy) ? undefined : "param";
  return selfTy.kind === "dyn" || selfTy.kind === "projection" || selfTy.kind === "opaque" ? selfTy.kind : undefined;
}
