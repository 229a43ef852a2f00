/**
 * The values that an `async` body keeps while it is suspended, on which its auto traits depend.
 *
 * As in rustc, a value is kept at an `await` if on some path it still has its storage there, and it has been borrowed,
 * will be dropped, or is used later. A move gives the storage up, unless the value has been borrowed.
 */

import type { Local } from "../../resolve/resolutions.js";
import { needsDrop } from "../../rules/layout.js";
import type { Span } from "../../source/span.js";
import type { Expr, ExprOf, Param } from "../../syntax/ast.js";
import { hasInfer } from "../../types/inspect.js";
import { ERROR_TY, mkAdt } from "../../types/make.js";
import type { Ty } from "../../types/terms.js";
import type { FnCtxt } from "../context.js";
import type { BindingMode, HeldValue, Place } from "../results.js";
import type { FlowListener, UseListener } from "./uses.js";
import { UseWalker } from "./uses.js";

/** A variable, or the expression of a temporary. */
type Holder = Local | Expr;

interface Slot {
  readonly isBorrowed: boolean;
  /** The first `await` that it has been through with its present value. */
  readonly suspendedAt: ExprOf<"await"> | undefined;
}

/** What may have storage at one point of the body. Absent where control cannot get. */
type State = Map<Holder, Slot> | undefined;

const FRESH: Slot = { isBorrowed: false, suspendedAt: undefined };
const LENT: Slot = { isBorrowed: true, suspendedAt: undefined };

function join(a: State, b: State): State {
  if (a === undefined || b === undefined) return (a ?? b) && new Map(a ?? b);
  const joined = new Map(a);
  for (const [holder, slot] of b) {
    const other = a.get(holder) ?? FRESH;
    joined.set(holder, {
      isBorrowed: slot.isBorrowed || other.isBorrowed,
      suspendedAt: other.suspendedAt ?? slot.suspendedAt,
    });
  }
  return joined;
}

interface Exits {
  readonly expr: Expr;
  /** How many holders were in scope on entering it. */
  readonly depth: number;
  afterBreak: State;
  afterContinue: State;
}

export function heldAcrossAwait(fcx: FnCtxt, body: Expr, params: readonly Param[]): HeldValue[] {
  const tracker = new StorageTracker(fcx);
  const walker = new UseWalker(fcx, tracker);
  for (const { pat } of params) walker.pattern(pat, undefined, pat.span);
  walker.consume(body);
  // Of two values of one type, rustc blames the one that was made first.
  return [...tracker.held.values()].sort((a, b) => a.span.sourceCallSite.lo - b.span.sourceCallSite.lo);
}

class StorageTracker implements UseListener, FlowListener {
  readonly flow = this;
  readonly held = new Map<Holder, HeldValue>();
  #state: State = new Map();
  readonly #inScope: Holder[] = [];
  readonly #types = new Map<Holder, { readonly ty: Ty; readonly needsDrop: boolean }>();
  readonly #operands = new Map<Expr, Expr>();
  readonly #enclosing: Exits[] = [];
  #isRepeating = false;

  constructor(private readonly fcx: FnCtxt) {}

  use({ local, projections }: Place, mode: BindingMode, _span: Span, isBorrow: boolean): void {
    const slot = this.#state?.get(local);
    if (slot === undefined) return;
    if (slot.suspendedAt !== undefined) this.#hold(local, slot.suspendedAt);
    if (isBorrow && !projections.some(({ kind }) => kind === "deref"))
      this.#state?.set(local, { ...slot, isBorrowed: true });
    else if (mode === "move" && projections.length === 0 && !slot.isBorrowed) this.#state?.delete(local);
  }

  declare(local: Local): void {
    this.#inScope.push(local);
    this.#store(local, this.fcx.locals.get(local), FRESH);
  }

