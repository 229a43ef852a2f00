/** Normalization: replacing each projection by the type that it stands for, or by a variable until that is known. */

import { type Folder, foldBottomUp, foldParts, shiftIn } from "../../types/fold.js";
import { Has } from "../../types/intern.js";
import { mkBoundRegion, mkPlaceholderRegion, mkProjection } from "../../types/make.js";
import { mkProjects, mkTraitPredicate } from "../../types/predicates.js";
import type { ProjectionPredicate, Region, Term, TermOf, Ty } from "../../types/terms.js";
import { withCode, withRoot } from "../cause.js";
import type { InferCtxt } from "../infer-context.js";
import { At, type Obligation, type ParamEnv, type TypeMismatch } from "../obligation.js";
import { replaceOpaquesWithVars } from "../opaque.js";
import { Overflow } from "../overflow.js";
import { resolveEquatedRegions } from "../regions/constraints.js";
import { evaluateIfPossible } from "../relate/unify.js";
import { TALL } from "../shared-terms.js";
import type { Solver } from "../solver.js";
import { cachedProjection, cacheProjection } from "./cache.js";
import { project } from "./project.js";

type Projection = TermOf<"projection">;

export function normalizeWith<T extends Term>(solver: Solver, at: At, unresolved: T): T {
  const { infcx } = solver;
  const term = infcx.resolve(unresolved) as T;
  const aliases = Has.projection | Has.unevaluated | (infcx.mode === "revealAll" ? Has.opaque : 0);
  return term.flags & aliases && term.kind !== "wellFormed" ? replaceAliases(solver, at, term, aliases) : term;
}

/** `aliases` has the flags of the kinds to replace. */
function replaceAliases<T extends Term>(solver: Solver, at: At, term: T, aliases: number): T {
  const { infcx, tcx } = solver;
  const memo = term.height > TALL ? new Map<Term, Term>() : undefined;
  const normalizeOne = (each: Term): Term => {
    if (each.kind === "projection" && each.escapes > 0) return normalizeUnderBinder(solver, at, each, folder);
    const inner = foldParts(each, folder);
    if (inner.kind === "projection") return tryNormalize(solver, at, inner) ?? deferToVariable(infcx, at, inner);
    if (inner.kind === "unevaluated") return evaluateIfPossible(infcx, inner);
    if (inner.kind !== "opaque" || infcx.mode !== "revealAll" || inner.def.crate.isLibrary) return inner;
    if (solver.isTooDeep(at.depth))
      throw new Overflow(infcx, { kind: "normalize", alias: inner, cause: at.cause }, true);
    return normalizeWith(solver, deeper(at), tcx.typeOf(inner.def, inner.args));
  };
  const folder: Folder = (each) => {
    if (!(each.flags & aliases)) return each;
    const normalized = memo?.get(each) ?? normalizeOne(each);
    memo?.set(each, normalized);
    return normalized;
  };
  return folder(term, 0) as T;
}

function deeper({ cause, env, obligations, depth }: At): At {
  return new At(cause, env, obligations, depth + 1);
}

function deferToVariable(infcx: InferCtxt, at: At, alias: Projection): Ty {
  const variable = infcx.newTyVar(at.cause.span);
  deeper(at).require(mkProjects(alias.def, alias.args, variable));
  return variable;
}

/** No variable can stand for a type that mentions bound lifetimes, so an ambiguous projection is left as it is. */
function normalizeUnderBinder(solver: Solver, at: At, alias: Projection, normalizeParts: Folder): Term {
  const { infcx } = solver;
  const universe = ++infcx.universe;
  const escaping: Region[] = [];
  const opened = foldBottomUp(alias, Has.boundRegion, (term, depth) => {
    if (term.kind !== "bound" || term.depth < depth) return term;
    const outer = mkBoundRegion(term.depth - depth, term.index, term.variable);
    if (!escaping.includes(outer)) escaping.push(outer);
    return mkPlaceholderRegion(universe, escaping.indexOf(outer), term.variable);
  });
  const normalized = tryNormalize(solver, at, foldParts(opened, normalizeParts));
  if (normalized === undefined) return foldParts(alias, normalizeParts);
  return foldBottomUp(infcx.resolve(normalized), Has.placeholder | Has.regionVar, (term, depth) => {
    const region = term.sort === "region" ? infcx.resolveRegion(term) : term;
    return region.kind === "placeholder" && region.universe === universe
      ? shiftIn(escaping[region.index], depth)
      : term;
  });
}

