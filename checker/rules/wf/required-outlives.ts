/**
 * A generic associated type must state each outlives bound that all of its uses in the trait already imply. Without
 * them an impl could not borrow, and they cannot be added later.
 */

import type { Def } from "../../resolve/def.js";
import { elaborate, ParamEnv, paramEnvOf } from "../../solve/index.js";
import { liberate } from "../../types/binders.js";
import { subterms } from "../../types/fold.js";
import { mkRegionOutlives, mkTypeOutlives } from "../../types/predicates.js";
import type { Tcx } from "../../types/tcx.js";
import type { Region, Term, TermOf, Ty } from "../../types/terms.js";
import type { RuleContext } from "../context.js";
import { missingRequiredBounds } from "../errors/items.js";
import { assumedTys, isKnownToOutlive, newGoals } from "../goals.js";

type Outlives = TermOf<"typeOutlives" | "regionOutlives">;
type Required = Map<Def, Set<Outlives>>;

export function checkRequiredOutlives(cx: RuleContext, trait: Def): void {
  const { tcx } = cx;
  const generic = trait.members.filter((item) => item.kind === "assocTy" && tcx.genericsOf(item).own.length > 0);
  const required: Required = new Map();
  // What one type requires may imply more for another that its bounds mention.
  for (let hasGrown = generic.length > 0; hasGrown; ) {
    hasGrown = false;
    for (const assocTy of generic) {
      const byUse = [...trait.members, ...tcx.syntheticTypesOf(trait)].flatMap((item) =>
        item === assocTy ? [] : boundsImpliedBy(tcx, item, assocTy, required),
      );
      const known = required.get(assocTy) ?? new Set();
      for (const bound of byUse[0] ?? []) {
        if (known.has(bound) || !byUse.every((bounds) => bounds.has(bound))) continue;
        required.set(assocTy, known.add(bound));
        hasGrown = true;
      }
    }
  }
  for (const assocTy of generic) {
    const bounds = required.get(assocTy) ?? [];
    const env = paramEnvOf(tcx, assocTy);
    const missing = [...bounds].filter(
      (bound) => !isKnownToOutlive(tcx, env, [], bound.kind === "typeOutlives" ? bound.ty : bound.longer, bound.region),
    );
    if (missing.length > 0) cx.fail(missingRequiredBounds(tcx, assocTy, missing));
  }
}

/** One set if `item` uses the type, and none otherwise. */
function boundsImpliedBy(tcx: Tcx, item: Def, assocTy: Def, required: Required): Set<Outlives>[] {
  if (item.kind === "assocConst") return [];
  const sig = item.kind === "assocFn" ? liberate(tcx.fnSigOf(item), item) : undefined;
  const mentioned: readonly Term[] =
    sig === undefined ? tcx.itemBoundsOf(item).map(({ predicate }) => predicate) : [sig];
  const args = mentioned
    .flatMap(subterms)
    .flatMap((term) => (term.kind === "projection" && term.def === assocTy ? [...term.args.entries()] : []))
    .filter((entry): entry is [number, Ty | Region] => entry[1].sort !== "const" && entry[1].kind !== "bound");
  if (args.length === 0) return [];
  const env = new ParamEnv(elaborate(tcx, [...paramEnvOf(tcx, item).clauses, ...(required.get(item) ?? [])]));
  const params = tcx.identityArgs(assocTy);
  const isLocalRegion = (arg: Term): arg is Region => arg.kind === "early" || arg.kind === "late";
  const assumed = sig?.inputs ?? (item.flags.isSynthetic ? assumedTys(newGoals(tcx), env, item) : []);
  const outlives = (longer: Ty | Region, region: Region) => isKnownToOutlive(tcx, env, assumed, longer, region);
  const bounds = new Set<Outlives>();
  for (const [index, region] of args) {
    const param = params[index];
    if (!isLocalRegion(region) || param.sort !== "region") continue;
    for (const [otherIndex, ty] of args) {
      const tyParam = params[otherIndex];
      if (tyParam.sort === "ty" && ty.escapes === 0 && outlives(ty, region)) bounds.add(mkTypeOutlives(tyParam, param));
    }
    for (const [otherIndex, other] of args) {
      const otherParam = params[otherIndex];
      if (otherParam.sort !== "region" || !isLocalRegion(other) || other === region) continue;
      if (outlives(region, other)) bounds.add(mkRegionOutlives(param, otherParam));
    }
  }
  return [bounds];
}
