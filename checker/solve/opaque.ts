/** Defining uses of opaque types: where a body shows what type an `impl Trait` hides. */
import { eraseRegions, foldBottomUp, subst } from "../types/fold.js";
import { Has } from "../types/intern.js";
import { mkProjects, mkWellFormed } from "../types/predicates.js";
import type { Term, TermOf, Ty } from "../types/terms.js";
import type { InferCtxt } from "./infer-context.js";
import { At, type TypeMismatch } from "./obligation.js";

/** Records that `opaque` hides `hidden`, which must then meet its bounds and agree with the earlier uses. */
export function defineOpaque(infcx: InferCtxt, at: At, opaque: TermOf<"opaque">, hidden: Ty): TypeMismatch | undefined {
  const key = eraseRegions(infcx.resolve(opaque));
  const earlier = infcx.opaqueUses.get(key);
  infcx.opaqueUses.set(key, { opaque, hidden, span: earlier?.span ?? at.cause.span, latestSpan: at.cause.span });
  infcx.onRollback(() => {
    if (earlier === undefined) infcx.opaqueUses.delete(key);
    else infcx.opaqueUses.set(key, earlier);
  });
  const error = earlier && infcx.eq(at, earlier.hidden, hidden);
  if (error !== undefined) return error;
  at.require(mkWellFormed(hidden));
  const expose = (term: Term): Term => {
    if (term === opaque) return hidden;
    if (term.kind !== "projection" || term.escapes > 0 || term.def.flags.isSynthetic) return term;
    // It may be a projection from the hidden type, which is not known yet.
    const value = infcx.newTyVar(at.cause.span);
    at.require(mkProjects(term.def, term.args, value));
    return value;
  };
  for (const { predicate } of infcx.tcx.itemBoundsOf(opaque.def))
    at.require(foldBottomUp(subst(predicate, opaque.args), Has.opaque | Has.projection, expose));
  return undefined;
}

/** Puts a variable in place of each opaque type that this body defines, as that type's hidden type. */
export function replaceOpaquesWithVars<T extends Term>(infcx: InferCtxt, at: At, term: T): T {
  if (infcx.canDefine === undefined) return term;
  return foldBottomUp(term, Has.opaque, (each) => {
    if (each.kind !== "opaque" || each.escapes > 0 || !infcx.canDefine?.(each.def)) return each;
    const span = at.cause.span.contains(each.def.span) ? each.def.span : at.cause.span;
    const hidden = infcx.newTyVar(span);
    const cause = { span, body: at.cause.body, code: { kind: "opaqueReturnType" } } as const;
    defineOpaque(infcx, new At(cause, at.env, at.obligations, at.depth), each, hidden);
    return hidden;
  });
}
