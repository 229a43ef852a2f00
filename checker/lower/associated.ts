/** `T::Name` and `Self::Name`: finding the one bound that has an associated type of that name. */

import type { Def } from "../resolve/def.js";
import { isAccessibleFrom } from "../resolve/def.js";
import type { Res } from "../resolve/resolutions.js";
import { instantiateSupertrait, supertraits } from "../solve/index.js";
import type { Span } from "../source/span.js";
import type { Constraint, Ident, Node, PathSegment } from "../syntax/ast.js";
import { anonymizeBinders, usesBoundVars } from "../types/binders.js";
import { hasError } from "../types/inspect.js";
import { ERROR_TY, mkProjection } from "../types/make.js";
import { checkStability } from "../types/stability.js";
import { query, type Tcx } from "../types/tcx.js";
import type { TraitPredicate, Ty } from "../types/terms.js";
import type { PathMode } from "./arguments.js";
import { unresolvedTypeRelative } from "./errors/ambiguous-path.js";
import {
  ambiguousAssocItem,
  ambiguousWithVariant,
  assocItemNotFound,
  privateAssocItem,
  uninferredBoundParams,
} from "./errors/associated.js";
import { lowerPlainArgs } from "./generic-args.js";
import type { Lowerer } from "./lowerer.js";
import type { NamedTy, QualifiedPath } from "./paths.js";

/** What stands before the `::` of a path that is resolved by type. */
export interface Qualifier {
  readonly ty: Ty;
  /** Absent if it is not itself a resolved path. */
  readonly res: Res | undefined;
  readonly span: Span;
  /** The whole path of which it is the start. */
  readonly written: QualifiedPath;
}

export interface RelativeSegment {
  readonly segment: PathSegment;
  /** Of the path up to here. */
  readonly span: Span;
  readonly mode: PathMode;
  readonly permitsVariant: boolean;
}

/** A search for an associated item among bounds. */
export interface AssocSearch {
  readonly name: Ident;
  readonly kind: "assocTy" | "assocConst";
  readonly span: Span;
  /** What has the bounds: a type parameter, `Self` in an impl, or the trait on which a constraint is written. */
  readonly subject:
    | { readonly kind: "param"; readonly name: string; readonly def: Def | undefined; readonly span: Span }
    | { readonly kind: "selfAlias" }
    | { readonly kind: "trait"; readonly def: Def };
  readonly constraint?: Constraint;
}

const NOT_FOUND: NamedTy = { ty: ERROR_TY, def: undefined };

/** Up to this many members are searched one by one. */
const FEW_MEMBERS = 16;

const membersByName = query(
  (_, owner: Def) => new Map(owner.members.toReversed().map((member) => [`${member.kind} ${member.name}`, member])),
);

export function memberNamed(tcx: Tcx, owner: Def, name: string, kind: Def["kind"]): Def | undefined {
  if (owner.members.length > FEW_MEMBERS && !owner.crate.isLibrary)
    return membersByName(tcx, owner).get(`${kind} ${name}`);
  return owner.members.find((member) => member.name === name && member.kind === kind);
}

export function findSingleBound(
  lx: Lowerer,
  candidates: readonly TraitPredicate[],
  search: AssocSearch,
): { readonly bound: TraitPredicate; readonly item: Def } | undefined {
  const matches = candidates.flatMap((bound) => {
    const item = memberNamed(lx.tcx, bound.def, search.name.name, search.kind);
    return item === undefined ? [] : [{ bound, item }];
  });
  if (matches.length === 1) return matches[0];
  lx.report(matches.length === 0 ? assocItemNotFound(lx, candidates, search) : ambiguousAssocItem(lx, matches, search));
  // rustc goes on with the first, unless it has advised where-clauses in place of an equality.
  return search.constraint?.kind === "equality" && matches.some(({ item }) => lx.tcx.isLocal(item))
    ? undefined
    : matches.at(0);
}

