/** What name resolution needs to know of the standard library. `stdlib/` provides it. */

import type { Span } from "../source/span.js";
import type { StrippedName } from "../syntax/ast.js";
import type { Crate, Def, Visibility } from "./def.js";

export type Namespace = "type" | "value" | "macro";

/** A name in a module: a definition's own, or a re-export. */
export interface Export {
  readonly name: string;
  readonly namespace: Namespace;
  readonly def: Def;
  readonly visibility: Visibility;
  readonly span: Span;
  /** What another glob brings in under the same name. */
  readonly rival?: Def | undefined;
}

export interface Constructor {
  readonly name: string;
  readonly arity: number;
}

export interface LibraryNames {
  crateNamed(name: string): Crate | undefined;
  /** `scope` is a module, an enum or a trait. Globs are already followed. */
  exportsOf(scope: Def): readonly Export[];
  lookup(scope: Def, name: string, namespace: Namespace): Export | undefined;
  /** The modules that `#[cfg]` removes on this target. */
  strippedFrom(module: Def): readonly StrippedName[];
  /** Every public path that ends in `name`, for import suggestions. */
  pathsNamed(name: string): readonly { readonly path: readonly string[]; readonly export: Export }[];
  /** How many lifetime parameters a struct, enum, union, type alias or trait declares. */
  lifetimeCountOf(def: Def): number;
  /** The functions of a type's own impls that make one without taking `self`. */
  constructorsOf(adt: Def): readonly Constructor[];
  /** The crate of each impl of `Default` for a type. */
  cratesWithDefaultFor(adt: Def): readonly Crate[];
  langItem(name: string): Def | undefined;
  diagnosticItem(name: string): Def | undefined;
  /** Private ones too. */
  traitsNamed(name: string): readonly Def[];
  /** The traits that have an item of this name. */
  traitsWithItem(name: string): readonly Def[];
  /** Whether `#![feature(name)]` is a gate of the library, and the release that stabilized it if one has. */
  feature(name: string): { readonly stableSince: string | undefined } | undefined;
}
