/** A trait's method takes the visibility written on it. Its name stays as visible as the trait, so any impl finds it. */

import { error } from "../../diagnostics/diagnostic.js";
import type { OpenDef } from "../../resolve/collect/definitions.js";
import { describeDef, isAccessibleFrom } from "../../resolve/def.js";
import type { NameHooks } from "../../resolve/hooks.js";
import { lastSegment } from "../../syntax/paths.js";

export const names: NameHooks = {
  gate: "trait_method_visibility",
  rearrange(cx) {
    for (const [item, visibility] of cx.tables.writtenVisibilities) {
      const def: OpenDef = cx.defOf(item);
      if (def.kind === "assocFn") def.visibility = visibility;
    }
  },
  checkPath(late, def, path) {
    if (def.visibility === def.parent?.visibility || isAccessibleFrom(def.visibility, late.scope.module.nearestMod))
      return;
    const [{ span }, kind] = [lastSegment(path).ident, describeDef(def)];
    const diagnostic = error(span, `${kind} \`${def.name}\` is private`, "E0624").label(span, `private ${kind}`);
    late.report(diagnostic.label(def.span, `private ${kind} defined here`));
  },
};
