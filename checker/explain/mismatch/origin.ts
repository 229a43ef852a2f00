/** Where the expected type came from: a scrutinee, an earlier arm, the other branch. */

import type { Diagnostic } from "../../diagnostics/diagnostic.js";
import { type Cause, type MatchArmCause, type PatternCause, peelDerives } from "../../solve/cause.js";
import { Autoderef, canEq } from "../../solve/index.js";
import type { TypeMismatch } from "../../solve/obligation.js";
import type { Span } from "../../source/span.js";
import type { Expr } from "../../syntax/ast.js";
import { boxedTy, isTyVar } from "../../types/inspect.js";
import { UNIT } from "../../types/make.js";
import type { Ty } from "../../types/terms.js";
import type { ExplainCtxt } from "../context.js";
import { endPoint, findExpr, needsParensAfterPrefix } from "../syntax.js";
import { suggestForBranches, valueSpanOf } from "./blocks.js";
import { envOf } from "./compare.js";
import type { TyPair } from "./index.js";

export function noteOrigin(
  ecx: ExplainCtxt,
  diagnostic: Diagnostic,
  cause: Cause,
  tys: TyPair | undefined,
  error: TypeMismatch,
): void {
  const { code } = cause;
  if (code.kind === "pattern") notePattern(ecx, diagnostic, code, tys?.found);
  else if (code.kind === "matchArm") noteArms(ecx, diagnostic, code, tys?.expected ?? code.priorArmTy);
  else if (code.kind === "ifExpression") noteBranches(ecx, diagnostic, code.expr);
  else if (code.kind === "letElse") {
    diagnostic
      .help("try adding a diverging expression, such as `return` or `panic!(..)`")
      .help("...or use `match` instead of `let...else`");
  } else if (code.kind === "blockTail" && code.isTryDesugaring) {
    const tried = findExpr(cause.body, cause.span.sourceCallSite);
    if (tried?.kind === "try" && tys !== undefined && ecx.typeOf(tried.operand) === tys.expected) {
      diagnostic.suggest(endPoint(tried.span), "try removing this `?`", "", "MachineApplicable");
    }
  } else {
    const root = peelDerives(code);
    if (root.kind === "whereClause" && !root.span.isDummy && error.kind === "regionsPlaceholderMismatch") {
      diagnostic.note("the lifetime requirement is introduced here", root.span);
    }
  }
}

function notePattern(
  ecx: ExplainCtxt,
  diagnostic: Diagnostic,
  { span, origin, rootTy }: PatternCause,
  found: Ty | undefined,
): void {
  if (span === undefined) return;
  if (origin === undefined) {
    diagnostic.label(span, "expected due to this");
    return;
  }
  const ty = ecx.infcx.resolve(rootTy);
  const parent = ecx.parentOf(origin);
  const isIterated = parent?.node === "expr" && parent.kind === "for" && parent.iterable === origin;
  if (!isTyVar(ty)) {
    diagnostic.label(
      span,
      `${isIterated ? "this is an iterator with items of type" : "this expression has type"} \`${ecx.print(ty)}\``,
    );
  }
  if (found === undefined || isIterated) return;
  let [peeled, borrows] = [origin, 0];
  for (; peeled.kind === "borrow" && !peeled.isRaw; borrows++) peeled = peeled.operand;
  const operand = needsParensAfterPrefix(peeled) ? `(${peeled.span.snippet})` : peeled.span.snippet;
  if (boxedTy(ty) === found) {
    diagnostic.suggest(span, "consider dereferencing the boxed value", `*${operand}`, "MachineApplicable", "verbose");
    return;
  }
  const prefix = ecx.infcx.probe(() => {
    const autoderef = new Autoderef(ecx.infcx, envOf(ecx), ecx.body?.owner, span, ty);
    for (let step = autoderef.next(), count = 0; step !== undefined; step = autoderef.next(), count++) {
      if (!canEq(ecx.infcx, envOf(ecx), step, found)) continue;
      return count > borrows
        ? `${ty.kind === "ref" && step.kind !== "ref" ? "&" : ""}${"*".repeat(count - borrows)}`
        : undefined;
    }
    return undefined;
  });
  if (prefix === undefined) return;
  const message = "consider dereferencing to access the inner value using the Deref trait";
  diagnostic.suggest(span, message, prefix + operand, "MaybeIncorrect", "verbose");
}

/** More arms than this are not labelled one by one. */
const MAX_LABELLED_ARMS = 4;

/** The calls whose value is written over several lines in the library. That of `println!` is, as a statement only. */
const MULTILINE_CALL =
  /^(?:(?:format|matches|dbg|assert_eq|assert_ne|debug_assert)!|vec!.\s*[^;\s][^;]*.;?$|e?print(?:ln)?!.*;$)/s;

/** What a macro of the library wrote is measured in the library's source. */
function isMultiline(span: Span): boolean {
  if (span.file.hasText) return span.isMultiline;
  const { snippet = "", file, hi } = span.sourceCallSite;
  return MULTILINE_CALL.test(file.text[hi] === ";" ? `${snippet};` : snippet);
}

function noteArms(ecx: ExplainCtxt, diagnostic: Diagnostic, cause: MatchArmCause, expected: Ty): void {
  const { match, armSpan, priorNonDivergingArms: prior } = cause;
  const isFew = prior.length <= MAX_LABELLED_ARMS;
  const labelled = isFew ? prior : prior.slice(-1);
  for (const span of labelled) {
    diagnostic.label(
      span,
      `${isFew ? "this is" : "this and all prior arms are"} found to be of type \`${ecx.print(expected)}\``,
    );
  }
  const coversAll = match.span.isMultiline && ![armSpan, ...labelled].some(isMultiline);
  diagnostic.label(
    coversAll ? match.span : match.span.shrinkToLo().to(cause.scrutineeSpan),
    "`match` arms have incompatible types",
  );
  suggestForBranches(
    ecx,
    diagnostic,
    { node: cause.priorArmBlock, ty: cause.priorArmTy, span: cause.priorArmSpan },
    { node: cause.armBlock, ty: cause.armTy, span: armSpan },
  );
}

function noteBranches(ecx: ExplainCtxt, diagnostic: Diagnostic, expr: Expr): void {
  if (expr.kind !== "if" || expr.otherwise === undefined) return;
  const { body, otherwise, span } = expr;
  const [first, second] = [body, otherwise].map((node) => ({
    node,
    ty: ecx.typeOf(node) ?? UNIT,
    span: valueSpanOf(node),
  }));
  if (otherwise.kind === "if" && otherwise.otherwise === undefined && second.ty === UNIT) {
    diagnostic
      .note("`if` expressions without `else` evaluate to `()`")
      .note("consider adding an `else` block that evaluates to the expected type");
  }
  diagnostic.label(first.span, "expected because of this");
  if (span.isMultiline) {
    const endsTogether = first.span.hi === span.hi || second.span.hi === span.hi;
    diagnostic.label(
      endsTogether ? span.shrinkToLo().to(expr.condition.span) : span,
      "`if` and `else` have incompatible types",
    );
  }
  suggestForBranches(ecx, diagnostic, first, second);
}
