/** The wording of the proposals' errors that syntax alone decides. */
import { type Diagnostic, error } from "../../diagnostics/diagnostic.js";
import type { Span } from "../../source/span.js";

/** A keyword and the space after it. */
function withSpace(span: Span): Span {
  return span.file.text[span.hi] === " " ? span.withHi(span.hi + 1) : span;
}

export function finalWithRestriction(final: Span, restriction: Span): Diagnostic {
  return error(restriction, "`final` cannot be combined with an `impl` restriction")
    .label(restriction, "this says who may override the method")
    .label(final, "this says that no one may")
    .suggest(withSpace(restriction), "remove the restriction", "", "MaybeIncorrect", "verbose");
}
