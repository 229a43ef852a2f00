/** The wording of syntax errors in items, fields and signatures. */

import { type Diagnostic, error } from "../../diagnostics/diagnostic.js";
import { articleFor } from "../../diagnostics/wording.js";
import type { Span } from "../../source/span.js";
import type { Attribute, Pat, UseTree } from "../ast.js";
import type { Token } from "../token.js";
import { isKeyword, isPlainIdent } from "../token-classes.js";
import { blamesKeyword, expectedFound, expectedHere, fixable, helpWithEdition } from "./tokens.js";

export function incorrectVisibility(path: Span, name: string): Diagnostic {
  return error(path, "incorrect visibility restriction", "E0704")
    .help(
      "some possible visibility restrictions are:\n`pub(crate)`: visible only on the current crate\n`pub(super)`: visible only in the current module's parent\n`pub(in path::to::module)`: visible only on the specified path",
    )
    .suggest(
      path,
      `make this visible only to module \`${name}\` with \`in\``,
      `in ${name}`,
      "MachineApplicable",
      "verbose",
    );
}

export function abiNotString(span: Span): Diagnostic {
  return fixable(span, "non-string ABI literal", "specify the ABI with a string literal", '"C"');
}

export function asyncFnIn2015(span: Span): Diagnostic {
  const diagnostic = error(span, "`async fn` is not permitted in Rust 2015", "E0670");
  return helpWithEdition(diagnostic.label(span, "to use `async fn`, switch to Rust 2018 or later"));
}

/** `earlier` is a visibility that the function has already. */
export function suggestVisibilityFirst(
  diagnostic: Diagnostic,
  qualifiers: Span,
  vis: Span,
  earlier: Span | undefined,
): void {
  if (earlier !== undefined) {
    diagnostic
      .suggest(vis, "there is already a visibility modifier, remove one", "", "MachineApplicable")
      .note("explicit visibility first seen here", earlier);
    return;
  }
  const message = `visibility \`${vis.snippet}\` must come before \`${qualifiers.snippet}\``;
  diagnostic.suggest(qualifiers.to(vis), message, `${vis.snippet} ${qualifiers.snippet}`, "MachineApplicable");
}

export function suggestQualifierOrder(
  diagnostic: Diagnostic,
  word: Span,
  before: Span,
  earlier: Span | undefined,
): void {
  if (earlier !== undefined) {
    diagnostic
      .suggest(word, `\`${word.snippet}\` already used earlier, remove this one`, "", "MachineApplicable")
      .note(`\`${word.snippet}\` first seen here`, earlier);
    return;
  }
  const message = `\`${word.snippet}\` must come before \`${before.snippet}\``;
  diagnostic
    .suggest(before.to(word), message, `${word.snippet} ${before.snippet}`, "MachineApplicable")
    .note("keyword order for functions declaration is `pub`, `default`, `const`, `async`, `unsafe`, `extern`");
}

export function missingParameters(gap: Span): Diagnostic {
  return fixable(gap, "missing parameters for function definition", "add a parameter list", "()");
}

export function selfNotFirst(span: Span): Diagnostic {
  return error(span, "unexpected `self` parameter in function").label(
    span,
    "must be the first parameter of an associated function",
  );
}

export function patternInBodilessMethod(span: Span): Diagnostic {
  const diagnostic = fixable(
    span,
    "patterns aren't allowed in methods without bodies",
    "give this argument a name or use an underscore to ignore it",
    "_",
  );
  diagnostic.code = "E0642";
  return diagnostic;
}

export function noteAnonymousParameters(diagnostic: Diagnostic): void {
  diagnostic.note("anonymous parameters are removed in the 2018 edition (see RFC 1685)");
}

export function suggestNameBeforeType(diagnostic: Diagnostic, span: Span): void {
  if (blamesKeyword(diagnostic)) return;
  diagnostic.suggest(span, "declare the type after the parameter binding", "<identifier>: <type>", "HasPlaceholders");
}

