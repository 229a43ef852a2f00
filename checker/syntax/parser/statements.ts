/** Statements and blocks. */

import type { Diagnostic } from "../../diagnostics/diagnostic.js";
import type { Span } from "../../source/span.js";
import type { Attribute, Block, Expr, Pat, Stmt, StmtOf, TyNode } from "../ast.js";
import { errorExpr, isBlockLike } from "../build.js";
import * as errors from "../errors/expressions.js";
import { constWithLet } from "../errors/items.js";
import { danglingDocComment, expectedHere, suggestGreaterOrEqual, whileParsing } from "../errors/tokens.js";
import { pathOf } from "../paths.js";
import { printPattern } from "../print.js";
import { beginsPath, beginsQualifiedPath, isIdent, isKeyword, isPlainIdent, wordSet } from "../token-classes.js";
import { parseInnerAttributes, parseOuterAttributes } from "./attributes.js";
import { atBareLabel, parseLabeled } from "./control-flow.js";
import { explainMissingDot, failOnTernary, recoverGenericsAsComparison } from "./expression-recovery.js";
import { failOnConflictMarker } from "./item-recovery.js";
import { atAsyncBlock, parseAfterPath, parseStructLiteral } from "./operands.js";
import { parseExpr, parseOperators } from "./operators.js";
import { type Parser, Restriction, SyntaxFailure } from "./parser.js";
import { parsePath } from "./paths.js";
import { adviseConstants } from "./pattern-recovery.js";
import { parsePatternBeforeType } from "./patterns.js";
import { parsePostfix } from "./postfix.js";
import { compact, parseMacroCall, skipPastGroup } from "./sequences.js";
import { parseType } from "./types.js";

const node = "stmt";
const COMPOUND_ASSIGNMENTS = wordSet("+= -= *= /= %= ^= &= |= <<= >>=");
const BEGINS_NO_ITEM = wordSet("if match while for loop return break true false literal ( [ { & * - ! | || < ;");
/** The words that begin an item when a name or keyword follows, and a path otherwise. */
const WEAK_ITEM_KEYWORDS = wordSet("union auto async default safe overlappable");

export function parseBlock(p: Parser, attrs?: Attribute[]): Block {
  if (p.token.fragment?.kind === "block") return p.fragment((inner) => parseBlock(inner, attrs));
  const { span: start, position: open } = p;
  if (!p.check("{")) p.fail(expectedBlock(p));
  const stmts: Stmt[] = [];
  // As in rustc, a block that begins like a struct literal does not recover from an error in it.
  const mayBeFields = p.peek(2).kind === ":" && isIdent(p.peek()) && p.mayRecover;
  if (!mayBeFields || !recoverStructBody(p, stmts)) {
    p.bump();
    parseInnerAttributes(p, attrs);
    const failure = p.attempt(() => parseStatements(p, stmts));
    if (failure instanceof SyntaxFailure) {
      if (mayBeFields) {
        skipPastGroup(p, open);
        throw failure;
      }
      explainColon(p, failure.diagnostic);
      p.report(failure.diagnostic);
      stmts.push({ node, kind: "expr", expr: errorExpr(p.span), span: p.span });
    }
    skipPastGroup(p, open);
  }
  return { node: "block", stmts: compact(stmts), isUnsafe: false, span: p.from(start) };
}

function parseStatements(p: Parser, stmts: Stmt[]): void {
  while (!p.check("}") && !p.is("eof")) {
    failOnConflictMarker(p);
    const stmt = parseStatement(p);
    if (stmt === undefined) continue;
    if (p.patternExpressions.length > 0) adviseConstants(p, stmt.span);
    stmts.push(stmt);
  }
}

/** A colon at which a statement fails may stand for `::` or `..`. */
function explainColon(p: Parser, diagnostic: Diagnostic): void {
  if (!p.is(":")) return;
  if (p.previous.literal?.kind === "int" && p.peek().literal?.kind === "int") errors.suggestRange(diagnostic, p.span);
  else if (p.token.isJoint) errors.suggestPathSeparator(diagnostic, p.span);
}

/** Before a brace, these are likelier to be the body than the rest of a condition. */
const LIKELY_BODIES = wordSet("loop if while match for return closure struct try");

