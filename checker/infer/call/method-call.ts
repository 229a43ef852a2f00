/** `receiver.method(args)`. Finding the method is the job of `method/`. */
import type { ExprOf } from "../../syntax/ast.js";
import { hasError } from "../../types/inspect.js";
import { ERROR_TY } from "../../types/make.js";
import type { Ty } from "../../types/terms.js";
import type { FnCtxt } from "../context.js";
import { checkCoercible } from "../demand.js";
import { explicitDestructorCall } from "../errors/paths.js";
import { type Expectation, onlyHasType } from "../expectation.js";
import { checkWrittenPlace } from "../expr/places.js";
import { lookupMethod } from "../method/index.js";
import { checkArguments } from "./arguments.js";

export function checkMethodCall(fcx: FnCtxt, call: ExprOf<"methodCall">, expected: Expectation): Ty {
  const { receiver, segment } = call;
  const receiverTy = fcx.structurallyResolve(receiver.span, fcx.check(receiver));
  const callee = hasError(receiverTy) ? undefined : lookupMethod(fcx, receiverTy, call, onlyHasType(fcx, expected));
  if (callee === undefined) {
    fcx.taint();
    for (const arg of call.args) checkCoercible(fcx, arg, ERROR_TY);
    return ERROR_TY;
  }
  const { def, sig } = callee;
  if (def.parent?.flags.langItem === "drop")
    fcx.report(explicitDestructorCall(segment.ident.span, call.span, receiver.span));
  fcx.noteUseOf(def);
  fcx.recordCallee(call, callee);
  const { inputs, output, isVariadic } = sig;
  if (inputs[0].kind === "ref" && inputs[0].isMutable) checkWrittenPlace(fcx, receiver);
  return checkArguments(
    fcx,
    { call, span: segment.ident.span, inputs: inputs.slice(1), output, isVariadic, def },
    expected,
  );
}
