/**
 * Method lookup proper: which item a name means for a receiver, and how the receiver is adjusted to reach it.
 *
 * Each type on the way through dereferences is tried by value, then by `&`, then by `&mut`; at each try, inherent
 * items come before those of traits in scope. Nothing here reports or changes what has been inferred.
 */
import type { Def } from "../../resolve/def.js";
import type { TraitCandidate } from "../../resolve/resolutions.js";
import { isUsable } from "../../resolve/stability.js";
import { Autoderef, select, supertraitDefs } from "../../solve/index.js";
import type { Ident, PathSegment } from "../../syntax/ast.js";
import { hasError, isTyVar } from "../../types/inspect.js";
import { ERASED, mkPtr, mkRef, mkSlice } from "../../types/make.js";
import { mkTraitPredicate } from "../../types/predicates.js";
import { parentOf } from "../../types/tcx.js";
import type { Ty } from "../../types/terms.js";
import type { FnCtxt } from "../context.js";
import { allTraits, type Candidate, CandidateSet, type ItemFilter, itemsNamed, type LookupMode } from "./candidates.js";
import { containerArgs, receiverAndResult, type Trial, tryCandidate, type UnmetBounds } from "./match.js";

export interface Lookup {
  readonly mode: LookupMode;
  readonly name: Ident;
  readonly selfTy: Ty;
  /** The segment whose traits in scope count, or else every trait. */
  readonly scope: PathSegment | "allTraits";
  readonly returning?: Ty;
  readonly unmet?: UnmetBounds;
}

export interface Found {
  readonly kind: "found";
  readonly candidate: Candidate;
  readonly item: Def;
  /** The type, among the receiver's dereferences, at which it was found. */
  readonly stepTy: Ty;
  readonly derefs: number;
  /** What happens to the receiver after the dereferences. */
  readonly finish: "none" | "borrow" | "borrowMut" | "toConstPtr";
  /** Whether an array is then taken as a slice. */
  readonly unsizes: boolean;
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

/** The items that lookup would try with these traits in scope, whether or not they apply. */
export function candidateItems(
  fcx: FnCtxt,
  lookup: Lookup,
  traits: readonly Def[] = [],
  filter = filterByName(lookup),
): Def[] {
  const { inherent, extension } = fcx.infcx.probe(() =>
    new CandidateSet(fcx, lookup.mode, filter)
      .addInherent(stepsOf(fcx, lookup).map(({ ty }) => ty))
      .addTraits(traits.map((trait) => ({ trait }))),
  );
  return [...inherent, ...extension].map(({ item }) => item);
}

function filterByName({ name }: Lookup): ItemFilter {
  return (containers) => itemsNamed(containers, name.name);
}

function traitsFor({ tcx }: FnCtxt, { scope, name }: Lookup): readonly Pick<TraitCandidate, "trait">[] {
  if (scope !== "allTraits") return tcx.resolutions.traitsInScope(scope);
  return allTraits(tcx, name.name).map((trait) => ({ trait }));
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
    const candidates = new CandidateSet(fcx, lookup.mode, filterByName(lookup))
      .addInherent(steps.map((step) => step.ty))
      .addTraits(traitsFor(fcx, lookup));
    return new Picker({ ...lookup, fcx, span: lookup.name.span }, steps, candidates).pick();
  });
}

type Choice = { readonly kind: "chosen"; readonly candidate: Candidate; readonly shadowed: readonly Def[] };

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
    for (const { ty, derefs, unsizes, isBehindPointer } of this.steps) {
      if (isBehindPointer || hasError(ty)) continue;
      const attempt = (selfTy: Ty, count: number, finish: Found["finish"]): Found | Miss | undefined => {
        const choice = this.#choose(selfTy);
        if (choice?.kind !== "chosen") return choice;
        const { candidate, shadowed } = choice;
        const passedOver = this.#passedOver ?? [];
        return {
          kind: "found",
          candidate,
          item: candidate.item,
          stepTy: ty,
          derefs: count,
          finish,
          unsizes,
          shadowed,
          passedOver,
        };
      };
      // A reference that is passed by value is reborrowed, so that a `&mut` is not moved.
      const byValue = (): Found | Miss | undefined =>
        ty.kind === "ref"
          ? attempt(ty, derefs + 1, ty.isMutable ? "borrowMut" : "borrow")
          : attempt(ty, derefs, "none");
      const result =
        (unsizes ? undefined : byValue()) ??
        attempt(mkRef(ERASED, ty), derefs, "borrow") ??
        attempt(mkRef(ERASED, ty, true), derefs, "borrowMut") ??
        (ty.kind === "ptr" && ty.isMutable ? attempt(mkPtr(ty.pointee), derefs, "toConstPtr") : undefined);
      if (result !== undefined) return result;
    }
    return undefined;
  }

  #choose(selfTy: Ty): Choice | Miss | undefined {
    const { inherent, extension, inaccessible } = this.candidates;
    const choice = this.#chooseAmong(inherent, selfTy) ?? this.#chooseAmong(extension, selfTy);
    if (choice !== undefined) return choice;
    const quiet = { ...this.trial, unmet: undefined };
    this.#private ??= inaccessible.find((candidate) => tryCandidate(quiet, candidate, selfTy) === "match")?.item;
    return undefined;
  }

  #chooseAmong(candidates: readonly Candidate[], selfTy: Ty): Choice | Miss | undefined {
    if (candidates.length === 0) return undefined;
    const { fcx, span } = this.trial;
    const verdicts = candidates.map((candidate) => tryCandidate(this.trial, candidate, selfTy));
    let applicable = candidates.filter((_, index) => verdicts[index] !== "noMatch");
    if (applicable.length === 0) return undefined;

    // Several bounds on one trait leave the trait's arguments to inference.
    const [{ item }] = applicable;
    if (
      applicable.length > 1 &&
      applicable.every((each) => each.kind !== "inherent" && each.item.parent === item.parent)
    ) {
      return { kind: "chosen", candidate: { kind: "trait", item }, shadowed: [] };
    }
    if (this.#passedOver !== undefined) {
      const unstable = applicable.filter((each) => !isUsable(fcx.sess, each.item, span));
      this.#passedOver.push(...unstable.map((each) => each.item));
      applicable = applicable.filter((each) => !unstable.includes(each));
    }
    if (applicable.length > 1) {
      const sources = (): Def[] => applicable.map((each) => sourceOf(this.trial, each, selfTy));
      return subtraitChoice(fcx, applicable) ?? { kind: "ambiguous", sources: sources() };
    }
    if (applicable.length === 0) return undefined;
    const [candidate] = applicable;
    const isMatch = verdicts[candidates.indexOf(candidate)] === "match";
    return isMatch ? { kind: "chosen", candidate, shadowed: [] } : { kind: "wrongReturnType" };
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
