/**
 * Prepares syntax for the resolver: applies `cfg`, loads `mod` files, checks macro definitions, and finds the macro
 * calls, putting placeholders where attributes and derives will give output.
 */
import type { Span } from "../source/span.js";
import type { Attribute, Expr, Item, ItemOf, MacroCall, Node, Path, Stmt } from "../syntax/ast.js";
import { metaList } from "../syntax/attributes.js";
import { makeItem } from "../syntax/build.js";
import { isInertAttribute } from "../syntax/builtin-attributes.js";
import { MAX_TREE_DEPTH, nestedTooDeeply } from "../syntax/limits.js";
import type { ItemPlace } from "../syntax/parser/items.js";
import { attributesOfStatement } from "../syntax/parser/statements.js";
import { forEachChild } from "../syntax/walk.js";
import type { Expander, Invocation, Site, Slot } from "./context.js";
import { removesExpression } from "./errors/configuration.js";
import * as deriveErrors from "./errors/derives.js";
import { rulesOf } from "./macro-rules/definitions.js";
import { enterModule } from "./modules.js";

const MEMBER_PLACES = { trait: "trait", impl: "impl", foreignMod: "extern" } as const;

function callOf(kind: MacroCall["kind"], path: Path, span: Span): MacroCall {
  return { kind, path, args: { delimiter: "(", tokens: [], open: span, close: span }, span };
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
  private trailing: Expr | undefined;

  constructor(
    private readonly cx: Expander,
    private readonly site: Site,
  ) {
    ({ directory: this.directory, treeDepth: this.treeDepth, lintNode: this.lintNode } = site);
  }

  private add(call: MacroCall, slot: Slot, target?: Invocation["target"]): void {
    const { directory, treeDepth, lintNode } = this;
    this.invocations.push({
      call,
      slot,
      target,
      site: { directory, treeDepth, lintNode, expansionDepth: this.site.expansionDepth },
    });
  }

  private isEnabled(attrs: Attribute[]): boolean {
    return attrs.length === 0 || this.cx.configuration.apply(attrs) === undefined;
  }

  /** Drops the elements that `cfg` turns off. */
  private configure(list: { attrs: Attribute[] }[]): void {
    let kept = 0;
    for (const element of list) if (this.isEnabled(element.attrs)) list[kept++] = element;
    if (kept < list.length) list.length = kept;
  }

  items(list: Item[], place: ItemPlace): void {
    const written = list.splice(0);
    for (const item of written) {
      this.item(item, place, (each) => {
        list.push(each);
        if (each.kind === "macroCall") this.cx.listsWithPlaceholders.add(list);
        return { kind: "items", node: each, place };
      });
    }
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
      else if (stmt.kind === "macroCall") this.add(stmt.call, keep(stmt));
      else if (stmt.kind === "semi" && stmt.expr.kind === "macroCall") {
        this.add(stmt.expr.call, keep(callStatement(stmt.expr.call, true, stmt.span)));
      } else {
        this.trailing = stmt.kind === "expr" ? stmt.expr : undefined;
        list.push(stmt);
        this.visit(stmt);
      }
    }
  }

  /** Passes the item, or placeholders in its stead or after it, to `keep`, which gives the slot that each is in. */
  private item(item: Item, place: ItemPlace, keep: (item: Item) => Slot): void {
    if (!this.isEnabled(item.attrs)) return;
    const placeholder = (call: MacroCall, attr: Attribute) =>
      this.add(call, keep(makeItem({ kind: "macroCall", call }, call.span)), { item, attr });
    const active = item.attrs.find((attr) => this.isMacroAttribute(attr));
    const derives = item.attrs.filter((attr) => attr.name === "derive");
    if (active !== undefined) {
      placeholder(callOf("attribute", active.path, active.span), active);
      return;
    }
    if (item.kind === "macroCall") {
      this.add(item.call, keep(item));
      return;
    }
    const { directory, lintNode } = this;
    if (item.kind === "mod") {
      const count = item.attrs.length;
      this.directory = enterModule(this.cx, item, directory);
      if (item.attrs.length > count && !this.isEnabled(item.attrs)) {
        this.directory = directory;
        return;
      }
    }
    keep(item);
    for (const attr of derives)
      for (const path of this.derivePaths(attr, item, place)) placeholder(callOf("derive", path, path.span), attr);
    this.lintNode = item;
    this.descend(item);
    this.itemContents(item);
    this.treeDepth--;
    [this.directory, this.lintNode] = [directory, lintNode];
  }

  private isMacroAttribute(attr: Attribute): boolean {
    return !isInertAttribute(attr) && attr.name !== "derive" && !this.cx.inertAttributes.has(attr);
  }

  private derivePaths(attr: Attribute, item: Item, place: ItemPlace): Path[] {
    const { session } = this.cx;
    const list = metaList(attr);
    if (!("data" in item || item.kind === "enum") || (place !== "module" && place !== "block")) {
      session.report(deriveErrors.notADataType(attr.span, item.span));
      return [];
    }
    if (list === undefined) session.report(deriveErrors.malformedDerive(attr.span));
    return (list ?? []).flatMap((meta) => {
      if (meta.kind === "literal") session.report(deriveErrors.literalInDerive(meta.literal));
      else if (meta.args.kind !== "empty") session.report(deriveErrors.argumentsInDerive(meta));
      return meta.kind === "literal" ? [] : [meta.path];
    });
  }

  private itemContents(item: Item): void {
    if (item.attrs.length > 0) this.attributeValues(item.attrs);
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

  /** Nothing reads the value of `#[doc = concat!(..)]`, so the call is taken for an empty string. */
  private attributeValues(attrs: readonly Attribute[]): void {
    for (const { args } of attrs) {
      if (args.kind !== "equals" || args.value.kind !== "macroCall") continue;
      const { span } = args.value;
      args.value = {
        node: "expr",
        kind: "literal",
        attrs: [],
        literal: { kind: "str", value: "", span },
        text: '""',
        span,
      };
    }
  }

  private descend(node: Node): void {
    if (++this.treeDepth > MAX_TREE_DEPTH)
      this.cx.session.fatal(nestedTooDeeply(node.span.sourceCallSite.shrinkToLo(), MAX_TREE_DEPTH));
  }

  private strayAttributes(node: Node, attrs: Attribute[]): void {
    this.attributeValues(attrs);
    for (const attr of attrs) {
      if (attr.name === "derive" && (node.node === "expr" || node.node === "stmt")) {
        this.cx.session.report(deriveErrors.notADataType(attr.span, node.span));
      } else if (!isInertAttribute(attr) && !(attr.name === "default" && node.node === "variant"))
        this.cx.strayAttributes.push(attr);
    }
  }

  readonly visit = (node: Node): void => {
    const { lintNode, directory } = this;
    if ("attrs" in node && node.attrs.length > 0) {
      const off = node.node === "expr" ? this.cx.configuration.apply(node.attrs) : undefined;
      if (off) this.cx.session.report(removesExpression(off.span));
      this.strayAttributes(node, node.attrs);
      this.lintNode = node;
    }
    switch (node.node) {
      case "expr":
      case "ty":
      case "pat":
        this.descend(node);
        if (node.kind !== "macroCall") {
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
