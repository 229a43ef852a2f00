/** `= delete` and `= !` may stand for the body of a function in a trait impl. */

import { misplacedDeletion } from "../../syntax/errors/proposals.js";
import type { SyntaxHooks } from "../../syntax/hooks.js";

export const syntax: SyntaxHooks = {
  gate: "omit_unsatisfiable_members",
  gatedMessage: "deleting a member of an impl is experimental",
  validateItem(session, { item, parent }) {
    const isInTraitImpl = parent?.kind === "impl" && parent.trait !== undefined;
    if (item.kind === "fn" && item.deletedSpan && !isInTraitImpl)
      session.report(misplacedDeletion(item.headerSpan, item.deletedSpan));
  },
};
