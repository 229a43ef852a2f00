/** Suggests adding or removing `&` and `*`. */

import type { Diagnostic, Edit } from "../../diagnostics/diagnostic.js";
import { needsParensAfterPrefix, peelBlocks, tailOf } from "../../explain/syntax.js";
import type { Expr, ExprOf, TyNode } from "../../syntax/ast.js";
import { boxedTy, peelRefs } from "../../types/inspect.js";
import { INTS, mkRef, STATIC } from "../../types/make.js";
import type { TermOf, Ty } from "../../types/terms.js";
import { mayCoerce } from "../coerce/coerce.js";
import type { FnCtxt } from "../context.js";
import { isComparison, isDeref } from "../syntax.js";
import { derefStepsBetween, insertAfter, insertBefore, type Mismatch, payloadOf, shorthandPrefix } from "./common.js";

interface Fix {
  readonly message: string;
  readonly edits: readonly Edit[];
}

export function suggestBorrowOrDeref(fcx: FnCtxt, diagnostic: Diagnostic, mismatch: Mismatch): boolean {
  const { expr, expected, found } = mismatch;
  if (expr.span.snippet === undefined || expr.span.inExternalMacro) return false;
  const isNeedlessBorrow =
    expected.kind !== "ref" &&
    expr.kind === "borrow" &&
    !expr.isRaw &&
    found.kind === "ref" &&
    fcx.canEq(found.pointee, expected);
  let fix: Fix | undefined;
  if (expected.kind === "ref")
    fix =
      found.kind === "ref"
        ? changeStringPrefix(expr, expected.pointee, found.pointee)
        : addBorrow(fcx, expr, expected, found);
  else if (isNeedlessBorrow) fix = removeBorrow(expr);
  else if (expected.kind === "ptr" && found.kind === "ref") fix = derefForPointer(fcx, expr, expected, found);
  else fix = addDeref(fcx, mismatch);
  if (fix === undefined) return false;
  diagnostic.suggestEdits(fix.message, fix.edits, "MachineApplicable");
  const annotation = annotationFor(fcx, expr);
  if (isNeedlessBorrow && annotation !== undefined) {
    const edit = insertBefore(annotation, expr.mutable ? "&mut " : "&");
    diagnostic.suggestEdits("alternatively, consider changing the type annotation", [edit], "MaybeIncorrect");
  }
  return true;
}

/** The type that a `let` states for the expression, which may be an element of its tuple. */
function annotationFor(fcx: FnCtxt, expr: Expr): TyNode | undefined {
  const parent = fcx.parentOf(expr);
  if (parent?.node === "stmt" && parent.kind === "let") return parent.ty;
  if (parent?.node !== "expr" || parent.kind !== "tuple") return undefined;
  const whole = annotationFor(fcx, parent);
  return whole?.kind === "tuple" ? whole.elements.at(parent.elements.indexOf(expr)) : undefined;
}

function changeStringPrefix({ kind, span }: Expr, expected: Ty, found: Ty): Fix | undefined {
  const isBytes = (ty: Ty): boolean => (ty.kind === "array" || ty.kind === "slice") && ty.element === INTS.u8;
  if (kind !== "literal") return undefined;
  if (expected.kind === "str" && isBytes(found) && span.snippet?.startsWith('b"')) {
    return { message: "consider removing the leading `b`", edits: [{ span: span.withHi(span.lo + 1), text: "" }] };
  }
  if (!isBytes(expected) || found.kind !== "str" || !span.snippet?.startsWith('"')) return undefined;
  return { message: "consider adding a leading `b`", edits: [insertBefore({ span }, "b")] };
}

function prefixWith(fcx: FnCtxt, expr: Expr, operator: string): Edit[] {
  const text = shorthandPrefix(fcx, expr) + operator;
  if (!needsParensAfterPrefix(expr)) return [insertBefore(expr, text)];
  return [insertBefore(expr, `${text}(`), insertAfter(expr, ")")];
}

function addBorrow(fcx: FnCtxt, expr: Expr, expected: TermOf<"ref">, found: Ty): Fix | undefined {
  const { isMutable } = expected;
  if (!mayCoerce(fcx, mkRef(STATIC, found, isMutable), expected)) return undefined;
  if (isDeref(expr) && derefStepsBetween(fcx, expected, found) === 1) {
    return { message: "consider removing deref here", edits: [{ span: expr.span.until(expr.operand.span), text: "" }] };
  }
  const adapter = adapterTaking(fcx, expr);
  if (adapter !== undefined)
    return { message: "consider using `as_ref` instead", edits: [insertBefore(adapter.segment, "as_ref().")] };
  const parent = fcx.parentExprOf(expr);
  if (parent?.kind === "assign" && isMutable && parent.right === expr && !isDeref(parent.left)) return undefined;
  if (parent?.kind === "binary" && fcx.typeOf(parent.left)?.kind === "ref") {
    return { message: "consider dereferencing the borrow", edits: prefixWith(fcx, parent.left, "*") };
  }
  return {
    message: `consider ${isMutable ? "mutably " : ""}borrowing here`,
    edits: prefixWith(fcx, expr, isMutable ? "&mut " : "&"),
  };
}

