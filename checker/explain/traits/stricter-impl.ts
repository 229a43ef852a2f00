/** E0276: an impl's item asks for more than its trait's does. */
import { type Diagnostic, error } from "../../diagnostics/diagnostic.js";
import type { Def } from "../../resolve/def.js";
import type { Span } from "../../source/span.js";
import type { ExplainCtxt } from "../context.js";

/** `requirement` comes with its backticks. */
export function extraImplObligationError(
  { tcx }: ExplainCtxt,
  span: Span,
  implItem: Def,
  traitItem: Def,
  requirement: string,
): Diagnostic {
  const diagnostic = error(span, "impl has stricter requirements than trait", "E0276");
  if (tcx.isLocal(traitItem) && !traitItem.flags.isSynthetic) {
    diagnostic.label(traitItem.span, `definition of \`${implItem.name}\` from trait`);
  }
  return diagnostic.label(span, `impl has extra requirement ${requirement}`);
}
