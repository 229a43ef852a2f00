/** The ways in which a trait goal may be proved, and what choosing one comes to. */
import type { Def } from "../../resolve/def.js";
import type { GenericArgs, TraitPredicate } from "../../types/terms.js";
import type { Obligation, SelectionError } from "../obligation.js";

/** A candidate mentions no inference variables, so it can be remembered for every goal of the same outline. */
export type Candidate =
  | { readonly kind: "impl"; readonly impl: Def }
  | { readonly kind: "whereClause"; readonly clause: TraitPredicate }
  /** The bound at `index` among the self type's `aliasBounds`. */
  | { readonly kind: "aliasBound"; readonly index: number; readonly isOwn: boolean }
  /** The supertrait at `index` of a `dyn` type's principal trait. */
  | { readonly kind: "object" | "upcast"; readonly index: number }
  /** `trivial` has no conditions; `structural` asks the same trait of the type's parts. */
  | {
      readonly kind:
        | "trivial"
        | "sized"
        | "structural"
        | "auto"
        | "callable"
        | "asyncCallable"
        | "unsize"
        | "traitAlias";
    };

export type ImplSource =
  | { readonly kind: "impl"; readonly impl: Def; readonly args: GenericArgs }
  /** A where-clause, or a bound of an associated or opaque type. */
  | { readonly kind: "param" }
  | { readonly kind: "object" | "upcast" | "builtin" };

export interface Selected {
  readonly kind: "selected";
  readonly source: ImplSource;
  readonly nested: Obligation[];
}

export interface Ambiguous {
  readonly kind: "ambiguous";
}

export interface Rejected {
  readonly kind: "error";
  readonly error: SelectionError;
}

export type Selection = Selected | Ambiguous | Rejected;
export type Choice = Candidate | Ambiguous | Rejected;

export const AMBIGUOUS_CHOICE: Ambiguous = { kind: "ambiguous" };
export const UNIMPLEMENTED: Rejected = { kind: "error", error: { kind: "unimplemented" } };

export class CandidateSet {
  readonly list: Candidate[] = [];
  /** Whether more may apply once variables are known. */
  isAmbiguous = false;
}
