/** The wording of errors in `#[doc]` and in the attributes that shape diagnostics. */
import { type Diagnostic, error, warning } from "../../diagnostics/diagnostic.js";
import type { Span } from "../../source/span.js";
import { escapeDebug } from "../literal.js";

const ALIAS = '`#[doc(alias = "...")]`';
const DOC_PAGE = "https://doc.rust-lang.org/nightly/rustdoc/the-doc-attribute.html";

export function experimentalDocOption(name: string): string {
  return `\`#[doc(${name})]\` is experimental`;
}

export function unknownDocOption(span: Span, name: string): Diagnostic {
  return warning(span, `unknown \`doc\` attribute \`${name}\``);
}

export function docInlineOffImport(span: Span, item: Span | undefined): Diagnostic {
  const diagnostic = warning(span, "this attribute can only be applied to a `use` item").label(
    span,
    "only applicable on `use` items",
  );
  if (item) diagnostic.label(item, "not a `use` item");
  return diagnostic.note(`read <${DOC_PAGE}#inline-and-no_inline> for more information`);
}

export function docOptionOffCrate(span: Span): Diagnostic {
  return warning(span, "this attribute can only be applied at the crate level").note(
    `read <${DOC_PAGE}#at-the-crate-level> for more information`,
  );
}

export function aliasWithoutValue(span: Span): Diagnostic {
  return error(
    span,
    'doc alias attribute expects a string `#[doc(alias = "a")]` or a list of strings `#[doc(alias("a", "b"))]`',
  );
}

export function emptyAlias(span: Span): Diagnostic {
  return error(span, `${ALIAS} attribute cannot have empty value`);
}

export function characterInAlias(span: Span, char: string): Diagnostic {
  return error(span, `'${char === '"' ? char : escapeDebug(char)}' character isn't allowed in ${ALIAS}`);
}

export function paddedAlias(span: Span): Diagnostic {
  return error(span, `${ALIAS} cannot start or end with ' '`);
}

export function misplacedAlias(span: Span, target: string): Diagnostic {
  return error(span, `${ALIAS} isn't allowed on ${target}`);
}

export function aliasOfCrate(span: Span): Diagnostic {
  return error(span, '`#![doc(alias = "...")]` isn\'t allowed as a crate-level attribute');
}

export function aliasOfOwnName(span: Span, alias: string): Diagnostic {
  return error(span, `\`#[doc(alias = "${alias}"]\` is the same as the item's name`);
}

export function unknownDiagnosticAttribute(span: Span, similar: string | undefined): Diagnostic {
  const diagnostic = warning(span, "unknown diagnostic attribute");
  if (similar === undefined) return diagnostic;
  return diagnostic.suggest(span, "an attribute with a similar name exists", similar, "MachineApplicable", "verbose");
}

export function misplacedDoNotRecommend(span: Span): Diagnostic {
  return warning(span, "`#[diagnostic::do_not_recommend]` can only be placed on trait implementations");
}

export function doNotRecommendWithArguments(span: Span): Diagnostic {
  return warning(span, "`#[diagnostic::do_not_recommend]` does not expect any arguments");
}

export function misplacedOnUnimplemented(span: Span): Diagnostic {
  return warning(span, "`#[diagnostic::on_unimplemented]` can only be applied to trait definitions");
}

export function missingOptions(span: Span): Diagnostic {
  return warning(span, "missing options for `on_unimplemented` attribute").help(
    "at least one of the `message`, `note` and `label` options are expected",
  );
}

export function invalidOption(span: Span): Diagnostic {
  return warning(span, "malformed `on_unimplemented` attribute")
    .label(span, "invalid option found here")
    .help("only `message`, `note` and `label` are allowed as options");
}

export function repeatedOption(name: string, span: Span, first: Span): Diagnostic {
  return warning(span, `\`${name}\` is ignored due to previous definition of \`${name}\``)
    .label(first, `\`${name}\` is first declared here`)
    .label(span, `\`${name}\` is later redundantly declared here`);
}

export function unknownParameter(span: Span, name: string, trait: string): Diagnostic {
  return warning(span, `there is no parameter \`${name}\` on trait \`${trait}\``).help(
    "expect either a generic argument name or `{Self}` as format argument",
  );
}

export function optionWithoutValue(span: Span): Diagnostic {
  return error(span, "this attribute must have a value", "E0232")
    .label(span, "expected value here")
    .note('e.g. `#[rustc_on_unimplemented(message="foo")]`');
}

export function emptyOnClause(span: Span): Diagnostic {
  return error(span, "empty `on`-clause in `#[rustc_on_unimplemented]`", "E0232").label(span, "empty `on`-clause here");
}

export function positionalPlaceholder(span: Span): Diagnostic {
  return warning(span, "positional format arguments are not allowed here").help(
    "only named format arguments with the name of one of the generic types are allowed in this context",
  );
}

export function specifierInPlaceholder(span: Span): Diagnostic {
  return warning(span, "invalid format specifier").help("no format specifier are supported in this position");
}
