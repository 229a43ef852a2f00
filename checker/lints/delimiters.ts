/** `unused_parens` and `unused_braces`: delimiters around all of what a place in the syntax holds. */

import { subpatternsOf } from "../infer/syntax.js";
import type { Expr, Node, Pat, TyNodeOf } from "../syntax/ast.js";
import { lastSegment, PATH_ROOT } from "../syntax/paths.js";
import { NONE } from "../types/make.js";
import type { EarlyContext, Form } from "./context.js";
import { needlessDelimiters } from "./errors/spelling.js";

/** An expression, what the message calls its place, and whether a block follows it directly. */
type Slot = readonly [expr: Expr | undefined, place: string, isBeforeBlock?: boolean];

// biome-ignore format: a table
export const WITH_SLOTS: readonly Form[] = [
  "stmt.let", "stmt.expr", "item.const", "item.static", "genericArgs.angle", "ty.array", "expr.if", "expr.while",
  "expr.for", "expr.match", "expr.let", "expr.return", "expr.break", "expr.index", "expr.assign", "expr.assignOp",
  "expr.repeat", "expr.closure", "expr.call", "expr.methodCall",
];

function isDelimited(expr: Expr | undefined): boolean {
  return expr?.kind === "paren" || expr?.kind === "block";
}

function slot(expr: Expr | undefined, place: string, isBeforeBlock = false): readonly Slot[] {
  return isDelimited(expr) ? [[expr, place, isBeforeBlock]] : NONE;
}

/** Only those that hold parentheses or a block. */
function slotsOf(node: Node): readonly Slot[] {
  if (node.node === "stmt") {
    if (node.kind === "let") return slot(node.init, "assigned value");
    return node.kind === "expr" ? slot(node.expr, "block return value") : NONE;
  }
  if (node.node === "item")
    return (node.kind === "const" || node.kind === "static") && !node.span.inExternalMacro
      ? slot(node.value, "assigned value")
      : NONE;
  if (node.node === "genericArgs" && node.kind === "angle") {
    return node.args.flatMap((arg) => (arg.node === "anonConst" ? slot(arg.value, "const expression") : NONE));
  }
  if (node.node === "ty") return node.kind === "array" ? slot(node.length.value, "const expression") : NONE;
  if (node.node !== "expr") return NONE;
  switch (node.kind) {
    case "if":
      return slot(node.condition, "`if` condition", true);
    case "while":
      return slot(node.condition, "`while` condition", true);
    case "for":
      return slot(node.iterable, "`for` iterator expression", true);
    case "match":
      return [
        ...node.arms.flatMap(({ body }) => slot(body, "match arm expression")),
        ...slot(node.scrutinee, "`match` scrutinee expression", true),
      ];
    case "let":
      return slot(node.scrutinee, "`let` scrutinee expression");
    case "return":
      return slot(node.value, "`return` value");
    case "break":
      return node.label === undefined ? slot(node.value, "`break` value") : NONE;
    case "index":
      return slot(node.index, "index expression");
    case "assign":
    case "assignOp":
      return slot(node.right, "assigned value");
    case "repeat":
      return slot(node.count.value, "const expression");
    case "closure":
      return node.body.kind === "paren" && node.decl.output === undefined ? slot(node.body, "closure body") : NONE;
    case "call":
    case "methodCall": {
      // A macro that passes its argument on twice may need the delimiters in one of the places.
      if (!node.args.some(isDelimited) || node.span.expansion?.callSite.fromExpansion) return NONE;
      const place = node.kind === "call" ? "function argument" : "method argument";
      return node.args.flatMap((arg) => slot(arg, place));
    }
    default:
      return NONE;
  }
}

export function lintUnusedParens(cx: EarlyContext, node: Node): void {
  const isScrutinee = node.node === "expr" && node.kind === "let";
  if (node.node === "pat") for (const pat of subpatternsOf(node)) lintPattern(cx, pat, node);
  else if (!isScrutinee && "pat" in node) lintPattern(cx, node.pat, node);
  if (node.node === "ty" && node.kind === "paren") lintType(cx, node);
  if (node.node === "ty" && (node.kind === "traitObject" || node.kind === "implTrait")) lintBounds(cx, node);
  const slots = slotsOf(node);
  if (slots.length > 0) lintParenthesized(cx, node, slots);
  if (isScrutinee) lintPattern(cx, node.pat, node);
}

function lintParenthesized(cx: EarlyContext, node: Node, slots: readonly Slot[]): void {
  const isScrutinee = node.node === "expr" && node.kind === "let";
  for (const [expr, place, isBeforeBlock] of slots) {
    if (expr?.kind !== "paren" || expr.span.fromExpansion || expr.attrs.length > 0) continue;
    const { inner } = expr;
    const isLazy = inner.kind === "binary" && (inner.operator === "&&" || inner.operator === "||");
    const isBeforeElse = node.node === "stmt" && node.kind === "let" && node.otherwise !== undefined;
    if ((isLazy && (isScrutinee || isBeforeElse)) || (isScrutinee && inner.kind === "range")) continue;
    if ((isBeforeElse && inner.span.snippet?.endsWith("}")) || needsDelimiters(inner, isBeforeBlock || isScrutinee))
      continue;
    cx.report("unused_parens", () => needlessDelimiters("parentheses", place, expr.span, inner.span));
  }
}

