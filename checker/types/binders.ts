/** Opening and closing `for<'a>` binders. */
import type { Def } from "../resolve/def.js";
import { TransientTable } from "../source/transient.js";
import { type Folder, foldAll, foldBottomUp, foldParts, shiftIn } from "./fold.js";
import { Has } from "./intern.js";
import { ANONYMOUS_VAR, ERASED, mkBoundRegion, mkFnPtr, mkLateRegion, NONE } from "./make.js";
import { withVars } from "./predicates.js";
import type { BoundVar, DynBound, FnPtrTy, Predicate, Region, Term, Ty } from "./terms.js";

export type BinderTerm = FnPtrTy | Predicate | DynBound;

function rebind<T extends BinderTerm>(binder: T, parts: readonly Term[], vars: readonly BoundVar[]): T {
  if (binder.kind === "fnPtr") return mkFnPtr(parts.slice(0, -1) as Ty[], parts.at(-1) as Ty, vars, binder) as T;
  return withVars(binder, vars, parts) as T;
}

/** Whether any of the binder's own variables is used. */
export function usesBoundVars(binder: BinderTerm): boolean {
  return binder.parts.some((part) => part.escapes > 0);
}

/** Replaces the binder's variables, asking for each once, on its first use. The result binds nothing. */
export function instantiateBinder<T extends BinderTerm>(
  binder: T,
  regionFor: (variable: BoundVar, index: number) => Region,
): T {
  if (binder.vars.length === 0 && !usesBoundVars(binder)) return binder;
  const regions: Region[] = [];
  const folder: Folder = (term, depth) => {
    if (term.escapes <= depth) return term;
    if (term.kind !== "bound") return foldParts(term, folder, depth);
    if (term.depth !== depth) return term;
    regions[term.index] ??= regionFor(term.variable, term.index);
    return shiftIn(regions[term.index], depth);
  };
  return rebind(binder, foldAll(binder.parts, folder), NONE);
}

/** A function's signature as its own body sees it. */
export function liberate<T extends BinderTerm>(binder: T, scope: Def): T {
  const known = liberated.get(binder);
  if (known?.scope === scope) return known.term as T;
  const term = instantiateBinder(binder, (variable, index) => mkLateRegion(scope, index, variable));
  if (term !== binder) liberated.set(binder, { scope, term });
  return term;
}

/** Each of a function's several checks asks for its signature. */
const liberated = new TransientTable<BinderTerm, { readonly scope: Def; readonly term: BinderTerm }>();

export function instantiateWithErased<T extends BinderTerm>(binder: T): T {
  return instantiateBinder(binder, () => ERASED);
}

/** The inverse of {@link instantiateBinder}: binds the free `regions` as `vars`, after those that it binds already. */
export function bindRegions<T extends BinderTerm>(binder: T, regions: readonly Region[], vars: readonly BoundVar[]): T {
  if (vars.length === 0) return binder;
  const bound = foldBottomUp(binder, Has.freeRegion, (term, depth) => {
    const index = term.sort === "region" ? regions.indexOf(term) : -1;
    return index === -1 ? term : mkBoundRegion(depth - 1, binder.vars.length + index, vars[index]);
  });
  return rebind(bound, bound.parts, [...binder.vars, ...vars]);
}

/** Drops the names of bound lifetimes and numbers them by first use, so that `===` ignores both. */
export function anonymizeBinders<T extends Term>(term: T): T {
  return foldBottomUp(term, Has.boundRegion, (each) => {
    if (!("vars" in each) || each.vars.length === 0) return each;
    const vars: BoundVar[] = [];
    const renamed = instantiateBinder(each, () => mkBoundRegion(0, vars.push(ANONYMOUS_VAR) - 1, ANONYMOUS_VAR));
    return rebind(renamed, renamed.parts, vars);
  });
}
