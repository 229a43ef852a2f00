/** Walks that visit a shared subterm once. `(T, T)` nested a hundred deep is a hundred terms, but 2^100 paths. */
import { foldParts } from "../types/fold.js";
import { Has } from "../types/intern.js";
import type { Term, TermOf } from "../types/terms.js";

/** Below this height a term has too few paths for a memo to pay. */
export const TALL = 8;

/** Rewrites each subterm without parts that has one of `flags`. The rewrite must not depend on binders. */
export function mapLeaves<T extends Term>(term: T, flags: number, rewrite: (leaf: Term) => Term): T {
  const memo = term.height > TALL ? new Map<Term, Term>() : undefined;
  const visit = (each: Term): Term => {
    if (!(each.flags & flags)) return each;
    if (each.parts.length === 0) return rewrite(each);
    const mapped = memo?.get(each) ?? foldParts(each, visit);
    memo?.set(each, mapped);
    return mapped;
  };
  return visit(term) as T;
}

/** The type and const variables in the terms, perhaps with repeats. */
export function variablesIn(terms: readonly Term[]): TermOf<"infer" | "constVar">[] {
  const found: TermOf<"infer" | "constVar">[] = [];
  const note = (leaf: Term): Term => {
    if (leaf.kind === "infer" || leaf.kind === "constVar") found.push(leaf);
    return leaf;
  };
  for (const term of terms) mapLeaves(term, Has.infer, note);
  return found;
}
