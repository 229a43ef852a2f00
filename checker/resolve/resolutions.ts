/** What name resolution found out, for the later phases. Every table is keyed by the identity of a syntax node. */

import type { Span } from "../source/span.js";
import type {
  CrateRoot,
  Expr,
  ExprOf,
  Item,
  Lifetime,
  Node,
  Path,
  PathSegment,
  PatOf,
  TyNodeOf,
} from "../syntax/ast.js";
import type { Crate, Def, Visibility } from "./def.js";
import type { NameEntry } from "./graph.js";
import type { Export } from "./library.js";

// biome-ignore format: a table
export const PRIMITIVE_NAMES = [
  "i8", "i16", "i32", "i64", "i128", "isize", "u8", "u16", "u32", "u64", "u128", "usize",
  "f16", "f32", "f64", "f128", "bool", "char", "str",
] as const;
export type PrimitiveName = (typeof PRIMITIVE_NAMES)[number];

/** A local variable is the pattern that declares it; among the alternatives of an or-pattern, the first that does. */
export type Local = PatOf<"ident">;

export type Res =
  /** A tuple or unit struct or variant is its `ctor` as a value, and itself as a type or in `S { .. }`. */
  | { readonly kind: "def"; readonly def: Def }
  | { readonly kind: "local"; readonly local: Local }
  | { readonly kind: "primitive"; readonly name: PrimitiveName }
  /** `Self` in a trait or trait alias. */
  | { readonly kind: "selfParam"; readonly trait: Def }
  /**
   * `Self` in an impl, struct, enum or union. `forbidsGenerics` is set within an anonymous constant, where the type
   * may not mention a parameter.
   */
  | { readonly kind: "selfAlias"; readonly owner: Def; readonly forbidsGenerics: boolean }
  /** `Self` as a value. */
  | { readonly kind: "selfCtor"; readonly impl: Def }
  /** Already reported. */
  | { readonly kind: "error" };

export const ERROR_RES: Res = { kind: "error" };

/**
 * What the leading segments of a path name. The last `unresolved` ones are associated items, found by type.
 *
 * - `Vec::new` is `Vec` with 1 unresolved, `T::A::B` is `T` with 2, and `Trait::method` is the method with 0.
 * - `<T as Trait>::A::B` is `Trait::A` with 1.
 * - `<T>::A::B` has every segment unresolved, and its `res` means nothing.
 */
export interface PartialRes {
  readonly res: Res;
  readonly unresolved: number;
}

export type LifetimeRes =
  /**
   * A declared parameter (`def.node` is its `genericParam`) or a fresh one for an elided lifetime (`isSynthetic`, named
   * `'_`). `binder` declares it: an item, an `fnPtr` type, a trait bound, a where-predicate, a closure, or the
   * parenthesized `genericArgs` of an `Fn(&T)` that is not the last segment of a bound.
   */
  | { readonly kind: "param"; readonly def: Def; readonly binder: Node }
  | { readonly kind: "static" }
  /** Elided in a body. */
  | { readonly kind: "infer" }
  | { readonly kind: "error" };

export interface TraitCandidate {
  readonly trait: Def;
  /** Notes that the imports which bring it into scope are used. Method lookup calls it for the trait it picks. */
  markUsed(): void;
}

/** A variable that a closure or `async` block mentions but does not declare, with its first mention. */
export interface Upvar {
  readonly local: Local;
  readonly span: Span;
}

/** How far outside its crate a definition can be seen; each is at least as wide as the one before. */
export interface EffectiveVisibility {
  /** By its own path. */
  readonly direct: Visibility;
  /** By any path, through re-exports too. */
  readonly reexported: Visibility;
}

/** A use of something unstable or deprecated. It has no `node` where deprecation does not count. */
export interface GatedUse {
  readonly def: Def;
  readonly span: Span;
  readonly node?: Node;
  readonly nameSpan?: Span;
}

export interface Resolutions {
  readonly crate: Crate;
  readonly root: CrateRoot;
  /**
   * Every definition but the root, in the order of rustc's `DefId`s: parents first, and what a macro wrote (a derive
   * too) after all that was there before it was expanded. Fresh lifetimes come last.
   */
  readonly defs: readonly Def[];
  /** The items of modules and blocks, in source order with macro output in place, parents first. No `use` is one. */
  readonly items: readonly Def[];
  /** The functions, constants, statics and anonymous constants, ordered as `items` is. Some have no body. */
  readonly bodyOwners: readonly Def[];
  /** What `main` names at the root, with the span of the `use` if it is imported. */
  readonly main: { readonly def: Def; readonly span: Span; readonly isImport: boolean } | undefined;

