/** Remembered answers to trait goals, keyed by a goal's outline: no lifetimes, and variables numbered from zero. */
import { Has } from "../../types/intern.js";
import { ERASED, mkFreshConst, mkInfer } from "../../types/make.js";
import { query } from "../../types/tcx.js";
import type { Predicate, Term } from "../../types/terms.js";
import type { InferCtxt } from "../infer-context.js";
import type { ParamEnv } from "../obligation.js";
import { mapLeaves } from "../shared-terms.js";
import type { Choice } from "./candidate.js";
import type { Evaluation } from "./evaluation.js";

export class GoalCache {
  readonly choices = new Map<Predicate, Choice>();
  readonly evaluations = new Map<Predicate, Evaluation>();
}

const crateCacheOf = query((_tcx, _env: ParamEnv) => new GoalCache());

/** Absent where answers must be worked out afresh. */
export function cacheFor(infcx: InferCtxt, env: ParamEnv, outline: Predicate): GoalCache | undefined {
  if (env.flags & Has.infer || infcx.ambiguityCauses !== undefined) return undefined;
  if (infcx.mode === "analysis" && !(outline.flags & Has.opaque && infcx.canDefine !== undefined))
    return crateCacheOf(infcx.tcx, env);
  infcx.goalCaches ??= new Map();
  const cache = infcx.goalCaches.get(env) ?? new GoalCache();
  infcx.goalCaches.set(env, cache);
  return cache;
}

const FRESH_FLAVORS = { general: "fresh", int: "freshInt", float: "freshFloat" } as const;

/** The outline of a term whose variables are resolved. */
export function outlineOf<T extends Term>(term: T): T {
  if (!(term.flags & (Has.infer | Has.freeRegion))) return term;
  const variables: Term[] = [];
  return mapLeaves(term, Has.infer | Has.freeRegion, (leaf) => {
    if (leaf.sort === "region") return leaf.kind === "regionError" ? leaf : ERASED;
    const known = variables.indexOf(leaf);
    const index = known === -1 ? variables.push(leaf) - 1 : known;
    if (leaf.kind !== "infer") return mkFreshConst(index);
    return mkInfer(FRESH_FLAVORS[leaf.flavor as keyof typeof FRESH_FLAVORS], index);
  });
}
