/** Wording for what `min_specialization` does not let an impl specialize on. */

import { type Diagnostic, error } from "../../diagnostics/diagnostic.js";
import { queryCycle } from "../../lower/errors/cycle.js";
import { pathInQuery } from "../../lower/index.js";
import type { Def } from "../../resolve/def.js";
import type { SpecializationCycle } from "../../solve/coherence/specializes.js";
import { Span } from "../../source/span.js";
import { printDefPath, printTerm } from "../../types/print.js";
import type { Tcx } from "../../types/tcx.js";
import type { Predicate } from "../../types/terms.js";

export function emptySpecialization(impl: Def, parent: Def): Diagnostic {
  return error(impl.span, "specialization impl does not specialize any associated items").note(
    "impl is a specialization of this impl",
    parent.span,
  );
}

export function specializesOnStatic({ span }: Def): Diagnostic {
  return error(span, "cannot specialize on `'static` lifetime");
}

export function repeatsParam({ span }: Def, name: string): Diagnostic {
  return error(span, `specializing impl repeats parameter \`${name}\``);
}

export function specializesOnClause(tcx: Tcx, span: Span, predicate: Predicate): Diagnostic {
  if (predicate.kind === "trait")
    return error(span, `cannot specialize on trait \`${printDefPath(tcx, predicate.def)}\``);
  const kind = predicate.kind === "projects" ? "associated type" : "predicate";
  return error(span, `cannot specialize on ${kind} \`${printTerm(tcx, predicate)}\``);
}

export function specializationCycle(tcx: Tcx, trait: Def, { base, goal }: SpecializationCycle): Diagnostic {
  const step = (description: string, span: Span) => ({ description, span, aliasKind: undefined });
  const evaluation =
    goal &&
    step(`evaluating trait selection obligation \`${printTerm(tcx, goal, { paths: "defining" })}\``, Span.DUMMY);
  return queryCycle(
    [step("computing whether impls specialize one another", base.span), ...(evaluation ? [evaluation] : [])],
    step(`building specialization graph of trait \`${pathInQuery(tcx, trait)}\``, trait.span),
  );
}
