/** The state of name resolution for one crate. */

import type { Diagnostic } from "../diagnostics/diagnostic.js";
import type { Session } from "../diagnostics/session.js";
import type { Loader } from "../expand/host.js";
import { bug } from "../source/assert.js";
import { Span } from "../source/span.js";
import type {
  Attribute,
  Block,
  CrateRoot,
  Expr,
  Ident,
  Item,
  ItemOf,
  MacroCall,
  Node,
  PathSegment,
  UseTree,
} from "../syntax/ast.js";
import { type Crate, type Def, moduleOf } from "./def.js";
import {
  type Binding,
  bindingOf,
  defRes,
  type Import,
  Module,
  type NameEntry,
  type NameRes,
  type ParentScope,
  type RulesScope,
  type UseImport,
} from "./graph.js";
import type { NameHooks } from "./hooks.js";
import type { LibraryNames, Namespace } from "./library.js";
import { PRIMITIVE_NAMES, type Resolutions } from "./resolutions.js";
import { Tables } from "./tables.js";

/** What `impl Trait` means at a place. */
export type ImplTraitMeaning = "parameter" | "opaque" | "disallowed";

/** The place of a macro call, where its output will be collected. */
export interface Invocation {
  readonly scope: ParentScope;
  readonly parentDef: Def;
  readonly implTrait: ImplTraitMeaning;
  /** Its link in the chain of `macro_rules!` scopes, if its output can hold items. */
  readonly link: RulesScope | undefined;
  /** The module that its output can add names to. */
  readonly awaitedBy: Module | undefined;
}

/** A macro's path as it resolved during expansion, to be checked again when all names are known. */
export interface MacroUse {
  readonly call: MacroCall;
  readonly segments: readonly PathSegment[];
  readonly scope: ParentScope;
  readonly res: NameRes | undefined;
}

export interface PrivacyError {
  readonly ident: Ident;
  readonly binding: Binding;
  readonly pathSpan: Span;
  readonly scope: ParentScope;
  /** Whether the path is one of several within braces. */
  readonly isNested: boolean;
  /** The last segment of the path that resolved. */
  outermost: { readonly res: NameRes; readonly ident: Ident } | undefined;
  /** The struct expression that the path begins. */
  source: Expr | undefined;
}

export type AmbiguityKind =
  "builtinAttribute" | "rulesVsModule" | "globVsOuter" | "globVsGlob" | "globVsExpanded" | "expandedVsOuter";

/** A binding, with the kind of scope that it was found in. */
export interface Sighting {
  readonly binding: Binding;
  readonly place: "rules" | "root" | "module" | "block" | "prelude" | "externFlag" | "other";
}

export interface Ambiguity {
  readonly kind: AmbiguityKind;
  readonly ident: Ident;
  readonly first: Sighting;
  readonly second: Sighting;
  readonly isLint?: boolean;
}

/** A crate that paths can begin with. */
export interface ExternPreludeEntry {
  /** From an `extern crate` item at the root. */
  item: Binding | undefined;
  /** From `--extern`, or `core` and `std`. */
  readonly flag: Binding | undefined;
  /** Whether the item gives the crate a name that it would not have otherwise. */
  isIntroducedByItem: boolean;
}

export const PRIMITIVES: ReadonlyMap<string, Binding> = new Map(
  PRIMITIVE_NAMES.map((name) => [name, bindingOf({ kind: "primitive", name }, "public", Span.DUMMY)]),
);

/** Nothing that a check does changes the library's modules, so every check in the process shares them. */
const libraryModules = new WeakMap<Def, Module>();

export class ResolveContext {
  readonly tables = new Tables();
  readonly rootModule: Module;
  /** Those whose gate is on. */
  readonly hooks: readonly NameHooks[];
  readonly blockModules = new Map<Block, Module>();
  readonly invocations = new Map<MacroCall, Invocation>();
  readonly externPrelude = new Map<string, ExternPreludeEntry>();
  readonly macroUsePrelude = new Map<string, Binding>();
  prelude: Module | undefined = undefined;

  /** Every import that a lint may find unused. */
  readonly imports: Import[] = [];
  /** The `{}` of `use a::{}`, which is unused whatever comes of its path. */
  readonly emptyUseTrees: { readonly item: ItemOf<"use">; readonly tree: UseTree }[] = [];
  pendingImports: UseImport[] = [];
  readonly decidedImports: UseImport[] = [];
  /** Whether anything that a pending import may wait for has happened since they were last tried. */
  hasNews = false;
  /** Whether expansion and import resolution are over, so that no lookup is undetermined. */
  isSettled = false;
  /** After a glob fails, any name may be one of its own, so missing names go unreported. */
  hasFailedGlob = false;

  /** Binds what rustc comes to only after the macros now under way. */
  readonly postponedBindings: (() => void)[] = [];
  readonly globImportedNames = new Set<string>();
  readonly macroUses: MacroUse[] = [];
  /** The built-in attributes whose names an import gives to a macro too. */
  readonly shadowedAttributes = new Set<string>();
  readonly attributeSites: { readonly attrs: readonly Attribute[]; readonly scope: ParentScope }[] = [];
  /** The items of traits that have a `pub(..)`, which a proposal may give a meaning, and so waits for every module. */
  readonly restrictedTraitItems: { readonly item: Item; readonly scope: ParentScope }[] = [];
  readonly unusedMacros = new Set<Def>();
  /** Every `macro_rules!` definition, with the scope that begins at it. */
  readonly rulesDefinitions = new Map<Def, RulesScope>();
  /** How many of them have each name. */
  readonly rulesCounts = new Map<string, number>();
  /** Where each name was last reported as defined twice. */
  readonly reportedConflicts = new Map<string, Span>();
  readonly privacyErrors: PrivacyError[] = [];
  readonly ambiguities: Ambiguity[] = [];
  readonly expandedMacroExportUses: { readonly use: Span; readonly definition: Span }[] = [];
  /** Reports that wait for the end of resolution, as those that can suggest an import do in rustc. */
  readonly deferredReports: (() => void)[] = [];

