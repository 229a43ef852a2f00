/** Equality and subtyping. The first term of each pair is always the expected one, whichever way the variance points. */

import type { Def } from "../../resolve/def.js";
import { type BinderTerm, usesBoundVars } from "../../types/binders.js";
import { isTyVar } from "../../types/inspect.js";
import { Has } from "../../types/intern.js";
import { ERROR_TY } from "../../types/make.js";
import { AMBIGUOUS, mkProjects, mkSubtype, mkWellFormed } from "../../types/predicates.js";
import type { Const, Region, Term, TermOf, Ty } from "../../types/terms.js";
import type { InferCtxt } from "../infer-context.js";
import type { At, TypeMismatch, TypeTrace } from "../obligation.js";
import { defineOpaque } from "../opaque.js";
import type { RegionOrigin } from "../regions/constraints.js";
import { TALL } from "../shared-terms.js";
import { compose, type Variance, varianceOfPart, variancesOf } from "../variance.js";
import { Generalizer, NEEDS_GENERALIZING } from "./generalize.js";
import { constructorMismatch, mismatchOfPart } from "./structure.js";

type Outcome = TypeMismatch | undefined;

/** On a mismatch, `at` gains no obligations. */
export function relate(
  infcx: InferCtxt,
  at: At,
  variance: Variance,
  expected: Term,
  found: Term,
  definesOpaques: boolean,
): Outcome {
  if (expected === found) return undefined;
  if (expected.kind === "infer" && bindDirectly(infcx, expected, found)) return undefined;
  if (found.kind === "infer" && bindDirectly(infcx, found, expected)) return undefined;
  const before = at.obligations.length;
  const trace = { cause: at.cause, expected, found };
  const error = new Unifier(infcx, at, trace, definesOpaques).terms(expected, found, variance);
  if (error !== undefined) at.obligations.length = before;
  return error;
}

/** The commonest case: an unknown type meets one that has no variables or lifetimes. */
function bindDirectly(infcx: InferCtxt, variable: Ty, value: Term): boolean {
  if (value.flags & (NEEDS_GENERALIZING | Has.error) || value.sort !== "ty") return false;
  const root = infcx.shallowResolve(variable);
  if (root.kind !== "infer" || root.flavor !== "general") return root === value;
  infcx.assign(root, value);
  return true;
}

export class Unifier {
  /** The tall pairs that are related already. */
  #related: Set<string> | undefined;

  constructor(
    readonly infcx: InferCtxt,
    readonly at: At,
    readonly trace: TypeTrace,
    readonly definesOpaques: boolean,
  ) {}

  get origin(): RegionOrigin {
    return { kind: "subtype", trace: this.trace };
  }

  terms(a: Term, b: Term, variance: Variance): Outcome {
    if (a === b || variance === "bivariant") return undefined;
    if (a.sort === "ty" && b.sort === "ty") return this.#types(a, b, variance);
    if (a.sort === "region" && b.sort === "region") return this.#regions(a, b, variance);
    if (a.sort === "const" && b.sort === "const") return this.#consts(a, b);
    return "vars" in a && "vars" in b ? this.#binders(a, b, variance) : { kind: "mismatch" };
  }

  #types(expected: Ty, found: Ty, variance: Variance): Outcome {
    const { infcx, at } = this;
    const a = infcx.shallowResolve(expected);
    const b = infcx.shallowResolve(found);
    if (a === b) return undefined;
    if (a.kind === "infer" && a.flavor === "general") {
      if (b.kind !== "infer" || b.flavor !== "general") return this.#instantiate(a, b, variance, true);
      if (variance === "invariant") infcx.unifyVariables(a, b);
      else at.require(variance === "covariant" ? mkSubtype(a, b, true) : mkSubtype(b, a, false));
      return undefined;
    }
    if (b.kind === "infer" && b.flavor === "general") return this.#instantiate(b, a, variance, false);
    if (a.kind === "error" || b.kind === "error") {
      infcx.isTainted = true;
      return undefined;
    }
    if (infcx.mode === "coherence" && (this.#deferAlias(a, b) || this.#deferAlias(b, a))) return undefined;
    if (this.definesOpaques && a.shape !== b.shape) {
      if (a.kind === "opaque" && infcx.canDefine?.(a.def)) return defineOpaque(infcx, at, a, b);
      if (b.kind === "opaque" && infcx.canDefine?.(b.def)) return defineOpaque(infcx, at, b, a);
    }
    if (a.kind === "infer" || b.kind === "infer") return this.#numbers(a, b);
    return a.kind === "fnPtr" && b.kind === "fnPtr" ? this.#binders(a, b, variance) : this.#parts(a, b, variance);
  }

  /** Coherence may not tell an alias from any other type until it has been normalized. */
  #deferAlias(alias: Ty, other: Ty): boolean {
    if (alias.kind === "projection") this.at.require(mkProjects(alias.def, alias.args, other));
    else if (alias.kind === "opaque") this.at.require(AMBIGUOUS);
    else return false;
    return true;
  }

