/** Lowering `dyn` types: one principal trait, a value for each of its associated types, auto traits and a lifetime. */

import { dynIncompatibleError } from "../explain/index.js";
import type { Def } from "../resolve/def.js";
import {
  type DynViolation,
  dynViolations,
  elaborateClauses,
  expandTraitAliases,
  objectRegionBounds,
  requiresSizedSelf,
  selfArgumentSpans,
  supertraitDefs,
} from "../solve/index.js";
import type { Span } from "../source/span.js";
import type { GenericBound, Node, Path, TraitBound } from "../syntax/ast.js";
import { anonymizeBinders } from "../types/binders.js";
import { mentions } from "../types/fold.js";
import { hasError } from "../types/inspect.js";
import { ERROR_REGION, ERROR_TY, errorArgFor, mkDyn, mkInfer, NONE, STATIC } from "../types/make.js";
import { mkDynAuto, mkDynProjection, mkDynTrait, mkTraitPredicate } from "../types/predicates.js";
import type { Clause } from "../types/signatures.js";
import { parentOf, query, type Tcx } from "../types/tcx.js";
import type { DynBound, Predicate, ProjectionPredicate, Region, TraitPredicate, Ty } from "../types/terms.js";
import type { PathMode } from "./arguments.js";
import { lowerTraitBound, stopAtUnresolvedTrait } from "./bounds.js";
import { reportBareTrait } from "./errors/bare-trait.js";
import {
  ambiguousObjectLifetime,
  bindingMentionsSelf,
  conflictingBindings,
  missingSelfDefaults,
  noTraitInDyn,
  severalPrincipals,
  uselessBinding,
} from "./errors/dyn.js";
import { missingAssocTypes } from "./errors/missing-assoc-types.js";
import { impliedByUnconstrained } from "./errors/signature.js";
import { unconstrainedVars } from "./fn-sig.js";
import { openBinder } from "./lifetimes.js";
import type { Lowerer } from "./lowerer.js";
import { traitOfBound, traitOfPath } from "./syntax-of.js";

/** Stands for `Self` until the bounds are complete and it can be left out. */
const DUMMY_SELF: Ty = mkInfer("fresh", 0);

export interface DynSyntax {
  readonly node: Node;
  readonly span: Span;
  readonly bounds: readonly GenericBound[];
  readonly hasDyn: boolean;
  /** Set where the one bound was made of a path that names a trait, or that begins with one. */
  readonly prefix?: { readonly of: Path; readonly mode: PathMode };
}

/** A bound after trait aliases are expanded. `spans` lead from the `dyn` type to where it is written. */
export interface ExpandedTrait {
  readonly predicate: TraitPredicate;
  readonly spans: readonly Span[];
}

interface Binding {
  readonly predicate: ProjectionPredicate;
  readonly span: Span;
}

/** An associated type of the principal trait or one of its supertraits. */
export interface NeededType {
  readonly item: Def;
  readonly traitRef: TraitPredicate;
}

