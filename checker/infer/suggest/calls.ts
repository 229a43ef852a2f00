/** Suggests calling a function, closure or constructor that was only named. */

import type { Diagnostic, Edit } from "../../diagnostics/diagnostic.js";
import type { CallableInfo } from "../../explain/index.js";
import { isSuggestable } from "../../explain/mismatch/suggestable.js";
import type { Expr } from "../../syntax/ast.js";
import { isTyVar } from "../../types/inspect.js";
import type { Ty } from "../../types/terms.js";
import { callableInfo } from "../call/callable.js";
import type { FnCtxt } from "../context.js";
import { insertAfter, insertBefore } from "./common.js";

/** Beyond this many, the parameters are not spelt out. */
const LISTED_PARAM_LIMIT = 4;

/** A result that could be anything is no reason to call. */
function knownCallable(fcx: FnCtxt, ty: Ty): CallableInfo | undefined {
  const callable = callableInfo(fcx, ty);
  return callable === undefined || isTyVar(fcx.resolveVars(callable.output)) ? undefined : callable;
}

function callEdits(fcx: FnCtxt, expr: Expr, inputs: readonly Ty[]): Edit[] {
  const placeholders = inputs.map((ty) =>
    isSuggestable(fcx.resolveVars(ty)) ? `/* ${fcx.show(ty)} */` : "/* value */",
  );
  const args = `(${inputs.length > LISTED_PARAM_LIMIT ? "/* ... */" : placeholders.join(", ")})`;
  if (["call", "path", "index", "literal"].includes(expr.kind)) return [insertAfter(expr, args)];
  return [insertBefore(expr, "("), insertAfter(expr, `)${args}`)];
}

export function suggestFnCall(
  fcx: FnCtxt,
  diagnostic: Diagnostic,
  expr: Expr,
  ty: Ty,
  accepts: (output: Ty) => boolean,
): boolean {
  const callable = knownCallable(fcx, ty);
  if (callable === undefined || !accepts(callable.output)) return false;
  const { def, name, inputs } = callable;
  const action = def?.kind === "ctor" ? `construct this tuple ${def.parent?.kind}` : `call this ${name}`;
  const applicability = inputs.length === 0 ? "MachineApplicable" : "HasPlaceholders";
  diagnostic.suggestEdits(`use parentheses to ${action}`, callEdits(fcx, expr, inputs), applicability);
  return true;
}

export function suggestTwoFnCalls(
  fcx: FnCtxt,
  diagnostic: Diagnostic,
  first: readonly [Expr, Ty],
  second: readonly [Expr, Ty],
  accept: (a: Ty, b: Ty) => boolean,
): void {
  const [a, b] = [knownCallable(fcx, first[1]), knownCallable(fcx, second[1])];
  if (a === undefined || b === undefined || first[0].span.inExternalMacro || !accept(a.output, b.output)) return;
  const edits = [...callEdits(fcx, first[0], a.inputs), ...callEdits(fcx, second[0], b.inputs)];
  diagnostic.suggestEdits(
    "use parentheses to call these",
    edits,
    a.inputs.length + b.inputs.length === 0 ? "MachineApplicable" : "HasPlaceholders",
  );
}
