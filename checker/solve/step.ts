/** One step of fulfilment: a goal is proved, fails, stalls on its variables, or gives way to its conditions. */
import { hasAliases, hasInfer, isGlobal, isTyVar } from "../types/inspect.js";
import { Has } from "../types/intern.js";
import type { Tcx } from "../types/tcx.js";
import type { Predicate, ProjectionPredicate, Term, TermOf } from "../types/terms.js";
import { evaluate, evaluateUnlessOverflow, unlessOverflow } from "./evaluate.js";
import type { Variable } from "./infer-context.js";
import { relateSubtypeGoal, wrongConstType } from "./minor-goals.js";
import {
  At,
  type FulfillmentErrorCode,
  type Obligation,
  type SelectionError,
  type TraitObligation,
  withPredicate,
} from "./obligation.js";
import { markProjectionComplete, projectAndUnify } from "./project/normalize.js";
import { originOfCause } from "./regions/constraints.js";
import { holdsTrivially } from "./select/builtin.js";
import { Evaluation, mustApply } from "./select/evaluation.js";
import { variablesIn } from "./shared-terms.js";
import type { Solver } from "./solver.js";
import { wfObligationsWith } from "./well-formed.js";

export type Step =
  | { readonly kind: "expanded"; readonly nested: readonly Obligation[] }
  | { readonly kind: "stalled"; readonly on: readonly Variable[] }
  | { readonly kind: "failed"; readonly code: FulfillmentErrorCode };

/** A goal about parameters is evaluated as a whole only within this fraction of the recursion limit. */
const SHORTCUT_DEPTH_DIVISOR = 8;
const PROVED: Step = { kind: "expanded", nested: [] };

function stalledOn(terms: readonly Term[]): Step {
  return { kind: "stalled", on: variablesIn(terms) };
}

function rejected(error: SelectionError | undefined): Step {
  return error === undefined ? PROVED : { kind: "failed", code: { kind: "select", error } };
}

/** Most goals are one of these, and need no place in a fulfilment. */
export function needsNoProof(tcx: Tcx, predicate: Predicate): boolean {
  if (predicate.kind === "trait") return holdsTrivially(tcx, predicate);
  return predicate.kind === "wellFormed" && isPlainlyWellFormed(tcx, predicate.arg);
}

function isPlainlyWellFormed(tcx: Tcx, term: Term): boolean {
  if (term.kind === "ref" || term.kind === "ptr")
    return (
      term.pointee.parts.length === 0 &&
      !(term.pointee.flags & ~Has.transient) &&
      isPlainlyWellFormed(tcx, term.pointee)
    );
  if (term.parts.length > 0) return false;
  if (term.kind === "adt") return tcx.clausesOf(term.def).length === 0;
  return !("def" in term) && !isTyVar(term) && term.kind !== "constVar";
}

export function stepGoal(solver: Solver, obligation: Obligation): Step {
  const { infcx, tcx } = solver;
  const { cause, env, predicate, depth } = obligation;
  if (needsNoProof(tcx, predicate)) return PROVED;
  if (hasAliases(predicate)) {
    const at = new At(cause, env, [], depth + 1);
    const normalized = solver.normalize(at, predicate);
    if (normalized !== predicate)
      return { kind: "expanded", nested: [...at.obligations, withPredicate(obligation, normalized)] };
  }
  switch (predicate.kind) {
    case "trait":
      return stepTrait(solver, obligation as TraitObligation);
    case "projects":
      return stepProjection(solver, obligation as Obligation<ProjectionPredicate>);
    case "typeOutlives":
    case "regionOutlives":
      if (!infcx.ignoresRegions) requireOutlives(solver, obligation, predicate);
      return PROVED;
    case "dynCompatible":
      return rejected(solver.items.isDynCompatible(tcx, predicate.def) ? undefined : { kind: "unimplemented" });
    case "ambiguous":
      return stalledOn([]);
    case "constHasType":
      return predicate.value.kind === "constVar"
        ? stalledOn([predicate.value])
        : rejected(wrongConstType(infcx, obligation, predicate));
    case "wellFormed": {
      solver.checkDepth(obligation, false);
      const nested = wfObligationsWith(solver, env, cause, infcx.instantiateWithPlaceholders(predicate).arg, depth + 1);
      return nested === undefined ? stalledOn([predicate.arg]) : { kind: "expanded", nested };
    }
    case "subtype":
    case "coerce": {
      solver.checkDepth(obligation, false);
      const at = new At(cause, env);
      const code = relateSubtypeGoal(infcx, at, predicate);
      if (code === "stalled") return stalledOn(predicate.parts);
      return code === undefined ? { kind: "expanded", nested: at.obligations } : { kind: "failed", code };
    }
  }
}

