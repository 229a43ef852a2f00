/** Binding names in modules, passing them on to glob importers, and noting their uses. */

import type { Ident } from "../syntax/ast.js";
import { BUILTIN_ATTRIBUTES } from "../syntax/builtin-attributes.js";
import type { Ambiguity, ResolveContext } from "./context.js";
import { nameConflict } from "./errors/conflicts.js";
import { reservedAttributeName } from "./errors/macros.js";
import {
  type Binding,
  defOfRes,
  type Import,
  isAmbiguous,
  isAtLeast,
  isGlobImport,
  isVisibleIn,
  type Module,
  type NameEntry,
  sameRes,
} from "./graph.js";

/** Binds a name that an item or a named import declares, and reports a clash. */
export function declare(cx: ResolveContext, module: Module, entry: NameEntry, binding: Binding): void {
  if (entry.namespace === "macro" && BUILTIN_ATTRIBUTES.has(entry.name)) noteAttributeName(cx, entry.name, binding);
  const clash = tryBind(cx, module, entry, binding);
  const conflict = clash && nameConflict(cx, module, entry, clash, binding);
  if (conflict) cx.report(conflict);
}

function noteAttributeName(cx: ResolveContext, name: string, { res, via }: Binding): void {
  const kind = defOfRes(res)?.flags.macroKind;
  if (kind === undefined || kind === "bang" || via?.import.kind !== "single") return;
  if (name === "cfg" || name === "cfg_attr") cx.report(reservedAttributeName(via.import.target));
  else cx.shadowedAttributes.add(name);
}

/** Returns the binding that is in the way, if there is one. */
export function tryBind(
  cx: ResolveContext,
  module: Module,
  entry: NameEntry,
  binding: Binding,
  isLate = false,
): Binding | undefined {
  const before = entry.settled;
  const old = entry.best;
  if (old !== undefined && binding.res.kind === "error" && old.res.kind !== "error") return undefined;
  if (isGlobImport(binding)) entry.glob = entry.glob === undefined ? binding : mergeGlobs(entry.glob, binding, isLate);
  else if (entry.named !== undefined) return entry.named;
  else entry.named = binding;
  announce(cx, module, entry, before, isLate);
  return undefined;
}

/** Notes that an import will not bind the name after all, or has bound it. */
export function stopAwaiting(cx: ResolveContext, module: Module, entry: NameEntry, declined: Import): void {
  const before = entry.settled;
  entry.awaited = entry.awaited.filter((other) => other !== declined);
  announce(cx, module, entry, before, false);
}

function mergeGlobs(old: Binding, added: Binding, isLate: boolean): Binding {
  const isSameSource = sameRes(old.res, added.res);
  const turnsAmbiguous = isAmbiguous(added) && !isAmbiguous(old);
  if (old.via?.import === added.via?.import) {
    // The same glob again: what it imports has changed since.
    if (isSameSource && !turnsAmbiguous && isAtLeast(old.visibility, added.visibility)) return old;
    return { ...added, rival: old.rival, isTolerated: old.rival !== undefined || isAmbiguous(added) };
  }
  if (!isSameSource) {
    if (old.rival === undefined) return { ...old, rival: added, isTolerated: isLate };
    // The last rival is the one shown. Importers need not hear of it, and a cycle of globs would never end if they did.
    old.rival = added;
    return old;
  }
  if (!isAtLeast(old.visibility, added.visibility)) return { ...added, rival: old.rival ?? added.rival };
  return turnsAmbiguous ? { ...old, rival: added, isTolerated: true } : old;
}

function announce(
  cx: ResolveContext,
  module: Module,
  entry: NameEntry,
  before: Binding | undefined,
  isLate: boolean,
): void {
  cx.hasNews = true;
  const binding = entry.settled;
  if (binding === undefined || binding === before) return;
  for (const glob of module.globImporters) importThroughGlob(cx, glob, entry, binding, isLate || before !== undefined);
}

/** `isLate` says that the glob has already brought in something else under the name. */
export function importThroughGlob(
  cx: ResolveContext,
  glob: Import,
  entry: NameEntry,
  binding: Binding,
  isLate = false,
): void {
  const { module } = glob.scope;
  if (!isVisibleIn(binding.visibility, module)) return;
  tryBind(cx, module, module.entry(entry.name, entry.namespace, entry.key), imported(binding, glob), isLate);
}

/** The binding that an import makes of `source`. It is no more visible than either. */
export function imported(source: Binding, by: Import): Binding {
  const keepsOwn = isAtLeast(source.visibility, by.visibility) || reexportsPrivateCrate(source, by);
  const visibility = keepsOwn ? by.visibility : source.visibility;
  if (by.kind === "glob" && (by.widest === undefined || !isAtLeast(by.widest, visibility))) by.widest = visibility;
  const via = { import: by, source };
  return { res: source.res, visibility, span: by.span, generation: by.scope.generation, via, rival: undefined };
}

/** `pub use` of a private `extern crate`, which is a lint and not an error for the sake of old code. */
export function reexportsPrivateCrate(source: Binding, by: Import): boolean {
  return by.kind === "single" && by.visibility === "public" && source.via?.import.kind === "externCrate";
}

export function recordUse(
  cx: ResolveContext,
  ident: Ident,
  binding: Binding,
  how: "scope" | "other",
  isTolerated = false,
): void {
  const isLint = isTolerated || binding.isTolerated === true;
  if (binding.rival !== undefined) {
    const [first, second] = [{ binding, place: "other" } as const, { binding: binding.rival, place: "other" } as const];
    // rustc lets it pass where the name that wins is another crate's.
    const isForeign = binding.res.kind === "def" && !cx.isLocal(binding.res.def);
    recordAmbiguity(cx, { kind: "globVsGlob", ident, first, second, isLint: isLint || isForeign });
  }
  if (binding.via === undefined) return;
  // An `extern crate` that only repeats `--extern` is not made useful by a path that would resolve without it.
  const inPrelude = how === "scope" ? cx.externPrelude.get(ident.name) : undefined;
  if (inPrelude?.item === binding && !inPrelude.isIntroducedByItem) return;
  if (binding.via.import.kind === "glob") cx.globImportedNames.add(ident.name);
  if (binding.via.import.used !== "other") binding.via.import.used = how;
  recordUse(cx, ident, binding.via.source, "other", isLint);
}

export function recordAmbiguity(cx: ResolveContext, ambiguity: Ambiguity): void {
  const isKnown = cx.ambiguities.some(
    ({ kind, ident, first, second }) =>
      kind === ambiguity.kind &&
      ident.span.equals(ambiguity.ident.span) &&
      first.binding.span.equals(ambiguity.first.binding.span) &&
      second.binding.span.equals(ambiguity.second.binding.span),
  );
  if (!isKnown) cx.ambiguities.push(ambiguity);
}