export function lowerDyn(lx: Lowerer, syntax: DynSyntax): Ty {
  const { tcx } = lx;
  const traitBounds = syntax.bounds.filter((bound): bound is TraitBound => bound.kind === "trait");
  const traitOf = (bound: TraitBound): Def | undefined =>
    syntax.prefix === undefined ? traitOfBound(tcx, bound) : leadingTrait(tcx, syntax.prefix.of);
  if (!syntax.hasDyn && reportBareTrait(lx, syntax, traitBounds.map(traitOf))) return ERROR_TY;

  const written: Clause[] = [];
  const target = { ty: DUMMY_SELF, vars: NONE, filter: "self", clauses: written } as const;
  const mode = syntax.prefix?.mode ?? "explicit";
  const named = traitBounds.map((bound) => ({ bound, trait: traitOf(bound) ?? stopAtUnresolvedTrait() }));
  const surplus = named.flatMap(
    ({ bound, trait }) => lowerTraitBound(lx, bound, trait, target, { mode }).surplus,
  ).length;
  const { traits, projections } = expandTraitAliases(tcx, written);
  const bindings = projections.map(({ predicate, spans }) => ({ predicate, span: spans[spans.length - 1] }));
  // Those that are written out come first, then those behind one alias, and so on.
  const principals = traits
    .filter(({ predicate }) => !predicate.def.flags.isAuto)
    .sort((a, b) => a.spans.length - b.spans.length);
  if (traits.length === 0 || principals.length > 1) {
    lx.report(traits.length === 0 ? noTraitInDyn(syntax.span, written) : severalPrincipals(tcx, principals));
    return ERROR_TY;
  }
  const isErroneous = ({ predicate }: { readonly predicate: Predicate }) => hasError(predicate);
  if (principals.some(isErroneous) || reportIncompatible(lx, syntax.node, written)) return ERROR_TY;

  const bounds: DynBound[] = traits.flatMap(({ predicate: { def } }) => (def.flags.isAuto ? [mkDynAuto(def)] : []));
  const principal = principals.at(0);
  if (principal !== undefined) {
    const { found, missing } = matchBindings(lx, syntax, principal, bindings);
    if (missing.length > 0) {
      const span = principal.spans[0];
      if (!reportGenericAssocTypes(lx, span, missing)) {
        lx.report(missingAssocTypes(tcx, { node: syntax.node, span, missing, surplus, bounds: named }));
      }
      return ERROR_TY;
    }
    bounds.push(eraseSelf(lx, principal, traitBounds));
    for (const { def, args, ty, vars } of found) {
      const rest = args.slice(1).map((arg) => (arg.sort === "ty" && mentions(arg, DUMMY_SELF) ? ERROR_TY : arg));
      bounds.push(mkDynProjection(def, rest, mentions(ty, DUMMY_SELF) ? ERROR_TY : ty, vars));
    }
  }
  return mkDyn(bounds, lowerObjectLifetime(lx, syntax, bounds));
}

function leadingTrait(tcx: Tcx, path: Path): Def | undefined {
  const { res } = tcx.resolutions.resOf(path);
  return res.kind === "def" ? res.def : traitOfPath(tcx, path);
}

/** The one reason for a trait not to be dyn compatible that would leave `Self` in the type. */
const selfInSupertraits = query((tcx, trait: Def): readonly DynViolation[] =>
  supertraitDefs(tcx, trait)
    .map(
      (each) =>
        ({ kind: "supertraitSelf", spans: selfArgumentSpans(tcx, tcx.superClausesOf(each), undefined) }) as const,
    )
    .filter(({ spans }) => spans.length > 0),
);

/** A signature leaves the other reasons to well-formedness, as finding them takes the signatures of the trait's items. */
function reportIncompatible(lx: Lowerer, node: Node, written: readonly Clause[]): boolean {
  const { tcx } = lx;
  const violationsOf = lx.host.infcx === undefined ? selfInSupertraits : dynViolations;
  for (const { predicate, span } of written) {
    if (predicate.kind !== "trait") continue;
    const violations = violationsOf(tcx, predicate.def);
    if (violations.length === 0) continue;
    lx.report(dynIncompatibleError(tcx, span, predicate.def, violations, node.node === "ty" ? node : undefined));
    return true;
  }
  return false;
}

/** Asking for the value of a generic associated type would be no help, as the trait is not dyn compatible anyway. */
function reportGenericAssocTypes(lx: Lowerer, span: Span, missing: readonly NeededType[]): boolean {
  const generic = missing.filter(({ item }) => lx.tcx.genericsOf(item).own.length > 0);
  for (const { item, traitRef } of generic) {
    lx.report(
      dynIncompatibleError(lx.tcx, span, traitRef.def, [{ kind: "genericAssocTy", item, span: item.nameSpan }]),
    );
  }
  return generic.length > 0;
}

function keyOf(item: Def, traitRef: TraitPredicate): string {
  return `${item.id} ${anonymizeBinders(traitRef).id}`;
}

function keyOfBinding(tcx: Tcx, predicate: ProjectionPredicate): string {
  const { args } = tcx.traitRefOfItem(predicate);
  return keyOf(predicate.def, mkTraitPredicate(parentOf(predicate.def), args, predicate.vars));
}

