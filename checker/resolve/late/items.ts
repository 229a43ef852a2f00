/** Resolving items: the scopes that each opens, and the match between an impl's items and its trait's. */

import { assertNever } from "../../source/assert.js";
import type { Span } from "../../source/span.js";
import type { Expr, Generics, Item, ItemOf, UseTree } from "../../syntax/ast.js";
import { hasAttribute } from "../../syntax/attributes.js";
import type { OpenDef } from "../collect/definitions.js";
import type { Def } from "../def.js";
import * as errors from "../errors/impl-items.js";
import { importOfLexicalName } from "../errors/imports.js";
import { defOfRes, isPathKeyword } from "../graph.js";
import { fullDef } from "../resolutions.js";
import { type LateContext, Surroundings } from "./context.js";
import { resolveBlock } from "./expressions.js";
import { resolveAnonConst, resolveGenerics, withConstantRib, withGenericParams, withSelfType } from "./generics.js";
import { lookupLexical } from "./lexical.js";
import { resolvePathIn } from "./paths.js";
import { bindPatterns } from "./patterns.js";
import { type BinderKind, FORBIDDEN_RIB, INFERRED_RIB, NORMAL_RIB, Rib, type RibKind, STATIC_RIB } from "./ribs.js";
import { resolveSignature } from "./signatures.js";
import { resolvePathArgs } from "./types.js";

const ASSOCIATED_RIB: RibKind = { kind: "associatedItem" };
const ITEM_LIFETIME_RIB = { kind: "item" } as const;

/** An item of a module, a block or an `extern` block. */
export function resolveItem(late: LateContext, item: Item): void {
  if (item.kind === "use") checkImportStart(late, item.tree);
  if (item.kind === "use" || item.kind === "externCrate" || item.kind === "macroCall") return;
  const def = late.cx.defOf(item);
  const { around, owner, implemented, elisionCandidates } = late;

  late.around = new Surroundings(def.flags.isForeign ? around.item : item, around);
  late.owner = def;
  late.elisionCandidates = undefined;
  late.lifetimeRibs.push(ITEM_LIFETIME_RIB);
  const { hooks } = late.cx;
  if (hooks.length === 0 || !hooks.some((hook) => hook.resolveItem?.(late, item))) {
    if (!def.flags.isForeign) late.tables.items.push(def);
    if (item.kind === "fn" || item.kind === "const" || item.kind === "static") late.tables.bodyOwners.push(def);
    resolveRestriction(late, item);
    resolveItemKind(late, item, def);
  }
  late.lifetimeRibs.pop();
  late.around = around;
  late.owner = owner;
  late.implemented = implemented;
  late.elisionCandidates = elisionCandidates;
}

/** An import cannot see locals and generic parameters, so none of them may seem to be what it names. */
function checkImportStart(late: LateContext, tree: UseTree): void {
  const { segments } = tree.prefix;
  if (segments.length === 0) {
    if (tree.kind === "nested") for (const nested of tree.trees) checkImportStart(late, nested);
    return;
  }
  const { ident } = segments[0];
  if (late.owner.kind === "mod" || isPathKeyword(ident.name) || ident.span.edition === 2015) return;
  for (const ns of tree.kind === "simple" && segments.length === 1
    ? (["type", "value"] as const)
    : (["type"] as const)) {
    let found = lookupLexical(late, ident, ns, { scope: late.scope });
    if (found !== undefined && !("kind" in found))
      found = lookupLexical(late, ident, ns, { scope: late.scope, ignoredBinding: found });
    if (found !== undefined && "kind" in found) late.report(importOfLexicalName(ident.span, ns));
  }
}

function resolveRestriction(late: LateContext, item: Item): void {
  if (item.restriction?.kind !== "module") return;
  const { path } = item.restriction;
  const module = fullDef(resolvePathIn(late, item, undefined, path, { kind: "module" }));
  const { cx, owner } = late;
  if (module !== undefined && cx.hooks.every((hook) => hook.acceptsRestriction?.(cx, owner, module, path) ?? true)) {
    late.tables.restrictions.set(item, module);
  }
}

