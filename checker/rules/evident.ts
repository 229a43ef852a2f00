/**
 * Goals that hold on their face. Most of an item's goals are such, and they need no solver.
 *
 * Invariant: `true` only where the solver would succeed without a word. `false` says nothing.
 */
import type { ParamEnv } from "../solve/index.js";
import { needsNoProof } from "../solve/step.js";
import { subst } from "../types/fold.js";
import { hasAliases } from "../types/inspect.js";
import { Has } from "../types/intern.js";
import { UNIT } from "../types/make.js";
import { mkTraitPredicate } from "../types/predicates.js";
import type { Tcx } from "../types/tcx.js";
import type { Applied, GenericArg, Predicate, TraitPredicate, Ty } from "../types/terms.js";

const REGIONS = Has.freeRegion | Has.boundRegion;

/** A clause in scope wins over any impl, but the impls are tried first, and a blanket one might overflow. */
export function isEvident(tcx: Tcx, env: ParamEnv, predicate: Predicate): boolean {
  if (predicate.kind !== "trait") return false;
  if (predicate.args.length === 1 && predicate.args[0].kind === "param") {
    const { def } = predicate;
    if (env.traitClauses(def).includes(predicate) && (def.crate.isLibrary || tcx.blanketImplsOf(def).length === 0))
      return true;
  }
  return !hasAliases(predicate) && needsNoProof(tcx, predicate);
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

/** A bound on a parameter is well-formed if all that its trait asks for is evident, the bound itself included. */
export function isEvidentlyWellFormedClause(tcx: Tcx, env: ParamEnv, predicate: Predicate): boolean {
  if (isOutlives(predicate)) return predicate.parts[0].parts.length === 0 && !("def" in predicate.parts[0]);
  if (predicate.kind !== "trait" || predicate.args.length !== 1 || predicate.args[0].kind !== "param") return false;
  return predicate.def.flags.langItem === "sized" || meetsClausesOf(tcx, env, predicate, false);
}

/**
 * The header of an impl of a coherent trait is proved by that impl, unless another may overlap it or it has bounds that
 * could lead back to the header.
 */
export function isEvidentImplHeader(tcx: Tcx, env: ParamEnv, traitRef: TraitPredicate): boolean {
  const { def, args } = traitRef;
  if (
    def.flags.isMarker ||
    def.flags.isAuto ||
    tcx.sess.hasFeature("specialization") ||
    tcx.sess.hasFeature("min_specialization")
  )
    return false;
  for (const clause of env.clauses)
    if (clause.kind !== "trait" || !clause.def.flags.langItem?.endsWith("sized") || clause.args[0].kind !== "param")
      return false;
  for (const arg of args) if (!isEvidentlyWellFormed(tcx, env, arg, true)) return false;
  for (const { predicate } of tcx.clausesOf(def)) {
    const required = subst(predicate, args);
    if (required !== traitRef && !isEvident(tcx, env, required)) return false;
  }
  return args[0].kind !== "param" && tcx.blanketImplsOf(def).length === 0;
}
