/** The module of `impl(in path) trait` must enclose the trait. */
import { isWithin } from "../../resolve/def.js";
import { restrictionNotAnAncestor } from "../../resolve/errors/visibility.js";
import type { NameHooks } from "../../resolve/hooks.js";

export const names: NameHooks = {
  gate: "impl_restriction",
  acceptsRestriction(cx, def, module, path) {
    if (def.kind !== "trait" || isWithin(def, module)) return true;
    cx.report(restrictionNotAnAncestor(path.span, "trait"));
    return false;
  },
};
