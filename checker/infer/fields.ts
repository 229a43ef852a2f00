/** Finding fields: by name, and for suggestions all that can be reached from a type by dereferencing. */

import type { Def } from "../resolve/def.js";
import type { Span } from "../source/span.js";
import { query } from "../types/tcx.js";
import type { Ty } from "../types/terms.js";
import type { FnCtxt } from "./context.js";

export interface ReachableField {
  readonly name: string;
  readonly ty: Ty;
  /** Absent for a tuple's. */
  readonly def: Def | undefined;
}

/** rustc looks no further, to keep a search through nested fields short. */
const FIELD_LIMIT = 100;

/** The accessible fields of each struct, union or tuple on the way, outermost first. */
export function fieldsThroughAutoderef(fcx: FnCtxt, span: Span, base: Ty): ReachableField[][] {
  const groups: ReachableField[][] = [];
  const autoderef = fcx.autoderef(span, base);
  for (let ty = autoderef.next(); ty !== undefined; ty = autoderef.next()) {
    if (ty.kind === "tuple") {
      groups.push(ty.elements.map((element, index) => ({ name: String(index), ty: element, def: undefined })));
    } else if (ty.kind === "adt" && ty.def.kind !== "enum") {
      const { args } = ty;
      const fields = ty.def.members.filter((field) => fcx.canAccess(field)).slice(0, FIELD_LIMIT);
      if (fields.length > 0) groups.push(fields.map((def) => ({ name: def.name, ty: fcx.tcx.typeOf(def, args), def })));
    }
  }
  return autoderef.reachedLimit ? [] : groups;
}

/** Paths such as `["inner", "list"]` to a nested field that `matches`, one for each outermost field that has any. */
export function nestedFieldPaths(
  fcx: FnCtxt,
  span: Span,
  fields: readonly ReachableField[],
  matches: (field: ReachableField) => boolean,
): string[][] {
  // A type that held no match when searched from some depth holds none from there or deeper.
  const barrenFrom = new Map<Ty, number>();
  const search = (field: ReachableField, before: readonly string[]): string[] | undefined => {
    const path = [...before, field.name];
    if (matches(field)) return path;
    if (before.length >= (barrenFrom.get(field.ty) ?? MAX_NESTING)) return undefined;
    for (const inner of fieldsThroughAutoderef(fcx, span, field.ty).flat()) {
      const found = search(inner, path);
      if (found !== undefined) return found;
    }
    barrenFrom.set(field.ty, before.length);
    return undefined;
  };
  return fields.map((field) => search(field, [])).filter((path) => path !== undefined);
}

/** Deeper paths make poor suggestions, and recursive types have no end. */
const MAX_NESTING = 3;

const fieldsByName = query(
  (_, variant: Def) => new Map(variant.members.toReversed().map((field) => [field.name, field])),
);

export function fieldNamed(fcx: FnCtxt, variant: Def, name: string): Def | undefined {
  return fieldsByName(fcx.tcx, variant).get(name);
}
