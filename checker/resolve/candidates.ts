/** What a missing name could be imported from, and where the import would go. */

import { bug } from "../source/assert.js";
import type { Span } from "../source/span.js";
import type { Ident } from "../syntax/ast.js";
import { isPrimitiveModule, PRIMITIVES, type ResolveContext } from "./context.js";
import type { Def } from "./def.js";
import { spell } from "./errors/describe.js";
import {
  type Binding,
  defOfRes,
  isAssociatedItem,
  isExternCrate,
  isModuleLike,
  isVisibleIn,
  type Module,
  type NameRes,
  type ParentScope,
} from "./graph.js";
import type { Namespace } from "./library.js";
import { isUsable } from "./stability.js";

export interface Candidate {
  readonly res: NameRes;
  /** Of a constructor, its struct or variant. A primitive type has none. */
  readonly def: Def | undefined;
  readonly path: readonly string[];
  readonly isAccessible: boolean;
  readonly isDocVisible: boolean;
  readonly isStable: boolean;
  readonly isReexport: boolean;
}

/** A module to search, with what holds of the path to it. */
interface Stop extends Pick<Candidate, "path" | "isAccessible" | "isDocVisible" | "isStable"> {
  readonly module: Module;
}

interface Wanted {
  readonly ident: Ident;
  readonly namespace: Namespace;
  readonly scope: ParentScope;
  readonly accepts: (res: NameRes) => boolean;
  /** The library's modules that lead to the name. The rest are not read. */
  readonly libraryModules: ReadonlySet<Def>;
}

export function findImportCandidates(
  cx: ResolveContext,
  ident: Ident,
  namespace: Namespace,
  scope: ParentScope,
  accepts: (res: NameRes) => boolean,
): Candidate[] {
  const wanted = { ident, namespace, scope, accepts, libraryModules: libraryModulesWith(cx, ident.name) };
  if (ident.span.edition === 2015) return searchFrom(cx, cx.rootModule, [], wanted);
  const found = searchFrom(cx, cx.rootModule, ["crate"], wanted);
  for (const [name, { item, flag }] of cx.externPrelude) {
    const root = defOfRes((flag ?? item)?.res);
    // A name that only `extern crate .. as` gives is not searched.
    if (root === undefined || cx.isLocal(root) || (flag === undefined && root.name !== name)) continue;
    const shadow = scope.module.find(name, "type")?.best;
    const prefix = shadow !== undefined && defOfRes(shadow.res) !== root ? ["", name] : [name];
    found.push(...searchFrom(cx, cx.moduleFor(root), prefix, wanted));
  }
  return found;
}

function libraryModulesWith(cx: ResolveContext, name: string): Set<Def> {
  const modules = new Set<Def>();
  for (const { path } of cx.library.pathsNamed(name)) {
    let module = cx.library.crateNamed(path[0])?.root;
    for (let at = 1; module !== undefined && at < path.length; at++) {
      modules.add(module);
      module = cx.library.lookup(module, path[at], "type")?.def;
    }
  }
  return modules;
}

/** Finds one path for each definition: the first in rustc's order of search, unless a later one is more usable. */
function searchFrom(cx: ResolveContext, start: Module, prefix: readonly string[], wanted: Wanted): Candidate[] {
  let found: Candidate[] = [];
  const seen = new Set<Def>();
  const direct: Stop[] = [{ module: start, path: prefix, isAccessible: true, isDocVisible: true, isStable: true }];
  const imported: Stop[] = [];
  for (let stop = direct.pop(); stop !== undefined; stop = direct.pop() ?? imported.pop()) {
    for (const { name, namespace, best } of cx.entriesOf(stop.module)) {
      if (best === undefined || name === "_") continue;
      const inner = defOfRes(best.res);
      const leadsOn = inner !== undefined && isModuleLike(inner) && !seen.has(inner) && mayLeadTo(inner, best, wanted);
      const candidate = leadsOn || name === wanted.ident.name ? candidateFor(cx, stop, name, best, wanted) : undefined;
      if (candidate === undefined) continue;
      const { def, res, isAccessible, isStable } = candidate;
      if (
        name === wanted.ident.name &&
        namespace === wanted.namespace &&
        stop.module !== wanted.scope.module &&
        wanted.accepts(res)
      ) {
        found = found.filter(
          (it) => it.def !== def || ((it.isAccessible || !isAccessible) && (it.isStable || !isStable)),
        );
        if (found.every((it) => it.def !== def)) found.push(candidate);
      }
      if (!leadsOn) continue;
      seen.add(inner);
      (candidate.isReexport ? imported : direct).push({ ...candidate, module: cx.moduleFor(inner) });
    }
  }
  return found;
}

function mayLeadTo(module: Def, binding: Binding, { ident, libraryModules }: Wanted): boolean {
  const by = binding.via?.import;
  // From 2018 on, a crate is searched from the extern prelude.
  if (isExternCrate(binding) && ident.span.edition >= 2018 && !(by?.kind === "externCrate" && by.original))
    return false;
  if (!module.crate.isLibrary || libraryModules.has(module)) return true;
  return PRIMITIVES.has(ident.name) && (module.parent === undefined || isPrimitiveModule(module));
}

function candidateFor(
  cx: ResolveContext,
  stop: Stop,
  name: string,
  binding: Binding,
  wanted: Wanted,
): Candidate | undefined {
  const { res, via } = binding;
  const named = defOfRes(res);
  const from = wanted.scope.module;
  const isVisible = isVisibleIn(binding.visibility, from);
  const isAccessible = stop.isAccessible && isVisible;
  const isReexport = via !== undefined && !isExternCrate(binding);
  const def = named?.kind === "ctor" ? named.parent : named;
  if (isAssociatedItem(named) || (stop.module.isExternal && !isAccessible)) return undefined;
  if (isReexport && def?.kind === "variant") return undefined;
  if (via !== undefined && !isVisible && isVisibleIn(via.source.visibility, from)) return undefined;
  const isDocVisible = stop.isDocVisible && (def === undefined || cx.isLocal(def) || !def.flags.isDocHidden);
  const isStable = stop.isStable && def !== undefined && isUsable(cx.sess, def, wanted.ident.span);
  return {
    res,
    def,
    path: [...stop.path, spell({ name, span: wanted.ident.span })],
    isAccessible,
    isDocVisible,
    isStable,
    isReexport,
  };
}

/** Before the module's first `use`, or else after its inner attributes. */
export function importPlaceIn(module: Def): { readonly span: Span; readonly hasUse: boolean } {
  const { node } = module;
  if (node?.node !== "crate" && (node?.node !== "item" || node.kind !== "mod")) return bug("a module has no syntax");
  const first = node.items.find(({ kind, span }) => kind === "use" && !span.fromExpansion);
  if (first === undefined) return { span: node.injectUseSpan, hasUse: false };
  return { span: (first.attrs[0] ?? first).span.shrinkToLo(), hasUse: true };
}
