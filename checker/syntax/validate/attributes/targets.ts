/** What an attribute can stand on, by the names that diagnostics use. */
import type { Attribute, Item, Node } from "../../ast.js";

export type Attributed = Extract<Node, { attrs: Attribute[] }>;

const ITEM_TARGETS = {
  externCrate: "extern crates",
  use: "use statements",
  static: "statics",
  const: "constants",
  fn: "functions",
  mod: "modules",
  foreignMod: "foreign modules",
  typeAlias: "type aliases",
  enum: "enums",
  struct: "structs",
  union: "unions",
  trait: "traits",
  traitAlias: "trait aliases",
  impl: "inherent impl blocks",
  macroRules: "macro defs",
  macroCall: "macro calls",
} as const;

const NODE_TARGETS = {
  crate: "crates",
  variant: "enum variants",
  field: "struct fields",
  param: "function params",
  arm: "match arms",
  stmt: "statements",
  expr: "expressions",
  exprField: "struct fields",
  patField: "pattern fields",
} as const;

export const METHODS_WITH_BODIES = [
  "inherent methods",
  "trait methods in impl blocks",
  "provided trait methods",
] as const;
export const METHODS = [...METHODS_WITH_BODIES, "required trait methods"] as const;
export const FUNCTIONS = ["functions", "closures", "foreign functions", ...METHODS] as const;
export const DATA_TYPES = ["structs", "enums", "unions"] as const;

export type Target =
  | (typeof ITEM_TARGETS)[keyof typeof ITEM_TARGETS]
  | (typeof NODE_TARGETS)[keyof typeof NODE_TARGETS]
  | (typeof FUNCTIONS)[number]
  | `${"lifetime" | "type" | "const"} parameters`
  | `foreign ${"statics" | "types"}`
  | `associated ${"consts" | "types"}`
  | "trait impl blocks";

/** `parent` is the trait, impl or `extern` block that an item is a member of. */
export function targetOf(node: Attributed, parent: Item | undefined): Target {
  if (node.node === "genericParam") return `${node.kind} parameters`;
  if (node.node !== "item")
    return node.node === "expr" && (node.kind === "closure" || node.kind === "async")
      ? "closures"
      : NODE_TARGETS[node.node];
  if (parent === undefined) return node.kind === "impl" && node.trait ? "trait impl blocks" : ITEM_TARGETS[node.kind];
  if (parent.kind === "foreignMod") {
    return node.kind === "fn" ? "foreign functions" : node.kind === "static" ? "foreign statics" : "foreign types";
  }
  if (node.kind !== "fn") return node.kind === "const" ? "associated consts" : "associated types";
  if (parent.kind === "impl") return parent.trait ? "trait methods in impl blocks" : "inherent methods";
  return node.body ? "provided trait methods" : "required trait methods";
}

const IRREGULAR_SINGULARS: Partial<Record<Target, string>> = {
  "use statements": "use",
  "type aliases": "type alias",
  "trait aliases": "trait alias",
  "inherent impl blocks": "implementation block",
  "trait impl blocks": "implementation block",
  "trait methods in impl blocks": "trait method in an impl block",
  "foreign statics": "foreign static item",
};

export function singularOf(target: Target): string {
  return IRREGULAR_SINGULARS[target] ?? target.slice(0, -1);
}

const GROUPS: readonly (readonly [name: string, members: readonly Target[]])[] = [
  ["functions", FUNCTIONS],
  ["methods", METHODS],
  ["data types", DATA_TYPES],
];

/** The allowed targets in few words: several of a group go by its name, unless the `wrong` one is in it too. */
export function summarize(allowed: readonly Target[], wrong: Target): string[] {
  const names: string[] = [];
  let rest = allowed;
  for (const [name, members] of GROUPS) {
    const others = rest.filter((target) => !members.includes(target));
    if (members.includes(wrong) || rest.length - others.length < 2) continue;
    names.push(name);
    rest = others;
  }
  return [...names, ...rest].sort();
}