export function lintUnusedBraces(cx: EarlyContext, node: Node): void {
  const slots = slotsOf(node);
  if (slots.length === 0) return;
  for (const [expr, place, isBeforeBlock] of slots) {
    if (expr?.kind !== "block" || expr.label !== undefined || expr.block.isUnsafe || expr.block.stmts.length !== 1)
      continue;
    const [stmt] = expr.block.stmts;
    // Braces move a place's value, which matters where the place would otherwise be borrowed.
    const isKept =
      place === "match arm expression" || place.includes("scrutinee") || (node.node === "stmt" && node.kind === "let");
    if (
      isKept ||
      stmt.kind !== "expr" ||
      expr.span.fromExpansion ||
      stmt.expr.span.fromExpansion ||
      expr.span.isMultiline
    )
      continue;
    if (expr.attrs.length > 0 || needsDelimiters(stmt.expr, isBeforeBlock)) continue;
    if (place === "const expression" && node.node !== "ty" && stmt.expr.kind !== "literal") continue;
    cx.report("unused_braces", () => needlessDelimiters("braces", place, expr.span, stmt.expr.span));
  }
}

/** The operand that an expression's text starts with. */
function leftOperandOf(expr: Expr): Expr | undefined {
  if (expr.kind === "binary") return expr.left;
  if (expr.kind === "call") return expr.callee;
  return expr.kind === "cast" ? expr.operand : expr.kind === "index" ? expr.base : undefined;
}

function needsDelimiters(inner: Expr, isBeforeBlock = false): boolean {
  if (inner.kind === "let" || (inner.kind === "borrow" && inner.isRaw)) return true;
  for (let left = leftOperandOf(inner); left !== undefined; left = leftOperandOf(left)) {
    if (["block", "if", "match", "loop", "while", "for", "constBlock"].includes(left.kind)) return true;
  }
  return (
    isBeforeBlock &&
    ((inner.kind === "range" && inner.end?.kind === "block") || endsInJump(inner) || hasBareStruct(inner))
  );
}

function endsInJump(expr: Expr): boolean {
  if (expr.kind === "binary" || expr.kind === "assign" || expr.kind === "assignOp") return endsInJump(expr.right);
  if (expr.kind === "unary" || expr.kind === "borrow") return endsInJump(expr.operand);
  return expr.kind === "closure" ? endsInJump(expr.body) : expr.kind === "return" || expr.kind === "break";
}

/** A struct literal that nothing encloses would be taken for the block. */
function hasBareStruct(expr: Expr): boolean {
  if ("left" in expr) return hasBareStruct(expr.left) || hasBareStruct(expr.right);
  if ("operand" in expr) return hasBareStruct(expr.operand);
  if (expr.kind === "field" || expr.kind === "index") return hasBareStruct(expr.base);
  return expr.kind === "methodCall" ? hasBareStruct(expr.receiver) : expr.kind === "struct";
}

function lintPattern(cx: EarlyContext, pat: Pat, parent: Node): void {
  if (pat.kind !== "paren" || pat.span.fromExpansion) return;
  const inner = pat.pat;
  const isOperand = parent.node === "pat" && ["ident", "ref", "box"].includes(parent.kind);
  const takesNoAlternatives = isOperand || parent.node === "param" || parent.node === "stmt";
  const wouldJoinRef =
    parent.node === "pat" && parent.kind === "ref" && !parent.mutable && inner.kind === "ident" && inner.mutable;
  if (inner.kind === "range" || (inner.kind === "or" && takesNoAlternatives) || wouldJoinRef) return;
  cx.report("unused_parens", () => needlessDelimiters("parentheses", "pattern", pat.span, inner.span));
}

function lintType(cx: EarlyContext, { ty, span }: TyNodeOf<"paren">): void {
  const parent = cx.ancestors.at(-1);
  if (span.fromExpansion || (parent?.node === "expr" && parent.kind === "cast" && isLeftOfLess(cx, parent))) return;
  if (ty.kind === "fnPtr" && ty.binder.length > 0 && parent?.node === "wherePredicate") return;
  if (ty.kind === "traitObject" || ty.kind === "implTrait") {
    const isOperand =
      parent?.node === "ty" && (parent.kind === "ref" || parent.kind === "ptr" || parent.kind === "fnPtr");
    const isOutput = parent?.node === "genericArgs" && parent.kind === "parenthesized" && parent.output?.span === span;
    const precedesBound = /^\s*\+/.test(span.file.text.slice(span.hi, span.hi + 8));
    if ((isOperand || isOutput) && (ty.bounds.length > 1 || precedesBound)) return;
    if (ty.kind === "traitObject" && (!ty.hasDyn || span.edition === 2015)) return;
  }
  cx.report("unused_parens", () => needlessDelimiters("parentheses", "type", span, ty.span));
}

/** In `x as (T) < y`, the parentheses keep `<` from opening generic arguments. */
function isLeftOfLess({ ancestors }: EarlyContext, cast: Expr): boolean {
  return ancestors.some(
    (each) =>
      each.node === "expr" &&
      each.kind === "binary" &&
      each.operator.startsWith("<") &&
      each.left.span.hi === cast.span.hi,
  );
}

function lintBounds(cx: EarlyContext, { kind, bounds }: TyNodeOf<"traitObject" | "implTrait">): void {
  for (const bound of bounds) {
    if (bound.kind !== "trait" || !bound.isParenthesized || bound.span.fromExpansion) continue;
    const { span, path } = bound;
    const { args } = lastSegment(path);
    const wouldTakeNextBound = bound !== bounds.at(-1) && args?.kind === "parenthesized" && args.output !== undefined;
    // In 2015, `dyn ::a::Trait` is a path that starts with a module named `dyn`.
    const wouldJoinDyn =
      span.edition === 2015 &&
      kind === "traitObject" &&
      bound === bounds[0] &&
      path.segments[0].ident.name === PATH_ROOT;
    if (wouldTakeNextBound || wouldJoinDyn) continue;
    cx.report("unused_parens", () =>
      needlessDelimiters("parentheses", "type", span, span.withLo(span.lo + 1).withHi(span.hi - 1)),
    );
  }
}
