/**
 * Prepares syntax for the resolver: applies `cfg`, loads `mod` files, checks macro definitions, and finds the macro
 * calls, putting placeholders where attributes and derives will give output.
 */

import type { Span } from "../source/span.js";
import type { Attribute, CrateRoot, Expr, Item, ItemOf, MacroCall, Node, Path, Stmt } from "../syntax/ast.js";
import { makeItem } from "../syntax/build.js";
import { BUILTIN_ATTRIBUTES, isInertAttribute, LIBRARY_ATTRIBUTES } from "../syntax/builtin-attributes.js";
import { gateExpressionAttribute, requireFeature } from "../syntax/features/gates.js";
import { declaredNames } from "../syntax/item-kinds.js";
import { MAX_TREE_DEPTH, nestedTooDeeply } from "../syntax/limits.js";
import type { ItemPlace } from "../syntax/parser/items.js";
import { attributesOfStatement } from "../syntax/parser/statements.js";
import { checkEarlyForm, uselessOnCall } from "../syntax/validate/attributes/forms.js";
import { forEachArguments, forEachChild } from "../syntax/walk.js";
import type { Aside, Expander, Invocation, Site, Slot } from "./context.js";
import { documentedCall, ignoredAttribute, innerMacroAttribute } from "./errors/calls.js";
import { removesExpression } from "./errors/configuration.js";
import { rulesOf } from "./macro-rules/definitions.js";
import { enterModule } from "./modules.js";

const MEMBER_PLACES = { trait: "trait", impl: "impl", foreignMod: "extern" } as const;

export function callOf(kind: MacroCall["kind"], path: Path, span: Span): MacroCall {
  return { kind, path, args: { delimiter: "(", tokens: [], open: span, close: span }, span };
}

function hasMacroValue({ args }: Attribute): boolean {
  return args.kind === "equals" && args.value.kind === "macroCall";
}

function needsNothing(item: Item): boolean {
  return item.isPlain && item.attrs.length === 0;
}

export function itemStatement(item: Item): Stmt {
  return { node: "stmt", kind: "item", item, span: item.span };
}

export class Collector {
  /** In the order of the source. */
  readonly invocations: Invocation[] = [];
  private directory: Site["directory"];
  private treeDepth: number;
  private lintNode: Node;
  private module: Site["module"];
  private terminated: Expr | undefined;
  private trailing: Expr | undefined;
  /** Those that no placeholder has been found for yet. */
  private asides: Omit<Aside, "scope">[] = [];
  /** Expressions with attributes that are statements or elements of a list, where attributes are stable. */
  private readonly optional = new Set<Node>();
  /** Whether the item being visited derives `Default`, which makes `#[default]` an attribute. */
  private hasDefaultHelper = false;

  constructor(
    private readonly cx: Expander,
    private readonly site: Site,
  ) {
    ({ directory: this.directory, treeDepth: this.treeDepth, lintNode: this.lintNode, module: this.module } = site);
  }

  private here(): Site {
    const { directory, treeDepth, lintNode, module } = this;
    return { directory, treeDepth, lintNode, module, expansionDepth: this.site.expansionDepth };
  }

  private add(call: MacroCall, slot: Slot, target?: Invocation["target"], resolution?: Invocation["resolution"]): void {
    this.invocations.push({ call, slot, target, resolution, site: this.here() });
  }

  /** Hands over the asides noted so far, to be resolved in the scope of a placeholder. */
  anchorAsides(scope: MacroCall): void {
    for (const aside of this.asides.splice(0)) this.cx.asides.push({ ...aside, scope });
  }

  /** Adds a placeholder with no output for the asides, if there are any. */
  private markScope(keep: (item: Item) => Slot): void {
    if (this.asides.length === 0) return;
    const { path, span } = this.asides[0].attr;
    const call: MacroCall = { ...callOf("attribute", path, span), isAnchor: true };
    this.cx.outputs.set(keep(makeItem({ kind: "macroCall", call }, span)).node, []);
    this.anchorAsides(call);
  }

