/** Explains the errors that are particular to `if` and `match`. */
import type { Diagnostic } from "../../diagnostics/diagnostic.js";
import { MultiSpan } from "../../diagnostics/diagnostic.js";
import { tailOf } from "../../explain/syntax.js";
import type { Expr, ExprOf, Pat } from "../../syntax/ast.js";
import { UNIT } from "../../types/make.js";
import type { Ty } from "../../types/terms.js";
import { mayCoerce } from "../coerce/coerce.js";
import type { FnCtxt } from "../context.js";
import { blockEndingIn } from "./common.js";

export function explainMissingElse(fcx: FnCtxt, diagnostic: Diagnostic, expr: ExprOf<"if">): void {
  const { condition, body } = expr;
  const tail = tailOf(body);
  const hasReason = labelReasonForType(fcx, diagnostic, expr);
  if (expr.span.inExternalMacro) return;
  if (!hasReason && tail !== undefined) diagnostic.label(tail.span, "found here");
  diagnostic.note("`if` expressions without `else` evaluate to `()`");
  diagnostic.help("consider adding an `else` block that evaluates to the expected type");
  if (condition.kind !== "let" || tail === undefined || !isIrrefutable(fcx, condition.pat)) return;
  const [{ span: first }] = body.stmts;
  const edits = [
    { span: expr.span.until(condition.span), text: "" },
    { span: condition.scrutinee.span.between(first), text: `;\n${first.indentation}` },
    { span: body.span.withLo(tail.span.hi), text: "" },
  ];
  diagnostic.suggestEdits("consider using an irrefutable `let` binding instead", edits, "MaybeIncorrect");
}

/** By its outermost form alone. */
function isIrrefutable(fcx: FnCtxt, pat: Pat): boolean {
  const named = fcx.defNamedBy(pat);
  const def = named?.kind === "ctor" ? named.parent : named;
  return def?.kind === "struct" || (def?.kind === "variant" && def.parent?.members.length === 1);
}

/** Points at the return type or the annotated `let` that the expression gives its value to, if there is one. */
export function labelReasonForType(fcx: FnCtxt, diagnostic: Diagnostic, expr: Expr): boolean {
  const { decl, body, def, isAsync } = fcx.frame;
  const parent = fcx.parentOf(expr);
  if (parent?.node === "stmt" && parent.kind === "let" && parent.ty !== undefined) {
    diagnostic.label(parent.pat.span, "expected because of this assignment");
    return true;
  }
  if (def.kind !== "fn" || isAsync || decl === undefined || blockEndingIn(fcx, expr) !== body) return false;
  const written = decl.output?.kind === "implTrait" ? "/*impl Trait*/" : (decl.output?.span.snippet ?? "()");
  diagnostic.label(decl.outputSpan, `expected \`${written}\` because of this return type`);
  return true;
}

/** An arm that ends in a call of type `!` before a closing statement, and so is `()`. */
export function explainDivergingArm(
  fcx: FnCtxt,
  diagnostic: Diagnostic,
  body: Expr,
  ty: Ty,
  prior: Ty | undefined,
): void {
  const tail = body.kind === "block" ? tailOf(body.block) : undefined;
  if (tail === undefined || prior === undefined || ty !== UNIT || fcx.typeOf(tail)?.kind !== "never") return;
  diagnostic.label(
    tail.span,
    "this expression is of type `!`, but it is coerced to `()` due to its surrounding expression",
  );
}

/** The arms of a `match` that ends the function, but for a semicolon, would each do as its result. */
export function suggestReturningMatch(
  fcx: FnCtxt,
  diagnostic: Diagnostic,
  expr: Expr,
  ty: Ty,
  prior: Ty | undefined,
): void {
  const { body, decl, returns } = fcx.frame;
  const last = body.node === "block" ? body.stmts.at(-1) : undefined;
  if (last?.kind !== "semi" || last.expr !== expr || decl === undefined || returns === undefined) return;
  if (![ty, prior ?? ty].every((each) => mayCoerce(fcx, each, returns.expected))) return;
  const semicolon = last.span.withLo(expr.span.hi);
  const place = new MultiSpan(semicolon)
    .label(expr.span, "this could be implicitly returned but it is a statement, not a tail expression")
    .label(decl.outputSpan, "the `match` arms can conform to this return type")
    .label(semicolon, "the `match` is a statement because of this semicolon, consider removing it");
  diagnostic.note("you might have meant to return the `match` expression", place);
  diagnostic.suggest(semicolon, "remove this semicolon", "", "MachineApplicable", "toolOnly");
}
