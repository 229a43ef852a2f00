/** Private things used, or exposed, outside their module. */
import { type Diagnostic, error, warning } from "../../diagnostics/diagnostic.js";
import { agree, list, plural, quoted } from "../../diagnostics/wording.js";
import { type Def, describeDef, moduleOf, type Visibility } from "../../resolve/def.js";
import { visibilityText } from "../../resolve/errors/imports.js";
import type { Span } from "../../source/span.js";
import { printDefPath } from "../../types/print.js";
import type { Tcx } from "../../types/tcx.js";
import { describeMention, type Mention } from "./mentions.js";

export interface PrivateField {
  readonly field: Def;
  /** Its name, or the base that it is taken from. */
  readonly span: Span;
  readonly isWritten: boolean;
}

export function privateFields(
  tcx: Tcx,
  adt: Def,
  fields: readonly PrivateField[],
  pathSpan: Span,
  base: Span | undefined,
): Diagnostic {
  const subject = (some: readonly PrivateField[]) =>
    `field${plural(some.length)} ${list(some.map(({ field }) => quoted(field.name)))}`;
  const message = `${subject(fields)} of ${adt.kind} \`${printDefPath(tcx, adt)}\` ${agree(fields.length, "is", "are")} private`;
  const diagnostic = error(
    fields.map(({ span }) => span),
    message,
    "E0451",
  );
  if (fields[0].span.between(pathSpan).isMultiline) diagnostic.label(pathSpan, "in this type");
  for (const { span, isWritten } of fields) if (isWritten) diagnostic.label(span, "private field");
  const rest = fields.filter(({ isWritten }) => !isWritten);
  // rustc labels the base even if no private field comes from it.
  return base === undefined
    ? diagnostic
    : diagnostic.label(base, `${subject(rest)} ${agree(rest.length, "is", "are")} private`);
}

export function privateItem(span: Span, kind: string, name: string): Diagnostic {
  return error(span, `${kind} \`${name}\` is private`).label(span, `private ${kind}`);
}

export function leakedByAssociatedType(tcx: Tcx, { span }: Def, mention: Mention): Diagnostic {
  const { def, kind } = mention;
  const name = describeMention(tcx, mention);
  let reach = def.visibility === tcx.crate.root ? "crate-private" : "restricted";
  if (def.visibility === moduleOf(def)) reach = "private";
  return error(span, `${reach} ${kind} \`${name}\` in public interface`, "E0446")
    .label(span, `can't leak ${reach} ${kind}`)
    .label(def.span, `\`${name}\` declared as ${reach}`);
}

export function morePrivateThanItem(tcx: Tcx, item: Def, reach: Visibility, mention: Mention): Diagnostic {
  const { def, kind } = mention;
  const [name, itemName] = [describeMention(tcx, mention), printDefPath(tcx, item)];
  return warning(item.span, `${kind} \`${name}\` is more private than the item \`${itemName}\``)
    .label(
      item.span,
      `${describeDef(item)} \`${itemName}\` is reachable at visibility \`${visibilityText(reach, moduleOf(item))}\``,
    )
    .note(
      `but ${kind} \`${name}\` is only usable at visibility \`${visibilityText(def.visibility, moduleOf(def))}\``,
      def.span,
    );
}
