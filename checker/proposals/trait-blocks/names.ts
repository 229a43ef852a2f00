/**
 * Moves the items of each trait block into its trait.
 *
 * Their paths are still resolved where the block stands, with its parameters standing for the trait's, and each item
 * gets a copy of the block's bounds. The block itself is then no definition, so later phases never meet one.
 */
import { declare } from "../../resolve/bind.js";
import { Collector } from "../../resolve/collect/collector.js";
import type { OpenDef } from "../../resolve/collect/definitions.js";
import type { ResolveContext } from "../../resolve/context.js";
import type { Def } from "../../resolve/def.js";
import { bindingOf, defOfRes, defRes, type ParentScope } from "../../resolve/graph.js";
import type { NameHooks } from "../../resolve/hooks.js";
import type { LateContext } from "../../resolve/late/context.js";
import { resolveGenerics, withGenericParams, withSelfType } from "../../resolve/late/generics.js";
import { resolveAssociatedItem } from "../../resolve/late/items.js";
import { fullRes, resolvePath } from "../../resolve/lookup/paths.js";

import type { GenericArg, GenericParam, ItemOf, Path, WherePredicate } from "../../syntax/ast.js";
import { pathType } from "../../syntax/build.js";
import { cloneSyntax } from "../../syntax/clone.js";
import { lastSegment, pathOf, soleIdent } from "../../syntax/paths.js";
import * as errors from "./errors.js";

interface Block {
  readonly def: Def;
  readonly item: ItemOf<"impl">;
  readonly scope: ParentScope;
  /** Set once the block is known to be well formed, with the trait's parameter for each of its own. */
  target?: { readonly trait: Def; readonly path: Path; readonly params: ReadonlyMap<GenericParam, Def> };
}

/** The inherent impls of a crate, until those that are no blocks are sorted out. */
const blocksOf = new WeakMap<ResolveContext, Map<object, Block>>();

export const names: NameHooks = {
  gate: "inherent_trait_blocks",
  collected(cx, def, item, scope) {
    if (item.kind !== "impl" || item.trait !== undefined) return;
    blocksOf.set(cx, (blocksOf.get(cx) ?? new Map()).set(item, { def, item, scope }));
  },
  rearrange(cx) {
    const blocks = blocksOf.get(cx) ?? new Map<object, Block>();
    for (const block of blocks.values()) {
      if (isBlock(cx, block)) adopt(cx, block);
      else blocks.delete(block.item);
    }
    const kept = cx.tables.defs.splice(0);
    for (const def of kept) if (!liesInBlock(def, blocks)) cx.tables.defs.push(def);
  },
  resolveItem(late, item) {
    const block = blocksOf.get(late.cx)?.get(item);
    if (block === undefined) return false;
    if (block.target === undefined) Object.assign(block.item.selfTy, { kind: "error" });
    else resolveBlock(late, block);
    // The items have their copies, and a pass over the syntax would take these for an impl's.
    block.item.generics.params.length = 0;
    block.item.generics.predicates.length = 0;
    return true;
  },
};

function liesInBlock(def: Def | undefined, blocks: ReadonlyMap<object, Block>): boolean {
  return def !== undefined && ((def.node !== undefined && blocks.has(def.node)) || liesInBlock(def.parent, blocks));
}

/** The path of `impl Trait`, `final impl Trait` or `impl (impl Trait)`. */
function traitPathOf({ selfTy }: ItemOf<"impl">): Path | undefined {
  if (selfTy.kind === "path") return selfTy.qself === undefined ? selfTy.path : undefined;
  const bounds = selfTy.kind === "paren" && selfTy.ty.kind === "implTrait" ? selfTy.ty.bounds : [];
  const [bound] = bounds;
  return bounds.length === 1 && bound.kind === "trait" && bound.polarity === "positive" && bound.binder.length === 0
    ? bound.path
    : undefined;
}

function traitOf(cx: ResolveContext, { item, scope }: Block): Def | undefined {
  const path = traitPathOf(item);
  if (path === undefined || item.generics.params.some(({ ident }) => ident.name === path.segments[0].ident.name))
    return undefined;
  const def = defOfRes(fullRes(resolvePath(cx, path.segments, "type", { scope })));
  return def?.kind === "trait" ? def : undefined;
}

function isBlock(cx: ResolveContext, block: Block): boolean {
  const { selfTy, finalSpan } = block.item;
  if (finalSpan !== undefined || (selfTy.kind === "paren" && selfTy.ty.kind === "implTrait")) return true;
  return selfTy.span.edition >= 2021 && traitOf(cx, block) !== undefined;
}

