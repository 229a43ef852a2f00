/** The clauses that an item writes or implies: its where-clause, the bounds of its parameters, and its supertraits. */

import type { Def } from "../../resolve/def.js";
import type { GenericBound, Generics as GenericsNode, WherePredicate } from "../../syntax/ast.js";
import { subterms } from "../../types/fold.js";
import { paramAsArg } from "../../types/generics.js";
import { Has, sameTerms } from "../../types/intern.js";
import { mkEarlyRegion, NONE, SELF_PARAM } from "../../types/make.js";
import { mkConstHasType, mkRegionOutlives, mkWellFormed } from "../../types/predicates.js";
import type { Clause } from "../../types/signatures.js";
import { substClauses, type Tcx } from "../../types/tcx.js";
import type { Const, Predicate, Region, Term, Ty } from "../../types/terms.js";
import { addImplicitSized, type BoundFilter, lowerBounds } from "../bounds.js";
import { askAt, guardedQuery } from "../cycles.js";
import { aboutDef } from "../describe.js";
import { implTraitNodeOf } from "../impl-trait-sites.js";
import { closeBinder, constrainedSubterms, regionOfParam, varsOfBinder } from "../lifetimes.js";
import { itemLowerer, type Lowerer } from "../lowerer.js";
import { writtenBoundsOf } from "../object-defaults.js";
import { syntheticOrigin } from "../opaque.js";
import { lowerBoundPredicate, lowerSelfBounds } from "../param-bounds.js";
import { genericsNodeOf, isFn, isTraitLike, itemOf } from "../syntax-of.js";

type Clauses = readonly Clause[];

function lowerWherePredicate(lx: Lowerer, predicate: WherePredicate): Clauses {
  if (predicate.kind === "equality") return NONE;
  if (predicate.kind === "region") return regionBounds(lx, lx.lowerLifetime(predicate.lifetime), predicate.bounds);
  const ty = lx.lowerTy(predicate.ty);
  if (predicate.bounds.length > 0) return lowerBoundPredicate(lx, predicate, ty, "all");
  if (ty.kind === "param") return NONE;
  const vars = varsOfBinder(lx.tcx, predicate, predicate.binder);
  return [{ predicate: closeBinder(mkWellFormed(ty), vars), span: predicate.ty.span }];
}

function regionBounds(lx: Lowerer, longer: Region, bounds: readonly GenericBound[]): Clauses {
  return bounds
    .filter((bound) => bound.kind === "outlives")
    .map(({ lifetime }) => ({ predicate: mkRegionOutlives(longer, lx.lowerLifetime(lifetime)), span: lifetime.span }));
}

function boundsOn(lx: Lowerer, ty: Ty, bounds: readonly GenericBound[]): Clauses {
  const clauses: Clause[] = [];
  lowerBounds(lx, bounds, { ty, vars: NONE, filter: "all", clauses });
  return clauses;
}

function lowerGenerics(lx: Lowerer, node: GenericsNode): Clause[] {
  const { tcx } = lx;
  const { owner } = lx.host;
  const { own } = tcx.genericsOf(owner);
  const clauses: Clause[] = [];
  for (const param of own) {
    const { def, sort } = param;
    if (def === undefined || sort === "region") continue;
    const arg = paramAsArg(param);
    const span = def.node?.span ?? def.span;
    if (sort === "const") clauses.push({ predicate: mkConstHasType(arg as Const, tcx.constParamTyOf(param)), span });
    else {
      const implicit: Clause[] = [];
      addImplicitSized(lx, arg as Ty, implTraitNodeOf(def)?.bounds ?? writtenBoundsOf(tcx, owner, def), span, implicit);
      clauses.push(...implicit);
    }
  }
  for (const written of node.params) {
    if (written.bounds.length === 0) continue;
    const def = tcx.resolutions.defOf(written);
    const param = own.find((each) => each.def === def);
    const arg = param && paramAsArg(param);
    if (arg?.sort === "region") clauses.push(...regionBounds(lx, arg, written.bounds));
    else if (arg?.sort === "ty") clauses.push(...boundsOn(lx, arg, written.bounds));
  }
  for (const predicate of node.predicates) clauses.push(...lowerWherePredicate(lx, predicate));
  for (const param of own) {
    const bounds = param.isSynthetic && param.def ? implTraitNodeOf(param.def)?.bounds : undefined;
    if (bounds !== undefined) clauses.push(...boundsOn(lx, paramAsArg(param) as Ty, bounds));
  }
  return clauses;
}

/** All that the item's syntax says, even what is said of a trait's own associated types. */
export const writtenClausesOf = guardedQuery(aboutDef<Clauses>("computing explicit predicates of"), (tcx, def) => {
  if (def.kind === "assocTy" && def.flags.isSynthetic) return syntheticClauses(tcx, def);
  const node = genericsNodeOf(def);
  if (node === undefined) return NONE;
  const item = itemOf(def);
  const isGeneric =
    node.params.length > 0 || node.predicates.length > 0 || (isFn(def) && tcx.genericsOf(def).own.length > 0);
  if (!isGeneric && !isTraitLike(def) && !def.flags.isDefault)
    return def.kind === "impl" ? withProjectionsFirst(tcx, def, []) : NONE;
  const lx = itemLowerer(tcx, def);
  const clauses: Clause[] = [];
  if (item?.kind === "trait" || item?.kind === "traitAlias") clauses.push(...boundsOn(lx, SELF_PARAM, item.bounds));
  const ownTrait = def.kind === "impl" && def.flags.isDefault ? tcx.implTraitRefOf(def) : undefined;
  if (ownTrait !== undefined) clauses.push({ predicate: ownTrait, span: def.span });
  if (isGeneric) clauses.push(...lowerGenerics(lx, node));
  return def.kind === "impl" ? withProjectionsFirst(tcx, def, clauses) : clauses;
});