function expectedBlock(p: Parser): Diagnostic {
  const diagnostic = expectedHere("`{`", p.token);
  if (p.isKeyword("else") || p.isKeyword("in") || p.isKeyword("pub") || p.is(":")) return diagnostic;
  if (p.is("=>")) return suggestGreaterOrEqual(diagnostic, p.span);
  const gap = p.previousSpan.between(p.span);
  const hasOwnLine = gap.isMultiline;
  const checkpoint = p.checkpoint();
  const stmt = p.attempt(parseStatementWithoutSemicolon);
  const isCondition = p.peek().kind === "{" && !p.isKeyword("else");
  if (stmt !== undefined && !(stmt instanceof SyntaxFailure) && stmt.kind !== "empty" && !isCondition) {
    const expr = stmt.kind === "expr" ? stmt.expr : undefined;
    const isField = p.is("{")
      ? expr?.kind === "field" || (expr?.kind === "literal" && expr.literal.kind === "int")
      : p.is("}") && expr?.kind === "struct" && !expr.qself && expr.path.segments.length === 1;
    if (isField || (p.is("{") && expr?.kind === "call")) errors.suggestDot(diagnostic, gap, !isField);
    else if (!p.is("{") || LIKELY_BODIES.has(expr?.kind ?? "")) {
      p.takeIf(hasOwnLine && p.is(";"));
      errors.suggestBlock(diagnostic, p.from(stmt.span));
    }
  }
  p.rewind(checkpoint);
  return diagnostic;
}

/** Reads `{ x: 1, y: 2 }` as a struct literal whose name was forgotten. */
function recoverStructBody(p: Parser, stmts: Stmt[]): boolean {
  const { span: start, session, previous } = p;
  const before = session.errorCount;
  const literal = p.speculate(() => {
    const expr = parseStructLiteral(p, undefined, pathOf({ name: "", span: start }), start);
    return session.errorCount === before ? expr : undefined;
  });
  if (literal === undefined) return false;
  const isOperand = isIdent(previous) ? /^(return|in|break)$/.test(previous.text) : !")]>>".includes(previous.kind);
  p.report((isOperand ? errors.structLiteralWithoutPath : errors.structFieldsAsBlock)(literal.span));
  stmts.push({ node, kind: "expr", expr: errorExpr(literal.span), span: literal.span });
  return true;
}

/** A statement with its semicolon. There is none if only attributes precede the end of the block. */
export function parseStatement(p: Parser): Stmt | undefined {
  const isFragment = p.token.fragment?.kind === "stmt";
  const stmt = parseStatementWithoutSemicolon(p);
  if (stmt === undefined || stmt.kind === "item" || stmt.kind === "empty") return stmt;
  if (isFragment && stmt.kind !== "let") return stmt;
  if (stmt.kind === "let") {
    if (isFragment) p.eat(";");
    else if (!p.eat(";")) recoverAfterLet(p, stmt);
    stmt.span = p.from(stmt.span);
    return stmt;
  }
  if (stmt.kind === "expr" && !p.is("eof") && !isBlockLike(stmt.expr) && !p.check(";") && !p.check("}")) {
    const isMistyped = p.is(",") || p.is(":");
    failOnTernary(p, stmt.span);

    const failure = p.attempt(() => (p.is(":") ? p.expectSemicolon() : p.recoverOrFail()));
    const expr =
      failure instanceof SyntaxFailure
        ? recoverEnd(p, failure, stmt.expr)
        : isMistyped
          ? stmt.expr
          : errorExpr(stmt.expr.span);
    return { node, kind: "semi", expr, span: stmt.span };
  }
  if (!p.eat(";")) return stmt;
  const span = stmt.span.context === p.previousSpan.context ? p.from(stmt.span) : stmt.span;
  return stmt.kind === "macroCall"
    ? { ...stmt, hasSemicolon: true, span }
    : { node, kind: "semi", expr: stmt.expr, span };
}

