/** Explains the errors that are particular to `if` and `match`. */
import type { Diagnostic } from "../../diagnostics/diagnostic.js";
import { tailOf } from "../../explain/syntax.js";
import type { Expr, ExprOf } from "../../syntax/ast.js";
import { UNIT } from "../../types/make.js";
import type { Ty } from "../../types/terms.js";
import { mayCoerce } from "../coerce/coerce.js";
import type { FnCtxt } from "../context.js";

export function explainMissingElse(fcx: FnCtxt, diagnostic: Diagnostic, expr: ExprOf<"if">): void {
  const { decl, body, declaredOutput } = fcx.frame;
  const parent = fcx.parentOf(expr);
  const tail = tailOf(expr.body);
  if (parent?.node === "stmt" && parent.kind === "let")
    diagnostic.label(parent.pat.span, "expected because of this assignment");
  else if (
    body.node === "block" &&
    tailOf(body) === expr &&
    decl?.output !== undefined &&
    declaredOutput !== undefined
  ) {
    diagnostic.label(decl.output.span, `expected \`${decl.output.span.snippet}\` because of this return type`);
  } else if (tail !== undefined)
    diagnostic.label(tail.span, "found here to be of type `" + fcx.show(fcx.typeOf(tail) ?? UNIT) + "`");
  diagnostic.note("`if` expressions without `else` evaluate to `()`");
  diagnostic.help("consider adding an `else` block that evaluates to the expected type");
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
  const { body, declaredOutput } = fcx.frame;
  const last = body.node === "block" ? body.stmts.at(-1) : undefined;
  if (last?.kind !== "semi" || last.expr !== expr || declaredOutput === undefined || declaredOutput === UNIT) return;
  if (![ty, prior ?? ty].every((each) => mayCoerce(fcx, each, declaredOutput))) return;
  const semicolon = last.span.withLo(expr.span.hi);
  diagnostic.suggest(semicolon, "you might have meant to return the `match` expression", "", "MaybeIncorrect", "short");
}
