/** `Unsize`: arrays to slices, values to `dyn`, `dyn` to a supertrait, and structs by their last field. */
import type { Def } from "../../resolve/def.js";
import { subterms } from "../../types/fold.js";
import { selfTyOf, tyAt } from "../../types/generics.js";
import { isTyVar, principalOf } from "../../types/inspect.js";
import { mkAdt, mkDyn } from "../../types/make.js";
import { dynBoundFor, mkDynTrait, mkRegionOutlives, mkTraitPredicate, mkTypeOutlives } from "../../types/predicates.js";
import { query, type Tcx } from "../../types/tcx.js";
import type { DynBound, TermOf, Ty } from "../../types/terms.js";
import { supertraitDefs } from "../elaborate.js";
import { At, type TraitObligation } from "../obligation.js";
import type { Solver } from "../solver.js";
import { objectBounds } from "./bounds.js";
import { AMBIGUOUS_CHOICE, type CandidateSet, type Selection, UNIMPLEMENTED } from "./candidate.js";

type Dyn = TermOf<"dyn">;

export function assembleUnsize(solver: Solver, obligation: TraitObligation, set: CandidateSet): void {
  const { predicate } = obligation;
  const [source, target] = [selfTyOf(predicate), tyAt(predicate.args, 1)];
  if (source.escapes > 0) return;
  if (source.kind === "dyn" && target.kind === "dyn") assembleDynToDyn(solver, obligation, source, target, set);
  else if (isTyVar(target)) set.isAmbiguous = true;
  else if (
    target.kind === "dyn" ||
    (source.kind === "array" && target.kind === "slice") ||
    (source.kind === "adt" && source.def.kind === "struct" && source.shape === target.shape)
  )
    set.list.push({ kind: "unsize" });
}

function hasAutoTraitsOf(tcx: Tcx, source: Dyn, target: Dyn): boolean {
  const principal = principalOf(source);
  const implied = principal === undefined ? [] : supertraitDefs(tcx, principal.def);
  return target.bounds.every(
    (bound) => bound.kind !== "dynAuto" || source.bounds.includes(bound) || implied.includes(bound.def),
  );
}

function assembleDynToDyn(
  solver: Solver,
  obligation: TraitObligation,
  source: Dyn,
  target: Dyn,
  set: CandidateSet,
): void {
  if (!hasAutoTraitsOf(solver.tcx, source, target)) return;
  const wanted = principalOf(target)?.def;
  if (wanted === undefined || wanted === principalOf(source)?.def) {
    set.list.push({ kind: "unsize" });
    return;
  }
  for (const [index, { def }] of objectBounds(solver.tcx, source).entries())
    if (def === wanted && solver.infcx.probe(() => confirmUpcast(solver, obligation, index).kind !== "error"))
      set.list.push({ kind: "upcast", index });
}

export function confirmUpcast(
  solver: Solver,
  { cause, env, predicate, depth }: TraitObligation,
  index: number,
): Selection {
  const { infcx, tcx } = solver;
  const [source, target] = [selfTyOf(predicate), tyAt(predicate.args, 1)];
  if (source.kind !== "dyn" || target.kind !== "dyn") return UNIMPLEMENTED;
  const at = new At(cause, env, [], depth + 1);
  const supertrait = solver.normalize(at, objectBounds(tcx, source)[index]);
  for (const bound of target.bounds) {
    if (bound.kind === "dynAuto") continue;
    const fits = (given: DynBound): boolean => infcx.sup(at, bound, given) === undefined;
    const offered =
      bound.kind === "dynTrait"
        ? [mkDynTrait(supertrait.def, supertrait.args.slice(1), supertrait.vars)]
        : source.bounds.filter(
            (given) =>
              given.def === bound.def && infcx.probe(() => infcx.sup(new At(cause, env), bound, given) === undefined),
          );
    if (offered.length > 1) return AMBIGUOUS_CHOICE;
    if (offered.length === 0 || !fits(offered[0])) return UNIMPLEMENTED;
  }
  at.require(mkRegionOutlives(source.region, target.region));
  return { kind: "selected", source: { kind: "upcast" }, nested: at.obligations };
}

export function confirmUnsize(solver: Solver, obligation: TraitObligation): Selection {
  const { infcx, tcx } = solver;
  const { cause, env, depth } = obligation;
  const goal = infcx.instantiateWithPlaceholders(obligation.predicate);
  const [source, target] = [selfTyOf(goal), tyAt(goal.args, 1)];
  const at = new At(cause, env, [], depth + 1);
  if (source.kind === "dyn" && target.kind === "dyn") {
    const kept = principalOf(target) === undefined ? [] : source.bounds.filter(({ kind }) => kind !== "dynAuto");
    const narrowed = mkDyn([...kept, ...target.bounds.filter(({ kind }) => kind === "dynAuto")], target.region);
    if (infcx.sup(at, target, narrowed) !== undefined) return UNIMPLEMENTED;
    at.require(mkRegionOutlives(source.region, target.region));
  } else if (target.kind === "dyn") {
    const incompatible = target.bounds.find(
      ({ kind, def }) => kind !== "dynProjection" && !solver.items.isDynCompatible(tcx, def),
    );
    if (incompatible !== undefined)
      return { kind: "error", error: { kind: "dynIncompatible", trait: incompatible.def } };
    for (const bound of target.bounds) at.require(dynBoundFor(bound, source));
    at.require(mkTraitPredicate(tcx.langItem("sized"), [source]));
    at.require(mkTypeOutlives(source, target.region));
  } else if (source.kind === "array" && target.kind === "slice") {
    if (infcx.eq(at, target.element, source.element) !== undefined) return UNIMPLEMENTED;
  } else if (!unsizeStruct(solver, at, goal.def, source, target)) return UNIMPLEMENTED;
  return { kind: "selected", source: { kind: "builtin" }, nested: at.obligations };
}

function unsizeStruct(solver: Solver, at: At, unsize: Def, source: Ty, target: Ty): boolean {
  const { infcx, tcx } = solver;
  if (source.kind !== "adt" || target.kind !== "adt") return false;
  const changing = unsizingParams(tcx, source.def);
  if (changing.size === 0) return false;
  const tail = source.def.members[source.def.members.length - 1];
  const tails = [source, target].map(({ args }) => solver.normalize(at, tcx.typeOf(tail, args)));
  const args = source.args.map((arg, index) => (changing.has(index) ? target.args[index] : arg));
  if (infcx.eq(at, target, mkAdt(source.def, args)) !== undefined) return false;
  at.require(mkTraitPredicate(unsize, tails));
  return true;
}

/** The type and const parameters that only the last field mentions. */
const unsizingParams = query((tcx, struct: Def): ReadonlySet<number> => {
  const paramsOf = (field: Def): number[] =>
    subterms(tcx.typeOf(field)).flatMap((term) =>
      term.kind === "param" || term.kind === "constParam" ? [term.index] : [],
    );
  const elsewhere = new Set(struct.members.slice(0, -1).flatMap(paramsOf));
  return new Set(
    struct.members
      .slice(-1)
      .flatMap(paramsOf)
      .filter((index) => !elsewhere.has(index)),
  );
});
