/** The wording for operators that do not apply: E0067, E0070, E0368, E0369, E0600, E0614 and E0745. */

import { type Diagnostic, error } from "../../diagnostics/diagnostic.js";
import { suggestRestrictingParamBound } from "../../explain/index.js";
import { suggestSwappedEquality } from "../../explain/traits/suggest/values.js";
import type { Cause } from "../../solve/cause.js";
import type { FulfillmentError } from "../../solve/obligation.js";
import type { Span } from "../../source/span.js";
import type { Expr, ExprOf, Node } from "../../syntax/ast.js";
import { hasError, hasInfer, isIntegral, isLibraryAdt, isSigned } from "../../types/inspect.js";
import { Has } from "../../types/intern.js";
import { mkRef } from "../../types/make.js";
import { printDefPath } from "../../types/print.js";
import type { Ty } from "../../types/terms.js";
import type { FnCtxt } from "../context.js";
import { lookupOperator, operatorApplies, operatorCause, operatorErrors, traitOf } from "../expr/operator-traits.js";
import { isPlace } from "../expr/places.js";
import { suggestParenthesizingStatement } from "../suggest/blocks.js";
import { suggestFnCall, suggestTwoFnCalls } from "../suggest/calls.js";
import { derefOnceMutably, insertAfter, insertBefore } from "../suggest/common.js";
import { noteUnmetImpls } from "./unmet-impls.js";

type Binary = ExprOf<"binary" | "assignOp">;

function symbolOf(expr: Binary): string {
  return expr.kind === "assignOp" ? `${expr.operator}=` : expr.operator;
}

function binaryMessage(operator: string, lhs: string, rhs: string): string {
  if (operator === "+") return `cannot add \`${rhs}\` to \`${lhs}\``;
  if (operator === "-") return `cannot subtract \`${rhs}\` from \`${lhs}\``;
  if (operator === "*") return `cannot multiply \`${lhs}\` by \`${rhs}\``;
  if (operator === "/") return `cannot divide \`${lhs}\` by \`${rhs}\``;
  if (operator === "%") return `cannot calculate the remainder of \`${lhs}\` divided by \`${rhs}\``;
  if (["&", "^", "|", "<<", ">>"].includes(operator)) return `no implementation for \`${lhs} ${operator} ${rhs}\``;
  return `binary operation \`${operator}\` cannot be applied to type \`${lhs}\``;
}

/** `call() *pointer = value` on two lines, which parses as a product. */
function suggestSemicolonBeforeDeref(fcx: FnCtxt, diagnostic: Diagnostic, expr: Expr): boolean {
  if (expr.kind !== "binary" || expr.operator !== "*" || !isPlace(fcx, expr.right)) return false;
  if (!expr.left.span.between(expr.right.span).isMultiline) return false;
  diagnostic.suggestEdits(
    "you might have meant to write a semicolon here",
    [insertAfter(expr.left, ";")],
    "MachineApplicable",
  );
  return true;
}

/** Absent if the error for the assignment around it will say more. */
export function unsupportedBinary(fcx: FnCtxt, expr: Binary, cause: Cause, lhs: Ty, rhs: Ty): Diagnostic | undefined {
  const { left, right } = expr;
  const errors = operatorErrors(fcx, expr, cause, [lhs, rhs]);
  const [lhsText, rhsText, symbol] = [fcx.show(lhs), fcx.show(rhs), symbolOf(expr)];
  let diagnostic: Diagnostic;

  if (expr.kind === "assignOp") {
    diagnostic = error(
      expr.span,
      `binary assignment operation \`${symbol}\` cannot be applied to type \`${lhsText}\``,
      "E0368",
    );
    diagnostic.label(left.span, `cannot use \`${symbol}\` on type \`${lhsText}\``);
  } else {
    diagnostic = error(expr.operatorSpan, binaryMessage(symbol, lhsText, rhsText), "E0369");
    if (!left.span.equals(right.span)) diagnostic.label(left.span, lhsText).label(right.span, rhsText);
  }
  if (expr.kind === "binary") suggestParenthesizingStatement(fcx, diagnostic, { expr: left });
  noteUnmetImpls(fcx, diagnostic, errors, expr.kind === "binary" && fcx.canEq(lhs, rhs));
  if (suggestSemicolonBeforeDeref(fcx, diagnostic, expr) && fcx.parentExprOf(expr)?.kind === "assign") return undefined;
  if (expr.operatorSpan.canBeUsedForSuggestions) suggestOtherOperands(fcx, diagnostic, expr, lhs, rhs);

  if (!(expr.operator === "+" && explainStringAddition(diagnostic, expr, lhs, rhs)) && lhs.flags & Has.param) {
    if (errors.length > 0) suggestBounds(fcx, diagnostic, errors);
    else
      diagnostic.note(
        `the trait \`${printDefPath(fcx.tcx, traitOf(fcx, expr))}\` is not implemented for \`${lhsText}\``,
      );
  }
  if (lhs.kind === "ptr" && expr.operatorSpan.canBeUsedForSuggestions) suggestPointerMethod(diagnostic, expr, rhs);
  return diagnostic;
}

