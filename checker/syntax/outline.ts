/** The parts of a program as stretches of its text, for tools that cut it up without knowing Rust. */
import { Session } from "../diagnostics/session.js";
import { Decline, FatalError } from "../diagnostics/stop.js";
import type { Edition } from "../source/edition.js";
import { SourceFile } from "../source/file.js";
import type { Attribute, Node } from "./ast.js";
import { tokenize } from "./lexer/lexer.js";
import { MAX_TREE_DEPTH } from "./limits.js";
import { createParser, parseCrate } from "./parse.js";
import { parseInnerAttributes } from "./parser/attributes.js";
import { SyntaxFailure } from "./parser/parser.js";
import { attributesOfStatement, parseStatement } from "./parser/statements.js";
import { forEachChild } from "./walk.js";

/** A `member` is an element of a list with commas: a field, variant, arm, parameter, argument or imported name. */
export type OutlineKind =
  "item" | "statement" | "expression" | "block" | "bound" | "predicate" | "attribute" | "member" | "type";

/** `start` and `end` index the text that was given. They take in the node's attributes, but no comma after it. */
export interface OutlineNode {
  readonly kind: OutlineKind;
  readonly name?: string;
  readonly start: number;
  readonly end: number;
  readonly children: readonly OutlineNode[];
}

const KINDS: Partial<Record<Node["node"], OutlineKind>> = {
  item: "item",
  stmt: "statement",
  expr: "expression",
  block: "block",
  bound: "bound",
  wherePredicate: "predicate",
  ty: "type",
  field: "member",
  variant: "member",
  arm: "member",
  param: "member",
  genericParam: "member",
  exprField: "member",
  patField: "member",
};

/** What `parse` gives for the text, unless the text has a syntax error. */
function parseQuietly<T>(
  text: string,
  edition: Edition,
  parse: (session: Session, file: SourceFile) => T,
): T | undefined {
  const session = new Session(edition, "outline", [], {
    report() {},
    buffer() {},
    isEnabled: () => false,
    isEnabledAnywhere: () => false,
  });
  // White space of the same length keeps the offsets, which a source file would shift by dropping these.
  const file = new SourceFile("outline", text.replace(/^\uFEFF|\r/g, " "), edition);
  try {
    const result = parse(session, file);
    return session.hasErrors ? undefined : result;
  } catch (thrown) {
    if (thrown instanceof FatalError || thrown instanceof Decline || thrown instanceof SyntaxFailure) return undefined;
    throw thrown;
  }
}

/** The crate's inner attributes and items, or nothing if the text does not parse. */
export function outline(text: string, edition: Edition): OutlineNode[] {
  const crate = parseQuietly(text, edition, parseCrate);
  return crate ? nodesOf(crate, undefined, 0) : [];
}

export function parsesAs(text: string, form: "items" | "statements", edition: Edition): boolean {
  const parseStatements = (session: Session, file: SourceFile) => {
    const p = createParser(session, tokenize(session, file));
    parseInnerAttributes(p, []);
    while (!p.is("eof")) if (parseStatement(p) === undefined) p.unexpected();
    return true;
  };
  return parseQuietly<unknown>(text, edition, form === "items" ? parseCrate : parseStatements) !== undefined;
}

function kindOf(node: Node, parent: Node | undefined): OutlineKind | undefined {
  if (node.node === "useTree") return parent?.node === "useTree" ? "member" : undefined;
  if (node.node === "stmt" && node.kind === "item") return undefined;
  if (
    node.node === "ty" &&
    (node.kind === "implicitSelf" || (parent?.node === "param" && parent.span.sameText(node.span)))
  )
    return undefined;
  const isArgument =
    node.node === "expr" && parent?.node === "expr" && "args" in parent && parent.args.some((arg) => arg === node);
  return isArgument ? "member" : KINDS[node.node];
}

function nodesOf(node: Node, parent: Node | undefined, depth: number): OutlineNode[] {
  const kind = kindOf(node, parent);
  const attrs: readonly Attribute[] = "attrs" in node ? node.attrs : [];
  const children = attrs.map(
    ({ name, span }): OutlineNode => ({ kind: "attribute", name, start: span.lo, end: span.hi, children: [] }),
  );
  if (depth < MAX_TREE_DEPTH) forEachChild(node, (child) => children.push(...nodesOf(child, node, depth + 1)));
  children.sort((a, b) => a.start - b.start);
  if (kind === undefined) return children;
  const first = (node.node === "stmt" ? attributesOfStatement(node) : attrs)?.at(0);
  const start = Math.min(node.span.lo, first?.span.lo ?? node.span.lo);
  const end = children.reduce((last, child) => Math.max(last, child.end), node.span.hi);
  const name = "ident" in node ? node.ident?.name : undefined;
  return [{ kind, ...(name === undefined ? {} : { name }), start, end, children }];
}
