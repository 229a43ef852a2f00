/**
 * The wording for the fields of a struct literal: E0062, E0063, E0436, E0559, E0560, E0639 and E0784.
 *
 * The literal's type is mostly printed as its path gives it, without what its fields have shown of the arguments.
 */

import { type Diagnostic, error, MultiSpan } from "../../diagnostics/diagnostic.js";
import { explainGate } from "../../diagnostics/gates.js";
import { findBestMatch } from "../../diagnostics/similar-names.js";
import { agree, list, plural, quoted } from "../../diagnostics/wording.js";
import type { Def } from "../../resolve/def.js";
import type { Span } from "../../source/span.js";
import type { ExprField, ExprOf } from "../../syntax/ast.js";
import { isLibraryAdt } from "../../types/inspect.js";
import { printTerm } from "../../types/print.js";
import type { TermOf, Ty } from "../../types/terms.js";
import type { FnCtxt } from "../context.js";
import type { StructPath } from "../expr/struct.js";
import { isSuggestableField, listNames } from "./fields.js";

type Literal = ExprOf<"struct">;

export function nonExhaustiveLiteral(span: Span, variant: Def): Diagnostic {
  return error(span, `cannot create non-exhaustive ${variant.kind} using struct expression`, "E0639");
}

export function unionFieldCount(span: Span): Diagnostic {
  return error(span, "union expressions should have exactly one field", "E0784");
}

export function baseOfNonStruct(span: Span): Diagnostic {
  return error(span, "functional record update syntax requires a struct", "E0436");
}

export function typeChangingUpdate(fcx: FnCtxt, span: Span): Diagnostic {
  const diagnostic = error(span, "type changing struct updating is experimental", "E0658");
  return explainGate(fcx.sess, diagnostic, "type_changing_struct_update", 86555);
}

export function fieldGivenTwice({ ident }: ExprField, first: ExprField): Diagnostic {
  return error(ident.span, `field \`${ident.name}\` specified more than once`, "E0062")
    .label(ident.span, "used more than once")
    .label(first.span, `first use of \`${ident.name}\``);
}

export function unknownLiteralField(
  fcx: FnCtxt,
  expr: Literal,
  { ident }: ExprField,
  { variant, ty }: StructPath,
): Diagnostic {
  const isVariant = variant.kind === "variant";
  const nameIn = (shown: string): string => (isVariant ? `${shown}::${variant.name}` : shown);
  const name = nameIn(printTerm(fcx.tcx, ty));
  const diagnostic = error(
    ident.span,
    `${variant.kind} \`${nameIn(fcx.show(ty))}\` has no field named \`${ident.name}\``,
    isVariant ? "E0559" : "E0560",
  );
  if (variant.flags.shape === "tuple") {
    const fields = variant.members.map((field) => `/* ${fcx.show(fcx.tcx.typeOf(field))} */`).join(", ");
    return diagnostic
      .label(variant.nameSpan, `\`${name}\` defined here`)
      .label(ident.span, "field does not exist")
      .suggest(
        isVariant ? expr.span.withLo(expr.path.span.hi) : expr.span,
        `\`${name}\` is a tuple ${variant.kind}, use the appropriate syntax`,
        `${isVariant ? "" : name}(${fields})`,
        "HasPlaceholders",
        "verbose",
      );
  }
  const available = variant.members
    .filter(
      (field) =>
        !expr.fields.some((given) => given.ident.name === field.name) && isSuggestableField(fcx, field, expr.span),
    )
    .map((field) => field.name);
  const similar = findBestMatch(available, ident.name);
  if (similar !== undefined && !/^\d+$/.test(similar)) {
    return diagnostic
      .label(ident.span, "unknown field")
      .suggest(ident.span, "a field with a similar name exists", similar, "MaybeIncorrect", "verbose");
  }
  diagnostic.label(ident.span, `\`${name}\` does not have this field`);
  return diagnostic.note(
    available.length === 0 ? "all struct fields are already assigned" : `available fields are: ${listNames(available)}`,
  );
}

export function missingFields(
  fcx: FnCtxt,
  expr: Literal,
  { ty, span }: StructPath,
  missing: readonly string[],
): Diagnostic {
  const names = [...missing].sort().map(quoted);
  const others = names.length - 3;
  const listed =
    others > 0 ? `${names.slice(0, 3).join(", ")} and ${others} other field${plural(others)}` : list(names);
  const diagnostic = error(
    span,
    `missing field${plural(names.length)} ${listed} in initializer of \`${printTerm(fcx.tcx, ty)}\``,
    "E0063",
  );
  diagnostic.label(span, `missing ${listed}`);
  const last = expr.fields.at(-1);
  if (last !== undefined && suggestCommaBeforeBase(fcx, diagnostic, last)) fcx.sess.takeStashed(last);
  return diagnostic;
}

