/** Binary, prefix and postfix operators. The operands are in operands.ts. */

import type { Diagnostic } from "../../diagnostics/diagnostic.js";
import type { Span } from "../../source/span.js";
import type { ArithmeticOperator, Attribute, BinaryOperator, Expr, ExprOf, UnaryOperator } from "../ast.js";
import { errorExpr, isBlockLike, makeExpr, pathType } from "../build.js";
import * as errors from "../errors/expressions.js";
import { inclusiveRangeWithoutEnd } from "../errors/patterns.js";
import { OPERATOR } from "../errors/tokens.js";
import { pathNames } from "../paths.js";
import { beginsExpr, isIdent, isKeyword, wordSet } from "../token-classes.js";
import { parseOuterAttributes } from "./attributes.js";
import { failOnPrefixIncrement } from "./expression-recovery.js";
import { parseOperand } from "./operands.js";
import { joinSpans, type Parser, Restriction, SyntaxFailure } from "./parser.js";
import { parseLifetime, parsePath } from "./paths.js";
import { parsePostfix } from "./postfix.js";
import { parseCastType } from "./types.js";

export const Precedence = { assign: 1, range: 2, or: 3, and: 4, compare: 5, cast: 12, prefix: 13 } as const;

const PRECEDENCES: ReadonlyMap<string, number> = new Map(
  [
    "= += -= *= /= %= ^= &= |= <<= >>=",
    ".. ..= ...",
    "||",
    "&&",
    "== != < <= > >= <-",
    "|",
    "^",
    "&",
    "<< >>",
    "+ -",
    "* / %",
    "as",
  ].flatMap((row, index) => row.split(" ").map((operator): [string, number] => [operator, index + 1])),
);
const WORD_OPERATORS: ReadonlyMap<string, string> = new Map([
  ["as", "as"],
  ["and", "&&"],
  ["or", "||"],
]);
const MAYBE_PREFIX = wordSet("* - + && || |");
const NEVER_PREFIX = wordSet("^ / % >> <= > >= as");
const POSTFIX_NAMES: Readonly<Record<string, string>> = {
  index: "indexing",
  try: "`?`",
  field: "a field access",
  methodCall: "a method call",
  call: "a function call",
  await: "`.await`",
};

export function parseExpr(p: Parser, restrictions: number = Restriction.none, attrs?: Attribute[], minimum = 0): Expr {
  const outer = p.restrictions;
  p.restrictions = restrictions;
  p.descend();
  const start = p.span;
  const expr = atRangeOperator(p) ? parseRange(p, undefined, start) : parseOperators(p, parsePrefix(p, attrs), minimum);
  p.depth--;
  p.restrictions = outer;
  return expr;
}

/** An operand of an operator, which is never a statement of its own. */
function parseOperandOf(p: Parser, minimum: number): Expr {
  return parseExpr(p, p.restrictions & ~Restriction.statement, undefined, minimum);
}

/** Where the expression just parsed stands: for one that a macro was given, the `$e` in its body. */
function placeOfExpr(p: Parser, expr: Expr): Span {
  const { fragment, span } = p.previous;
  return fragment?.span.contains(expr.span) && fragment.span.context === expr.span.context ? span : expr.span;
}

/** As in rustc, a right operand that a macro was given counts as standing where the macro first used it. */
function spanThroughOperand(p: Parser, start: Span, operator: Span, right: Expr): Span {
  const end = placeOfExpr(p, right);
  const first = end === right.span ? undefined : p.previous.fragment?.firstSite;
  return first?.context === start.context ? joinSpans(start, operator).to(first) : joinSpans(start, end);
}

function operatorAt(p: Parser): string | undefined {
  const { kind, text } = p.token;
  if (kind === "ident") return text === "as" || p.mayRecover ? WORD_OPERATORS.get(text) : undefined;
  if (p.restrictions & Restriction.constArg && kind[0] === ">") return undefined;
  return PRECEDENCES.has(kind) ? kind : undefined;
}

/** A block at the start of a statement ends it. An operator that can begin nothing shows that more was meant. */
function continuesStatement(p: Parser, { span }: Expr): boolean {
  const operator = operatorAt(p);
  if (operator === undefined) return false;
  if (!NEVER_PREFIX.has(operator) && PRECEDENCES.get(operator) !== Precedence.assign) {
    if (MAYBE_PREFIX.has(operator)) p.possibleOperand = { span, operator: p.token };
    return false;
  }
  p.report(errors.operatorAfterStatement(p.token, span));
  return true;
}

