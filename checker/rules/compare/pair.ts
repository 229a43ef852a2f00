/** A member of an impl beside the member of the trait that it defines. */
import { ExplainCtxt } from "../../explain/context.js";
import { reportFulfillmentErrors } from "../../explain/index.js";
import type { Def } from "../../resolve/def.js";
import { type Cause, mkCause, normalizeParamEnv, type ObligationCtxt, type ParamEnv } from "../../solve/index.js";
import type { Span } from "../../source/span.js";
import { subst } from "../../types/fold.js";
import { parentOf, type Tcx } from "../../types/tcx.js";
import type { GenericArgs, TraitRef } from "../../types/terms.js";
import { checkedEnvOf } from "../goals.js";

export interface MemberPair {
  readonly implItem: Def;
  readonly traitItem: Def;
  /** The impl's header; for a default, the trait applied to its own parameters. */
  readonly traitRef: TraitRef;
}

/** Arguments that restate the trait's member with the impl's parameters. The two must have the same generics. */
export function traitItemArgs(tcx: Tcx, { implItem, traitRef }: MemberPair): GenericArgs {
  const { identity, parentCount } = tcx.genericsOf(implItem);
  return identity.length === parentCount ? traitRef.args : [...traitRef.args, ...identity.slice(parentCount)];
}

export function comparisonCause({ implItem, traitItem }: MemberPair, span: Span): Cause {
  return mkCause(span, implItem, { kind: "compareImplItem", implItem, traitItem });
}

/** What a caller has shown: the impl's clauses, and those of the trait's member rather than the impl's. */
export function callerEnv(tcx: Tcx, pair: MemberPair): ParamEnv {
  const impl = parentOf(pair.implItem);
  const own = tcx.ownClausesOf(pair.traitItem);
  if (own.length === 0) return checkedEnvOf(tcx, impl);
  const args = traitItemArgs(tcx, pair);
  const predicates = [
    ...tcx.clausesOf(impl).map(({ predicate }) => predicate),
    ...own.map(({ predicate }) => subst(predicate, args)),
  ];
  const { env, errors, infcx } = normalizeParamEnv(tcx, predicates, mkCause(pair.implItem.span, pair.implItem));
  if (errors.length > 0) reportFulfillmentErrors(new ExplainCtxt(infcx), errors);
  return env;
}

/** E0276, if one fails: an impl may not ask more of a caller than the trait does. */
export function requireOwnClauses(goals: ObligationCtxt, env: ParamEnv, pair: MemberPair): void {
  for (const { predicate, span } of goals.infcx.tcx.ownClausesOf(pair.implItem)) {
    goals.require(comparisonCause(pair, span), env, goals.normalize(mkCause(span, pair.implItem), env, predicate));
  }
}
