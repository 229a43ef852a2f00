/** The type of an expression: the dispatch on its kind, and the tracking of code that cannot be reached. */
import { assertNever, bug } from "../../source/assert.js";
import type { Expr } from "../../syntax/ast.js";
import type { Ty } from "../../types/terms.js";
import { checkCall } from "../call/call.js";
import { checkMethodCall } from "../call/method-call.js";
import { checkAsyncBlock, checkClosure } from "../closure/closure.js";
import type { FnCtxt } from "../context.js";
import { warnIfUnreachable } from "../errors/unreachable.js";
import type { Expectation } from "../expectation.js";
import { eitherDiverges } from "../frame.js";
import { checkArray, checkRepeat, checkTuple } from "./aggregates.js";
import { checkAssign } from "./assign.js";
import { checkBlock, checkConstBlock, checkLetCondition } from "./block.js";
import { checkIf, checkMatch } from "./branches.js";
import { checkCast } from "./cast.js";
import { checkField, checkOffsetOf } from "./field.js";
import { checkIndex } from "./indexing.js";
import { checkBreak, checkContinue, checkReturn } from "./jumps.js";
import { checkLiteral } from "./literal.js";
import { checkFor, checkLoop, checkWhile } from "./loops.js";
import { checkAssignOp, checkBinary, checkBorrow, checkUnary } from "./operators.js";
import { checkPathExpr } from "./path.js";
import { isReadOf } from "./places.js";
import { checkStructLiteral } from "./struct.js";
import { checkAwait, checkFormatArgs, checkRange, checkTry } from "./sugar.js";

export function checkExpr(fcx: FnCtxt, expr: Expr, expected: Expectation): Ty {
  if (fcx.diverges !== undefined) warnIfUnreachable(fcx, expr, expr.span, "expression");
  const before = fcx.diverges;
  fcx.diverges = undefined;
  const ty = fcx.resolveVars(checkKind(fcx, expr, expected));
  if (fcx.diverges !== undefined) warnIfNeverFinished(fcx, expr);
  if (fcx.tryResolve(ty).kind === "never" && isReadOf(fcx, expr)) fcx.diverges ??= { span: expr.span };
  if (before !== undefined) fcx.diverges = eitherDiverges(fcx.diverges, before);
  return fcx.record(expr, ty);
}

const CONTROL_FLOW: ReadonlySet<Expr["kind"]> = new Set([
  "block",
  "if",
  "let",
  "loop",
  "while",
  "for",
  "match",
  "try",
  "await",
]);

/** An operand diverged, so the operation itself is dead code. */
function warnIfNeverFinished(fcx: FnCtxt, expr: Expr): void {
  if (expr.kind === "call") warnIfUnreachable(fcx, expr, expr.callee.span, "call");
  else if (expr.kind === "methodCall") warnIfUnreachable(fcx, expr, expr.segment.ident.span, "call");
  else if (expr.kind === "cast" ? fcx.typeOf(expr.operand)?.kind === "never" : !CONTROL_FLOW.has(expr.kind))
    warnIfUnreachable(fcx, expr, expr.span, "expression");
}

function checkKind(fcx: FnCtxt, expr: Expr, expected: Expectation): Ty {
  switch (expr.kind) {
    case "literal":
      return checkLiteral(fcx, expr.literal, expected);
    case "path":
      return checkPathExpr(fcx, expr);
    case "array":
      return checkArray(fcx, expr, expected);
    case "repeat":
      return checkRepeat(fcx, expr, expected);
    case "tuple":
      return checkTuple(fcx, expr, expected);
    case "call":
      return checkCall(fcx, expr, expected);
    case "methodCall":
      return checkMethodCall(fcx, expr, expected);
    case "binary":
      return checkBinary(fcx, expr, expected);
    case "unary":
      return checkUnary(fcx, expr, expected);
    case "assign":
      return checkAssign(fcx, expr, expected);
    case "assignOp":
      return checkAssignOp(fcx, expr, expected);
    case "cast":
      return checkCast(fcx, expr);
    case "borrow":
      return checkBorrow(fcx, expr, expected);
    case "field":
      return checkField(fcx, expr, expected);
    case "index":
      return checkIndex(fcx, expr);
    case "range":
      return checkRange(fcx, expr, expected);
    case "struct":
      return checkStructLiteral(fcx, expr, expected);
    case "let":
      return checkLetCondition(fcx, expr);
    case "if":
      return checkIf(fcx, expr, expected);
    case "while":
      return checkWhile(fcx, expr);
    case "for":
      return checkFor(fcx, expr);
    case "loop":
      return checkLoop(fcx, expr, expected);
    case "match":
      return checkMatch(fcx, expr, expected);
    case "block":
      return checkBlock(fcx, expr.block, expected, expr.label && expr);
    case "async":
      return checkAsyncBlock(fcx, expr);
    case "constBlock":
      return checkConstBlock(fcx, expr, expected);
    case "closure":
      return checkClosure(fcx, expr, expected);
    case "await":
      return checkAwait(fcx, expr, expected);
    case "try":
      return checkTry(fcx, expr, expected);
    case "break":
      return checkBreak(fcx, expr);
    case "continue":
      return checkContinue(fcx, expr);
    case "return":
      return checkReturn(fcx, expr);
    case "formatArgs":
      return checkFormatArgs(fcx, expr);
    case "offsetOf":
      return checkOffsetOf(fcx, expr);
    case "paren":
      return fcx.check(expr.inner, expected);
    case "underscore":
    case "error":
      return fcx.taint();
    case "macroCall":
      return bug("a macro call outlived expansion");
    default:
      return assertNever(expr);
  }
}
