/** The rules that all impls of a trait must pass before anything else is asked of them: rustc's `coherent_trait`. */

import { FatalError } from "../../diagnostics/stop.js";
import { inQuery, inStepAbout, localImplsOf, pathInQuery, type QueryInfo } from "../../lower/index.js";
import type { Def } from "../../resolve/def.js";
import { specializationCyclesOf } from "../../solve/coherence/specializes.js";
import { isDynCompatible, orphanCheckImpl, specializationGraphOf, supertraitDefs } from "../../solve/index.js";
import { selfTyOf } from "../../types/generics.js";
import { hasError } from "../../types/inspect.js";
import type { TraitPredicate } from "../../types/terms.js";
import type { RuleContext } from "../context.js";
import * as errors from "../errors/coherence.js";
import { specializationCycle } from "../errors/specialization.js";
import { checkMarkerImpl } from "../markers.js";
import { hasMark } from "../min-specialization.js";
import { checkNegativeAutoImpl } from "./always-applicable.js";
import { checkCoercionImpl } from "./coerce-unsized.js";
import { checkCopyImpl } from "./copy.js";
import { passesOrphanRules } from "./orphans.js";

/** Reports on the first call for each trait. */
export function isCoherent(cx: RuleContext, trait: Def): boolean {
  let verdict = cx.coherentTraits.get(trait);
  if (verdict === "abandoned") throw new FatalError("an earlier error ended the checking of the trait's impls");
  if (verdict === undefined) {
    cx.coherentTraits.set(trait, true);
    if (localImplsOf(cx.tcx, trait).length === 0) return true;
    const describe = () => `coherence checking all impls of trait \`${pathInQuery(cx.tcx, trait)}\``;
    try {
      verdict = inQuery(cx.tcx, describe, trait.span, () => checkImplsOf(cx, trait));
    } finally {
      cx.coherentTraits.set(trait, verdict ?? "abandoned");
    }
  }
  return verdict;
}

function checkImplsOf(cx: RuleContext, trait: Def): boolean {
  const impls = localImplsOf(cx.tcx, trait);
  let isOk = checkOverlap(cx, trait);
  for (const impl of impls) {
    const traitRef = cx.tcx.implTraitRefOf(impl);
    if (traitRef === undefined) continue;
    const isReadable = !hasError(traitRef);
    const verdicts = [
      !isReadable || checkImplementable(cx, impl, trait),
      !isReadable || checkMarkerImpl(cx, impl, trait),
      !isReadable || checkNegativeAutoImpl(cx, impl, traitRef),
      !isReadable || checkObjectOverlap(cx, impl, traitRef),
      cx.hooks.checkImplSafety(cx, impl, trait),
      cx.hooks.mayImplement(cx, impl, trait),
      isReadable && passesOrphanRules(cx, impl, traitRef),
      checkBuiltinTrait(cx, impl, traitRef),
    ];
    if (verdicts.includes(false)) isOk = false;
  }
  return isOk;
}

const BUILDING_GRAPH: QueryInfo<Def, ReturnType<typeof specializationGraphOf>> = {
  describe: (tcx, trait) => `building specialization graph of trait \`${pathInQuery(tcx, trait)}\``,
  spanOf: (trait) => trait.span,
};

/** E0119 and E0751. */
function checkOverlap(cx: RuleContext, trait: Def): boolean {
  const { tcx, sess } = cx;
  let isOk = true;
  const { conflicts } = inStepAbout(tcx, BUILDING_GRAPH, trait, specializationGraphOf);
  for (const cycle of specializationCyclesOf(tcx, trait)) sess.fatal(specializationCycle(tcx, trait, cycle));
  for (const { impl, other, overlap } of conflicts) {
    const traitRef = tcx.implTraitRefOf(impl);
    if (!tcx.isLocal(impl) || traitRef === undefined) continue;
    const word = () => errors.conflictingImpls(tcx, impl, other, overlap);
    if (overlap.failsLeakCheck) {
      sess.lints.report("coherence_leak_check", impl.node, word);
      continue;
    }
    isOk = false;
    // Only an orphan can meet an impl of the library that has no type parameters, and rustc reports it later.
    if (
      other.crate.isLibrary &&
      tcx.genericsOf(other).all.every(({ sort }) => sort === "region") &&
      orphanCheckImpl(tcx, impl) !== undefined
    )
      continue;
    if (Boolean(impl.flags.isNegative) !== Boolean(other.flags.isNegative)) {
      cx.fail(errors.positiveAndNegativeImpls(tcx, impl, other, overlap));
    } else if (overlap.traitRef !== undefined && !hasError(overlap.traitRef)) {
      // An orphan is bound to collide with what other crates have, which would say nothing new.
      if (tcx.isLocal(other) || passesOrphanRules(cx, impl, traitRef))
        cx.fail(Object.assign(word(), { code: "E0119" }));
    }
  }
  return isOk;
}

/** E0322 and E0328: traits that only the compiler implements. */
function checkImplementable(cx: RuleContext, impl: Def, trait: Def): boolean {
  const { internal } = trait.flags;
  if (internal?.rustc_deny_explicit_impl !== undefined) return cx.fail(errors.explicitImplDenied(impl, trait));
  const specializes = cx.sess.hasFeature("specialization") || cx.sess.hasFeature("min_specialization");
  if (!hasMark(trait, "rustc_specialization_trait") || specializes || impl.span.expansion?.isLibrary) return true;
  return cx.fail(errors.specializationTraitImpl(impl));
}

/** E0371: `dyn Trait` has its own impl of the trait and of each supertrait. */
function checkObjectOverlap(cx: RuleContext, impl: Def, traitRef: TraitPredicate): boolean {
  const selfTy = selfTyOf(traitRef);
  if (selfTy.kind !== "dyn") return true;
  for (const { kind, def } of selfTy.bounds) {
    if (kind === "dynProjection" || !isDynCompatible(cx.tcx, def)) continue;
    if (supertraitDefs(cx.tcx, def).includes(traitRef.def))
      return cx.fail(errors.objectImplements(cx.tcx, impl, traitRef));
  }
  return true;
}

function checkBuiltinTrait(cx: RuleContext, impl: Def, traitRef: TraitPredicate): boolean {
  switch (traitRef.def.flags.langItem) {
    case "drop": {
      const selfTy = selfTyOf(traitRef);
      return (
        selfTy.kind === "error" ||
        (selfTy.kind === "adt" && cx.tcx.isLocal(selfTy.def)) ||
        cx.fail(errors.dropOnWrongType(impl))
      );
    }
    case "copy":
      return traitRef.isNegative || checkCopyImpl(cx, impl, selfTyOf(traitRef));
    case "coerce_unsized":
    case "dispatch_from_dyn":
      return checkCoercionImpl(cx, impl, traitRef);
    default:
      return true;
  }
}
