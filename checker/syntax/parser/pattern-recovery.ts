/** What is made of an expression, a type or a misplaced `@` where a pattern should be. */
import type { Span } from "../../source/span.js";
import type { Arm, Pat } from "../ast.js";
import { errorExpr } from "../build.js";
import * as errors from "../errors/patterns.js";
import { expectedOneOf } from "../errors/tokens.js";
import { printPattern } from "../print.js";
import { isIdent, isPlainIdent, wordSet } from "../token-classes.js";
import type { Parser } from "./parser.js";

const CONTINUES_EXPRESSION = wordSet("+ - * / % ^ & << >> && == != < <= >= ? [ .");
const ENDS_PATTERN = wordSet("=> = ; : , ) ] } | ..= eof");
/** Tighter than `|`, which belongs to the pattern. */
const OPERAND_PRECEDENCE = 7;

/** Reads `a + 1` or `a.b()` to its end, if the pattern that begins at `start` goes on as an expression. */
export function recoverExpression(p: Parser, start: Span): Pat | undefined {
  if (!p.mayRecover || !(CONTINUES_EXPRESSION.has(p.token.kind) || p.isKeyword("as"))) return undefined;
  if (p.is(".") && !isIdent(p.peek()) && p.peek().kind !== "literal") return undefined;
  const span = p.speculate(() => {
    p.grammar.continueExpr(p, errorExpr(p.from(start)), OPERAND_PRECEDENCE);
    return ENDS_PATTERN.has(p.token.kind) || isIdent(p.token) ? p.from(start) : undefined;
  });
  if (span === undefined) return undefined;
  const pat: Pat = { node: "pat", kind: "error", span };
  const diagnostic = errors.expressionAsPattern(span);
  p.session.stash(pat, diagnostic);
  p.patternExpressions.push({ span, diagnostic });
  return pat;
}

export function adviseGuard(p: Parser, { pat, guard }: Pick<Arm, "pat" | "guard">): void {
  for (const { span, diagnostic } of p.patternExpressions)
    if (pat.span.contains(span)) errors.suggestGuard(diagnostic, span, pat.span, guard?.span);
}

/** Only an expression that was given a guard is in a place where a constant could stand. */
export function adviseConstants(p: Parser, statement: Span): void {
  for (const { span, diagnostic } of p.patternExpressions.splice(0)) {
    if (diagnostic.suggestions.length > 0) errors.suggestConstant(diagnostic, span, statement);
  }
}

/** Reads `Some(x) @ whole` as `whole @ Some(x)`. */
export function recoverSwappedBinding(p: Parser, left: Pat, parseRight: (p: Parser) => Pat): Pat {
  p.bump();
  const right = parseRight(p);
  const span = p.from(left.span);
  if (right.kind !== "ident" || right.sub) {
    p.report(errors.atWithoutBinding(span, left.span, right.span));
    return { node: "pat", kind: "wild", span };
  }
  const pat = { ...right, sub: left, span };
  p.report(errors.swappedBinding(span, left.span, right.span, printPattern(pat)));
  return pat;
}

/** `a: b` in an arm or a `for` loop is a mistyped path, or a type where none may be. */
export function recoverColon(p: Parser, pat: Pat): Pat {
  if ((pat.kind !== "ident" && pat.kind !== "path") || !isPlainIdent(p.peek())) return pat;
  const diagnostic = expectedOneOf(p);
  const colon = p.bump().span;
  const ty = p.speculate(p.grammar.type) ?? p.fail(diagnostic);
  p.report(errors.explainColon(diagnostic, colon.until(ty.span), ty.span));
  return { node: "pat", kind: "error", span: p.from(pat.span) };
}
