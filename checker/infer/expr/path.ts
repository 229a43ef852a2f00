/** Paths to values: variables, functions, constants and constructors, with their generic arguments. */

import { decline } from "../../diagnostics/stop.js";
import { type ArgCount, type ArgSource, CORRECT_COUNT } from "../../lower/arguments.js";
import type { Def } from "../../resolve/def.js";
import { ERROR_RES, type Res } from "../../resolve/resolutions.js";
import { needsTargetFeature } from "../../resolve/target-features.js";
import type { Span } from "../../source/span.js";
import type { Expr, ExprOf, Pat, PathSegment, PatOf } from "../../syntax/ast.js";
import { lastSegment } from "../../syntax/paths.js";
import { subst } from "../../types/fold.js";
import { hasAliases, hasError, hasInfer, isTyVar } from "../../types/inspect.js";
import { Has } from "../../types/intern.js";
import { parentOf } from "../../types/tcx.js";
import type { GenericArgs, Ty } from "../../types/terms.js";
import type { FnCtxt } from "../context.js";
import {
  explicitDestructorCall,
  outerSelfConstructor,
  privateSelfConstructor,
  reportUnresolvedPrefix,
  selfIsNoConstructor,
  unexpectedVariant,
} from "../errors/paths.js";
import { resolveAssociatedPath } from "../method/index.js";

export type PathNode = ExprOf<"path"> | PatOf<"path" | "tupleStruct">;

export interface ValuePath {
  readonly res: Res;
  /** The type before the last segment, or the `T` of `<T as Trait>::item`. */
  readonly selfTy: Ty | undefined;
  /** Those that are not part of `selfTy`. */
  readonly segments: readonly PathSegment[];
}

/** `useSpan` is that of the call, for a callee. */
export function resolveValuePath(fcx: FnCtxt, node: PathNode, useSpan: Span = node.span): ValuePath {
  const { qself, path } = node;
  const { res, unresolved } = fcx.tcx.resolutions.resOf(path);
  if (unresolved === 0) return { res, selfTy: qself && fcx.lowerTy(qself.ty), segments: path.segments };
  const segment = lastSegment(path);
  const selfTySpan =
    path.segments.length === 1 && qself !== undefined
      ? qself.ty.span
      : path.span.withHi(path.segments.at(-2)?.span.hi ?? path.span.hi).to(qself?.ty.span ?? path.segments[0].span);
  const written = fcx.lowerer.lowerPathPrefix(node);
  const selfTy = fcx.tryResolve(fcx.normalize(selfTySpan, written));
  const hasFailed = hasInfer(selfTy) && !hasInfer(written);
  // The type's own conditions are raised before the item's, which repeat them.
  if (selfTy.kind !== "dyn" && !hasFailed) fcx.requireWellFormed(written, selfTySpan);
  fcx.selectWherePossible();
  const def = hasError(selfTy) ? undefined : resolveAssociatedPath(fcx, { node, selfTy, selfTySpan, segment });
  // `Trait::missing` names no type, so there is no `dyn Trait` to find fault with.
  if (def !== undefined && selfTy.kind === "dyn") {
    fcx.requireWellFormed(written, selfTySpan);
    fcx.selectWherePossible();
  }
  // A projection that has no value is reported where it is written, and again for the whole use of the item.
  if (def !== undefined && hasFailed && isTyVar(selfTy)) fcx.normalize(useSpan, written);
  if (def === undefined) return { res: ERROR_RES, selfTy, segments: [segment] };
  fcx.recordDef(node, def);
  return { res: { kind: "def", def }, selfTy, segments: [segment] };
}

