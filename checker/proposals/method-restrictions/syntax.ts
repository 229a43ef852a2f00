/** `impl(..)` may stand on a trait's function that has a body and is not final. */

import * as errors from "../../syntax/errors/proposals.js";
import type { SyntaxHooks } from "../../syntax/hooks.js";

export const syntax: SyntaxHooks = {
  gate: "method_impl_restriction",
  bases: ["final_associated_functions"],
  gatedMessage: "`impl` restrictions on methods are experimental",
  validateItem(session, { item, parent }) {
    const { restriction, finalSpan } = item;
    if (restriction === undefined || item.kind === "trait") return;
    if (item.kind !== "fn" || parent?.kind !== "trait")
      session.report(errors.misplacedRestriction(item.headerSpan, restriction.span));
    else if (finalSpan) session.report(errors.finalWithRestriction(finalSpan, restriction.span));
    else if (item.body === undefined) session.report(errors.restrictionWithoutBody(item.span, restriction.span));
  },
};