/** Whether the goal is known to hold in a way that could teach nothing, so that its conditions need not be raised. */
function holdsOutright(solver: Solver, obligation: Obligation): boolean {
  const { predicate } = obligation;
  if (solver.isCoherence || hasInfer(predicate)) return false;
  const isSureAs = (evaluation: Evaluation | undefined): boolean =>
    solver.infcx.ignoresRegions ? mustApply(evaluation ?? Evaluation.ambiguous) : evaluation === Evaluation.holds;
  // rustc evaluates these goals too, so an overflow within one is its error.
  if (isGlobal(predicate)) return isSureAs(evaluate(solver.infcx, obligation));
  // What a projection has normalized to is remembered, and shows in later errors.
  if (predicate.kind === "projects") return false;
  // Near the recursion limit each step counts, so that an overflow falls on the goal where rustc's does.
  if ((obligation.depth + 1) * SHORTCUT_DEPTH_DIVISOR > solver.tcx.sess.recursionLimit) return false;
  if (!solver.infcx.ignoresRegions && predicate.flags & (Has.freeRegion | Has.boundRegion)) return false;
  return isSureAs(evaluateUnlessOverflow(solver, obligation));
}

function stepTrait(solver: Solver, obligation: TraitObligation): Step {
  const { predicate, depth } = obligation;
  if (isTyVar(predicate.args[0]) && !solver.isTooDeep(depth)) return stalledOn(predicate.args);
  if (!solver.infcx.isTainted) return selectForGoal(solver, obligation);
  // Where an error has been reported, an overflow is taken to follow from it.
  return unlessOverflow(solver.infcx, () => selectForGoal(solver, obligation)) ?? rejected({ kind: "overflow" });
}

function selectForGoal(solver: Solver, obligation: TraitObligation): Step {
  if (holdsOutright(solver, obligation)) return PROVED;
  const selection = solver.select(obligation);
  if (selection.kind === "ambiguous") return stalledOn(obligation.predicate.args);
  return selection.kind === "error" ? rejected(selection.error) : { kind: "expanded", nested: selection.nested };
}

function stepProjection(solver: Solver, obligation: Obligation<ProjectionPredicate>): Step {
  if (holdsOutright(solver, obligation)) {
    markProjectionComplete(solver.infcx, obligation.env, obligation.predicate);
    return PROVED;
  }
  const outcome = projectAndUnify(solver, obligation);
  if (outcome.kind === "holds") return { kind: "expanded", nested: outcome.nested };
  if (outcome.kind === "mismatch") return { kind: "failed", code: { kind: "project", error: outcome.error } };
  return outcome.kind === "recursive"
    ? { kind: "expanded", nested: [obligation] }
    : stalledOn(obligation.predicate.args);
}

function requireOutlives(
  { infcx }: Solver,
  { cause }: Obligation,
  goal: TermOf<"typeOutlives" | "regionOutlives">,
): void {
  const opened = infcx.instantiateWithPlaceholders(goal);
  if (opened.kind === "typeOutlives") infcx.typeOutlives.push({ ty: opened.ty, region: opened.region, cause });
  else infcx.subRegions(originOfCause(cause, undefined), opened.region, opened.longer);
}
