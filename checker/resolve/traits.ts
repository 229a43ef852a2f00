/** The traits in scope at a method call or a type-relative path. They are found on demand, and indexed by item name. */
import type { PathSegment } from "../syntax/ast.js";
import type { ResolveContext } from "./context.js";
import type { Def } from "./def.js";
import { type Binding, defOfRes, type Import, type Module } from "./graph.js";
import type { TraitCandidate } from "./resolutions.js";
import { append, type TraitSite } from "./tables.js";

class Candidate implements TraitCandidate {
  constructor(
    readonly trait: Def,
    /** The place among the traits of its module. */
    readonly position: number,
    readonly binding: Binding | undefined,
  ) {}

  get imports(): Import[] {
    const chain: Import[] = [];
    for (let via = this.binding?.via; via !== undefined; via = via.source.via) chain.push(via.import);
    return chain;
  }

  markUsed(): void {
    for (const by of this.imports) by.used = "other";
  }
}

interface ModuleTraits {
  readonly byItem: Map<string, Candidate[]>;
  /** Their items are not read until needed, as most are never used. */
  readonly fromLibrary: Candidate[];
  readonly aliases: Candidate[];
  readonly found: Map<string, readonly Candidate[]>;
}

/** The library's modules never change, so a prelude is indexed once in a process. */
const libraryTraits = new WeakMap<Module, ModuleTraits>();

export class TraitScopes {
  readonly #modules = new Map<Module, ModuleTraits>();
  #maybeUsed: Set<Import> | undefined;

  constructor(private readonly cx: ResolveContext) {}

  at(segment: PathSegment): readonly TraitCandidate[] {
    const site = this.cx.tables.traitSites.get(segment);
    return site === undefined ? [] : this.withItem(site, segment.ident.name);
  }

  withItem({ module: start, implemented }: TraitSite, name: string): Candidate[] {
    const found = implemented && this.#hasItem(implemented, name) ? [new Candidate(implemented, 0, undefined)] : [];
    let module = start;
    for (;;) {
      found.push(...this.#inModule(module, name));
      if (module.def !== undefined || module.parent === undefined) break;
      module = module.parent;
    }
    const { prelude } = this.cx;
    if (prelude !== undefined && !module.hasNoImplicitPrelude) found.push(...this.#inModule(prelude, name));
    return found;
  }

  /** Whether the import brings in a trait that some method call or path could pick. */
  mayUse(by: Import): boolean {
    return this.noteOffers().has(by);
  }

  /** Finds the imports of the traits that are on offer anywhere. Those that are globs count as having been used. */
  noteOffers(): ReadonlySet<Import> {
    if (this.#maybeUsed !== undefined) return this.#maybeUsed;
    this.#maybeUsed = new Set();
    if (this.cx.imports.length === 0) return this.#maybeUsed;
    for (const [{ ident }, site] of this.cx.tables.traitSites) {
      for (const { trait, imports } of this.withItem(site, ident.name)) {
        for (const by of imports) this.#maybeUsed.add(by);
        if (imports.some(({ kind }) => kind === "glob")) this.cx.globImportedNames.add(trait.name);
      }
    }
    return this.#maybeUsed;
  }

  #hasItem(trait: Def, name: string): boolean {
    if (trait.crate.isLibrary) return this.cx.library.traitsWithItem(name).includes(trait);
    return trait.members.some((member) => member.name === name);
  }

  #inModule(module: Module, name: string): readonly Candidate[] {
    const indexes = module.isExternal ? libraryTraits : this.#modules;
    let traits = indexes.get(module);
    if (traits === undefined) {
      traits = this.#index(module);
      indexes.set(module, traits);
    }
    let found = traits.found.get(name);
    if (found === undefined) {
      const owners = traits.fromLibrary.length > 0 ? this.cx.library.traitsWithItem(name) : [];
      const fromLibrary = owners.length > 0 ? traits.fromLibrary.filter(({ trait }) => owners.includes(trait)) : [];
      found = [...(traits.byItem.get(name) ?? []), ...fromLibrary, ...traits.aliases].sort(
        (a, b) => a.position - b.position,
      );
      // The names that no trait has are unbounded, and a shared index outlives them.
      if (found.length > 0 || !module.isExternal) traits.found.set(name, found);
    }
    return found;
  }

  #index(module: Module): ModuleTraits {
    const traits: ModuleTraits = { byItem: new Map(), fromLibrary: [], aliases: [], found: new Map() };

    for (const candidate of this.#candidatesIn(module)) {
      const { trait } = candidate;
      if (trait.kind === "traitAlias") traits.aliases.push(candidate);
      else if (trait.crate.isLibrary) traits.fromLibrary.push(candidate);
      else for (const name of new Set(trait.members.map((it) => it.name))) append(traits.byItem, name, candidate);
    }
    return traits;
  }

  #candidatesIn(module: Module): Candidate[] {
    return this.cx.entriesOf(module).flatMap(({ best }, position) => {
      const def = defOfRes(best?.res);
      return def?.kind === "trait" || def?.kind === "traitAlias" ? new Candidate(def, position, best) : [];
    });
  }
}