function recoverAfterLet(p: Parser, stmt: StmtOf<"let">): void {
  const { init, ty, pat } = stmt;
  failOnTernary(p, undefined);
  const failure = p.attempt(() => p.expectSemicolon());
  if (!(failure instanceof SyntaxFailure)) return;
  if (init !== undefined) {
    stmt.init = recoverEnd(p, failure, init);
    p.expectSemicolon();
    return;
  }
  const gap = ty && pat.span.between(ty.span);
  const offset = gap?.snippet?.indexOf(":") ?? -1;
  if (gap === undefined || offset === -1) throw failure;
  const colon = gap.withLo(gap.lo + offset).withHi(gap.lo + offset + 1);
  whileParsing(failure.diagnostic, colon, `the type for ${describeBinding(pat)}`);
  if (p.is(".") || /^([/%^]|as|<=|>=?|>>)$/.test(p.token.text))
    errors.suggestAssignment(failure.diagnostic, colon, "=");
  throw failure;
}

function describeBinding(pat: Pat): string {
  let inner = pat;
  while (inner.kind === "ref") inner = inner.pat;
  const isPlain = inner.kind === "wild" || (inner.kind === "ident" && !inner.byRef && !inner.mutable && !inner.sub);
  return isPlain ? `\`${printPattern(pat)}\`` : "the binding";
}

/** What stands in for a statement's expression that goes on where it should end. If nothing can, the failure goes on. */
function recoverEnd(p: Parser, failure: SyntaxFailure, expr: Expr): Expr {
  const recovered = recoverGenericsAsComparison(p, failure.diagnostic, expr);
  if (recovered !== undefined) return recovered;
  explainMissingDot(p, failure.diagnostic);
  throw failure;
}

/** `count: u8 = 1;` */
function explainMissingLet(p: Parser, diagnostic: Diagnostic): void {
  if (!p.is(":")) return;
  const checkpoint = p.checkpoint();
  const isBinding = p.speculate(() => (p.bump() && parseType(p) && p.is("=") ? true : undefined));
  p.rewind(checkpoint);
  if (isBinding) errors.suggestLet(diagnostic, p.previousSpan);
}

export function parseStatementWithoutSemicolon(p: Parser): Stmt | undefined {
  const attrs = parseOuterAttributes(p);
  const { token, span: start } = p;
  if (token.fragment?.kind === "stmt") {
    const stmt = p.fragment(parseStatementWithoutSemicolon);
    if (stmt !== undefined) attributesOfStatement(stmt)?.unshift(...attrs);
    return stmt;
  }
  if (recoverDeclaration(p) || p.takeIf(token.kind === "ident" && token.text === "let"))
    return parseLet(p, attrs, start);

  if (atBareLabel(p) && p.mayRecover) return { node, kind: "expr", expr: parseLabeled(p), span: p.from(start) };
  if (beginsPath(token) && !beginsQualifiedPath(token) && !atWeakItemKeyword(p) && !atAsyncBlock(p)) {
    if (p.peek().kind !== ":") return parsePathStatement(p, attrs);
    return p.explaining(
      () => parsePathStatement(p, attrs),
      (diagnostic) => explainMissingLet(p, diagnostic),
    );
  }
  const item = BEGINS_NO_ITEM.has(token.kind === "ident" ? token.text : token.kind)
    ? undefined
    : p.grammar.item(p, attrs);
  if (item !== undefined) return { node, kind: "item", item, span: item.span };
  if (p.eat(";") || p.is("}")) {
    const last = attrs.at(-1);
    if (last) p.report(last.isDocComment ? danglingDocComment(last.span) : errors.attributeWithoutStatement(last.span));
    return token.kind === ";" ? { node, kind: "empty", span: start } : undefined;
  }
  const expr = parseExpr(p, Restriction.statement, attrs);
  if (expr.kind === "assign" && p.eatKeyword("else")) p.report(errors.assignmentWithElse(start.to(parseBlock(p).span)));
  return {
    node,
    kind: "expr",
    expr,
    span: token.kind === "fragment" && p.previous === token ? expr.span : p.from(start),
  };
}

/** The list in which the attributes written before a statement are kept. */
export function attributesOfStatement(stmt: Stmt): Attribute[] | undefined {
  if (stmt.kind === "empty") return undefined;
  if (stmt.kind === "item") return stmt.item.attrs;
  return "expr" in stmt ? stmt.expr.attrs : stmt.attrs;
}

