/** The wording for a token that no rule of the grammar wants. */
import { type Diagnostic, error } from "../../diagnostics/diagnostic.js";
import { findBestMatch } from "../../diagnostics/similar-names.js";
import { serialList } from "../../diagnostics/wording.js";
import type { Span } from "../../source/span.js";
import type { Parser } from "../parser/parser.js";
import type { Token } from "../token.js";
import {
  beginsItem,
  canBeRaw,
  describeToken,
  isIdent,
  isPlainIdent,
  isReserved,
  placeOf,
  reservationOf,
  usedKeywords,
  wordSet,
} from "../token-classes.js";

/** Classes of tokens. The leading space tells them from keywords. */
export const IDENTIFIER = " identifier";
export const LIFETIME = " lifetime";
export const PATH = " path";
export const TYPE = " type";
export const CONST_EXPRESSION = " a const expression";
export const OPERATOR = " an operator";

const FOREIGN_FN_KEYWORDS = wordSet("def fun func function");
const MAY_FOLLOW_NAME = wordSet("= : , ; :: ( ) { }");

function describeExpected(what: string): string {
  if (what === "eof") return "`<eof>`";
  return what[0] === " " ? what.slice(1) : `\`${what}\``;
}

/** "expected WHAT, found TOKEN", at the token. */
export function expectedFound(what: string, token: Token): Diagnostic {
  return error(placeOf(token), `expected ${what}, found ${describeToken(token)}`);
}

/** The same, labelled "expected WHAT". */
export function expectedHere(what: string, token: Token): Diagnostic {
  return expectedFound(what, token).label(placeOf(token), `expected ${what}`);
}

/** Puts `label` on the token, or where the line before it ends if the token is on another. */
function labelGap(diagnostic: Diagnostic, p: Parser, gap: Span, label: string): Diagnostic {
  if (p.previousSpan.isDummy || !p.span.shrinkToHi().until(gap.shrinkToLo()).isMultiline) {
    return diagnostic.label(p.span, label);
  }
  return diagnostic.label(gap, label).label(p.span, "unexpected token");
}

export function expectedToken(p: Parser, kind: string): Diagnostic {
  const label = `expected ${describeExpected(kind)}`;
  if (p.is("eof") && p.subject !== undefined) {
    const end = p.span.shrinkToHi();
    return error(end, `${label}, found end of ${p.subject}`).label(end, label);
  }
  return labelGap(expectedFound(describeExpected(kind), p.token), p, p.previousSpan.shrinkToHi(), label);
}

export function expectedOneOf(p: Parser): Diagnostic {
  const { token, previous, expected } = p;
  if (token.kind === "==" && isIdent(previous) && expected.includes("=") && !expected.includes(">")) {
    const extra = token.span.withLo(token.span.lo + 1);
    return error(token.span, "unexpected `==`").suggest(
      extra,
      "try using `=` instead",
      "",
      "MaybeIncorrect",
      "verbose",
    );
  }
  if (p.isKeyword("move") && previous.text === "async") {
    return error(previous.span.to(token.span), "`async move` blocks are only allowed in Rust 2018 or later");
  }
  const names = [...new Set(expected.filter((what) => what !== token.text).map(describeExpected))].sort();
  const choices = names.length > 1 ? `one of ${serialList(names, "or")}` : names[0];
  const diagnostic =
    names.length === 0 ? error(p.span, `unexpected token: ${describeToken(token)}`) : expectedFound(choices, token);
  suggestIntendedToken(diagnostic, p);
  const gap = token.kind === "eof" || names.length === 0 ? p.previousSpan : p.previousSpan.shrinkToHi();
  const label = names.length > 6 ? `expected one of ${names.length} possible tokens` : `expected ${choices}`;
  labelGap(diagnostic, p, gap, names.length === 0 ? "unexpected token after this" : label);
  if (diagnostic.suggestions.length === 0) suggestKeyword(diagnostic, p);
  if (previous.text === "raw" && expected.includes("mut")) {
    const alternatives = [" const", " mut"].map((text) => [{ span: previous.span.shrinkToHi(), text }]);
    diagnostic.suggestAlternatives(
      "`&raw` must be followed by `const` or `mut` to be a raw reference expression",
      alternatives,
      "MaybeIncorrect",
    );
  }
  return diagnostic;
}

export function suggestGreaterOrEqual(diagnostic: Diagnostic, arrow: Span): Diagnostic {
  const message = 'you might have meant to write a "greater than or equal to" comparison';
  return diagnostic.suggest(arrow, message, ">=", "MaybeIncorrect", "verbose");
}

function suggestIntendedToken(diagnostic: Diagnostic, { token, previous, expected }: Parser): void {
  if (token.kind === "=>" && expected.includes(OPERATOR) && !expected.includes(","))
    suggestGreaterOrEqual(diagnostic, token.span);
  if (previous.kind !== "ident") return;
  if (FOREIGN_FN_KEYWORDS.has(previous.text)) {
    const message = `write \`fn\` instead of \`${previous.text}\` to declare a function`;
    diagnostic.suggest(previous.span, message, "fn", "MachineApplicable", "short");
  }
  const joined = previous.text + token.text;
  if (token.kind === "ident" && reservationOf(joined, token.span) === "keyword") {
    const message = `consider removing the space to spell keyword \`${joined}\``;
    diagnostic.suggest(previous.span.to(token.span), message, joined, "MachineApplicable", "verbose");
  }
  if (previous.text === "public" && (beginsItem(token) || token.text === "unsafe")) {
    const message = "write `pub` instead of `public` to make the item public";
    diagnostic.suggest(previous.span, message, "pub", "MachineApplicable", "short");
  }
}

