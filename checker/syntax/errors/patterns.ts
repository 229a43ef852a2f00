/** The wording of syntax errors in patterns. */

import { type Diagnostic, error } from "../../diagnostics/diagnostic.js";
import type { Span } from "../../source/span.js";
import type { Ident, PatField } from "../ast.js";
import type { Token } from "../token.js";
import { suggestTurbofish } from "./expressions.js";
import { expectedFound, fixable, wrapped } from "./tokens.js";

export function doubleBar(span: Span, start: Span): Diagnostic {
  return fixable(
    span,
    "unexpected token `||` in pattern",
    "use a single `|` to separate multiple alternative patterns",
    "|",
  ).label(start, "while parsing this or-pattern starting here");
}

export function trailingBar(token: Token, start: Span, removal: Span): Diagnostic {
  const message = `a trailing \`${token.text}\` is not allowed in an or-pattern`;
  return error(token.span, message)
    .label(start, "while parsing this or-pattern starting here")
    .suggest(removal, `remove the \`${token.text}\``, "", "MachineApplicable", "toolOnly");
}

export function topLevelAlternatives(span: Span, place: "let" | "parameter"): Diagnostic {
  const what = place === "let" ? "`let` bindings" : "function parameters";
  return error(span, `${what} require top-level or-patterns in parentheses`).suggestEdits(
    "wrap the pattern in parentheses",
    wrapped(span, "(", ")"),
    "MachineApplicable",
  );
}

export function commaInPattern(comma: Span, whole: Span, couldBeAlternatives: boolean): Diagnostic {
  const message = `try adding parentheses to match on a tuple${couldBeAlternatives ? "..." : ""}`;
  const diagnostic = error(comma, "unexpected `,` in pattern").suggestEdits(
    message,
    wrapped(whole, "(", ")"),
    "MachineApplicable",
  );
  if (!couldBeAlternatives) return diagnostic;
  return diagnostic.suggest(
    comma,
    "...or a vertical bar to match on alternatives",
    " |",
    "MachineApplicable",
    "verbose",
  );
}

export function lifetimeInPattern(token: Token, removal: Span): Diagnostic {
  return fixable(token.span, `unexpected lifetime \`${token.text}\` in pattern`, "remove the lifetime", "", removal);
}

export function dotsAsRest(span: Span): Diagnostic {
  return error(span, "unexpected `...`")
    .label(span, "not a valid pattern")
    .suggest(
      span.withLo(span.hi - 1),
      "for a rest pattern, use `..` instead of `...`",
      "",
      "MachineApplicable",
      "verbose",
    );
}

export function dotsRangeTo(span: Span): Diagnostic {
  return fixable(span, "range-to patterns with `...` are not allowed", "use `..=` instead", "..=");
}

export function inclusiveRangeWithoutEnd(span: Span): Diagnostic {
  return error(span, "inclusive range with no end", "E0586")
    .note("inclusive ranges must be bounded at the end (`..=b` or `a..=b`)")
    .suggest(span.withLo(span.hi - 1), "use `..` instead", "", "MachineApplicable", "verbose");
}

export function ambiguousRange(span: Span): Diagnostic {
  return error(span, "the range pattern here has ambiguous interpretation").suggestEdits(
    "add parentheses to clarify the precedence",
    wrapped(span, "(", ")"),
    "MaybeIncorrect",
  );
}

export function repeatedMut(span: Span, removal: Span): Diagnostic {
  return fixable(span, "`mut` on a binding may not be repeated", "remove the additional `mut`s", "", removal);
}

export function mutOnPattern(span: Span, withMutBindings: string | undefined): Diagnostic {
  const diagnostic =
    withMutBindings === undefined
      ? fixable(span, "`mut` must be followed by a named binding", "remove the `mut` prefix", "")
      : fixable(
          span,
          "`mut` must be attached to each individual binding",
          "add `mut` to each binding",
          withMutBindings,
        );
  return diagnostic.note("`mut` may be followed by `variable` and `variable @ pattern`");
}

export function enumPatternAsName(span: Span): Diagnostic {
  return error(span, "expected identifier, found enum pattern");
}

export function misspeltRestField(token: Token): Diagnostic {
  const diagnostic = error(token.span, `expected field pattern, found \`${token.text}\``);
  return diagnostic.suggest(token.span, "to omit remaining fields, use `..`", "..", "MachineApplicable", "verbose");
}

export function restFieldNotLast(token: Token, rest: Span): Diagnostic {
  const diagnostic = expectedFound("`}`", token).label(token.span, "expected `}`");
  if (token.kind !== ",") return diagnostic;
  return diagnostic.label(rest.to(token.span), "`..` must be at the end and cannot have a trailing comma");
}

export function suggestRemovingComma(diagnostic: Diagnostic, comma: Span): Diagnostic {
  return diagnostic.suggest(comma, "remove this comma", "", "MachineApplicable", "short");
}