/** `call` is the call whose callee the path is. */
export function checkPathExpr(fcx: FnCtxt, expr: ExprOf<"path">, call?: ExprOf<"call">): Ty {
  const local = expr.path.segments[0].args === undefined ? fcx.localNamedBy(expr) : undefined;
  if (local !== undefined) return fcx.locals.get(local) ?? fcx.taint();
  const resolved = resolveValuePath(fcx, expr, call?.span);
  const { res } = resolved;
  if (res.kind === "error") reportUnresolvedPrefix(fcx, expr);
  if (res.kind === "def" && res.def.kind === "variant")
    return fcx.report(unexpectedVariant(fcx, expr, res.def, "value", "E0533"));
  const ty = instantiateValuePath(fcx, expr, resolved, call?.span ?? expr.span);
  if (ty.kind === "fnDef" && res.kind !== "local") {
    if (ty.def.name === "transmute" && ty.def.crate.isLibrary && ty.def.kind === "fn")
      fcx.results.checkLater().transmutes.push(expr);
    if (call === undefined && !ty.def.flags.isUnsafe && needsTargetFeature(ty.def))
      decline(expr.span, "a safe `#[target_feature]` function as a value");
    requireSizedSignature(fcx, expr, ty.def, ty.args, call);
  }
  for (const arg of fcx.results.nodeArgs.get(expr) ?? []) fcx.requireWellFormed(arg, expr.span);
  return ty;
}

/** A function without a body may be declared with unsized inputs or output, but it cannot be used. */
function requireSizedSignature(
  fcx: FnCtxt,
  expr: Expr,
  def: Def,
  args: GenericArgs,
  call: ExprOf<"call"> | undefined,
): void {
  const declared = fcx.tcx.fnSigOf(def);
  if (!hasAliases(declared) && declared.parts.every((part) => part.sort === "ty" && fcx.isPlainlySized(part))) return;
  const { inputs, output } = fcx.infcx.instantiateWithFresh(expr.span, fcx.tcx.fnSigOf(def, args));
  for (const [index, ty] of inputs.entries()) {
    fcx.deferred.sized.push({ ty, span: (call?.args[index] ?? expr).span, code: { kind: "sizedArgumentType" } });
  }
  fcx.deferred.sized.push({ ty: output, span: (call ?? expr).span, code: { kind: "sizedCallReturn" } });
}

export function instantiateValuePath(fcx: FnCtxt, node: Expr | Pat, path: ValuePath, useSpan: Span = node.span): Ty {
  const { res, segments } = path;
  if (res.kind === "def") return instantiateDef(fcx, node, res.def, path, useSpan);
  if (res.kind === "selfCtor") {
    fcx.lowerer.prohibitGenerics(segments);
    return instantiateSelfConstructor(fcx, node, res.impl, useSpan);
  }
  if (res.kind !== "local") {
    for (const { args } of segments)
      if (args?.kind === "angle") for (const arg of args.args) if (arg.node === "ty") fcx.lowerer.lowerTy(arg);
    return fcx.taint();
  }
  if (segments[0].args !== undefined) fcx.lowerer.prohibitGenerics(segments, { kind: "local" });
  return fcx.locals.get(res.local) ?? fcx.taint();
}

function instantiateDef(fcx: FnCtxt, node: Expr | Pat, def: Def, { selfTy, segments }: ValuePath, useSpan: Span): Ty {
  const { tcx, lowerer } = fcx;
  const span = node.node === "pat" && node.kind === "tupleStruct" ? node.path.span : node.span;
  if (def.kind === "constParam") {
    lowerer.prohibitGenerics(segments);
    return fcx.normalize(span, tcx.typeOf(def));
  }
  const container = parentOf(def);
  if (container.flags.langItem === "drop" && def.kind === "assocFn")
    fcx.report(explicitDestructorCall(span, useSpan, undefined));
  fcx.noteUseOf(def);
  const isAliasedVariant = def.kind === "ctor" && container.kind === "variant" && selfTy !== undefined;
  const traitSelf = container.kind === "trait" ? selfTy : undefined;
  // The trait of `<T as Trait>::item` must be given its arguments, while any other path may leave them all out.
  const infersAll =
    (traitSelf === undefined || segments.length === 1) && segments.every((segment) => segment.args === undefined);
  const { args, hasStrayArgs } = infersAll
    ? { args: fcx.infcx.freshArgs(span, def, traitSelf && [traitSelf]), hasStrayArgs: false }
    : writtenArgs(fcx, span, def, selfTy, segments);
  const ty = useDef(fcx, node, useSpan, def, args);
  // The probe that chose an inherent item or a variant did not keep what it learnt of the type's arguments.
  if (selfTy !== undefined && (container.kind === "impl" || (isAliasedVariant && !hasStrayArgs))) {
    const owner = isAliasedVariant ? parentOf(container) : container;
    fcx.demandEq(span, fcx.normalize(span, tcx.typeOf(owner, args)), selfTy);
  }
  return ty;
}