/** What a parameter that is only a name, or only a type, may have been meant as. */
export function suggestParameterForms(diagnostic: Diagnostic, pat: Pat, mayBeSelf: boolean, isGeneric: boolean): void {
  const [start, end] = [pat.span.shrinkToLo(), pat.span.shrinkToHi()];
  const add = (span: Span, message: string, text: string) =>
    diagnostic.suggest(span, message, text, "HasPlaceholders", "verbose");
  if (pat.kind !== "ident" && (pat.kind !== "ref" || pat.pat.kind !== "ident")) {
    add(start, "explicitly ignore the parameter name", "_: ");
    return;
  }
  if (mayBeSelf) add(start, "if this is a `self` type, give it a parameter name", "self: ");
  if (pat.kind === "ident" && !isGeneric) add(end, "if this is a parameter name, give it a type", ": TypeName");
  else if (pat.kind === "ref" && !isGeneric) {
    add(
      pat.span,
      "if this is a parameter name, give it a type",
      `${pat.pat.span.snippet}: &${pat.mutable ? "mut " : ""}TypeName`,
    );
  }
  add(start, "if this is a type, explicitly ignore the parameter name", "_: ");
}

export function expectedItem(token: Token, next: Token): Diagnostic {
  if (token.text !== "let") return expectedHere("item", token).note(ITEMS_NOTE);
  const diagnostic = expectedFound("item", token).label(token.span, "`let` cannot be used for global variables");
  const advice = "consider using `static` or `const` instead of `let`";
  if (isKeyword(next, "mut")) diagnostic.help("consider using `static` and a `Mutex` instead of `let mut`");
  else if (isPlainIdent(next)) diagnostic.suggest(token.span, advice, "static", "MaybeIncorrect", "short");
  else diagnostic.help(advice);
  return diagnostic.note(ITEMS_NOTE);
}

const ITEMS_NOTE =
  "for a full list of items that can appear in modules, see <https://doc.rust-lang.org/reference/items.html>";

export function straySemicolon(token: Token, after: string | undefined): Diagnostic {
  const diagnostic = fixable(token.span, "expected item, found `;`", "remove this semicolon", "");
  return after ? diagnostic.help(`${after} declarations are not followed by a semicolon`) : diagnostic;
}

export function attributeWithoutItem(attrs: readonly Attribute[], semicolon: Span | undefined): Diagnostic {
  const last = attrs[attrs.length - 1];
  const diagnostic = error(last.span, `expected item after ${last.isDocComment ? "doc comment" : "attributes"}`);
  if (last.isDocComment) diagnostic.label(last.span, "this doc comment doesn't document anything");
  else if (semicolon)
    diagnostic.suggest(semicolon, "consider removing this semicolon", "", "MaybeIncorrect", "verbose");
  if (attrs.length > 1) diagnostic.label(attrs[0].span.to(attrs[attrs.length - 2].span), "other attributes here");
  return diagnostic;
}

export function visibilityWithoutItem(span: Span): Diagnostic {
  return error(span, `visibility \`${span.snippet}\` is not followed by an item`)
    .label(span, "the visibility")
    .help(`you likely meant to define an item, e.g., \`${span.snippet} fn foo() {}\``);
}

export function qualifierWithoutItem(span: Span, word: string): Diagnostic {
  const diagnostic = error(span, `\`${word}\` is not followed by an item`).label(span, `the \`${word}\` qualifier`);
  return diagnostic.note(
    word === "default"
      ? "only `fn`, `const`, `type`, or `impl` items may be prefixed by `default`"
      : "only associated functions in traits may be prefixed by `final`",
  );
}

export function inappropriateQualifier(span: Span, word: string, item: string): Diagnostic {
  const diagnostic = error(span, `${item} cannot be \`${word}\``).label(span, `\`${word}\` because of this`);
  return diagnostic.note(
    word === "default"
      ? "only associated `fn`, `const`, and `type` items can be `default`"
      : "only associated functions in traits can be `final`",
  );
}

