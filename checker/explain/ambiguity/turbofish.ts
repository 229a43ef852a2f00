/** The places in an expression where generic arguments could be written. */
import type { Def } from "../../resolve/def.js";
import { fullDef } from "../../resolve/resolutions.js";
import type { Span } from "../../source/span.js";
import type { Expr, ExprOf, PathSegment } from "../../syntax/ast.js";
import { lastSegment } from "../../syntax/paths.js";
import type { Tcx } from "../../types/tcx.js";
import type { GenericArgs } from "../../types/terms.js";
import type { ExplainCtxt } from "../context.js";

export interface TurbofishSite {
  /** Covers the arguments that are there already. */
  readonly insertAt: Span;
  /** What the segment names. */
  readonly def: Def;
  /** Whose parameters the arguments are for: the enum, for a variant. */
  readonly owner: Def;
  readonly args: GenericArgs;
  readonly isWritten: boolean;
}

export function hasImplTraitParam(tcx: Tcx, def: Def): boolean {
  return tcx.genericsOf(def).own.some(({ isSynthetic }) => isSynthetic);
}

export function turbofishSites(ecx: ExplainCtxt, expr: Expr): TurbofishSite[] {
  const { tcx, body } = ecx;
  if (expr.kind === "struct") {
    const ty = ecx.typeOf(expr);
    const def = fullDef(tcx.resolutions.resOf(expr.path));
    return ty?.kind === "adt" && ty.def === def ? sitesInPath(tcx, expr.path.segments, def, ty.args) : [];
  }
  const args = body?.nodeArgs.get(expr);
  if (args === undefined) return [];
  if (expr.kind === "methodCall") return siteAt(tcx, expr.segment, body?.resolvedDefs.get(expr), args, false);
  if (expr.kind !== "path") return [];
  const resolved = tcx.resolutions.resOf(expr.path);
  if (resolved.unresolved > 0) return sitesInRelativePath(ecx, expr, args);
  return sitesInPath(tcx, expr.path.segments, fullDef(resolved), args);
}

/** `Vec::new`: after the type, if it is named directly, and after the item. */
function sitesInRelativePath({ tcx, body }: ExplainCtxt, expr: ExprOf<"path">, args: GenericArgs): TurbofishSite[] {
  const def = body?.resolvedDefs.get(expr);
  if (def === undefined || def.kind === "ctor") return [];
  const last = lastSegment(expr.path);
  const own = hasWrittenArgs(last) ? [] : siteAt(tcx, last, def, args, false);
  const selfTy = def.parent?.kind === "impl" ? tcx.typeOf(def.parent, args) : undefined;
  if (selfTy?.kind !== "adt") return own;
  const written = expr.qself?.ty;
  const isBracketed = written?.kind === "path" && expr.path.segments.length === 1;
  const path = isBracketed ? written.path : expr.path;
  const { res, unresolved } = tcx.resolutions.resOf(path);
  if (res.kind !== "def" || res.def !== selfTy.def || unresolved !== (isBracketed ? 0 : 1)) return own;
  return [...sitesInPath(tcx, path.segments.slice(0, path.segments.length - unresolved), res.def, selfTy.args), ...own];
}

function sitesInPath(
  tcx: Tcx,
  segments: readonly PathSegment[],
  def: Def | undefined,
  args: GenericArgs,
): TurbofishSite[] {
  const isWritten = segments.some(hasWrittenArgs);
  const leading = segments.slice(0, -1).flatMap((segment) => {
    const res = tcx.resolutions.resOfSegment(segment);
    return siteAt(tcx, segment, res?.kind === "def" ? res.def : undefined, args, isWritten);
  });
  const last = siteAt(tcx, segments[segments.length - 1], def, args, isWritten);
  // rustc tries the last segment twice, and each try makes later places dearer.
  return [...leading, ...last, ...last];
}

function hasWrittenArgs({ args }: PathSegment): boolean {
  return args?.kind === "angle" && args.args.some(({ node }) => node !== "lifetime");
}

function siteAt(
  tcx: Tcx,
  segment: PathSegment,
  def: Def | undefined,
  args: GenericArgs,
  isWritten: boolean,
): TurbofishSite[] {
  const owner = def && genericOwnerOf(def);
  if (def === undefined || owner === undefined || hasImplTraitParam(tcx, owner)) return [];
  const name = segment.ident.span;
  const insertAt = segment.args === undefined ? name.shrinkToHi() : name.shrinkToHi().withHi(segment.span.hi);
  return [{ insertAt, def, owner, args, isWritten }];
}

function genericOwnerOf(def: Def): Def | undefined {
  if (def.kind === "ctor" || def.kind === "variant") return def.parent && genericOwnerOf(def.parent);
  return def.kind === "mod" || def.kind === "const" || def.kind === "static" || def.kind === "constParam"
    ? undefined
    : def;
}
