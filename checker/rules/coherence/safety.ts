/** E0199 and E0200: an impl says `unsafe` exactly when its trait does. A negative impl promises nothing. */
import type { Def } from "../../resolve/def.js";
import type { RuleContext } from "../context.js";
import { missingUnsafe, needlessUnsafe } from "../errors/coherence.js";

export function checkImplSafety(cx: RuleContext, impl: Def, trait: Def): boolean {
  if (impl.flags.isNegative || Boolean(impl.flags.isUnsafe) === Boolean(trait.flags.isUnsafe)) return true;
  return cx.fail(impl.flags.isUnsafe ? needlessUnsafe(cx.tcx, impl) : missingUnsafe(cx.tcx, impl));
}
