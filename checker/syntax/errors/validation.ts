/** The wording of errors in programs that parse, but put something where it cannot go. */
import { type Diagnostic, error, warning } from "../../diagnostics/diagnostic.js";
import type { Span } from "../../source/span.js";
import type { Ident, Item, ItemOf } from "../ast.js";

const EXTERN_NOTE = "for more information, visit https://doc.rust-lang.org/std/keyword.extern.html";

/** A keyword and the white space after it. */
export function withSpace(span: Span): Span {
  return span.withHi(span.hi + (/^\s*/.exec(span.file.text.slice(span.hi, span.hi + 80))?.[0].length ?? 0));
}

export function lastCharacter(span: Span): Span {
  return span.withLo(Math.max(span.lo, span.hi - 1));
}

export function misplacedDefault(item: Span, keyword: Span): Diagnostic {
  return error(item, "`default` is only allowed on items in trait impls").label(keyword, "`default` because of this");
}

export function misplacedFinal(item: Span, keyword: Span): Diagnostic {
  return error(item, "`final` is only allowed on associated functions in traits").label(
    keyword,
    "`final` because of this",
  );
}

export function finalWithoutBody(item: Span, keyword: Span): Diagnostic {
  const diagnostic = error(item, "`final` is only allowed on associated functions if they have a body");
  return diagnostic.label(keyword, "`final` because of this");
}

const VISIBILITY_NOTES = {
  variant: "enum variants and their fields always share the visibility of the enum they are in",
  traitItem: "trait items always share the visibility of their trait",
  inherentImpl: "place qualifiers on individual impl items instead",
  externBlock: "place qualifiers on individual foreign items instead",
};

export type Unqualifiable = keyof typeof VISIBILITY_NOTES;

export function visibilityNotPermitted(span: Span, place: Unqualifiable): Diagnostic {
  return error(span, "visibility qualifiers are not permitted here", "E0449")
    .note(VISIBILITY_NOTES[place])
    .suggest(span, "remove the qualifier", "", "MachineApplicable");
}

const MISSING_BODIES = {
  fn: ["free function without a body", "associated function", "function", " { <body> }"],
  const: ["free constant item without body", "associated constant", "constant", " = <expr>;"],
  static: ["free static item without body", "associated static", "static", " = <expr>;"],
  typeAlias: ["free type alias without body", "associated type", "type", " = <type>;"],
};

export function missingBody(item: ItemOf<keyof typeof MISSING_BODIES>, isMember: boolean): Diagnostic {
  const { kind, span } = item;
  const [free, associated, noun, text] = MISSING_BODIES[kind];
  const end = span.snippet?.endsWith(";") ? lastCharacter(span) : span.shrinkToHi();
  const diagnostic = error(span, isMember ? `${associated} in \`impl\` without body` : free);
  diagnostic.suggest(end, `provide a definition for the ${noun}`, text, "HasPlaceholders");
  const abi = item.kind === "fn" && !isMember ? item.sig.header.abi : undefined;
  if (abi === undefined) return diagnostic;
  const edits = [
    { span: abi.span.shrinkToHi(), text: " {" },
    { span: span.shrinkToHi(), text: " }" },
  ];
  return diagnostic.suggestEdits(
    "if you meant to declare an externally defined function, use an `extern` block",
    edits,
    "MaybeIncorrect",
  );
}

export function bodyInExternFunction(name: Span, body: Span, block: Span): Diagnostic {
  return error(name, "incorrect function inside `extern` block")
    .label(name, "cannot have a body")
    .label(block, "`extern` blocks define existing foreign functions and functions inside of them cannot have a body")
    .help(
      "you might have meant to write a function accessible through FFI, which can be done by writing `extern fn` outside of the `extern` block",
    )
    .note(EXTERN_NOTE)
    .suggest(body, "remove the invalid body", ";", "MaybeIncorrect");
}

export function bodyInExtern(name: Span, body: Span, block: Span, kind: "static" | "type"): Diagnostic {
  return error(name, `incorrect \`${kind}\` inside \`extern\` block`)
    .label(name, "cannot have a body")
    .label(body, "the invalid body")
    .label(block, `\`extern\` blocks define existing foreign ${kind}s and ${kind}s inside of them cannot have a body`)
    .note(EXTERN_NOTE);
}

export function qualifierInExtern(span: Span, word: string, block: Span): Diagnostic {
  return error(span, `functions in \`extern\` blocks cannot have \`${word}\` qualifier`)
    .label(block, "in this `extern` block")
    .suggest(span, `remove the \`${word}\` qualifier`, "", "MaybeIncorrect");
}

export function nonAsciiInExtern(span: Span, block: Span): Diagnostic {
  return error(span, "items in `extern` blocks cannot use non-ascii identifiers")
    .label(block, "in this `extern` block")
    .note(
      "this limitation may be lifted in the future; see issue #83942 <https://github.com/rust-lang/rust/issues/83942> for more information",
    );
}

