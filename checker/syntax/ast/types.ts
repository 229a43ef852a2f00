/** Paths, types, generics and bounds as written. */
import type { Span } from "../../source/span.js";
import type { Attribute, Ident, MacroCall } from "./common.js";
import type { Expr } from "./expressions.js";
import type { FnDecl, FnHeader } from "./items.js";

/** A leading `::` is a first segment named `{{root}}` (PATH_ROOT in paths.ts), with an empty span. */
export interface Path {
  readonly node: "path";
  segments: PathSegment[];
  span: Span;
}

/** `span` covers the name and its arguments. */
export interface PathSegment {
  readonly node: "segment";
  ident: Ident;
  args: GenericArgs | undefined;
  span: Span;
}

/** In `<T as a::Trait>::Item`, the path is `a::Trait::Item` and `position` is 2. In `<T>::Item` it is 0. */
export interface QualifiedSelf {
  ty: TyNode;
  /** The trait's path. */
  pathSpan: Span;
  position: number;
}

/** A bare `N` parses as a type, even when it names a constant. */
export type GenericArg = Lifetime | TyNode | AnonConst;

export type GenericArgs = { readonly node: "genericArgs"; span: Span } & (
  | { readonly kind: "angle"; args: GenericArg[]; constraints: Constraint[] }
  /** `Fn(A, B) -> C`; `inputsSpan` includes the parentheses. `isElided` is for the `(..)` of return type notation. */
  | {
      readonly kind: "parenthesized";
      inputs: TyNode[];
      output: TyNode | undefined;
      inputsSpan: Span;
      isElided: boolean;
    }
);

/** `Item = u8` or `Item: Copy`, among generic arguments. */
export type Constraint = { readonly node: "constraint"; ident: Ident; args: GenericArgs | undefined; span: Span } & (
  | { readonly kind: "equality"; term: TyNode | AnonConst }
  | { readonly kind: "bound"; bounds: GenericBound[] }
);

export interface Lifetime {
  readonly node: "lifetime";
  ident: Ident;
  span: Span;
}

/** An expression that is a constant of its own: an array length, a const argument, a discriminant. */
export interface AnonConst {
  readonly node: "anonConst";
  value: Expr;
  span: Span;
}

export type GenericBound = { readonly node: "bound"; span: Span } & (
  | {
      readonly kind: "trait";
      /** `for<'a>`. */
      binder: GenericParam[];
      /** `maybe` is `?Sized`. */
      polarity: "positive" | "maybe" | "negative";
      /** The `?` or `!`. */
      polaritySpan: Span | undefined;
      path: Path;
      isParenthesized: boolean;
    }
  | { readonly kind: "outlives"; lifetime: Lifetime }
  /** `use<'a, T>`. */
  | { readonly kind: "use"; args: (Lifetime | Path)[] }
);
export type TraitBound = Extract<GenericBound, { kind: "trait" }>;

/** `span` is rustc's: the name, through the default if any (from `const` to the type, for a const), without bounds. */
export type GenericParam = {
  readonly node: "genericParam";
  attrs: Attribute[];
  ident: Ident;
  bounds: GenericBound[];
  colonSpan: Span | undefined;
  span: Span;
} & (
  | { readonly kind: "lifetime" }
  | { readonly kind: "type"; default: TyNode | undefined }
  | { readonly kind: "const"; ty: TyNode; default: AnonConst | undefined }
);

export type WherePredicate = { readonly node: "wherePredicate"; span: Span } & (
  | { readonly kind: "bound"; binder: GenericParam[]; ty: TyNode; bounds: GenericBound[] }
  | { readonly kind: "region"; lifetime: Lifetime; bounds: GenericBound[] }
  /** `A = B`, which validation rejects. */
  | { readonly kind: "equality"; left: TyNode; right: TyNode }
);

export interface Generics {
  readonly node: "generics";
  params: GenericParam[];
  predicates: WherePredicate[];
  hasWhere: boolean;
  /** From `where` to the last predicate; empty, at the place for one, without a clause. */
  whereSpan: Span;
  /** `<..>`; empty, just after the name, without parameters. */
  span: Span;
}

export type TyNode = { readonly node: "ty"; span: Span } & (
  | { readonly kind: "path"; qself: QualifiedSelf | undefined; path: Path }
  | { readonly kind: "ref"; lifetime: Lifetime | undefined; mutable: boolean; ty: TyNode }
  | { readonly kind: "ptr"; mutable: boolean; ty: TyNode }
  | { readonly kind: "slice"; element: TyNode }
  | { readonly kind: "array"; element: TyNode; length: AnonConst }
  | { readonly kind: "tuple"; elements: TyNode[] }
  /** A parameter's pattern is a binding or a wildcard if it is named, and `missing` otherwise. */
  | { readonly kind: "fnPtr"; binder: GenericParam[]; header: FnHeader; decl: FnDecl }
  /** A lone trait without `dyn` parses as a `path`. */
  | { readonly kind: "traitObject"; bounds: GenericBound[]; hasDyn: boolean }
  | { readonly kind: "implTrait"; bounds: GenericBound[] }
  | { readonly kind: "paren"; ty: TyNode }
  | { readonly kind: "never" }
  /** `_`, or the type that a closure's parameter leaves out. */
  | { readonly kind: "infer" }
  /** The `Self` that `self` and `&self` imply. */
  | { readonly kind: "implicitSelf" }
  | { readonly kind: "cVariadic" }
  | { readonly kind: "macroCall"; call: MacroCall }
  | { readonly kind: "error" }
);
export type TyNodeOf<K extends TyNode["kind"]> = Extract<TyNode, { kind: K }>;
