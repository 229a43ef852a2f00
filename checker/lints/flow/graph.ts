/** The control flow of one function or closure, reduced to what it does with its variables and whom it calls. */

import type { Local } from "../../resolve/resolutions.js";
import type { Span } from "../../source/span.js";
import type { Expr, ExprOf } from "../../syntax/ast.js";

export type Closure = ExprOf<"closure" | "async">;

export interface Write {
  readonly kind: "write";
  readonly local: Local;
  readonly span: Span;
  /** A `binding` gives the variable its value where it is declared. An `update` such as `+=` leaves the old one alive. */
  readonly how: "binding" | "assignment" | "update" | "part";
}

export type Step =
  | Write
  /** `mutate` is a read that needs the variable to be `mut`. `declare` begins a variable that has no value yet. */
  | { readonly kind: "read" | "mutate" | "declare"; readonly local: Local }
  | { readonly kind: "capture"; readonly closure: Closure }
  | { readonly kind: "call"; readonly expr: Expr };

export interface FlowBlock {
  readonly steps: Step[];
  readonly next: FlowBlock[];
}

export interface Variable {
  readonly local: Local;
  /** The patterns that bind it: more than one in an or-pattern. */
  readonly bindings: { readonly pat: Local; readonly isShorthand: boolean }[];
  /** A parameter that is a plain name, and so has its value on entry. */
  readonly isParam: boolean;
  /** Where it gets its first value, or is declared without one. */
  block: FlowBlock | undefined;
}

export interface Flow {
  /** Those that can be reached, in source order. The first is the entry. */
  readonly blocks: readonly FlowBlock[];
  /** Where every return leads. */
  readonly exit: FlowBlock;
  /** Those that can be reached, in the order in which rustc numbers them. */
  readonly variables: readonly Variable[];
  readonly closures: readonly Closure[];
  readonly strings: readonly { readonly text: string; readonly span: Span }[];
}

export function reachableFrom(starts: readonly FlowBlock[]): Set<FlowBlock> {
  const reached = new Set(starts);
  for (const block of reached) for (const next of block.next) reached.add(next);
  return reached;
}

/** A binding without the `@ pattern` that may follow it. */
export function bindingSpan({ span, ident, sub }: Local): Span {
  return sub !== undefined && span.contains(ident.span) ? span.withHi(ident.span.hi) : span;
}

/** By convention, a name that starts with `_` is meant to go unused. */
export function isExempt({ ident }: Local): boolean {
  return ident.name.startsWith("_");
}
