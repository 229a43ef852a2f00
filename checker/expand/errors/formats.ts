/** The wording of errors in `format_args!`. */

import { type Diagnostic, type Edit, error, warning } from "../../diagnostics/diagnostic.js";
import { counted, list, plural } from "../../diagnostics/wording.js";
import type { Span } from "../../source/span.js";
import type { Expr, FormatArgument, Ident } from "../../syntax/ast.js";
import { wrapped } from "../../syntax/errors/tokens.js";
import { escapeDebug } from "../../syntax/literal.js";
import type { ForeignFormat } from "../builtin/foreign-formats.js";
import type { ArgumentRef, FormatFault, Placeholder, Range } from "../builtin/format-string.js";
import { stringWanted } from "./builtins.js";

/** Absent when the format string came out of a macro, and its parts have no place in the source. */
type Locate = ((range: Range) => Span) | undefined;

interface FormatString {
  readonly text: string;
  readonly locate: Locate;
  readonly span: Span;
}

export interface InvalidReference {
  readonly reference: ArgumentRef;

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

/** `template` is what `written` expands to. */
export function formatNotLiteral(template: Expr, written: Expr, count: number): Diagnostic {
  const diagnostic = stringWanted(template, "format argument must be a string literal");
  if (diagnostic.suggestions.length > 0) return diagnostic;
  const stmts = written.kind === "block" ? written.block.stmts : undefined;
  if (stmts?.length === 1 && stmts[0].kind === "expr" && stmts[0].expr.kind === "path") {
    const message = "quote your inlined format argument to use as string literal";
    return diagnostic.suggestEdits(message, wrapped(written.span, '"', '"'), "MaybeIncorrect");
  }
  const isUnit = stmts?.length === 0 || (written.kind === "tuple" && written.elements.length === 0);
  const text = `"${isUnit ? "{:?}" : "{}"}${" {}".repeat(count)}", `;
  const message = "you might be missing a string literal to format with";
  return diagnostic.suggest(written.span.shrinkToLo(), message, text, "MaybeIncorrect", "verbose");
}

const PYTHON_HABITS: Readonly<Record<string, string>> = {
  "=": "python's f-string debug `=` is not supported in rust, use `dbg(x)` instead",
  ",": "python's numeric grouping `,` is not supported in rust format strings",
};

export function invalidFormatString(
  fault: FormatFault,
  format: FormatString,
  args: readonly FormatArgument[],
): Diagnostic {
  const { text, locate } = format;
  const { from, to } = fault;
  const written = text.slice(from, to);
  const span = locate?.(fault.kind === "tooLarge" ? { from, to: to + 1 } : fault) ?? format.span;
  const begin = (description: string, label: string) =>
    error(span, `invalid format string: ${description}`).label(span, `${label} in format string`);
  const suggest = (diagnostic: Diagnostic, range: Range, message: string, fix: string, style?: "verbose") =>
    locate ? diagnostic.suggest(locate(range), message, fix, "MachineApplicable", style) : diagnostic;
  switch (fault.kind) {
    case "unmatchedClose":
      return begin("unmatched `}` found", "unmatched `}`").note(
        "if you intended to print `}`, you can escape it using `}}`",
      );
    case "underscore":
      return begin("invalid argument name `_`", "invalid argument name").note(
        "argument name cannot be a single underscore",
      );
    case "tooLarge":
      return begin(
        `integer \`${written}\` does not fit into the type \`u16\` whose range is \`0..=65535\``,
        "integer out of range for `u16`",
      );
    case "rawName": {
      const diagnostic = begin("raw identifiers are not supported", "raw identifier used here");
      diagnostic.note("identifiers in format strings can be keywords and don't need to be prefixed with `r#`");
      return suggest(diagnostic, { from, to: from + 2 }, "remove the `r#`", "");
    }
    case "fieldAccess": {
      const diagnostic = begin(
        `${/\.\d/.test(written) ? "tuple index" : "field"} access isn't supported`,
        "not supported",
      );
      diagnostic.note("consider moving this expression to a local variable and then using the local here instead");
      if (!locate) return diagnostic;
      const edits = [
        { span, text: String(args.length) },
        { span: (args.at(-1)?.expr ?? format).span.shrinkToHi(), text: `, ${written}` },
      ];
      return diagnostic.suggestEdits(
        "consider using a positional formatting argument instead",
        edits,
        "MachineApplicable",
      );
    }
    case "debugBeforeColon":
      return begin("expected format parameter to occur after `:`", "expected `?` to occur after `:`").note(
        "`?` comes after `:`, try `:?` instead",
      );
    case "debugWithoutColon": {
      const diagnostic = begin("expected `}`, found `?`", "expected `:` before `?` to format with `Debug`");
      diagnostic.note("to print `{`, you can escape it using `{{`");
      return suggest(diagnostic, fault, "add a colon before the format specifier", ":?");
    }
    case "flagAfterDebug": {
      const diagnostic = begin(`expected \`}\`, found \`${written}\``, "expected `'}'`");
      return suggest(diagnostic, { from: from - 1, to }, `did you mean \`${written}?\`?`, `${written}?`, "verbose");
    }
    case "lateAlignment":
      return begin(
        "expected alignment specifier after `:` in format string; example: `{:>?}`",
        `expected \`${written}\` to occur after \`:\``,
      );
    case "unclosed": {
      const { found, open } = fault;
      const habit = found && PYTHON_HABITS[found];
      const description =
        found === undefined
          ? "expected `}` but string was terminated"
          : `expected \`}\`, found \`${escapeDebug(found)}\``;
      const diagnostic = begin(habit || description, "expected `}`");
      if (locate) diagnostic.label(locate({ from: open, to: open + 1 }), "because of this opening brace");
      return diagnostic.note(`${habit ? "" : "if you intended "}to print \`{\`, you can escape it using \`{{\``);
    }
  }
}

/** `reference`, a part of `placeholder`, reaches the argument called `name` by its position. */
export function namedUsedPositionally(
  { reference, placeholder, name }: { reference: ArgumentRef; placeholder: Placeholder; name: Ident },
  text: string,
  locate: Locate,
): Diagnostic {
  const diagnostic = warning(name.span, `named argument \`${name.name}\` is not used by name`);
  diagnostic.label(name.span, "this named argument is referred to by position in formatting string");
  if (!locate) return diagnostic;
  const isCount = reference !== placeholder.argument;
  const padding = isCount ? 0 : (/^\s*/.exec(text.slice(reference.to))?.[0].length ?? 0);
  const span = locate({ from: reference.from + (text[reference.from] === "." ? 1 : 0), to: reference.to + padding });
  return diagnostic
    .label(
      isCount ? span : locate(placeholder),
      `this formatting argument uses named argument \`${name.name}\` by position`,
    )
    .suggest(
      span,
      "use the named argument by name to avoid ambiguity",
      name.name + (isCount ? "$" : ""),
      "MaybeIncorrect",
      "verbose",
    );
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
    const implicit = placeholders.flatMap((each) => [
      ...stars.filter((star) => each.counts.includes(star)),
      ...(each.argument.kind === "next" ? [each] : []),
    ]);
    const message = `${counted(implicit.length, "positional argument")} in format string, but ${given}`;
    diagnostic = error(locate ? implicit.filter((each) => "argument" in each).map(locate) : template, message);
    for (const { expr } of args) diagnostic.label(expr.span, "");
    for (const star of locate ? stars : []) {
      const position = star.kind === "next" ? star.index : 0;
      const label = `this precision flag adds an extra required argument at position ${position}, which is why there ${implicit.length === 1 ? "is" : "are"} ${counted(implicit.length, "argument")} expected`;
      diagnostic.label(locate?.(star) ?? template, label);
    }
    if (stars.length > 0) diagnostic.note("positional arguments are zero-based");
  }
  if (!placeholders.some(({ hasOptions }) => hasOptions)) return diagnostic;
  return diagnostic.note("for information about formatting flags, visit https://doc.rust-lang.org/std/fmt/index.html");
}