/** The rest of an expression that begins with `first`. */
export function parseOperators(p: Parser, first: Expr, minimum: number): Expr {
  if (p.restrictions & Restriction.statement && isBlockLike(first) && !continuesStatement(p, first)) return first;
  let left = first;
  p.expecting(OPERATOR, false);
  for (let operator = operatorAt(p); operator !== undefined; operator = operatorAt(p)) {
    const precedence = PRECEDENCES.get(operator) ?? 0;
    if (precedence < minimum) break;
    const start = placeOfExpr(p, left);
    if (precedence === Precedence.range) return parseRange(p, left, start);
    const isChained = precedence === Precedence.compare && left.kind === "binary" && start === left.span;
    if (isChained && left.kind === "binary" && PRECEDENCES.get(left.operator) === precedence) {
      return recoverChainedComparison(p, left);
    }
    const operatorSpan = takeOperator(p, operator, left);
    if (operator === "as") {
      left = parseCast(p, left, start);
      continue;
    }
    const isSwapped = operator === "=" && p.is("<") && p.previous.isJoint;
    const right = isSwapped
      ? parseAfterSwappedComparison(p, operatorSpan)
      : precedence === Precedence.assign
        ? parseExpr(p, p.restrictions & Restriction.noStruct, undefined, precedence)
        : parseOperandOf(p, precedence + 1);
    const span = spanThroughOperand(p, start, operatorSpan, right);
    if (operator === "=") left = { node: "expr", kind: "assign", operatorSpan, left, right, attrs: [], span };
    else if (precedence === Precedence.assign) {
      left = makeExpr(
        { kind: "assignOp", operator: operator.slice(0, -1) as ArithmeticOperator, operatorSpan, left, right },
        span,
      );
    } else if (operator === "<-") left = errorExpr(span);
    else
      left = {
        node: "expr",
        kind: "binary",
        operator: operator as BinaryOperator,
        operatorSpan,
        left,
        right,
        attrs: [],
        span,
      };
  }
  return left;
}

/** `a =< b` is an assignment of a qualified path, which then fails. */
function parseAfterSwappedComparison(p: Parser, equals: Span): Expr {
  const span = equals.to(p.span);
  return p.explaining(
    () => parseOperandOf(p, Precedence.assign),
    (diagnostic) => errors.suggestLessOrEqual(diagnostic, span),
  );
}

/** Takes the operator, and reports one that another language spells so. */
function takeOperator(p: Parser, operator: string, left: Expr): Span {
  const before = p.previous;
  const { kind, text, span, isJoint } = p.bump();
  if (kind === "ident" && text !== "as") p.report(errors.wordOperator(span, text, operator));
  else if (kind === "<-") p.report(errors.leftArrow(span));
  else if (kind === "<=" && isJoint && p.is(">")) p.report(errors.spaceship(span.to(p.bump().span)));
  else if (isJoint && (((kind === "==" || kind === "!=") && p.is("=")) || (kind === "<" && p.is(">")))) {
    const written = text + p.token.text;
    p.report(errors.invalidComparison(span.to(p.bump().span), written, kind === "<" ? "!=" : text));
  } else if (
    isJoint &&
    (kind === "+" || kind === "-") &&
    p.is(kind) &&
    (kind === "+" || (before.isJoint && !beginsExpr(p.peek())))
  ) {
    p.fail(errors.incrementOperator(span.to(p.bump().span), left.span, (p.restrictions & Restriction.statement) !== 0));
  }
  return span;
}

function recoverChainedComparison(p: Parser, left: ExprOf<"binary">): Expr {
  const second = p.bump();
  const diagnostic = errors.chainedComparison(left.operatorSpan, second.span);
  if (left.operator === "<" && (second.kind === "<" || second.kind === ">")) {
    const checkpoint = p.checkpoint();
    for (let open = second.kind === "<" ? 1 : 0; open > 0 && !p.is("eof"); p.bump()) {
      open += p.is("<") ? 1 : p.is(">") ? -1 : p.is(">>") ? -2 : 0;
    }
    if (p.is("::") || p.is("(")) {
      errors.suggestTurbofish(diagnostic, left.operatorSpan);
      if (p.is("(")) p.skipTree();
      else if (p.bump() && p.speculate(parseExpr) === undefined) p.fail(diagnostic);
      p.report(diagnostic);
      return errorExpr(p.from(left.span));
    }
    p.rewind(checkpoint);
    if (left.left.kind !== "literal" && left.right.kind !== "literal") errors.suggestTurbofish(diagnostic, undefined);
    if (!suggestUnchained(p, diagnostic, left, second.kind)) p.fail(diagnostic);
  } else if (!suggestUnchained(p, diagnostic, left, second.kind)) {
    p.report(diagnostic);
    const right = parseOperandOf(p, Precedence.compare + 1);
    return makeExpr(
      { kind: "binary", operator: second.kind as BinaryOperator, operatorSpan: second.span, left, right },
      p.from(left.span),
    );
  }
  p.report(diagnostic);
  return errorExpr(p.from(left.span));
}

/** Suggests how to write `a < b < c` or `a == b < c`, and says whether the last operand has been taken. */
function suggestUnchained(p: Parser, diagnostic: Diagnostic, left: ExprOf<"binary">, second: string): boolean {
  const first = left.operator;
  if (first === "!=" || second === "!=") return false;
  if (first[0] === second[0]) errors.suggestSplitComparison(diagnostic, left.right.span);
  if (first[0] === second[0] || (first !== "==" && second !== "==")) return false;
  const right = p.speculate(parseExpr);
  if (right)
    errors.suggestParenthesizedComparison(diagnostic, first === "==" ? left.right.span.to(right.span) : left.span);
  return right !== undefined;
}

