/** The error for a value that does not agree with the others that it is merged with, or with the return type. */

import { type Diagnostic, error as newError } from "../../diagnostics/diagnostic.js";
import { reportMismatch, valueSpanOf } from "../../explain/mismatch/index.js";
import { tailOf } from "../../explain/syntax.js";
import type { Cause } from "../../solve/cause.js";
import type { TypeMismatch } from "../../solve/obligation.js";
import type { Span } from "../../source/span.js";
import type { Block, Expr, Node } from "../../syntax/ast.js";
import { findSubterm } from "../../types/fold.js";
import { hasError, isTyVar } from "../../types/inspect.js";
import { Has } from "../../types/intern.js";
import { UNIT } from "../../types/make.js";
import type { Ty } from "../../types/terms.js";
import type { FnCtxt } from "../context.js";
import { noteLoopIsUnit, suggestDiscardingValue, suggestSemicolonAfter } from "../suggest/blocks.js";
import { suggestBoxingBranches } from "../suggest/boxing.js";
import { ancestorsOf } from "../suggest/common.js";
import { explainCoercionFailure } from "../suggest/index.js";
import { explainReturnType, isReturned, suggestReturnOrBreak } from "../suggest/returns.js";
import { suggestValueFor } from "./jumps.js";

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
    const { declaredOutput, decl } = fcx.frame;
    // rustc lowers the return type again to word this error, and a body finds more fault with a `dyn` than a signature does.
    if (decl?.output !== undefined && declaredOutput !== undefined && isWrittenWithDyn(declaredOutput))
      fcx.lowerer.lowerTy(decl.output);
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
    if (then !== undefined && !span.equals(code.expr.otherwise?.span ?? span))
      suggestBoxingBranches(fcx, diagnostic, code.tailDefinesOpaque, [expected, found], [valueSpanOf(then), span]);
  }
  failure.amend?.(diagnostic);
  if (expr?.kind === "for" || expr?.kind === "while") noteLoopIsUnit(diagnostic, expr);
  if (expr !== undefined) explainCoercionFailure(fcx, diagnostic, { expr, expected, found, error });
  fcx.report(diagnostic);
}

function returnWithoutValue(fcx: FnCtxt, span: Span, returned: Ty): Diagnostic {
  const diagnostic = newError(span, "`return;` in a function whose return type is not `()`", "E0069");
  suggestValueFor(fcx, diagnostic, "return", span, returned);
  return diagnostic.label(span, "return type is not `()`");
}

/** `source` is the block whose tail the value is, or else the `return`, the arm's body or the closure's body. */
function explainResult(fcx: FnCtxt, diagnostic: Diagnostic, failure: MergeFailure, source: Node): void {
  const { expr, expected, found } = failure;
  const { frame } = fcx;
  if (expr !== undefined && source.node === "expr" && fcx.parentExprOf(source)?.kind === "closure") {
    suggestDiscardingValue(fcx, diagnostic, expr, expected, source.kind === "block" ? "closureBlock" : "closure");
  }
  if (expr !== undefined && source.node === "block") {
    suggestDiscardingValue(fcx, diagnostic, expr, expected, "block");
    const isExplained = isReturned(fcx, source) && explainReturnType(fcx, diagnostic, expected, found);
    if (expected === UNIT && !isExplained) explainUnitBranching(fcx, diagnostic, expr, source);
    suggestReturnOrBreak(fcx, diagnostic, expr, expected, found);
  } else if (isReturned(fcx, source)) explainReturnType(fcx, diagnostic, expected, found);

  const { firstReturnSpan, declaredOutput } = frame;
  if (
    firstReturnSpan !== undefined &&
    declaredOutput !== undefined &&
    (isTyVar(declaredOutput) ||
      (frame.node.node === "expr" && frame.node.kind === "closure" && frame.decl?.output === undefined)) &&
    isReturned(fcx, source)
  ) {
    diagnostic.note(`return type inferred to be \`${fcx.show(expected)}\` here`, firstReturnSpan);
  }
}

/** Points at the nearest `if` or `match`, whose being a statement is why the block can have no value. */
function explainUnitBranching(fcx: FnCtxt, diagnostic: Diagnostic, expr: Expr, block: Block): void {
  const branching = ancestorsOf(fcx, expr).find((node) =>
    node.node === "expr"
      ? ["if", "match", "for", "while", "try", "await"].includes(node.kind)
      : node.node === "stmt" && node.kind === "let",
  );
  if (branching?.node !== "expr" || (branching.kind !== "if" && branching.kind !== "match")) return;
  if (branching.span.inExternalMacro) return;
  const lacksElse = branching.kind === "if" && branching.body === block && branching.otherwise === undefined;
  diagnostic.label(
    branching.span,
    lacksElse
      ? "`if` expressions without `else` arms expect their inner expression to be `()`"
      : "expected this to be `()`",
  );
  suggestSemicolonAfter(fcx, diagnostic, branching, expr);
}

function isWrittenWithDyn(ty: Ty): boolean {
  return !(ty.flags & (Has.opaque | Has.infer)) && findSubterm(ty, ({ kind }) => kind === "dyn") !== undefined;
}
