/** The parts of rustdoc's JSON, format version 57, that the generator reads. */

export const FORMAT_VERSION = 57;

export type Id = number;

export interface DocCrate {
  readonly root: Id;
  readonly format_version: number;
  readonly index: Readonly<Record<Id, DocItem>>;
  readonly paths: Readonly<Record<Id, { readonly path: readonly string[]; readonly kind: string }>>;
}

/** Lines and columns count from 1. What a macro wrote has the span of the outermost call. */
export interface DocSpan {
  readonly filename: string;
  readonly begin: readonly [number, number];
  readonly end: readonly [number, number];
}

export type DocAttribute =
  | string
  | {
      readonly other?: string;
      readonly must_use?: { readonly reason: string | null };
      readonly repr?: { readonly kind: string; readonly packed: number | null; readonly int: string | null };
    };

export interface DocItem {
  readonly id: Id;
  readonly crate_id: number;
  readonly name: string | null;
  readonly span: DocSpan | null;
  readonly visibility: "public" | "default" | "crate" | { readonly restricted: { readonly parent: Id } };
  readonly attrs: readonly DocAttribute[];
  readonly deprecation: { readonly since: string | null; readonly note: string | null } | null;
  readonly inner: DocInner | "extern_type";
}

type Fields = { readonly fields: readonly Id[] };
type DocShape =
  "unit" | "plain" | { readonly tuple?: readonly Id[]; readonly plain?: Fields; readonly struct?: Fields };

/** Exactly one field is present. */
export interface DocInner {
  readonly module?: { readonly items: readonly Id[] };
  readonly use?: { readonly source: string; readonly name: string; readonly id: Id | null; readonly is_glob: boolean };
  readonly struct?: { readonly kind: DocShape; readonly generics: DocGenerics };
  readonly union?: Fields & { readonly generics: DocGenerics };
  readonly enum?: { readonly variants: readonly Id[]; readonly generics: DocGenerics };
  readonly variant?: { readonly kind: DocShape };
  readonly struct_field?: DocType;
  readonly function?: DocFunction & { readonly generics: DocGenerics; readonly has_body: boolean };
  readonly trait?: {
    readonly is_auto: boolean;
    readonly is_unsafe: boolean;
    readonly items: readonly Id[];
    readonly generics: DocGenerics;
    readonly bounds: readonly DocBound[];
  };
  readonly trait_alias?: { readonly generics: DocGenerics; readonly params: readonly DocBound[] };
  readonly impl?: {
    readonly is_unsafe: boolean;
    readonly is_negative: boolean;
    readonly is_synthetic: boolean;
    readonly blanket_impl: DocType | null;
    readonly generics: DocGenerics;
    readonly trait: DocPath | null;
    readonly for: DocType;
    readonly items: readonly Id[];
  };
  readonly type_alias?: { readonly type: DocType; readonly generics: DocGenerics };
  readonly constant?: { readonly type: DocType; readonly const: DocConst };
  readonly static?: { readonly type: DocType; readonly is_mutable: boolean; readonly is_unsafe: boolean };
  readonly assoc_const?: { readonly type: DocType; readonly value: string | null };
  readonly assoc_type?: {
    readonly generics: DocGenerics;
    readonly bounds: readonly DocBound[];
    readonly type: DocType | null;
  };
  readonly macro?: string;
  readonly proc_macro?: { readonly kind: "bang" | "attr" | "derive" };
}

export interface DocFunction {
  readonly sig: {
    readonly inputs: readonly (readonly [string, DocType])[];
    readonly output: DocType | null;
    readonly is_c_variadic: boolean;
  };
  readonly header: {
    readonly is_const: boolean;
    readonly is_unsafe: boolean;
    readonly is_async: boolean;
    readonly abi: "Rust" | { readonly Other?: string; readonly C?: { readonly unwind: boolean } };
  };
}

export interface DocConst {
  readonly expr: string;
  readonly value: string | null;
}

