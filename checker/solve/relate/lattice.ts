/** The least upper bound of two types, for the arms of a `match` and the like. */
import { usesBoundVars } from "../../types/binders.js";
import { isTyVar } from "../../types/inspect.js";
import { intern } from "../../types/intern.js";
import { ERROR_TY } from "../../types/make.js";
import type { Term, Ty } from "../../types/terms.js";
import type { InferCtxt } from "../infer-context.js";
import type { At, TypeMismatch } from "../obligation.js";
import { compose, type Variance } from "../variance.js";
import { constructorMismatch, mismatchOfPart } from "./structure.js";
import { Unifier } from "./unify.js";

export function leastUpperBound(
  infcx: InferCtxt,
  at: At,
  expected: Ty,
  found: Ty,
): { readonly ty: Ty } | { readonly error: TypeMismatch } {
  const before = at.obligations.length;
  const bound = boundOf(
    new Unifier(infcx, at, { cause: at.cause, expected, found }, true),
    expected,
    found,
    "covariant",
  );
  if ("sort" in bound) return { ty: bound as Ty };
  at.obligations.length = before;
  return { error: bound };
}

/** The upper bound if `direction` is covariant, and the lower bound if it is contravariant. */
function boundOf(unifier: Unifier, first: Term, second: Term, direction: Variance): Term | TypeMismatch {
  const { infcx, at } = unifier;
  const [a, b] = [first, second].map((term) => (term.sort === "ty" ? infcx.shallowResolve(term) : term));
  if (a === b || direction === "bivariant") return a;
  if (direction !== "invariant" && (a.sort === "region" || isTyVar(a) || isTyVar(b))) {
    const bound = a.sort === "region" ? infcx.newRegionVar(at.cause.span) : infcx.newTyVar(at.cause.span);
    // The side that is not a variable goes first, so that the bound is known before it meets the other.
    const [known, other] = isTyVar(a) ? [b, a] : [a, b];
    const variance = compose(direction, "contravariant");
    return unifier.terms(bound, known, variance) ?? unifier.terms(bound, other, variance) ?? bound;
  }
  if (a.kind === "error" || b.kind === "error") return unifier.terms(a, b, "invariant") ?? ERROR_TY;
  if (direction === "invariant" || [a, b].some(isRelatedWhole))
    return unifier.terms(a, b, "invariant") ?? (a.kind === "infer" ? b : a);
  const mismatch = constructorMismatch(a, b);
  if (mismatch !== undefined) return mismatch;
  const parts: Term[] = [];
  for (const [index, part] of a.parts.entries()) {
    const bound = boundOf(unifier, part, b.parts[index], compose(direction, unifier.varianceOfPart(a, index)));
    if (!("sort" in bound)) return mismatchOfPart(a, b, index, bound);
    parts.push(bound);
  }
  return intern(a.shape, parts);
}

function isRelatedWhole(term: Term): boolean {
  return (
    term.sort !== "ty" || term.kind === "infer" || term.kind === "opaque" || ("vars" in term && usesBoundVars(term))
  );
}
