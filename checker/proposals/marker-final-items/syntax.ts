/** The proposal adds no syntax. */
import type { SyntaxHooks } from "../../syntax/hooks.js";

export const syntax: SyntaxHooks = {
  gate: "marker_trait_final_items",
  bases: ["final_associated_functions", "marker_trait_attr"],
};
