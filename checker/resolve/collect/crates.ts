/** Other crates: those that every crate implies, those of `--extern`, and `extern crate` items. */

import { decline } from "../../diagnostics/stop.js";
import { Span } from "../../source/span.js";
import type { Attribute, Ident, ItemOf } from "../../syntax/ast.js";
import { hasAttribute, listedItems } from "../../syntax/attributes.js";
import { declare, imported } from "../bind.js";
import type { ResolveContext } from "../context.js";
import type { Crate, DefFlags, Visibility } from "../def.js";
import * as errors from "../errors/crates.js";
import { unstableItem } from "../errors/stability.js";
import { type Binding, bindingOf, defOfRes, defRes, type Import, type Module, type ParentScope } from "../graph.js";
import { ERROR_RES } from "../resolutions.js";

const COMPILER_PRIVATE = {
  feature: "rustc_private",
  issue: 27812,
  reason:
    "this crate is being loaded from the sysroot, an unstable location; did you mean to load this crate from crates.io via `Cargo.toml` instead?",
};

/** The crates of the toolchain that the library's facts leave out, with their gates. They can be named but not used. */
const UNMODELLED_CRATES: ReadonlyMap<string, DefFlags["unstable"]> = new Map<string, DefFlags["unstable"]>([
  ["proc_macro", undefined],
  ["test", { feature: "test", issue: 50297 }],
  ["libc", COMPILER_PRIVATE],
]);

export function injectStandardLibrary(cx: ResolveContext): void {
  const name = hasAttribute(cx.root.attrs, "no_std") ? "core" : "std";
  for (const known of new Set([...cx.externs.keys(), "core", name])) {
    const crate = crateNamed(cx, known);
    cx.externPrelude.set(known, { item: undefined, flag: crate && rootBinding(crate), isIntroducedByItem: false });
  }
  const library = cx.library.crateNamed(name);
  if (library === undefined) return;
  cx.prelude = submodule(cx, submodule(cx, cx.moduleFor(library.root), "prelude"), `rust_${cx.sess.edition}`);
  if (cx.sess.edition >= 2018) return;

  const scope = { module: cx.rootModule, generation: undefined, rules: undefined };
  const target = { name, span: Span.DUMMY };
  const common = { scope, item: undefined, span: Span.DUMMY, rootSpan: Span.DUMMY, visibility: cx.crate.root };
  const implied: Import = { ...common, kind: "externCrate", original: undefined, target, used: "other" };
  declare(cx, cx.rootModule, cx.rootModule.entry(name, "type"), imported(rootBinding(library), implied));
}

function submodule(cx: ResolveContext, parent: Module | undefined, name: string): Module | undefined {
  const def = parent && defOfRes(cx.findEntry(parent, name, "type")?.best?.res);
  return def && cx.moduleFor(def);
}

function crateNamed(cx: ResolveContext, name: string): Crate | undefined {
  const crate = cx.externs.get(name)?.crate ?? cx.library.crateNamed(name);
  if (crate !== undefined && !cx.crate.dependencies.includes(crate)) cx.crate.dependencies.push(crate);
  return crate;
}

function rootBinding(crate: Crate): Binding {
  return bindingOf(defRes(crate.root), "public", Span.DUMMY);
}

