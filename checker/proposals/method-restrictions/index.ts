/** `impl(crate) fn` and `impl(unsafe) fn`: who may override a method. The parser reads `impl() fn` as `final fn`. */
import type { Def } from "../../resolve/def.js";
import { parentOf, type Tcx } from "../../types/tcx.js";
import type { Proposal } from "../proposal.js";
import { moduleLeftBy, restrictionOn } from "../restrictions.js";
import { overriddenOutside, overrideNeedsUnsafe } from "./errors.js";
import { names } from "./names.js";
import { syntax } from "./syntax.js";

function definesUnsafeMethod(tcx: Tcx, impl: Def): boolean {
  return impl.members.some((member) => {
    const traitItem = tcx.traitItemOf(member);
    return traitItem !== undefined && restrictionOn(traitItem)?.kind === "unsafe";
  });
}

export const methodRestrictions: Proposal = {
  syntax,
  names,
  rules: (base) => ({
    checkImplSafety(cx, impl, trait) {
      if (impl.flags.isUnsafe && definesUnsafeMethod(cx.tcx, impl)) return true;
      // A failure would keep the members of all the trait's impls from being checked, and so hide their overrides.
      return base.checkImplSafety(cx, impl, trait) || trait.members.some((item) => restrictionOn(item) !== undefined);
    },

    checkOverride(cx, implItem, traitItem) {
      base.checkOverride(cx, implItem, traitItem);
      const restriction = restrictionOn(traitItem);
      if (restriction === undefined) return;
      const impl = parentOf(implItem);
      const module = moduleLeftBy(cx.tcx, impl, traitItem);
      if (module !== undefined) cx.fail(overriddenOutside(implItem, traitItem, restriction.span, module));
      if (restriction.kind === "unsafe" && !impl.flags.isUnsafe)
        cx.fail(overrideNeedsUnsafe(implItem, restriction.span));
    },
  }),
};
