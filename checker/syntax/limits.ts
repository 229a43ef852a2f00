/** How deep a program may nest. Every phase recurses over the tree, and must fit in Node's default stack. */
import { type Diagnostic, error } from "../diagnostics/diagnostic.js";
import type { Span } from "../source/span.js";

/** Of delimiters, and of the parser's own recursion. Code that people write stays under a tenth of it. */
export const MAX_NESTING = 256;

/** Of the tree after expansion, where each link of a chain such as `a + b + c` or `a.b().c()` is a level too. */
export const MAX_TREE_DEPTH = 512;

export function nestedTooDeeply(span: Span, limit: number): Diagnostic {
  return error(span, `this code is nested more than ${limit} levels deep`)
    .note("each delimiter, operator, method call and `else if` that encloses it is a level")
    .help("move the inner part into a variable, function or type alias of its own");
}
