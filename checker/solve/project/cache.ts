/** What each projection has normalized to in one inference context. It rolls back with snapshots. */

import type { Ty } from "../../types/terms.js";
import type { CauseCode } from "../cause.js";
import type { InferCtxt } from "../infer-context.js";
import type { Obligation, ParamEnv } from "../obligation.js";

export type ProjectionCacheEntry =
  /** `recursive` is a projection that was met again while in progress. */
  | { readonly kind: "inProgress" | "recursive" | "ambiguous" | "error" }
  /** The causes of the obligations go back to `root`. */
  | {
      readonly kind: "normalized";
      readonly ty: Ty;
      readonly obligations: readonly Obligation[];
      readonly root: CauseCode;
    };

export function cachedProjection(infcx: InferCtxt, env: ParamEnv, alias: Ty): ProjectionCacheEntry | undefined {
  return infcx.projectionCache?.get(env)?.get(alias);
}

export function cacheProjection(infcx: InferCtxt, env: ParamEnv, alias: Ty, entry: ProjectionCacheEntry): void {
  infcx.projectionCache ??= new Map();
  const table = infcx.projectionCache.get(env) ?? new Map<Ty, ProjectionCacheEntry>();
  infcx.projectionCache.set(env, table);
  const before = table.get(alias);
  table.set(alias, entry);
  infcx.onRollback(() => {
    if (before === undefined) table.delete(alias);
    else table.set(alias, before);
  });
}
