/** Finding the impls that could prove a goal, and matching one against it. */
import type { Def } from "../../resolve/def.js";
import { subst } from "../../types/fold.js";
import { selfTyOf } from "../../types/generics.js";
import { hasError } from "../../types/inspect.js";
import { FLOATS, INTS } from "../../types/make.js";
import { mkTraitPredicate } from "../../types/predicates.js";
import { headOf } from "../../types/signatures.js";
import { query, type Tcx } from "../../types/tcx.js";
import type { GenericArgs, Term, TraitPredicate, Ty } from "../../types/terms.js";
import { At, type TraitObligation } from "../obligation.js";
import { constructorMismatch } from "../relate/structure.js";
import { TALL } from "../shared-terms.js";
import type { Solver } from "../solver.js";

export function isReservation(impl: Def): boolean {
  return impl.flags.internal?.rustc_reservation_impl !== undefined;
}

/** Whether it is `impl<F: FnPtr> Trait for F`. */
export function isForFnPtrs(tcx: Tcx, impl: Def): boolean {
  const selfTy = tcx.typeOf(impl);
  if (selfTy.kind !== "param") return false;
  return tcx
    .ownClausesOf(impl)
    .some(
      ({ predicate }) =>
        predicate.kind === "trait" && predicate.def.flags.langItem === "fn_ptr_trait" && selfTyOf(predicate) === selfTy,
    );
}

/** Why two impls of one trait may overlap, if they may. */
export function permittedOverlap(tcx: Tcx, a: Def, b: Def): "marker" | "harmless" | undefined {
  const [first, second] = [tcx.implTraitRefOf(a), tcx.implTraitRefOf(b)];
  if (first === undefined || second === undefined) return undefined;
  if (hasError(first) || hasError(second) || isReservation(a) || isReservation(b)) return "harmless";
  return first.isNegative === second.isNegative && first.def.flags.isMarker ? "marker" : undefined;
}

const numericImpls = (types: object): ((tcx: Tcx, trait: Def) => readonly Def[]) =>
  query((tcx, trait: Def) => Object.keys(types).flatMap((head) => tcx.implsWithHead(trait, head)));
const integerImplsOf = numericImpls(INTS);
const floatImplsOf = numericImpls(FLOATS);

/** The impls whose self type has the right head. With `aliasesAreOpen`, an alias may turn out to be any type. */
export function implsForSelfTy(tcx: Tcx, trait: Def, selfTy: Ty, aliasesAreOpen = false): readonly Def[] {
  const head = headOf(selfTy);
  let specific: readonly Def[] = [];
  if (head !== undefined) specific = tcx.implsWithHead(trait, head);
  else if (selfTy.kind === "infer" && selfTy.flavor === "int") specific = integerImplsOf(tcx, trait);
  else if (selfTy.kind === "infer" && selfTy.flavor === "float") specific = floatImplsOf(tcx, trait);
  else if (selfTy.kind === "infer" || selfTy.kind === "error" || (aliasesAreOpen && selfTy.kind !== "param"))
    return tcx.allImplsOf(trait);
  const blanket = tcx.blanketImplsOf(trait);
  return blanket.length === 0 ? specific : specific.length === 0 ? blanket : [...blanket, ...specific];
}

/** A quick test that errs toward yes. The parameters in `pattern` stand for anything, and so may those in `term`. */
export function mayUnify(term: Term, pattern: Term, paramsAreOpen = false, fuel = TALL): boolean {
  if (term === pattern || fuel === 0 || term.sort === "region" || isWildcard(pattern, true)) return true;
  if (term.kind === "infer" && term.flavor !== "general") return pattern.kind === term.flavor;
  if (isWildcard(term, paramsAreOpen)) return true;
  if (term.sort !== "predicate" && constructorMismatch(term, pattern) !== undefined) return false;
  for (let index = 0; index < term.parts.length; index++)
    if (!mayUnify(term.parts[index], pattern.parts[index], paramsAreOpen, fuel - 1)) return false;
  return true;
}

function isWildcard(term: Term, includesParams: boolean): boolean {
  switch (term.kind) {
    case "param":
    case "constParam":
      return includesParams;
    case "infer":
    case "constVar":
    case "projection":
    case "opaque":
    case "unevaluated":
    case "error":
    case "constError":
      return true;
    default:
      return false;
  }
}

/** The impls, of either polarity, that pass the quick test against the goal. */
export function plausibleImpls(solver: Solver, goal: TraitPredicate): Def[] {
  const { tcx } = solver;
  return implsForSelfTy(tcx, goal.def, selfTyOf(goal), solver.isCoherence).filter((impl) => {
    const header = tcx.implTraitRefOf(impl);
    return header !== undefined && mayUnify(goal, header);
  });
}

export interface ImplMatch {
  readonly args: GenericArgs;
  /** Holds what normalizing and unifying the header requires. */
  readonly at: At;
}

/** Unifies the impl's header with the goal. */
export function matchImpl(solver: Solver, impl: Def, obligation: TraitObligation): ImplMatch | undefined {
  const { infcx, tcx } = solver;
  const { cause, env, depth } = obligation;
  const header = tcx.implTraitRefOf(impl);
  if (header === undefined || (isReservation(impl) && !solver.isCoherence)) return undefined;
  const goal = infcx.instantiateWithPlaceholders(obligation.predicate);
  const args = infcx.freshArgs(cause.span, impl);
  const at = new At(cause, env, [], depth + 1);
  const implRef = solver.normalize(at, subst(header, args));
  const matching = new At({ ...cause, code: { kind: "matchImpl", cause, impl } }, env, at.obligations, depth + 1);
  const comparable =
    implRef.isNegative === goal.isNegative ? goal : mkTraitPredicate(goal.def, goal.args, [], implRef.isNegative);
  return infcx.eq(matching, comparable, implRef, false) === undefined ? { args, at } : undefined;
}
