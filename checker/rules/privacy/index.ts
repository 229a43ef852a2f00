/** The privacy checks that need types. rustc runs them last, and only on a crate that has no errors so far. */

import { type Def, moduleOf } from "../../resolve/def.js";
import { append } from "../../resolve/tables.js";
import type { Tcx } from "../../types/tcx.js";
import { checkInterface } from "./interfaces.js";
import { type BodyOf, checkFieldNames, mayNamePrivateFields, TypePrivacy } from "./uses.js";

export { isReachable } from "./interfaces.js";

const NOMINAL_KINDS: readonly Def["kind"][] = ["struct", "enum", "union", "foreignTy", "trait", "traitAlias"];

/** Comes before the late lints. */
export function checkPrivateInPublic(tcx: Tcx): void {
  // Only a type or trait that is less visible than something else can leak.
  if (!tcx.resolutions.defs.some(({ kind, visibility }) => visibility !== "public" && NOMINAL_KINDS.includes(kind)))
    return;
  for (const defs of byModule(tcx).values()) {
    for (const def of defs) if (def.parent?.kind !== "impl" && def.parent?.kind !== "trait") checkInterface(tcx, def);
  }
}

/** Comes after the late lints. */
export function checkBodyPrivacy(tcx: Tcx, bodyOf: BodyOf): void {
  const { items, bodyOwners } = tcx.resolutions;
  // Within one module, nothing of the crate's is private; and the library's private fields matter only in a literal.
  const hasNeighbours = tcx.upstream.length > 0 || items.some(({ kind }) => kind === "mod");
  const namesFields = bodyOwners.some((def) => mayNamePrivateFields(tcx, bodyOf(def), hasNeighbours));
  if (!hasNeighbours && !namesFields) return;
  for (const [module, defs] of byModule(tcx)) {
    if (namesFields) for (const def of defs) checkFieldNames(tcx, module, def, bodyOf);
    if (!hasNeighbours) continue;
    const types = new TypePrivacy(tcx, module, bodyOf);
    for (const def of defs) types.checkItem(def);
  }
}

/** Each module's items, and then their associated items. */
function byModule(tcx: Tcx): Map<Def, Def[]> {
  const { items, defs, crate } = tcx.resolutions;
  const modules = new Map<Def, Def[]>(
    [crate.root, ...items.filter(({ kind }) => kind === "mod")].map((module) => [module, []]),
  );
  const members = items.flatMap(({ kind, members }) => (kind === "trait" || kind === "impl" ? members : []));
  for (const def of [...items, ...members, ...defs.filter(({ flags }) => flags.isForeign)]) {
    if (def.kind !== "mod") append(modules, moduleOf(def), def);
  }
  return modules;
}
