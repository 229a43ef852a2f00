/** Counting the uses of each lifetime parameter, for the lints `unused_lifetimes` and `single_use_lifetimes`. */
import type { Span } from "../../source/span.js";
import type { Lifetime } from "../../syntax/ast.js";
import { singleUseLifetime, unusedLifetime } from "../errors/lints.js";
import type { LateContext } from "./context.js";
import type { Binder } from "./generics.js";
import type { ParamRes } from "./ribs.js";

/** `needed` once the name could not be left out: it is used twice, or where elision would mean something else. */
export type LifetimeUse = Lifetime | "needed";

export function noteLifetimeUse(late: LateContext, res: ParamRes, lifetime: Lifetime): void {
  const isElidable = !late.lifetimeUses.has(res.def) && wouldElideTo(late, res);
  late.lifetimeUses.set(res.def, isElidable ? lifetime : "needed");
}

function wouldElideTo(late: LateContext, res: ParamRes): boolean {
  const rib = late.lifetimeRibs.findLast(({ kind }) => kind !== "generics" && kind !== "constParamType");
  return rib?.kind === "fresh" ? rib.binder === res.binder : rib?.kind === "elided" && rib.res === res;
}

/** The parameter with its comma, or with the brackets if it is alone. */
function removalOf({ params, span }: Binder, at: number): Span {
  if (params.length === 1) return span;
  return at === 0 ? params[0].span.until(params[1].span) : params[at - 1].span.shrinkToHi().to(params[at].span);
}

export function checkLifetimeUses(late: LateContext, binder: Binder): void {
  const { lints } = late.cx.sess;
  binder.params.forEach((param, at) => {
    if (param.kind !== "lifetime" || param.ident.span.expansion?.kind === "derive") return;
    const use = late.lifetimeUses.get(binder.standFor?.get(param) ?? late.cx.defOf(param));
    if (use === undefined)
      lints.buffer("unused_lifetimes", param, () => unusedLifetime(param.ident, removalOf(binder, at)));
    else if (use !== "needed") {
      lints.buffer("single_use_lifetimes", param, () =>
        singleUseLifetime(param.ident, use.ident.span, param.bounds.length > 0 ? undefined : removalOf(binder, at)),
      );
    }
  });
}
