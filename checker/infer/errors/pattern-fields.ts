/** The wording for the fields of a struct or variant pattern: E0023, E0025 to E0027, E0638, E0769 and E0784. */
import { type Diagnostic, error } from "../../diagnostics/diagnostic.js";
import { findBestMatch } from "../../diagnostics/similar-names.js";
import { agree, counted, plural, quoted } from "../../diagnostics/wording.js";
import type { Def } from "../../resolve/def.js";
import type { Span } from "../../source/span.js";
import type { Pat, PatField, PatOf } from "../../syntax/ast.js";
import { printDefPath } from "../../types/print.js";
import type { Ty } from "../../types/terms.js";
import type { FnCtxt } from "../context.js";
import { hasRecoveredFields } from "../expr/field.js";
import { isForeignNonExhaustive, type StructPath } from "../expr/struct.js";
import { insertAfter, insertBefore } from "../suggest/common.js";
import { isSuggestableField } from "./fields.js";

type StructPat = PatOf<"struct">;

export function fieldBoundTwice({ ident, span }: PatField, first: PatField): Diagnostic {
  return error(span, `field \`${ident.name}\` bound multiple times in the pattern`, "E0025")
    .label(span, `multiple uses of \`${ident.name}\` in pattern`)
    .label(first.span, `first use of \`${ident.name}\``);
}

/** `matched` is the type of the value, if the pattern is of that type. */
export function wrongFieldCount(
  fcx: FnCtxt,
  pat: PatOf<"tupleStruct">,
  variant: Def,
  written: readonly Pat[],
  matched: Ty | undefined,
): Diagnostic {
  const fields = variant.members;
  const what = `tuple ${variant.kind}`;
  const spans = written.length === 0 ? [pat.span] : written.map(({ span }) => span);
  const last = spans[spans.length - 1];
  const message = `this pattern has ${counted(written.length, "field")}, but the corresponding ${what} has ${counted(fields.length, "field")}`;
  const diagnostic = error(spans, message, "E0023").label(
    last,
    `expected ${counted(fields.length, "field")}, found ${written.length}`,
  );
  if (pat.path.span.between(last).isMultiline) diagnostic.label(pat.path.span, "");
  const fieldSpans =
    fields.length === 0
      ? [variant.nameSpan]
      : fields.map(({ node, span }) => (node?.node === "field" ? node.ty.span : span));
  if (variant.nameSpan.between(fieldSpans[fieldSpans.length - 1]).isMultiline) diagnostic.label(variant.nameSpan, "");
  for (const [index, span] of fieldSpans.entries())
    diagnostic.label(span, index === fieldSpans.length - 1 ? `${what} has ${counted(fields.length, "field")}` : "");

  const only =
    fields.length === 1 && matched?.kind === "adt"
      ? fcx.resolveVars(fcx.tcx.typeOf(fields[0], matched.args))
      : undefined;
  if (only?.kind === "tuple" && only.elements.length === written.length) {
    const edits =
      written.length === 0
        ? [insertAfter(pat.path, "("), insertAfter(pat, ")")]
        : [insertBefore(written[0], "("), insertAfter({ span: last }, ")")];
    return diagnostic.suggestEdits("missing parentheses", edits, "MachineApplicable");
  }
  if (written.length >= fields.length) return diagnostic;
  const end = pat.span.withLo(pat.span.hi - 1).shrinkToLo();
  const comma = written.length === 0 || last.between(end).snippet?.includes(",") ? "" : ", ";
  const missing = fields.length - written.length;
  diagnostic.suggest(
    end,
    "use `_` to explicitly ignore each field",
    comma + Array(missing).fill("_").join(", "),
    "MaybeIncorrect",
    "verbose",
  );
  const firstTrailingWild = written.findLastIndex((each) => each.kind !== "wild" || each.span.snippet !== "_") + 1;
  if (firstTrailingWild === 0) {
    diagnostic.suggest(
      written.length === 0 ? end : written[0].span.to(end),
      "use `..` to ignore all fields",
      "..",
      "MaybeIncorrect",
      "verbose",
    );
  } else if (missing > 1) {
    const tail = written[firstTrailingWild - 1].span.shrinkToHi().to(end);
    diagnostic.suggest(tail, "use `..` to ignore the rest of the fields", ", ..", "MaybeIncorrect", "verbose");
  }
  return diagnostic;
}

/** Gives whether anything was wrong. */
export function reportFieldErrors(
  fcx: FnCtxt,
  pat: StructPat,
  path: StructPath,
  unknown: readonly PatField[],
  unmentioned: readonly Def[],
): boolean {
  const { variant } = path;
  const errors: Diagnostic[] = [];
  const missing = [...unmentioned];
  const isQuiet = hasRecoveredFields(variant) || pat.isRecovered;
  const isOpen = pat.restSpan !== undefined || pat.isRecovered;
  const wrong = unknown.length > 0 && !isQuiet ? unknownFields(fcx, pat, path, unknown, missing) : undefined;
  if (isForeignNonExhaustive(fcx, variant) && !isOpen) errors.push(needsRest(pat, variant));
  let lacking: Diagnostic | undefined;
  if (variant.kind === "union") {
    if (pat.fields.length !== 1) errors.push(error(pat.span, "union patterns should have exactly one field"));
    if (pat.restSpan !== undefined) errors.push(error(pat.span, "`..` cannot be used in union patterns"));
  } else if (missing.length > 0 && !isOpen) {
    const visible = missing.filter((field) => isSuggestableField(fcx, field, pat.span));
    lacking =
      visible.length === 0 ? hiddenFields(pat) : unmentionedFields(pat, visible, visible.length < missing.length);
  }
  const isTuple = variant.flags.shape === "tuple";
  const isIndexed = pat.fields.length > 0 && pat.fields.every(({ ident }) => /^\d/.test(ident.name));
  const isMisspelt =
    lacking === undefined ? wrong === undefined && pat.fields.some(({ isShorthand }) => isShorthand) : !isIndexed;
  if (isTuple && isMisspelt && !hasRecoveredFields(variant)) {
    errors.push(tupleWrittenAsStruct(pat, variant));
  } else errors.push(...[wrong, lacking].filter((each) => each !== undefined));
  for (const each of errors) fcx.report(each);
  return errors.length > 0;
}

