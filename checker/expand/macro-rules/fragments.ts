/** Matching one metavariable: whether a token can begin it, and parsing it. */

import { unexpectedToken } from "../../syntax/errors/expressions.js";
import { parseMetaItem, parseVisibility } from "../../syntax/parser/attributes.js";
import { parseItem } from "../../syntax/parser/items.js";
import { parseSignedLiteral } from "../../syntax/parser/literals.js";
import { parseExpr } from "../../syntax/parser/operators.js";
import { type Parser, SyntaxFailure } from "../../syntax/parser/parser.js";
import { parsePath } from "../../syntax/parser/paths.js";
import { parsePattern, parseSinglePattern } from "../../syntax/parser/patterns.js";
import { skipStatement } from "../../syntax/parser/sequences.js";
import { parseBlock, parseStatementWithoutSemicolon } from "../../syntax/parser/statements.js";
import { parseType } from "../../syntax/parser/types.js";
import type { Fragment, FragmentKind, Token } from "../../syntax/token.js";
import {
  beginsExpr,
  beginsLiteral,
  beginsPattern,
  beginsType,
  isCloseDelimiter,
  isFragment,
  isIdent,
  isKeyword,
} from "../../syntax/token-classes.js";
import { expectedFragment } from "../errors/calls.js";
import type { Specifier } from "./template.js";

/** What a metavariable matched once. A `name` is an identifier or a lifetime. */
export type Capture =
  | { readonly kind: "trees"; readonly tokens: readonly Token[] }
  | { readonly kind: "name"; readonly token: Token }
  | { readonly kind: "fragment"; readonly fragment: Fragment };

/** Once this holds, the macro is committed: failing to parse the fragment is an error, not a reason to try on. */
export function mayBegin(specifier: Specifier, token: Token): boolean {
  switch (specifier) {
    case "expr_2021":
      return beginsExpr(token) && !isKeyword(token, "let") && !isKeyword(token, "const");
    case "expr":
      return (beginsExpr(token) || isKeyword(token, "_")) && !isKeyword(token, "let");
    case "ty":
      return beginsType(token);
    case "ident":
      return isIdent(token) && token.text !== "_";
    case "literal":
      return beginsLiteral(token);
    case "vis":
      return token.kind === "," || token.kind === "fragment" || isIdent(token) || beginsType(token);
    case "block":
      return token.kind === "{" || isFragment(token, "block", "stmt", "expr", "literal");
    case "path":
    case "meta":
      return (
        token.kind === "::" ||
        isIdent(token) ||
        (token.kind === "fragment" && !isFragment(token, "item", "block", "vis"))
      );
    case "pat":
    case "pat_param":
      return beginsPattern(token) || (specifier === "pat" && token.kind === "|");
    case "lifetime":
      return token.kind === "lifetime";
    case "tt":
    case "item":
    case "stmt":
      return !isCloseDelimiter(token) && token.kind !== "eof";
  }
}

const RULES: Readonly<Record<FragmentKind, (p: Parser) => Fragment["parsed"]>> = {
  item: (p) => parseItem(p, "module") ?? p.fail(expectedFragment(p.span, "an item keyword")),
  block: (p) => parseBlock(p),
  stmt: (p) => {
    const stmt = p.attempt(parseStatementWithoutSemicolon);
    if (stmt !== undefined && !(stmt instanceof SyntaxFailure)) return stmt;
    if (stmt !== undefined) {
      p.report(stmt.diagnostic);
      skipStatement(p);
    }
    return p.fail(expectedFragment(p.span, "a statement"));
  },
  pat: (p) => parsePattern(p),
  pat_param: (p) => parseSinglePattern(p),
  expr: (p) => parseExpr(p),
  literal: (p) => parseSignedLiteral(p) ?? p.fail(unexpectedToken(p.token)),
  ty: parseType,
  path: (p) => parsePath(p, "type"),
  meta: parseMetaItem,
  vis: (p) => parseVisibility(p, true),
};

function sizeOfTokens(tokens: readonly Token[]): number {
  let size = 0;
  for (const { fragment } of tokens) size += fragment?.size ?? 1;
  return size;
}

export function parseCapture(p: Parser, specifier: Specifier): Capture {
  if (specifier === "ident" || specifier === "lifetime") return { kind: "name", token: p.bump() };
  const { token: first, position: start, span } = p;
  if (specifier === "tt") {
    p.skipTree();
    return { kind: "trees", tokens: first.extent === 0 ? [first] : p.tokens.slice(start, p.position) };
  }
  const kind = specifier === "expr_2021" ? "expr" : specifier;
  const parsed = RULES[kind](p);
  const tokens = p.tokens.slice(start, p.position);
  if (tokens.length === 1 && first.fragment?.kind === kind) return { kind: "fragment", fragment: first.fragment };
  // The parser may have begun, or may have stopped, in the middle of a token such as `>>`.
  if (tokens.length > 0) tokens[0] = first;
  if (p.token !== first && !p.is("eof") && p.token !== p.tokens[p.position]) tokens.push(p.previous);
  const whole =
    tokens.length === 1 && first.fragment
      ? first.fragment.span
      : tokens.length === 0
        ? span.shrinkToLo()
        : p.from(span);
  // Expansion changes a call in place, and other macros must still see that `-line!()` is no literal.
  const isSpare = kind === "expr" && "kind" in parsed && parsed.kind !== "macroCall" && parsed.kind !== "unary";
  return {
    kind: "fragment",
    fragment: { kind, tokens, size: sizeOfTokens(tokens), parsed, isSpare, span: whole, firstSite: undefined },
  };
}
