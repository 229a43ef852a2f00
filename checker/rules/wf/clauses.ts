/** An item's where-clauses must be well-formed, and its parameters' defaults must meet them. */
import { mkCause } from "../../solve/index.js";
import { subst, subterms } from "../../types/fold.js";
import { type GenericParamDef, paramAsArg } from "../../types/generics.js";
import { Has } from "../../types/intern.js";
import { mkConstHasType } from "../../types/predicates.js";
import type { GenericArg, GenericArgs } from "../../types/terms.js";
import type { WfChecker } from "./checker.js";

const hasDefault = (param: GenericParamDef) => param.hasDefault;

export function checkWhereClauses(wf: WfChecker): undefined {
  const { tcx, def } = wf;
  const generics = tcx.genericsOf(def);
  if (!generics.own.some(hasDefault)) {
    wf.requireWellFormedClauses(tcx.clausesOf(def));
    return;
  }
  // A default that depends on other parameters may be well-formed for some of them only, and is checked where it is used.
  const defaults = new Map<number, GenericArg>();
  for (const param of generics.own) {
    const value = tcx.defaultOf(param);
    if (value?.kind === "constParam") {
      const cause = mkCause(param.def?.span ?? def.span, def, { kind: "wellFormed" });
      wf.goals.require(cause, wf.env, mkConstHasType(value, tcx.constParamTyOf(param)));
    }
    if (value === undefined || value.flags & (Has.param | Has.earlyRegion)) continue;
    defaults.set(param.index, value);
    wf.requireWellFormed(param.def?.span ?? def.span, value, param.sort === "ty" ? { item: param.def } : undefined);
  }
  wf.requireWellFormedClauses(tcx.clausesOf(def));
  if (defaults.size > 0)
    requireOfDefaults(
      wf,
      generics.makeArgs((param) => defaults.get(param.index) ?? paramAsArg(param)),
    );
}

/** Only a clause about a single parameter counts, since a use may give the others. */
function requireOfDefaults(wf: WfChecker, args: GenericArgs): void {
  const clauses = wf.tcx.ownClausesOf(wf.def);
  for (const { predicate, span } of clauses) {
    const parts = subterms(predicate);
    const paramCount = parts.filter(({ kind }) => kind === "param" || kind === "constParam").length;
    const defaulted = subst(predicate, args);
    if (defaulted.flags & Has.param || paramCount > 1 || parts.some(({ sort }) => sort === "region")) continue;
    if (clauses.some((clause) => clause.predicate === defaulted)) continue;
    const cause = mkCause(span, wf.def, { kind: "whereClause", item: wf.def, span });
    wf.goals.require(cause, wf.env, wf.normalize(span, defaulted));
  }
}
