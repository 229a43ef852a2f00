/** Suggestions about how a block ends: its semicolons and its last value. */

import type { Diagnostic } from "../../diagnostics/diagnostic.js";
import { considerReturningBinding, suggestRemovingSemicolon } from "../../explain/mismatch/index.js";
import { declarationOf, tailOf } from "../../explain/syntax.js";
import type { Block, Expr, ExprOf } from "../../syntax/ast.js";
import { UNIT } from "../../types/make.js";
import type { Ty } from "../../types/terms.js";
import { mayCoerce } from "../coerce/coerce.js";
import type { FnCtxt } from "../context.js";
import { suggestBoxing } from "./boxing.js";
import { ancestorsOf, blockEndingIn, canHaveSideEffects, insertAfter, insertBefore, type Mismatch } from "./common.js";

export function explainMissingTail(
  fcx: FnCtxt,
  diagnostic: Diagnostic,
  block: Block,
  expected: Ty | undefined,
  isFnBody: boolean,
): void {
  if (expected !== undefined) {
    if (block.stmts.length === 0 && !isFnBody) suggestBoxing(fcx, diagnostic, block, expected, UNIT);
    if (!suggestRemovingSemicolon(fcx.ecx, diagnostic, block, expected))
      considerReturningBinding(fcx.ecx, diagnostic, block, expected);
  }

  if (isFnBody)
    diagnostic.label(fcx.owner.nameSpan, "implicitly returns `()` as its body has no tail or `return` expression");
}

/** For an `if` or a `match` that has a value where none is wanted. `value` is the part of it that is at fault. */
export function suggestSemicolonAfter(fcx: FnCtxt, diagnostic: Diagnostic, expr: Expr, value: Expr = expr): void {
  const stmt = fcx.parentOf(expr);
  const block = stmt && fcx.parentOf(stmt);
  const next =
    block?.node === "block" && stmt?.node === "stmt" ? block.stmts.at(block.stmts.indexOf(stmt) + 1) : undefined;
  const continues = (next?.kind === "expr" || next?.kind === "semi") && couldContinueExpression(next.expr);
  if (continues && (expr.kind === "if" || expr.kind === "match")) suggestParentheses(diagnostic, expr);
  else if (canHaveSideEffects(fcx, value))
    diagnostic.suggest(expr.span.shrinkToHi(), "consider using a semicolon here", ";", "MaybeIncorrect", "short");
}

/** Whether it begins with what is also a binary operator. */
function couldContinueExpression(expr: Expr): boolean {
  if (expr.kind === "closure") return expr.span.lo === expr.paramsSpan.lo;
  return expr.kind === "borrow" || (expr.kind === "unary" && expr.operator !== "!");
}

function suggestParentheses(diagnostic: Diagnostic, expr: Expr): void {
  const edits = [insertBefore(expr, "("), insertAfter(expr, ")")];
  diagnostic.suggestEdits("parentheses are required to parse this as an expression", edits, "MachineApplicable");
}

const DISCARDABLE: readonly Expr["kind"][] = [
  "call",
  "methodCall",
  "loop",
  "while",
  "if",
  "match",
  "block",
  "try",
  "await",
];

/** For a value that is not wanted. `closure` is the body of a closure that has no braces. */
export function suggestDiscardingValue(
  fcx: FnCtxt,
  diagnostic: Diagnostic,
  expr: Expr,
  expected: Ty,
  place: "block" | "closure" | "closureBlock",
): void {
  if (expected !== UNIT || expr.span.inExternalMacro) return;
  if (expr.kind === "path" || expr.kind === "literal") {
    if (place !== "block")
      diagnostic.suggestEdits("consider ignoring the value", [insertBefore(expr, "_ = ")], "MachineApplicable");
    return;
  }
  if (!DISCARDABLE.includes(expr.kind) || !canHaveSideEffects(fcx, expr)) return;
  const message = "consider using a semicolon here";
  if (place === "closure")
    diagnostic.suggestEdits(message, [insertBefore(expr, "{ "), insertAfter(expr, "; }")], "MachineApplicable");
  else diagnostic.suggest(expr.span.shrinkToHi(), message, ";", "MachineApplicable");
}

