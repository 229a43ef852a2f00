/** `impl(crate) trait`: who may implement a trait (RFC 3323). The wording is that of Rust 1.97 nightly. */
import { error } from "../../diagnostics/diagnostic.js";
import type { Proposal } from "../proposal.js";
import { moduleLeftBy, restrictionOn } from "../restrictions.js";
import { names } from "./names.js";
import { syntax } from "./syntax.js";

export const traitRestrictions: Proposal = {
  syntax,
  names,
  rules: (base) => ({
    mayImplement(cx, impl, trait) {
      const module = moduleLeftBy(cx.tcx, impl, trait);
      if (module === undefined) return base.mayImplement(cx, impl, trait);
      const outside = error(impl.span, `trait cannot be implemented outside \`${module}\``);
      return cx.fail(outside.note("trait restricted here", restrictionOn(trait)?.span));
    },
  }),
};
