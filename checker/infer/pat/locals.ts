/** Gives the variables of a pattern their types. */
import type { Local } from "../../resolve/resolutions.js";
import type { CauseCode } from "../../solve/cause.js";
import type { Span } from "../../source/span.js";
import type { Pat, PatOf } from "../../syntax/ast.js";
import { isTyVar } from "../../types/inspect.js";
import { ERROR_TY } from "../../types/make.js";
import type { Ty } from "../../types/terms.js";
import type { FnCtxt } from "../context.js";
import { subpatternsOf } from "../syntax.js";

function forEachBinding(fcx: FnCtxt, pat: Pat, visit: (binding: PatOf<"ident">) => void): void {
  if (pat.kind === "ident" && fcx.tcx.resolutions.resOfIdentPat(pat).kind === "local") visit(pat);
  for (const sub of subpatternsOf(pat)) forEachBinding(fcx, sub, visit);
}

/** For a `let`, whose variables must have a size before its value is looked at. Other patterns declare as they go. */
export function declareBindings(fcx: FnCtxt, pat: Pat): void {
  forEachBinding(fcx, pat, (binding) => declareBinding(fcx, binding, fcx.newVar(binding.span)));
}

export function declareBinding(fcx: FnCtxt, binding: Local, ty: Ty, needsSize = true): Ty {
  fcx.locals.set(binding, ty);
  if (needsSize && !fcx.isPlainlySized(ty))
    requireSizedVariable(fcx, ty, binding.span, { kind: "variableType", pattern: binding });
  return ty;
}

/** Two variables of one type each have their own error, so the goal is raised before the type is filled in. */
export function requireSizedVariable(fcx: FnCtxt, ty: Ty, span: Span, code: CauseCode): void {
  if (!isTyVar(ty) && fcx.isSized(ty)) return;
  const variable = isTyVar(ty) ? ty : fcx.newVar(span);
  fcx.requireSized(variable, span, code);
  fcx.demandEq(span, variable, ty);
}

/** After an error in a declaration, nothing more is said about its variables. */
export function poisonBindings(fcx: FnCtxt, pat: Pat): void {
  forEachBinding(fcx, pat, (binding) => fcx.locals.set(binding, fcx.record(binding, ERROR_TY)));
}