/** `last` is the token before the closing brace. */
export function suggestRestLast(diagnostic: Diagnostic, rest: Span, last: Token): Diagnostic {
  const edits = [
    { span: rest, text: "" },
    { span: last.span.shrinkToHi(), text: last.kind === "," ? " .." : ", .." },
  ];
  return diagnostic.suggestEdits("move the `..` to the end of the field list", edits, "MachineApplicable");
}

export function missingFieldComma(token: Token, previous: PatField | undefined): Diagnostic {
  const diagnostic = error(token.span, "expected `,`");
  const modifiers = previous?.span.until(previous.ident.span);
  if (token.kind !== ":" || modifiers === undefined || modifiers.isEmpty) return diagnostic;
  const edits = [
    { span: modifiers, text: "" },
    { span: token.span.shrinkToHi(), text: ` ${modifiers.snippet?.trim()}` },
  ];
  return diagnostic.suggestEdits("the pattern modifiers belong after the `:`", edits, "MachineApplicable");
}

export function letInPattern(span: Span, removal: Span): Diagnostic {
  return fixable(span, "expected pattern, found `let`", "remove the unnecessary `let` keyword", "", removal);
}

export function expressionAsPattern(span: Span): Diagnostic {
  return error(span, "expected a pattern, found an expression")
    .label(span, "not a pattern")
    .note("arbitrary expressions are not allowed in patterns: <https://doc.rust-lang.org/book/ch19-00-patterns.html>");
}

export function suggestGuard(diagnostic: Diagnostic, expr: Span, pattern: Span, guard: Span | undefined): void {
  const test = `val == ${expr.snippet}`;
  const addition = guard
    ? { span: guard.shrinkToHi(), text: ` && ${test}` }
    : { span: pattern.shrinkToHi(), text: ` if ${test}` };
  const message = `consider moving the expression to ${guard ? "the" : "a"} match arm guard`;
  diagnostic.suggestEdits(message, [{ span: expr, text: "val" }, addition], "MaybeIncorrect");
}

export function suggestConstant(diagnostic: Diagnostic, expr: Span, statement: Span): void {
  const { indentation, file, lo } = statement;
  const line = statement.withLo(file.lineStarts[file.lineAt(lo) - 1]).shrinkToLo();
  const edits = [
    { span: line, text: `${indentation}const VAL: /* Type */ = ${expr.snippet};\n` },
    { span: expr, text: "VAL" },
  ];
  diagnostic.suggestEdits("consider extracting the expression into a `const`", edits, "HasPlaceholders");
}

export function swappedBinding(span: Span, left: Span, right: Span, mended: string): Diagnostic {
  return fixable(span, "pattern on wrong side of `@`", "switch the order", mended)
    .label(left, "pattern on the left, should be on the right")
    .label(right, "binding on the right, should be on the left");
}

export function atWithoutBinding(span: Span, left: Span, right: Span): Diagnostic {
  return error(span, "left-hand side of `@` must be a binding")
    .label(left, "interpreted as a pattern, not a binding")
    .label(right, "also a pattern")
    .note("bindings are `x`, `mut x`, `ref x`, and `ref mut x`");
}

export function explainColon(diagnostic: Diagnostic, colon: Span, ty: Span): Diagnostic {
  return diagnostic
    .label(ty, "specifying the type of a pattern isn't supported")
    .suggest(colon, "maybe write a path separator here", "::", "MaybeIncorrect", "verbose");
}

export function parenthesizedBound(span: Span): Diagnostic {
  const parentheses = [span.withHi(span.lo + 1), span.withLo(span.hi - 1)];
  const edits = parentheses.map((each) => ({ span: each, text: "" }));
  return error(parentheses, "range pattern bounds cannot have parentheses").suggestEdits(
    "remove these parentheses",
    edits,
    "MachineApplicable",
  );
}

export function arrowAfterRange(operator: Span, greaterThan: Span): Diagnostic {
  const gap = operator.withLo(operator.hi - 1).shrinkToLo();
  return fixable(
    greaterThan,
    "unexpected `>` after inclusive range",
    "add a space between the pattern and `=>`",
    " ",
    gap,
  ).label(operator, "this is parsed as an inclusive range `..=`");
}

export function genericsWithoutTurbofish(lessThan: Span): Diagnostic {
  return suggestTurbofish(error(lessThan, "generic args in patterns require the turbofish syntax"), lessThan);
}

export function constBlockAsPattern(span: Span): Diagnostic {
  return error(span, "const blocks cannot be used as patterns").help(
    "use a named `const`-item or an `if`-guard (`x if x == const { ... }`) instead",
  );
}

export function atInStructPattern(span: Span): Diagnostic {
  return error(span, "unexpected `@` in struct pattern")
    .note("struct patterns use `field: pattern` syntax to bind to fields")
    .help("consider replacing `new_name @ field_name` with `field_name: new_name` if that is what you intended");
}

export function boundRestField({ name, span }: Ident, rest: Span): Diagnostic {
  const fix = `bind to each field separately or, if you don't need them, just remove \`${name} @\``;
  return fixable(span.to(rest), "`@ ..` is not supported in struct patterns", fix, "", span.until(rest));
}
