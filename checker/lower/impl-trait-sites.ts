/** Finding the `impl Trait` types that stand where they are allowed. Any other has been reported, and is an error type. */

import type { Def } from "../resolve/def.js";
import type { Node, TyNodeOf } from "../syntax/ast.js";
import { forEachChild } from "../syntax/walk.js";
import { NONE } from "../types/make.js";
import { query, type Tcx } from "../types/tcx.js";
import { fnItemOf, genericsNodeOf } from "./syntax-of.js";

export function allowedImplTraits(tcx: Tcx, roots: readonly Node[], isReturn: boolean): TyNodeOf<"implTrait">[] {
  const found: TyNodeOf<"implTrait">[] = [];
  const allowsSugarOutput = tcx.sess.hasFeature("impl_trait_in_fn_trait_return") && isReturn;
  const visit = (node: Node): void => {
    if (node.node === "anonConst" || (node.node === "ty" && node.kind === "fnPtr")) return;
    if (node.node === "genericArgs" && node.kind === "parenthesized") {
      if (allowsSugarOutput && node.output !== undefined) visit(node.output);
    } else if (node.node === "ty" && node.kind === "path") {
      visit(node.path);
    } else if (node.node === "path") {
      visit(node.segments[node.segments.length - 1]);
    } else {
      if (node.node === "ty" && node.kind === "implTrait") found.push(node);
      forEachChild(node, visit);
    }
  };
  roots.forEach(visit);
  return found;
}

function allowedDefs(tcx: Tcx, roots: readonly Node[], isReturn: boolean): Def[] {
  return allowedImplTraits(tcx, roots, isReturn).flatMap((node) => tcx.resolutions.findDef(node) ?? []);
}

/** The type parameters that `impl Trait` stands for in arguments and in parameters' bounds, in the order in which they end. */
export function implTraitParamsOf(tcx: Tcx, fn: Def): readonly Def[] {
  return fn.flags.isForeign || tcx.resolutions.implTraitParamsOf(fn).length === 0 ? NONE : findParams(tcx, fn);
}

const findParams = query((tcx, fn: Def): readonly Def[] => {
  const bounds = genericsNodeOf(fn)?.params.flatMap((param) => param.bounds) ?? NONE;
  const tys = fn.kind === "impl" ? NONE : fnItemOf(fn).sig.decl.params.map(({ ty }) => ty);
  return allowedDefs(tcx, [...bounds, ...tys], false).sort((a, b) => a.span.hi - b.span.hi || b.span.lo - a.span.lo);
});

export const hasOpaques = query((tcx) => tcx.resolutions.defs.some(({ kind }) => kind === "opaqueTy"));

/** The opaque types in a function's return type, outer ones first. */
export function opaquesOf(tcx: Tcx, fn: Def): readonly Def[] {
  return fn.flags.isForeign || !hasOpaques(tcx, undefined) ? NONE : findOpaques(tcx, fn);
}

const findOpaques = query((tcx, fn: Def): readonly Def[] => {
  const { output } = fnItemOf(fn).sig.decl;
  const written = output === undefined ? [] : allowedDefs(tcx, [output], true);
  const future = tcx.resolutions.asyncReturnOf(fn);
  return future === undefined ? written : [future, ...written];
});

/** The function in whose signature an `impl Trait` stands, if it is in one. */
export function fnOfImplTrait(def: Def): Def | undefined {
  let owner = def.parent;
  while (owner?.kind === "opaqueTy" || owner?.kind === "typeParam") owner = owner.parent;
  return owner?.kind === "fn" || owner?.kind === "assocFn" ? owner : undefined;
}

/** Absent for the future of an `async fn`. */
export function implTraitNodeOf(def: Def): TyNodeOf<"implTrait"> | undefined {
  return def.node?.node === "ty" && def.node.kind === "implTrait" ? def.node : undefined;
}
