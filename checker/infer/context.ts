/**
 * The state of checking one body: its variables, its pending goals and its results so far.
 *
 * The rules for each construct are plain functions that take this context first. They reach each other's entry points
 * through {@link BodyRules}, which `index.ts` fills.
 */

import { type Diagnostic, error } from "../diagnostics/diagnostic.js";
import { higherLimitHelp } from "../diagnostics/gates.js";
import type { Session } from "../diagnostics/session.js";
import { ExplainCtxt } from "../explain/context.js";
import { reportMismatch } from "../explain/mismatch/index.js";
import { Lowerer } from "../lower/lowerer.js";
import { type Def, isAccessibleFrom } from "../resolve/def.js";
import { fullDef, type Local } from "../resolve/resolutions.js";
import { type Cause, type CauseCode, MISC, mkCause } from "../solve/cause.js";
import {
  Autoderef,
  canEq,
  Fulfillment,
  implementsTrait,
  mayApply,
  mustApply,
  needsNoProof,
  normalize,
  paramEnvOf,
  sizedConstraint,
} from "../solve/index.js";
import { InferCtxt } from "../solve/infer-context.js";
import { At, type FulfillmentError, mkObligation, type Obligation, type ParamEnv } from "../solve/obligation.js";
import type { Span } from "../source/span.js";
import type { Expr, Node, Pat, TyNode } from "../syntax/ast.js";
import type { Folded } from "../types/fold.js";
import { subst } from "../types/fold.js";
import { hasAliases, hasError, hasInfer, isTyVar } from "../types/inspect.js";
import { Has } from "../types/intern.js";
import { ERROR_TY } from "../types/make.js";
import { mkTraitPredicate, mkWellFormed } from "../types/predicates.js";
import type { Tcx } from "../types/tcx.js";
import type { GenericArg, GenericArgs, Predicate, Region, Term, Ty } from "../types/terms.js";
import type { Expectation } from "./expectation.js";
import type { Deferred, Diverges, FnFrame } from "./frame.js";
import { bodyHost } from "./host.js";
import { type Adjustment, BodyResults, EMPTY, type MethodCallee, withEntry } from "./results.js";

export interface BodyRules {
  checkExpr(fcx: FnCtxt, expr: Expr, expected: Expectation): Ty;
  reportUnmetGoals(fcx: FnCtxt, errors: FulfillmentError[]): void;
  /** E0282, for a type that had to be known at `span`. */
  reportUnknown(fcx: FnCtxt, span: Span, unknown: GenericArg): void;
}

export interface ClauseUse {
  /** With this, an unmet clause can later be traced to an argument of the expression. */
  readonly expr?: Node;
  /** Replaces the cause, for the calls that `for`, `?` and `await` stand for. */
  readonly code?: CauseCode;
  /** A clause that is already known to hold. */
  readonly proved?: Predicate;
}

export class FnCtxt {
  readonly sess: Session;
  readonly env: ParamEnv;
  readonly infcx: InferCtxt;
  readonly results: BodyResults;
  readonly locals = new Map<Local, Ty>();
  /** The variables that stand for `!` coerced to an unknown type. They fall back apart from the others. */
  readonly divergingVars: Ty[] = [];
  readonly deferred: Deferred = {
    casts: [],
    calls: EMPTY,
    sized: [],
    repeats: [],
    outlives: [],
    deadCode: [],
    movedGoals: [],
    closures: [],
  };
  /** The function, closure or `async` block that is being checked. */
  frame: FnFrame;
  diverges: Diverges;

  hasFallenBack = false;
  #lowerer: Lowerer | undefined;
  #goals: Fulfillment | undefined;

  constructor(
    readonly tcx: Tcx,
    /** The function, constant or static whose body this is. */
    readonly owner: Def,
    /** The body's outermost node. */
    readonly root: Node,
    canDefine: (opaque: Def) => boolean,
    private readonly rules: BodyRules,
  ) {
    this.sess = tcx.sess;
    this.env = paramEnvOf(tcx, owner);
    this.infcx = new InferCtxt(tcx, { canDefine, ignoresRegions: true });
    this.results = new BodyResults(owner);
    this.frame = { def: owner, node: root, body: root, returns: undefined, breakables: [] };
  }

  get lowerer(): Lowerer {
    this.#lowerer ??= new Lowerer(bodyHost(this));
    return this.#lowerer;
  }

  get goals(): Fulfillment {
    this.#goals ??= new Fulfillment(this.infcx);
    return this.#goals;
  }

  /** Many small bodies never raise a goal. */
  get hasRaisedGoals(): boolean {
    return this.#goals !== undefined;
  }

  get ecx(): ExplainCtxt {
    return new ExplainCtxt(this.infcx, this.results, this.hasFallenBack);
  }

