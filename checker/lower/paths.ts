/** Paths that name types. */

import type { Def } from "../resolve/def.js";
import type { Res } from "../resolve/resolutions.js";
import type { Span } from "../source/span.js";
import type { Node, Path, PathSegment, QualifiedSelf, TraitBound, TyNodeOf } from "../syntax/ast.js";
import { subst } from "../types/fold.js";
import { paramAsArg } from "../types/generics.js";
import { Has } from "../types/intern.js";
import { ERROR_TY, mkAdt, mkForeign, mkProjection, PRIMITIVES, SELF_PARAM } from "../types/make.js";
import { parentOf } from "../types/tcx.js";
import type { Ty } from "../types/terms.js";
import type { GenericSegment, PathMode } from "./arguments.js";
import { lowerTypeRelative, type Qualifier } from "./associated.js";
import { lowerTraitRef } from "./bounds.js";
import { askAt } from "./cycles.js";
import { lowerDyn } from "./dyn.js";
import { missingSelfTy } from "./errors/ambiguous-path.js";
import { genericSelfInConst } from "./errors/signature.js";
import { lowerPlainArgs } from "./generic-args.js";
import type { Lowerer } from "./lowerer.js";
import { resOfTy } from "./syntax-of.js";

export interface QualifiedPath {
  readonly qself: QualifiedSelf | undefined;
  readonly path: Path;
}

/** A type, and the definition that the end of its path names: a variant, for one. */
export interface NamedTy {
  readonly ty: Ty;
  readonly def: Def | undefined;
}

/** How much of a path to lower, and how. */
interface PathUse {
  readonly end: number;
  readonly mode: PathMode;
  readonly permitsVariant: boolean;
  /** The type that is this path, if the path is not that of an expression or a pattern. */
  readonly node?: TyNodeOf<"path">;
}

export function lowerPathTy(lx: Lowerer, node: TyNodeOf<"path">): Ty {
  return lowerPath(lx, node, { end: node.path.segments.length, mode: "explicit", permitsVariant: false, node }).ty;
}

export function lowerPathPrefix(lx: Lowerer, path: QualifiedPath): Ty {
  return lowerPath(lx, path, { end: path.path.segments.length - 1, mode: "optional", permitsVariant: false }).ty;
}

export function lowerStructPath(lx: Lowerer, path: QualifiedPath): NamedTy {
  return lowerPath(lx, path, { end: path.path.segments.length, mode: "optional", permitsVariant: true });
}

function lowerPath(lx: Lowerer, written: QualifiedPath, use: PathUse): NamedTy {
  const { qself, path } = written;
  const { segments } = path;
  const { res, unresolved } = lx.tcx.resolutions.resOf(path);
  const resolved = segments.length - unresolved;
  let qualifier: Qualifier;
  if (resolved === 0 && qself !== undefined) {
    qualifier = { ty: lx.lowerTy(qself.ty), res: resOfTy(lx.tcx, qself.ty), span: qself.ty.span, written };
  } else {
    const span = unresolved === 0 ? path.span : path.span.shrinkToLo().to(segments[Math.max(resolved - 1, 0)].span);
    const ty = lowerResolved(lx, res, written, unresolved === 0 ? segments : segments.slice(0, resolved), span, use);
    if (unresolved === 0) return { ty, def: res.kind === "def" ? res.def : undefined };
    lx.host.recordTy(segments[Math.max(resolved - 1, 0)], ty, span);
    qualifier = { ty, res, span, written };
  }
  let named: NamedTy = { ty: qualifier.ty, def: undefined };
  for (let index = resolved; index < use.end; index++) {
    const isLast = index === segments.length - 1;
    const span = isLast ? (use.node ?? path).span : path.span.shrinkToLo().to(segments[index].span);
    const permitsVariant = use.permitsVariant && isLast;
    named = lowerTypeRelative(lx, qualifier, { segment: segments[index], span, mode: use.mode, permitsVariant });
    if (!isLast) lx.host.recordTy(segments[index], named.ty, span);
    qualifier = { ty: named.ty, res: undefined, span, written };
  }
  return named;
}

function lowerResolved(
  lx: Lowerer,
  res: Res,
  written: QualifiedPath,
  segments: PathSegment[],
  span: Span,
  use: PathUse,
): Ty {
  const selfTy = written.qself && lx.lowerTy(written.qself.ty);
  switch (res.kind) {
    case "def":
      return lowerDefPath(lx, res.def, { written, segments, span, selfTy }, use);
    case "primitive":
      lx.prohibitGenerics(segments, { kind: "primitive", name: res.name });
      return PRIMITIVES.get(res.name) ?? ERROR_TY;
    case "selfParam":
      lx.prohibitGenerics(segments, { kind: "selfParam" });
      return SELF_PARAM;
    case "selfAlias": {
      const ty = lowerSelf(lx, res, span);
      lx.prohibitGenerics(segments, { kind: "selfAlias", owner: res.owner });
      return ty;
    }
    default:
      lx.host.taint();
      return ERROR_TY;
  }
}

