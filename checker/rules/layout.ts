/** The few facts about how values are stored that item rules depend on. */
import { fieldsOf } from "../lower/items/outlives.js";
import type { Def } from "../resolve/def.js";
import { isCopy, normalizeErasing, paramEnvOf } from "../solve/index.js";
import { isLibraryAdt } from "../types/inspect.js";
import type { Tcx } from "../types/tcx.js";
import type { TermOf, Ty } from "../types/terms.js";

/** A type of infinite size is reported elsewhere; this only has to stop. */
const DEEPEST_NESTING = 64;

export function fieldTys(tcx: Tcx, { def, args }: TermOf<"adt">): Ty[] {
  return fieldsOf(def).map((field) => tcx.typeOf(field, args));
}

/** Whether it surely takes no room and needs no alignment. `owner` is the item whose parameters it mentions. */
export function isTrivialInLayout(tcx: Tcx, owner: Def, written: Ty, depth = 0): boolean {
  const ty = normalizeErasing(tcx, paramEnvOf(tcx, owner), written);
  const isTrivial = (part: Ty) => depth < DEEPEST_NESTING && isTrivialInLayout(tcx, owner, part, depth + 1);
  switch (ty.kind) {
    case "never":
    case "fnDef":
    case "error":
      return true;
    case "tuple":
      return ty.elements.every(isTrivial);
    case "array": {
      const { element, length } = ty;
      const isByte = element.kind === "bool" || (element.kind === "int" && /^.8$/.test(element.name));
      return isTrivial(element) || (isByte && length.kind === "value" && length.value === 0n);
    }
    case "adt": {
      const hasTag = ty.def.kind === "enum" && (ty.def.members.length > 1 || ty.def.flags.repr !== undefined);
      return !hasTag && !ty.def.flags.repr?.includes("align") && fieldTys(tcx, ty).every(isTrivial);
    }
    default:
      return false;
  }
}

/** Whether dropping a value of the type may run code. */
export function needsDrop(tcx: Tcx, owner: Def, written: Ty, depth = 0): boolean {
  const env = paramEnvOf(tcx, owner);
  const ty = normalizeErasing(tcx, env, written);
  const partNeedsDrop = (part: Ty) => depth < DEEPEST_NESTING && needsDrop(tcx, owner, part, depth + 1);
  switch (ty.kind) {
    case "str":
    case "ref":
    case "foreign":
    case "error":
      return false;
    case "slice":
    case "array":
      return partNeedsDrop(ty.element);
    case "tuple":
      return ty.elements.some(partNeedsDrop);
    case "adt":
      if (isLibraryAdt(ty, "manually_drop")) return false;
      if (tcx.implsWithHead(tcx.langItem("drop"), ty.def).length > 0) return true;
      return ty.def.kind !== "union" && fieldTys(tcx, ty).some(partNeedsDrop);
    default:
      return !isCopy(tcx, env, ty);
  }
}
