/** The words and places that the errors of name resolution share. */
import type { Span } from "../../source/span.js";
import type { Ident, PathSegment } from "../../syntax/ast.js";
import { PATH_ROOT } from "../../syntax/paths.js";
import { reservationOf } from "../../syntax/token-classes.js";
import { type Def, describeDef } from "../def.js";
import { isPathKeyword, type NameRes } from "../graph.js";

const DESCRIPTIONS = {
  local: "local variable",
  primitive: "builtin type",
  selfParam: "self type",
  selfAlias: "self type",
  selfCtor: "self constructor",
  toolModule: "tool module",
  error: "unresolved item",
} as const;

export function describeRes(res: NameRes): string {
  if (res.kind === "attribute") return `${res.origin} attribute`;
  if (res.kind !== "def") return DESCRIPTIONS[res.kind];
  // The resolver does not tell methods from other associated functions.
  return res.def.kind === "assocFn" ? "associated function" : describeDef(res.def);
}

/** "a struct", "an enum". */
export function describeWithArticle(res: NameRes): string {
  const description = describeRes(res);
  return `${/^(?:[aeio]|unres)/.test(description) ? "an" : "a"} ${description}`;
}

/** A name as it must be written: with `r#` if it is a keyword. */
export function spell({ name, span }: Ident): string {
  return name !== "_" && !isPathKeyword(name) && reservationOf(name, span) !== undefined ? `r#${name}` : name;
}

/** The names of a path, without arguments. */
export function pathText(segments: readonly PathSegment[]): string {
  return segments.map(({ ident }) => (ident.name === PATH_ROOT ? "" : spell(ident))).join("::");
}

/** The path of a definition from its crate's root, which is empty for the root itself. */
export function pathWithinCrate(def: Def): string[] {
  return def.parent === undefined ? [] : [...pathWithinCrate(def.parent), def.name].filter((name) => name !== "");
}

/** An item up to its first brace, if that is on its first line. */
export function headOf(span: Span): Span {
  const head = span.snippet?.split("{", 1)[0].trimEnd();
  return head === undefined || head === "" || head.includes("\n") ? span : span.withHi(span.lo + head.length);
}

export function textAfter(span: Span): string {
  return span.file.text.slice(span.hi);
}

export function textBefore(span: Span): string {
  return span.file.text.slice(0, span.lo);
}

/** The span of `text`, if it is the next thing after `span` but for white space. */
export function lookAhead(span: Span, text: string): Span | undefined {
  const after = textAfter(span);
  const start = span.hi + after.length - after.trimStart().length;
  return span.file.text.startsWith(text, start) ? span.withHi(start + text.length).withLo(start) : undefined;
}

export function compareNames(a: string, b: string): number {
  return a < b ? -1 : Number(a > b);
}
