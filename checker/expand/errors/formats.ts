/** The wording of errors in `format_args!`. */
import { type Diagnostic, error } from "../../diagnostics/diagnostic.js";
import { counted, list, plural } from "../../diagnostics/wording.js";
import type { Span } from "../../source/span.js";
import type { FormatArgument, Ident } from "../../syntax/ast.js";
import type { ArgumentRef, FormatFault, Placeholder, Range } from "../builtin/format-string.js";

/** Absent when the format string came out of a macro, and its parts have no place in the source. */
type Locate = ((range: Range) => Span) | undefined;

export interface InvalidReference {
  readonly reference: ArgumentRef;
  readonly isCount: boolean;
  readonly span: Span | undefined;
}

export function missingFormatString(span: Span): Diagnostic {
  return error(span, "requires at least a format string argument");
}

export function duplicateArgument({ name, span }: Ident, previous: Span): Diagnostic {
  return error(span, `duplicate argument named \`${name}\``)
    .label(previous, "previously here")
    .label(span, "duplicate argument");
}

export function positionalAfterNamed(span: Span, args: readonly FormatArgument[]): Diagnostic {
  const diagnostic = error(span, "positional arguments cannot follow named arguments");
  diagnostic.label(span, "positional arguments must be before named arguments");
  for (const { name, expr } of args) if (name) diagnostic.label(name.span.to(expr.span), "named argument");
  return diagnostic;
}

export function formatNotLiteral(span: Span, written: Span, count: number): Diagnostic {
  return error(span, "format argument must be a string literal").suggest(
    written.shrinkToLo(),
    "you might be missing a string literal to format with",
    `"${Array(count + 1)
      .fill("{}")
      .join(" ")}", `,
    "MaybeIncorrect",
    "verbose",
  );
}

export function invalidFormatString(fault: FormatFault, locate: Locate, template: Span): Diagnostic {
  const span = locate?.(fault) ?? template;
  const begin = (description: string, label: string) =>
    error(span, `invalid format string: ${description}`).label(span, `${label} in format string`);
  switch (fault.kind) {
    case "unmatchedClose":
      return begin("unmatched `}` found", "unmatched `}`").note(
        "if you intended to print `}`, you can escape it using `}}`",
      );
    case "underscore":
      return begin("invalid argument name `_`", "invalid argument name").note(
        "argument name cannot be a single underscore",
      );
    case "fieldAccess": {
      const isIndex = /\.\d/.test(span.snippet ?? "");
      return begin(`${isIndex ? "tuple index" : "field"} access isn't supported`, "not supported");
    }
    case "unclosed": {
      const found = fault.found?.replace("\n", "\\n");
      const description =
        found === undefined ? "expected `}` but string was terminated" : `expected \`}\`, found \`${found}\``;
      const diagnostic = begin(description, "expected `}`");
      if (locate) diagnostic.label(locate({ from: fault.open, to: fault.open + 1 }), "because of this opening brace");
      return diagnostic.note("if you intended to print `{`, you can escape it using `{{`");
    }
  }
}

export function cannotCapture({ name, span }: Ident): Diagnostic {
  return error(span, `there is no argument named \`${name}\``)
    .note(`did you intend to capture a variable \`${name}\` from the surrounding scope?`)
    .note(
      "to avoid ambiguity, `format_args!` cannot capture variables when the format string is expanded from a macro",
    );
}

const TRAIT_LETTERS = Object.entries({
  Display: "",
  Debug: "?",
  LowerExp: "e",
  UpperExp: "E",
  Octal: "o",
  Pointer: "p",
  Binary: "b",
  LowerHex: "x",
  UpperHex: "X",
});

export function unknownFormatTrait(type: string, span: Span | undefined, template: Span): Diagnostic {
  const choices = TRAIT_LETTERS.map(([trait, letter]) => `- \`${letter}\`, which uses the \`${trait}\` trait`);
  const diagnostic = error(span ?? template, `unknown format trait \`${type}\``);
  diagnostic.note(`the only appropriate formatting traits are:\n${choices.join("\n")}`);
  for (const [trait, letter] of span ? TRAIT_LETTERS : []) {
    diagnostic.suggest(span ?? template, `use the \`${trait}\` trait`, letter, "MaybeIncorrect", "toolOnly");
  }
  return diagnostic;
}