function adopt(cx: ResolveContext, block: Block): void {
  const { def, item } = block;
  const [trait, path] = [traitOf(cx, block), traitPathOf(item)];
  const members = item.items.splice(0);
  const params = trait && path && matchParameters(cx, item, trait, path);
  if (trait === undefined || path === undefined) cx.report(errors.notOneTrait(item.selfTy.span));
  else if (!cx.isLocal(trait)) cx.report(errors.foreignTrait(def, trait));
  else if (params === undefined) cx.report(errors.argumentsNotDistinctParameters(path.span));
  else {
    block.target = { trait, path, params };
    item.items.push(...members.filter((member) => adoptMember(cx, block, trait, cx.defOf(member))));
  }
}

function matchParameters(
  cx: ResolveContext,
  item: ItemOf<"impl">,
  trait: Def,
  path: Path,
): Map<GenericParam, Def> | undefined {
  const { args: written } = lastSegment(path);
  const declared =
    trait.node?.node === "item" && trait.node.kind === "trait" && cx.isLocal(trait) ? trait.node.generics.params : [];
  const args = written?.kind === "angle" && written.constraints.length === 0 ? written.args : [];
  const own = item.generics.params;
  if ((written !== undefined && args.length === 0) || args.length !== declared.length || own.length !== declared.length)
    return undefined;
  const params = new Map<GenericParam, Def>();
  args.forEach((arg, at) => {
    const param = own.find(({ ident, kind }) => ident.name === nameOf(arg) && kind === declared[at].kind);
    if (param !== undefined) params.set(param, cx.defOf(declared[at]));
  });
  return params.size === declared.length ? params : undefined;
}

function nameOf(arg: GenericArg): string | undefined {
  if (arg.node === "lifetime") return arg.ident.name;
  return arg.node === "ty" && arg.kind === "path" && arg.qself === undefined ? soleIdent(arg.path)?.name : undefined;
}

/** Says whether the item became a member of the trait. */
function adoptMember(cx: ResolveContext, { item: block, scope }: Block, trait: OpenDef, member: OpenDef): boolean {
  const { node: item } = member;
  if (item?.node !== "item" || (item.kind !== "fn" && item.kind !== "const")) {
    cx.report(errors.typeInBlock(member));
    return false;
  }
  if (item.vis.kind !== "inherited") cx.report(errors.visibilityInBlock(item.vis.span));
  const earlier = trait.members.find(({ name }) => name === member.name);
  if (earlier !== undefined) {
    cx.report(errors.duplicateItem(member, earlier));
    return false;
  }
  member.parent = trait;
  member.visibility = trait.visibility;
  member.flags = { ...member.flags, isFinal: true };
  trait.members = [...trait.members, member];
  const module = cx.moduleFor(trait);
  declare(cx, module, module.entry(member.name, "value"), bindingOf(defRes(member), trait.visibility, item.span));

  const predicates = cloneSyntax([...block.generics.params.flatMap(boundsAsPredicate), ...block.generics.predicates]);
  const collector = new Collector(cx, { scope, parentDef: member, implTrait: "disallowed" }, scope.generation);
  for (const predicate of predicates) collector.visit(predicate);
  item.generics.predicates.unshift(...predicates);
  return true;
}

/** `?Sized` is left out: whether a parameter has a size is for the trait to say. */
function boundsAsPredicate({ kind, ident, span, bounds: written }: GenericParam): WherePredicate[] {
  const bounds = written.filter((bound) => bound.kind !== "trait" || bound.polarity !== "maybe");
  if (bounds.length === 0) return [];
  const common = { node: "wherePredicate", span, bounds } as const;
  if (kind === "lifetime") return [{ ...common, kind: "region", lifetime: { node: "lifetime", ident, span } }];
  return [{ ...common, kind: "bound", binder: [], ty: pathType(pathOf(ident)) }];
}

function resolveBlock(late: LateContext, { item, target }: Block): void {
  if (target?.trait.node === undefined) return;
  const { trait, path, params } = target;
  const { generics } = item;
  const binder = {
    node: target.trait.node,
    kind: "item",
    params: generics.params,
    span: generics.span,
    standFor: params,
  } as const;
  withGenericParams(late, binder, { kind: "item", item, genericsSpan: generics.span }, () =>
    withSelfType(late, { kind: "selfParam", trait }, item.span, () => {
      late.owner = trait;
      late.implemented = { trait, path };
      late.visit(item.selfTy);
      resolveGenerics(late, generics);
      for (const member of item.items) resolveAssociatedItem(late, member);
    }),
  );
}
