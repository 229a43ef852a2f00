/** Writes the chosen definitions as records and keys. */

import type { Def } from "../../checker/resolve/def.js";
import { TextlessFile } from "../../checker/source/file.js";
import {
  type DefRecord,
  type ExpansionRecord,
  type ExportRecord,
  headKey,
  type ImplsRecord,
  LOAD_ORDER,
  memberKey,
  type ParamRecord,
  type Ref,
  type RemovedRecord,
  type SignatureRecord,
  type SpanRecord,
  type TermData,
  type TermRecord,
  type VisibleRecord,
} from "../../checker/stdlib/format.js";
import { findNameOwners, findVisibleParents, type VisibleParent } from "../../checker/types/print/visibility.js";
import { headOf } from "../../checker/types/signatures.js";
import type { Predicate, Term } from "../../checker/types/terms.js";
import { stabilityOf } from "./attributes.js";
import { type Entry, entryOf, type Tree } from "./entries.js";
import { privateImportsOf, removedModulesOf } from "./hidden-names.js";
import type { Names } from "./names.js";
import { inferOutlives } from "./outlives.js";
import type { Place, Places } from "./places.js";
import { findReachable, keptMembersOf } from "./reach.js";
import type { Signatures } from "./signatures.js";
import type { Sources } from "./sources.js";
import { TableWriter } from "./table-writer.js";

export interface Model {
  readonly tree: Tree;
  readonly names: Names;
  readonly signatures: Signatures;
  readonly places: Places;
  readonly sources: Sources;
  /** The path that rustc prints for a file of the work directory. */
  pathOf(file: string): string;
}

function group<Key, Value>(pairs: readonly (readonly [Key, Value])[]): Map<Key, Value[]> {
  const groups = new Map<Key, Value[]>();
  for (const [key, value] of pairs) if (groups.get(key)?.push(value) === undefined) groups.set(key, [value]);
  return groups;
}

export class Encoder {
  readonly #table: TableWriter;
  readonly #entries: readonly Entry[];
  readonly #refs: ReadonlyMap<Def, Ref>;
  readonly #roots: readonly Entry[];
  readonly #outlives: ReadonlyMap<Entry, ReadonlySet<Predicate>>;
  readonly #visibleParents: readonly ReadonlyMap<Entry, VisibleParent<Entry>>[];
  /** By trait; the inherent ones by `undefined`. */
  readonly #impls: ReadonlyMap<Def | undefined, readonly Entry[]>;

