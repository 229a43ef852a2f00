/** Type checking of bodies: functions, constants, statics and anonymous constants. rustc's `rustc_hir_typeck`. */

import { FatalError } from "../diagnostics/stop.js";
import { needTypeInfo, reportFulfillmentErrors } from "../explain/index.js";
import { bodyOwnerOf, fnItemOf } from "../explain/syntax.js";
import { reportOverflow } from "../explain/traits/overflow.js";
import { hasInferredTy, inQuery, isBodyConst, pathInQuery } from "../lower/index.js";
import type { Def } from "../resolve/def.js";
import { fullDef } from "../resolve/resolutions.js";
import { blameWrittenType } from "../rules/wf/written-types.js";
import type { CauseCode } from "../solve/cause.js";
import { itemBounds, Overflow } from "../solve/index.js";
import type { FulfillmentError } from "../solve/obligation.js";
import type { Expr, ItemOf, Node } from "../syntax/ast.js";
import { checkLoops } from "../syntax/validate/index.js";
import { liberate } from "../types/binders.js";
import { eraseRegions } from "../types/fold.js";
import { selfTyOf } from "../types/generics.js";
import { ERROR_TY, NEVER, UNIT } from "../types/make.js";
import { type BodyQueries, query, type Tcx } from "../types/tcx.js";
import type { Ty } from "../types/terms.js";
import { blameArguments } from "./blame/index.js";
import { analyzeClosures } from "./closure/captures.js";
import { checkCoroutine } from "./closure/closure.js";
import { type BodyRules, FnCtxt } from "./context.js";
import { checkCoercible } from "./demand.js";
import { blockAsExpr } from "./expr/block.js";
import { checkPendingCast } from "./expr/cast.js";
import { checkExpr } from "./expr/index.js";
import { applyFallback } from "./fallback.js";
import { checkFnBody, declareParams } from "./function.js";
import { checkLifetimes } from "./lifetimes.js";
import { checkImplicitBorrows } from "./pat/implicit-borrows.js";
import { BodyResults } from "./results.js";
import { removeParens } from "./syntax.js";
import { checkTransmute } from "./transmute.js";
import { writeBack } from "./writeback.js";

const RULES: BodyRules = {
  checkExpr,
  reportUnmetGoals,
  reportUnknown: (fcx, span, unknown) => fcx.report(needTypeInfo(fcx.ecx, fcx.owner, span, unknown, "E0282", true)),
};

/** rustc learns what an `async` block holds only after every body has its types, and reports on that then. */
function reportUnmetGoals(fcx: FnCtxt, errors: FulfillmentError[]): void {
  const late = errors.filter(({ obligation }) => isAboutOwnCoroutine(fcx, obligation.cause.code));
  const early = errors.filter((each) => !late.includes(each));
  if (late.length > 0) fcx.results.checkLater().reports.push(() => reportFulfillmentErrors(fcx.ecx, late));
  if (early.length === 0) return;
  reportFulfillmentErrors(
    fcx.ecx,
    blameArguments(fcx, early).flatMap((each) => blameConstantType(fcx, each)),
  );
  fcx.taint();
}

/** A constant's type is required at its value but blamed where it is written. The value then fails in the same way. */
function blameConstantType(fcx: FnCtxt, failure: FulfillmentError): FulfillmentError[] {
  const { cause, predicate } = failure.obligation;
  const goal = eraseRegions(fcx.resolveVars(predicate));
  const { movedGoals } = fcx.deferred;
  if (movedGoals.some((moved) => moved.goal === goal && moved.from.equals(cause.span))) return [];
  const blamed = blameWrittenType(fcx.infcx, failure);
  if (blamed !== failure) movedGoals.push({ goal, from: cause.span });
  return [blamed];
}

function isAboutOwnCoroutine(fcx: FnCtxt, code: CauseCode): boolean {
  if (!("parentTrait" in code)) return false;
  const ty = fcx.resolveVars(selfTyOf(code.parentTrait));
  return (
    (code.kind === "builtinDerived" && ty.kind === "coroutine" && bodyOwnerOf(ty.def) === fcx.owner) ||
    isAboutOwnCoroutine(fcx, code.parent)
  );
}