function suggestBounds(fcx: FnCtxt, diagnostic: Diagnostic, errors: readonly FulfillmentError[]): void {
  for (const { obligation } of errors) {
    const { predicate, cause } = obligation;
    if (predicate.kind !== "trait") continue;
    const output = cause.code.kind === "binaryOp" ? cause.code.outputTy : undefined;
    const hasOutput =
      output !== undefined && !hasInfer(output) && predicate.def.members.some(({ name }) => name === "Output");
    suggestRestrictingParamBound(
      fcx.ecx,
      diagnostic,
      predicate,
      fcx.owner,
      hasOutput ? { name: "Output", ty: output } : undefined,
    );
  }
}

function suggestOtherOperands(fcx: FnCtxt, diagnostic: Diagnostic, expr: Binary, lhs: Ty, rhs: Ty): void {
  const { left, right } = expr;
  const suggestDeref = (target: Ty): void => {
    if (operatorApplies(fcx, expr, target, rhs)) suggestDereferencingLeft(fcx, diagnostic, expr, target);
  };
  const behind = expr.kind === "assignOp" ? derefOnceMutably(fcx, lhs) : undefined;
  if (behind !== undefined) suggestDeref(behind);
  else if (expr.kind === "binary" && lhs.kind === "ref") {
    if (fcx.isCopy(lhs.pointee)) {
      suggestDeref(lhs.pointee);
      return;
    }
    const otherLhs = mkRef(lhs.region, lhs.pointee, !lhs.isMutable);
    const otherRhs = rhs.kind === "ref" ? mkRef(rhs.region, rhs.pointee, !rhs.isMutable) : undefined;
    const pairs =
      otherRhs === undefined
        ? [[otherLhs, rhs]]
        : [
            [otherLhs, rhs],
            [lhs, otherRhs],
            [otherLhs, otherRhs],
          ];
    for (const [a, b] of pairs) {
      if (!operatorApplies(fcx, expr, a, b)) continue;
      diagnostic.note(`an implementation for \`${fcx.show(a)} ${expr.operator} ${fcx.show(b)}\` exists`);
      const changed = [
        { ty: a, was: lhs, side: left },
        { ty: b, was: rhs, side: right },
      ].filter(({ ty, was }) => ty !== was);
      const isShared = (ty: Ty): boolean => ty.kind === "ref" && !ty.isMutable;
      if (changed.length === 2 && isShared(a) && isShared(b)) {
        diagnostic.suggestEdits(
          "consider reborrowing both sides",
          [insertBefore(left, "&*"), insertBefore(right, "&*")],
          "MachineApplicable",
        );
        continue;
      }
      for (const { ty, side } of changed) {
        if (isShared(ty))
          diagnostic.suggestEdits("consider reborrowing this side", [insertBefore(side, "&*")], "MachineApplicable");
        else diagnostic.help("consider making this expression a mutable borrow", side.span);
      }
    }
  } else {
    const fits = (a: Ty, b: Ty): boolean =>
      lookupOperator(fcx, expr, operatorCause(fcx, expr), a, b) !== undefined || fcx.canEq(a, b);
    if (suggestFnCall(fcx, diagnostic, left, lhs, (output) => fits(output, rhs))) return;
    if (suggestFnCall(fcx, diagnostic, right, rhs, (output) => fits(lhs, output))) return;
    suggestTwoFnCalls(fcx, diagnostic, [right, rhs], [left, lhs], fits);
  }
}

