/** Method calls and type-relative paths, from name to item. Both report their own errors. */
import type { Def } from "../../resolve/def.js";
import type { Span } from "../../source/span.js";
import type { Expr, ExprOf, Pat, PathSegment } from "../../syntax/ast.js";
import { hasError } from "../../types/inspect.js";
import { checkStability } from "../../types/stability.js";
import type { Ty } from "../../types/terms.js";
import type { FnCtxt } from "../context.js";
import type { MethodCallee } from "../results.js";
import { confirmMethod } from "./confirm.js";
import { lintShadowedItems, lintUnknownPointee, lintUnstableCollisions } from "./errors/lints.js";
import { reportIllegalSizedBound, reportMiss } from "./errors/report.js";
import type { Site } from "./errors/site.js";
import { derefsThroughPointers, type Found, type Lookup, probe } from "./probe.js";

/** Absent after an error. `expected` is the type that the call should have, which only sharpens suggestions. */
export function lookupMethod(
  fcx: FnCtxt,
  receiverTy: Ty,
  call: ExprOf<"methodCall">,
  expected: Ty | undefined,
): MethodCallee | undefined {
  const { segment, receiver, args } = call;
  const lookup: Lookup = { mode: "methodCall", name: segment.ident, selfTy: receiverTy, scope: segment };
  const site = (): Site => ({ fcx, lookup, node: call, segment, receiver, args, expected, span: call.span });
  let result = probe(fcx, lookup);
  if (result.kind === "unknownType" && result.isBehindPointer && fcx.sess.edition === 2015) {
    lintUnknownPointee(site());
    result = probe(fcx, lookup, true);
  }
  if (result.kind === "found" ? result.mayBeEndless : result.kind !== "unknownType") reportEndlessDerefs(fcx, lookup);
  if (result.kind !== "found") {
    reportMiss(site(), result);
    return undefined;
  }
  noteUse(site, result, segment.ident.span);
  const { callee, illegalSizedBound } = confirmMethod(fcx, call, receiverTy, result);
  if (result.shadowed.length > 0) lintShadowedItems(site(), result);
  if (illegalSizedBound === undefined) return callee;
  reportIllegalSizedBound(site(), result, illegalSizedBound);
  return undefined;
}

export interface AssociatedPath {
  /** The expression or pattern whose path it is. */
  readonly node: Expr | Pat;
  /** Normalized. */
  readonly selfTy: Ty;
  readonly selfTySpan: Span;
  readonly segment: PathSegment;
}

/** The function, constant or constructor that `T::name` is; or a struct variant, for the caller to refuse. */
export function resolveAssociatedPath(fcx: FnCtxt, path: AssociatedPath): Def | undefined {
  const { node, segment, selfTySpan } = path;
  const { ident } = segment;
  const selfTy = fcx.resolveVars(path.selfTy);
  if (hasError(selfTy)) {
    fcx.taint();
    return undefined;
  }
  const variants = selfTy.kind === "adt" && selfTy.def.kind === "enum" ? selfTy.def.members : [];
  const variant = variants.find(({ name }) => name === ident.name);
  if (variant?.ctor !== undefined) {
    checkStability(fcx.tcx, variant, node.span, node, ident.span);
    return variant.ctor;
  }
  // The pattern that the left side of an assignment stands for is in no scope.
  const scope = node.node === "pat" && fcx.parentOf(node) === undefined ? "noTraits" : segment;
  const lookup: Lookup = { mode: "path", name: ident, selfTy, scope };
  const site = (): Site => {
    const parent = fcx.parentExprOf(node);
    const call = parent?.kind === "call" && parent.callee === node ? parent : undefined;
    return { fcx, lookup, node, segment, selfTySpan, args: call?.args, span: (call ?? node).span };
  };
  const result = probe(fcx, lookup);
  if (result.kind === "found") {
    noteUse(site, result, node.span);
    return result.item;
  }
  if (variant !== undefined) return variant;
  reportMiss(site(), result);
  return result.kind === "private" ? result.item : undefined;
}

function noteUse(site: () => Site, { candidate, item, passedOver }: Found, span: Span): void {
  if (candidate.kind === "trait") candidate.inScope?.markUsed?.();
  if (passedOver.length > 0) lintUnstableCollisions(site(), item, passedOver);
  if (item.flags.unstable === undefined && item.flags.deprecated === undefined) return;
  const { fcx, node, segment } = site();
  checkStability(fcx.tcx, item, span, node, segment.ident.span);
}

function reportEndlessDerefs(fcx: FnCtxt, { name, selfTy }: Lookup): void {
  fcx.infcx.probe(() => {
    const autoderef = derefsThroughPointers(fcx, name, selfTy);
    while (autoderef.next() !== undefined);
    fcx.reportAutoderefLimit(name.span, autoderef);
  });
}