export interface DocGenerics {
  readonly params: readonly DocParam[];
  readonly where_predicates: readonly {
    readonly bound_predicate?: {
      readonly type: DocType;
      readonly bounds: readonly DocBound[];
      readonly generic_params: readonly DocParam[];
    };
    readonly lifetime_predicate?: { readonly lifetime: string; readonly outlives: readonly string[] };
  }[];
}

export interface DocParam {
  readonly name: string;
  readonly kind: {
    readonly lifetime?: { readonly outlives: readonly string[] };
    readonly type?: {
      readonly bounds: readonly DocBound[];
      readonly default: DocType | null;
      readonly is_synthetic: boolean;
    };
    readonly const?: { readonly type: DocType; readonly default: string | null };
  };
}

export interface DocPolyTrait {
  readonly trait: DocPath;
  readonly generic_params: readonly DocParam[];
}

export interface DocBound {
  readonly trait_bound?: DocPolyTrait & { readonly modifier: "none" | "maybe" | "maybe_const" };
  readonly outlives?: string;
}

export interface DocPath {
  /** As written. It is empty for the trait of `T::Name`, whose arguments are then not given. */
  readonly path: string;
  readonly id: Id;
  readonly args: DocArgs | null;
}

export interface DocArg {
  readonly lifetime?: string;
  readonly type?: DocType;
  readonly const?: DocConst;
}

export interface DocArgs {
  readonly angle_bracketed?: { readonly args: readonly DocArg[]; readonly constraints: readonly DocConstraint[] };
  readonly parenthesized?: { readonly inputs: readonly DocType[]; readonly output: DocType | null };
}

export interface DocConstraint {
  readonly name: string;
  readonly args: DocArgs | null;
  readonly binding: { readonly equality?: { readonly type?: DocType }; readonly constraint?: readonly DocBound[] };
}

/** Exactly one field is present. */
export interface DocType {
  readonly resolved_path?: DocPath;
  readonly dyn_trait?: { readonly traits: readonly DocPolyTrait[]; readonly lifetime: string | null };
  readonly generic?: string;
  readonly primitive?: string;
  readonly function_pointer?: DocFunction & { readonly generic_params: readonly DocParam[] };
  readonly tuple?: readonly DocType[];
  readonly slice?: DocType;
  readonly array?: { readonly type: DocType; readonly len: string };
  readonly pat?: { readonly type: DocType };
  readonly impl_trait?: readonly DocBound[];
  readonly raw_pointer?: { readonly is_mutable: boolean; readonly type: DocType };
  readonly borrowed_ref?: { readonly lifetime: string | null; readonly is_mutable: boolean; readonly type: DocType };
  readonly qualified_path?: {
    readonly name: string;
    readonly args: DocArgs | null;
    readonly self_type: DocType;
    readonly trait: DocPath | null;
  };
}

const NO_GENERICS: DocGenerics = { params: [], where_predicates: [] };

export function innerOf({ inner }: DocItem): DocInner {
  return inner === "extern_type" ? {} : inner;
}

export function docGenericsOf(inner: DocInner): DocGenerics {
  const owner = inner.struct ?? inner.union ?? inner.enum ?? inner.function ?? inner.trait ?? inner.trait_alias;
  return (owner ?? inner.impl ?? inner.type_alias ?? inner.assoc_type)?.generics ?? NO_GENERICS;
}

/** The shape and fields of a struct, union or variant. */
export function fieldsOf(inner: DocInner): { shape: "named" | "tuple" | "unit"; fields: readonly Id[] } | undefined {
  const kind = (inner.struct ?? inner.variant)?.kind;
  if (kind === undefined) return inner.union && { shape: "named", fields: inner.union.fields };
  if (typeof kind === "string") return { shape: "unit", fields: [] };
  if (kind.tuple !== undefined) return { shape: "tuple", fields: kind.tuple };
  return { shape: "named", fields: (kind.plain ?? kind.struct)?.fields ?? [] };
}
