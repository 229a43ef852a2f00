/** How surely a goal holds, from the surest to the least, so that the result of several is their maximum. */
export const Evaluation = {
  holds: 0,
  /** A type parameter has to outlive something. rustc's choice among impls counts this as holding outright. */
  holdsModuloParams: 1,
  holdsModuloRegions: 2,
  /** It holds if opaque types are given the hidden types that it needs. */
  holdsModuloOpaques: 3,
  ambiguous: 4,
  /** Ambiguous because of a goal further up the stack, so not worth remembering. */
  ambiguousInCycle: 5,
  fails: 6,
} as const;

export type Evaluation = (typeof Evaluation)[keyof typeof Evaluation];

export function mayApply(evaluation: Evaluation): boolean {
  return evaluation !== Evaluation.fails;
}

/** Whether it holds, lifetimes aside. */
export function mustApply(evaluation: Evaluation): boolean {
  return evaluation <= Evaluation.holdsModuloRegions;
}

export function worstOf(a: Evaluation, b: Evaluation): Evaluation {
  return a > b ? a : b;
}