export function missingItemKeyword(
  span: Span,
  name: Span,
  keyword: "fn" | "struct" | "enum",
  noun: string,
): Diagnostic {
  const fix = `add \`${keyword}\` here to parse \`${name.snippet}\` as ${articleFor(noun)} ${noun}`;
  return fixable(span, `missing \`${keyword}\` for ${noun} definition`, fix, `${keyword} `, name.shrinkToLo());
}

/** The item could be a struct or begin with `other`. `macroName` is its name, if it could be a macro call too. */
export function missingEitherKeyword(span: Span, other: "fn" | "enum", macroName: Span | undefined): Diagnostic {
  const diagnostic = error(
    span,
    `missing \`${other}\` or \`struct\` for ${other === "fn" ? "function" : other} or struct definition`,
  );
  if (macroName === undefined) return diagnostic;
  return diagnostic.suggest(
    macroName.shrinkToHi(),
    "if you meant to call a macro, try",
    "!",
    "MaybeIncorrect",
    "verbose",
  );
}

export function miscasedKeyword(span: Span, keyword: string): Diagnostic {
  return fixable(span, `keyword \`${keyword}\` is written in the wrong case`, "write it in lowercase", keyword);
}

export function foreignImport({ span, text }: Token): Diagnostic {
  return fixable(span, `expected item, found \`${text}\``, "items are imported using the `use` keyword", "use");
}

export function conflictMarkers(
  start: Span,
  base: Span | undefined,
  middle: Span | undefined,
  end: Span | undefined,
): Diagnostic {
  const diagnostic = error(end ? [start, end] : start, "encountered diff marker");
  diagnostic.label(
    start,
    `between this marker and \`${base ? "|||||||" : "======="}\` is the code that you are merging into`,
  );
  if (base)
    diagnostic.label(base, "between this marker and `=======` is the base code (what the two refs diverged from)");
  if (middle) diagnostic.label(middle, "between this marker and `>>>>>>>` is the incoming code");
  if (end) diagnostic.label(end, "this marker concludes the conflict region");
  return diagnostic
    .note(
      "conflict markers indicate that a merge was started but could not be completed due to merge conflicts\nto resolve a conflict, keep only the code you want and then delete the lines containing conflict markers",
    )
    .help(
      "if you are in a merge, the top section is the code you already had checked out and the bottom section is the new code\nif you are in a rebase, the top section is the code being rebased onto and the bottom section is the code you had checked out which is being rebased",
    )
    .note(
      "for an explanation on these markers from the `git` documentation, visit <https://git-scm.com/book/en/v2/Git-Tools-Advanced-Merging#_checking_out_conflicts>",
    );
}

export function noteEndOfUse(diagnostic: Diagnostic, kind: UseTree["kind"]): void {
  if (kind !== "simple")
    diagnostic.note(`${kind === "glob" ? "the wildcard token" : "glob-like brace syntax"} must be last on the path`);
}

export function singleColonInImport(span: Span): Diagnostic {
  return fixable(span, "expected `::`, found `:`", "use double colon", ":", span.shrinkToHi()).note(
    "import paths are delimited using `::`",
  );
}

export function dashesInCrateName(span: Span, dashes: readonly Span[]): Diagnostic {
  const message = "if the original crate name uses dashes you need to use underscores in the code";
  return error(span, "crate name using dashes are not valid in `extern crate` statements")
    .label(span, "dash-separated idents are not valid")
    .suggestEdits(
      message,
      dashes.map((dash) => ({ span: dash, text: "_" })),
      "MachineApplicable",
    );
}

export function unsafeModule(span: Span): Diagnostic {
  return error(span, "module cannot be declared unsafe");
}

export function bangAfterMacroName(span: Span): Diagnostic {
  return error(span, "macro names aren't followed by a `!`").suggest(
    span,
    "remove the `!`",
    "",
    "MachineApplicable",
    "short",
  );
}

export function separatorBeforeGenerics(span: Span): Diagnostic {
  return fixable(span, "invalid path separator in function definition", "remove invalid path separator", "");
}

