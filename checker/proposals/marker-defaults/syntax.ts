/** A marker trait's types may have defaults without a gate of their own. */

import { hasAttribute } from "../../syntax/attributes.js";
import type { SyntaxHooks } from "../../syntax/hooks.js";

export const syntax: SyntaxHooks = {
  gate: "marker_trait_defaults",
  bases: ["marker_trait_attr"],
  permits: (_, extension, { parent }) =>
    extension === "typeDefault" && parent !== undefined && hasAttribute(parent.attrs, "marker"),
};