  /** Whether the body has an error, after which nothing is said about types that could not be inferred. */
  get isTainted(): boolean {
    return this.infcx.isTainted;
  }

  /** Gives the error type, for the caller to return. */
  taint(): Ty {
    this.infcx.isTainted = true;
    return ERROR_TY;
  }

  report(diagnostic: Diagnostic): Ty {
    this.sess.report(diagnostic);
    return this.taint();
  }

  /** The type of `expr`, before adjustments. It need not be the one expected. */
  check(expr: Expr, expected?: Expectation): Ty {
    return this.rules.checkExpr(this, expr, expected);
  }

  parentOf(node: Node): Node | undefined {
    let parent = this.tcx.resolutions.parentOf(node);
    // A bare block that was wrapped to be checked as an expression stands where the block does.
    if (parent === undefined && node.node === "expr" && node.kind === "block") return this.parentOf(node.block);
    while ((parent?.node === "expr" || parent?.node === "pat") && parent.kind === "paren") {
      parent = this.tcx.resolutions.parentOf(parent);
    }
    return parent;
  }

  parentExprOf(node: Node): Expr | undefined {
    const parent = this.parentOf(node);
    return parent?.node === "expr" ? parent : undefined;
  }

  /** The definition that a path expression or pattern names, once it has been checked. */
  defNamedBy(node: Expr | Pat): Def | undefined {
    if (!("path" in node)) return undefined;
    return this.results.resolvedDefs.get(node) ?? fullDef(this.tcx.resolutions.resOf(node.path));
  }

  /** The variable that an expression is. */
  localNamedBy(expr: Expr): Local | undefined {
    if (expr.kind !== "path") return undefined;
    const { res, unresolved } = this.tcx.resolutions.resOf(expr.path);
    return unresolved === 0 && res.kind === "local" ? res.local : undefined;
  }

  /** Using an item of a trait whose impls conflict taints the body, since selection among them may stay ambiguous. */
  noteUseOf({ parent }: Def): void {
    if (parent?.kind === "trait" && !this.tcx.bodies.isCoherent(parent)) this.taint();
  }

  canAccess(def: Def): boolean {
    return isAccessibleFrom(def.visibility, this.owner);
  }

  // Results.

  record(node: Node, ty: Ty): Ty {
    this.results.nodeTypes.set(node, ty);
    if (ty.flags & Has.error) this.taint();
    return ty;
  }

  /** Of a node that has been checked, with what is known of its variables. */
  typeOf(node: Node): Ty | undefined {
    const ty = this.results.nodeTypes.get(node);
    return ty && this.resolveVars(ty);
  }

  recordCallee(expr: Expr, { def, args }: MethodCallee): void {
    this.recordDef(expr, def);
    this.recordArgs(expr, args);
  }

  recordDef(node: Node, def: Def): void {
    this.results.resolvedDefs = withEntry(this.results.resolvedDefs, node, def);
  }

  recordArgs(node: Node, args: GenericArgs): void {
    if (args.length > 0) this.results.nodeArgs = withEntry(this.results.nodeArgs, node, args);
  }

  recordField(node: Node, field: Def): void {
    this.results.fields = withEntry(this.results.fields, node, field);
  }

  applyAdjustments(expr: Expr, adjustments: readonly Adjustment[]): void {
    if (adjustments.length === 0) return;
    const { kind, target } = adjustments[0];
    if (kind === "neverToAny" && isTyVar(target)) this.divergingVars.push(target);
    const earlier = this.results.adjustments.get(expr);
    if (earlier?.[0].kind === "neverToAny" && kind !== "neverToAny") return;
    this.results.adjustments = withEntry(this.results.adjustments, expr, adjustments);
  }

  // Goals.

  cause(span: Span, code: CauseCode = MISC): Cause {
    return mkCause(span, this.frame.def, code);
  }

  at(cause: Cause): At {
    return new At(cause, this.env);
  }

  obligation<P extends Predicate>(cause: Cause, predicate: P): Obligation<P> {
    return mkObligation(cause, this.env, predicate);
  }

  require(cause: Cause, predicate: Predicate): void {
    this.register(this.obligation(cause, predicate));
  }

  registerAll(obligations: readonly Obligation[]): void {
    for (const obligation of obligations) this.register(obligation);
  }

  private register(obligation: Obligation): void {
    const { cause, predicate } = obligation;
    if (predicate.kind === "typeOutlives") this.requireOutlives(cause, predicate.ty, predicate.region);
    else if (predicate.kind === "regionOutlives") this.requireOutlives(cause, predicate.longer, predicate.region);
    else this.goals.register(obligation);
  }

