/**
 * Finds how a checked body uses each variable: moved, copied, borrowed or assigned. rustc's `ExprUseVisitor`.
 *
 * An overloaded `*` or index borrows its operand, mutably when its result is used mutably, so the walk carries that
 * need down from each use.
 */

import type { Def } from "../../resolve/def.js";
import type { Local } from "../../resolve/resolutions.js";
import { assertNever } from "../../source/assert.js";
import type { Span } from "../../source/span.js";
import type { Arm, Block, Expr, ExprOf, Pat } from "../../syntax/ast.js";
import { builtinDeref, isScalar } from "../../types/inspect.js";
import { ERROR_TY } from "../../types/make.js";
import type { Ty } from "../../types/terms.js";
import type { FnCtxt } from "../context.js";
import { assigneesOf } from "../expr/assignees.js";
import type { Adjustment, BindingMode, Place, Projection } from "../results.js";
import { explicitRefBinding, isComparison, isRestPattern, somePattern, subpatternsOf } from "../syntax.js";

export interface UseListener {
  /** A copy or a read counts as `ref`, and an assignment as `refMut`. `isBorrow` says that a reference is taken. */
  use(place: Place, mode: BindingMode, span: Span, isBorrow: boolean): void;
  /** For a listener that follows the order of evaluation. */
  readonly flow?: FlowListener;
}

export interface FlowListener {
  /** A variable gets its first value, or a new one. */
  initialize(local: Local): void;
  declare(local: Local): void;
  /** Runs `walk`, which visits a scope: what is declared within it ends with it. */
  scope(walk: () => void): void;
  /** Just one of the alternatives runs. */
  branch(alternatives: readonly (() => void)[]): void;
  /** A loop, or a block that `break` can leave. `walk` visits one round. */
  breakable(expr: Expr, walk: () => void): void;
  /** Control does not go on past the expression. */
  leave(expr: Expr): void;
  suspend(expr: ExprOf<"await">): void;
  /** A value that is no place is kept until its scope ends. One that is `lent` has been borrowed. */
  temporary(expr: Expr, role: "lent" | "read"): void;
  /** An operand waits for the next, until it is released. */
  operand(expr: Expr): void;
  release(expr: Expr): void;
}

export function placeTy({ localTy, projections }: Place): Ty {
  return projections.at(-1)?.ty ?? localTy;
}

/** The type that the step at `index` applies to. */
export function tyBefore({ localTy, projections }: Place, index: number): Ty {
  return index === 0 ? localTy : projections[index - 1].ty;
}

function project(place: Place | undefined, kind: Projection["kind"], ty: Ty, name = ""): Place | undefined {
  return place && { ...place, projections: [...place.projections, { kind, name, ty }] };
}

const SKIP = (): void => {};

export class UseWalker {
  /** The expression whose value is being taken as it is, with no place to keep it in. */
  #taken: Expr | undefined;
  /** Whether the place being visited is about to be borrowed. */
  #isLending = false;

  constructor(
    private readonly fcx: FnCtxt,
    private readonly listener: UseListener,
  ) {}

  consume(expr: Expr | undefined): void {
    if (expr === undefined) return;
    const first = this.fcx.results.adjustments.get(expr)?.[0].kind;
    this.#taken = first === "borrow" || first === "overloadedDeref" ? undefined : expr;
    this.#isLending = false;
    this.consumePlace(this.place(expr, false), expr.span);
  }

