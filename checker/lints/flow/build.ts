/** Builds the flow of a checked body, evaluating its parts in the order in which they run. */

import type { BodyResults } from "../../infer/results.js";
import { explicitRefBinding, somePattern, subpatternsOf } from "../../infer/syntax.js";
import type { Local } from "../../resolve/resolutions.js";
import { needsDrop } from "../../rules/layout.js";
import type { Span } from "../../source/span.js";
import type { Block, Expr, ExprOf, Node, Param, Pat, StmtOf } from "../../syntax/ast.js";
import { forEachChild } from "../../syntax/walk.js";
import { boxedTy, builtinDeref, isScalar } from "../../types/inspect.js";
import { ERROR_TY } from "../../types/make.js";
import type { Tcx } from "../../types/tcx.js";
import type { Ty } from "../../types/terms.js";
import { isUninhabited } from "../inhabited.js";
import {
  bindingSpan,
  type Closure,
  type Flow,
  type FlowBlock,
  reachableFrom,
  type Step,
  type Variable,
} from "./graph.js";

/** A variable or a part of one. What is behind a `Box` is `boxed`, and what is behind any other pointer `borrowed`. */
interface Place {
  readonly local: Local;
  readonly extent: "whole" | "part" | "boxed" | "borrowed";
}

interface JumpTarget {
  readonly expr: Expr;
  readonly head: FlowBlock | undefined;
  readonly after: FlowBlock;
  readonly destination: Local | undefined;
}

export function buildFlow(tcx: Tcx, results: BodyResults, params: readonly Param[], body: Expr | Block): Flow {
  return new FlowBuilder(tcx, results).build(params, body);
}

function partOf(place: Place | undefined): Place | undefined {
  return place?.extent === "whole" ? { local: place.local, extent: "part" } : place;
}

function behind(place: Place | undefined, pointer: Ty): Place | undefined {
  return (
    place && { local: place.local, extent: place.extent !== "borrowed" && boxedTy(pointer) ? "boxed" : "borrowed" }
  );
}

/** Whether writing through the pointer makes an overloaded `*` or index that gave it a mutable one. */
function passesMutability(pointer: Ty): boolean {
  return pointer.kind === "ref" ? pointer.isMutable : pointer.kind !== "ptr";
}

function newBlock(): FlowBlock {
  return { steps: [], next: [] };
}

class FlowBuilder {
  #current = newBlock();
  readonly #blocks = [this.#current];
  readonly #exit = newBlock();
  readonly #variables = new Map<Local, Variable>();
  readonly #closures: Closure[] = [];
  readonly #strings: { text: string; span: Span }[] = [];
  readonly #targets: JumpTarget[] = [];

  constructor(
    private readonly tcx: Tcx,
    private readonly results: BodyResults,
  ) {}

  build(params: readonly Param[], body: Expr | Block): Flow {
    const isPlain = ({ pat }: Param) => this.#plainLocal(pat) !== undefined && !this.results.owner.flags.isAsync;
    const [plain, others] = [params.filter(isPlain), params.filter((param) => !isPlain(param))];
    for (const { pat } of plain) this.#declare(pat, true);
    for (const { pat } of others) this.#declare(pat);
    for (const { pat } of params) this.#bind(pat, undefined);
    if (body.node === "block") this.#block(body);
    else this.#value(body);
    this.#goTo(this.#exit);
    const reached = reachableFrom([this.#blocks[0]]);
    return {
      blocks: this.#blocks.filter((block) => reached.has(block)),
      exit: this.#exit,
      variables: [...this.#variables.values()].filter(({ block }) => block !== undefined && reached.has(block)),
      closures: this.#closures,
      strings: this.#strings,
    };
  }

  #add(step: Step): void {
    this.#current.steps.push(step);
  }

  #enter(block: FlowBlock): FlowBlock {
    this.#blocks.push(block);
    this.#current = block;
    return block;
  }

  #goTo(block: FlowBlock): FlowBlock {
    this.#current.next.push(block);
    return this.#enter(block);
  }

