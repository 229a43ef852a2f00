/** Flattening a `use` item into imports. */
import type { Ident, ItemOf, PathSegment, UseTree } from "../../syntax/ast.js";
import { PATH_ROOT, segmentOf } from "../../syntax/paths.js";
import type { ResolveContext } from "../context.js";
import type { Visibility } from "../def.js";
import { keywordImportMisplaced, selfImportOutsideList, unnamedImport } from "../errors/use-trees.js";
import { isPathKeyword, NAMESPACES, type ParentScope, type SingleImport, type UseImport } from "../graph.js";

interface UseSite {
  readonly cx: ResolveContext;
  readonly item: ItemOf<"use">;
  readonly scope: ParentScope;
  readonly visibility: Visibility;
}

export function collectUse(site: UseSite): void {
  collectTree(site, site.item.tree, [], false);
}

function collectTree(site: UseSite, tree: UseTree, outer: readonly PathSegment[], isNested: boolean): void {
  const prefix = withImpliedRoot([...outer, ...tree.prefix.segments], tree);
  if (tree.kind === "simple") collectSingle(site, tree, prefix, isNested, tree.rename);
  else if (tree.kind === "glob") {
    const glob: UseImport = { ...common(site, tree, prefix), kind: "glob", widest: undefined };
    site.scope.module.globs.push(glob);
    register(site.cx, glob);
  } else {
    for (const nested of tree.trees) collectTree(site, nested, prefix, true);
    if (tree.trees.length === 0) site.cx.emptyUseTrees.push({ item: site.item, tree });
    const last = prefix.at(-1)?.ident;
    if (tree.trees.length > 0 || last === undefined || isPathKeyword(last.name)) return;
    // `use a::b::{}` imports nothing, but its path is checked as that of `use a::b::{self as _}` is.
    const hidden = { ...site, visibility: site.scope.module.nearestMod };
    addSingle(hidden, tree, prefix.slice(0, -1), last, { name: "_", span: tree.span }, true, true);
  }
}

/** In edition 2015 an import's path begins at the crate root. */
function withImpliedRoot(prefix: PathSegment[], tree: UseTree): PathSegment[] {
  const first = prefix[0]?.ident;
  const span = first?.span ?? tree.span;
  const isRelative = first === undefined ? tree.kind === "glob" : !isPathKeyword(first.name);
  if (!isRelative || span.edition >= 2018) return prefix;
  return [segmentOf({ name: PATH_ROOT, span: tree.prefix.span.shrinkToLo().withContext(span.context) }), ...prefix];
}

function collectSingle(
  site: UseSite,
  tree: UseTree,
  path: readonly PathSegment[],
  isNested: boolean,
  rename: Ident | undefined,
): void {
  const { cx } = site;
  let modulePath = path.slice(0, -1);
  let source = path[path.length - 1].ident;
  let target = rename ?? source;
  const isSelf = source.name === "self";
  const parent = modulePath.at(-1)?.ident;

  if (isSelf && parent !== undefined) {
    const isInList = isNested && tree.prefix.segments.length === 1;
    if (parent.name === PATH_ROOT && parent.span.edition >= 2018) {
      cx.report(keywordImportMisplaced(tree.span, PATH_ROOT));
      return;
    }
    if (!isNested) cx.report(selfImportOutsideList(tree, parent, source, rename));
    modulePath = modulePath.slice(0, -1);
    if (rename === undefined) target = { name: parent.name, span: isInList ? source.span : parent.span };
    source = parent;
  } else if (isPathKeyword(source.name) && source.name !== "Self" && parent !== undefined) {
    const followsSupers = modulePath.every(
      ({ ident }, at) => ident.name === "super" || (at === 0 && ident.name === "self"),
    );
    if (source.name !== "super" || !followsSupers) {
      cx.report(keywordImportMisplaced(source.span, source.name));
      return;
    }
  }
  if (rename === undefined && isPathKeyword(target.name)) {
    cx.report(unnamedImport(path[path.length - 1].ident, target.name !== PATH_ROOT && !(isSelf && !isNested)));
    return;
  }
  addSingle(site, tree, modulePath, source, target, isSelf && isNested, isNested);
}

function addSingle(
  site: UseSite,
  tree: UseTree,
  modulePath: readonly PathSegment[],
  source: Ident,
  target: Ident,
  isTypeOnly: boolean,
  isNested: boolean,
): void {
  const key = site.cx.keyFor(target.name);
  const found: SingleImport["found"] = isTypeOnly ? { value: "missing", macro: "missing" } : {};
  const details = { kind: "single", source, target, key, isTypeOnly, isNested, found } as const;
  const single: SingleImport = { ...common(site, tree, modulePath), ...details };
  for (const ns of NAMESPACES) {
    if (found[ns] !== undefined) continue;
    const entry = site.scope.module.entry(target.name, ns, key);
    entry.awaited = [...entry.awaited, single];
  }
  register(site.cx, single);
}

function common({ item, scope, visibility }: UseSite, tree: UseTree, modulePath: readonly PathSegment[]) {
  const rootSpan = item.tree.span;
  return { item, scope, visibility, tree, modulePath, span: tree.span, rootSpan, base: undefined, used: undefined };
}

function register(cx: ResolveContext, added: UseImport): void {
  cx.imports.push(added);
  cx.pendingImports.push(added);
  cx.hasNews = true;
}
