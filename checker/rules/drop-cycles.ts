/**
 * E0391 after E0072. rustc goes on to ask whether each value in a body needs dropping, and for a type that is its own
 * field that question has no end.
 */
import { fieldsOf } from "../lower/items/outlives.js";
import type { Def } from "../resolve/def.js";
import { isCopy, paramEnvOf } from "../solve/index.js";
import type { Tcx } from "../types/tcx.js";
import type { RuleContext } from "./context.js";
import { dropCycle } from "./errors/adts.js";
import { findItem } from "./syntax.js";

/** Follows the checking of all bodies. */
export function checkDropCycles(cx: RuleContext): void {
  if (![...cx.representable.values()].includes(false)) return;
  const { tcx } = cx;
  for (const owner of tcx.resolutions.bodyOwners) {
    const hasBody = findItem(owner, "fn")?.body ?? findItem(owner, "const")?.value ?? findItem(owner, "static")?.value;
    const body = hasBody && cx.bodyOf(owner);
    for (const [{ node }, ty] of body === undefined || body.isTainted ? [] : body.nodeTypes) {
      if (ty.kind !== "adt" || (node !== "pat" && node !== "expr") || cx.representable.get(ty.def) !== false) continue;
      const cycle = cycleFrom(tcx, ty.def, []);
      if (typeof cycle === "object" && !isCopy(tcx, paramEnvOf(tcx, owner), ty))
        cx.sess.fatal(dropCycle(tcx, ty, cycle));
    }
  }
}

/** `true` once a destructor settles the question. A type that is only another's argument is not asked about. */
function cycleFrom(tcx: Tcx, adt: Def, path: readonly Def[]): readonly Def[] | boolean {
  if (path.includes(adt)) return path.slice(path.indexOf(adt));
  if (tcx.implsWithHead(tcx.langItem("drop"), adt).length > 0) return true;
  for (const field of adt.kind === "union" || adt.flags.langItem === "manually_drop" ? [] : fieldsOf(adt)) {
    const ty = tcx.typeOf(field);
    const found = ty.kind === "adt" && cycleFrom(tcx, ty.def, [...path, adt]);
    if (found !== false) return found;
  }
  return false;
}
