/** What must hold for a type, a trait reference or a where-clause to be well-formed. */
import { subst } from "../types/fold.js";
import { closureParts, isTyVar, principalOf } from "../types/inspect.js";
import { INTS, mkInfer } from "../types/make.js";
import {
  dynBoundFor,
  mkConstHasType,
  mkDynCompatible,
  mkRegionOutlives,
  mkTraitPredicate,
  mkTypeOutlives,
  mkWellFormed,
} from "../types/predicates.js";
import { parentOf, type Tcx } from "../types/tcx.js";
import type { Applied, DynBound, GenericArg, Predicate, Region, Term, TermOf, Ty } from "../types/terms.js";
import { type Cause, type CauseCode, withCode } from "./cause.js";
import { elaborate } from "./elaborate.js";
import type { InferCtxt } from "./infer-context.js";
import { At, type Obligation, type ParamEnv, withPredicate } from "./obligation.js";
import type { Solver } from "./solver.js";

const WELL_FORMED: CauseCode = { kind: "wellFormed" };

/** Collects conditions, not yet normalized. Those that mention bound lifetimes are skipped, as rustc skips them. */
export class WfCollector {
  readonly obligations: Obligation[] = [];
  readonly #seen = new Set<Term>();

  constructor(
    readonly infcx: InferCtxt,
    readonly env: ParamEnv,
    readonly cause: Cause,
    readonly depth: number,
  ) {}

  require(predicate: Predicate, code: CauseCode): void {
    if (predicate.escapes > 0) return;
    this.obligations.push({ cause: withCode(this.cause, code), env: this.env, predicate, depth: this.depth });
  }

  /** The clauses of a definition, for some arguments. */
  requireClauses({ def, args }: Applied): void {
    const { tcx } = this.infcx;
    // `Sized` has no conditions worth the time.
    if (def.flags.langItem === "sized") return;
    if (tcx.genericsOf(def).parent !== undefined) this.requireClauses({ def: parentOf(def), args });
    for (const { predicate, span } of tcx.ownClausesOf(def))
      this.require(subst(predicate, args), { kind: "whereClause", item: def, span });
  }

  #requireSized(ty: Ty, code: CauseCode): void {
    if (ty.escapes === 0) this.require(mkTraitPredicate(this.infcx.tcx.langItem("sized"), [ty]), code);
  }

  visit(term: Term): void {
    if (term.sort === "region" || this.#seen.has(term)) return;
    if (term.height > 2) this.#seen.add(term);
    switch (term.kind) {
      case "slice":
        this.#requireSized(term.element, { kind: "sliceOrArrayElem" });
        break;
      case "array":
        this.#requireSized(term.element, { kind: "sliceOrArrayElem" });
        if (term.length.escapes === 0)
          this.require(mkConstHasType(term.length, INTS.usize), { kind: "arrayLen", array: term });
        break;
      case "tuple":
        for (const element of term.elements.slice(0, -1)) this.#requireSized(element, { kind: "tupleElem" });
        break;
      case "ref":
        if (term.escapes === 0 && !this.infcx.ignoresRegions)
          this.require(mkTypeOutlives(term.pointee, term.region), { kind: "referenceOutlivesReferent", ty: term });
        break;
      case "fnDef":
        this.visit(this.infcx.tcx.fnSigOf(term.def, term.args).output);
        this.requireClauses(term);
        break;
      case "adt":
      case "projection":
      case "opaque":
        this.requireClauses(term);
        break;
      case "closure":
        this.visit(closureParts(term).sig);
        this.visit(closureParts(term).upvars);
        return;
      case "coroutine":
      case "unevaluated":
      case "value":
        return;
      case "dyn":
        this.#visitDyn(term);
        break;
      case "infer":
      case "constVar":
        if (term.kind === "constVar" || isTyVar(term)) this.require(mkWellFormed(term), WELL_FORMED);
        break;
    }
    for (const part of term.parts) this.visit(part);
  }

  #visitDyn(ty: TermOf<"dyn">): void {
    const { tcx } = this.infcx;
    if (ty.escapes === 0 && !this.infcx.ignoresRegions)
      for (const implied of objectRegionBounds(tcx, ty.bounds))
        this.require(mkRegionOutlives(ty.region, implied), { kind: "objectTypeBound", ty, region: ty.region });
    const principal = principalOf(ty);
    if (principal === undefined) return;
    this.require(mkDynCompatible(principal.def), WELL_FORMED);
    for (const { predicate, span } of tcx.clausesOf(principal.def))
      if (predicate.kind === "constHasType")
        this.require(subst(predicate, [ty, ...principal.args]), { kind: "whereClause", item: principal.def, span });
  }

  normalized(solver: Solver): Obligation[] {
    const at = new At(withCode(this.cause, WELL_FORMED), this.env, [], this.depth);
    for (const obligation of this.obligations) {
      const predicate = solver.normalize(at, obligation.predicate);
      at.obligations.push(withPredicate(obligation, predicate));
    }
    return at.obligations;
  }
}

/** Absent while `arg` is a variable, of which nothing can be said yet. */
export function wfObligationsWith(
  solver: Solver,
  env: ParamEnv,
  cause: Cause,
  unresolved: GenericArg,
  depth: number,
): Obligation[] | undefined {
  const arg = solver.infcx.resolve(unresolved);
  if (isTyVar(arg) || arg.kind === "constVar") return undefined;
  const collector = new WfCollector(solver.infcx, env, cause, depth);
  collector.visit(arg);
  return collector.normalized(solver);
}

/** The lifetimes that every implementor of a `dyn` type's traits outlives, as `'static` for `dyn Any`. */
export function objectRegionBounds(tcx: Tcx, bounds: readonly DynBound[]): Region[] {
  const selfTy = mkInfer("fresh", 0);
  const traits = bounds.filter(({ kind }) => kind !== "dynProjection").map((bound) => dynBoundFor(bound, selfTy));
  return elaborate(tcx, traits).flatMap((implied) =>
    implied.kind === "typeOutlives" && implied.ty === selfTy && implied.region.escapes === 0 ? [implied.region] : [],
  );
}
