/** The method of a known trait that an operator, an index or a call of a value stands for. */
import type { Def } from "../../resolve/def.js";
import type { Cause } from "../../solve/cause.js";
import { mayHold, normalize } from "../../solve/index.js";
import type { Obligation } from "../../solve/obligation.js";
import { bug } from "../../source/assert.js";
import { mkTraitPredicate, mkWellFormed } from "../../types/predicates.js";
import type { Ty } from "../../types/terms.js";
import type { FnCtxt } from "../context.js";
import type { MethodCallee } from "../results.js";
import { itemNamed } from "./candidates.js";

export interface OperatorMethod {
  readonly callee: MethodCallee;
  /** Not yet registered, so that the caller can still turn the method down. */
  readonly obligations: readonly Obligation[];
}

/** Absent if the type cannot implement the trait. `rhsTy` is the trait's argument, if it takes one. */
export function lookupMethodInTrait(
  fcx: FnCtxt,
  cause: Cause,
  trait: Def,
  name: string,
  selfTy: Ty,
  rhsTy?: Ty,
): OperatorMethod | undefined {
  const { tcx, infcx } = fcx;
  const args = infcx.freshArgs(cause.span, trait, rhsTy === undefined ? [selfTy] : [selfTy, rhsTy]);
  if (!mayHold(infcx, fcx.obligation(cause, mkTraitPredicate(trait, args)))) return undefined;
  const def = itemNamed(trait, name) ?? bug(`\`${trait.name}\` has no method \`${name}\``);
  const at = fcx.at(cause);
  const sig = normalize(infcx, at, infcx.instantiateWithFresh(cause.span, tcx.fnSigOf(def, args)));
  for (const { predicate } of tcx.clausesOf(def, args)) at.require(normalize(infcx, at, predicate));
  for (const ty of [...sig.inputs, sig.output]) {
    if (ty.parts.length > 0 || ty.kind === "infer") at.require(mkWellFormed(ty));
  }
  return { callee: { def, args, sig }, obligations: at.obligations };
}
