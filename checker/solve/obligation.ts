/** Goals, what may be assumed in proving them, and the ways in which they fail. */
import type { Def } from "../resolve/def.js";
import type { Const, GenericArg, Predicate, Region, Term, TermOf, TraitPredicate, Ty } from "../types/terms.js";
import { type Cause, withCode } from "./cause.js";

/** The clauses in scope, elaborated. Compared by identity, so take one from `paramEnvOf` where you can. */
export class ParamEnv {
  static readonly EMPTY: ParamEnv = new ParamEnv([]);
  readonly flags: number = 0;
  readonly #byDef = new Map<Def, Predicate[]>();

  constructor(readonly clauses: readonly Predicate[]) {
    for (const clause of clauses) {
      this.flags |= clause.flags;
      if (clause.kind !== "trait" && clause.kind !== "projects") continue;
      const known = this.#byDef.get(clause.def);
      if (known === undefined) this.#byDef.set(clause.def, [clause]);
      else known.push(clause);
    }
  }

  traitClauses(trait: Def): readonly TraitPredicate[] {
    return (this.#byDef.get(trait) ?? NO_CLAUSES) as readonly TraitPredicate[];
  }

  projectionClauses(assocTy: Def): readonly TermOf<"projects">[] {
    return (this.#byDef.get(assocTy) ?? NO_CLAUSES) as readonly TermOf<"projects">[];
  }
}

const NO_CLAUSES: readonly Predicate[] = [];

export interface Obligation<P extends Predicate = Predicate> {
  readonly cause: Cause;
  readonly env: ParamEnv;
  readonly predicate: P;
  /** How many goals lie between this one and the one first asked. */
  readonly depth: number;
}

export type TraitObligation = Obligation<TraitPredicate>;

export function mkObligation<P extends Predicate>(cause: Cause, env: ParamEnv, predicate: P, depth = 0): Obligation<P> {
  return { cause, env, predicate, depth };
}

export function withPredicate<P extends Predicate>(obligation: Obligation, predicate: P): Obligation<P> {
  if (predicate === obligation.predicate) return obligation as Obligation<P>;
  return { cause: obligation.cause, env: obligation.env, predicate, depth: obligation.depth };
}

export function atLeastAsDeep(obligation: Obligation, depth: number): Obligation {
  if (obligation.depth >= depth) return obligation;
  return { cause: obligation.cause, env: obligation.env, predicate: obligation.predicate, depth };
}

/** Where types are related or normalized. The goals that this gives rise to are appended to `obligations`. */
export class At {
  constructor(
    readonly cause: Cause,
    readonly env: ParamEnv,
    readonly obligations: Obligation[] = [],
    readonly depth = 0,
  ) {}

  require(predicate: Predicate, cause: Cause = this.cause): void {
    this.obligations.push({ cause, env: this.env, predicate, depth: this.depth });
  }
}

interface ExpectedFound<T> {
  readonly expected: T;
  readonly found: T;
}

/** Why two terms do not unify: rustc's `TypeError`. */
export type TypeMismatch =
  | { readonly kind: "mismatch" }
  | ({ readonly kind: "sorts" } & ExpectedFound<Ty>)
  | ({ readonly kind: "argumentSorts"; readonly index: number } & ExpectedFound<Ty>)
  | { readonly kind: "mutability" }
  | { readonly kind: "argumentMutability"; readonly index: number }
  | ({ readonly kind: "safety" } & ExpectedFound<boolean>)
  | ({ readonly kind: "abi" } & ExpectedFound<string>)
  | ({ readonly kind: "variadic" } & ExpectedFound<boolean>)
  | { readonly kind: "polarity" }
  | ({ readonly kind: "tupleSize" } & ExpectedFound<number>)
  | ({ readonly kind: "arraySize" } & ExpectedFound<Const>)
  | { readonly kind: "argCount" }
  | ({ readonly kind: "traits" } & ExpectedFound<Def>)
  | ({ readonly kind: "projectionMismatched" } & ExpectedFound<Def>)
  | ({ readonly kind: "existentialMismatch" } & ExpectedFound<TermOf<"dyn">>)
  | ({ readonly kind: "constMismatch" } & ExpectedFound<Const>)
  | { readonly kind: "cyclicTy"; readonly ty: Ty }
  | { readonly kind: "cyclicConst"; readonly value: Const }
  | { readonly kind: "regionsDoesNotOutlive"; readonly longer: Region; readonly shorter: Region }
  | { readonly kind: "regionsInsufficientlyPolymorphic"; readonly placeholder: Region; readonly other: Region }
  | { readonly kind: "regionsPlaceholderMismatch" }
  | { readonly kind: "intrinsicCast" };

export type SelectionError =
  | { readonly kind: "unimplemented" }
  /** A closure's or function's signature is not the one that its `Fn` bound asks for. */
  | ({ readonly kind: "signatureMismatch"; readonly error: TypeMismatch } & ExpectedFound<TraitPredicate>)
  | { readonly kind: "dynIncompatible"; readonly trait: Def }
  | { readonly kind: "constArgHasWrongType"; readonly value: Const; readonly ty: Ty; readonly expected: Ty }
  /** An auto trait was asked of an opaque type while its hidden type is being inferred. */
  | { readonly kind: "opaqueAutoTraitLeakageUnknown"; readonly opaque: Def }
  /** An error has been reported already. */
  | { readonly kind: "overflow" };

export type FulfillmentErrorCode =
  | { readonly kind: "select"; readonly error: SelectionError }
  | { readonly kind: "project"; readonly error: TypeMismatch }
  | ({ readonly kind: "subtype"; readonly error: TypeMismatch } & ExpectedFound<Ty>)
  | { readonly kind: "cycle"; readonly cycle: readonly Obligation[] }
  | { readonly kind: "ambiguity" };

export interface FulfillmentError {
  /** The leaf that failed. */
  readonly obligation: Obligation;
  /** The goal that was registered. */
  readonly root: Obligation;
  readonly code: FulfillmentErrorCode;
}

export type OverflowSubject =
  | { readonly kind: "goal"; readonly obligation: Obligation }
  | { readonly kind: "normalize"; readonly alias: GenericArg; readonly cause: Cause };

/** The two sides of a relation, as its caller gave them. */
export interface TypeTrace extends ExpectedFound<Term> {
  readonly cause: Cause;
}

/** The cause of a condition of a built-in impl. */
export function derivedCause({ cause, predicate }: TraitObligation): Cause {
  return withCode(cause, { kind: "builtinDerived", parentTrait: predicate, parent: cause.code });
}
