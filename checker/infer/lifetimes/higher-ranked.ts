/** A bound for every lifetime, met by an impl or a closure that is only for some. */
import { ExplainCtxt } from "../../explain/context.js";
import { reportNotGeneralInBody } from "../../explain/regions/bodies.js";
import type { Def } from "../../resolve/def.js";
import { InferCtxt, mkCause, ObligationCtxt, paramEnvOf, resolveRegions, unlessOverflow } from "../../solve/index.js";
import type { Span } from "../../source/span.js";
import { flagsOfAll, foldFreeRegions, subst } from "../../types/fold.js";
import { Has } from "../../types/intern.js";
import type { Clause } from "../../types/signatures.js";
import { query, type Tcx } from "../../types/tcx.js";
import type { Applied } from "../../types/terms.js";

/** A trait from source may have an impl with such a bound. The library's do not, beyond what their callers state. */
const suspectClausesOf = query((tcx, def: Def): readonly Clause[] =>
  tcx.clausesOf(def).filter(({ predicate }) => {
    if (predicate.kind !== "trait" && predicate.kind !== "projects") return false;
    return predicate.flags & Has.boundRegion || !predicate.def.crate.isLibrary;
  }),
);

export function mayNeedEveryLifetime(tcx: Tcx, { def, args }: Applied): boolean {
  const clauses = suspectClausesOf(tcx, def);
  if (clauses.length === 0) return false;
  return (flagsOfAll(args) & ANY_REGION) !== 0 || clauses.some(({ predicate }) => predicate.flags & ANY_REGION);
}

const ANY_REGION = Has.boundRegion | Has.erasedRegion;

export function checkHigherRankedBounds(tcx: Tcx, owner: Def, { def, args }: Applied, span: Span): void {
  const env = paramEnvOf(tcx, owner);
  for (const clause of suspectClausesOf(tcx, def)) {
    const infcx = new InferCtxt(tcx);
    const open = args.map((arg) => foldFreeRegions(arg, () => infcx.newRegionVar(span)));
    const goals = new ObligationCtxt(infcx);
    goals.require(mkCause(span, owner), env, subst(clause.predicate, open));
    if (unlessOverflow(infcx, () => goals.selectAll())?.length !== 0 || infcx.leakCheck(0) === undefined) continue;
    reportNotGeneralInBody(new ExplainCtxt(infcx), resolveRegions(infcx, env, []), clause.span);
  }
}
