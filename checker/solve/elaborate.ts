/** What a bound implies without being asked: its supertraits, and the parts of an outlives bound. */
import { decline } from "../diagnostics/stop.js";
import type { Def } from "../resolve/def.js";
import type { Span } from "../source/span.js";
import { anonymizeBinders } from "../types/binders.js";
import { type Folder, foldAll, foldParts, shiftIn, subst, substAll } from "../types/fold.js";
import { selfTyOf } from "../types/generics.js";
import { Has } from "../types/intern.js";
import { mkBoundRegion, SELF_PARAM } from "../types/make.js";
import { mkProjects, mkRegionOutlives, mkTypeOutlives, withVars } from "../types/predicates.js";
import type { Clause } from "../types/signatures.js";
import { query, type Tcx } from "../types/tcx.js";
import type { Applied, Predicate, ProjectionPredicate, Term, TraitPredicate } from "../types/terms.js";
import { withCode } from "./cause.js";
import type { Obligation } from "./obligation.js";
import { outlivesComponents } from "./regions/components.js";

/** A bound that a trait declares, said of `traitRef`. The two binders become one, the trait reference's first. */
export function instantiateSupertrait(declared: Predicate, traitRef: TraitPredicate): Predicate {
  const outerCount = traitRef.vars.length;
  if (outerCount === 0) return subst(declared, traitRef.args);
  const folder: Folder = (term, depth) => {
    if (term.kind === "param" || term.kind === "early" || term.kind === "constParam")
      return shiftIn(traitRef.args[term.index], depth);
    if (term.kind === "bound" && term.depth === depth)
      return mkBoundRegion(depth, term.index + outerCount, term.variable);
    return term.flags & (Has.param | Has.earlyRegion | Has.boundRegion) ? foldParts(term, folder, depth) : term;
  };
  return withVars(declared, [...traitRef.vars, ...declared.vars], foldAll(declared.parts, folder)) as Predicate;
}

function impliedBy(tcx: Tcx, predicate: Predicate, onlySelf: boolean): readonly Predicate[] {
  if (predicate.kind === "trait") {
    if (predicate.isNegative) return [];
    const declared = onlySelf ? tcx.superClausesOf(predicate.def) : tcx.impliedClausesOf(predicate.def);
    return declared.map((clause) => instantiateSupertrait(clause.predicate, predicate));
  }
  if (predicate.kind !== "typeOutlives" || predicate.region.kind === "bound") return [];
  const { region, vars } = predicate;
  return outlivesComponents(predicate.ty).flatMap((component): Predicate[] => {
    if (component.kind === "region") return [mkRegionOutlives(component.region, region, vars)];
    return component.kind === "param" || component.kind === "alias" ? [mkTypeOutlives(component.ty, region, vars)] : [];
  });
}

/** Supertraits that grow without end are a cycle, which is reported where they are declared. */
const MAX_IMPLIED_HEIGHT = 64;

/** Two generic supertraits at each level double the bounds that a trait implies, where real traits imply some dozens. */
const MAX_IMPLIED = 50_000;

/** In rustc's order, which is that of a stack: the last given comes out first. */
function closeOver<T extends { readonly predicate: Predicate }>(
  tcx: Tcx,
  roots: readonly T[],
  onlySelf: boolean,
  derive: (source: T, implied: Predicate, index: number) => T,
): T[] {
  const seen = new Set<Predicate>();
  const isNew = (predicate: Predicate): boolean => seen.size < seen.add(anonymizeBinders(predicate)).size;
  const stack = roots.filter(({ predicate }) => isNew(predicate));
  const found: T[] = [];
  for (let source = stack.pop(); source !== undefined; source = stack.pop()) {
    if (found.push(source) > MAX_IMPLIED + roots.length)
      decline(undefined, `bounds that imply more than ${MAX_IMPLIED.toLocaleString("en")} others`);
    const maxHeight = Math.max(source.predicate.height, MAX_IMPLIED_HEIGHT);
    for (const [index, implied] of impliedBy(tcx, source.predicate, onlySelf).entries())
      if (implied.height <= maxHeight && isNew(implied)) stack.push(derive(source, implied, index));
  }
  return found;
}

/** Each implied clause keeps the span of the one that implies it. */
export function elaborateClauses(tcx: Tcx, clauses: readonly Clause[], onlySelf = false): Clause[] {
  return closeOver(tcx, clauses, onlySelf, ({ span }, predicate) => ({ predicate, span }));
}

export function elaborate(tcx: Tcx, predicates: readonly Predicate[], onlySelf = false): Predicate[] {
  const roots = predicates.map((predicate) => ({ predicate }));
  return closeOver(tcx, roots, onlySelf, (_source, predicate) => ({ predicate })).map(({ predicate }) => predicate);
}

