/** Orders the goals that failed, drops those that another implies, and hands each to its wording. */
import type { Cause } from "../../solve/index.js";
import {
  canEq,
  elaborate,
  type FulfillmentError,
  type InferCtxt,
  type Obligation,
  withCode,
} from "../../solve/index.js";
import { assertNever } from "../../source/assert.js";
import { instantiateWithErased } from "../../types/binders.js";
import { Has } from "../../types/intern.js";
import { reportAmbiguity } from "../ambiguity/index.js";
import type { ExplainCtxt } from "../context.js";
import { reportMismatch } from "../mismatch/index.js";
import { causeChain } from "./failure.js";
import { isRecommended } from "./on-unimplemented.js";
import { cycleError } from "./overflow.js";
import { reportProjectionError } from "./projection.js";
import { placeKey, reportedIn } from "./reported.js";
import { reportSelectionError } from "./selection.js";

/** `Sized` and well-formedness fail in the wake of other goals, whose errors say more. */
function rankOf({ obligation: { predicate, cause } }: FulfillmentError): number {
  if (predicate.kind === "subtype" && cause.span.isDesugaring("formatLiteral")) return -1;
  if (predicate.kind === "trait") {
    const { langItem } = predicate.def.flags;
    return langItem === "sized" ? 1 : langItem === "meta_sized" ? 2 : 0;
  }
  return predicate.kind === "coerce" ? 3 : predicate.kind === "wellFormed" ? 4 : 0;
}

/** Whether whatever mends `cause` would mend `effect`. */
function implies(infcx: InferCtxt, cause: Obligation, effect: Obligation): boolean {
  if (cause.env !== effect.env) return false;
  const [premise, wanted] = [infcx.resolve(cause.predicate), infcx.resolve(effect.predicate)];
  if (premise === wanted) return true;
  if (wanted.kind !== "trait" && wanted.kind !== "projects") return false;
  return elaborate(infcx.tcx, [premise]).some(
    (implied) =>
      implied.kind === wanted.kind &&
      implied.def === wanted.def &&
      canEq(infcx, effect.env, instantiateWithErased(implied), instantiateWithErased(wanted)),
  );
}

/** What a construct is rewritten to is at the place of that construct. */
function placeOf({
  obligation: {
    cause: { span },
  },
}: FulfillmentError): string {
  return placeKey(span.expansion?.kind === "desugaring" ? span.expansion.callSite : span);
}

function suppressedAmong(infcx: InferCtxt, errors: readonly FulfillmentError[]): Set<FulfillmentError> {
  const suppressed = new Set<FulfillmentError>();
  const { goals } = reportedIn(infcx);
  const byPlace = new Map<string, FulfillmentError[]>();
  for (const error of errors) {
    const key = placeOf(error);
    if (byPlace.get(key)?.push(error) === undefined) byPlace.set(key, [error]);
  }
  for (const [key, together] of byPlace) {
    const earlier = goals.get(key) ?? [];
    for (const [index, error] of together.entries()) {
      const { obligation } = error;
      // Of two that imply each other, the first is kept.
      const follows = (other: FulfillmentError, otherIndex: number): boolean =>
        !suppressed.has(other) &&
        implies(infcx, other.obligation, obligation) &&
        !(otherIndex >= index && implies(infcx, obligation, other.obligation));
      if (earlier.some((other) => implies(infcx, other, obligation)) || together.some(follows)) suppressed.add(error);
    }
  }
  return suppressed;
}

/** rustc counts the argument of a formatting macro as part of what the macro wrote. */
function isFromExpansion({ span, code }: Cause): boolean {
  return span.fromExpansion || (code.kind === "functionArg" && code.call.span.isDesugaring("formatLiteral"));
}

export function reportFulfillmentErrors(ecx: ExplainCtxt, unsorted: readonly FulfillmentError[]): void {
  const { infcx } = ecx;
  const errors = unsorted.toSorted((a, b) => rankOf(a) - rankOf(b));
  const suppressed = suppressedAmong(infcx, errors);
  const { goals } = reportedIn(infcx);
  for (const isExpanded of [false, true]) {
    for (const error of errors) {
      const { obligation } = error;
      if (isFromExpansion(obligation.cause) !== isExpanded) continue;
      if (suppressed.has(error)) continue;
      // A bound in scope that did not resolve may be the one that was meant to prove the goal.
      const flags = infcx.resolve(obligation.predicate).flags | infcx.resolve(error.root.predicate).flags;
      if (!((flags | obligation.env.flags) & Has.error)) reportOne(ecx, error);
      infcx.isTainted = true;
      const key = placeOf(error);
      goals.set(key, [...(goals.get(key) ?? []), obligation]);
    }
  }
}

function reportOne(ecx: ExplainCtxt, { obligation, root, code }: FulfillmentError): void {
  switch (code.kind) {
    case "select":
      reportSelectionError(ecx, withoutUnrecommendedImpls(obligation), root, code.error);
      break;
    case "project":
      reportProjectionError(ecx, obligation, code.error);
      break;
    case "ambiguity":
      reportAmbiguity(ecx, obligation);
      break;
    case "subtype":
      ecx.report(reportMismatch(ecx, obligation.cause, code, code.error));
      break;
    case "cycle":
      ecx.sess.fatal(cycleError(ecx, code.cycle));
      break;
    default:
      assertNever(code);
  }
}

/** A failure inside an impl that is not to be recommended is told as a failure of the goal that it was tried for. */
function withoutUnrecommendedImpls(obligation: Obligation): Obligation {
  const outermost = causeChain(obligation.cause.code).findLast(
    (code) => code.kind === "implDerived" && !isRecommended(code.impl),
  );
  if (outermost?.kind !== "implDerived") return obligation;
  return { ...obligation, predicate: outermost.parentTrait, cause: withCode(obligation.cause, outermost.parent) };
}
