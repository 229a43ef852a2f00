/**
 * Narrows a long list of impls to those whose headers could unify with a term, without looking at each.
 *
 * The list is indexed by the constructor at one place in the headers, such as "the first argument of `Self`". Places
 * are indexed when a query first needs them, and a query takes the place that leaves the fewest.
 */

import { headOf } from "../../types/signatures.js";
import type { Term } from "../../types/terms.js";

/** A list this short is quicker to scan than to index. */
const SHORT_LIST = 12;
/** Headers that agree at this many places are compared one by one. */
const MAX_PLACES = 32;

/** Whether the term may turn out to be any other of its sort. */
export function isWildcard(term: Term, includesParams: boolean): boolean {
  switch (term.kind) {
    case "param":
    case "constParam":
      return includesParams;
    case "infer":
    case "constVar":
    case "projection":
    case "opaque":
    case "unevaluated":
    case "error":
    case "constError":
      return true;
    default:
      return false;
  }
}

/** Equal for any two terms that are no wildcards and could unify. */
function constructorOf(term: Term): unknown {
  if (term.kind === "dynTrait") return term.def;
  return term.sort === "ty" ? headOf(term) : term.kind === "value" ? term.value : undefined;
}

/** The headers by what they have at one place. The lists hold positions in the whole list, in order. */
class Place {
  readonly open: number[] = [];
  readonly byConstructor = new Map<unknown, number[]>();
  readonly #inner: Place[] = [];

  /** `terms` has a wildcard for a header with one further out, and nothing for a header without this place. */
  constructor(readonly terms: readonly (Term | undefined)[]) {
    for (const [position, term] of terms.entries()) {
      if (term === undefined) continue;
      const list = isWildcard(term, true) ? this.open : this.byConstructor.get(constructorOf(term));
      if (list === undefined) this.byConstructor.set(constructorOf(term), [position]);
      else list.push(position);
    }
  }

  part(index: number): Place {
    this.#inner[index] ??= new Place(
      this.terms.map((term) => term && (isWildcard(term, true) ? term : term.parts[index])),
    );
    return this.#inner[index];
  }
}

export class Sieve<T> {
  #root: Place | undefined;

  constructor(
    readonly all: readonly T[],
    readonly headerOf: (item: T) => Term | undefined,
  ) {}

  /** In their order. It errs toward keeping. The headers' parameters stand for anything, and so may those of `term`. */
  like(term: Term, paramsAreOpen: boolean): readonly T[] {
    if (this.all.length <= SHORT_LIST || isWildcard(term, paramsAreOpen)) return this.all;
    this.#root ??= new Place(this.all.map(this.headerOf));
    let fewest: readonly (readonly number[])[] | undefined;
    let count = this.all.length;
    const queue: [Term, Place][] = [[term, this.#root]];
    for (const [each, place] of queue) {
      const same = place.byConstructor.get(constructorOf(each)) ?? [];
      if (place.open.length + same.length < count) {
        fewest = [place.open, same];
        count = place.open.length + same.length;
      }
      if (count <= SHORT_LIST) break;
      for (const [index, part] of each.parts.entries())
        if (queue.length < MAX_PLACES && part.sort !== "region" && !isWildcard(part, paramsAreOpen))
          queue.push([part, place.part(index)]);
    }
    return (
      fewest
        ?.flat()
        .sort((a, b) => a - b)
        .map((position) => this.all[position]) ?? this.all
    );
  }
}
