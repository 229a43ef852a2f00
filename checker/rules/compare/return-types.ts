/** Infers the types that an impl's method gives to each `impl Trait` in the return type of the trait's. */

import { ExplainCtxt } from "../../explain/context.js";
import { reportFulfillmentErrors } from "../../explain/index.js";
import { opaquesOf } from "../../lower/impl-trait-sites.js";
import { syntheticOrigin } from "../../lower/index.js";
import type { Def } from "../../resolve/def.js";
import {
  canEq,
  type FulfillmentError,
  mkCause,
  type ObligationCtxt,
  type ParamEnv,
  resolveRegionVariables,
  variancesOf,
} from "../../solve/index.js";
import type { Span } from "../../source/span.js";
import { liberate } from "../../types/binders.js";
import { type Folder, foldParts, subst } from "../../types/fold.js";
import { selfTyOf } from "../../types/generics.js";
import { hasError, hasInfer } from "../../types/inspect.js";
import { Has, intern } from "../../types/intern.js";
import { ERROR_TY, STATIC } from "../../types/make.js";
import { parentOf, type Tcx } from "../../types/tcx.js";
import type { FnPtrTy, Region, Term, TermOf, Ty } from "../../types/terms.js";
import type { RuleContext } from "../context.js";
import * as errors from "../errors/member-types.js";
import { newGoals, proveRegions } from "../goals.js";
import { itemOf } from "../syntax.js";
import { tysOfSig } from "./members.js";
import { callerEnv, comparisonCause, type MemberPair, requireOwnClauses, traitItemArgs } from "./pair.js";
import { shapeErrors } from "./shape.js";

/** A variable for each `impl Trait` of the trait's method, as its signature uses it. */
type Unknowns = Map<TermOf<"projection">, Ty>;

export function implReturnTypeOf(cx: RuleContext, synthetic: Def): Ty {
  const { tcx, returnTypes } = cx;
  const { fn } = syntheticOrigin(tcx, synthetic);
  if (!returnTypes.has(fn)) {
    // Proving the bounds may come back to this same type.
    returnTypes.set(fn, undefined);
    const [traitItem, traitRef] = [tcx.traitItemOf(fn), tcx.implTraitRefOf(parentOf(fn))];
    if (traitItem && traitRef) returnTypes.set(fn, inferReturnTypes(cx, { implItem: fn, traitItem, traitRef }));
  }
  return returnTypes.get(fn)?.get(synthetic) ?? ERROR_TY;
}

function inferReturnTypes(cx: RuleContext, pair: MemberPair): Map<Def, Ty> | undefined {
  const { tcx } = cx;
  const { implItem, traitItem } = pair;
  if (shapeErrors(tcx, pair).length > 0) return undefined;
  const { outputSpan } = itemOf(implItem, "fn").sig.decl;
  const [goals, env] = [newGoals(tcx), callerEnv(tcx, pair)];
  const { infcx } = goals;
  requireOwnClauses(goals, env, pair);
  const plainCause = mkCause(outputSpan, implItem);
  const implSig = goals.normalize(plainCause, env, infcx.instantiateWithFresh(outputSpan, tcx.fnSigOf(implItem)));
  const unknowns: Unknowns = new Map();
  const declaredSig = liberate(tcx.fnSigOf(traitItem, traitItemArgs(tcx, pair)), implItem);
  const openSig = replaceImplTraits(goals, env, implItem, outputSpan, unknowns)(declaredSig, 0) as FnPtrTy;
  const traitSig = goals.normalize(plainCause, env, openSig);
  if (hasError(implSig) || hasError(traitSig)) return undefined;

  const cause = comparisonCause(pair, outputSpan);
  const inOutput = goals.eq(cause, env, traitSig.output, implSig.output);
  const inInputs = inOutput === undefined ? goals.eq(cause, env, traitSig, implSig) : undefined;
  if (inOutput !== undefined)
    cx.fail(errors.incompatibleReturnType(infcx, pair, cause, traitSig.output, implSig.output, inOutput));
  if (inInputs !== undefined) cx.fail(errors.incompatibleMethod(infcx, pair, cause, traitSig, implSig, inInputs));
  if (inOutput !== undefined || inInputs !== undefined) return undefined;

  const hasErrorInBounds = (opaque: Def) => tcx.itemBoundsOf(opaque).some(({ predicate }) => hasError(predicate));
  if (opaquesOf(tcx, implItem).some(hasErrorInBounds)) return undefined;
  const failures = goals.selectAll();
  if (failures.length > 0) {
    if (traitItem.flags.isAsync && isNoFuture(goals, env, implSig.output, failures))
      cx.fail(errors.methodShouldBeAsync(tcx, pair));
    else reportFulfillmentErrors(new ExplainCtxt(infcx), failures);
    return undefined;
  }
  const assumed = [
    ...traitSig.inputs,
    ...openSig.inputs,
    ...(declaredSig.output.flags & Has.projection ? [] : tysOfSig(traitSig)),
  ];
  if (!proveRegions(goals, implItem, env, () => assumed)) return undefined;
  const resolved = resolveRegionVariables(infcx, env, infcx.resolveAll([...unknowns.values()]), assumed);
  return new Map(
    [...unknowns.keys()].flatMap((projection, index) => {
      const synthetic = tcx.implItemFor(parentOf(implItem), projection.def);
      if (synthetic === undefined || hasInfer(resolved[index])) return [];
      return [[synthetic, inTermsOf(cx, synthetic, implItem, projection, resolved[index])] as const];
    }),
  );
}