/** The `option.map(|x| ..)` whose closure's parameter the expression is. */
function adapterTaking(fcx: FnCtxt, expr: Expr): ExprOf<"methodCall"> | undefined {
  const local = fcx.localNamedBy(expr);
  const param = local && fcx.parentOf(local);
  const closure = param?.node === "param" ? fcx.parentExprOf(param) : undefined;
  const call = closure?.kind === "closure" && closure.decl.params.length === 1 ? fcx.parentExprOf(closure) : undefined;
  if (call?.kind !== "methodCall" || !["map", "and_then"].includes(call.segment.ident.name)) return undefined;
  const receiver = fcx.typeOf(call.receiver);
  return receiver !== undefined && payloadOf(peelRefs(receiver)) !== undefined ? call : undefined;
}

function removeBorrow({ span, operand }: ExprOf<"borrow">): Fix | undefined {
  const inner = operand.span.ancestorInside(span);
  if (inner === undefined) return undefined;
  const start = span.lo + (/^[(\s]*/.exec(span.snippet ?? "")?.[0].length ?? 0);
  return { message: "consider removing the borrow", edits: [{ span: span.withHi(inner.lo).withLo(start), text: "" }] };
}

function derefForPointer(fcx: FnCtxt, expr: Expr, expected: TermOf<"ptr">, found: TermOf<"ref">): Fix | undefined {
  const steps = derefStepsBetween(fcx, found.pointee, expected.pointee);
  if (!steps || expr.kind !== "borrow") return undefined;
  const text = (expected.isMutable && !expr.mutable ? "mut " : "") + "*".repeat(steps);
  const operand = expr.operand.span.ancestorInside(expr.span) ?? expr.operand.span;
  const span =
    expr.mutable && !expected.isMutable ? expr.span.withLo(expr.span.lo + 1).until(operand) : operand.shrinkToLo();
  return { message: "consider dereferencing", edits: [{ span, text }] };
}

function addDeref(fcx: FnCtxt, { expr: whole, expected, found }: Mismatch): Fix | undefined {
  let steps = derefStepsBetween(fcx, found, expected);
  if (steps === undefined) return undefined;
  let expr = peelBlocks(whole);
  let span = expr.span.shrinkToLo();
  let removed = "";
  for (; steps > 0 && expr.kind === "borrow"; steps--) {
    removed += expr.mutable ? "&mut " : "&";
    expr = expr.operand;
    span = span.withHi(expr.span.lo);
  }
  removed = removed.trim();
  if (steps === 0)
    return removed === ""
      ? undefined
      : { message: `consider removing the \`${removed}\``, edits: [{ span, text: "" }] };
  const parent = fcx.parentExprOf(expr);
  const isBox = boxedTy(found) !== undefined;
  if (!fcx.isCopy(expected) && !(isBox && steps === 1) && !(parent?.kind === "binary" && isComparison(parent.operator)))
    return undefined;
  if (
    isBox &&
    expr.kind === "call" &&
    expr.args.length === 1 &&
    fcx.defNamedBy(expr.callee)?.flags.diagnosticItem === "box_new"
  ) {
    const [{ span: boxed }] = expr.args;
    return {
      message: "consider removing the Box",
      edits: [expr.span.until(boxed), expr.span.withLo(boxed.hi)].map((part) => ({ span: part, text: "" })),
    };
  }
  if (expr.kind === "if" && parent?.kind === "if" && parent.otherwise === expr) return undefined;
  const action = isBox
    ? "unboxing the value"
    : found.kind === "ref"
      ? "dereferencing the borrow"
      : "dereferencing the type";
  const message = removed === "" ? `consider ${action}` : `consider removing the \`${removed}\` and ${action} instead`;
  const tail = expr.kind === "block" ? tailOf(expr.block) : undefined;
  if (tail !== undefined) return { message, edits: [insertBefore(tail, "*")] };
  const [first, ...rest] = prefixWith(fcx, expr, "*".repeat(steps));
  return { message, edits: [{ span, text: first.text }, ...rest] };
}
