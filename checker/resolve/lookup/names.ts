/**
 * Looking up one name, in a module or outward through scopes.
 *
 * Invariant: while imports and macros are unresolved, a lookup answers only what they cannot change, and otherwise
 * says `pending`. Where it has to answer early for expansion to go on, the final lookup reports an ambiguity.
 */
import { decline } from "../../diagnostics/stop.js";
import type { MacroKind, Span } from "../../source/span.js";
import type { Ident } from "../../syntax/ast.js";
import { recordAmbiguity, recordUse } from "../bind.js";
import type { AmbiguityKind, ResolveContext, Sighting } from "../context.js";
import {
  type Binding,
  bindingOf,
  defRes,
  descendsFrom,
  type Import,
  isGlobImport,
  isPathKeyword,
  isVisibleIn,
  type Module,
  NAMESPACES,
  type NameEntry,
  type NameRes,
  type ParentScope,
  type PathBase,
  sameRes,
} from "../graph.js";
import { crateRootOf } from "../hygiene.js";
import type { Namespace } from "../library.js";
import { findInPrelude } from "./preludes.js";
import { EXTERN_PRELUDE, preludesOf, rulesAbove, type Scope, visitScopes } from "./scopes.js";

/** Asks for a last answer, which records uses and reports what is private or ambiguous. */
export interface Finalize {
  readonly pathSpan: Span;
  /** The outermost use tree, or else the path. */
  readonly rootSpan: Span;
  /** Whether a private name resolves and is reported, rather than being missing. */
  readonly reportsPrivate: boolean;
}

export interface Query {
  readonly scope: ParentScope;
  readonly finalize?: Finalize | undefined;
  /** An import does not see itself, nor the binding that it made. */
  readonly ignoredImport?: Import | undefined;
  readonly ignoredBinding?: Binding | undefined;
}

export type Lookup = Binding | "missing" | "pending";

/** `weak` is pending only on a macro's output or a glob, which may not shadow what outer scopes have. */
type ModuleLookup = Lookup | "weak";

export interface ScopeOptions {
  readonly macroKind?: MacroKind;
  /** Takes what is pending as missing. */
  readonly force?: boolean;
}

export function finalizeAt(pathSpan: Span, rootSpan = pathSpan): Finalize {
  return { pathSpan, rootSpan, reportsPrivate: true };
}

export function lookupIn(cx: ResolveContext, base: PathBase, ident: Ident, ns: Namespace, query: Query): Lookup {
  if (typeof base !== "string") {
    const found = lookupInModule(cx, base, ident, ns, query, "path");
    return found === "weak" ? "pending" : found;
  }
  if (base === "currentScope") {
    if (ns === "type" && (ident.name === "crate" || ident.name === "$crate")) {
      const root = crateRootOf(cx, ident).nearestMod;
      return bindingOf(defRes(root), "public", root.span);
    }
    return lookupInScopes(cx, ident, ns, query, {});
  }
  const scopes: Scope[] = ns === "type" ? [...EXTERN_PRELUDE] : [];
  if (base === "rootAndExternPrelude") scopes.unshift({ kind: "module", module: cx.rootModule });
  const search = new ScopeSearch(cx, ident, ns, query, {});
  for (const scope of scopes) {
    const result = search.step(scope);
    if (result !== undefined) return result;
  }
  return search.outcome;
}

export function lookupInScopes(
  cx: ResolveContext,
  ident: Ident,
  ns: Namespace,
  query: Query,
  options: ScopeOptions,
): Lookup {
  if (isPathKeyword(ident.name)) return "missing";
  const search = new ScopeSearch(cx, ident, ns, query, options);
  const found =
    (ns === "macro" ? searchRules(cx, search, ident.name, query.scope) : undefined) ??
    visitScopes(query.scope, ns, ident.span.edition === 2015, (scope) => search.step(scope)) ??
    search.outcome;
  if (found !== "missing" || ns !== "macro") return found;
  for (const { isPending } of rulesAbove(query.scope)) if (isPending) return search.undecided;
  return found;
}

