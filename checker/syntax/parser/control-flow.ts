/** Blocks as expressions, conditions, loops, `match` and jumps. */

import type { Diagnostic } from "../../diagnostics/diagnostic.js";
import type { Span } from "../../source/span.js";
import type { Attribute, Block, Expr, ExprOf, ExprVariant, Ident } from "../ast.js";
import { errorExpr, isBlockLike, makeExpr } from "../build.js";
import * as errors from "../errors/control-flow.js";
import { whileParsing } from "../errors/tokens.js";
import { MAX_TREE_DEPTH } from "../limits.js";
import { beginsExpr, isKeyword, isPlainIdent } from "../token-classes.js";
import { forEachChild, walk } from "../walk.js";
import { parseOuterAttributes } from "./attributes.js";
import { parseMatch } from "./match.js";
import { type Parser, Restriction, SyntaxFailure } from "./parser.js";
import { parseLifetimeName } from "./paths.js";
import { parseTopPattern } from "./patterns.js";

/** The operand of `let` stops before `&&` and `||`. */
const SCRUTINEE_PRECEDENCE = 5;

export function parseBlockExpr(p: Parser, label: Ident | undefined, start: Span, isUnsafe: boolean): Expr {
  const attrs: Attribute[] = [];
  if ((label || isUnsafe) && p.token.fragment?.kind === "block")
    p.report(errors.blockFragment(p.span, start.until(p.span)));
  const block = p.grammar.block(p, attrs);
  if (isUnsafe) {
    block.isUnsafe = true;
    block.span = p.from(start);
  }
  return { node: "expr", kind: "block", label, block, attrs, span: p.from(start) };
}

/** Whether a label without its quote stands here, as in `outer: loop {}`. */
export function atBareLabel(p: Parser): boolean {
  return (
    isPlainIdent(p.token) &&
    p.peek().kind === ":" &&
    ["loop", "while", "for"].some((word) => isKeyword(p.peek(2), word))
  );
}

function recoverBareLabel(p: Parser): Ident {
  const { name, span } = p.anyIdent();
  return { name: `'${name}`, span };
}

export function parseLabeled(p: Parser): Expr {
  const start = p.span;
  if (!p.is("lifetime")) p.report(errors.malformedLabel(start));
  const label = p.is("lifetime") ? parseLifetimeName(p, true) : recoverBareLabel(p);
  const hasColon = p.eat(":");

  let expr: Expr | undefined;
  if (p.is("{") || p.token.fragment?.kind === "block") expr = parseBlockExpr(p, label, start, false);
  else if (p.isKeyword("while") || p.isKeyword("for") || p.isKeyword("loop")) expr = parseControlFlow(p, label, start);
  if (expr === undefined) return recoverLabel(p, label, hasColon);
  if (!hasColon) p.report(errors.labelWithoutColon(p.from(start), label.span));
  return expr;
}

