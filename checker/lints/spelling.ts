/** Lints on code that has a plainer or a newer spelling, and on `unsafe`. */

import type { Span } from "../source/span.js";
import type { Expr, Item, Node, Stmt } from "../syntax/ast.js";
import { lastSegment } from "../syntax/paths.js";
import type { EarlyContext, LateContext } from "./context.js";
import * as errors from "./errors/spelling.js";

export function withoutParens(expr: Expr): Expr {
  return expr.kind === "paren" ? withoutParens(expr.inner) : expr;
}

export function lintWhileTrue(cx: EarlyContext, node: Node): void {
  if (node.node !== "expr" || node.kind !== "while" || node.span.fromExpansion) return;
  const condition = withoutParens(node.condition);
  if (condition.kind !== "literal" || condition.literal.kind !== "bool" || !condition.literal.value) return;
  cx.report("while_true", () => errors.whileTrue(node.span.withHi(node.condition.span.hi), node.label));
}

export function lintAnonymousParams(cx: EarlyContext, node: Node): void {
  const parent = cx.ancestors.at(-1);
  if (node.node !== "item" || node.kind !== "fn" || parent?.node !== "item" || parent.kind !== "trait") return;
  for (const { pat, ty } of cx.sess.edition === 2015 ? node.sig.decl.params : []) {
    if (pat.kind === "missing") cx.report("anonymous_parameters", () => errors.anonymousParam(ty.span));
  }
}

export function lintEllipsisRange(cx: EarlyContext, node: Node): void {
  if (node.node !== "pat" || node.kind !== "range" || node.operator !== "..." || node.span.edition >= 2021) return;
  cx.report("ellipsis_inclusive_range_patterns", () => errors.ellipsisRange(node.operatorSpan));
}

function isEmptyStatement({ kind }: Stmt): boolean {
  return kind === "empty";
}

export function lintRedundantSemicolons(cx: EarlyContext, node: Node): void {
  if (node.node !== "block" || !node.stmts.some(isEmptyStatement)) return;
  let run: Span[] = [];
  for (const stmt of [...node.stmts, undefined]) {
    if (stmt?.kind === "empty" && !stmt.span.fromExpansion) run.push(stmt.span);
    else if (run.length > 0) {
      const spans = run;
      cx.report("redundant_semicolons", () => errors.redundantSemicolons(spans));
      run = [];
    }
  }
}

export function lintDoubleNegation(cx: EarlyContext, node: Node): void {
  const isNegation = (each: Node): each is Expr & { kind: "unary" } =>
    each.node === "expr" && each.kind === "unary" && each.operator === "-";
  if (!isNegation(node) || !isNegation(node.operand) || isNegation(node.operand.operand)) return;
  const inner = node.operand;
  if (node.span.context === inner.span.context)
    cx.report("double_negations", () => errors.doubleNegation(node.span, inner.span));
}

export function lintUnsafeCode(cx: EarlyContext, node: Node): void {
  const use =
    node.node === "block" && node.isUnsafe ? "block" : node.node === "item" ? unsafeUseOf(cx, node) : undefined;
  if (use !== undefined && !node.span.expansion?.isLibrary)
    cx.report("unsafe_code", () => errors.unsafeCode(node.span, use));
}

function unsafeUseOf({ ancestors }: EarlyContext, item: Item): errors.UnsafeUse | undefined {
  if (item.kind === "trait" || item.kind === "impl" || item.kind === "foreignMod")
    return item.safety?.kind === "unsafe" ? item.kind : undefined;
  if (item.kind !== "fn" || item.sig.header.safety?.kind !== "unsafe") return undefined;
  const parent = ancestors.at(-1);
  if (parent?.node !== "item" || parent.kind === "mod") return "fn";
  if (parent.kind === "foreignMod") return undefined;
  return item.body === undefined ? "methodDeclaration" : "method";
}

export function lintRedundantFieldName(cx: LateContext, node: Node): void {
  if (node.node !== "pat" || node.kind !== "struct") return;
  for (const { isShorthand, span, ident, pat } of node.fields) {
    if (
      isShorthand ||
      span.fromExpansion ||
      pat.kind !== "ident" ||
      pat.sub !== undefined ||
      pat.ident.name !== ident.name
    )
      continue;
    cx.report("non_shorthand_field_patterns", () => errors.redundantFieldName(span, pat));
  }
}

/** `unused_doc_comments`: rustdoc reads none on the parts of a body, nor on generic parameters. */
export function lintUnusedDocComment(cx: EarlyContext, node: Node): void {
  if (!("attrs" in node) || node.attrs.length === 0) return;
  const what = node.node === "item" && node.kind === "foreignMod" ? "extern blocks" : UNDOCUMENTED[node.node];
  const docs = node.attrs.filter(({ name }) => name === "doc");
  if (what === undefined || docs.length === 0) return;
  cx.report("unused_doc_comments", () =>
    errors.unusedDocComment(docs, node.node === "genericParam" ? node.ident.span : node.span, what),
  );
}

const UNDOCUMENTED: Partial<Record<Node["node"], string>> = {
  stmt: "statements",
  expr: "expressions",
  arm: "match arms",
  patField: "pattern fields",
  exprField: "expression fields",
  genericParam: "generic parameters",
};

export function lintUnusedVisibility(cx: EarlyContext, node: Node): void {
  if (node.node === "item" && node.kind === "const" && node.ident.name === "_" && node.vis.kind !== "inherited")
    cx.report("unused_visibilities", () => errors.visibilityOfNothing(node.vis.span));
}

export function lintImportBraces(cx: EarlyContext, node: Node): void {
  if (node.node !== "useTree" || node.kind !== "nested" || node.trees.length !== 1) return;
  const [{ kind, prefix }] = node.trees;
  const name = kind === "glob" ? "*" : kind === "simple" ? lastSegment(prefix).ident.name : "self";
  const item = cx.ancestors.findLast((each) => each.node === "item");
  if (item !== undefined && name !== "self")
    cx.report("unused_import_braces", () => errors.bracesAroundImport(item.span, name));
}