function atWeakItemKeyword(p: Parser): boolean {
  const next = p.peek();
  if (p.isKeyword("macro_rules")) return next.kind === "!" && isIdent(p.peek(2));
  if (next.kind !== "ident" && next.kind !== "rawIdent") return false;
  return p.is("ident") && WEAK_ITEM_KEYWORDS.has(p.token.text) && next.text !== "as";
}

/** Takes `mut let`, `var` or `auto` for `let`, and supplies one before `mut x`. */
function recoverDeclaration(p: Parser): boolean {
  const { text, span, kind } = p.token;
  if (text === "let" && isKeyword(p.peek(), "const") && p.peek(2).kind !== "{") {
    p.report(constWithLet(p.bump().span.to(p.bump().span)));
    return true;
  }
  if (
    kind !== "ident" ||
    !p.mayRecover ||
    (text === "mut" && p.subject !== undefined) ||
    (text !== "mut" && text !== "var" && text !== "auto")
  )
    return false;
  if (text === "mut" && isKeyword(p.peek(), "let")) {
    p.report(errors.invalidDeclaration(p.bump().span.to(p.bump().span), "mut let"));
    return true;
  }
  if (!isPlainIdent(p.peek())) return false;
  p.report(errors.invalidDeclaration(span, text));
  p.takeIf(text !== "mut");
  return true;
}

function parsePathStatement(p: Parser, attrs: Attribute[]): Stmt {
  const start = p.span;
  const outer = p.restrictions;
  p.restrictions = Restriction.statement;
  const path = parsePath(p, "expr");
  let first: Expr;
  if (p.eat("!")) {
    const call = parseMacroCall(p, path);
    const endsHere = call.args.delimiter === "{" ? !p.is(".") && !p.is("?") : p.is(";") || p.is("eof");
    if (endsHere) {
      p.restrictions = outer;
      return { node, kind: "macroCall", attrs, call, hasSemicolon: false, span: p.from(start) };
    }
    first = { node: "expr", kind: "macroCall", call, attrs: [], span: p.from(start) };
  } else first = parseAfterPath(p, undefined, path, start);
  const operand = parsePostfix(p, first, start);
  operand.attrs = attrs;
  const expr = parseOperators(p, operand, 0);
  p.restrictions = outer;
  return { node, kind: "expr", expr, span: p.from(start) };
}

function parseLet(p: Parser, attrs: Attribute[], start: Span): Stmt {
  const pat = parsePatternBeforeType(p, "let");
  let ty: TyNode | undefined;
  let init: Expr | undefined;
  if (p.eat(":")) {
    const { position, token, previousSpan: colon } = p;
    const written = p.attempt(parseType);
    if (written instanceof SyntaxFailure) {
      const { diagnostic } = written;
      whileParsing(diagnostic, colon, `the type for ${describeBinding(pat)}`);
      if (!p.is("=")) {
        init = p.reparse(p.checkpointAt(position, token), parseExpr) ?? p.fail(diagnostic);
        errors.suggestAssignment(diagnostic, colon, " =");
      }
      p.report(diagnostic);
    } else ty = written;
  }
  if (COMPOUND_ASSIGNMENTS.has(p.token.kind)) {
    p.report(errors.compoundAssignmentInLet(p.bump().span));
    init = parseExpr(p);
  } else if (init === undefined && p.eat("=")) init = parseExpr(p);
  const otherwise = init !== undefined && p.checkKeyword("else") ? parseLetElse(p, init) : undefined;
  return { node, kind: "let", attrs, pat, ty, init, otherwise, span: p.from(start) };
}

function parseLetElse(p: Parser, init: Expr): Block {
  const last = p.previous;
  p.bump();
  if (p.isKeyword("if")) p.fail(errors.conditionalLetElse(p.span));
  const block = parseBlock(p);
  if (init.kind === "binary" && (init.operator === "&&" || init.operator === "||") && last.kind !== "fragment") {
    p.report(errors.lazyBooleanInLetElse(init.span, init.operator));
  }
  if (last.kind === "}") p.report(errors.braceBeforeLetElse(last.span, init));
  return block;
}
