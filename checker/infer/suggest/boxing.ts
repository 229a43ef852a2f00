/** Suggests a `Box`. */
import type { Diagnostic } from "../../diagnostics/diagnostic.js";
import type { Def } from "../../resolve/def.js";
import { mayHold } from "../../solve/index.js";
import type { Span } from "../../source/span.js";
import type { Block, Expr } from "../../syntax/ast.js";
import { boxedTy, isLibraryAdt } from "../../types/inspect.js";
import { mkAdt, UNIT } from "../../types/make.js";
import { withSelfTy } from "../../types/predicates.js";
import type { Ty } from "../../types/terms.js";
import { mayCoerce } from "../coerce/coerce.js";
import type { FnCtxt } from "../context.js";
import { insertAfter, insertBefore, isConstContext, type Mismatch, shorthandPrefix } from "./common.js";

export function boxOf({ tcx }: FnCtxt, ty: Ty): Ty {
  return mkAdt(tcx.langItem("owned_box"), [ty, mkAdt(tcx.langItem("global_alloc_ty"), [])]);
}

export function suggestBoxing(
  fcx: FnCtxt,
  diagnostic: Diagnostic,
  node: Expr | Block,
  expected: Ty,
  found: Ty,
): boolean {
  if (isConstContext(fcx) || boxedTy(expected) === undefined || boxedTy(found) !== undefined) return false;
  if (!mayCoerce(fcx, boxOf(fcx, found), expected)) return false;
  const edits =
    found === UNIT
      ? [{ span: node.span, text: "Box::new(())" }]
      : [
          insertBefore(node, `${node.node === "expr" ? shorthandPrefix(fcx, node) : ""}Box::new(`),
          insertAfter(node, ")"),
        ];
  diagnostic.note(
    "for more on the distinction between the stack and the heap, read https://doc.rust-lang.org/book/ch15-01-box.html, https://doc.rust-lang.org/rust-by-example/std/box.html, and https://doc.rust-lang.org/std/boxed/index.html",
  );
  diagnostic.suggestEdits("store this in the heap by calling `Box::new`", edits, "MachineApplicable");
  return true;
}

export function suggestBoxingFuture(fcx: FnCtxt, diagnostic: Diagnostic, { expr, expected, found }: Mismatch): boolean {
  if (isConstContext(fcx) || expected.kind !== "adt") return false;
  if (!isLibraryAdt(expected, "pin")) {
    const call = fcx.parentExprOf(expr);
    const callee = call?.kind === "call" ? fcx.defNamedBy(call.callee) : undefined;
    const isPinNew =
      callee?.name === "new" && callee.parent?.kind === "impl" && isLibraryAdt(fcx.tcx.typeOf(callee.parent), "pin");
    if (call?.kind !== "call" || !isPinNew || !mayCoerce(fcx, boxOf(fcx, found), expected)) return false;
    diagnostic.suggest(
      call.callee.span,
      "use `Box::pin` to pin and box this expression",
      "Box::pin",
      "MachineApplicable",
    );
    return true;
  }
  const fitsPinned = (ty: Ty): boolean => mayCoerce(fcx, mkAdt(expected.def, [ty]), expected);
  const isBox = boxedTy(found) !== undefined;
  if (!fitsPinned(boxOf(fcx, found)) && !(isBox && fitsPinned(found))) return false;
  if (isBox) diagnostic.help("use `Box::pin`");
  else {
    const edits = [insertBefore(expr, `${shorthandPrefix(fcx, expr)}Box::pin(`), insertAfter(expr, ")")];
    diagnostic.suggestEdits("you need to pin and box this expression", edits, "MaybeIncorrect");
  }
  return true;
}

/** Branches of different types cannot be one `impl Trait`, but they can be one `Box<dyn Trait>`. */
export function suggestBoxingBranches(
  fcx: FnCtxt,
  diagnostic: Diagnostic,
  opaque: Def,
  tys: readonly Ty[],
  spans: readonly Span[],
): void {
  const cause = fcx.cause(opaque.span);
  const meetsBounds = (ty: Ty): boolean =>
    fcx.tcx
      .itemBoundsOf(opaque)
      .every(
        ({ predicate }) =>
          (predicate.kind !== "trait" && predicate.kind !== "projects") ||
          mayHold(fcx.infcx, fcx.obligation(cause, withSelfTy(predicate, ty))),
      );
  if (!tys.every(meetsBounds)) return;
  const { span } = opaque;
  const keyword = { span: span.withHi(span.lo + "impl".length), text: "Box<dyn" };
  diagnostic.suggestEdits(
    "you could change the return type to be a boxed trait object",
    [keyword, insertAfter(opaque, ">")],
    "MachineApplicable",
  );
  const edits = spans.flatMap((each) => [insertBefore({ span: each }, "Box::new("), insertAfter({ span: each }, ")")]);
  diagnostic.suggestEdits(
    "if you change the return type to expect trait objects, box the returned expressions",
    edits,
    "MachineApplicable",
  );
}
