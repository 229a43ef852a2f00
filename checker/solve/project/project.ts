/** One step of normalization: finds the where-clause, bound or impl that gives an associated type its value. */
import type { Def } from "../../resolve/def.js";
import { subst } from "../../types/fold.js";
import { selfTyOf } from "../../types/generics.js";
import { hasError, hasInfer } from "../../types/inspect.js";
import { Has } from "../../types/intern.js";
import { ERROR_TY } from "../../types/make.js";
import { dynBoundFor, mkTraitPredicate } from "../../types/predicates.js";
import type { GenericArgs, Predicate, ProjectionPredicate, TermOf, Ty } from "../../types/terms.js";
import { withCode } from "../cause.js";
import { elaborate } from "../elaborate.js";
import { At, mkObligation } from "../obligation.js";
import { aliasBounds } from "../select/bounds.js";
import { sizedConstraint } from "../select/builtin.js";
import { mayApply } from "../select/evaluation.js";
import { mayUnify } from "../select/impls.js";
import type { Solver } from "../solver.js";
import { projectBuiltin } from "./builtin.js";

type Projection = TermOf<"projection">;

/** The value, not yet normalized. A `rigid` projection is a type of its own, and `error` means that the trait is not implemented. */
export type Projected = Ty | "rigid" | "ambiguous" | "error";

export function project(solver: Solver, at: At, alias: Projection): Projected {
  const { infcx, tcx } = solver;
  if (solver.isTooDeep(at.depth)) return "error";
  if (hasError(alias)) return ERROR_TY;
  const assumed = assumedValue(solver, at, alias);
  if (assumed === "ambiguous") return assumed;
  const { def, args } = tcx.traitRefOfItem(alias);
  const traitRef = mkTraitPredicate(def, args);
  if (alias.def.flags.normalizesToDefault) {
    at.require(traitRef);
    if (assumed !== undefined) return confirmAssumed(solver, at, alias, assumed);
    requireOwnClauses(solver, at, alias);
    return tcx.typeOf(alias.def, alias.args);
  }
  if (assumed?.source === "object") return confirmAssumed(solver, at, alias, assumed);

  const snapshot = infcx.startSnapshot();
  const selection = solver.select(mkObligation(at.cause, at.env, traitRef, at.depth));
  const own = new At(at.cause, at.env, selection.kind === "selected" ? selection.nested : [], at.depth);
  let projected: Projected = selection.kind === "selected" ? "rigid" : selection.kind;
  if (selection.kind === "selected" && assumed?.source !== "whereClause") {
    const { source } = selection;
    if (source.kind === "impl") projected = projectFromImpl(solver, own, alias, source.impl, source.args);
    else if (source.kind === "builtin") projected = projectBuiltin(solver, own, alias);
    if (assumed !== undefined && projected !== "rigid") projected = "ambiguous";
  }
  if (typeof projected !== "string") {
    infcx.commit(snapshot);
    for (const obligation of own.obligations) at.obligations.push(obligation);
    return projected;
  }
  infcx.rollBack(snapshot);
  if (projected !== "rigid") return projected;
  if (assumed !== undefined) return confirmAssumed(solver, at, alias, assumed);
  return solver.isCoherence ? "ambiguous" : "rigid";
}

interface Assumed {
  readonly source: "whereClause" | "aliasBound" | "object";
  readonly clause: ProjectionPredicate;
}

/** The one assumption that gives the projection a value. A where-clause wins over the other kinds. */
function assumedValue(solver: Solver, at: At, alias: Projection): Assumed | "ambiguous" | undefined {
  const { tcx } = solver;
  const selfTy = selfTyOf(alias);
  const pick = (source: Assumed["source"], clauses: readonly Predicate[]): Assumed | "ambiguous" | undefined => {
    let found: ProjectionPredicate | undefined;
    for (const clause of clauses) {
      if (clause.kind !== "projects" || clause.def !== alias.def || clause === found) continue;
      const match = matchClause(solver, at, alias, { source, clause });
      if (match === "no") continue;
      if (match === "ambiguous" || found !== undefined) return "ambiguous";
      found = clause;
      if (source === "aliasBound" && !hasInfer(alias)) break;
    }
    return found && { source, clause: found };
  };
  const whereClause = pick("whereClause", at.env.projectionClauses(alias.def));
  if (whereClause !== undefined) return whereClause;
  if (selfTy.kind === "dyn") {
    const bounds = selfTy.bounds.filter(({ def }) => def === alias.def).map((bound) => dynBoundFor(bound, selfTy));
    const implied = (): Predicate[] =>
      elaborate(
        tcx,
        selfTy.bounds.map((bound) => dynBoundFor(bound, selfTy)),
      );
    return pick("object", bounds.length > 0 ? bounds : implied());
  }
  if (selfTy.kind !== "projection" && selfTy.kind !== "opaque") return undefined;
  const { bounds, isOpen } = aliasBounds(tcx, selfTy);
  return isOpen ? "ambiguous" : pick("aliasBound", bounds);
}

