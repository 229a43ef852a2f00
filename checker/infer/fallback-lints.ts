/** Finds code whose meaning depends on whether diverging expressions fall back to `()` or, from 2024 on, to `!`. */

import { Fulfillment } from "../solve/index.js";
import type { Obligation } from "../solve/obligation.js";
import { withPredicate } from "../solve/obligation.js";
import { subterms } from "../types/fold.js";
import { NEVER, UNIT } from "../types/make.js";
import type { Ty } from "../types/terms.js";
import { blameArguments } from "./blame/index.js";
import type { FnCtxt } from "./context.js";
import { dependsOnUnitFallback, fallbackReachesUnsafe } from "./errors/fallback.js";

/** Each of `groups` is a variable that will fall back, and then those that it is coerced to or from. */
export function lintFallback(fcx: FnCtxt, groups: readonly ReadonlySet<Ty>[]): void {
  if (groups.length === 0) return;
  if (fcx.tcx.crate.edition < 2024) lintBrokenBounds(fcx, groups);
  lintUnsafeUses(fcx, groups);
}

function lintBrokenBounds(fcx: FnCtxt, groups: readonly ReadonlySet<Ty>[]): void {
  const { infcx, sess, root } = fcx;
  const lint = "dependency_on_unit_never_type_fallback";
  const pending = fcx.goals.pending();
  if (pending.length === 0 || !sess.lints.isEnabled(lint, root)) return;
  const firstFailure = (fallback: Ty): Obligation | undefined =>
    infcx.probe(() => {
      const goals = new Fulfillment(infcx);
      goals.registerAll(pending);
      for (const [variable] of groups) if (variable.kind === "infer") infcx.assign(variable, fallback);
      const failure = blameArguments(fcx, goals.selectWherePossible()).at(0)?.obligation;
      return failure && withPredicate(failure, infcx.resolve(failure.predicate));
    });
  const broken = firstFailure(NEVER);
  if (broken !== undefined && firstFailure(UNIT) === undefined)
    sess.lints.report(lint, root, () => dependsOnUnitFallback(fcx, broken, groups));
}

function lintUnsafeUses(fcx: FnCtxt, groups: readonly ReadonlySet<Ty>[]): void {
  const { tcx, results, sess } = fcx;
  for (const [node, args] of results.nodeArgs) {
    if (node.node !== "expr" || (node.kind !== "path" && node.kind !== "methodCall")) continue;
    const def = node.kind === "path" ? fcx.defNamedBy(node) : results.resolvedDefs.get(node);
    if (def?.flags.isUnsafe !== true || tcx.typeOf(def).kind !== "fnDef") continue;
    const known = fcx.infcx.resolveAll(args);
    const group = groups.find((variables) =>
      known.flatMap(subterms).some((term) => term.sort === "ty" && variables.has(term)),
    );
    if (group !== undefined)
      sess.lints.report("never_type_fallback_flowing_into_unsafe", node, () => fallbackReachesUnsafe(fcx, node, group));
  }
}