/** Looks in a `mod` and then the preludes. After expansion, the innermost name wins without regard to outer ones. */
export function lookupLate(
  cx: ResolveContext,
  module: Module,
  ident: Ident,
  ns: "type" | "value",
  query: Query,
): Binding | undefined {
  const own = lookupInModule(cx, module, ident, ns, query, "lateScope");
  if (typeof own !== "string") return own;
  const preludes = preludesOf(module, ns, false);
  for (let at = 0; at < preludes.length; at++) {
    const { kind } = preludes[at];
    const binding = findInPrelude(cx, kind, ident.name, ns);
    if (binding === undefined) continue;
    if (kind === "externItems" && query.finalize !== undefined) recordUse(cx, ident, binding, "scope");
    return binding;
  }
  return undefined;
}

/** It stops at the last definition of the name in the crate, so that the cost does not grow with the other macros. */
function searchRules(cx: ResolveContext, search: ScopeSearch, name: string, from: ParentScope): Lookup | undefined {
  let unseen = cx.rulesCounts.get(name) ?? 0;
  if (unseen === 0) return undefined;
  for (const { definition } of rulesAbove(from)) {
    if (definition?.name !== name) continue;
    const result = search.step({ kind: "rules", definition });
    if (result !== undefined || --unseen === 0) return result;
  }
  return undefined;
}

/** `by` says how the module was reached: by a path, or as a scope before or after the end of expansion. */
export function lookupInModule(
  cx: ResolveContext,
  module: Module,
  ident: Ident,
  ns: Namespace,
  query: Query,
  by: "path" | "earlyScope" | "lateScope",
): ModuleLookup {
  let entry = cx.findEntry(module, ident.name, ns);
  if (entry?.isBusy) return "missing";
  const named = entry?.named === query.ignoredBinding ? undefined : entry?.named;
  const binding = named ?? (entry?.glob === query.ignoredBinding ? undefined : entry?.glob);
  if (query.finalize !== undefined) {
    if (binding === undefined && ns === "value" && !module.find(ident.name, "type")?.best)
      declineIfAbridged(module, ident);
    if (binding === undefined) return "missing";
    if (by === "earlyScope" || (by === "path" && ns === "macro"))
      checkShadowedGlob(cx, module, ident, binding, entry?.glob, query.scope, by);
    return finalizeBinding(cx, ident, binding, query.scope, query.finalize, by);
  }
  const usable = binding !== undefined && isVisibleIn(binding.visibility, query.scope.module) ? binding : "missing";
  if (named !== undefined || cx.isSettled || module.isExternal) return usable;
  if (entry === undefined && module.globs.length === 0) return module.unexpanded > 0 ? "weak" : "missing";

  entry ??= module.entry(ident.name, ns);
  entry.isBusy = true;
  let result: ModuleLookup;
  if (mayBeImported(cx, entry, query)) result = "pending";
  else if (binding === undefined) result = module.unexpanded > 0 ? "weak" : awaitGlobs(cx, module, ident, ns, query);
  else result = ns === "macro" || by !== "path" || isPastShadowing(binding) ? usable : "pending";
  entry.isBusy = false;
  return result;
}

/** The facts leave out the vendor intrinsics, so a name that may be one cannot be called missing. */
function declineIfAbridged(module: Module, { name, span }: Ident): void {
  const globbed = name.startsWith("_") ? module.globs.map((glob) => glob.kind === "glob" && glob.base) : [];
  for (const source of [module, ...globbed]) {
    if (typeof source === "object" && source.def?.flags.internal?.is_abridged)
      decline(span, `the functions of \`${source.def.name}\``);
  }
}

/** Whether no macro's output can still shadow a name that came through a glob. */
function isPastShadowing({ via }: Binding): boolean {
  if (via?.import.kind !== "glob") return true;
  return via.import.scope.module.unexpanded === 0 && isPastShadowing(via.source);
}

