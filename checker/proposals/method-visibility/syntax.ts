/** A trait's function may have a restricted visibility; plain `pub` stays an error. */
import type { SyntaxHooks } from "../../syntax/hooks.js";

export const syntax: SyntaxHooks = {
  gate: "trait_method_visibility",
  permits: (_, extension, { item, parent }) =>
    extension === "visibility" && parent?.kind === "trait" && item.kind === "fn" && item.vis.kind === "restricted",
};
