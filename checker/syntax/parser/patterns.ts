/** Patterns. */

import type { Diagnostic } from "../../diagnostics/diagnostic.js";
import type { Span } from "../../source/span.js";
import type { Expr, Ident, Pat, PatField, PatOf } from "../ast.js";
import { bindingPattern } from "../build.js";
import { equalsAfterRange, suffixOnTupleIndex } from "../errors/expressions.js";
import * as errors from "../errors/patterns.js";
import { expectedHere, expectedIdentifier, whileParsing } from "../errors/tokens.js";
import { qualifiedMacroPath } from "../errors/types.js";
import { printPattern } from "../print.js";
import { Token } from "../token.js";
import {
  beginsLiteral,
  beginsPath,
  beginsPattern,
  isBoolLiteral,
  isFragment,
  isIdent,
  isKeyword,
  isPathKeyword,
  isPlainIdent,
  isReserved,
  wordSet,
} from "../token-classes.js";
import { walk } from "../walk.js";
import { parseOuterAttributes } from "./attributes.js";
import { recoverTypeAsPathStart } from "./expression-recovery.js";
import { parseSignedLiteral } from "./literals.js";
import { type Parser, SyntaxFailure } from "./parser.js";
import { checkPath, parseAnyPath } from "./paths.js";
import { recoverColon, recoverExpression, recoverSwappedBinding } from "./pattern-recovery.js";
import { parseDelimited, parseList, parseMacroCall, skipPastGroup } from "./sequences.js";

const node = "pat";
const CONTINUES_PATH = wordSet("( { .. ..= ... :: !");
const MAY_BEGIN_EXPRESSION = wordSet("ident path literal tupleStruct paren");
const PATTERN_KEYWORDS = wordSet("_ mut ref box const let");
const ENDS_PATTERN = wordSet("=> = ; : , ) ] }");

/** A keyword that stands for a whole pattern is reported, and read as `_`. */
function recoverKeyword(p: Parser): Pat {
  p.report(expectedIdentifier(p));
  p.bump();
  return { node, kind: "wild", span: p.span };
}

function atKeywordBinding(p: Parser): boolean {
  const { token } = p;
  return isReserved(token) && p.mayRecover && !PATTERN_KEYWORDS.has(token.text) && atBinding(p);
}

/** A pattern with alternatives. `expected` names it in errors. */
export function parsePattern(p: Parser, expected = "pattern"): Pat {
  const start = p.span;
  const hasLeadingBar = eatBar(p, start);
  const first = atKeywordBinding(p) ? recoverKeyword(p) : parseSinglePattern(p, expected);
  if (!p.check("|") && !p.is("||") && !hasLeadingBar) return first;
  const alternatives = [first];
  const opening = hasLeadingBar ? start : first.span;
  while (eatBar(p, opening)) {
    const explain = (diagnostic: SyntaxFailure["diagnostic"]) =>
      whileParsing(diagnostic, opening, "this or-pattern starting here");
    alternatives.push(p.explaining(() => parseSinglePattern(p, expected), explain));
  }
  return alternatives.length === 1 && !hasLeadingBar ? first : { node, kind: "or", alternatives, span: p.from(start) };
}

function eatBar(p: Parser, start: Span): boolean {
  if (!p.is("||") && !p.check("|")) return false;
  if (ENDS_PATTERN.has(p.peek().kind) || isKeyword(p.peek(), "if")) {
    p.report(errors.trailingBar(p.token, start, p.previousSpan.shrinkToHi().to(p.span)));
    p.bump();
    return false;
  }
  if (p.is("||")) p.report(errors.doubleBar(p.span, start));
  p.bump();
  return true;
}

/** The pattern of `let`, `for` or an arm, where a comma after it means that parentheses were forgotten. */
export function parseTopPattern(p: Parser, place: "let" | "for" | "arm"): Pat {
  const pat = parsePattern(p);
  if (p.is(":") && place !== "let" && p.mayRecover) return recoverColon(p, pat);
  if (!p.is(",") || !p.mayRecover || (place === "arm" && (pat.kind === "macroCall" || p.peek().kind === "}")))
    return pat;
  const comma = p.span;
  p.attempt(() => {
    while (p.eat(",") && !p.is(")")) parseSinglePattern(p);
  });
  return p.fail(
    errors.commaInPattern(
      comma,
      p.from((pat.kind === "or" ? pat.alternatives[pat.alternatives.length - 1] : pat).span),
      place === "arm",
    ),
  );
}

