/** The discriminants of an enum. */
import type { Def } from "../../resolve/def.js";
import { query } from "../../types/tcx.js";
import { discriminantOverflow } from "../errors/evaluation.js";
import { discriminantTyOf } from "../items/type-of.js";
import { discriminantConstOf } from "../syntax-of.js";
import { maxOf, wrapToType } from "./integers.js";

/** One for each variant; absent where it is written and has an error. */
export const discriminantsOf = query((tcx, enumDef: Def): readonly (bigint | undefined)[] => {
  const ty = discriminantTyOf(enumDef);
  let previous = -1n;
  return enumDef.members.map((variant) => {
    const next = wrapToType(previous + 1n, ty);
    const written = discriminantConstOf(tcx, variant);
    const evaluated = written && tcx.evaluateConst(written, []);
    if (written === undefined && previous === maxOf(ty)) tcx.sess.report(discriminantOverflow(variant, previous, next));
    previous = evaluated?.kind === "value" ? evaluated.value : next;
    return written === undefined || evaluated?.kind === "value" ? previous : undefined;
  });
});
