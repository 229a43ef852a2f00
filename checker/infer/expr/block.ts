/** Blocks, statements and `let`. */

import { tailOf } from "../../explain/syntax.js";
import type { Span } from "../../source/span.js";
import type { Block, Expr, ExprOf, Stmt, StmtOf } from "../../syntax/ast.js";
import { hasError } from "../../types/inspect.js";
import { BOOL, NEVER, UNIT } from "../../types/make.js";
import type { Ty } from "../../types/terms.js";
import { CoerceMany } from "../coerce/many.js";
import type { FnCtxt } from "../context.js";
import { checkCoercible, checkHasType } from "../demand.js";
import { warnIfUnreachable } from "../errors/unreachable.js";
import { type Expectation, onlyHasType } from "../expectation.js";
import { type Breakable, eitherDiverges } from "../frame.js";
import { checkPattern } from "../pat/index.js";
import { declareBindings, poisonBindings } from "../pat/locals.js";
import { explainMissingTail, suggestArrayForBlock, suggestSemicolonAfter } from "../suggest/blocks.js";
import { suggestForMismatch } from "../suggest/index.js";
import { explicitRefBinding } from "../syntax.js";

/** `labelled` is the block's expression, if `break` can leave it. */
export function checkBlock(fcx: FnCtxt, block: Block, expected: Expectation, labelled?: Expr): Ty {
  const value = new CoerceMany(onlyHasType(fcx, expected) ?? fcx.newVar(block.span));
  const before = fcx.diverges;
  const breakable: Breakable | undefined = labelled && { expr: labelled, values: value, mayBreak: false };
  if (breakable !== undefined) fcx.frame.breakables.push(breakable);

  const tail = tailOf(block);

  for (const stmt of block.stmts) {
    if (stmt.kind !== "expr" || stmt.expr !== tail) checkStatement(fcx, stmt);
    if (fcx.diverges !== undefined && stmt !== block.stmts.at(-1) && !block.span.fromExpansion)
      fcx.deferred.deadCode.push(block.span.withLo(stmt.span.sourceCallSite.hi));
  }
  if (tail !== undefined) {
    const ty = fcx.check(tail, expected);
    const target = value.mergedTy;
    const cause = fcx.cause(coercionSpanOf(fcx, tail), { kind: "blockTail", block });
    value.add(fcx, cause, tail, ty, (diagnostic) => suggestArrayForBlock(fcx, diagnostic, block, ty, target));
  } else if (fcx.diverges === undefined) {
    const { node, body, decl } = fcx.frame;
    const isFnBody = node.node === "item" && body === block && !fcx.frame.isAsync && fcx.owner.parent?.kind !== "trait";
    const span = isFnBody && decl !== undefined ? decl.outputSpan : block.span;
    value.addUnit(fcx, fcx.cause(span), false, (diagnostic) =>
      explainMissingTail(fcx, diagnostic, block, onlyHasType(fcx, expected), isFnBody),
    );
  }

  if (breakable !== undefined) fcx.frame.breakables.pop();
  if (breakable?.mayBreak) fcx.diverges = before;
  return fcx.record(block, value.complete());
}

/** An `if` is blamed at its `else`, and a `match` at the one arm that gives a value, if there is just one. */
function coercionSpanOf(fcx: FnCtxt, expr: Expr): Span {
  if (expr.kind !== "match" && expr.kind !== "if") return expr.span;
  const branches = expr.kind === "match" ? expr.arms.map((arm) => arm.body) : expr.otherwise ? [expr.otherwise] : [];
  const bodies = branches.filter((body) => fcx.results.nodeTypes.get(body)?.kind !== "never");
  if (bodies.length !== 1) return expr.span;
  const [body] = bodies;
  return body.kind === "block" ? (tailOf(body.block) ?? body.block).span : body.span;
}

/** The body of a loop, or the `else` of a `let`, as the expression that it is to the rules of coercion. */
export function blockAsExpr(block: Block): Expr {
  return { node: "expr", kind: "block", attrs: [], label: undefined, block, span: block.span };
}

function checkStatement(fcx: FnCtxt, stmt: Stmt): void {
  if (stmt.kind !== "let" && stmt.kind !== "expr" && stmt.kind !== "semi") return;
  warnIfUnreachable(fcx, stmt, stmt.span, "statement");
  const before = fcx.diverges;
  fcx.diverges = undefined;
  if (stmt.kind === "let") checkLet(fcx, stmt);
  else if (stmt.kind === "semi") fcx.check(stmt.expr);
  else checkHasType(fcx, stmt.expr, UNIT, (diagnostic) => suggestSemicolonAfter(fcx, diagnostic, stmt.expr));
  fcx.diverges = eitherDiverges(fcx.diverges, before);
}

function checkLet(fcx: FnCtxt, stmt: StmtOf<"let">): void {
  const { pat, otherwise } = stmt;
  const declared = stmt.ty === undefined ? fcx.newVar(pat.span) : fcx.lowerTy(stmt.ty);
  checkDeclaration(fcx, stmt, fcx.record(stmt, declared));
  if (otherwise === undefined) return;
  const before = fcx.diverges;
  const ty = checkBlock(fcx, otherwise, undefined);
  fcx.reportMismatch(fcx.tryRelate("sup", fcx.cause(otherwise.span, { kind: "letElse" }), NEVER, ty), ty);
  fcx.diverges = before;
}

export function checkLetCondition(fcx: FnCtxt, expr: ExprOf<"let">): Ty {
  warnIfUnreachable(fcx, expr, expr.span, "block in `let` expression");
  checkDeclaration(fcx, expr, fcx.newVar(expr.pat.span));
  return expr.isRecovered ? fcx.taint() : BOOL;
}

function checkDeclaration(fcx: FnCtxt, node: StmtOf<"let"> | ExprOf<"let">, declared: Ty): void {
  const { pat } = node;
  const [init, tySpan] = node.node === "stmt" ? [node.init, node.ty?.span] : [node.scrutinee, undefined];
  const isIrrefutable = node.node === "stmt" && node.otherwise === undefined;
  declareBindings(fcx, pat);
  let found = declared;
  if (init !== undefined && explicitRefBinding([pat]) === undefined) found = checkCoercible(fcx, init, declared);
  else if (init !== undefined) {
    // A coercion would make a temporary, and the `ref` would borrow that instead of the place.
    found = fcx.check(init);
    const diagnostic = fcx.tryRelate("eq", fcx.cause(init.span), declared, found);
    if (diagnostic !== undefined) {
      suggestForMismatch(fcx, diagnostic, {
        expr: init,
        expected: fcx.resolveVars(declared),
        found: fcx.resolveVars(found),
      });
    }
    fcx.reportMismatch(diagnostic, declared, found);
  }
  if (hasError(found)) poisonBindings(fcx, pat);
  const span = tySpan ?? (init && (init.span.ancestorInside(node.span) ?? init.span));
  checkPattern(fcx, pat, declared, { span, origin: tySpan === undefined ? init : undefined, isIrrefutable });
  if (hasError(fcx.results.nodeTypes.get(pat) ?? declared)) poisonBindings(fcx, pat);
}

export function checkConstBlock(fcx: FnCtxt, expr: ExprOf<"constBlock">, expected: Expectation): Ty {
  const { frame, diverges } = fcx;
  const { value } = expr.value;
  fcx.frame = { def: frame.def, node: expr, body: value, returns: undefined, breakables: [] };
  const ty = fcx.check(value, expected);
  fcx.requireSized(ty, value.span, { kind: "sizedConstOrStatic" });
  fcx.frame = frame;
  fcx.diverges = diverges;
  return ty;
}