/** Gives whether the field's value is a range that was meant as a value and then `..base`. */
export function suggestCommaBeforeBase(fcx: FnCtxt, diagnostic: Diagnostic, field: ExprField): boolean {
  const { expr: range } = field;
  if (range.kind !== "range" || range.isInclusive || range.start === undefined || range.end === undefined) return false;
  const declared = fcx.results.fields.get(field);
  if (declared !== undefined && isLibraryAdt(fcx.tcx.typeOf(declared), "Range")) return false;
  const { start, end, span } = range;
  const base = end.span.snippet;
  const from = base !== undefined && base.length < 25 && !base.includes("\n") ? ` from \`${base}\`` : "";
  const place = new MultiSpan(span);
  if (start.span.hi + "..".length < end.span.lo) {
    const dots = span.withLo(start.span.hi + (span.withLo(start.span.hi).snippet?.indexOf("..") ?? 0));
    place.primary = [start.span, dots];
    place.label(start.span, "this expression does not end in a comma...");
    place.label(
      dots,
      "... so this is interpreted as a `..` range expression, instead of functional record update syntax",
    );
  }
  diagnostic.note("this expression may have been misinterpreted as a `..` range expression", place);
  const message = `to set the remaining fields${from}, separate the last named field with a comma`;
  diagnostic.suggest(start.span.shrinkToHi(), message, ", ", "MaybeIncorrect", "verbose");
  return true;
}

export function inaccessibleFields(
  fcx: FnCtxt,
  expr: Literal,
  { ty, span }: StructPath,
  hidden: readonly Def[],
): Diagnostic {
  const diagnostic = error(
    span,
    `cannot construct \`${printTerm(fcx.tcx, ty)}\` with struct literal syntax due to private fields`,
  );
  const given = expr.fields.filter(({ ident }) => hidden.some(({ name }) => name === ident.name));
  for (const field of given) diagnostic.label(field.span, "private field");
  const rest = hidden
    .filter(({ name }) => !given.some(({ ident }) => ident.name === name))
    .map(({ name }) => quoted(name));
  if (rest.length > 0) {
    const names = rest.length > 6 ? "" : `${list(rest)} `;
    diagnostic.note(
      `${expr.fields.length > 0 ? "...and other " : ""}private field${plural(rest.length)} ${names}that ${agree(rest.length, "was", "were")} not provided`,
    );
  }
  suggestConstructors(fcx, diagnostic, expr, span, ty);
  return diagnostic;
}

function suggestConstructors(
  fcx: FnCtxt,
  diagnostic: Diagnostic,
  expr: Literal,
  pathSpan: Span,
  ty: TermOf<"adt">,
): void {
  const { tcx } = fcx;
  const makesSelf = (output: Ty): boolean => output.kind === "adt" && output.def === ty.def;
  const constructors = tcx
    .inherentImplsOf(ty.def)
    .flatMap((impl) => impl.members)
    .filter(
      (item) =>
        item.kind === "assocFn" &&
        !item.flags.hasSelf &&
        fcx.canAccess(item) &&
        !item.name.startsWith("_") &&
        makesSelf(tcx.fnSigOf(item).output),
    )
    .sort((a, b) => Number(!a.name.startsWith("new")) - Number(!b.name.startsWith("new")));
  const tail = expr.span.withLo(pathSpan.hi);
  const calls = constructors.map((item) => [
    {
      span: tail,
      text: `::${item.name}(${tcx
        .fnSigOf(item)
        .inputs.map(() => "_")
        .join(", ")})`,
    },
  ]);
  const message =
    calls.length === 1
      ? `you might have meant to use the \`${constructors[0].name}\` associated function`
      : "you might have meant to use an associated function to build this type";
  diagnostic.suggestAlternatives(message, calls, "MaybeIncorrect");
  if (fcx.mayImplement(ty, tcx.diagnosticItem("Default"))) {
    const edits = [
      { span: pathSpan.shrinkToLo(), text: "<" },
      { span: tail, text: " as std::default::Default>::default()" },
    ];
    diagnostic.suggestEdits("consider using the `Default` trait", edits, "MaybeIncorrect");
  }
}

export function baseRequired(rest: Span, lacksFields: boolean): Diagnostic {
  const span = rest.shrinkToHi();
  const diagnostic = error(span, "base expression required after `..`", "E0797");
  return lacksFields
    ? diagnostic.suggest(span, "add a base expression here", "/* expr */", "HasPlaceholders", "verbose")
    : diagnostic.suggest(
        rest,
        "remove the `..` as all the fields are already present",
        "",
        "MachineApplicable",
        "verbose",
      );
}