function suggestDereferencingLeft(fcx: FnCtxt, diagnostic: Diagnostic, expr: Binary, target: Ty): void {
  const message = `\`${symbolOf(expr)}\` can be used on \`${fcx.show(target)}\` if you dereference the left-hand side`;
  diagnostic.suggestEdits(message, [insertBefore(expr.left, "*")], "MachineApplicable");
}

function explainStringAddition(diagnostic: Diagnostic, expr: Binary, lhs: Ty, rhs: Ty): boolean {
  const isText = (ty: Ty): boolean => ty.kind === "str" || isLibraryAdt(ty, "String");
  if (lhs.kind !== "ref" || !isText(lhs.pointee)) return false;
  const { left, right, operatorSpan } = expr;
  const isBorrowed =
    rhs.kind === "ref" && (isText(rhs.pointee) || (rhs.pointee.kind === "ref" && rhs.pointee.pointee.kind === "str"));
  if (!isBorrowed && !isLibraryAdt(rhs, "String")) return false;
  const owned =
    left.kind === "borrow" ? { span: left.span.until(left.operand.span), text: "" } : insertAfter(left, ".to_owned()");
  if (isBorrowed && expr.kind === "binary") {
    diagnostic.label(operatorSpan, "`+` cannot be used to concatenate two `&str` strings");
    diagnostic.note("string concatenation requires an owned `String` on the left");
    const message =
      left.kind === "borrow"
        ? "remove the borrow to obtain an owned `String`"
        : "create an owned `String` from a string reference";
    diagnostic.suggestEdits(message, [owned], "MachineApplicable");
  } else if (!isBorrowed) {
    diagnostic.label(operatorSpan, "`+` cannot be used to concatenate a `&str` with a `String`");
    if (expr.kind === "assignOp") diagnostic.note("string concatenation requires an owned `String` on the left");
    else {
      const message =
        left.kind === "borrow"
          ? "remove the borrow on the left and add one on the right"
          : "create an owned `String` on the left and add a borrow on the right";
      diagnostic.suggestEdits(message, [owned, insertBefore(right, "&")], "MachineApplicable");
    }
  }
  return true;
}

function suggestPointerMethod(diagnostic: Diagnostic, expr: Binary, rhs: Ty): void {
  const { left, right, operator } = expr;
  const gap = left.span.between(right.span);
  if (isIntegral(rhs) && (operator === "+" || operator === "-")) {
    const name = operator === "+" ? "add" : "sub";
    const [message, receiver] =
      expr.kind === "binary"
        ? [`consider using \`wrapping_${name}\` or \`${name}\` for pointer ${operator} {integer}`, ""]
        : [`consider using \`${name}\` or \`wrapping_${name}\` to do pointer arithmetic`, ` = ${left.span.snippet}`];
    diagnostic.suggestEdits(
      message,
      [{ span: gap, text: `${receiver}.wrapping_${name}(` }, insertAfter(right, ")")],
      "MaybeIncorrect",
    );
  } else if (rhs.kind === "ptr" && operator === "-" && expr.kind === "binary") {
    diagnostic.suggestEdits(
      "consider using `offset_from` for pointer - pointer if the pointers point to the same allocation",
      [insertBefore(left, "unsafe { "), { span: gap, text: ".offset_from(" }, insertAfter(right, ") }")],
      "MaybeIncorrect",
    );
  }
}

export function suggestSwappingOperands(fcx: FnCtxt, diagnostic: Diagnostic, expr: Binary, lhs: Ty, rhs: Ty): void {
  const [left, right] = [expr.left.span, expr.right.span];
  if (expr.operator !== "==" || !fcx.implements(rhs, traitOf(fcx, expr), lhs)) return;
  if (!left.inExternalMacro && !right.inExternalMacro)
    suggestSwappedEquality(fcx.ecx, diagnostic, { span: left, ty: lhs }, { span: right, ty: rhs });
}

