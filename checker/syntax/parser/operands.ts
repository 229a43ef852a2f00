/** The expressions that operators apply to: literals, paths, groups, struct literals and closures. */

import type { Span } from "../../source/span.js";
import type { Attribute, Expr, ExprField, ExprOf, Param, Path, QualifiedSelf, TyNode } from "../ast.js";
import { anonConst, errorExpr, makeExpr, pathExpr } from "../build.js";
import { blockFragment } from "../errors/control-flow.js";
import * as errors from "../errors/expressions.js";
import { danglingDocComment, expectedOneOf, whileParsing } from "../errors/tokens.js";
import { qualifiedMacroPath } from "../errors/types.js";
import { pathOf, soleIdent } from "../paths.js";
import type { Token } from "../token.js";
import { beginsExpr, beginsPath, fragmentExpr, isIdent, isKeyword, isPlainIdent } from "../token-classes.js";
import { parseOuterAttributes } from "./attributes.js";
import { parseBlockExpr, parseControlFlow, parseLabeled } from "./control-flow.js";
import { recoverBracedArray, recoverTypeAsPathStart } from "./expression-recovery.js";
import { atGenericParams, parseBinder } from "./generics.js";
import { parseLiteral } from "./literals.js";
import { type Parser, Restriction, SyntaxFailure } from "./parser.js";
import { parseAnyPath } from "./paths.js";
import { parseFieldName, parseSinglePattern } from "./patterns.js";
import { parseArgument, parseParenthesized } from "./postfix.js";
import { parseMacroCall, parseTokenTree, parseUntil, skipListElement, skipPastGroup, skipUntil } from "./sequences.js";

export function parseOperand(p: Parser): Expr {
  const { token, span: start } = p;
  const associated = recoverTypeAsPathStart(p);
  if (associated) return associated;
  switch (token.kind) {
    case "fragment":
      return parseFragmentOperand(p);
    case "(":
      return parseTupleOrParens(p);
    case "[":
      return parseArray(p);
    case "{":
      return recoverBracedArray(p) ?? parseBlockExpr(p, undefined, start, false);
    case "|":
    case "||":
      return parseClosure(p);
    case "lifetime":
      return parseLabeled(p);
    case "docComment":
      p.report(danglingDocComment(p.bump().span));
      return errorExpr(start);
    case ".":
      if (p.peek().literal?.kind !== "int" || !token.isJoint) break;
      p.bump();
      p.report(errors.floatWithoutInteger(start.to(p.bump().span)));
      return errorExpr(p.from(start));
    case "ident": {
      const expr = parseKeywordOperand(p, start);
      if (expr !== undefined) return expr;
      break;
    }
    default:
  }
  if (beginsPath(token)) return parsePathOperand(p);
  return parseLiteral(p) ?? p.fail(errors.expectedExpression(p));
}

function parseFragmentOperand(p: Parser): Expr {
  switch (p.token.fragment?.kind) {
    case "expr":
    case "literal":
      return takeSpareTree(p) ?? p.fragment(parseArgument);
    case "block":
      return p.fragment((inner) => parseBlockExpr(inner, undefined, inner.span, false));
    case "path":
      return { ...pathExpr(parseAnyPath(p, "expr").path), span: p.previousSpan };
    default:
      return p.fail(errors.expectedExpression(p));
  }
}

function takeSpareTree(p: Parser): Expr | undefined {
  const { fragment } = p.token;
  if (!fragment?.isSpare) return undefined;
  fragment.isSpare = false;
  p.expandables++;
  return fragmentExpr(p.bump());
}

export function atAsyncBlock(p: Parser): boolean {
  const next = p.peek(isKeyword(p.peek(), "move") ? 2 : 1);
  return p.isKeyword("async") && (next.kind === "{" || next.fragment?.kind === "block");
}

