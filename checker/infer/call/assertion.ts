/**
 * The call with which `assert_eq!` and `assert_ne!` fail.
 *
 * The library wrote it, so all that can go wrong is that a side is not `Debug`. Checking it as any other call would
 * take longer than the rest of the assertion.
 */
import type { Def } from "../../resolve/def.js";
import type { ExprOf } from "../../syntax/ast.js";
import { tyAt } from "../../types/generics.js";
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
    // Each side has a variable of its own, and so an error of its own.
    const args = fcx.infcx.freshArgs(call.span, def);
    fcx.record(call.callee, fcx.tcx.typeOf(def, args));
    fcx.addRequiredObligations(call.span, def, args, { expr: call.callee });
    for (const [index, side] of sides.entries()) fcx.demandSuptype(call.span, tyAt(args, index), side);
  }
  fcx.selectWherePossible();
  if (message.kind !== "path") fcx.check(message);
  return NEVER;
}
