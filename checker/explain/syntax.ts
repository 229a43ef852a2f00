/** Finding one's way in the syntax tree from a span, a definition or an expression. */

import type { Edit } from "../diagnostics/diagnostic.js";
import type { Def } from "../resolve/def.js";
import type { Local } from "../resolve/resolutions.js";
import type { Span } from "../source/span.js";
import type { Block, Expr, ExprOf, FnDecl, ItemOf, Node, Param, StmtOf, TyNode } from "../syntax/ast.js";
import { walk } from "../syntax/walk.js";
import type { Tcx } from "../types/tcx.js";

export function fnItemOf(def: Def | undefined): ItemOf<"fn"> | undefined {
  const node = def?.kind === "fn" || def?.kind === "assocFn" ? def.node : undefined;
  return node?.node === "item" && node.kind === "fn" ? node : undefined;
}

export function closureExprOf(def: Def | undefined): ExprOf<"closure"> | undefined {
  return def?.node?.node === "expr" && def.node.kind === "closure" ? def.node : undefined;
}

export function fnDeclOf(def: Def | undefined): FnDecl | undefined {
  return fnItemOf(def)?.sig.decl ?? closureExprOf(def)?.decl;
}

/** The item whose body is checked together with that of `def`. */
export function bodyOwnerOf(def: Def): Def {
  return (def.kind === "closure" || def.kind === "inlineConst") && def.parent ? bodyOwnerOf(def.parent) : def;
}

/** The code of a function, closure or constant, without its signature. */
export function bodyNodeOf(def: Def | undefined): Node | undefined {
  const node = def?.node;
  if (node?.node !== "item") return node?.node === "expr" || node?.node === "anonConst" ? node : undefined;
  return node.kind === "fn" ? node.body : node.kind === "const" || node.kind === "static" ? node.value : undefined;
}

/** Visits the nodes of a body and of its closures, but not of the items in it. */
export function walkBody(def: Def | undefined, visit: (node: Node) => void): void {
  const root = def?.node;
  if (root === undefined || root.node === "crate") return;
  walk(root, (node) => {
    if (node.node === "item" && node !== root) return false;
    visit(node);
    return true;
  });
}

/** The span without the mark of the construct that it was rewritten in. */
export function asWritten(span: Span): Span {
  return span.expansion?.kind === "desugaring" ? asWritten(span.expansion.callSite) : span;
}

/** The outermost expression with exactly this span. */
export function findExpr(body: Def | undefined, place: Span): Expr | undefined {
  const span = asWritten(place);
  let found: Expr | undefined;
  walkBody(body, (node) => {
    if (found === undefined && node.node === "expr" && node.kind !== "paren" && node.span.equals(span)) found = node;
  });
  return found;
}

/** The parent, looking past parentheses. */
export function parentNode(tcx: Tcx, node: Node): Node | undefined {
  const parent = tcx.resolutions.parentOf(node);
  return parent?.node === "expr" && parent.kind === "paren" ? parentNode(tcx, parent) : parent;
}

export function tailOf({ stmts }: Block): Expr | undefined {
  const last = stmts.at(-1);
  return last?.kind === "expr" ? last.expr : undefined;
}

/** Looks inside blocks that hold nothing but their value. */
export function peelBlocks(expr: Expr): Expr {
  const tail = expr.kind === "block" && expr.block.stmts.length === 1 ? tailOf(expr.block) : undefined;
  return tail === undefined ? expr : peelBlocks(tail);
}

export function localNamedBy(tcx: Tcx, expr: Expr): Local | undefined {
  if (expr.kind !== "path" || expr.qself !== undefined || tcx.resolutions.parentOf(expr) === undefined)
    return undefined;
  const { res } = tcx.resolutions.resOf(expr.path);
  return res.kind === "local" ? res.local : undefined;
}

/** The `let` or parameter that declares just the variable that `expr` names. */
export function declarationOf(tcx: Tcx, expr: Expr): StmtOf<"let"> | Param | undefined {
  const local = localNamedBy(tcx, expr);
  const parent = local && parentNode(tcx, local);
  return parent?.node === "param" || (parent?.node === "stmt" && parent.kind === "let") ? parent : undefined;
}

export function initializerOf(tcx: Tcx, expr: Expr): Expr | undefined {
  const declaration = declarationOf(tcx, expr);
  return declaration?.node === "stmt" ? declaration.init : undefined;
}

export function isReceiver(tcx: Tcx, expr: Expr): boolean {
  const parent = parentNode(tcx, expr);
  return parent?.node === "expr" && parent.kind === "methodCall" && parent.receiver === expr;
}

/** Whether an operator such as `&` or `*` before it would apply to only a part of it. */
export function needsParensAfterPrefix({ kind, span }: Expr): boolean {
  return (kind === "binary" || kind === "cast" || kind === "range") && !/^\(.*\)$/s.test(span.snippet ?? "");
}

export function wrap(span: Span, before: string, after: string): Edit[] {
  const opening = { span: span.shrinkToLo(), text: before };
  return after === "" ? [opening] : [opening, { span: span.shrinkToHi(), text: after }];
}

/** The values of the `return`s in the body of a function or closure, and the ends of that body. */
export function returnedExprsOf(body: Block | Expr | undefined): Expr[] {
  const returned: Expr[] = [];
  const addEnds = (end: Block | Expr | undefined): void => {
    if (end === undefined) return;
    if (end.node === "block") addEnds(tailOf(end));
    else if (end.kind === "block") addEnds(end.block);
    else if (end.kind === "if") for (const branch of [end.body, end.otherwise]) addEnds(branch);
    else if (end.kind === "match") for (const arm of end.arms) addEnds(arm.body);
    else if (end.kind !== "return") returned.push(end);
  };
  if (body === undefined) return returned;
  walk(body, (node) => {
    if (node.node === "expr" && node.kind === "return" && node.value !== undefined) returned.push(node.value);
    return node.node !== "item" && !(node.node === "expr" && (node.kind === "closure" || node.kind === "async"));
  });
  addEnds(body);
  return returned;
}

/** The semicolon that ends a statement. */
export function endPoint(span: Span): Span {
  return span.withLo(Math.max(span.hi - 1, span.lo));
}

export function peelParens(expr: Expr): Expr {
  return expr.kind === "paren" ? peelParens(expr.inner) : expr;
}

/** Whether a `.` comes next in the source, so that a prefix or a cast needs parentheses. */
export function isFollowedByDot({ file, hi }: Span): boolean {
  const dot = /\s*\./y;
  dot.lastIndex = hi;
  return file.hasText && dot.test(file.text);
}

/** The innermost written type at this place, which for a bare trait is also that of its path. */
export function findWrittenType(body: Def | undefined, span: Span): TyNode | undefined {
  let found: TyNode | undefined;
  walkBody(body, (node) => {
    if (node.node !== "ty") return;
    const places = [node.span, ...(node.kind === "traitObject" ? node.bounds.map((bound) => bound.span) : [])];
    if (places.some((place) => place.equals(span))) found = node;
  });
  return found;
}