export function redundantArguments(
  redundant: readonly FormatArgument[],
  args: readonly FormatArgument[],
  captures: readonly Span[],
): Diagnostic {
  const ending = plural(redundant.length);
  const note = `the formatting specifier${ending} ${ending ? "are" : "is"} referencing the binding${ending} already`;
  const spans = redundant.map(({ expr }) => expr.span);
  const diagnostic = error(spans, `redundant argument${ending}`).note(note, captures);
  if (args.some(({ kind }) => kind === "named")) return diagnostic;
  const edits = redundant.map((argument) => {
    const { span } = argument.expr;
    const next = args.at(args.indexOf(argument) + 1);
    return { span: next ? span.until(next.expr.span) : span, text: "" };
  });
  return diagnostic.suggestAlternatives("this can be removed", [edits], "MachineApplicable", "inline");
}

/** `advice` is the notation that the string seems to be in, or how much to say of the placeholders that it lacks. */
export function unusedArguments(
  unused: readonly FormatArgument[],
  format: FormatString,
  advice: ForeignFormat | "example" | "count" | "none",
): Diagnostic {
  const { length } = unused;
  const describe = ({ kind }: FormatArgument) => `${kind === "named" ? "named " : ""}argument never used`;
  const spans = unused.map(({ expr }) => expr.span);
  const diagnostic = error(spans, length === 1 ? describe(unused[0]) : "multiple unused formatting arguments");
  if (length > 1) diagnostic.label(format.span, "multiple missing formatting specifiers");
  for (const argument of unused) diagnostic.label(argument.expr.span, describe(argument));
  if (typeof advice === "object") return explainForeignFormat(diagnostic, advice, format);
  if (length === 1) diagnostic.label(format.span, "formatting specifier missing");
  if (advice === "count" && length > 1) diagnostic.note(`consider adding ${length} format specifiers`);
  if (advice !== "example") return diagnostic;
  const { text, locate, span } = format;
  const added = "{}".repeat(length);
  const fix = (locate && span.snippet?.replace(/"#*$/, `${added}$&`)) ?? `"${text}${added}"`;
  const wanted = length === 1 ? "a format specifier" : `${length} format specifiers`;
  return diagnostic.suggest(
    span,
    `format specifiers use curly braces, consider adding ${wanted}`,
    fix,
    "MaybeIncorrect",
    "verbose",
  );
}

function explainForeignFormat(
  diagnostic: Diagnostic,
  { dialect, directives }: ForeignFormat,
  { text, locate }: FormatString,
): Diagnostic {
  const edits: Edit[] = [];
  const seen = new Set<string>();
  for (const directive of directives) {
    const written = text.slice(directive.from, directive.to);
    if (seen.size === seen.add(written).size) continue;
    // rustc counts from the opening quote as if the string had no escapes.
    const start = locate?.({ from: 0, to: 0 });
    const span = start?.withHi(start.lo + directive.to).withLo(start.lo + directive.from);
    if ("reason" in directive) diagnostic.note(`format specifiers use curly braces, and ${directive.reason}`, span);
    else if (span) edits.push({ span, text: directive.translation });
    else diagnostic.help(`\`${written}\` should be written as \`${directive.translation}\``);
  }
  diagnostic.note(`${dialect} formatting is not supported; see the documentation for \`std::fmt\``);
  return edits.length > 0
    ? diagnostic.suggestEdits("format specifiers use curly braces", edits, "MachineApplicable")
    : diagnostic;
}
