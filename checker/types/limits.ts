/** How large a type may grow. A few lines that each double a type reach any size. */

import { error } from "../diagnostics/diagnostic.js";
import type { Session } from "../diagnostics/session.js";
import type { Span } from "../source/span.js";
import type { Term } from "./terms.js";

/** The largest types that libraries of combinators or type-level numbers build have some tens of thousands of parts. */
export const MAX_TYPE_SIZE = 1_000_000;

/** Ends the check if a type in `term`, which arose at `span`, is past the limit. */
export function checkTypeSize(sess: Session, term: Term, span: Span): void {
  if (term.size <= MAX_TYPE_SIZE) return;
  sess.fatal(
    error(span, `this needs a type of more than ${MAX_TYPE_SIZE.toLocaleString("en")} parts`)
      .note("each type and lifetime within it is a part, as often as it occurs")
      .help("wrap an inner part in a struct of its own, or box it as a `dyn` type"),
  );
}
