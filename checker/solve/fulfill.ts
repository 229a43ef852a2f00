/**
 * Fulfilment: proving goals for real, binding variables on the way, and keeping those that cannot be decided yet.
 *
 * Goals are tried in the order in which they arose, pass after pass, as rustc's obligation forest does, since that
 * order decides which error is reported. A stalled goal sleeps until one of its variables gets a value, so a pass costs
 * nothing for the goals that it cannot advance.
 */

import { checkTypeSize } from "../types/limits.js";
import type { Predicate } from "../types/terms.js";
import type { InferCtxt, Variable } from "./infer-context.js";
import {
  atLeastAsDeep,
  type FulfillmentError,
  type FulfillmentErrorCode,
  type Obligation,
  type ParamEnv,
  withPredicate,
} from "./obligation.js";
import { isCoinductive } from "./select/stack.js";
import { Solver } from "./solver.js";
import { needsNoProof, stepGoal } from "./step.js";

class Goal {
  state: "ready" | "stalled" | "expanded" | "failed" = "ready";
  readonly root: Goal;
  /** The other goals that raised this same one. */
  dependents: Goal[] | undefined;
  /** On a root: the goals beneath it that have failed, which are not reported twice. */
  failures: Set<Predicate> | undefined;
  readonly key: Predicate;

  constructor(
    public obligation: Obligation,
    readonly parent: Goal | undefined,
    readonly order: number,
  ) {
    this.root = parent?.root ?? this;
    this.key = obligation.predicate;
  }
}

export class Fulfillment {
  protected readonly solver: Solver;
  readonly #goalsByEnv = new Map<ParamEnv, Map<Predicate, Goal>>();
  readonly #undecided = new Set<Goal>();
  readonly #sleepers = new Map<number, Goal[]>();
  #ready: Goal[] = [];
  #errors: FulfillmentError[] = [];
  #failed: Goal[] = [];
  /** Each from its head down. */
  #cycles: Goal[][] = [];
  #goalCount = 0;
  #assignmentsSeen: number;

  constructor(readonly infcx: InferCtxt) {
    this.solver = new Solver(infcx);
    this.#assignmentsSeen = infcx.assigned.length;
  }

  register(obligation: Obligation): void {
    const predicate = this.infcx.resolve(obligation.predicate);
    checkTypeSize(this.infcx.tcx.sess, predicate, obligation.cause.span);
    this.#add(withPredicate(obligation, predicate), undefined, this.#ready);
  }

  registerAll(obligations: Iterable<Obligation>): void {
    for (const obligation of obligations) this.register(obligation);
  }

