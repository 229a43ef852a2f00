/** The tree of definitions of the three crates, built from rustdoc's items. */
import { type Crate, type Def, type DefFlags, type DefKind, nextDefId } from "../../checker/resolve/def.js";
import { Span } from "../../checker/source/span.js";
import { existsOnlyInDocs, flagsOfAttributes, hasAttribute } from "./attributes.js";
import { type DocCrate, type DocInner, type DocItem, type DocSpan, fieldsOf, type Id, innerOf } from "./rustdoc.js";
import type { Sources } from "./sources.js";

/** A definition in the making. It is a `Def`, so that the checker's own terms can name it. */
export class Entry implements Def {
  readonly id = nextDefId();
  readonly span = Span.DUMMY;
  readonly nameSpan = Span.DUMMY;
  readonly node = undefined;
  readonly crate: Crate;
  readonly members: Entry[] = [];
  visibility: "public" | Entry = "public";
  flags: DefFlags = {};
  ctor: Entry | undefined;

  constructor(
    readonly kind: DefKind,
    readonly name: string,
    readonly parent: Entry | undefined,
    readonly doc: DocCrate,
    /** A constructor or an opaque type has that of its parent. */
    readonly item: DocItem,
  ) {
    this.crate = parent?.crate ?? { name, edition: 2024, root: this, isLibrary: true, dependencies: [] };
  }

  get inner(): DocInner {
    return this.kind === "ctor" || this.kind === "opaqueTy" ? {} : innerOf(this.item);
  }

  get path(): string {
    return this.parent === undefined ? this.name : `${this.parent.path}::${this.name || this.kind}`;
  }
}

export function entryOf(def: Def): Entry {
  if (def instanceof Entry) return def;
  throw new Error(`\`${def.name}\` is not of the standard library`);
}

const KINDS: Readonly<Record<string, DefKind>> = {
  module: "mod",
  struct: "struct",
  union: "union",
  enum: "enum",
  variant: "variant",
  struct_field: "field",
  function: "fn",
  trait: "trait",
  trait_alias: "traitAlias",
  impl: "impl",
  type_alias: "tyAlias",
  constant: "const",
  static: "static",
  assoc_const: "assocConst",
  assoc_type: "assocTy",
  macro: "macro",
  proc_macro: "macro",
  extern_type: "foreignTy",
};

function comparePositions(a: readonly [number, number], b: readonly [number, number]): number {
  return a[0] - b[0] || a[1] - b[1];
}

function encloses(outer: DocSpan, inner: DocSpan): boolean {
  return comparePositions(outer.begin, inner.begin) <= 0 && comparePositions(inner.end, outer.end) <= 0;
}

export class Tree {
  readonly roots: Entry[] = [];
  /** Parents first, and otherwise in source order. */
  readonly entries: Entry[] = [];
  /** The items of each module, `use` declarations among them, in source order. */
  readonly contents = new Map<Entry, readonly DocItem[]>();
  readonly #byItem = new Map<DocItem, Entry>();
  readonly #byPath = new Map<string, Entry>();

