/** Whether a trait member's where-clauses are impossible for one impl, by the reasoning that keeps impls apart. */
import type { Def } from "../../resolve/def.js";
import { canNeverHold, type NeverVerdict } from "../../solve/index.js";
import { subst } from "../../types/fold.js";
import { paramAsArg } from "../../types/generics.js";
import type { Tcx } from "../../types/tcx.js";

const MAY_HOLD: NeverVerdict = { neverHolds: false, causes: [] };

export function judgeBounds(tcx: Tcx, impl: Def, traitItem: Def): NeverVerdict {
  const traitRef = tcx.implTraitRefOf(impl);
  if (traitRef === undefined || traitItem.kind === "assocConst") return MAY_HOLD;
  // The member's own parameters are numbered after the impl's, as they would be in a definition of it.
  const implParams = tcx.genericsOf(impl).all;
  const ownParams = tcx.genericsOf(traitItem).own.map((param, at) => ({ ...param, index: implParams.length + at }));
  const args = [...traitRef.args, ...ownParams.map(paramAsArg)];
  const predicates = tcx.ownClausesOf(traitItem).map(({ predicate }) => subst(predicate, args));
  return predicates.length === 0 ? MAY_HOLD : canNeverHold(tcx, [...implParams, ...ownParams], predicates);
}