function suggestKeyword(diagnostic: Diagnostic, { token, previous, expected }: Parser): void {
  if (!isIdent(token)) return;
  const expectedKeywords = expected.filter((what) => /^[a-z]/.test(what) && what !== "eof");
  for (const [candidate, keywords] of [
    [token, expectedKeywords],
    [previous, usedKeywords(previous.span)],
  ] as const) {
    if (!isIdent(candidate) || reservationOf(candidate.text, candidate.span) === "keyword") continue;
    const lowercase = candidate.text.toLowerCase();
    const keyword = keywords.includes(lowercase) ? lowercase : findBestMatch(keywords, candidate.text);
    if (keyword === undefined) continue;
    const message =
      keyword === lowercase
        ? `write keyword \`${keyword}\` in lowercase`
        : `there is a keyword \`${keyword}\` with a similar name`;
    diagnostic.suggest(candidate.span, message, keyword, "MachineApplicable", "verbose");
    return;
  }
}

/** A misspelt keyword explains an error so well that nothing more is suggested. */
export function blamesKeyword({ suggestions }: Diagnostic): boolean {
  return suggestions.some(({ message }) => /^(there is a|write) keyword/.test(message));
}

export function danglingDocComment(span: Span): Diagnostic {
  return error(span, "found a documentation comment that doesn't document anything", "E0585").help(
    "doc comments must come before what they document, if a comment was intended use `//`",
  );
}

export function expectedIdentifier(p: Parser): Diagnostic {
  const { token, span } = p;
  if (p.previous.kind === "docComment") return danglingDocComment(p.previous.span);
  const diagnostic = token.fragment
    ? error(span, "expected identifier, found metavariable")
    : expectedFound("identifier", token);
  if (isReserved(token) && canBeRaw(token.text) && MAY_FOLLOW_NAME.has(p.peek().kind)) {
    const message = `escape \`${token.text}\` to use it as an identifier`;
    diagnostic.suggest(token.span.shrinkToLo(), message, "r#", "MaybeIncorrect", "verbose");
  }
  if (token.kind === "," && isPlainIdent(p.peek())) {
    diagnostic.suggest(span, "remove this comma", "", "MaybeIncorrect", "verbose");
  }
  const digits = token.literal?.kind === "int" && token.literal.suffix ? token.literal.symbol : undefined;
  if (digits) diagnostic.help("identifiers cannot start with a number", span.withHi(span.lo + digits.length));
  const found = /^([a-z ]+) `/.exec(describeToken(token))?.[1];
  if (token.kind === "eof") return diagnostic.label(span, "expected identifier");
  if (token.fragment !== undefined) return diagnostic.label(span, "expected identifier, found metavariable");
  return diagnostic.label(span, found ? `expected identifier, found ${found}` : "expected identifier");
}

export function colonAsSemicolon(span: Span): Diagnostic {
  const diagnostic = error(span, "statements are terminated with a semicolon");
  return diagnostic.suggest(span, "use a semicolon instead", ";", "MachineApplicable", "verbose");
}

export function mistypedSemicolon(token: Token): Diagnostic {
  return expectedFound("`;`", token).suggest(token.span, "change this to `;`", ";", "MachineApplicable", "short");
}

export function missingSemicolon(previous: Span, token: Token): Diagnostic {
  const gap = previous.shrinkToHi();
  return expectedFound("`;`", token)
    .at(gap)
    .label(placeOf(token), "unexpected token")
    .suggest(gap, "add `;` here", ";", "MachineApplicable", "short");
}

export function suggestSeparator(diagnostic: Diagnostic, gap: Span): Diagnostic {
  if (blamesKeyword(diagnostic)) return diagnostic;
  return diagnostic.suggest(gap, "missing `,`", ",", "MaybeIncorrect", "short");
}

export function whileParsing(diagnostic: Diagnostic, span: Span, what: string): void {
  diagnostic.label(span, `while parsing ${what}`);
}

export function helpWithEdition(diagnostic: Diagnostic): Diagnostic {
  return diagnostic
    .help("pass `--edition 2024` to `rustc`")
    .note("for more on editions, read https://doc.rust-lang.org/edition-guide");
}

/** An error with one mechanical fix, shown as a patch. */
export function fixable(span: Span, message: string, fix: string, text: string, at = span): Diagnostic {
  return error(span, message).suggest(at, fix, text, "MachineApplicable", "verbose");
}

/** Edits that put `open` and `close` around a span. */
export function wrapped(span: Span, open: string, close: string): { span: Span; text: string }[] {
  return [
    { span: span.shrinkToLo(), text: open },
    { span: span.shrinkToHi(), text: close },
  ];
}
