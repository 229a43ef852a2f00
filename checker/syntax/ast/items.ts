/** Items as written. One union serves modules, traits, impls and `extern` blocks; validation says what may go where. */
import type { Span } from "../../source/span.js";
import type { Attribute, Delimited, Ident, MacroCall } from "./common.js";
import type { Block, Expr } from "./expressions.js";
import type { Pat } from "./patterns.js";
import type { AnonConst, GenericBound, Generics, Path, TyNode } from "./types.js";

export interface CrateRoot {
  readonly node: "crate";
  attrs: Attribute[];
  items: Item[];
  /** From the first token to the last. */
  span: Span;
  /** Where a suggested `use` goes: empty, after the inner attributes. */
  injectUseSpan: Span;
  stripped?: StrippedName[];
}

/** A name that an item of a module would have declared, had `cfg` not removed it. */
export interface StrippedName {
  readonly ident: Ident;
  /** The predicate that is false. */
  readonly cfgSpan: Span;
  /** The `x`, if that predicate is `feature = "x"`. */
  readonly feature: string | undefined;
}

/** The path of `pub(crate)` is `crate`. An `inherited` visibility has an empty span, where `pub` would go. */
export type Visibility = { readonly span: Span } & (
  | { readonly kind: "inherited" | "public" }
  | { readonly kind: "restricted"; readonly path: Path; readonly hasIn: boolean }
);

/** `impl(crate)`, `impl(in path)` or `impl(unsafe)`. The empty `impl()` is recorded as `final`. */
export type ImplRestriction = { readonly span: Span } & (
  | { readonly kind: "module"; readonly path: Path; readonly hasIn: boolean }
  | { readonly kind: "unsafe" }
);

export interface ItemCommon {
  readonly node: "item";
  /** Outer attributes, then inner ones. */
  attrs: Attribute[];
  vis: Visibility;
  /** `default`, of specialization. */
  defaultSpan: Span | undefined;
  /** `final`, in any spelling: expansion turns `#[final]` and its kin into this. */
  finalSpan: Span | undefined;
  restriction: ImplRestriction | undefined;
  /** Without outer attributes. */
  span: Span;
  /** What diagnostics point at for the item as a whole (rustc's `def_span`): `pub struct S<T>`, `impl A for B`. */
  headerSpan: Span;
  /** Set if expansion can pass over what is inside: it is short, and holds no attribute, macro or `mod`. */
  isPlain: boolean;
}

export type Item = ItemCommon & ItemVariant;
export type ItemOf<K extends Item["kind"]> = Extract<Item, { kind: K }>;

export type ItemVariant =
  /** `extern crate original as ident`. */
  | { readonly kind: "externCrate"; ident: Ident; original: Ident | undefined }
  | { readonly kind: "use"; tree: UseTree }
  | {
      readonly kind: "fn";
      ident: Ident;
      generics: Generics;
      sig: FnSigNode;
      body: Block | undefined;
      /** `= delete` or `= !`, in place of a body. */
      deletedSpan: Span | undefined;
    }
  | { readonly kind: "const"; ident: Ident; generics: Generics; ty: TyNode; value: Expr | undefined }
  | { readonly kind: "static"; ident: Ident; mutable: boolean; safety: Safety; ty: TyNode; value: Expr | undefined }
  /** A type alias, an associated type or a foreign type. Where-clauses on both sides of `=` are in `generics`. */
  | {
      readonly kind: "typeAlias";
      ident: Ident;
      generics: Generics;
      bounds: GenericBound[];
      ty: TyNode | undefined;
      whereBeforeSpan: Span | undefined;
      whereAfterSpan: Span | undefined;
    }
  | {
      readonly kind: "mod";
      ident: Ident;
      items: Item[];
      isInline: boolean;
      /** Whether its file is missing or unparsable, so that names missing from it should go unreported. */
      failedToLoad: boolean;
      stripped?: StrippedName[];
      innerSpan: Span;
      injectUseSpan: Span;
    }
  | { readonly kind: "foreignMod"; safety: Safety; abi: Abi; items: Item[] }
  | { readonly kind: "struct"; ident: Ident; generics: Generics; data: VariantData }
  | { readonly kind: "union"; ident: Ident; generics: Generics; data: VariantData }
  | { readonly kind: "enum"; ident: Ident; generics: Generics; variants: Variant[] }
  /** `overlappable trait` and the other draft spellings arrive as a `#[marker]` attribute. */
  | {
      readonly kind: "trait";
      ident: Ident;
      generics: Generics;
      safety: Safety;
      isAuto: boolean;
      bounds: GenericBound[];
      items: Item[];
    }
  | { readonly kind: "traitAlias"; ident: Ident; generics: Generics; bounds: GenericBound[] }
  /** The self type of `impl (impl Trait) {}` is a `paren` around an `implTrait`. */
  | {
      readonly kind: "impl";
      generics: Generics;
      safety: Safety;
      /** The `!` of a negative impl. */
      negativeSpan: Span | undefined;
      trait: Path | undefined;
      selfTy: TyNode;
      items: Item[];
    }
  | { readonly kind: "macroRules"; ident: Ident; body: Delimited }
  | { readonly kind: "macroCall"; call: MacroCall };

export type Safety = { readonly kind: "unsafe" | "safe"; readonly span: Span } | undefined;

/** `extern "C"`. A bare `extern` has the name `C` and no `nameSpan`. */
export interface Abi {
  readonly name: string;
  readonly nameSpan: Span | undefined;
  readonly span: Span;
}

/** `prefix` has no segments in `use {a, b}` and `use *`. */
export type UseTree = { readonly node: "useTree"; prefix: Path; span: Span } & (
  | { readonly kind: "simple"; rename: Ident | undefined }
  | { readonly kind: "glob" }
  | { readonly kind: "nested"; trees: UseTree[]; bracesSpan: Span }
);

export interface VariantData {
  readonly kind: "struct" | "tuple" | "unit";
  fields: FieldDef[];
  /** Whether a syntax error cut the fields short, so that unknown ones should go unreported. */
  isRecovered: boolean;
}

export interface Variant {
  readonly node: "variant";
  attrs: Attribute[];
  vis: Visibility;
  ident: Ident;
  data: VariantData;
  discriminant: AnonConst | undefined;
  span: Span;
}

export interface FieldDef {
  readonly node: "field";
  attrs: Attribute[];
  vis: Visibility;
  ident: Ident | undefined;
  ty: TyNode;
  span: Span;
}

export interface FnHeader {
  constSpan: Span | undefined;
  asyncSpan: Span | undefined;
  safety: Safety;
  abi: Abi | undefined;
}

export interface FnDecl {
  /** A `self` parameter is the first; a C-variadic `...` is the last, with the type `cVariadic`. */
  params: Param[];
  output: TyNode | undefined;
  /** The return type; without one, empty, just after the parameters. */
  outputSpan: Span;
}

/** `span` runs from the visibility to the return type or where-clause. */
export interface FnSigNode {
  header: FnHeader;
  decl: FnDecl;
  span: Span;
}

/** `&self` has the pattern `self` and the type `&implicitSelf`. */
export interface Param {
  readonly node: "param";
  attrs: Attribute[];
  pat: Pat;
  ty: TyNode;
  /** `value` is `self` or `mut self`, `ref` is `&self` or `&mut self`, and `explicit` is `self: Type`. */
  selfKind: "value" | "ref" | "explicit" | undefined;
  span: Span;
}