function withGenerics(
  late: LateContext,
  item: Item & { generics: Generics },
  kind: BinderKind,
  body: () => void,
): void {
  const { params, span } = item.generics;
  const isAssociated = late.owner.parent?.kind === "impl" || late.owner.parent?.kind === "trait";
  const rib: RibKind = isAssociated
    ? ASSOCIATED_RIB
    : { kind: "item", item, genericsSpan: item.kind === "const" ? undefined : span };
  withGenericParams(late, { node: item, kind, params, span }, rib, body);
}

function resolveItemKind(late: LateContext, item: Item, def: Def): void {
  switch (item.kind) {
    case "fn":
      withGenerics(late, item, "function", () => resolveFn(late, item));
      break;
    case "struct":
    case "union":
    case "enum":
      withGenerics(late, item, "item", () =>
        withSelfType(late, { kind: "selfAlias", owner: def, forbidsGenerics: false }, item.span, () =>
          resolveAdt(late, item),
        ),
      );
      break;
    case "typeAlias":
      withGenerics(late, item, "item", () => resolveTypeAlias(late, item));
      break;
    case "trait":
    case "traitAlias":
      withGenerics(late, item, "item", () =>
        withSelfType(late, { kind: "selfParam", trait: def }, item.span, () => {
          resolveGenerics(late, item.generics);
          late.visitAll(item.bounds);
          if (item.kind !== "trait") return;
          late.around.trait = item;
          for (const member of item.items) resolveAssociatedItem(late, member);
        }),
      );
      break;
    case "impl":
      withGenerics(late, item, "impl", () => resolveImpl(late, item, def));
      break;
    case "const":
      withGenerics(late, item, "constItem", () => {
        resolveGenerics(late, item.generics);
        late.withLifetimeRib(STATIC_RIB, () => late.visit(item.ty));
        resolveConstValue(late, item.value, item);
      });
      break;
    case "static":
      late.withRibs({ kind: "item", item, genericsSpan: undefined }, () => {
        if (def.flags.isForeign) late.visit(item.ty);
        else late.withLifetimeRib(STATIC_RIB, () => late.visit(item.ty));
        resolveConstValue(late, item.value, item);
      });
      break;
    case "mod":
      resolveModule(late, item, def);
      break;
    case "foreignMod":
      late.visitAll(item.items);
      break;
    case "macroRules":
      late.scope = { ...late.scope, rules: late.cx.rulesDefinitions.get(def) };
      break;
    case "use":
    case "externCrate":
    case "macroCall":
      break;
    default:
      assertNever(item);
  }
}

function resolveModule(late: LateContext, item: ItemOf<"mod">, def: Def): void {
  let { rules } = late.scope;
  late.withModule("module", late.cx.moduleFor(def), () => {
    late.visitAll(item.items);
    if (hasAttribute(item.attrs, "macro_use") || hasAttribute(item.attrs, "macro_escape")) ({ rules } = late.scope);
  });
  late.scope = { ...late.scope, rules };
}

function resolveFn(late: LateContext, item: ItemOf<"fn">): void {
  const { decl, header } = item.sig;
  const { body } = item;
  const { labelRibs, lifetimeRibs, ribs } = late;
  if (body !== undefined) late.around.fn = item;
  labelRibs.push(new Rib(ASSOCIATED_RIB));
  ribs.value.push(new Rib(NORMAL_RIB));
  resolveGenerics(late, item.generics);
  lifetimeRibs.push(INFERRED_RIB);
  // The parameters of a function without a body are only names.
  if (body !== undefined && decl.params.length > 0)
    bindPatterns(
      late,
      decl.params.map(({ pat }) => pat),
      "function parameter",
    );
  const inputs = body === undefined ? decl.params.map(({ ty, selfKind }) => ({ ty, selfKind })) : decl.params;
  resolveSignature(late, item, inputs, decl.output, header.asyncSpan !== undefined);
  if (body !== undefined) {
    late.lastBlock = undefined;
    resolveBlock(late, body);
  }
  lifetimeRibs.pop();
  ribs.value.pop();
  labelRibs.pop();
}

function resolveAdt(late: LateContext, item: ItemOf<"struct" | "union" | "enum">): void {
  resolveGenerics(late, item.generics);
  for (const variant of item.kind === "enum" ? item.variants : [item]) {
    for (const field of variant.data.fields) late.visit(field.ty);
    if (variant.node === "variant" && variant.discriminant)
      resolveAnonConst(late, variant.discriminant, "discriminant");
  }
}