export function checkAssocItemUse(lx: Lowerer, item: Def, span: Span, node: Node): void {
  if (!isAccessibleFrom(item.visibility, lx.host.owner)) lx.report(privateAssocItem(span, item));
  checkStability(lx.tcx, item, span, node);
}

/** The bounds and those of their supertraits that lead to an item called `name`. */
function boundsLeadingTo(lx: Lowerer, bounds: readonly TraitPredicate[], name: Ident): TraitPredicate[] {
  const [found, seen, stack]: [TraitPredicate[], Set<TraitPredicate>, TraitPredicate[]] = [[], new Set(), [...bounds]];
  for (let bound = stack.pop(); bound !== undefined; bound = stack.pop()) {
    const key = anonymizeBinders(bound);
    if (seen.has(key) || bound.isNegative) continue;
    seen.add(key);
    found.push(bound);
    for (const { predicate } of lx.superClausesLeadingTo(bound.def, name)) {
      const inherited = instantiateSupertrait(predicate, bound);
      if (inherited.kind === "trait") stack.push(inherited);
    }
  }
  return found;
}

function searchFor(
  lx: Lowerer,
  { ty, res, span }: Qualifier,
  name: Ident,
  pathSpan: Span,
): { readonly candidates: readonly TraitPredicate[]; readonly subject: AssocSearch["subject"] } | undefined {
  const { tcx, host } = lx;
  if (res?.kind === "selfAlias" && res.owner.flags.isTraitImpl) {
    const traitRef = tcx.implTraitRefOf(res.owner);
    return traitRef && { candidates: [...supertraits(tcx, traitRef)], subject: { kind: "selfAlias" } };
  }
  if (ty.kind !== "param" || !(res?.kind === "selfParam" || (res?.kind === "def" && res.def.kind === "typeParam"))) {
    return undefined;
  }
  const param = tcx.genericsOf(host.owner).all[ty.index];
  const candidates = boundsLeadingTo(lx, host.boundsOfParam(param, name, pathSpan), name);
  return { candidates, subject: { kind: "param", name: param.name, def: param.def, span } };
}

export function lowerTypeRelative(lx: Lowerer, qualifier: Qualifier, relative: RelativeSegment): NamedTy {
  const { tcx, host } = lx;
  const { segment, span, mode } = relative;
  const adt = host.probeAdt(span, qualifier.ty);
  const variant = adt?.kind === "enum" ? memberNamed(tcx, adt, segment.ident.name, "variant") : undefined;
  if (variant !== undefined && relative.permitsVariant) {
    checkStability(tcx, variant, span, segment);
    lx.prohibitGenerics([segment], { kind: "relativeVariant", qualifier, variant });
    return { ty: qualifier.ty, def: variant };
  }
  const search = searchFor(lx, qualifier, segment.ident, span);
  if (search === undefined) {
    if (!hasError(qualifier.ty) || adt?.kind === "enum") {
      lx.report(unresolvedTypeRelative(lx, qualifier, relative, variant));
    }
    return NOT_FOUND;
  }
  const { candidates, subject } = search;
  const found = findSingleBound(lx, candidates, { name: segment.ident, kind: "assocTy", span, subject });
  if (found === undefined) return NOT_FOUND;
  const { bound, item } = found;
  checkAssocItemUse(lx, item, span, segment);
  const traitRef = usesBoundVars(bound) ? host.instantiateBound(span, bound) : bound;
  if (traitRef === undefined) {
    lx.report(uninferredBoundParams(lx, span, bound, segment.ident));
    return NOT_FOUND;
  }
  const args = lowerPlainArgs(lx, { def: item, segment, span, mode, parentArgs: traitRef.args });
  if (variant !== undefined) {
    const word = () => ambiguousWithVariant(tcx, span, { variant, item, selfTy: qualifier.ty });
    tcx.sess.lints.report("ambiguous_associated_items", segment, word);
  }
  return { ty: mkProjection(item, args), def: item };
}
