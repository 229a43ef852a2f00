/** A trait goal that does not hold, and the questions that its notes and suggestions share. */

import type { Diagnostic } from "../../diagnostics/diagnostic.js";
import type { Def } from "../../resolve/def.js";
import {
  At,
  type CauseCode,
  DUMMY_CAUSE,
  mayHold,
  mkObligation,
  mustHold,
  normalize,
  type Obligation,
  type ParamEnv,
  parentCode,
  unlessOverflow,
} from "../../solve/index.js";
import { foldBottomUp } from "../../types/fold.js";
import { CLOSURE_KINDS } from "../../types/inspect.js";
import { Has } from "../../types/intern.js";
import { mkTraitPredicate, withSelfTy } from "../../types/predicates.js";
import type { Predicate, Term, TraitPredicate, Ty } from "../../types/terms.js";
import type { ExplainCtxt } from "../context.js";

export interface Failure {
  readonly ecx: ExplainCtxt;
  readonly diagnostic: Diagnostic;
  readonly obligation: Obligation;
  /** The obligation's predicate, with its variables resolved. */
  readonly goal: TraitPredicate;
}

/** Whether the goal would hold of another type. */
export function holdsFor(ecx: ExplainCtxt, env: ParamEnv, goal: TraitPredicate, selfTy: Ty): boolean {
  return mustHold(ecx.infcx, mkObligation(DUMMY_CAUSE, env, withSelfTy(goal, selfTy)));
}

/** A goal that overflows does not. */
export function mayHoldQuietly({ infcx }: ExplainCtxt, env: ParamEnv, goal: Predicate): boolean {
  return unlessOverflow(infcx, () => mayHold(infcx, mkObligation(DUMMY_CAUSE, env, goal))) === true;
}

export function hasLangTrait(ecx: ExplainCtxt, env: ParamEnv, ty: Ty, langItem: string): boolean {
  return holdsFor(ecx, env, mkTraitPredicate(ecx.tcx.langItem(langItem), [ty]), ty);
}

/** For wording only: what the result depends on is dropped. */
export function normalizeQuietly<T extends Term>({ infcx }: ExplainCtxt, env: ParamEnv, term: T): T {
  const normalized = unlessOverflow(infcx, () => normalize(infcx, new At(DUMMY_CAUSE, env), term));
  return infcx.resolve(normalized ?? term) as T;
}

/** The code and those that it derives from, outward. */
export function causeChain(code: CauseCode): CauseCode[] {
  const chain: CauseCode[] = [];
  for (let at: CauseCode | undefined = code; at !== undefined; at = parentCode(at)) chain.push(at);
  return chain;
}

/** The goals that the failed one was raised to prove, outward. */
export function parentGoals(ecx: ExplainCtxt, code: CauseCode): TraitPredicate[] {
  return causeChain(code).flatMap((each) => ("parentTrait" in each ? ecx.infcx.resolve(each.parentTrait) : []));
}

export function isCallTrait({ flags }: Def): boolean {
  return flags.langItem === "fn" || flags.langItem === "fn_mut" || flags.langItem === "fn_once";
}

export function isAsyncCallTrait({ flags }: Def): boolean {
  return flags.langItem === "async_fn" || flags.langItem === "async_fn_mut" || flags.langItem === "async_fn_once";
}

export function paramsToVariables<T extends Term>({ infcx }: ExplainCtxt, term: T): T {
  const variables = new Map<Term, Term>();
  return foldBottomUp(term, Has.param, (each) => {
    if (each.kind !== "param") return each;
    const variable = variables.get(each) ?? infcx.newTyVar(DUMMY_CAUSE.span);
    variables.set(each, variable);
    return variable;
  });
}

/** How many of a long list of types or impls are named before "and N others". */
const LISTED = 8;

/** Each line begins with a line break. A list is cut only if that hides at least two. */
export function abridged<Item>(items: readonly Item[], describe: (item: Item) => string): string {
  const shown = items.length <= LISTED + 1 ? items : items.slice(0, LISTED);
  const rest = shown === items ? "" : `\nand ${items.length - LISTED} others`;
  return shown.map((item) => `\n  ${describe(item)}`).join("") + rest;
}

/** Where a note on the cause of an error is being written. */
export interface NoteSite {
  readonly ecx: ExplainCtxt;
  readonly diagnostic: Diagnostic;
  readonly body: Def | undefined;
  readonly env: ParamEnv;
}

/** The place of an `Fn` or `AsyncFn` trait among {@link CLOSURE_KINDS}. */
export function closureKindRank({ name }: Def): number {
  return CLOSURE_KINDS.findIndex((kind) => name.endsWith(kind));
}
