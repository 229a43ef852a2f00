/** The wording of errors in the form and the place of built-in attributes. */
import { type Diagnostic, error, warning } from "../../diagnostics/diagnostic.js";
import { quoted, serialList } from "../../diagnostics/wording.js";
import type { Span } from "../../source/span.js";
import type { Attribute } from "../ast.js";

export interface Malformation {
  readonly code: string;
  readonly span: Span;
  readonly label: string;
}

/** How an attribute may be written: its forms without the brackets, and a page about it. */
export interface Usage {
  readonly forms: readonly string[];
  readonly docs?: string;
}

function written({ isInner }: Attribute, form: string): string {
  return `#${isInner ? "!" : ""}[${form}]`;
}

export function malformedAttribute(
  attr: Attribute,
  { code, span, label }: Malformation,
  { forms, docs }: Usage,
): Diagnostic {
  const diagnostic = error(attr.span, `malformed \`${attr.name}\` attribute input`, code).label(span, label);
  if (docs) diagnostic.note(`for more information, visit <https://doc.rust-lang.org/reference/${docs}>`);
  if (forms.length === 0) return diagnostic;
  const alternatives = forms
    .map((form) => written(attr, form))
    .sort()
    .map((text) => [{ span: attr.span, text }]);
  const message =
    forms.length === 1 ? "must be of the form" : "try changing it to one of the following valid forms of the attribute";
  return diagnostic.suggestAlternatives(message, alternatives, "HasPlaceholders", "inline");
}

export function explainByteString(diagnostic: Diagnostic, literal: Span): Diagnostic {
  return diagnostic
    .suggest(literal.withHi(literal.lo + 1), "consider removing the prefix", "", "MaybeIncorrect")
    .note("expected a normal string literal, not a byte string literal");
}

export function illFormedAttribute(attr: Attribute, { forms }: Usage): Diagnostic {
  const list = serialList(
    forms
      .map((form) => written(attr, form))
      .sort()
      .map(quoted),
  );
  return warning(attr.span, `valid forms for the attribute are ${list}`);
}

function describeMisuse({ name }: Attribute, target: string): string {
  return `\`#[${name}]\` attribute cannot be used on ${target}`;
}

function describeUse({ name }: Attribute, allowed: readonly string[]): string {
  return `\`#[${name}]\` can ${allowed.length === 1 ? "only " : ""}be applied to ${serialList(allowed)}`;
}

export function misplacedAttribute(attr: Attribute, target: string, allowed: readonly string[]): Diagnostic {
  return error(attr.span, describeMisuse(attr, target))
    .help(describeUse(attr, allowed))
    .suggest(attr.span, "remove the attribute", "", "MachineApplicable", "toolOnly");
}

export function uselessAttribute(attr: Attribute, target: string, allowed: readonly string[]): Diagnostic {
  return warning(attr.span, describeMisuse(attr, target))
    .warn(DOOMED)
    .help(describeUse(attr, allowed))
    .suggest(attr.span, "remove the attribute", "", "MachineApplicable", "toolOnly");
}

const DOOMED =
  "this was previously accepted by the compiler but is being phased out; it will become a hard error in a future release!";

export function repeatedAttribute(span: Span, kept: Span, isDoomed: boolean): Diagnostic {
  const diagnostic = warning(span, "unused attribute")
    .suggest(span, "remove this attribute", "", "MachineApplicable")
    .note("attribute also specified here", kept);
  return isDoomed ? diagnostic.warn(DOOMED) : diagnostic;
}

export function attributeTwice(attr: Attribute, first: Span): Diagnostic {
  return error(attr.span, `multiple \`${attr.name}\` attributes`)
    .suggest(attr.span, "remove this attribute", "", "MachineApplicable")
    .note("attribute also specified here", first);
}

export function unsafeAttribute({ path, metaSpan }: Attribute): Diagnostic {
  const edits = [
    { span: metaSpan.shrinkToLo(), text: "unsafe(" },
    { span: metaSpan.shrinkToHi(), text: ")" },
  ];
  return error(path.span, "unsafe attribute used without unsafe")
    .label(path.span, "usage of unsafe attribute")
    .suggestEdits("wrap the attribute in `unsafe(...)`", edits, "MachineApplicable");
}

export function needlessUnsafe(keyword: Span, name: string): Diagnostic {
  return error(keyword, `\`${name}\` is not an unsafe attribute`)
    .label(keyword, "this is not an unsafe attribute")
    .note("extraneous unsafe is not allowed in attributes");
}