function parseKeywordOperand(p: Parser, start: Span): Expr | undefined {
  const { text, span } = p.token;
  switch (text) {
    case "move":
    case "static":
      return parseClosure(p);
    case "_":
      p.bump();
      return { node: "expr", kind: "underscore", attrs: [], span: start };
    case "for": {
      const checkpoint = p.checkpoint();
      p.bump();
      const isBinder = atGenericParams(p);
      p.rewind(checkpoint);
      return isBinder ? parseClosure(p) : parseControlFlow(p, undefined, start);
    }
    case "const": {
      if (p.peek().kind === "|" || p.peek().kind === "||") {
        p.gate("const_closures", p.bump().span);
        return parseClosure(p);
      }
      if (p.peek().kind !== "{" && p.peek().fragment?.kind !== "block") return undefined;
      p.bump();
      const value = anonConst(parseBlockExpr(p, undefined, p.span, false));
      return { node: "expr", kind: "constBlock", value, attrs: [], span: p.from(start) };
    }
    case "async": {
      if (span.edition < 2018) return undefined;
      if (!atAsyncBlock(p)) return parseClosure(p);
      p.bump();
      const isMove = p.eatKeyword("move");
      const headSpan = p.from(start);
      return makeExpr({ kind: "async", isMove, block: p.grammar.block(p, []), headSpan }, p.from(start));
    }
    case "await": {
      if (span.edition < 2018) return undefined;
      p.bump();
      const isMacro = p.takeIf(p.is("!"));
      p.takeIf(p.is("?"));
      const operand = p.explaining(parseArgument, (diagnostic) =>
        whileParsing(diagnostic, start, "this incorrect await expression"),
      );
      p.report(
        errors.prefixAwait(p.from(start), isMacro && operand.kind === "paren" ? operand.inner.span : operand.span),
      );
      return errorExpr(p.from(start));
    }
    case "try": {
      if (span.edition < 2018) return undefined;
      if (p.peek().kind === "{") return parseUnstableOperand(p, "try_blocks", start);
      if (p.peek().kind !== "!") return undefined;
      p.bump();
      p.bump();
      const { open, close } = parseTokenTree(p);
      p.report(errors.deprecatedTryMacro(p.from(start), open, close));
      return errorExpr(p.from(start));
    }
    case "gen":
      if (span.edition < 2024 || p.peek().kind !== "{") return undefined;
      p.gate("gen_blocks", p.bump().span);
      p.skipTree();
      return errorExpr(p.from(start));
    case "yield":
      return parseUnstableOperand(p, "yield_expr", start);
    case "become":
      return parseUnstableOperand(p, "explicit_tail_calls", start);
    default:
      return parseControlFlow(p, undefined, start);
  }
}

/** A keyword and its operand, of a feature that is not modelled: an error without the gate, declined with it. */
function parseUnstableOperand(p: Parser, feature: string, start: Span): Expr {
  p.bump();
  if (beginsExpr(p.token)) parseArgument(p);
  p.gate(feature, p.from(start));
  return errorExpr(p.from(start));
}

function parseTupleOrParens(p: Parser): Expr {
  const start = p.span;
  const restrictions = p.restrictions & Restriction.allowLet;
  const list = parseParenthesized(p, () => p.grammar.expr(p, restrictions));
  if (list === undefined) return errorExpr(p.from(start));
  const { elements, hasTrailingComma } = list;
  const span = p.from(start);
  return elements.length === 1 && !hasTrailingComma
    ? { node: "expr", kind: "paren", inner: elements[0], attrs: [], span }
    : { node: "expr", kind: "tuple", elements, attrs: [], span };
}

function parseArray(p: Parser): Expr {
  const start = p.bump().span;
  if (p.eat("]")) return { node: "expr", kind: "array", elements: [], attrs: [], span: p.from(start) };
  const element = parseArgument(p);
  if (p.eat(";")) {
    const count = anonConst(parseArgument(p));
    p.expect("]");
    return { node: "expr", kind: "repeat", element, count, attrs: [], span: p.from(start) };
  }
  const rest = p.eat(",") ? parseUntil(p, "]", parseArgument) : undefined;
  if (rest?.isCutShort) p.eat("]");
  else p.expect("]");
  return makeExpr({ kind: "array", elements: [element].concat(rest?.elements ?? []) }, p.from(start));
}

function parsePathOperand(p: Parser): Expr {
  const start = p.span;
  const { qself, path } = parseAnyPath(p, "expr");
  if (!p.eat("!")) return parseAfterPath(p, qself, path, start);
  if (qself) p.report(qualifiedMacroPath(qself.pathSpan.to(path.span)));
  return { node: "expr", kind: "macroCall", call: parseMacroCall(p, path), attrs: [], span: p.from(start) };
}

