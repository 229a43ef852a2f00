/**
 * Whether one candidate applies to one receiver type.
 *
 * Invariant: a trial leaves no trace in inference, and what it hands back mentions no variable that it made.
 */
import type { Def } from "../../resolve/def.js";
import type { Cause } from "../../solve/cause.js";
import { evaluate, mayApply, mayHold, mustApply, ObligationCtxt, select } from "../../solve/index.js";
import type { Obligation, TraitObligation } from "../../solve/obligation.js";
import type { Span } from "../../source/span.js";
import { instantiateWithErased } from "../../types/binders.js";
import { foldBottomUp, subst } from "../../types/fold.js";
import { selfTyOf } from "../../types/generics.js";
import { boxedTy, isTyVar } from "../../types/inspect.js";
import { Has } from "../../types/intern.js";
import { ERASED } from "../../types/make.js";
import { mkTraitPredicate } from "../../types/predicates.js";
import { parentOf } from "../../types/tcx.js";
import type { GenericArgs, Predicate, Term, Ty } from "../../types/terms.js";
import type { FnCtxt } from "../context.js";
import type { Candidate, LookupMode } from "./candidates.js";
import { tryPlainReceiver } from "./plain-receiver.js";

/** A bound that kept a candidate from applying. */
export interface UnmetBound {
  readonly predicate: Predicate;
  /** The goal that needed it. */
  readonly parent: Predicate | undefined;
  /** The impl or item that states it, and where. */
  readonly origin: { readonly def: Def; readonly span: Span } | undefined;
}

export interface Trial {
  readonly fcx: FnCtxt;
  readonly mode: LookupMode;
  /** Of the item's name, which also tells the edition. */
  readonly span: Span;
  /** For suggestions: only an item that returns this will do. */
  readonly returning?: Ty;
  /** Present when a failure is to be explained. */
  readonly unmet?: UnmetBounds;
}

/** Collects bounds from within snapshots, putting a variable that outlives them in place of those that do not. */
export class UnmetBounds {
  readonly all: UnmetBound[] = [];
  readonly #detach: <T extends Term>(term: T) => T;

  constructor({ infcx }: FnCtxt, span: Span) {
    const [general, int, float] = [infcx.newTyVar(span), infcx.newIntVar(), infcx.newFloatVar()];
    const constant = infcx.newConstVar(span);
    const firstTransient = infcx.variableCount;
    const firstTransientRegion = infcx.regionVariables.length;
    const standIn = (term: Term): Term => {
      if (term.kind === "regionVar" && term.index < firstTransientRegion) return term;
      if (term.kind === "regionVar") return ERASED;
      if ((term.kind !== "infer" && term.kind !== "constVar") || term.index < firstTransient) return term;
      if (term.kind === "constVar") return constant;
      return term.flavor === "int" ? int : term.flavor === "float" ? float : general;
    };
    this.#detach = <T extends Term>(term: T): T =>
      foldBottomUp(infcx.resolve(term) as T, Has.infer | Has.regionVar, standIn);
  }

