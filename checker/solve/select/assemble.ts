/** Gathers every candidate whose header unifies with a trait goal. Their conditions are not looked at yet. */

import type { Def } from "../../resolve/def.js";
import { selfTyOf } from "../../types/generics.js";
import { hasError, isTyVar, principalOf } from "../../types/inspect.js";
import { Has } from "../../types/intern.js";
import { query } from "../../types/tcx.js";
import type { TraitPredicate } from "../../types/terms.js";
import { paramsIn } from "../constrained.js";
import { At, type TraitObligation } from "../obligation.js";
import { TALL } from "../shared-terms.js";
import type { Solver } from "../solver.js";
import { aliasBounds, matchBound, objectBounds } from "./bounds.js";
import { assembleAuto, assembleBuiltin } from "./builtin.js";
import { assembleCallable } from "./callable.js";
import { CandidateSet } from "./candidate.js";
import { Evaluation, mayApply } from "./evaluation.js";
import { isForFnPtrs, isReservation, matchImpl, mayUnify, plausibleImpls } from "./impls.js";
import { evaluationProbe } from "./probe.js";
import type { Frame } from "./stack.js";
import { assembleUnsize } from "./unsize.js";

/** The traits that only the compiler implements. */
const CLOSED_TRAITS: ReadonlySet<string | undefined> = new Set([
  "sized",
  "meta_sized",
  "pointee_sized",
  "discriminant_kind",
  "pointee_trait",
  "unsize",
  "destruct",
  "tuple_trait",
  "fn_ptr_trait",
]);

export function assembleCandidates(solver: Solver, frame: Frame): CandidateSet {
  const { obligation } = frame;
  const { predicate } = obligation;
  const selfTy = selfTyOf(predicate);
  const { langItem, isAuto } = predicate.def.flags;
  const set = new CandidateSet();
  if (isTyVar(selfTy) || selfTy.kind === "error") {
    set.isAmbiguous = true;
    return set;
  }
  if (predicate.def.kind === "traitAlias") set.list.push({ kind: "traitAlias" });
  else if (!CLOSED_TRAITS.has(langItem)) assembleImpls(solver, obligation, set);
  if (!predicate.isNegative) {
    if (langItem === "unsize") assembleUnsize(solver, obligation, set);
    else if (langItem !== undefined) {
      assembleBuiltin(langItem, selfTy, set);
      assembleCallable(solver, langItem, selfTy, set);
    }
    if (!CLOSED_TRAITS.has(langItem) && langItem !== "copy" && langItem !== "clone")
      assembleObject(solver, obligation, set);
    assembleAliasBounds(solver, obligation, set);
  }
  assembleWhereClauses(solver, frame, set);
  if (isAuto && !predicate.isNegative && set.list.length === 0) assembleAuto(solver, predicate.def, selfTy, set);
  return set;
}

const NOT_PLAIN = Has.projection | Has.opaque | Has.unevaluated | Has.error | Has.boundRegion;

/** Whether the quick test is exact for the impl: it has no parameter twice, and nothing to normalize. */
const hasPlainHeader = query((tcx, impl: Def): boolean => {
  const header = tcx.implTraitRefOf(impl);
  if (header === undefined || header.flags & NOT_PLAIN || header.height > TALL || isReservation(impl)) return false;
  const params = paramsIn(header, true);
  return params.length < 2 || new Set(params).size === params.length;
});

function assembleImpls(solver: Solver, obligation: TraitObligation, set: CandidateSet): void {
  const { infcx, tcx } = solver;
  const isPlain = !(obligation.predicate.flags & (NOT_PLAIN | Has.infer));
  for (const impl of plausibleImpls(solver, obligation.predicate)) {
    // A `default impl` only lends its items to the impls that specialize it.
    if (impl.flags.isDefault || missesFnPtrImpl(solver, impl, obligation)) continue;
    const isSure = isPlain && hasPlainHeader(tcx, impl);
    if (isSure || infcx.probe(() => matchImpl(solver, impl, obligation) !== undefined))
      set.list.push({ kind: "impl", impl });
  }
}

/** `impl<F: FnPtr> Trait for F` stands for an impl for each function pointer, so it is no candidate for other types. */
function missesFnPtrImpl({ tcx }: Solver, impl: Def, { env, predicate }: TraitObligation): boolean {
  if (!isForFnPtrs(tcx, impl)) return false;
  const selfTy = selfTyOf(predicate);
  return (
    selfTy.kind !== "fnPtr" &&
    !env.traitClauses(tcx.langItem("fn_ptr_trait")).some((clause) => selfTyOf(clause) === selfTy)
  );
}

function assembleWhereClauses(solver: Solver, frame: Frame, set: CandidateSet): void {
  const { cause, env, predicate, depth } = frame.obligation;
  if (hasError(predicate)) return;
  for (const clause of env.traitClauses(predicate.def)) {
    if (clause.isNegative !== predicate.isNegative || !mayUnify(predicate, clause)) continue;
    const applies = (): Evaluation => {
      const at = new At(cause, env, [], depth);
      return matchBound(solver, at, predicate, clause, false)
        ? solver.evaluateAll(at.obligations, frame)
        : Evaluation.fails;
    };
    if (clause === predicate || mayApply(evaluationProbe(solver.infcx, applies)))
      set.list.push({ kind: "whereClause", clause });
  }
}

function matchesDeclared(
  solver: Solver,
  { cause, env, predicate, depth }: TraitObligation,
  bound: TraitPredicate,
): boolean {
  if (bound.def !== predicate.def || bound.isNegative) return false;
  return solver.infcx.probe(() => matchBound(solver, new At(cause, env, [], depth + 1), predicate, bound, true));
}

function assembleAliasBounds(solver: Solver, obligation: TraitObligation, set: CandidateSet): void {
  const selfTy = selfTyOf(obligation.predicate);
  if (selfTy.kind !== "projection" && selfTy.kind !== "opaque") return;
  const { bounds, ownCount, isOpen } = aliasBounds(solver.tcx, selfTy);
  set.isAmbiguous ||= isOpen;
  for (const [index, bound] of bounds.entries())
    if (bound.kind === "trait" && matchesDeclared(solver, obligation, bound))
      set.list.push({ kind: "aliasBound", index, isOwn: index < ownCount });
}

function assembleObject(solver: Solver, obligation: TraitObligation, set: CandidateSet): void {
  const { predicate } = obligation;
  const object = selfTyOf(predicate);
  if (object.kind !== "dyn") return;
  if (object.bounds.some((bound) => bound.kind === "dynAuto" && bound.def === predicate.def)) {
    set.list.push({ kind: "trivial" });
    return;
  }
  const principal = principalOf(object);
  if (principal === undefined) return;
  for (const [index, bound] of objectBounds(solver.tcx, object).entries())
    if (matchesDeclared(solver, obligation, bound)) set.list.push({ kind: "object", index });
}