export function elaborateObligations(tcx: Tcx, obligations: readonly Obligation[]): Obligation[] {
  return closeOver(tcx, obligations, false, (source, predicate, clauseIndex) => {
    const { cause, predicate: parentTrait } = source;
    if (parentTrait.kind !== "trait") return { ...source, predicate };
    const impl = parentTrait.def;
    const { span } = tcx.impliedClausesOf(impl)[clauseIndex];
    const code = { kind: "implDerived", parentTrait, parent: cause.code, impl, clauseIndex, span } as const;
    return { ...source, predicate, cause: withCode(cause, code) };
  });
}

/** The trait reference itself, and those of all its supertraits. */
export function supertraits(tcx: Tcx, traitRef: TraitPredicate): TraitPredicate[] {
  return elaborate(tcx, [traitRef], true).filter((predicate) => predicate.kind === "trait");
}

/** The trait itself, and all its supertraits. */
export const supertraitDefs: (tcx: Tcx, trait: Def) => readonly Def[] = query((tcx, trait: Def) => {
  const seen = new Set([trait]);
  const found: Def[] = [];
  const stack = [trait];
  for (let def = stack.pop(); def !== undefined; def = stack.pop()) {
    found.push(def);
    for (const { predicate } of tcx.superClausesOf(def)) {
      if (predicate.kind !== "trait" || seen.has(predicate.def) || selfTyOf(predicate) !== SELF_PARAM) continue;
      seen.add(predicate.def);
      stack.push(predicate.def);
    }
  }
  return found;
});

export interface ExpandedBound<P extends Predicate> {
  readonly predicate: P;
  /** The bound as written, then the bound within each alias on the way to this one. */
  readonly spans: readonly Span[];
}

/** Replaces each trait alias by what it stands for. Supertraits are left alone. */
export function expandTraitAliases(
  tcx: Tcx,
  clauses: readonly Clause[],
): { traits: ExpandedBound<TraitPredicate>[]; projections: ExpandedBound<Predicate & { kind: "projects" }>[] } {
  const expanded: ReturnType<typeof expandTraitAliases> = { traits: [], projections: [] };
  const queue = clauses.map(({ predicate, span }) => ({ predicate, spans: [span], aliases: [] as Def[] }));
  for (let next = queue.shift(); next !== undefined; next = queue.shift()) {
    const { predicate, spans, aliases } = next;
    if (predicate.kind === "projects") expanded.projections.push({ predicate, spans });
    if (predicate.kind !== "trait" || aliases.includes(predicate.def)) continue;
    if (predicate.def.kind !== "traitAlias") expanded.traits.push({ predicate, spans });
    else
      queue.push(
        ...tcx.superClausesOf(predicate.def).map((clause) => ({
          predicate: instantiateSupertrait(clause.predicate, predicate),
          spans: [...spans, clause.span],
          aliases: [...aliases, predicate.def],
        })),
      );
  }
  return expanded;
}

const elaboratedBoundsOf = query((tcx, def: Def) => {
  const declared = tcx.itemBoundsOf(def).map(({ predicate }) => predicate);
  return withEqualitiesOfFinal(tcx, elaborate(tcx, declared));
});

/** A bound on a final type is one on its definition, and so on the projections within that. */
export function withEqualitiesOfFinal(tcx: Tcx, bounds: readonly Predicate[]): readonly Predicate[] {
  const implied = bounds.flatMap((bound) => (bound.kind === "projects" ? equalitiesOfFinal(tcx, bound) : []));
  return implied.length === 0 ? bounds : [...bounds, ...implied];
}

function equalitiesOfFinal(tcx: Tcx, clause: ProjectionPredicate, expanding: readonly Def[] = []): Predicate[] {
  if (!clause.def.flags.normalizesToDefault || expanding.includes(clause.def)) return [];
  const equate = (definition: Term, value: Term): Predicate[] => {
    if (definition.kind === "projection" && value.sort === "ty") {
      const equality = mkProjects(definition.def, definition.args, value, clause.vars);
      return definition === value ? [] : [equality, ...equalitiesOfFinal(tcx, equality, [...expanding, clause.def])];
    }
    if (definition.shape !== value.shape || definition.shape.isBinder || definition.parts.length !== value.parts.length)
      return [];
    return definition.parts.flatMap((part, index) => equate(part, value.parts[index]));
  };
  return equate(tcx.typeOf(clause.def, clause.args), clause.ty);
}

/** All that is known of an associated or opaque type from its declaration. */
export function itemBounds(tcx: Tcx, { def, args }: Applied): readonly Predicate[] {
  return substAll(elaboratedBoundsOf(tcx, def), args);
}
