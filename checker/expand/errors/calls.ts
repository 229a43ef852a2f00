/** The wording of errors in calling a macro, and in what it expands to. */

import { type Diagnostic, error, warning } from "../../diagnostics/diagnostic.js";
import { higherLimitHelp } from "../../diagnostics/gates.js";
import type { Session } from "../../diagnostics/session.js";
import { findBestMatch } from "../../diagnostics/similar-names.js";
import { counted, list } from "../../diagnostics/wording.js";
import { type Span, SyntaxContext } from "../../source/span.js";
import type { Attribute, Item, MacroCall } from "../../syntax/ast.js";
import { describeItemWithArticle } from "../../syntax/item-kinds.js";
import { lastSegment, pathNames } from "../../syntax/paths.js";
import type { Token } from "../../syntax/token.js";
import { describeToken, placeOf } from "../../syntax/token-classes.js";
import type { Step } from "../macro-rules/compile.js";
import type { Mismatch } from "../macro-rules/matcher.js";
import type { Declaration } from "../macro-rules/template.js";
import type { RepeatCount } from "../macro-rules/transcribe.js";
import { declarationText, specifierText } from "./definitions.js";

export function expectedFragment(span: Span, what: string): Diagnostic {
  return error(span, `expected ${what}`);
}

export function whileParsingFragment(diagnostic: Diagnostic, declaration: Declaration): Diagnostic {
  return diagnostic.label(
    declaration.span,
    `while parsing argument for this \`${specifierText(declaration)}\` macro fragment`,
  );
}

export function multipleParses(span: Span): Diagnostic {
  return error(span, "ambiguity: multiple successful parses");
}

export function ambiguousMatch(
  span: Span,
  macro: string,
  fragments: readonly Declaration[],
  others: number,
): Diagnostic {
  const options = fragments.map((each) => `${specifierText(each)} ('${each.name.text}')`).join(" or ");
  const rest = others === 0 ? "" : ` or ${counted(others, "other option")}`;
  return error(
    span,
    `local ambiguity when calling macro \`${macro}\`: multiple parsing options: built-in NTs ${options}${rest}.`,
  );
}

function noteWantedStep(diagnostic: Diagnostic, step: Step | undefined): void {
  const note = (what: string, span?: Span) => diagnostic.note(`while trying to match ${what}`, span);
  if (step?.kind === "token") note(describeToken(step.token), placeOf(step.token));
  else if (step?.kind === "fragment")
    note(`meta-variable \`${declarationText(step.declaration)}\``, step.declaration.span);
  else if (step?.kind === "end" && step.separator) note(describeToken(step.separator));
  else if (step?.kind === "eof") note("end of macro");
  else if (step !== undefined) note(`sequence ${step.kind}`);
}