  crate(crate: CrateRoot): void {
    this.items(crate.items, "module");
    this.noteAsides(
      crate,
      crate.attrs.filter(({ name }) => !LIBRARY_ATTRIBUTES.has(name)),
    );
    this.markScope(this.keeperOf(crate.items, "module"));
  }

  private isEnabled(attrs: Attribute[]): boolean {
    return attrs.length === 0 || this.falseCfgAmong(attrs) === undefined;
  }

  private falseCfgAmong(attrs: Attribute[]): Attribute | undefined {
    this.cx.configuration.lintNode = this.lintNode;
    return this.cx.configuration.apply(attrs);
  }

  /** Drops the elements that `cfg` turns off. */
  private configure(list: Extract<Node, { attrs: Attribute[] }>[]): void {
    let kept = 0;
    for (let at = 0; at < list.length; at++) {
      const element = list[at];
      if (element.attrs.length > 0) this.optional.add(element);
      if (element.attrs.length === 0 || this.isEnabled(element.attrs)) list[kept++] = element;
    }
    if (kept < list.length) list.length = kept;
  }

  items(list: Item[], place: ItemPlace): void {
    let first = 0;
    while (first < list.length && needsNothing(list[first])) first++;
    if (first === list.length) return;
    const keep = this.keeperOf(list, place);
    for (const item of list.splice(first)) {
      if (needsNothing(item)) list.push(item);
      else this.item(item, place, keep);
    }
  }

  private keeperOf(list: Item[], place: ItemPlace): (item: Item) => Slot {
    return (item) => {
      list.push(item);
      if (item.kind === "macroCall") this.cx.listsWithPlaceholders.add(list);
      return { kind: "items", node: item, place };
    };
  }

  statements(list: Stmt[]): void {
    const keep = (stmt: Stmt): Slot => {
      list.push(stmt);
      if (stmt.kind === "macroCall") this.cx.listsWithPlaceholders.add(list);
      return { kind: "statements", node: stmt, hasSemicolon: stmt.kind === "macroCall" && stmt.hasSemicolon };
    };
    const callStatement = (call: MacroCall, hasSemicolon: boolean, span: Span): Stmt => ({
      node: "stmt",
      kind: "macroCall",
      attrs: [],
      call,
      hasSemicolon,
      span,
    });
    for (const stmt of list.splice(0)) {
      if (stmt.kind === "item") {
        this.item(stmt.item, "block", (item) =>
          keep(item.kind === "macroCall" ? callStatement(item.call, false, item.span) : itemStatement(item)),
        );
      } else if (!this.isEnabled(attributesOfStatement(stmt) ?? [])) continue;
      else if (stmt.kind === "macroCall") {
        this.attributesOfCall(stmt, stmt.call);
        this.add(stmt.call, keep(stmt));
      } else if (stmt.kind === "semi" && stmt.expr.kind === "macroCall") {
        this.add(stmt.expr.call, keep(callStatement(stmt.expr.call, true, stmt.span)));
      } else {
        this.trailing = stmt.kind === "expr" ? stmt.expr : undefined;
        if ("expr" in stmt && stmt.expr.attrs.length > 0) {
          this.optional.add(stmt.expr);
          if (stmt.kind === "semi") this.terminated = stmt.expr;
        }
        list.push(stmt);
        this.visit(stmt);
      }
    }
  }

