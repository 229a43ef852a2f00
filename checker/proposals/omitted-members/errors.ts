/** Wording for a member that is left out or deleted, though its bounds may hold. */
import { type Diagnostic, error } from "../../diagnostics/diagnostic.js";
import type { Def } from "../../resolve/def.js";
import { describeAmbiguityCause } from "../../rules/errors/coherence.js";
import type { AmbiguityCause } from "../../solve/index.js";
import type { Tcx } from "../../types/tcx.js";

export function deletedButSatisfiable({ name, span }: Def, traitItem: Def): Diagnostic {
  return error(span, `cannot delete \`${name}\`: its bounds may be satisfied`)
    .label(span, "may be called for this impl")
    .note("only a method whose where-clauses in the trait can never hold may be deleted", traitItem.span);
}

export function noteWhyRequired(tcx: Tcx, diagnostic: Diagnostic, causes: readonly AmbiguityCause[]): Diagnostic {
  for (const note of causes.map((cause) => describeAmbiguityCause(tcx, cause))) {
    if (!diagnostic.children.some(({ message }) => message === note)) diagnostic.note(note);
  }
  return diagnostic;
}
