/** Wording for uses of a value that cannot have the effect that was meant. */

import { type Diagnostic, warning } from "../../diagnostics/diagnostic.js";
import type { Def } from "../../resolve/def.js";
import type { Span } from "../../source/span.js";
import type { ExprOf } from "../../syntax/ast.js";

export function uselessComparison(span: Span): Diagnostic {
  return warning(span, "comparison is useless due to type limits");
}

export function droppedLock(statement: Span, pat: Span, value: Span): Diagnostic {
  const edits = [
    { span: statement.until(value), text: "drop(" },
    { span: value.shrinkToHi(), text: ")" },
  ];
  return warning(pat, "non-binding let on a synchronization lock")
    .label(pat, "this lock is not assigned to a binding and is immediately dropped")
    .suggest(
      pat,
      "consider binding to an unused variable to avoid immediately dropping the value",
      "_unused",
      "MachineApplicable",
      "verbose",
    )
    .suggestEdits("consider immediately dropping the value", edits, "MachineApplicable");
}

export function functionAsInteger({ span, operand }: ExprOf<"cast">): Diagnostic {
  return warning(span.withLo(operand.span.hi + 1), "direct cast of function item into an integer").suggest(
    operand.span.shrinkToHi(),
    "first cast to a pointer `as *const ()`",
    " as *const ()",
    "MachineApplicable",
    "verbose",
  );
}

export function modifiesConstant(span: Span, constant: Def): Diagnostic {
  return warning(span, "attempting to modify a `const` item")
    .note("each usage of a `const` item creates a new temporary; the original `const` item will not be modified")
    .note("`const` item defined here", constant.span);
}

export function borrowsConstantMutably(span: Span, constant: Def, method: Def | undefined): Diagnostic {
  const diagnostic = warning(span, "taking a mutable reference to a `const` item")
    .note("each usage of a `const` item creates a new temporary")
    .note("the mutable reference will refer to this temporary, not the original `const` item");
  if (method !== undefined) diagnostic.note("mutable reference created due to call to this method", method.span);
  return diagnostic.note("`const` item defined here", constant.span);
}