  block({ stmts }: Block): void {
    this.scope(() => {
      for (const stmt of stmts) {
        if (stmt.kind === "expr" || stmt.kind === "semi") this.scope(() => this.consume(stmt.expr));
        if (stmt.kind !== "let") continue;
        let place: Place | undefined;
        const initialize = (): void => {
          // A value that goes straight into a variable is no temporary.
          if (stmt.pat.kind === "ident" && !stmt.pat.byRef) this.#taken = stmt.init;
          place = stmt.init && this.scrutinee(stmt.init, [stmt.pat]);
        };
        // What a `let` borrows outright lasts as long as its variable.
        if (stmt.init?.kind === "borrow" || explicitRefBinding([stmt.pat]) !== undefined) initialize();
        else this.scope(initialize);
        const { otherwise } = stmt;
        if (otherwise !== undefined) this.branch([() => this.block(otherwise), SKIP]);
        this.pattern(stmt.pat, place, stmt.init?.span ?? stmt.span);
      }
    });
  }

  private scope(walk: () => void): void {
    if (this.listener.flow === undefined) walk();
    else this.listener.flow.scope(walk);
  }

  private branch(alternatives: readonly (() => void)[]): void {
    if (this.listener.flow !== undefined) this.listener.flow.branch(alternatives);
    else for (const walk of alternatives) walk();
  }

  private breakable(expr: Expr, walk: () => void): void {
    if (this.listener.flow === undefined) walk();
    else this.listener.flow.breakable(expr, walk);
  }

  private consumePlace(place: Place | undefined, span: Span): void {
    if (place !== undefined) this.listener.use(place, this.fcx.isCopy(placeTy(place)) ? "ref" : "move", span, false);
  }

  private borrowPlace(place: Place | undefined, isMutable: boolean, span: Span): void {
    if (place !== undefined) this.listener.use(place, isMutable ? "refMut" : "ref", span, true);
  }

  private borrow(expr: Expr, isMutable: boolean): void {
    this.#isLending = true;
    this.borrowPlace(this.place(expr, isMutable), isMutable, expr.span);
  }

  private typeOf(node: Expr | Pat): Ty {
    return this.fcx.resolveVars(this.fcx.results.nodeTypes.get(node) ?? ERROR_TY);
  }

  /** The place that the adjusted expression is. Anything else is walked, and gives none. */
  private place(expr: Expr, isMutable: boolean): Place | undefined {
    const adjustments = this.fcx.results.adjustments.get(expr) ?? [];
    return this.adjustedPlace(expr, adjustments, adjustments.length, isMutable);
  }

  private adjustedPlace(expr: Expr, all: readonly Adjustment[], count: number, isMutable: boolean): Place | undefined {
    if (count === 0) return this.unadjustedPlace(expr, isMutable);
    const { kind } = all[count - 1];
    const target = this.fcx.resolveVars(all[count - 1].target);
    const before = (mutably: boolean): Place | undefined => this.adjustedPlace(expr, all, count - 1, mutably);
    this.#isLending = kind === "overloadedDeref" || kind === "borrow" || kind === "rawBorrow";
    if (kind === "deref") {
      const pointer = count === 1 ? this.typeOf(expr) : this.fcx.resolveVars(all[count - 2].target);
      return project(before(isMutable && passesMutability(pointer)), "deref", target);
    }
    if (kind === "overloadedDeref") this.borrowPlace(before(isMutable), isMutable, expr.span);
    else if (kind === "borrow" || kind === "rawBorrow") {
      const mutably = "isMutable" in target && target.isMutable;
      this.borrowPlace(before(mutably), mutably, expr.span);
    } else this.consumePlace(before(false), expr.span);
    return undefined;
  }