export function noRuleMatches(call: Span, mismatch: Mismatch | undefined, definition: Span): Diagnostic {
  const token = mismatch?.token;
  const isEnd = token === undefined || token.kind === "eof";
  const span =
    token === undefined || token.span.isDummy
      ? call
      : isEnd
        ? token.span.shrinkToHi().withContext(SyntaxContext.ROOT)
        : placeOf(token);
  const diagnostic = error(
    span,
    isEnd ? "unexpected end of macro invocation" : `no rules expected ${describeToken(token)}`,
  );
  if (!definition.file.isExternal) diagnostic.label(definition, "when calling this macro");
  diagnostic.label(span, isEnd ? "missing tokens in macro arguments" : "no rules expected this token in macro call");
  const comment = /^\/[/*]([!/*])/.exec(isEnd ? "" : (span.snippet ?? ""))?.[1];
  if (comment !== undefined) {
    const [style, mark] = comment === "!" ? ["inner", "#!"] : ["outer", "#"];
    diagnostic.label(
      span,
      `${style} doc comments expand to \`${mark}[doc = "..."]\`, which is what this macro attempted to match`,
    );
  }
  noteWantedStep(diagnostic, mismatch?.step);
  if (mismatch?.step?.kind === "token" && token?.kind === "fragment") {
    diagnostic
      .note("captured metavariables except for `:tt`, `:ident` and `:lifetime` cannot be compared to other tokens")
      .note(
        "see <https://doc.rust-lang.org/nightly/reference/macros-by-example.html#forwarding-a-matched-fragment> for more information",
      );
    if (!definition.file.isExternal) diagnostic.help("try using `:tt` instead in the macro definition");
  }
  return diagnostic;
}

export function suggestMissingComma(diagnostic: Diagnostic, gap: Span): Diagnostic {
  return diagnostic.suggest(gap, "missing comma here", ", ", "MachineApplicable", "short");
}

export function stillRepeating(span: Span, name: string): Diagnostic {
  return error(span, `variable \`${name}\` is still repeating at this depth`);
}

/** `uses` are the metavariables in the repetition. Those of the rule are `repeating` or `single` in its matcher. */
export function nothingRepeats(
  span: Span,
  uses: readonly Token[],
  repeating: readonly Token[],
  single: readonly Token[],
): Diagnostic {
  const diagnostic = error(
    span,
    "attempted to repeat an expression containing no syntax variables matched as repeating at this depth",
  );
  const similarTo = (use: Token, names: readonly Token[]) => {
    const best = findBestMatch(
      names.map(({ text }) => text),
      use.text,
    );
    return names.find(({ text }) => text === best);
  };
  const guesses = uses.map((use) => {
    const meant = similarTo(use, repeating);
    return { span: use.span, meant, unrepeatable: meant ? undefined : similarTo(use, single) };
  });
  // Of each sort of guess, only the last is shown.
  const typo = guesses.findLast(({ meant }) => meant);
  const misplaced = guesses.findLast(({ unrepeatable }) => unrepeatable);
  const unknown = guesses.findLast(({ meant, unrepeatable }) => !meant && !unrepeatable);
  if (typo?.meant) {
    const message = "there's a macro metavariable with a similar name";
    diagnostic.suggest(typo.span, message, typo.meant.text, "MaybeIncorrect", "verbose");
  }
  if (misplaced?.unrepeatable) {
    diagnostic
      .label(misplaced.span, "argument not found")
      .label(misplaced.unrepeatable.span, "this similarly named macro metavariable is unrepeatable");
  }
  if (unknown === undefined) return diagnostic;
  return diagnostic.label(
    unknown.span,
    repeating.length === 0
      ? "this macro metavariable is not repeatable and there are no other repeatable metavariables"
      : `expected a repeatable metavariable: ${list(repeating.map(({ text }) => `\`$${text}\``))}`,
  );
}

export function mustRepeatOnce(span: Span): Diagnostic {
  return error(span, "this must repeat at least once");
}

export function unequalRepeats(span: Span, first: RepeatCount, second: RepeatCount): Diagnostic {
  const repeats = ({ name, count }: RepeatCount) => `\`${name}\` repeats ${counted(count, "time")}`;
  return error(span, `meta-variable ${repeats(first)}, but ${repeats(second)}`);
}

export function leftoverTokens(token: Token, call: MacroCall, context: string): Diagnostic {
  const diagnostic = error(
    placeOf(token).withContext(SyntaxContext.ROOT),
    `macro expansion ignores ${describeToken(token)} and any tokens following`,
  )
    .label(call.span, "caused by the macro expansion here")
    .note(`the usage of \`${pathNames(call.path)}!\` is likely invalid in ${context} context`);
  if (context === "pattern" && token.kind === "=>") diagnostic.note("macros cannot expand to match arms");
  const isBeforeSemicolon = /^\s*;/.test(call.span.file.text.slice(call.span.hi, call.span.hi + 80));
  if (context !== "expression" || isBeforeSemicolon) return diagnostic;
  return diagnostic.suggest(
    call.span.shrinkToHi(),
    "you might be missing a semicolon here",
    ";",
    "MaybeIncorrect",
    "verbose",
  );
}

/** Says which call an error in a macro's output comes from. `emptyBody` is that of a rule that gave no tokens. */
export function explainBadOutput(
  diagnostic: Diagnostic,
  call: MacroCall,
  context: string,
  emptyBody: Span | undefined,
): Diagnostic {
  const ending = ", found `<eof>`";
  const { message, primarySpan = call.span } = diagnostic;
  if (message.endsWith(ending) && !message.startsWith("expected identifier")) {
    diagnostic.message = `macro expansion ends with an incomplete expression: ${message.slice(0, -ending.length)}`;
    const span = primarySpan.isDummy ? call.span : primarySpan.shrinkToHi().withContext(SyntaxContext.ROOT);
    const labels = diagnostic.spans.labels.map((label) =>
      label.span.equals(primarySpan) ? { ...label, span } : label,
    );
    diagnostic.at(span).spans.labels = labels;
    if (emptyBody && !emptyBody.file.isExternal) diagnostic.label(emptyBody, "in this macro arm");
  }
  if (context === "type" || context === "pattern")
    diagnostic.label(call.span, `this macro call doesn't expand to a ${context}`);
  return diagnostic;
}

