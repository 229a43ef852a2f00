/** Questions about a body's syntax that need no types. */
import type { Span } from "../source/span.js";
import type { Expr, ExprOf, Node, Pat } from "../syntax/ast.js";
import { forEachChild } from "../syntax/walk.js";

/**
 * Takes the parentheses out of a body, widening the span of what they held. rustc's tree has none by now, so no rule
 * has to look through them, and an error about `(a + b)` underlines the parentheses too.
 */
export function removeParens(root: Node): void {
  let parent = root;
  const visit = (child: Node): void => {
    if (
      child.node === "item" ||
      (child.node === "path" && child.segments.length === 1 && child.segments[0].args === undefined)
    )
      return;
    const outer = parent;
    parent = (child.node === "expr" || child.node === "pat") && child.kind === "paren" ? withoutParens(child) : child;
    if (parent !== child) replaceChild(outer, child, parent);
    forEachChild(parent, visit);
    parent = outer;
  };
  forEachChild(root, visit);
}

const bareSpans = new WeakMap<Expr, Span>();

/** A range is rewritten to a struct and `?` to a `match`, and what leads back from there to the source leaves its parentheses out. */
export function spanBeforeRewriting(expr: Expr): Span {
  return bareSpans.get(expr) ?? expr.span;
}

function withoutParens(node: Node): Node {
  if (node.node === "pat" && node.kind === "paren") return withoutParens(node.pat);
  if (node.node !== "expr" || node.kind !== "paren") return node;
  if (node.inner.kind === "range" || node.inner.kind === "try") bareSpans.set(node.inner, node.inner.span);
  if (node.span.contains(node.inner.span)) node.inner.span = node.span.withContext(node.inner.span.context);
  return withoutParens(node.inner);
}

function replaceChild(parent: Node, child: Node, replacement: Node): void {
  if (parent.node === "expr" && parent.kind === "formatArgs" && replacement.node === "expr") {
    for (const arg of parent.args) if (arg.expr === child) arg.expr = replacement;
    return;
  }
  for (const [key, value] of Object.entries(parent)) {
    if (value === child) Object.assign(parent, { [key]: replacement });
    else if (Array.isArray(value) && value.includes(child)) value[value.indexOf(child)] = replacement;
  }
}

export function peelBorrows(expr: Expr): Expr {
  return expr.kind === "borrow" ? peelBorrows(expr.operand) : expr;
}

export function isDeref(expr: Expr): expr is ExprOf<"unary"> {
  return expr.kind === "unary" && expr.operator === "*";
}

export function subpatternsOf(pat: Pat): readonly Pat[] {
  switch (pat.kind) {
    case "ident":
      return pat.sub === undefined ? [] : [pat.sub];
    case "tupleStruct":
    case "tuple":
    case "slice":
      return pat.elements;
    case "struct":
      return pat.fields.map((field) => field.pat);
    case "or":
      return pat.alternatives;
    case "ref":
    case "box":
    case "paren":
      return [pat.pat];
    default:
      return [];
  }
}

export function somePattern(pat: Pat, test: (each: Pat) => boolean): boolean {
  return test(pat) || subpatternsOf(pat).some((each) => somePattern(each, test));
}

/** Whether any of the patterns binds by an explicit `ref`, and if so whether by `ref mut`. */
export function explicitRefBinding(pats: readonly Pat[]): "ref" | "refMut" | undefined {
  const binds = (test: (isMutable: boolean) => boolean): boolean =>
    pats.some((pat) => somePattern(pat, (each) => each.kind === "ident" && each.byRef && test(each.mutable)));
  if (!binds(() => true)) return undefined;
  return binds((isMutable) => isMutable) ? "refMut" : "ref";
}

/** `..`, or `name @ ..` in a slice. */
export function isRestPattern(pat: Pat): boolean {
  return pat.kind === "rest" || (pat.kind === "ident" && pat.sub?.kind === "rest");
}

/** How tightly an expression binds, from loosest to tightest. */
export const Precedence = {
  jump: 0,
  assign: 1,
  range: 2,
  or: 3,
  and: 4,
  compare: 5,
  arithmetic: 6,
  cast: 7,
  prefix: 8,
  unambiguous: 9,
} as const;

const COMPARISONS: ReadonlySet<string> = new Set(["==", "!=", "<", "<=", ">", ">="]);

export function isComparison(operator: string): boolean {
  return COMPARISONS.has(operator);
}

export function precedenceOf(expr: Expr): number {
  switch (expr.kind) {
    case "closure":
      return expr.decl.output === undefined ? Precedence.jump : Precedence.unambiguous;
    case "break":
    case "return":
      return expr.value === undefined ? Precedence.unambiguous : Precedence.jump;
    case "assign":
    case "assignOp":
      return Precedence.assign;
    case "range":
      return Precedence.range;
    case "binary":
      if (expr.operator === "||") return Precedence.or;
      if (expr.operator === "&&") return Precedence.and;
      return isComparison(expr.operator) ? Precedence.compare : Precedence.arithmetic;
    case "cast":
      return Precedence.cast;
    case "borrow":
    case "unary":
    case "let":
      return Precedence.prefix;
    default:
      return Precedence.unambiguous;
  }
}
