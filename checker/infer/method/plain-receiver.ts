/**
 * Most methods take `self`, `&self` or `&mut self`, and most impls are for a type with just their own parameters.
 * The receiver then spells out the arguments, so that a trial needs no variables and no snapshot.
 */
import type { Def } from "../../resolve/def.js";
import { Evaluation, evaluate, mustApply } from "../../solve/index.js";
import { flagsOfAll, subst } from "../../types/fold.js";
import { selfTyOf } from "../../types/generics.js";
import { hasAliases, isTyVar } from "../../types/inspect.js";
import { Has } from "../../types/intern.js";
import { NONE } from "../../types/make.js";
import { mkTraitPredicate } from "../../types/predicates.js";
import { parentOf } from "../../types/tcx.js";
import type { GenericArgs, Predicate, Ty } from "../../types/terms.js";
import type { Candidate } from "./candidates.js";
import type { Trial, Verdict } from "./match.js";

/** Absent where only the full trial can tell. */
export function tryPlainReceiver(trial: Trial, candidate: Candidate, receiver: Ty): Verdict | undefined {
  const { tcx } = trial.fcx;
  const container = parentOf(candidate.item);
  const identity = tcx.identityArgs(container);
  const declaredSelf =
    candidate.kind === "inherent" ? tcx.typeOf(container) : selfTyOf({ def: container, args: identity });
  const selfTy =
    trial.mode === "path" ? receiver : selfBehind(tcx.fnSigOf(candidate.item).inputs[0], declaredSelf, receiver);
  if (selfTy === undefined || isTyVar(selfTy) || selfTy.flags & (Has.opaque | Has.error)) return undefined;
  switch (candidate.kind) {
    case "trait": {
      if (identity.length > 1) return undefined;
      const evaluation = evaluateIn(trial, mkTraitPredicate(container, [selfTy]));
      if (evaluation === Evaluation.fails) return "noMatch";
      return mustApply(evaluation) ? matchWith([selfTy]) : undefined;
    }
    case "whereClause":
      return selfTyOf(candidate.bound) === selfTy ? "match" : "noMatch";
    case "inherent": {
      const args = implArgsFor(identity, declaredSelf, selfTy);
      return args !== undefined && isApplicable(trial, candidate.item, args) ? matchWith(args) : undefined;
    }
    case "object":
      return undefined;
  }
}

/** What `Self` must be for the receiver to fit a plain `self` parameter. */
function selfBehind(declared: Ty, declaredSelf: Ty, receiver: Ty): Ty | undefined {
  if (declared === declaredSelf) return receiver;
  if (declared.kind !== "ref" || declared.pointee !== declaredSelf) return undefined;
  return receiver.kind === "ref" && receiver.isMutable === declared.isMutable ? receiver.pointee : undefined;
}

function implArgsFor(identity: GenericArgs, declaredSelf: Ty, selfTy: Ty): GenericArgs | undefined {
  if (identity.length === 0) return declaredSelf === selfTy ? NONE : undefined;
  if (declaredSelf.shape !== selfTy.shape || (selfTy.kind !== "adt" && selfTy.kind !== "slice")) return undefined;
  const { parts } = declaredSelf;
  if (parts.length !== identity.length || parts.some((part, index) => part !== identity[index])) return undefined;
  return selfTy.kind === "adt" ? selfTy.args : [selfTy.element];
}

/** Whether each clause of the item's impl holds, or waits for a variable. */
function isApplicable(trial: Trial, item: Def, args: GenericArgs): boolean {
  const { tcx } = trial.fcx;
  if (trial.mode === "methodCall" && hasAliases(tcx.fnSigOf(item).output)) return false;
  return tcx.clausesOf(parentOf(item)).every(({ predicate }) => {
    if (predicate.kind === "typeOutlives" || predicate.kind === "regionOutlives") return true;
    if (predicate.kind !== "trait" || hasAliases(predicate)) return false;
    const goal = subst(predicate, args);
    return isTyVar(selfTyOf(goal)) || mustApply(evaluateIn(trial, goal));
  });
}

function evaluateIn({ fcx, span }: Trial, goal: Predicate): Evaluation {
  return evaluate(fcx.infcx, fcx.obligation(fcx.cause(span), goal));
}

/** A call gets lifetimes of its own, and a variable may be one that lookup made. */
function matchWith(args: GenericArgs): Verdict {
  return flagsOfAll(args) & ~(Has.param | Has.transient) ? "match" : args;
}
