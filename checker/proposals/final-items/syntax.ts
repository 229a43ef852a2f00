/** `final type` and `final const` may stand in a trait, and must have a default. */

import { finalWithoutDefault } from "../../syntax/errors/proposals.js";
import type { Placed, SyntaxHooks } from "../../syntax/hooks.js";

function isFinalTypeOrConst({ item, parent }: Placed): boolean {
  return (
    parent?.kind === "trait" && item.finalSpan !== undefined && (item.kind === "const" || item.kind === "typeAlias")
  );
}

export const syntax: SyntaxHooks = {
  gate: "final_associated_items",
  bases: ["final_associated_functions"],
  permits: (_, extension, placed) =>
    (extension === "final" || extension === "typeDefault") && isFinalTypeOrConst(placed),
  validateItem(session, placed) {
    const { item } = placed;
    const hasDefault =
      item.kind === "const" ? item.value !== undefined : item.kind === "typeAlias" && item.ty !== undefined;
    if (item.finalSpan && isFinalTypeOrConst(placed) && !hasDefault)
      session.report(finalWithoutDefault(item.span, item.finalSpan));
  },
};
