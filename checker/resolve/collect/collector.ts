/** One walk over the crate, or over a macro's output, that makes its definitions and binds their names. */
import { assertNever } from "../../source/assert.js";
import type { Span } from "../../source/span.js";
import type {
  Block,
  Expr,
  FieldDef,
  GenericParam,
  Ident,
  Item,
  ItemOf,
  MacroCall,
  Node,
  Path,
  TyNode,
  Variant,
  VariantData,
} from "../../syntax/ast.js";
import { findAttribute, hasAttribute } from "../../syntax/attributes.js";
import { printType } from "../../syntax/print.js";
import { forEachChild } from "../../syntax/walk.js";
import { declare, imported } from "../bind.js";
import type { ImplTraitMeaning, Invocation, ResolveContext } from "../context.js";
import type { Def, DefKind, Visibility } from "../def.js";
import { macroEscapeDeprecated, macroUseWithArguments } from "../errors/crates.js";
import {
  bindingOf,
  defRes,
  type Generation,
  type Import,
  isAtLeast,
  Module,
  type ParentScope,
  type RulesScope,
} from "../graph.js";
import type { Namespace } from "../library.js";
import { append } from "../tables.js";
import { collectExternCrate } from "./crates.js";
import { addDef, addImpliedDef, type OpenDef } from "./definitions.js";
import { flagsOfAttributes, flagsOfItem, shapeOf } from "./flags.js";
import { collectUse } from "./use-trees.js";
import { resolveVisibility } from "./visibility.js";

type DefiningItem = Exclude<Item, { kind: "use" | "externCrate" | "macroCall" }>;

const PARAM_KINDS = { lifetime: "lifetimeParam", type: "typeParam", const: "constParam" } as const;
const SYNTHETIC = { isSynthetic: true } as const;

export class Collector {
  /** The `macro_rules!` definitions above the place that the walk has reached. */
  rules: RulesScope | undefined;
  #module: Module;
  #parent: Def;
  #implTrait: ImplTraitMeaning;

  constructor(
    private readonly cx: ResolveContext,
    start: Omit<Invocation, "link" | "awaitedBy">,
    private readonly generation: Generation | undefined,
  ) {
    this.rules = start.scope.rules;
    this.#module = start.scope.module;
    this.#parent = start.parentDef;
    this.#implTrait = start.implTrait;
  }

  get #scope(): ParentScope {
    return { module: this.#module, generation: this.generation, rules: this.rules };
  }

  readonly visit = (node: Node): void => {
    switch (node.node) {
      case "expr":
        this.#expr(node);
        break;
      case "ty":
        this.#ty(node);
        break;
      case "path":
        this.#path(node);
        break;
      case "item":
        this.#item(node);
        break;
      case "block":
        this.#block(node);
        break;
      case "stmt":
      case "pat":
        if (node.kind === "macroCall") this.#invocation(node.call, node.node === "stmt");
        else forEachChild(node, this.visit);
        break;
      case "genericParam":
        this.#genericParam(node);
        break;
      case "anonConst":
        this.#nested("anonConst", node, node.span);
        break;
      case "genericArgs":
        this.#children(node, this.#parent, node.kind === "angle" ? this.#implTrait : "disallowed");
        break;
      default:
        forEachChild(node, this.visit);
    }
  };

