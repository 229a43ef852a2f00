/** Effective visibility: how far a definition or an import can be named from, by any path. Computed on first use. */
import type { ResolveContext } from "./context.js";
import { type Def, moduleOf, type Visibility } from "./def.js";
import { type Binding, defOfRes, type Import, isAtLeast, isModuleLike, type Module } from "./graph.js";
import type { EffectiveVisibility } from "./resolutions.js";

export function narrower(a: Visibility, b: Visibility): Visibility {
  return isAtLeast(a, b) ? b : a;
}

export class Reach {
  #reexported: Map<Def | Import, Visibility> | undefined;

  constructor(private readonly cx: ResolveContext) {}

  of(def: Def): EffectiveVisibility {
    return { direct: this.#direct(def), reexported: this.#reexportedOf(def) };
  }

  isExported(by: Import): boolean {
    return by.visibility === "public" && this.#table.get(by) === "public";
  }

  #direct(def: Def): Visibility {
    const { parent } = def;
    if (parent === undefined || !this.cx.isLocal(def)) return def.visibility;
    return narrower(def.visibility, isNamedThrough(parent) ? this.#direct(parent) : moduleOf(parent));
  }

  #reexportedOf(def: Def): Visibility {
    const { parent } = def;
    if (parent === undefined || !this.cx.isLocal(def)) return def.visibility;
    const inherited = def.kind === "field" || def.kind === "ctor" ? this.#reexportedOf(parent) : moduleOf(parent);
    return this.#table.get(def) ?? narrower(def.visibility, inherited);
  }

  get #table(): Map<Def | Import, Visibility> {
    if (this.#reexported !== undefined) return this.#reexported;
    const table = new Map<Def | Import, Visibility>([[this.cx.crate.root, "public"]]);
    this.#reexported = table;
    const queue = new Set<Module>(this.cx.localModules);
    for (const module of queue) {
      queue.delete(module);
      const outer = module.def === undefined ? module.nearestMod : this.#reexportedOf(module.def);
      for (const { best } of module.entries) {
        const widened = best && this.#widen(table, best, narrower(best.visibility, outer));
        if (widened !== undefined && isModuleLike(widened)) queue.add(this.cx.moduleFor(widened));
      }
    }
    return table;
  }

  /** Returns the definition behind `binding`, if it reaches further than was known. */
  #widen(table: Map<Def | Import, Visibility>, binding: Binding, reach: Visibility): Def | undefined {
    const raise = (key: Def | Import, known: Visibility | undefined, to: Visibility) => {
      const isWider = known === undefined || !isAtLeast(known, to);
      if (isWider) table.set(key, to);
      return isWider;
    };
    for (let { via } = binding; via !== undefined; via = via.source.via)
      raise(via.import, table.get(via.import), reach);
    const def = defOfRes(binding.res);
    if (def === undefined || !this.cx.isLocal(def)) return undefined;
    return raise(def, this.#reexportedOf(def), narrower(def.visibility, reach)) ? def : undefined;
  }
}

/** Whether a path can pass through a definition to those within it. */
function isNamedThrough(def: Def): boolean {
  return isModuleLike(def) || ["struct", "union", "variant", "foreignMod"].includes(def.kind);
}
