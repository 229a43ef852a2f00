/** Applies a candidate to its goal: unifies the two, and gives the conditions that remain. */

import type { Def } from "../../resolve/def.js";
import { assertNever } from "../../source/assert.js";
import { subst } from "../../types/fold.js";
import { selfTyOf } from "../../types/generics.js";
import { mkProjection, NONE } from "../../types/make.js";
import { mkTraitPredicate } from "../../types/predicates.js";
import type { Clause } from "../../types/signatures.js";
import { query } from "../../types/tcx.js";
import type { GenericArgs, Predicate, Ty } from "../../types/terms.js";
import { withCode } from "../cause.js";
import { paramsIn } from "../constrained.js";
import { elaborate, itemBounds, supertraitDefs } from "../elaborate.js";
import { At, derivedCause, type Obligation, type TraitObligation } from "../obligation.js";
import type { Solver } from "../solver.js";
import { aliasBounds, matchBound, objectBounds } from "./bounds.js";
import { constituentTypes, structuralConditions } from "./builtin.js";
import { confirmCallable } from "./callable.js";
import { type Candidate, type ImplSource, type Selection, UNIMPLEMENTED } from "./candidate.js";
import { matchImpl } from "./impls.js";
import { confirmUnsize, confirmUpcast } from "./unsize.js";

const BUILTIN: ImplSource = { kind: "builtin" };
const PARAM: ImplSource = { kind: "param" };

export function confirmCandidate(solver: Solver, obligation: TraitObligation, candidate: Candidate): Selection {
  const { infcx, tcx } = solver;
  const { predicate } = obligation;
  switch (candidate.kind) {
    case "impl": {
      const match = matchImpl(solver, candidate.impl, obligation);
      if (match === undefined) return UNIMPLEMENTED;
      const nested = conditionsOf(solver, obligation, candidate.impl, match.args);
      nested.push(...match.at.obligations);
      return { kind: "selected", source: { kind: "impl", impl: candidate.impl, args: match.args }, nested };
    }
    case "whereClause":
      return confirmBound(solver, obligation, candidate.clause, false);
    case "aliasBound":
      return confirmBound(solver, obligation, aliasBounds(tcx, selfTyOf(predicate)).bounds[candidate.index], true);
    case "object":
      return confirmObject(solver, obligation, candidate.index);
    case "upcast":
      return confirmUpcast(solver, obligation, candidate.index);
    case "unsize":
      return confirmUnsize(solver, obligation);
    case "callable":
    case "asyncCallable":
      return confirmCallable(solver, obligation, candidate.kind === "asyncCallable");
    case "trivial":
      return { kind: "selected", source: BUILTIN, nested: [] };
    case "traitAlias": {
      const { def, args } = infcx.instantiateWithPlaceholders(predicate);
      return { kind: "selected", source: BUILTIN, nested: conditionsOf(solver, obligation, def, args) };
    }
    case "sized":
    case "structural":
    case "auto": {
      const selfTy = selfTyOf(infcx.instantiateWithPlaceholders(predicate));
      const parts =
        candidate.kind === "auto" ? constituentTypes(tcx, selfTy) : structuralConditions(tcx, candidate.kind, selfTy);
      if (parts !== undefined) return requireOfEach(solver, obligation, parts);
      return selfTy.kind === "opaque"
        ? { kind: "error", error: { kind: "opaqueAutoTraitLeakageUnknown", opaque: selfTy.def } }
        : UNIMPLEMENTED;
    }
    default:
      return assertNever(candidate);
  }
}

/** The where-clauses of an impl or a trait alias. */
function conditionsOf(solver: Solver, obligation: TraitObligation, impl: Def, unresolved: GenericArgs): Obligation[] {
  const { cause, env, depth, predicate: parentTrait } = obligation;
  const nested: Obligation[] = [];
  const args = solver.infcx.resolveAll(unresolved);
  // The impls of `CoerceUnsized` are an inner working of coercion, which errors do not mention.
  const isHidden = parentTrait.def.flags.langItem === "coerce_unsized";
  for (const [clauseIndex, { predicate, span }] of clausesInOrderOf(solver.tcx, impl)) {
    if (predicate.kind === "trait" && predicate.def === impl) continue;
    const code = { kind: "implDerived", parentTrait, parent: cause.code, impl, clauseIndex, span } as const;
    const at = new At(isHidden ? cause : withCode(cause, code), env, nested, depth + 1);
    at.require(solver.normalize(at, subst(predicate, args)));
  }
  if (impl.kind === "impl" && !solver.infcx.ignoresRegions) {
    const at = new At(cause, env, nested, depth + 1);
    for (const bound of superOutlivesOf(solver.tcx, impl)) at.require(solver.normalize(at, subst(bound, args)));
  }
  return nested;
}

