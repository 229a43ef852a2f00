/** `unused_mut`: a variable that is given one value and never changed. */

import type { Local } from "../../resolve/resolutions.js";
import { needlessMut } from "../errors/variables.js";
import type { BodyFlows } from "./body.js";
import { type Closure, type FlowBlock, isExempt, type Step } from "./graph.js";

export function lintUnusedMut(flows: BodyFlows): void {
  changedBy(flows, undefined);
}

/** Reports on the closures within a flow and then on the flow itself. Gives all that it changes, its captures too. */
function changedBy(flows: BodyFlows, closure: Closure | undefined): Set<Local> {
  const { blocks, variables, closures } = flows.of(closure);
  const changed = new Set(closures.flatMap((inner) => [...changedBy(flows, inner)]));
  const [declared, bound] = [new Set<Local>(), new Set<Local>()];
  for (const block of blocks) {
    for (const [index, step] of block.steps.entries()) {
      if (step.kind === "declare") declared.add(step.local);
      else if (step.kind === "mutate") changed.add(step.local);
      else if (step.kind === "write" && !changed.has(step.local)) {
        const { local, how } = step;
        const mayBeFirst = how === "assignment" && declared.has(local) && !bound.has(local);
        if (how === "binding") bound.add(local);
        else if (!mayBeFirst || isWrittenAgain(local, block, index)) changed.add(local);
      }
    }
  }
  const written = new Set(
    blocks.flatMap(({ steps }) => steps.flatMap((step) => (step.kind === "write" ? [step.local] : []))),
  );
  for (const { local } of variables) {
    if (!local.mutable || local.byRef || isExempt(local) || changed.has(local) || !written.has(local)) continue;
    flows.tcx.sess.lints.report("unused_mut", local, () => needlessMut(local));
  }
  return changed;
}

/** Whether some path from a write comes to another before the variable is declared anew. */
function isWrittenAgain(local: Local, from: FlowBlock, index: number): boolean {
  const nextEvent = (steps: readonly Step[]) =>
    steps.find((step) => (step.kind === "write" || step.kind === "declare") && step.local === local)?.kind;
  const own = nextEvent(from.steps.slice(index + 1));
  if (own !== undefined) return own === "write";
  const pending = new Set(from.next);
  for (const block of pending) {
    const event = nextEvent(block.steps);
    if (event === "write") return true;
    if (event === undefined) for (const next of block.next) pending.add(next);
  }
  return false;
}
