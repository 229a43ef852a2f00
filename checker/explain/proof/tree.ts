/** A proof as plain data, which is also what `traitcheck why --format json` prints. */

/** `cycle` is a goal met again while proving itself, where that proves nothing. */
export type ProofVerdict = "holds" | "fails" | "ambiguous" | "cycle" | "overflow";

export interface ProofPosition {
  /** A file of the standard library is named from its crate on, as in `alloc/src/vec/mod.rs`. */
  readonly file: string;
  /** Both count from 1. The library's positions have no column. */
  readonly line: number;
  readonly column?: number;
}

export interface ProofGoal {
  readonly goal: string;
  readonly verdict: ProofVerdict;
  /** Why the goal ends here, where it has no candidates to show. */
  readonly reason?: string;
  /** The one that proves the goal, or else every one that was tried. */
  readonly candidates: readonly ProofCandidate[];
}

export interface ProofCandidate {
  readonly kind: "impl" | "where-clause" | "bound" | "built-in" | "projection";
  readonly description: string;
  readonly position?: ProofPosition;
  readonly verdict: ProofVerdict;
  /** Why it was ruled out before its conditions were looked at. */
  readonly reason?: string;
  /** Without those that hold for any type of their kind, as `u8: Sized` does. */
  readonly conditions: readonly ProofGoal[];
}

/** The reason given for a goal of an auto trait that is met again on its own way down. */
export const ASSUMED = "assumed while proving itself";