/** An impl's equalities come first, each after those that determine its inputs. Lowering has done so for source impls. */
const clausesInOrderOf = query((tcx, impl: Def): readonly (readonly [number, Clause])[] => {
  const clauses = [...tcx.clausesOf(impl).entries()];
  const header = impl.crate.isLibrary && impl.kind === "impl" ? tcx.implTraitRefOf(impl) : undefined;
  if (header === undefined) return clauses;
  const known = new Set(paramsIn(header, false));
  for (let placed = 0, before = -1; placed !== before; ) {
    before = placed;
    for (let at = placed; at < clauses.length; at++) {
      const { predicate } = clauses[at][1];
      if (predicate.kind !== "projects") continue;
      if (!predicate.args.every((arg) => paramsIn(arg, true).every((index) => known.has(index)))) continue;
      for (const index of paramsIn(predicate.ty, false)) known.add(index);
      [clauses[placed], clauses[at]] = [clauses[at], clauses[placed]];
      placed++;
    }
  }
  return clauses;
});

/** The lifetime bounds that an impl's trait puts on `Self`, which the impl itself may have assumed. */
const superOutlivesOf = query((tcx, impl: Def): readonly Predicate[] => {
  const header = tcx.implTraitRefOf(impl);
  if (header === undefined || !hasOutlivesBound(tcx, header.def)) return NONE;
  return elaborate(tcx, [header], true).filter(({ kind }) => kind === "typeOutlives" || kind === "regionOutlives");
});

const hasOutlivesBound = query((tcx, trait: Def): boolean =>
  supertraitDefs(tcx, trait).some((each) =>
    tcx.superClausesOf(each).some(({ predicate }) => predicate.kind === "typeOutlives"),
  ),
);

function confirmBound(solver: Solver, obligation: TraitObligation, bound: Predicate, isDeclared: boolean): Selection {
  const at = new At(obligation.cause, obligation.env, [], obligation.depth + 1);
  if (bound.kind !== "trait" || !matchBound(solver, at, obligation.predicate, bound, isDeclared)) return UNIMPLEMENTED;
  return { kind: "selected", source: PARAM, nested: at.obligations };
}

/** A `dyn` type must also meet the trait's supertraits, and its associated types their bounds. */
function confirmObject(solver: Solver, { cause, env, predicate, depth }: TraitObligation, index: number): Selection {
  const { infcx, tcx } = solver;
  const goal = infcx.instantiateWithPlaceholders(predicate);
  const object = selfTyOf(goal);
  const at = new At(cause, env, [], depth + 1);
  if (object.kind !== "dyn" || !matchBound(solver, at, goal, objectBounds(tcx, object)[index], true))
    return UNIMPLEMENTED;
  const required = tcx.superClausesOf(goal.def).map((clause) => clause.predicate);
  for (const item of goal.def.members) {
    if (item.kind !== "assocTy" || item.flags.normalizesToDefault || solver.items.requiresSizedSelf(tcx, item))
      continue;
    if (tcx.genericsOf(item).own.length > 0)
      return { kind: "error", error: { kind: "dynIncompatible", trait: goal.def } };
    required.push(...itemBounds(tcx, mkProjection(item, tcx.identityArgs(item))));
  }
  for (const each of required) at.require(solver.normalize(at, subst(each, goal.args)));
  return { kind: "selected", source: { kind: "object" }, nested: at.obligations };
}

function requireOfEach(solver: Solver, obligation: TraitObligation, types: readonly Ty[]): Selection {
  const at = new At(derivedCause(obligation), obligation.env, [], obligation.depth + 1);
  const { def, args } = obligation.predicate;
  for (const ty of types) at.require(mkTraitPredicate(def, [solver.normalize(at, ty), ...args.slice(1)]));
  return { kind: "selected", source: BUILTIN, nested: at.obligations };
}