  private unadjustedPlace(expr: Expr, isMutable: boolean): Place | undefined {
    const { results, tcx } = this.fcx;
    if (expr.kind === "path") {
      const { res, unresolved } = tcx.resolutions.resOf(expr.path);
      if (unresolved > 0 || res.kind !== "local") return undefined;
      return { local: res.local, localTy: this.typeOf(expr), projections: [] };
    }
    if (expr.kind === "field")
      return project(this.place(expr.base, isMutable), "field", this.typeOf(expr), expr.ident.name);
    const operand =
      expr.kind === "index" ? expr.base : expr.kind === "unary" && expr.operator === "*" ? expr.operand : undefined;
    if (operand === undefined) {
      const role = this.#taken === expr ? undefined : this.#isLending ? "lent" : "read";
      this.value(expr);
      if (this.listener.flow !== undefined && this.fcx.typeOf(expr)?.kind === "never") this.listener.flow.leave(expr);
      else if (role !== undefined) this.listener.flow?.temporary(expr, role);
      return undefined;
    }
    let place: Place | undefined;
    this.#isLending &&= expr.kind === "index";
    if (results.resolvedDefs.has(expr)) this.borrow(operand, isMutable);
    else if (expr.kind === "index") place = project(this.place(operand, isMutable), "index", this.typeOf(expr));
    else
      place = project(
        this.place(operand, isMutable && passesMutability(this.typeOf(operand))),
        "deref",
        this.typeOf(expr),
      );
    if (expr.kind === "index") this.consume(expr.index);
    return place;
  }

  private consumeAll(exprs: readonly (Expr | undefined)[]): void {
    for (const [index, expr] of exprs.entries()) {
      this.consume(expr);
      if (expr !== undefined && index < exprs.length - 1) this.listener.flow?.operand(expr);
    }
    for (const expr of exprs) if (expr !== undefined) this.listener.flow?.release(expr);
  }

  private value(expr: Expr): void {
    switch (expr.kind) {
      case "array":
      case "tuple":
        this.consumeAll(expr.elements);
        break;
      case "repeat":
        this.consume(expr.element);
        break;
      case "call":
        this.consumeAll([expr.callee, ...expr.args]);
        break;
      case "methodCall":
        this.consumeAll([expr.receiver, ...expr.args]);
        break;
      case "binary":
        if (expr.operator === "&&" || expr.operator === "||") {
          this.condition(expr.left);
          this.branch([() => this.condition(expr.right), SKIP]);
        } else if (!isComparison(expr.operator)) this.consumeAll([expr.left, expr.right]);
        else for (const side of [expr.left, expr.right]) this.borrow(side, false);
        break;
      case "unary":
      case "cast":
      case "try":
        this.consume(expr.operand);
        break;
      case "await":
        this.consume(expr.operand);
        this.listener.flow?.suspend(expr);
        break;
      case "assign":
      case "assignOp":
        this.assignment(expr);
        break;
      case "borrow":
        this.borrow(expr.operand, expr.mutable);
        break;
      case "range":
        this.consumeAll([expr.start, expr.end]);
        break;
      case "struct":
        this.structLiteral(expr);
        break;
      case "let":
        this.pattern(expr.pat, this.scrutinee(expr.scrutinee, [expr.pat]), expr.scrutinee.span);
        break;
      case "if":
        this.conditional(expr, () => this.consume(expr.otherwise));
        break;
      case "while":
        this.breakable(expr, () => this.conditional(expr, () => this.listener.flow?.leave(expr)));
        break;
      case "for":
        this.forLoop(expr);
        break;
      case "loop":
        this.breakable(expr, () => this.block(expr.body));
        break;
      case "block":
        if (expr.label === undefined) this.block(expr.block);
        else this.breakable(expr, () => this.block(expr.block));
        break;
      case "match":
        this.match(expr);
        break;
      case "async":
      case "closure":
        this.captures(this.fcx.tcx.resolutions.defOf(expr));
        break;
      case "break":
      case "return":
        this.consume(expr.value);
        break;
      case "formatArgs":
        for (const arg of expr.args) this.borrow(arg.expr, false);
        break;
      case "literal":
      case "path":
      case "field":
      case "index":
      case "paren":
      case "constBlock":
      case "continue":
      case "underscore":
      case "offsetOf":
      case "macroCall":
      case "error":
        break;
      default:
        assertNever(expr);
    }
  }

