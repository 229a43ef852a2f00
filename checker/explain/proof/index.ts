/** `traitcheck why`: replays the solver on a goal, one candidate at a time, and records what it finds. */
import type { Def } from "../../resolve/def.js";
import {
  At,
  DUMMY_CAUSE,
  Fulfillment,
  InferCtxt,
  type InspectedCandidate,
  inspectCandidates,
  mkObligation,
  needsNoProof,
  normalize,
  type Obligation,
  ParamEnv,
  paramEnvOf,
  resolveRegions,
  select,
  sizedConstraint,
  type TraitObligation,
  unlessOverflow,
  withPredicate,
} from "../../solve/index.js";
import { eraseRegions } from "../../types/fold.js";
import { selfTyOf } from "../../types/generics.js";
import { isTyVar } from "../../types/inspect.js";
import { mkProjection } from "../../types/make.js";
import { mkTraitPredicate } from "../../types/predicates.js";
import type { Tcx } from "../../types/tcx.js";
import type { Predicate, ProjectionPredicate, Ty } from "../../types/terms.js";
import { ExplainCtxt } from "../context.js";
import { nameCandidate, positionOf } from "./candidates.js";
import { ASSUMED, type ProofCandidate, type ProofGoal, type ProofVerdict } from "./tree.js";

export { renderProof } from "./render.js";
export type * from "./tree.js";

/** A search that runs away is shown for this many steps, which is enough to see the pattern. */
const OVERFLOW_STEPS = 4;
/** More than anyone reads. Each step is proved afresh, so a tree without bound could take minutes. */
const MAX_STEPS = 2000;
/** Keeps a type that doubles at each step readable. */
const TYPE_LIMIT = 64;

/** The predicate need not be normalized. It may assume the where-clauses of `scope`. */
export function proveGoal(tcx: Tcx, predicate: Predicate, scope?: Def): ProofGoal {
  const env = scope === undefined ? ParamEnv.EMPTY : paramEnvOf(tcx, scope);
  return new Prover(new ExplainCtxt(new InferCtxt(tcx)), scope).goal(mkObligation(DUMMY_CAUSE, env, predicate), 0);
}

class Prover {
  readonly infcx: InferCtxt;
  /** The goals on the way down to this one. */
  readonly #open = new Set<Predicate>();
  readonly #shown = new Set<Predicate>();
  #steps = 0;

  constructor(
    readonly ecx: ExplainCtxt,
    readonly scope: Def | undefined,
  ) {
    this.infcx = ecx.infcx;
  }