export function lowerSelf(lx: Lowerer, res: Res, span: Span): Ty {
  if (res.kind !== "selfAlias") return res.kind === "selfParam" ? SELF_PARAM : ERROR_TY;
  const ty = askAt(lx.tcx, span, () => lx.tcx.typeOf(res.owner));
  if (!res.forbidsGenerics || !(ty.flags & (Has.param | Has.earlyRegion))) return ty;
  lx.report(genericSelfInConst(span, res.owner));
  return ERROR_TY;
}

/** The segments of a path that name resolution got through. */
interface ResolvedPart {
  readonly written: QualifiedPath;
  readonly segments: PathSegment[];
  readonly span: Span;
  readonly selfTy: Ty | undefined;
}

function lowerDefPath(lx: Lowerer, def: Def, part: ResolvedPart, use: PathUse): Ty {
  const { tcx } = lx;
  const { segments, span } = part;
  const instantiate = (owner: Def, segment: PathSegment): Ty => {
    const args = lowerPlainArgs(lx, { def: owner, segment, span, mode: use.mode });
    if (owner.kind === "foreignTy") return mkForeign(owner);
    if (owner.kind !== "tyAlias") return mkAdt(owner, args);
    return subst(
      askAt(tcx, span, () => tcx.typeOf(owner)),
      args,
    );
  };
  switch (def.kind) {
    case "struct":
    case "enum":
    case "union":
    case "tyAlias":
    case "foreignTy":
      if (segments.length > 1) lx.prohibitGenerics(segments.slice(0, -1));
      return instantiate(def, segments[segments.length - 1]);
    case "variant": {
      const [{ index }] = genericSegments(lx, segments, undefined, def);
      lx.prohibitGenerics(segments.toSpliced(index, 1), { kind: "variant", segments });
      return instantiate(parentOf(def), segments[index]);
    }
    case "typeParam": {
      lx.prohibitGenerics(segments, { kind: "param", def });
      const param = tcx.genericsOf(lx.host.owner).all.find((each) => each.def === def);
      return param === undefined ? ERROR_TY : (paramAsArg(param) as Ty);
    }
    case "assocTy":
      return lowerQualified(lx, def, part, use.mode);
    case "trait":
    case "traitAlias":
      return lowerBareTrait(lx, part, use);
    default:
      lx.host.taint();
      return ERROR_TY;
  }
}

/** `<T as Trait>::Name`. */
function lowerQualified(lx: Lowerer, def: Def, { segments, span, selfTy }: ResolvedPart, mode: PathMode): Ty {
  const [traitSegment, segment] = [segments.at(-2), segments[segments.length - 1]];
  lx.prohibitGenerics(segments.slice(0, -2));
  if (selfTy === undefined || traitSegment === undefined) {
    lx.report(missingSelfTy(lx, def, span, segment));
    return ERROR_TY;
  }
  const trait = { def: parentOf(def), segment: traitSegment, span, selfTy };
  const parentArgs = lowerTraitRef(lx, trait, false);
  return mkProjection(def, lowerPlainArgs(lx, { def, segment, span, mode, parentArgs }));
}

/** A trait where a type is due, which before edition 2021 means `dyn Trait`. */
function lowerBareTrait(lx: Lowerer, { written, segments, span }: ResolvedPart, use: PathUse): Ty {
  const isWhole = segments.length === written.path.segments.length;
  const path: Path = isWhole ? written.path : { node: "path", segments, span };
  const node: Node = isWhole && use.node !== undefined ? use.node : written.path;
  const outerSpan = node.node === "ty" ? node.span : span;
  const bound: TraitBound = {
    node: "bound",
    kind: "trait",
    binder: [],
    polarity: "positive",
    polaritySpan: undefined,
    path,
    isParenthesized: false,
    span: outerSpan,
  };
  const prefix = { of: written.path, mode: use.mode };
  return lowerDyn(lx, { node, span: outerSpan, bounds: [bound], hasDyn: false, prefix });
}

export function genericSegments(
  lx: Lowerer,
  segments: readonly PathSegment[],
  selfTy: Ty | undefined,
  named: Def,
): GenericSegment[] {
  const last = segments.length - 1;
  const def = named.kind === "ctor" ? parentOf(named) : named;
  const at = (owner: Def, index: number, mode: PathMode = "optional"): GenericSegment => ({ def: owner, index, mode });
  if (def.kind === "variant") {
    const previous =
      last >= 1 && segments[last - 1].args ? lx.tcx.resolutions.resOfSegment(segments[last - 1]) : undefined;
    const isOnEnum = selfTy === undefined && previous?.kind === "def" && previous.def.kind === "enum";
    return [at(parentOf(def), isOnEnum ? last - 1 : last)];
  }
  if ((def.kind !== "assocFn" && def.kind !== "assocConst") || last === 0) return [at(def, last)];
  return [at(parentOf(def), last - 1, selfTy === undefined ? "optional" : "explicit"), at(def, last)];
}
