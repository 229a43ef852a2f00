/** What the proposals that let a marker trait hold items have in common. */
import type { RuleHooks } from "../rules/index.js";

/** Under `gate`, E0715 goes by the impl's own items, since the trait's may now be there. */
export function judgingImplItems(gate: string, base: RuleHooks): RuleHooks["markerImplHasItems"] {
  return (cx, impl, trait) =>
    cx.tcx.homeOf(trait).sess.hasFeature(gate) ? impl.members.length > 0 : base.markerImplHasItems(cx, impl, trait);
}
