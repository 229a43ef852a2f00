/** Wording for code that has a plainer or a newer spelling, and for `unsafe`. */

import { type Diagnostic, warning } from "../../diagnostics/diagnostic.js";
import { agree, plural } from "../../diagnostics/wording.js";
import type { Span } from "../../source/span.js";
import type { Attribute, Ident, PatOf } from "../../syntax/ast.js";

export function whileTrue(head: Span, label: Ident | undefined): Diagnostic {
  const text = `${label === undefined ? "" : `${label.name}: `}loop`;
  return warning(head, "denote infinite loops with `loop { ... }`").suggest(
    head,
    "use `loop`",
    text,
    "MachineApplicable",
    "short",
  );
}

export function anonymousParam(span: Span): Diagnostic {
  return warning(span, "anonymous parameters are deprecated and will be removed in the next edition").suggest(
    span,
    "try naming the parameter or explicitly ignoring it",
    `_: ${span.snippet}`,
    "MachineApplicable",
  );
}

export function ellipsisRange(span: Span): Diagnostic {
  const diagnostic = warning(span, "`...` range patterns are deprecated");
  return diagnostic.suggest(span, "use `..=` for an inclusive range", "..=", "MachineApplicable", "short");
}

export function redundantSemicolons(spans: readonly Span[]): Diagnostic {
  const span = spans[0].to(spans[spans.length - 1]);
  const help = `remove ${agree(spans.length, "this semicolon", "these semicolons")}`;
  return warning(span, `unnecessary trailing semicolon${plural(spans.length)}`).suggest(
    span,
    help,
    "",
    "MaybeIncorrect",
  );
}

export function doubleNegation(span: Span, inner: Span): Diagnostic {
  const edits = [
    { span: inner.shrinkToLo(), text: "(" },
    { span: inner.shrinkToHi(), text: ")" },
  ];
  return warning(span, "use of a double negation")
    .note("the prefix `--` could be misinterpreted as a decrement operator which exists in other languages")
    .note("use `-= 1` if you meant to decrement the value")
    .suggestEdits("add parentheses for clarity", edits, "MaybeIncorrect");
}

const UNSAFE_USES = {
  block: "usage of an `unsafe` block",
  foreignMod: "usage of an `unsafe extern` block",
  trait: "declaration of an `unsafe` trait",
  impl: "implementation of an `unsafe` trait",
  fn: "declaration of an `unsafe` function",
  methodDeclaration: "declaration of an `unsafe` method",
  method: "implementation of an `unsafe` method",
};
export type UnsafeUse = keyof typeof UNSAFE_USES;

export function unsafeCode(span: Span, use: UnsafeUse): Diagnostic {
  return warning(span, UNSAFE_USES[use]);
}

export function redundantFieldName(span: Span, { ident, byRef, mutable }: PatOf<"ident">): Diagnostic {
  const text = `${byRef ? "ref " : ""}${mutable ? "mut " : ""}${ident.name}`;
  const diagnostic = warning(span, `the \`${ident.name}:\` in this pattern is redundant`);
  return diagnostic.suggest(span, "use shorthand field pattern", text, "MachineApplicable");
}

export function needlessDelimiters(noun: "parentheses" | "braces", place: string, outer: Span, held: Span): Diagnostic {
  const message = `unnecessary ${noun} around ${place}`;
  const inner = held.ancestorInside(outer);
  if (inner === undefined) return warning(outer, message);
  const [open, close] = [outer.withHi(inner.lo), outer.withLo(inner.hi)];
  const { text } = outer.file;
  const isBeforeBlock = /condition|`for`|`match` scrutinee/.test(place);
  const edits = [
    { span: open, text: /\w/.test(text[outer.lo - 1] ?? "") ? " " : "" },
    // rustc looks for a word after the delimiter at the start of the file instead.
    { span: close, text: (isBeforeBlock && /\S/.test(text[outer.hi] ?? "")) || /^[\p{L}\d]/u.test(text) ? " " : "" },
  ];
  return warning([open, close], message).suggestEdits(`remove these ${noun}`, edits, "MachineApplicable");
}

export function unusedDocComment(docs: readonly Attribute[], subject: Span, what: string): Diagnostic {
  const last = docs[docs.length - 1];
  return warning(docs[0].span.to(last.span), "unused doc comment")
    .label(subject, `rustdoc does not generate documentation for ${what}`)
    .help(last.span.snippet?.startsWith("/*") ? "use `/* */` for a plain comment" : "use `//` for a plain comment");
}

export function visibilityOfNothing(span: Span): Diagnostic {
  return warning(span, "visibility qualifiers have no effect on `const _` declarations")
    .note("`const _` does not declare a name, so there is nothing for the qualifier to apply to")
    .suggest(span, "remove the qualifier", "", "MachineApplicable", "short");
}

export function bracesAroundImport(item: Span, name: string): Diagnostic {
  return warning(item, `braces around ${name} is unnecessary`);
}