  /** The goals that are not yet decided, oldest first. */
  pending(): Obligation[] {
    return Array.from(this.#undecided, ({ obligation }) => obligation);
  }

  /** Those of them that may mention the variable, which has no value. It does not look at the others. */
  pendingOn({ index }: Variable): Obligation[] {
    this.#wake((goal) => this.#ready.push(goal));
    return [...new Set([...(this.#sleepers.get(index) ?? []), ...this.#ready])]
      .filter((goal) => this.#undecided.has(goal))
      .sort(byOrder)
      .map(({ obligation }) => obligation);
  }

  /** Proves what can be proved now, and gives the goals that can never hold. */
  selectWherePossible(): FulfillmentError[] {
    if (this.#hasNews) this.#wake((goal) => this.#ready.push(goal));
    if (this.#ready.length === 0) return [];
    while (this.#ready.length > 0) this.#runPass();
    return this.#errors.splice(0);
  }

  /** Also counts it an error that a goal is still ambiguous, unless there are worse errors. */
  selectAll(): FulfillmentError[] {
    const errors = this.selectWherePossible();
    if (errors.length > 0 || this.#undecided.size === 0) return errors;
    for (const goal of [...this.#undecided]) this.#fail(goal, { kind: "ambiguity" });
    this.#forgetFailed();
    return this.#errors.splice(0);
  }

  #runPass(): void {
    const queue = this.#ready;
    for (let at = 1; at < queue.length; at++) if (queue[at - 1].order > queue[at].order) queue.sort(byOrder);
    this.#ready = [];
    for (let at = 0; at < queue.length; at++) {
      const goal = queue[at];
      if (goal.state === "ready") this.#step(goal, queue);
      if (this.#hasNews)
        this.#wake((woken) => {
          if (woken.order <= goal.order) this.#ready.push(woken);
          else insertInOrder(queue, at + 1, woken);
        });
    }
    if (this.#cycles.length > 0) this.#reportCycles();
    this.#forgetFailed();
  }

  #step(goal: Goal, queue: Goal[]): void {
    goal.obligation = withPredicate(goal.obligation, this.infcx.resolve(goal.obligation.predicate));
    const step = stepGoal(this.solver, goal.obligation);
    if (step.kind === "stalled") this.#sleep(goal, step.on);
    else if (step.kind === "failed") this.#fail(goal, step.code);
    else {
      goal.state = "expanded";
      this.#undecided.delete(goal);
      const depth = goal.obligation.depth + 1;
      for (const nested of step.nested) this.#add(atLeastAsDeep(nested, depth), goal, queue);
    }
  }

  #add(obligation: Obligation, parent: Goal | undefined, queue: Goal[]): void {
    if (needsNoProof(this.infcx.tcx, obligation.predicate)) return;
    const goals = this.#goalsIn(obligation.env);
    const known = goals.get(obligation.predicate);
    if (known !== undefined) {
      if (parent !== undefined) this.#share(known, parent);
    } else if (parent?.root.failures?.has(obligation.predicate)) this.#markFailed(parent);
    else {
      const goal = new Goal(obligation, parent, this.#goalCount++);
      goals.set(goal.key, goal);
      this.#undecided.add(goal);
      queue.push(goal);
    }
  }

  #goalsIn(env: ParamEnv): Map<Predicate, Goal> {
    const known = this.#goalsByEnv.get(env);
    if (known !== undefined) return known;
    const goals = new Map<Predicate, Goal>();
    this.#goalsByEnv.set(env, goals);
    return goals;
  }

  /** `parent` has raised a goal that is already known, perhaps as one of its own ancestors. */
  #share(goal: Goal, parent: Goal): void {
    if (goal.state === "failed") {
      this.#markFailed(parent);
      return;
    }
    const cycle = goal.state === "expanded" ? pathUpTo(goal, parent, new Set()) : undefined;
    if (cycle === undefined) {
      goal.dependents ??= [];
      goal.dependents.push(parent);
    } else if (!cycle.every(({ obligation }) => mayAssumeItself(obligation.predicate)) && !this.solver.isCoherence)
      this.#cycles.push(cycle);
  }

  /** A cycle is an error once nothing beneath it is open, unless something there has failed. The oldest comes first. */
  #reportCycles(): void {
    const waiting = new Set(this.#undecided);
    for (const goal of waiting) for (const next of raisersOf(goal)) waiting.add(next);
    const alive = this.#cycles.filter(([head]) => head.state !== "failed");
    this.#cycles = alive.filter(([head]) => waiting.has(head));
    for (const [head, ...rest] of alive.filter(([each]) => !waiting.has(each)).sort(([a], [b]) => a.order - b.order)) {
      const cycle = [head, ...rest.reverse()].map(({ obligation }) => obligation);
      this.#errors.push({ obligation: head.obligation, root: head.root.obligation, code: { kind: "cycle", cycle } });
    }
  }

  #sleep(goal: Goal, variables: readonly Variable[]): void {
    goal.state = "stalled";
    for (const variable of variables) {
      const current = this.infcx.shallowResolve(variable);
      const index = current.kind === "infer" || current.kind === "constVar" ? current.index : variable.index;
      const sleepers = this.#sleepers.get(index);
      if (sleepers === undefined) this.#sleepers.set(index, [goal]);
      else if (sleepers.at(-1) !== goal) sleepers.push(goal);
    }
  }

  get #hasNews(): boolean {
    return this.#assignmentsSeen !== this.infcx.assigned.length;
  }

  #wake(schedule: (goal: Goal) => void): void {
    const { assigned } = this.infcx;
    const seenBefore = this.#assignmentsSeen;
    // Assignments that are undone leave their places in the list to others, which must not count as seen.
    if (this.infcx.inSnapshot)
      this.infcx.onRollback(() => {
        this.#assignmentsSeen = seenBefore;
      });
    for (let at = this.#assignmentsSeen; at < assigned.length && this.#sleepers.size > 0; at++) {
      const sleepers = this.#sleepers.get(assigned[at]);
      if (sleepers === undefined) continue;
      this.#sleepers.delete(assigned[at]);
      for (const goal of sleepers) {
        if (goal.state !== "stalled") continue;
        goal.state = "ready";
        schedule(goal);
      }
    }
    this.#assignmentsSeen = assigned.length;
  }

  #fail(goal: Goal, code: FulfillmentErrorCode): void {
    this.#errors.push({ obligation: goal.obligation, root: goal.root.obligation, code });
    this.#markFailed(goal);
  }

  #markFailed(first: Goal): void {
    const goals = [first];
    for (const goal of goals) {
      if (goal.state === "failed") continue;
      goal.state = "failed";
      this.#undecided.delete(goal);
      this.#failed.push(goal);
      for (const raiser of raisersOf(goal)) goals.push(raiser);
    }
  }

  /** A failed goal may be raised again for another root, and is then reported again. */
  #forgetFailed(): void {
    if (this.#failed.length === 0) return;
    for (const goal of this.#failed) {
      this.#goalsIn(goal.obligation.env).delete(goal.key);
      goal.root.failures ??= new Set();
      goal.root.failures.add(goal.obligation.predicate);
    }
    this.#failed = [];
  }
}

function byOrder(a: Goal, b: Goal): number {
  return a.order - b.order;
}

function mayAssumeItself(predicate: Predicate): boolean {
  return predicate.kind === "trait" && isCoinductive(predicate.def);
}

/** The goals from `ancestor` down to `goal`, if the one led to the other. */
function pathUpTo(ancestor: Goal, goal: Goal, seen: Set<Goal>): Goal[] | undefined {
  if (goal === ancestor) return [goal];
  if (seen.has(goal)) return undefined;
  seen.add(goal);
  for (const next of raisersOf(goal)) {
    const path = pathUpTo(ancestor, next, seen);
    if (path !== undefined) return [...path, goal];
  }
  return undefined;
}

function raisersOf({ parent, dependents = [] }: Goal): readonly Goal[] {
  return parent === undefined ? dependents : [parent, ...dependents];
}

function insertInOrder(queue: Goal[], from: number, goal: Goal): void {
  let [low, high] = [from, queue.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (queue[middle].order < goal.order) low = middle + 1;
    else high = middle;
  }
  queue.splice(low, 0, goal);
}