  #children(node: Node, parent: Def, implTrait: ImplTraitMeaning): void {
    const outerParent = this.#parent;
    const outerImplTrait = this.#implTrait;
    this.#parent = parent;
    this.#implTrait = implTrait;
    forEachChild(node, this.visit);
    this.#parent = outerParent;
    this.#implTrait = outerImplTrait;
  }

  #visitAs(node: Node, implTrait: ImplTraitMeaning): void {
    const outer = this.#implTrait;
    this.#implTrait = implTrait;
    this.visit(node);
    this.#implTrait = outer;
  }

  #nested(kind: DefKind, node: Node, span: Span): void {
    this.#children(node, addDef(this.cx, { kind, node, span, parent: this.#parent }), "disallowed");
  }

  #invocation(call: MacroCall, mayHoldItems: boolean): void {
    const scope = this.#scope;
    const awaitedBy = mayHoldItems && !call.isAnchor && this.#parent.kind !== "impl" ? this.#namesModule : undefined;
    // A derive writes no macro, but names still wait for it, which decides the order in which imports fail.
    const mayWriteMacros = awaitedBy !== undefined && call.kind !== "derive";
    const link = mayWriteMacros ? { parent: this.rules, definition: undefined, isPending: true } : undefined;
    this.cx.invocations.set(call, { scope, parentDef: this.#parent, implTrait: this.#implTrait, link, awaitedBy });
    if (awaitedBy !== undefined) awaitedBy.unexpanded++;
    this.rules = link ?? this.rules;
  }

  /** A trait's items are bound in the trait, though their paths start from the module around it. */
  get #namesModule(): Module {
    return this.#parent.kind === "trait" ? this.cx.moduleFor(this.#parent) : this.#module;
  }

  #expr(expr: Expr): void {
    if (expr.kind === "literal") return;
    if (expr.kind === "path" && expr.qself === undefined) this.#path(expr.path);
    else if (expr.kind === "macroCall") this.#invocation(expr.call, false);
    else if (expr.kind === "closure" || expr.kind === "async") this.#nested("closure", expr, expr.headSpan);
    else if (expr.kind === "constBlock") this.#nested("inlineConst", expr.value, expr.value.span);
    else forEachChild(expr, this.visit);
  }

  #ty(ty: TyNode): void {
    if (ty.kind === "macroCall") this.#invocation(ty.call, false);
    else if (ty.kind === "fnPtr") this.#children(ty, this.#parent, "disallowed");
    else if (ty.kind === "path") {
      if (ty.qself !== undefined) this.#visitAs(ty.qself.ty, "disallowed");
      this.#path(ty.path);
    } else if (ty.kind !== "implTrait" || this.#implTrait === "disallowed") forEachChild(ty, this.visit);
    else if (this.#implTrait === "opaque") {
      this.#children(
        ty,
        addDef(this.cx, { kind: "opaqueTy", node: ty, span: ty.span, parent: this.#parent }),
        "opaque",
      );
    } else {
      const ident = { name: printType(ty), span: ty.span };
      const parts = {
        kind: "typeParam",
        node: ty,
        span: ty.span,
        ident,
        parent: this.#parent,
        flags: SYNTHETIC,
      } as const;
      append(this.cx.tables.implTraitParams, this.#parent, addDef(this.cx, parts));
      forEachChild(ty, this.visit);
    }
  }

  #path({ segments }: Path): void {
    for (let at = 0; at < segments.length; at++) {
      const { args } = segments[at];
      if (args !== undefined) this.#visitAs(args, at === segments.length - 1 ? this.#implTrait : "disallowed");
    }
  }

  #genericParam(param: GenericParam): void {
    const { ident, span } = param;
    addDef(this.cx, { kind: PARAM_KINDS[param.kind], node: param, ident, span, parent: this.#parent });
    // In `fn sum<T: Into<impl Copy>>`, the `impl Copy` is one more parameter.
    const { kind, flags, node } = this.#parent;
    const takesMore = kind === "impl" || ((kind === "fn" || kind === "assocFn") && !flags.isForeign);
    const isOwn =
      takesMore &&
      param.bounds.length > 0 &&
      node?.node === "item" &&
      "generics" in node &&
      node.generics.params.includes(param);
    for (const bound of param.bounds) this.#visitAs(bound, isOwn ? "parameter" : "disallowed");
    if (param.kind === "const") this.#visitAs(param.ty, "disallowed");
    if (param.kind !== "lifetime" && param.default !== undefined) this.#visitAs(param.default, "disallowed");
  }

  #block(block: Block): void {
    const outerModule = this.#module;
    const outerRules = this.rules;
    if (block.stmts.some(({ kind }) => kind === "item" || kind === "macroCall")) {
      this.#module = new Module(undefined, outerModule, outerModule.nearestMod);
      this.cx.blockModules.set(block, this.#module);
    }
    forEachChild(block, this.visit);
    this.#module = outerModule;
    this.rules = outerRules;
  }

  #item(item: Item): void {
    const { cx } = this;
    if (item.kind === "macroCall") {
      this.#invocation(item.call, true);
      return;
    }
    if (item.attrs.length > 0) cx.attributeSites.push({ attrs: item.attrs, scope: this.#scope });
    const visibility = this.#visibilityOf(item);
    if (item.kind === "use") collectUse({ cx, item, scope: this.#scope, visibility });
    else if (item.kind === "externCrate") collectExternCrate(cx, item, this.#scope, visibility);
    else {
      const outerParent = this.#parent;
      const outerModule = this.#module;
      const outerRules = this.rules;
      const outerImplTrait = this.#implTrait;
      this.#implTrait = "disallowed";
      this.#definingItem(item, visibility);
      this.#parent = outerParent;
      this.#module = outerModule;
      this.#implTrait = outerImplTrait;
      if (!this.#leaksMacros(item)) this.rules = outerRules;
    }
  }

  #leaksMacros(item: Item): boolean {
    if (item.kind !== "mod") return item.kind === "macroRules";
    const attr = findAttribute(item.attrs, "macro_use");
    if (attr?.args.kind === "delimited") this.cx.report(macroUseWithArguments(attr.span));
    const synonym = findAttribute(item.attrs, "macro_escape");
    if (synonym !== undefined) this.cx.sess.warn(macroEscapeDeprecated(synonym));
    return attr !== undefined || synonym !== undefined;
  }

  #resolveVisibility(vis: Item["vis"]): Visibility {
    return vis.kind === "inherited" ? this.#module.nearestMod : resolveVisibility(this.cx, vis, this.#scope);
  }

  #visibilityOf(item: Item): Visibility {
    const { cx } = this;
    if (item.kind === "macroRules") return hasAttribute(item.attrs, "macro_export") ? "public" : cx.crate.root;
    if (this.#parent.kind === "trait" && item.vis.kind === "restricted" && cx.hooks.length > 0) {
      cx.restrictedTraitItems.push({ item, scope: this.#scope });
      return this.#parent.visibility;
    }
    const written = this.#resolveVisibility(item.vis);
    if (this.#parent.kind === "trait") return this.#parent.visibility;
    // An item of a trait impl gets the trait's visibility once the trait is resolved.
    return this.#parent.flags.isTraitImpl ? "public" : written;
  }

  #definingItem(item: DefiningItem, visibility: Visibility): void {
    const { cx } = this;
    const parent = this.#parent;
    const ident = "ident" in item ? item.ident : undefined;
    const kind = kindOfItem(item, parent);
    const flags = flagsOfItem(item, parent);
    const def = addDef(cx, { kind, node: item, span: item.headerSpan, ident, parent, visibility, flags });
    if (ident !== undefined && parent.kind !== "impl" && item.kind !== "macroRules") {
      const isValue = item.kind === "fn" || item.kind === "const" || item.kind === "static";
      this.#bind(this.#namesModule, ident, isValue ? "value" : "type", def, item.span);
    }
    for (const hook of cx.hooks) hook.collected?.(cx, def, item, this.#scope);
    this.#parent = def;
    switch (item.kind) {
      case "fn":
        this.#fn(item, def);
        break;
      case "mod":
        this.#module = cx.addModule(def, this.#module);
        this.#module.hasNoImplicitPrelude ||= hasAttribute(item.attrs, "no_implicit_prelude");
        forEachChild(item, this.visit);
        break;
      case "struct":
      case "union":
        this.#variantData(def, item.data, item.generics, this.#module, item.span);
        break;
      case "enum": {
        const module = cx.addModule(def, this.#module);
        this.visit(item.generics);
        def.members = item.variants.map((variant) => this.#variant(variant, def, module));
        break;
      }
      case "macroRules":
        this.#macroRules(item, def);
        break;
      default:
        if (item.kind === "trait") cx.addModule(def, this.#module);
        forEachChild(item, this.visit);
    }
  }

  #bind(module: Module, { name }: Ident, ns: Namespace, def: Def, span: Span): void {
    const binding = bindingOf(defRes(def), def.visibility, span, this.generation);
    const { cx } = this;
    const entry = module.entry(name, ns, cx.keyFor(name));
    // A variant with `#[default]` waits for its attribute, and so for the derives, which shows in the order of errors.
    const waits = entry.named !== undefined && def.node?.node === "variant" && hasAttribute(def.node.attrs, "default");
    if (waits) cx.postponedBindings.push(() => declare(cx, module, entry, binding));
    else declare(cx, module, entry, binding);
  }

  #fn(item: ItemOf<"fn">, def: Def): void {
    const { decl } = item.sig;
    this.visit(item.generics);
    for (const { pat, ty } of decl.params) {
      this.visit(pat);
      this.#visitAs(ty, def.flags.isForeign ? "disallowed" : "parameter");
    }
    if (def.flags.isAsync) {
      const span = decl.outputSpan;
      this.#parent = addImpliedDef(this.cx, {
        kind: "opaqueTy",
        node: item,
        span: span.desugared("async"),
        parent: def,
      });
      this.cx.tables.asyncReturns.set(def, this.#parent);
    }
    if (decl.output !== undefined) this.#visitAs(decl.output, def.flags.isForeign ? "disallowed" : "opaque");
    this.#parent = def;
    if (item.body !== undefined) this.visit(item.body);
  }

  #variant(variant: Variant, parent: Def, module: Module): Def {
    const { ident, data } = variant;
    const flags = { ...flagsOfAttributes(variant.attrs, parent), shape: shapeOf(data) };
    const { visibility } = parent;
    // A variant may not have a visibility of its own, but the path of one is still checked.
    this.#resolveVisibility(variant.vis);
    const span = variant.span.contains(ident.span) ? ident.span : variant.span;
    const def = addDef(this.cx, { kind: "variant", node: variant, span, ident, parent, visibility, flags });
    this.#bind(module, ident, "type", def, variant.span);
    this.#parent = def;
    this.#variantData(def, data, undefined, module, variant.span);
    if (variant.discriminant !== undefined) this.visit(variant.discriminant);
    this.#parent = parent;
    return def;
  }

  #variantData(def: OpenDef, data: VariantData, generics: Node | undefined, module: Module, span: Span): void {
    const ident = { name: def.name, span: def.nameSpan };
    const hasCtor = data.kind !== "struct" && def.kind !== "union";
    const { deprecated } = def.flags;
    const flags = { shape: shapeOf(data), ...(deprecated && { deprecated }) };
    const ctor = hasCtor
      ? addImpliedDef(this.cx, { kind: "ctor", node: def.node, span: def.span, ident, parent: def, flags })
      : undefined;
    if (generics !== undefined) this.visit(generics);
    def.members = data.fields.map((field, index) => this.#field(field, index, def));
    if (ctor === undefined) return;
    ctor.visibility = def.flags.isNonExhaustive && def.visibility === "public" ? this.cx.crate.root : def.visibility;
    for (const { visibility } of def.members) if (isAtLeast(ctor.visibility, visibility)) ctor.visibility = visibility;
    def.ctor = ctor;
    this.#bind(module, ident, "value", ctor, span);
  }

  #field(field: FieldDef, index: number, parent: Def): Def {
    const { span } = field;
    const written = this.#resolveVisibility(field.vis);
    const visibility = parent.kind === "variant" ? parent.visibility : written;
    const ident = field.ident ?? { name: String(index), span };
    const flags = flagsOfAttributes(field.attrs, parent);
    const def = addDef(this.cx, { kind: "field", node: field, span, ident, parent, visibility, flags });
    this.#parent = def;
    this.visit(field.ty);
    this.#parent = parent;
    return def;
  }

  #macroRules(item: ItemOf<"macroRules">, def: Def): void {
    const { cx } = this;
    const { span, ident } = item;
    const binding = bindingOf(defRes(def), def.visibility, span, this.generation);

    if (def.visibility === "public") {
      const scope = { ...this.#scope, module: cx.rootModule };
      const exported: Import = {
        kind: "macroExport",
        scope,
        item,
        span,
        rootSpan: span,
        visibility: "public",
        used: "other",
      };
      declare(cx, cx.rootModule, cx.rootModule.entry(ident.name, "macro"), imported(binding, exported));
    } else if (!ident.name.startsWith("_")) cx.unusedMacros.add(def);
    this.rules = {
      parent: this.rules,
      definition: { name: ident.name, binding, module: this.#module },
      isPending: false,
    };
    cx.rulesDefinitions.set(def, this.rules);
    cx.rulesCounts.set(ident.name, (cx.rulesCounts.get(ident.name) ?? 0) + 1);
  }
}

function kindOfItem(item: DefiningItem, parent: Def): DefKind {
  const isAssociated = parent.kind === "trait" || parent.kind === "impl";
  switch (item.kind) {
    case "fn":
      return isAssociated ? "assocFn" : "fn";
    case "const":
      return isAssociated ? "assocConst" : "const";
    case "typeAlias":
      if (parent.kind === "foreignMod") return "foreignTy";
      return isAssociated ? "assocTy" : "tyAlias";
    case "macroRules":
      return "macro";
    case "static":
    case "mod":
    case "foreignMod":
    case "struct":
    case "union":
    case "enum":
    case "trait":
    case "traitAlias":
    case "impl":
      return item.kind;
    default:
      return assertNever(item);
  }
}
