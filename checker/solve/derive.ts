/** Goals that are raised on behalf of another goal or of an item's where-clauses. */
import type { Def } from "../resolve/def.js";
import { subst } from "../types/fold.js";
import type { Clause } from "../types/signatures.js";
import type { Tcx } from "../types/tcx.js";
import type { GenericArgs } from "../types/terms.js";
import { type Cause, withCode } from "./cause.js";
import { mkObligation, type Obligation, type ParamEnv, type TraitObligation } from "./obligation.js";

/** The cause of a condition of a built-in impl. */
export function derivedCause({ cause, predicate }: TraitObligation): Cause {
  return withCode(cause, { kind: "builtinDerived", parentTrait: predicate, parent: cause.code });
}

/** The clauses of `def` for `args`, as goals that are not yet normalized. */
export function clauseObligations(
  tcx: Tcx,
  def: Def,
  args: GenericArgs,
  env: ParamEnv,
  causeOf: (clause: Clause, index: number) => Cause,
): Obligation[] {
  return tcx
    .clausesOf(def)
    .map((clause, index) => mkObligation(causeOf(clause, index), env, subst(clause.predicate, args)));
}
