/** Declaring the labels of loops and blocks, and resolving those of `break` and `continue`. */
import type { Expr, ExprOf, Ident } from "../../syntax/ast.js";
import { labelShadowed, undeclaredLabel, unreachableLabel } from "../errors/labels.js";
import { hygieneOf, leavingDefinition } from "../hygiene.js";
import type { LateContext } from "./context.js";
import { isLabelBarrier, type Named, NORMAL_RIB } from "./ribs.js";

export function withLabel(
  late: LateContext,
  target: ExprOf<"while" | "for" | "loop" | "block">,
  body: () => void,
): void {
  const { label } = target;
  if (label === undefined) {
    body();
    return;
  }
  if (!label.name.startsWith("'_")) late.unusedLabels.set(target, label);
  const outer = findLabel(late, label);
  if (outer?.isReachable) late.cx.sess.warn(labelShadowed(label, outer.found.ident.span));
  late.withLabelRib(NORMAL_RIB, () => {
    late.labelRibs[late.labelRibs.length - 1].bind(label, hygieneOf(label), target);
    body();
  });
}

export function resolveLabel(late: LateContext, jump: Expr, label: Ident): void {
  const { found, isReachable } = findLabel(late, label) ?? {};
  if (found === undefined) late.report(undeclaredLabel(late, label));
  else if (!isReachable) late.report(unreachableLabel(late, label, found.ident.span));
  else {
    late.tables.labelTargets.set(jump, found.value);
    late.unusedLabels.delete(found.value);
  }
}

function findLabel(late: LateContext, label: Ident): { found: Named<Expr>; isReachable: boolean } | undefined {
  let hygiene = hygieneOf(label);
  let isReachable = true;
  for (const rib of late.labelRibs.toReversed()) {
    if (rib.is.kind === "macroDefinition") hygiene = leavingDefinition(hygiene, rib.is.definition);
    const found = rib.find(label.name, hygiene);
    if (found !== undefined) return { found, isReachable };
    isReachable &&= !isLabelBarrier(rib.is);
  }
  return undefined;
}