export function unsupportedUnary(fcx: FnCtxt, expr: ExprOf<"unary">, cause: Cause, ty: Ty): Diagnostic {
  const { span, operator, operand } = expr;
  const diagnostic = error(span, `cannot apply unary operator \`${operator}\` to type \`${fcx.show(ty)}\``, "E0600");
  diagnostic.label(span, `cannot apply unary operator \`${operator}\``);
  const errors = operatorErrors(fcx, expr, cause, [ty]);
  if (ty.flags & Has.param) suggestBounds(fcx, diagnostic, errors);
  if (suggestParenthesizingStatement(fcx, diagnostic, { expr })) return diagnostic;
  if (ty.kind === "int" && !isSigned(ty) && operator === "-") {
    diagnostic.note("unsigned values cannot be negated");
    if (operand.kind === "literal" && operand.literal.kind === "int" && operand.literal.value === 1n) {
      const parent = fcx.parentExprOf(expr);
      const message = `you may have meant the maximum value of \`${ty.name}\``;
      diagnostic.suggest(
        parent?.kind === "cast" ? parent.span : span,
        message,
        `${ty.name}::MAX`,
        "MaybeIncorrect",
        "verbose",
      );
    }
  } else noteUnmetImpls(fcx, diagnostic, errors, true);
  return diagnostic;
}

export function cannotDereference(fcx: FnCtxt, expr: ExprOf<"unary">, ty: Ty): Diagnostic {
  const diagnostic = error(expr.span, `type \`${fcx.show(ty)}\` cannot be dereferenced`, "E0614");
  suggestParenthesizingStatement(fcx, diagnostic, { expr });
  return diagnostic.label(expr.span, "can't be dereferenced");
}

/** `if let Some(x) = y && x += 1`, which parses as an assignment to the whole chain. */
export function isInLetChain({ operator, left }: ExprOf<"assignOp">): boolean {
  const hasLet = (expr: Expr): boolean =>
    expr.kind === "let" || (expr.kind === "binary" && (hasLet(expr.left) || hasLet(expr.right)));
  return operator === "+" && left.kind === "binary" && left.operator === "&&" && hasLet(left);
}

export function additionInLetChain({ operatorSpan, left }: ExprOf<"assignOp">): Diagnostic {
  return error(operatorSpan, "binary assignment operation `+=` cannot be used in a let chain")
    .label(left.span, "you are add-assigning the right-hand side expression to the result of this let-chain")
    .label(operatorSpan, "cannot use `+=` in a let chain")
    .suggest(
      operatorSpan,
      "you might have meant to compare with `==` instead of assigning with `+=`",
      "==",
      "MaybeIncorrect",
      "verbose",
    );
}

export function temporaryAddress(span: Span): Diagnostic {
  return error(span, "cannot take address of a temporary", "E0745").label(span, "temporary value");
}

export function invalidAssignee(fcx: FnCtxt, expr: ExprOf<"assign" | "assignOp">, assignee = expr.left): Diagnostic {
  const code = expr.kind === "assign" ? "E0070" : "E0067";
  const diagnostic = error(expr.operatorSpan, "invalid left-hand side of assignment", code);
  diagnostic.label(assignee.span, "cannot assign to this expression");
  const condition = enclosingWhileCondition(fcx, expr);
  if (condition !== undefined) {
    diagnostic.suggestEdits(
      "you might have meant to use pattern destructuring",
      [insertBefore(condition, "let ")],
      "MachineApplicable",
    );
  }
  suggestSemicolonBeforeDeref(fcx, diagnostic, assignee);
  return diagnostic;
}

export function enclosingWhileCondition(fcx: FnCtxt, node: Node): Node | undefined {
  const parent = fcx.parentExprOf(node);
  if (parent === undefined) return undefined;
  return parent.kind === "while" && parent.condition === node ? node : enclosingWhileCondition(fcx, parent);
}

/** Whether E0067 is still worth reporting: if the operator does not apply either, that error makes the same suggestion. */
export function suggestDerefForAssignOp(fcx: FnCtxt, diagnostic: Diagnostic, expr: Binary, lhs: Ty, rhs: Ty): boolean {
  const target = derefOnceMutably(fcx, lhs);
  if (target === undefined || hasError(lhs) || !operatorApplies(fcx, expr, target, rhs)) return true;
  if (!operatorApplies(fcx, expr, lhs, rhs)) return false;
  diagnostic.suggestEdits(
    "consider dereferencing the left-hand side of this operation",
    [insertBefore(expr.left, "*")],
    "MaybeIncorrect",
  );
  return true;
}
