/**
 * The value that a variable takes when it is related to a type: that type's outline, with new variables wherever
 * subtyping leaves a choice. This is also where a variable is kept from containing itself.
 */
import type { Def } from "../../resolve/def.js";
import type { Span } from "../../source/span.js";
import { Has, intern, sameTerms } from "../../types/intern.js";
import type { GenericArg, Term } from "../../types/terms.js";
import type { InferCtxt, Variable } from "../infer-context.js";
import { TALL } from "../shared-terms.js";
import { compose, type Variance, varianceOfPart, variancesOf } from "../variance.js";

export const NEEDS_GENERALIZING: number = Has.infer | Has.freeRegion;

export class Generalizer {
  /** Whether it made a variable in a bivariant position, which nothing but well-formedness will constrain. */
  hasUnconstrainedVariable = false;
  readonly #universe: number;
  #isInAlias = false;
  #memo: Map<Term, Term> | undefined;

  constructor(
    readonly infcx: InferCtxt,
    readonly span: Span,
    readonly target: Variable,
  ) {
    this.#universe = infcx.universeOf(target);
  }

  /** Absent if the term contains the target. */
  generalize(term: Term, ambient: Variance): Term | undefined {
    if (!(term.flags & NEEDS_GENERALIZING)) return term;
    const { infcx } = this;
    if (term.sort === "region") {
      const isKept =
        term.kind === "regionError" || (ambient === "invariant" && infcx.universeOf(term) <= this.#universe);
      return isKept ? term : infcx.newRegionVar(this.span, this.#universe);
    }
    if (term.kind === "infer" || term.kind === "constVar") return this.#variable(infcx.shallowResolve(term), ambient);
    if (term.kind !== "projection" || this.#isInAlias) return this.#parts(term, ambient);
    this.#isInAlias = true;
    const alias = this.#parts(term, ambient);
    this.#isInAlias = false;
    // A projection that mentions the target may yet normalize to a type that does not.
    return alias ?? (term.escapes > 0 ? undefined : infcx.newTyVar(this.span, undefined, this.#universe));
  }

  #variable(term: GenericArg, ambient: Variance): Term | undefined {
    const { infcx } = this;
    if (term.kind !== "infer" && term.kind !== "constVar") return this.generalize(term, ambient);
    if (term === this.target) return undefined;
    if (term.kind === "infer" && term.flavor !== "general") return term;
    if (term.kind === "constVar" || ambient === "invariant") {
      infcx.lowerUniverse(term, this.#universe);
      return term;
    }
    this.hasUnconstrainedVariable ||= ambient === "bivariant";
    const { span, param } = infcx.originOf(term);
    const variable = infcx.newTyVar(span, param, this.#universe);
    if (variable.kind === "infer") infcx.linkSubtypes(term, variable);
    return variable;
  }

  #parts(term: Term, ambient: Variance): Term | undefined {
    const isTall = term.height > TALL;
    const known = isTall ? this.#memo?.get(term) : undefined;
    if (known !== undefined) return known;
    const ofDef = (def: Def): readonly Variance[] => variancesOf(this.infcx.tcx, def);
    const parts: Term[] = [];
    for (const part of term.parts) {
      const isFixed = ambient === "invariant" || !(part.flags & NEEDS_GENERALIZING);
      const variance = isFixed ? "invariant" : compose(ambient, varianceOfPart(term, parts.length, ofDef));
      const general = this.generalize(part, variance);
      if (general === undefined) return undefined;
      parts.push(general);
    }
    const result = sameTerms(parts, term.parts) ? term : intern(term.shape, parts);
    if (isTall) {
      this.#memo ??= new Map();
      this.#memo.set(term, result);
    }
    return result;
  }
}