function tupleWrittenAsStruct(pat: StructPat, { members }: Def): Diagnostic {
  const isComplete = pat.fields.length === members.length;
  const elements = isComplete
    ? pat.fields.map((field) => (members.some(({ name }) => name === field.ident.name) ? "_" : field.pat.span.snippet))
    : members.map(() => "_");
  return error(pat.span, `tuple variant \`${pat.path.span.snippet}\` written as struct variant`, "E0769").suggest(
    pat.span.withLo(pat.path.span.hi),
    "use the tuple variant pattern syntax instead",
    `(${elements.join(", ")})`,
    isComplete ? "MachineApplicable" : "MaybeIncorrect",
    "verbose",
  );
}

/** A field that it suggests instead is taken out of `missing`. */
function unknownFields(
  fcx: FnCtxt,
  pat: StructPat,
  { variant, ty }: StructPath,
  unknown: readonly PatField[],
  missing: Def[],
): Diagnostic {
  const names = unknown.map(({ ident }) => quoted(ident.name)).join(", ");
  const subject = `${variant.kind} \`${printDefPath(fcx.tcx, variant)}\``;
  const { ident, pat: inner } = unknown[unknown.length - 1];
  const message = `${subject} does not have ${agree(unknown.length, "a field", "fields")} named ${names}`;
  const diagnostic = error(
    unknown.map((field) => field.ident.span),
    message,
    "E0026",
  );
  diagnostic.label(ident.span, `${subject} does not have ${agree(unknown.length, "this field", "these fields")}`);
  if (missing.length !== 1 || !isSuggestableField(fcx, missing[0], pat.span)) return diagnostic;
  const [{ name }] = missing;
  if (findBestMatch([name], ident.name) !== undefined) {
    diagnostic.suggest(ident.span, "a field with a similar name exists", name, "MaybeIncorrect", "verbose");
    if (!/^\d/.test(name)) missing.length = 0;
    return diagnostic;
  }
  if (unknown.length > 1) return diagnostic;
  const written = inner.kind === "literal" ? fcx.typeOf(inner.expr) : undefined;
  if (written !== undefined && !fcx.canEq(written, fcx.tcx.typeOf(missing[0], ty.args))) return diagnostic;
  return diagnostic.suggest(
    ident.span,
    `\`${printDefPath(fcx.tcx, variant)}\` has a field named \`${name}\``,
    name,
    "MaybeIncorrect",
    "short",
  );
}

/** From the end of the last field, or of the path, to the end of the pattern. */
function tailOf(pat: StructPat): Span {
  return pat.span.withLo((pat.fields.at(-1) ?? pat.path).span.hi);
}

function needsRest(pat: StructPat, variant: Def): Diagnostic {
  const last = pat.fields.at(-1);
  const hasComma = last === undefined || tailOf(pat).snippet?.includes(",");
  const span = hasComma ? pat.span.withLo(pat.span.hi - 1).shrinkToLo() : last.span.shrinkToHi();
  return error(pat.span, `\`..\` required with ${variant.kind} marked as non-exhaustive`, "E0638").suggest(
    span,
    "add `..` at the end of the field list to ignore all other fields",
    hasComma ? ".." : ", ..",
    "MachineApplicable",
    "verbose",
  );
}

function hiddenFields(pat: StructPat): Diagnostic {
  const last = pat.fields.at(-1);
  const edit = last === undefined ? { span: tailOf(pat), text: " { .. }" } : insertAfter(last, ", ..");
  return error(pat.span, "pattern requires `..` due to inaccessible fields").suggestEdits(
    "ignore the inaccessible and unused fields",
    [edit],
    "MachineApplicable",
  );
}

function unmentionedFields(pat: StructPat, missing: readonly Def[], hasHidden: boolean): Diagnostic {
  const count = missing.length;
  const fields = `field${plural(count)} ${missing.map(({ name }) => quoted(name)).join(", ")}${hasHidden ? " and inaccessible fields" : ""}`;
  const diagnostic = error(pat.span, `pattern does not mention ${fields}`, "E0027").label(
    pat.span,
    `missing ${fields}`,
  );
  const [open, close] = [pat.fields.length === 0 ? " { " : ", ", `${hasHidden ? ", .." : ""} }`];
  const suggest = (message: string, text: string): void => {
    diagnostic.suggest(tailOf(pat), message, text, "MachineApplicable", "verbose");
  };
  const bound = missing.map(({ name }) => (/^\d/.test(name) ? `${name}: _` : name));
  suggest(
    `include the missing field${plural(count)} in the pattern${hasHidden ? " and ignore the inaccessible fields" : ""}`,
    open + bound.join(", ") + close,
  );
  suggest(
    `if you don't care about ${agree(count, "this", "these")} missing field${plural(count)}, you can explicitly ignore ${agree(count, "it", "them")}`,
    open + missing.map(({ name }) => `${name}: _`).join(", ") + close,
  );
  suggest("or always ignore missing fields here", `${open}.. }`);
  return diagnostic;
}
