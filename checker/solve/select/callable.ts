/** The `Fn` and `AsyncFn` traits of closures, functions and function pointers. */

import { selfTyOf } from "../../types/generics.js";
import { CLOSURE_KINDS, type ClosureKind, closureKindOf, closureParts } from "../../types/inspect.js";
import { mkTuple } from "../../types/make.js";
import { mkTraitPredicate } from "../../types/predicates.js";
import type { Tcx } from "../../types/tcx.js";
import type { FnPtrTy, Ty } from "../../types/terms.js";

import { At, derivedCause, type TraitObligation } from "../obligation.js";
import type { Solver } from "../solver.js";
import { type CandidateSet, type Selection, UNIMPLEMENTED } from "./candidate.js";

const CALL_TRAITS: ReadonlyMap<string, { readonly kind: ClosureKind; readonly isAsync: boolean }> = new Map([
  ["fn", { kind: "Fn", isAsync: false }],
  ["fn_mut", { kind: "FnMut", isAsync: false }],
  ["fn_once", { kind: "FnOnce", isAsync: false }],
  ["async_fn", { kind: "Fn", isAsync: true }],
  ["async_fn_mut", { kind: "FnMut", isAsync: true }],
  ["async_fn_once", { kind: "FnOnce", isAsync: true }],
]);

export function signatureOfCallable(tcx: Tcx, ty: Ty): FnPtrTy | undefined {
  if (ty.kind === "closure") return closureParts(ty).sig;
  if (ty.kind === "fnDef") return tcx.fnSigOf(ty.def, ty.args);
  return ty.kind === "fnPtr" ? ty : undefined;
}

export function assembleCallable({ tcx }: Solver, langItem: string, selfTy: Ty, set: CandidateSet): void {
  const trait = CALL_TRAITS.get(langItem);
  const sig = trait && signatureOfCallable(tcx, selfTy);
  if (trait === undefined || sig === undefined) return;
  if (selfTy.kind === "closure") {
    const { kindTy } = closureParts(selfTy);
    const kind = kindTy.kind === "error" ? "Fn" : closureKindOf(kindTy);
    set.isAmbiguous ||= kind === undefined && trait.kind !== "FnOnce";
    if (CLOSURE_KINDS.indexOf(kind ?? "FnOnce") > CLOSURE_KINDS.indexOf(trait.kind)) return;
  } else if (sig.isUnsafe || sig.isVariadic || sig.abi !== "Rust") return;
  set.list.push({ kind: trait.isAsync ? "asyncCallable" : "callable" });
}

export function confirmCallable(solver: Solver, obligation: TraitObligation, isAsync: boolean): Selection {
  const { infcx, tcx } = solver;
  const { cause, env, depth } = obligation;
  const goal = infcx.instantiateWithPlaceholders(obligation.predicate);
  const selfTy = selfTyOf(goal);
  const binder = signatureOfCallable(tcx, selfTy);
  if (binder === undefined) return UNIMPLEMENTED;
  const sig = infcx.instantiateWithFresh(cause.span, binder);
  const at = new At(cause, env, [], depth + 1);
  const expected = solver.normalize(at, goal);
  const found = solver.normalize(at, mkTraitPredicate(goal.def, [selfTy, mkTuple(sig.inputs)]));
  const clash = infcx.eq(at, expected, found);
  const error = clash?.kind === "cyclicTy" && selfTy.kind === "closure" ? { ...clash, ty: selfTy } : clash;
  if (error !== undefined) return { kind: "error", error: { kind: "signatureMismatch", expected, found, error } };
  if (isAsync || selfTy.kind !== "closure") {
    const derived = new At(isAsync ? cause : derivedCause(obligation), env, at.obligations, depth + 1);
    const trait = tcx.langItem(isAsync ? "future_trait" : "sized");
    derived.require(mkTraitPredicate(trait, [solver.normalize(derived, sig.output)]));
  }
  return { kind: "selected", source: { kind: "builtin" }, nested: at.obligations };
}
