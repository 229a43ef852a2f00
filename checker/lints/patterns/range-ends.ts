/** Lints on the ranges of a `match` that share one value or leave one out, as an off-by-one would. */
import type { Arm, Pat } from "../../syntax/ast.js";
import { rangeOf } from "../errors/literals.js";
import * as errors from "../errors/patterns.js";
import type { BodyFlows } from "../flow/body.js";
import { testOf } from "./tests.js";
import type { Interval } from "./usefulness.js";

interface Written extends Interval {
  readonly pat: Pat;
}

export function lintRangeEnds(flows: BodyFlows, arms: readonly Arm[]): void {
  const { tcx, results } = flows;
  const pats = arms.flatMap(({ pat }) => (pat.kind === "or" ? pat.alternatives : [pat]));
  const ty = pats.length > 0 ? results.nodeTypes.get(pats[0]) : undefined;
  if (ty?.kind !== "int" || !pats.some(({ kind }) => kind === "range")) return;
  const ranges = pats.flatMap((pat): Written[] => {
    const test = testOf(flows, pat);
    return test.kind === "range" ? [{ pat, ...test.values }] : [];
  });
  for (const [index, range] of ranges.entries()) {
    const touching = ranges
      .slice(0, index)
      .filter(({ min, max }) => min < max && range.min < range.max && (max === range.min || min === range.max))
      .map(({ pat, max }) => ({ span: pat.span, value: max === range.min ? max : range.max }));
    if (touching.length > 0)
      tcx.sess.lints.report("overlapping_range_endpoints", range.pat, () =>
        errors.rangesShareEnd(range.pat.span, touching, ty.name),
      );
  }
  for (const { pat, min, max } of ranges) {
    const gap = max + 1n;
    if (pat.kind !== "range" || pat.operator !== ".." || pat.end === undefined) continue;
    if (ranges.some((other) => other.min <= gap && gap <= other.max)) continue;
    const following = ranges.filter((other) => other.min === gap + 1n).map((other) => other.pat.span);
    if (following.length > 0 || gap === rangeOf(ty.name).max)
      tcx.sess.lints.report("non_contiguous_range_endpoints", pat, () =>
        errors.rangeStopsShort(pat.span, min, gap, following, ty.name),
      );
  }
}
