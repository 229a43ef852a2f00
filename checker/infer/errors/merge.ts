/** The error for a value that does not agree with the others that it is merged with, or with the return type. */
import { type Diagnostic, error as newError } from "../../diagnostics/diagnostic.js";
import { reportMismatch, valueSpanOf } from "../../explain/mismatch/index.js";
import { tailOf } from "../../explain/syntax.js";
import type { Cause } from "../../solve/cause.js";
import type { TypeMismatch } from "../../solve/obligation.js";
import type { Span } from "../../source/span.js";
import type { Expr, Node } from "../../syntax/ast.js";
import { hasError, isTyVar } from "../../types/inspect.js";
import { UNIT } from "../../types/make.js";
import type { Ty } from "../../types/terms.js";
import type { FnCtxt } from "../context.js";
import { suggestDiscardingValue, suggestSemicolonAt } from "../suggest/blocks.js";
import { suggestBoxingBranches } from "../suggest/boxing.js";
import { explainCoercionFailure } from "../suggest/index.js";
import { explainReturnType, isReturned, suggestReturnOrBreak } from "../suggest/returns.js";
import { canHaveSideEffects } from "../syntax.js";
import { exampleValueOf } from "./jumps.js";

export interface MergeFailure {
  readonly cause: Cause;
  /** Absent for the `()` of something that is missing. */
  readonly expr: Expr | undefined;
  readonly expected: Ty;
  readonly found: Ty;
  readonly error: TypeMismatch;
  readonly amend: ((diagnostic: Diagnostic) => void) | undefined;
}

export function reportMergeFailure(fcx: FnCtxt, failure: MergeFailure): void {
  const { cause, expr, expected, found, error } = failure;
  const { code, span } = cause;
  if (hasError(expected) || hasError(found)) return;
  const diagnostic =
    code.kind === "returnNoExpression"
      ? returnWithoutValue(fcx, span, found)
      : reportMismatch(fcx.ecx, cause, { expected, found }, error);
  if (code.kind === "blockTail" || code.kind === "returnValue") {
    // A return type without a size has an error of its own, which says how to mend the returned values.
    const { declaredOutput } = fcx.frame;
    if (declaredOutput !== undefined && !fcx.mayImplement(declaredOutput, fcx.tcx.langItem("sized"))) return;
    explainResult(fcx, diagnostic, failure, code.kind === "blockTail" ? code.block : code.expr);
  } else if (code.kind === "matchArm" && code.tailDefinesOpaque !== undefined) {
    suggestBoxingBranches(
      fcx,
      diagnostic,
      code.tailDefinesOpaque,
      [code.armTy, code.priorArmTy],
      [...code.priorNonDivergingArms, code.armSpan],
    );
  } else if (code.kind === "ifExpression" && code.tailDefinesOpaque !== undefined && code.expr.kind === "if") {
    const then = tailOf(code.expr.body);
    if (then !== undefined)
      suggestBoxingBranches(fcx, diagnostic, code.tailDefinesOpaque, [expected, found], [valueSpanOf(then), span]);
  }
  failure.amend?.(diagnostic);
  if (expr?.kind === "for" || expr?.kind === "while")
    diagnostic.note(`\`${expr.kind}\` loops evaluate to unit type \`()\``);
  if (expr !== undefined) explainCoercionFailure(fcx, diagnostic, { expr, expected, found, error });
  fcx.report(diagnostic);
}

function returnWithoutValue(fcx: FnCtxt, span: Span, returned: Ty): Diagnostic {
  const diagnostic = newError(span, "`return;` in a function whose return type is not `()`", "E0069").label(
    span,
    "return type is not `()`",
  );
  const value = exampleValueOf(fcx, returned);
  return diagnostic.suggest(
    span.shrinkToHi(),
    "give the `return` a value of the expected type",
    ` ${value}`,
    "HasPlaceholders",
    "verbose",
  );
}

/** `source` is the block whose tail the value is, or else the `return`, the arm's body or the closure's body. */
function explainResult(
  fcx: FnCtxt,
  diagnostic: Diagnostic,
  { expr, expected, found }: MergeFailure,
  source: Node,
): void {
  const { frame } = fcx;
  const parent = fcx.parentExprOf(source);
  if (expr !== undefined && parent?.kind === "closure")
    suggestDiscardingValue(diagnostic, expr, expected, expr.kind !== "block");
  if (expr !== undefined && source.node === "block") {
    suggestDiscardingValue(diagnostic, expr, expected, false);
    const isExplained = isReturned(fcx, source) && explainReturnType(fcx, diagnostic, expected, found);
    const branching = enclosingBranching(fcx, expr);
    if (branching !== undefined && expected === UNIT && !isExplained && !branching.span.inExternalMacro) {
      diagnostic.label(branching.span, "expected this to be `()`");
      if (canHaveSideEffects(expr)) suggestSemicolonAt(diagnostic, branching.span);
    }
    suggestReturnOrBreak(fcx, diagnostic, expr, expected, found);
  } else if (isReturned(fcx, source)) explainReturnType(fcx, diagnostic, expected, found);
  const { firstReturnSpan, declaredOutput } = frame;
  if (
    firstReturnSpan !== undefined &&
    declaredOutput !== undefined &&
    isTyVar(declaredOutput) &&
    frame.node.node === "expr"
  ) {
    diagnostic.note(`return type inferred to be \`${fcx.show(expected)}\` here`, firstReturnSpan);
  }
}

/** The nearest `if` or `match` that the expression gives its value to. */
function enclosingBranching(fcx: FnCtxt, expr: Expr): Expr | undefined {
  for (let node = fcx.parentOf(expr); node !== undefined && node !== fcx.frame.node; node = fcx.parentOf(node)) {
    if (node.node === "stmt" && node.kind === "let") return undefined;
    if (node.node !== "expr") continue;
    if (node.kind === "if" || node.kind === "match") return node;
    if (node.kind === "for" || node.kind === "while") return undefined;
  }
  return undefined;
}