/** The pattern before the `:` of a `let` or a parameter. */
export function parsePatternBeforeType(p: Parser, place: "let" | "parameter"): Pat {
  const pat = place === "let" ? parseTopPattern(p, place) : parsePattern(p, "parameter name");
  if (pat.kind === "or") p.report(errors.topLevelAlternatives(pat.span, place));
  return pat;
}

export function parseSinglePattern(p: Parser, expected = "pattern"): Pat {
  if (p.is("fragment") && isFragment(p.token, "pat", "pat_param")) return p.fragment(parsePattern);
  p.descend();
  if (p.isKeyword("let") && beginsPattern(p.peek())) p.report(errors.letInPattern(p.span, p.bump().span.until(p.span)));
  let pat = parsePatternKind(p, expected);
  if (p.is("@")) pat = recoverSwappedBinding(p, pat, parseSinglePattern);
  p.depth--;
  return MAY_BEGIN_EXPRESSION.has(pat.kind) && !(p.is("<") && expected === "parameter name")
    ? (recoverExpression(p, pat.span) ?? pat)
    : pat;
}

function parsePatternKind(p: Parser, expected: string): Pat {
  const start = p.span;
  const associated = recoverTypeAsPathStart(p);
  if (associated?.kind === "path")
    return { node, kind: "path", qself: associated.qself, path: associated.path, span: associated.span };
  if (p.check("&") || p.is("&&")) {
    p.eatPart("&");
    if (p.is("lifetime")) p.report(errors.lifetimeInPattern(p.token, p.bump().span.until(p.span)));
    const mutable = p.eatKeyword("mut");
    return { node, kind: "ref", mutable, pat: parseOperand(p, expected), span: p.from(start) };
  }
  if (p.check("(")) {
    const { elements, hasTrailingComma } = parseDelimited(p, "(", parseElement);
    const isParen = elements.length === 1 && !hasTrailingComma && elements[0].kind !== "rest";
    const span = p.from(start);
    if (isParen && elements[0].kind === "literal" && p.token.kind.startsWith("..")) {
      p.report(errors.parenthesizedBound(span));
      return parseRange(p, elements[0].expr, start);
    }
    return isParen ? { node, kind: "paren", pat: elements[0], span } : { node, kind: "tuple", elements, span };
  }
  if (p.check("[")) return { node, kind: "slice", elements: parseList(p, "[", parseElement), span: p.from(start) };
  if ((p.check("..") || p.check("...")) && !beginsRangeEnd(p.peek())) {
    if (p.bump().kind === "...") p.report(errors.dotsAsRest(start));
    return { node, kind: "rest", span: start };
  }
  if (checkRangeOperator(p)) return parseRange(p, undefined, start);
  if (p.eat("!")) {
    p.gate("never_patterns", start);
    return { node, kind: "error", span: start };
  }
  if (p.eatKeyword("_")) return { node, kind: "wild", span: start };
  if (p.eatKeyword("mut")) return parseAfterMut(p, start);
  if (p.eatKeyword("ref")) return parseBinding(p, start, true, p.eatKeyword("mut"));
  if (p.eatKeyword("box")) {
    const pat = parseOperand(p, expected);
    p.gate("box_patterns", p.from(start));
    return { node, kind: "box", pat, span: p.from(start) };
  }
  if (p.isKeyword("const") && p.peek().kind === "{") {
    p.bump();
    p.report(errors.constBlockAsPattern(p.grammar.block(p).span));
    return { node, kind: "error", span: p.from(start) };
  }
  if (p.token.literal?.kind === "int" && /^[^iuf]/.test(p.token.literal.suffix)) {
    p.report(expectedIdentifier(p));
    return bindingPattern(p.anyIdent());
  }
  if (isIdent(p.token) && p.peek().kind === "<" && expected === "pattern" && p.mayRecover) recoverMissingTurbofish(p);
  if (atBinding(p)) return parseBinding(p, start, false, false);
  if (checkPath(p) || (isIdent(p.token) && !isBoolLiteral(p.token) && !p.isKeyword("in")))
    return parsePathPattern(p, start);
  const expr = parseSignedLiteral(p) ?? p.fail(expectedHere(expected, p.token));
  return checkRangeOperator(p) ? parseRange(p, expr, start) : { node, kind: "literal", expr, span: p.from(start) };
}

/** A pattern in a list, where a guard is unstable. */
function parseElement(p: Parser): Pat {
  const pat = parsePattern(p);
  if (p.eatKeyword("if")) p.gate("guard_patterns", p.grammar.expr(p).span);
  return pat;
}

