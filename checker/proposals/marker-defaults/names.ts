/** No impl of a marker trait can change a type's default, so the type always means it. */
import type { NameHooks } from "../../resolve/hooks.js";

export const names: NameHooks = {
  gate: "marker_trait_defaults",
  collected(_, def) {
    if (def.kind !== "assocTy" || !def.flags.hasValue || !def.parent?.flags.isMarker) return;
    def.flags = { ...def.flags, normalizesToDefault: true };
  },
};
