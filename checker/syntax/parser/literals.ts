/** Literals. */
import type { Session } from "../../diagnostics/session.js";
import type { Expr } from "../ast.js";
import { invalidLiteral } from "../errors/attributes.js";
import { literalOfToken } from "../literal.js";
import { fragmentExpr } from "../token-classes.js";
import type { Parser } from "./parser.js";

export function parseLiteral(p: Parser): Expr | undefined {
  const { token } = p;
  const literal = literalOfToken(token);
  if (literal === undefined) return undefined;

  p.bump();
  return { node: "expr", kind: "literal", literal, text: token.text, attrs: [], span: p.previousSpan };
}

/** Reports a literal that has no value, where one is wanted. */
export function requireValue(session: Session, expr: Expr): void {
  const literal = expr.kind === "literal" ? expr.literal : undefined;
  const diagnostic =
    literal?.kind === "error" && literal.fault ? invalidLiteral(literal.span, literal.fault) : undefined;
  if (diagnostic) session.report(diagnostic);
}

/** A literal, perhaps negated, or the expression that a macro was given in its place. */
export function parseSignedLiteral(p: Parser): Expr | undefined {
  if (fragmentExpr(p.token) !== undefined) return p.fragment(p.grammar.expr);
  if (!p.eat("-")) return parseLiteral(p);
  const start = p.previousSpan;
  const operand = fragmentExpr(p.token)?.kind === "literal" ? p.fragment(p.grammar.expr) : parseLiteral(p);
  return operand && { node: "expr", kind: "unary", operator: "-", operand, attrs: [], span: p.from(start) };
}
