/**
 * Lexical region resolution, for item-level checks. Each lifetime variable starts empty and grows until it outlives all
 * that it must; whatever it then fails to fit within is an error.
 */

import { Has } from "../../types/intern.js";
import { ERASED, ERROR_REGION, mkRegionVar, STATIC } from "../../types/make.js";
import type { Region, Term, Ty } from "../../types/terms.js";
import type { InferCtxt } from "../infer-context.js";
import type { ParamEnv } from "../obligation.js";
import { mapLeaves } from "../shared-terms.js";
import type { RegionConstraint, RegionOrigin, RegionVarOrigin } from "./constraints.js";
import { resolveEquatedRegions } from "./constraints.js";
import { OutlivesEnv } from "./environment.js";
import { passesTypeTest, reduceTypeOutlives } from "./type-outlives.js";

export interface RegionBound {
  readonly region: Region;
  readonly origin: RegionOrigin;
}

export type RegionError =
  /** `sup` does not outlive `sub`. */
  | ({ readonly kind: "concrete" } & RegionConstraint)
  /** A parameter or an alias may not outlive `sub`. */
  | { readonly kind: "generic"; readonly origin: RegionOrigin; readonly ty: Ty; readonly sub: Region }
  /** The variable must outlive `lower` and be outlived by `upper`. Without `lower`, it cannot name `upper`. */
  | {
      readonly kind: "conflict";
      readonly variable: Region;
      readonly variableOrigin: RegionVarOrigin;
      readonly lower: RegionBound | undefined;
      readonly upper: RegionBound;
    };

/** Judges all that the context has required of lifetimes. Call it once, after its goals are proved. */
export function resolveRegions(infcx: InferCtxt, env: ParamEnv, assumedWf: readonly Ty[]): RegionError[] {
  if (infcx.typeOutlives.every(({ ty }) => !(ty.flags & CAN_FAIL)) && !canConflict(infcx.regionConstraints)) return [];
  const known = new OutlivesEnv(infcx, env, assumedWf);
  const tests = reduceTypeOutlives(infcx, known);
  const solution = new RegionSolution(infcx, known);
  const errors: RegionError[] = [];
  const conflicted = new Set<number>();
  for (const constraint of solution.constraints) {
    const { sub, sup } = constraint;
    if (sup.kind === "regionVar" || solution.outlives(sup, sub)) continue;
    if (sub.kind === "regionVar") conflicted.add(sub.index);
    else errors.push({ kind: "concrete", ...constraint });
  }
  for (const index of conflicted) solution.values[index] = ERROR_REGION;
  for (const { ty, region, origin } of tests) {
    const sub = solution.apply(region);
    const isLongEnough = (longer: Region): boolean => solution.outlives(longer, sub);
    if (sub.kind === "regionVar" || sub.kind === "regionError") continue;
    if (!passesTypeTest(infcx.tcx, known, solution.apply(ty), isLongEnough))
      errors.push({ kind: "generic", origin, ty, sub });
  }
  for (const index of [...conflicted].sort((a, b) => a - b)) errors.push(...solution.explainConflict(index));
  return errors;
}

const CAN_FAIL = Has.freeRegion | Has.param | Has.infer;

/** It takes two lifetimes to conflict, or one that a variable cannot name. */
function canConflict(constraints: readonly RegionConstraint[]): boolean {
  let only: Region | undefined;
  for (const { sub, sup } of constraints) {
    only ??= sub.kind !== "regionVar" ? sub : sup.kind !== "regionVar" ? sup : undefined;
    if ((sub.kind !== "regionVar" && sub !== only) || (sup.kind !== "regionVar" && sup !== only)) return true;
  }
  return only?.kind === "placeholder";
}

/** Replaces the lifetime variables in the terms by their least values, whether or not the constraints can be met. */
export function resolveRegionVariables<T extends Term>(
  infcx: InferCtxt,
  env: ParamEnv,
  terms: readonly T[],
  assumedWf: readonly Ty[] = [],
): readonly T[] {
  const equated = terms.map((term) => resolveEquatedRegions(infcx, term));
  if (equated.every(({ flags }) => !(flags & Has.regionVar))) return equated;
  const solution = new RegionSolution(infcx, new OutlivesEnv(infcx, env, assumedWf));
  return equated.map((term) => mapLeaves(solution.apply(term), Has.regionVar, () => ERASED));
}

