/** The quick test of higher-ranked goals: a lifetime that stands for every lifetime can outlive only itself. */
import type { Region } from "../../types/terms.js";
import type { InferCtxt } from "../infer-context.js";
import type { TypeMismatch } from "../obligation.js";

/** Judges the constraints from `firstConstraint` on, for the placeholders of universes after `outerUniverse`. */
export function leakCheck(infcx: InferCtxt, outerUniverse: number, firstConstraint: number): TypeMismatch | undefined {
  const outlived = new Map<Region, Region[]>();
  for (const { sub, sup } of infcx.regionConstraints.slice(firstConstraint)) {
    const known = outlived.get(sup);
    if (known === undefined) outlived.set(sup, [sub]);
    else known.push(sub);
  }
  for (const placeholder of outlived.keys()) {
    if (placeholder.kind !== "placeholder" || placeholder.universe <= outerUniverse) continue;
    const reached = new Set<Region>([placeholder]);
    for (const region of reached) {
      const isLeak = region.kind === "placeholder" || infcx.universeOf(region) < placeholder.universe;
      if (region !== placeholder && region.kind !== "regionError" && isLeak)
        return { kind: "regionsInsufficientlyPolymorphic", placeholder, other: region };
      for (const next of outlived.get(region) ?? []) reached.add(next);
    }
  }
  return undefined;
}