export function invalidReferences(
  invalid: readonly InvalidReference[],
  placeholders: readonly Placeholder[],
  locate: Locate,
  template: Span,
  args: readonly FormatArgument[],
): Diagnostic {
  const given =
    args.length === 0
      ? "no arguments were given"
      : `there ${args.length === 1 ? "is" : "are"} ${counted(args.length, "argument")}`;
  const references = placeholders.flatMap(({ argument, counts }) => [...counts, argument]);
  const stars = placeholders.flatMap(({ counts }) => counts.filter(({ kind }) => kind === "next"));
  let diagnostic: Diagnostic;
  if (references.some(({ kind }) => kind === "index")) {
    const indices = [
      ...new Set(invalid.flatMap(({ reference }) => (reference.kind === "name" ? [] : [reference.index]))),
    ].sort((a, b) => a - b);
    const spans = invalid.flatMap(({ span }) => span ?? []);
    const message = `invalid reference to positional argument${plural(indices.length)} ${list(indices.map(String))} (${given})`;
    diagnostic = error(locate ? spans : template, message).note("positional arguments are zero-based");
  } else {
    const implicit = references.filter(({ kind }) => kind === "next");
    const message = `${counted(implicit.length, "positional argument")} in format string, but ${given}`;
    diagnostic = error(locate ? implicit.map(locate) : template, message);
    for (const { expr } of args) diagnostic.label(expr.span, "");
    for (const star of locate ? stars : []) {
      const position = star.kind === "next" ? star.index : 0;
      const label = `this precision flag adds an extra required argument at position ${position}, which is why there ${implicit.length === 1 ? "is" : "are"} ${counted(implicit.length, "argument")} expected`;
      diagnostic.label(locate?.(star) ?? template, label);
    }
    if (stars.length > 0) diagnostic.note("positional arguments are zero-based");
  }
  if (
    !locate ||
    !placeholders.some(({ counts }) =>
      counts.some((count) => count.kind === "next" || invalid.some(({ reference }) => reference === count)),
    )
  ) {
    return diagnostic;
  }
  for (const { reference, isCount, span } of invalid) {
    if (!isCount || !span || reference.kind !== "index") continue;
    const flag = span.snippet?.startsWith(".") ? "precision" : "width";
    diagnostic.label(
      span,
      `this ${flag} flag expects an \`usize\` argument at position ${reference.index}, but ${given}`,
    );
  }
  return diagnostic.note("for information about formatting flags, visit https://doc.rust-lang.org/std/fmt/index.html");
}

interface FormatString {
  readonly text: string;
  readonly locate: Locate;
  readonly placeholders: readonly Placeholder[];
}

const PRINTF_FORMS: Readonly<Record<string, string>> = {
  d: "{}",
  i: "{}",
  u: "{}",
  s: "{}",
  c: "{}",
  f: "{}",
  x: "{:x}",
  p: "{:p}",
};

export function unusedArguments(
  unused: readonly FormatArgument[],
  template: Span,
  { text, locate }: FormatString,
): Diagnostic {
  const describe = ({ kind }: FormatArgument) => `${kind === "named" ? "named " : ""}argument never used`;
  const spans = unused.map(({ expr }) => expr.span);
  const diagnostic = error(spans, unused.length === 1 ? describe(unused[0]) : "multiple unused formatting arguments");
  if (unused.length > 1) diagnostic.label(template, "multiple missing formatting specifiers");
  for (const argument of unused) diagnostic.label(argument.expr.span, describe(argument));
  const printf = [...text.matchAll(/%[diuscfxp]/g)];
  if (printf.length > 0 && locate) {
    const edits = printf.map(({ 0: form, index }) => ({
      span: locate({ from: index, to: index + 2 }),
      text: PRINTF_FORMS[form[1]],
    }));
    return diagnostic
      .note("printf formatting is not supported; see the documentation for `std::fmt`")
      .suggestEdits("format specifiers use curly braces", edits, "MachineApplicable", "inline");
  }
  if (unused.length > 1) return diagnostic.note(`consider adding ${unused.length} format specifiers`);
  diagnostic.label(template, "formatting specifier missing");
  if (!locate || unused[0].kind === "named") return diagnostic;
  const end = locate({ from: text.length, to: text.length });
  return diagnostic.suggest(
    end,
    "format specifiers use curly braces, consider adding a format specifier",
    "{}",
    "MaybeIncorrect",
    "verbose",
  );
}