/** There is no `name` if it has parameters of its own after it. */
export function suggestNameBeforeGenerics(
  diagnostic: Diagnostic,
  keyword: string,
  generics: Span,
  name: Span | undefined,
): void {
  const message = `place the generic parameter name after the ${keyword} name`;
  if (name === undefined) diagnostic.help(message);
  else
    diagnostic.suggest(
      generics.to(name),
      message,
      ` ${name.snippet}${generics.snippet}`,
      "MachineApplicable",
      "verbose",
    );
}

export function suggestReturnTypeFirst(diagnostic: Diagnostic, output: Span, place: Span): void {
  diagnostic.message = "return type should be specified after the function parameters";
  const edits = [
    { span: place, text: ` ${output.snippet}` },
    { span: output, text: "" },
  ];
  diagnostic.suggestEdits("place the return type after the function parameters", edits, "MaybeIncorrect");
}

export function expressionAsBody(equals: Span, semicolon: Span): Diagnostic {
  return error(equals.to(semicolon), "function body cannot be `= expression;`").suggestEdits(
    "surround the expression with `{` and `}` instead of `=` and `;`",
    [
      { span: equals, text: "{" },
      { span: semicolon, text: " }" },
    ],
    "MachineApplicable",
  );
}

export function genericStatic(span: Span): Diagnostic {
  return error(span, "static items may not have generic parameters");
}

export function constWithLet(span: Span): Diagnostic {
  return fixable(span, "`const` and `let` are mutually exclusive", "remove `let`", "const");
}

export function parameterDefault(span: Span): Diagnostic {
  return error(span, "parameter defaults are not supported");
}

export function selfByRawPointer(span: Span): Diagnostic {
  const message = "cannot pass `self` by raw pointer";
  return error(span, message).label(span, message);
}

/** `modifiers` is the `&mut ` before `self`. */
export function typeOnShorthandSelf(ty: Span, modifiers: Span): Diagnostic {
  const edits = [
    { span: modifiers, text: "" },
    { span: ty.shrinkToLo(), text: modifiers.snippet ?? "&" },
  ];
  return error(ty, "type not allowed for shorthand `self` parameter").suggestEdits(
    "move the modifiers on `self` to the type",
    edits,
    "MachineApplicable",
  );
}

export function labelItemList(diagnostic: Diagnostic, open: Span, close: Span): Diagnostic {
  return diagnostic.label(open, "while parsing this item list starting here").label(close, "the item list ends here");
}

export function nonItemInList(token: Token, previous: Token, open: Span, close: Span): Diagnostic {
  const diagnostic = error(token.span, "non-item in item list");
  if (token.text === "let") {
    return diagnostic.suggest(
      token.span,
      "consider using `const` instead of `let` for associated const",
      "const",
      "MachineApplicable",
      "verbose",
    );
  }
  diagnostic
    .label(open, "item list starts here")
    .label(token.span, "non-item starts here")
    .label(close, "item list ends here");
  if (token.kind !== ";" || previous.kind !== "}") return diagnostic;
  return diagnostic.suggest(token.span, "consider removing this semicolon", "", "MaybeIncorrect");
}

export function docCommentEndsList(span: Span): Diagnostic {
  return error(span, "found a documentation comment that doesn't document anything", "E0584")
    .label(span, "this doc comment doesn't document anything")
    .help("doc comments must come before what they document, if a comment was intended use `//`");
}

export function semicolonForBraces(span: Span): Diagnostic {
  return error(span, "expected `{}`, found `;`").suggest(
    span,
    "try using `{}` instead",
    " {}",
    "MaybeIncorrect",
    "hidden",
  );
}

export function unsupportedInList(head: Span, description: string, isExtern: boolean): Diagnostic {
  const place = isExtern ? "`extern` blocks" : "`trait`s or `impl`s";
  return error(head, `${description} is not supported in ${place}`).help(
    `consider moving the ${description} out to a nearby module scope`,
  );
}