  /** rustc looks for captures from left to right, though the value is evaluated before the place. */
  private assignment(expr: ExprOf<"assign" | "assignOp">): void {
    const { left, right } = expr;
    const { flow } = this.listener;
    const isCall = expr.kind === "assignOp" && !(isScalar(this.typeOf(left)) && isScalar(this.typeOf(right)));
    const isValueFirst = flow !== undefined && !isCall;
    const value = (): unknown => (left.kind === "underscore" ? this.place(right, false) : this.consume(right));
    if (isValueFirst) value();
    for (const assignee of expr.kind === "assign" ? assigneesOf(this.fcx, left) : [left]) {
      const place = this.place(assignee, true);
      if (place === undefined) continue;
      if (flow !== undefined && expr.kind === "assign" && place.projections.length === 0) flow.initialize(place.local);
      else this.listener.use(place, "refMut", assignee.span, isCall);
    }
    if (!isValueFirst) value();
  }

  /** The temporaries of a plain condition end with it, while what a `let` matches on lasts for the body. */
  private condition(expr: Expr): void {
    if (expr.kind === "let" || (expr.kind === "binary" && expr.operator === "&&")) this.consume(expr);
    else this.scope(() => this.consume(expr));
  }

  private conditional(expr: ExprOf<"if" | "while">, otherwise: () => void): void {
    const { condition, body } = expr;
    const outer = (walk: () => void): void => (expr.kind === "while" ? this.scope(walk) : walk());
    if (condition.kind === "let" && expr.span.edition < 2024) {
      // Before 2024, what an `if let` matches on lasts through its `else` too.
      outer(() => {
        const place = this.scrutinee(condition.scrutinee, [condition.pat]);
        const matched = (): void => {
          this.pattern(condition.pat, place, condition.scrutinee.span);
          this.block(body);
        };
        this.branch([() => this.scope(matched), otherwise]);
      });
      return;
    }
    const isPlain = condition.kind !== "let" && !(condition.kind === "binary" && expr.span.edition >= 2024);
    if (isPlain) this.condition(condition);
    const taken = (): void => {
      if (!isPlain) this.condition(condition);
      this.block(body);
    };
    this.branch([() => this.scope(taken), otherwise]);
  }

  private forLoop(expr: ExprOf<"for">): void {
    const { flow } = this.listener;
    const round = (): void => {
      this.pattern(expr.pat, undefined, expr.span);
      this.block(expr.body);
    };
    this.scope(() => {
      this.consume(expr.iterable);
      flow?.temporary(expr, "lent");
      this.breakable(expr, () => this.branch([() => this.scope(round), () => flow?.leave(expr)]));
    });
  }

  private match({ scrutinee, arms }: ExprOf<"match">): void {
    const place = this.scrutinee(
      scrutinee,
      arms.map((arm) => arm.pat),
    );
    if (arms.length === 0 && place !== undefined) this.listener.use(place, "ref", scrutinee.span, false);
    const walkArm = (arm: Arm): void => {
      this.pattern(arm.pat, place, scrutinee.span);
      if (arm.guard !== undefined) this.condition(arm.guard);
      this.consume(arm.body);
    };
    this.branch(arms.map((arm) => () => this.scope(() => walkArm(arm))));
  }

  private structLiteral(expr: ExprOf<"struct">): void {
    this.consumeAll(expr.fields.map((field) => field.expr));
    const ty = this.typeOf(expr);
    const base = expr.base && this.place(expr.base, false);
    if (base === undefined || ty.kind !== "adt" || ty.def.kind !== "struct") return;
    for (const field of ty.def.members) {
      if (expr.fields.some(({ ident }) => ident.name === field.name)) continue;
      const fieldTy = this.fcx.resolveVars(this.fcx.fieldTy(expr.span, field, ty.args));
      this.consumePlace(project(base, "field", fieldTy, field.name), (expr.base ?? expr).span);
    }
  }

