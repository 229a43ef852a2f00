/** `unconditional_recursion`: a function whose every path calls the function itself. */

import type { BodyResults } from "../../infer/results.js";
import type { Def } from "../../resolve/def.js";
import { paramEnvOf, resolveTraitItem } from "../../solve/index.js";
import type { Span } from "../../source/span.js";
import type { Expr } from "../../syntax/ast.js";
import { walk } from "../../syntax/walk.js";
import { eraseRegions } from "../../types/fold.js";
import type { Tcx } from "../../types/tcx.js";
import { endlessRecursion } from "../errors/variables.js";
import type { BodyFlows } from "./body.js";
import type { FlowBlock } from "./graph.js";

export function lintRecursion(flows: BodyFlows): void {
  const { tcx, results } = flows;
  const { owner } = results;
  if ((owner.kind !== "fn" && owner.kind !== "assocFn") || owner.flags.isAsync) return;
  const calls = new Set<Expr>();
  walk(flows.value, (node) => {
    if (node.node === "expr" && callsOwner(tcx, results, node)) calls.add(node);
    return node.node !== "item" && node.node !== "ty" && node.node !== "path";
  });
  if (calls.size === 0) return;
  const sites: Span[] = [];
  /** A block that is still being looked at counts as an escape, since a loop may never end. */
  const verdicts = new Map<FlowBlock, boolean>();
  const alwaysRecurses = (block: FlowBlock): boolean => {
    const known = verdicts.get(block);
    if (known !== undefined) return known;
    verdicts.set(block, false);
    const call = block.steps.find((step) => step.kind === "call" && calls.has(step.expr));
    if (call?.kind === "call") sites.push(call.expr.span);
    const verdict = call !== undefined || (block.next.length > 0 && block.next.every(alwaysRecurses));
    verdicts.set(block, verdict);
    return verdict;
  };
  if (alwaysRecurses(flows.of().blocks[0])) {
    tcx.sess.lints.report("unconditional_recursion", owner.node, () => endlessRecursion(owner, sites));
  }
}

/** What a call, a method call or an operator runs, where that is known. */
export function calledBy({ nodeTypes, resolvedDefs }: BodyResults, expr: Expr): Def | undefined {
  const calleeTy = expr.kind === "call" ? nodeTypes.get(expr.callee) : undefined;
  return calleeTy?.kind === "fnDef" ? calleeTy.def : expr.kind === "path" ? undefined : resolvedDefs.get(expr);
}

function callsOwner(tcx: Tcx, results: BodyResults, expr: Expr): boolean {
  const { owner, nodeTypes, nodeArgs } = results;
  const def = calledBy(results, expr);
  if (def?.name !== owner.name) return false;
  if (def.parent?.kind !== "trait") return def === owner;
  const calleeTy = expr.kind === "call" ? nodeTypes.get(expr.callee) : undefined;
  const args = calleeTy?.kind === "fnDef" ? calleeTy.args : (nodeArgs.get(expr) ?? []);
  // A default body that calls its method on another type may reach another body.
  if (def === owner) return tcx.identityArgs(def.parent).every((arg, index) => eraseRegions(arg) === args[index]);
  return args.length > 0 && resolveTraitItem(tcx, paramEnvOf(tcx, owner), { def, args })?.def === owner;
}