export function associatedStatic(span: Span): Diagnostic {
  return error(span, "associated `static` items are not allowed");
}

export function externConst(name: Span, keyword: Span): Diagnostic {
  return fixable(name, "extern items cannot be `const`", "try using a static value", "static ", keyword).note(
    "for more information, visit https://doc.rust-lang.org/std/keyword.extern.html",
  );
}

export function mutableConst(span: Span, keyword: Span): Diagnostic {
  return fixable(
    span,
    "const globals cannot be mutable",
    "you might want to declare a static instead",
    "static",
    keyword,
  ).label(span, "cannot be mutable");
}

export function missingItemType(gap: Span, keyword: string, hasColon: boolean): Diagnostic {
  return error(gap, `missing type for \`${keyword}\` item`).suggest(
    gap,
    "provide a type for the item",
    hasColon ? " <type>" : ": <type>",
    "HasPlaceholders",
    "verbose",
  );
}

export function missingTraitInImpl(gap: Span, keyword: Span): Diagnostic {
  return fixable(gap, "missing trait in a trait impl", "add a trait here", " Trait ").suggest(
    keyword,
    "for an inherent impl, drop this `for`",
    "",
    "MaybeIncorrect",
    "verbose",
  );
}

export function missingForInImpl(gap: Span): Diagnostic {
  return fixable(gap, "missing `for` in a trait impl", "add `for` here", " for ");
}

export function extraImplKeyword(keyword: Span, ty: Span): Diagnostic {
  return error(keyword, "unexpected `impl` keyword")
    .suggest(keyword, "remove the extra `impl`", "", "MaybeIncorrect", "short")
    .note("this is parsed as an `impl Trait` type, but a trait is expected at this position", ty);
}

export function qualifiedInherentImpl(selfTy: Span, qualifier: Span, word: string): Diagnostic {
  return error(selfTy, `inherent impls cannot be ${word}`, word === "unsafe" ? "E0197" : undefined)
    .label(qualifier, `${word} because of this`)
    .label(selfTy, "inherent impl for this type")
    .note(`only trait implementations may be annotated with \`${qualifier.snippet}\``);
}

export function qualifiedTraitAlias(span: Span, word: string): Diagnostic {
  const message = `trait aliases cannot be \`${word}\``;
  return error(span, message).label(span, message);
}

export function boundsOnTraitAlias(span: Span): Diagnostic {
  return error(span, "bounds are not allowed on trait aliases");
}

export function visibilityOnMacro(span: Span, isDefinition: boolean): Diagnostic {
  if (isDefinition) {
    const message = `can't qualify macro_rules invocation with \`${span.snippet}\``;
    return fixable(span, message, "try exporting the macro", "#[macro_export]");
  }
  return fixable(span, "can't qualify macro invocation with `pub`", "remove the visibility", "").help(
    `try adjusting the macro to put \`${span.snippet}\` inside the invocation`,
  );
}

export function itemMacroWithoutSemicolon(open: Span, close: Span): Diagnostic {
  const span = open.to(close);
  const braces = [
    { span: open, text: "{" },
    { span: close, text: "}" },
  ];
  return error(span, "macros that expand to items must be delimited with braces or followed by a semicolon")
    .suggestEdits("change the delimiters to curly braces", braces, "MaybeIncorrect")
    .suggest(span.shrinkToHi(), "add a semicolon", ";", "MaybeIncorrect", "verbose");
}

export function macroRulesWithoutBang(span: Span): Diagnostic {
  return fixable(span, "expected `!` after `macro_rules`", "add a `!`", "!", span.shrinkToHi());
}

export function suggestMacroRules(diagnostic: Diagnostic, name: Span): Diagnostic {
  return diagnostic.suggest(name, "perhaps you meant to define a macro", "macro_rules", "MachineApplicable");
}

export function fnForImpl(keyword: Span): Diagnostic {
  return fixable(
    keyword,
    "you might have meant to write `impl` instead of `fn`",
    "replace `fn` with `impl` here",
    "impl",
  );
}