  /** In source order. */
  readonly gatedUses: readonly GatedUse[];
  /** The crates given by `--extern`. */
  readonly externs: ReadonlyMap<string, Resolutions>;

  /**
   * Of the crate, an item (not `use` or `extern crate`), variant, field, generic parameter, `anonConst`, closure,
   * `async` block or `impl Trait` type. The last is a synthetic `typeParam` among a function's parameters, and
   * otherwise an `opaqueTy`. An `anonConst` is an `inlineConst` in `const { .. }`.
   */
  defOf(node: Node): Def;
  /** The same, for a node that may define nothing. */
  findDef(node: Node): Def | undefined;
  /** The `opaqueTy` for the future that an `async fn` returns. Its `node` is the function's item. */
  asyncReturnOf(fn: Def): Def | undefined;
  /** The synthetic type parameters of a function's `impl Trait` arguments, outer ones first. */
  implTraitParamsOf(fn: Def): readonly Def[];

  /** Of the path of a type, expression, pattern, bound, impl or `use<..>`. A type argument may name a constant. */
  resOf(path: Path): PartialRes;
  /** What the path up to a segment names, where that is known: the enum of `Option::<u8>::None`, a trait, a module. */
  resOfSegment(segment: PathSegment): Res | undefined;
  resOfImplicitSelf(ty: TyNodeOf<"implicitSelf">): Res;
  /** A `local`, which is `pat` itself but in later alternatives; or the constant or unit constructor that it names. */
  resOfIdentPat(pat: PatOf<"ident">): Res;
  /** The loop or block of a labelled `break` or `continue`. Absent if the label did not resolve. */
  targetOfLabel(jump: ExprOf<"break" | "continue">): Expr | undefined;
  /** Whether the item that `def` is, or lies in, has an expression or pattern in parentheses. Nested items do not count. */
  hasParens(def: Def): boolean;
  /** Likewise for `break` and `continue`. */
  hasJumps(def: Def): boolean;
  /** The item of the trait that an item of a trait impl defines. Absent if there is none, which is reported. */
  traitItemOf(implItem: Def): Def | undefined;

  /** Of a written lifetime, `'_` included, or of the one that a `ref` type has or leaves out. */
  lifetimeOf(node: Lifetime | TyNodeOf<"ref">): LifetimeRes;
  /** One for each lifetime parameter of what the segment names, if it gives no lifetime argument; otherwise none. */
  elidedLifetimesOf(segment: PathSegment): readonly LifetimeRes[];
  /** The fresh parameters of a binder (see {@link LifetimeRes}), in order. They follow its declared ones. */
  freshLifetimesOf(binder: Node): readonly Def[];

  /** The traits in scope that have an item named like a method call's segment or a path's unresolved last one. */
  traitsInScope(segment: PathSegment): readonly TraitCandidate[];
  /** Whether the name was used through a written glob import. Diagnostics then print its paths in full. */
  isGlobImported(name: string): boolean;
  upvarsOf(closure: Expr): readonly Upvar[];
  /** The module that an item's `impl(in path)` names. Absent if it has none, or the path did not resolve. */
  restrictionOf(item: Item): Def | undefined;

  effectiveVisibilityOf(def: Def): EffectiveVisibility;

  /** The first call walks the whole crate, so it is for error reporting and lints. */
  parentOf(node: Node): Node | undefined;
  /** The names in a module, enum or trait of any crate, imports and globs included. */
  exportsOf(scope: Def): readonly Export[];

  /** The names in a module of this crate that stand for what is no definition, as after `pub use u8 as byte`. */
  builtinExportsOf(module: Def): readonly NameEntry[];
  /** Where a suggested `use` goes in the module around `from`, and whether another `use` follows there. */
  importPlace(from: Def): { readonly span: Span; readonly hasUse: boolean };
  /** The name by which this crate knows another, and the `extern crate` item if there is one. */
  externCrateOf(crate: Crate): { readonly name: string; readonly item: Item | undefined } | undefined;
  /** For E0282 and E0308: the place of the `std::` that a path such as `str::from_utf8` may have left out. */
  confusedWithStdModule(span: Span): Span | undefined;

  /** The part of `unused_imports` that waits for method lookup. Call it after every body is checked. */
  reportUnusedTraitImports(): void;
}

/** The definition that a whole path names. */
export function fullDef({ res, unresolved }: PartialRes): Def | undefined {
  return unresolved === 0 && res.kind === "def" ? res.def : undefined;
}
