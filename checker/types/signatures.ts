/** What a crate says of its own definitions. `stdlib/` answers from its facts and `lower/` from syntax. */
import type { Def } from "../resolve/def.js";
import { assertNever } from "../source/assert.js";
import type { Span } from "../source/span.js";
import type { GenericParamDef, Generics } from "./generics.js";
import { principalOf } from "./inspect.js";
import type { Const, FnPtrTy, GenericArg, GenericArgs, Predicate, TraitPredicate, Ty } from "./terms.js";

/** A predicate with the bound that states it. */
export interface Clause {
  readonly predicate: Predicate;
  readonly span: Span;
}

/** The outermost constructor of a type, by which impls are indexed. */
export type TypeHead = Def | string;

export interface ImplIndex {
  /** Impls whose self type has no head, as `T` has none. */
  readonly blanket: readonly Def[];
  withHead(head: TypeHead): readonly Def[];
  /** The blanket impls, then the others. */
  all(): readonly Def[];
}

/** Every answer is in terms of the definition's own parameters, is not normalized, and is computed once. */
export interface Signatures {
  genericsOf(def: Def): Generics;
  /** Without the parent's. It has the implicit `Sized` and outlives bounds, and for a trait `Self: Trait`. */
  ownClausesOf(def: Def): readonly Clause[];
  /** The bounds of a trait or trait alias on `Self`. */
  superClausesOf(trait: Def): readonly Clause[];
  /** Those, and the bounds on associated types written within them; all the bounds of a trait alias. */
  impliedClausesOf(trait: Def): readonly Clause[];
  /** The declared bounds of an associated or opaque type, said of that type. */
  itemBoundsOf(def: Def): readonly Clause[];
  /** Also an impl's self type, a field's type, an associated type's value and an opaque type's hidden type. */
  typeOf(def: Def): Ty;
  /** Of a function or a tuple constructor. */
  fnSigOf(def: Def): FnPtrTy;
  /** Negative for a negative impl. Absent for an inherent impl, and where the trait did not resolve. */
  implTraitRefOf(impl: Def): TraitPredicate | undefined;
  /** The item of the trait that an impl's item defines. */
  traitItemOf(implItem: Def): Def | undefined;
  /** The nameless associated types that stand for `impl Trait` in the return types of a trait's or impl's methods. */
  syntheticTypesOf(traitOrImpl: Def): readonly Def[];
  defaultOf(param: GenericParamDef): GenericArg | undefined;
  constParamTyOf(param: GenericParamDef): Ty;
  /** Absent while it depends on a parameter or a variable. */
  evaluateConst(def: Def, args: GenericArgs): Const | undefined;
  traitImplsOf(trait: Def): ImplIndex;
  inherentImplsOf(head: TypeHead): readonly Def[];
}

/** Absent for a type that could turn out to be any other. */
export function headOf(ty: Ty): TypeHead | undefined {
  switch (ty.kind) {
    case "bool":
    case "char":
    case "str":
    case "never":
    case "array":
    case "slice":
      return ty.kind;
    case "int":
    case "float":
      return ty.name;
    case "adt":
    case "foreign":
    case "fnDef":
    case "closure":
    case "coroutine":
      return ty.def;
    case "ref":
      return ty.isMutable ? "&mut" : "&";
    case "ptr":
      return ty.isMutable ? "*mut" : "*const";
    case "tuple":
      return `tuple${ty.elements.length}`;
    case "fnPtr":
      return `fn${ty.inputs.length}`;
    case "dyn":
      return principalOf(ty)?.def ?? "dyn";
    case "projection":
    case "opaque":
    case "param":
    case "infer":
    case "error":
      return undefined;
    default:
      return assertNever(ty);
  }
}
