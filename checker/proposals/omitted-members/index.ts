/** An impl may leave out, or delete, a member whose where-clauses can never hold for it. */
import type { Def } from "../../resolve/def.js";
import type { RuleContext } from "../../rules/index.js";
import { findItem } from "../../rules/syntax.js";
import { parentOf } from "../../types/tcx.js";
import type { Proposal } from "../proposal.js";
import { deletedButSatisfiable, noteWhyRequired } from "./errors.js";
import { judgeBounds } from "./never.js";
import { syntax } from "./syntax.js";

function isDeleted(def: Def): boolean {
  return findItem(def, "fn")?.deletedSpan !== undefined;
}

function isOn({ sess }: RuleContext): boolean {
  return sess.hasFeature(syntax.gate);
}

export const omittedMembers: Proposal = {
  syntax,
  rules: (base) => ({
    mayOmit: (cx, impl, item) =>
      base.mayOmit(cx, impl, item) || (isOn(cx) && judgeBounds(cx.tcx, impl, item).neverHolds),

    explainOmission(cx, diagnostic, impl, item) {
      base.explainOmission(cx, diagnostic, impl, item);
      if (isOn(cx)) noteWhyRequired(cx.tcx, diagnostic, judgeBounds(cx.tcx, impl, item).causes);
    },

    checksBoundsOf: (cx, def) => !isDeleted(def) && base.checksBoundsOf(cx, def),

    checkOverride(cx, implItem, traitItem) {
      base.checkOverride(cx, implItem, traitItem);
      const impl = parentOf(implItem);
      if (!isDeleted(implItem) || traitItem.flags.isFinal || base.mayOmit(cx, impl, traitItem)) return;
      const { neverHolds, causes } = judgeBounds(cx.tcx, impl, traitItem);
      if (!neverHolds) cx.fail(noteWhyRequired(cx.tcx, deletedButSatisfiable(implItem, traitItem), causes));
    },
  }),
};