  /** Proves the goals for real, as a check would, lifetimes included. */
  #solve(goals: readonly Obligation[]): ProofVerdict {
    const fulfillment = new Fulfillment(this.infcx);
    fulfillment.registerAll(goals);
    const kinds = unlessOverflow(this.infcx, () => fulfillment.selectAll())?.map(({ code }) => code.kind);
    if (kinds === undefined) return "overflow";
    if (kinds.length === 0)
      return goals.length > 0 && resolveRegions(this.infcx, goals[0].env, []).length > 0 ? "fails" : "holds";
    if (kinds.every((kind) => kind === "ambiguity")) return "ambiguous";
    return kinds.every((kind) => kind === "cycle") ? "cycle" : "fails";
  }

  goal(unresolved: Obligation, overflowSteps: number): ProofGoal {
    const { infcx } = this;
    const obligation = { ...unresolved, predicate: infcx.resolve(unresolved.predicate), depth: 0 };
    const verdict = infcx.probe(() => this.#solve([obligation]));
    const goal = this.ecx.print(obligation.predicate, { typeLimit: TYPE_LIMIT });
    const leaf = (reason: string | undefined): ProofGoal => ({ goal, verdict, reason, candidates: [] });
    const key = eraseRegions(obligation.predicate);
    if (this.#open.has(key)) return leaf(verdict === "holds" ? ASSUMED : "needed to prove itself");
    if (verdict === "overflow" && overflowSteps >= OVERFLOW_STEPS) return leaf("and so on, past the recursion limit");
    if (this.#shown.has(key)) return leaf("as shown above");
    if (++this.#steps > MAX_STEPS) return leaf(`not shown, since the tree has ${MAX_STEPS} steps already`);
    this.#open.add(key);
    const found = infcx.probe(() =>
      this.#candidates(obligation, verdict, overflowSteps + Number(verdict === "overflow")),
    );
    this.#open.delete(key);
    if (typeof found !== "object") return leaf(found);
    if (found.some(({ conditions }) => conditions.length > 0)) this.#shown.add(key);
    return { goal, verdict, candidates: found };
  }

  /** Gives a reason instead, or nothing, where there is no candidate to show. */
  #candidates(obligation: Obligation, verdict: ProofVerdict, steps: number): ProofCandidate[] | string | undefined {
    const { infcx } = this;
    const { cause, env, predicate } = obligation;
    const at = new At(cause, env);
    const normalized = unlessOverflow(infcx, () => normalize(infcx, at, predicate)) ?? predicate;
    if (normalized !== predicate) {
      const isNormalized = this.#solve(at.obligations) === "holds";
      const goals = isNormalized ? [withPredicate(obligation, normalized)] : at.obligations;
      return [
        {
          kind: "projection",
          description: "normalizing its associated types",
          verdict,
          conditions: this.#conditions(goals, steps),
        },
      ];
    }
    if (predicate.kind === "projects") return [this.#projection(obligation, predicate, verdict, steps)];
    if (predicate.kind !== "trait") return undefined;
    const selfTy = selfTyOf(predicate);
    if (isTyVar(selfTy)) return "the type is not known";
    if (predicate.def.flags.langItem === "sized") {
      const tail = sizedConstraint(infcx.tcx, selfTy);
      if (tail === undefined) return "its size is known at compile time";
      if (tail === selfTy && ["str", "slice", "dyn"].includes(tail.kind)) return "its size is known only at run time";
    }
    const goal = withPredicate(obligation, predicate);
    const all = inspectCandidates(infcx, goal);
    if (all.length === 0) return "no impl or where-clause applies";
    const shown = verdict === "holds" ? all.filter(({ isChosen }) => isChosen) : all;
    return shown.map((each) => infcx.probe(() => this.#candidate(goal, each, steps)));
  }

  #candidate(
    { predicate, env }: TraitObligation,
    { candidate, apply }: InspectedCandidate,
    steps: number,
  ): ProofCandidate {
    const name = nameCandidate(this.ecx, this.scope, predicate, candidate);
    const ruledOut = (reason: string): ProofCandidate => ({ ...name, verdict: "fails", reason, conditions: [] });
    const selection = unlessOverflow(this.infcx, apply);
    if (selection === undefined) return { ...name, verdict: "overflow", conditions: [] };
    if (selection.kind === "error" && selection.error.kind === "signatureMismatch")
      return ruledOut(`this one takes \`${this.ecx.print(selection.error.found.args[1])}\``);
    if (selection.kind !== "selected") return ruledOut("it does not match the goal");
    if (candidate.kind === "impl" && (candidate.impl.flags.isNegative === true) !== predicate.isNegative)
      return ruledOut("it says the opposite");
    if (resolveRegions(this.infcx, env, []).length > 0) return ruledOut("its lifetimes do not match the goal's");
    // What the conditions infer together is kept, so that each is shown with its types known.
    const verdict = this.#solve(selection.nested);
    return { ...name, verdict, conditions: this.#conditions(selection.nested, steps) };
  }

  #conditions(goals: readonly Obligation[], steps: number): ProofGoal[] {
    const { infcx } = this;
    const seen = new Set<Predicate>();
    const isWorthShowing = (predicate: Predicate): boolean =>
      !needsNoProof(infcx.tcx, predicate) && predicate.kind !== "constHasType" && seen.size < seen.add(predicate).size;
    return goals
      .filter(({ predicate }) => isWorthShowing(infcx.resolve(predicate)))
      .map((each) => this.goal(each, steps));
  }

  #projection(obligation: Obligation, goal: ProjectionPredicate, verdict: ProofVerdict, steps: number): ProofCandidate {
    const { infcx, ecx } = this;
    const { def, args } = ecx.tcx.traitRefOfItem(goal);
    const traitGoal = withPredicate(obligation, mkTraitPredicate(def, args, goal.vars));
    const conditions = [this.goal(traitGoal, steps)];
    if (conditions[0].verdict !== "holds")
      return { kind: "projection", description: "the trait must be implemented", verdict, conditions };
    const opened = infcx.instantiateWithPlaceholders(goal);
    const at = new At(obligation.cause, obligation.env);
    const alias = mkProjection(opened.def, opened.args);
    const value = unlessOverflow(infcx, () => normalize<Ty>(infcx, at, alias)) ?? alias;
    this.#solve(at.obligations);
    const selection = select(infcx, traitGoal);
    const impl = selection.kind === "selected" && selection.source.kind === "impl" ? selection.source.impl : undefined;
    const position = positionOf(impl && (ecx.tcx.implItemFor(impl, goal.def) ?? goal.def).span);
    return {
      kind: "projection",
      description: `type ${goal.def.name} = ${ecx.print(value)}`,
      position,
      verdict,
      conditions,
    };
  }
}
