/** Wording for names in the wrong case. */
import { type Diagnostic, warning } from "../../diagnostics/diagnostic.js";
import type { Span } from "../../source/span.js";
import type { Ident } from "../../syntax/ast.js";
import { reservationOf } from "../../syntax/token-classes.js";
import { toCamelCase, toSnakeCase } from "../cases.js";

const NEVER_RAW = ["crate", "self", "super"];

export function notCamelCase(sort: string, { name, span }: Ident): Diagnostic {
  const diagnostic = warning(span, `${sort} \`${name}\` should have an upper camel case name`);
  const better = toCamelCase(name);
  if (better === name) return diagnostic.label(span, "should have an UpperCamelCase name");
  return diagnostic.suggest(span, "convert the identifier to upper camel case", better, "MaybeIncorrect");
}

export function notSnakeCase(sort: string, { name, span }: Ident): Diagnostic {
  const diagnostic = warning(span, `${sort} \`${name}\` should have a snake case name`);
  const better = toSnakeCase(name);
  const suggest = (message: string, text: string) => diagnostic.suggest(span, message, text, "MaybeIncorrect");
  if (better === name) return diagnostic.label(span, "should have a snake_case name");
  if (reservationOf(better, span) === undefined) return suggest("convert the identifier to snake case", better);
  if (!NEVER_RAW.includes(better))
    return suggest("rename the identifier or convert it to a snake case raw identifier", `r#${better}`);
  return suggest("rename the identifier", "").note(`\`${better}\` cannot be used as a raw identifier`);
}

export function notUpperCase(sort: string, { name, span }: Ident, uses: readonly Span[]): Diagnostic {
  const diagnostic = warning(span, `${sort} \`${name}\` should have an upper case name`);
  const text = toSnakeCase(name).toUpperCase();
  if (text === name) return diagnostic.label(span, "should have an UPPER_CASE name");
  const message = "convert the identifier to upper case";
  diagnostic.suggest(span, message, text, "MaybeIncorrect");
  for (const use of uses) diagnostic.suggest(use, message, text, "MaybeIncorrect", "toolOnly");
  return diagnostic;
}
