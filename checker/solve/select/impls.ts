/** Finding the impls that could prove a goal, and matching one against it. */

import type { Def } from "../../resolve/def.js";
import { subst } from "../../types/fold.js";
import { selfTyOf } from "../../types/generics.js";
import { hasError } from "../../types/inspect.js";
import { Has } from "../../types/intern.js";
import { FLOATS, INTS, NONE } from "../../types/make.js";
import { mkTraitPredicate } from "../../types/predicates.js";
import { headOf, type TypeHead } from "../../types/signatures.js";
import { query, type Tcx } from "../../types/tcx.js";
import type { GenericArgs, Term, TraitPredicate, Ty } from "../../types/terms.js";
import { withCode } from "../cause.js";
import { At, type TraitObligation } from "../obligation.js";
import { constructorMismatch } from "../relate/structure.js";
import { TALL } from "../shared-terms.js";
import type { Solver } from "../solver.js";
import { isWildcard, Sieve } from "./sieve.js";

export function isReservation(impl: Def): boolean {
  return impl.flags.internal?.rustc_reservation_impl !== undefined;
}

/** Whether it is `impl<F: FnPtr> Trait for F`. */
export function isForFnPtrs(tcx: Tcx, impl: Def): boolean {
  const selfTy = tcx.typeOf(impl);
  if (selfTy.kind !== "param") return false;
  return tcx
    .ownClausesOf(impl)
    .some(
      ({ predicate }) =>
        predicate.kind === "trait" && predicate.def.flags.langItem === "fn_ptr_trait" && selfTyOf(predicate) === selfTy,
    );
}

/** Why two impls of one trait may overlap, if they may. */
export function permittedOverlap(tcx: Tcx, a: Def, b: Def): "marker" | "harmless" | undefined {
  const [first, second] = [tcx.implTraitRefOf(a), tcx.implTraitRefOf(b)];
  if (first === undefined || second === undefined) return undefined;
  if (hasError(first) || hasError(second) || isReservation(a) || isReservation(b)) return "harmless";
  return first.isNegative === second.isNegative && first.def.flags.isMarker ? "marker" : undefined;
}

/** A quick test that errs toward yes. The parameters in `pattern` stand for anything, and so may those in `term`. */
export function mayUnify(term: Term, pattern: Term, paramsAreOpen = false, fuel = TALL): boolean {
  if (term === pattern || fuel === 0 || term.sort === "region" || isWildcard(pattern, true)) return true;
  if (term.kind === "infer" && term.flavor !== "general") return pattern.kind === term.flavor;
  if (isWildcard(term, paramsAreOpen)) return true;
  if (term.sort !== "predicate" && constructorMismatch(term, pattern) !== undefined) return false;
  for (let index = 0; index < term.parts.length; index++)
    if (!mayUnify(term.parts[index], pattern.parts[index], paramsAreOpen, fuel - 1)) return false;
  return true;
}

/** A trait's impls, gathered once from all crates. */
class TraitImpls {
  readonly #byHead = new Map<TypeHead, Sieve<Def>>();
  readonly #blanket: Sieve<Def>;
  /** Those whose self type did not resolve. rustc tries them only for a type that is not known. */
  readonly #unreadable: readonly Def[];
  readonly #headerOf = (impl: Def): Term | undefined => this.tcx.implTraitRefOf(impl);
  #all: Sieve<Def> | undefined;

  constructor(
    readonly tcx: Tcx,
    readonly trait: Def,
  ) {
    const blanket = tcx.blanketImplsOf(trait);
    this.#unreadable = blanket.filter((impl) => !impl.crate.isLibrary && tcx.typeOf(impl).kind === "error");
    this.#blanket = this.#sieve(blanket.filter((impl) => !this.#unreadable.includes(impl)));
  }

  #sieve(impls: readonly Def[]): Sieve<Def> {
    return new Sieve(impls, this.#headerOf);
  }

