/** The bounds that an associated type or an opaque type declares for itself. */

import type { Def } from "../../resolve/def.js";
import type { Span } from "../../source/span.js";
import type { GenericBound } from "../../syntax/ast.js";
import { foldBottomUp, foldFreeRegions } from "../../types/fold.js";
import { tyAt } from "../../types/generics.js";
import { Has, sameTerms } from "../../types/intern.js";
import { mkOpaque, mkProjection, NONE, UNIT } from "../../types/make.js";
import { mkProjects, mkTraitPredicate } from "../../types/predicates.js";
import { aliasOfOpaque } from "../../types/print/aliased.js";
import type { Clause } from "../../types/signatures.js";
import { parentOf, type Tcx } from "../../types/tcx.js";
import type { GenericArg, Predicate, Region, TermOf, Ty } from "../../types/terms.js";
import { addImplicitSized, lowerBounds } from "../bounds.js";
import { guardedQuery } from "../cycles.js";
import { aboutDef } from "../describe.js";
import { implTraitNodeOf } from "../impl-trait-sites.js";
import { closeBinder, openBinder } from "../lifetimes.js";
import { itemLowerer, type Lowerer } from "../lowerer.js";
import { fnOfOpaque, isAllowedOpaque, syntheticOrigin } from "../opaque.js";
import { fnItemOf, itemOf } from "../syntax-of.js";
import { boundedTyOf, writtenClausesOf } from "./clauses.js";

export const itemBoundsOf = guardedQuery(aboutDef<readonly Clause[]>("finding item bounds for"), (tcx, def) => {
  const args = tcx.identityArgs(def);
  if (def.kind === "opaqueTy" && aliasOfOpaque(def)) return lowerOpaqueBounds(tcx, def, mkOpaque(def, args));
  if (def.kind === "opaqueTy") return isAllowedOpaque(tcx, def) ? boundsOfOpaque(tcx, def) : NONE;
  if (def.parent?.kind !== "trait") return NONE;
  const ty = mkProjection(def, args);
  if (def.flags.isSynthetic) return lowerOpaqueBounds(tcx, syntheticOrigin(tcx, def).opaque, ty);
  const item = itemOf(def);
  if (item?.kind !== "typeAlias") return NONE;
  return [...lowerWithSized(itemLowerer(tcx, def), ty, item.bounds, item.span), ...boundsFromTrait(tcx, def)];
});

function lowerWithSized(lx: Lowerer, ty: Ty, bounds: readonly GenericBound[], span: Span): Clause[] {
  const clauses: Clause[] = [];
  lowerBounds(lx, bounds, { ty, vars: NONE, filter: "all", clauses });
  addImplicitSized(lx, ty, bounds, span, clauses);
  return clauses;
}

function lowerOpaqueBounds(tcx: Tcx, opaque: Def, ty: Ty): Clause[] {
  const lx = itemLowerer(tcx, opaque);
  const node = implTraitNodeOf(opaque);
  if (node !== undefined) return lowerWithSized(lx, ty, node.bounds, opaque.span);
  const { output } = fnItemOf(fnOfOpaque(opaque)).sig.decl;
  const future = tcx.langItem("future_trait");
  const outputItem = future.members.filter(({ kind }) => kind === "assocTy")[0];
  return [
    mkTraitPredicate(tcx.langItem("sized"), [ty]),
    mkTraitPredicate(future, [ty]),
    mkProjects(outputItem, [ty], output === undefined ? UNIT : lx.lowerTy(output)),
  ].map((predicate) => ({ predicate, span: opaque.span }));
}

/** The default body of a trait's method defines opaque types, also for those that are nested in this one. */
function boundsOfOpaque(tcx: Tcx, opaque: Def): readonly Clause[] {
  const clauses = lowerOpaqueBounds(tcx, opaque, mkOpaque(opaque, tcx.identityArgs(opaque)));
  const fn = fnOfOpaque(opaque);
  if (fn.parent?.kind !== "trait") return clauses;
  return clauses.map(({ predicate, span }) => ({
    predicate: foldBottomUp(predicate, Has.projection, (term) => {
      const origin = term.kind === "projection" && term.def.flags.isSynthetic && syntheticOrigin(tcx, term.def);
      return origin && origin.fn === fn ? mkOpaque(origin.opaque, term.args) : term;
    }),
    span,
  }));
}

/** The use of `type` that a clause of its trait bounds, directly or through projections from it. */
function boundedUse(tcx: Tcx, predicate: Predicate, type: Def): TermOf<"projection"> | undefined {
  const traitArgs = tcx.identityArgs(parentOf(type));
  for (let ty = boundedTyOf(predicate); ty?.kind === "projection"; ty = tyAt(ty.args, 0)) {
    if (ty.def === type && sameTerms(ty.args.slice(0, traitArgs.length), traitArgs)) return ty;
  }
  return undefined;
}

/** `where Self::Name: Bound` on the trait; also `where for<'a> Self::Name<'a>: Bound`, which holds of every `Name`. */
function boundsFromTrait(tcx: Tcx, type: Def): Clause[] {
  const { parentCount, identity } = tcx.genericsOf(type);
  return writtenClausesOf(tcx, parentOf(type)).flatMap((clause) => {
    const { term, vars } = openBinder(clause.predicate, type, NONE);
    const own = boundedUse(tcx, term, type)?.args.slice(parentCount);
    if (own === undefined) return [];
    if (own.length === 0) return [clause];
    const isVar = (arg: GenericArg): boolean => vars.some((region) => region === arg);
    if (!own.every(isVar) || new Set(own).size < own.length) return [];
    const renamed = foldFreeRegions(term, (region) =>
      own.includes(region) ? (identity[parentCount + own.indexOf(region)] as Region) : region,
    );
    const stillBound = vars.filter((region) => !own.includes(region));
    return [{ predicate: closeBinder(renamed, stillBound), span: clause.span }];
  });
}
