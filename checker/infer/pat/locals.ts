/** Gives each variable of a pattern a type variable of its own, before the pattern is checked. */
import type { Pat, PatOf } from "../../syntax/ast.js";
import { ERROR_TY } from "../../types/make.js";
import type { FnCtxt } from "../context.js";
import { subpatternsOf } from "../syntax.js";

function forEachBinding(fcx: FnCtxt, pat: Pat, visit: (binding: PatOf<"ident">) => void): void {
  if (pat.kind === "ident" && fcx.tcx.resolutions.resOfIdentPat(pat).kind === "local") visit(pat);
  for (const sub of subpatternsOf(pat)) forEachBinding(fcx, sub, visit);
}

/** The size of a whole parameter is required of its type instead. */
export function declareBindings(fcx: FnCtxt, pat: Pat, isParam = false): void {
  forEachBinding(fcx, pat, (binding) => {
    const ty = fcx.newVar(binding.span);
    fcx.locals.set(binding, ty);
    if (!isParam || binding !== pat) fcx.requireSized(ty, binding.span, { kind: "variableType", pattern: binding });
  });
}

/** After an error in a declaration, nothing more is said about its variables. */
export function poisonBindings(fcx: FnCtxt, pat: Pat): void {
  forEachBinding(fcx, pat, (binding) => fcx.locals.set(binding, fcx.record(binding, ERROR_TY)));
}
