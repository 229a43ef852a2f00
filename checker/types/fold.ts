/** Rewriting and searching terms. */

import { bug } from "../source/assert.js";
import { Has, intern } from "./intern.js";
import { ERASED, FLOATS, INTS, mkBoundRegion } from "./make.js";
import type { GenericArgs, Region, Term, TermOf } from "./terms.js";

/** Rewrites a term into one of the same sort. `depth` counts the binders entered. */
export type Folder = (term: Term, depth: number) => Term;

/** Folds each term, and gives the same array back if none changed. */
export function foldAll<T extends Term>(terms: readonly T[], folder: Folder, depth = 0): readonly T[] {
  let changed: T[] | undefined;
  for (let index = 0; index < terms.length; index++) {
    const folded = folder(terms[index], depth) as T;
    if (folded !== terms[index]) {
      changed ??= terms.slice();
      changed[index] = folded;
    }
  }
  return changed ?? terms;
}

/** A term this large probably repeats itself: `(T, T)` nested a hundred deep is a hundred terms, but 2^100 paths. */
const LARGE = 4096;
const foldedLarge = new WeakMap<Folder, Map<string, Term>>();

/** Folds the direct parts of a term. A folder calls this to go deeper. A large term is folded once, however often it occurs. */
export function foldParts<T extends Term>(term: T, folder: Folder, depth = 0): T {
  if (term.size < LARGE) return refold(term, folder, depth);
  const known = foldedLarge.get(folder) ?? new Map<string, Term>();
  foldedLarge.set(folder, known);
  const key = `${term.id} ${depth}`;
  const folded = (known.get(key) as T | undefined) ?? refold(term, folder, depth);
  known.set(key, folded);
  return folded;
}

function refold<T extends Term>(term: T, folder: Folder, depth: number): T {
  const parts = foldAll(term.parts, folder, term.shape.isBinder ? depth + 1 : depth);
  return parts === term.parts ? term : intern(term.shape, parts);
}

/** Rewrites, from the leaves up, every subterm that has one of `flags`. */
export function foldBottomUp<T extends Term>(term: T, flags: number, rewrite: Folder): T {
  const folder: Folder = (each, depth) => (each.flags & flags ? rewrite(foldParts(each, folder, depth), depth) : each);
  return folder(term, 0) as T;
}

const ANY_REGION = Has.freeRegion | Has.boundRegion | Has.erasedRegion;

/** Rewrites each lifetime that is not bound within the term. */
export function foldFreeRegions<T extends Term>(term: T, rewrite: (region: Region, depth: number) => Region): T {
  return foldBottomUp(term, ANY_REGION, (each, depth) =>
    each.sort !== "region" || (each.kind === "bound" && each.depth < depth) ? each : rewrite(each, depth),
  );
}

export function eraseRegions<T extends Term>(term: T): T {
  return term.flags & Has.freeRegion ? foldBottomUp(term, Has.freeRegion, eraseRegion) : term;
}

const eraseRegion: Folder = (term) => (term.sort === "region" ? ERASED : term);

/** Adjusts a term's escaping lifetimes for a move under `amount` more binders. */
export function shiftIn<T extends Term>(term: T, amount: number): T {
  if (term.escapes === 0 || amount === 0) return term;
  const folder: Folder = (each, depth) => {
    if (each.escapes <= depth) return each;
    return each.kind === "bound"
      ? mkBoundRegion(each.depth + amount, each.index, each.variable)
      : foldParts(each, folder, depth);
  };
  return folder(term, 0) as T;
}

const PARAMS = Has.param | Has.earlyRegion;

function substituter(args: GenericArgs): Folder {
  const folder: Folder = (term, depth) =>
    term.size < LARGE || !(term.flags & PARAMS) ? substSmall(term, args, depth) : foldParts(term, folder, depth);
  return folder;
}

/** The commonest fold of all, so it goes without a folder. */
function substSmall(term: Term, args: GenericArgs, depth: number): Term {
  if (!(term.flags & PARAMS)) return term;
  const { parts, shape } = term;
  if (parts.length === 0) {
    const { index, sort, name } = term as TermOf<"param" | "early" | "constParam">;
    const arg = args[index];
    if (arg?.sort !== sort) bug(`no ${sort} argument for \`${name}\` at position ${index}`);
    return shiftIn(arg, depth);
  }
  const inner = shape.isBinder ? depth + 1 : depth;
  const changed = parts.slice();
  for (let index = 0; index < parts.length; index++) changed[index] = substSmall(parts[index], args, inner);
  return intern(shape, changed);
}

/** A parameter or a variable may become any term of its sort, while every other kind of term stays that kind. */
export type Folded<T extends Term> = T["kind"] extends
  | "param"
  | "early"
  | "constParam"
  | "infer"
  | "constVar"
  | "regionVar"
  ? Extract<Term, { readonly sort: T["sort"] }>
  : T;

/** Replaces generic parameters by their arguments: rustc's `EarlyBinder::instantiate`. */
export function subst<T extends Term>(term: T, args: GenericArgs): Folded<T> {
  return (term.size < LARGE ? substSmall(term, args, 0) : substituter(args)(term, 0)) as Folded<T>;
}

export function substAll<T extends Term>(terms: readonly T[], args: GenericArgs): readonly T[] {
  return foldAll(terms, substituter(args));
}

export function flagsOfAll(terms: readonly Term[]): number {
  let flags = 0;
  for (const term of terms) flags |= term.flags;
  return flags;
}

/** The first subterm that passes `test`, in pre-order and counting the term itself. A shared subterm is tried once. */
export function findSubterm(term: Term, test: (subterm: Term) => boolean): Term | undefined {
  const seen = new Set<Term>();
  const stack = [term];
  for (let each = stack.pop(); each !== undefined; each = stack.pop()) {
    if (seen.has(each)) continue;
    seen.add(each);
    if (test(each)) return each;
    for (let index = each.parts.length - 1; index >= 0; index--) stack.push(each.parts[index]);
  }
  return undefined;
}

/** The term and its distinct subterms, in pre-order. */
export function subterms(term: Term): Term[] {
  const all: Term[] = [];
  findSubterm(term, (each) => all.push(each) < 0);
  return all;
}

export function mentions(term: Term, subterm: Term): boolean {
  return (term.flags & subterm.flags) === subterm.flags && findSubterm(term, (each) => each === subterm) !== undefined;
}

/** Puts `i32` and `f64` for the number variables, as fallback would. */
export function withDefaultNumbers<T extends Term>(term: T): T {
  return foldBottomUp(term, Has.infer, (each) => {
    if (each.kind !== "infer" || each.flavor === "general") return each;
    return each.flavor === "int" ? INTS.i32 : FLOATS.f64;
  });
}
