/** What diagnostics call each kind of item. */
import type { Item } from "./ast.js";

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