  #withHead(head: TypeHead): Sieve<Def> {
    const known = this.#byHead.get(head);
    if (known !== undefined) return known;
    const heads = NUMERIC_HEADS.get(head);
    const sieve = this.#sieve(
      heads?.flatMap((each) => this.tcx.implsWithHead(this.trait, each)).concat(this.#unreadable) ??
        this.tcx.implsWithHead(this.trait, head),
    );
    this.#byHead.set(head, sieve);
    return sieve;
  }

  /** `isOpen` says whether a self type without a head may turn out to have any. */
  find(selfTy: Ty, isOpen: boolean, pick: (sieve: Sieve<Def>) => readonly Def[]): readonly Def[] {
    const isNumber = selfTy.kind === "infer" && (selfTy.flavor === "int" || selfTy.flavor === "float");
    const head = isNumber ? selfTy.flavor : headOf(selfTy);
    if (head === undefined && isOpen) {
      this.#all ??= this.#sieve(this.tcx.allImplsOf(this.trait));
      return pick(this.#all);
    }
    const blanket = pick(this.#blanket);
    const specific = head === undefined ? NONE : pick(this.#withHead(head));
    return blanket.length === 0 ? specific : specific.length === 0 ? blanket : [...blanket, ...specific];
  }
}

const NUMERIC_HEADS: ReadonlyMap<TypeHead, readonly string[]> = new Map([
  ["int", Object.keys(INTS)],
  ["float", Object.keys(FLOATS)],
]);

const implsOf = query((tcx, trait: Def) => new TraitImpls(tcx, trait));

/** Whether the goal, which has no variables or lifetimes, is the very header of its only impl, which has no conditions. */
export function isWrittenOut(tcx: Tcx, goal: TraitPredicate): boolean {
  if (goal.flags & ~Has.transient || goal.def.crate.isLibrary) return false;
  const impls = implsOf(tcx, goal.def).find(selfTyOf(goal), false, (sieve) => sieve.like(goal, false));
  if (impls.length !== 1 || tcx.implTraitRefOf(impls[0]) !== goal || selfTyOf(goal).kind === "dyn") return false;
  return tcx.clausesOf(impls[0]).length === 0 && !impls[0].flags.isDefault && !isReservation(impls[0]);
}

/** The impls whose self type has the right head. */
export function implsForSelfTy(tcx: Tcx, trait: Def, selfTy: Ty): readonly Def[] {
  return implsOf(tcx, trait).find(selfTy, selfTy.kind === "infer" || selfTy.kind === "error", ({ all }) => all);
}

/** The impls, of either polarity, that could overlap one with this header. It errs toward keeping. */
export function implsLikeHeader(tcx: Tcx, header: TraitPredicate): readonly Def[] {
  return implsOf(tcx, header.def).find(selfTyOf(header), true, (sieve) => sieve.like(header, true));
}

/** The impls, of either polarity, that pass the quick test against the goal. In coherence an alias may be any type. */
export function plausibleImpls({ tcx, isCoherence }: Solver, goal: TraitPredicate): Def[] {
  const selfTy = selfTyOf(goal);
  const impls = implsOf(tcx, goal.def).find(selfTy, isCoherence && selfTy.kind !== "param", (sieve) =>
    sieve.like(goal, false),
  );
  return impls.filter((impl) => {
    const header = tcx.implTraitRefOf(impl);
    return header !== undefined && mayUnify(goal, header);
  });
}

export interface ImplMatch {
  readonly args: GenericArgs;
  /** Holds what normalizing and unifying the header requires. */
  readonly at: At;
}

/** Unifies the impl's header with the goal. */
export function matchImpl(solver: Solver, impl: Def, obligation: TraitObligation): ImplMatch | undefined {
  const { infcx, tcx } = solver;
  const { cause, env, depth } = obligation;
  const header = tcx.implTraitRefOf(impl);
  if (header === undefined || (isReservation(impl) && !solver.isCoherence)) return undefined;
  const goal = infcx.instantiateWithPlaceholders(obligation.predicate);
  const args = infcx.freshArgs(cause.span, impl);
  const at = new At(cause, env, [], depth + 1);
  const implRef = solver.normalize(at, subst(header, args));
  const matching = new At(withCode(cause, { kind: "matchImpl", cause, impl }), env, at.obligations, depth + 1);
  const comparable =
    implRef.isNegative === goal.isNegative ? goal : mkTraitPredicate(goal.def, goal.args, [], implRef.isNegative);
  return infcx.eq(matching, comparable, implRef, false) === undefined ? { args, at } : undefined;
}
