/** What calling a value would take and give, for suggestions. */
import { type CallableInfo, callableInfo as describeCallable } from "../../explain/index.js";
import type { Ty } from "../../types/terms.js";
import type { FnCtxt } from "../context.js";

export function callableInfo(fcx: FnCtxt, ty: Ty): CallableInfo | undefined {
  return describeCallable(fcx.ecx, fcx.owner, fcx.env, fcx.resolveVars(ty));
}