function mayBeImported(cx: ResolveContext, entry: NameEntry, query: Query): boolean {
  return entry.awaited.some((awaited) => {
    if (awaited.kind !== "single" || awaited === query.ignoredImport) return false;
    if (!isVisibleIn(awaited.visibility, query.scope.module) || query.ignoredBinding?.via?.import === awaited)
      return false;
    if (awaited.base === undefined) return true;
    // rustc does not look through an import that renames and has found nothing yet.
    const hasFound = NAMESPACES.some((ns) => typeof awaited.found[ns] === "object");
    const isAwaitedHere = !hasFound || entry.glob !== undefined;
    if (awaited.source.name !== awaited.target.name && isAwaitedHere) return true;
    const found = lookupIn(cx, awaited.base, awaited.source, entry.namespace, { ...query, scope: awaited.scope });
    return found !== "missing";
  });
}

function awaitGlobs(cx: ResolveContext, module: Module, ident: Ident, ns: Namespace, query: Query): ModuleLookup {
  for (const glob of module.globs) {
    if (glob.kind !== "glob" || glob === query.ignoredImport) continue;
    if (!isVisibleIn(glob.visibility, query.scope.module)) continue;
    if (glob.base === undefined) return "weak";
    if (typeof glob.base === "string") continue;
    const found = lookupInModule(cx, glob.base, ident, ns, query, "path");
    if (typeof found === "string" ? found !== "missing" : isVisibleIn(found.visibility, module)) return "weak";
  }
  return "missing";
}

function finalizeBinding(
  cx: ResolveContext,
  ident: Ident,
  binding: Binding,
  scope: ParentScope,
  { pathSpan, rootSpan, reportsPrivate }: Finalize,
  by: "path" | "earlyScope" | "lateScope",
): Lookup {
  if (!isVisibleIn(binding.visibility, scope.module)) {
    if (!reportsPrivate) return "missing";
    const isNested = !pathSpan.equals(rootSpan);
    cx.privacyErrors.push({ ident, binding, pathSpan, scope, isNested, outermost: undefined, source: undefined });
  }
  if (binding.generation !== undefined) {
    if (by === "path" && binding.via?.import.kind === "macroExport") {
      cx.expandedMacroExportUses.push({ use: pathSpan, definition: binding.span });
    }
  }
  recordUse(cx, ident, binding, by === "path" ? "other" : "scope");
  return binding;
}

/** A macro's output may not shadow a glob's name that expansion could have relied on. */
function checkShadowedGlob(
  cx: ResolveContext,
  module: Module,
  ident: Ident,
  binding: Binding,
  glob: Binding | undefined,
  scope: ParentScope,
  by: "path" | "earlyScope",
): void {
  if (binding.generation === undefined || glob === undefined || sameRes(binding.res, glob.res)) return;
  const kind = by === "earlyScope" && mayAppearAfter(binding, glob, scope) ? "expandedVsOuter" : "globVsExpanded";
  const place = placeOfModule(cx, module);
  recordAmbiguity(cx, { kind, ident, first: { binding, place }, second: { binding: glob, place } });
}

/** Whether a macro may have written `inner` only after both `outer` and the use were there. */
function mayAppearAfter(inner: Binding, outer: Binding, use: ParentScope): boolean {
  return !descendsFrom(outer.generation, inner.generation) && !descendsFrom(use.generation, inner.generation);
}

function placeOfModule(cx: ResolveContext, module: Module): Sighting["place"] {
  if (module === cx.rootModule) return "root";
  return module.isNormal ? "module" : "block";
}

export function macroKindOf(res: NameRes): MacroKind | undefined {
  if (res.kind === "attribute") return "attribute";
  return res.kind === "def" ? res.def.flags.macroKind : undefined;
}

class ScopeSearch {
  #innermost: Sighting | undefined;
  #innermostRules: Module | undefined;
  #isPending = false;

