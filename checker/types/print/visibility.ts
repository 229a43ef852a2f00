/**
 * What a walk over the public names of other crates finds: the shortest path to each definition, and the names that
 * only one definition has. The generator of the library's facts makes the same walks, so both are generic.
 */
import type { Def } from "../../resolve/def.js";
import type { Namespace } from "../../resolve/library.js";

export interface VisibleParent<Item = Def> {
  readonly parent: Item;
  /** What that module, enum or trait calls it. */
  readonly name: string;
}

/** The results of both walks for the standard library, made ahead of time. */
export interface LibraryPaths {
  /** `hasStd` is false for a `#![no_std]` crate, whose paths begin with `core` or `alloc`. */
  visibleParentOf(def: Def, hasStd: boolean): VisibleParent | undefined;
  /** The one definition that is public under this name, if there are not several. */
  ownerOfName(name: string, namespace: Namespace): Def | "several" | undefined;
}

export interface PublicName<Item> {
  readonly name: string;
  readonly namespace: Namespace;
  readonly def: Item;
  /** Whether a `#[doc(hidden)]` re-export gives the name. */
  readonly isHidden?: boolean;
}

export interface NameGraph<Item> {
  readonly roots: readonly Item[];
  /** Empty for what is not a module, an enum or a trait. */
  publicNamesIn(scope: Item): readonly PublicName<Item>[];
  isDocHidden(item: Item): boolean;
  isTypeAlias(item: Item): boolean;
}

/** rustc's `visible_parent_map`. */
export function findVisibleParents<Item>(graph: NameGraph<Item>): Map<Item, VisibleParent<Item>> {
  const parents = new Map<Item, VisibleParent<Item>>();
  const fallbacks: [Item, VisibleParent<Item>][] = [];
  const queue = [...graph.roots];
  for (const parent of queue) {
    for (const { name, def, isHidden } of graph.publicNamesIn(parent)) {
      if (name === "_" || isHidden || graph.isDocHidden(parent)) fallbacks.push([def, { parent, name }]);
      else if (!parents.has(def) && !graph.roots.includes(def)) {
        parents.set(def, { parent, name });
        queue.push(def);
      }
    }
  }
  for (const [def, fallback] of fallbacks) if (!parents.has(def)) parents.set(def, fallback);
  return parents;
}

export type NameOwners<Item> = Map<string, Item | "several">;

export function nameKey(name: string, namespace: Namespace): string {
  return `${name} ${namespace}`;
}

export function claimName<Item>(owners: NameOwners<Item>, key: string, def: Item): void {
  owners.set(key, (owners.get(key) ?? def) === def ? def : "several");
}

/** The other crates' share of rustc's `trimmed_def_paths`. */
export function findNameOwners<Item>(graph: NameGraph<Item>): NameOwners<Item> {
  const owners: NameOwners<Item> = new Map();
  const scopes = new Set(graph.roots);
  for (const scope of scopes) {
    for (const { name, namespace, def } of graph.publicNamesIn(scope)) {
      if (graph.isTypeAlias(def) || graph.isDocHidden(def)) continue;
      claimName(owners, nameKey(name, namespace), def);
      scopes.add(def);
    }
  }
  return owners;
}
