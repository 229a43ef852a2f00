/** Which generic parameters are determined by the types that mention them. */
import type { Def } from "../resolve/def.js";
import type { GenericParamDef } from "../types/generics.js";
import { Has } from "../types/intern.js";
import { query, type Tcx } from "../types/tcx.js";
import type { Term } from "../types/terms.js";

/** The indexes of the parameters that `term` mentions. An alias determines none of its arguments. */
export function paramsIn(term: Term, looksIntoAliases: boolean, found: number[] = []): number[] {
  if (!(term.flags & (Has.param | Has.earlyRegion))) return found;
  if (term.kind === "param" || term.kind === "early" || term.kind === "constParam") found.push(term.index);
  const isAlias = term.kind === "projection" || term.kind === "opaque" || term.kind === "unevaluated";
  if (looksIntoAliases || !isAlias) for (const part of term.parts) paramsIn(part, looksIntoAliases, found);
  return found;
}

/** Adds each parameter that an equality such as `I: Iterator<Item = T>` determines, given those in `known`. */
export function withProjected(tcx: Tcx, def: Def, known: Set<number>): Set<number> {
  if (known.size === tcx.genericsOf(def).all.length) return known;
  const ownTrait = def.kind === "impl" ? tcx.implTraitRefOf(def) : undefined;
  const equalities = tcx.ownClausesOf(def).flatMap(({ predicate }) => {
    if (predicate.kind !== "projects") return [];
    const { def: trait, args } = tcx.traitRefOfItem(predicate);
    const isOwn = trait === ownTrait?.def && args.every((arg, index) => arg === ownTrait.args[index]);
    return isOwn ? [] : [predicate];
  });
  for (let before = -1; before !== known.size; ) {
    before = known.size;
    for (const { args, ty } of equalities) {
      if (!args.every((arg) => paramsIn(arg, true).every((index) => known.has(index)))) continue;
      for (const index of paramsIn(ty, false)) known.add(index);
    }
  }
  return known;
}

/** The parameters of an impl, lifetimes included, that matching its header leaves unknown. */
export const looseParamsOf: (tcx: Tcx, impl: Def) => readonly GenericParamDef[] = query((tcx, impl: Def) => {
  const known = withProjected(tcx, impl, new Set(paramsIn(tcx.implTraitRefOf(impl) ?? tcx.typeOf(impl), false)));
  return tcx.genericsOf(impl).own.filter(({ index }) => !known.has(index));
});
