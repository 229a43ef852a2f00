/** Constructors for the nodes that the parser and expansion both make. */

import type { Span } from "../source/span.js";
import type {
  AnonConst,
  Attribute,
  Expr,
  ExprVariant,
  Generics,
  Ident,
  Item,
  ItemVariant,
  MetaItem,
  Pat,
  Path,
  TyNode,
} from "./ast.js";
import { pathOf } from "./paths.js";

export function makeExpr(variant: ExprVariant, span: Span): Expr {
  return { node: "expr", ...variant, attrs: [], span };
}

export function errorExpr(span: Span): Expr {
  return { node: "expr", kind: "error", attrs: [], span };
}

export function pathExpr(path: Path): Expr {
  return { node: "expr", kind: "path", qself: undefined, path, attrs: [], span: path.span };
}

export function anonConst(value: Expr): AnonConst {
  return { node: "anonConst", value, span: value.span };
}

export function pathType(path: Path): TyNode {
  return { node: "ty", kind: "path", qself: undefined, path, span: path.span };
}

export function errorType(span: Span): TyNode {
  return { node: "ty", kind: "error", span };
}

export function bindingPattern(ident: Ident, span = ident.span, mutable = false): Pat {
  return { node: "pat", kind: "ident", ident, byRef: false, mutable, sub: undefined, span };
}

export function emptyGenerics(span: Span): Generics {
  return { node: "generics", params: [], predicates: [], hasWhere: false, whereSpan: span, span };
}

/** An item without attributes or qualifiers. */
export function makeItem(variant: ItemVariant, span: Span): Item {
  return {
    node: "item",
    attrs: [],
    vis: { kind: "inherited", span: span.shrinkToLo() },
    defaultSpan: undefined,
    finalSpan: undefined,
    restriction: undefined,
    span,
    headerSpan: span,
    isPlain: false,
    ...variant,
  };
}

/** Whether the expression ends a statement without a semicolon. */
export function isBlockLike(expr: Expr): boolean {
  const { kind } = expr;
  if (kind === "if" || kind === "match" || kind === "block" || kind === "constBlock") return true;
  return kind === "while" || kind === "loop" || kind === "for";
}

export function attributeOf(meta: MetaItem, span: Span, isInner = false, isDocComment = false): Attribute {
  const { path, name, args, unsafeSpan } = meta;
  return { path, name, args, unsafeSpan, span, isInner, isDocComment, metaSpan: meta.span };
}

/** `#[name]`. */
export function wordAttribute(name: string, span: Span): Attribute {
  return attributeOf(
    { path: pathOf({ name, span }), name, args: { kind: "empty" }, unsafeSpan: undefined, span },
    span,
  );
}
