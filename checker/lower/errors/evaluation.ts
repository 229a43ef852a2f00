/** Constants and discriminants that have no value. */
import { Diagnostic, error, MultiSpan } from "../../diagnostics/diagnostic.js";
import type { Def } from "../../resolve/def.js";
import type { Span } from "../../source/span.js";
import { printDefPath, printDefPathWithArgs } from "../../types/print.js";
import type { Tcx } from "../../types/tcx.js";
import type { Applied } from "../../types/terms.js";
import type { Failure } from "../evaluate/values.js";

/** E0080. */
export function evaluationFailed(
  tcx: Tcx,
  { def, args }: Applied,
  failure: Extract<Failure, { kind: "invalid" }>,
): Diagnostic {
  const { message, span, calls } = failure;
  const first = calls.at(0)?.span ?? span;
  const where = calls.length === 0 ? "here" : "inside this call";
  const diagnostic = error(first, message, "E0080");
  diagnostic.label(first, `evaluation of \`${printDefPathWithArgs(tcx, def, args)}\` failed ${where}`);
  for (const [index, { callee }] of calls.entries()) {
    const place = calls.at(index + 1)?.span ?? new MultiSpan(span).label(span, "the failure occurred here");
    diagnostic.note(`inside \`${printDefPath(tcx, callee)}\``, place);
  }
  return diagnostic;
}

export function erroneousConstant(span: Span): Diagnostic {
  return new Diagnostic("note", undefined, "erroneous constant encountered", span);
}

/** E0370. */
export function discriminantOverflow({ span, name }: Def, previous: bigint, wrapped: bigint): Diagnostic {
  return error(span, "enum discriminant overflowed", "E0370")
    .label(span, `overflowed on value after ${previous}`)
    .note(`explicitly set \`${name} = ${wrapped}\` if that is desired outcome`);
}
