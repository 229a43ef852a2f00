/** Wording for the lints on feature gates. */
import { type Diagnostic, warning } from "../../diagnostics/diagnostic.js";
import type { Span } from "../../source/span.js";

export function incompleteFeature(span: Span, name: string, issue: number): Diagnostic {
  const message = `the feature \`${name}\` is incomplete and may not be safe to use and/or cause compiler crashes`;
  const diagnostic = warning(span, message).note(
    `see issue #${issue} <https://github.com/rust-lang/rust/issues/${issue}> for more information`,
  );
  if (name !== "specialization") return diagnostic;
  return diagnostic.help("consider using `min_specialization` instead, which is more stable and complete");
}

export function internalFeature(span: Span, name: string): Diagnostic {
  return warning(span, `the feature \`${name}\` is internal to the compiler or standard library`).note(
    "using it is strongly discouraged",
  );
}

export function stableFeature(span: Span, name: string, since: string): Diagnostic {
  return warning(
    span,
    `the feature \`${name}\` has been stable since ${since} and no longer requires an attribute to enable`,
  );
}
