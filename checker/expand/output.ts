/** Turns what a macro gives into the nodes that its place calls for. */

import type { SourceFile } from "../source/file.js";
import { Span } from "../source/span.js";
import type { Expr, Item, Node, Stmt } from "../syntax/ast.js";
import { errorExpr } from "../syntax/build.js";
import { expectedFound } from "../syntax/errors/tokens.js";
import { tokenize } from "../syntax/lexer/lexer.js";
import { createParser } from "../syntax/parse.js";
import { asMember, parseItem } from "../syntax/parser/items.js";
import { parseExpr } from "../syntax/parser/operators.js";
import { type Parser, SyntaxFailure } from "../syntax/parser/parser.js";
import { recoverColon } from "../syntax/parser/pattern-recovery.js";
import { parsePattern } from "../syntax/parser/patterns.js";
import { parseStatement } from "../syntax/parser/statements.js";
import { parseType } from "../syntax/parser/types.js";
import { lastSegment } from "../syntax/paths.js";
import type { Token } from "../syntax/token.js";
import type { Expander, Invocation, Slot } from "./context.js";
import * as errors from "./errors/calls.js";
import { folderOf } from "./modules.js";

const ITEM_CONTEXTS = { module: "item", block: "item", trait: "trait item", impl: "impl item", extern: "foreign item" };

function contextOf(slot: Slot): string {
  return slot.kind === "items" ? ITEM_CONTEXTS[slot.place] : slot.kind === "statements" ? "statement" : slot.kind;
}

/** What stands in for a call that failed, so that later phases stay quiet about it. */
export function errorOutput({ slot, call }: Invocation): Node[] {
  const { span } = call;
  if (slot.kind === "items") return [];
  // rustc has no error type at this stage, and leaves `()`.
  if (slot.kind === "type") return [{ node: "ty", kind: "tuple", elements: [], span }];
  if (slot.kind === "pattern") return [{ node: "pat", kind: "error", span }];
  if (slot.kind === "expression") return [errorExpr(span)];
  return call.kind === "bang" ? [{ node: "stmt", kind: "expr", expr: errorExpr(span), span }] : [];
}

/** The output of a built-in macro that gives an expression. */
export function expressionOutput(cx: Expander, invocation: Invocation, expr: Expr): Node[] {
  const { slot } = invocation;
  const { span } = expr;
  if (slot.kind === "expression") return [expr];
  if (slot.kind === "statements") return [{ node: "stmt", kind: "expr", expr, span }];
  if (slot.kind === "pattern" && expr.kind === "literal") return [{ node: "pat", kind: "literal", expr, span }];
  return failOnPosition(cx, invocation);
}

export function failOnPosition(cx: Expander, { slot, call }: Invocation): never {
  cx.hasFailedCall = true;
  throw new SyntaxFailure(errors.wrongPosition(call, contextOf(slot)));
}

/** `body` is that of the rule that gave the tokens. */
export function parseOutput(cx: Expander, invocation: Invocation, tokens: readonly Token[], body?: Span): Node[] {
  const { slot, call } = invocation;
  const p = createParser(cx.session, tokens);
  const nodes = p.attempt(() => parseNodes(p, invocation));
  if (nodes instanceof SyntaxFailure) {
    if (p.span.file.isExternal && !p.span.isDummy) errors.labelInvocation(nodes.diagnostic, call.span);
    errors.explainBadOutput(nodes.diagnostic, call, contextOf(slot), tokens.length === 0 ? body : undefined);
    const asStatement = createParser(cx.session, tokens);
    if (slot.kind === "expression" && (tokens.length === 0 || asStatement.speculate(parseStatement))) {
      errors.suggestStatementPosition(nodes.diagnostic, call.span, p.token);
    }
    throw nodes;
  }
  if (!p.is("eof")) cx.session.report(errors.leftoverTokens(p.token, call, contextOf(slot)));
  return nodes;
}

/** The output of `include!`, which is items or else one expression. */
export function parseIncluded(cx: Expander, invocation: Invocation, file: SourceFile): Node[] {
  const { session } = cx;
  const { slot, call, site } = invocation;
  const p = createParser(session, tokenize(session, file));
  cx.includedFolders.set(call, folderOf(file.name));
  if (slot.kind === "items" && slot.place === "module") {
    const items = parseNodes(p, invocation);
    if (!p.is("eof")) p.report(expectedFound("item", p.token));
    return items;
  }
  if (slot.kind === "expression" || slot.kind === "statements") {
    const { length } = file.text;
    if (p.is("eof")) p.token = p.token.withSpan(new Span(file, length, length));
    const expr = p.attempt(parseExpr);
    if (!(expr instanceof SyntaxFailure)) {
      const { span } = p;
      if (!p.is("eof")) session.lints.buffer("incomplete_include", site.lintNode, () => errors.incompleteInclude(span));
      return expressionOutput(cx, invocation, expr);
    }
    p.report(expr.diagnostic);
  }
  return failOnPosition(cx, invocation);
}

function parseNodes(p: Parser, { slot, call, site }: Invocation): Node[] {
  switch (slot.kind) {
    case "type":
      return [parseType(p)];
    case "pattern": {
      const pat = parsePattern(p);
      return [p.is(":") ? recoverColon(p, pat) : pat];
    }
    case "expression": {
      const expr = parseExpr(p);
      if (p.is(";")) {
        const { span } = p.bump();
        const name = lastSegment(call.path).ident.name;
        const word = () => errors.trailingSemicolon(span, name, slot.isTrailing);
        if (!span.inExternalMacro) p.session.lints.buffer("semicolon_in_expressions_from_macros", site.lintNode, word);
      }
      return [expr];
    }
    case "statements": {
      const stmts: Stmt[] = [];
      while (!p.is("eof")) stmts.push(parseStatement(p) ?? p.unexpected());
      return stmts;
    }
    case "items": {
      const items: Item[] = [];
      for (let item = parseItem(p, slot.place); item !== undefined; item = parseItem(p, slot.place)) {
        const allowed = slot.place === "module" ? item : asMember(p, item, slot.place);
        if (allowed) items.push(allowed);
      }
      return items;
    }
  }
}

/** The `;` after a call in statement position belongs to the last statement of its output, or else stands alone. */
export function addSemicolon(stmts: Stmt[], span: Span): void {
  const last = stmts.at(-1);
  if (last === undefined) stmts.push({ node: "stmt", kind: "empty", span });
  else if (last.kind === "macroCall") last.hasSemicolon = true;
  else if (last.kind === "expr") stmts[stmts.length - 1] = { ...last, kind: "semi" };
}
