/** `unused_variables` and `unused_assignments`: values that no path from where they are stored goes on to read. */

import type { Local } from "../../resolve/resolutions.js";
import { needsDrop } from "../../rules/layout.js";
import { closureKindOf, closureParts } from "../../types/inspect.js";
import * as errors from "../errors/variables.js";
import { similarConstant, similarUnitVariant } from "../similar-constants.js";
import type { BodyFlows } from "./body.js";
import { type Closure, type Flow, isExempt, type Variable, type Write } from "./graph.js";

/** What one pass backwards over a flow finds. */
interface Liveness {
  readonly everLive: ReadonlySet<Local>;
  readonly liveOnEntry: ReadonlySet<Local>;
  readonly deadWrites: ReadonlySet<Write>;
}

export function lintLiveness(flows: BodyFlows): void {
  new LivenessLint(flows).lintAll(undefined);
}

class LivenessLint {
  /** For each closure that has been looked at, the variables that are used by its being made. */
  readonly #reads = new Map<Closure | undefined, readonly Local[]>();

  constructor(private readonly flows: BodyFlows) {}

  lintAll(closure: Closure | undefined): void {
    this.#lint(closure);
    for (const inner of this.flows.of(closure).closures) this.lintAll(inner);
  }

  #lint(closure: Closure | undefined): readonly Local[] {
    const known = this.#reads.get(closure);
    if (known !== undefined) return known;
    const { tcx, results } = this.flows;
    const flow = this.flows.of(closure);
    const upvars = closure === undefined ? [] : tcx.resolutions.upvarsOf(closure);
    const captures = (closure && results.captures.get(tcx.resolutions.defOf(closure))) ?? [];
    const moved = captures.filter(({ mode, place }) => mode === "move" && place.projections.length === 0);
    // What the closure does not own, its maker may read afterwards.
    const shared = upvars
      .map(({ local }) => local)
      .filter((local) => !moved.some(({ place }) => place.local === local));
    const ty = closure && results.nodeTypes.get(closure);
    const isRepeated = ty?.kind === "closure" && closureKindOf(closureParts(ty).kindTy) === "FnMut";
    const liveness = this.#analyze(flow, shared, isRepeated);
    const writes = new Map<Local, Write[]>();
    for (const step of flow.blocks.flatMap(({ steps }) => steps)) {
      if (step.kind === "write") writes.get(step.local)?.push(step) ?? writes.set(step.local, [step]);
    }
    const variables = flow.variables.filter(({ local }) => isLinted(local));
    for (const variable of variables) {
      const { local } = variable;
      if (liveness.everLive.has(local)) continue;
      const later = (writes.get(local) ?? []).filter(({ how }) => how !== "binding");
      writes.set(local, later);
      this.#reportUnused(flow, variable, later);
    }
    for (const { local, isParam } of variables) this.#reportDead(local, writes.get(local) ?? [], liveness, isParam);
    for (const { local, span } of upvars.filter(({ local }) => isLinted(local))) {
      if (!shared.includes(local) && !liveness.liveOnEntry.has(local)) {
        tcx.sess.lints.report("unused_assignments", closure, () => errors.unreadCapture(local, span));
      }
      this.#reportDead(local, writes.get(local) ?? [], liveness, false);
    }
    const reads = upvars
      .map(({ local }) => local)
      .filter((local) => shared.includes(local) || liveness.everLive.has(local));
    this.#reads.set(closure, reads);
    return reads;
  }

  /** Goes backwards until nothing changes. A closure that `isRepeated` may run again with what its last run left. */
  #analyze({ blocks, exit }: Flow, liveAtExit: readonly Local[], isRepeated: boolean): Liveness {
    const liveIn = new Map(blocks.map((block) => [block, new Set<Local>()]));
    const [everLive, deadWrites] = [new Set<Local>(), new Set<Write>()];
    for (let hasGrown = true; hasGrown; ) {
      hasGrown = false;
      for (const block of blocks.toReversed()) {
        const live = new Set(block === exit ? liveAtExit : []);
        for (const next of block === exit && isRepeated ? [blocks[0]] : block.next) {
          for (const local of liveIn.get(next) ?? []) live.add(local);
        }
        for (const step of block.steps.toReversed()) {
          if (step.kind === "write") {
            if (live.has(step.local)) deadWrites.delete(step);
            else deadWrites.add(step);
            if (step.how === "binding" || step.how === "assignment") live.delete(step.local);
          } else if (step.kind === "declare") live.delete(step.local);
          else if (step.kind !== "call") {
            for (const local of step.kind === "capture" ? this.#lint(step.closure) : [step.local]) {
              live.add(local);
              everLive.add(local);
            }
          }
        }
        hasGrown ||= live.size > (liveIn.get(block)?.size ?? 0);
        liveIn.set(block, live);
      }
    }
    return { everLive, deadWrites, liveOnEntry: liveIn.get(blocks[0]) ?? new Set() };
  }

  /** Writing to a part of a value with a destructor may be done for the destructor's sake. */
  #mayBeGuard(local: Local): boolean {
    const { tcx, results } = this.flows;
    const ty = results.nodeTypes.get(local);
    return ty !== undefined && ty.kind !== "param" && needsDrop(tcx, results.owner, ty);
  }

  #reportUnused({ strings }: Flow, variable: Variable, later: readonly Write[]): void {
    const { tcx, results } = this.flows;
    const { local, isParam } = variable;
    if (later.length > 0 && later.every(({ how }) => how === "part") && this.#mayBeGuard(local)) return;
    tcx.sess.lints.report("unused_variables", local, () => {
      const ty = results.nodeTypes.get(local);
      const meant =
        isParam || ty === undefined
          ? undefined
          : (similarUnitVariant(local.ident.name, ty) ?? similarConstant(tcx, results.owner, local.ident.name, ty));
      return later.length > 0
        ? errors.onlyAssigned(tcx, local, meant)
        : errors.unusedVariable(tcx, variable, meant, strings);
    });
  }

  #reportDead(local: Local, writes: readonly Write[], { deadWrites }: Liveness, isParam: boolean): void {
    for (const write of writes) {
      if (!deadWrites.has(write) || (write.how === "part" && this.#mayBeGuard(local))) continue;
      const verb = isParam && write.how === "binding" ? "passed" : "assigned";
      this.flows.tcx.sess.lints.report("unused_assignments", local, () => errors.unreadValue(local, write.span, verb));
    }
  }
}

function isLinted(local: Local): boolean {
  return !isExempt(local) && local.ident.name !== "self";
}
