/** E0124: no two fields of a struct or a variant have one name. */
import { type Def, variantsOf } from "../../resolve/def.js";
import { query, type Tcx } from "../../types/tcx.js";
import { duplicateField } from "../errors/signature.js";

/** Reports on the first call for each type. */
export function checkFieldNames(tcx: Tcx, adt: Def): void {
  if (adt.kind === "enum" || adt.members.length > 1) checkVariants(tcx, adt);
}

const checkVariants = query((tcx, adt: Def) => {
  for (const { members, flags } of variantsOf(adt)) {
    if (members.length < 2 || flags.shape !== "named") continue;
    const seen = new Map<string, Def>();
    for (const field of members) {
      const earlier = seen.get(field.name);
      if (earlier === undefined) seen.set(field.name, field);
      else if (earlier.nameSpan.context === field.nameSpan.context) tcx.sess.report(duplicateField(field, earlier));
    }
  }
});