  initialize(local: Local): void {
    if (this.#types.has(local)) this.#state?.set(local, this.#state.get(local)?.isBorrowed ? LENT : FRESH);
  }

  temporary(expr: Expr, role: "lent" | "read"): void {
    const { polled, nodeTypes } = this.fcx.results;
    this.#inScope.push(expr);
    this.#store(expr, (expr.kind === "for" ? polled : nodeTypes).get(expr), role === "lent" ? LENT : FRESH);
    if (expr.kind !== "for") return;
    // A loop also keeps the `Option` that its iterator gave.
    const next = this.#operandHolder(expr);
    this.#inScope.push(next);
    this.#store(next, mkAdt(this.fcx.tcx.langItem("Option"), [nodeTypes.get(expr.pat) ?? ERROR_TY]), FRESH);
  }

  /** It will be used, so it counts as borrowed.  */
  operand(expr: Expr): void {
    const holder = this.#operandHolder(expr);
    this.#store(holder, this.fcx.results.adjustedTypeOf(expr), LENT);
  }

  release(expr: Expr): void {
    this.#state?.delete(this.#operandHolder(expr));
  }

  /** An operand may be a borrow of the temporary that the same expression is, so it needs a key of its own. */
  #operandHolder(expr: Expr): Expr {
    const holder = this.#operands.get(expr) ?? { ...expr };
    this.#operands.set(expr, holder);
    return holder;
  }

  scope(walk: () => void): void {
    const depth = this.#inScope.length;
    walk();
    for (const holder of this.#inScope.splice(depth)) this.#state?.delete(holder);
  }

  branch(alternatives: readonly (() => void)[]): void {
    const before = this.#state;
    let after: State;
    for (const walk of alternatives) {
      this.#state = join(before, undefined);
      walk();
      after = join(after, this.#state);
    }
    this.#state = after;
  }

  /** A second round shows what the first leaves for it. Within that, inner loops have nothing new to show twice. */
  breakable(expr: Expr, walk: () => void): void {
    const exits: Exits = { expr, depth: this.#inScope.length, afterBreak: undefined, afterContinue: undefined };
    this.#enclosing.push(exits);
    walk();
    if (expr.kind !== "block" && !this.#isRepeating) {
      this.#state = join(this.#state, exits.afterContinue);
      this.#isRepeating = true;
      walk();
      this.#isRepeating = false;
    }
    this.#enclosing.pop();
    this.#state = join(exits.afterBreak, expr.kind === "loop" ? undefined : this.#state);
  }

  leave(expr: Expr): void {
    const [state, exits] = [this.#state, this.#exitsFor(expr)];
    this.#state = undefined;
    if (exits === undefined) return;
    for (const holder of this.#inScope.slice(exits.depth)) state?.delete(holder);
    if (expr.kind === "continue") exits.afterContinue = join(exits.afterContinue, state);
    else exits.afterBreak = join(exits.afterBreak, state);
  }

  /** A `while` or a `for` stands for the `break` with which it ends. */
  #exitsFor(jump: Expr): Exits | undefined {
    const isJump = jump.kind === "break" || jump.kind === "continue";
    if (isJump && jump.label === undefined) return this.#enclosing.findLast(({ expr }) => expr.kind !== "block");
    const target = isJump ? this.fcx.tcx.resolutions.targetOfLabel(jump) : jump;
    return this.#enclosing.find(({ expr }) => expr === target);
  }

  suspend(expr: ExprOf<"await">): void {
    if (this.#state === undefined) return;
    for (const [holder, slot] of this.#state) {
      if (slot.isBorrowed || this.#types.get(holder)?.needsDrop) this.#hold(holder, expr);
      else if (slot.suspendedAt === undefined) this.#state.set(holder, { ...slot, suspendedAt: expr });
    }
    const ty = this.fcx.resolveVars(this.fcx.results.polled.get(expr) ?? ERROR_TY);
    this.held.set(this.#operandHolder(expr.operand), {
      ty,
      span: expr.operand.span,
      awaitSpan: expr.keywordSpan,
      local: undefined,
    });
  }

  #store(holder: Holder, given: Ty | undefined, slot: Slot): void {
    // The calls inside some of the library's macros are given no types.
    if (given === undefined) return;
    const ty = this.fcx.resolveVars(given);
    if (!this.#types.has(holder))
      this.#types.set(holder, { ty, needsDrop: !slot.isBorrowed && mayNeedDrop(this.fcx, ty) });
    this.#state?.set(holder, slot);
  }

  #hold(holder: Holder, { keywordSpan }: ExprOf<"await">): void {
    if (this.held.has(holder)) return;
    const { span } = holder.node === "expr" && holder.kind === "for" ? holder.iterable : holder;
    this.held.set(holder, { ty: this.#types.get(holder)?.ty ?? ERROR_TY, span, awaitSpan: keywordSpan, local: holder });
  }
}

function mayNeedDrop(fcx: FnCtxt, ty: Ty): boolean {
  return hasInfer(ty) ? ty.kind !== "ref" && !fcx.isCopy(ty) : needsDrop(fcx.tcx, fcx.owner, ty);
}
