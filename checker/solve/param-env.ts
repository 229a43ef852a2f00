/** What an item may assume: its where-clauses, elaborated and normalized. */
import type { Def } from "../resolve/def.js";
import { foldBottomUp, subst, subterms } from "../types/fold.js";
import { hasInfer } from "../types/inspect.js";
import { Has } from "../types/intern.js";
import { mkBoundRegion } from "../types/make.js";
import { mkProjects } from "../types/predicates.js";
import { query, type Tcx } from "../types/tcx.js";
import type { Predicate, Term } from "../types/terms.js";
import { type Cause, mkCause } from "./cause.js";
import { elaborate, withEqualitiesOfFinal } from "./elaborate.js";
import { InferCtxt } from "./infer-context.js";
import { type FulfillmentError, ParamEnv } from "./obligation.js";
import { ObligationCtxt } from "./obligation-context.js";
import { resolveRegionVariables } from "./regions/resolve.js";

export interface NormalizedEnv {
  /** Left unnormalized if there are errors. */
  readonly env: ParamEnv;
  readonly errors: readonly FulfillmentError[];
  /** The context that the errors' variables belong to. */
  readonly infcx: InferCtxt;
}

const emptyEnvOf = query(
  (tcx, _key: undefined): NormalizedEnv => ({ env: ParamEnv.EMPTY, errors: [], infcx: new InferCtxt(tcx) }),
);

export function normalizeParamEnv(tcx: Tcx, predicates: readonly Predicate[], cause: Cause): NormalizedEnv {
  if (predicates.length === 0) return emptyEnvOf(tcx, undefined);
  const infcx = new InferCtxt(tcx, { ignoresRegions: true });
  const clauses = withEqualitiesOfFinal(tcx, elaborate(tcx, predicates));
  const unnormalized = new ParamEnv(clauses);
  if (!(unnormalized.flags & (Has.projection | Has.unevaluated))) return { env: unnormalized, errors: [], infcx };

  const ocx = new ObligationCtxt(infcx);
  const normalized = clauses.map((clause) => ocx.normalize(cause, unnormalized, clause));
  const errors = ocx.selectAll();
  const resolved = infcx.resolveAll(normalized);
  // A clause about a type that did not resolve seems to be about every type, which makes for false errors.
  if (errors.length > 0 || resolved.some(hasInfer))
    return { env: unnormalized, errors: unnormalized.flags & Has.error ? [] : errors, infcx };
  return { env: new ParamEnv(resolveRegionVariables(infcx, unnormalized, resolved)), errors, infcx };
}

/** Within a trait method's default body, each `impl Trait` that it returns is that body's own opaque type. */
function defaultReturnClauses(tcx: Tcx, method: Def): Predicate[] {
  if (method.kind !== "assocFn" || method.parent?.kind !== "trait" || !method.flags.hasValue) return [];
  const sig = tcx.fnSigOf(method);
  const clauses = new Map<Def, Predicate>();
  const visit = (root: Term): void => {
    for (const term of subterms(root)) {
      if (term.kind !== "projection" || !term.def.flags.isSynthetic || clauses.has(term.def)) continue;
      // However deep it lay, its bound lifetimes are the signature's.
      const { args } = foldBottomUp(term, Has.boundRegion, (each) =>
        each.kind === "bound" ? mkBoundRegion(0, each.index, each.variable) : each,
      );
      clauses.set(term.def, mkProjects(term.def, args, tcx.typeOf(term.def, args), sig.vars));
      for (const { predicate } of tcx.itemBoundsOf(term.def)) visit(subst(predicate, args));
    }
  };
  if (sig.output.flags & Has.projection) visit(sig.output);
  return [...clauses.values()];
}

const normalizedEnvOf: (tcx: Tcx, def: Def) => NormalizedEnv = query((tcx, def: Def): NormalizedEnv => {
  const clauses = tcx.clausesOf(def);
  const extra = defaultReturnClauses(tcx, def);
  const { parent } = def;
  // Sharing the parent's environment shares its cache of answers too.
  if (
    parent !== undefined &&
    extra.length === 0 &&
    tcx.genericsOf(def).parent !== undefined &&
    clauses === tcx.clausesOf(parent)
  ) {
    const inherited = normalizedEnvOf(tcx, parent);
    if (inherited.errors.every(({ code }) => code.kind === "cycle")) return inherited;
  }
  return normalizeParamEnv(tcx, [...clauses.map(({ predicate }) => predicate), ...extra], mkCause(def.span, def));
});

export function paramEnvOf(tcx: Tcx, def: Def): ParamEnv {
  return normalizedEnvOf(tcx, def).env;
}

/** What went wrong in normalizing the item's where-clauses. */
export function paramEnvErrors(tcx: Tcx, def: Def): NormalizedEnv {
  return normalizedEnvOf(tcx, def);
}
