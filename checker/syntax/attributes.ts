/** Finding attributes and reading their arguments. Nothing here reports: a malformed part reads as absent. */
import type { Span } from "../source/span.js";
import type { Attribute, Literal, MetaItem, Node } from "./ast.js";
import { parseMetaList } from "./meta.js";

/** An element of `name(a, b = "c", d(e), 1)`. */
export type NestedMeta =
  ({ readonly kind: "meta" } & MetaItem) | { readonly kind: "literal"; literal: Literal; span: Span };

const NONE: readonly Attribute[] = [];

export function attributesOf(node: Node): readonly Attribute[] {
  return "attrs" in node ? node.attrs : NONE;
}

export function findAttribute(attrs: readonly Attribute[], name: string): Attribute | undefined {
  for (const attr of attrs) if (attr.name === name) return attr;
  return undefined;
}

export function hasAttribute(attrs: readonly Attribute[], name: string): boolean {
  return findAttribute(attrs, name) !== undefined;
}

/** The text of `name = "text"`. */
export function stringValue({ args }: MetaItem): string | undefined {
  if (args.kind !== "equals" || args.value.kind !== "literal") return undefined;
  return args.value.literal.kind === "str" ? args.value.literal.value : undefined;
}

/** The parentheses, or the `=` and its value. */
export function argumentsSpan({ args, path }: MetaItem): Span | undefined {
  if (args.kind !== "equals") return args.kind === "delimited" ? args.open.to(args.close) : undefined;
  const rest = path.span.shrinkToHi().to(args.value.span);
  return rest.withLo(rest.lo + Math.max(0, rest.snippet?.indexOf("=") ?? 0));
}

/** The elements of `name(..)`, or `undefined` if it is no well-formed list. */
export function metaList({ args }: MetaItem): NestedMeta[] | undefined {
  return args.kind === "delimited" ? parseMetaList(args.tokens) : undefined;
}

/** The named elements in the lists of every attribute called `name`: `C` and `align(8)` for `repr`. */
export function listedItems(attrs: readonly Attribute[], name: string): MetaItem[] {
  return attrs.flatMap((attr) => (attr.name === name ? (metaList(attr) ?? []).filter((it) => it.kind === "meta") : []));
}
