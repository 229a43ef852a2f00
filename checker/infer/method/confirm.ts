/** Makes a method call out of what lookup found: adjusts the receiver, infers arguments and registers the bounds. */
import type { Def } from "../../resolve/def.js";
import { isDynCompatible } from "../../solve/dyn-compatibility.js";
import { elaborate } from "../../solve/index.js";
import type { Span } from "../../source/span.js";
import type { ExprOf } from "../../syntax/ast.js";
import { subst } from "../../types/fold.js";
import { selfTyOf } from "../../types/generics.js";
import { Has } from "../../types/intern.js";
import { ERASED, errorArgFor, mkPtr, mkRef, mkSlice } from "../../types/make.js";
import { mkTraitPredicate } from "../../types/predicates.js";
import { parentOf } from "../../types/tcx.js";
import type { FnPtrTy, GenericArgs, Ty } from "../../types/terms.js";
import type { FnCtxt } from "../context.js";
import type { Adjustment, CalleeSig, MethodCallee } from "../results.js";
import { containerArgs } from "./match.js";
import { derefsThroughPointers, type Found } from "./probe.js";

export interface Confirmed {
  readonly callee: MethodCallee;
  /** The `Self: Sized` bound, if the method has one and `Self` is a `dyn` type. */
  readonly illegalSizedBound: Span | undefined;
}

export function confirmMethod(fcx: FnCtxt, call: ExprOf<"methodCall">, receiverTy: Ty, found: Found): Confirmed {
  const { tcx } = fcx;
  const { span } = call.segment.ident;
  const { item: def } = found;
  const isSettled = found.args !== undefined && lendsNothing(tcx.fnSigOf(def));
  const selfTy = adjustReceiver(fcx, call, receiverTy, found, isSettled);
  // The type was reported where it was written, so the call says no more of it.
  const isOnBadObject = found.candidate.kind === "object" && !isDynCompatible(tcx, parentOf(def));
  const parentArgs = isOnBadObject
    ? tcx.genericsOf(parentOf(def)).all.map(errorArgFor)
    : (found.args ?? containerArgs(fcx, found.candidate, span));
  const args = methodArgs(fcx, call, def, parentArgs);
  const illegalSizedBound = found.candidate.kind === "object" ? sizedBoundOnDyn(fcx, def, parentArgs) : undefined;
  const sig = isSettled ? settledSig(fcx, span, def, args, selfTy) : inferredSig(fcx, call, def, args, selfTy);
  if (illegalSizedBound === undefined) {
    const proved =
      found.candidate.kind === "trait" ? found.args && mkTraitPredicate(parentOf(def), found.args) : undefined;
    fcx.addRequiredObligations(span, def, args, { expr: call, proved });
    for (const arg of args) fcx.requireWellFormed(arg, call.span);
    for (let index = isSettled ? 1 : 0; index < sig.inputs.length; index++)
      fcx.requireWellFormed(sig.inputs[index], span);
    fcx.requireWellFormed(sig.output, span);
  }
  return { callee: { def, args, sig }, illegalSizedBound };
}

function inferredSig(fcx: FnCtxt, call: ExprOf<"methodCall">, method: Def, args: GenericArgs, selfTy: Ty): CalleeSig {
  const { span } = call.segment.ident;
  const declared = fcx.infcx.instantiateWithFresh(span, fcx.tcx.fnSigOf(method, args));
  // The receiver comes first, since it is what tells the `Self` that the other types are projected from.
  fcx.demandSuptype(call.receiver.span, fcx.normalize(span, declared.inputs[0]), selfTy);
  return fcx.normalize(span, declared);
}

function settledSig(fcx: FnCtxt, span: Span, method: Def, args: GenericArgs, selfTy: Ty): CalleeSig {
  const { inputs, output, isVariadic } = fcx.tcx.fnSigOf(method);
  return {
    inputs: inputs.map((input, index) => (index === 0 ? selfTy : fcx.normalize(span, subst(input, args)))),
    output: fcx.normalize(span, subst(output, args)),
    isVariadic,
  };
}

/** Whether only the receiver's own borrow is left open. If `Self` is known too, there is nothing to infer from the receiver. */
function lendsNothing({ inputs, output }: FnPtrTy): boolean {
  return (
    output.escapes === 0 &&
    !(inputs[0].flags & Has.earlyRegion) &&
    inputs.every((input, index) => index === 0 || input.escapes === 0)
  );
}

function adjustReceiver(fcx: FnCtxt, call: ExprOf<"methodCall">, receiverTy: Ty, found: Found, isSettled: boolean): Ty {
  const { ident } = call.segment;
  let adjustments: Adjustment[] = [];
  let target = receiverTy;
  if (found.derefs > 0) {
    const autoderef = derefsThroughPointers(fcx, { ...ident, span: call.span }, receiverTy);
    for (let step = 0; step <= found.derefs; step++) autoderef.next();
    adjustments = fcx.adjustSteps(autoderef);
    target = autoderef.finalTy;
  }
  target = fcx.structurallyResolve(call.span, target);
  if (found.finish === "toConstPtr" && target.kind === "ptr") {
    target = mkPtr(target.pointee);
    adjustments.push({ kind: "pointer", target });
  } else if (found.finish !== "none") {
    const region = isSettled ? ERASED : fcx.infcx.newRegionVar(ident.span);
    const isMutable = found.finish === "borrowMut";
    const pointee = target;
    target = mkRef(region, pointee, isMutable);
    adjustments.push({ kind: "borrow", target });
    if (found.unsizes && pointee.kind === "array") {
      target = mkRef(region, mkSlice(pointee.element), isMutable);
      adjustments.push({ kind: "unsize", target });
    }
  }
  fcx.applyAdjustments(call.receiver, adjustments);
  return target;
}

function methodArgs(fcx: FnCtxt, { segment }: ExprOf<"methodCall">, method: Def, parentArgs: GenericArgs): GenericArgs {
  const { lowerer, infcx } = fcx;
  const { span } = segment.ident;
  if (segment.args === undefined) return infcx.freshArgs(span, method, parentArgs);
  const count = lowerer.checkArgCount(method, segment, "methodCall", false);
  const args = lowerer.buildArgs(method, parentArgs, undefined, count, {
    segmentFor: (def) => (def === method ? segment : undefined),
    provided: (param, arg) =>
      param.sort === "ty" && arg.node === "ty" ? fcx.lowerTy(arg) : lowerer.lowerArg(param, arg),
    missing: (param) => infcx.varForParam(span, param),
  });
  return args.map((arg) => fcx.normalize(span, arg));
}

function sizedBoundOnDyn({ tcx }: FnCtxt, method: Def, parentArgs: GenericArgs): Span | undefined {
  const args = [...parentArgs, ...tcx.identityArgs(method).slice(parentArgs.length)];
  const sized = tcx.langItem("sized");
  return tcx
    .clausesOf(method, args)
    .find(({ predicate }) =>
      elaborate(tcx, [predicate]).some(
        (each) => each.kind === "trait" && each.def === sized && selfTyOf(each).kind === "dyn",
      ),
    )?.span;
}
