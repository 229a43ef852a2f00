/** A member of an impl must be usable wherever the trait's is: no stricter in its bounds, and of a type that fits. */

import type { Def } from "../../resolve/def.js";
import { elaborateObligations, mkCause, mkObligation, ParamEnv } from "../../solve/index.js";
import { bindRegions, liberate } from "../../types/binders.js";
import { flagsOfAll, subst } from "../../types/fold.js";
import { hasAliases, hasError } from "../../types/inspect.js";
import { Has } from "../../types/intern.js";
import { ANONYMOUS_VAR, mkProjection } from "../../types/make.js";
import { mkProjects, mkTraitPredicate, mkWellFormed } from "../../types/predicates.js";
import { parentOf, type Tcx } from "../../types/tcx.js";
import type { FnPtrTy, GenericArgs, Term, Ty } from "../../types/terms.js";
import type { RuleContext } from "../context.js";
import { incompatibleConst, incompatibleMethod } from "../errors/member-types.js";
import { isEvidentlySized, isEvidentlyWellFormed } from "../evident.js";
import { assumedTys, checkedEnvOf, newGoals, normalizeDeeply, proveAll, proveRegions } from "../goals.js";
import { itemOf, spanOfTy } from "../syntax.js";
import { callerEnv, comparisonCause, type MemberPair, requireOwnClauses, traitItemArgs } from "./pair.js";
import { shapeErrors } from "./shape.js";

export function compareMember(cx: RuleContext, pair: MemberPair): boolean {
  const errors = shapeErrors(cx.tcx, pair);
  for (const error of errors) cx.fail(error);
  if (errors.length > 0) return false;
  if (pair.implItem.kind === "assocFn") return compareMethod(cx, pair);
  if (pair.implItem.kind === "assocConst") return compareConst(cx, pair);
  return compareTypeClauses(cx, pair) && checkTypeBounds(cx, pair);
}

export function tysOfSig({ inputs, output }: FnPtrTy): Ty[] {
  return [...inputs, output];
}

/** Whether `written` is `declared` with `args` for its parameters, whatever the bound lifetimes are called. */
function areInstances(written: readonly Term[], declared: readonly Term[], args: GenericArgs): boolean {
  if (written.length !== declared.length) return false;
  for (let at = 0; at < written.length; at++) {
    const own = written[at];
    const other = declared[at];
    if (other.kind === "param" || other.kind === "early" || other.kind === "constParam") {
      if (own !== args[other.index]) return false;
    } else if (other.kind === "bound") {
      if (own.kind !== "bound" || own.depth !== other.depth || own.index !== other.index) return false;
    } else if (own === other && !(own.flags & (Has.param | Has.earlyRegion))) continue;
    else if (own.shape !== other.shape || !areInstances(own.parts, other.parts, args)) return false;
  }
  return true;
}

/** Most methods have no bounds of their own and repeat the trait's signature, which leaves nothing to prove. */
function isRestated(tcx: Tcx, pair: MemberPair): boolean {
  const { implItem, traitItem } = pair;
  if (tcx.ownClausesOf(implItem).length > 0 || tcx.ownClausesOf(traitItem).length > 0) return false;
  const written = tcx.fnSigOf(implItem);
  if (hasAliases(written)) return false;
  const declared = tcx.fnSigOf(traitItem);
  const args = traitItemArgs(tcx, pair);
  if (
    written.isUnsafe !== declared.isUnsafe ||
    written.abi !== declared.abi ||
    written.isVariadic !== declared.isVariadic
  )
    return false;
  if (!areInstances(written.parts, declared.parts, args)) return false;
  const env = checkedEnvOf(tcx, parentOf(implItem));
  return written.parts.every((ty) => ty.sort === "ty" && isEvidentlyWellFormed(tcx, env, ty, true));
}

function compareMethod(cx: RuleContext, pair: MemberPair): boolean {
  if (isRestated(cx.tcx, pair)) return true;
  const { tcx } = cx;
  const { implItem, traitItem } = pair;
  const [goals, env] = [newGoals(tcx), callerEnv(tcx, pair)];
  const checksBounds = cx.hooks.checksBoundsOf(cx, implItem);
  if (checksBounds) requireOwnClauses(goals, env, pair);
  const plainCause = mkCause(implItem.span, implItem);
  const writtenSig = goals.infcx.instantiateWithFresh(implItem.span, tcx.fnSigOf(implItem));
  const implSig = goals.normalize(plainCause, env, writtenSig);
  const declaredSig = liberate(tcx.fnSigOf(traitItem, traitItemArgs(tcx, pair)), implItem);
  const traitSig = goals.normalize(plainCause, env, declaredSig);
  const cause = comparisonCause(pair, implItem.span);
  const mismatch = goals.sup(cause, env, traitSig, implSig);
  if (mismatch !== undefined && (hasError(implSig) || hasError(traitSig))) return false;
  if (mismatch !== undefined) return cx.fail(incompatibleMethod(goals.infcx, pair, cause, traitSig, implSig, mismatch));
  if (!checksBounds) return true;
  // The impl's body may assume that its own signature is well-formed, so that must follow from the trait's.
  if (!hasError(implSig) && !hasError(traitSig)) {
    for (const ty of tysOfSig(writtenSig)) goals.require(cause, env, mkWellFormed(ty));
  }
  return proveAll(goals) && proveRegions(goals, implItem, env, () => [declaredSig, traitSig].flatMap(tysOfSig));
}