  /** Only noted, for `lifetimes.ts`, and only where there is a type parameter that could be too short-lived. */
  requireOutlives(cause: Cause, longer: Ty | Region, region: Region): void {
    if (!(this.env.flags & Has.param) || longer.escapes + region.escapes > 0) return;
    if (longer.sort === "ty") this.deferred.outlives.push({ ty: longer, region, cause });
    else if (longer.kind === "regionVar")
      this.infcx.subRegions({ kind: "regionParamBound", span: cause.span, ty: undefined }, region, longer);
  }

  requireTrait(ty: Ty, trait: Def, cause: Cause): void {
    if (!hasError(ty)) this.require(cause, mkTraitPredicate(trait, [ty]));
  }

  /** By its outermost type alone. */
  isPlainlySized(ty: Ty): boolean {
    return ALWAYS_SIZED.has(ty.kind) || sizedConstraint(this.tcx, ty) === undefined;
  }

  requireSized(ty: Ty, span: Span, code: CauseCode): void {
    if (!this.isPlainlySized(ty)) this.requireTrait(ty, this.tcx.langItem("sized"), this.cause(span, code));
  }

  requireWellFormed(arg: GenericArg, span: Span, code: CauseCode = WELL_FORMED): void {
    if (arg.sort === "region") return;
    const known = this.infcx.resolve(arg);
    const isLeaf = known.parts.length === 0;
    if (isLeaf && (known.kind === "adt" ? this.tcx.clausesOf(known.def).length === 0 : ALWAYS_SIZED.has(known.kind)))
      return;
    const goal = mkWellFormed(known);
    if (!needsNoProof(this.tcx, goal)) this.require(this.cause(span, code), goal);
  }

  /** Requires the clauses of `def`. */
  addRequiredObligations(span: Span, def: Def, args: GenericArgs, { expr, code, proved }: ClauseUse = {}): void {
    const clauses = this.tcx.clausesOf(def);
    if (clauses.length === 0) return;
    const predicates = clauses.map(({ predicate }) => this.normalize(span, subst(predicate, args)));
    for (let index = 0; index < predicates.length; index++) {
      const predicate = predicates[index];
      if (predicate.kind === "typeOutlives" || predicate.kind === "regionOutlives") {
        this.require(this.cause(expr !== undefined && statesItsTypes(expr) ? expr.span : span), predicate);
      } else if (predicate !== proved && !needsNoProof(this.tcx, predicate)) {
        const why = code ?? { kind: "whereClause", item: def, span: clauses[index].span, expr, index };
        this.require(this.cause(span, why), predicate);
      }
    }
  }

  /** Proves what can be proved so far, and reports what never will be. `amend` sees the failures first. */
  selectWherePossible(amend?: (errors: FulfillmentError[]) => void): void {
    const errors = this.#goals?.selectWherePossible();
    if (errors === undefined || errors.length === 0) return;
    amend?.(errors);
    this.reportUnmetGoals(errors);
  }

  reportUnmetGoals(errors: FulfillmentError[]): void {
    this.rules.reportUnmetGoals(this, errors);
  }

  /** Whether the type is known to implement the trait, lifetimes aside. `rest` are the arguments after `Self`. */
  implements(ty: Ty, trait: Def, ...rest: GenericArgs): boolean {
    return mustApply(implementsTrait(this.infcx, this.env, trait, [ty, ...rest]));
  }

  mayImplement(ty: Ty, trait: Def, ...rest: GenericArgs): boolean {
    return mayApply(implementsTrait(this.infcx, this.env, trait, [ty, ...rest]));
  }

  isCopy(ty: Ty): boolean {
    return this.implements(this.resolveVars(ty), this.tcx.langItem("copy"));
  }

  isSized(ty: Ty): boolean {
    return this.implements(this.resolveVars(ty), this.tcx.langItem("sized"));
  }

  // Types.

  newVar(span: Span): Ty {
    return this.infcx.newTyVar(span);
  }

  /** Meeting a type in error taints the body, since what was to be inferred from it never will be. */
  resolveVars<T extends Term>(term: T): Folded<T> {
    if (term.flags & Has.error) this.taint();
    return term.flags & Has.infer ? this.infcx.resolve(term) : (term as Folded<T>);
  }

  /** Resolves variables, proving pending goals first if some are left: rustc's `try_structurally_resolve_type`. */
  tryResolve(ty: Ty): Ty {
    if (ty.flags & Has.error) this.taint();
    if (!(ty.flags & Has.infer)) return ty;
    const known = this.infcx.resolve(ty);
    if (!hasInfer(known)) return known;
    this.selectWherePossible();
    return this.infcx.resolve(known);
  }