  #numbers(a: Ty, b: Ty): Outcome {
    if (a.kind === "infer" && b.kind === "infer" && a.flavor === b.flavor) this.infcx.unifyVariables(a, b);
    else if (a.kind === "infer" && a.flavor === b.kind) this.infcx.assign(a, b);
    else if (b.kind === "infer" && b.flavor === a.kind) this.infcx.assign(b, a);
    else return { kind: "sorts", expected: a, found: b };
    return undefined;
  }

  #instantiate(target: TermOf<"infer">, source: Ty, variance: Variance, isExpected: boolean): Outcome {
    const { infcx, at } = this;
    if (!(source.flags & NEEDS_GENERALIZING)) {
      if (source === ERROR_TY) infcx.isTainted = true;
      infcx.assign(target, source);
      return undefined;
    }
    const generalizer = new Generalizer(infcx, at.cause.span, target);
    const general = generalizer.generalize(source, isExpected ? variance : compose(variance, "contravariant"));
    if (general?.sort !== "ty") return { kind: "cyclicTy", ty: source };
    if (isTyVar(general) && source.kind === "projection") {
      at.require(mkProjects(source.def, source.args, target));
      return undefined;
    }
    infcx.assign(target, general);
    if (generalizer.hasUnconstrainedVariable) at.require(mkWellFormed(general));
    return isExpected ? this.terms(general, source, variance) : this.terms(source, general, variance);
  }

  #regions(a: Region, b: Region, variance: Variance): Outcome {
    if (variance === "invariant") this.infcx.equateRegions(this.origin, a, b);
    else if (variance === "covariant") this.infcx.subRegions(this.origin, b, a);
    else this.infcx.subRegions(this.origin, a, b);
    return undefined;
  }

  #consts(expected: Const, found: Const): Outcome {
    const { infcx } = this;
    const [a, b] = [expected, found].map((value) => evaluateIfPossible(infcx, infcx.shallowResolve(value)));
    if (a === b) return undefined;
    if (a.kind === "constVar" && b.kind === "constVar") infcx.unifyVariables(a, b);
    else if (a.kind === "constVar") infcx.assign(a, b);
    else if (b.kind === "constVar") infcx.assign(b, a);
    else if (a.kind === "value" && b.kind === "value") return { kind: "constMismatch", expected: a, found: b };
    else if (a.kind !== "constError" && b.kind !== "constError") return this.#parts(a, b, "invariant");
    return undefined;
  }

  #binders(a: BinderTerm, b: BinderTerm, variance: Variance): Outcome {
    if (!usesBoundVars(a) && !usesBoundVars(b)) return this.#parts(a, b, variance);
    const { infcx } = this;
    const { span } = this.at.cause;
    if (variance !== "contravariant") {
      const general = infcx.instantiateWithPlaceholders(b);
      const error = this.#parts(infcx.instantiateWithFresh(span, a), general, variance);
      if (error !== undefined || variance === "covariant") return error;
    }
    return this.#parts(infcx.instantiateWithPlaceholders(a), infcx.instantiateWithFresh(span, b), variance);
  }

  #parts(a: Term, b: Term, variance: Variance): Outcome {
    const mismatch = constructorMismatch(a, b);
    if (mismatch !== undefined) return mismatch;
    if (a.height > TALL) {
      const key = `${a.id} ${b.id} ${variance}`;
      this.#related ??= new Set();
      if (this.#related.has(key)) return undefined;
      this.#related.add(key);
    }
    for (let index = 0; index < a.parts.length; index++) {
      if (a.parts[index] === b.parts[index]) continue;
      const inner = variance === "invariant" ? variance : compose(variance, this.varianceOfPart(a, index));
      const error = this.terms(a.parts[index], b.parts[index], inner);
      if (error !== undefined) return mismatchOfPart(a, b, index, error);
    }
    return undefined;
  }

  varianceOfPart(term: Term, index: number): Variance {
    return varianceOfPart(term, index, (def: Def) => variancesOf(this.infcx.tcx, def));
  }
}

export function evaluateIfPossible(infcx: InferCtxt, value: Const): Const {
  if (value.kind !== "unevaluated") return value;
  return infcx.tcx.evaluateConst(value.def, infcx.resolveAll(value.args)) ?? value;
}
