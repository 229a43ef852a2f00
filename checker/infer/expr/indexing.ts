/** `base[index]`. */

import { type Autoderef, ObligationCtxt } from "../../solve/index.js";
import type { ExprOf } from "../../syntax/ast.js";
import { selfTyOf, tyAt } from "../../types/generics.js";
import { builtinDeref, hasError } from "../../types/inspect.js";
import { mkProjection, mkSlice } from "../../types/make.js";
import { mkTraitPredicate } from "../../types/predicates.js";
import { headOf } from "../../types/signatures.js";
import type { Ty } from "../../types/terms.js";
import type { FnCtxt } from "../context.js";
import { demandCoerce } from "../demand.js";
import { cannotIndex, negativeIndex } from "../errors/indexing.js";
import { lookupMethodInTrait } from "../method/operator.js";
import { assocTypeNamed } from "./sugar.js";

type IndexExpr = ExprOf<"index">;

interface Indexing {
  readonly index: Ty;
  readonly element: Ty;
}

export function checkIndex(fcx: FnCtxt, expr: IndexExpr): Ty {
  const { base, index } = expr;
  const [found, indexTy] = [fcx.check(base), fcx.check(index)];
  if (hasError(found) || hasError(indexTy)) return fcx.taint();
  const baseTy = fcx.structurallyResolve(base.span, found);
  const indexing = searchDerefs(fcx, expr, baseTy, (ty, autoderef) => indexStep(fcx, expr, ty, autoderef));
  if (indexing !== undefined) {
    demandCoerce(fcx, index, indexTy, indexing.index);
    fcx.selectWherePossible((errors) => {
      for (const [at, failure] of errors.entries()) {
        const { obligation } = failure;
        if (obligation.predicate.kind !== "trait" || !obligation.cause.span.equals(expr.span)) continue;
        errors[at] = { ...failure, obligation: { ...obligation, cause: { ...obligation.cause, span: index.span } } };
      }
    });
    return indexing.element;
  }
  const unmet = searchDerefs(fcx, expr, baseTy, (ty) => reportUnmetImpl(fcx, expr, ty));
  if (unmet === undefined) return hasError(baseTy) ? fcx.taint() : fcx.report(cannotIndex(fcx, expr, baseTy, indexTy));
  demandCoerce(fcx, index, indexTy, unmet.index);
  return unmet.element;
}

function searchDerefs(
  fcx: FnCtxt,
  { base }: IndexExpr,
  baseTy: Ty,
  step: (ty: Ty, autoderef: Autoderef) => Indexing | undefined,
): Indexing | undefined {
  const autoderef = fcx.autoderef(base.span, baseTy);
  for (let ty = autoderef.next(); ty !== undefined; ty = autoderef.next()) {
    const found = step(fcx.structurallyResolve(base.span, ty), autoderef);
    if (found !== undefined) return found;
  }
  fcx.reportAutoderefLimit(base.span, autoderef);
  return undefined;
}

function indexStep(fcx: FnCtxt, expr: IndexExpr, ty: Ty, autoderef: Autoderef): Indexing | undefined {
  const { base, index } = expr;
  const isSequence = ty.kind === "array" || ty.kind === "slice";
  const isNegative = index.kind === "unary" && index.operator === "-" && index.operand.kind === "literal";
  if (isNegative && (isSequence || (ty.kind === "adt" && ty.def.flags.diagnosticItem === "Vec"))) {
    const failed = fcx.report(negativeIndex(fcx, expr, ty));
    return { index: failed, element: failed };
  }
  for (const selfTy of ty.kind === "array" ? [ty, mkSlice(ty.element)] : [ty]) {
    const input = fcx.newVar(base.span);
    const found = lookupMethodInTrait(fcx, fcx.cause(expr.span), fcx.tcx.langItem("index"), "index", selfTy, input);
    if (found === undefined) continue;
    if (selfTy.kind === "array") {
      // The array's goal goes first, so that an index of the wrong type is traced through it to the slice's.
      fcx.require(fcx.cause(expr.span), mkTraitPredicate(fcx.tcx.langItem("index"), [selfTy, input]));
      fcx.selectWherePossible();
    }
    fcx.registerAll(found.obligations);
    fcx.applyAdjustments(base, fcx.adjustSteps(autoderef));
    fcx.recordCallee(expr, found.callee);
    return { index: input, element: builtinDeref(found.callee.sig.output, true) ?? fcx.taint() };
  }
  return undefined;
}

/** If the type has just one impl of `Index`, what it lacks to use that impl says more than E0608 would. */
function reportUnmetImpl(fcx: FnCtxt, { base }: IndexExpr, ty: Ty): Indexing | undefined {
  const { tcx, infcx, env } = fcx;
  const trait = tcx.langItem("index");
  const head = headOf(ty);
  const impls = head === undefined ? [] : tcx.implsWithHead(trait, head);
  if (impls.length !== 1) return undefined;
  const [impl] = impls;
  const args = infcx.freshArgs(base.span, impl);
  const traitRef = tcx.implTraitRefOf(impl, args);
  const goals = new ObligationCtxt(infcx);
  const cause = fcx.cause(base.span);
  if (traitRef === undefined || !fcx.canEq(selfTyOf(traitRef), ty)) return undefined;
  goals.eq(cause, env, selfTyOf(traitRef), ty);
  for (const [clauseIndex, { predicate, span }] of tcx.clausesOf(impl, args).entries()) {
    const code = { kind: "implDerived", impl, clauseIndex, span, parentTrait: traitRef, parent: cause.code } as const;
    goals.require(fcx.cause(base.span, code), env, predicate);
  }
  const element = goals.normalize(
    cause,
    env,
    mkProjection(assocTypeNamed(fcx.tcx, trait, "Output"), traitRef.args) as Ty,
  );
  const errors = goals.selectWherePossible();
  if (errors.length === 0) return undefined;
  fcx.reportUnmetGoals(errors);
  return { index: tyAt(traitRef.args, 1), element };
}
