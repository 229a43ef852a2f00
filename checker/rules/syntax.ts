/** From definitions back to the syntax that errors point at. */

import { withoutParens } from "../lower/index.js";
import type { Def } from "../resolve/def.js";
import { bug } from "../source/assert.js";
import type { Span } from "../source/span.js";
import type { FieldDef, Item, ItemOf, Path, TyNode } from "../syntax/ast.js";

/** Absent in the standard library, and for what is no item of that kind. */
export function findItem<Kind extends Item["kind"]>(def: Def, kind: Kind): ItemOf<Kind> | undefined {
  const { node } = def;
  return node?.node === "item" && node.kind === kind && !def.flags.isSynthetic ? (node as ItemOf<Kind>) : undefined;
}

export function itemOf<Kind extends Item["kind"]>(def: Def, kind: Kind): ItemOf<Kind> {
  return findItem(def, kind) ?? bug(`\`${def.name}\` is no ${kind} item`);
}

export function fieldNodeOf({ node, name }: Def): FieldDef {
  return node?.node === "field" ? node : bug(`\`${name}\` is no field with source`);
}

export function traitPathOf(impl: Def): Path {
  return itemOf(impl, "impl").trait ?? bug("an inherent impl has no trait");
}

/** rustc drops the parentheses around a type before it checks items. */
export function spanOfTy(ty: TyNode): Span {
  return withoutParens(ty).span;
}

export function selfTySpanOf(impl: Def): Span {
  return spanOfTy(itemOf(impl, "impl").selfTy);
}
