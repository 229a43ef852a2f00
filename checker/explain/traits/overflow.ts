/** E0275: a goal that nests past the recursion limit, or that needs itself. */

import { type Diagnostic, error } from "../../diagnostics/diagnostic.js";
import { higherLimitHelp } from "../../diagnostics/gates.js";
import type { Obligation, Overflow, OverflowSubject } from "../../solve/index.js";
import type { Term } from "../../types/terms.js";
import { ExplainCtxt } from "../context.js";
import { noteObligationCause } from "./notes/cause.js";

/** rustc's limits for a term in this message: the longest that is shown whole, and the types kept of a longer one. */
const LONGEST_WHOLE = 50;
const TYPES_KEPT = 6;

function overflowError(ecx: ExplainCtxt, subject: OverflowSubject, suggestsHigherLimit: boolean): Diagnostic {
  const short = (term: Term): string => {
    const whole = ecx.print(term);
    return `\`${whole.length > LONGEST_WHOLE ? ecx.print(term, { typeLimit: TYPES_KEPT }) : whole}\``;
  };
  const term = subject.kind === "goal" ? subject.obligation.predicate : subject.alias;
  const { span } = subject.kind === "goal" ? subject.obligation.cause : subject.cause;
  const message =
    term.kind === "subtype" || term.kind === "coerce"
      ? `overflow assigning ${short(term.parts[0])} to ${short(term.parts[1])}`
      : `overflow evaluating the requirement ${short(term)}`;
  const diagnostic = error(span, message, "E0275");
  if (suggestsHigherLimit) diagnostic.help(higherLimitHelp(ecx.sess));
  if (subject.kind === "goal") noteObligationCause(ecx, diagnostic, subject.obligation);
  return diagnostic;
}

export function reportOverflow({ infcx, subject, suggestsHigherLimit }: Overflow): void {
  const ecx = new ExplainCtxt(infcx);
  ecx.report(overflowError(ecx, subject, suggestsHigherLimit));
}

/** The deepest goal of the cycle has the most to say. */
export function cycleError(ecx: ExplainCtxt, cycle: readonly Obligation[]): Diagnostic {
  const obligation = cycle.reduce((deepest, each) => (each.depth >= deepest.depth ? each : deepest));
  return overflowError(ecx, { kind: "goal", obligation }, false);
}
