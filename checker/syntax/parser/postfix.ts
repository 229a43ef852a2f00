/** Calls, indexing, fields, methods, `?` and `.await`. */

import type { Span } from "../../source/span.js";
import type { Expr, PathSegment } from "../ast.js";
import { errorExpr, isBlockLike, makeExpr } from "../build.js";
import * as errors from "../errors/expressions.js";
import { genericsWithoutBrackets } from "../errors/types.js";
import { isIdent } from "../token-classes.js";
import { recoverClosureStatements, recoverNamedArguments } from "./expression-recovery.js";
import { type Parser, Restriction, SyntaxFailure } from "./parser.js";
import { parseSegment, skipExtraAngleBrackets } from "./paths.js";
import { parseDelimited, parseList, parseUntil, type Sequence, skipPastGroup } from "./sequences.js";

export function parseArgument(p: Parser): Expr {
  return p.grammar.expr(p);
}

function parseCallArgument(p: Parser): Expr {
  const argument = p.grammar.expr(p);
  recoverClosureStatements(p, argument);
  return argument;
}

/** A list in parentheses. After an error in it, which is reported, there is none and the parser is past it. */
export function parseParenthesized(p: Parser, element: (p: Parser) => Expr): Sequence<Expr> | undefined {
  const open = p.position;
  const result = p.attempt(() => parseDelimited(p, "(", element));
  if (!(result instanceof SyntaxFailure)) return result;
  p.report(result.diagnostic);
  skipPastGroup(p, open);
  return undefined;
}

export function parsePostfix(p: Parser, operand: Expr, start: Span): Expr {
  for (let expr = operand; ; ) {
    const { kind } = p.token;
    if (p.eat("?")) expr = { node: "expr", kind: "try", operand: expr, attrs: [], span: p.from(start) };
    else if (p.eat(".")) expr = parseAfterDot(p, expr, start);
    else if (kind === "->" && p.mayRecover) {
      p.report(errors.arrowAsDot(p.bump().span));
      expr = parseAfterDot(p, expr, start);
    } else if (p.restrictions & Restriction.statement && isBlockLike(expr)) return expr;
    else if (kind === "(") {
      const args = recoverNamedArguments(p, expr) ? undefined : parseParenthesized(p, parseCallArgument)?.elements;
      expr = args
        ? { node: "expr", kind: "call", callee: expr, args, attrs: [], span: p.from(start) }
        : errorExpr(p.from(start));
    } else if (kind === "[") {
      const before = p.previousSpan;
      const open = p.bump().span;
      const index = p.grammar.expr(p);
      if (p.is(",") && p.mayRecover && before.until(p.span).isMultiline) failOnArray(p, before, open);
      p.expect("]");
      expr = makeExpr({ kind: "index", base: expr, index, bracketsSpan: p.from(open) }, p.from(start));
    } else return expr;
  }
}

function parseAfterDot(p: Parser, base: Expr, start: Span): Expr {
  const { token, span } = p;
  if (token.literal?.kind === "int" || token.literal?.kind === "float") return parseTupleIndex(p, base, start);
  if (!isIdent(token)) {
    p.report(
      p.is("eof") && p.subject !== undefined ? errors.nothingAfterDot(p.previousSpan) : errors.unexpectedToken(token),
    );
    return base;
  }
  if (p.isKeyword("await") && token.span.edition >= 2018) {
    p.bump();
    const expr = makeExpr({ kind: "await", operand: base, keywordSpan: span }, p.from(start));
    if (p.is("(") && p.peek().kind === ")") p.report(errors.awaitAsMethod(p.bump().span.to(p.bump().span)));
    return expr;
  }
  if (p.isKeyword("use")) {
    p.gate("ergonomic_clones", p.bump().span);
    return errorExpr(p.from(start));
  }
  if (p.isKeyword("match") && p.peek().kind === "{") {
    p.gate("postfix_match", p.bump().span);
    p.skipTree();
    return errorExpr(p.from(start));
  }
  const segment = parseSegment(p, "expr");
  skipExtraAngleBrackets(p, segment, "(");
  if (p.is("::") && segment.args === undefined && p.mayRecover) recoverBareArguments(p, segment);
  if (p.check("(")) {
    const args = parseList(p, "(", parseCallArgument);
    return {
      node: "expr",
      kind: "methodCall",
      receiver: base,
      segment,
      args,
      callSpan: p.from(span),
      attrs: [],
      span: p.from(start),
    };
  }
  if (segment.args) p.session.stash(segment, errors.fieldWithGenerics(segment.args.span));
  return { node: "expr", kind: "field", base, ident: segment.ident, attrs: [], span: p.from(start) };
}

/** The lexer takes the `0.1` of `pair.0.1` for a number, so one token may hold two indices, or one and a dot. */
function parseTupleIndex(p: Parser, base: Expr, start: Span): Expr {
  const { literal, span } = p.bump();
  if (literal?.suffix) p.report(errors.suffixOnTupleIndex(span, literal.suffix));
  const [first, second] = (literal?.symbol ?? "").split(".");
  if (second === undefined) return makeExpr({ kind: "field", base, ident: { name: first, span } }, p.from(start));
  const firstSpan = span.withHi(span.lo + first.length);
  const inner = makeExpr({ kind: "field", base, ident: { name: first, span: firstSpan } }, start.to(firstSpan));
  if (second === "") return parseAfterDot(p, inner, start);
  const ident = { name: second, span: span.withLo(firstSpan.hi + 1) };
  return makeExpr({ kind: "field", base: inner, ident }, p.from(start));
}

/** Reads `collect::Vec<u8>()` as `collect::<Vec<u8>>()`. */
function recoverBareArguments(p: Parser, segment: PathSegment): void {
  const start = p.peek().span;
  const args = p.speculate(() => {
    p.bump();
    const types = [p.grammar.type(p)];
    while (p.eat(",")) types.push(p.grammar.type(p));
    return p.is("(") ? types : undefined;
  });
  if (args === undefined) return;
  const span = p.from(start);
  p.report(genericsWithoutBrackets(span));
  segment.args = { node: "genericArgs", kind: "angle", args, constraints: [], span };
}

/** An index with commas that runs over lines may be an array that begins the next statement. */
function failOnArray(p: Parser, before: Span, open: Span): void {
  const checkpoint = p.checkpoint();
  const isArray = p.speculate(() => (p.bump() && !parseUntil(p, "]", parseArgument).isCutShort ? true : undefined));
  p.rewind(checkpoint);
  if (isArray) p.fail(errors.semicolonBeforeArray(open, before.shrinkToHi()));
}