/** The method's clauses; and each captured lifetime is the one that it is a copy of. */
function syntheticClauses(tcx: Tcx, type: Def): Clauses {
  const { fn, traitItem } = syntheticOrigin(tcx, type);
  const { all, own } = tcx.genericsOf(type);
  if (traitItem !== undefined) {
    const traitRef = type.parent && tcx.implTraitRefOf(type.parent);
    return traitRef ? substClauses(tcx.ownClausesOf(traitItem), [...traitRef.args, ...own.map(paramAsArg)]) : NONE;
  }
  const lx = itemLowerer(tcx, fn);
  const copies = all.slice(tcx.genericsOf(fn).all.length).flatMap(({ def, index, name }) => {
    const [original, copy] = [def && regionOfParam(lx, def, undefined), mkEarlyRegion(index, name)];
    if (def === undefined || original?.kind !== "early") return [];
    const bothWays = [mkRegionOutlives(original, copy), mkRegionOutlives(copy, original)];
    return bothWays.map((predicate) => ({ predicate, span: def.span }));
  });
  return [...explicitClausesOf(tcx, fn), ...copies];
}

const PARAMS = Has.param | Has.earlyRegion;

function isParam({ kind }: Term): boolean {
  return kind === "param" || kind === "early" || kind === "constParam";
}

/** Orders an impl's projection clauses so that each one's inputs are known from the header or the ones before it. */
function withProjectionsFirst(tcx: Tcx, impl: Def, clauses: Clause[]): Clauses {
  const traitRef = tcx.implTraitRefOf(impl);
  if (!clauses.some(({ predicate }) => predicate.kind === "projects")) return clauses;
  const known = constrainedSubterms(traitRef?.args ?? [tcx.typeOf(impl)], PARAMS);
  for (let sorted = 0, hasChanged = true; hasChanged; ) {
    hasChanged = false;
    for (let index = sorted; index < clauses.length; index++) {
      const { predicate } = clauses[index];
      if (predicate.kind !== "projects") continue;
      const { def, args } = tcx.traitRefOfItem(predicate);
      if (def === traitRef?.def && sameTerms(args, traitRef.args)) continue;
      if (!predicate.args.flatMap(subterms).every((term) => !isParam(term) || known.has(term))) continue;
      for (const term of constrainedSubterms([predicate.ty], PARAMS)) known.add(term);
      [clauses[sorted], clauses[index]] = [clauses[index], clauses[sorted]];
      sorted++;
      hasChanged = true;
    }
  }
  return clauses;
}

/** The type that a clause bounds. */
export function boundedTyOf(predicate: Predicate): Ty | undefined {
  if (predicate.kind === "typeOutlives") return predicate.ty;
  const first = predicate.kind === "trait" || predicate.kind === "projects" ? predicate.args[0] : undefined;
  return first?.sort === "ty" ? first : undefined;
}

/** Without the inferred outlives clauses. `where Self::Name: Bound` on a trait is a bound of `Name`, and is not here. */
export function explicitClausesOf(tcx: Tcx, def: Def): Clauses {
  if (def.crate.isLibrary) return tcx.ownClausesOf(def);
  const clauses = writtenClausesOf(tcx.homeOf(def), def);
  if (def.kind !== "trait") return clauses;
  return clauses.filter(({ predicate }) => {
    const ty = boundedTyOf(predicate);
    return !(ty?.kind === "projection" && ty.def.parent === def && sameTerms(ty.args, tcx.identityArgs(def)));
  });
}

/** Asks the same of each supertrait, which is how a trait that is its own supertrait is found. */
function checkedSelfBounds(tcx: Tcx, trait: Def, filter: BoundFilter, ask: (supertrait: Def) => Clauses): Clauses {
  const clauses = lowerSelfBounds(itemLowerer(tcx, trait), filter);
  for (const { predicate, span } of clauses) {
    if (predicate.kind === "trait" && !predicate.isNegative) askAt(tcx, span, () => ask(predicate.def));
  }
  return clauses;
}

export const superClausesOf = guardedQuery(
  { ...aboutDef<Clauses>("computing the super predicates of"), aliasKindOf },
  (tcx, trait) => checkedSelfBounds(tcx, trait, "self", (each) => tcx.superClausesOf(each)),
);

export const impliedClausesOf = guardedQuery(
  { ...aboutDef<Clauses>("computing the implied predicates of"), aliasKindOf },
  (tcx, trait) => {
    const node = genericsNodeOf(trait);
    const onSelf = checkedSelfBounds(tcx, trait, "all", (each) => tcx.impliedClausesOf(each));
    if (trait.kind === "trait" || node === undefined) return onSelf;
    const lx = itemLowerer(tcx, trait);
    const others = lowerGenerics(lx, node).filter(
      ({ predicate, span }) =>
        predicate.kind !== "constHasType" &&
        !onSelf.some((clause) => clause.predicate === predicate) &&
        !node.params.some((param) => param.span === span),
    );
    return [...onSelf, ...others];
  },
);

function aliasKindOf({ kind }: Def): "traitAlias" | undefined {
  return kind === "traitAlias" ? kind : undefined;
}