/** Pairs each associated type of the principal with its value, which is written here or fixed by a supertrait bound. */
function matchBindings(
  lx: Lowerer,
  syntax: DynSyntax,
  principal: ExpandedTrait,
  written: readonly Binding[],
): { found: ProjectionPredicate[]; missing: NeededType[] } {
  const { tcx } = lx;
  const bindings = new Map<string, Binding>();
  for (const binding of written) {
    const { predicate } = binding;
    if (mentions(predicate.ty, DUMMY_SELF)) lx.report(bindingMentionsSelf(syntax.span, binding.span));
    const key = keyOfBinding(tcx, predicate);
    const earlier = bindings.get(key);
    if (earlier !== undefined && anonymizeBinders(earlier.predicate) !== anonymizeBinders(predicate)) {
      lx.report(conflictingBindings(tcx, syntax.span, [earlier, binding]));
    }
    bindings.set(key, binding);
  }
  const needed = new Map<string, NeededType>();
  const root = { predicate: principal.predicate, span: principal.spans[0] };
  for (const { predicate, span } of elaborateClauses(tcx, [root], true)) {
    if (predicate.kind === "trait") {
      for (const item of predicate.def.members) {
        if (item.kind === "assocTy") needed.set(keyOf(item, predicate), { item, traitRef: predicate });
      }
    } else if (predicate.kind === "projects") {
      const key = keyOfBinding(tcx, predicate);
      if (!mentions(predicate.ty, DUMMY_SELF) && !bindings.has(key)) bindings.set(key, { predicate, span });
      const { term, vars } = openBinder(predicate, predicate.def, NONE);
      for (const { variable } of unconstrainedVars(vars, term.args, term.ty)) {
        lx.report(
          impliedByUnconstrained(
            root.span,
            spanOfBinding(tcx, principal, predicate.def) ?? span,
            predicate.def.name,
            variable,
          ),
        );
      }
    }
  }
  for (const { predicate, span } of written) {
    if (!requiresSizedSelf(tcx, predicate.def)) continue;
    tcx.sess.lints.report("unused_associated_type_bounds", syntax.node, () => uselessBinding(span));
  }
  const [found, missing]: [ProjectionPredicate[], NeededType[]] = [[], []];
  for (const [key, type] of needed) {
    const binding = bindings.get(key);
    if (binding !== undefined) found.push(binding.predicate);
    else if (!type.item.flags.normalizesToDefault && !requiresSizedSelf(tcx, type.item)) missing.push(type);
  }
  return { found, missing };
}

/** Where a supertrait bound gives `item` its value. */
function spanOfBinding(tcx: Tcx, { predicate }: ExpandedTrait, item: Def): Span | undefined {
  return supertraitDefs(tcx, predicate.def)
    .flatMap((trait) => tcx.superClausesOf(trait))
    .find((clause) => clause.predicate.kind === "projects" && clause.predicate.def === item)?.span;
}

/** A default such as `Rhs = Self` cannot be used, as there is no `Self`. */
function eraseSelf(lx: Lowerer, { predicate, spans }: ExpandedTrait, written: readonly TraitBound[]): DynBound {
  const { def, args, vars } = predicate;
  const params = lx.tcx.genericsOf(def).all.slice(1);
  const needSelf = params.filter(({ index }) => mentions(args[index], DUMMY_SELF));
  if (needSelf.length > 0) lx.report(missingSelfDefaults(spans[0], def, needSelf, written));
  const rest = params.map((param) => (needSelf.includes(param) ? errorArgFor(param) : args[param.index]));
  return mkDynTrait(def, rest, vars);
}

function lowerObjectLifetime(lx: Lowerer, { bounds, span }: DynSyntax, lowered: readonly DynBound[]): Region {
  const { tcx, host } = lx;
  const lifetime = bounds.find((bound) => bound.kind === "outlives")?.lifetime;
  if (lifetime !== undefined && tcx.resolutions.lifetimeOf(lifetime).kind !== "infer")
    return lx.lowerLifetime(lifetime);
  const derived = objectRegionBounds(tcx, lowered);
  if (derived.includes(STATIC)) return STATIC;
  if (derived.some((region) => region !== derived[0])) {
    lx.report(ambiguousObjectLifetime(span));
    return ERROR_REGION;
  }
  const fallback = lifetime === undefined ? lx.objectDefault : undefined;
  return derived.at(0) ?? fallback ?? host.inferRegion(span, { kind: "objectDefault" });
}