export function genericsOnExternType(span: Span, what: string, block: Span): Diagnostic {
  return error(span, `\`type\`s inside \`extern\` blocks cannot have ${what}s`)
    .label(block, "`extern` block begins here")
    .note(EXTERN_NOTE)
    .suggest(span, `remove the ${what}${what.endsWith("clause") ? "" : "s"}`, "", "MaybeIncorrect");
}

export function safetyInPlainExtern(item: Span, block: Span): Diagnostic {
  const diagnostic = error(
    item,
    "items in `extern` blocks without an `unsafe` qualifier cannot have safety qualifiers",
  );
  return diagnostic.suggest(
    block.shrinkToLo(),
    "add `unsafe` to this `extern` block",
    "unsafe ",
    "MachineApplicable",
    "verbose",
  );
}

export function safeOutsideExtern(span: Span): Diagnostic {
  return error(span, "items outside of `unsafe extern { }` cannot be declared with `safe` safety qualifier");
}

export function unsafeStatic(span: Span): Diagnostic {
  return error(span, "static items cannot be declared with `unsafe` safety qualifier outside of `extern` block");
}

export function externWithoutUnsafe(span: Span): Diagnostic {
  return error(span, "extern blocks must be unsafe");
}

export function missingAbi(span: Span): Diagnostic {
  const diagnostic = warning(span, "`extern` declarations without an explicit ABI are deprecated");
  return diagnostic.suggest(span, 'explicitly specify the "C" ABI', 'extern "C"', "MaybeIncorrect");
}

export function uselessBounds(spans: readonly Span[], place: string): Diagnostic {
  return error(spans[0].to(spans[spans.length - 1]), `bounds on \`type\`s in ${place} have no effect`);
}

export function whereAfterAlias(span: Span): Diagnostic {
  return error(span, "where clauses are not allowed after the type for type aliases")
    .note("see issue #112792 <https://github.com/rust-lang/rust/issues/112792> for more information")
    .help("add `#![feature(lazy_type_alias)]` to the crate attributes to enable");
}

export function whereBeforeType(clause: Span, end: Span, hasClauseAfter: boolean): Diagnostic {
  const predicates = clause.snippet?.replace(/^where\s*|,$/g, "").replace(/\s+/g, " ");
  const edits = [
    { span: clause, text: "" },
    { span: end, text: `${hasClauseAfter ? "," : " where"} ${predicates}` },
  ];
  return warning(clause, "where clause is deprecated in this location")
    .note("see issue #89122 <https://github.com/rust-lang/rust/issues/89122> for more information")
    .suggestEdits("move it to the end of the type declaration", edits, "MachineApplicable");
}

export function constInTrait(keyword: Span, isImpl: boolean): Diagnostic {
  const place = isImpl ? "trait impls" : "traits";
  return error(keyword, `functions in ${place} cannot be declared const`, "E0379")
    .label(keyword, `functions in ${place} cannot be const`)
    .suggest(withSpace(keyword), "remove the `const`", "", "MachineApplicable");
}

export function constAndAsync(constSpan: Span, asyncSpan: Span, item: Span): Diagnostic {
  return error([constSpan, asyncSpan], "functions cannot be both `const` and `async`")
    .label(constSpan, "`const` because of this")
    .label(asyncSpan, "`async` because of this")
    .label(item, "");
}

export function selfOutsideMethod(span: Span): Diagnostic {
  return error(span, "`self` parameter is only allowed in associated functions")
    .label(span, "not semantically valid as function parameter")
    .note("associated functions are those in `impl` or `trait` definitions");
}

export function variadicNotLast(span: Span): Diagnostic {
  return error(span, "`...` must be the last argument of a C-variadic function");
}

export function variadicWithoutAbi(span: Span): Diagnostic {
  return error(span, "`...` is not supported for non-extern functions").help(
    'only `extern "C"` and `extern "C-unwind"` functions may have a C variable argument list',
  );
}

export function docCommentOnParameter(span: Span): Diagnostic {
  return error(span, "documentation comments cannot be applied to function parameters").label(
    span,
    "doc comments are not allowed here",
  );
}

export function attributeOnParameter(span: Span): Diagnostic {
  return error(
    span,
    "allow, cfg, cfg_attr, deny, expect, forbid, and warn are the only allowed built-in attributes in function parameters",
  );
}

export function patternWithoutBody(span: Span, place: "pointer" | "extern" | "trait"): Diagnostic {
  if (place === "pointer") return error(span, "patterns aren't allowed in function pointer types", "E0561");
  if (place === "extern") {
    return error(span, "patterns aren't allowed in foreign function declarations", "E0130").label(
      span,
      "pattern not allowed in foreign function",
    );
  }
  return error(span, "patterns aren't allowed in functions without bodies", "E0642").label(
    span,
    "pattern not allowed in function without body",
  );
}

export function mutWithoutBody(span: Span, name: string): Diagnostic {
  return warning(span, "patterns aren't allowed in functions without bodies").suggest(
    span,
    "remove `mut` from the parameter",
    name,
    "MachineApplicable",
  );
}

export function unnamedAssociatedConst(span: Span): Diagnostic {
  return error(span, "`const` items in this context need a name").label(
    span,
    "`_` is not a valid name for this `const` item",
  );
}

