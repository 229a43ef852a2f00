/** Resolving imports, again and again until none makes progress. Nothing here reports a failure. */
import { segmentOf } from "../../syntax/paths.js";
import { declare, imported, importThroughGlob, stopAwaiting } from "../bind.js";
import type { ResolveContext } from "../context.js";
import { associatedItemImported, globOfAllCrates } from "../errors/imports.js";
import {
  bindingOf,
  defOfRes,
  type GlobImport,
  isAssociatedItem,
  isPathKeyword,
  NAMESPACES,
  type PathBase,
  type SingleImport,
  type UseImport,
} from "../graph.js";
import type { Namespace } from "../library.js";
import { type Lookup, lookupIn, type Query } from "../lookup/names.js";
import { fullRes, resolvePath } from "../lookup/paths.js";

export function resolveImports(cx: ResolveContext): void {
  if (cx.postponedBindings.length > 0) for (const bind of cx.postponedBindings.splice(0)) bind();
  while (cx.hasNews && cx.pendingImports.length > 0) {
    cx.hasNews = false;
    cx.pendingImports = cx.pendingImports.filter((pending) => {
      const isDecided = advance(cx, pending);
      if (isDecided) cx.decidedImports.push(pending);
      return !isDecided;
    });
  }
}

/** Says whether the import is decided, for better or worse. */
function advance(cx: ResolveContext, pending: UseImport): boolean {
  const query = { scope: pending.scope, ignoredImport: pending };
  if (pending.base === undefined) {
    const result = resolvePath(cx, pending.modulePath, undefined, query);
    if (result.kind !== "module") return result.kind !== "pending";
    pending.base = result.base;
    cx.hasNews = true;
  }
  if (pending.kind === "glob") {
    expandGlob(cx, pending, pending.base);
    return true;
  }
  let isDecided = true;
  for (const ns of NAMESPACES) {
    if (pending.found[ns] !== undefined) continue;
    const found = lookupSource(cx, pending, pending.base, ns, query);
    if (found === "pending") {
      isDecided = false;
      continue;
    }
    pending.found[ns] = found;
    const { module } = pending.scope;
    const entry = module.entry(pending.target.name, ns, pending.key);
    if (found !== "missing") {
      if (isAssociatedItem(defOfRes(found.res)) && !cx.sess.hasFeature("import_trait_associated_functions")) {
        cx.report(associatedItemImported(cx.sess, pending.span));
      }
      declare(cx, module, entry, imported(found, pending));
    }
    stopAwaiting(cx, module, entry, pending);
  }
  return isDecided;
}

/** Looks up the last name of an import, which may be a keyword as in `use super as parent`. */
export function lookupSource(
  cx: ResolveContext,
  single: SingleImport,
  base: PathBase,
  ns: Namespace,
  query: Query,
): Lookup {
  const { source } = single;
  if (!isPathKeyword(source.name) || source.name === "Self") return lookupIn(cx, base, source, ns, query);
  const res =
    ns === "type" ? fullRes(resolvePath(cx, [...single.modulePath, segmentOf(source)], undefined, query)) : undefined;
  const def = defOfRes(res);
  return res === undefined || def === undefined ? "missing" : bindingOf(res, def.visibility, def.span);
}

function expandGlob(cx: ResolveContext, glob: GlobImport, base: PathBase): void {
  if (typeof base === "string") cx.report(globOfAllCrates(glob.span));
  if (typeof base === "string" || base === glob.scope.module) return;
  if (base.def?.kind === "trait" && !cx.sess.hasFeature("import_trait_associated_functions")) {
    cx.report(associatedItemImported(cx.sess, glob.span));
  }
  if (!base.isExternal) base.globImporters.push(glob);
  for (const entry of [...cx.entriesOf(base)]) {
    const binding = entry.settled;
    if (binding !== undefined) importThroughGlob(cx, glob, entry, binding);
  }
}
