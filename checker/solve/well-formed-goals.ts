/** The well-formedness goals of the things that an item writes. They come normalized. */
import type { Def } from "../resolve/def.js";
import type { Span } from "../source/span.js";
import { selfTyOf } from "../types/generics.js";
import { mkWellFormed } from "../types/predicates.js";
import type { Tcx } from "../types/tcx.js";
import type { GenericArg, Predicate, TraitPredicate, Ty } from "../types/terms.js";
import { MISC, mkCause } from "./cause.js";
import { elaborateObligations } from "./elaborate.js";
import type { InferCtxt } from "./infer-context.js";
import { mkObligation, type Obligation, type ParamEnv } from "./obligation.js";
import { Solver } from "./solver.js";
import { WfCollector, wfObligationsWith } from "./well-formed.js";

/** Absent while `arg` is a variable. */
export function wfObligations(
  infcx: InferCtxt,
  env: ParamEnv,
  body: Def | undefined,
  arg: GenericArg,
  span: Span,
): Obligation[] | undefined {
  return wfObligationsWith(new Solver(infcx), env, mkCause(span, body), arg, 0);
}

/** For the header of an impl: the trait's clauses with all that they imply, blamed on the impl's types where one is at fault. */
export function traitWfObligations(
  infcx: InferCtxt,
  env: ParamEnv,
  body: Def | undefined,
  traitRef: TraitPredicate,
  span: Span,
  impl?: Def,
): Obligation[] {
  const { tcx } = infcx;
  const collector = new WfCollector(infcx, env, mkCause(span, body), 0);
  const { obligations } = collector;
  if (!traitRef.isNegative) collector.requireClauses(traitRef);
  for (const { cause, predicate } of elaborateObligations(tcx, obligations.splice(0))) {
    const code =
      predicate.kind === "trait"
        ? ({ kind: "wellFormedDerived", parentTrait: predicate, parent: cause.code } as const)
        : cause.code;
    const blamed = impl && spanOfAssocTyIn(tcx, impl, predicate);
    obligations.push(mkObligation(mkCause(blamed ?? span, body, code), env, predicate));
  }
  const selfSpan = impl?.node?.node === "item" && impl.node.kind === "impl" ? impl.node.selfTy.span : span;
  for (const [index, arg] of traitRef.args.entries())
    if (arg.sort !== "region" && arg.escapes === 0)
      obligations.push(mkObligation(mkCause(index === 0 ? selfSpan : span, body), env, mkWellFormed(arg)));
  return collector.normalized(new Solver(infcx));
}

function spanOfAssocTyIn(tcx: Tcx, impl: Def, predicate: Predicate): Span | undefined {
  const spanOf = (ty: Ty): Span | undefined => {
    const node = ty.kind === "projection" ? tcx.implItemFor(impl, ty.def)?.node : undefined;
    return node?.node === "item" && node.kind === "typeAlias" ? node.ty?.span : undefined;
  };
  if (predicate.kind === "projects") return spanOf(selfTyOf(predicate)) ?? spanOf(predicate.ty);
  return predicate.kind === "trait" ? spanOf(selfTyOf(predicate)) : undefined;
}

/** For a where-clause or a bound. */
export function clauseWfObligations(
  infcx: InferCtxt,
  env: ParamEnv,
  body: Def | undefined,
  clause: Predicate,
  span: Span,
): Obligation[] {
  const collector = new WfCollector(infcx, env, mkCause(span, body), 0);
  if (clause.kind === "trait" || clause.kind === "projects") {
    if (clause.kind === "projects" || !clause.isNegative) collector.requireClauses(clause);
    for (const arg of clause.args)
      if (arg.sort !== "region" && arg.escapes === 0)
        collector.require(mkWellFormed(arg), clause.kind === "trait" ? MISC : { kind: "wellFormed" });
    if (clause.kind === "projects") collector.visit(clause.ty);
  } else for (const part of clause.parts) collector.visit(part);
  return collector.normalized(new Solver(infcx));
}