export function unsafeNegativeImpl(span: Span, negative: Span, unsafe: Span): Diagnostic {
  return error(span, "negative impls cannot be unsafe", "E0198")
    .label(negative, "negative because of this")
    .label(unsafe, "unsafe because of this");
}

export function obsoleteAutoImpl(span: Span): Diagnostic {
  return error(span, "`impl Trait for .. {}` is an obsolete syntax").help("use `auto trait Trait {}` instead");
}

export function autoTraitGenerics(span: Span, name: Ident): Diagnostic {
  return error(span, "auto traits cannot have generic parameters", "E0567")
    .label(name.span, "auto trait cannot have generic parameters")
    .suggest(span, "remove the parameters", "", "MachineApplicable", "toolOnly");
}

export function autoTraitBounds(spans: readonly Span[], removal: Span, name: Ident): Diagnostic {
  return error(spans, "auto traits cannot have super traits or lifetime bounds", "E0568")
    .label(name.span, "auto traits cannot have super traits or lifetime bounds")
    .suggest(removal, "remove the super traits or lifetime bounds", "", "MachineApplicable", "toolOnly");
}

export function autoTraitItems(items: readonly Item[], name: Ident): Diagnostic {
  const names = items.map((item) => ("ident" in item ? item.ident.span : item.span));
  return error(names, "auto traits cannot have associated items", "E0380")
    .label(name.span, "auto traits cannot have associated items")
    .suggest(
      items[0].span.to(items[items.length - 1].span),
      "remove the associated items",
      "",
      "MachineApplicable",
      "toolOnly",
    );
}

export function emptyUnion(span: Span): Diagnostic {
  return error(span, "unions cannot have zero fields");
}

export function lifetimesNotFirst(spans: readonly Span[], generics: Span, ordered: string): Diagnostic {
  return error(spans, "lifetime parameters must be declared prior to type and const parameters").suggest(
    generics,
    "reorder the parameters: lifetimes, then consts and types",
    ordered,
    "MachineApplicable",
  );
}

export function defaultNotTrailing(span: Span): Diagnostic {
  return error(span, "generic parameters with a default must be trailing");
}

export function equalityPredicate(span: Span): Diagnostic {
  return error(span, "equality constraints are not yet supported in `where` clauses")
    .label(span, "not supported")
    .note("see issue #20041 <https://github.com/rust-lang/rust/issues/20041> for more information");
}

export function suggestConstraint(diagnostic: Diagnostic, name: string, edits: { span: Span; text: string }[]): void {
  const message = `if \`${name}\` is an associated type you're trying to set, use the associated type binding syntax`;
  diagnostic.suggestEdits(message, edits, "MaybeIncorrect");
}

export function nestedBinder(span: Span): Diagnostic {
  return error(span, "nested quantification of lifetimes", "E0316");
}

export function secondObjectLifetime(span: Span): Diagnostic {
  return error(span, "only a single explicit lifetime bound is permitted", "E0226");
}

export function nestedImplTrait(span: Span, outer: Span): Diagnostic {
  return error(span, "nested `impl Trait` is not allowed", "E0666")
    .label(outer, "outer `impl Trait`")
    .label(span, "nested `impl Trait` here");
}

export function implWithoutTrait(span: Span): Diagnostic {
  return error(span, "at least one trait must be specified");
}

export function misplacedCaptures(span: Span, place: string): Diagnostic {
  return error(span, `\`use<...>\` precise capturing syntax not allowed in ${place}`);
}

export function secondCaptures(first: Span, second: Span): Diagnostic {
  return error(first, "duplicate `use<...>` precise capturing syntax").label(second, "second `use<...>` here");
}

export function safeVariadic(span: Span, item: Span): Diagnostic {
  return error(span, "functions with a C variable argument list must be unsafe").suggest(
    item.shrinkToLo(),
    "add the `unsafe` keyword to this definition",
    "unsafe ",
    "MaybeIncorrect",
    "verbose",
  );
}

/** `whole` is the reference pattern around the range, where the fix needs parentheses. */
export function ellipsisRange(span: Span, operator: Span, whole: { span: Span; text: string } | undefined): Diagnostic {
  const diagnostic = error(whole?.span ?? span, "`...` range patterns are deprecated", "E0783");
  return diagnostic.suggest(
    whole?.span ?? operator,
    "use `..=` for an inclusive range",
    whole?.text ?? "..=",
    "MachineApplicable",
    "short",
  );
}

export function nonAsciiModule({ name, span }: Ident): Diagnostic {
  return error(span, `trying to load file for module \`${name}\` with non-ascii identifier name`, "E0754").help(
    "consider using the `#[path]` attribute to specify filesystem path",
  );
}

export function specialModuleName(span: Span, name: string): Diagnostic {
  const diagnostic = warning(span, `found module declaration for ${name}.rs`);
  if (name === "main") return diagnostic.note("a binary crate cannot be used as library");
  return diagnostic
    .note("lib.rs is the root of this crate's library target")
    .help("to refer to it from other targets, use the library's name as the path");
}
