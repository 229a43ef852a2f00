/** An `impl Trait` argument is a parameter of its function, so its bounds may mention only what that function names. */
import type { Def } from "../../resolve/def.js";
import type { Node } from "../../syntax/ast.js";
import { walk } from "../../syntax/walk.js";
import type { Tcx } from "../../types/tcx.js";
import { anonymousInArgument, higherRankedInArgument } from "../errors/signature.js";
import { implTraitParamsOf } from "../impl-trait-sites.js";
import { ownLifetimesOf } from "../lifetimes.js";
import { fnItemOf } from "../syntax-of.js";

export function checkArgumentImplTraits(tcx: Tcx, fn: Def): void {
  const allowsAnonymous = fn.flags.isAsync || tcx.sess.hasFeature("anonymous_lifetime_in_impl_trait");
  for (const { node: root } of implTraitParamsOf(tcx, fn)) {
    if (root === undefined) continue;
    const within = new Set<Node>();
    walk(root, (node) => {
      if (node.node === "anonConst" || (node !== root && node.node === "ty" && node.kind === "implTrait")) return false;
      within.add(node);
      ownLifetimesOf(tcx, node, (res, span) => {
        if (res.kind !== "param" || within.has(res.binder)) return;
        if (res.binder.node !== "item") tcx.sess.report(higherRankedInArgument(span, res.def));
        else if (res.def.flags.isSynthetic && !allowsAnonymous)
          tcx.sess.report(anonymousInArgument(tcx, node, fnItemOf(fn).generics));
      });
      return true;
    });
  }
}
