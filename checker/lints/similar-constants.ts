/** What a pattern that binds a new name may have been meant to compare with. */

import { findBestMatch } from "../diagnostics/similar-names.js";
import { type Def, isAccessibleFrom, variantsOf } from "../resolve/def.js";
import { peelRefs } from "../types/inspect.js";
import { query, type Tcx } from "../types/tcx.js";
import type { Ty } from "../types/terms.js";

const constantsOf = query((tcx, _: undefined) => tcx.resolutions.items.filter(({ kind }) => kind === "const"));

function mostSimilar(defs: readonly Def[], name: string): Def | undefined {
  const match = findBestMatch(
    defs.map((def) => def.name),
    name,
  );
  return defs.find((def) => def.name === match);
}

export function similarConstant(tcx: Tcx, from: Def, name: string, ty: Ty): Def | undefined {
  return mostSimilar(
    constantsOf(tcx, undefined).filter((def) => tcx.typeOf(def) === ty && isAccessibleFrom(def.visibility, from)),
    name,
  );
}

export function similarUnitVariant(name: string, ty: Ty): Def | undefined {
  const adt = peelRefs(ty);
  return adt.kind === "adt"
    ? mostSimilar(
        variantsOf(adt.def).filter(({ flags }) => flags.shape === "unit"),
        name,
      )
    : undefined;
}
