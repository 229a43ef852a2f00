/**
 * The part of borrow checking that is about types alone: whether a type parameter lives as long as a bound asks, and
 * whether what must hold for every lifetime does. Whether one lifetime outlives another is not checked.
 *
 * It reads the constraints that inference left. These lack some of what flows through borrows, so it can miss an error.
 */

import type { Diagnostic } from "../diagnostics/diagnostic.js";
import { assumedTys, newGoals } from "../rules/goals.js";
import type { Cause } from "../solve/cause.js";
import { resolveRegions } from "../solve/index.js";
import { eraseRegions } from "../types/fold.js";
import { hasInfer } from "../types/inspect.js";
import { Has } from "../types/intern.js";
import { STATIC } from "../types/make.js";
import { mkTraitPredicate, mkTypeOutlives } from "../types/predicates.js";
import type { Region } from "../types/terms.js";
import type { FnCtxt } from "./context.js";
import { lessGeneralThanNeeded, mayNotLiveLongEnough } from "./errors/lifetimes.js";

export function checkLifetimes(fcx: FnCtxt): void {
  for (const diagnose of [...higherRankedErrors(fcx), ...shortLivedParams(fcx)])
    fcx.results.checkLater().reports.push(() => fcx.sess.report(diagnose()));
}

/** Words an error, when its turn comes. */
type Diagnose = () => Diagnostic;

function higherRankedErrors(fcx: FnCtxt): Diagnose[] {
  const { infcx, env } = fcx;
  if (infcx.leakCheck(0) === undefined) return [];
  const leaks = resolveRegions(infcx, env, []).flatMap((failure) => {
    if (failure.kind === "generic") return [];
    const { region, origin } =
      failure.kind === "concrete" ? { region: failure.sup, origin: failure.origin } : failure.upper;
    return region.kind === "placeholder" && origin.kind === "subtype" && isLive(fcx, origin.trace.cause)
      ? [{ failure, trace: origin.trace }]
      : [];
  });
  return leaks.flatMap(({ failure, trace }) => {
    const { cause, expected, found } = trace;
    const others = leaks
      .map((each) => each.trace)
      .filter((other) => other.expected.kind === "trait" && other.cause.span.equals(cause.span));
    // A closure's signature is at fault in its return type too, which is a matter of `FnOnce`.
    if (expected.kind !== "trait" || found.kind !== "trait")
      return others.length > 0 ? [] : [() => lessGeneralThanNeeded(fcx, failure, trace)];
    const traces = [trace];
    if (others.length === 1 && ["fn", "fn_mut"].includes(expected.def.flags.langItem ?? "")) {
      const [once, given] = [expected, found].map(({ args }) => mkTraitPredicate(fcx.tcx.langItem("fn_once"), args));
      traces.push({ cause, expected: once, found: given });
    }
    return traces.map((each) => () => lessGeneralThanNeeded(fcx, failure, each));
  });
}

function shortLivedParams(fcx: FnCtxt): Diagnose[] {
  const { tcx, env, owner } = fcx;
  const goals = fcx.deferred.outlives
    .map((goal) => ({ ...goal, ty: eraseRegions(fcx.resolveVars(goal.ty)) }))
    .filter(({ ty, cause }) => ty.flags & Has.param && !hasInfer(ty) && isLive(fcx, cause));
  if (goals.length === 0) return [];
  const outlivedBy = lowerBounds(fcx);
  return goals.flatMap(({ ty, region, cause }) => {
    const ocx = newGoals(tcx);
    for (const shorter of outlivedBy(region)) ocx.require(cause, env, mkTypeOutlives(ty, shorter));
    ocx.selectAll();
    return resolveRegions(ocx.infcx, env, assumedTys(ocx, env, owner)).flatMap((failure) => {
      // An alias whose lifetimes were erased cannot be matched with the bounds that are assumed of it.
      if (failure.kind !== "generic" || failure.ty.kind === "opaque" || failure.ty.flags & Has.erasedRegion) return [];
      return () => mayNotLiveLongEnough(fcx, cause, failure.ty, failure.sub);
    });
  });
}

/** Gives the lifetimes of the signature that a lifetime of the body must outlive. */
function lowerBounds({ infcx, owner }: FnCtxt): (region: Region) => Region[] {
  const shorter = new Map<Region, Region[]>();
  for (const { sub, sup } of infcx.regionConstraints) {
    if (sup.kind === "regionVar" && shorter.get(sup)?.push(sub) === undefined) shorter.set(sup, [sub]);
  }
  return (start) => {
    const reached = new Set([start]);
    for (const region of reached) for (const next of shorter.get(region) ?? []) reached.add(next);
    if (reached.has(STATIC)) return [STATIC];
    return [...reached].filter(
      (region) => region.kind === "early" || (region.kind === "late" && region.scope === owner),
    );
  };
}

/** The borrow checker never sees code that cannot be reached. */
function isLive({ deferred }: FnCtxt, { span }: Cause): boolean {
  return !deferred.deadCode.some((dead) => dead.contains(span.sourceCallSite));
}
