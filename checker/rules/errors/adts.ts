/** Wording for structs, enums and unions that cannot be laid out as written. */
import { type Diagnostic, error } from "../../diagnostics/diagnostic.js";
import { explainGate } from "../../diagnostics/gates.js";
import type { Session } from "../../diagnostics/session.js";
import { agree, counted, list, plural, quoted } from "../../diagnostics/wording.js";
import { pathInQuery } from "../../lower/describe.js";
import { queryCycle } from "../../lower/errors/cycle.js";
import type { Def } from "../../resolve/def.js";
import { Span } from "../../source/span.js";
import type { Variant } from "../../syntax/ast.js";
import { printDefPath, printTerm } from "../../types/print.js";
import type { Tcx } from "../../types/tcx.js";
import type { Ty } from "../../types/terms.js";
import { fieldNodeOf, itemOf } from "../syntax.js";

const MOST_TYPES_OF_CYCLE = 5;

/** `links` has, for each type, the places where it holds the next. */
export function infiniteSize(tcx: Tcx, cycle: readonly Def[], links: readonly (readonly Span[])[]): Diagnostic {
  const shown = cycle.slice(0, MOST_TYPES_OF_CYCLE);
  const names = shown.map((adt) => quoted(printDefPath(tcx, adt)));
  if (cycle.length > shown.length) names.push(`${cycle.length - shown.length} more`);
  const message = `recursive type${plural(cycle.length)} ${list(names)} ${agree(cycle.length, "has", "have")} infinite size`;
  const diagnostic = error(
    shown.map(({ span }) => span),
    message,
    "E0072",
  );
  const spans = links.slice(0, MOST_TYPES_OF_CYCLE).flat();
  for (const span of spans) diagnostic.label(span, "recursive without indirection");
  const edits = spans.flatMap((span) => wrap(span, "Box"));
  return diagnostic.suggestEdits(
    "insert some indirection (e.g., a `Box`, `Rc`, or `&`) to break the cycle",
    edits,
    "HasPlaceholders",
  );
}

function wrap(span: Span, wrapper: string) {
  return [
    { span: span.shrinkToLo(), text: `${wrapper}<` },
    { span: span.shrinkToHi(), text: ">" },
  ];
}

export function reprOfEmptyEnum(hint: Span, adt: Def): Diagnostic {
  return error(hint, "unsupported representation for zero-variant enum", "E0084").label(adt.span, "zero-variant enum");
}

/** Without `withData`, it is `explicit` itself that is no unit variant. */
export function discriminantNeedsRepr(adt: Def, explicit: Variant, withData: Variant | undefined): Diagnostic {
  const message = "`#[repr(inttype)]` must be specified for enums with explicit discriminants and non-unit variants";
  const diagnostic = error(adt.span, message, "E0732");
  const span = explicit.discriminant?.span ?? explicit.span;
  if (withData === undefined) return diagnostic.label(span, "explicit discriminant on non-unit variant specified here");
  return diagnostic
    .label(span, "explicit discriminant specified here")
    .label(withData.ident.span, "non-unit discriminant declared here");
}

export function repeatedDiscriminant(adt: Def, value: bigint, indexes: readonly number[]): Diagnostic {
  const { variants } = itemOf(adt, "enum");
  const diagnostic = error(adt.span, `discriminant value \`${value}\` assigned more than once`, "E0081");
  for (const index of indexes) {
    const { discriminant, ident } = variants[index];
    const literal = discriminant?.value.kind === "literal" ? discriminant.value.literal : undefined;
    const overflow =
      literal?.kind === "int" && literal.value !== value ? ` (overflowed from \`${literal.value}\`)` : "";
    const start = variants
      .slice(0, index)
      .findLastIndex((variant, at) => at === 0 || variant.discriminant !== undefined);
    if (discriminant === undefined && start !== -1) {
      const sum = `\`${variants[start].ident.name}\` + ${counted(index - start, "variant")} later => \`${ident.name}\` = ${value}`;
      diagnostic.label(
        adt.members[start].span,
        `discriminant for \`${ident.name}\` incremented from this startpoint (${sum})`,
      );
    }
    diagnostic.label(discriminant?.span ?? adt.members[index].span, `\`${value}\`${overflow} assigned here`);
  }
  return diagnostic;
}

export function transparentUnion(sess: Session, { span }: Def): Diagnostic {
  return explainGate(sess, error(span, "transparent unions are unstable", "E0658"), "transparent_unions", 60405);
}

