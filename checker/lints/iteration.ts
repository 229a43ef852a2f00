/** Lints on loops and iterators that do not do what they seem to. */

import { isFn } from "../lower/syntax-of.js";
import { InferCtxt, implementsTrait, mustApply, paramEnvOf } from "../solve/index.js";
import type { Node } from "../syntax/ast.js";
import { boxedTy, closureParts, isLibraryAdt } from "../types/inspect.js";
import { ERROR_TY, UNIT } from "../types/make.js";
import type { LateContext } from "./context.js";
import * as errors from "./errors/iteration.js";

export function lintLoopOverFallible(cx: LateContext, node: Node): void {
  if (node.node !== "expr" || node.kind !== "for" || cx.body === undefined) return;
  const { tcx, body } = cx;
  const { iterable } = node;
  const ty = body.nodeTypes.get(iterable);
  const adt = ty?.kind === "ref" ? ty.pointee : ty;
  if (ty === undefined || adt?.kind !== "adt" || !(isLibraryAdt(adt, "Option") || isLibraryAdt(adt, "Result"))) return;
  cx.report("for_loops_over_fallibles", () => {
    const callsNext = iterable.kind === "methodCall" && body.resolvedDefs.get(iterable)?.flags.langItem === "next";
    const returnsResult = isFn(body.owner) && isLibraryAdt(tcx.fnSigOf(body.owner).output, "Result");
    const holdsIterable = () =>
      mustApply(
        implementsTrait(
          new InferCtxt(tcx),
          paramEnvOf(tcx, body.owner),
          tcx.diagnosticItem("IntoIterator"),
          adt.args.slice(0, 1),
        ),
      );
    const canUnwrap = isLibraryAdt(adt, "Result") && returnsResult && holdsIterable();
    return errors.loopOverFallible(node, ty, adt.def, callsNext ? iterable.receiver : undefined, canUnwrap);
  });
}

/** Older editions pass over the impls of `IntoIterator` for arrays and boxed slices in a method call. */
export function lintShadowedIntoIter(cx: LateContext, node: Node): void {
  if (node.node !== "expr" || node.kind !== "methodCall" || node.segment.ident.name !== "into_iter") return;
  const { body } = cx;
  const steps = body?.adjustments.get(node.receiver) ?? [];
  if (body?.resolvedDefs.get(node)?.flags.langItem !== "into_iter" || steps.at(-1)?.kind !== "borrow") return;
  const tys = [body.nodeTypes.get(node.receiver) ?? ERROR_TY, ...steps.map(({ target }) => target)];
  const index = tys.findIndex((ty) => ty.kind === "ref" || ty.kind === "array" || boxedTy(ty)?.kind === "slice");
  if (index === -1 || tys[index].kind === "ref") return;
  const parent = cx.ancestors.at(-1);
  const isLooped = parent?.node === "expr" && parent.kind === "for" && parent.iterable === node;
  const isArray = tys[index].kind === "array";
  cx.report(isArray ? "array_into_iter" : "boxed_slice_into_iter", () =>
    errors.shadowedIntoIter(node, isArray, isLooped, index === 0),
  );
}

export function lintMapToUnit(cx: LateContext, node: Node): void {
  const { tcx, body } = cx;
  const call = node.node === "stmt" && node.kind === "semi" ? node.expr : undefined;
  if (call?.kind !== "methodCall" || call.segment.ident.name !== "map" || call.args.length !== 1) return;
  if (body?.resolvedDefs.get(call)?.parent !== tcx.diagnosticItem("Iterator")) return;
  const [arg] = call.args;
  const ty = body?.nodeTypes.get(arg);
  const sig = ty?.kind === "closure" ? closureParts(ty).sig : ty?.kind === "fnDef" ? tcx.fnSigOf(ty.def) : undefined;
  if (sig?.output !== UNIT && sig?.output.kind !== "never") return;
  const defined = ty?.kind === "fnDef" && tcx.isLocal(ty.def) ? ty.def.span : arg.span;
  cx.report("map_unit_fn", () => errors.mapToUnit(call, defined));
}