/** What follows `&` or `box`, where a range needs parentheses. */
function parseOperand(p: Parser, expected: string): Pat {
  const isFromMacro = p.is("fragment");
  const pat = parseSinglePattern(p, expected);
  if (pat.kind === "range" && pat.operator !== "..." && !isFromMacro) p.report(errors.ambiguousRange(pat.span));
  return pat;
}

/** `Some<u8>(x)`. */
function recoverMissingTurbofish(p: Parser): void {
  const lessThan = p.peek().span;
  const checkpoint = p.checkpoint();
  const hasArguments =
    p.speculate(() => parseAnyPath(p, "type")) !== undefined && ["(", "{", "=>"].includes(p.token.kind);
  p.rewind(checkpoint);
  if (hasArguments) p.fail(errors.genericsWithoutTurbofish(lessThan));
}

function atBinding(p: Parser): boolean {
  const { token } = p;
  if (!p.checkIdent() || isPathKeyword(token.text) || isBoolLiteral(token) || isKeyword(token, "in")) return false;
  return !CONTINUES_PATH.has(p.peek().kind);
}

function parseBinding(p: Parser, start: Span, byRef: boolean, mutable: boolean): Pat {
  const ident = p.ident(p.mayRecover && !p.isKeyword("_"));
  const sub = p.eat("@") ? parseSinglePattern(p, "binding pattern") : undefined;
  if (p.is("(")) p.fail(errors.enumPatternAsName(p.previousSpan));
  return { node, kind: "ident", ident, byRef, mutable, sub, span: p.from(start) };
}

function parseAfterMut(p: Parser, start: Span): Pat {
  if (p.isKeyword("mut")) {
    const first = p.span;
    while (p.isKeyword("mut")) p.bump();
    p.report(errors.repeatedMut(p.from(first), first.until(p.span)));
  }
  const pat = parseSinglePattern(p, "identifier");
  if (pat.kind === "ident") {
    if (pat.byRef) p.gate("mut_ref", pat.ident.span);
    return { ...pat, mutable: true, span: p.from(start) };
  }
  let hasBindings = false;
  walk(pat, (inner) => {
    if (inner.node !== "pat" || inner.kind !== "ident" || inner.byRef) return true;
    inner.mutable = hasBindings = true;
    return true;
  });
  p.report(
    hasBindings
      ? errors.mutOnPattern(p.from(start), printPattern(pat))
      : errors.mutOnPattern(start.until(pat.span), undefined),
  );
  return pat;
}

function parsePathPattern(p: Parser, start: Span): Pat {
  const { qself, path } = parseAnyPath(p, "pat");
  if (qself ? p.takeIf(p.is("!")) : p.eat("!")) {
    if (qself) p.report(qualifiedMacroPath(p.from(start)));
    return { node, kind: "macroCall", call: parseMacroCall(p, path), span: p.from(start) };
  }
  if (checkRangeOperator(p))
    return parseRange(p, { node: "expr", kind: "path", qself, path, attrs: [], span: p.from(start) }, start);
  if (!p.check("{") && !p.check("(")) return { node, kind: "path", qself, path, span: p.from(start) };
  if (qself) p.gate("more_qualified_paths", path.span);
  if (p.is("("))
    return { node, kind: "tupleStruct", qself, path, elements: parseList(p, "(", parseElement), span: p.from(start) };
  const pat: PatOf<"struct"> = {
    node,
    kind: "struct",
    qself,
    path,
    fields: [],
    restSpan: undefined,
    isRecovered: false,
    span: start,
  };
  const open = p.position;
  const failure = p.attempt(() => parseFields(p, pat));
  if (failure instanceof SyntaxFailure) {
    whileParsing(failure.diagnostic, path.span, "the fields for this pattern");
    p.report(failure.diagnostic);
    pat.fields = [];
    pat.isRecovered = true;
  }
  skipPastGroup(p, open);
  pat.span = p.from(start);
  return pat;
}

