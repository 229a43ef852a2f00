/** To know what dropping a value may touch, rustc lists every type that the value owns. */

import { ExplainCtxt } from "../../explain/context.js";
import { reportFulfillmentErrors } from "../../explain/traits/report.js";
import { guardedQuery, inQuery } from "../../lower/cycles.js";
import { aboutDef } from "../../lower/describe.js";
import { fieldsOf } from "../../lower/items/outlives.js";
import type { Def } from "../../resolve/def.js";
import { mkCause } from "../../solve/cause.js";
import { paramEnvOf } from "../../solve/param-env.js";
import { Span } from "../../source/span.js";
import { eraseRegions, findSubterm, subst } from "../../types/fold.js";
import { tysOf } from "../../types/generics.js";
import { hasAliases, hasInfer, isLibraryAdt } from "../../types/inspect.js";
import { Has } from "../../types/intern.js";
import { ERROR_TY } from "../../types/make.js";
import { printTerm } from "../../types/print.js";
import { query, type Tcx } from "../../types/tcx.js";
import type { Term, Ty } from "../../types/terms.js";
import type { RuleContext } from "../context.js";
import { dropCheckOverflow } from "../errors/adts.js";
import { newGoals } from "../goals.js";

/** As `Nest<T>` does with a `Box<Nest<(T, T)>>`. */
export function ownsLargerSelf(tcx: Tcx, adt: Def): boolean {
  if (tcx.genericsOf(adt).own.length === 0) return false;
  const wrapsParam = (term: Term): boolean =>
    term.kind === "adt" &&
    tcx.isLocal(term.def) &&
    term.args.some((arg) => arg.flags & Has.param && arg.parts.length > 0);
  const mayGrow = fieldsOf(adt).some((field) => findSubterm(tcx.typeOf(field), wrapsParam) !== undefined);
  return mayGrow && firstTooDeep(tcx, tcx.typeOf(adt), (ty) => ty) !== undefined;
}

export function ownsProjection(tcx: Tcx, adt: Def): boolean {
  return tcx.genericsOf(adt).own.length > 0 && fieldsOf(adt).some((field) => tcx.typeOf(field).flags & Has.projection);
}

/** Reports an owned type that does not normalize, or that lies deeper than the recursion limit. */
export function checkOwnedTypes({ tcx, sess }: RuleContext, owner: Def, span: Span, root: Ty): void {
  const normalize = (ty: Ty): Ty => {
    if (!hasAliases(ty)) return ty;
    const goals = newGoals(tcx, { ignoresRegions: true });
    const normalized = goals.normalize(mkCause(span, owner), paramEnvOf(tcx, owner), ty);
    // Without lifetimes, clauses that differ only in them are ambiguous, which is no fault of the program.
    const errors = goals.selectWherePossible();
    if (errors.length > 0) reportFulfillmentErrors(new ExplainCtxt(goals.infcx), errors);
    const resolved = goals.infcx.resolve(normalized);
    return errors.length > 0 || hasInfer(resolved) ? ERROR_TY : eraseRegions(resolved);
  };
  const describe = () => `computing dropck types for \`${printTerm(tcx, root, { paths: "defining" })}\``;
  const overflowed = inQuery(tcx, describe, Span.DUMMY, () => firstTooDeep(tcx, root, normalize));
  if (overflowed !== undefined) sess.report(dropCheckOverflow(tcx, span, root, overflowed));
}

function firstTooDeep(tcx: Tcx, root: Ty, normalize: (ty: Ty) => Ty): Ty | undefined {
  const seen = new Set<Ty>();
  const stack: [Ty, number][] = [[root, 0]];
  for (let next = stack.pop(); next !== undefined; next = stack.pop()) {
    const [ty, depth] = next;
    if (depth > tcx.sess.recursionLimit) return ty;
    for (const written of ownedBy(tcx, ty)) {
      const owned = normalize(written);
      if (owned === ERROR_TY) return undefined;
      if (owned.kind === "param" || owned.kind === "projection" || seen.has(owned)) continue;
      seen.add(owned);
      stack.push([owned, depth + 1]);
    }
  }
  return undefined;
}

/** The types that have yet to be looked into: arguments, projections, and what a `PhantomData` stands for. */
const ownedBy: (tcx: Tcx, ty: Ty) => readonly Ty[] = query((tcx, ty: Ty): readonly Ty[] => {
  if (ty.kind === "param" || ty.kind === "projection") return [ty];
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
