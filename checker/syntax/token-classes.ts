/** What a token is, and what it may begin. */
import type { Span } from "../source/span.js";
import type { Expr } from "./ast.js";
import type { FragmentKind, Token, TokenKind } from "./token.js";

export function wordSet<T extends string = string>(words: string): ReadonlySet<T> {
  return new Set(words.split(/\s+/) as T[]);
}

const STRICT_KEYWORDS = `as break const continue crate else enum extern false fn for if impl in let loop match mod move
  mut pub ref return self Self static struct super trait true type unsafe use where while`;
const UNUSED_KEYWORDS = "abstract become box do final macro override priv typeof unsized virtual yield";

type Reservation = { readonly description: string; readonly since: number };

function reserve(words: string, description: string, since: number): [string, Reservation][] {
  return [...wordSet(words)].map((word) => [word, { description, since }]);
}

const RESERVED: ReadonlyMap<string, Reservation> = new Map([
  ...reserve("_ $crate {{root}}", "reserved identifier", 2015),
  ...reserve(STRICT_KEYWORDS, "keyword", 2015),
  ...reserve(UNUSED_KEYWORDS, "reserved keyword", 2015),
  ...reserve("async await dyn", "keyword", 2018),
  ...reserve("try", "reserved keyword", 2018),
  ...reserve("gen", "reserved keyword", 2024),
]);

const PATH_KEYWORDS = wordSet("self Self super crate $crate {{root}}");
const EXPR_KEYWORDS = wordSet(
  "async do box break continue false for gen if let loop match move return true try unsafe while yield safe const static",
);
const TYPE_KEYWORDS = wordSet("_ for impl fn unsafe extern typeof dyn");
const ITEM_KEYWORDS = wordSet("fn enum struct use pub trait extern impl const static union macro mod type macro_rules");
const EXPR_STARTS = wordSet<TokenKind>("( [ { literal ! - * | || & && .. ... ..= < << :: lifetime # rawIdent");
const TYPE_STARTS = wordSet<TokenKind>("( [ ! * & && ? lifetime < << :: rawIdent");
const PATTERN_STARTS = wordSet<TokenKind>("( [ & && literal - .. ... :: < << ident rawIdent");

/** "keyword", "reserved keyword" or "reserved identifier", if `name` is one in the edition of `span`. */
export function reservationOf(name: string, span: Span): string | undefined {
  const reservation = RESERVED.get(name);
  return reservation !== undefined && span.edition >= reservation.since ? reservation.description : undefined;
}

/** The words that mean something in the edition of `span`. */
export function usedKeywords(span: Span): string[] {
  return [...RESERVED.keys()].filter((word) => reservationOf(word, span) === "keyword");
}

export function isPathKeyword(name: string): boolean {
  return PATH_KEYWORDS.has(name);
}

/** Whether `r#name` is allowed. */
export function canBeRaw(name: string): boolean {
  return name !== "_" && !isPathKeyword(name);
}

export function isKeyword(token: Token, word: string): boolean {
  return token.kind === "ident" && token.text === word;
}

/** Keywords count. */
export function isIdent(token: Token): boolean {
  return token.kind === "ident" || token.kind === "rawIdent";
}

export function isReserved(token: Token): boolean {
  const reservation = token.kind === "ident" ? RESERVED.get(token.text) : undefined;
  return reservation !== undefined && (reservation.since === 2015 || token.span.edition >= reservation.since);
}

export function isPlainIdent(token: Token): boolean {
  return token.kind === "ident" ? !isReserved(token) : token.kind === "rawIdent";
}

export function isPathSegment(token: Token): boolean {
  return token.kind === "ident" ? !isReserved(token) || PATH_KEYWORDS.has(token.text) : token.kind === "rawIdent";
}

export function isFragment(token: Token, ...kinds: FragmentKind[]): boolean {
  return token.fragment !== undefined && kinds.includes(token.fragment.kind);
}

export function isCloseDelimiter({ kind }: Token): boolean {
  return kind === ")" || kind === "]" || kind === "}";
}

export function isInnerDocComment(token: Token): boolean {
  return token.kind === "docComment" && token.text[2] === "!";
}

export function isBoolLiteral(token: Token): boolean {
  return isKeyword(token, "true") || isKeyword(token, "false");
}

export function beginsQualifiedPath({ kind }: Token): boolean {
  return kind === "<" || kind === "<<";
}

export function beginsPath(token: Token): boolean {
  return isPathSegment(token) || token.kind === "::" || beginsQualifiedPath(token) || token.fragment?.kind === "path";
}

export function beginsExpr(token: Token): boolean {
  if (token.kind === "ident") return isPathSegment(token) || EXPR_KEYWORDS.has(token.text);
  return EXPR_STARTS.has(token.kind) || isFragment(token, "block", "expr", "literal", "path");
}

export function beginsType(token: Token): boolean {
  if (token.kind === "ident") return isPathSegment(token) || TYPE_KEYWORDS.has(token.text);
  return TYPE_STARTS.has(token.kind) || isFragment(token, "ty", "path");
}

export function beginsPattern(token: Token): boolean {
  return (
    PATTERN_STARTS.has(token.kind) || isFragment(token, "expr", "literal", "meta", "pat", "pat_param", "path", "ty")
  );
}

export function beginsItem(token: Token): boolean {
  return isIdent(token) && ITEM_KEYWORDS.has(token.text);
}

export function beginsConstArg(token: Token): boolean {
  const { kind } = token;
  if (kind === "{" || kind === "literal" || kind === "-") return true;
  return isBoolLiteral(token) || isFragment(token, "expr", "block", "literal");
}

/** The expression that an `$e:expr` or `$l:literal` matched. */
export function fragmentExpr({ fragment }: Token): Expr | undefined {
  return fragment !== undefined && "node" in fragment.parsed && fragment.parsed.node === "expr"
    ? fragment.parsed
    : undefined;
}

/** A literal, perhaps negated. */
export function beginsLiteral(token: Token): boolean {
  if (token.kind === "literal" || token.kind === "-" || isBoolLiteral(token)) return true;
  const expr = fragmentExpr(token);
  return (expr?.kind === "unary" && expr.operator === "-" ? expr.operand : expr)?.kind === "literal";
}

/** Where the token stands in the text being parsed: for a name that a macro was given, the `$name` in its body. */
export function placeOf(token: Token): Span {
  return token.metavariableSpan ?? token.span;
}

export function tokenText(token: Token): string {
  if (token.kind === "rawIdent") return `r#${token.text}`;
  return token.kind === "eof" ? "<eof>" : token.text;
}

/** As diagnostics name it: "keyword `fn`", "`;`". */
export function describeToken(token: Token): string {
  if (token.fragment !== undefined) return `\`${token.fragment.kind.replace("_param", "")}\` metavariable`;
  const text = `\`${tokenText(token)}\``;
  if (token.kind === "docComment") return `doc comment ${text}`;
  const reservation = token.kind === "ident" ? reservationOf(token.text, token.span) : undefined;
  if (reservation !== undefined) return `${reservation} ${text}`;
  if (token.metavariableSpan === undefined) return text;
  return `${token.kind === "lifetime" ? "lifetime" : "identifier"} ${text}`;
}
