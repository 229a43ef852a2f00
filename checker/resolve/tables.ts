/** The side tables that resolution fills, and that `Resolutions` reads. */
import type { Span } from "../source/span.js";
import type { Expr, Item, Node, Path, PathSegment } from "../syntax/ast.js";
import type { Def, Visibility } from "./def.js";
import type { Module } from "./graph.js";
import type { GatedUse, LifetimeRes, Local, PartialRes, Res, Upvar } from "./resolutions.js";

/** Where a method call or a type-relative path stands, which decides the traits that it can use. */
export interface TraitSite {
  readonly module: Module;
  /** The trait of the impl around it. */
  readonly implemented: Def | undefined;
}

export class Tables {
  readonly defs: Def[] = [];
  readonly items: Def[] = [];
  readonly bodyOwners: Def[] = [];
  readonly defOfNode = new Map<Node, Def>();
  readonly asyncReturns = new Map<Def, Def>();
  readonly implTraitParams = new Map<Def, Def[]>();
  readonly paths = new Map<Path, PartialRes>();
  /** Of path segments, identifier patterns and implied `Self` types. */
  readonly names = new Map<Node, Res>();
  readonly labelTargets = new Map<Expr, Expr>();
  readonly itemsWithParens = new Set<Node | undefined>();
  readonly itemsWithJumps = new Set<Node | undefined>();
  readonly traitItems = new Map<Def, Def>();
  readonly lifetimes = new Map<Node, LifetimeRes>();
  readonly elidedLifetimes = new Map<PathSegment, LifetimeRes[]>();
  readonly freshLifetimes = new Map<Node, Def[]>();
  readonly traitSites = new Map<PathSegment, TraitSite>();
  readonly upvars = new Map<Expr, Map<Local, Upvar>>();
  readonly gatedUses: GatedUse[] = [];
  readonly restrictions = new Map<Item, Def>();
  /** Of the items of traits, where it means nothing unless a proposal says so. */
  readonly writtenVisibilities = new Map<Item, Visibility>();
  /** The paths that begin with a primitive type, and would resolve after `std::`. */
  readonly confusedWithStd: Span[] = [];
}

export function append<Key, Value>(table: Map<Key, Value[]>, key: Key, value: Value): void {
  const values = table.get(key);
  if (values === undefined) table.set(key, [value]);
  else values.push(value);
}
