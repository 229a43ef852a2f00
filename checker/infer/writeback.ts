/** Replaces the variables in a body's results by their values, and reads off the hidden types of its opaque types. */

import { staticCaptureError } from "../explain/regions/static-capture.js";
import type { Def } from "../resolve/def.js";
import { unresolvableOpaque } from "../rules/errors/opaque-types.js";
import type { OpaqueUse } from "../solve/infer-context.js";
import type { Span } from "../source/span.js";
import type { Node } from "../syntax/ast.js";
import { eraseRegions, flagsOfAll, foldBottomUp } from "../types/fold.js";
import { hasError, hasInfer } from "../types/inspect.js";
import { Has } from "../types/intern.js";
import { ERROR_CONST, ERROR_TY } from "../types/make.js";
import type { GenericArg, Term, Ty } from "../types/terms.js";
import type { FnCtxt } from "./context.js";
import { conflictingHiddenTypes, nonDefiningUse } from "./errors/opaques.js";
import { withEntry } from "./results.js";

export function writeBack(fcx: FnCtxt): void {
  const { results } = fcx;
  const { nodeTypes } = results;
  const settleNode = (ty: Ty, node: Node): void => {
    if (ty.flags & UNSETTLED) nodeTypes.set(node, settle(fcx, ty, node.span));
    const args = results.nodeArgs.get(node);
    if (args !== undefined && flagsOfAll(args) & UNSETTLED)
      fcx.recordArgs(
        node,
        args.map((arg) => settle(fcx, arg, node.span)),
      );
  };
  // Written types go last, since a variable or an expression is a better thing to ask an annotation for.
  const written: [Ty, Node][] = [];
  nodeTypes.forEach((ty, node) => {
    if (node.node === "ty") written.push([ty, node]);
    else settleNode(ty, node);
  });
  for (const [ty, node] of written) settleNode(ty, node);
  results.adjustments.forEach((steps, expr) => {
    if (!steps.some(({ target }) => target.flags & UNSETTLED)) return;
    const settled = steps.map(({ kind, target }) => ({ kind, target: settle(fcx, target, expr.span) }));
    results.adjustments = withEntry(results.adjustments, expr, settled);
  });
  if (fcx.deferred.closures.length > 0) settleClosures(fcx);
  if (fcx.infcx.opaqueUses.size > 0) {
    const spans = new Map<object, Span>();
    for (const use of fcx.infcx.opaqueUses.values()) recordHiddenType(fcx, use, spans);
  }
  results.isTainted = fcx.isTainted;
}

function settleClosures(fcx: FnCtxt): void {
  const { results } = fcx;
  for (const [def, captures] of results.captures) {
    results.captures = withEntry(
      results.captures,
      def,
      captures.map((capture) => ({ ...capture, ty: settle(fcx, capture.ty, capture.span) })),
    );
  }
  for (const [def, held] of results.heldAcrossAwait) {
    results.heldAcrossAwait = withEntry(
      results.heldAcrossAwait,
      def,
      held.map((value) => ({ ...value, ty: settle(fcx, value.ty, value.span) })),
    );
  }
}

const UNSETTLED = Has.infer | Has.freeRegion | Has.error;

function settle<T extends GenericArg>(fcx: FnCtxt, term: T, span: Span): T {
  const known = eraseRegions(fcx.resolveVars<GenericArg>(term));
  if (hasError(known)) fcx.taint();
  if (!hasInfer(known)) return known as T;
  fcx.reportUnknown(span, known);
  return foldBottomUp(known, Has.infer, (each) =>
    each.kind === "infer" ? ERROR_TY : each.kind === "constVar" ? ERROR_CONST : each,
  ) as T;
}

function recordHiddenType(fcx: FnCtxt, use: OpaqueUse, spans: Map<object, Span>): void {
  const { span } = use;
  const [opaque, hidden] = [settle(fcx, use.opaque, span), settle(fcx, use.hidden, span)];
  const { def, args } = opaque;
  if (hidden === opaque) return;
  const own = fcx.tcx.identityArgs(def);
  const given = args.filter((arg) => arg.sort !== "region");
  const stray = given.find(
    (arg, index) => (arg.kind !== "param" && arg.kind !== "constParam") || given.indexOf(arg) !== index,
  );
  const { results } = fcx;
  const define = (ty: Ty): void => {
    results.hiddenTypes = withEntry(results.hiddenTypes, def, ty);
  };
  if (stray !== undefined) {
    if (!hasError(stray)) fcx.report(nonDefiningUse(fcx, span, opaque, stray));
    define(ERROR_TY);
    return;
  }
  const withStatic = fcx.isTainted ? undefined : staticCaptureError(fcx.ecx, use);
  if (withStatic !== undefined) fcx.report(withStatic);
  const ty = foldBottomUp(hidden, Has.param, (each) =>
    each.kind === "param" || each.kind === "constParam" ? (own[args.indexOf(each)] ?? each) : each,
  );
  const [earlier, earlierSpan] = [results.hiddenTypes.get(def), spans.get(def)];
  if (earlier !== undefined && earlierSpan !== undefined && earlier !== ty && !hasError(earlier) && !hasError(ty)) {
    define(fcx.report(conflictingHiddenTypes(fcx, { ty: earlier, span: earlierSpan }, { ty, span })));
  } else if (namesOpaque(ty, def) && !hasInfer(fcx.resolveVars(use.hidden))) {
    define(fcx.report(unresolvableOpaque(span)));
  } else define(ty);
  spans.set(def, span);
}

/** What a future holds while it waits does not count, since it may be boxed. */
function namesOpaque(term: Term, opaque: Def): boolean {
  if (!(term.flags & Has.opaque) || term.kind === "coroutine") return false;
  return (term.kind === "opaque" && term.def === opaque) || term.parts.some((part) => namesOpaque(part, opaque));
}
