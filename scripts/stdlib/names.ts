/** The names in each module, enum and trait, with re-exports and globs followed. */
import type { Namespace } from "../../checker/resolve/library.js";
import { type NameGraph, nameKey, type PublicName } from "../../checker/types/print/visibility.js";
import { flagsOfAttributes, isDocHidden } from "./attributes.js";
import { Entry, type Tree } from "./entries.js";
import { type DocItem, innerOf } from "./rustdoc.js";

export interface Name extends PublicName<Entry> {
  readonly visibility: "public" | Entry;
  /** The `use` that gives the name. */
  readonly via?: DocItem;
}

const VALUE_KINDS = ["fn", "const", "static", "assocFn", "assocConst"];

/** The names under which a definition stands in its parent. */
function ownNames(def: Entry): Name[] {
  const { name, kind, visibility, ctor } = def;
  if (kind === "impl") return [];
  const namespace: Namespace = kind === "macro" ? "macro" : VALUE_KINDS.includes(kind) ? "value" : "type";
  const names: Name[] = [{ name, namespace, def, visibility }];
  if (ctor !== undefined) names.push({ name, namespace: "value", def: ctor, visibility: ctor.visibility });
  return names;
}

export class Names {
  readonly #names = new Map<Entry, readonly Name[]>();

  constructor(private readonly tree: Tree) {}

  namesIn(scope: Entry): readonly Name[] {
    let names = this.#names.get(scope);
    if (names === undefined) {
      // Globs may form a cycle, which adds nothing the second time round.
      this.#names.set(scope, []);
      names = scope.kind === "enum" || scope.kind === "trait" ? scope.members.flatMap(ownNames) : this.#ofModule(scope);
      this.#names.set(scope, names);
    }
    return names;
  }

  graphFrom(roots: readonly Entry[]): NameGraph<Entry> {
    return {
      roots,
      publicNamesIn: (scope) => this.namesIn(scope).filter(({ visibility }) => visibility === "public"),
      isDocHidden: ({ flags }) => flags.isDocHidden === true,
      isTypeAlias: ({ kind }) => kind === "tyAlias" || kind === "assocTy",
    };
  }

  #ofModule(module: Entry): Name[] {
    const named: Name[] = [];
    const globbed: Name[] = [];
    for (const item of this.tree.contents.get(module) ?? []) {
      const { use } = innerOf(item);
      const id = use === undefined ? item.id : use.id;
      const target = standInFor(module, item) || (id !== null && this.tree.resolve(module.doc, id));
      if (!target) continue;
      if (use === undefined) {
        named.push(...ownNames(target));
        continue;
      }
      const visibility = this.tree.visibilityOf(item, module);
      const imported = use.is_glob
        ? this.namesIn(target).filter((name) => name.visibility === "public")
        : ownNames(target).map((name) => ({ ...name, name: use.name }));
      for (const name of imported) {
        const narrowest = name.visibility === "public" ? visibility : name.visibility;
        (use.is_glob ? globbed : named).push({
          ...name,
          visibility: narrowest,
          via: item,
          isHidden: isDocHidden(item),
        });
      }
    }
    const byKey = new Map<string, Name>();
    for (const name of [...named, ...globbed]) {
      const key = nameKey(name.name, name.namespace);
      if (!byKey.has(key)) byKey.set(key, name);
    }
    return [...byKey.values()];
  }
}

/** For the re-exports of what has no definition here: the built-in types, and the macros of `std_detect`. */
function standInFor(module: Entry, item: DocItem): Entry | undefined {
  const name = innerOf(item).use?.name;
  if (name?.endsWith("_feature_detected")) {
    const macro = new Entry("macro", name, module, module.doc, { ...item, name });
    macro.flags = { ...flagsOfAttributes(item, module.flags), macroKind: "bang" };
    return macro;
  }
  if (name === undefined || module.name !== "primitive") return undefined;
  const inner = { type_alias: { type: { primitive: name }, generics: { params: [], where_predicates: [] } } };
  return new Entry("tyAlias", name, module, module.doc, { ...item, name, inner });
}
