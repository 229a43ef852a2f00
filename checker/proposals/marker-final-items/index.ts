/** A marker trait may hold final items, since overlapping impls cannot disagree on what none of them defines. */
import type { Proposal } from "../proposal.js";
import { syntax } from "./syntax.js";

export const markerFinalItems: Proposal = {
  syntax,
  rules: (base) => ({
    markerMayHold: (cx, item) =>
      (item.flags.isFinal === true && cx.tcx.homeOf(item).sess.hasFeature(syntax.gate)) || base.markerMayHold(cx, item),
  }),
};
