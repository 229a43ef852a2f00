/**
 * Lifetimes, and which of a function's are late-bound.
 *
 * A lifetime that a binder declares is first lowered to a free `late` region, and `closeBinder` binds it once the term
 * under the binder is built. So lowering never counts binders, and a body sees its function's lifetimes liberated.
 */
import type { Def } from "../resolve/def.js";
import { fullDef, type LifetimeRes } from "../resolve/resolutions.js";
import { assertNever } from "../source/assert.js";
import type { Span } from "../source/span.js";
import type { FnDecl, GenericParam, Node, TyNodeOf } from "../syntax/ast.js";
import { lastSegment } from "../syntax/paths.js";
import { forEachChild, walk } from "../syntax/walk.js";
import { type BinderTerm, bindRegions, instantiateBinder } from "../types/binders.js";
import { Has } from "../types/intern.js";
import { ERROR_REGION, mkEarlyRegion, mkLateRegion, NONE, STATIC } from "../types/make.js";
import { query, type Tcx } from "../types/tcx.js";
import type { BoundVar, Region, Term, TermOf } from "../types/terms.js";
import type { RegionReason } from "./host.js";
import { implTraitNodeOf, implTraitParamsOf, opaquesOf } from "./impl-trait-sites.js";
import type { Lowerer } from "./lowerer.js";
import { fnItemOf, genericsNodeOf, isFn, writtenArgs } from "./syntax-of.js";

/** The lifetimes of binders that are still open. */
export type OpenVars = readonly TermOf<"late">[];

function openVar(scope: Def, index: number, def: Def): TermOf<"late"> {
  const variable: BoundVar = { name: def.flags.isSynthetic ? undefined : def.name, def };
  return mkLateRegion(scope, index, variable) as TermOf<"late">;
}

function lifetimesDeclaredBy(tcx: Tcx, binder: Node, params: readonly GenericParam[]): readonly Def[] {
  const fresh = tcx.resolutions.freshLifetimesOf(binder);
  if (params.length === 0) return fresh;
  const declared = params.filter(({ kind }) => kind === "lifetime").map((param) => tcx.resolutions.defOf(param));
  return [...declared, ...fresh];
}

/** An item's lifetime parameters, declared and then elided, whether early or late. */
export function lifetimeParamsOf(tcx: Tcx, item: Def): readonly Def[] {
  const generics = genericsNodeOf(item);
  return generics === undefined || item.node === undefined
    ? NONE
    : lifetimesDeclaredBy(tcx, item.node, generics.params);
}

/** The lifetimes of a `for<..>`, and those elided under it. */
export function varsOfBinder(tcx: Tcx, binder: Node, params: readonly GenericParam[]): OpenVars {
  const defs = lifetimesDeclaredBy(tcx, binder, params);
  if (defs.length === 0) return NONE;
  if (binder.node !== "expr") return defs.map((def) => openVar(def, 0, def));
  const closure = tcx.resolutions.defOf(binder);
  return defs.map((def, index) => openVar(closure, index, def));
}

export function closeBinder<T extends BinderTerm>(term: T, vars: OpenVars): T {
  if (vars.length === 0) return term;
  return bindRegions(
    term,
    vars,
    vars.map(({ variable }) => variable),
  );
}

/** The inverse of {@link closeBinder}. `outer` are the lifetimes that are open already. */
export function openBinder<T extends BinderTerm>(term: T, scope: Def, outer: OpenVars): { term: T; vars: OpenVars } {
  if (term.vars.length === 0) return { term, vars: outer };
  const own = term.vars.map((variable, index) => mkLateRegion(scope, outer.length + index, variable) as TermOf<"late">);
  return { term: instantiateBinder(term, (_, index) => own[index]), vars: [...outer, ...own] };
}

export function lowerLifetimeRes(lx: Lowerer, res: LifetimeRes, span: Span, reason: RegionReason): Region {
  switch (res.kind) {
    case "static":
      return STATIC;
    case "infer":
      return lx.host.inferRegion(span, reason);
    case "error":
      return ERROR_REGION;
    case "param":
      return regionOfParam(lx, res.def, res.binder);
    default:
      return assertNever(res);
  }
}

export function regionOfParam(lx: Lowerer, def: Def, binder: Node | undefined): Region {
  const { tcx } = lx;
  if (binder?.node === "expr" && binder.kind === "closure") {
    return varsOfBinder(tcx, binder, binder.binder).find(({ variable }) => variable.def === def) ?? ERROR_REGION;
  }
  if (binder !== undefined && binder.node !== "item") return openVar(def, 0, def);
  // The last match, as an opaque type has its own copy of each lifetime that it captures.
  const param = tcx.genericsOf(lx.host.owner).all.findLast((each) => each.def === def);
  if (param !== undefined) return mkEarlyRegion(param.index, param.name);
  for (let owner: Def | undefined = lx.host.owner; owner !== undefined; owner = owner.parent) {
    if (isFn(owner)) return lateBoundVarsOf(tcx, owner).find(({ variable }) => variable.def === def) ?? ERROR_REGION;
  }
  return ERROR_REGION;
}

