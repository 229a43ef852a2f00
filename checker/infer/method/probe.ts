/**
 * Method lookup proper: which item a name means for a receiver, and how the receiver is adjusted to reach it.
 *
 * Each type on the way through dereferences is tried by value, then by `&`, then by `&mut`; at each try, inherent
 * items come before those of traits in scope. Nothing here reports or changes what has been inferred.
 */
import type { Def } from "../../resolve/def.js";
import { isUsable } from "../../resolve/stability.js";
import { Autoderef, select, supertraitDefs } from "../../solve/index.js";
import type { Ident, PathSegment } from "../../syntax/ast.js";
import { hasError, isTyVar } from "../../types/inspect.js";
import { ERASED, mkPtr, mkRef, mkSlice, NONE } from "../../types/make.js";
import { mkTraitPredicate } from "../../types/predicates.js";
import { parentOf } from "../../types/tcx.js";
import type { GenericArgs, Ty } from "../../types/terms.js";
import type { FnCtxt } from "../context.js";
import {
  allTraits,
  type Candidate,
  CandidateSet,
  type ItemFilter,
  type LookupMode,
  type TraitInScope,
} from "./candidates.js";
import { containerArgs, isMatch, receiverAndResult, type Trial, tryCandidate, type UnmetBounds } from "./match.js";

export interface Lookup {
  readonly mode: LookupMode;
  readonly name: Ident;
  readonly selfTy: Ty;
  /** The segment whose traits in scope count, or else every trait, or none. */
  readonly scope: PathSegment | "allTraits" | "noTraits";
  readonly returning?: Ty;
  readonly unmet?: UnmetBounds;
}

export interface Found {
  readonly kind: "found";
  readonly candidate: Candidate;
  readonly item: Def;
  /** Those of the impl or trait, where they are wholly known and its conditions have been proved. */
  readonly args: GenericArgs | undefined;
  /** The type, among the receiver's dereferences, at which it was found. */
  readonly stepTy: Ty;
  readonly derefs: number;
  /** What happens to the receiver after the dereferences. */
  readonly finish: "none" | "borrow" | "borrowMut" | "toConstPtr";
  /** Whether an array is then taken as a slice. */
  readonly unsizes: boolean;
  /** Whether the dereferences beyond that type may have passed the recursion limit. */
  readonly mayBeEndless: boolean;
  /** The items of supertraits that this one was preferred to. */
  readonly shadowed: readonly Def[];
  /** Unstable library items that would have been picked instead. */
  readonly passedOver: readonly Def[];
}

export type Miss =
  /** `selfless` are the impls and traits that have such an item, but without `self`. */
  | { readonly kind: "noMatch"; readonly selfless: readonly Def[] }
  /** Each source is an impl or a trait. */
  | { readonly kind: "ambiguous"; readonly sources: readonly Def[] }
  | { readonly kind: "private"; readonly item: Def }
  | { readonly kind: "wrongReturnType" }
  /** The dereferences led to a type that is not known, or is an error. */
  | { readonly kind: "unknownType"; readonly isBehindPointer: boolean; readonly isError: boolean };

interface Step {
  readonly ty: Ty;
  readonly derefs: number;
  readonly isBehindPointer: boolean;
  readonly unsizes: boolean;
}

export function derefsThroughPointers(fcx: FnCtxt, { span }: Ident, ty: Ty): Autoderef {
  return new Autoderef(fcx.infcx, fcx.env, fcx.frame.def, span, ty, { includesRawPointers: true });
}

function stepsOf(fcx: FnCtxt, { mode, name, selfTy }: Lookup): Step[] {
  if (mode === "path") return [{ ty: fcx.resolveVars(selfTy), derefs: 0, isBehindPointer: false, unsizes: false }];
  const steps: Step[] = [];
  const autoderef = derefsThroughPointers(fcx, name, selfTy);
  let isBehindPointer = false;
  for (let ty = autoderef.next(); ty !== undefined; ty = autoderef.next()) {
    steps.push({ ty, derefs: steps.length, isBehindPointer, unsizes: false });
    isBehindPointer ||= ty.kind === "ptr";
  }
  const last = steps[steps.length - 1];
  if (last.ty.kind === "array") steps.push({ ...last, ty: mkSlice(last.ty.element), unsizes: true });
  return steps;
}

/** The items that count as inherent and pass the filter, whether or not they apply. */
export function inherentCandidates(fcx: FnCtxt, lookup: Lookup, filter: ItemFilter): Def[] {
  return fcx.infcx
    .probe(() => candidatesAt(fcx, lookup, stepsOf(fcx, lookup), filter))
    .inherent.map(({ item }) => item);
}

