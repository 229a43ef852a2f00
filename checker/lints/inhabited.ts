/** Whether a type can be seen to have no values. */

import { type Def, isAccessibleFrom, variantsOf } from "../resolve/def.js";
import type { Tcx } from "../types/tcx.js";
import type { GenericArgs, Ty } from "../types/terms.js";

/** A type of infinite size is reported elsewhere; this only has to stop. */
const DEEPEST_NESTING = 16;

/** A field that `from` cannot see counts as having values, since its type may change. */
export function isUninhabited(tcx: Tcx, from: Def, ty: Ty, depth = 0): boolean {
  if (ty.kind === "never") return true;
  if (depth > DEEPEST_NESTING) return false;
  if (ty.kind === "tuple") return ty.elements.some((element) => isUninhabited(tcx, from, element, depth + 1));
  if (ty.kind === "array") {
    return ty.length.kind === "value" && ty.length.value > 0n && isUninhabited(tcx, from, ty.element, depth + 1);
  }
  if (ty.kind !== "adt" || ty.def.kind === "union" || (ty.def.kind === "enum" && isOpen(tcx, ty.def))) return false;
  return variantsOf(ty.def).every((variant) => isVariantUninhabited(tcx, from, variant, ty.args, depth + 1));
}

export function isVariantUninhabited(tcx: Tcx, from: Def, variant: Def, args: GenericArgs, depth = 0): boolean {
  return variant.members.some(
    (field) =>
      (variant.kind === "variant" || isAccessibleFrom(field.visibility, from)) &&
      isUninhabited(tcx, from, tcx.typeOf(field, args), depth),
  );
}

/** Whether another crate may add variants to the enum. */
export function isOpen(tcx: Tcx, adt: Def): boolean {
  return adt.flags.isNonExhaustive === true && !tcx.isLocal(adt);
}
