/** The fixes and hints that follow the labels of an E0277, in the order in which rustc tries them. */

import type { Obligation } from "../../../solve/index.js";
import { selfTyOf } from "../../../types/generics.js";
import { hasInfer } from "../../../types/inspect.js";
import { UNIT } from "../../../types/make.js";
import { withSelfTy } from "../../../types/predicates.js";
import type { TraitPredicate } from "../../../types/terms.js";
import type { Failure } from "../failure.js";
import { mayHoldQuietly, normalizeQuietly, paramsToVariables } from "../failure.js";
import { noteOtherCallTrait } from "../notes/callable.js";
import { noteHigherRankedProjection, noteNamesakes } from "../notes/lookalikes.js";
import { findSimilarImpls, noteSimilarImpls } from "../similar-impls.js";
import { suggestAwaitingBeforeTry, suggestDesugaringAsyncFn, suggestRemovingAwait } from "./await.js";
import { suggestChangingMutability, suggestRemovingReferences } from "./borrow.js";
import { suggestDereferencing, suggestDereferencingIndex } from "./deref.js";
import { suggestDerive } from "./derive.js";
import { suggestRestrictingParamBound } from "./restrict.js";
import { suggestRemovingSemicolon, suggestReturningImplTrait } from "./results.js";
import {
  suggestCalling,
  suggestCastToPointer,
  suggestCloning,
  suggestFloatLiteral,
  suggestSlicing,
  suggestUnaryTuple,
} from "./values.js";

/** False if the error is complete, and the chain of its causes would add nothing. */
export function addSuggestions(
  failure: Failure,
  root: Obligation,
  mainGoal: TraitPredicate,
  isAlreadyMended: boolean,
): boolean {
  const { ecx, diagnostic, obligation, goal } = failure;
  const { langItem, diagnosticItem } = goal.def.flags;

  suggestFloatLiteral(failure);
  suggestDereferencingIndex(failure);
  const isMended = [
    isAlreadyMended,
    suggestDereferencing(failure),
    suggestCalling(failure),
    suggestCastToPointer(failure),
    suggestRemovingReferences(failure),
    suggestRemovingSemicolon(failure),
  ].includes(true);
  noteNamesakes(failure);
  suggestRemovingAwait(failure);
  suggestDerive(ecx, diagnostic, obligation.env, goal);
  suggestAwaitingBeforeTry(failure);
  if (suggestCloning(failure) || suggestReturningImplTrait(failure)) return false;
  if (langItem === "unsize") {
    diagnostic.note(
      "all implementations of `Unsize` are provided automatically by the compiler, see <https://doc.rust-lang.org/stable/std/marker/trait.Unsize.html> for more information",
    );
  }
  addHelp(failure, root, isMended);
  if (langItem !== "unsize") suggestChangingMutability(failure);
  noteNeverFallback(failure);
  noteHigherRankedProjection(failure);
  suggestDesugaringAsyncFn(failure, mainGoal);
  const { expansion } = obligation.cause.span;
  const isInLibraryMacro = expansion?.isLibrary === true && expansion.kind !== "desugaring";
  return !(isInLibraryMacro && (diagnosticItem === "Debug" || diagnosticItem === "Display"));
}

function noteNeverFallback({ ecx, diagnostic, obligation, goal }: Failure): void {
  if (
    selfTyOf(goal).kind !== "never" ||
    !ecx.hasFallbackOccurred ||
    !mayHoldQuietly(ecx, obligation.env, withSelfTy(goal, UNIT))
  )
    return;
  diagnostic
    .note(
      "this error might have been caused by changes to Rust's type-inference algorithm (see issue #148922 <https://github.com/rust-lang/rust/issues/148922> for more information)",
    )
    .help("you might have intended to use the type `()` here instead");
}

/** Whether the goal could hold for some choice of the type parameters in it. */
function couldBeAssumed({ ecx, obligation: { env }, goal }: Failure): boolean {
  return ecx.infcx.probe(() => mayHoldQuietly(ecx, env, normalizeQuietly(ecx, env, paramsToVariables(ecx, goal))));
}

/** Once a fix has been suggested, other impls are not worth listing. */
function addHelp(failure: Failure, root: Obligation, isMended: boolean): void {
  const { ecx, diagnostic, obligation, goal } = failure;
  const { tcx } = ecx;
  const trait = goal.def;
  if (goal.isNegative || noteOtherCallTrait(failure)) return;
  if (!hasInfer(goal) && couldBeAssumed(failure)) {
    suggestRestrictingParamBound(ecx, diagnostic, goal, obligation.cause.body);
  } else if (
    tcx.isLocal(trait) &&
    trait.kind === "trait" &&
    !trait.flags.isAuto &&
    tcx.allImplsOf(trait).length === 0
  ) {
    diagnostic.help("this trait has no implementations, consider adding one", trait.span);
  } else if (!isMended) {
    const similar = findSimilarImpls(ecx, goal);
    noteSimilarImpls(failure, similar);
    suggestSlicing(failure, similar);
    suggestUnaryTuple(failure, root);
  }
}