/** A path expression, or the struct literal that the path begins. */
export function parseAfterPath(p: Parser, qself: QualifiedSelf | undefined, path: Path, start: Span): Expr {
  const isAllowed = !(p.restrictions & Restriction.noStruct);
  if (p.check("{")) {
    const expr = isAllowed
      ? parseStructLiteral(p, qself, path, start)
      : recoverStructInCondition(p, qself, path, start);
    if (expr !== undefined && qself) p.gate("more_qualified_paths", path.span);
    if (expr !== undefined) return expr;
  }
  const span = p.previous.fragment ? p.from(start) : path.span;
  return { node: "expr", kind: "path", qself, path, attrs: [], span };
}

/** No block begins `{ name,` or `{ name:`, so that is tried as a struct literal even where none is allowed. */
function recoverStructInCondition(
  p: Parser,
  qself: QualifiedSelf | undefined,
  path: Path,
  start: Span,
): Expr | undefined {
  const { kind } = p.peek(2);
  if (!isIdent(p.peek()) || (kind !== "," && kind !== ":")) return undefined;
  const before = p.session.errorCount;
  const expr = p.speculate(() => {
    const literal = parseStructLiteral(p, qself, path, start);
    return p.session.errorCount === before ? literal : undefined;
  });
  if (expr) p.report(errors.structLiteralNotAllowed(expr.span));
  return expr;
}

export function parseStructLiteral(p: Parser, qself: QualifiedSelf | undefined, path: Path, start: Span): Expr {
  const open = p.position;
  p.bump();
  const expr: ExprOf<"struct"> = {
    node: "expr",
    kind: "struct",
    qself,
    path,
    fields: [],
    base: undefined,
    restSpan: undefined,
    isRecovered: false,
    attrs: [],
    span: start,
  };
  let isAsyncBlock = false;
  while (!p.is("}") && !p.is("eof")) {
    if (p.is("...") && beginsExpr(p.peek())) p.report(errors.dotsBeforeBase(p.span));
    if (p.takeIf(p.is("...") && beginsExpr(p.peek())) || p.eat("..")) {
      const dots = p.previousSpan;
      if (p.is("}")) expr.restSpan = dots;
      else {
        const base = p.attempt(parseArgument);
        if (base instanceof SyntaxFailure) {
          p.report(base.diagnostic);
          expr.isRecovered = true;
          break;
        }
        expr.base = base;
      }
      if (p.is(",")) p.report(errors.commaAfterBase(p.from(dots), p.span));
      else if (!p.check("}")) p.unexpected();
      break;
    }

    const { token: name, position } = p;
    const count = expr.fields.length;
    const failure = p.attempt(() => parseFieldAndComma(p, expr.fields));
    if (!(failure instanceof SyntaxFailure)) continue;
    // A field that was named counts as given, whatever is wrong with its value.
    const isNamed = isPlainIdent(name) && p.tokens[position + 1].kind === ":";
    const isGiven = isNamed && (p.is(",") || expr.fields.length > count || hasCommaAhead(p));
    expr.fields.length = count;
    if (isGiven) {
      const { text, span } = name;
      expr.fields.push({
        node: "exprField",
        attrs: [],
        ident: { name: text, span },
        expr: errorExpr(p.span),
        isShorthand: false,
        span,
      });
    }
    isAsyncBlock = soleIdent(path)?.name === "async";
    if (isAsyncBlock) errors.explainAsyncBlockIn2015(failure.diagnostic, path.span);
    else whileParsing(failure.diagnostic, path.span, "this struct");
    p.report(failure.diagnostic);
    skipUntil(p, ",");
    p.eat(",");
  }
  skipPastGroup(p, open);
  expr.span = p.from(start);
  return isAsyncBlock ? errorExpr(expr.span) : expr;
}

function hasCommaAhead(p: Parser): boolean {
  let offset = 0;
  while (![",", "}", "eof"].includes(p.peek(offset).kind)) offset += p.peek(offset).extent + 1;
  return p.peek(offset).kind === ",";
}

