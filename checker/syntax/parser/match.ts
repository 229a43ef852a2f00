/** `match` and its arms. */
import type { Diagnostic } from "../../diagnostics/diagnostic.js";
import type { Span } from "../../source/span.js";
import type { Arm, Attribute, Expr } from "../ast.js";
import { errorExpr, isBlockLike } from "../build.js";
import * as errors from "../errors/control-flow.js";
import { expectedOneOf, whileParsing } from "../errors/tokens.js";
import { parseInnerAttributes, parseOuterAttributes } from "./attributes.js";
import { type Parser, Restriction, SyntaxFailure } from "./parser.js";
import { adviseGuard } from "./pattern-recovery.js";
import { parsePattern, parseTopPattern } from "./patterns.js";
import { skipPastGroup } from "./sequences.js";

export function parseMatch(p: Parser, parseGuard: (p: Parser) => Expr): Expr {
  const start = p.bump().span;
  const explain = (diagnostic: Diagnostic) => whileParsing(diagnostic, start, "this `match` expression");
  const scrutinee = p.explaining(() => p.grammar.expr(p, Restriction.noStruct), explain);
  const open = p.position;
  if (!p.eat("{")) {
    const diagnostic = expectedOneOf(p);
    if (p.is(";")) errors.suggestRemovingMatch(diagnostic, start);
    explain(diagnostic);
    p.fail(diagnostic);
  }
  const attrs: Attribute[] = [];
  parseInnerAttributes(p, attrs);
  const arms: Arm[] = [];
  const failure = p.attempt(() => {
    while (!p.is("}")) arms.push(parseArm(p, parseGuard));
  });
  if (failure instanceof SyntaxFailure) {
    p.report(failure.diagnostic);
    const { span } = p;
    arms.push({
      node: "arm",
      attrs: [],
      pat: { node: "pat", kind: "error", span },
      guard: undefined,
      body: errorExpr(span),
      span,
    });
  }
  skipPastGroup(p, open);
  return { node: "expr", kind: "match", scrutinee, arms, attrs, span: p.from(start) };
}

function parseArm(p: Parser, parseGuard: (p: Parser) => Expr): Arm {
  const attrs = parseOuterAttributes(p);
  const start = p.span;
  const pat = parseTopPattern(p, "arm");
  const guard = p.eatKeyword("if") ? parseGuard(p) : undefined;
  adviseGuard(p, { pat, guard });
  if (pat.kind === "macroCall" ? p.check("}") || p.check(",") : p.is("}") || p.is(",")) {
    const span = p.from(start);
    p.session.stash(pat, errors.armWithoutBody(span));
    p.takeIf(p.is(","));
    return { node: "arm", attrs, pat, guard, body: errorExpr(span), span };
  }
  if (!p.eat("=>")) {
    const diagnostic = expectedOneOf(p);
    if (!p.is("->") && !p.is("=")) p.fail(diagnostic);
    p.report(errors.suggestFatArrow(diagnostic, p.bump().span));
  }
  const { previousSpan: arrow, span: first } = p;
  const second = p.peek().span;
  const explain = (diagnostic: Diagnostic) => whileParsing(diagnostic, arrow, "the `match` arm starting here");
  const body = p.explaining(parseArmBody, explain);
  const arm: Arm = { node: "arm", attrs, pat, guard, body, span: p.from(start) };
  if (p.eat(",") || isBlockLike(body) || p.check("}")) return arm;
  if (p.is(";")) return { ...arm, body: recoverStatements(p, body, arrow) };
  const diagnostic = expectedOneOf(p);
  if (atArm(p)) p.report(errors.missingArmComma(body.span.shrinkToHi()));
  else if (body.span.contains(second) && first.to(second).isMultiline)
    p.fail(errors.suggestArmComma(diagnostic, first.shrinkToHi()));
  else {
    explain(diagnostic);
    p.fail(diagnostic);
  }
  return arm;
}

function parseArmBody(p: Parser): Expr {
  return p.grammar.expr(p, Restriction.statement);
}

function atArm(p: Parser): boolean {
  const checkpoint = p.checkpoint();
  const isArm = p.speculate(parsePattern) !== undefined && p.is("=>");
  p.rewind(checkpoint);
  return isArm;
}

/** Passes the statements of an arm that lacks its braces, from the first one's semicolon on. */
function recoverStatements(p: Parser, first: Expr, arrow: Span): Expr {
  const semicolon = p.bump().span;
  let count = 1;
  while (!p.is("}") && !p.is(",") && !p.is("eof") && !atArm(p) && p.speculate(parseArmBody) !== undefined) {
    count++;
    p.takeIf(p.is(";"));
  }
  const span = p.from(first.span);
  p.report(count === 1 ? errors.semicolonAfterArm(semicolon, first.span, arrow) : errors.statementsAsArm(span, arrow));
  p.takeIf(p.is(","));
  return errorExpr(span);
}
