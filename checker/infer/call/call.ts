/** `callee(args)`: a function, a closure, or anything else that implements an `Fn` trait, behind any derefs. */

import { rustCallWithoutTuple } from "../../rules/errors/items.js";
import type { Autoderef } from "../../solve/index.js";
import type { Span } from "../../source/span.js";
import type { ExprOf } from "../../syntax/ast.js";
import { closureKindOf, closureParts, hasError } from "../../types/inspect.js";
import { mkTuple } from "../../types/make.js";
import type { TermOf, Ty } from "../../types/terms.js";
import type { FnCtxt } from "../context.js";
import { notCallable, suggestMethodForCall } from "../errors/callee.js";
import type { Expectation } from "../expectation.js";
import { onlyHasType } from "../expectation.js";
import { checkPathExpr } from "../expr/path.js";
import { lookupMethodInTrait } from "../method/operator.js";
import type { MethodCallee } from "../results.js";
import { withEntry } from "../results.js";
import { checkArguments } from "./arguments.js";
import { checkMacroCall } from "./macro-calls.js";

type Call = ExprOf<"call">;

export function checkCall(fcx: FnCtxt, call: Call, expected: Expectation): Ty {
  const { callee } = call;
  const byRule = checkMacroCall(fcx, call, expected);
  if (byRule !== undefined) return byRule;
  const found = callee.kind === "path" ? fcx.record(callee, checkPathExpr(fcx, callee, call)) : fcx.check(callee);
  const calleeTy = fcx.tryResolve(found);
  const output =
    calleeTy.kind === "fnDef"
      ? checkFnCall(fcx, call, calleeTy, expected)
      : checkThroughDerefs(fcx, call, calleeTy, expected);
  fcx.requireWellFormed(output, call.span);
  // An opaque type captures every type parameter, though its signature need not say that they outlive the reference.
  if (output.kind === "ref" && output.pointee.kind === "opaque")
    fcx.requireOutlives(fcx.cause(call.span), output.pointee, output.region);
  return output;
}

function checkThroughDerefs(fcx: FnCtxt, call: Call, calleeTy: Ty, expected: Expectation): Ty {
  const { callee, span } = call;
  const autoderef = fcx.autoderef(callee.span, calleeTy);
  for (let step = autoderef.next(); step !== undefined; step = autoderef.next()) {
    const ty = fcx.structurallyResolve(callee.span, step);
    if (ty.kind === "error") break;
    if (ty.kind === "fnDef" || ty.kind === "fnPtr") {
      fcx.applyAdjustments(callee, fcx.adjustSteps(autoderef));
      return checkFnCall(fcx, call, ty, expected);
    }
    if (ty.kind === "closure" && closureKindOf(fcx.resolveVars(closureParts(ty).kindTy)) === undefined) {
      return checkCallOfOpenClosure(fcx, call, ty, autoderef, expected);
    }
    // `&F` implements the traits too, but going through it would make `f: &mut F` need to be mutable itself.
    if (ty.kind === "ref" && autoderef.steps.length === 0) continue;
    const method =
      lookupCallTrait(fcx, call, ty, autoderef, mkTuple(call.args.map((arg) => fcx.newVar(arg.span)))) ??
      lookupCallTrait(fcx, call, ty, autoderef, fcx.newVar(span));
    if (method === undefined) continue;
    const { inputs, output } = method.sig;
    return checkArguments(
      fcx,
      { call, span, inputs: inputs.slice(1), output, def: method.def, isTupled: true },
      expected,
    );
  }
  fcx.reportAutoderefLimit(callee.span, autoderef);
  for (const arg of call.args) fcx.check(arg);
  const name = callee.kind === "path" && callee.path.segments.length === 1 ? callee.path.segments[0] : undefined;
  const unresolved = name && fcx.sess.takeStashed(name);
  if (name !== undefined && unresolved !== undefined) {
    suggestMethodForCall(fcx, unresolved, call, name, onlyHasType(fcx, expected));
    return fcx.report(unresolved);
  }
  return hasError(fcx.resolveVars(calleeTy)) ? fcx.taint() : fcx.report(notCallable(fcx, call, calleeTy));
}

function checkFnCall(fcx: FnCtxt, call: Call, ty: TermOf<"fnDef" | "fnPtr">, expected: Expectation): Ty {
  const { span } = call;
  const declared = ty.kind === "fnDef" ? fcx.tcx.fnSigOf(ty.def, ty.args) : ty;
  const { inputs, output, isVariadic, abi } = fcx.normalize(span, fcx.infcx.instantiateWithFresh(span, declared));
  checkArguments(
    fcx,
    { call, span, inputs, output, isVariadic, def: ty.kind === "fnDef" ? ty.def : undefined },
    expected,
  );
  if (abi === "rust-call") requireTupledArguments(fcx, (call.args.at(-1) ?? call).span, inputs.at(-1));
  return output;
}

function requireTupledArguments(fcx: FnCtxt, span: Span, last: Ty | undefined): void {
  if (last === undefined) fcx.report(rustCallWithoutTuple(span));
  else
    for (const name of ["tuple_trait", "sized"])
      fcx.requireTrait(last, fcx.tcx.langItem(name), fcx.cause(span, { kind: "rustCall" }));
}

/** Which trait the call goes through depends on the captures, but the signature is known already. */
function checkCallOfOpenClosure(
  fcx: FnCtxt,
  call: Call,
  closure: TermOf<"closure">,
  autoderef: Autoderef,
  expected: Expectation,
): Ty {
  const { span } = call;
  const { inputs, output } = fcx.infcx.instantiateWithFresh(span, closureParts(closure).sig);
  const waiting = fcx.deferred.calls.get(closure.def) ?? [];
  waiting.push(() => lookupCallTrait(fcx, call, closure, autoderef, mkTuple(inputs)));
  fcx.deferred.calls = withEntry(fcx.deferred.calls, closure.def, waiting);
  fcx.applyAdjustments(call.callee, fcx.adjustSteps(autoderef));
  return checkArguments(
    fcx,
    { call, span, inputs: [mkTuple(inputs)], output, def: closure.def, isTupled: true },
    expected,
  );
}

const CALL_TRAITS = [
  ["fn", "call"],
  ["fn_mut", "call_mut"],
  ["fn_once", "call_once"],
  ["async_fn", "async_call"],
  ["async_fn_mut", "async_call_mut"],
  ["async_fn_once", "async_call_once"],
] as const;

/** Tries the least demanding trait first, and records the borrow of the callee that it needs. */
function lookupCallTrait(fcx: FnCtxt, call: Call, ty: Ty, autoderef: Autoderef, inputs: Ty): MethodCallee | undefined {
  for (const [trait, name] of CALL_TRAITS) {
    const found = lookupMethodInTrait(fcx, fcx.cause(call.span), fcx.tcx.langItem(trait), name, ty, inputs);
    if (found === undefined) continue;
    const { callee, obligations } = found;
    fcx.registerAll(obligations);
    const borrow = name.endsWith("once") ? [] : [{ kind: "borrow", target: callee.sig.inputs[0] } as const];
    fcx.applyAdjustments(call.callee, [...fcx.adjustSteps(autoderef), ...borrow]);
    fcx.recordCallee(call, callee);
    return callee;
  }
  return undefined;
}