  /** Passes the item, or placeholders in its stead or after it, to `keep`, which gives the slot that each is in. */
  private item(item: Item, place: ItemPlace, keep: (item: Item) => Slot): void {
    if (item.attrs.length > 0 && this.isStripped(item, place)) return;
    const placeholder = (call: MacroCall, attr: Attribute, resolution?: Invocation["resolution"]) =>
      this.add(call, keep(makeItem({ kind: "macroCall", call }, call.span)), { item, attr }, resolution);
    const derivesDefault = item.attrs.length > 0 && this.cx.isDerived(item, "Default");
    const active = item.attrs.find(
      (attr) => this.isMacroAttribute(attr) && !(attr.name === "default" && derivesDefault),
    );
    if (active !== undefined) {
      if (active.isInner)
        requireFeature(this.cx.session, "custom_inner_attributes", active.path.span, innerMacroAttribute(true));
      placeholder(callOf("attribute", active.path, active.span), active);
      return;
    }
    if (item.kind === "macroCall") {
      this.attributesOfCall(item, item.call);
      this.add(item.call, keep(item));
      this.markScope(keep);
      return;
    }
    const { directory, lintNode, module, hasDefaultHelper, asides } = this;
    if (item.kind === "mod") {
      const count = item.attrs.length;
      this.directory = enterModule(this.cx, item, directory);
      if (item.attrs.length > count && !this.isEnabled(item.attrs)) {
        this.directory = directory;
        return;
      }
    }
    keep(item);
    this.addDerives(item, placeholder);
    this.lintNode = item;
    this.module = item.kind === "mod" ? item : undefined;
    this.hasDefaultHelper = derivesDefault;
    this.asides = [];
    this.descend(item);
    this.itemContents(item);
    this.treeDepth--;
    this.markScope(keep);
    this.directory = directory;
    this.lintNode = lintNode;
    this.module = module;
    this.hasDefaultHelper = hasDefaultHelper;
    this.asides = asides;
  }

  /** The impls of each `#[derive]` go straight after the item, and so before those of the one above it, which runs first. */
  private addDerives(
    item: Item,
    placeholder: (call: MacroCall, attr: Attribute, resolution: Invocation["resolution"]) => void,
  ): void {
    const derives = this.cx.derives.get(item);
    if (derives === undefined) return;
    const rank = (attr: Attribute | undefined) => (attr ? item.attrs.indexOf(attr) : 0);
    for (const { call, attr, resolution } of derives.toSorted((a, b) => rank(b.attr) - rank(a.attr)))
      placeholder(call, attr, resolution);
    const added = this.invocations.splice(this.invocations.length - derives.length);
    this.invocations.push(...added.sort((a, b) => rank(a.target?.attr) - rank(b.target?.attr)));
  }

  /** Whether `cfg` removes the item. Its module remembers the names, for the errors about them. */
  private isStripped(item: Item, place: ItemPlace): boolean {
    const { cx, module } = this;
    const off = this.falseCfgAmong(item.attrs);
    if (off === undefined || module === undefined || place !== "module") return off !== undefined;
    const { cause } = cx.configuration;
    module.stripped ??= [];
    if (cause) for (const ident of declaredNames(item)) module.stripped.push({ ident, ...cause });
    return true;
  }

  private isMacroAttribute(attr: Attribute): boolean {
    return !isInertAttribute(attr) && !this.cx.inertAttributes.has(attr);
  }

  /** The attributes of a macro call go with it, unread. */
  private attributesOfCall(node: Extract<Node, { attrs: Attribute[] }>, call: MacroCall): void {
    const { session } = this.cx;
    for (const attr of node.attrs) {
      if (attr.isDocComment)
        session.lints.buffer("unused_doc_comments", this.lintNode, () => documentedCall(attr.span));
      else if (BUILTIN_ATTRIBUTES.has(attr.name) && attr.name !== "cfg") {
        session.lints.buffer(
          "unused_attributes",
          this.lintNode,
          () => uselessOnCall(attr) ?? ignoredAttribute(attr, call),
        );
      } else if (node.node === "stmt") this.noteAsides(node, [attr]);
    }
  }

  private itemContents(item: Item): void {
    for (const attr of item.attrs) {
      if (hasMacroValue(attr)) this.noteAsides(item, [attr]);
      else if (!attr.isDocComment) this.checkForm(attr, item);
    }
    if (item.isPlain) return;
    if (item.kind === "mod") this.items(item.items, "module");
    else if (item.kind === "macroRules") rulesOf(this.cx.session, item);
    else if (item.kind === "trait" || item.kind === "impl" || item.kind === "foreignMod") this.members(item);
    else {
      if (item.kind === "fn") this.configure(item.sig.decl.params);
      else if (item.kind === "enum") this.configure(item.variants);
      else if ("data" in item) this.configure(item.data.fields);
      forEachChild(item, this.visit);
    }
  }