  private captures(closure: Def): void {
    for (const { place, mode, span } of this.fcx.results.captures.get(closure) ?? []) {
      if (mode === "move") this.consumePlace(place, span);
      else this.borrowPlace(place, mode === "refMut", span);
    }
  }

  private scrutinee(expr: Expr, pats: readonly Pat[]): Place | undefined {
    const { bindingModes } = this.fcx.results;
    this.#isLending = pats.some((pat) => somePattern(pat, (each) => (bindingModes.get(each) ?? "move") !== "move"));
    const place = this.place(
      expr,
      pats.some((pat) => somePattern(pat, (each) => bindingModes.get(each) === "refMut")),
    );
    // Even a pattern that captures nothing of a value needs that value to be there.
    if (place !== undefined && this.listener.flow !== undefined) this.listener.use(place, "ref", expr.span, false);
    return place;
  }

  /** `matched` is absent when the value is a temporary. */
  pattern(pat: Pat, matched: Place | undefined, span: Span): void {
    const { results } = this.fcx;
    let place = matched;
    for (const reference of results.peeledRefs.get(pat) ?? []) {
      place = project(place, "deref", builtinDeref(this.fcx.resolveVars(reference), false) ?? ERROR_TY);
    }
    const mode = results.bindingModes.get(pat);
    if (mode !== undefined && pat.kind === "ident") this.listener.flow?.declare(pat);
    if (mode === "move") this.consumePlace(place, span);
    else if (mode !== undefined) this.borrowPlace(place, mode === "refMut", span);
    else if (place !== undefined && readsValue(pat, placeTy(place))) this.listener.use(place, "ref", span, false);

    const subpatterns = subpatternsOf(pat);
    const restAt = subpatterns.findIndex(isRestPattern);
    for (const [index, sub] of subpatterns.entries()) {
      if (sub.kind === "rest") continue;
      const ty = this.matchedTyOf(sub);
      let part = place;
      if (pat.kind === "ref" || pat.kind === "box") part = project(place, "deref", ty);
      else if (pat.kind === "slice") part = project(place, "index", ty);
      else if (pat.kind === "struct") part = project(place, "field", ty, pat.fields[index].ident.name);
      else if (place !== undefined && (pat.kind === "tuple" || pat.kind === "tupleStruct")) {
        const whole = placeTy(place);
        const count =
          whole.kind === "tuple" ? whole.elements.length : whole.kind === "adt" ? whole.def.members.length : 0;
        const position = restAt !== -1 && index > restAt ? count - (subpatterns.length - index) : index;
        part = project(place, "field", ty, String(position));
      }
      this.pattern(sub, part, span);
    }
  }

  /** The type of the value that a pattern is matched against. */
  private matchedTyOf(pat: Pat): Ty {
    const { results } = this.fcx;
    const outermost = results.peeledRefs.get(pat)?.[0];
    if (outermost !== undefined) return this.fcx.resolveVars(outermost);
    const ty = this.typeOf(pat);
    return (results.bindingModes.get(pat) ?? "move") !== "move" && ty.kind === "ref" ? ty.pointee : ty;
  }
}

/** Whether writing through a pointer of this type needs the pointer itself to be mutable. */
function passesMutability(pointer: Ty): boolean {
  return pointer.kind === "ref" ? pointer.isMutable : pointer.kind !== "ptr";
}

/** Whether matching a pattern that binds nothing itself looks at the value. */
function readsValue(pat: Pat, ty: Ty): boolean {
  switch (pat.kind) {
    case "literal":
    case "range":
      return true;
    case "slice":
      return ty.kind === "slice" && !(pat.elements.length === 1 && isRestPattern(pat.elements[0]));
    case "ident":
    case "path":
      return ty.kind !== "adt" || ty.def.members.length > 1;
    case "struct":
    case "tupleStruct":
      return ty.kind === "adt" && ty.def.kind === "enum" && ty.def.members.length > 1;
    default:
      return false;
  }
}
