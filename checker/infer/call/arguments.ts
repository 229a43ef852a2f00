/** Checks the arguments of a call against its signature. Closures go last, when the other arguments have told all they can. */
import type { Def } from "../../resolve/def.js";
import type { TypeMismatch } from "../../solve/obligation.js";
import type { Span } from "../../source/span.js";
import type { Expr, ExprOf } from "../../syntax/ast.js";
import { ERROR_TY } from "../../types/make.js";
import type { Ty } from "../../types/terms.js";
import { coerce, succeeded } from "../coerce/coerce.js";
import type { FnCtxt } from "../context.js";
import { reportArgumentErrors } from "../errors/arguments.js";
import { checkVariadicArgument, notATuple } from "../errors/callee.js";
import { warnIfUnreachable } from "../errors/unreachable.js";
import { type Expectation, onlyHasType, rvalueHint } from "../expectation.js";
import { inputsForExpectedOutput } from "./expected-inputs.js";

export interface CallSite {
  readonly call: ExprOf<"call" | "methodCall">;
  /** The whole call, or a method's name. */
  readonly span: Span;
  /** Without the receiver. */
  readonly inputs: readonly Ty[];
  readonly output: Ty;
  /** The function, constructor or closure, where it is known. */
  readonly def: Def | undefined;
  readonly isVariadic?: boolean;
  /** Whether `inputs` is one tuple of the parameters, as for the `Fn` traits. */
  readonly isTupled?: boolean;
}

/** A parameter's type as declared, and as it would be if the call had its expected type. */
export interface Parameter {
  readonly formal: Ty;
  readonly expected: Ty;
}

/** How an argument compares with a parameter. Absent if it does not fit and there is nothing to say about why. */
export type Verdict = "fits" | TypeMismatch | undefined;

/** Gives the call's result. */
export function checkArguments(fcx: FnCtxt, site: CallSite, expectation: Expectation): Ty {
  const { args } = site.call;
  if (args.length === 0 && site.inputs.length === 0) {
    fcx.selectWherePossible();
    return site.output;
  }
  const params = parametersOf(fcx, site, expectation);
  const verdicts: Verdict[] = [];
  for (let index = 0; index < args.length; index++) {
    const arg = args[index];
    if (index <= params.length) warnIfUnreachable(fcx, arg, arg.span, "expression");
    verdicts.push(index < params.length && arg.kind !== "closure" ? checkArgument(fcx, arg, params[index]) : undefined);
  }
  fcx.selectWherePossible();
  for (let index = 0; index < args.length; index++) {
    const arg = args[index];
    if (index >= params.length) {
      const ty = fcx.check(arg);
      if (site.isVariadic) checkVariadicArgument(fcx, arg, fcx.structurallyResolve(arg.span, ty));
    } else if (arg.kind === "closure") verdicts[index] = checkArgument(fcx, arg, params[index]);
  }
  const isCountRight = site.isVariadic ? args.length >= params.length : args.length === params.length;
  if (!isCountRight || params.some((_, index) => verdicts[index] !== "fits"))
    reportArgumentErrors(fcx, site, params, verdicts);
  return site.output;
}

function parametersOf(fcx: FnCtxt, site: CallSite, expectation: Expectation): Parameter[] {
  const { call, span, inputs } = site;
  const hints =
    inputsForExpectedOutput(fcx, span, onlyHasType(fcx, expectation), fcx.tryResolve(site.output), inputs) ?? inputs;
  for (let index = 0; index < call.args.length && index < inputs.length; index++)
    fcx.requireWellFormed(inputs[index], call.args[index].span);
  if (!site.isTupled) return inputs.map((formal, index) => ({ formal, expected: hints[index] }));
  const [tuple, hint] = [fcx.structurallyResolve(span, inputs[0]), hints[0]];
  if (tuple.kind === "tuple") {
    return tuple.elements.map((formal, index) => ({
      formal,
      expected: hint.kind === "tuple" ? hint.elements[index] : formal,
    }));
  }
  if (tuple.kind !== "error") fcx.report(notATuple(span));
  return call.args.map(() => ({ formal: ERROR_TY, expected: ERROR_TY }));
}

function checkArgument(fcx: FnCtxt, arg: Expr, { formal, expected }: Parameter): Verdict {
  const hint = rvalueHint(fcx, expected);
  const found = fcx.check(arg, hint);
  const target = fcx.tryResolve(onlyHasType(fcx, hint) ?? formal);
  const result = coerce(fcx, arg, found, target);
  if (!succeeded(result)) return result.error;
  if (formal === expected) return "fits";
  const at = fcx.at(fcx.cause(arg.span));
  const mismatch = fcx.infcx.commitIf(
    () => fcx.infcx.sup(at, formal, target),
    (failure) => failure === undefined,
  );
  if (mismatch === undefined) fcx.registerAll(at.obligations);
  return mismatch ?? "fits";
}