  constructor(
    docs: readonly DocCrate[],
    private readonly sources: Sources,
    private readonly cfg: ReadonlySet<string>,
  ) {
    for (const doc of docs) {
      const root = this.#add(doc, doc.index[doc.root], undefined, implsByModule(doc));
      if (root !== undefined) this.roots.push(root);
    }
    for (const [item, entry] of this.#byItem) entry.visibility = this.visibilityOf(item, entry.parent ?? entry);
    for (const { ctor, members, flags, visibility, crate } of this.entries) {
      if (ctor === undefined) continue;
      const restricted = members.find((field) => field.visibility !== "public")?.visibility;
      ctor.visibility = restricted ?? (flags.isNonExhaustive ? entryOf(crate.root) : visibility);
    }
  }

  /** Absent for what lies in some other crate, such as `libc`. */
  resolve(doc: DocCrate, id: Id): Entry | undefined {
    const summary = doc.paths[id];
    return this.#byItem.get(doc.index[id]) ?? (summary && this.#byPath.get(`${summary.kind} ${summary.path}`));
  }

  langItem(name: string): Entry {
    const found = this.entries.find(({ flags }) => flags.langItem === name);
    if (found === undefined) throw new Error(`the library has no lang item \`${name}\``);
    return found;
  }

  /** Whether `Destruct`, which rustdoc hides, is a function's only bound on a parameter, so that errors name it. */
  needsDestruct({ kind, item }: Entry, param: string): boolean {
    return kind === "fn" && this.sources.textAt(item.span).split("{", 1)[0].includes(` ${param}: [const] Destruct,`);
  }

  visibilityOf({ visibility }: DocItem, parent: Entry): "public" | Entry {
    if (visibility === "public" || visibility === "default") return "public";
    const module = visibility === "crate" ? undefined : this.resolve(parent.doc, visibility.restricted.parent);
    return module ?? entryOf(parent.crate.root);
  }

  #add(doc: DocCrate, item: DocItem, parent: Entry | undefined, impls: Map<Id, DocItem[]>): Entry | undefined {
    const inner = innerOf(item);
    const kind = KINDS[Object.keys(inner)[0] ?? item.inner];
    // The one or two `async fn`s are unstable and need types that the facts have no form for.
    if (kind === undefined || existsOnlyInDocs(item, this.cfg) || inner.function?.header.is_async) return undefined;
    const isAssocFn = kind === "fn" && parent?.kind !== "mod";
    const entry = new Entry(isAssocFn ? "assocFn" : kind, item.name ?? "", parent, doc, item);
    entry.flags = this.#flagsOf(entry);
    this.entries.push(entry);
    this.#byItem.set(item, entry);
    const summary = doc.paths[item.id];
    if (summary !== undefined) this.#byPath.set(`${summary.kind} ${summary.path}`, entry);

    if (inner.module !== undefined) {
      const contents = this.#inSourceOrder(
        [...inner.module.items.map((id) => doc.index[id]), ...(impls.get(item.id) ?? [])],
        item,
      );
      this.contents.set(entry, contents);
      for (const child of contents) this.#add(doc, child, entry, impls);
    }
    const shape = fieldsOf(inner);
    for (const id of shape?.fields ?? inner.enum?.variants ?? (inner.trait ?? inner.impl)?.items ?? []) {
      const member = this.#add(doc, doc.index[id], entry, impls);
      if (member !== undefined) entry.members.push(member);
    }
    if (shape !== undefined && shape.shape !== "named") {
      entry.ctor = new Entry("ctor", entry.name, entry, doc, item);
      entry.ctor.flags = { unstable: entry.flags.unstable, deprecated: entry.flags.deprecated };
      this.entries.push(entry.ctor);
    }
    return entry;
  }

  /** A module in a file of its own stands where it is declared. */
  #inSourceOrder(items: readonly (DocItem | undefined)[], module: DocItem): DocItem[] {
    const positionOf = ({ span, name }: DocItem): readonly [number, number] => {
      if (span === null || module.span === null) return [0, 0];
      if (span.filename === module.span.filename) return span.begin;
      return [this.sources.lineOfModule(module.span.filename, name ?? ""), 0];
    };
    return items
      .flatMap((item) => (item === undefined ? [] : { item, position: positionOf(item) }))
      .sort((a, b) => comparePositions(a.position, b.position) || a.item.id - b.item.id)
      .map(({ item }) => item);
  }

  #flagsOf({ item, inner, parent, kind }: Entry): DefFlags {
    const flags = flagsOfAttributes(item, parent?.flags);
    const suggestion = flags.deprecated && this.sources.replacementBefore(item.span);
    const fn = inner.function;
    const macroKind = inner.proc_macro?.kind ?? (kind === "macro" ? "bang" : undefined);
    const internal = { ...flags.internal };
    if (fn !== undefined) internal.params = fn.sig.inputs.map(([name]) => name);
    if (kind === "mod" && isVendorIntrinsic(item)) internal.is_abridged = [];
    return {
      ...flags,
      deprecated: flags.deprecated && { ...flags.deprecated, suggestion },
      internal,
      shape: fieldsOf(inner)?.shape,
      isUnsafe: (inner.trait ?? inner.impl ?? inner.static ?? fn?.header)?.is_unsafe,
      isAuto: inner.trait?.is_auto,
      isTraitImpl: Boolean(inner.impl?.trait),
      isNegative: inner.impl?.is_negative,
      isDefault: parent?.kind === "impl" && this.sources.textAt(item.span).startsWith("default "),
      hasValue: kind.startsWith("assoc") && Boolean(fn?.has_body || inner.assoc_type?.type || inner.assoc_const?.value),
      hasSelf: fn?.sig.inputs[0]?.[0] === "self",
      isConst: fn?.header.is_const,
      isMutable: inner.static?.is_mutable,
      isForeign: kind === "foreignTy" || (kind === "fn" && !fn?.has_body && !hasAttribute(item, "RustcIntrinsic")),
      macroKind: macroKind === "attr" ? "attribute" : macroKind,
      langItem: hasAttribute(item, "Lang") ? this.sources.langNameBefore(item.span) : undefined,
    };
  }
}

/** Whether it is among the thousands of functions and constants in `core::arch` and `core::simd`, or is one of their modules. */
export function isVendorIntrinsic(item: DocItem): boolean {
  const inner = innerOf(item);
  return Boolean(inner.function ?? inner.constant ?? inner.module) && /core_arch|simd/.test(item.span?.filename ?? "");
}

/** rustdoc does not say where an impl stands, so it goes to the innermost module around its text. */
function implsByModule(doc: DocCrate): Map<Id, DocItem[]> {
  const items = Object.values(doc.index).filter(({ crate_id }) => crate_id === 0);
  const modules = items.filter((item) => innerOf(item).module !== undefined);
  const impls = new Map<Id, DocItem[]>();
  for (const item of items) {
    const { impl } = innerOf(item);
    const { span } = item;
    if (impl === undefined || impl.is_synthetic || impl.blanket_impl !== null || span === null) continue;
    let home: DocItem | undefined;
    for (const module of modules) {
      if (module.span?.filename !== span.filename || !encloses(module.span, span)) continue;
      if (!home?.span || encloses(home.span, module.span)) home = module;
    }
    const id = home?.id ?? doc.root;
    if (impls.get(id)?.push(item) === undefined) impls.set(id, [item]);
  }
  return impls;
}