/** A label before something else than a loop or a block may be an unclosed character, or an argument of a type. */
function recoverLabel(p: Parser, label: Ident, hasColon: boolean): Expr {
  const diagnostic = errors.labelWithoutLoop(p.span);
  const isCharacter = [...label.name].length === 2 && !/^[\w'"([{]/.test(p.token.text) && p.mayRecover;
  if (!hasColon && (isCharacter || p.is(",") || p.is(">"))) {
    p.report(isCharacter ? errors.suggestClosingQuote(diagnostic, label.span) : diagnostic);
    return errorExpr(label.span);
  }
  const expr = p.attempt(p.grammar.expr);
  if (!(expr instanceof SyntaxFailure))
    errors.suggestLabelPlace(diagnostic, label.span, expr.span, hasLabeledBreak(expr));
  p.report(diagnostic);
  if (expr instanceof SyntaxFailure) throw expr;
  if (!hasColon) p.report(errors.labelWithoutColon(expr.span, label.span));
  const { span } = expr;
  const block: Block = { node: "block", stmts: [{ node: "stmt", kind: "expr", expr, span }], isUnsafe: false, span };
  return hasLabeledBreak(expr) ? makeExpr({ kind: "block", label, block }, span) : expr;
}

function hasLabeledBreak(root: Expr): boolean {
  let isFound = false;
  walk(root, (node) => {
    isFound ||= node.node === "expr" && node.kind === "break" && node.label !== undefined;
    return !isFound;
  });
  return isFound;
}

/** The expression that the keyword here begins, if it is one of control flow. */
export function parseControlFlow(p: Parser, label: Ident | undefined, start: Span): Expr | undefined {
  switch (p.token.text) {
    case "if":
      return parseIf(p);
    case "match":
      return parseMatch(p, parseGuard);
    case "while":
    case "for":
    case "loop":
      return parseLoop(p, label, start);
    case "let":
      return parseLet(p);
    case "unsafe":
      p.bump();
      return p.explaining(
        () => parseBlockExpr(p, undefined, start, true),
        (diagnostic) => whileParsing(diagnostic, start, "this `unsafe` expression"),
      );
    case "return":
      p.bump();
      return makeExpr({ kind: "return", value: beginsExpr(p.token) ? p.grammar.expr(p) : undefined }, p.from(start));
    case "continue":
      p.bump();
      if (isPlainIdent(p.token) && p.mayRecover) p.report(errors.nameAsLabel(p.span));
      return makeExpr(
        { kind: "continue", label: isPlainIdent(p.token) && p.mayRecover ? recoverBareLabel(p) : eatLabel(p) },
        p.from(start),
      );
    case "break": {
      p.bump();
      const lacksTick =
        p.mayRecover && isPlainIdent(p.token) && (p.peek().kind === "literal" || isPlainIdent(p.peek()));
      if (lacksTick) p.report(errors.nameAsLabel(p.span));
      const target = lacksTick ? recoverBareLabel(p) : p.peek().kind === ":" ? undefined : eatLabel(p);
      const isAmbiguous = target === undefined && p.is("lifetime");
      const hasValue = beginsExpr(p.token) && !(p.is("{") && p.restrictions & Restriction.noStruct);
      const value = hasValue ? p.grammar.expr(p, p.restrictions & Restriction.noStruct) : undefined;
      if (isAmbiguous && value) p.report(errors.labeledValueOfBreak(value.span));
      return { node: "expr", kind: "break", label: target, value, attrs: [], span: p.from(start) };
    }
    default:
      return undefined;
  }
}

function eatLabel(p: Parser): Ident | undefined {
  return p.is("lifetime") ? parseLifetimeName(p, true) : undefined;
}

function parseLet(p: Parser): Expr {
  const isRecovered = !(p.restrictions & Restriction.allowLet);
  // The closure that it is the body of has better advice.
  if (isRecovered && p.previous.kind === "|") p.fail(errors.misplacedLet(p.span));
  const start = p.bump().span;
  if (isRecovered) p.report(errors.misplacedLet(start));
  const pat = parseTopPattern(p, "let");
  if (p.is("==")) p.report(errors.comparisonInLet(p.bump().span));
  else p.expect("=");
  const scrutinee = p.grammar.expr(p, p.restrictions & ~Restriction.statement, undefined, SCRUTINEE_PRECEDENCE);
  return { node: "expr", kind: "let", pat, scrutinee, isRecovered, attrs: [], span: p.from(start) };
}

function parseCondition(p: Parser, restrictions: number, allowsChains: boolean): Expr {
  const condition = p.grammar.expr(p, restrictions | Restriction.allowLet);
  if (condition.kind !== "let") checkLets(p, condition, allowsChains ? undefined : errors.letChainBefore2024, 0);
  return condition;
}

/** Reports each `let` in a condition with `fault`, or with a worse one if more than `&&` lies on the way to it. */
function checkLets(p: Parser, expr: Expr, fault: ((span: Span) => Diagnostic) | undefined, depth: number): void {
  // Expansion will refuse a longer chain.
  if (depth > MAX_TREE_DEPTH) return;
  const isPlain = fault === undefined || fault === errors.letChainBefore2024;
  let inner: typeof fault = errors.misplacedLet;
  if (expr.kind === "let") {
    if (fault !== undefined && !expr.isRecovered) p.report(fault(expr.span));
    expr.isRecovered ||= !isPlain;
  } else if (expr.kind === "binary" && expr.operator === "&&") inner = fault;
  else if (expr.kind === "binary" && expr.operator === "||")
    inner = isPlain ? () => errors.letAfterOr(expr.operatorSpan) : fault;
  else if (expr.kind === "paren") inner = isPlain ? (span) => errors.letInParentheses(span, expr.inner.span) : fault;
  else if (isBlockLike(expr) || expr.kind === "closure") return;
  forEachChild(expr, (child) => {
    if (child.node === "expr") checkLets(p, child, inner, depth + 1);
  });
}

function parseIfThen(p: Parser): ExprOf<"if"> {
  const start = p.bump().span;
  let condition = parseCondition(p, Restriction.noStruct, start.edition >= 2024);
  let body: Block;
  if (!p.check("{") && condition.kind === "block") {
    body = condition.block;
    p.report(errors.missingCondition(start, body.span));
    condition = errorExpr(start.shrinkToHi());
  } else if (!p.is("{") && condition.kind === "binary" && condition.right.kind === "block") {
    body = condition.right.block;
    p.report(errors.missingThenBlock(start, condition.left.span.to(condition.operatorSpan), true));
    condition = errorExpr(condition.span);
  } else if (p.isKeyword("else")) {
    p.report(errors.missingThenBlock(start, condition.span, false));
    body = { node: "block", stmts: [], isUnsafe: false, span: condition.span.shrinkToHi() };
  } else if (p.is("{") || p.is("#")) body = parseBranch(p, start);
  else body = p.explaining(p.grammar.block, (diagnostic) => errors.noteIfNeedsBlock(diagnostic, condition.span));
  return { node: "expr", kind: "if", condition, body, otherwise: undefined, attrs: [], span: start } as ExprOf<"if">;
}

/** The block after `keyword`, which may have no attributes. */
function parseBranch(p: Parser, keyword: Span): Block {
  if (!p.is("#")) return p.grammar.block(p);
  const start = p.span;
  parseOuterAttributes(p);
  const attrs = p.from(start);
  const block = p.grammar.block(p);
  p.report(errors.attributesOnBranch(attrs, keyword, block.span));
  return block;
}

/** A chain of `else if` is read in a loop, so its length does not count as nesting. */
function parseIf(p: Parser): Expr {
  const links = [parseIfThen(p)];
  while (p.eatKeyword("else")) {
    const last = links[links.length - 1];
    if (!p.checkKeyword("if")) {
      last.otherwise = parseElse(p);
      break;
    }
    const next = parseIfThen(p);
    last.otherwise = next;
    links.push(next);
  }
  for (const link of links) link.span = p.from(link.span);
  return links[0];
}

function parseElse(p: Parser): Expr {
  const { token: first, previousSpan: keyword } = p;

  if (!p.check("{") && !p.is("fragment") && !p.is("#")) {
    const condition = p.speculate(() => {
      const expr = p.grammar.expr(p, Restriction.noStruct | Restriction.allowLet);
      return p.is("{") ? expr : undefined;
    });
    if (condition !== undefined) p.report(errors.conditionAfterElse(first, keyword, condition.span));
  }
  const block = parseBranch(p, keyword);
  return { node: "expr", kind: "block", label: undefined, block, attrs: [], span: block.span };
}

/** Whether `in` stands directly between the parentheses that open here. */
function hasKeywordIn(p: Parser): boolean {
  for (let at = 1; at < p.token.extent; at += p.peek(at).extent + 1) if (isKeyword(p.peek(at), "in")) return true;
  return false;
}

function parseLoop(p: Parser, label: Ident | undefined, start: Span): Expr {
  const { text: keyword, span: keywordSpan } = p.bump();
  const attrs: Attribute[] = [];
  let variant: ExprVariant;
  if (keyword === "for") {
    const open = p.is("(") && hasKeywordIn(p) ? p.bump().span : undefined;
    const pat = parseTopPattern(p, "for");
    if (!p.eatKeyword("in")) {
      const isWrongWord = p.takeIf(p.isKeyword("of") || p.is("="));
      p.report(errors.missingIn(isWrongWord ? p.previousSpan : p.previousSpan.between(p.span), isWrongWord));
    }
    if (p.isKeyword("in")) p.report(errors.secondIn(p.span, p.bump().span.until(p.span)));
    const iterable = p.grammar.expr(p, Restriction.noStruct);
    if (open) {
      p.expect(")");
      p.report(errors.parenthesizedLoopHead(open, p.previousSpan));
    }
    if (iterable.kind === "block" && !p.is("{") && !p.is("fragment")) {
      p.report(errors.missingIterable(iterable.span.shrinkToLo()));
      variant = { kind: "for", label, pat, iterable: errorExpr(iterable.span), body: iterable.block };
    } else variant = { kind: "for", label, pat, iterable, body: p.grammar.block(p, attrs) };
  } else if (keyword === "while") {
    const condition = p.explaining(
      () => parseCondition(p, Restriction.noStruct, start.edition >= 2024),
      (diagnostic) => whileParsing(diagnostic, keywordSpan, "the condition of this `while` expression"),
    );
    const body = p.explaining(
      () => p.grammar.block(p, attrs),
      (diagnostic) => errors.labelWhileBody(diagnostic, keywordSpan, condition.span),
    );
    variant = { kind: "while", label, condition, body };
  } else {
    const explain = (diagnostic: Diagnostic) => whileParsing(diagnostic, keywordSpan, "this `loop` expression");
    variant = { kind: "loop", label, body: p.explaining(() => p.grammar.block(p, attrs), explain), keywordSpan };
  }
  const expr: Expr = { node: "expr", ...variant, attrs, span: p.from(start) };
  if (p.isKeyword("else") && p.mayRecover) {
    const elseStart = p.bump().span;
    p.grammar.expr(p, Restriction.statement);
    p.report(errors.elseAfterLoop(p.from(elseStart), keywordSpan, keyword));
  }
  return expr;
}

function parseGuard(p: Parser): Expr {
  return parseCondition(p, Restriction.none, true);
}