/** `{ 1 }` for `[1]`. */
export function suggestArrayForBlock(fcx: FnCtxt, diagnostic: Diagnostic, block: Block, found: Ty, expected: Ty): void {
  const target = fcx.resolveVars(expected);
  if ((target.kind !== "array" && target.kind !== "slice") || block.stmts.length !== 1 || block.isUnsafe) return;
  const { span } = block;
  if (tailOf(block) === undefined || !mayCoerce(fcx, found, target.element) || !/^\{.*\}$/s.test(span.snippet ?? ""))
    return;
  const edits = [
    { span: span.withHi(span.lo + 1), text: "[" },
    { span: span.withLo(span.hi - 1), text: "]" },
  ];
  diagnostic.suggestEdits(
    "to create an array, use square brackets instead of curly braces",
    edits,
    "MachineApplicable",
  );
}

/** `&{ 1 }` for `&[1]`. */
export function suggestArrayForBorrowedBlock(
  fcx: FnCtxt,
  diagnostic: Diagnostic,
  { expr, found, expected }: Mismatch,
): boolean {
  if (expr.kind === "borrow" && found.kind === "ref" && expected.kind === "ref") {
    return suggestArrayForBorrowedBlock(fcx, diagnostic, {
      expr: expr.operand,
      found: found.pointee,
      expected: expected.pointee,
    });
  }
  if (expr.kind !== "block") return false;
  suggestArrayForBlock(fcx, diagnostic, expr.block, found, expected);
  return true;
}

export function noteLoopIsUnit(diagnostic: Diagnostic, { kind }: ExprOf<"for" | "while">): void {
  diagnostic.note(`\`${kind}\` loops evaluate to unit type \`()\``);
}

export function suggestValueAfterLoop(fcx: FnCtxt, diagnostic: Diagnostic, { expr, expected }: Mismatch): boolean {
  if ((expr.kind !== "for" && expr.kind !== "while") || blockEndingIn(fcx, expr) === undefined) return false;
  const lead = expr.span.isMultiline ? `\n${expr.span.indentation}` : " ";
  const text = `${lead}/* \`${fcx.show(expected)}\` value */`;
  if (expected.kind === "never") {
    const message = "consider adding a diverging expression here";
    diagnostic.suggestEdits(
      message,
      [insertAfter(expr, `${lead}/* \`loop {}\` or \`panic!("...")\` */`)],
      "HasPlaceholders",
    );
  } else diagnostic.suggestEdits("consider returning a value here", [insertAfter(expr, text)], "MaybeIncorrect");
  return true;
}

/** A variable of type `()` whose initializer is a block that was meant to end in a value. */
export function suggestBindingAsTail(fcx: FnCtxt, diagnostic: Diagnostic, { expr, expected, found }: Mismatch): void {
  const declaration = found === UNIT ? declarationOf(fcx.tcx, expr) : undefined;
  const init = declaration?.node === "stmt" && declaration.ty === undefined ? declaration.init : undefined;
  if (init?.kind !== "block" || init.label !== undefined || tailOf(init.block) !== undefined) return;
  const { block } = init;
  const last = block.stmts.at(-1);
  if (last === undefined) diagnostic.label(block.span, "this empty block is missing a tail expression");
  if (last?.kind !== "semi") return;
  const ty = fcx.typeOf(last.expr);
  if (ty !== undefined && fcx.canEq(ty, expected) && !last.expr.span.fromExpansion) {
    diagnostic.suggest(last.span.withLo(last.expr.span.hi), "remove this semicolon", "", "MachineApplicable", "short");
  } else diagnostic.label(block.span, "this block is missing a tail expression");
}

/** `{ a } * b` is a statement and then a dereference. */
export function suggestParenthesizingStatement(
  fcx: FnCtxt,
  diagnostic: Diagnostic,
  { expr }: { readonly expr: Expr },
): boolean {
  if (!couldContinueExpression(expr) || (expr.kind === "borrow" && !expr.span.snippet?.startsWith("&&"))) return false;
  const stmt = ancestorsOf(fcx, expr).find(({ node }) => node === "stmt");
  const block = stmt && fcx.parentOf(stmt);
  if (stmt?.node !== "stmt" || block?.node !== "block" || stmt.span.lo !== expr.span.lo) return false;
  const before = block.stmts[block.stmts.indexOf(stmt) - 1];
  if (before?.kind !== "expr" || before.span.fromExpansion) return false;
  suggestParentheses(diagnostic, before.expr);
  return true;
}
