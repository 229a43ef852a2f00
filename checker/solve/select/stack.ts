/**
 * The goals being evaluated, and the results that rest on them.
 *
 * A result found inside a cycle assumed that the cycle's head holds. It stays provisional until the head is done, and
 * is dropped if the head fails; without it, mutually recursive types would take exponential time.
 */

import type { Def } from "../../resolve/def.js";
import { eraseRegions } from "../../types/fold.js";
import type { Predicate, TraitPredicate } from "../../types/terms.js";
import type { TraitObligation } from "../obligation.js";
import { outlineOf } from "./cache.js";
import type { Evaluation } from "./evaluation.js";

interface Provisional {
  /** The visit number of the goal that it belongs to. */
  readonly visit: number;
  readonly reachedDepth: number;
  readonly result: Evaluation;
}

class Search {
  visits = 0;
  provisional: Map<Predicate, Provisional> | undefined;
}

export class Frame {
  readonly outline: TraitPredicate;
  readonly depth: number;
  readonly #search: Search;
  readonly #visit: number;
  /** The depth of the shallowest goal that this one's result assumes. */
  #reachedDepth: number;

  constructor(
    readonly obligation: TraitObligation,
    readonly parent: Frame | undefined,
  ) {
    this.outline = outlineOf(obligation.predicate);
    this.depth = (parent?.depth ?? 0) + 1;
    this.#reachedDepth = this.depth;
    this.#search = parent === undefined ? new Search() : parent.#search;
    this.#visit = this.#search.visits++;
  }

  /** Whether it is the same goal as one further up. As in rustc, one that has other variables is not. */
  repeats({ outline, obligation }: Frame): boolean {
    if (outline !== this.outline || obligation.env !== this.obligation.env) return false;
    return eraseRegions(obligation.predicate) === eraseRegions(this.obligation.predicate);
  }

  /** Notes that this goal, and those up to the one at `depth`, assume that one. */
  dependOn(depth: number): void {
    for (let frame: Frame | undefined = this; frame !== undefined && frame.depth > depth; frame = frame.parent)
      frame.#reachedDepth = Math.min(frame.#reachedDepth, depth);
  }

  provisionalResult(): Evaluation | undefined {
    const known = this.#search.provisional?.get(this.outline);
    if (known !== undefined) this.dependOn(known.reachedDepth);
    return known?.result;
  }

  /** Ends the goal, and tells whether its result is final. */
  finish(result: Evaluation, holds: boolean): boolean {
    const search = this.#search;
    const isFinal = this.#reachedDepth >= this.depth;
    if (search.provisional !== undefined && (isFinal || !holds))
      for (const [key, { visit }] of search.provisional) if (visit >= this.#visit) search.provisional.delete(key);
    if (!isFinal) {
      search.provisional ??= new Map();
      search.provisional.set(this.outline, { visit: this.#visit, reachedDepth: this.#reachedDepth, result });
    }
    return isFinal;
  }
}

/** Whether a goal of this trait may assume itself. */
export function isCoinductive({ flags }: Def): boolean {
  return flags.isAuto === true || flags.internal?.rustc_coinductive !== undefined;
}
