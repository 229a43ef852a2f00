/** Lowering bounds to clauses: traits with their constraints, lifetimes, and the implicit `Sized`. */
import { FatalError } from "../diagnostics/stop.js";
import type { Def } from "../resolve/def.js";
import { supertraitDefs, supertraits } from "../solve/index.js";
import type { Span } from "../source/span.js";
import type { Constraint, GenericBound, Ident, PathSegment, TraitBound } from "../syntax/ast.js";
import { lastSegment } from "../syntax/paths.js";
import { mkProjection, NONE, STATIC } from "../types/make.js";
import { mkProjects, mkTraitPredicate, mkTypeOutlives } from "../types/predicates.js";
import type { Clause } from "../types/signatures.js";
import type { Tcx } from "../types/tcx.js";
import type { GenericArgs, TraitPredicate, Ty } from "../types/terms.js";
import type { ArgCount, PathMode } from "./arguments.js";
import { type AssocSearch, checkAssocItemUse, findSingleBound, memberNamed } from "./associated.js";
import {
  duplicateConstraint,
  duplicateRelaxedBounds,
  relaxedNonDefault,
  reportFnSugarMisuse,
} from "./errors/bounds.js";
import { unconstrainedInBinding } from "./errors/signature.js";
import { unconstrainedVars } from "./fn-sig.js";
import { lowerPathArgs, lowerPlainArgs } from "./generic-args.js";
import { closeBinder, type OpenVars, openBinder, varsOfBinder } from "./lifetimes.js";
import type { Lowerer } from "./lowerer.js";
import { lifetimeArgCount, traitOfBound, writtenArgs } from "./syntax-of.js";

/**
 * Which clauses are wanted: all, those on the bounded type alone, or, to break cycles, only its traits that lead to an
 * associated item of some name.
 */
export type BoundFilter = "all" | "self" | Ident;

/** The type that bounds are said of, and where their clauses go. */
export interface BoundTarget {
  readonly ty: Ty;
  /** The lifetimes of the `for<..>` around the bounds. */
  readonly vars: OpenVars;
  readonly filter: BoundFilter;
  readonly clauses: Clause[];
}

/** As in rustc, a signature that needs a trait that did not resolve ends the check of its item, and of all bodies. */
export function stopAtUnresolvedTrait(): never {
  throw new FatalError("a trait did not resolve");
}

function mayDefine(tcx: Tcx, trait: Def | undefined, { name }: Ident): boolean {
  if (trait === undefined) return false;
  for (const each of supertraitDefs(tcx, trait)) if (each.members.some((member) => member.name === name)) return true;
  return false;
}

export function lowerBounds(lx: Lowerer, bounds: readonly GenericBound[], target: BoundTarget): void {
  const { filter } = target;
  for (const bound of bounds) {
    if (typeof filter === "object" && !mayDefine(lx.tcx, traitOfBound(lx.tcx, bound), filter)) continue;
    if (bound.kind === "trait") {
      lowerTraitBound(lx, bound, traitOfBound(lx.tcx, bound) ?? stopAtUnresolvedTrait(), target);
    } else if (bound.kind === "outlives") {
      const predicate = closeBinder(mkTypeOutlives(target.ty, lx.lowerLifetime(bound.lifetime)), target.vars);
      target.clauses.push({ predicate, span: bound.lifetime.span });
    }
  }
}

/** Adds `ty: Sized` in front, unless the bounds say anything of its size themselves. */
export function addImplicitSized(
  lx: Lowerer,
  ty: Ty,
  bounds: readonly GenericBound[],
  span: Span,
  clauses: Clause[],
): void {
  const { tcx } = lx;
  const sized = tcx.langItem("sized");
  if (bounds.length > 0) {
    const relaxed = bounds.filter((bound) => bound.kind === "trait" && bound.polarity === "maybe");
    for (const [trait, repeats] of groupByTrait(tcx, relaxed)) {
      if (repeats.length > 1) lx.report(duplicateRelaxedBounds(trait, repeats));
    }
    const speaksOfSize = (bound: GenericBound): boolean =>
      traitOfBound(tcx, bound)?.flags.langItem?.endsWith("sized") ?? false;
    if (bounds.some(speaksOfSize)) return;
  }
  clauses.unshift({ predicate: mkTraitPredicate(sized, [ty]), span });
}

function groupByTrait(tcx: Tcx, bounds: readonly GenericBound[]): Map<Def, Span[]> {
  const groups = new Map<Def, Span[]>();
  for (const bound of bounds) {
    const trait = traitOfBound(tcx, bound);
    if (trait !== undefined) groups.set(trait, [...(groups.get(trait) ?? []), bound.span]);
  }
  return groups;
}

