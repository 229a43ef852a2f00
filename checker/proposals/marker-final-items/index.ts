/** A marker trait may hold final items, since overlapping impls cannot disagree on what none of them defines. */

import type { Def } from "../../resolve/def.js";
import type { RuleContext } from "../../rules/index.js";
import { judgingImplItems } from "../markers.js";
import type { Proposal } from "../proposal.js";
import { syntax } from "./syntax.js";

function isAdmitted({ tcx }: RuleContext, traitItem: Def): boolean {
  return traitItem.flags.isFinal === true && tcx.homeOf(traitItem).sess.hasFeature(syntax.gate);
}

export const markerFinalItems: Proposal = {
  syntax,
  rules: (base) => ({
    markerMayHold: (cx, item) => isAdmitted(cx, item) || base.markerMayHold(cx, item),
    markerImplHasItems: judgingImplItems(syntax.gate, base),

    // After E0715 the members of an impl are not checked, and this error should still be given.
    mayImplement(cx, impl, trait) {
      for (const member of trait.flags.isMarker ? impl.members : []) {
        const traitItem = cx.tcx.traitItemOf(member);
        if (traitItem !== undefined && isAdmitted(cx, traitItem)) cx.hooks.checkOverride(cx, member, traitItem);
      }
      return base.mayImplement(cx, impl, trait);
    },
  }),
};