  /** What follows cannot be reached from here. */
  #jump(to: FlowBlock | undefined): void {
    if (to !== undefined) this.#current.next.push(to);
    this.#enter(newBlock());
  }

  #mayJump(to: FlowBlock): void {
    this.#current.next.push(to);
    this.#goTo(newBlock());
  }

  #typeOf(node: Node): Ty {
    return this.results.nodeTypes.get(node) ?? ERROR_TY;
  }

  #localOf(pat: Pat): Local | undefined {
    const res = pat.kind === "ident" ? this.tcx.resolutions.resOfIdentPat(pat) : undefined;
    return res?.kind === "local" ? res.local : undefined;
  }

  #plainLocal(pat: Pat): Local | undefined {
    return pat.kind === "ident" && !pat.byRef && pat.sub === undefined ? this.#localOf(pat) : undefined;
  }

  #declare(pat: Pat, isParam = false, isShorthand = false): void {
    const local = this.#localOf(pat);
    if (local !== undefined && pat.kind === "ident") {
      const variable = this.#variables.get(local) ?? { local, bindings: [], isParam, block: undefined };
      this.#variables.set(local, variable);
      variable.bindings.push({ pat, isShorthand });
    }
    if (pat.kind === "struct") for (const field of pat.fields) this.#declare(field.pat, false, field.isShorthand);
    else for (const sub of subpatternsOf(pat)) this.#declare(sub);
  }

  #begin(local: Local, step: Step): void {
    const variable = this.#variables.get(local);
    if (variable !== undefined && variable.block === undefined) variable.block = this.#current;
    this.#add(step);
  }

  #initialize(local: Local, span: Span): void {
    this.#begin(local, { kind: "write", local, span, how: "binding" });
  }

  /** `owner` is the variable that holds the matched value, if no reference lies between them. */
  #bind(pat: Pat, matched: Local | undefined): void {
    const owner = pat.kind === "ref" || this.results.peeledRefs.get(pat)?.length ? undefined : matched;
    if (owner !== undefined && this.results.bindingModes.get(pat) === "refMut")
      this.#add({ kind: "mutate", local: owner });
    if (pat.kind === "ident" && this.#localOf(pat) === pat) this.#initialize(pat, bindingSpan(pat));
    for (const sub of subpatternsOf(pat)) this.#bind(sub, owner);
  }

  #scrutinee(expr: Expr, pats: readonly Pat[]): Local | undefined {
    const place = this.#place(expr, explicitRefBinding(pats) === "refMut");
    this.#use(place, false);
    return place?.extent === "borrowed" ? undefined : place?.local;
  }

  #use(place: Place | undefined, isMutable: boolean): void {
    if (place !== undefined)
      this.#add({ kind: isMutable && place.extent !== "borrowed" ? "mutate" : "read", local: place.local });
  }

  #borrow(expr: Expr, isMutable: boolean): void {
    this.#use(this.#place(expr, isMutable), isMutable);
  }

  /** A branch of the expression that gives a value writes it to `destination` itself, as in rustc's MIR. */
  #value(expr: Expr | undefined, destination?: Local): void {
    if (expr === undefined) return;
    const isBranching =
      ["block", "if", "match", "loop"].includes(expr.kind) && !this.results.adjustments.get(expr)?.length;
    if (isBranching) this.#evaluate(expr, destination);
    else {
      this.#borrow(expr, false);
      if (destination !== undefined) this.#initialize(destination, expr.span);
    }
  }

  #values(exprs: readonly (Expr | undefined)[]): void {
    for (const expr of exprs) this.#value(expr);
  }

  /** The place that the adjusted expression is. Anything else is evaluated, and gives none. */
  #place(expr: Expr, isMutable: boolean, count = this.results.adjustments.get(expr)?.length ?? 0): Place | undefined {
    if (count === 0) return this.#unadjustedPlace(expr, isMutable);
    const steps = this.results.adjustments.get(expr) ?? [];
    const { kind, target } = steps[count - 1];
    if (kind === "deref") {
      const pointer = count === 1 ? this.#typeOf(expr) : steps[count - 2].target;
      return behind(this.#place(expr, isMutable && passesMutability(pointer), count - 1), pointer);
    }
    const isBorrow = kind === "borrow" || kind === "rawBorrow";
    const mutably = kind === "overloadedDeref" ? isMutable : isBorrow && "isMutable" in target && target.isMutable;
    this.#use(this.#place(expr, mutably, count - 1), mutably);
    return undefined;
  }

  #unadjustedPlace(expr: Expr, isMutable: boolean): Place | undefined {
    if (expr.kind === "path") {
      const { res, unresolved } = this.tcx.resolutions.resOf(expr.path);
      return unresolved === 0 && res.kind === "local" ? { local: res.local, extent: "whole" } : undefined;
    }
    if (expr.kind === "field") return partOf(this.#place(expr.base, isMutable));
    if (expr.kind === "index") {
      const base = this.#place(expr.base, isMutable);
      this.#value(expr.index);
      const sequence = this.results.adjustedTypeOf(expr.base)?.kind;
      const isBuiltIn = (sequence === "array" || sequence === "slice") && this.#typeOf(expr.index).kind === "int";
      this.#use(base, isMutable && !isBuiltIn);
      return isBuiltIn ? partOf(base) : undefined;
    }
    if (expr.kind !== "unary" || expr.operator !== "*") this.#evaluate(expr, undefined);
    else {
      const pointer = this.#typeOf(expr.operand);
      if (builtinDeref(pointer, true))
        return behind(this.#place(expr.operand, isMutable && passesMutability(pointer)), pointer);
      this.#borrow(expr.operand, isMutable);
      this.#call(expr);
    }
    return undefined;
  }

  #call(expr: Expr): void {
    this.#add({ kind: "call", expr });
    if (isUninhabited(this.tcx, this.results.owner, this.#typeOf(expr))) this.#jump(undefined);
  }

  #block({ stmts, span }: Block, destination?: Local): void {
    const last = stmts.at(-1);
    for (const stmt of stmts) {
      if (stmt.kind === "let") this.#let(stmt);
      else if (stmt.kind === "semi") this.#value(stmt.expr);
      else if (stmt.kind === "expr") this.#value(stmt.expr, stmt === last ? destination : undefined);
    }
    if (destination !== undefined && last?.kind !== "expr") this.#initialize(destination, span);
  }

  #let({ pat, init, otherwise }: StmtOf<"let">): void {
    this.#declare(pat);
    const local = otherwise === undefined ? this.#plainLocal(pat) : undefined;
    if (init === undefined) {
      somePattern(pat, (each) => {
        if (each.kind === "ident") this.#begin(each, { kind: "declare", local: each });
        return false;
      });
    } else if (local !== undefined) {
      this.#begin(local, { kind: "declare", local });
      this.#value(init, local);
    } else {
      const owner = this.#scrutinee(init, [pat]);
      if (otherwise !== undefined) {
        const matched = newBlock();
        this.#mayJump(matched);
        this.#block(otherwise);
        this.#enter(matched);
      }
      this.#bind(pat, owner);
    }
  }

  /** Goes on where the condition holds, and jumps to `otherwise` where it does not. */
  #condition(expr: Expr, otherwise: FlowBlock): void {
    if (expr.kind === "binary" && expr.operator === "&&") {
      this.#condition(expr.left, otherwise);
      this.#condition(expr.right, otherwise);
    } else if (expr.kind === "let") {
      const owner = this.#scrutinee(expr.scrutinee, [expr.pat]);
      this.#mayJump(otherwise);
      this.#declare(expr.pat);
      this.#bind(expr.pat, owner);
    } else {
      this.#value(expr);
      this.#mayJump(otherwise);
    }
  }

  #if(expr: ExprOf<"if">, destination: Local | undefined): void {
    const [otherwise, after] = [newBlock(), newBlock()];
    this.#condition(expr.condition, otherwise);
    this.#block(expr.body, destination);
    this.#jump(after);
    this.#enter(otherwise);
    this.#value(expr.otherwise, destination);
    this.#goTo(after);
  }

  #match({ scrutinee, arms }: ExprOf<"match">, destination: Local | undefined): void {
    const owner = this.#scrutinee(
      scrutinee,
      arms.map(({ pat }) => pat),
    );
    const after = newBlock();
    for (const arm of arms) {
      const nextArm = newBlock();
      if (arm !== arms.at(-1)) this.#mayJump(nextArm);
      this.#declare(arm.pat);
      this.#bind(arm.pat, owner);
      if (arm.guard !== undefined) this.#condition(arm.guard, nextArm);
      this.#value(arm.body, destination);
      this.#jump(after);
      this.#enter(nextArm);
    }
    this.#enter(after);
  }

  #loop(expr: ExprOf<"loop" | "while" | "for">, destination: Local | undefined): void {
    if (expr.kind === "for") this.#value(expr.iterable);
    const [head, after] = [this.#goTo(newBlock()), newBlock()];
    this.#targets.push({ expr, head, after, destination });
    if (expr.kind === "while") this.#condition(expr.condition, after);
    if (expr.kind === "for") {
      this.#mayJump(after);
      this.#declare(expr.pat);
      this.#bind(expr.pat, undefined);
    }
    this.#block(expr.body);
    this.#targets.pop();
    this.#jump(head);
    this.#enter(after);
  }

  #labelledBlock(expr: ExprOf<"block">, destination: Local | undefined): void {
    const after = newBlock();
    this.#targets.push({ expr, head: undefined, after, destination });
    this.#block(expr.block, destination);
    this.#targets.pop();
    this.#goTo(after);
  }

  #leave(jump: ExprOf<"break" | "continue">): void {
    const named = jump.label && this.tcx.resolutions.targetOfLabel(jump);
    const target = this.#targets.findLast(({ expr, head }) => (jump.label ? expr === named : head !== undefined));
    if (jump.kind === "break") this.#value(jump.value, target?.destination);
    this.#jump(jump.kind === "break" ? target?.after : target?.head);
  }

  #write(left: Expr, span: Span, isUpdate: boolean): void {
    const place = this.#place(left, true);
    if (place === undefined || place.extent === "boxed" || place.extent === "borrowed") this.#use(place, true);
    else {
      const how = place.extent === "part" ? "part" : isUpdate ? "update" : "assignment";
      this.#add({ kind: "write", local: place.local, span, how });
    }
  }

  #assign({ left, right, span }: ExprOf<"assign">): void {
    this.#value(right);
    for (const assignee of assigneesIn(left)) {
      const isReplaced = assignee !== left || needsDrop(this.tcx, this.results.owner, this.#typeOf(left));
      this.#write(assignee, isReplaced ? assignee.span : span, false);
    }
  }

  #operate(expr: ExprOf<"binary" | "assignOp">): void {
    const { left, right, operator } = expr;
    if (operator === "&&" || operator === "||") {
      const after = newBlock();
      this.#value(left);
      this.#mayJump(after);
      this.#value(right);
      this.#goTo(after);
    } else if (expr.kind === "assignOp" && isScalar(this.#typeOf(left)) && isScalar(this.#typeOf(right))) {
      this.#value(right);
      this.#write(left, expr.span, true);
    } else {
      this.#borrow(left, expr.kind === "assignOp");
      this.#value(right);
      this.#call(expr);
    }
  }

  #evaluate(expr: Expr, destination: Local | undefined): void {
    switch (expr.kind) {
      case "call":
      case "methodCall":
        this.#values([expr.kind === "call" ? expr.callee : expr.receiver, ...expr.args]);
        this.#call(expr);
        break;
      case "literal":
        if (expr.literal.kind === "str") this.#strings.push({ text: expr.literal.value, span: expr.span });
        break;
      case "binary":
      case "assignOp":
        this.#operate(expr);
        break;
      case "unary":
        this.#value(expr.operand);
        this.#call(expr);
        break;
      case "assign":
        this.#assign(expr);
        break;
      case "borrow":
        this.#borrow(expr.operand, expr.mutable);
        break;
      case "try":
        this.#value(expr.operand);
        this.#mayJump(this.#exit);
        break;
      case "block":
        if (expr.label === undefined) this.#block(expr.block, destination);
        else this.#labelledBlock(expr, destination);
        break;
      case "if":
        this.#if(expr, destination);
        break;
      case "match":
        this.#match(expr, destination);
        break;
      case "loop":
      case "while":
      case "for":
        this.#loop(expr, destination);
        break;
      case "break":
      case "continue":
        this.#leave(expr);
        break;
      case "return":
        this.#value(expr.value);
        this.#jump(this.#exit);
        break;
      case "closure":
      case "async":
        this.#closures.push(expr);
        this.#add({ kind: "capture", closure: expr });
        break;
      default:
        forEachChild(expr, (child) => {
          if (child.node === "expr" || child.node === "exprField")
            this.#value(child.node === "expr" ? child : child.expr);
        });
    }
  }
}

/** The places that an assignment writes. A checked one has a call on its left only as a constructor. */
function assigneesIn(left: Expr): readonly Expr[] {
  if (left.kind === "tuple" || left.kind === "array") return left.elements.flatMap(assigneesIn);
  if (left.kind === "call") return left.args.flatMap(assigneesIn);
  if (left.kind === "struct") return left.fields.flatMap(({ expr }) => assigneesIn(expr));
  return left.kind === "underscore" || left.kind === "range" ? [] : [left];
}
