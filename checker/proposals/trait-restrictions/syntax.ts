/** `impl(..)` before `trait`, gated as in later versions of rustc. */

import { unsafeRestrictionOnTrait } from "../../syntax/errors/proposals.js";
import type { SyntaxHooks } from "../../syntax/hooks.js";

export const syntax: SyntaxHooks = {
  gate: "impl_restriction",
  gatedMessage: "`impl` restrictions are experimental",
  issue: 105077,
  validateItem(session, { item: { kind, restriction } }) {
    if (kind === "trait" && restriction?.kind === "unsafe") session.report(unsafeRestrictionOnTrait(restriction.span));
  },
};
