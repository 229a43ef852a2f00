/** Why a place needs a size, and how to give it one. */

import type { Diagnostic } from "../../../diagnostics/diagnostic.js";
import type { CauseCodeOf } from "../../../solve/index.js";
import type { Expr, Node, TyNode } from "../../../syntax/ast.js";
import type { Predicate } from "../../../types/terms.js";
import type { ExplainCtxt } from "../../context.js";
import { isTraitObject } from "../../generics-syntax.js";
import { closureExprOf, wrap } from "../../syntax.js";

const PLAIN_NOTES = {
  sliceOrArrayElem: "slice and array elements must have `Sized` type",
  tupleElem: "only the last element of a tuple may have a dynamically sized type",
  assignmentLhsSized: "the left-hand-side of an assignment must have a statically known size",
  tupleInitializerSized: "tuples must have a statically known size to be initialized",
  structInitializerSized: "structs must have a statically known size to be initialized",
  sizedReturnType: "the return type of a function must have a statically known size",
  sizedCallReturn: "the return type of a function must have a statically known size",
  sizedConstOrStatic: "statics and constants must have a statically known size",
};

type SizedPlace = CauseCodeOf<
  keyof typeof PLAIN_NOTES | "variableType" | "sizedArgumentType" | "sizedClosureCapture" | "fieldSized" | "rustCall"
>;

export function noteSizedPlace(ecx: ExplainCtxt, diagnostic: Diagnostic, predicate: Predicate, code: SizedPlace): void {
  if (code.kind === "variableType") noteVariable(ecx, diagnostic, predicate, code.pattern);
  else if (code.kind === "sizedArgumentType") noteParameter(ecx, diagnostic, code.node);
  else if (code.kind === "fieldSized") noteField(diagnostic, code);
  else if (code.kind === "sizedClosureCapture") {
    diagnostic.note("all values captured by value by a closure must have a statically known size");
    const closure = closureExprOf(code.closure);
    const keyword = closure?.isMove ? (closure.headSpan.snippet?.indexOf("move") ?? -1) : -1;
    if (closure === undefined || keyword === -1) return;
    const lo = closure.headSpan.lo + keyword;
    diagnostic.label(
      closure.headSpan.withLo(lo).withHi(lo + "move".length),
      "this closure captures all values by move",
    );
  } else if (code.kind !== "rustCall") diagnostic.note(PLAIN_NOTES[code.kind]);
  else if (predicate.kind === "trait" && predicate.def.flags.langItem === "sized") {
    diagnostic.note('argument required to be sized due to `extern "rust-call"` ABI');
  }
}

export function suggestNotDereferencing(diagnostic: Diagnostic, predicate: Predicate, expr: Expr): void {
  if (predicate.kind !== "trait" || predicate.def.flags.langItem !== "sized") return;
  if (expr.kind !== "unary" || expr.operator !== "*") return;
  diagnostic.suggestEdits(
    "references are always `Sized`, even if they point to unsized data; consider not dereferencing the expression",
    [{ span: expr.span.until(expr.operand.span), text: "" }],
    "MaybeIncorrect",
  );
}

const BORROW_ARGUMENT = "function arguments must have a statically known size, borrowed types always have a known size";

function noteVariable(ecx: ExplainCtxt, diagnostic: Diagnostic, predicate: Predicate, pattern: Node): void {
  const parent = ecx.parentOf(pattern);
  // The parameters of an `async fn` are moved into variables of its future.
  if (parent?.node === "param" && !isOfAsyncFn(ecx, parent)) {
    diagnostic.suggestEdits(BORROW_ARGUMENT, wrap(parent.ty.span, "&", ""), "MachineApplicable");
    if (!ecx.sess.hasFeature("unsized_fn_params"))
      diagnostic.help("unsized fn params are gated as an unstable feature");
    return;
  }
  diagnostic.note("all local variables must have a statically known size");
  if (parent?.node !== "stmt" || parent.kind !== "let") return;
  const borrowed = parent.ty ?? (parent.init?.kind === "index" ? parent.init : undefined);
  if (borrowed !== undefined)
    diagnostic.suggestEdits("consider borrowing here", wrap(borrowed.span, "&", ""), "MachineApplicable");
  else if (parent.init !== undefined) suggestNotDereferencing(diagnostic, predicate, parent.init);
}

function isOfAsyncFn(ecx: ExplainCtxt, param: Node): boolean {
  const fn = ecx.parentOf(param);
  return fn?.node === "item" && fn.kind === "fn" && fn.sig.header.asyncSpan !== undefined;
}

function noteParameter(ecx: ExplainCtxt, diagnostic: Diagnostic, node: Node | undefined): void {
  const ty = node?.node === "param" ? node.ty : node;
  if (ty?.node === "ty") suggestSizedParameter(ecx, diagnostic, ty);
  else diagnostic.note("all function arguments must have a statically known size");
  if (!ecx.sess.hasFeature("unsized_fn_params")) diagnostic.help("unsized fn params are gated as an unstable feature");
}

function suggestSizedParameter({ tcx }: ExplainCtxt, diagnostic: Diagnostic, ty: TyNode): void {
  if (isTraitObject(tcx, ty)) {
    const param = tcx.resolutions.parentOf(ty);
    const fn = param && tcx.resolutions.parentOf(param);
    const isOfFreeFn = fn?.node === "item" && tcx.resolutions.defOf(fn).kind === "fn";
    const keyword = ty.kind === "traitObject" ? ty.span.until(ty.bounds[0].span) : ty.span.shrinkToLo();
    if (isOfFreeFn)
      diagnostic.suggest(
        keyword,
        "you can use `impl Trait` as the argument type",
        "impl ",
        "MaybeIncorrect",
        "verbose",
      );
    const dyn = keyword.isEmpty ? "dyn " : "";
    const edits =
      ty.kind === "traitObject" && ty.bounds.length > 1 ? wrap(ty.span, `&(${dyn}`, ")") : wrap(ty.span, `&${dyn}`, "");
    diagnostic.suggestEdits(BORROW_ARGUMENT, edits, "MachineApplicable");
    return;
  }
  const message = ty.kind === "slice" ? BORROW_ARGUMENT.replace("borrowed types", "borrowed slices") : BORROW_ARGUMENT;
  diagnostic.suggestEdits(message, wrap(ty.span, "&", ""), "MachineApplicable");
}

function noteField(diagnostic: Diagnostic, { adtKind, span, isLast }: CauseCodeOf<"fieldSized">): void {
  const struct = isLast
    ? "the last field of a packed struct may only have a dynamically sized type if it does not need drop to be run"
    : "only the last field of a struct may have a dynamically sized type";
  const other = `no field of ${adtKind === "union" ? "a union" : "an enum variant"} may have a dynamically sized type`;
  diagnostic
    .note(adtKind === "struct" ? struct : other)
    .help("change the field's type to have a statically known size")
    .suggestEdits("borrowed types always have a statically known size", wrap(span, "&", ""), "MachineApplicable")
    .suggestEdits(
      "the `Box` type always has a statically known size and allocates its contents in the heap",
      wrap(span, "Box<", ">"),
      "MachineApplicable",
    );
}