  add({ predicate, cause }: Obligation, root: Predicate): void {
    const [leaf, parent] = [this.#detach(predicate), this.#detach(root)];
    this.all.push({ predicate: leaf, parent: parent === leaf ? undefined : parent, origin: originOf(cause) });
  }
}

function originOf({ code }: Cause): UnmetBound["origin"] {
  if (code.kind === "implDerived") return { def: code.impl, span: code.span };
  return code.kind === "whereClause" && !code.span.isDummy ? { def: code.item, span: code.span } : undefined;
}

/** A list is a match that also tells the arguments of the impl or trait, which have no variables or lifetimes. */
export type Verdict = GenericArgs | "match" | "noMatch" | "wrongReturnType";

export function isMatch(verdict: Verdict): boolean {
  return verdict !== "noMatch" && verdict !== "wrongReturnType";
}

export function tryCandidate(trial: Trial, candidate: Candidate, selfTy: Ty): Verdict {
  const { tcx, infcx } = trial.fcx;
  if (trial.mode === "methodCall" && !mayUnify(tcx.fnSigOf(candidate.item).inputs[0], selfTy)) return "noMatch";
  if (candidate.kind === "trait" && isHiddenInEdition(parentOf(candidate.item), selfTy, trial.span)) return "noMatch";
  const plain = trial.unmet === undefined ? tryPlainReceiver(trial, candidate, selfTy) : undefined;
  if (plain === "noMatch" || (plain !== undefined && trial.returning === undefined)) return plain;
  const { universe } = infcx;
  return infcx.probe((snapshot) => {
    const verdict = unifyAndProve(trial, candidate, selfTy);
    return verdict === "noMatch" || infcx.leakCheck(universe, snapshot) !== undefined ? "noMatch" : verdict;
  });
}

/** Rules most pairs out by their outer constructors, which is far cheaper than a snapshot. */
function mayUnify(declared: Ty, actual: Ty): boolean {
  if (declared.kind !== "ref" && declared.kind !== "adt") return true;
  if (actual.kind === "ref") {
    return (
      declared.kind === "ref" && declared.isMutable === actual.isMutable && mayUnify(declared.pointee, actual.pointee)
    );
  }
  if (actual.kind === "adt") return declared.kind === "adt" && declared.def === actual.def;
  return isTyVar(actual) || actual.kind === "opaque" || actual.kind === "error";
}

/** `into_iter` on an array or a boxed slice keeps, in older editions, the meaning that it had then. */
function isHiddenInEdition(trait: Def, selfTy: Ty, { edition }: Span): boolean {
  const skipped = trait.flags.internal?.rustc_skip_during_method_dispatch;
  if (skipped === undefined) return false;
  if (selfTy.kind === "array") return edition < 2021 && skipped.includes("array");
  return boxedTy(selfTy)?.kind === "slice" && edition < 2024 && skipped.includes("boxed_slice");
}

/** Arguments for the impl or trait that holds the candidate, as far as the candidate itself fixes them. */
export function containerArgs({ infcx }: FnCtxt, candidate: Candidate, span: Span): GenericArgs {
  return "bound" in candidate
    ? infcx.instantiateWithFresh(span, candidate.bound).args
    : infcx.freshArgs(span, parentOf(candidate.item));
}

/** The type that the receiver must have, and the type that a call gives. */
export function receiverAndResult(
  { fcx, mode, span }: Trial,
  item: Def,
  args: GenericArgs,
): { receiver: Ty; result: Ty | undefined } {
  const { tcx, infcx } = fcx;
  if (mode === "path") {
    const container = parentOf(item);
    const receiver = container.kind === "impl" ? tcx.typeOf(container, args) : selfTyOf({ def: container, args });
    return { receiver, result: undefined };
  }
  const allArgs = tcx
    .genericsOf(item)
    .makeArgs((param) => (param.sort === "region" ? ERASED : infcx.varForParam(span, param)), args);
  const { inputs, output } = instantiateWithErased(tcx.fnSigOf(item));
  return { receiver: subst(inputs[0], allArgs), result: subst(output, allArgs) };
}

function unifyAndProve(trial: Trial, candidate: Candidate, selfTy: Ty): Verdict {
  const { fcx, span, unmet, returning } = trial;
  const { tcx, infcx, env } = fcx;
  const cause = fcx.cause(span);
  const goals = new ObligationCtxt(infcx);
  const container = parentOf(candidate.item);
  const args = containerArgs(fcx, candidate, span);
  const { receiver, result } = receiverAndResult(trial, candidate.item, args);
  const wanted = goals.normalize(cause, env, receiver);

  // An opaque type that this body defines would unify with anything.
  const isDefinable = selfTy.kind === "opaque" && infcx.canDefine?.(selfTy.def) === true;
  if (candidate.kind === "trait" && isDefinable && !isTyVar(wanted)) return "noMatch";
  if (goals[trial.mode === "path" ? "eq" : "sub"](cause, env, selfTy, wanted) !== undefined) return "noMatch";

  const traitGoal = candidate.kind === "trait" ? fcx.obligation(cause, mkTraitPredicate(container, args)) : undefined;
  if (traitGoal !== undefined) {
    const evaluation = evaluate(infcx, traitGoal);
    if (!mayApply(evaluation)) {
      if (unmet !== undefined) collectNestedFailures(fcx, traitGoal, unmet);
      return "noMatch";
    }
    if (!mustApply(evaluation) || returning !== undefined) goals.register(traitGoal);
  } else if (candidate.kind === "inherent") {
    // A projection in the return type must exist, which rules out `join` on a slice that cannot be joined.
    if (result !== undefined) goals.normalize(cause, env, result);
    const clauses = tcx.clausesOf(container, args);
    const predicates = clauses.map(({ predicate }) => goals.normalize(cause, env, predicate));
    for (const [index, predicate] of predicates.entries())
      goals.require(
        fcx.cause(span, { kind: "whereClause", item: container, span: clauses[index].span }),
        env,
        predicate,
      );
  }

  const errors = goals.selectWherePossible();
  for (const { obligation, root } of errors) {
    const isTheTraitItself = traitGoal && infcx.resolve(obligation.predicate) === infcx.resolve(traitGoal.predicate);
    if (!isTheTraitItself) unmet?.add(obligation, root.predicate);
  }
  if (errors.length > 0) return "noMatch";
  if (returning === undefined || result === undefined) return "match";
  const fits = goals.sub(cause, env, goals.normalize(cause, env, result), returning) === undefined;
  if (goals.selectWherePossible().length > 0) return "noMatch";
  return fits ? "match" : "wrongReturnType";
}

/** Where an impl matches but for its own bounds, those bounds are what the user needs to hear of. */
function collectNestedFailures({ infcx }: FnCtxt, goal: TraitObligation, unmet: UnmetBounds): void {
  const selection = select(infcx, goal);
  if (selection.kind !== "selected") return;
  for (const nested of selection.nested) if (!mayHold(infcx, nested)) unmet.add(nested, goal.predicate);
}
