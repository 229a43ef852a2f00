/** Lints on code that does nothing, or whose result is thrown away. */
import type { BodyResults } from "../infer/results.js";
import type { Def } from "../resolve/def.js";
import { fullDef } from "../resolve/resolutions.js";
import { needsDrop } from "../rules/layout.js";
import { isCopy, paramEnvOf } from "../solve/index.js";
import type { Expr, Node } from "../syntax/ast.js";
import { eraseRegions } from "../types/fold.js";
import { UNIT } from "../types/make.js";
import type { Tcx } from "../types/tcx.js";
import type { LateContext } from "./context.js";
import * as errors from "./errors/effects.js";
import { mustUseAttribute, unusedValuesIn } from "./must-use.js";
import { withoutParens } from "./spelling.js";

const OPERATIONS: readonly (readonly [operators: readonly string[], name: string])[] = [
  [["==", "!=", "<", "<=", ">", ">="], "comparison"],
  [["+", "-", "*", "/", "%"], "arithmetic operation"],
  [["&&", "||"], "logical operation"],
  [["^", "&", "|", "<<", ">>"], "bitwise operation"],
];

export function calleeOf({ resolutions }: Tcx, body: BodyResults, expr: Expr): Def | undefined {
  if (expr.kind === "methodCall") return body.resolvedDefs.get(expr);
  if (expr.kind !== "call" || expr.callee.kind !== "path") return undefined;
  const def = body.resolvedDefs.get(expr.callee) ?? fullDef(resolutions.resOf(expr.callee.path));
  return def?.kind === "fn" || def?.kind === "assocFn" ? def : undefined;
}

function operationOf(expr: Expr): string | undefined {
  if (expr.kind === "binary") return OPERATIONS.find(([operators]) => operators.includes(expr.operator))?.[1];
  if (expr.kind === "unary") return "unary operation";
  return expr.kind === "borrow" ? "borrow" : undefined;
}

function tailOf(expr: Expr): Expr {
  const last = expr.kind === "block" ? expr.block.stmts.at(-1) : undefined;
  return last?.kind === "expr" ? tailOf(last.expr) : expr.kind === "paren" ? tailOf(expr.inner) : expr;
}

export function lintUnusedResult(cx: LateContext, node: Node): void {
  const { tcx, body } = cx;
  if (node.node !== "stmt" || node.kind !== "semi" || body === undefined) return;
  const expr = tailOf(node.expr);
  const ty = body.nodeTypes.get(expr);
  if (ty === undefined || ty.kind === "never") return;
  const isInBlock = expr !== withoutParens(node.expr);
  const awaited = expr.kind === "await" ? body.nodeTypes.get(expr.operand) : undefined;
  const asyncFn = awaited?.kind === "opaque" && awaited.def.parent?.flags.isAsync ? awaited.def.parent : undefined;
  const callee = asyncFn ?? calleeOf(tcx, body, expr);
  const attribute = callee && mustUseAttribute(callee);
  const values = asyncFn && attribute ? [] : unusedValuesIn(tcx, ty, expr);
  for (const value of values) cx.report("unused_must_use", () => errors.unusedValue(value, isInBlock));
  if (callee !== undefined && attribute !== undefined) {
    cx.report("unused_must_use", () => errors.unusedReturnValue(tcx, expr.span, callee, attribute.reason, isInBlock));
  }
  const operation = operationOf(expr);
  if (operation !== undefined && values.length === 0)
    cx.report("unused_must_use", () => errors.unusedOperation(expr.span, operation, isInBlock));
  const isReported = values.length > 0 || attribute !== undefined || operation !== undefined;
  if (!isReported && ty !== UNIT && ty.kind !== "bool")
    cx.report("unused_results", () => errors.unusedResult(tcx, node.span, ty));
}

export function lintPathStatement(cx: LateContext, node: Node): void {
  const { tcx, body } = cx;
  if (node.node !== "stmt" || node.kind !== "semi" || node.expr.kind !== "path") return;
  const ty = body?.nodeTypes.get(node.expr);
  if (body && ty)
    cx.report("path_statements", () => errors.pathStatement(node.span, node.expr, needsDrop(tcx, body.owner, ty)));
}

export function lintUselessDrop(cx: LateContext, node: Node): void {
  const { tcx, body } = cx;
  if (node.node !== "expr" || node.kind !== "call" || node.args.length !== 1 || body === undefined) return;
  const name = calleeOf(tcx, body, node)?.flags.diagnosticItem;
  const [arg] = node.args;
  const ty = name === "mem_drop" || name === "mem_forget" ? body.nodeTypes.get(arg) : undefined;
  const parent = cx.ancestors.at(-1);
  // `pattern => drop(call())` is how an arm is made to give `()`.
  const discardsCall =
    name === "mem_drop" && parent?.node === "arm" && (arg.kind === "call" || arg.kind === "methodCall");
  if (
    ty === undefined ||
    discardsCall ||
    (ty.kind !== "ref" && !isCopy(tcx, paramEnvOf(tcx, body.owner), eraseRegions(ty)))
  )
    return;
  const lint = `${name === "mem_drop" ? "dropping" : "forgetting"}_${ty.kind === "ref" ? "references" : "copy_types"}`;
  const isStatement = parent?.node === "stmt" && parent.kind === "semi";
  cx.report(lint, () => errors.uselessDrop(tcx, name === "mem_drop" ? "drop" : "forget", node, ty, isStatement));
}

/** Cloning or dereferencing a `&T` where the call falls to the impl for references. */
export function lintNoopMethodCall(cx: LateContext, node: Node): void {
  const { tcx, body } = cx;
  if (node.node !== "expr" || node.kind !== "methodCall" || body === undefined) return;
  const trait = body.resolvedDefs.get(node)?.parent;
  const selfTy = body.nodeArgs.get(node)?.at(0);
  const isCopyingTrait = trait?.flags.langItem === "clone" || trait?.flags.langItem === "deref";
  if (!isCopyingTrait || trait === undefined || selfTy?.kind !== "ref" || selfTy.isMutable) return;
  if (node.segment.ident.name !== trait.flags.langItem) return;
  if (body.adjustments.get(node.receiver)?.some(({ kind }) => kind === "overloadedDeref")) return;
  const [receiver, result] = [body.nodeTypes.get(node.receiver), body.adjustedTypeOf(node)];
  if (receiver === undefined || result === undefined) return;
  if (eraseRegions(receiver) === eraseRegions(result))
    cx.report("noop_method_call", () => errors.noopMethodCall(tcx, node, trait, selfTy));
  else cx.report("suspicious_double_ref_op", () => errors.doubleReferenceCall(tcx, node, result));
}
