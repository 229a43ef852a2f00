/** The wording for an assignment that was meant as something else. */

import type { Diagnostic } from "../../diagnostics/diagnostic.js";
import { reportMismatch } from "../../explain/mismatch/index.js";
import type { Expr, ExprOf } from "../../syntax/ast.js";
import { peelRefs } from "../../types/inspect.js";
import { BOOL, ERASED, mkRef, UNIT } from "../../types/make.js";
import type { Ty } from "../../types/terms.js";
import { mayCoerce } from "../coerce/coerce.js";
import type { FnCtxt } from "../context.js";
import { isPlace } from "../expr/places.js";
import { derefOnceMutably, insertBefore } from "../suggest/common.js";

function looksLikePattern(expr: Expr): boolean {
  if (expr.kind === "call") return expr.callee.kind === "path" && expr.args.every(looksLikePattern);
  if (expr.kind === "array" || expr.kind === "tuple") return expr.elements.every(looksLikePattern);
  return expr.kind === "literal" || expr.kind === "path" || expr.kind === "struct";
}

/** `if a = b`, where `==` or `if let` was meant. */
export function assignmentAsCondition(fcx: FnCtxt, expr: ExprOf<"assign">, lhs: Ty, rhs: Ty): Diagnostic {
  const { left, right } = expr;
  const values = { expected: BOOL, found: UNIT };
  const diagnostic = reportMismatch(fcx.ecx, fcx.cause(expr.span), values, { kind: "sorts", ...values });
  const comparable = (a: Ty | undefined, b: Ty | undefined): boolean =>
    a !== undefined &&
    b !== undefined &&
    (mayCoerce(fcx, a, b) || mayCoerce(fcx, mkRef(ERASED, peelRefs(a)), mkRef(ERASED, peelRefs(b))));
  const isLogical = (side: Expr): side is ExprOf<"binary"> =>
    side.kind === "binary" && (side.operator === "&&" || side.operator === "||");
  const isDirect = comparable(rhs, lhs);
  // `a == 1 && b = 2` parses as `(a == 1 && b) = 2`.
  const meansEquality =
    isDirect ||
    (isLogical(left)
      ? comparable(rhs, fcx.typeOf(left.right))
      : isLogical(right) && comparable(fcx.typeOf(right.left), lhs));
  const applicability = isDirect ? "MachineApplicable" : "MaybeIncorrect";
  const parent = fcx.parentExprOf(expr);
  if (
    !isPlace(fcx, left) &&
    looksLikePattern(left) &&
    left.kind !== "literal" &&
    (parent?.kind === "if" || parent?.kind === "while")
  ) {
    diagnostic.suggestEdits(
      "you might have meant to use pattern matching",
      [insertBefore(expr, "let ")],
      applicability,
    );
  }
  if (meansEquality) {
    diagnostic.suggest(
      expr.operatorSpan.shrinkToHi(),
      "you might have meant to compare for equality",
      "=",
      applicability,
      "verbose",
    );
  }
  return diagnostic;
}

function fitsBehindPointer(fcx: FnCtxt, pointer: Ty, value: Ty): boolean {
  const target = derefOnceMutably(fcx, fcx.resolveVars(pointer));
  return target !== undefined && fcx.mayImplement(target, fcx.tcx.langItem("sized")) && mayCoerce(fcx, value, target);
}

export function suggestDerefForAssignment(
  fcx: FnCtxt,
  diagnostic: Diagnostic,
  place: Expr,
  placeTy: Ty,
  value: Ty,
): void {
  if (!fitsBehindPointer(fcx, placeTy, value)) return;
  const message = "consider dereferencing here to assign to the mutably borrowed value";
  diagnostic.suggestEdits(message, [insertBefore(place, "*")], "MachineApplicable");
}
