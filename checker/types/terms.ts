/**
 * The terms of the type system: types, lifetimes, constants and predicates.
 *
 * Terms are interned, so `===` is structural equality; `make.ts` builds them. A term with `vars` is a binder, even when
 * the list is empty, and a bound lifetime finds its binder by De Bruijn depth.
 */
import type { Def } from "../resolve/def.js";
import type { Interned } from "./intern.js";

export type IntName = "i8" | "i16" | "i32" | "i64" | "i128" | "isize" | "u8" | "u16" | "u32" | "u64" | "u128" | "usize";
export type FloatName = "f16" | "f32" | "f64" | "f128";

/** A lifetime that a binder introduces. An elided one has no name. */
export interface BoundVar {
  readonly name: string | undefined;
  /** Its `lifetimeParam`, where there is source. */
  readonly def: Def | undefined;
}

export interface Binder {
  readonly vars: readonly BoundVar[];
}

/** A definition with arguments for all its generic parameters, its parent's first. */
export interface Applied {
  readonly def: Def;
  readonly args: GenericArgs;
}

/** A trait with its arguments, of which the first is `Self`. */
export type TraitRef = Applied;

export interface FnHeader {
  readonly isUnsafe: boolean;
  /** `"Rust"` by default. */
  readonly abi: string;
  readonly isVariadic: boolean;
}

export interface FnSig extends FnHeader, Binder {
  readonly inputs: readonly Ty[];
  readonly output: Ty;
}

type TyFields =
  | { readonly kind: "bool" }
  | { readonly kind: "char" }
  | { readonly kind: "str" }
  | { readonly kind: "never" }
  | { readonly kind: "int"; readonly name: IntName }
  | { readonly kind: "float"; readonly name: FloatName }
  | ({ readonly kind: "adt" } & Applied)
  | { readonly kind: "foreign"; readonly def: Def }
  | { readonly kind: "array"; readonly element: Ty; readonly length: Const }
  | { readonly kind: "slice"; readonly element: Ty }
  | { readonly kind: "tuple"; readonly elements: readonly Ty[] }
  | { readonly kind: "ref"; readonly region: Region; readonly pointee: Ty; readonly isMutable: boolean }
  | { readonly kind: "ptr"; readonly pointee: Ty; readonly isMutable: boolean }
  /** The zero-sized type of one function or constructor. */
  | ({ readonly kind: "fnDef" } & Applied)
  /** Also stands for the signature of any function. */
  | ({ readonly kind: "fnPtr" } & FnSig)
  /** The principal trait comes first, then projections, then auto traits; `mkDyn` sorts them. */
  | { readonly kind: "dyn"; readonly bounds: readonly DynBound[]; readonly region: Region }
  /** The parent's arguments, then three more: see `closureParts`. */
  | ({ readonly kind: "closure" } & Applied)
  /** An `async` block or body. The parent's arguments, then two more: see `coroutineParts`. */
  | ({ readonly kind: "coroutine" } & Applied)
  /** `<T as Trait>::Name`, not yet normalized. Type aliases never get this far. */
  | ({ readonly kind: "projection" } & Applied)
  | ({ readonly kind: "opaque" } & Applied)
  | { readonly kind: "param"; readonly index: number; readonly name: string }
  /** Each flavor numbers its variables apart. */
  | { readonly kind: "infer"; readonly flavor: InferFlavor; readonly index: number }
  /** An error was reported where this arose, so nothing that mentions it is reported again. */
  | { readonly kind: "error" };

/** The `fresh` flavors number a goal's variables from zero, for cache keys and cycle checks. */
export type InferFlavor = "general" | "int" | "float" | "fresh" | "freshInt" | "freshFloat";

type RegionFields =
  | { readonly kind: "static" }
  | { readonly kind: "erased" }
  /** A generic parameter of the item, named with its tick. */
  | { readonly kind: "early"; readonly index: number; readonly name: string }
  | { readonly kind: "bound"; readonly depth: number; readonly index: number; readonly variable: BoundVar }
  /** A function's bound lifetime, seen from inside that function. */
  | { readonly kind: "late"; readonly scope: Def; readonly index: number; readonly variable: BoundVar }
  | { readonly kind: "placeholder"; readonly universe: number; readonly index: number; readonly variable: BoundVar }
  | { readonly kind: "regionVar"; readonly index: number }
  | { readonly kind: "regionError" };

type ConstFields =
  /** An integer, or a `bool` or `char` by its number. */
  | { readonly kind: "value"; readonly ty: Ty; readonly value: bigint }
  | { readonly kind: "constParam"; readonly index: number; readonly name: string }
  | { readonly kind: "constVar"; readonly index: number; readonly isFresh: boolean }
  | ({ readonly kind: "unevaluated" } & Applied)
  | { readonly kind: "constError" };

/** A bound of a `dyn` type. Its arguments leave out `Self`. */
type DynBoundFields =
  | ({ readonly kind: "dynTrait" } & Applied)
  | ({ readonly kind: "dynProjection"; readonly ty: Ty } & Applied)
  | { readonly kind: "dynAuto"; readonly def: Def };

type PredicateFields =
  /** Also stands for a trait reference under a binder. */
  | ({ readonly kind: "trait"; readonly isNegative: boolean } & TraitRef)
  /** The associated type `def` with `args` is `ty`. */
  | ({ readonly kind: "projects"; readonly ty: Ty } & Applied)
  | { readonly kind: "typeOutlives"; readonly ty: Ty; readonly region: Region }
  | { readonly kind: "regionOutlives"; readonly longer: Region; readonly region: Region }
  | { readonly kind: "constHasType"; readonly value: Const; readonly ty: Ty }
  | { readonly kind: "wellFormed"; readonly arg: GenericArg }
  | { readonly kind: "dynCompatible"; readonly def: Def }
  | { readonly kind: "subtype"; readonly sub: Ty; readonly sup: Ty; readonly subIsExpected: boolean }
  | { readonly kind: "coerce"; readonly from: Ty; readonly to: Ty }
  | { readonly kind: "ambiguous" };

export type Ty = Interned & { readonly sort: "ty" } & TyFields;
export type Region = Interned & { readonly sort: "region" } & RegionFields;
export type Const = Interned & { readonly sort: "const" } & ConstFields;
export type DynBound = Interned & Binder & { readonly sort: "dynBound" } & DynBoundFields;
export type Predicate = Interned & Binder & { readonly sort: "predicate" } & PredicateFields;

export type GenericArg = Ty | Region | Const;
export type GenericArgs = readonly GenericArg[];
export type Term = GenericArg | DynBound | Predicate;

/** The terms of one kind, as in `TermOf<"ref">`. No two sorts share a kind. */
export type TermOf<Kind extends Term["kind"]> = Extract<Term, { readonly kind: Kind }>;
export type FnPtrTy = TermOf<"fnPtr">;
export type TraitPredicate = TermOf<"trait">;
export type ProjectionPredicate = TermOf<"projects">;
