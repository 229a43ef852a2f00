/** The state of the walk that resolves the paths within items, after expansion. */

import type { Diagnostic } from "../../diagnostics/diagnostic.js";
import type { Expr, Ident, Item, ItemOf, Node, Pat, Path, StmtOf, TyNode, WherePredicate } from "../../syntax/ast.js";
import type { ResolveContext } from "../context.js";
import type { Def } from "../def.js";
import type { Module, ParentScope } from "../graph.js";
import type { LifetimeRes } from "../resolutions.js";
import type { Tables, TraitSite } from "../tables.js";
import type { TraitScopes } from "../traits.js";
import type { LifetimeUse } from "./lifetime-uses.js";
import { type LifetimeRib, type MissingLifetime, Rib, type RibKind } from "./ribs.js";

/** The constructs around the place being resolved, which errors draw their suggestions from. */
export class Surroundings {
  /** The innermost item of a trait or impl. */
  associatedItem: Item | undefined = undefined;
  fn: ItemOf<"fn"> | undefined;
  impl: ItemOf<"impl"> | undefined;
  trait: ItemOf<"trait"> | undefined;
  /** Unless its pattern is `_`. */
  let: StmtOf<"let"> | undefined = undefined;
  condition: Expr | undefined = undefined;
  assignment: Expr | undefined = undefined;
  range: { readonly start: Expr; readonly end: Expr } | undefined = undefined;
  pattern: Pat | undefined = undefined;
  predicate: WherePredicate | undefined = undefined;
  traitObject: TyNode | undefined = undefined;
  typePath: TyNode | undefined = undefined;
  isInGenericArgs = false;
  isInImplHeaderTrait = false;

  constructor(
    /** The innermost item that is not associated. */
    readonly item: Item | undefined,
    outer: Surroundings | undefined,
  ) {
    this.fn = outer?.fn;
    this.impl = outer?.impl;
    this.trait = outer?.trait;
  }
}

export class LateContext {
  readonly tables: Tables;
  readonly ribs: Readonly<Record<"type" | "value", Rib[]>>;
  readonly labelRibs: Rib<Expr>[] = [];
  readonly lifetimeRibs: LifetimeRib[] = [];
  scope: ParentScope;
  /** The innermost item, which fresh lifetimes belong to. */
  owner: Def;
  /** The trait of the impl that the walk is in. */
  implemented: { readonly trait: Def; readonly path: Path } | undefined = undefined;
  around = new Surroundings(undefined, undefined);
  /** Within a parameter's type, the lifetimes that it has so far. */
  elisionCandidates: { readonly res: LifetimeRes; readonly missing: MissingLifetime | undefined }[] | undefined;
  /** Within a return type, the lifetimes that could not be elided. */
  elisionFailures: MissingLifetime[] = [];
  /** The innermost block that has ended, whose locals a name just outside it may have meant. */
  lastBlock: Rib | undefined = undefined;
  readonly lifetimeUses = new Map<Def, LifetimeUse>();
  readonly unusedLabels = new Map<Expr, Ident>();
  #site: TraitSite | undefined;

  constructor(
    readonly cx: ResolveContext,
    readonly traits: TraitScopes,
    /** Resolves everything in a node. */
    readonly visit: (node: Node) => void,
  ) {
    const module = cx.rootModule;
    this.tables = cx.tables;
    this.scope = { module, generation: undefined, rules: undefined };
    this.owner = cx.crate.root;
    this.ribs = { type: [new Rib({ kind: "module", module })], value: [new Rib({ kind: "module", module })] };
  }

  get traitSite(): TraitSite {
    const { module } = this.scope;
    const implemented = this.implemented?.trait;
    if (this.#site?.module !== module || this.#site.implemented !== implemented) this.#site = { module, implemented };
    return this.#site;
  }

  report(diagnostic: Diagnostic): void {
    if (!this.cx.hasFailedGlob) this.cx.report(diagnostic);
  }

  /** Opens a rib in both namespaces. */
  withRibs(kind: RibKind, body: () => void): void {
    this.ribs.type.push(new Rib(kind));
    this.withValueRib(kind, body);
    this.ribs.type.pop();
  }

  withValueRib(kind: RibKind, body: () => void): void {
    this.ribs.value.push(new Rib(kind));
    body();
    this.ribs.value.pop();
  }

  withLabelRib(kind: RibKind, body: () => void): void {
    this.labelRibs.push(new Rib(kind));
    body();
    this.labelRibs.pop();
  }

  withLifetimeRib(rib: LifetimeRib, body: () => void): void {
    this.lifetimeRibs.push(rib);
    body();
    this.lifetimeRibs.pop();
  }

  withModule(kind: "module" | "block", module: Module, body: () => void): void {
    const outer = this.scope;
    this.scope = { module, generation: outer.generation, rules: outer.rules };
    this.withRibs({ kind, module }, body);
    this.scope = outer;
  }

  within<Key extends keyof Surroundings>(key: Key, value: Surroundings[Key], body: () => void): void {
    const outer = this.around[key];
    this.around[key] = value;
    body();
    this.around[key] = outer;
  }

  visitAll(nodes: readonly Node[]): void {
    for (let at = 0; at < nodes.length; at++) this.visit(nodes[at]);
  }
}
