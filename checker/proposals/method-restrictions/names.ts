/** The module of `impl(in path) fn` must enclose the trait. */
import { isWithin } from "../../resolve/def.js";
import { restrictionNotAnAncestor } from "../../resolve/errors/visibility.js";
import type { NameHooks } from "../../resolve/hooks.js";

export const names: NameHooks = {
  gate: "method_impl_restriction",
  acceptsRestriction(cx, def, module, path) {
    if (def.kind !== "assocFn" || isWithin(def, module)) return true;
    cx.report(restrictionNotAnAncestor(path.span, "method"));
    return false;
  },
};
