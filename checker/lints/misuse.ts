/** Lints on raw pointers and on the functions of `std::mem` that are sure to go wrong as they are used. */
import { InferCtxt, implementsTrait, mustApply, paramEnvOf } from "../solve/index.js";
import type { Expr, Node } from "../syntax/ast.js";
import { eraseRegions } from "../types/fold.js";
import { boxedTy, isLibraryAdt } from "../types/inspect.js";
import { Has } from "../types/intern.js";
import type { LateContext } from "./context.js";
import { calleeOf } from "./effects.js";
import * as errors from "./errors/misuse.js";

/** The name of the library's function that `expr` calls. */
function libraryCallee({ tcx, body }: LateContext, expr: Expr): string | undefined {
  const callee = body && calleeOf(tcx, body, expr);
  return callee?.crate.isLibrary ? (callee.flags.diagnosticItem ?? callee.name) : undefined;
}

/** What a chain of pointer casts starts from. */
function beforeCasts(cx: LateContext, expr: Expr): Expr {
  if (expr.kind === "cast") return beforeCasts(cx, expr.operand);
  const isCast = expr.kind === "methodCall" && /^(?:\w+_)?cast(?:_mut|_const)?$/.test(libraryCallee(cx, expr) ?? "");
  return isCast ? beforeCasts(cx, expr.receiver) : expr;
}

function isNull(cx: LateContext, expr: Expr): boolean {
  if (expr.kind === "call") return /^ptr_null(?:_mut)?$/.test(libraryCallee(cx, expr) ?? "");
  const operand = expr.kind === "cast" && expr.ty.kind === "ptr" ? expr.operand : undefined;
  return operand?.kind === "literal" && operand.literal.kind === "int" && operand.literal.value === 0n;
}

export function lintNullCheck(cx: LateContext, node: Node): void {
  if (node.node !== "expr") return;
  let checked: Expr | undefined;
  if (node.kind === "methodCall" && libraryCallee(cx, node)?.endsWith("is_null")) checked = node.receiver;
  else if (node.kind === "binary" && node.operator === "==")
    checked = isNull(cx, node.right) ? node.left : isNull(cx, node.left) ? node.right : undefined;
  const source = checked && beforeCasts(cx, checked);
  const ty = source === checked ? undefined : source && cx.body?.nodeTypes.get(source);
  if (source !== undefined && (ty?.kind === "ref" || ty?.kind === "fnPtr" || ty?.kind === "fnDef"))
    cx.report("useless_ptr_null_checks", () => errors.neverNull(cx.tcx, node.span, source.span, ty));
}

export function lintNullDeref(cx: LateContext, node: Node): void {
  if (node.node !== "expr" || node.kind !== "unary" || node.operator !== "*" || !isNull(cx, node.operand)) return;
  const parent = cx.ancestors.at(-1);
  if (parent?.node !== "expr" || parent.kind !== "borrow" || !parent.isRaw)
    cx.report("deref_nullptr", () => errors.nullDeref(node.span));
}

/** Writing, or borrowing mutably, through a pointer that was cast from a shared reference. */
export function lintSharedCastToMutable(cx: LateContext, node: Node): void {
  const { tcx, body } = cx;
  if (node.node !== "expr" || body === undefined) return;
  const isBorrow = node.kind === "borrow" && node.mutable && !node.isRaw;
  const place = isBorrow ? node.operand : node.kind === "assign" || node.kind === "assignOp" ? node.left : undefined;
  if (place?.kind !== "unary" || place.operator !== "*" || body.nodeTypes.get(place.operand)?.kind !== "ptr") return;
  const source = body.nodeTypes.get(beforeCasts(cx, place.operand));
  if (source?.kind !== "ref" || source.isMutable) return;
  const pointee = eraseRegions(source.pointee);
  const env = paramEnvOf(tcx, body.owner);
  if (
    pointee.flags & Has.param ||
    mustApply(implementsTrait(new InferCtxt(tcx), env, tcx.langItem("freeze"), [pointee]))
  )
    cx.report("invalid_reference_casting", () => errors.sharedCastToMutable(node.span, isBorrow));
}

export function lintMemoryCall(cx: LateContext, node: Node): void {
  const { tcx, body } = cx;
  if (node.node !== "expr" || node.kind !== "call" || node.args.length !== 1) return;
  const callee = libraryCallee(cx, node);
  const [arg] = node.args;
  const [from, to] = callee === undefined ? [] : (body?.nodeArgs.get(node.callee) ?? []);
  if (from?.sort !== "ty") return;
  if (callee === "mem_drop" && isLibraryAdt(from, "manually_drop"))
    cx.report("undropped_manually_drops", () => errors.dropsManuallyDrop(tcx, node.span, arg.span, from));
  if (callee === "mem_discriminant" && !(from.flags & Has.param) && (from.kind !== "adt" || from.def.kind !== "enum"))
    cx.report("enum_intrinsics_non_enums", () => errors.discriminantOfNonEnum(tcx, node.span, arg.span, from));
  if (callee === "transmute" && from.kind === "ref" && !from.isMutable && to?.kind === "ref" && to.isMutable)
    cx.report("mutable_transmutes", () => errors.transmutesToMutable(node.callee.span));
}

/** A `Box::new(..)` that is only borrowed. */
export function lintUnusedAllocation(cx: LateContext, node: Node): void {
  if (node.node !== "expr" || node.kind !== "call" || libraryCallee(cx, node) !== "box_new") return;
  for (const { kind, target } of cx.body?.adjustments.get(node) ?? []) {
    if (kind === "borrow" && target.kind === "ref" && boxedTy(target.pointee) === undefined)
      cx.report("unused_allocation", () => errors.needlessAllocation(node.span, target.isMutable));
  }
}
