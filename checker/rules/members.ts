/** Which members an impl must have, and which it may. */

import { inStep } from "../lower/describe.js";
import { syntheticOrigin } from "../lower/index.js";
import type { Def } from "../resolve/def.js";
import {
  ancestorsOf,
  leafDef,
  normalizeErasing,
  paramEnvOf,
  requiresSizedSelf,
  structTail,
  supertraitDefs,
} from "../solve/index.js";
import { findSubterm } from "../types/fold.js";
import { hasAliases } from "../types/inspect.js";
import { parentOf, type Tcx } from "../types/tcx.js";
import type { Term, TraitPredicate, Ty } from "../types/terms.js";
import { compareMember } from "./compare/members.js";
import { lintRefinement } from "./compare/refinement.js";
import { shapeErrors } from "./compare/shape.js";
import type { RuleContext } from "./context.js";
import { endlessTail } from "./errors/adts.js";
import * as errors from "./errors/members.js";
import { missingMembers } from "./errors/missing-members.js";
import { checkedEnvOf } from "./goals.js";
import { reportUnconstrainedTypeParams } from "./params.js";

export function checkImplMembers(cx: RuleContext, impl: Def, traitRef: TraitPredicate): void {
  const { tcx, hooks } = cx;
  if (traitRef.isNegative) {
    if (impl.members.length > 0) cx.fail(errors.itemInNegativeImpl(impl.members[0]));
    return;
  }
  if (dependsOnOmittedType(tcx, impl, traitRef)) cx.sess.fatal(errors.omittedTypeCycle(tcx, impl));
  checkedEnvOf(tcx, impl);
  if (cx.sess.hasErrorsBesideLints) checkTailEnds(cx, tcx.typeOf(impl));
  // A built-in derive writes the members that its trait needs, with the trait's own signatures.
  if (impl.span.expansion?.kind === "derive" && ancestorsOf(tcx, impl).length <= 2) return;
  if (cx.sess.hasErrorsBesideLints) meetSupertraitCycle(tcx, impl, traitRef.def);
  const defined = new Set<Def>();
  for (const implItem of impl.members) {
    const traitItem = tcx.traitItemOf(implItem);
    if (traitItem === undefined) continue;
    defined.add(traitItem);
    const pair = { implItem, traitItem, traitRef };
    if (implItem.kind === "assocTy" && shapeErrors(tcx, pair).length === 0) reportUnconstrainedTypeParams(cx, impl);
    if (compareMember(cx, pair) && implItem.kind === "assocFn") lintRefinement(cx, pair);
    if (isUnusable(tcx, impl, traitItem) && hooks.checksBoundsOf(cx, implItem)) {
      cx.sess.lints.report("dead_code", implItem.node, () => errors.uselessMember(implItem));
    }
    checkSpecializes(cx, implItem, traitItem);
    hooks.checkOverride(cx, implItem, traitItem);
  }
  if (impl.flags.isDefault) return;
  const missing = traitRef.def.members.filter(
    (item) =>
      !item.flags.hasValue &&
      !item.flags.isFinal &&
      !defined.has(item) &&
      !isInherited(tcx, impl, item) &&
      !hooks.mayOmit(cx, impl, item),
  );
  if (missing.length === 0) return;
  const diagnostic = missingMembers(tcx, impl, traitRef, missing);
  for (const item of missing) hooks.explainOmission(cx, diagnostic, impl, item);
  cx.fail(diagnostic);
}

/** rustc selects the impl to read one of its types, and so comes upon a trait that is its own supertrait. */
function meetSupertraitCycle(tcx: Tcx, impl: Def, trait: Def): void {
  if (impl.members.some(({ kind }) => kind === "assocTy") || tcx.syntheticTypesOf(impl).length > 0)
    inStep(tcx, "elaborating supertrait outlives for trait of", impl, () => tcx.impliedClausesOf(trait));
}

/** rustc asks whether the type of each impl has a size, which has no answer for a struct that is its own last field. */
function checkTailEnds(cx: RuleContext, selfTy: Ty): void {
  const tails: Ty[] = [];
  structTail(cx.tcx, selfTy, (ty) => tails[tails.push(ty) - 1]);
  const pastLimit = tails.at(cx.sess.recursionLimit + 1);
  if (pastLimit !== undefined) cx.fail(endlessTail(cx.tcx, pastLimit));
}

function isInherited(tcx: Tcx, impl: Def, traitItem: Def): boolean {
  return ancestorsOf(tcx, impl).some((each) => each.kind === "impl" && tcx.implItemFor(each, traitItem) !== undefined);
}

/** A member that needs `Self: Sized` can never be used through an impl for a type that surely has no size. */
export function isUnusable(tcx: Tcx, impl: Def, traitItem: Def): boolean {
  const selfTy = tcx.typeOf(impl);
  if (selfTy.kind === "adt" && selfTy.def.members.length === 0) return false;
  const { kind } = structTail(tcx, selfTy, (ty) => normalizeErasing(tcx, paramEnvOf(tcx, impl), ty));
  return (kind === "str" || kind === "slice" || kind === "dyn") && requiresSizedSelf(tcx, traitItem);
}

export function checkFinalOverride(cx: RuleContext, implItem: Def, traitItem: Def): void {
  if (traitItem.flags.isFinal) cx.fail(errors.overridesFinal(implItem, traitItem));
}

/** E0520: the nearest impl above that has or inherits the member must have left it open. */
function checkSpecializes(cx: RuleContext, implItem: Def, traitItem: Def): void {
  const ancestors = ancestorsOf(cx.tcx, parentOf(implItem));
  if (ancestors.length <= 2) return;
  for (const parent of ancestors.slice(1, -1)) {
    const inherited = cx.tcx.implItemFor(parent, traitItem);
    if (!parent.flags.isDefault && !inherited?.flags.isDefault)
      cx.fail(errors.specializesFinal(cx.tcx, implItem, parent));
    if (inherited !== undefined || !parent.flags.isDefault) return;
  }
}

export function lintShadowingMember({ tcx, sess }: RuleContext, item: Def): void {
  const lint = "shadowing_supertrait_items";
  if (!sess.hasFeature("supertrait_item_shadowing") || !sess.lints.isEnabled(lint, item.node)) return;
  const shadowed = supertraitDefs(tcx, parentOf(item))
    .slice(1)
    .flatMap((trait) => trait.members.filter(({ name }) => name === item.name));
  if (shadowed.length > 0) sess.lints.report(lint, item.node, () => errors.shadowsSupertraitItem(item, shadowed));
}

/** What `impl Trait` stands for in a `default` method would be an associated type that can never be normalized. */
export function checkDefaultMethod(cx: RuleContext, method: Def): void {
  const { tcx } = cx;
  if (tcx.syntheticTypesOf(parentOf(method)).some((each) => syntheticOrigin(tcx, each).fn === method))
    cx.fail(errors.defaultWithOpaqueReturn(method));
}

/** Whether the type may be left out depends on the impl's clauses, so they cannot be normalized if they name it. */
function dependsOnOmittedType(tcx: Tcx, impl: Def, traitRef: TraitPredicate): boolean {
  const isOmitted = (term: Term) =>
    term.kind === "projection" &&
    term.def.parent === traitRef.def &&
    traitRef.args.every((arg, index) => term.args[index] === arg) &&
    !term.def.flags.hasValue &&
    leafDef(tcx, impl, term.def)?.item === term.def;
  return (
    !impl.flags.isDefault &&
    tcx
      .ownClausesOf(impl)
      .some(({ predicate }) => hasAliases(predicate) && findSubterm(predicate, isOmitted) !== undefined)
  );
}
