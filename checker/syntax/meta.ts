/** Reads the tokens in an attribute's parentheses as a list of meta items. */

import type { AttributeArgs, Expr, MetaItem, PathSegment } from "./ast.js";
import type { NestedMeta } from "./attributes.js";
import { literalOfToken } from "./literal.js";
import { PATH_ROOT, pathNames, segmentOf } from "./paths.js";
import type { Token } from "./token.js";
import { placeOf } from "./token-classes.js";

/** Splits at the commas outside delimiters. A trailing comma adds no element. */
export function splitAtCommas(tokens: readonly Token[]): Token[][] {
  const parts: Token[][] = [];
  let start = 0;
  for (let at = 0; at < tokens.length; at += tokens[at].extent + 1) {
    if (tokens[at].kind !== ",") continue;
    parts.push(tokens.slice(start, at));
    start = at + 1;
  }
  if (start < tokens.length) parts.push(tokens.slice(start));
  return parts;
}

export function parseMetaList(tokens: readonly Token[]): NestedMeta[] | undefined {
  const list = splitAtCommas(tokens).map(parseNestedMeta);
  return list.every((element) => element !== undefined) ? list : undefined;
}

export function parseNestedMeta(written: readonly Token[]): NestedMeta | undefined {
  const tokens = withoutFragments(written);
  const value = literalExpr(tokens);
  if (value !== undefined) return { kind: "literal", literal: value.literal, span: value.span };
  const meta = parseMeta(tokens);
  return meta && { kind: "meta", ...meta };
}

function withoutFragments(tokens: readonly Token[]): Token[] {
  const flat: Token[] = [];
  for (let at = 0; at < tokens.length; at += tokens[at].extent + 1) {
    const { fragment, extent } = tokens[at];
    flat.push(...(fragment ? withoutFragments(fragment.tokens) : tokens.slice(at, at + extent + 1)));
  }
  return flat;
}

function literalExpr(tokens: readonly Token[]): Extract<Expr, { kind: "literal" }> | undefined {
  const literal = tokens.length === 1 ? literalOfToken(tokens[0]) : undefined;
  return literal && { node: "expr", kind: "literal", attrs: [], literal, text: tokens[0].text, span: literal.span };
}

function parseMeta(tokens: readonly Token[]): MetaItem | undefined {
  const segments: PathSegment[] = [];
  let at = tokens[0]?.kind === "::" ? 0 : -1;
  if (at === 0) segments.push(segmentOf({ name: PATH_ROOT, span: tokens[0].span.shrinkToLo() }));
  do {
    const token = tokens[at + 1];
    if (token?.kind !== "ident" && token?.kind !== "rawIdent") return undefined;
    segments.push(segmentOf({ name: token.text, span: token.span }));
    at += 2;
  } while (tokens[at]?.kind === "::");
  const args = parseArgs(tokens.slice(at));
  if (args === undefined) return undefined;
  const start = placeOf(tokens[0]);
  const path = { node: "path", segments, span: start.to(placeOf(tokens[at - 1])) } as const;
  const span = start.to(placeOf(tokens[tokens.length - 1]));
  return { path, name: pathNames(path), args, unsafeSpan: undefined, span };
}

function parseArgs(tokens: readonly Token[]): AttributeArgs | undefined {
  if (tokens.length === 0) return { kind: "empty" };
  const [first, last] = [tokens[0], tokens[tokens.length - 1]];
  if (first.kind === "(" && first.extent === tokens.length - 1) {
    return { kind: "delimited", delimiter: "(", tokens: tokens.slice(1, -1), open: first.span, close: last.span };
  }
  const value = first.kind === "=" ? literalExpr(tokens.slice(1)) : undefined;
  return value && { kind: "equals", value };
}
