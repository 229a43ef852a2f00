/** The module graph: modules, the names bound in them, and the imports that bind more. */
import type { Span } from "../source/span.js";
import type { Ident, Item, PathSegment, UseTree } from "../syntax/ast.js";
import { type Def, isAccessibleFrom, type Visibility } from "./def.js";
import type { Namespace } from "./library.js";
import type { Res } from "./resolutions.js";

export const NAMESPACES: readonly Namespace[] = ["type", "value", "macro"];

/** What a name can mean. The last two never reach the later phases. */
export type NameRes =
  | Res
  | { readonly kind: "toolModule" }
  | { readonly kind: "attribute"; readonly origin: "built-in" | "tool" | "derive helper" };

/** One macro's output, within that of another. The text of the crate itself is `undefined`. */
export interface Generation {
  readonly parent: Generation | undefined;
}

export interface Binding {
  readonly res: NameRes;
  readonly visibility: Visibility;
  /** The whole item, or the use tree. */
  readonly span: Span;
  readonly generation: Generation | undefined;
  /** The import that made this binding, and the binding that it imported. */
  readonly via: { readonly import: Import; readonly source: Binding } | undefined;
  /** What another glob brings in under the same name. Using the name is then an error. */
  rival: Binding | undefined;
  /** Set if rustc once missed the ambiguity, which makes it only a lint. */
  readonly isTolerated?: boolean;
}

const NO_IMPORTS: readonly Import[] = [];

/** All that is known of one name in one namespace of a module. */
export class NameEntry {
  /** Defined here or imported by name. It shadows `glob`. */
  named: Binding | undefined = undefined;
  glob: Binding | undefined = undefined;
  /** The imports that may yet bind the name. */
  awaited: readonly Import[] = NO_IMPORTS;
  /** Set while a lookup passes through, to cut cycles of imports. */
  isBusy = false;

  constructor(
    readonly name: string,
    /** The name, made unique if it is `_`. */
    readonly key: string,
    readonly namespace: Namespace,
    readonly namesake: NameEntry | undefined,
  ) {}

  get best(): Binding | undefined {
    return this.named ?? this.glob;
  }

  /** The binding, once no import can shadow it. */
  get settled(): Binding | undefined {
    return this.named ?? (this.awaited.length === 0 ? this.glob : undefined);
  }
}

/** A `mod`, an enum, a trait, or a block that may have items. */
export class Module {
  readonly entries: NameEntry[] = [];
  /** How many macro calls among its items have no output yet. */
  unexpanded = 0;
  readonly globs: Import[] = [];
  readonly globImporters: Import[] = [];
  /** The nearest `mod`, which is what privacy goes by. */
  readonly nearestMod: Def;
  hasNoImplicitPrelude: boolean;
  /** False while some names of another crate's module are still unread. */
  isComplete: boolean;
  /** Each key's first entry, which leads to those in the other namespaces. */
  #byKey: Map<string, NameEntry> | undefined;

  /** A block has no `def`, and a module of another crate no `parent`. */
  constructor(
    readonly def: Def | undefined,
    readonly parent: Module | undefined,
    nearestMod: Def,
    readonly isExternal = false,
  ) {
    this.nearestMod = nearestMod;
    this.isComplete = !isExternal;
    this.hasNoImplicitPrelude = parent?.hasNoImplicitPrelude ?? false;
  }

  /** Whether it is a `mod`, in which a missing name cannot be an associated item. */
  get isNormal(): boolean {
    return this.def?.kind === "mod";
  }

  find(key: string, namespace: Namespace): NameEntry | undefined {
    let entry = this.#byKey?.get(key);
    while (entry !== undefined && entry.namespace !== namespace) entry = entry.namesake;
    return entry;
  }

