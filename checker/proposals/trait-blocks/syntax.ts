/** The two spellings of a trait block that rustc rejects: `final impl Trait` and `impl (impl Trait)`. */
import type { SyntaxHooks } from "../../syntax/hooks.js";

export const syntax: SyntaxHooks = {
  gate: "inherent_trait_blocks",
  bases: ["final_associated_functions"],
  permits(_, extension, { item }) {
    if (item.kind !== "impl" || item.trait !== undefined) return false;
    const { selfTy } = item;
    return (
      extension === "final" ||
      (extension === "implTraitSelfType" && selfTy.kind === "paren" && selfTy.ty.kind === "implTrait")
    );
  },
};
