/** `unused_parens` and `unused_braces`: delimiters around all of what a place in the syntax holds. */

import { subpatternsOf } from "../infer/syntax.js";
import type { Expr, Node, Pat, TyNodeOf } from "../syntax/ast.js";
import { lastSegment, PATH_ROOT } from "../syntax/paths.js";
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

function slotsOf(node: Node): readonly Slot[] {
  if (node.node === "stmt") {
    if (node.kind === "let") return [[node.init, "assigned value"]];
    return node.kind === "expr" ? [[node.expr, "block return value"]] : [];
  }
  if (node.node === "item")
    return (node.kind === "const" || node.kind === "static") && !node.span.inExternalMacro
      ? [[node.value, "assigned value"]]
      : [];
  if (node.node === "genericArgs" && node.kind === "angle") {
    return node.args.flatMap((arg): Slot[] => (arg.node === "anonConst" ? [[arg.value, "const expression"]] : []));
  }
  if (node.node === "ty") return node.kind === "array" ? [[node.length.value, "const expression"]] : [];
  if (node.node !== "expr") return [];
  switch (node.kind) {
    case "if":
    case "while":
      return [[node.condition, `\`${node.kind}\` condition`, true]];
    case "for":
      return [[node.iterable, "`for` iterator expression", true]];
    case "match":
      return [
        ...node.arms.map(({ body }): Slot => [body, "match arm expression"]),
        [node.scrutinee, "`match` scrutinee expression", true],
      ];
    case "let":
      return [[node.scrutinee, "`let` scrutinee expression"]];
    case "return":
      return [[node.value, "`return` value"]];
    case "break":
      return node.label === undefined ? [[node.value, "`break` value"]] : [];
    case "index":
      return [[node.index, "index expression"]];
    case "assign":
    case "assignOp":
      return [[node.right, "assigned value"]];
    case "repeat":
      return [[node.count.value, "const expression"]];
    case "closure":
      return node.body.kind === "paren" && node.decl.output === undefined ? [[node.body, "closure body"]] : [];
    case "call":
    case "methodCall":
      // A macro that passes its argument on twice may need the delimiters in one of the places.
      if (node.span.expansion?.callSite.fromExpansion) return [];
      return node.args.map((arg) => [arg, node.kind === "call" ? "function argument" : "method argument"]);
    default:
      return [];
  }
}

export function lintUnusedParens(cx: EarlyContext, node: Node): void {
  const isScrutinee = node.node === "expr" && node.kind === "let";
  if (!isScrutinee) for (const pat of wholePatternsOf(node)) lintPattern(cx, pat, node);
  if (node.node === "ty" && node.kind === "paren") lintType(cx, node);
  if (node.node === "ty" && (node.kind === "traitObject" || node.kind === "implTrait")) lintBounds(cx, node);
  for (const [expr, place, isBeforeBlock] of slotsOf(node)) {
    if (expr?.kind !== "paren" || expr.span.fromExpansion || expr.attrs.length > 0) continue;
    const { inner } = expr;
    const isLazy = inner.kind === "binary" && (inner.operator === "&&" || inner.operator === "||");
    const isBeforeElse = node.node === "stmt" && node.kind === "let" && node.otherwise !== undefined;
    if ((isLazy && (isScrutinee || isBeforeElse)) || (isScrutinee && inner.kind === "range")) continue;
    if ((isBeforeElse && inner.span.snippet?.endsWith("}")) || needsDelimiters(inner, isBeforeBlock || isScrutinee))
      continue;
    cx.report("unused_parens", () => needlessDelimiters("parentheses", place, expr.span, inner.span));
  }
  if (isScrutinee) lintPattern(cx, node.pat, node);
}

export function lintUnusedBraces(cx: EarlyContext, node: Node): void {
  for (const [expr, place, isBeforeBlock] of slotsOf(node)) {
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

function wholePatternsOf(node: Node): readonly Pat[] {
  if (node.node === "pat") return subpatternsOf(node);
  return node.node !== "patField" && "pat" in node ? [node.pat] : [];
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