function parseFields(p: Parser, pat: PatOf<"struct">): void {
  const open = p.position;
  p.bump();
  let adviseOnRest: (() => void) | undefined;
  for (let hasComma = true; !p.is("}"); hasComma = p.eat(",")) {
    const attrs = parseOuterAttributes(p);
    if (!hasComma) p.fail(missingFieldComma(p, pat.fields.at(-1)));
    if (!p.check("..") && !p.is("...") && !p.checkKeyword("_")) {
      pat.fields.push(parseField(p, attrs));
      continue;
    }
    if (!p.is("..")) p.report(errors.misspeltRestField(p.token));
    pat.restSpan = p.bump().span;
    if (p.is("}")) break;
    const diagnostic = errors.restFieldNotLast(p.token, pat.restSpan);
    if (!p.is(",")) p.fail(diagnostic);
    if (p.peek().kind === "}") errors.suggestRemovingComma(diagnostic, p.span);
    else {
      const rest = pat.restSpan.until(p.peek().span);
      adviseOnRest ??= () => errors.suggestRestLast(diagnostic, rest, p.tokens[open + p.tokens[open].extent - 1]);
    }
    p.report(diagnostic);
  }
  // Only if the fields after it turn out to be sound.
  adviseOnRest?.();
}

function missingFieldComma(p: Parser, previous: PatField | undefined): Diagnostic {
  const { token } = p;
  if (!p.is("@") || previous === undefined)
    return errors.missingFieldComma(token, isIdent(p.peek()) ? previous : undefined);
  p.bump();
  return p.is("..")
    ? errors.boundRestField(previous.ident, p.span)
    : errors.atInStructPattern(previous.span.to(token.span));
}

/** A field's name, or a tuple's index. */
export function parseFieldName(p: Parser): Ident {
  const { literal, span } = p.token;
  if (literal?.kind !== "int") return p.ident(p.mayRecover && isIdent(p.token));
  if (literal.suffix) p.report(suffixOnTupleIndex(span, literal.suffix));
  p.bump();
  return { name: literal.symbol, span };
}

function parseField(p: Parser, attrs: PatField["attrs"]): PatField {
  const start = p.span;
  if (p.peek().kind === ":") {
    const ident = parseFieldName(p);
    p.bump();
    return { node: "patField", attrs, ident, pat: parsePattern(p), isShorthand: false, span: p.from(start) };
  }
  const isBox = p.eatKeyword("box");
  const bindingStart = p.span;
  const byRef = p.eatKeyword("ref");
  const mutable = p.eatKeyword("mut");
  const ident = p.is("literal") ? parseFieldName(p) : p.ident(p.mayRecover);
  let pat = { ...bindingPattern(ident, p.from(bindingStart), mutable), byRef } as Pat;
  if (isBox) {
    pat = { node, kind: "box", pat, span: p.from(start) };
    p.gate("box_patterns", pat.span);
  }
  return { node: "patField", attrs, ident, pat, isShorthand: true, span: p.from(start) };
}

function checkRangeOperator(p: Parser): boolean {
  return p.check("...") || p.check("..=") || p.check("..");
}

function beginsRangeEnd(token: Token): boolean {
  return beginsPath(token) || beginsLiteral(token) || isPlainIdent(token) || isFragment(token, "expr");
}

function parseRange(p: Parser, start: Expr | undefined, first: Span): Pat {
  const operatorSpan = p.span;
  let operator = p.bump().kind as PatOf<"range">["operator"];
  let end: Expr | undefined;
  if (beginsPath(p.token)) {
    const endStart = p.span;
    end = { node: "expr", kind: "path", ...parseAnyPath(p, "pat"), attrs: [], span: p.from(endStart) };
  } else if (beginsRangeEnd(p.token)) end = parseSignedLiteral(p) ?? p.unexpected();
  else if (p.is("(") && beginsLiteral(p.peek()) && p.mayRecover) {
    const open = p.bump().span;
    end = parseSignedLiteral(p) ?? p.unexpected();
    p.expect(")");
    p.report(errors.parenthesizedBound(p.from(open)));
  }
  if (end === undefined && operator === "..=" && p.is(">") && p.previous.isJoint) {
    p.report(errors.arrowAfterRange(operatorSpan, p.span));
    p.token = new Token("=>", "=>", p.span, false);
    operator = "..";
  } else if (end === undefined && operator === "..=" && p.is("=") && p.previous.isJoint) {
    p.report(equalsAfterRange(operatorSpan.to(p.bump().span)));
    end = parseSignedLiteral(p);
  } else if (end === undefined && operator !== "..") {
    p.report(errors.inclusiveRangeWithoutEnd(operatorSpan));
    operator = "..";
  } else if (start === undefined && operator === "...") {
    p.report(errors.dotsRangeTo(operatorSpan));
    operator = "..=";
  }
  return { node, kind: "range", start, end, operator, operatorSpan, span: p.from(first) };
}
