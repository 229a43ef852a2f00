/** When one impl is a special case of another, and how its arguments carry over. */

import type { Def } from "../../resolve/def.js";
import { Span } from "../../source/span.js";
import { isGlobal } from "../../types/inspect.js";
import { errorArgFor } from "../../types/make.js";
import { query, type Tcx } from "../../types/tcx.js";
import type { GenericArgs, Predicate, TraitPredicate } from "../../types/terms.js";
import { DUMMY_CAUSE } from "../cause.js";
import { InferCtxt } from "../infer-context.js";
import type { ParamEnv } from "../obligation.js";
import { ObligationCtxt } from "../obligation-context.js";
import { paramEnvOf } from "../param-env.js";
import { needsNoProof } from "../step.js";

export function maySpecialize(tcx: Tcx, impl: Def): boolean {
  if (impl.crate.isLibrary) return true;
  const { sess } = tcx.homeOf(impl);
  return sess.hasFeature("specialization") || sess.hasFeature("min_specialization");
}

/** The arguments with which `base` applies to the trait reference, and whether it surely does. */
function applyTo(
  infcx: InferCtxt,
  env: ParamEnv,
  traitRef: TraitPredicate,
  base: Def,
): { readonly args: GenericArgs; readonly holds: boolean } | undefined {
  const { tcx } = infcx;
  const ocx = new ObligationCtxt(infcx);
  const args = infcx.freshArgs(Span.DUMMY, base);
  const header = tcx.implTraitRefOf(base, args);
  if (header === undefined) return undefined;
  const [source, target] = [traitRef, header].map((each) => ocx.normalize(DUMMY_CAUSE, env, each));
  if (ocx.eq(DUMMY_CAUSE, env, source, target) !== undefined) return undefined;
  for (const { predicate } of tcx.clausesOf(base, args)) ocx.require(DUMMY_CAUSE, env, predicate);
  const holds = ocx.selectAll().length === 0;
  return { args: infcx.resolveAll(args), holds };
}

/** Whether an impl specializes `base` turned out to depend on itself, by way of `goal` if that has no parameters. */
export interface SpecializationCycle {
  readonly base: Def;
  readonly goal: Predicate | undefined;
}

export const specializationCyclesOf: (tcx: Tcx, trait: Def) => SpecializationCycle[] = query(() => []);

const knownBasesOf = query((_tcx, _impl: Def) => new Map<Def, boolean | "open" | "cyclic">());

/** Whether `base` applies wherever `impl` does. Lifetimes are not considered. */
export function specializes(tcx: Tcx, impl: Def, base: Def): boolean {
  // Only an impl with something to override can be specialized by another of the library.
  if (!maySpecialize(tcx, impl) || (impl.crate.isLibrary && !base.members.some(({ flags }) => flags.isDefault)))
    return false;
  const known = knownBasesOf(tcx, impl);
  const traitRef = tcx.implTraitRefOf(impl);
  if (known.get(base) === "open") known.set(base, "cyclic");
  if (!known.has(base) && traitRef !== undefined) {
    known.set(base, "open");
    const infcx = new InferCtxt(tcx, { ignoresRegions: true });
    const applied = applyTo(infcx, paramEnvOf(tcx, impl), traitRef, base);
    if (applied !== undefined && known.get(base) === "cyclic") {
      const goals = tcx.clausesOf(base, applied.args).map(({ predicate }) => predicate);
      const goal = goals.find((each) => isGlobal(each) && !needsNoProof(tcx, each));
      specializationCyclesOf(tcx, traitRef.def).push({ base, goal });
    }
    // A cycle is a fatal error, and calling it a success keeps it from causing others.
    known.set(base, applied !== undefined && (applied.holds || known.get(base) === "cyclic"));
  }
  return known.get(base) === true;
}

/** Given arguments for `impl`, those for `target`: itself, an impl that it specializes, or its trait. */
export function translateArgs(infcx: InferCtxt, env: ParamEnv, impl: Def, args: GenericArgs, target: Def): GenericArgs {
  if (target === impl) return args;
  const traitRef = infcx.tcx.implTraitRefOf(impl, args);
  const translated = target.kind === "trait" ? traitRef : traitRef && applyTo(infcx, env, traitRef, target);
  return translated?.args ?? infcx.tcx.genericsOf(target).makeArgs(errorArgFor);
}