/** Unifies the projection with the one that the clause is about, and gives the clause's value. */
function unifyWithClause(solver: Solver, at: At, alias: Projection, { source, clause }: Assumed): Ty | undefined {
  const { infcx } = solver;
  const opened = infcx.instantiateWithFresh(at.cause.span, clause);
  const inner = new At(at.cause, at.env, at.obligations, at.depth + 1);
  const args = source === "whereClause" ? opened.args : opened.args.map((arg) => solver.normalize(inner, arg));
  return args.some((arg, index) => infcx.eq(at, arg, alias.args[index]) !== undefined) ? undefined : opened.ty;
}

function matchClause(solver: Solver, outer: At, alias: Projection, assumed: Assumed): "yes" | "no" | "ambiguous" {
  const { infcx, tcx } = solver;
  if (!alias.args.every((arg, index) => mayUnify(arg, assumed.clause.args[index]))) return "no";
  return infcx.probe(() => {
    const at = new At(outer.cause, outer.env, [], outer.depth);
    if (unifyWithClause(solver, at, alias, assumed) === undefined) return "no";
    if (!mayApply(solver.evaluateAll(at.obligations, undefined))) return "no";
    // The arguments of a generic associated type are never inferred from a where-clause.
    const ownArgs = alias.args.slice(tcx.genericsOf(alias.def).parentCount);
    return ownArgs.some((arg) => arg.flags & Has.infer && infcx.shallowResolve(arg) !== arg) ? "ambiguous" : "yes";
  });
}

function confirmAssumed(solver: Solver, at: At, alias: Projection, assumed: Assumed): Projected {
  const ty = unifyWithClause(solver, at, alias, assumed);
  requireOwnClauses(solver, at, alias);
  return ty ?? ERROR_TY;
}

function projectFromImpl(solver: Solver, at: At, alias: Projection, impl: Def, implArgs: GenericArgs): Projected {
  const { infcx, tcx } = solver;
  const leaf = solver.items.leafDef(tcx, impl, alias.def);
  if (leaf === undefined) {
    infcx.isTainted = true;
    return ERROR_TY;
  }
  const isMonomorphic = infcx.mode === "revealAll" && !(infcx.resolve(alias).flags & (Has.param | Has.infer));
  if (leaf.finalizingNode === undefined && !isMonomorphic) return "rigid";
  const { item, definingNode } = leaf;
  if (item === alias.def && !item.flags.hasValue && !item.flags.isSynthetic) {
    // An impl for an unsized type may leave out a type that needs `Self: Sized`. Any other omission has been reported.
    const tail = sizedConstraint(tcx, tcx.typeOf(impl))?.kind;
    return tail === "str" || tail === "slice" || tail === "dyn" ? "rigid" : ERROR_TY;
  }
  const ownArgs = alias.args.slice(tcx.genericsOf(alias.def).parentCount);
  const args = [...solver.items.translateArgs(infcx, at.env, impl, implArgs, definingNode), ...ownArgs];
  const params = tcx.genericsOf(item).all;
  if (params.length !== args.length || params.some(({ sort }, index) => sort !== args[index].sort)) return ERROR_TY;
  requireOwnClauses(solver, at, alias);
  return tcx.typeOf(item, args);
}

/** The where-clauses of a generic associated type. */
function requireOwnClauses(solver: Solver, { cause, env, obligations, depth }: At, alias: Projection): void {
  const keepsCause = cause.code.kind === "compareImplItem" || cause.code.kind === "checkAssocTypeBounds";
  for (const { predicate, span } of solver.tcx.ownClausesOf(alias.def)) {
    const at = new At(cause, env, obligations, depth + 1);
    const normalized = solver.normalize(at, subst(predicate, alias.args));
    at.require(normalized, keepsCause ? cause : withCode(cause, { kind: "whereClause", item: alias.def, span }));
  }
}
