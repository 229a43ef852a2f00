/** The wording of syntax errors in patterns. */
import { type Diagnostic, error } from "../../diagnostics/diagnostic.js";
import type { Span } from "../../source/span.js";
import type { Token } from "../token.js";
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
  const diagnostic = expectedFound("field pattern", token);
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

export function missingFieldComma(span: Span): Diagnostic {
  return error(span, "expected `,`");
}
