/** What checking one body finds out, as side tables keyed by syntax node. A closure shares its parent's tables. */
import type { Def } from "../resolve/def.js";
import type { Local } from "../resolve/resolutions.js";
import type { Span } from "../source/span.js";
import type { Expr, Node, Pat } from "../syntax/ast.js";
import type { FnPtrTy, GenericArgs, Ty } from "../types/terms.js";

/** One implicit step from the type that an expression has to the type at which it is used. */
export interface Adjustment {
  readonly kind: "neverToAny" | "deref" | "overloadedDeref" | "borrow" | "rawBorrow" | "unsize" | "pointer";
  /** The type after the step. That of a borrow says whether the borrow is mutable. */
  readonly target: Ty;
}

/** It is normalized and binds nothing. */
export type CalleeSig = Pick<FnPtrTy, "inputs" | "output" | "isVariadic">;

/** The function that a method call or an overloaded operator calls. */
export interface MethodCallee {
  readonly def: Def;
  readonly args: GenericArgs;
  readonly sig: CalleeSig;
}

export type BindingMode = "move" | "ref" | "refMut";

/** A variable, and the steps from it to a part of it. */
export interface Place {
  readonly local: Local;
  readonly localTy: Ty;
  readonly projections: readonly Projection[];
}

export interface Projection {
  readonly kind: "deref" | "field" | "index";
  /** Of a field. */
  readonly name: string;
  /** The type after the step. */
  readonly ty: Ty;
}

export interface Capture {
  readonly place: Place;
  readonly mode: BindingMode;
  readonly span: Span;
  /** As the closure stores it: a reference, unless it is moved in. */
  readonly ty: Ty;
}

export interface HeldValue {
  readonly ty: Ty;
  readonly span: Span;
  readonly awaitSpan: Span;
  /** The variable, or the expression of a temporary. Absent for the future that is awaited. */
  readonly local: Local | Expr | undefined;
}

/** Most bodies put nothing in most tables, so those start as this one. */
export const EMPTY: ReadonlyMap<never, never> = new Map<never, never>();

/** The table with the entry set, to be stored in its place. */
export function withEntry<Key, Value>(table: ReadonlyMap<Key, Value>, key: Key, value: Value): ReadonlyMap<Key, Value> {
  return (table === EMPTY ? new Map<Key, Value>() : (table as Map<Key, Value>)).set(key, value);
}

/** What is checked only once every body has its types. */
export interface LateChecks {
  readonly reports: (() => void)[];
  /** The outermost patterns that are of the 2024 edition. */
  readonly strictPatterns: Pat[];
  /** Each mention of `mem::transmute`. */
  readonly transmutes: Expr[];
}

export class BodyResults {
  /** Of expressions, blocks, patterns and written types, before adjustments. */
  readonly nodeTypes = new Map<Node, Ty>();
  /** Absent for what has no generic parameters. */
  nodeArgs: ReadonlyMap<Node, GenericArgs> = EMPTY;
  adjustments: ReadonlyMap<Expr, readonly Adjustment[]> = EMPTY;
  /** What a method call, an overloaded operator or a type-relative path resolved to. */
  resolvedDefs: ReadonlyMap<Node, Def> = EMPTY;
  /** The field of a struct or union that a field expression, a literal's field or a pattern's field names. */
  fields: ReadonlyMap<Node, Def> = EMPTY;
  bindingModes: ReadonlyMap<Pat, BindingMode> = EMPTY;
  /** The references that a pattern looks through before it matches, outermost first. */
  peeledRefs: ReadonlyMap<Pat, readonly Ty[]> = EMPTY;
  /** For each opaque type that the body defines, in terms of that type's own parameters. */
  hiddenTypes: ReadonlyMap<Def, Ty> = EMPTY;
  /** The use of a captured place that makes a closure `FnMut` or `FnOnce`. */
  closureKindOrigins: ReadonlyMap<Def, { readonly span: Span; readonly place: string }> = EMPTY;
  /** In an `async` body, the future that each `await` polls and the iterator that each `for` does. */
  polled: ReadonlyMap<Expr, Ty> = EMPTY;
  captures: ReadonlyMap<Def, readonly Capture[]> = EMPTY;
  /** What an `async` block or body holds across an `await`. */
  heldAcrossAwait: ReadonlyMap<Def, readonly HeldValue[]> = EMPTY;
  /** Absent if the body left nothing to check. */
  lateChecks: LateChecks | undefined;
  isTainted = false;

  constructor(readonly owner: Def) {}

  checkLater(): LateChecks {
    this.lateChecks ??= { reports: [], strictPatterns: [], transmutes: [] };
    return this.lateChecks;
  }

  adjustedTypeOf(expr: Expr): Ty | undefined {
    return this.adjustments.get(expr)?.at(-1)?.target ?? this.nodeTypes.get(expr);
  }
}