export function transparentVariantCount(tcx: Tcx, adt: Def): Diagnostic {
  const problem = `needs exactly one variant, but has ${adt.members.length}`;
  const diagnostic = error(adt.span, `transparent enum ${problem}`, "E0731").label(adt.span, problem);
  for (const variant of adt.members) {
    const isLast = variant === adt.members.at(-1);
    diagnostic.label(variant.span, isLast ? `too many variants in \`${printDefPath(tcx, adt)}\`` : "variant here");
  }
  return diagnostic;
}

export function transparentFieldCount(adt: Def, fields: readonly Def[]): Diagnostic {
  const problem = `needs at most one field with non-trivial size or alignment, but has ${fields.length}`;
  const subject = adt.kind === "enum" ? "the variant of a transparent enum" : `transparent ${adt.kind}`;
  const diagnostic = error(adt.span, `${subject} ${problem}`, "E0690").label(adt.span, problem);
  for (const { span } of fields) diagnostic.label(span, "this field has non-zero size or requires alignment");
  return diagnostic;
}

export function unionFieldNeedsDrop(field: Def): Diagnostic {
  const { span, ty } = fieldNodeOf(field);
  return error(span, "field must implement `Copy` or be wrapped in `ManuallyDrop<...>` to be used in a union", "E0740")
    .note(
      "union fields must not have drop side-effects, which is currently enforced via either `Copy` or `ManuallyDrop<...>`",
    )
    .suggestEdits(
      "wrap the field type in `ManuallyDrop<...>`",
      wrap(ty.span, "std::mem::ManuallyDrop"),
      "MachineApplicable",
    );
}

export function conflictingPacking({ span }: Def): Diagnostic {
  return error(span, "type has conflicting packed representation hints", "E0634");
}

export function packedAndAligned({ span }: Def): Diagnostic {
  return error(span, "type has conflicting packed and align representation hints", "E0587");
}

export interface FieldStep {
  readonly field: Def;
  readonly ty: Def;
}

export function packedHoldsAligned(adt: Def, path: readonly FieldStep[]): Diagnostic {
  const aligned = path[path.length - 1].ty;
  const diagnostic = error(adt.span, "packed type cannot transitively contain a `#[repr(align)]` type", "E0588");
  diagnostic.note(`\`${aligned.name}\` has a \`#[repr(align)]\` attribute`, aligned.span);
  for (const [index, { field, ty }] of path.length > 1 ? path.entries() : []) {
    diagnostic.note(
      `${index === 0 ? quoted(adt.name) : "...which"} contains a field of type \`${ty.name}\``,
      field.nameSpan,
    );
  }
  return diagnostic;
}

/** `path` leads from the type of the static to one that holds `repeated`, which is earlier in it. */
export function layoutCycle(tcx: Tcx, user: Def, path: readonly Ty[], repeated: Ty): Diagnostic {
  const steps = path.map((ty) => ({
    description: `computing layout of \`${printTerm(tcx, ty, { paths: "defining" })}\``,
    span: Span.DUMMY,
    aliasKind: undefined,
  }));
  const start = path.indexOf(repeated);
  const check = {
    description: `checking that \`${pathInQuery(tcx, user)}\` is well-formed`,
    span: user.span,
    aliasKind: undefined,
  };
  return queryCycle(steps.slice(start), start === 0 ? check : steps[start - 1]);
}

/** A type that doubles at each level has too many parts to print. */
const MAX_OVERFLOWED_PARTS = 2000;

export function dropCheckOverflow(tcx: Tcx, span: Span, ty: Ty, overflowed: Ty): Diagnostic {
  return error(span, `overflow while adding drop-check rules for \`${printTerm(tcx, ty)}\``, "E0320").note(
    `overflowed on \`${printTerm(tcx, overflowed, { typeLimit: MAX_OVERFLOWED_PARTS })}\``,
  );
}

export function endlessTail(tcx: Tcx, tail: Ty): Diagnostic {
  return error(Span.DUMMY, `reached the recursion limit finding the struct tail for \`${printTerm(tcx, tail)}\``).help(
    `consider increasing the recursion limit by adding a \`#![recursion_limit = "${2 * tcx.sess.recursionLimit}"]\``,
  );
}

export function staticWithoutLayout({ span, name }: Def): Diagnostic {
  return error(span, "a cycle occurred during layout computation", "E0080").label(
    span,
    `evaluation of \`${name}\` failed here`,
  );
}