/** The arguments of a trait that is not a bound: that of an impl, or of `<T as Trait>::Name`. */
export function lowerTraitRef(
  lx: Lowerer,
  trait: { readonly def: Def; readonly segment: PathSegment; readonly span: Span; readonly selfTy: Ty },
  isImpl: boolean,
): GenericArgs {
  reportFnSugarMisuse(lx, trait.span, trait.def, trait.segment, isImpl);
  return lowerPlainArgs(lx, { ...trait, mode: "explicit" });
}

/** `inDyn` is set for a bound of a `dyn` type, which may not constrain an item twice. */
export function lowerTraitBound(
  lx: Lowerer,
  bound: TraitBound,
  def: Def,
  target: BoundTarget,
  inDyn?: { readonly mode: PathMode },
): ArgCount {
  const { tcx } = lx;
  const { path, span, polarity } = bound;
  const segment = lastSegment(path);
  const isSized = def.flags.langItem === "sized";
  if (polarity === "maybe" && !isSized) lx.report(relaxedNonDefault(span));
  if (path.segments.length > 1) lx.prohibitGenerics(path.segments.slice(0, -1));
  reportFnSugarMisuse(lx, span, def, segment, false);
  const mode = inDyn?.mode ?? "explicit";
  const { args, count } = lowerPathArgs(lx, { def, segment, span: path.span, mode, selfTy: target.ty });
  if (polarity === "maybe") return count;

  const sugarVars = segment.args?.kind === "parenthesized" ? varsOfBinder(tcx, segment.args, NONE) : NONE;
  const vars = [...target.vars, ...varsOfBinder(tcx, bound, bound.binder), ...sugarVars];
  const traitRef = mkTraitPredicate(def, args, NONE, polarity === "negative");
  const clause = { predicate: closeBinder(traitRef, vars), span };
  if (isSized) target.clauses.unshift(clause);
  else target.clauses.push(clause);
  if (segment.args === undefined || polarity === "negative") return count;

  const written = writtenArgs(tcx, segment, def);
  // Which lifetime `Trait<'a, Item = dyn Other>` should default to is undecided, so it has to be written.
  const objectDefault = lifetimeArgCount(written) > 0 && !written.isSugar ? undefined : STATIC;
  const seen = inDyn && new Map<Def, Span>();
  for (const constraint of written.constraints) {
    lx.withObjectDefault(objectDefault, () => lowerConstraint(lx, constraint, traitRef, { ...target, vars }, seen));
  }
  return count;
}

function lowerConstraint(
  lx: Lowerer,
  constraint: Constraint,
  traitRef: TraitPredicate,
  target: BoundTarget,
  seen: Map<Def, Span> | undefined,
): void {
  const { tcx } = lx;
  const { ident, span } = constraint;
  const kind = constraint.kind === "equality" && constraint.term.node === "anonConst" ? "assocConst" : "assocTy";
  const own = memberNamed(tcx, traitRef.def, ident.name, kind);
  const search: AssocSearch = { name: ident, kind, span, subject: { kind: "trait", def: traitRef.def }, constraint };
  const found = own ? { bound: traitRef, item: own } : findSingleBound(lx, [...supertraits(tcx, traitRef)], search);
  if (found === undefined) return;
  const { item } = found;
  if (ident.span !== span) checkAssocItemUse(lx, item, span, constraint);
  const previous = seen?.get(item);
  if (previous === undefined) seen?.set(item, span);
  else lx.report(duplicateConstraint(tcx, span, previous, item));

  const { term: bound, vars } = openBinder(found.bound, item, target.vars);
  const args = lowerPlainArgs(lx, { def: item, segment: constraint, span, mode: "explicit", parentArgs: bound.args });
  if (constraint.kind === "bound") {
    if (target.filter === "all") lowerBounds(lx, constraint.bounds, { ...target, ty: mkProjection(item, args), vars });
    return;
  }
  // An equality on a constant is behind a gate that is not modelled, and so has been reported.
  if (constraint.term.node === "anonConst") return;
  const ty = lx.lowerTy(constraint.term);
  for (const { variable } of unconstrainedVars(vars, args, ty))
    lx.report(unconstrainedInBinding(span, ident.name, variable));
  if (typeof target.filter === "object") return;
  const predicate = closeBinder(mkProjects(item, args, ty), vars);
  target.clauses.push({ predicate, span });
}
