/** The headers of impls, and the indexes by which impls are found. */

import type { Def } from "../../resolve/def.js";
import { append } from "../../resolve/tables.js";
import { lastSegment } from "../../syntax/paths.js";
import { NONE } from "../../types/make.js";
import { mkTraitPredicate } from "../../types/predicates.js";
import { headOf, type ImplIndex, type TypeHead } from "../../types/signatures.js";
import { query, type Tcx } from "../../types/tcx.js";
import type { TraitPredicate } from "../../types/terms.js";
import { lowerTraitRef, stopAtUnresolvedTrait } from "../bounds.js";
import { guardedQuery } from "../cycles.js";
import { aboutDef } from "../describe.js";
import { itemLowerer } from "../lowerer.js";
import { itemOf, traitOfPath } from "../syntax-of.js";

export const implTraitRefOf = guardedQuery(
  aboutDef<TraitPredicate | undefined>("computing trait implemented by"),
  (tcx, impl) => {
    const item = itemOf(impl);
    if (item?.kind !== "impl" || item.trait === undefined) return undefined;
    const selfTy = tcx.typeOf(impl);
    const lx = itemLowerer(tcx, impl);
    const { segments, span } = item.trait;
    lx.prohibitGenerics(segments.slice(0, -1));
    const def = traitOfPath(tcx, item.trait) ?? stopAtUnresolvedTrait();
    const args = lowerTraitRef(lx, { def, segment: lastSegment(item.trait), span, selfTy }, true);
    return mkTraitPredicate(def, args, NONE, impl.flags.isNegative);
  },
);

/** From the paths alone, so that the impls of one trait are found without lowering any other. */
const implsByTrait = query((tcx) => {
  const impls = new Map<Def, Def[]>();
  for (const def of tcx.resolutions.items) {
    const item = def.kind === "impl" ? itemOf(def) : undefined;
    const trait = item?.kind === "impl" && item.trait !== undefined ? traitOfPath(tcx, item.trait) : undefined;
    if (trait !== undefined) append(impls, trait, def);
  }
  return impls;
});

/** The crate's impls of a trait in source order, those for a type with an error too. */
export function localImplsOf(tcx: Tcx, trait: Def): readonly Def[] {
  return implsByTrait(tcx, undefined).get(trait) ?? NONE;
}

const NO_IMPLS: ImplIndex = { blanket: NONE, withHead: () => NONE, all: () => NONE };

const indexImpls = guardedQuery(aboutDef<ImplIndex>("finding trait impls of"), (tcx, trait) => {
  const blanket: Def[] = [];
  const byHead = new Map<TypeHead, Def[]>();
  for (const impl of localImplsOf(tcx, trait)) {
    const head = headOf(tcx.typeOf(impl));
    if (head === undefined) blanket.push(impl);
    else append(byHead, head, impl);
  }
  let all: readonly Def[] | undefined;
  return {
    blanket,
    withHead: (head) => byHead.get(head) ?? NONE,
    all: () => {
      all ??= [blanket, ...byHead.values()].flat();
      return all;
    },
  };
});

export function traitImplsOf(tcx: Tcx, trait: Def): ImplIndex {
  return localImplsOf(tcx, trait).length === 0 ? NO_IMPLS : indexImpls(tcx, trait);
}

const inherentImplsIn = query((tcx) => {
  const byHead = new Map<TypeHead, Def[]>();
  for (const def of tcx.resolutions.items) {
    if (def.kind !== "impl" || def.flags.isTraitImpl) continue;
    const head = headOf(tcx.typeOf(def));
    if (head !== undefined) append(byHead, head, def);
  }
  return byHead;
});

export function inherentImplsOf(tcx: Tcx, head: TypeHead): readonly Def[] {
  return inherentImplsIn(tcx, undefined).get(head) ?? NONE;
}
