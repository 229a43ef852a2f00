/** How surely a goal holds, from the surest to the least, so that the result of several is their maximum. */
export const Evaluation = {
  holds: 0,
  holdsModuloRegions: 1,
  /** It holds if opaque types are given the hidden types that it needs. */
  holdsModuloOpaques: 2,
  ambiguous: 3,
  /** Ambiguous because of a goal further up the stack, so not worth remembering. */
  ambiguousInCycle: 4,
  fails: 5,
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
