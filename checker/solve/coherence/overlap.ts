/** Whether two impls could ever apply to the same types. */

import type { Def } from "../../resolve/def.js";
import { Span } from "../../source/span.js";
import { foldBottomUp, subst, substAll } from "../../types/fold.js";
import { selfTyOf } from "../../types/generics.js";
import { hasAliases } from "../../types/inspect.js";
import { Has } from "../../types/intern.js";
import { mkConstParam, mkEarlyRegion, mkParam } from "../../types/make.js";
import { mkTraitPredicate } from "../../types/predicates.js";
import type { Tcx } from "../../types/tcx.js";
import type { GenericArgs, Predicate, Term, TraitPredicate, Ty } from "../../types/terms.js";
import { DUMMY_CAUSE } from "../cause.js";
import { unlessOverflow } from "../evaluate.js";
import { InferCtxt } from "../infer-context.js";
import { At, ParamEnv } from "../obligation.js";
import { ObligationCtxt } from "../obligation-context.js";
import { paramEnvOf } from "../param-env.js";
import { resolveEquatedRegions } from "../regions/constraints.js";
import { mayUnify } from "../select/impls.js";
import { mapLeaves } from "../shared-terms.js";
import type { AmbiguityCause } from "./knowable.js";
import { ambiguityCausesOf, isDeniedByNegativeImpl, possibilityOf } from "./negative.js";

/** Where the two meet. What is left open in its terms is an inference variable, which prints as `_`. */
export interface Overlap {
  /** Absent for inherent impls. */
  readonly traitRef: TraitPredicate | undefined;
  readonly selfTy: Ty;
  readonly ambiguityCauses: readonly AmbiguityCause[];
  readonly overflowingPredicates: readonly Predicate[];
  /** Whether higher-ranked lifetimes took part. */
  readonly involvesPlaceholder: boolean;
  /** Only those lifetimes keep the impls apart, which is the lint `coherence_leak_check` and not an error. */
  readonly failsLeakCheck: boolean;
}

/** The trait reference, whatever its polarity, or the self type of an inherent impl. */
function headerOf(tcx: Tcx, impl: Def): TraitPredicate | Ty {
  const traitRef = tcx.implTraitRefOf(impl);
  return traitRef === undefined
    ? tcx.typeOf(impl)
    : traitRef.isNegative
      ? mkTraitPredicate(traitRef.def, traitRef.args)
      : traitRef;
}

interface Intersection {
  readonly infcx: InferCtxt;
  readonly at: At;
  readonly args: readonly [GenericArgs, GenericArgs];
}

function intersect(tcx: Tcx, a: Def, b: Def): Intersection | undefined {
  const infcx = new InferCtxt(tcx, { mode: "coherence" });
  const at = new At(DUMMY_CAUSE, ParamEnv.EMPTY);
  const args = [infcx.freshArgs(Span.DUMMY, a), infcx.freshArgs(Span.DUMMY, b)] as const;
  const error = infcx.eq(at, subst(headerOf(tcx, a), args[0]), subst(headerOf(tcx, b), args[1]));
  return error === undefined ? { infcx, at, args } : undefined;
}

/** Both are impls of one trait, or both are inherent. */
export function overlappingImpls(tcx: Tcx, a: Def, b: Def): Overlap | undefined {
  if (!mayUnify(headerOf(tcx, a), headerOf(tcx, b), true)) return undefined;
  if (tcx.sess.hasFeature("with_negative_coherence") && (excludes(tcx, a, b) || excludes(tcx, b, a))) return undefined;
  const intersection = intersect(tcx, a, b);
  if (intersection === undefined) return undefined;
  const { infcx, at, args } = intersection;
  for (const [index, impl] of [a, b].entries())
    for (const { predicate } of tcx.clausesOf(impl, args[index])) at.require(predicate);
  const possibility = possibilityOf(infcx, at.obligations);
  if (possibility === undefined) return undefined;
  const header = headerToShow(infcx, a, args[0]);
  return {
    traitRef: header.kind === "trait" ? header : undefined,
    selfTy: header.kind === "trait" ? selfTyOf(header) : header,
    ambiguityCauses: ambiguityCausesOf(infcx, at.obligations),
    overflowingPredicates: infcx.resolveAll(possibility.overflowing),
    involvesPlaceholder: infcx.regionConstraints.some(({ sub, sup }) => (sub.flags | sup.flags) & Has.placeholder),
    failsLeakCheck: infcx.leakCheck(0) !== undefined,
  };
}

/** rustc leaves out an argument that is its default only if the two have the very same variables, not merely equal ones. */
function headerToShow(infcx: InferCtxt, impl: Def, args: GenericArgs): TraitPredicate | Ty {
  const renew = (leaf: Term): Term => (leaf.sort === "ty" ? infcx.newTyVar(Span.DUMMY) : leaf);
  const apart = args.map((arg) => mapLeaves(infcx.resolve(arg), Has.infer, renew));
  const header = subst(headerOf(infcx.tcx, impl), apart);
  if (!hasAliases(header)) return header;
  const ocx = new ObligationCtxt(infcx);
  const normalized = unlessOverflow(infcx, () => {
    const term = ocx.normalize(DUMMY_CAUSE, ParamEnv.EMPTY, header);
    return ocx.selectAll().length === 0 ? infcx.resolve(term) : undefined;
  });
  if (normalized !== undefined) return normalized;
  // An undecided projection shows where this header has written it, and not where a parameter has met the other's.
  const hide = (term: Term): Term => (term.kind === "projection" ? infcx.newTyVar(Span.DUMMY) : term);
  return subst(
    headerOf(infcx.tcx, impl),
    apart.map((arg) => foldBottomUp(arg, Has.projection, hide)),
  );
}

/** Whether, wherever `a` applies to both headers, a negative impl denies a clause of `b`. */
function excludes(tcx: Tcx, a: Def, b: Def): boolean {
  const intersection = intersect(tcx, a, b);
  if (intersection === undefined) return false;
  const { infcx, args } = intersection;
  const asParam = (leaf: Term): Term => {
    if (leaf.kind === "regionVar") return mkEarlyRegion(leaf.index, "'_");
    return leaf.kind === "infer"
      ? mkParam(leaf.index, "_")
      : leaf.kind === "constVar"
        ? mkConstParam(leaf.index, "_")
        : leaf;
  };
  const [ofA, ofB] = args.map((list) =>
    list.map((arg) => mapLeaves(resolveEquatedRegions(infcx, arg), Has.infer | Has.regionVar, asParam)),
  );
  const env = new ParamEnv(substAll(paramEnvOf(tcx, a).clauses, ofA));
  return isDeniedByNegativeImpl(
    tcx,
    env,
    tcx.clausesOf(b, ofB).map(({ predicate }) => predicate),
  );
}
