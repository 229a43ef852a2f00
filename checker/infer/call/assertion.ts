/**
 * The call with which `assert_eq!` and `assert_ne!` fail.
 *
 * The library wrote it, so all that can go wrong is that a side is not `Debug`. Checking it as any other call would
 * take longer than the rest of the assertion.
 */
import type { Def } from "../../resolve/def.js";
import type { ExprOf } from "../../syntax/ast.js";
import { builtinDeref } from "../../types/inspect.js";
import { ERROR_TY, NEVER } from "../../types/make.js";
import type { Ty } from "../../types/terms.js";
import type { FnCtxt } from "../context.js";
import { isPlainText } from "../expr/sugar.js";

/** The library's `assert_failed`, if that is what one of its own macros calls here. */
export function failedAssertionOf(fcx: FnCtxt, { callee }: ExprOf<"call">): Def | undefined {
  const def = callee.span.expansion?.isLibrary ? fcx.defNamedBy(callee) : undefined;
  return def?.name === "assert_failed" && def.crate.isLibrary ? def : undefined;
}

export function checkFailedAssertion(fcx: FnCtxt, call: ExprOf<"call">, def: Def): Ty {
  const [, left, right, message] = call.args;
  const sides = [left, right].map((side) => builtinDeref(fcx.check(side), false) ?? ERROR_TY);
  if (!sides.every(isPlainText)) {
    fcx.record(call.callee, fcx.tcx.typeOf(def, sides));
    fcx.addRequiredObligations(call.span, def, sides, { expr: call.callee });
  }
  fcx.selectWherePossible();
  if (message.kind !== "path") fcx.check(message);
  return NEVER;
}
