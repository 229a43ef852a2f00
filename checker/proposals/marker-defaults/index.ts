/** A marker trait may hold any item with a default. Its impls stay empty, so the solver takes a type's default as it is. */
import { judgingImplItems } from "../markers.js";
import type { Proposal } from "../proposal.js";
import { names } from "./names.js";
import { syntax } from "./syntax.js";

export const markerDefaults: Proposal = {
  syntax,
  names,
  rules: (base) => ({
    markerMayHold: (cx, item) =>
      (item.flags.hasValue === true && cx.tcx.homeOf(item).sess.hasFeature(syntax.gate)) ||
      base.markerMayHold(cx, item),
    markerImplHasItems: judgingImplItems(syntax.gate, base),
  }),
};
