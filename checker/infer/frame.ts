/** The parts of a body's state that are about control flow, and the checks that wait until more is known. */

import type { Def } from "../resolve/def.js";
import type { Cause, CauseCode } from "../solve/cause.js";
import type { Span } from "../source/span.js";
import type { Expr, ExprOf, FnDecl, Node } from "../syntax/ast.js";
import type { ClosureKind } from "../types/inspect.js";
import type { Predicate, Region, Ty } from "../types/terms.js";
import type { CoerceMany } from "./coerce/many.js";

/** A function, closure or `async` block: what `return` and `break` refer to. */
export interface FnFrame {
  readonly def: Def;
  /** The item, or the closure or `async` expression. */
  readonly node: Node;
  /** Its outermost block or expression. */
  readonly body: Node;
  /** Absent in a constant. */
  readonly returns: CoerceMany | undefined;
  readonly breakables: Breakable[];
  readonly decl?: FnDecl;
  readonly isAsync?: boolean;
  /** The return type as declared, with any `impl Trait` still in it. */
  readonly declaredOutput?: Ty;
  /** The first `return`. */
  firstReturnSpan?: Span;
}

/** A loop or a labelled block. */
export interface Breakable {
  readonly expr: Expr;
  /** Absent where `break` takes no value. */
  readonly values: CoerceMany | undefined;
  mayBreak: boolean;
}

export interface PendingCast {
  readonly expr: ExprOf<"cast">;
  readonly from: Ty;
  readonly to: Ty;
}

export interface Deferred {
  readonly casts: PendingCast[];
  /** Calls of each closure whose kind was not yet known, to be finished when it is. */
  calls: ReadonlyMap<Def, (() => void)[]>;
  readonly sized: { readonly ty: Ty; readonly span: Span; readonly code: CauseCode }[];
  /** Checks of `[x; n]`, which needs `Copy` only if `n` turns out to exceed 1. */
  readonly repeats: (() => void)[];
  /** Each type that must outlive a lifetime, if the body has type parameters, which alone can fail to. */
  readonly outlives: { readonly ty: Ty; readonly region: Region; readonly cause: Cause }[];
  /** The rest of each block after a statement that diverges. */
  readonly deadCode: Span[];
  /** The failed goals that were reported elsewhere than where they arose. */
  readonly movedGoals: { readonly goal: Predicate; readonly from: Span }[];
  /** Closures and `async` blocks, each after those within it. */
  readonly closures: PendingClosure[];
}

export interface PendingClosure {
  readonly def: Def;
  readonly ty: Ty;
  /** The closure or `async` block, or the item of an `async fn`. */
  readonly node: Node;
  readonly body: Expr;
  /** What the place where it is written asks for. */
  readonly expectedKind?: ClosureKind;
}

/** Absent while control may get here. Otherwise the expression that stops it, until the dead code has been warned of. */
export type Diverges = undefined | { readonly span: Span; readonly label?: string } | "warned";

const rankOf = (diverges: Diverges): number => (diverges === undefined ? 0 : diverges === "warned" ? 2 : 1);

/** Of two pieces of code that both run. */
export function eitherDiverges(a: Diverges, b: Diverges): Diverges {
  return a !== undefined && rankOf(a) > rankOf(b) ? a : b;
}

/** Of two alternatives. */
export function bothDiverge(a: Diverges, b: Diverges): Diverges {
  return rankOf(a) <= rankOf(b) ? a : b;
}
