/** Attributes, doc comments and visibilities. */
import type { Attribute, AttributeArgs, MetaItem, Visibility } from "../ast.js";
import { attributeOf, makeExpr } from "../build.js";
import { type Annotated, misplacedInnerAttribute } from "../errors/attributes.js";
import { incorrectVisibility } from "../errors/items.js";
import { describeItem } from "../item-kinds.js";
import { pathNames, pathOf } from "../paths.js";
import { isInnerDocComment, isKeyword } from "../token-classes.js";
import { type Parser, SyntaxFailure } from "./parser.js";
import { parsePath } from "./paths.js";
import { checkOpenDelimiter, parseTokenTree } from "./sequences.js";

function atInnerAttribute(p: Parser): boolean {
  return (p.check("#") && p.peek().kind === "!") || isInnerDocComment(p.token);
}

export function parseOuterAttributes(p: Parser): Attribute[] {
  const attrs: Attribute[] = [];
  while (p.check("#") || p.token.kind === "docComment") {
    const attr = parseAttribute(p);
    if (attr.isInner) p.report(misplacedInnerAttribute(attr, attrs.at(-1), itemAhead(p)));
    else attrs.push(attr);
  }
  return attrs;
}

/** Adds the inner attributes to `attrs`; without that list, each is an error. */
export function parseInnerAttributes(p: Parser, attrs: Attribute[] | undefined): void {
  while (atInnerAttribute(p)) {
    const attr = parseAttribute(p);
    if (attrs) attrs.push(attr);
    else p.report(misplacedInnerAttribute(attr, undefined, itemAhead(p)));
  }
}

function itemAhead(p: Parser): Annotated {
  const checkpoint = p.checkpoint();
  const item = p.attempt(() => {
    while (p.is("#") || p.is("docComment")) parseAttribute(p);
    return p.grammar.item(p, []);
  });
  p.rewind(checkpoint);
  return item === undefined || item instanceof SyntaxFailure
    ? undefined
    : { span: item.span, description: describeItem(item) };
}

/** The text that a doc comment stands for. */
export function docCommentText(comment: string): string {
  return comment[1] === "*" ? comment.slice(3, -2) : comment.slice(3);
}

function parseAttribute(p: Parser): Attribute {
  p.expandables++;
  const start = p.bump();
  const { span } = start;
  if (start.kind === "docComment") {
    const text = docCommentText(start.text);
    const value = makeExpr({ kind: "literal", literal: { kind: "str", value: text, span }, text }, span);
    const path = pathOf({ name: "doc", span });
    return attributeOf(
      { path, name: "doc", args: { kind: "equals", value }, unsafeSpan: undefined, span },
      span,
      isInnerDocComment(start),
      true,
    );
  }
  const isInner = p.eat("!");
  p.expect("[");
  const meta = parseMetaItem(p);
  p.expect("]");
  return attributeOf(meta, p.from(span), isInner);
}

export function parseMetaItem(p: Parser): MetaItem {
  if (p.token.fragment?.kind === "meta") return p.fragment(parseMetaItem);
  const start = p.span;
  const unsafeSpan = p.eatKeywordSpan("unsafe");
  if (unsafeSpan) p.expect("(");
  // `#[final]` is a draft spelling, though `final` is reserved.
  const path = p.isKeyword("final") ? pathOf(p.anyIdent()) : parsePath(p, "mod");
  let args: AttributeArgs = { kind: "empty" };
  if (checkOpenDelimiter(p)) args = { kind: "delimited", ...parseTokenTree(p) };
  else if (p.eat("=")) args = { kind: "equals", value: p.grammar.expr(p) };
  if (unsafeSpan) p.expect(")");
  return { path, name: pathNames(path), args, unsafeSpan, span: p.from(start) };
}

/** Whether `(crate)`, `(self)`, `(super)` or `(in ..)` begins `offset` tokens ahead. */
export function atModuleRestriction(p: Parser, offset: number): boolean {
  if (p.peek(offset).kind !== "(") return false;
  const first = p.peek(offset + 1);
  if (isKeyword(first, "in")) return true;
  return p.peek(offset + 2).kind === ")" && ["crate", "self", "super"].some((word) => isKeyword(first, word));
}

/** Before a type, as in a tuple struct, the parentheses after `pub` may belong to the type. */
export function parseVisibility(p: Parser, isBeforeType = false): Visibility {
  if (p.token.fragment?.kind === "vis") {
    const place = p.span;
    const vis = p.fragment((inner) => parseVisibility(inner, true));
    return vis.kind === "inherited" ? { kind: "inherited", span: place.shrinkToLo() } : vis;
  }
  if (!p.eatKeyword("pub")) return { kind: "inherited", span: p.span.shrinkToLo() };
  const start = p.previousSpan;
  if (!p.check("(")) return { kind: "public", span: start };
  const isRestricted = atModuleRestriction(p, 0);
  if (!isRestricted && isBeforeType) return { kind: "public", span: start };
  p.bump();
  const hasIn = p.takeIf(p.isKeyword("in"));
  const path = parsePath(p, "mod");
  p.expect(")");
  if (isRestricted) return { kind: "restricted", path, hasIn, span: p.from(start) };
  p.report(incorrectVisibility(path.span, pathNames(path)));
  return { kind: "public", span: start };
}
