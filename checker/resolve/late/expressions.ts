/** Resolving expressions and blocks. */

import type { Block, Expr, ExprOf, Stmt, StmtOf } from "../../syntax/ast.js";
import { forEachChild } from "../../syntax/walk.js";
import type { LateContext } from "./context.js";
import { resolveAnonConst, resolveGenericParams, withGenericParams } from "./generics.js";
import { resolveLabel, withLabel } from "./labels.js";
import { bindPatterns } from "./patterns.js";
import { FORBIDDEN_RIB, INFERRED_RIB, NORMAL_RIB, Rib } from "./ribs.js";
import { resolveGenericArgs, resolveWholePath } from "./types.js";

export function resolveExpr(late: LateContext, expr: Expr, parent?: Expr): void {
  switch (expr.kind) {
    case "literal":
      break;
    case "path":
      resolveWholePath(late, expr, expr.qself, expr.path, { kind: "expr", parent });
      break;
    case "struct":
      resolveWholePath(late, expr, expr.qself, expr.path, { kind: "struct", expr });
      for (const field of expr.fields) resolveExpr(late, field.expr, expr);
      if (expr.base !== undefined) resolveExpr(late, expr.base);
      break;
    case "call":
      resolveExpr(late, expr.callee, expr);
      late.visitAll(expr.args);
      break;
    case "methodCall":
      late.tables.traitSites.set(expr.segment, late.traitSite);
      resolveExpr(late, expr.receiver, expr);
      late.visitAll(expr.args);
      if (expr.segment.args !== undefined) resolveGenericArgs(late, expr.segment.args);
      break;
    case "field":
      resolveExpr(late, expr.base, expr);
      break;
    case "index":
      resolveExpr(late, expr.base, expr);
      resolveExpr(late, expr.index);
      break;
    case "assign":
      late.within("assignment", expr, () => resolveExpr(late, expr.left, expr));
      resolveExpr(late, expr.right);
      break;
    case "range": {
      const { start, end } = expr;
      if (start === undefined || end === undefined || expr.isInclusive) forEachChild(expr, late.visit);
      else late.within("range", { start, end }, () => [start, end].map((bound) => resolveExpr(late, bound, expr)));
      break;
    }
    case "let":
      resolveExpr(late, expr.scrutinee);
      bindPatterns(late, [expr.pat], "let binding");
      break;
    case "if":
      resolveConditional(late, expr);
      if (expr.otherwise !== undefined) resolveExpr(late, expr.otherwise);
      break;
    case "while":
      withLabel(late, expr, () => resolveConditional(late, expr));
      break;
    case "for":
      resolveExpr(late, expr.iterable);
      late.withValueRib(NORMAL_RIB, () => {
        bindPatterns(late, [expr.pat], "for binding");
        withLabel(late, expr, () => resolveBlock(late, expr.body));
      });
      break;
    case "loop":
      withLabel(late, expr, () => resolveBlock(late, expr.body));
      break;
    case "block":
      withLabel(late, expr, () => resolveBlock(late, expr.block));
      break;
    case "match":
      resolveExpr(late, expr.scrutinee);
      for (const { pat, guard, body } of expr.arms) {
        late.withValueRib(NORMAL_RIB, () => {
          bindPatterns(late, [pat], "match binding");
          if (guard !== undefined) resolveExpr(late, guard);
          resolveExpr(late, body);
        });
      }
      break;
    case "break":
    case "continue":
      late.tables.itemsWithJumps.add(late.owner.node);
      if (expr.label !== undefined) resolveLabel(late, expr, expr.label);
      if (expr.kind === "break" && expr.value !== undefined)
        resolveExpr(late, expr.value, expr.label ? undefined : expr);
      break;
    case "paren":
      late.tables.itemsWithParens.add(late.owner.node);
      resolveExpr(late, expr.inner);
      break;
    case "unary":
    case "borrow":
      resolveExpr(late, expr.operand);
      break;
    case "closure":
      resolveClosure(late, expr);
      break;
    case "async":
      withClosureRib(late, expr, () => resolveBlock(late, expr.block));
      break;
    case "repeat":
      resolveExpr(late, expr.element);
      resolveAnonConst(late, expr.count, "repeatCount");
      break;
    case "constBlock":
      resolveAnonConst(late, expr.value, "inline");
      break;
    default:
      forEachChild(expr, late.visit);
  }
}

