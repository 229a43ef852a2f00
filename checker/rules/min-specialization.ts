/**
 * Under `min_specialization`, whether a specializing impl applies must not depend on lifetimes, which are gone by the
 * time an impl is chosen. So it may narrow its parent by the shape of its types, and by little else.
 */

import type { Def } from "../resolve/def.js";
import { specializationGraphOf } from "../solve/coherence/specialization-graph.js";
import {
  ancestorsOf,
  elaborate,
  elaborateClauses,
  mkCause,
  paramEnvOf,
  paramsIn,
  resolveEquatedRegions,
  translateArgs,
  wfObligations,
} from "../solve/index.js";
import { attributesOf, hasAttribute } from "../syntax/attributes.js";
import { mentions } from "../types/fold.js";
import { isGlobal } from "../types/inspect.js";
import { STATIC } from "../types/make.js";
import type { Tcx } from "../types/tcx.js";
import type { GenericArgs, Predicate, TraitPredicate } from "../types/terms.js";
import type { RuleContext } from "./context.js";
import * as errors from "./errors/specialization.js";
import { assumedTys, newGoals, proveAll, proveRegions } from "./goals.js";

export function hasMark(
  trait: Def,
  mark: "rustc_specialization_trait" | "rustc_unsafe_specialization_marker",
): boolean {
  return trait.node === undefined
    ? trait.flags.internal?.[mark] !== undefined
    : hasAttribute(attributesOf(trait.node), mark);
}

export function checkMinSpecialization(cx: RuleContext, impl: Def, traitRef: TraitPredicate): boolean {
  const { tcx, sess } = cx;
  const trait = traitRef.def;
  if (trait.flags.isMarker || specializationGraphOf(tcx, trait).conflicts.length > 0) return true;
  const parent = ancestorsOf(tcx, impl)[1];
  if (parent === trait && !hasMark(trait, "rustc_specialization_trait")) return true;
  const errorsBefore = sess.errorCount;
  if (parent !== trait && impl.members.length === 0) cx.fail(errors.emptySpecialization(impl, parent));
  if (parent !== trait && !outlivesAsParentNeeds(tcx, impl, traitRef, parent)) return false;
  const { infcx } = newGoals(tcx);
  const args = translateArgs(infcx, paramEnvOf(tcx, impl), impl, tcx.identityArgs(impl), parent).map((arg) =>
    resolveEquatedRegions(infcx, arg),
  );
  const narrowing = parent === trait ? args : withoutProjected(tcx, parent, args);
  if (narrowing.some((arg) => mentions(arg, STATIC))) cx.fail(errors.specializesOnStatic(impl));
  const used = narrowing.flatMap((arg) => paramsIn(arg, true)).sort((a, b) => a - b);
  const repeated = used.find((index, position) => used[position + 1] === index);
  if (repeated !== undefined) cx.fail(errors.repeatsParam(impl, tcx.genericsOf(impl).all[repeated].name));

  const own = elaborateClauses(tcx, tcx.clausesOf(impl));
  const given = new Set(
    elaborate(tcx, [
      ...(parent === trait ? [] : tcx.clausesOf(parent, args)).map(({ predicate }) => predicate),
      ...traitRef.args
        .flatMap((arg) => wfObligations(infcx, paramEnvOf(tcx, impl), impl, arg, impl.span) ?? [])
        .map(({ predicate }) => predicate),
      ...own.flatMap(({ predicate }) =>
        predicate.kind === "trait" && hasMark(predicate.def, "rustc_specialization_trait") ? [predicate] : [],
      ),
    ]),
  );
  for (const { predicate, span } of own) {
    if (!given.has(predicate) && !isIndifferentToLifetimes(predicate))
      cx.fail(errors.specializesOnClause(tcx, span, predicate));
  }
  return sess.errorCount === errorsBefore;
}

function isIndifferentToLifetimes(predicate: Predicate): boolean {
  if (isGlobal(predicate) || predicate.kind === "constHasType") return true;
  return predicate.kind === "trait" && hasMark(predicate.def, "rustc_unsafe_specialization_marker");
}

/** Leaves out the parent's parameters that its own clauses determine, as `I: Iterator<Item = T>` does `T`. */
function withoutProjected(tcx: Tcx, parent: Def, args: GenericArgs): GenericArgs {
  const [inputs, projected] = [new Set<number>(), new Set<number>()];
  for (const { predicate } of tcx.ownClausesOf(parent)) {
    if (predicate.kind !== "projects") continue;
    for (const index of predicate.args.flatMap((arg) => paramsIn(arg, true))) inputs.add(index);
    for (const index of paramsIn(predicate.ty, false)) if (!inputs.has(index)) projected.add(index);
  }
  return args.filter((_, index) => !projected.has(index));
}

/** Choosing the parent did not look at lifetimes, so its outlives bounds have yet to be shown. */
function outlivesAsParentNeeds(tcx: Tcx, impl: Def, traitRef: TraitPredicate, parent: Def): boolean {
  const [goals, env, cause] = [newGoals(tcx), paramEnvOf(tcx, impl), mkCause(impl.span, impl)];
  const args = goals.infcx.freshArgs(impl.span, parent);
  const [own, inherited] = [traitRef, tcx.implTraitRefOf(parent, args) ?? traitRef].map((each) =>
    goals.normalize(cause, env, each),
  );
  goals.eq(cause, env, own, inherited);
  for (const { predicate } of tcx.clausesOf(parent, args)) goals.require(cause, env, predicate);
  return proveAll(goals) && proveRegions(goals, impl, env, () => assumedTys(goals, env, impl));
}