  entry(name: string, namespace: Namespace, key = name): NameEntry {
    let entry = this.find(key, namespace);
    if (entry === undefined) {
      this.#byKey ??= new Map();
      entry = new NameEntry(name, key, namespace, this.#byKey.get(key));
      this.#byKey.set(key, entry);
      this.entries.push(entry);
    }
    return entry;
  }
}

/** Where the next segment of a path is looked up. */
export type PathBase = Module | "externPrelude" | "rootAndExternPrelude" | "currentScope";

export interface RulesDefinition {
  readonly name: string;
  readonly binding: Binding;
  readonly module: Module;
}

/** A link in the chain of `macro_rules!` definitions above a place, nearest first. */
export interface RulesScope {
  parent: RulesScope | undefined;
  /** Absent in the link that stands for a macro call. */
  readonly definition: RulesDefinition | undefined;
  /** Whether that call is still to be expanded. Afterwards `parent` leads through its output. */
  isPending: boolean;
}

export interface ParentScope {
  readonly module: Module;
  readonly generation: Generation | undefined;
  readonly rules: RulesScope | undefined;
}

interface ImportCommon {
  readonly scope: ParentScope;
  /** Absent for the `extern crate std` that every crate implies. */
  readonly item: Item | undefined;
  readonly span: Span;
  /** The outermost use tree. */
  readonly rootSpan: Span;
  readonly visibility: Visibility;
  /** `scope` if it was only found by walking outward through scopes, which a redundant import can be. */
  used: "scope" | "other" | undefined;
}

interface UseCommon extends ImportCommon {
  readonly item: Item;
  readonly tree: UseTree;
  readonly modulePath: readonly PathSegment[];
  base: PathBase | undefined;
}

export interface SingleImport extends UseCommon {
  readonly kind: "single";
  readonly source: Ident;
  readonly target: Ident;
  /** The key of `target` in its module. */
  readonly key: string;
  /** As in `use a::{self}`. */
  readonly isTypeOnly: boolean;
  readonly isNested: boolean;
  /** What `source` names in each namespace where that is decided. */
  readonly found: Partial<Record<Namespace, Binding | "missing">>;
}

export interface GlobImport extends UseCommon {
  readonly kind: "glob";
  /** Of the most visible name that it brings in. */
  widest: Visibility | undefined;
}

export type UseImport = SingleImport | GlobImport;

export type Import =
  | UseImport
  | (ImportCommon & { readonly kind: "externCrate"; readonly original: string | undefined; readonly target: Ident })
  | (ImportCommon & { readonly kind: "macroUse" | "macroExport" });

export function defRes(def: Def): Res {
  return { kind: "def", def };
}

export function defOfRes(res: NameRes | undefined): Def | undefined {
  return res?.kind === "def" ? res.def : undefined;
}

export function bindingOf(res: NameRes, visibility: Visibility, span: Span, generation?: Generation): Binding {
  return { res, visibility, span, generation, via: undefined, rival: undefined };
}

export function sameRes(a: NameRes, b: NameRes): boolean {
  if (a.kind === "def") return b.kind === "def" && a.def === b.def;
  if (a.kind === "primitive") return b.kind === "primitive" && a.name === b.name;
  return a === b;
}

export function isModuleLike(def: Def): boolean {
  return def.kind === "mod" || def.kind === "enum" || def.kind === "trait";
}

export function isAssociatedItem(def: Def | undefined): boolean {
  return def?.kind === "assocFn" || def?.kind === "assocConst" || def?.kind === "assocTy";
}

export function isGlobImport(binding: Binding): boolean {
  return binding.via?.import.kind === "glob";
}

export function isExternCrate({ via, res }: Binding): boolean {
  if (via !== undefined) return via.import.kind === "externCrate";
  return res.kind === "def" && res.def.parent === undefined;
}

/** Whether the user would call it imported. `#[macro_export]` binds by an import too, but reads as a definition. */
export function isUserImport(binding: Binding): boolean {
  return binding.via !== undefined && binding.via.import.kind !== "macroExport";
}

export function rivalOf(binding: Binding): Binding | undefined {
  return binding.rival ?? (binding.via && rivalOf(binding.via.source));
}

export function isAmbiguous(binding: Binding): boolean {
  return rivalOf(binding) !== undefined;
}

export function isVisibleIn(visibility: Visibility, module: Module): boolean {
  return isAccessibleFrom(visibility, module.nearestMod);
}

export function isAtLeast(visibility: Visibility, other: Visibility): boolean {
  return other === "public" ? visibility === "public" : isAccessibleFrom(visibility, other);
}

export function descendsFrom(generation: Generation | undefined, ancestor: Generation | undefined): boolean {
  if (ancestor === undefined) return true;
  for (let at = generation; at !== undefined; at = at.parent) if (at === ancestor) return true;
  return false;
}

/** The names that can only begin a path. */
export function isPathKeyword(name: string): boolean {
  return PATH_KEYWORDS.has(name);
}

const PATH_KEYWORDS: ReadonlySet<string> = new Set(["self", "Self", "super", "crate", "$crate", "{{root}}"]);
