/** The wording of errors in `#[derive]`. */
import { type Diagnostic, error } from "../../diagnostics/diagnostic.js";
import type { Span } from "../../source/span.js";
import type { Literal, MetaItem, Variant } from "../../syntax/ast.js";

export function notADataType(attr: Span, item: Span): Diagnostic {
  return error(attr, "`derive` may only be applied to `struct`s, `enum`s and `union`s", "E0774")
    .label(attr, "not applicable here")
    .label(item, "not a `struct`, `enum` or `union`");
}

export function malformedDerive(span: Span): Diagnostic {
  const form = "#[derive(Trait1, Trait2, ...)]";
  return error(span, "malformed `derive` attribute input").suggest(
    span,
    "must be of the form",
    form,
    "HasPlaceholders",
  );
}

export function literalInDerive(literal: Literal): Diagnostic {
  const isName = literal.kind === "str" && /^[A-Za-z_]\w*$/.test(literal.value);
  return error(literal.span, "expected path to a trait, found literal", "E0777")
    .label(literal.span, "not a trait")
    .help(isName ? `try using \`#[derive(${literal.value})]\`` : "for example, write `#[derive(Debug)]` for `Debug`");
}

export function argumentsInDerive({ path, span, args }: MetaItem): Diagnostic {
  const extra = span.withLo(path.span.hi);
  const [noun, fix] = args.kind === "equals" ? ["values", "remove the value"] : ["arguments", "remove the arguments"];
  return error(extra, `traits in \`#[derive(...)]\` don't accept ${noun}`).suggest(extra, fix, "", "MachineApplicable");
}

export function unionNotDerivable(span: Span): Diagnostic {
  return error(span, "this trait cannot be derived for unions");
}

export function typeMacroInField(span: Span): Diagnostic {
  return error(span, "`derive` cannot be used on items with type macros");
}

export function noDefaultVariant(span: Span, item: Span, candidates: readonly Variant[]): Diagnostic {
  const diagnostic = error(span, "`#[derive(Default)]` on enum with no `#[default]`", "E0665");
  diagnostic.label(item, "this enum needs a unit variant marked with `#[default]`");
  for (const { span: variant } of candidates) {
    const message = "make this unit variant default by placing `#[default]` on it";
    diagnostic.suggest(variant.shrinkToLo(), message, "#[default] ", "MaybeIncorrect", "verbose");
  }
  return diagnostic;
}

export function severalDefaults(span: Span, [first, ...rest]: readonly Variant[]): Diagnostic {
  const diagnostic = error(span, "multiple declared defaults").label(first.span, "first default");
  for (const variant of rest) diagnostic.label(variant.span, "additional default");
  return diagnostic.note("only one variant can be default");
}

export function defaultOnNonUnit(span: Span): Diagnostic {
  return error(span, "the `#[default]` attribute may only be used on unit enum variants").help(
    "consider a manual implementation of `Default`",
  );
}

export function nonExhaustiveDefault(name: Span, attr: Span): Diagnostic {
  return error(name, "default variant must be exhaustive")
    .label(attr, "declared `#[non_exhaustive]` here")
    .help("consider a manual implementation of `Default`");
}

export function repeatedDefault(name: Span, first: Span, rest: readonly Span[]): Diagnostic {
  return error(name, "multiple `#[default]` attributes")
    .label(first, "`#[default]` used here")
    .label(rest[0], "`#[default]` used again here")
    .note("only one `#[default]` attribute is needed")
    .help(`try removing ${rest.length === 1 ? "this" : "these"}`, rest);
}

export function defaultWithValue(span: Span): Diagnostic {
  return error(span, "`#[default]` attribute does not accept a value").help("try using `#[default]`");
}