const REPORTING_ORDER: Partial<Record<Region["kind"], number>> = { early: 0, late: 1 };

class RegionSolution {
  readonly constraints: readonly RegionConstraint[];
  /** By variable. An empty one has none. */
  readonly values: (Region | undefined)[] = [];

  constructor(
    readonly infcx: InferCtxt,
    readonly known: OutlivesEnv,
  ) {
    const seen = new Set<string>();
    this.constraints = infcx.regionConstraints.filter(
      ({ sub, sup }) => seen.size < seen.add(`${sub.id} ${sup.id}`).size,
    );
    const longer = new Map<Region, Region[]>();
    for (const { sub, sup } of this.constraints) {
      if (!longer.has(sub)) longer.set(sub, []);
      longer.get(sub)?.push(sup);
    }
    const grown = [...longer.keys()].filter(({ kind }) => kind !== "regionVar");
    for (const shorter of grown)
      for (const variable of longer.get(shorter) ?? [])
        if (this.#grow(variable, this.apply(shorter))) grown.push(variable);
  }

  #grow(variable: Region, lower: Region): boolean {
    if (variable.kind !== "regionVar") return false;
    const before = this.values[variable.index];
    const value = this.#nameableBy(variable, before === undefined ? lower : this.known.leastUpperBound(before, lower));
    this.values[variable.index] = value;
    return value !== before;
  }

  /** The only lifetime that surely outlives a placeholder which cannot be named is `'static`. */
  #nameableBy(variable: Region, region: Region): Region {
    return region.kind === "placeholder" && region.universe > this.infcx.universeOf(variable) ? STATIC : region;
  }

  /** Empty variables stay. */
  apply<T extends Term>(term: T): T {
    return mapLeaves(term, Has.regionVar, (leaf) =>
      leaf.kind === "regionVar" ? (this.values[leaf.index] ?? leaf) : leaf,
    );
  }

  outlives(sup: Region, sub: Region): boolean {
    const [longer, shorter] = [this.apply(sup), this.apply(sub)];
    if (shorter.kind === "regionVar") return this.infcx.universeOf(longer) <= this.infcx.universeOf(shorter);
    return longer.kind !== "regionVar" && this.known.outlives(longer, shorter);
  }

  /** The concrete lifetimes that bound the variable on one side, directly or through other variables. */
  #boundsOf(start: Region, side: "sub" | "sup"): { bounds: RegionBound[]; variables: Set<Region> } {
    const bounds: RegionBound[] = [];
    const variables = new Set([start]);
    const stack = [start];
    const newestFirst = this.constraints.toReversed();
    for (let variable = stack.pop(); variable !== undefined; variable = stack.pop()) {
      for (const constraint of newestFirst) {
        if (constraint[side === "sub" ? "sup" : "sub"] !== variable) continue;
        const region = constraint[side];
        if (region.kind !== "regionVar") bounds.push({ region, origin: constraint.origin });
        else if (variables.size < variables.add(region).size) stack.push(region);
      }
    }
    bounds.sort((a, b) => (REPORTING_ORDER[a.region.kind] ?? 2) - (REPORTING_ORDER[b.region.kind] ?? 2));
    return { bounds, variables };
  }

  explainConflict(index: number): RegionError[] {
    const variable = mkRegionVar(index);
    const conflict = { kind: "conflict", variable, variableOrigin: this.infcx.regionVariables[index].origin } as const;
    const below = this.#boundsOf(variable, "sub");
    const above = this.#boundsOf(variable, "sup").bounds;
    for (const lower of below.bounds) {
      const upper = above.find(({ region }) => !this.known.outlives(region, this.#nameableBy(variable, lower.region)));
      if (upper !== undefined) return [{ ...conflict, lower, upper }];
    }
    const universe = Math.min(...Array.from(below.variables, (each) => this.infcx.universeOf(each)));
    const upper = above.find(({ region }) => this.infcx.universeOf(region) > universe);
    return upper === undefined ? [] : [{ ...conflict, lower: undefined, upper }];
  }
}