export function valueNotLiteral(span: Span): Diagnostic {
  return error(span, "attribute value must be a literal");
}

export function notAtCrateLevel(attr: Attribute, item: { span: Span; description: string } | undefined): Diagnostic {
  const diagnostic = error(attr.span, `\`${attr.name}\` attribute cannot be used at crate level`);
  if (item) diagnostic.label(item.span, `the inner attribute doesn't annotate this ${item.description}`);
  const bang = attr.span.withLo(attr.span.lo + 1).withHi(attr.span.lo + 2);
  return diagnostic.suggest(bang, "perhaps you meant to use an outer attribute", "", "MachineApplicable", "verbose");
}

export function unknownRepr(span: Span): Diagnostic {
  return error(span, "unrecognized representation hint", "E0552")
    .help(
      "valid reprs are `Rust` (default), `C`, `align`, `packed`, `transparent`, `simd`, `i8`, `u8`, `i16`, `u16`, `i32`, `u32`, `i64`, `u64`, `i128`, `u128`, `isize`, `usize`",
    )
    .note(
      "for more information, visit <https://doc.rust-lang.org/reference/type-layout.html?highlight=repr#representations>",
    );
}

export function invalidAlignment(span: Span, hint: string, reason: string): Diagnostic {
  return error(span, `invalid \`repr(${hint})\` attribute: ${reason}`, "E0589");
}

export function alignWithoutArgument(span: Span): Diagnostic {
  const diagnostic = invalidAlignment(span, "align", "`align` needs an argument");
  return diagnostic.suggest(span, "supply an argument here", "align(...)", "HasPlaceholders");
}

export function alignWithEquals(span: Span, hint: string, value: string): Diagnostic {
  const diagnostic = error(span, `incorrect \`repr(${hint})\` attribute format`, "E0693");
  return diagnostic.suggest(span, "use parentheses instead", `${hint}(${value})`, "MachineApplicable");
}

export function misplacedRepr(hint: Span, target: Span, expected: string): Diagnostic {
  return error(hint, `attribute should be applied to ${expected}`, "E0517").label(target, `not ${expected}`);
}

export function transparentWithOthers(hints: readonly Span[], kind: string): Diagnostic {
  return error(hints, `transparent ${kind} cannot have other repr hints`, "E0692");
}

export function conflictingReprs(hints: readonly Span[], isLint: boolean): Diagnostic {
  return (isLint ? warning : error)(hints, "conflicting representation hints", "E0566");
}

export function byteStringInAttribute({ name, span }: Attribute, literal: Span): Diagnostic {
  return explainByteString(error(span, `malformed \`${name}\` attribute input`, "E0539"), literal);
}

export function malformedLintLevel(attr: Attribute): Diagnostic {
  const { name, span } = attr;
  const lists = ["lint1", "lint1, lint2, ...", 'lint1, lint2, lint3, reason = "..."'];
  const alternatives = lists.map((lints) => [{ span, text: written(attr, `${name}(${lints})`) }]);
  return error(span, `malformed \`${name}\` attribute input`)
    .note(
      "for more information, visit <https://doc.rust-lang.org/reference/attributes/diagnostics.html#lint-check-attributes>",
    )
    .suggestAlternatives("the following are the possible correct uses", alternatives, "HasPlaceholders", "inline");
}

export function notOnCrate({ name, span, isInner }: Attribute, target: Span, description: string): Diagnostic {
  if (isInner) return warning(span, `the \`#![${name}]\` attribute can only be used at the crate root`);
  return warning(
    span,
    `crate-level attribute should be an inner attribute: add an exclamation mark: \`#![${name}]\``,
  ).note(`this attribute does not have an \`!\`, which means it is applied to this ${description}`, target);
}

export function emptyList({ name, span, args }: Attribute): Diagnostic {
  const subject = `${name === "repr" || name === "feature" ? "using" : "attribute"} \`${name}\``;
  const fault = args.kind === "delimited" && args.tokens.length > 0 ? "without any lints" : "with an empty list";
  return warning(span, "unused attribute")
    .suggest(span, "remove this attribute", "", "MachineApplicable")
    .note(`${subject} ${fault} has no effect`);
}

export function emptyCfgAttr(span: Span): Diagnostic {
  return warning(span, "`#[cfg_attr]` does not expand to any attributes");
}

export function nulInName({ name, span }: Attribute): Diagnostic {
  return error(span, `\`${name}\` may not contain null characters`, "E0648");
}

