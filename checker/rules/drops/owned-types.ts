/** To know what dropping a value may touch, rustc lists every type that the value owns. */

import { guardedQuery, inQuery } from "../../lower/cycles.js";
import { aboutDef } from "../../lower/describe.js";
import { fieldsOf } from "../../lower/items/outlives.js";
import type { Def } from "../../resolve/def.js";
import { Span } from "../../source/span.js";
import { findSubterm, subst } from "../../types/fold.js";
import { tysOf } from "../../types/generics.js";
import { isLibraryAdt } from "../../types/inspect.js";
import { Has } from "../../types/intern.js";
import { printTerm } from "../../types/print.js";
import { query, Tcx } from "../../types/tcx.js";
import { type Term, type Ty } from "../../types/terms.js";

/** As `Nest<T>` does with a `Box<Nest<(T, T)>>`. */
export function ownsLargerSelf(tcx: Tcx, adt: Def): boolean {
  if (tcx.genericsOf(adt).own.length === 0) return false;
  const wrapsParam = (term: Term): boolean =>
    term.kind === "adt" &&
    tcx.isLocal(term.def) &&
    term.args.some((arg) => arg.flags & Has.param && arg.parts.length > 0);
  const mayGrow = fieldsOf(adt).some((field) => findSubterm(tcx.typeOf(field), wrapsParam) !== undefined);
  return mayGrow && firstTooDeep(tcx, tcx.typeOf(adt)) !== undefined;
}

/** The first type that lies deeper within `root` than the recursion limit. */
export function overflowOf(tcx: Tcx, root: Ty): Ty | undefined {
  const describe = () => `computing dropck types for \`${printTerm(tcx, root, { paths: "defining" })}\``;
  return inQuery(tcx, describe, Span.DUMMY, () => firstTooDeep(tcx, root));
}

const firstTooDeep = query((tcx, root: Ty): Ty | undefined => {
  const seen = new Set<Ty>();
  const stack: [Ty, number][] = [[root, 0]];
  for (let next = stack.pop(); next !== undefined; next = stack.pop()) {
    const [ty, depth] = next;
    if (depth > tcx.sess.recursionLimit) return ty;
    for (const owned of ownedBy(tcx, ty)) {
      if (owned.kind === "param" || seen.has(owned)) continue;
      seen.add(owned);
      stack.push([owned, depth + 1]);
    }
  }
  return undefined;
});

/** The types that have yet to be looked into: arguments, and what a `PhantomData` stands for. */
const ownedBy: (tcx: Tcx, ty: Ty) => readonly Ty[] = query((tcx, ty: Ty): readonly Ty[] => {
  if (ty.kind === "param") return [ty];
  if (ty.kind === "array" || ty.kind === "slice") return ownedBy(tcx, ty.element);
  if (ty.kind === "tuple") return [...new Set(ty.elements.flatMap((element) => ownedBy(tcx, element)))];
  if (ty.kind !== "adt" || isLibraryAdt(ty, "manually_drop")) return [];
  if (isLibraryAdt(ty, "phantom_data")) return tysOf(ty.args);
  return ownedByFields(tcx, ty.def).map((owned) => subst(owned, ty.args));
});

const ownedByFields: (tcx: Tcx, adt: Def) => readonly Ty[] = guardedQuery(
  aboutDef<readonly Ty[]>("computing drop-check constraints for"),
  (tcx, adt) => [...new Set(fieldsOf(adt).flatMap((field) => ownedBy(tcx, tcx.typeOf(field))))],
);
