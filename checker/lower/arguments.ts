/** What the callers of generic-argument lowering supply and get back. */

import type { Def } from "../resolve/def.js";
import type { GenericArg as GenericArgNode } from "../syntax/ast.js";
import type { GenericParamDef } from "../types/generics.js";
import type { GenericArg, GenericArgs } from "../types/terms.js";
import type { ArgHolder } from "./syntax-of.js";

/** In an expression or a pattern, a segment without type or const arguments leaves them to inference. */
export type PathMode = "explicit" | "optional";

export type ArgPosition = "type" | "value" | "methodCall";

export interface ArgCount {
  /** Whether lifetimes were given to a function that has late-bound ones, so that they are ignored. */
  readonly hasExplicitLateBound: boolean;
  readonly isCorrect: boolean;
  /** The positions, among the written arguments, of those that were reported as surplus. */
  readonly surplus: readonly number[];
}

export const CORRECT_COUNT: ArgCount = { hasExplicitLateBound: false, isCorrect: true, surplus: [] };

/** rustc's `GenericArgsLowerer`. */
export interface ArgSource {
  /** The segment that holds the arguments of `def`, which is the definition named or one of its parents. */
  segmentFor(def: Def): ArgHolder | undefined;
  /** `optional` unless this says otherwise, as it must for the trait in `<T as Trait>::item`. */
  modeFor?(def: Def): PathMode;
  /** `arg` is of the sort that `param` takes; `Lowerer.lowerArg` does the usual thing with it. */
  provided(param: GenericParamDef, arg: GenericArgNode, before: GenericArgs): GenericArg;
  /** `mayInfer` is false when the segment has type or const arguments, so that a default should be used. */
  missing(param: GenericParamDef, mayInfer: boolean, before: GenericArgs): GenericArg;
}

/** A segment of a value path that takes the generic arguments of `def`. */
export interface GenericSegment {
  readonly def: Def;
  readonly index: number;
  readonly mode: PathMode;
}