export function nonAsciiSymbol(span: Span): Diagnostic {
  return error(span, "`#[no_mangle]` requires ASCII identifier", "E0754");
}

export function invalidLimit(attr: Span, value: Span, text: string): Diagnostic {
  const message = "`limit` must be a non-negative integer";
  return error(attr, message).label(
    value,
    text === "" ? message : /^\d+$/.test(text) ? "`limit` is too large" : "not a valid integer",
  );
}

export function invalidCrateName(span: Span, name: string, char: string): Diagnostic {
  return error(span, `invalid character '${char}' in crate name: \`${name}\``);
}

export function unknownCrateType(span: Span, similar: string | undefined): Diagnostic {
  const diagnostic = warning(span, "invalid `crate_type` value");
  return similar ? diagnostic.suggest(span, "did you mean", `"${similar}"`, "MaybeIncorrect") : diagnostic;
}

export function linkWithoutName(span: Span): Diagnostic {
  return error(span, '`#[link]` attribute requires a `name = "string"` argument', "E0459").label(
    span,
    "missing `name` argument",
  );
}

export function emptyLinkName(span: Span): Diagnostic {
  return error(span, "link name must not be empty", "E0454").label(span, "empty link name");
}

export function frameworkOffApple(span: Span): Diagnostic {
  return error(span, "link kind `framework` is only supported on Apple targets", "E0455");
}

export function linkOffExternBlock(span: Span, target: Span | undefined): Diagnostic {
  const diagnostic = warning(span, "attribute should be applied to an `extern` block with non-Rust ABI").warn(DOOMED);
  return target ? diagnostic.label(target, "not an `extern` block") : diagnostic;
}

export function unstableUsed(argument: string): string {
  return `\`#[used(${argument})]\` is currently unstable`;
}

export function foreignInstructionSet(span: Span): Diagnostic {
  return error(span, "target `x86_64-unknown-linux-gnu` does not support `#[instruction_set(arm::*)]`");
}

export function trackedForeignCaller(span: Span): Diagnostic {
  return error(span, "`#[track_caller]` requires Rust ABI", "E0737");
}

export function targetFeatureOnSafeMethod(span: Span, method: Span): Diagnostic {
  const fault = "cannot be applied to safe trait method";
  return error(span, `\`#[target_feature(..)]\` ${fault}`).label(span, fault).label(method, "not an `unsafe` function");
}

export function deprecationWithoutEffect(span: Span): Diagnostic {
  return warning(span, "this `#[deprecated]` annotation has no effect").suggest(
    span,
    "remove the unnecessary deprecation attribute",
    "",
    "MachineApplicable",
  );
}

export function stabilityOutsideLibrary(span: Span): Diagnostic {
  return error(span, "stability attributes may not be used outside of the standard library", "E0734");
}

export function procMacroOutsideItsCrate({ name, span }: Attribute): Diagnostic {
  return error(span, `the \`#[${name}]\` attribute is only usable with crates of the \`proc-macro\` crate type`);
}

export function literalAsRepr(span: Span): Diagnostic {
  return error(span, "meta item in `repr` must be an identifier", "E0565");
}

export function hintWithArguments(span: Span, hint: string, isValue: boolean): Diagnostic {
  const what = isValue ? "a value" : "a parenthesized argument list";
  return error(span, `invalid representation hint: \`${hint}\` does not take ${what}`, "E0552");
}

function badAlignmentFormat(span: Span, hint: string, fault: string): Diagnostic {
  return error(
    span,
    `incorrect \`repr(${hint})\` attribute format: \`${hint}\` ${fault}`,
    hint === "align" ? "E0693" : "E0552",
  );
}

export function alignmentCount(span: Span, hint: string): Diagnostic {
  const count = hint === "align" ? "argument in parentheses" : "parenthesized argument, or no parentheses at all";
  return badAlignmentFormat(span, hint, `takes exactly one ${count}`);
}

export function alignmentNotLiteral(span: Span, hint: string): Diagnostic {
  return badAlignmentFormat(span, hint, "expects a literal integer as argument");
}

export const UNSTABLE_LINK_CFG = "link cfg is unstable";

export function importNameTypeOffX86(span: Span): Diagnostic {
  return error(span, "import name type is only supported on x86");
}

export function invalidTargetFeature(span: Span, name: string, isSigned: boolean): Diagnostic {
  const fault = `\`${name}\` is not valid for this target`;
  const diagnostic = error(span, `the feature named ${fault}`).label(span, fault);
  return isSigned ? diagnostic.help("consider removing the leading `+` in the feature name") : diagnostic;
}