function compareConst(cx: RuleContext, pair: MemberPair): boolean {
  const { tcx } = cx;
  const { implItem, traitItem } = pair;
  const [goals, env] = [newGoals(tcx), callerEnv(tcx, pair)];
  requireOwnClauses(goals, env, pair);
  const cause = comparisonCause(pair, implItem.span);
  const found = goals.normalize(cause, env, tcx.typeOf(implItem));
  const expected = goals.normalize(cause, env, tcx.typeOf(traitItem, traitItemArgs(tcx, pair)));
  const mismatch = goals.sup(cause, env, expected, found);
  if (mismatch !== undefined && (hasError(expected) || hasError(found))) return false;
  if (mismatch !== undefined) return cx.fail(incompatibleConst(goals.infcx, pair, expected, found, mismatch));
  return proveAll(goals) && proveRegions(goals, implItem, env, () => []);
}

function compareTypeClauses({ tcx }: RuleContext, pair: MemberPair): boolean {
  if (tcx.ownClausesOf(pair.implItem).length === 0) return true;
  const [goals, env] = [newGoals(tcx), callerEnv(tcx, pair)];
  requireOwnClauses(goals, env, pair);
  return proveAll(goals) && proveRegions(goals, pair.implItem, env, () => []);
}

/** The value of an associated type, or its default, must meet the bounds that the trait declares for it. */
export function checkTypeBounds(cx: RuleContext, pair: MemberPair): boolean {
  const { tcx } = cx;
  const { implItem, traitItem } = pair;
  const written = itemOf(implItem, "typeAlias").ty;
  if (written === undefined || !cx.isCoherent(pair.traitRef.def)) return false;
  const env = checkedEnvOf(tcx, implItem);
  // rustc normalizes the impl's header first, so an overflow in it is blamed on the self type.
  if (flagsOfAll(pair.traitRef.args) & Has.projection) assumedTys(newGoals(tcx), env, implItem);
  const args = traitItemArgs(tcx, pair);
  const value = tcx.typeOf(implItem);
  const declared = tcx.itemBoundsOf(traitItem);
  if (hasError(value)) return false;
  const mayBeRebound = env.clauses.some((clause) => clause.kind === "projects" && clause.def === traitItem);
  if (!mayBeRebound && needsOnlySize(tcx, traitItem) && !hasAliases(value) && isEvidentlySized(tcx, env, value))
    return true;
  const goals = newGoals(tcx);
  // A `default type` never normalizes, yet it is this very value that is being checked.
  const ownLifetimes = args.slice(pair.traitRef.args.length).filter((arg) => arg.sort === "region");
  const equality = bindRegions(
    mkProjects(traitItem, args, value),
    ownLifetimes,
    ownLifetimes.map(() => ANONYMOUS_VAR),
  );
  const withValue = value === mkProjection(traitItem, args) ? env : new ParamEnv([...env.clauses, equality]);
  const bounds = declared.map(({ predicate, span }) => {
    const cause = mkCause(spanOfTy(written), implItem, { kind: "whereClause", item: traitItem, span });
    return mkObligation(cause, env, subst(predicate, args));
  });
  const normalizeCause = mkCause(spanOfTy(written), implItem, { kind: "checkAssocTypeBounds", implItem, traitItem });
  // Even a `?Sized` type has a bound on its size in rustc, which always holds but has to be normalized.
  const itself = mkTraitPredicate(tcx.langItem("meta_sized"), [mkProjection(traitItem, args)]);
  const mayFail = hasAliases(value) || tcx.ownClausesOf(traitItem).length > 0;
  if (bounds.length === 0 && mayFail && !normalizeDeeply(goals.infcx, normalizeCause, withValue, itself)) return false;
  const normalized = [];
  for (const bound of elaborateObligations(tcx, bounds)) {
    const predicate = normalizeDeeply(goals.infcx, normalizeCause, withValue, bound.predicate);
    if (predicate === undefined) return false;
    normalized.push({ ...bound, predicate });
  }
  goals.registerAll(normalized);
  return proveAll(goals) && proveRegions(goals, implItem, env, () => assumedTys(goals, env, implItem));
}

function needsOnlySize(tcx: Tcx, assocTy: Def): boolean {
  const [bound, other] = tcx.itemBoundsOf(assocTy);
  const isSized = bound?.predicate.kind === "trait" && bound.predicate.def.flags.langItem === "sized";
  return isSized && other === undefined && tcx.ownClausesOf(assocTy).length === 0;
}
