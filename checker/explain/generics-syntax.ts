/** The places in an item's generics where a suggestion can add a parameter, a bound or a predicate. */
import type { Edit } from "../diagnostics/diagnostic.js";
import type { Def } from "../resolve/def.js";
import { fullDef } from "../resolve/resolutions.js";
import type { Span } from "../source/span.js";
import type { GenericBound, Generics, TyNode, WherePredicate } from "../syntax/ast.js";
import type { Tcx } from "../types/tcx.js";

export function genericsNodeOf({ node, kind, flags }: Def): Generics | undefined {
  if (node?.node !== "item" || flags.isSynthetic || kind === "opaqueTy" || kind === "ctor") return undefined;
  return "generics" in node ? node.generics : undefined;
}

/** What a type names, if it is a plain path. */
export function defNamedBy(tcx: Tcx, ty: TyNode): Def | undefined {
  if (ty.kind === "paren") return defNamedBy(tcx, ty.ty);
  return ty.kind === "path" && ty.qself === undefined ? fullDef(tcx.resolutions.resOf(ty.path)) : undefined;
}

export function traitNamedBy(tcx: Tcx, bound: GenericBound): Def | undefined {
  return bound.kind === "trait" ? fullDef(tcx.resolutions.resOf(bound.path)) : undefined;
}

/** One list of bounds on a parameter: beside its name, after `impl`, or in `predicate`. */
export interface BoundList {
  readonly bounds: readonly GenericBound[];
  readonly predicate?: WherePredicate;
}

export function boundListsOf(tcx: Tcx, owner: Def, param: Def): BoundList[] {
  const { node } = param;
  if (node?.node === "ty" && node.kind === "implTrait") return [{ bounds: node.bounds }];
  const isOwn = node?.node === "genericParam" && param.parent === owner && node.bounds.length > 0;
  const inWhere = (genericsNodeOf(owner)?.predicates ?? []).filter(
    (predicate) => predicate.kind === "bound" && defNamedBy(tcx, predicate.ty) === param,
  );
  return [
    ...(isOwn ? [{ bounds: node.bounds }] : []),
    ...inWhere.flatMap((predicate) => (predicate.kind === "bound" ? { bounds: predicate.bounds, predicate } : [])),
  ];
}

export interface BoundsEnd {
  /** Empty, after the last bound. */
  readonly span: Span;
  /** Where `(` goes if that bound ends in a type such as `dyn Trait`, which a `+` would join. */
  readonly openParen: Span | undefined;
}

/** Where one more bound on `param` goes, if it has any. */
export function boundsSpanFor(tcx: Tcx, owner: Def, param: Def): BoundsEnd | undefined {
  for (const { bounds } of boundListsOf(tcx, owner, param)) {
    const last = bounds.findLast(({ span }) => span.canBeUsedForSuggestions);
    if (last === undefined) continue;
    const args = last.kind === "trait" ? last.path.segments.at(-1)?.args : undefined;
    let result = args?.kind === "parenthesized" ? args.output : undefined;
    while (result?.kind === "ref" || result?.kind === "ptr") result = result.ty;
    const joins = result?.kind === "traitObject" || result?.kind === "implTrait";
    return { span: last.span.shrinkToHi(), openParen: joins ? result?.span.shrinkToLo() : undefined };
  }
  return undefined;
}

/** Where one more predicate goes, and what must come before it. */
export function whereClauseTail({ predicates, hasWhere, whereSpan }: Generics): {
  readonly span: Span;
  readonly lead: " where" | "," | "";
} {
  const span = whereSpan.withLo((predicates.at(-1)?.span ?? whereSpan).hi);
  return { span, lead: predicates.length > 0 ? "," : hasWhere ? "" : " where" };
}

export function paramInsertion({ params, span }: Generics, text: string): Edit {
  return params.length === 0
    ? { span, text: `<${text}>` }
    : { span: span.withLo(span.hi - 1).shrinkToLo(), text: `, ${text}` };
}

/** A predicate with the comma or the keyword that would be left over without it. */
export function predicateRemovalSpan({ predicates, whereSpan }: Generics, predicate: WherePredicate): Span {
  const index = predicates.indexOf(predicate);
  if (index < predicates.length - 1) return predicate.span.until(predicates[index + 1].span);
  return index > 0 ? predicates[index - 1].span.shrinkToHi().to(predicate.span) : whereSpan;
}

/** With or without `dyn`. */
export function isTraitObject(tcx: Tcx, ty: TyNode): boolean {
  return ty.kind === "traitObject" || (ty.kind === "path" && defNamedBy(tcx, ty)?.kind === "trait");
}
