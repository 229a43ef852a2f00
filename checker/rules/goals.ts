/** Posing goals about one item, and reporting those that fail. */

import { ExplainCtxt } from "../explain/context.js";
import { reportFulfillmentErrors } from "../explain/index.js";
import { reportRegionErrors } from "../explain/regions/index.js";
import { inStepAbout } from "../lower/cycles.js";
import { aboutDef } from "../lower/describe.js";
import { syntheticOrigin } from "../lower/index.js";
import type { Def } from "../resolve/def.js";
import {
  assumedWfTypes,
  type Cause,
  DUMMY_CAUSE,
  InferCtxt,
  type InferOptions,
  mkCause,
  ObligationCtxt,
  type ParamEnv,
  paramEnvErrors,
  paramEnvOf,
  resolveRegions,
} from "../solve/index.js";
import { foldFreeRegions } from "../types/fold.js";
import { hasAliases, hasError } from "../types/inspect.js";
import { mkEarlyRegion } from "../types/make.js";
import { mkRegionOutlives, mkTypeOutlives } from "../types/predicates.js";
import { query, type Tcx } from "../types/tcx.js";
import type { Predicate, Region, Ty } from "../types/terms.js";

export function newGoals(tcx: Tcx, options?: InferOptions): ObligationCtxt {
  return new ObligationCtxt(new InferCtxt(tcx, options));
}

/** Whether every goal holds, lifetimes aside. */
export function proveAll(goals: ObligationCtxt): boolean {
  const errors = goals.selectAll();
  if (errors.length > 0) reportFulfillmentErrors(new ExplainCtxt(goals.infcx), errors);
  return errors.length === 0;
}

/** Normalizes at once, and reports if any projection is left undecided. */
export function normalizeDeeply(infcx: InferCtxt, cause: Cause, env: ParamEnv, term: Predicate): Predicate | undefined {
  if (!hasAliases(term)) return term;
  const goals = new ObligationCtxt(infcx);
  const normalized = goals.normalize(cause, env, term);
  return proveAll(goals) ? infcx.resolve(normalized) : undefined;
}

/** Whether the lifetimes that the goals related can be chosen, given that `assumed` types are well-formed. */
export function proveRegions(
  { infcx }: ObligationCtxt,
  item: Def,
  env: ParamEnv,
  assumed: () => readonly Ty[],
): boolean {
  if (infcx.regionConstraints.length === 0 && infcx.typeOutlives.length === 0) return true;
  const tys = assumed();
  const errors = resolveRegions(infcx, env, tys);
  if (errors.length > 0 && !tys.some(hasError)) reportRegionErrors(new ExplainCtxt(infcx), item, errors);
  return errors.length === 0;
}

const NORMALIZING_CLAUSES = aboutDef<ReturnType<typeof paramEnvErrors>>("computing normalized predicates of");

/** The clauses that hold within an item. The first call for each reports those that do not normalize. */
export const checkedEnvOf: (tcx: Tcx, def: Def) => ParamEnv = query((tcx, def: Def) => {
  const { infcx, errors } = inStepAbout(tcx, NORMALIZING_CLAUSES, def, paramEnvErrors);
  if (errors.length > 0) reportFulfillmentErrors(new ExplainCtxt(infcx), errors);
  return paramEnvOf(tcx, def);
});

/** The types that whoever uses the item has shown to be well-formed, normalized. */
export function assumedTys({ infcx }: ObligationCtxt, env: ParamEnv, def: Def): Ty[] {
  const isReturned = def.kind === "assocTy" && def.flags.isSynthetic;
  return (isReturned ? assumedByMethod(infcx.tcx, def) : assumedWfTypes(infcx.tcx, def)).map(({ ty, span }) => {
    if (!hasAliases(ty)) return ty;
    const goals = new ObligationCtxt(infcx);
    const normalized = goals.normalize(mkCause(span, def), env, ty);
    return goals.selectAll().length === 0 ? infcx.resolve(normalized) : ty;
  });
}

/** An `impl Trait` that a method returns assumes what the method does, of its own copies of the method's lifetimes. */
function assumedByMethod(tcx: Tcx, type: Def): ReturnType<typeof assumedWfTypes> {
  const { own } = tcx.genericsOf(type);
  const copyOf = (region: Region): Region => {
    const copy = region.kind === "late" ? own.find(({ def }) => def === region.variable.def) : undefined;
    return copy === undefined ? region : mkEarlyRegion(copy.index, copy.name);
  };
  return assumedWfTypes(tcx, syntheticOrigin(tcx, type).fn).map(({ ty, span }) => ({
    ty: foldFreeRegions(ty, copyOf),
    span,
  }));
}

/** Whether the clauses in scope and the `assumed` types show that `longer` outlives `region`. */
export function isKnownToOutlive(
  tcx: Tcx,
  env: ParamEnv,
  assumed: readonly Ty[],
  longer: Ty | Region,
  region: Region,
): boolean {
  const goals = newGoals(tcx);
  goals.require(
    DUMMY_CAUSE,
    env,
    longer.sort === "ty" ? mkTypeOutlives(longer, region) : mkRegionOutlives(longer, region),
  );
  return goals.selectAll().length === 0 && resolveRegions(goals.infcx, env, assumed).length === 0;
}
