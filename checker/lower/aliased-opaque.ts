/**
 * `impl Trait` in a type alias or an impl's associated type. It is behind a gate that is not modelled, and so has been
 * reported; what is here gives the errors that follow from a type that nothing defines.
 */
import { type Def, nextDefId } from "../resolve/def.js";
import type { Node } from "../syntax/ast.js";
import { walk } from "../syntax/walk.js";
import { NONE } from "../types/make.js";
import { parentOf, query, type Tcx } from "../types/tcx.js";
import { allowedImplTraits } from "./impl-trait-sites.js";
import { itemOf } from "./syntax-of.js";

/** The opaque types in the value of an alias or an associated type, outer ones first. */
export function aliasedOpaquesOf(tcx: Tcx, alias: Def): readonly Def[] {
  return tcx.sess.hasErrorsBesideLints ? findOpaques(tcx, alias) : NONE;
}

const findOpaques = query((tcx, alias: Def): readonly Def[] => {
  const item = itemOf(alias);
  if (item?.kind !== "typeAlias" || item.ty === undefined || alias.parent?.kind === "trait") return NONE;
  const nodes = allowedImplTraits(tcx, [item.ty], true);
  if (nodes.length === 0 || (alias.kind === "assocTy" && isDefinedBySibling(alias))) return NONE;
  return nodes.map((node) => ({
    id: nextDefId(),
    kind: "opaqueTy",
    name: "",
    parent: alias,
    crate: alias.crate,
    span: node.span,
    nameSpan: node.span,
    visibility: alias.visibility,
    flags: {},
    members: NONE,
    ctor: undefined,
    node,
  }));
});

/** A member whose signature names the type defines it. It is then left an error type, which fits any use. */
function isDefinedBySibling(assocTy: Def): boolean {
  let isNamed = false;
  const look = (node: Node): boolean => {
    isNamed ||= node.node === "segment" && node.ident.name === assocTy.name;
    return node.node !== "block" && node.node !== "expr";
  };
  for (const { kind, node } of parentOf(assocTy).members)
    if (kind !== "assocTy" && node !== undefined) walk(node, look);
  return isNamed;
}
