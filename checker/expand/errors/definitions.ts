/** The wording of errors in a `macro_rules!` definition. */
import { Diagnostic, error, warning } from "../../diagnostics/diagnostic.js";
import { list } from "../../diagnostics/wording.js";
import type { Span } from "../../source/span.js";
import type { Token } from "../../syntax/token.js";
import { tokenText } from "../../syntax/token-classes.js";
import type { Declaration, Repetition } from "../macro-rules/template.js";

const VALID_SPECIFIERS =
  "valid fragment specifiers are `ident`, `block`, `stmt`, `expr`, `pat`, `ty`, `lifetime`, `literal`, `path`, `meta`, `tt`, `item` and `vis`, along with `expr_2021` and `pat_param` for edition compatibility";

export function expectedMetavariable(token: Token): Diagnostic {
  return error(token.span, `expected identifier, found \`${tokenText(token)}\``);
}

/** An error, and a note that rustc prints on its own. */
export function expressionInMatcher(span: Span, text: string): Diagnostic[] {
  const note = "`$$` and meta-variable expressions are not allowed inside macro parameter definitions";
  return [error(span, `unexpected token: ${text}`), new Diagnostic("note", undefined, note, span)];
}

export function missingSpecifier(span: Span): Diagnostic {
  return error(span, "missing fragment specifier")
    .note("fragment specifiers must be provided")
    .help(VALID_SPECIFIERS)
    .suggest(span.shrinkToHi(), "try adding a specifier here", ":spec", "MaybeIncorrect", "verbose");
}

export function invalidSpecifier(span: Span, name: string): Diagnostic {
  return error(span, `invalid fragment specifier \`${name}\``).help(VALID_SPECIFIERS);
}

export function repetitionWithoutParentheses(open: Token, close: Token): Diagnostic {
  return error(open.span.to(close.span), `expected \`(\` or \`{\`, found \`${open.text}\``);
}

export function missingRepeatOperator(span: Span): Diagnostic {
  return error(span, "expected one of: `*`, `+`, or `?`");
}

export function separatorOnOptional(span: Span): Diagnostic {
  return error(span, "the `?` macro repetition operator does not take a separator");
}

export function noRules(span: Span): Diagnostic {
  return error(span, "macros must contain at least one rule");
}

export function definitionEndsEarly(span: Span): Diagnostic {
  return error(span, "macro definition ended unexpectedly").label(span, "expected right-hand side of macro rule");
}

export function undelimited(span: Span, isMatcher: boolean): Diagnostic {
  return error(
    span,
    isMatcher
      ? "invalid macro matcher; matchers must be contained in balanced delimiters"
      : "macro rhs must be delimited",
  );
}

export function emptyRepetition({ span, repeat, body }: Repetition): Diagnostic {
  const diagnostic = error(span, "repetition matches empty token tree");
  const [only] = body;
  if (repeat !== "?" || body.length !== 1 || only.kind !== "declaration") return diagnostic;
  const edits = [span.withLo(span.lo - 1).withHi(only.span.lo), span.withLo(only.span.hi).withHi(span.hi + 1)];
  return diagnostic.note("a `vis` fragment can already be empty").suggestEdits(
    "remove the `$(` and `)?`",
    edits.map((span) => ({ span, text: "" })),
    "MachineApplicable",
  );
}

export function duplicateBinding(span: Span, previous: Span): Diagnostic {
  return error(span, "duplicate matcher binding").label(span, "duplicate binding").label(previous, "previous binding");
}

/** A specifier as it was written, before its edition was taken into account. */
export function specifierText({ specifier, span }: Declaration): string {
  const plain = specifier === "pat_param" ? "pat" : specifier === "expr_2021" ? "expr" : specifier;
  return span.snippet?.endsWith(specifier) ? specifier : plain;
}

export function declarationText(declaration: Declaration): string {
  return `$${declaration.name.text}:${specifierText(declaration)}`;
}

export function forbiddenFollower(
  declaration: Declaration,
  follower: { readonly text: string; readonly span: Span },
  isCertain: boolean,
  allowed: readonly string[],
): Diagnostic {
  const fragments = `\`${specifierText(declaration)}\` fragments`;
  const verb = isCertain ? "is" : "may be";
  const message = `\`${declarationText(declaration)}\` ${verb} followed by \`${follower.text}\`, which is not allowed for ${fragments}`;
  const diagnostic = error(follower.span, message).label(follower.span, `not allowed after ${fragments}`);
  if (declaration.specifier === "pat" && follower.text === "|") {
    const replacement = `$${declaration.name.text}:pat_param`;
    diagnostic.suggest(declaration.span, "try a `pat_param` fragment specifier instead", replacement, "MaybeIncorrect");
  }
  return diagnostic.note(`allowed there are: ${list(allowed, "or")}`);
}

export function unusedRule(span: Span, position: number, macro: string): Diagnostic {
  return warning(span, `rule #${position} of macro \`${macro}\` is never used`);
}
