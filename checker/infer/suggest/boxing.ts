/** Suggests a `Box`. */
import type { Diagnostic } from "../../diagnostics/diagnostic.js";
import type { Def } from "../../resolve/def.js";
import { mayHold } from "../../solve/index.js";
import type { Span } from "../../source/span.js";
import type { Block, Expr } from "../../syntax/ast.js";
import { lastSegment } from "../../syntax/paths.js";
import { tyAt } from "../../types/generics.js";
import { boxedTy, isLibraryAdt } from "../../types/inspect.js";
import { mkAdt, UNIT } from "../../types/make.js";
import { withSelfTy } from "../../types/predicates.js";
import type { Ty } from "../../types/terms.js";
import { mayCoerce } from "../coerce/coerce.js";
import type { FnCtxt } from "../context.js";
import { insertAfter, insertBefore, isConstContext, type Mismatch, shorthandPrefix } from "./common.js";

function boxOf({ tcx }: FnCtxt, ty: Ty): Ty {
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
  if (isConstContext(fcx) || expected.kind !== "adt" || !isLibraryAdt(expected, "pin")) return false;
  const pinned = (ty: Ty): Ty => mkAdt(expected.def, [ty]);
  if (boxedTy(tyAt(expected.args, 0)) === undefined) return false;
  if (mayCoerce(fcx, pinned(boxOf(fcx, found)), expected)) {
    if (boxedTy(found) !== undefined) diagnostic.help("use `Box::pin`");
    else {
      const edits = [insertBefore(expr, `${shorthandPrefix(fcx, expr)}Box::pin(`), insertAfter(expr, ")")];
      diagnostic.suggestEdits("you need to pin and box this expression", edits, "MaybeIncorrect");
    }
    return true;
  }
  const isBoxNew = expr.kind === "call" && fcx.defNamedBy(expr.callee)?.flags.diagnosticItem === "box_new";
  if (!mayCoerce(fcx, pinned(found), expected) || !isBoxNew || expr.callee.kind !== "path") return false;
  diagnostic.suggest(
    lastSegment(expr.callee.path).ident.span,
    "use `Box::pin` to pin and box this expression",
    "pin",
    "MachineApplicable",
  );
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
