/** How large a program may be, and how deep it may nest. Every phase recurses over the tree, and driver/deep-stack.ts makes room for this much. */
import { type Diagnostic, error } from "../diagnostics/diagnostic.js";
import type { Span } from "../source/span.js";

/** Of delimiters, and of the parser's own recursion. People stay under 50; a recursive macro can reach some hundreds. */
export const MAX_NESTING = 1000;

/** Of the tree after expansion, where each link of a chain such as `a + b + c` or `a.b().c()` is a level too. */
export const MAX_TREE_DEPTH = 10_000;

export function nestedTooDeeply(span: Span, limit: number): Diagnostic {
  return error(span, `this code is nested more than ${limit.toLocaleString("en")} levels deep`)
    .note(
      limit === MAX_NESTING
        ? "each delimiter, generic argument list and prefix operator that encloses it is a level"
        : "each operator, method call and `else if` of a chain is a level",
    )
    .help("move the inner part into a variable, function or type alias of its own");
}

/** In one file: some 200,000 lines of ordinary code, whose tree and types fit in 1 GB. */
export const MAX_FILE_TOKENS = 1_500_000;

export function tooManyTokens(span: Span): Diagnostic {
  return error(span, `this file has more than ${MAX_FILE_TOKENS.toLocaleString("en")} tokens`).help(
    "split it into modules, or move its data into a file for `include_bytes!`",
  );
}

/** A file with more faults than this in its characters or delimiters is not Rust, and a list of them helps no one. */
export const MAX_LEXICAL_ERRORS = 100;

export function tooManyLexicalErrors(span: Span): Diagnostic {
  return error(span, `giving up on this file after ${MAX_LEXICAL_ERRORS} errors in its characters and delimiters`).note(
    "it does not look like Rust source",
  );
}
