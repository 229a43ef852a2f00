/** The `unused_imports` lint. */

import type { Edit } from "../../diagnostics/diagnostic.js";
import type { Span } from "../../source/span.js";
import type { Item, ItemOf, UseTree } from "../../syntax/ast.js";
import type { ResolveContext } from "../context.js";
import type { Def } from "../def.js";
import { unusedImports, unusedMacroUse, unusedTraitImport } from "../errors/lints.js";
import type { Import, UseImport } from "../graph.js";
import type { Reach } from "../reach.js";
import type { TraitScopes } from "../traits.js";

/** What is unused in a use tree, and the edits that remove it. With `isWhole`, there is one: the tree itself. */
interface Unused {
  readonly spans: readonly Span[];
  readonly removals: readonly Span[];
  readonly isWhole: boolean;
}

/** Returns the imports of traits that a method call may yet use. */
export function checkUnusedImports(cx: ResolveContext, reach: Reach, traits: TraitScopes): UseImport[] {
  const { lints } = cx.sess;
  const idle = cx.imports.filter(({ used, item }) => used === undefined && lints.isEnabled("unused_imports", item));
  const undecided: UseImport[] = [];
  const unusedTrees = new Map<ItemOf<"use">, Set<UseTree>>();
  for (const unused of idle) {
    if (unused.kind === "macroUse") lints.buffer("unused_imports", unused.item, () => unusedMacroUse(unused.span));
    if (!isUse(unused) || unused.item.kind !== "use" || reach.isExported(unused)) continue;
    if (traits.mayUse(unused)) undecided.push(unused);
    else unusedTrees.set(unused.item, (unusedTrees.get(unused.item) ?? new Set()).add(unused.tree));
  }
  for (const { item, tree } of cx.emptyUseTrees) unusedTrees.set(item, (unusedTrees.get(item) ?? new Set()).add(tree));
  for (const [item, trees] of unusedTrees) {
    const whole = item.attrs.length > 0 ? item.attrs[0].span.to(item.span) : item.span;
    const unused = findUnused(trees, item.tree, whole, item.tree.span);
    if (unused === undefined) continue;
    const edits = unused.removals.map((span): Edit => ({ span, text: "" }));
    lints.buffer("unused_imports", item, () =>
      unusedImports(unused.spans, edits, unused.isWhole, testModuleAround(cx, item)),
    );
  }
  return undecided;
}

export function reportUnusedTraitImports(cx: ResolveContext, undecided: readonly UseImport[]): void {
  for (const { used, item, tree, visibility } of undecided) {
    if (used !== undefined || visibility === "public") continue;
    cx.sess.lints.report("unused_imports", item, () => unusedTraitImport(tree.prefix.span));
  }
}

function isUse(candidate: Import): candidate is UseImport {
  return candidate.kind === "single" || candidate.kind === "glob";
}

function findUnused(unused: ReadonlySet<UseTree>, tree: UseTree, whole: Span, shown: Span): Unused | undefined {
  if (tree.kind !== "nested" || tree.trees.length === 0) {
    return unused.has(tree) ? { spans: [shown], removals: [whole], isWhole: true } : undefined;
  }
  const { trees, bracesSpan } = tree;
  const spans: Span[] = [];
  const removals: Span[] = [];
  const kept: UseTree[] = [];
  let previousIsGone = false;
  trees.forEach((nested, at) => {
    const inner = findUnused(unused, nested, nested.span, nested.span);
    spans.push(...(inner?.spans ?? []));
    if (!inner?.isWhole) {
      kept.push(nested);
      removals.push(...(inner?.removals ?? []));
    } else {
      let removal = nested.span;
      if (at > 0 && (at === trees.length - 1 || kept.length > 0))
        removal = trees[at - 1].span.shrinkToHi().to(nested.span);
      else if (trees.length > 1) removal = nested.span.until(trees[at + 1].span);
      const previous = previousIsGone ? removals.pop() : undefined;
      removals.push(previous?.to(removal) ?? removal);
    }
    previousIsGone = inner?.isWhole ?? false;
  });
  if (spans.length === 0) return undefined;
  if (kept.length === 0) return { spans, removals: [whole], isWhole: true };
  if (kept.length === 1 && kept[0].prefix.segments[0]?.ident.name !== "self") {
    removals.push(
      bracesSpan.until(trees[0].span),
      trees[trees.length - 1].span.shrinkToHi().to(bracesSpan.shrinkToHi()),
    );
  }
  return { spans, removals, isWhole: false };
}

/** A module that is named like one of tests, and so may only lack its `#[cfg(test)]`. */
function testModuleAround(cx: ResolveContext, item: Item): Def | undefined {
  const module = cx.imports.find((by) => by.item === item)?.scope.module.nearestMod;
  return module?.parent !== undefined && /^tests?$|^tests?_|_tests?$/.test(module.name) ? module : undefined;
}