export function collectExternCrate(
  cx: ResolveContext,
  item: ItemOf<"externCrate">,
  scope: ParentScope,
  visibility: Visibility,
): void {
  const { ident, span } = item;
  const { name } = item.original ?? ident;
  if (ident.name === "self" && item.original === undefined) {
    cx.report(errors.externCrateSelfUnnamed(span));
    return;
  }
  const crate = name === "self" ? cx.crate : crateNamed(cx, name);
  const isUnmodelled = crate === undefined && UNMODELLED_CRATES.has(name);
  if (crate === undefined && !isUnmodelled) cx.report(errors.crateNotFound(span, name));
  const loadsMacros = crate !== undefined && importMacros(cx, item, scope, cx.moduleFor(crate.root));

  const used = (crate === undefined && !isUnmodelled) || loadsMacros ? "other" : undefined;
  const common = { scope, item, span, rootSpan: span, visibility, used } as const;
  const externCrate: Import = { ...common, kind: "externCrate", original: item.original?.name, target: ident };
  cx.imports.push(externCrate);
  if (isUnmodelled) cx.deferredReports.push(() => checkUnmodelledCrate(cx, item, externCrate.used !== undefined));
  const binding = imported(crate ? rootBinding(crate) : bindingOf(ERROR_RES, "public", span), externCrate);
  if (scope.module === cx.rootModule && ident.name !== "_") addToExternPrelude(cx, item, scope, binding);
  declare(cx, scope.module, scope.module.entry(ident.name, "type", cx.keyFor(ident.name)), binding);
}

function checkUnmodelledCrate(cx: ResolveContext, item: ItemOf<"externCrate">, isUsed: boolean): void {
  const { name } = item.original ?? item.ident;
  if (isUsed || item.vis.kind !== "inherited" || hasAttribute(item.attrs, "macro_use"))
    decline(item.span, `the crate \`${name}\``);
  const gate = UNMODELLED_CRATES.get(name);
  if (gate !== undefined && !cx.sess.hasFeature(gate.feature)) cx.report(unstableItem(cx.sess, item.span, gate));
}

function addToExternPrelude(
  cx: ResolveContext,
  item: ItemOf<"externCrate">,
  scope: ParentScope,
  binding: Binding,
): void {
  const entry = cx.externPrelude.get(item.ident.name);
  if (entry === undefined) {
    cx.externPrelude.set(item.ident.name, { item: binding, flag: undefined, isIntroducedByItem: true });
    return;
  }
  if (entry.item !== undefined) return;
  const isRenamed = item.original !== undefined;
  const isImplied = item.ident.name === "std" && cx.sess.edition === 2015;
  if (isRenamed && scope.generation !== undefined && !isImplied) cx.report(errors.expandedCrateShadowsFlag(item.span));
  entry.item = binding;
  entry.isIntroducedByItem = isRenamed;
}

/** Applies `#[macro_use]`, and says whether there was one. */
function importMacros(cx: ResolveContext, item: ItemOf<"externCrate">, scope: ParentScope, from: Module): boolean {
  const attrs = item.attrs.filter(({ name }) => name === "macro_use");
  if (attrs.length === 0) return false;
  if (scope.module !== cx.rootModule) cx.report(errors.macroUseOutsideRoot(item.span));
  if (item.original?.name === "self") cx.report(errors.macroUseOnSelf(attrs[0].span));

  const importOf = (span: Span): Import => {
    const added: Import = {
      kind: "macroUse",
      scope,
      item,
      span,
      rootSpan: span,
      visibility: cx.crate.root,
      used: undefined,
    };
    cx.imports.push(added);
    return added;
  };
  const add = (name: string, binding: Binding, by: Import) => {
    if (cx.macroUsePrelude.has(name) && scope.generation !== undefined)
      cx.report(errors.macroUseShadows(by.span, name));
    cx.macroUsePrelude.set(name, imported(binding, by));
  };

  const all = attrs.find(({ args }) => args.kind === "empty");
  if (all !== undefined) {
    const by = importOf(all.span);
    for (const { name, namespace, best } of cx.entriesOf(from)) {
      if (namespace === "macro" && best?.visibility === "public") add(name, best, by);
    }
    return true;
  }
  for (const { name, span } of listedNames(attrs)) {
    const binding = cx.findEntry(from, name, "macro")?.best;
    if (binding !== undefined && defOfRes(binding.res) !== undefined) add(name, binding, importOf(span));
    else cx.report(errors.importedMacroNotFound(span));
  }
  return true;
}

function listedNames(attrs: readonly Attribute[]): Ident[] {
  return listedItems(attrs, "macro_use").filter(({ args }) => args.kind === "empty");
}
