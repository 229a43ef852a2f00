/** The flows of one body and of the closures within it, each built on first use. */

import type { BodyResults } from "../../infer/results.js";
import type { Block, Expr, Param } from "../../syntax/ast.js";
import type { Tcx } from "../../types/tcx.js";
import { buildFlow } from "./build.js";
import type { Closure, Flow } from "./graph.js";

export class BodyFlows {
  readonly #flows = new Map<Closure | undefined, Flow>();

  constructor(
    readonly tcx: Tcx,
    readonly results: BodyResults,
    private readonly params: readonly Param[],
    readonly value: Expr | Block,
  ) {}

  /** Of a closure, or else of the body itself. */
  of(closure?: Closure): Flow {
    let flow = this.#flows.get(closure);
    if (flow === undefined) {
      const params = closure === undefined ? this.params : closure.kind === "closure" ? closure.decl.params : [];
      const value = closure === undefined ? this.value : closure.kind === "closure" ? closure.body : closure.block;
      flow = buildFlow(this.tcx, this.results, params, value);
      this.#flows.set(closure, flow);
    }
    return flow;
  }
}