  constructor(private readonly model: Model) {
    const { tree, names, signatures } = model;
    this.#entries = findReachable(tree, names, signatures);
    this.#refs = new Map(this.#entries.map((entry, ref) => [entry, ref]));
    this.#table = new TableWriter(this.#entries.length);
    this.#roots = LOAD_ORDER.flatMap((name) => tree.roots.filter((root) => root.name === name));
    this.#outlives = inferOutlives(
      signatures,
      this.#entries.filter(({ kind }) => ["struct", "enum", "union"].includes(kind)),
    );
    this.#visibleParents = [this.#roots, this.#roots.slice(1)].map((roots) =>
      findVisibleParents(names.graphFrom(roots)),
    );
    const impls = [...new Set([...this.#roots, ...tree.roots])].flatMap((root) =>
      this.#entries.filter(({ kind, crate }) => kind === "impl" && crate === root.crate),
    );
    this.#impls = group(impls.map((impl) => [signatures.traitRefOf(impl)?.def, impl]));
  }

  encode(comment: string): string {
    for (const entry of this.#entries) this.#table.set(this.#ref(entry), this.#def(entry));
    this.#writeKeys();
    this.#writeFeatures();
    return this.#table.text(comment);
  }

  #ref(def: Def): Ref {
    const ref = this.#refs.get(def);
    if (ref === undefined) throw new Error(`${entryOf(def).path} is named by the facts but is not among them`);
    return ref;
  }

  #list<T>(items: readonly T[]): Ref | undefined {
    return items.length === 0 ? undefined : this.#table.add(items);
  }

  #def(entry: Entry): DefRecord {
    const members = keptMembersOf(entry).map((member) => this.#ref(member));
    const visible: VisibleRecord = this.#visibleParents.map((parents) => {
      const found = parents.get(entry);
      return found === undefined ? null : [this.#ref(found.parent), found.name === entry.name ? undefined : found.name];
    });
    return [
      entry.kind,
      entry.name,
      entry.parent === undefined ? null : this.#ref(entry.parent),
      this.#span(this.model.places.ofEntry(entry)),
      this.#table.add(entry.flags),
      this.#table.add(this.#signature(entry)),
      entry.visibility === "public" ? undefined : this.#ref(entry.visibility),
      visible.some(Boolean) ? this.#table.add(visible) : undefined,
      members.length === 0 ? undefined : members,
      entry.ctor && this.#ref(entry.ctor),
    ];
  }

  #span({ file, lo, hi, nameAt = lo, expansion }: Place): SpanRecord {
    const [start, end, name] = [lo, hi, nameAt].map((offset) => TextlessFile.offsetOf(file.positionAt(offset)));
    const expansionRef =
      expansion &&
      this.#table.add<ExpansionRecord>([
        expansion.kind,
        expansion.name,
        this.#span(expansion.call),
        this.#span(expansion.definition),
      ]);
    return [this.#table.add(this.model.pathOf(file.name)), start, end - start, name - start, expansionRef];
  }

  #signature(entry: Entry): SignatureRecord {
    const { signatures } = this.model;
    const optional = (term: Term | undefined): Ref | undefined => term && this.#term(term);
    const params = signatures.genericsOf(entry).own.map((param): ParamRecord => {
      const constTy = param.sort === "const" ? signatures.constTyOf(param) : undefined;
      return [param.sort, param.name, optional(signatures.defaultOf(param)), optional(constTy)];
    });
    const clauses = new Set([...signatures.clausesOf(entry), ...(this.#outlives.get(entry) ?? [])]);
    const impls = this.#impls.get(entry);
    return {
      params: this.#list(params),
      clauses: this.#list([...clauses].map((clause) => this.#term(clause))),
      bounds: this.#list(signatures.boundsOf(entry).map((bound) => this.#term(bound))),
      ty: optional(signatures.declaredTypeOf(entry)),
      sig: optional(signatures.fnSigOf(entry)),
      trait: optional(entry.kind === "impl" ? signatures.traitRefOf(entry) : undefined),
      value: optional(signatures.valueOf(entry)),
      impls: impls && this.#table.add<ImplsRecord>({ "": [], ...Object.fromEntries(this.#byHead(impls)) }),
      exports: this.#list(this.#exports(entry)),
      removed: this.#list(this.#removed(entry)),
    };
  }

  #byHead(impls: readonly Entry[]): Map<string, Ref[]> {
    return group(
      impls.map((impl) => {
        const head = headOf(this.model.signatures.typeOf(impl)) ?? "";
        return [headKey(typeof head === "string" ? head : this.#ref(head)), this.#ref(impl)];
      }),
    );
  }

  #isNameable(scope: Entry): boolean {
    return scope.parent === undefined || this.#visibleParents.some((parents) => parents.has(scope));
  }

  #removed(scope: Entry): RemovedRecord[] {
    const removed = this.#isNameable(scope) ? removedModulesOf(this.model.names, this.model.sources, scope) : [];
    return removed.map(({ name, place, gate }) => [name, this.#span(place), this.#span(gate)]);
  }

  #exports(scope: Entry): ExportRecord[] {
    const { tree, names, places, sources } = this.model;
    const listed = names
      .namesIn(scope)
      .map((name) => ({ ...name, place: name.via?.span && places.ofImport(name.via.span) }));
    return [...(this.#isNameable(scope) ? privateImportsOf(tree, names, sources, scope) : []), ...listed]
      .filter(({ def }) => this.#refs.has(def))
      .map(({ name, namespace, def, place, visibility }) => [
        name,
        namespace,
        this.#ref(def),
        place ? this.#table.add(this.#span(place)) : undefined,
        visibility === "public" ? undefined : (this.#refs.get(visibility) ?? this.#ref(scope.crate.root)),
      ]);
  }

  #term(term: Term): Ref {
    const fields = term as TermData;
    const data = {
      def: "def" in term && term.def !== undefined ? this.#ref(term.def) : undefined,
      name: term.kind === "bound" ? term.variable.name : fields.name,
      index: fields.index || undefined,
      depth: fields.depth || undefined,
      vars: "vars" in term && term.vars.length > 0 ? term.vars.map(({ name }) => name ?? null) : undefined,
      isMutable: fields.isMutable,
      isNegative: fields.isNegative,
      isUnsafe: fields.isUnsafe,
      isVariadic: fields.isVariadic,
      abi: fields.abi === "Rust" ? undefined : fields.abi,
      value: term.kind === "value" ? String(term.value) : undefined,
    } as TermData;
    const parts = term.parts.map((part) => this.#term(part));
    const hasData = Object.values(data).some((value) => value !== undefined && value !== false);
    return this.#table.add<TermRecord>([term.kind, parts, hasData ? data : undefined]);
  }

  #writeKeys(): void {
    const table = this.#table;
    const graph = this.model.names.graphFrom(this.#roots);
    const items: [string, Ref][] = [];
    const scopes: [string, Ref][] = [];
    for (const [ref, entry] of this.#entries.entries()) {
      const { langItem, diagnosticItem } = entry.flags;
      if (this.#roots.includes(entry)) table.key("crate", entry.name, ref);
      if (langItem !== undefined) table.key("lang", langItem, ref);
      if (diagnosticItem !== undefined) table.key("diagnostic", diagnosticItem, ref);
      if (entry.parent !== undefined && !this.#visibleParents[0].has(entry)) continue;
      const names = new Set(graph.publicNamesIn(entry).flatMap(({ name, def }) => (this.#refs.has(def) ? name : [])));
      for (const name of names) {
        scopes.push([name, ref]);
        if (entry.kind === "trait") items.push([name, ref]);
      }
    }
    const traits = this.#roots.flatMap((root) =>
      this.#entries.filter(({ kind, crate }) => kind === "trait" && crate === root.crate),
    );
    for (const [name, refs] of group(traits.map((it) => [it.crate.name, this.#ref(it)])))
      table.key("traits", name, refs);
    for (const [name, refs] of group(traits.map((it) => [it.name, this.#ref(it)]))) table.key("trait", name, refs);
    for (const [name, refs] of group(items)) table.key("item", name, refs);
    for (const [name, refs] of group(scopes)) table.key("scopes", name, refs);
    for (const [head, refs] of this.#byHead(this.#impls.get(undefined) ?? [])) {
      table.key("inherent", head, refs);
      const members = refs.flatMap((impl) => keptMembersOf(this.#entries[impl]));
      for (const [name, named] of group(members.map((it) => [it.name, this.#ref(it)])))
        table.key("member", memberKey(head, name), named);
    }
    for (const [key, owner] of findNameOwners(this.model.names.graphFrom(this.#roots.slice(0, 1)))) {
      if (owner === "several" || this.#refs.has(owner))
        table.key("owner", key, owner === "several" ? null : this.#ref(owner));
    }
  }

  #writeFeatures(): void {
    for (const item of this.#roots.flatMap(({ doc }) => Object.values(doc.index))) {
      for (const stability of [stabilityOf(item), stabilityOf(item, "RustcConstStability")]) {
        if (stability !== undefined) this.#table.key("feature", stability.feature, stability.since ?? null);
      }
    }
  }
}