/** Each variable is required to meet the bounds that were written for it. */
function replaceImplTraits(goals: ObligationCtxt, env: ParamEnv, fn: Def, span: Span, unknowns: Unknowns): Folder {
  const { infcx } = goals;
  const folder: Folder = (term, depth) => {
    if (!(term.flags & Has.projection)) return term;
    if (term.kind !== "projection" || !term.def.flags.isSynthetic) return foldParts(term, folder, depth);
    const known = unknowns.get(term);
    if (known !== undefined) return known;
    const variable = infcx.newTyVar(span);
    unknowns.set(term, variable);
    for (const bound of infcx.tcx.itemBoundsOf(term.def)) {
      const predicate = goals.normalize(mkCause(span, fn), env, foldParts(subst(bound.predicate, term.args), folder));
      goals.require(mkCause(span, fn, { kind: "whereClause", item: term.def, span: bound.span }), env, predicate);
    }
    return variable;
  };
  return folder;
}

function isNoFuture(
  { infcx }: ObligationCtxt,
  env: ParamEnv,
  output: Ty,
  failures: readonly FulfillmentError[],
): boolean {
  return failures.some(({ root: { predicate }, code }) => {
    const isFutureGoal = predicate.kind === "trait" && predicate.def.flags.langItem === "future_trait";
    return isFutureGoal && code.kind === "select" && canEq(infcx, env, selfTyOf(predicate), output);
  });
}

/** Restates an inferred type with the parameters of `synthetic`, which has a copy of each lifetime that it captures. */
function inTermsOf(cx: RuleContext, synthetic: Def, fn: Def, use: TermOf<"projection">, ty: Ty): Ty {
  const { tcx } = cx;
  const { identity, parentCount } = tcx.genericsOf(synthetic);
  const captureCount = identity.length - tcx.identityArgs(fn).length;
  const captured = captureCount === 0 ? [] : use.args.slice(-captureCount);
  let uncaptured: Region | undefined;
  const folder: Folder = (term, depth) => {
    if (!(term.flags & Has.freeRegion)) return term;
    if (term.kind === "opaque") return foldCaptures(tcx, term, folder);
    if (term.kind !== "early" && term.kind !== "late") return foldParts(term, folder, depth);
    const position = captured.lastIndexOf(term);
    if (position !== -1) return identity[identity.length - captureCount + position];
    if (term.kind === "late" || term.index >= parentCount) uncaptured ??= term;
    return term;
  };
  const restated = folder(ty, 0) as Ty;
  if (uncaptured === undefined) return restated;
  cx.fail(errors.capturesTooMuch(tcx, fn, use.def, ty, uncaptured));
  return ERROR_TY;
}

/** The other lifetime arguments of an opaque type mean nothing. */
function foldCaptures(tcx: Tcx, opaque: TermOf<"opaque">, folder: Folder): Term {
  const variances = variancesOf(tcx, opaque.def);
  return intern(
    opaque.shape,
    opaque.args.map((arg, index) =>
      variances[index] === "bivariant" && arg.sort === "region" ? STATIC : folder(arg, 0),
    ),
  );
}