/** For a path of which some segment has generic arguments. They are stray on a segment that takes none. */
function writtenArgs(
  fcx: FnCtxt,
  span: Span,
  def: Def,
  selfTy: Ty | undefined,
  segments: readonly PathSegment[],
): { args: GenericArgs; hasStrayArgs: boolean } {
  const { tcx, lowerer } = fcx;
  const container = parentOf(def);
  const isVariant = def.kind === "ctor" && container.kind === "variant";
  const isAliasedVariant = isVariant && selfTy !== undefined;
  const generic = lowerer.genericSegments(segments, selfTy, def);
  const plain = segments.filter((_, index) => isAliasedVariant || !generic.some((each) => each.index === index));
  const hasStrayArgs = lowerer.prohibitGenerics(plain, isVariant ? { kind: "variant", segments } : undefined);
  let count: ArgCount = CORRECT_COUNT;
  const written = new Map<Def, PathSegment>();
  for (const { def: owner, index, mode } of hasStrayArgs && isAliasedVariant ? [] : generic) {
    const checked = lowerer.checkArgCount(owner, segments[index], "value", owner.kind === "trait", mode);
    if (checked.isCorrect) written.set(owner, segments[index]);
    else fcx.taint();
    if (!checked.isCorrect || checked.hasExplicitLateBound) count = checked;
  }
  const source: ArgSource = {
    segmentFor: (owner) => written.get(owner),
    modeFor: (owner) => generic.find((each) => each.def === owner)?.mode ?? "optional",
    provided: (param, arg) => {
      const lowered = lowerer.lowerArg(param, arg);
      fcx.requireWellFormed(lowered, arg.span);
      return lowered;
    },
    missing: (param, mayInfer, before) => {
      const fallback = mayInfer ? undefined : tcx.defaultOf(param);
      return fallback === undefined ? fcx.infcx.varForParam(span, param) : subst(fallback, before);
    },
  };
  const args = lowerer.buildArgs(def, [], container.kind === "trait" ? selfTy : undefined, count, source);
  return { args: args.map((arg) => fcx.normalize(span, arg)), hasStrayArgs };
}

function useDef(fcx: FnCtxt, node: Expr | Pat, span: Span, def: Def, args: GenericArgs): Ty {
  fcx.recordArgs(node, args);
  fcx.addRequiredObligations(span, def, args, { expr: node });
  return fcx.normalize(span, fcx.tcx.typeOf(def, args));
}

function instantiateSelfConstructor(fcx: FnCtxt, node: Expr | Pat, impl: Def, useSpan: Span): Ty {
  const { span } = node;
  const written = fcx.tcx.typeOf(impl);
  if (fcx.owner.parent !== impl && fcx.owner.kind !== "anonConst") {
    if (written.flags & (Has.param | Has.earlyRegion)) return fcx.report(outerSelfConstructor(fcx, span, impl, true));
    fcx.sess.lints.report("self_constructor_from_outer_item", node, () => outerSelfConstructor(fcx, span, impl, false));
  }
  const ty = fcx.normalize(span, written);
  if (hasError(ty)) return fcx.taint();
  if (ty.kind !== "adt" || ty.def.ctor === undefined) return fcx.report(selfIsNoConstructor(useSpan, ty));
  const { ctor } = ty.def;
  if (!fcx.canAccess(ctor)) fcx.report(privateSelfConstructor(fcx, useSpan, ty.def));
  fcx.recordDef(node, ctor);
  return useDef(fcx, node, useSpan, ctor, ty.args);
}
