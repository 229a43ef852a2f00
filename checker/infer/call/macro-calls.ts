/**
 * The hidden functions that `assert_eq!`, `assert_ne!` and `vec!` call.
 *
 * The library wrote these calls, so little can go wrong in them. Each has a rule of its own, since checking it as any
 * other call would take longer than checking what the user wrote.
 */
import type { Def } from "../../resolve/def.js";
import type { ExprOf } from "../../syntax/ast.js";
import { tyAt } from "../../types/generics.js";
import { builtinDeref, hasError, isTyVar } from "../../types/inspect.js";
import { ERROR_TY, mkAdt, mkSlice, NEVER } from "../../types/make.js";
import type { Ty } from "../../types/terms.js";
import type { FnCtxt } from "../context.js";
import { type Expectation, hasType, onlyHasType } from "../expectation.js";
import { isPlace } from "../expr/places.js";
import { isPlainText } from "../expr/sugar.js";
import { inputsForExpectedOutput } from "./expected-inputs.js";

type Call = ExprOf<"call">;

/** Absent for any other call. */
export function checkMacroCall(fcx: FnCtxt, call: Call, expected: Expectation): Ty | undefined {
  const def = call.callee.span.expansion?.isLibrary ? fcx.defNamedBy(call.callee) : undefined;
  if (def === undefined || !def.crate.isLibrary) return undefined;
  if (def.name === "assert_failed") return checkFailedAssertion(fcx, call, def);
  return def.name === "box_assume_init_into_vec_unsafe" ? checkVecOfList(fcx, call, expected) : undefined;
}

/** Absent where the elements may lack a size or be ill-formed, which rustc then says of each of the calls. */
function checkVecOfList(fcx: FnCtxt, call: Call, expected: Expectation): Ty | undefined {
  const { tcx } = fcx;
  const list = call.args[0].kind === "call" ? call.args[0].args[1] : undefined;
  if (list?.kind !== "array" || fcx.sess.hasErrors || isPlace(fcx, list.elements[0])) return undefined;
  const vec = tcx.diagnosticItem("Vec");
  const element = fcx.newVar(call.span);
  const vector = mkAdt(
    vec,
    tcx.genericsOf(vec).makeArgs((param) => tcx.defaultOf(param) ?? element),
  );
  const hint = inputsForExpectedOutput(fcx, call.span, onlyHasType(fcx, expected), vector, [element])?.[0];
  if (hint !== undefined && !isTyVar(hint) && !fcx.isSized(hint)) return undefined;
  const array = fcx.check(list, hint && hasType(mkSlice(hint)));
  if (array.kind !== "array" || hasError(array)) return fcx.taint();
  fcx.demandSuptype(list.span, element, array.element);
  fcx.requireWellFormed(vector, call.span);
  fcx.selectWherePossible();
  return vector;
}

function checkFailedAssertion(fcx: FnCtxt, call: Call, def: Def): Ty {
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
