/** Decides whether a coercion is an unsizing, by proving `CoerceUnsized` and `Unsize` on the spot. */
import type { Cause } from "../../solve/cause.js";
import { select } from "../../solve/index.js";
import { type Obligation, withPredicate } from "../../solve/obligation.js";
import { selfTyOf, tyAt } from "../../types/generics.js";
import { isTyVar } from "../../types/inspect.js";
import { mkTraitPredicate } from "../../types/predicates.js";
import type { Ty } from "../../types/terms.js";
import type { FnCtxt } from "../context.js";
import { goalsAboutVariable } from "../pending.js";

/** A cheap test that spares the solver nearly every coercion. */
export function mayUnsize(fcx: FnCtxt, from: Ty, to: Ty): boolean {
  const { tcx, env, infcx } = fcx;
  if (isTyVar(to)) return false;
  if (env.clauses.length > 0 && fcx.sess.features.size > 0) {
    if (["unsize", "coerce_unsized"].some((name) => env.traitClauses(tcx.langItem(name)).length > 0)) return true;
  }
  if (from.kind === "adt") {
    return (
      to.kind === "adt" && from.def === to.def && tcx.implsWithHead(tcx.langItem("coerce_unsized"), from.def).length > 0
    );
  }
  if ((from.kind !== "ref" && from.kind !== "ptr") || (to.kind !== "ref" && to.kind !== "ptr")) return false;
  const [source, target] = [infcx.shallowResolve(from.pointee), infcx.shallowResolve(to.pointee)];
  if (target.kind === "slice") return source.kind === "array";
  if (target.kind === "adt") return source.kind === "adt" && source.def === target.def && source !== target;
  return target.kind === "dyn";
}

/** The goals that remain, such as `T: Trait` for `T` to `dyn Trait`. Absent if this is no unsizing. */
export function unsizeObligations(fcx: FnCtxt, cause: Cause, from: Ty, to: Ty): Obligation[] | undefined {
  const { tcx, infcx } = fcx;
  const [coerceUnsized, unsize] = [tcx.langItem("coerce_unsized"), tcx.langItem("unsize")];
  const queue: Obligation[] = [fcx.obligation(cause, mkTraitPredicate(coerceUnsized, [from, to]))];
  const remaining: Obligation[] = [];
  for (const obligation of queue) {
    const goal = infcx.resolve(obligation.predicate);
    if (goal.kind !== "trait" || (goal.def !== coerceUnsized && goal.def !== unsize)) {
      remaining.push(obligation);
      continue;
    }
    const selection = select(infcx, withPredicate(obligation, goal));
    if (selection.kind === "selected") queue.push(...selection.nested);
    else if (selection.kind === "ambiguous") {
      // A variable that must be sized cannot be the `dyn` type itself, so it can only get there by unsizing.
      const source = selfTyOf(goal);
      if (goal.def !== unsize || tyAt(goal.args, 1).kind !== "dyn" || !isSizedVariable(fcx, source)) return undefined;
      remaining.push(obligation);
    } else if (selection.error.kind === "unimplemented") return undefined;
    // A type that is not dyn compatible is reported where it is written.
    else if (selection.error.kind === "dynIncompatible") fcx.taint();
    else remaining.push(obligation);
  }
  return remaining;
}

function isSizedVariable(fcx: FnCtxt, ty: Ty): boolean {
  const sized = fcx.tcx.langItem("sized");
  return (
    isTyVar(ty) &&
    goalsAboutVariable(fcx, ty).some(({ predicate }) => predicate.kind === "trait" && predicate.def === sized)
  );
}
