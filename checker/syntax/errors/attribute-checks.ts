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
  if (forms.length > 3) return diagnostic;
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
    .warn(
      "this was previously accepted by the compiler but is being phased out; it will become a hard error in a future release!",
    )
    .help(describeUse(attr, allowed))
    .suggest(attr.span, "remove the attribute", "", "MachineApplicable", "toolOnly");
}

export function repeatedAttribute(span: Span, first: Span): Diagnostic {
  return warning(span, "unused attribute")
    .suggest(span, "remove this attribute", "", "MachineApplicable")
    .note("attribute also specified here", first);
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
  if (item === undefined) return diagnostic;
  const bang = attr.span.withLo(attr.span.lo + 1).withHi(attr.span.lo + 2);
  return diagnostic
    .label(item.span, `the inner attribute doesn't annotate this ${item.description}`)
    .suggest(bang, "perhaps you meant to use an outer attribute", "", "MachineApplicable", "verbose");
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