function parseCast(p: Parser, operand: Expr, start: Span): Expr {
  const checkpoint = p.checkpoint();
  let ty = p.attempt(parseCastType);
  if (ty instanceof SyntaxFailure) {
    const failedAt = p.span;
    p.rewind(checkpoint);
    const path = p.speculate(() => parsePath(p, "expr"));
    if (path === undefined || !(p.is("<") || p.is("<<"))) throw ty;
    p.report(errors.comparisonAfterCast(p.token, pathNames(path), p.peek().span.to(failedAt), p.from(start)));
    ty = pathType(path);
  }
  const cast: Expr = { node: "expr", kind: "cast", operand, ty, attrs: [], span: p.from(start) };
  const whole = parsePostfix(p, cast, cast.span);
  if (whole !== cast) p.report(errors.postfixAfterCast(cast.span, POSTFIX_NAMES[whole.kind] ?? "an operator"));
  return whole;
}

function atRangeOperator({ token: { kind } }: Parser): boolean {
  return kind === ".." || kind === "..=" || kind === "...";
}

function parseRange(p: Parser, start: Expr | undefined, first: Span): Expr {
  const operator = p.bump();
  if (operator.kind === "...") p.report(errors.dotsInExpression(operator.span));
  const hasEnd = beginsExpr(p.token) && !(p.is("{") && p.restrictions & Restriction.noStruct);
  const end = hasEnd ? parseOperandOf(p, Precedence.range + 1) : undefined;
  const isInclusive = operator.kind !== "..";
  if (end !== undefined || !isInclusive)
    return { node: "expr", kind: "range", start, end, isInclusive, attrs: [], span: p.from(first) };
  if (p.is("=") && operator.isJoint) {
    p.report(errors.equalsAfterRange(operator.span.to(p.bump().span)));
    if (beginsExpr(p.token)) parseOperandOf(p, Precedence.range + 1);
  } else p.report(inclusiveRangeWithoutEnd(operator.span));
  return errorExpr(p.from(first));
}

function parsePrefix(p: Parser, given: Attribute[] | undefined): Expr {
  const { kind } = p.token;
  const attrs = given ?? (kind === "#" || kind === "docComment" ? parseOuterAttributes(p) : undefined);
  const start = p.span;
  const expr = parsePrefixOperator(p, start) ?? parsePostfix(p, parseOperand(p), start);
  if (attrs !== undefined && attrs.length > 0) expr.attrs = [...attrs, ...expr.attrs];
  return expr;
}

function parsePrefixOperator(p: Parser, start: Span): Expr | undefined {
  const { kind, text } = p.token;
  switch (kind) {
    case "~":
      p.report(errors.tildeAsNot(start));
      return parseUnary(p, "!", start);
    case "!":
    case "-":
    case "*":
      return parseUnary(p, kind, start);
    case "&":
    case "&&":
      return parseBorrow(p);
    case "+":
      if (p.peek().kind === "+" && p.token.isJoint) failOnPrefixIncrement(p);
      if (p.peek().literal?.kind !== "int" && p.peek().literal?.kind !== "float") return undefined;
      p.report(errors.leadingPlus(start, p.possibleOperand?.operator === p.token ? p.possibleOperand.span : undefined));
      p.bump();
      return parseOperandOf(p, Precedence.prefix);
    case "ident":
      if (text === "box") {
        p.bump();
        const operand = parseOperandOf(p, Precedence.prefix);
        p.report(errors.boxSyntax(p.from(start), operand.span));
        return errorExpr(p.from(start));
      }
      if (
        text !== "not" ||
        !p.mayRecover ||
        !(p.peek().kind === "literal" || isIdent(p.peek())) ||
        !beginsExpr(p.peek())
      ) {
        return undefined;
      }
      p.report(errors.notAsOperator(p.peek(), start.until(p.peek().span)));
      return parseUnary(p, "!", start);
    default:
      return undefined;
  }
}

function parseUnary(p: Parser, operator: UnaryOperator, start: Span): Expr {
  p.bump();
  return {
    node: "expr",
    kind: "unary",
    operator,
    operand: parseOperandOf(p, Precedence.prefix),
    attrs: [],
    span: p.from(start),
  };
}

function parseBorrow(p: Parser): Expr {
  p.eatPart("&");
  const start = p.previousSpan;
  const lifetime = p.is("lifetime") && p.peek().kind !== ":" ? parseLifetime(p) : undefined;
  const afterLifetime = p.span;
  const isRaw = p.takeIf(p.checkKeyword("raw") && (isKeyword(p.peek(), "const") || isKeyword(p.peek(), "mut")));
  const mutable = isRaw ? p.bump().text === "mut" : p.eatKeyword("mut");
  const operand = parseOperandOf(p, Precedence.prefix);
  if (isKeyword(p.previous, "raw")) for (const word of ["const", "mut"]) p.expecting(word, false);
  if (lifetime) p.report(errors.lifetimeInBorrow(p.from(start), lifetime.span.until(afterLifetime)));
  return { node: "expr", kind: "borrow", isRaw, mutable, operand, attrs: [], span: p.from(start) };
}