function resolveTypeAlias(late: LateContext, item: ItemOf<"typeAlias">): void {
  resolveGenerics(late, item.generics);
  late.visitAll(item.bounds);
  if (item.ty !== undefined) late.visit(item.ty);
}

function resolveConstValue(late: LateContext, value: Expr | undefined, item: Item | undefined): void {
  if (value === undefined) return;
  late.withLifetimeRib(INFERRED_RIB, () =>
    withConstantRib(late, { kind: "constant", item, ban: undefined }, () => late.visit(value)),
  );
}

function resolveImpl(late: LateContext, item: ItemOf<"impl">, def: Def): void {
  late.around.impl = item;
  late.implemented = undefined;
  withSelfType(late, { kind: "selfAlias", owner: def, forbidsGenerics: false }, item.span, () => {
    late.withLifetimeRib({ kind: "fresh", binder: item, forbidsHiddenInPaths: true }, () => {
      const path = item.trait;
      if (path !== undefined) {
        late.around.isInImplHeaderTrait = true;
        const trait = fullDef(resolvePathIn(late, item, undefined, path, { kind: "trait", allowsAlias: false }));
        late.around.isInImplHeaderTrait = false;
        late.implemented = trait && { trait, path };
        resolvePathArgs(late, undefined, path);
      }
      late.visit(item.selfTy);
      resolveGenerics(late, item.generics);
      withSelfType(late, { kind: "selfCtor", impl: def }, item.span, () => {
        const seen = new Map<Def, Span>();
        for (const member of item.items) {
          matchTraitItem(late, member, seen);
          resolveAssociatedItem(late, member);
        }
      });
    });
  });
}

export function resolveAssociatedItem(late: LateContext, item: Item): void {
  if (item.kind !== "fn" && item.kind !== "const" && item.kind !== "typeAlias") return;
  const { owner } = late;
  const { fn } = late.around;
  late.owner = late.cx.defOf(item);
  late.around.associatedItem = item;
  if (item.kind !== "typeAlias") late.tables.bodyOwners.push(late.owner);
  resolveRestriction(late, item);
  if (item.kind === "fn") withGenerics(late, item, "function", () => resolveFn(late, item));
  else if (item.kind === "typeAlias") {
    const kind = owner.kind === "impl" ? "associatedType" : "item";
    withGenerics(late, item, kind, () => late.withLifetimeRib(FORBIDDEN_RIB, () => resolveTypeAlias(late, item)));
  } else {
    withGenerics(late, item, "constItem", () =>
      late.withLifetimeRib({ kind: "staticUnlessNamed" }, () => {
        resolveGenerics(late, item.generics);
        late.visit(item.ty);
        resolveConstValue(late, item.value, undefined);
      }),
    );
  }
  late.owner = owner;
  late.around.fn = fn;
  late.around.associatedItem = undefined;
}

function matchTraitItem(late: LateContext, item: Item, seen: Map<Def, Span>): void {
  if (late.implemented === undefined || (item.kind !== "fn" && item.kind !== "const" && item.kind !== "typeAlias"))
    return;
  const { cx } = late;
  const { trait, path } = late.implemented;
  const def: OpenDef = cx.defOf(item);
  const module = cx.moduleFor(trait);
  const own = item.kind === "typeAlias" ? "type" : "value";
  const other = own === "type" ? "value" : "type";
  const binding = cx.findEntry(module, def.name, own)?.best ?? cx.findEntry(module, def.name, other)?.best;
  const traitItem = defOfRes(binding?.res);
  def.visibility = trait.visibility;
  if (binding === undefined || traitItem === undefined) {
    late.report(errors.notAMemberOfTrait(item, def, trait, path));
    return;
  }
  const earlier = seen.get(traitItem);
  if (earlier !== undefined) late.report(errors.duplicateImplItem(item, earlier, binding.span));
  else if (traitItem.kind !== def.kind) late.report(errors.wrongKindOfImplItem(item, path, binding.span));
  else late.tables.traitItems.set(def, traitItem);
  if (traitItem.flags.unstable !== undefined) late.tables.gatedUses.push({ def: traitItem, span: def.span });
  seen.set(traitItem, earlier ?? item.span);
}
