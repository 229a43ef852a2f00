/**
 * The lifetime errors of a body that follow from its bounds alone. rustc finds them while it checks borrows.
 *
 * Invariant: no lifetime within the body is inferred, and each is taken to be whatever suits. So every error found here
 * is one of rustc's, while those that depend on what is borrowed, and for how long, are not found.
 */
import { tailOf } from "../../explain/syntax.js";
import type { Def } from "../../resolve/def.js";
import { fullDef } from "../../resolve/resolutions.js";
import type { Span } from "../../source/span.js";
import type { Block, Expr, ExprOf, Node } from "../../syntax/ast.js";
import { forEachChild } from "../../syntax/walk.js";
import type { Tcx } from "../../types/tcx.js";
import type { Applied, Ty } from "../../types/terms.js";
import type { BodyResults } from "../results.js";
import { checkHigherRankedBounds, mayNeedEveryLifetime } from "./higher-ranked.js";
import { OutlivesChecker } from "./outlives.js";

export function checkLifetimeBounds(tcx: Tcx, results: BodyResults): void {
  const { owner } = results;
  const item = owner.node;
  if (item?.node !== "item" || item.kind !== "fn" || item.body === undefined) return;
  const isGeneric = tcx.genericsOf(owner).all.some(({ sort }) => sort === "ty");
  const walker = new BodyWalker(tcx, results, isGeneric ? new OutlivesChecker(tcx, results) : undefined);
  if (!isGeneric && !walker.hasHigherRankedUse()) return;
  walker.returned = walker.outlives?.returned;
  walker.block(item.body, walker.returned);
  walker.outlives?.report();
}

/** A `sink` is the type that a value is used at, with those of its lifetimes that a signature or a field spells out. */
class BodyWalker {
  returned: Ty | undefined;

  constructor(
    readonly tcx: Tcx,
    readonly results: BodyResults,
    readonly outlives: OutlivesChecker | undefined,
  ) {}

  hasHigherRankedUse(): boolean {
    for (const [node, args] of this.results.nodeArgs) {
      const use = args.length > 0 && node.node === "expr" ? this.#useAt(node) : undefined;
      if (use !== undefined && mayNeedEveryLifetime(this.tcx, use)) return true;
    }
    return false;
  }

  #useAt(expr: Expr): Applied | undefined {
    const { resolvedDefs, nodeArgs } = this.results;
    const def =
      resolvedDefs.get(expr) ?? (expr.kind === "path" ? fullDef(this.tcx.resolutions.resOf(expr.path)) : undefined);
    const args = nodeArgs.get(expr);
    return def !== undefined && args !== undefined && isCallable(def, this.results.nodeTypes.get(expr))
      ? { def, args }
      : undefined;
  }

  block(block: Block, sink: Ty | undefined): void {
    const tail = tailOf(block);
    for (const stmt of block.stmts) {
      const value =
        stmt.kind === "let" ? stmt.init : stmt.kind === "expr" || stmt.kind === "semi" ? stmt.expr : undefined;
      if (value === undefined) continue;
      this.#expr(value, value === tail ? sink : undefined);
      // What cannot be reached is not checked.
      if (this.results.nodeTypes.get(value)?.kind === "never") return;
    }
  }

  #children(node: Node): void {
    forEachChild(node, (child) => {
      if (child.node === "expr") this.#expr(child, undefined);
      else if (child.node === "block") this.block(child, undefined);
      else if (child.node === "arm" || child.node === "exprField") this.#children(child);
    });
  }

  #expr(expr: Expr, sink: Ty | undefined): void {
    this.#unadjusted(expr, this.outlives?.throughAdjustments(expr, sink));
  }

  #unadjusted(expr: Expr, sink: Ty | undefined): void {
    switch (expr.kind) {
      case "block":
        this.block(expr.block, sink);
        break;
      case "if":
        this.#expr(expr.condition, undefined);
        this.block(expr.body, sink);
        if (expr.otherwise !== undefined) this.#expr(expr.otherwise, sink);
        break;
      case "match":
        this.#expr(expr.scrutinee, undefined);
        for (const { body } of expr.arms) if (body !== undefined) this.#expr(body, sink);
        break;
      case "return":
        if (expr.value !== undefined) this.#expr(expr.value, this.returned);
        break;
      case "cast":
        this.outlives?.cast(expr, this.results.nodeTypes.get(expr), sink);
        this.#unadjusted(expr.operand, undefined);
        break;
      case "closure":
      case "async": {
        const { returned } = this;
        this.returned = undefined;
        this.#children(expr);
        this.returned = returned;
        break;
      }
      case "path":
        this.#use(expr, expr.span, [], undefined);
        break;
      case "call":
        if (expr.callee.kind === "path") this.#use(expr.callee, expr.span, expr.args, sink);
        else this.#children(expr);
        break;
      case "methodCall":
        this.#use(expr, expr.span, [expr.receiver, ...expr.args], sink);
        break;
      case "struct":
        this.#struct(expr, sink);
        break;
      default:
        this.#children(expr);
    }
  }

  #use(name: Expr, span: Span, operands: readonly Expr[], sink: Ty | undefined): void {
    const use = this.#useAt(name);
    const isSpelt = name.kind === "path" && name.path.segments.some(({ args }) => args !== undefined);
    const inputs = use && this.outlives?.call(use, isSpelt ? name.span : span, sink);
    for (const [index, operand] of operands.entries()) this.#expr(operand, inputs?.[index]);
    if (use !== undefined && mayNeedEveryLifetime(this.tcx, use))
      checkHigherRankedBounds(this.tcx, this.results.owner, use, span);
  }

  #struct(expr: ExprOf<"struct">, sink: Ty | undefined): void {
    const own = this.results.nodeTypes.get(expr);
    const ty = sink?.shape === own?.shape ? sink : own;
    for (const written of expr.fields) {
      const field = this.results.fields.get(written);
      this.#expr(
        written.expr,
        this.outlives && field && ty?.kind === "adt" ? this.tcx.typeOf(field, ty.args) : undefined,
      );
    }
    if (expr.base !== undefined) this.#expr(expr.base, undefined);
  }
}

function isCallable({ kind }: Def, ty: Ty | undefined): boolean {
  return kind === "fn" || kind === "assocFn" || (kind === "ctor" && ty?.kind === "fnDef");
}
