/** The rules for one item, in rustc's order: its `check_well_formed`. */

import { collectForVariances, collectItem } from "../lower/index.js";
import { syntheticTypesOfMethod } from "../lower/opaque.js";
import type { Def } from "../resolve/def.js";
import { parentOf } from "../types/tcx.js";
import { checkAdt } from "./adts.js";
import { checkTypeBounds } from "./compare/members.js";
import { checkConstParams } from "./const-params.js";
import type { RuleContext } from "./context.js";
import { defaultAutoImpl, defaultNegativeImpl } from "./errors/items.js";
import { checkForeignModule } from "./foreign-items.js";
import { checkMarkerTrait } from "./markers.js";
import { checkDefaultMethod, checkImplMembers, lintShadowingMember } from "./members.js";
import { checkMinSpecialization } from "./min-specialization.js";
import { checkOpaqueType } from "./opaque-types.js";
import { checkAdtParamsAreUsed, checkAliasParamsAreUsed, checkImplParamsAreConstrained } from "./params.js";
import { checkStaticLayout, isRepresentable } from "./representable.js";
import { itemOf } from "./syntax.js";
import { checkWellFormed } from "./wf/checker.js";
import { checkWhereClauses } from "./wf/clauses.js";
import { poseAdt, poseAssociatedItem, poseConst, poseFn, poseImpl, poseStatic } from "./wf/items.js";
import { checkRequiredOutlives } from "./wf/required-outlives.js";

export function checkItem(cx: RuleContext, def: Def): void {
  if (def.kind === "mod" || def.kind === "macro") return;
  const { tcx } = cx;
  collectItem(tcx, def);
  switch (def.kind) {
    case "struct":
    case "enum":
    case "union":
      checkAdt(cx, def);
      if (tcx.genericsOf(def).all.length > 0) collectForVariances(tcx);
      checkAdtParamsAreUsed(cx, def);
      isRepresentable(cx, def);
      checkWellFormed(cx, def, poseAdt);
      break;
    case "trait":
    case "traitAlias":
      checkTrait(cx, def);
      break;
    case "impl":
      checkImpl(cx, def);
      break;
    case "fn":
      checkWellFormed(cx, def, poseFn);
      break;
    case "const":
      checkWellFormed(cx, def, poseConst);
      break;
    case "static":
      checkStaticLayout(cx, def);
      checkWellFormed(cx, def, poseStatic);
      break;
    case "tyAlias":
      checkAliasParamsAreUsed(cx, def);
      break;
    case "opaqueTy":
      checkOpaqueType(cx, def);
      return;
    case "foreignMod":
      checkForeignModule(cx, def);
      return;
    case "assocFn":
    case "assocConst":
    case "assocTy":
      checkMember(cx, def);
      break;
    default:
      return;
  }
  checkConstParams(cx, def);
}

function defaultMeetsBounds(cx: RuleContext, assocTy: Def): boolean {
  const trait = parentOf(assocTy);
  const traitRef = { def: trait, args: cx.tcx.identityArgs(trait) };
  return checkTypeBounds(cx, { implItem: assocTy, traitItem: assocTy, traitRef });
}

function checkTrait(cx: RuleContext, trait: Def): void {
  for (const item of trait.members) if (item.kind === "assocTy" && item.flags.hasValue) defaultMeetsBounds(cx, item);
  for (const type of cx.tcx.syntheticTypesOf(trait)) if (type.flags.hasValue) cx.tcx.itemBoundsOf(type);
  checkMarkerTrait(cx, trait);
  checkWellFormed(cx, trait, checkWhereClauses);
  checkRequiredOutlives(cx, trait);
}

function checkImpl(cx: RuleContext, impl: Def): void {
  const traitRef = cx.tcx.implTraitRefOf(impl);
  if (traitRef !== undefined && cx.isCoherent(traitRef.def)) checkImplMembers(cx, impl, traitRef);
  const isConstrained = checkImplParamsAreConstrained(cx, impl);
  const isMinimal =
    !traitRef || !cx.sess.hasFeature("min_specialization") || checkMinSpecialization(cx, impl, traitRef);
  if (!isConstrained || !isMinimal) return;
  const { defaultSpan, negativeSpan, trait } = itemOf(impl, "impl");
  if (defaultSpan && trait && traitRef?.def.flags.isAuto) cx.fail(defaultAutoImpl(trait.span, defaultSpan));
  if (negativeSpan === undefined) checkWellFormed(cx, impl, poseImpl);
  else if (defaultSpan !== undefined) cx.fail(defaultNegativeImpl(defaultSpan, negativeSpan));
}

function checkMember(cx: RuleContext, member: Def): void {
  const owner = parentOf(member);
  // Such a type is its value, so a bound that the value has failed would fail again.
  if (member.flags.normalizesToDefault && !defaultMeetsBounds(cx, member)) return;
  if (cx.hooks.checksBoundsOf(cx, member)) checkWellFormed(cx, member, poseAssociatedItem);
  if (owner.kind !== "trait") {
    if (member.flags.isDefault && member.kind === "assocFn") checkDefaultMethod(cx, member);
    return;
  }
  lintShadowingMember(cx, member);
  for (const synthetic of syntheticTypesOfMethod(cx.tcx, member)) checkWellFormed(cx, synthetic, poseAssociatedItem);
}
