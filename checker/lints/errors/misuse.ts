/** Wording for uses of raw pointers and of `std::mem` that are sure to go wrong. */
import { type Diagnostic, warning } from "../../diagnostics/diagnostic.js";
import type { Span } from "../../source/span.js";
import { printTerm } from "../../types/print.js";
import type { Tcx } from "../../types/tcx.js";
import type { Ty } from "../../types/terms.js";

export function neverNull(tcx: Tcx, check: Span, source: Span, ty: Ty): Diagnostic {
  const what = ty.kind === "ref" ? "references" : "function pointers";
  const diagnostic = warning(check, `${what} are not nullable, so checking them for null will always return false`);
  diagnostic.label(source, `expression has type \`${printTerm(tcx, ty)}\``);
  if (ty.kind === "ref") return diagnostic;
  return diagnostic.help(
    "wrap the function pointer inside an `Option` and use `Option::is_none` to check for null pointer value",
  );
}

export function nullDeref(span: Span): Diagnostic {
  return warning(span, "dereferencing a null pointer").label(span, "this code causes undefined behavior when executed");
}

export function sharedCastToMutable(span: Span, isBorrow: boolean): Diagnostic {
  const message = isBorrow
    ? "casting `&T` to `&mut T` is undefined behavior, even if the reference is unused, consider instead using an `UnsafeCell`"
    : "assigning to `&T` is undefined behavior, consider using an `UnsafeCell`";
  return warning(span, message).note(
    "for more information, visit <https://doc.rust-lang.org/book/ch15-05-interior-mutability.html>",
  );
}

export function transmutesToMutable(span: Span): Diagnostic {
  return warning(
    span,
    "transmuting &T to &mut T is undefined behavior, even if the reference is unused, consider instead using an UnsafeCell",
  );
}

export function dropsManuallyDrop(tcx: Tcx, call: Span, arg: Span, ty: Ty): Diagnostic {
  const edits = [
    { span: arg.shrinkToLo(), text: "std::mem::ManuallyDrop::into_inner(" },
    { span: arg.shrinkToHi(), text: ")" },
  ];
  return warning(
    call,
    "calls to `std::mem::drop` with `std::mem::ManuallyDrop` instead of the inner value does nothing",
  )
    .label(arg, `argument has type \`${printTerm(tcx, ty)}\``)
    .suggestEdits("use `std::mem::ManuallyDrop::into_inner` to get the inner value", edits, "MachineApplicable");
}

export function discriminantOfNonEnum(tcx: Tcx, call: Span, arg: Span, ty: Ty): Diagnostic {
  return warning(call, "the return value of `mem::discriminant` is unspecified when called with a non-enum type").note(
    `the argument to \`discriminant\` should be a reference to an enum, but it was passed a reference to a \`${printTerm(tcx, ty)}\`, which is not an enum`,
    arg,
  );
}

export function needlessAllocation(span: Span, isMutable: boolean): Diagnostic {
  return warning(span, `unnecessary allocation, use \`${isMutable ? "&mut" : "&"}\` instead`);
}