function candidatesAt(fcx: FnCtxt, { mode, unmet }: Lookup, steps: readonly Step[], filter: ItemFilter): CandidateSet {
  const tys = steps.map(({ ty }) => ty);
  return new CandidateSet(fcx, mode, filter).addInherent(tys, unmet !== undefined);
}

function traitsFor({ tcx }: FnCtxt, { scope, name, unmet }: Lookup): readonly TraitInScope[] {
  if (scope === "noTraits") return NONE;
  if (scope === "allTraits") return allTraits(tcx, name.name).map((trait) => ({ trait }));
  const traits = tcx.resolutions.traitsInScope(scope);
  if (unmet === undefined) return traits;
  // Unmet bounds are listed in the prelude's order, which has `Iterator` after the comparisons that share its names.
  const rank = ({ trait }: TraitInScope): number => Number(trait.flags.diagnosticItem === "Iterator");
  return traits.toSorted((a, b) => rank(a) - rank(b));
}

/** With `toleratesUnknownPointee`, `*const _` is looked into as far as it goes, as the 2015 edition allows. */
export function probe(fcx: FnCtxt, lookup: Lookup, toleratesUnknownPointee = false): Found | Miss {
  return fcx.infcx.probe(() => {
    const steps = stepsOf(fcx, lookup);
    const { ty, isBehindPointer } = steps[steps.length - 1];
    const isUnknown = lookup.mode === "methodCall" && (isTyVar(ty) || ty.kind === "error");
    if (isUnknown && !toleratesUnknownPointee) {
      return { kind: "unknownType", isBehindPointer, isError: ty.kind === "error" };
    }
    const candidates = candidatesAt(fcx, lookup, steps, lookup.name.name).addTraits(traitsFor(fcx, lookup));
    return new Picker(trialOf(fcx, lookup), steps, candidates).pick();
  });
}

/** The method of a smart pointer to the receiver, if one is found without dereferencing that pointer. */
export function probeWrapped(fcx: FnCtxt, lookup: Lookup, wrapped: Ty): Found | undefined {
  return fcx.infcx.probe(() => {
    const first: Step = { ty: wrapped, derefs: 0, isBehindPointer: false, unsizes: false };
    const steps = [first, ...stepsOf(fcx, lookup)];
    const candidates = candidatesAt(fcx, lookup, steps, lookup.name.name).addTraits(traitsFor(fcx, lookup));
    const result = new Picker(trialOf(fcx, lookup), [first], candidates).pick();
    return result.kind === "found" ? result : undefined;
  });
}

function trialOf(fcx: FnCtxt, { mode, name, returning, unmet }: Lookup): Trial {
  return { fcx, mode, span: name.span, returning, unmet };
}

interface Choice {
  readonly kind: "chosen";
  readonly candidate: Candidate;
  readonly shadowed: readonly Def[];
  readonly args?: GenericArgs;
}

class Picker {
  #private: Def | undefined;
  /** Present while only stable items are considered. */
  #passedOver: Def[] | undefined = [];

  constructor(
    private readonly trial: Trial,
    private readonly steps: readonly Step[],
    private readonly candidates: CandidateSet,
  ) {}

  pick(): Found | Miss {
    let result = this.#pickAmongSteps();
    if (result === undefined && this.#passedOver?.length) {
      this.#passedOver = undefined;
      result = this.#pickAmongSteps();
    }
    if (result !== undefined) return result;
    if (this.#private !== undefined) return { kind: "private", item: this.#private };
    return { kind: "noMatch", selfless: [...new Set(this.candidates.selfless)] };
  }

  #pickAmongSteps(): Found | Miss | undefined {
    const { inherent, extension, inaccessible } = this.candidates;
    if (inherent.length + extension.length + inaccessible.length === 0) return undefined;
    for (const step of this.steps) {
      const { ty } = step;
      if (step.isBehindPointer || hasError(ty)) continue;
      const result =
        (step.unsizes ? undefined : this.#byValue(step)) ??
        this.#attempt(step, mkRef(ERASED, ty), "borrow") ??
        this.#attempt(step, mkRef(ERASED, ty, true), "borrowMut") ??
        (ty.kind === "ptr" && ty.isMutable ? this.#attempt(step, mkPtr(ty.pointee), "toConstPtr") : undefined);
      if (result !== undefined) return result;
    }
    return undefined;
  }

  /** A reference that is passed by value is reborrowed, so that a `&mut` is not moved. */
  #byValue(step: Step): Found | Miss | undefined {
    const { ty } = step;
    if (ty.kind !== "ref") return this.#attempt(step, ty, "none");
    return this.#attempt(step, ty, ty.isMutable ? "borrowMut" : "borrow", step.derefs + 1);
  }

  #attempt(step: Step, selfTy: Ty, finish: Found["finish"], derefs = step.derefs): Found | Miss | undefined {
    const choice = this.#choose(selfTy);
    if (choice?.kind !== "chosen") return choice;
    const { candidate, shadowed, args } = choice;
    const { ty: stepTy, unsizes } = step;
    const passedOver = this.#passedOver ?? NONE;
    return {
      kind: "found",
      candidate,
      item: candidate.item,
      args,
      stepTy,
      derefs,
      finish,
      unsizes,
      mayBeEndless: this.steps.length > this.trial.fcx.sess.recursionLimit,
      shadowed,
      passedOver,
    };
  }

