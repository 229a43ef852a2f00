/** Finds the place in a body where an annotation would settle an unknown type most cheaply. */

import type { Def } from "../../resolve/def.js";
import type { InferCtxt } from "../../solve/index.js";
import { assertNever } from "../../source/assert.js";
import type { Span } from "../../source/span.js";
import type { Expr, ExprOf, Node, StmtOf } from "../../syntax/ast.js";
import { forEachChild } from "../../syntax/walk.js";
import { foldParts } from "../../types/fold.js";
import { closureParts, hasInfer, isTyVar } from "../../types/inspect.js";
import { ownArgsWithoutDefaults } from "../../types/print.js";
import type { Tcx } from "../../types/tcx.js";
import type { GenericArg, GenericArgs, Term, Ty } from "../../types/terms.js";
import type { ExplainCtxt } from "../context.js";
import { hasImplTraitParam, type TurbofishSite, turbofishSites } from "./turbofish.js";

/** `span` is what the error points at. */
export type InferSource = { readonly span: Span } & (
  | {
      readonly kind: "let";
      readonly name: string | undefined;
      readonly ty: Ty;
      /** The generic function whose result the variable holds. */
      readonly callee: Def | undefined;
    }
  | { readonly kind: "closureParam"; readonly ty: Ty }
  | { readonly kind: "closureReturn"; readonly closure: ExprOf<"closure">; readonly ty: Ty }
  | {
      readonly kind: "generics";
      readonly site: TurbofishSite;
      readonly paramName: string;
      /** Those that a turbofish would give. */
      readonly args: GenericArgs;
    }
  | { readonly kind: "methodCall"; readonly call: ExprOf<"methodCall">; readonly def: Def; readonly args: GenericArgs }
);

/** Leaves a variable that only equals other variables as it is, since each is named after its own parameter. */
export function resolveKeepingNames<T extends GenericArg>(infcx: InferCtxt, arg: T): T {
  const fold = (term: Term): Term => {
    if (!hasInfer(term)) return term;
    if (term.kind !== "infer" && term.kind !== "constVar") return foldParts(term, fold);
    const value = infcx.shallowResolve(term);
    return value.kind === term.kind && isTyVar(value) === isTyVar(term) ? term : fold(value);
  };
  return fold(arg) as T;
}

export function findInferSource(ecx: ExplainCtxt, body: Node, target: GenericArg): InferSource | undefined {
  const search = new SourceSearch(ecx, target);
  forEachChild(body, search.visit);
  return search.best;
}

class SourceSearch {
  best: InferSource | undefined;
  #bestCost = Number.POSITIVE_INFINITY;
  /** Added to each cost, so that earlier places are preferred. */
  #attempts = 0;

  constructor(
    readonly ecx: ExplainCtxt,
    readonly target: GenericArg,
  ) {}

  readonly visit = (node: Node): void => {
    if (node.node === "item" || node.node === "ty") return;
    if (node.node === "expr") this.#visitExpr(node);
    else forEachChild(node, this.visit);
    if (node.node === "stmt" && node.kind === "let") this.#considerLet(node);
  };