function parseFieldAndComma(p: Parser, fields: ExprField[]): void {
  const attrs = parseOuterAttributes(p);
  const start = p.span;
  const next = p.peek();
  const isShorthand = next.kind !== ":" && next.kind !== "=";
  if (isShorthand && isPlainIdent(p.token) && next.kind !== "," && next.kind !== "}") {
    p.fail(errors.badFieldSeparator(next, p.token));
  }
  const ident = isShorthand ? p.ident(false) : parseFieldName(p);
  if (!isShorthand && p.bump().kind === "=") p.report(errors.equalsInFieldInit(p.previousSpan, ident.span));
  const expr = isShorthand ? pathExpr(pathOf(ident)) : parseArgument(p);
  fields.push({ node: "exprField", attrs, ident, expr, isShorthand, span: p.from(start) });
  if (p.eat(",") || p.check("}")) return;
  const diagnostic = expectedOneOf(p);
  p.fail(isShorthand ? diagnostic : errors.suggestComma(diagnostic, p.previousSpan.shrinkToHi()));
}

function parseClosureParam(p: Parser): Param {
  const attrs: Attribute[] = parseOuterAttributes(p);
  const start = p.span;
  const pat = parseSinglePattern(p, "parameter name");
  const ty: TyNode = p.eat(":") ? p.grammar.type(p) : { node: "ty", kind: "infer", span: pat.span };
  return { node: "param", attrs, pat, ty, selfKind: undefined, span: p.from(start) };
}

/** The body of a closure with a return type, which must be a block. */
function parseTypedBody(p: Parser, output: TyNode): Expr {
  const { token } = p;
  if (token.fragment?.kind === "block") p.report(blockFragment(p.span, p.span));
  const expr = p.is("{") || p.is("fragment") || !p.mayRecover ? undefined : p.speculate(parseArgument);
  if (expr === undefined) return parseBlockExpr(p, undefined, p.span, false);
  p.report(errors.typedClosureWithoutBlock(token, output.span, expr.span));
  return expr;
}

/** A body that does not parse may have been meant as a block. `before` is the token before the closure. */
function parseUntypedBody(p: Parser, before: Token, head: Span): Expr {
  const { position } = p;
  const isBlock = p.is("{");
  const restrictions = p.restrictions & ~(Restriction.statement | Restriction.allowLet);
  const body = p.attempt(() => p.grammar.expr(p, restrictions));
  if (!(body instanceof SyntaxFailure)) return body;
  const { diagnostic } = body;
  whileParsing(diagnostic, head, "the body of this closure");
  if (isBlock) throw body;
  if (before.kind === "(") skipListElement(p, position);
  else if (before.kind === "{") skipUntil(p);
  errors.suggestClosureBlock(
    diagnostic,
    head,
    before.kind === "{" ? before.span : undefined,
    before.kind === "(" ? p.span : undefined,
  );
  if (before.kind !== "(" && before.kind !== "{") throw body;
  p.report(diagnostic);
  return errorExpr(p.from(head));
}

function parseClosure(p: Parser): Expr {
  const { span: start, previous: before } = p;
  const hasBinder = p.isKeyword("for");
  const binder = parseBinder(p);
  if (hasBinder) p.gate("closure_lifetime_binder", p.from(start));
  const isStatic = p.eatKeyword("static");
  if (isStatic) p.gate("coroutines", p.previousSpan);
  const isAsync = p.span.edition >= 2018 && p.eatKeyword("async");
  if (p.span.edition >= 2024) p.checkKeyword("gen");
  const isMove = p.eatKeyword("move");
  if (!isMove) p.checkKeyword("use");
  if (isMove && p.checkKeyword("async")) p.fail(errors.moveBeforeAsync(p.previousSpan.to(p.span)));
  const paramsStart = p.span;
  let params: Param[] = [];
  if (!p.eat("||")) {
    p.expect("|");
    params = parseUntil(p, "|", parseClosureParam).elements;
    if (!p.eatPart("|")) p.unexpected();
  }
  const paramsSpan = p.from(paramsStart);
  const output = p.grammar.returnType(p, true);
  const headSpan = p.from(start);
  const decl = { params, output, outputSpan: output?.span ?? paramsSpan.shrinkToHi() };
  if (isStatic) p.session.stash(decl, errors.staticClosure(headSpan));
  const body = output ? parseTypedBody(p, output) : parseUntypedBody(p, before, headSpan);
  return makeExpr({ kind: "closure", binder, isMove, isAsync, decl, body, headSpan, paramsSpan }, p.from(start));
}
