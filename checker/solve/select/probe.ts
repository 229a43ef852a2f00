/** A probe whose verdict takes account of what it asked of lifetimes and opaque types. */
import type { InferCtxt } from "../infer-context.js";
import { Evaluation, worstOf } from "./evaluation.js";

export function evaluationProbe(infcx: InferCtxt, attempt: () => Evaluation): Evaluation {
  const opaqueUses = infcx.opaqueUses.size;
  const snapshot = infcx.startSnapshot();
  let result = attempt();
  if (result !== Evaluation.fails && infcx.leakCheck(snapshot.universe, snapshot) !== undefined)
    result = Evaluation.fails;
  else if (infcx.opaqueUses.size > opaqueUses) result = worstOf(result, Evaluation.holdsModuloOpaques);
  else if (infcx.regionConstraints.length > snapshot.regionConstraints)
    result = worstOf(result, Evaluation.holdsModuloRegions);
  infcx.rollBack(snapshot);
  return result;
}