/** Whether `def` has a body that is checked on its own. A closure's or an inline constant's is part of its parent's. */
export function hasBody(tcx: Tcx, def: Def): boolean {
  const { node } = def;
  if (def.kind === "anonConst") return isBodyConst(tcx, def);
  if (node?.node !== "item" || def.kind === "opaqueTy" || def.flags.isSynthetic) return false;
  return node.kind === "fn"
    ? node.body !== undefined
    : (node.kind === "const" || node.kind === "static") && node.value !== undefined;
}

/** The bodies that are being checked right now. */
const inProgress = query<undefined, Set<Def>>(() => new Set());

/** Checks a body once, reporting its errors. */
export const typeck = query((tcx, def: Def): BodyResults => {
  const active = inProgress(tcx, undefined);
  active.add(def);
  try {
    return inQuery(
      tcx,
      () => `type-checking \`${pathInQuery(tcx, def)}\``,
      def.span,
      () => checkBody(tcx, def),
    );
  } catch (thrown) {
    // An overflow ends this body, and the others are still checked.
    if (!(thrown instanceof Overflow)) throw thrown;
    reportOverflow(thrown);
    throw new FatalError("overflow");
  } finally {
    active.delete(def);
  }
});

/** What rustc checks only once every body has its types. A size may depend on what an `impl Trait` hides. */
export function checkTypedBody(tcx: Tcx, def: Def): void {
  const results = typeck(tcx, def);
  const { lateChecks } = results;
  if (results.isTainted || lateChecks === undefined) return;
  for (const report of lateChecks.reports) report();
  for (const pat of lateChecks.strictPatterns) checkImplicitBorrows(tcx, results, pat);
  for (const expr of lateChecks.transmutes) checkTransmute(tcx, results, expr);
}

/** The function whose body gives an opaque type its hidden type. */
function definerOf(opaque: Def): Def {
  return opaque.kind === "opaqueTy" && opaque.parent !== undefined ? definerOf(opaque.parent) : opaque;
}

function checkBody(tcx: Tcx, def: Def): BodyResults {
  const { node } = def;
  if (node === undefined) return new BodyResults(def);
  const fn = fnItemOf(def);
  if (fn !== undefined && isEmptyFunction(fn)) return new BodyResults(def);
  if (tcx.resolutions.hasParens(def)) removeParens(node);
  const value = "value" in node && node.value !== undefined && "kind" in node.value ? (node.value as Expr) : undefined;
  const body = fn?.body ?? value;
  if (tcx.resolutions.hasJumps(def) && body !== undefined)
    checkLoops(tcx.sess, body, def.flags.isAsync ? def.span : undefined);
  const fcx = new FnCtxt(tcx, def, node, (opaque) => definerOf(opaque) === def, RULES);
  if (fn !== undefined) checkFunction(fcx, fn);
  else if (value !== undefined) checkConstant(fcx, node, value);
  finish(fcx);
  return fcx.results;
}

function isEmptyFunction({ body, sig: { decl, header } }: ItemOf<"fn">): boolean {
  return (
    body?.stmts.length === 0 && decl.params.length === 0 && decl.output === undefined && header.asyncSpan === undefined
  );
}

function checkConstant(fcx: FnCtxt, node: Node, value: Expr): void {
  const written = node.node === "item" && "ty" in node ? node.ty : undefined;
  const declared =
    written !== undefined && hasInferredTy(fcx.owner) ? fcx.lowerer.lowerTy(written) : fcx.tcx.typeOf(fcx.owner);
  const ty = fcx.record(node, fcx.normalize(value.span, declared));
  fcx.requireWellFormed(ty, value.span, { kind: "wellFormed", item: fcx.owner });
  checkCoercible(fcx, value, ty);
}