  /** The same, where the outermost type must be known by now. Otherwise it is an error. */
  structurallyResolve(span: Span, ty: Ty): Ty {
    const known = this.tryResolve(ty);
    if (!isTyVar(known)) return known;
    this.reportUnknown(span, known);
    this.demandSuptype(span, ERROR_TY, known);
    return this.taint();
  }

  reportUnknown(span: Span, unknown: GenericArg): void {
    if (!this.isTainted) this.rules.reportUnknown(this, span, unknown);
    this.taint();
  }

  normalize<T extends Term>(span: Span, term: T): T {
    if (term.flags & Has.error) this.taint();
    if (!hasAliases(term)) return term;
    const at = this.at(this.cause(span, WELL_FORMED));
    const normalized = normalize(this.infcx, at, term) as T;
    this.registerAll(at.obligations);
    return normalized;
  }

  /** A written type, normalized and required to be well-formed. */
  lowerTy(node: TyNode): Ty {
    const ty = this.lowerer.lowerTy(node);
    this.requireWellFormed(ty, node.span);
    if (ty.kind === "adt" && ty.flags & Has.param) {
      for (const { predicate } of this.tcx.clausesOf(ty.def, ty.args))
        if (predicate.kind === "typeOutlives") this.require(this.cause(node.span), predicate);
    }
    return this.normalize(node.span, ty);
  }

  fieldTy(span: Span, field: Def, args: GenericArgs): Ty {
    return this.normalize(span, this.tcx.typeOf(field, args));
  }

  canEq(a: Ty, b: Ty): boolean {
    return canEq(this.infcx, this.env, a, b);
  }

  /** Relates two types, or leaves no trace and gives the error, not yet reported. */
  tryRelate(relation: "eq" | "sup", cause: Cause, expected: Ty, found: Ty): Diagnostic | undefined {
    if (expected === found) return undefined;
    const at = this.at(cause);
    const mismatch = this.infcx.commitIf(
      () => this.infcx[relation](at, expected, found),
      (failure) => failure === undefined,
    );
    if (mismatch !== undefined) return reportMismatch(this.ecx, cause, { expected, found }, mismatch);
    this.registerAll(at.obligations);
    return undefined;
  }

  /** Reports a mismatch, unless one of its types is the result of an earlier error. */
  reportMismatch(diagnostic: Diagnostic | undefined, ...tys: readonly Ty[]): boolean {
    if (diagnostic === undefined) return true;
    if (tys.some((ty) => hasError(this.resolveVars(ty)))) this.taint();
    else this.report(diagnostic);
    return false;
  }

  demandEq(span: Span, expected: Ty, found: Ty): boolean {
    return (
      expected === found ||
      this.reportMismatch(this.tryRelate("eq", this.cause(span), expected, found), expected, found)
    );
  }

  demandSuptype(span: Span, expected: Ty, found: Ty): boolean {
    return (
      expected === found ||
      this.reportMismatch(this.tryRelate("sup", this.cause(span), expected, found), expected, found)
    );
  }

  // Dereferencing.

  autoderef(span: Span, ty: Ty): Autoderef {
    return new Autoderef(this.infcx, this.env, this.frame.def, span, ty);
  }

  /** The adjustments for the steps taken so far. Their goals are registered. */
  adjustSteps(autoderef: Autoderef): Adjustment[] {
    this.registerAll(autoderef.obligations);
    return derefAdjustments(autoderef);
  }

  /** E0055, if the steps ran out. */
  reportAutoderefLimit(span: Span, autoderef: Autoderef): void {
    if (!autoderef.reachedLimit) return;
    const message = `reached the recursion limit while auto-dereferencing \`${this.show(autoderef.finalTy)}\``;
    this.report(
      error(span, message, "E0055").label(span, "deref recursion limit reached").help(higherLimitHelp(this.sess)),
    );
  }

  /** As diagnostics print it. */
  show(term: Term): string {
    return this.ecx.print(term);
  }
}

export function derefAdjustments({ steps, finalTy }: Autoderef): Adjustment[] {
  return steps.map(({ isOverloaded }, index) => ({
    kind: isOverloaded ? "overloadedDeref" : "deref",
    target: steps[index + 1]?.ty ?? finalTy,
  }));
}

const WELL_FORMED: CauseCode = { kind: "wellFormed" };
const ALWAYS_SIZED: ReadonlySet<Term["kind"]> = new Set([
  "bool",
  "char",
  "never",
  "int",
  "float",
  "ref",
  "ptr",
  "fnPtr",
  "array",
  "closure",
  "error",
] as const);

/** Whether a lifetime bound is blamed on the node itself: a whole method call, or a path with generic arguments. */
function statesItsTypes(node: Node): boolean {
  return (
    node.node === "expr" &&
    (node.kind === "methodCall" || (node.kind === "path" && node.path.segments.some(({ args }) => args !== undefined)))
  );
}
