/** What other crates can name. */
import type { Def } from "../resolve/def.js";
import type { Tcx } from "../types/tcx.js";

export function isExported(tcx: Tcx, def: Def): boolean {
  return !tcx.isLocal(def) || tcx.resolutions.effectiveVisibilityOf(def).reexported === "public";
}