  #choose(selfTy: Ty): Choice | Miss | undefined {
    const { inherent, extension, inaccessible } = this.candidates;
    const choice = this.#chooseAmong(inherent, selfTy) ?? this.#chooseAmong(extension, selfTy);
    if (choice !== undefined || inaccessible.length === 0) return choice;
    const quiet = { ...this.trial, unmet: undefined };
    this.#private ??= inaccessible.find((candidate) => isMatch(tryCandidate(quiet, candidate, selfTy)))?.item;
    return undefined;
  }

  #chooseAmong(candidates: readonly Candidate[], selfTy: Ty): Choice | Miss | undefined {
    if (candidates.length === 0) return undefined;
    const { fcx, span } = this.trial;
    const verdicts = candidates.map((candidate) => tryCandidate(this.trial, candidate, selfTy));
    if (verdicts.every((verdict) => verdict === "noMatch")) return undefined;
    let applicable = candidates.filter((_, index) => verdicts[index] !== "noMatch");

    // Several bounds on one trait leave the trait's arguments to inference.
    const { item } = applicable[0];
    if (
      applicable.length > 1 &&
      applicable.every((each) => each.kind !== "inherent" && each.item.parent === item.parent)
    ) {
      return { kind: "chosen", candidate: { kind: "trait", item }, shadowed: [] };
    }
    if (this.#passedOver !== undefined && applicable.some((each) => each.item.flags.unstable !== undefined)) {
      const unstable = applicable.filter((each) => !isUsable(fcx.sess, each.item, span));
      this.#passedOver.push(...unstable.map((each) => each.item));
      applicable = applicable.filter((each) => !unstable.includes(each));
    }
    if (applicable.length > 1) {
      const sources = (): Def[] => applicable.map((each) => sourceOf(this.trial, each, selfTy));
      return subtraitChoice(fcx, applicable) ?? { kind: "ambiguous", sources: sources() };
    }
    if (applicable.length === 0) return undefined;
    const candidate = applicable[0];
    const verdict = verdicts[candidates.indexOf(candidate)];
    if (!isMatch(verdict)) return { kind: "wrongReturnType" };
    return { kind: "chosen", candidate, shadowed: NONE, args: typeof verdict === "string" ? undefined : verdict };
  }
}

/** Under `supertrait_item_shadowing`, the item of a trait wins if all the others are of its supertraits. */
function subtraitChoice({ tcx, sess }: FnCtxt, applicable: readonly Candidate[]): Choice | undefined {
  if (!sess.hasFeature("supertrait_item_shadowing") || applicable.some(({ kind }) => kind === "inherent")) {
    return undefined;
  }
  const winner = applicable.find(({ item }) => {
    const above = new Set(supertraitDefs(tcx, parentOf(item)));
    return applicable.every((other) => above.has(parentOf(other.item)));
  });
  if (winner === undefined) return undefined;
  const shadowed = applicable.map(({ item }) => item).filter((item) => item !== winner.item);
  const candidate: Candidate = winner.kind === "trait" ? winner : { kind: "trait", item: winner.item };
  return { kind: "chosen", candidate, shadowed };
}

/** The impl that provides the candidate, if one can be singled out, or else its trait. */
function sourceOf(trial: Trial, candidate: Candidate, selfTy: Ty): Def {
  const { fcx, span } = trial;
  const container = parentOf(candidate.item);
  if (candidate.kind !== "trait") return container;
  return fcx.infcx.probe(() => {
    const args = containerArgs(fcx, candidate, span);
    const cause = fcx.cause(span);
    fcx.infcx.sup(fcx.at(cause), receiverAndResult(trial, candidate.item, args).receiver, selfTy);
    const selection = select(fcx.infcx, fcx.obligation(cause, mkTraitPredicate(container, args)));
    return selection.kind === "selected" && selection.source.kind === "impl" ? selection.source.impl : container;
  });
}