function tryNormalize(solver: Solver, at: At, alias: Projection): Ty | undefined {
  const outcome = normalizeProjection(solver, at, alias);
  return typeof outcome === "string" ? undefined : outcome;
}

function normalizeProjection(solver: Solver, at: At, unresolved: Projection): Ty | "ambiguous" | "recursive" {
  const { infcx } = solver;
  const { cause, env, depth } = at;
  const alias = infcx.resolve(unresolved);
  const known = cachedProjection(infcx, env, alias);
  switch (known?.kind) {
    case "inProgress":
    case "recursive":
      cacheProjection(infcx, env, alias, { kind: "recursive" });
      return "recursive";
    case "ambiguous":
      return "ambiguous";
    case "error":
      return normalizeToError(solver, at, alias);
    case "normalized":
      for (const obligation of known.obligations)
        at.obligations.push({
          ...obligation,
          cause: withCode(cause, withRoot(obligation.cause.code, known.root, cause.code)),
        });
      return known.ty;
  }
  cacheProjection(infcx, env, alias, { kind: "inProgress" });
  const own = new At(cause, env, [], depth);
  const projected = project(solver, own, alias);
  if (projected === "ambiguous" || projected === "error") {
    cacheProjection(infcx, env, alias, { kind: projected });
    return projected === "error" ? normalizeToError(solver, at, alias) : projected;
  }
  const ty =
    projected === "rigid" ? alias : normalizeWith(solver, deeper(own), resolveEquatedRegions(infcx, projected));
  const seen = new Set<Term>();
  const obligations = own.obligations.filter(({ predicate }) => seen.size < seen.add(predicate).size);
  if (cachedProjection(infcx, env, alias)?.kind !== "recursive")
    cacheProjection(infcx, env, alias, { kind: "normalized", ty, obligations, root: cause.code });
  for (const obligation of obligations) at.obligations.push(obligation);
  return ty;
}

/** The trait is not implemented. Its goal will say so, and a variable stands for the projection meanwhile. */
function normalizeToError({ infcx, tcx }: Solver, at: At, alias: Projection): Ty {
  const { def, args } = tcx.traitRefOfItem(alias);
  at.require(mkTraitPredicate(def, args));
  return infcx.newTyVar(at.cause.span);
}

/** Notes that what normalizing the projection required has been proved, so that it need not be asked again. */
export function markProjectionComplete(infcx: InferCtxt, env: ParamEnv, goal: ProjectionPredicate): void {
  const alias = infcx.resolve(mkProjection(goal.def, goal.args));
  const known = cachedProjection(infcx, env, alias);
  if (known?.kind === "normalized" && known.obligations.length > 0)
    cacheProjection(infcx, env, alias, { ...known, obligations: [] });
}

export type ProjectionOutcome =
  | { readonly kind: "holds"; readonly nested: Obligation[] }
  | { readonly kind: "ambiguous" | "recursive" }
  | { readonly kind: "mismatch"; readonly error: TypeMismatch };

/** Takes one step on a goal of the form `<T as Trait>::Name == U`. */
export function projectAndUnify(solver: Solver, obligation: Obligation<ProjectionPredicate>): ProjectionOutcome {
  const { infcx } = solver;
  const attempt = (): ProjectionOutcome => {
    const goal = infcx.instantiateWithPlaceholders(obligation.predicate);
    const at = new At(obligation.cause, obligation.env, [], obligation.depth);
    const normalized = normalizeProjection(solver, at, mkProjection(goal.def, goal.args));
    if (typeof normalized === "string") return { kind: normalized };
    const error = infcx.eq(at, normalized, replaceOpaquesWithVars(infcx, at, goal.ty));
    return error === undefined ? { kind: "holds", nested: at.obligations } : { kind: "mismatch", error };
  };
  return infcx.commitIf(attempt, ({ kind }) => kind !== "mismatch");
}
