/** Gives the variables that nothing has constrained their default types: `i32`, `f64`, and `()` or `!` for diverging code. */

import { isTyVar } from "../types/inspect.js";
import { ERROR_TY, FLOATS, INTS, NEVER, UNIT } from "../types/make.js";
import type { Ty } from "../types/terms.js";
import type { FnCtxt } from "./context.js";
import { lintFallback } from "./fallback-lints.js";

export function applyFallback(fcx: FnCtxt): void {
  const { infcx } = fcx;
  fcx.selectWherePossible();
  const diverging = fcx.divergingVars.length === 0 ? new Set<Ty>() : coercionGraph(fcx, "forward")(fcx.divergingVars);
  if (diverging.size > 0 && !fcx.isTainted) {
    const relatedTo = coercionGraph(fcx, "both");
    lintFallback(
      fcx,
      [...diverging].map((variable) => relatedTo([variable])),
    );
  }
  const divergingDefault = fcx.tcx.crate.edition >= 2024 ? NEVER : UNIT;
  for (const variable of infcx.unresolvedVariables()) {
    const root = infcx.shallowResolve(variable);
    if (root.kind !== "infer") continue;
    // After an error a number keeps its variable, so a bad cast of it still says `{integer}`.
    if (fcx.isTainted) {
      if (root.flavor === "general") infcx.assign(root, ERROR_TY);
    } else if (root.flavor !== "general") infcx.assign(root, root.flavor === "int" ? INTS.i32 : FLOATS.f64);
    else if (diverging.has(root)) infcx.assign(root, divergingDefault);
  }
  fcx.hasFallenBack = true;
  fcx.selectWherePossible();
}

/** Gives, for some variables, those that they are coerced to (or from), directly or through others. */
function coercionGraph({ infcx, goals }: FnCtxt, direction: "forward" | "both"): (starts: readonly Ty[]) => Set<Ty> {
  const targets = new Map<Ty, Ty[]>();
  const link = (from: Ty, to: Ty): unknown => targets.get(from)?.push(to) ?? targets.set(from, [to]);
  for (const { predicate } of goals.pending()) {
    if (predicate.kind !== "coerce" && predicate.kind !== "subtype") continue;
    const [from, to] = (
      predicate.kind === "coerce" ? [predicate.from, predicate.to] : [predicate.sub, predicate.sup]
    ).map((ty) => infcx.shallowResolve(ty));
    link(from, to);
    if (direction === "both") link(to, from);
  }
  return (starts) => {
    const reached = new Set(starts.map((variable) => infcx.shallowResolve(variable)).filter(isTyVar));
    for (const variable of reached) for (const target of targets.get(variable) ?? []) reached.add(target);
    return reached;
  };
}
