/** What diagnostics call each kind of item. */
import type { Ident, Item, UseTree } from "./ast.js";

const DESCRIPTIONS: Readonly<Record<Item["kind"], string>> = {
  externCrate: "extern crate",
  use: "`use` import",
  static: "static item",
  const: "constant item",
  fn: "function",
  mod: "module",
  foreignMod: "extern block",
  typeAlias: "type alias",
  enum: "enum",
  struct: "struct",
  union: "union",
  trait: "trait",
  traitAlias: "trait alias",
  macroCall: "item macro invocation",
  macroRules: "macro definition",
  impl: "implementation",
};

export function describeItem(item: Item): string {
  return DESCRIPTIONS[item.kind];
}

/** "an enum", but "a `use` import" and "a union". */
export function describeItemWithArticle(item: Item): string {
  return `${/^[ei]/.test(describeItem(item)) ? "an" : "a"} ${describeItem(item)}`;
}

export function declaredNames(item: Item): Ident[] {
  if (item.kind === "use") return importedNames(item.tree);
  return "ident" in item ? [item.ident] : [];
}

function importedNames(tree: UseTree): Ident[] {
  if (tree.kind === "nested") return tree.trees.flatMap(importedNames);
  return tree.kind === "simple" ? [tree.rename ?? tree.prefix.segments[tree.prefix.segments.length - 1].ident] : [];
}
