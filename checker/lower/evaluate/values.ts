/** What constant evaluation computes with, and the ways in which it stops short. */
import type { Def } from "../../resolve/def.js";
import type { Span } from "../../source/span.js";

/** A tuple, an array, a struct or a variant. It is never changed: assigning to a part makes a new one. */
export interface Aggregate {
  readonly variant: Def | undefined;
  readonly fields: readonly Value[];
}

/** An integer, `bool` or `char` is its number, a float is its bits, and a shared reference is what it refers to. */
export type Value = bigint | Aggregate;

export const UNIT_VALUE: Value = { variant: undefined, fields: [] };

/** A call under way. */
export interface CallSite {
  readonly callee: Def;
  readonly span: Span;
}

export type Failure =
  /** The program is at fault, as by an overflow. */
  | { readonly kind: "invalid"; readonly message: string; readonly span: Span; readonly calls: CallSite[] }
  | { readonly kind: "reported" }
  | { readonly kind: "tooGeneric" }
  | { readonly kind: "unsupported"; readonly span: Span };

/** Thrown out of the evaluation of one constant. It is no `Error`, so as not to pay for a stack trace. */
export class Stopped {
  constructor(readonly failure: Failure) {}
}

export function stop(failure: Failure): never {
  throw new Stopped(failure);
}

export function unsupported(span: Span): never {
  return stop({ kind: "unsupported", span });
}

export function invalid(span: Span, message: string): never {
  return stop({ kind: "invalid", message, span, calls: [] });
}

export function asNumber(value: Value, span: Span): bigint {
  return typeof value === "bigint" ? value : unsupported(span);
}

export function asAggregate(value: Value, span: Span): Aggregate {
  return typeof value === "bigint" ? unsupported(span) : value;
}
