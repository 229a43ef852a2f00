/**
 * The context of one round of solving. Selection, evaluation and projection call one another, and the analyses of
 * items that they consult pose goals in turn, so those entry points are reached through here.
 */
import { decline } from "../diagnostics/stop.js";
import type { Def } from "../resolve/def.js";
import type { Tcx } from "../types/tcx.js";
import type { GenericArgs, Term, TraitPredicate } from "../types/terms.js";
import type { LeafDef } from "./coherence/specialization-graph.js";
import type { InferCtxt } from "./infer-context.js";
import type { At, Obligation, ParamEnv, TraitObligation } from "./obligation.js";
import { Overflow } from "./overflow.js";
import { normalizeWith } from "./project/normalize.js";
import type { Selection } from "./select/candidate.js";
import { evaluateAll } from "./select/evaluate.js";
import type { Evaluation } from "./select/evaluation.js";
import { selectWith } from "./select/select.js";
import type { Frame } from "./select/stack.js";

export interface ItemAnalyses {
  isDynCompatible(tcx: Tcx, trait: Def): boolean;
  requiresSizedSelf(tcx: Tcx, item: Def): boolean;
  mayHoldToday(tcx: Tcx, goal: TraitPredicate): boolean;
  specializes(tcx: Tcx, impl: Def, base: Def): boolean;
  leafDef(tcx: Tcx, impl: Def, traitItem: Def): LeafDef | undefined;
  translateArgs(infcx: InferCtxt, env: ParamEnv, impl: Def, args: GenericArgs, target: Def): GenericArgs;
}

/** However high `#![recursion_limit]` is set, goals are followed no deeper than this, which takes some seconds. */
const MAX_GOAL_DEPTH = 4096;

/**
 * Impls that raise two goals for each one stay within the recursion limit, yet take longer than anyone waits, in rustc
 * too. Real programs seldom go deeper than `DEEP`, and only the steps below that are counted, for each item or body.
 */
const DEEP = 24;
const MAX_DEEP_STEPS = 100_000;

export class Solver {
  /** Filled by `index.ts`. */
  static items: ItemAnalyses;
  readonly tcx: Tcx;
  readonly isCoherence: boolean;

  constructor(readonly infcx: InferCtxt) {
    this.tcx = infcx.tcx;
    this.isCoherence = infcx.mode === "coherence";
  }

  get items(): ItemAnalyses {
    return Solver.items;
  }

  isTooDeep(depth: number): boolean {
    if (depth > DEEP && ++this.infcx.deepSteps > MAX_DEEP_STEPS)
      decline(undefined, `goals that take more than ${MAX_DEEP_STEPS.toLocaleString("en")} deeply nested steps`);
    if (depth > this.tcx.sess.recursionLimit) return true;
    return depth > MAX_GOAL_DEPTH && decline(undefined, `goals nested more than ${MAX_GOAL_DEPTH} deep`);
  }

  checkDepth(obligation: Obligation, suggestsHigherLimit = true): void {
    if (this.isTooDeep(obligation.depth))
      throw new Overflow(this.infcx, { kind: "goal", obligation }, suggestsHigherLimit);
  }

  normalize<T extends Term>(at: At, term: T): T {
    return normalizeWith(this, at, term);
  }

  select(obligation: TraitObligation): Selection {
    return selectWith(this, obligation);
  }

  /** The worst of the goals' results. Variables may be bound, so call it in a probe. */
  evaluateAll(obligations: readonly Obligation[], stack: Frame | undefined): Evaluation {
    return evaluateAll(this, obligations, stack);
  }
}
