/** Works back from the type that a call or a struct literal is expected to have to the types of its arguments. */
import { Fulfillment } from "../../solve/index.js";
import type { Span } from "../../source/span.js";
import { flagsOfAll } from "../../types/fold.js";
import { Has } from "../../types/intern.js";
import type { Ty } from "../../types/terms.js";
import type { FnCtxt } from "../context.js";

/** What `inputs` would be if `output` were `expected`. Nothing is unified, since the result may yet be coerced. */
export function inputsForExpectedOutput(
  fcx: FnCtxt,
  span: Span,
  expected: Ty | undefined,
  output: Ty,
  inputs: readonly Ty[],
): readonly Ty[] | undefined {
  if (expected === undefined || !(output.flags & Has.infer) || !(flagsOfAll(inputs) & Has.infer)) return undefined;
  const { infcx } = fcx;
  return infcx.fudge(() => {
    const at = fcx.at(fcx.cause(span));
    if (infcx.sup(at, expected, output) !== undefined) return undefined;
    if (at.obligations.length === 0) return inputs;
    const goals = new Fulfillment(infcx);
    goals.registerAll(at.obligations);
    return goals.selectWherePossible().length === 0 ? inputs : undefined;
  });
}
