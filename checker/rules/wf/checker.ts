/** The frame of every well-formedness check: assume the item's clauses, pose goals, then prove them and their lifetimes. */

import { ExplainCtxt } from "../../explain/context.js";
import { reportFulfillmentErrors } from "../../explain/index.js";
import type { Def } from "../../resolve/def.js";
import { type CauseCode, clauseWfObligations, mkCause, type ObligationCtxt, type ParamEnv } from "../../solve/index.js";
import type { Span } from "../../source/span.js";
import { hasAliases, hasError } from "../../types/inspect.js";
import { mkWellFormed } from "../../types/predicates.js";
import type { Clause } from "../../types/signatures.js";
import type { Tcx } from "../../types/tcx.js";
import type { GenericArg, Term, Ty } from "../../types/terms.js";
import type { RuleContext } from "../context.js";
import { isEvidentlySized, isEvidentlyWellFormed, isEvidentlyWellFormedClause } from "../evident.js";
import { assumedTys, checkedEnvOf, newGoals, proveRegions } from "../goals.js";
import { requireGlobalBounds } from "./global-bounds.js";
import { blameWrittenType } from "./written-types.js";

/** Where the written form of a type is: in `item`, and for a function at one input or after the last. */
export interface TyPlace {
  readonly item?: Def;
  readonly paramIndex?: number;
}

export class WfChecker {
  readonly tcx: Tcx;
  readonly env: ParamEnv;
  #goals: ObligationCtxt | undefined;
  /** Whether a goal has an error in it, which silences ambiguities and lifetime errors. */
  hasMetError = false;

  constructor(
    readonly cx: RuleContext,
    readonly def: Def,
  ) {
    this.tcx = cx.tcx;
    this.env = checkedEnvOf(cx.tcx, def);
  }

  get goals(): ObligationCtxt {
    this.#goals ??= newGoals(this.tcx);
    return this.#goals;
  }

  get hasGoals(): boolean {
    return this.#goals !== undefined;
  }

  normalize<T extends Term>(span: Span, term: T, place?: TyPlace): T {
    if (!hasAliases(term)) return term;
    return this.goals.normalize(mkCause(span, this.def, { kind: "wellFormed", ...place }), this.env, term);
  }

  requireWellFormed(span: Span, arg: GenericArg, place?: TyPlace): void {
    this.hasMetError ||= hasError(arg);
    if (isEvidentlyWellFormed(this.tcx, this.env, arg, false)) return;
    this.goals.require(mkCause(span, this.def, { kind: "wellFormed", ...place }), this.env, mkWellFormed(arg));
  }

  /** Gives the normalized type. */
  checkTy(span: Span, ty: Ty, item: Def): Ty {
    const normalized = this.normalize(span, ty, { item });
    this.requireWellFormed(span, normalized, { item });
    return normalized;
  }

  requireLangTrait(span: Span, code: CauseCode, ty: Ty, trait: string): void {
    this.goals.requireTrait(mkCause(span, this.def, code), this.env, ty, this.tcx.langItem(trait));
  }

  requireSized(span: Span, code: CauseCode, ty: Ty): void {
    if (!isEvidentlySized(this.tcx, this.env, ty)) this.requireLangTrait(span, code, ty, "sized");
  }

  requireWellFormedClauses(clauses: readonly Clause[]): void {
    for (const { predicate, span } of clauses) {
      this.hasMetError ||= hasError(predicate);
      if (isEvidentlyWellFormedClause(this.tcx, this.env, predicate)) continue;
      this.goals.registerAll(clauseWfObligations(this.goals.infcx, this.env, this.def, predicate, span));
    }
  }
}

/** `pose` gives `false` if it has met an error after which the goals would only add noise. */
export function checkWellFormed(cx: RuleContext, def: Def, pose: (wf: WfChecker) => boolean | undefined): boolean {
  const wf = new WfChecker(cx, def);
  if (!cx.sess.hasFeature("trivial_bounds")) requireGlobalBounds(wf);
  if (pose(wf) === false) return false;
  if (!wf.hasGoals) return true;
  wf.goals.infcx.isTainted ||= wf.hasMetError;
  const errors = wf.goals.selectAll();
  if (errors.length === 0) return proveRegions(wf.goals, def, wf.env, () => assumedTys(wf.goals, wf.env, def));
  const ecx = new ExplainCtxt(wf.goals.infcx);
  reportFulfillmentErrors(
    ecx,
    errors.map((error) => blameWrittenType(ecx.infcx, error)),
  );
  return false;
}