/** For an error in the output of another crate's macro, whose text is not shown. */
export function labelInvocation(diagnostic: Diagnostic, call: Span): void {
  diagnostic.label(call, "in this macro invocation");
}

export function suggestStatementPosition(diagnostic: Diagnostic, call: Span, found: Token): void {
  diagnostic.note("the macro call doesn't expand to an expression, but it can expand to a statement");
  if (found.kind !== ";") {
    diagnostic.suggest(
      call.shrinkToHi(),
      "add `;` to interpret the expansion as a statement",
      ";",
      "MaybeIncorrect",
      "verbose",
    );
    return;
  }
  const message = "surround the macro invocation with `{}` to interpret the expansion as a statement";
  diagnostic.suggest(call, message, `{ ${call.snippet}; }`, "MaybeIncorrect", "verbose");
}

export function trailingSemicolon(span: Span, name: string, isTrailing: boolean): Diagnostic {
  const diagnostic = warning(span, "trailing semicolon in macro used in expression position");
  if (!isTrailing) return diagnostic;
  return diagnostic
    .note("macro invocations at the end of a block are treated as expressions")
    .note(`to ignore the value produced by the macro, add a semicolon after the invocation of \`${name}\``);
}

export function wrongPosition(call: MacroCall, context: string): Diagnostic {
  return error(call.span, `non-${context} macro in ${context} position: ${pathNames(call.path)}`);
}

export function recursionLimitReached(session: Session, call: MacroCall): Diagnostic {
  const name = pathNames(call.path);
  const written = call.kind === "bang" ? `${name}!` : call.kind === "derive" ? `#[derive(${name})]` : `#[${name}]`;
  return error(call.span, `recursion limit reached while expanding \`${written}\``).help(higherLimitHelp(session));
}

export function expansionTooLarge(call: MacroCall, limit: number): Diagnostic {
  const message = `macros expand to more than ${limit.toLocaleString("en")} tokens, reached while expanding \`${pathNames(call.path)}!\``;
  return error(call.span.sourceCallSite, message).note(
    "a macro that passes itself more than it was given grows without end",
  );
}

export function ignoredAttribute({ name, span }: Attribute, call: MacroCall): Diagnostic {
  const note = `the built-in attribute \`${name}\` will be ignored, since it's applied to the macro invocation \`${pathNames(call.path)}\``;
  return warning(span, `unused attribute \`${name}\``).note(note, call.path.span);
}

export function documentedCall(span: Span): Diagnostic {
  return warning(span, "unused doc comment")
    .label(span, "rustdoc does not generate documentation for macro invocations")
    .help("to document an item produced by a macro, the macro must produce the documentation as part of its expansion");
}

export function attributeMacroMisplaced(attr: Attribute): Diagnostic {
  return error(attr.path.span, `expected non-macro attribute, found attribute macro \`${attr.name}\``).label(
    attr.path.span,
    "not a non-macro attribute",
  );
}

/** `item` is what the attribute is on, if that is an item of a module or block. */
export function testOnNonFunction(attr: Attribute, item: Item | undefined): Diagnostic {
  const { span } = attr;
  const name = `#[${lastSegment(attr.path).ident.name}]`;
  const diagnostic = error(span, `the \`${name}\` attribute may only be used on a free function`);
  diagnostic.label(
    span,
    `the \`${name}\` macro causes a function to be run as a test and has no effect on non-functions`,
  );
  if (item) diagnostic.label(item.span, `expected a non-associated function, found ${describeItemWithArticle(item)}`);
  if (name !== "#[test]") return diagnostic;
  const message = "replace with conditional compilation to make the item only exist when tests are being run";
  return diagnostic.suggest(span, message, "#[cfg(test)]", "MaybeIncorrect", "verbose");
}

export function innerMacroAttribute(isMacro: boolean): string {
  return `${isMacro ? "inner macro" : "custom inner"} attributes are unstable`;
}

export function expansionTooDeep(call: MacroCall, limit: number): Diagnostic {
  const message = `macro calls are nested more than ${limit.toLocaleString("en")} deep, reached while expanding \`${pathNames(call.path)}!\``;
  return error(call.span.sourceCallSite, message).note("this limit holds whatever `#![recursion_limit]` says");
}

export function incompleteInclude(span: Span): Diagnostic {
  return warning(span, "include macro expected single expression in source");
}
