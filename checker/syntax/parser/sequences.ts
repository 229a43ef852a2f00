/** Lists with commas, delimited token trees, and skipping ahead after an error. */
import type { Delimited, MacroCall, Path } from "../ast.js";
import { suggestSeparator } from "../errors/tokens.js";
import { CLOSER_OF } from "../lexer/delimiters.js";
import type { OpenDelimiter, Token, TokenKind } from "../token.js";
import { isCloseDelimiter } from "../token-classes.js";
import { type Parser, SyntaxFailure } from "./parser.js";

export interface Sequence<T> {
  readonly elements: T[];
  readonly hasTrailingComma: boolean;
  /** Whether an error ended it before its closing token. */
  readonly isCutShort: boolean;
}

/** The list as the tree keeps it. V8 gives an array room for 17 elements at its first `push`, and a copy none to spare. */
export function compact<T>(list: T[]): T[] {
  return list.length === 0 ? list : list.slice();
}

/** Parses elements up to `close`, which it leaves. */
export function parseUntil<T>(p: Parser, close: TokenKind, element: (p: Parser) => T): Sequence<T> {
  const elements: T[] = [];
  let hasTrailingComma = false;
  while (!p.check(close)) {
    const { kind } = p.token;
    if (isCloseDelimiter(p.token) || kind === "eof" || (close === "|" && kind === "||")) break;
    if (elements.length > 0 && !p.eat(",")) {
      if (!recoverFromMissingComma(p, close, elements, element))
        return { elements, hasTrailingComma, isCutShort: true };
      continue;
    }
    hasTrailingComma = elements.length > 0 && p.check(close);
    if (!hasTrailingComma) elements.push(element(p));
  }
  return { elements: compact(elements), hasTrailingComma, isCutShort: false };
}

function recoverFromMissingComma<T>(p: Parser, close: TokenKind, elements: T[], element: (p: Parser) => T): boolean {
  const failure = p.attempt(() => p.recoverOrFail());
  if (!(failure instanceof SyntaxFailure)) return false;
  const gap = p.previousSpan.shrinkToHi();
  p.takeIf(p.is(".") || p.is("<") || p.is(";"));
  const next = p.attempt(element);
  if (next instanceof SyntaxFailure) {
    failure.diagnostic.children.push(...next.diagnostic.children);
    if (p.is(":") || close === ")") throw failure;
    p.report(failure.diagnostic);

    return false;
  }
  p.report(suggestSeparator(failure.diagnostic, gap));
  elements.push(next);
  return true;
}

export function parseDelimited<T>(p: Parser, open: OpenDelimiter, element: (p: Parser) => T): Sequence<T> {
  p.expect(open);
  const sequence = parseUntil(p, CLOSER_OF[open], element);
  // As in rustc, parsing goes on from where the list was cut short.
  if (sequence.isCutShort) p.eat(CLOSER_OF[open]);
  else p.expect(CLOSER_OF[open]);
  return sequence;
}

export function parseList<T>(p: Parser, open: OpenDelimiter, element: (p: Parser) => T): T[] {
  return parseDelimited(p, open, element).elements;
}

/** Moves to the closing delimiter of the group that opens at the index `start`. */
function skipToCloser(p: Parser, start: number): void {
  const closer = start + (p.tokens[start]?.extent ?? 0);
  while (p.position < closer) p.bump();
}

export function skipPastGroup(p: Parser, start: number): void {
  skipToCloser(p, start);
  p.takeIf(p.position === start + (p.tokens[start]?.extent ?? 0));
}

/** Skips to the end of the enclosing braces, or to `stop` if it comes first. */
export function skipUntil(p: Parser, stop?: TokenKind): void {
  while (!p.is("eof") && !p.is("}") && p.token.kind !== stop) p.skipTree();
}

/** Skips the rest of the element in parentheses that begins at the index `start`, however deep in it the parser is. */
export function skipListElement(p: Parser, start: number): void {
  let end = start;
  const isLast = ({ kind }: Token) => kind === ")" || (kind === "," && end >= p.position);
  while (end < p.tokens.length && !isLast(p.tokens[end])) end += p.tokens[end].extent + 1;
  while (p.position < end) p.bump();
}

/** Skips the rest of a statement, with its semicolon. */
export function skipStatement(p: Parser): void {
  skipUntil(p, ";");
  p.takeIf(p.is(";"));
}

export function checkOpenDelimiter(p: Parser): boolean {
  return p.check("(") || p.check("[") || p.check("{");
}

export function parseTokenTree(p: Parser): Delimited {
  if (!checkOpenDelimiter(p)) p.unexpected();
  const { token, position } = p;
  p.expandables++;
  p.skipTree();
  const tokens = p.tokens.slice(position + 1, position + token.extent);
  return { delimiter: token.kind as OpenDelimiter, tokens, open: token.span, close: p.previous.span };
}

/** The rest of a macro call, after its `!`. */
export function parseMacroCall(p: Parser, path: Path): MacroCall {
  const args = parseTokenTree(p);
  return { kind: "bang", path, args, span: p.from(path.span) };
}