  #visitExpr(expr: Expr): void {
    if (expr.kind === "closure") this.#considerParams(expr);
    if (expr.kind === "call") for (const part of [...expr.args, expr.callee]) this.visit(part);
    else if (expr.kind === "assign" || expr.kind === "assignOp") [expr.right, expr.left].forEach(this.visit);
    else forEachChild(expr, this.visit);
    for (const site of turbofishSites(this.ecx, expr)) this.#considerTurbofish(expr, site);
    if (expr.kind === "closure") this.#considerReturn(expr);
    if (expr.kind === "methodCall") this.#considerQualifying(expr);
  }

  #typeOf(node: Node): Ty | undefined {
    const ty = this.ecx.body?.nodeTypes.get(node);
    return ty && resolveKeepingNames(this.ecx.infcx, ty);
  }

  #considerLet(stmt: StmtOf<"let">): void {
    const { pat } = stmt;
    const ty = this.#typeOf(pat) && (this.#typeOf(stmt) ?? this.#typeOf(pat));
    if (stmt.ty !== undefined || ty === undefined || !this.#containsTarget(ty)) return;
    const name = pat.kind === "ident" && !pat.byRef && pat.sub === undefined ? pat.ident.name : undefined;
    const callee = this.best?.kind === "generics" && isTyVar(ty) ? this.best.site.def : undefined;
    this.#offer({ kind: "let", span: pat.span, name, ty, callee });
  }

  #considerParams({ decl }: ExprOf<"closure">): void {
    for (const { pat, ty: written } of decl.params) {
      const ty = this.#typeOf(pat);
      const isAnnotated = written.kind !== "infer" || (written.span.lo >= pat.span.hi && !written.span.isEmpty);
      if (isAnnotated || ty === undefined || !this.#containsTarget(ty)) continue;
      this.#offer({ kind: "closureParam", span: pat.span, ty });
    }
  }

  #considerReturn(closure: ExprOf<"closure">): void {
    const closureTy = this.ecx.typeOf(closure);
    if (closureTy?.kind !== "closure" || closure.isAsync) return;
    const ty = closureParts(closureTy).sig.output;
    if (!this.#containsTarget(ty)) return;
    const edited = closure.body.kind === "block" ? closure.headSpan : closure.body.span;
    this.#offer({ kind: "closureReturn", span: closure.headSpan, closure, ty }, edited);
  }

  #considerTurbofish(expr: Expr, site: TurbofishSite): void {
    const { tcx, infcx } = this.ecx;
    const all = site.args.map((arg) => resolveKeepingNames(infcx, arg));
    const { own, hasSelf } = tcx.genericsOf(site.owner);
    const param = own.find(({ index }) => !(hasSelf && index === 0) && all[index] && this.#containsTarget(all[index]));
    if (param === undefined) return;
    const args = ownArgsWithoutDefaults(tcx, site.owner, all).filter(({ sort }) => sort !== "region");
    const span = expr.kind === "methodCall" ? expr.segment.ident.span : expr.span;
    this.#offer({ kind: "generics", span, site, paramName: param.name, args }, site.insertAt);
  }

  #considerQualifying(call: ExprOf<"methodCall">): void {
    const { tcx, infcx, body } = this.ecx;
    const def = body?.resolvedDefs.get(call);
    const args = (body?.nodeArgs.get(call) ?? []).map((arg) => resolveKeepingNames(infcx, arg));
    if (def?.parent?.kind !== "trait" || hasImplTraitParam(tcx, def)) return;
    if (!args.some((arg) => this.#containsTarget(arg))) return;
    this.#offer({ kind: "methodCall", span: call.segment.ident.span, call, def, args }, call.receiver.span);
  }

  #offer(source: InferSource, edited: Span = source.span): void {
    if (source.span.fromExpansion || edited.fromExpansion) return;
    const cost = costOfSource(this.ecx.tcx, source) + this.#attempts++;
    if (cost >= this.#bestCost) return;
    this.#bestCost = cost;
    this.best = source;
  }

  #containsTarget(term: Term): boolean {
    const { target } = this;
    const { infcx } = this.ecx;
    if (term === target || (term.kind === "constVar" && infcx.shallowResolve(term) === target)) return true;
    if (hasInfer(target) && !hasInfer(term)) return false;
    if (term.kind === "infer" && target.kind === "infer")
      return isTyVar(term) && isTyVar(target) && infcx.subRoot(term) === infcx.subRoot(target);
    return !UNNAMEABLE.has(term.kind) && term.parts.some((part) => this.#containsTarget(part));
  }
}

/** The arguments of these cannot be written, so an annotation would not reach them. */
const UNNAMEABLE: ReadonlySet<Term["kind"]> = new Set(["opaque", "closure", "coroutine", "unevaluated"]);

/** rustc's estimate of how much trouble the annotation is. The numbers decide which one it suggests. */
function costOfSource(tcx: Tcx, source: InferSource): number {
  switch (source.kind) {
    case "let":
    case "closureParam":
      return costOf(tcx, source.ty);
    case "generics": {
      const { def } = source.site;
      const isVariant = (def.kind === "ctor" ? def.parent : def)?.kind === "variant";
      return (isVariant ? 15 : 10) + costOfAll(tcx, source.args);
    }
    case "methodCall":
      return 20 + costOfAll(tcx, source.args);
    case "closureReturn":
      return (source.closure.body.kind === "block" ? 20 : 30) + costOf(tcx, source.ty);
    default:
      return assertNever(source);
  }
}

function costOfAll(tcx: Tcx, args: GenericArgs): number {
  return args.reduce((sum, arg) => sum + costOf(tcx, arg), 0);
}

function costOf(tcx: Tcx, arg: GenericArg): number {
  if (arg.sort !== "ty") return arg.sort === "const" ? 3 : 0;
  switch (arg.kind) {
    case "closure":
      return 1000;
    case "fnDef":
      return 150;
    case "fnPtr":
      return 30;
    case "adt":
      return 5 + costOfAll(tcx, ownArgsWithoutDefaults(tcx, arg.def, arg.args));
    case "tuple":
      return 5 + costOfAll(tcx, arg.elements);
    case "ref":
      return 2 + costOf(tcx, arg.pointee);
    case "infer":
      return 0;
    default:
      return 1;
  }
}