  private members(item: ItemOf<"trait" | "impl" | "foreignMod">): void {
    forEachChild(item, (child) => {
      if (child.node !== "item") this.visit(child);
    });
    this.items(item.items, MEMBER_PLACES[item.kind]);
  }

  private descend(node: Node): void {
    if (++this.treeDepth > MAX_TREE_DEPTH)
      this.cx.session.fatal(nestedTooDeeply(node.span.sourceCallSite.shrinkToLo(), MAX_TREE_DEPTH));
  }

  private checkForm(attr: Attribute, node: Node): void {
    const { session } = this.cx;
    checkEarlyForm(session, attr, node);
    if (
      attr.isInner &&
      attr.path.segments.length > 1 &&
      node.node !== "crate" &&
      !attr.name.startsWith("diagnostic::")
    ) {
      requireFeature(session, "custom_inner_attributes", attr.path.span, innerMacroAttribute(false));
    }
  }

  private noteAsides(node: Node, attrs: readonly Attribute[]): void {
    for (const attr of attrs) {
      this.checkForm(attr, node);
      const isKnown = isInertAttribute(attr) || (attr.name === "default" && this.hasDefaultHelper);
      if (!isKnown || hasMacroValue(attr)) this.asides.push({ attr, node, site: this.here() });
    }
  }

  private attributesOfExpr(expr: Expr): void {
    const { session } = this.cx;
    // An element of a list or a statement may have built-in attributes, and with a semicolon, any.
    const isForeign = (attr: Attribute) => attr.path.segments.length > 1 || !isInertAttribute(attr);
    const gated = this.optional.has(expr) ? expr.attrs.find(isForeign) : expr.attrs[0];
    if (gated !== undefined && expr !== this.terminated) gateExpressionAttribute(session, gated);
    const off = this.falseCfgAmong(expr.attrs);
    if (off) session.report(removesExpression(off.span));
  }

  readonly visit = (node: Node): void => {
    if (node.node === "path") {
      forEachArguments(node, this.visit);
      return;
    }
    const { lintNode, directory } = this;
    if ("attrs" in node && node.attrs.length > 0) {
      if (node.node === "expr") this.attributesOfExpr(node);
      this.noteAsides(node, node.attrs);
      this.lintNode = node;
    }
    switch (node.node) {
      case "expr":
      case "ty":
      case "pat":
        if (node.kind === "literal" && node.node === "expr") break;
        this.descend(node);
        if (node.kind === "path" && node.qself === undefined) this.visit(node.path);
        else if (node.kind !== "macroCall") {
          this.configureParts(node);
          forEachChild(node, this.visit);
        } else if (node.node === "expr")
          this.add(node.call, { kind: "expression", node, isTrailing: node === this.trailing });
        else this.add(node.call, node.node === "ty" ? { kind: "type", node } : { kind: "pattern", node });
        this.treeDepth--;
        break;
      case "block":
        if (!directory.isInBlock) this.directory = { ...directory, isInBlock: true };
        this.statements(node.stmts);
        this.directory = directory;
        break;
      default:
        if (node.node === "generics") this.configure(node.params);
        else if (node.node === "variant") this.configure(node.data.fields);
        forEachChild(node, this.visit);
    }
    this.lintNode = lintNode;
  };

  private configureParts(node: Extract<Node, { node: "expr" | "ty" | "pat" }>): void {
    if (node.kind === "struct") this.configure(node.fields);
    else if (node.kind === "closure" || node.kind === "fnPtr") this.configure(node.decl.params);
    else if (node.node !== "expr") return;
    else if (node.kind === "call" || node.kind === "methodCall") this.configure(node.args);
    else if (node.kind === "array" || node.kind === "tuple") this.configure(node.elements);
    else if (node.kind === "match") this.configure(node.arms);
  }
}
