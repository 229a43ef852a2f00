/** Reduces `T: 'a` to constraints between lifetimes, and to tests that wait until every lifetime variable has a value. */

import { usesBoundVars } from "../../types/binders.js";
import { eraseRegions } from "../../types/fold.js";
import { hasError } from "../../types/inspect.js";
import { Has } from "../../types/intern.js";
import { STATIC } from "../../types/make.js";
import type { Tcx } from "../../types/tcx.js";
import type { Region, Term, TermOf, Ty } from "../../types/terms.js";
import { itemBounds } from "../elaborate.js";
import type { InferCtxt } from "../infer-context.js";
import { variancesOf } from "../variance.js";
import { type OutlivesComponent, outlivesComponents } from "./components.js";
import { originOfCause, type RegionOrigin, resolveEquatedRegions } from "./constraints.js";
import type { OutlivesEnv } from "./environment.js";

type Alias = TermOf<"projection" | "opaque">;

/** A parameter or an alias that must outlive `region`, which may hold in more than one way. */
export interface TypeTest {
  readonly ty: Ty;
  readonly region: Region;
  readonly origin: RegionOrigin;
}

export function reduceTypeOutlives(infcx: InferCtxt, known: OutlivesEnv): TypeTest[] {
  const tests: TypeTest[] = [];
  const require = (components: readonly OutlivesComponent[], region: Region, origin: RegionOrigin): void => {
    for (const component of components) {
      if (component.kind === "region") infcx.subRegions(origin, region, component.region);
      else if (component.kind === "param") tests.push({ ty: component.ty, region, origin });
      else if (component.kind === "escapingAlias") require(component.components, region, origin);
      else if (component.kind === "alias" && !hasError(component.ty)) requireOfAlias(component.ty, region, origin);
    }
  };
  // Where only one rule could apply it is applied now, so that it guides inference.
  const requireOfAlias = (ty: Alias, region: Region, origin: RegionOrigin): void => {
    const declared = declaredBounds(infcx.tcx, ty);
    const assumed = known.typeBounds
      .filter((bound) => bound.ty.shape === ty.shape && matchLifetimes(eraseRegions(bound.ty), eraseRegions(ty), []))
      .filter((bound) => !declaredBounds(infcx.tcx, bound.ty as Alias).includes(bound.region))
      .map((bound) => bound.region);
    const all = [...declared, ...assumed];
    if (all.length === 0 && (ty.flags & Has.regionVar || ty.kind === "opaque"))
      require(componentsOfArgs(infcx.tcx, ty), region, origin);
    else if (declared.length > 0 && all.every((each) => each === all[0])) infcx.subRegions(origin, region, all[0]);
    else tests.push({ ty, region, origin });
  };
  for (const { ty, region, cause } of infcx.typeOutlives.splice(0)) {
    const resolved = resolveEquatedRegions(infcx, ty);
    require(outlivesComponents(resolved), infcx.resolveRegion(region), originOfCause(cause, infcx.resolve(ty)));
  }
  return tests;
}

function componentsOfArgs(tcx: Tcx, { kind, def, args }: Alias): OutlivesComponent[] {
  return outlivesComponents(
    ...args.filter((_arg, index) => kind !== "opaque" || variancesOf(tcx, def)[index] !== "bivariant"),
  );
}

function declaredBounds(tcx: Tcx, alias: Alias): Region[] {
  return itemBounds(tcx, alias).flatMap((bound) =>
    bound.kind === "typeOutlives" && bound.ty === alias && !usesBoundVars(bound) ? [bound.region] : [],
  );
}

/** Whether `ty` is `pattern` for some choice of the pattern's bound lifetimes, which is left in `chosen`. */
function matchLifetimes(pattern: Term, ty: Term, chosen: Region[]): boolean {
  if (pattern === ty) return true;
  if (pattern.kind === "bound" && ty.sort === "region") {
    chosen[pattern.index] ??= ty;
    return chosen[pattern.index] === ty;
  }
  if (pattern.shape !== ty.shape || pattern.parts.length !== ty.parts.length) return false;
  return pattern.parts.every((part, index) => matchLifetimes(part, ty.parts[index], chosen));
}

/** `ty` has no variables, and `isLongEnough` says whether a lifetime outlives the one in question. */
export function passesTypeTest(
  tcx: Tcx,
  known: OutlivesEnv,
  ty: Ty,
  isLongEnough: (region: Region) => boolean,
): boolean {
  const isAssumed = known.typeBounds.some((bound) => {
    const chosen: Region[] = [];
    if (!matchLifetimes(bound.ty, ty, chosen)) return false;
    return isLongEnough(bound.region.kind === "bound" ? (chosen[bound.region.index] ?? STATIC) : bound.region);
  });
  if (isAssumed || (ty.kind !== "projection" && ty.kind !== "opaque")) return isAssumed;
  const passes = (component: OutlivesComponent): boolean => {
    if (component.kind === "region") return isLongEnough(component.region);
    if (component.kind === "escapingAlias") return component.components.every(passes);
    return component.kind === "variable" || passesTypeTest(tcx, known, component.ty, isLongEnough);
  };
  return declaredBounds(tcx, ty).some(isLongEnough) || componentsOfArgs(tcx, ty).every(passes);
}
