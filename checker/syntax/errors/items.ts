/** The wording of syntax errors in items, fields and signatures. */
import { type Diagnostic, error } from "../../diagnostics/diagnostic.js";
import type { Span } from "../../source/span.js";
import type { Attribute, Pat } from "../ast.js";
import type { Token } from "../token.js";
import { describeToken } from "../token-classes.js";
import { expectedFound, expectedHere, fixable, helpWithEdition } from "./tokens.js";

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

export function suggestVisibilityFirst(diagnostic: Diagnostic, qualifiers: Span, vis: Span): void {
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
    .note(
      "keywords for functions declaration must appear in order: `pub`, `default`, `const`, `async`, `unsafe`, `extern`",
    );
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
  diagnostic.suggest(span, "declare the type after the parameter binding", "<identifier>: <type>", "HasPlaceholders");
}

/** What a parameter that is only a name, or only a type, may have been meant as. */
export function suggestParameterForms(diagnostic: Diagnostic, pat: Pat, mayBeSelf: boolean, isGeneric: boolean): void {
  const [start, end] = [pat.span.shrinkToLo(), pat.span.shrinkToHi()];
  const add = (span: Span, message: string, text: string) =>
    diagnostic.suggest(span, message, text, "HasPlaceholders", "verbose");
  if (pat.kind !== "ident" && (pat.kind !== "ref" || pat.pat.kind !== "ident")) return;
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

export function expectedItem(token: Token): Diagnostic {
  if (token.text === "let") {
    return expectedFound("item", token)
      .label(token.span, "`let` cannot be used for global variables")
      .help("consider using `static` or `const` instead of `let`")
      .note(ITEMS_NOTE);
  }
  return expectedHere("item", token).note(ITEMS_NOTE);
}

const ITEMS_NOTE =
  "for a full list of items that can appear in modules, see <https://doc.rust-lang.org/reference/items.html>";

export function straySemicolon(token: Token, after: string | undefined): Diagnostic {
  const diagnostic = fixable(token.span, "expected item, found `;`", "remove this semicolon", "");
  return after ? diagnostic.help(`${after} declarations are not followed by a semicolon`) : diagnostic;
}

export function attributeWithoutItem(attrs: readonly Attribute[]): Diagnostic {
  const last = attrs[attrs.length - 1];
  const diagnostic = error(last.span, `expected item after ${last.isDocComment ? "doc comment" : "attributes"}`);
  if (last.isDocComment) diagnostic.label(last.span, "this doc comment doesn't document anything");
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
  gap: Span,
  name: string,
  keyword: "fn" | "struct" | "enum",
  noun: string,
): Diagnostic {
  const article = keyword === "enum" ? "an" : "a";
  return fixable(
    gap,
    `missing \`${keyword}\` for ${noun} definition`,
    `add \`${keyword}\` here to parse \`${name}\` as ${article} ${noun}`,
    `${keyword} `,
  );
}

export function labelItemList(diagnostic: Diagnostic, open: Span, close: Span): Diagnostic {
  return diagnostic.label(open, "while parsing this item list starting here").label(close, "the item list ends here");
}

export function nonItemInList(token: Token, open: Span, close: Span): Diagnostic {
  const diagnostic = error(token.span, "non-item in item list");
  if (token.text === "let") {
    return diagnostic.suggest(
      token.span,
      "consider using `const` instead of `let` for associated const",
      "const",
      "MachineApplicable",
    );
  }
  diagnostic
    .label(open, "item list starts here")
    .label(token.span, "non-item starts here")
    .label(close, "item list ends here");
  if (token.kind !== ";") return diagnostic;
  return diagnostic.suggest(token.span, "consider removing this semicolon", "", "MaybeIncorrect", "verbose");
}

export function docCommentEndsList(span: Span): Diagnostic {
  return error(span, "found a documentation comment that doesn't document anything", "E0584")
    .label(span, "this doc comment doesn't document anything")
    .help("doc comments must come before what they document, if a comment was intended use `//`");
}

export function semicolonForBraces(span: Span): Diagnostic {
  return fixable(span, "expected `{}`, found `;`", "try using `{}` instead", " {}");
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

export function missingItemType(gap: Span, keyword: string): Diagnostic {
  return error(gap, `missing type for \`${keyword}\` item`).suggest(
    gap,
    "provide a type for the item",
    ": <type>",
    "HasPlaceholders",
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

export function expectedStructBody(token: Token, keyword: string): Diagnostic {
  const choices = keyword === "union" ? "`where` or `{`" : "`where`, `{`, `(`, or `;`";
  return expectedHere(`${choices} after ${keyword} name`, token);
}

export function semicolonAfterField(span: Span, owner: string): Diagnostic {
  return error(span, `${owner} fields are separated by \`,\``).suggest(
    span,
    "replace `;` with `,`",
    ",",
    "MachineApplicable",
    "verbose",
  );
}

export function missingCommaAfterField(gap: Span, token: Token): Diagnostic {
  return error(gap, `expected \`,\`, or \`}\`, found ${describeToken(token)}`);
}

export function functionAmongFields(span: Span, owner: string): Diagnostic {
  return error(span, `functions are not allowed in ${owner} definitions`)
    .help("unlike in C++, Java, and C#, functions are declared in `impl` blocks")
    .help("see https://doc.rust-lang.org/book/ch05-03-method-syntax.html for more information");
}

export function helpWithVariants(diagnostic: Diagnostic): void {
  diagnostic.help(
    "enum variants can be `Variant`, `Variant = <integer>`, `Variant(Type, ..., TypeN)` or `Variant { fields: Types }`",
  );
}
