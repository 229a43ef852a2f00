/** Everything that may be added to an E0308 about an expression, in rustc's order. */

import type { Diagnostic } from "../../diagnostics/diagnostic.js";
import { peelBlocks } from "../../explain/syntax.js";
import type { FnCtxt } from "../context.js";
import {
  suggestArrayForBorrowedBlock,
  suggestBindingAsTail,
  suggestParenthesizingStatement,
  suggestValueAfterLoop,
} from "./blocks.js";
import { suggestBoxing, suggestBoxingFuture } from "./boxing.js";
import { noteNotClone } from "./clones.js";
import type { Mismatch } from "./common.js";
import {
  explainCapturingClosure,
  explainSelfLiteral,
  suggestAssociatedConst,
  suggestClone,
  suggestConversion,
  suggestInto,
  suggestRemovingLastCall,
} from "./conversions.js";
import { noteInternalMutation } from "./mutation.js";
import {
  suggestFloatLiteral,
  suggestMethodCallForRange,
  suggestNonZero,
  suggestNullPointer,
  suggestRepeat,
} from "./numbers.js";
import {
  explainExpectedType,
  explainLoopValue,
  noteArgumentDecidesResult,
  noteEarlierConstraint,
  suggestMutatingThroughParam,
} from "./origins.js";
import { noteOtherMethods } from "./other-methods.js";
import {
  suggestCopiedOrCloned,
  suggestIsSome,
  suggestTryOperator,
  suggestUnwrapping,
  suggestWrappingInVariant,
} from "./wrappers.js";

/** Gives whether it made a suggestion, after which no other is tried. */
type Suggester = (fcx: FnCtxt, diagnostic: Diagnostic, mismatch: Mismatch) => boolean;

const SUGGESTERS: readonly Suggester[] = [
  suggestParenthesizingStatement,
  suggestUnwrapping,
  suggestRemovingLastCall,
  suggestAssociatedConst,
  suggestRepeat,
  suggestConversion,
  suggestIsSome,
  suggestWrappingInVariant,
  suggestNonZero,
  suggestBoxingFuture,
  explainCapturingClosure,
  (fcx, diagnostic, { expr, expected, found }) => suggestBoxing(fcx, diagnostic, peelBlocks(expr), expected, found),
  suggestArrayForBorrowedBlock,
  suggestCopiedOrCloned,
  suggestClone,
  suggestInto,
  suggestFloatLiteral,
  suggestNullPointer,
  suggestTryOperator,
  suggestValueAfterLoop,
];

export function suggestForMismatch(fcx: FnCtxt, diagnostic: Diagnostic, mismatch: Mismatch): void {
  if (mismatch.found === mismatch.expected) return;
  noteOtherMethods(fcx, diagnostic, mismatch);
  explainSelfLiteral(fcx, diagnostic, mismatch);
  if (SUGGESTERS.some((suggest) => suggest(fcx, diagnostic, mismatch))) return;
  noteEarlierConstraint(fcx, diagnostic, mismatch.expr, { expected: mismatch.expected });
}

export function explainCoercionFailure(fcx: FnCtxt, diagnostic: Diagnostic, mismatch: Mismatch): void {
  const { expr, expected, found, error } = mismatch;
  if (found === expected) return;
  explainExpectedType(fcx, diagnostic, mismatch);
  explainLoopValue(fcx, diagnostic, mismatch);
  if (suggestMutatingThroughParam(fcx, diagnostic, mismatch)) return;
  if (error?.kind === "regionsInsufficientlyPolymorphic" || expr.kind === "underscore") return;
  suggestForMismatch(fcx, diagnostic, mismatch);
  noteNotClone(fcx, diagnostic, mismatch);
  noteInternalMutation(fcx, diagnostic, expr, expected, found);
  suggestMethodCallForRange(fcx, diagnostic, mismatch);
  suggestBindingAsTail(fcx, diagnostic, mismatch);
  noteArgumentDecidesResult(fcx, diagnostic, mismatch);
}
