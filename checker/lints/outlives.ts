/** `explicit_outlives_requirements`: an outlives bound on a type's parameter that its fields already imply. */
import { inferredOutlivesOf } from "../lower/items/outlives.js";
import type { Span } from "../source/span.js";
import type { GenericBound, Node } from "../syntax/ast.js";
import { soleIdent } from "../syntax/paths.js";
import type { Term } from "../types/terms.js";
import type { LateContext } from "./context.js";
import { inferableOutlives } from "./errors/bounds.js";

export function lintInferableOutlives(cx: LateContext, node: Node): void {
  if (node.node !== "item" || !("data" in node || node.kind === "enum")) return;
  const { tcx } = cx;
  const inferred = inferredOutlivesOf(tcx, tcx.resolutions.defOf(node));
  const { params, predicates, whereSpan } = node.generics;
  const nameOf = (term: Term) => (term.kind === "param" || term.kind === "early" ? term.name : undefined);

  const needless = (name: string | undefined, bounds: readonly GenericBound[]) =>
    bounds.filter(
      (bound) =>
        bound.kind === "outlives" &&
        name !== undefined &&
        !bound.span.fromExpansion &&
        inferred.some(
          ({ predicate: { parts } }) => nameOf(parts[0]) === name && nameOf(parts[1]) === bound.lifetime.ident.name,
        ),
    );

  let count = 0;
  const removals: Span[] = [];
  for (const { ident, bounds } of params) {
    const found = needless(ident.name, bounds);
    count += found.length;
    if (found.length === 0) continue;
    if (found.length < bounds.length) removals.push(...withSeparators(bounds, found));
    else removals.push(ident.span.shrinkToHi().to(found[found.length - 1].span));
  }
  const inClause: Span[] = [];
  let emptied = 0;
  for (const [index, predicate] of predicates.entries()) {
    if (predicate.kind === "equality") continue;
    const subject =
      predicate.kind === "region"
        ? predicate.lifetime.ident
        : predicate.ty.kind === "path"
          ? soleIdent(predicate.ty.path)
          : undefined;
    const found = needless(subject?.name, predicate.bounds);
    count += found.length;
    if (found.length === 0) continue;
    if (found.length < predicate.bounds.length) inClause.push(...withSeparators(predicate.bounds, found));
    else {
      emptied++;
      inClause.push(predicate.span.withHi(predicates[index + 1]?.span.lo ?? whereSpan.hi));
    }
  }
  const isTuple = "data" in node && node.data.kind === "tuple";
  if (emptied > 0 && emptied === predicates.length)
    removals.push(isTuple ? whereSpan : whereSpan.withLo(node.generics.span.hi));
  else removals.push(...inClause);
  if (count > 0) cx.report("explicit_outlives_requirements", () => inferableOutlives(removals, count));
}

/** Each run of `removed` bounds, with the `+` that joins it to a bound that stays. */
function withSeparators(bounds: readonly GenericBound[], removed: readonly GenericBound[]): Span[] {
  const firstKept = bounds.findIndex((bound) => !removed.includes(bound));
  const spans = firstKept === 0 ? [] : [bounds[0].span.until(bounds[firstKept].span)];
  for (let index = firstKept + 1; index < bounds.length; index++) {
    if (!removed.includes(bounds[index])) continue;
    const run = removed.includes(bounds[index - 1]) ? spans.pop() : undefined;
    spans.push((run ?? bounds[index - 1].span.shrinkToHi()).to(bounds[index].span));
  }
  return spans;
}
