/** Closures and `async` blocks. Their bodies are checked in place; what they capture is worked out at the end. */
import type { Def } from "../../resolve/def.js";
import type { Expr, ExprOf, Node } from "../../syntax/ast.js";
import { liberate } from "../../types/binders.js";
import { CLOSURE_KIND_TYS } from "../../types/inspect.js";
import { mkClosure, mkCoroutine, mkFnPtr } from "../../types/make.js";
import type { Ty } from "../../types/terms.js";
import type { FnCtxt } from "../context.js";
import { type Expectation, hintedTy } from "../expectation.js";
import { blockAsExpr } from "../expr/block.js";
import { checkFnBody, declareParams } from "../function.js";
import { deduceFromExpected, signatureOf } from "./signature.js";

export function checkClosure(fcx: FnCtxt, expr: ExprOf<"closure">, expected: Expectation): Ty {
  const { decl, body, span } = expr;
  const def = fcx.tcx.resolutions.defOf(expr);
  const hint = hintedTy(fcx, expected);
  const deduced = hint === undefined ? {} : deduceFromExpected(fcx, fcx.tryResolve(hint), expr.isAsync);
  const declared = signatureOf(fcx, expr, deduced.sig);
  const { inputs, output } = fcx.normalize(span, liberate(declared, def));
  const future = expr.isAsync ? fcx.newVar(span) : undefined;
  const sig = future === undefined ? declared : mkFnPtr(declared.inputs, future, declared.vars);
  // Whether an async closure is an `Fn` or an `FnMut` depends on its captures, so those goals must wait for them.
  const kindTy =
    deduced.kind === undefined || (expr.isAsync && deduced.isCalledAgain)
      ? fcx.newVar(span)
      : CLOSURE_KIND_TYS[deduced.kind];
  const ty = mkClosure(def, [...fcx.tcx.identityArgs(fcx.owner), kindTy, sig, fcx.newVar(span)]);

  declareParams(fcx, decl.params, inputs, true);
  if (future !== undefined) fcx.demandEq(span, future, checkCoroutine(fcx, def, expr, body, output));
  else {
    fcx.requireSized(output, (decl.output ?? body).span, { kind: "sizedReturnType" });
    checkFnBody(fcx, { def, node: expr, decl, declaredOutput: output }, body);
  }
  fcx.deferred.closures.push({ def, ty, node: expr, body, expectedKind: deduced.kind });
  return ty;
}

export function checkAsyncBlock(fcx: FnCtxt, expr: ExprOf<"async">): Ty {
  return checkCoroutine(fcx, fcx.tcx.resolutions.defOf(expr), expr, blockAsExpr(expr.block), fcx.newVar(expr.headSpan));
}

/** `def` and `node` are those of the `async` block, or of the `async` function or closure whose body this is. */
export function checkCoroutine(fcx: FnCtxt, def: Def, node: Node, body: Expr, output: Ty): Ty {
  const decl =
    node.node === "item" && node.kind === "fn"
      ? node.sig.decl
      : node.node === "expr" && node.kind === "closure"
        ? node.decl
        : undefined;
  const ty = mkCoroutine(def, [...fcx.tcx.identityArgs(fcx.owner), output, fcx.newVar(body.span)]);
  fcx.requireSized(output, (output.kind === "dyn" ? (decl?.output ?? body) : body).span, { kind: "sizedReturnType" });
  checkFnBody(fcx, { def, node, decl, declaredOutput: output, isAsync: true }, body);
  fcx.deferred.closures.push({ def, ty, node, body });
  return ty;
}