function checkFunction(fcx: FnCtxt, item: ItemOf<"fn">): void {
  if (item.body === undefined) return;
  const { tcx, owner } = fcx;
  const { decl } = item.sig;

  const body = blockAsExpr(item.body);
  const sig = liberate(hasInferredTy(owner) ? fcx.lowerer.lowerFnSig(owner) : tcx.fnSigOf(owner), owner);
  const inputs = sig.inputs.map((input, index) => fcx.normalize(decl.params[index]?.ty.span ?? item.span, input));
  const output = fcx.normalize(decl.outputSpan, sig.output);
  fcx.record(item, output);
  declareParams(fcx, decl.params, inputs, false);
  if (!owner.flags.isAsync) {
    checkFnBody(fcx, { def: owner, node: item, decl, declaredOutput: output }, body);
    return;
  }
  const future = checkCoroutine(fcx, owner, item, body, fcx.normalize(decl.outputSpan, asyncOutputOf(tcx, sig.output)));
  fcx.demandSuptype(body.span, output, future);
}

/** The return type that an `async fn` declares, which is the `Output` of the future that it really returns. */
function asyncOutputOf(tcx: Tcx, future: Ty): Ty {
  if (future.kind !== "opaque" && future.kind !== "projection") return ERROR_TY;
  return itemBounds(tcx, future).find((bound) => bound.kind === "projects")?.ty ?? ERROR_TY;
}

function finish(fcx: FnCtxt): void {
  const { deferred } = fcx;
  const isOpen = fcx.hasRaisedGoals || fcx.infcx.variableCount > 0;
  if (isOpen || deferred.repeats.length + deferred.casts.length + deferred.sized.length > 0) finishInference(fcx);
  writeBack(fcx);
  if (!fcx.isTainted && (deferred.outlives.length > 0 || fcx.infcx.universe > 0)) checkLifetimes(fcx);
  // Checking an `impl Trait` against its bounds asks for these at once.
  if (fcx.results.hiddenTypes.size > 0) for (const report of fcx.results.checkLater().reports.splice(0)) report();
}

function finishInference(fcx: FnCtxt): void {
  const { deferred } = fcx;
  for (const checkRepeat of deferred.repeats) checkRepeat();
  applyFallback(fcx);
  // Casts come after fallback, so that they never decide the type of a literal that is not their direct operand.
  for (const cast of deferred.casts) checkPendingCast(fcx, cast);
  fcx.selectWherePossible();
  analyzeClosures(fcx);
  for (const { ty, span, code } of deferred.sized)
    fcx.requireSized(fcx.resolveVars(fcx.normalize(span, ty)), span, code);
  fcx.selectWherePossible();
  const ambiguities = fcx.hasRaisedGoals ? fcx.goals.selectAll() : [];
  if (ambiguities.length > 0) fcx.reportUnmetGoals(ambiguities);
}

export function createBodyQueries(tcx: Tcx): BodyQueries {
  const finished = (def: Def): BodyResults | undefined =>
    hasBody(tcx, def) && !inProgress(tcx, undefined).has(def) ? typeck(tcx, def) : undefined;
  return {
    heldAcrossAwait: (coroutine) => finished(bodyOwnerOf(coroutine))?.heldAcrossAwait.get(coroutine) ?? [],
    typeOfLocal: (owner, local) => finished(bodyOwnerOf(owner))?.nodeTypes.get(local),
    isDefining: (opaque) => inProgress(tcx, undefined).has(definerOf(opaque)),
    hiddenTypeOf: (opaque) => {
      const definer = definerOf(opaque);
      if (!hasBody(tcx, definer) || inProgress(tcx, undefined).has(definer)) return ERROR_TY;
      const { hiddenTypes, isTainted } = typeck(tcx, definer);
      return isTainted ? ERROR_TY : (hiddenTypes.get(opaque) ?? (tcx.crate.edition >= 2024 ? NEVER : UNIT));
    },
    inferredTyOf: (def) => {
      const { node } = def;
      const { nodeTypes } = typeck(tcx, def);
      const source = node?.node === "item" && "value" in node ? node.value : node;
      return (source && nodeTypes.get(source)) ?? ERROR_TY;
    },
    typedBodyOf: (def) => {
      const results = finished(def);
      if (results === undefined || results.isTainted) return undefined;
      return {
        tyOf: (expr) => results.nodeTypes.get(expr) ?? ERROR_TY,
        targetOf: (expr) => {
          const target =
            results.resolvedDefs.get(expr) ??
            (expr.kind === "path" ? fullDef(tcx.resolutions.resOf(expr.path)) : undefined);
          return target && { def: target, args: results.nodeArgs.get(expr) ?? [] };
        },
      };
    },
  };
}
