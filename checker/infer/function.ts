/** What functions, closures and `async` bodies share: binding the parameters and merging the returned values. */
import type { CauseCode } from "../solve/cause.js";
import { replaceOpaquesWithVars } from "../solve/index.js";
import type { Span } from "../source/span.js";
import type { Expr, Param } from "../syntax/ast.js";
import { hasError } from "../types/inspect.js";
import { Has } from "../types/intern.js";
import type { Ty } from "../types/terms.js";
import { CoerceMany } from "./coerce/many.js";
import type { FnCtxt } from "./context.js";
import { checkReturnedValue } from "./expr/jumps.js";
import type { FnFrame } from "./frame.js";
import { checkPattern } from "./pat/index.js";
import { requireSizedVariable } from "./pat/locals.js";

export function declareParams(fcx: FnCtxt, params: readonly Param[], inputs: readonly Ty[], isClosure: boolean): void {
  for (let index = 0; index < params.length; index++) {
    const param = params[index];
    const ty = inputs.at(index) ?? fcx.taint();
    const isWritten = !isClosure || !(param.ty.kind === "infer" && param.ty.span.snippet !== "_");
    const span = isWritten ? param.ty.span : param.pat.span;

    if (isClosure) fcx.requireWellFormed(ty, isWritten ? span : param.span);
    checkPattern(fcx, param.pat, ty, { span, origin: undefined, parameter: param.pat });
    fcx.record(param, ty);
    const code: CauseCode = { kind: "sizedArgumentType", node: isWritten ? param.ty : undefined };
    if (fcx.isPlainlySized(ty) || (!isClosure && fcx.isSized(ty))) continue;
    if (!isClosure && param.pat.kind === "ident") requireSizedVariable(fcx, ty, span, code);
    fcx.requireSized(ty, span, code);
    // Those of an `async fn` also become variables of its future.
    if (!isClosure && fcx.owner.flags.isAsync)
      requireSizedVariable(fcx, ty, param.pat.span, { kind: "variableType", pattern: fcx.root });
  }
}

type Header = Pick<FnFrame, "def" | "node" | "decl" | "isAsync"> & { readonly declaredOutput: Ty };

export function checkFnBody(fcx: FnCtxt, header: Header, body: Expr): void {
  const { frame, diverges } = fcx;
  const { def, node, decl, isAsync, declaredOutput } = header;
  const output =
    declaredOutput.flags & Has.opaque
      ? openOpaques(fcx, decl?.outputSpan ?? body.span, declaredOutput)
      : declaredOutput;
  const returns = new CoerceMany(output);
  const outermost = body.kind === "block" ? body.block : body;
  fcx.frame = { def, node, body: outermost, returns, breakables: [], decl, isAsync, declaredOutput };
  fcx.diverges = undefined;
  checkReturnedValue(fcx, returns, body);
  const returned = returns.complete();
  if (returned.kind !== "never" || output.kind === "infer") fcx.demandSuptype(body.span, output, returned);
  fcx.frame = frame;
  fcx.diverges = diverges;
}

/** Puts a variable for each `impl Trait` that the body defines, and requires its bounds of that variable. */
function openOpaques(fcx: FnCtxt, span: Span, declared: Ty): Ty {
  const at = fcx.at(fcx.cause(span));
  const output = replaceOpaquesWithVars(fcx.infcx, at, declared);
  if (at.obligations.some(({ predicate }) => hasError(predicate))) fcx.taint();
  // As bounds that the user did not write in this form, they are reported after any other error of the same round.
  for (const { cause, predicate } of at.obligations)
    fcx.require({ ...cause, span: cause.span.desugared("opaqueType") }, predicate);
  return output;
}