function resolveConditional(late: LateContext, { condition, body }: ExprOf<"if" | "while">): void {
  late.withValueRib(NORMAL_RIB, () => {
    late.within("condition", condition, () => resolveExpr(late, condition));
    resolveBlock(late, body);
  });
}

function withClosureRib(late: LateContext, closure: Expr, body: () => void): void {
  const rib = { kind: "closure", closure } as const;
  late.withValueRib(rib, () => late.withLabelRib(rib, () => late.withValueRib(NORMAL_RIB, body)));
}

function resolveClosure(late: LateContext, closure: ExprOf<"closure">): void {
  const { binder: params, decl } = closure;
  const resolve = () =>
    withClosureRib(late, closure, () => {
      late.withLifetimeRib(params.length > 0 ? FORBIDDEN_RIB : INFERRED_RIB, () => {
        bindPatterns(
          late,
          decl.params.map(({ pat }) => pat),
          "function parameter",
        );
        for (const { ty } of decl.params) late.visit(ty);
        if (decl.output !== undefined) late.visit(decl.output);
      });
      late.withLifetimeRib(INFERRED_RIB, () => resolveExpr(late, closure.body));
    });
  if (params.length === 0) resolve();
  else {
    const span = closure.span.shrinkToLo().to(closure.paramsSpan.shrinkToLo());
    withGenericParams(late, { node: closure, kind: "closure", params, span }, NORMAL_RIB, () => {
      resolveGenericParams(late, params);
      resolve();
    });
  }
}

export function resolveBlock(late: LateContext, block: Block): void {
  const module = late.cx.blockModules.get(block);
  if (module === undefined) resolveStmts(late, block.stmts);
  else late.withModule("block", module, () => resolveStmts(late, block.stmts));
}

function resolveStmts(late: LateContext, stmts: readonly Stmt[]): void {
  const values = late.ribs.value;
  const valueDepth = values.length;
  const labelDepth = late.labelRibs.length;
  values.push(new Rib(NORMAL_RIB));
  for (let at = 0; at < stmts.length; at++) resolveStmt(late, stmts[at]);
  late.lastBlock = values[values.length - 1];
  while (values.length > valueDepth) values.pop();
  while (late.labelRibs.length > labelDepth) late.labelRibs.pop();
}

function resolveStmt(late: LateContext, stmt: Stmt): void {
  if (stmt.kind === "expr" || stmt.kind === "semi") resolveExpr(late, stmt.expr);
  else if (stmt.kind === "let") resolveLet(late, stmt);
  else if (stmt.kind === "item") {
    late.visit(stmt.item);
    if (stmt.item.kind !== "macroRules") return;
    // The macro's own names see the locals above it, and not those below.
    const rib = { kind: "macroDefinition", definition: stmt.item } as const;
    late.ribs.value.push(new Rib(rib), new Rib(NORMAL_RIB));
    late.labelRibs.push(new Rib(rib));
  }
}

function resolveLet(late: LateContext, stmt: StmtOf<"let">): void {
  const outer = late.around.let;
  late.around.let = stmt.pat.kind === "wild" ? undefined : stmt;
  if (stmt.ty !== undefined) late.visit(stmt.ty);
  if (stmt.init !== undefined) resolveExpr(late, stmt.init);
  if (stmt.otherwise !== undefined) resolveBlock(late, stmt.otherwise);
  bindPatterns(late, [stmt.pat], "let binding");
  late.around.let = outer;
}
