/** Looks among the goals that are still open for what they say of a variable. */
import type { Obligation } from "../solve/obligation.js";
import { selfTyOf } from "../types/generics.js";
import type { Ty } from "../types/terms.js";
import type { FnCtxt } from "./context.js";

/** The trait and projection goals whose `Self` is the variable, in the order in which they were registered. */
export function goalsAboutVariable({ infcx, goals }: FnCtxt, variable: Ty): Obligation[] {
  const root = infcx.shallowResolve(variable);
  if (root.kind !== "infer") return [];
  return goals
    .pendingOn(root)
    .filter(
      ({ predicate }) =>
        (predicate.kind === "trait" || predicate.kind === "projects") &&
        infcx.shallowResolve(selfTyOf(predicate)) === root,
    );
}
