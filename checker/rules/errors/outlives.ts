/** A lifetime error as the bound that would have prevented it. */
import type { RegionError } from "../../solve/index.js";
import { spanOfOrigin } from "../../solve/index.js";
import type { Span } from "../../source/span.js";
import { printTerm } from "../../types/print.js";
import type { Tcx } from "../../types/tcx.js";
import type { GenericArg } from "../../types/terms.js";

export function missingOutlives(tcx: Tcx, error: RegionError): { longer: string; shorter: string; span: Span } {
  const bound = (longer: GenericArg, shorter: GenericArg, span: Span) => ({
    longer: printTerm(tcx, longer),
    shorter: printTerm(tcx, shorter),
    span,
  });
  if (error.kind !== "conflict")
    return bound(error.kind === "generic" ? error.ty : error.sup, error.sub, spanOfOrigin(error.origin));
  const { upper, lower, variable } = error;
  return bound(upper.region, lower?.region ?? variable, spanOfOrigin((lower ?? upper).origin));
}
