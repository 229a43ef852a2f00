/** What is made of expressions that are written as another language would have them. */

import type { Diagnostic } from "../../diagnostics/diagnostic.js";
import type { Span } from "../../source/span.js";
import type { Expr } from "../ast.js";
import { errorExpr, makeExpr } from "../build.js";
import * as errors from "../errors/expressions.js";
import { missingAngleBrackets } from "../errors/types.js";
import { printPath } from "../print.js";
import type { Token } from "../token.js";
import { beginsExpr, isIdent, isKeyword, isPlainIdent } from "../token-classes.js";
import { type Parser, Restriction } from "./parser.js";
import { parsePath } from "./paths.js";
import { parseList } from "./sequences.js";

/** `a ? b : c`, once `a?` has been parsed. */
export function failOnTernary(p: Parser, condition: Span | undefined): void {
  if (p.previous.kind !== "?" || !beginsExpr(p.token) || !p.mayRecover) return;
  const mark = p.previousSpan;
  const colon = p.speculate(() => {
    p.grammar.expr(p);
    const { span } = p;
    return p.eat(":") && p.grammar.expr(p) ? span : undefined;
  });
  if (colon !== undefined) p.fail(errors.ternaryOperator(condition, mark, colon, p.previousSpan));
}

/** `Point(x: 1, y: 2)`. */
export function recoverNamedArguments(p: Parser, callee: Expr): Expr | undefined {
  if (callee.kind !== "path" || !isPlainIdent(p.peek()) || p.peek(2).kind !== ":" || !p.mayRecover) return undefined;
  const open = p.span;
  const before = p.session.errorCount;
  const names = p.speculate(() => {
    const spans = parseList(p, "(", () => {
      const { span } = p.ident(false);
      p.expect(":");
      return span.until(p.grammar.expr(p).span);
    });
    return p.session.errorCount === before ? spans : undefined;
  });
  if (names === undefined) return undefined;
  p.report(
    errors.namedArguments(p.from(callee.span), printPath(callee.path, callee.qself, true), open, p.previousSpan, names),
  );
  return errorExpr(p.from(callee.span));
}

/** `{1, 2, 3}`. */
export function recoverBracedArray(p: Parser): Expr | undefined {
  if (p.peek(2).kind !== "," || !(p.peek().kind === "literal" || isIdent(p.peek())) || !p.mayRecover) return undefined;
  const start = p.span;
  const before = p.session.errorCount;
  const span = p.speculate(() =>
    parseList(p, "{", () => p.grammar.expr(p)) && p.session.errorCount === before ? p.from(start) : undefined,
  );
  if (span === undefined) return undefined;
  p.report(errors.bracesAroundArray(span));
  return errorExpr(span);
}

/** Reads `[u8]::len` or `$ty::new` as `<[u8]>::len`, from the type on. */
export function recoverTypeAsPathStart(p: Parser): Expr | undefined {
  const { token, span: start } = p;
  const mayBeType = token.kind === "(" || token.kind === "[" || token.fragment?.kind === "ty";
  if (!mayBeType || p.peek(token.extent + 1).kind !== "::" || !p.mayRecover) return undefined;
  const ty = p.speculate(() => {
    const parsed = p.is("fragment") ? p.fragment(p.grammar.type) : p.grammar.typeWithoutPlus(p);
    return p.is("fragment") ? undefined : parsed;
  });
  if (ty === undefined) return undefined;
  // A type that is not a macro's has taken the path, and reported it.
  if (ty.kind === "path" && ty.qself)
    return { node: "expr", kind: "path", qself: ty.qself, path: ty.path, attrs: [], span: ty.span };
  p.expect("::");
  const path = parsePath(p, "expr");
  p.report(missingAngleBrackets(start, start));
  return makeExpr({ kind: "path", qself: { ty, pathSpan: start.shrinkToHi(), position: 0 }, path }, p.from(start));
}

/** `++a`. */
export function failOnPrefixIncrement(p: Parser): never {
  const isStatement = (p.restrictions & Restriction.statement) !== 0;
  const operator = p.bump().span.to(p.bump().span);
  const operand = p.grammar.expr(p, Restriction.none, undefined, Number.POSITIVE_INFINITY);
  return p.fail(errors.prefixIncrement(operator, operand.span, isStatement));
}

/** Reads `Map<K, V>::new()`, of which `expr` is `Map < K`, to its end. It reports `diagnostic` and gives a stand-in. */
export function recoverGenericsAsComparison(p: Parser, diagnostic: Diagnostic, expr: Expr): Expr | undefined {
  if (!p.is(",") || expr.kind !== "binary" || expr.operator !== "<") return undefined;
  return p.speculate(() => {
    while (p.eat(",")) {
      if (p.is("lifetime") || p.is("literal")) p.bump();
      else p.grammar.type(p);
    }
    if (!p.eat(">")) return undefined;
    errors.suggestTurbofish(diagnostic, expr.operatorSpan);
    p.grammar.expr(p);
    p.report(diagnostic);
    return errorExpr(p.from(expr.span));
  });
}

/** Suggests a `.` before the name at which a statement stops making sense. */
export function explainMissingDot(p: Parser, diagnostic: Diagnostic): void {
  const { previous, token } = p;
  const isMember = (name: Token) => isPlainIdent(name) || isKeyword(name, "await");
  if (!isMember(token) || /^\p{Lu}/u.test(token.text)) return;
  if (!isMember(previous) && previous.kind !== "?" && previous.kind !== ")") return;
  const next = p.peek().kind;
  if ([";", "?", ".", "("].includes(next))
    errors.suggestDot(diagnostic, previous.span.between(token.span), next === "(");
}

/** A closure among arguments whose body goes on past a `;`. The parser is left at the end of the arguments. */
export function recoverClosureStatements(p: Parser, closure: Expr): boolean {
  if (closure.kind !== "closure" || !p.is(";") || !p.mayRecover) return false;
  const semicolon = p.span;
  while (!p.is(")") && !p.is("eof")) p.skipTree();
  p.report(errors.closureWithStatements(closure.paramsSpan, closure.span, closure.body.span, semicolon, p.span));
  closure.body = errorExpr(closure.body.span);
  return true;
}
