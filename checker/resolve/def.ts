/**
 * Definitions: everything that has a name, a signature or a type of its own.
 *
 * A definition is one object, compared by identity. Those of the standard library are decoded on demand and shared by
 * every check in the process, so nothing that belongs to one check may be stored on a definition.
 */
import type { Edition } from "../source/edition.js";
import type { Span } from "../source/span.js";
import type { Node } from "../syntax/ast.js";

export type DefKind =
  | "mod"
  | "struct"
  | "union"
  | "enum"
  | "variant"
  | "field"
  /** The function or constant that a tuple or unit struct or variant defines. Its parent is that struct or variant. */
  | "ctor"
  | "trait"
  | "traitAlias"
  | "tyAlias"
  | "foreignTy"
  | "foreignMod"
  | "fn"
  | "const"
  | "static"
  | "macro"
  | "impl"
  | "assocTy"
  | "assocFn"
  | "assocConst"
  /** Also an `impl Trait` argument. */
  | "typeParam"
  | "constParam"
  /** Also a lifetime that was elided in a signature or an impl header. */
  | "lifetimeParam"
  | "opaqueTy"
  /** Also an `async` block. */
  | "closure"
  | "anonConst"
  | "inlineConst";

export interface Crate {
  readonly name: string;
  readonly edition: Edition;
  readonly root: Def;
  /** `core`, `alloc` or `std`. */
  readonly isLibrary: boolean;
  /** The crates that it names directly. */
  readonly dependencies: readonly Crate[];
}

/** Public, or visible within one module. */
export type Visibility = "public" | Def;

/** What a definition's keywords and attributes say. */
export interface DefFlags {
  /** Of a struct or variant. */
  readonly shape?: "named" | "tuple" | "unit";
  readonly isNonExhaustive?: boolean;
  readonly isFundamental?: boolean;
  /** The words of `#[repr]`, such as `C`, `u8` and `packed`. */
  readonly repr?: readonly string[];
  /** Of a trait, impl, function or static. */
  readonly isUnsafe?: boolean;
  readonly isAuto?: boolean;
  readonly isMarker?: boolean;
  readonly isTraitImpl?: boolean;
  readonly isNegative?: boolean;
  readonly isDerived?: boolean;
  /** `default`, on an impl or its items. */
  readonly isDefault?: boolean;
  readonly isFinal?: boolean;
  /** Whether an associated item has a body, a value or a type. */
  readonly hasValue?: boolean;
  readonly hasSelf?: boolean;
  /** Of an associated type that no impl can change, so that it always means its default. */
  readonly normalizesToDefault?: boolean;
  readonly isConst?: boolean;
  readonly isAsync?: boolean;
  readonly isMutable?: boolean;
  readonly isForeign?: boolean;
  /** Made up by the compiler, as the parameter of an `impl Trait` argument or the type of one in a trait method is. */
  readonly isSynthetic?: boolean;
  readonly isDocHidden?: boolean;
  readonly docAliases?: readonly string[];
  readonly macroKind?: "bang" | "attribute" | "derive";
  /** As rustc spells it in `#[lang = ".."]`. */
  readonly langItem?: string;
  readonly diagnosticItem?: string;
  readonly unstable?: { readonly feature: string; readonly issue?: number; readonly reason?: string };
  readonly deprecated?: { readonly since?: string; readonly note?: string; readonly suggestion?: string };
  /** The library's other `#[rustc_*]` attributes that change a verdict or a message, with their arguments. */
  readonly internal?: Readonly<Record<string, readonly string[]>>;
}

export interface Def {
  /** Unique within the process, for hashing. It says nothing of source order. */
  readonly id: number;
  readonly kind: DefKind;
  /** Empty where there is none. A tuple field's is its position. */
  readonly name: string;
  readonly parent: Def | undefined;
  readonly crate: Crate;
  /** The header, which diagnostics point at: rustc's `def_span`. */
  readonly span: Span;
  /** The name, with its hygiene, or else the header. */
  readonly nameSpan: Span;
  readonly visibility: Visibility;
  readonly flags: DefFlags;
  /** In source order: an enum's variants, a struct's, union's or variant's fields, or a trait's or impl's items. */
  readonly members: readonly Def[];
  readonly ctor: Def | undefined;
  /** The syntax that defines it. The standard library has none. */
  readonly node: Node | undefined;
}

let defCount = 0;

export function nextDefId(): number {
  return ++defCount;
}

/** Whether `def` is `ancestor` or lies inside it. */
export function isWithin(def: Def, ancestor: Def): boolean {
  for (let at: Def | undefined = def; at !== undefined; at = at.parent) if (at === ancestor) return true;
  return false;
}

export function isAccessibleFrom(visibility: Visibility, from: Def): boolean {
  return visibility === "public" || isWithin(from, visibility);
}

/** The module that `def` is, or lies in. */
export function moduleOf(def: Def): Def {
  return def.kind === "mod" || def.parent === undefined ? def : moduleOf(def.parent);
}

/** A struct or union is its own only variant. */
export function variantsOf(adt: Def): readonly Def[] {
  return adt.kind === "enum" ? adt.members : [adt];
}

const DESCRIPTIONS: Readonly<Record<DefKind, string>> = {
  mod: "module",
  struct: "struct",
  union: "union",
  enum: "enum",
  variant: "variant",
  field: "field",
  ctor: "constructor",
  trait: "trait",
  traitAlias: "trait alias",
  tyAlias: "type alias",
  foreignTy: "foreign type",
  foreignMod: "foreign module",
  fn: "function",
  const: "constant",
  static: "static",
  macro: "macro",
  impl: "implementation",
  assocTy: "associated type",
  assocFn: "associated function",
  assocConst: "associated constant",
  typeParam: "type parameter",
  constParam: "const parameter",
  lifetimeParam: "lifetime parameter",
  opaqueTy: "opaque type",
  closure: "closure",
  anonConst: "constant expression",
  inlineConst: "inline constant",
};

/** What diagnostics call this kind of definition. */
export function describeDef(def: Def): string {
  if (def.kind === "mod" && def.parent === undefined && (def.crate.isLibrary || def.span.file.isExternal))
    return "crate";
  if (def.kind === "assocFn" && def.flags.hasSelf) return "method";
  if (def.kind === "ctor" && def.parent !== undefined) return `${def.parent.flags.shape} ${def.parent.kind}`;
  if (def.flags.macroKind === "attribute" || def.flags.macroKind === "derive") return `${def.flags.macroKind} macro`;
  return DESCRIPTIONS[def.kind];
}
