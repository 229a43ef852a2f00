/** The wording of errors in `#![feature]`, and of the gates that E0658's usual form does not fit. */
import { type Diagnostic, error } from "../../diagnostics/diagnostic.js";
import type { Span } from "../../source/span.js";
import type { Attribute } from "../ast.js";

export function removedFeature(span: Span, notes: readonly string[]): Diagnostic {
  const diagnostic = error(span, "feature has been removed", "E0557").label(span, "feature has been removed");
  for (const note of notes) diagnostic.note(note);
  return diagnostic;
}

export function unknownFeature(span: Span, name: string): Diagnostic {
  return error(span, `unknown feature \`${name}\``, "E0635");
}

export function featureTwice(span: Span, name: string): Diagnostic {
  return error(span, `the feature \`${name}\` has already been enabled`, "E0636");
}

export function internalAttribute({ name, span }: Attribute): Diagnostic {
  const diagnostic = error(span, "use of an internal attribute", "E0658")
    .help("add `#![feature(rustc_attrs)]` to the crate attributes to enable")
    .note(`the \`#[${name}]\` attribute is an internal implementation detail that will never be stable`);
  if (name === "rustc_on_unimplemented") {
    return diagnostic.note("see `#[diagnostic::on_unimplemented]` for the stable equivalent of this attribute");
  }
  return name.startsWith("rustc_dump_") || name === "rustc_dummy"
    ? diagnostic.note(`the \`#[${name}]\` attribute is used for rustc unit tests`)
    : diagnostic;
}

export function experimentalAttribute(name: string): string {
  return `the \`#[${name}]\` attribute is an experimental feature`;
}

export function negativeBound(span: Span): Diagnostic {
  return error(span, "negative bounds are not supported");
}

export function helpWithGate(diagnostic: Diagnostic, feature: string): Diagnostic {
  if (feature === "closure_lifetime_binder") return diagnostic.help("consider removing `for<...>`");
  return feature === "async_trait_bounds"
    ? diagnostic.help("use the desugared name of the async trait, such as `AsyncFn`")
    : diagnostic;
}

export function boundsOnBinder(spans: readonly Span[]): Diagnostic {
  return error(spans, "bounds cannot be used in this context");
}

export function helpWithPlainComment(diagnostic: Diagnostic, isInner: boolean): Diagnostic {
  return diagnostic.help(
    isInner
      ? "`//!` is used for inner documentation comments; for a plain comment, use `//` by removing the `!` or inserting a space in between them: `// !`"
      : "`///` is used for outer documentation comments; for a plain comment, use `//`",
  );
}
