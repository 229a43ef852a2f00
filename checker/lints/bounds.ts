/** Lints on bounds that say nothing, or not what they seem to. */
import { explicitClausesOf } from "../lower/index.js";
import { fullDef } from "../resolve/resolutions.js";
import { isExported } from "../rules/exports.js";
import type { ItemOf, Node, TyNodeOf } from "../syntax/ast.js";
import { walk } from "../syntax/walk.js";
import { findSubterm } from "../types/fold.js";
import { isGlobal } from "../types/inspect.js";
import type { Tcx } from "../types/tcx.js";
import type { LateContext } from "./context.js";
import * as errors from "./errors/bounds.js";

/** rustc runs these lints on the items of modules and blocks only, and so not on methods. */
function isFreeItem({ ancestors }: LateContext, node: Node): node is Extract<Node, { node: "item" }> {
  const parent = ancestors.at(-1);
  return node.node === "item" && (parent?.node !== "item" || parent.kind === "mod");
}

export function lintTrivialBounds(cx: LateContext, node: Node): void {
  const { tcx, sess } = cx;
  if (!sess.hasFeature("trivial_bounds") || !isFreeItem(cx, node) || !("generics" in node)) return;
  for (const { predicate, span } of tcx.ownClausesOf(tcx.resolutions.defOf(node))) {
    const isBound =
      predicate.kind === "trait" || predicate.kind === "typeOutlives" || predicate.kind === "regionOutlives";
    if (isBound && isGlobal(predicate)) cx.report("trivial_bounds", () => errors.trivialBound(tcx, span, predicate));
  }
}

export function lintAliasBounds(cx: LateContext, node: Node): void {
  if (!isFreeItem(cx, node) || node.kind !== "typeAlias") return;
  const { tcx } = cx;
  const { params, predicates } = node.generics;
  const bounded = params.filter(({ bounds }) => bounds.length > 0);
  if ((bounded.length === 0 && predicates.length === 0) || setsObjectLifetime(tcx, node)) return;
  const shorthands = shorthandProjections(tcx, node);
  if (predicates.length > 0) {
    cx.report("type_alias_bounds", () =>
      errors.aliasWhereClause(node.generics, bounded.length === 0 ? shorthands : []),
    );
  }
  if (bounded.length > 0) cx.report("type_alias_bounds", () => errors.aliasParamBounds(bounded, shorthands));
}

/** `T: 'a` does have an effect if `T` may be a `dyn` type, whose default lifetime it sets. */
function setsObjectLifetime(tcx: Tcx, alias: ItemOf<"typeAlias">): boolean {
  const def = tcx.resolutions.defOf(alias);
  const clauses = explicitClausesOf(tcx, def).map(({ predicate }) => predicate);
  return clauses.some(
    (outlives) =>
      outlives.kind === "typeOutlives" &&
      outlives.ty.kind === "param" &&
      !clauses.some(
        (each) => each.kind === "trait" && each.def.flags.langItem === "sized" && each.args[0] === outlives.ty,
      ) &&
      findSubterm(tcx.typeOf(def), (term) => term === outlives.ty) !== undefined,
  );
}

/** Each `T::Item`, which would need its trait spelt out once the bound is gone. */
function shorthandProjections({ resolutions }: Tcx, { ty }: ItemOf<"typeAlias">): TyNodeOf<"path">[] {
  const found: TyNodeOf<"path">[] = [];
  if (ty === undefined) return found;
  walk(ty, (node) => {
    if (node.node !== "ty" || node.kind !== "path" || node.qself !== undefined) return true;
    const { res, unresolved } = resolutions.resOf(node.path);
    if (unresolved > 0 && res.kind === "def" && res.def.kind === "typeParam") found.push(node);
    return true;
  });
  return found;
}

function mayHaveBounds(item: Extract<Node, { node: "item"; generics: unknown }>): boolean {
  return item.generics.params.length > 0 || item.generics.predicates.length > 0 || "bounds" in item;
}

export function lintDropBounds(cx: LateContext, node: Node): void {
  const { tcx } = cx;
  if (node.node === "ty" && node.kind === "traitObject") {
    for (const bound of node.bounds) {
      const isDrop = bound.kind === "trait" && fullDef(tcx.resolutions.resOf(bound.path))?.flags.langItem === "drop";
      if (isDrop) cx.report("dyn_drop", () => errors.dynDrop(bound.span));
    }
  } else if (isFreeItem(cx, node) && "generics" in node && mayHaveBounds(node)) {
    for (const { predicate, span } of explicitClausesOf(tcx, tcx.resolutions.defOf(node))) {
      if (predicate.kind !== "trait" || predicate.def.flags.langItem !== "drop") continue;
      const [subject] = predicate.args;
      if (subject.kind !== "param" || !subject.name.startsWith("impl "))
        cx.report("drop_bounds", () => errors.dropBound(tcx, span, predicate));
    }
  }
}

export function lintAsyncFnInTrait(cx: LateContext, node: Node): void {
  if (node.node !== "item" || node.kind !== "fn") return;
  const { asyncSpan } = node.sig.header;
  const { resolutions } = cx.tcx;
  const trait = asyncSpan && resolutions.defOf(node).parent;
  if (asyncSpan === undefined || trait?.kind !== "trait" || !isExported(cx.tcx, trait)) return;
  cx.report("async_fn_in_trait", () => errors.asyncFnInTrait(node, asyncSpan));
}