  constructor(
    private readonly cx: ResolveContext,
    private readonly ident: Ident,
    private readonly ns: Namespace,
    private readonly query: Query,
    private readonly options: ScopeOptions,
  ) {}

  get outcome(): Lookup {
    return this.#innermost?.binding ?? (this.#isPending ? this.undecided : "missing");
  }

  get undecided(): Lookup {
    return this.options.force || this.query.finalize !== undefined || this.cx.isSettled ? "missing" : "pending";
  }

  /** Looks in one more scope, and returns the answer if that settles it. */
  step(scope: Scope): Lookup | undefined {
    const binding = this.#find(scope);
    if (binding === "pending" && this.#innermost === undefined) return this.undecided;
    if (binding === "weak") this.#isPending = true;
    if (typeof binding === "string" || !this.#isOfWantedKind(binding)) return undefined;
    if (this.query.finalize === undefined) return binding;

    const sighting = { binding, place: this.#placeOf(scope) };
    if (this.#innermost === undefined) {
      this.#innermost = sighting;
      if (scope.kind === "rules") this.#innermostRules = scope.definition.module;
      return undefined;
    }
    const kind = this.#ambiguityWith(this.#innermost.binding, binding, scope);
    if (kind === undefined) return undefined;
    recordAmbiguity(this.cx, { kind, ident: this.ident, first: this.#innermost, second: sighting });
    return this.#innermost.binding;
  }

  #find(scope: Scope): ModuleLookup {
    const { cx, ident, ns } = this;
    // What is shadowed does not count as used.
    const query = this.#innermost === undefined ? this.query : { ...this.query, finalize: undefined };
    if (scope.kind === "rules") return scope.definition.binding;
    if (scope.kind === "module") {
      return lookupInModule(cx, scope.module, ident, ns, query, "earlyScope");
    }
    const binding = findInPrelude(cx, scope.kind, ident.name, ns);
    if (binding === undefined) {
      const mayBeAdded = scope.kind === "macroUse" || scope.kind === "externItems";
      return mayBeAdded && cx.rootModule.unexpanded > 0 ? "weak" : "missing";
    }
    if (scope.kind === "externItems" && query.finalize !== undefined) recordUse(cx, ident, binding, "scope");
    return binding;
  }

  /** Bang macros have a namespace of their own, apart from attributes and derives. */
  #isOfWantedKind({ res }: Binding): boolean {
    const wanted = this.options.macroKind;
    const found = wanted && macroKindOf(res);
    return wanted === undefined || found === undefined || (wanted === "bang") === (found === "bang");
  }

  #placeOf(scope: Scope): Sighting["place"] {
    if (scope.kind === "rules") return "rules";
    if (scope.kind === "library" || scope.kind === "macroUse") return "prelude";
    if (scope.kind === "externFlags") return "externFlag";
    return scope.kind === "module" ? placeOfModule(this.cx, scope.module) : "other";
  }

  #ambiguityWith(inner: Binding, outer: Binding, outerScope: Scope): AmbiguityKind | undefined {
    if (sameRes(inner.res, outer.res)) return undefined;
    const isBuiltin = ({ res }: Binding) => res.kind === "attribute" && res.origin === "built-in";
    if (isBuiltin(inner) || isBuiltin(outer)) return "builtinAttribute";
    const rulesModule = this.#innermostRules;
    if (rulesModule !== undefined && outerScope.kind === "module" && !isInnerBlockOf(rulesModule, outerScope.module)) {
      return "rulesVsModule";
    }
    if (isGlobImport(inner)) return "globVsOuter";
    return mayAppearAfter(inner, outer, this.query.scope) ? "expandedVsOuter" : undefined;
  }
}

/** Whether `inner` is `outer`, or a block within it. */
function isInnerBlockOf(inner: Module, outer: Module): boolean {
  if (inner.nearestMod !== outer.nearestMod) return false;
  for (let at: Module | undefined = inner; at !== undefined; at = at.parent) if (at === outer) return true;
  return false;
}
