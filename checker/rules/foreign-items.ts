/** E0044 and E0045: a foreign item is one symbol, and only C's calling conventions take a variable number of arguments. */
import { collectItem } from "../lower/index.js";
import type { Def } from "../resolve/def.js";
import type { RuleContext } from "./context.js";
import { genericForeignItem, variadicAbi } from "./errors/items.js";
import { itemOf } from "./syntax.js";

const VARIADIC_ABIS = /^(?:C|cdecl|system|sysv64|win64|efiapi|aapcs)(?:-unwind)?$/;

export function checkForeignModule(cx: RuleContext, module: Def): void {
  const { tcx } = cx;
  const { abi, items } = itemOf(module, "foreignMod");
  for (const item of items) {
    const def = tcx.resolutions.findDef(item);
    if (def === undefined) continue;
    collectItem(tcx, def);
    const params = tcx.genericsOf(def).own.filter(({ sort }) => sort !== "region");
    if (params.length > 0) cx.fail(genericForeignItem(item.span, params));
    if (def.kind === "fn" && tcx.fnSigOf(def).isVariadic && !VARIADIC_ABIS.test(abi.name)) {
      cx.fail(variadicAbi(item.span, abi.name));
    }
  }
}
