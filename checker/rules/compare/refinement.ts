/** The `refining_impl_trait` lints: a method that promises more than the trait's `impl Trait` does. */

import { fnOfImplTrait } from "../../lower/impl-trait-sites.js";
import { syntheticOrigin } from "../../lower/index.js";
import { type Def, isWithin } from "../../resolve/def.js";
import { elaborateClauses, itemBounds, normalizeErasing, paramEnvOf } from "../../solve/index.js";
import type { Span } from "../../source/span.js";
import { anonymizeBinders, liberate } from "../../types/binders.js";
import { hasError, peelRefs } from "../../types/inspect.js";
import { Has } from "../../types/intern.js";
import { parentOf, substClauses, type Tcx } from "../../types/tcx.js";
import type { GenericArg, Predicate } from "../../types/terms.js";
import type { RuleContext } from "../context.js";
import { refinedReturnType } from "../errors/member-types.js";
import { isExported } from "../exports.js";
import { findItem } from "../syntax.js";
import { type MemberPair, traitItemArgs } from "./pair.js";

export function lintRefinement(cx: RuleContext, pair: MemberPair): void {
  const { tcx, sess } = cx;
  const { implItem, traitItem, traitRef } = pair;
  if (!(tcx.fnSigOf(traitItem).output.flags & Has.projection)) return;
  const synthetics = tcx
    .syntheticTypesOf(parentOf(implItem))
    .filter((each) => syntheticOrigin(tcx, each).fn === implItem);
  if (synthetics.length === 0) return;
  if (tcx.isLocal(traitRef.def)) checkDefiningBodies(cx);
  const isInternal = !isExported(tcx, traitRef.def) || traitRef.args.some(isPrivateType);
  const lint = isInternal ? "refining_impl_trait_internal" : "refining_impl_trait_reachable";
  if (!sess.lints.isEnabled(lint, implItem.node) || synthetics.some((each) => hasError(tcx.typeOf(each)))) return;
  for (const synthetic of synthetics) {
    const refinement = refinementOf(tcx, pair, synthetic);
    if (refinement === undefined) continue;
    const declared = liberate(tcx.fnSigOf(traitItem, traitItemArgs(tcx, pair)), implItem).output;
    sess.lints.report(lint, implItem.node, () => refinedReturnType(tcx, pair, declared, refinement.bound));
    return;
  }
}

/** To learn what is exported, rustc looks behind every `impl Trait`, so the errors in those bodies come first. */
function checkDefiningBodies(cx: RuleContext): void {
  if (cx.hasCheckedDefiningBodies) return;
  cx.hasCheckedDefiningBodies = true;
  for (const opaque of cx.tcx.resolutions.defs) {
    const fn = opaque.kind === "opaqueTy" ? fnOfImplTrait(opaque) : undefined;
    if (fn !== undefined && findItem(fn, "fn")?.body !== undefined) cx.bodyOf(fn);
  }
  const { tcx } = cx;
  for (const impl of tcx.resolutions.items)
    if (impl.flags.isTraitImpl) for (const type of tcx.syntheticTypesOf(impl)) tcx.typeOf(type);
}

function isPrivateType(arg: GenericArg): boolean {
  const ty = arg.sort === "ty" ? peelRefs(arg) : undefined;
  if (ty?.kind !== "adt") return false;
  return ty.def.flags.isFundamental ? ty.args.slice(0, 1).some(isPrivateType) : ty.def.visibility !== "public";
}

/** A type that is no `impl Trait` of the method's own refines; one that is does so by a bound that the trait's lacks. */
function refinementOf(tcx: Tcx, pair: MemberPair, synthetic: Def): { readonly bound?: Span } | undefined {
  const ty = tcx.typeOf(synthetic);
  if (ty.kind !== "opaque" || !isWithin(ty.def, pair.implItem)) return {};
  const declared = tcx.traitItemOf(synthetic);
  if (declared === undefined) return undefined;
  const env = paramEnvOf(tcx, pair.implItem);
  const comparable = (predicate: Predicate) => anonymizeBinders(normalizeErasing(tcx, env, predicate));
  const args = traitItemArgs(tcx, { ...pair, implItem: synthetic });
  // The impl's parameters may have other names than the trait's, which the synthetic type has kept.
  const own = tcx.identityArgs(pair.implItem).slice(tcx.genericsOf(pair.implItem).parentCount);
  const renamed = args.map((arg, index) => own[index - pair.traitRef.args.length] ?? arg);
  const promised = new Set(itemBounds(tcx, { def: declared, args: renamed }).map(comparable));
  const written = elaborateClauses(tcx, substClauses(tcx.itemBoundsOf(ty.def), ty.args));
  const extra = written.find(({ predicate }) => !promised.has(comparable(predicate)));
  return extra && { bound: extra.span };
}
