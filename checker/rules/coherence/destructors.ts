/** Finding the `Drop` impl of a type, which is when rustc checks that impl. */
import type { Def } from "../../resolve/def.js";
import type { RuleContext } from "../context.js";
import { checkDropImpl } from "./always-applicable.js";

/** The `drop` method of the type's valid impl. `Drop` must be known to be coherent. */
export function destructorOf(cx: RuleContext, adt: Def): Def | undefined {
  const { tcx, destructors } = cx;
  if (!destructors.has(adt)) {
    const impls = tcx.implsWithHead(tcx.langItem("drop"), adt);
    destructors.set(
      adt,
      impls
        .filter((impl) => !tcx.isLocal(impl) || checkDropImpl(cx, impl))
        .at(-1)
        ?.members.find(({ name }) => name === "drop"),
    );
  }
  return destructors.get(adt);
}
