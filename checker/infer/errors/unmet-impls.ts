/** Says which types would need an impl for an operator to apply. */
import { type Diagnostic, MultiSpan } from "../../diagnostics/diagnostic.js";
import { agree, plural } from "../../diagnostics/wording.js";
import type { FulfillmentError } from "../../solve/obligation.js";
import { selfTyOf } from "../../types/generics.js";
import { printTraitRef, printTraitSugared } from "../../types/print.js";
import type { FnCtxt } from "../context.js";
import { suggestDerives } from "../method/errors/derives.js";

export function noteUnmetImpls(
  fcx: FnCtxt,
  diagnostic: Diagnostic,
  errors: readonly FulfillmentError[],
  suggestsDerive: boolean,
): void {
  const { tcx } = fcx;
  const predicates = errors.map(({ obligation }) => fcx.resolveVars(obligation.predicate));
  const unmet = predicates
    .filter((predicate) => predicate.kind === "trait")
    .flatMap((goal) => {
      const ty = selfTyOf(goal);
      return ty.kind === "adt"
        ? [{ def: ty.def, ty: fcx.show(ty), trait: printTraitSugared(tcx, goal), key: printTraitRef(tcx, goal) }]
        : [];
    })
    .sort((a, b) => (a.key < b.key ? -1 : 1));
  const local = unmet.filter(({ def }) => tcx.isLocal(def));
  if (local.length > 0) {
    const defs = [...new Set(local.map(({ def }) => def))];
    const place = new MultiSpan(defs.map(({ span }) => span));
    for (const { def, trait } of local) place.label(def.span, `must implement \`${trait}\``);
    const message =
      local.length === 1
        ? `an implementation of \`${local[0].trait}\` might be missing for \`${local[0].ty}\``
        : `the following type${plural(defs.length)} would have to \`impl\` ${agree(defs.length, "its", "their")} required trait${plural(local.length)} for this operation to be valid`;
    diagnostic.note(message, place);
  }
  for (const { def, ty, trait } of unmet.filter((each) => !tcx.isLocal(each.def))) {
    diagnostic.note(
      `\`${ty}\` does not implement \`${trait}\``,
      new MultiSpan(def.span).label(def.span, `\`${ty}\` is defined in another crate`),
    );
  }
  const { length } = diagnostic.suggestions;
  suggestDerives(fcx, diagnostic, predicates);
  // A derive gives the operator only between two values of one type.
  if (!suggestsDerive) diagnostic.suggestions.length = length;
}
