/**
 * Goals that hold on their face. Most of an item's goals are such, and they need no solver.
 *
 * Invariant: `true` only where the solver would succeed without a word. `false` says nothing.
 */

import { localImplsOf } from "../lower/index.js";
import type { Def } from "../resolve/def.js";
import type { ParamEnv } from "../solve/index.js";
import { needsNoProof } from "../solve/step.js";
import { subst } from "../types/fold.js";
import { hasAliases } from "../types/inspect.js";
import { Has } from "../types/intern.js";
import { UNIT } from "../types/make.js";
import { mkTraitPredicate } from "../types/predicates.js";
import type { Tcx } from "../types/tcx.js";
import type { Applied, GenericArg, Predicate, TermOf, TraitPredicate, Ty } from "../types/terms.js";

const REGIONS = Has.freeRegion | Has.boundRegion;

function isEvident(tcx: Tcx, env: ParamEnv, predicate: Predicate): boolean {
  if (predicate.kind !== "trait")
    return isOutlives(predicate) && predicate.parts[0].parts.length === 0 && env.clauses.includes(predicate);
  if (!hasAliases(predicate)) return isAssumed(tcx, env, predicate) || needsNoProof(tcx, predicate);
  const [subject] = predicate.args;
  if (subject.kind !== "projection" || !predicate.def.flags.langItem?.endsWith("sized") || !isRigid(tcx, env, subject))
    return false;
  const bound = tcx.itemBoundsOf(subject.def).at(0)?.predicate;
  return (
    bound?.kind === "trait" &&
    bound.def.flags.langItem === "sized" &&
    bound.args[0].kind === "projection" &&
    bound.args[0].def === subject.def
  );
}

/**
 * A clause in scope wins over any impl, but the impls are tried first, and a blanket one might overflow. Two clauses
 * that differ only in their lifetimes leave the goal ambiguous.
 */
function isAssumed(tcx: Tcx, env: ParamEnv, predicate: TraitPredicate): boolean {
  const { def, args, flags, vars } = predicate;
  if (args[0].kind !== "param" || vars.length > 0) return false;
  const clauses = env.traitClauses(def);
  if (!clauses.includes(predicate) || (flags & REGIONS && clauses.length > 1)) return false;
  if (def.crate.isLibrary && localImplsOf(tcx, def).length === 0) return true;
  return tcx.blanketImplsOf(def).every(({ crate }) => crate.isLibrary);
}

/** `T::Item` where a clause says that `T` has one and none says which: it is well-formed, and normalizes to itself. */
function isRigid(tcx: Tcx, env: ParamEnv, projection: TermOf<"projection">): boolean {
  const { def, args } = projection;
  if (def.flags.isSynthetic || def.flags.normalizesToDefault || args.length !== 1 || args[0].kind !== "param")
    return false;
  for (const clause of env.clauses) if (clause.kind === "projects" && clause.def === def) return false;
  // A clause that has a projection in it could lead back here.
  return (
    !tcx.clausesOf(def).some(({ predicate }) => hasAliases(predicate)) && meetsClausesOf(tcx, env, projection, false)
  );
}

function meetsClausesOf(tcx: Tcx, env: ParamEnv, { def, args }: Applied, assumesOutlives: boolean): boolean {
  for (const { predicate } of tcx.clausesOf(def)) {
    if (assumesOutlives && isOutlives(predicate) && predicate.vars.length === 0) continue;
    if (!isEvident(tcx, env, subst(predicate, args))) return false;
  }
  return true;
}

function isOutlives({ kind }: Predicate): boolean {
  return kind === "typeOutlives" || kind === "regionOutlives";
}

/** `assumesOutlives` is for the types of a signature or an impl's header, whose outlives bounds are implied. */
export function isEvidentlyWellFormed(tcx: Tcx, env: ParamEnv, arg: GenericArg, assumesOutlives: boolean): boolean {
  switch (arg.kind) {
    case "bool":
    case "char":
    case "int":
    case "float":
    case "str":
    case "never":
    case "param":
      return true;
    case "ref":
      if (!assumesOutlives && arg.pointee.flags & (Has.param | REGIONS)) return false;
      return isEvidentlyWellFormed(tcx, env, arg.pointee, assumesOutlives);
    case "ptr":
      return isEvidentlyWellFormed(tcx, env, arg.pointee, assumesOutlives);
    case "slice":
      return isEvidentlySized(tcx, env, arg.element) && isEvidentlyWellFormed(tcx, env, arg.element, assumesOutlives);
    case "tuple":
      for (const element of arg.elements) {
        if (!isEvidentlyWellFormed(tcx, env, element, assumesOutlives) || !isEvidentlySized(tcx, env, element))
          return false;
      }
      return true;
    case "projection":
      return isRigid(tcx, env, arg);
    case "adt":
      for (const each of arg.args) if (!isEvidentlyWellFormed(tcx, env, each, assumesOutlives)) return false;
      return meetsClausesOf(tcx, env, arg, assumesOutlives);
    default:
      return arg.sort === "region";
  }
}

export function isEvidentlySized(tcx: Tcx, env: ParamEnv, ty: Ty): boolean {
  if (ty.kind === "int" || ty.kind === "ref" || ty === UNIT) return true;
  return isEvident(tcx, env, mkTraitPredicate(tcx.langItem("sized"), [ty]));
}

/** A bound is well-formed if its types are and all that its trait asks for is evident, the bound itself included. */
export function isEvidentlyWellFormedClause(tcx: Tcx, env: ParamEnv, predicate: Predicate): boolean {
  if (isOutlives(predicate)) return predicate.parts[0].parts.length === 0 && !("def" in predicate.parts[0]);
  if ((predicate.kind !== "trait" && predicate.kind !== "projects") || predicate.vars.length > 0) return false;
  for (const part of predicate.parts) if (!isEvidentlyWellFormed(tcx, env, part as GenericArg, false)) return false;
  return predicate.def.flags.langItem === "sized" || meetsClausesOf(tcx, env, predicate, false);
}

/**
 * The header of an impl of a coherent trait is proved by that impl, unless another may overlap it or it has bounds that
 * could lead back to the header.
 */
export function isEvidentImplHeader(tcx: Tcx, env: ParamEnv, impl: Def, traitRef: TraitPredicate): boolean {
  const { def, args } = traitRef;
  if (
    def.flags.isMarker ||
    def.flags.isAuto ||
    tcx.sess.hasFeature("specialization") ||
    tcx.sess.hasFeature("min_specialization")
  )
    return false;
  if (hasAliases(traitRef)) return false;
  for (const { predicate } of tcx.clausesOf(impl)) if (!isEvident(tcx, env, predicate)) return false;
  for (const arg of args) if (!isEvidentlyWellFormed(tcx, env, arg, true)) return false;
  for (const { predicate } of tcx.clausesOf(def)) {
    const required = subst(predicate, args);
    if (required !== traitRef && !isEvident(tcx, env, required)) return false;
  }
  return env.traitClauses(def).length === 0 && tcx.blanketImplsOf(def).every((other) => other === impl);
}
