/** The proposal adds no syntax. */
import type { SyntaxHooks } from "../../syntax/hooks.js";

export const syntax: SyntaxHooks = {
  gate: "trivial_bounds_lints",
  bases: ["trivial_bounds"],
};