/** Calls `found` for the lifetimes that `node` itself holds or leaves out. */
export function ownLifetimesOf(tcx: Tcx, node: Node, found: (res: LifetimeRes, span: Span) => void): void {
  if (node.node === "lifetime") found(tcx.resolutions.lifetimeOf(node), node.span);
  else if (node.node === "segment") for (const res of tcx.resolutions.elidedLifetimesOf(node)) found(res, node.span);
  else if (node.node === "ty" && node.kind === "ref" && node.lifetime === undefined) {
    found(tcx.resolutions.lifetimeOf(node), node.span.withHi(node.span.lo + 1));
  }
}

function addMentioned(tcx: Tcx, root: Node, into: Set<Def>): void {
  walk(root, (node) => {
    ownLifetimesOf(tcx, node, (res) => res.kind === "param" && into.add(res.def));
    return node.node !== "anonConst";
  });
}

/** The subterms of which unification fixes the value, which leaves out what is within a projection or an opaque type. */
export function constrainedSubterms(terms: readonly Term[], flags: number): Set<Term> {
  const found = new Set<Term>();
  const visit = (term: Term): void => {
    if (!(term.flags & flags) || found.has(term)) return;
    if (term.kind === "projection" || term.kind === "opaque" || term.kind === "unevaluated") return;
    found.add(term);
    term.parts.forEach(visit);
  };
  terms.forEach(visit);
  return found;
}

/** The lifetimes that the type of an argument determines. */
function addConstrained(tcx: Tcx, root: Node, into: Set<Def>): void {
  const add = (res: LifetimeRes): unknown => res.kind === "param" && into.add(res.def);
  const visitPath = ({ qself, path }: TyNodeOf<"path">): void => {
    const partial = tcx.resolutions.resOf(path);
    if (qself !== undefined || partial.unresolved > 0) return;
    const [segment, alias] = [lastSegment(path), fullDef(partial)];
    const { args, elided } = writtenArgs(tcx, segment, alias);
    if (alias?.kind !== "tyAlias" || args.length + elided.length === 0) {
      visit(segment);
      return;
    }
    const used = constrainedSubterms([tcx.typeOf(alias)], Has.param | Has.earlyRegion);
    const params = tcx.identityArgs(alias);
    for (const [index, res] of elided.entries()) if (used.has(params[index])) add(res);
    for (const [index, arg] of args.entries()) if (used.has(params[elided.length + index])) visit(arg);
  };
  const visit = (node: Node): void => {
    ownLifetimesOf(tcx, node, add);
    if (node.node === "ty" && node.kind === "path") visitPath(node);
    else if (node.node !== "anonConst" && !(node.node === "ty" && node.kind === "implTrait")) forEachChild(node, visit);
  };
  visit(root);
}

/** Whether an opaque type captures every lifetime in scope, named in its bounds or not. */
export function capturesAllLifetimes(opaque: Def, fn: Def): boolean {
  const node = implTraitNodeOf(opaque);
  if (node === undefined) return true;
  if (node.bounds.some(({ kind }) => kind === "use")) return false;
  return node.span.edition >= 2024 || fn.parent?.kind === "trait" || fn.parent?.flags.isTraitImpl === true;
}

function hasElidedSelf({ params }: FnDecl): boolean {
  const self = params.at(0);
  return self?.selfKind === "ref" && self.ty.kind === "ref" && self.ty.lifetime === undefined;
}

/** A lifetime is late-bound unless a bound mentions it, or the return type does while no argument determines it. */
export const lateBoundVarsOf = query((tcx, fn: Def): OpenVars => {
  const lifetimes = lifetimeParamsOf(tcx, fn);
  if (lifetimes.length === 0) return NONE;
  const { generics, sig } = fnItemOf(fn);
  // The lifetime of a `&self` is in no bound, and that argument determines it.
  if (lifetimes.length === 1 && lifetimes[0].flags.isSynthetic && hasElidedSelf(sig.decl))
    return [openVar(fn, 0, lifetimes[0])];
  const [inBounds, inOutput, constrained] = [new Set<Def>(), new Set<Def>(), new Set<Def>()];
  for (const param of generics.params) {
    if (param.kind === "lifetime" && param.bounds.length > 0) inBounds.add(tcx.resolutions.defOf(param));
    for (const bound of param.bounds) addMentioned(tcx, bound, inBounds);
  }
  for (const predicate of generics.predicates) addMentioned(tcx, predicate, inBounds);
  for (const { node } of implTraitParamsOf(tcx, fn)) if (node !== undefined) addMentioned(tcx, node, inBounds);
  for (const { ty } of sig.decl.params) addConstrained(tcx, ty, constrained);
  if (sig.decl.output !== undefined) addMentioned(tcx, sig.decl.output, inOutput);
  const isInOutput = (def: Def): boolean =>
    inOutput.has(def) || opaquesOf(tcx, fn).some((opaque) => capturesAllLifetimes(opaque, fn));
  return lifetimes
    .filter((def) => !inBounds.has(def) && (constrained.has(def) || !isInOutput(def)))
    .map((def, index) => openVar(fn, index, def));
});