  readonly #modules = new Map<Def, Module>();

  #underscores = 0;

  constructor(
    readonly sess: Session,
    readonly library: LibraryNames,
    readonly externs: ReadonlyMap<string, Resolutions>,
    readonly crate: Crate & { readonly dependencies: Crate[] },
    readonly root: CrateRoot,
    readonly allHooks: readonly NameHooks[],
    readonly loader: Loader,
  ) {
    this.hooks = allHooks.filter(({ gate }) => sess.hasFeature(gate));
    this.rootModule = this.addModule(crate.root, undefined);
    this.tables.defOfNode.set(root, crate.root);
  }

  report(diagnostic: Diagnostic): void {
    this.sess.report(diagnostic);
  }

  defOf(node: Node): Def {
    return this.tables.defOfNode.get(node) ?? bug(`a ${node.node} defines nothing`);
  }

  isLocal(def: Def): boolean {
    return def.crate === this.crate;
  }

  /** The key under which a module binds `name`: each `_` is a name of its own. */
  keyFor(name: string): string {
    return name === "_" ? `_ ${++this.#underscores}` : name;
  }

  addModule(def: Def, parent: Module | undefined): Module {
    const module = new Module(def, parent, def.kind === "mod" || parent === undefined ? def : parent.nearestMod);
    this.#modules.set(def, module);
    return module;
  }

  /** Of a module, enum or trait in any crate. */
  moduleFor(def: Def): Module {
    const modules = def.crate.isLibrary ? libraryModules : this.#modules;
    let module = modules.get(def);
    if (module === undefined) {
      module = new Module(def, undefined, moduleOf(def), true);
      modules.set(def, module);
    }
    return module;
  }

  get localModules(): Module[] {
    return [...this.#modules.values()].filter((module) => !module.isExternal);
  }

  /** The entry for a name. The library's modules are read a name at a time, as most of their names are never used. */
  findEntry(module: Module, name: string, namespace: Namespace): NameEntry | undefined {
    const known = module.find(name, namespace);
    if (known !== undefined || module.isComplete || module.def === undefined) return known;
    if (!module.def.crate.isLibrary || isPrimitiveModule(module.def)) {
      this.entriesOf(module);
      return module.find(name, namespace);
    }
    const found = this.library.lookup(module.def, name, namespace);
    if (found === undefined) return undefined;
    const entry = module.entry(name, namespace);
    entry.named = bindingOf(defRes(found.def), found.visibility, found.span);
    return entry;
  }

  /** Every entry of a module. Some may have no binding. */
  entriesOf(module: Module): readonly NameEntry[] {
    const { def } = module;
    if (module.isComplete || def === undefined) return module.entries;
    module.isComplete = true;
    const exports = def.crate.isLibrary ? this.library.exportsOf(def) : this.upstreamOf(def.crate).exportsOf(def);
    const ordered = exports.map(({ name, namespace, def, visibility, span, rival }) => {
      const entry = module.entry(name, namespace, name === "_" ? `_ of ${def.id}` : name);
      entry.named ??= bindingOf(defRes(def), visibility, span);
      if (rival)
        entry.named = { ...entry.named, rival: bindingOf(defRes(rival), visibility, rival.span), isTolerated: true };
      return entry;
    });
    module.entries.length = 0;
    for (const entry of ordered) module.entries.push(entry);
    for (const { name, namespace, best } of def.crate.isLibrary
      ? []
      : this.upstreamOf(def.crate).builtinExportsOf(def)) {
      module.entry(name, namespace).named = best && bindingOf(best.res, best.visibility, best.span);
    }
    if (isPrimitiveModule(def)) for (const [name, binding] of PRIMITIVES) module.entry(name, "type").named = binding;
    return module.entries;
  }

  /** The source crates that this one depends on, directly or not. */
  get upstream(): Resolutions[] {
    const all = new Set(this.externs.values());
    for (const resolutions of all) for (const dependency of resolutions.externs.values()) all.add(dependency);
    return [...all];
  }

  upstreamOf(crate: Crate): Resolutions {
    return this.upstream.find((it) => it.crate === crate) ?? bug(`the crate \`${crate.name}\` is not a dependency`);
  }

  /** What rustc's resolver points at for a definition: all of it in this crate, and its header in another. */
  sourceSpanOf(def: Def): Span {
    if (def.node?.node === "genericParam") return def.nameSpan;
    return this.isLocal(def) ? (def.node?.span ?? def.span) : def.span;
  }
}

/** `core::primitive` re-exports the primitive types, which are not definitions. */
export function isPrimitiveModule(def: Def): boolean {
  return def.name === "primitive" && def.kind === "mod" && def.crate.isLibrary && def.parent === def.crate.root;
}
