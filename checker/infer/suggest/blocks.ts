/** Suggestions about how a block ends: its semicolons and its last value. */
import type { Diagnostic } from "../../diagnostics/diagnostic.js";
import { considerReturningBinding, couldRemoveSemicolon } from "../../explain/mismatch/index.js";
import { declarationOf, tailOf } from "../../explain/syntax.js";
import type { Span } from "../../source/span.js";
import type { Block, Expr } from "../../syntax/ast.js";
import { UNIT } from "../../types/make.js";
import type { Ty } from "../../types/terms.js";
import { mayCoerce } from "../coerce/coerce.js";
import type { FnCtxt } from "../context.js";
import { canHaveSideEffects } from "../syntax.js";
import { suggestBoxing } from "./boxing.js";
import { insertAfter, insertBefore, type Mismatch } from "./common.js";

export function explainMissingTail(
  fcx: FnCtxt,
  diagnostic: Diagnostic,
  block: Block,
  expected: Ty | undefined,
  isFnBody: boolean,
): void {
  if (expected !== undefined) {
    if (block.stmts.length === 0 && !isFnBody) suggestBoxing(fcx, diagnostic, block, expected, UNIT);
    const semicolon = couldRemoveSemicolon(fcx.ecx, block, expected);
    if (semicolon === undefined) considerReturningBinding(fcx.ecx, diagnostic, block, expected);
    else if (semicolon.needsBoxing)
      diagnostic.suggest(
        semicolon.span,
        "consider removing this semicolon and boxing the expression",
        "",
        "HasPlaceholders",
        "verbose",
      );
    else
      diagnostic.suggest(
        semicolon.span,
        "remove this semicolon to return this value",
        "",
        "MachineApplicable",
        "short",
      );
  }
  if (isFnBody)
    diagnostic.label(fcx.owner.nameSpan, "implicitly returns `()` as its body has no tail or `return` expression");
}

export function suggestSemicolonAt(diagnostic: Diagnostic, span: Span): void {
  diagnostic.suggest(span.shrinkToHi(), "consider using a semicolon here", ";", "MaybeIncorrect", "short");
}

/** For an `if` or a `match` that stands as a statement but has a value. */
export function suggestSemicolonAfter(diagnostic: Diagnostic, expr: Expr): void {
  if (canHaveSideEffects(expr)) suggestSemicolonAt(diagnostic, expr.span);
}

const DISCARDABLE: ReadonlySet<Expr["kind"]> = new Set([
  "call",
  "methodCall",
  "loop",
  "if",
  "match",
  "block",
  "try",
  "await",
]);

/** For a tail whose value is not wanted. `needsBlock` is for the body of a closure that has no braces. */
export function suggestDiscardingValue(diagnostic: Diagnostic, expr: Expr, expected: Ty, needsBlock: boolean): void {
  if (expected !== UNIT || !DISCARDABLE.has(expr.kind) || expr.span.inExternalMacro || !canHaveSideEffects(expr))
    return;
  const message = "consider using a semicolon here";
  if (needsBlock)
    diagnostic.suggestEdits(message, [insertBefore(expr, "{ "), insertAfter(expr, "; }")], "MachineApplicable");
  else diagnostic.suggest(expr.span.shrinkToHi(), message, ";", "MachineApplicable");
}

/** `{ 1 }` for `[1]`. */
export function suggestArrayForBlock(
  fcx: FnCtxt,
  diagnostic: Diagnostic,
  block: Block,
  found: Ty,
  expected: Ty,
): boolean {
  const target = fcx.resolveVars(expected);
  if (
    (target.kind !== "array" && target.kind !== "slice") ||
    block.stmts.length !== 1 ||
    block.isUnsafe ||
    block === fcx.frame.body
  )
    return false;
  const { span } = block;
  if (tailOf(block) === undefined || !mayCoerce(fcx, found, target.element) || !/^\{.*\}$/s.test(span.snippet ?? ""))
    return false;
  const edits = [
    { span: span.withHi(span.lo + 1), text: "[" },
    { span: span.withLo(span.hi - 1), text: "]" },
  ];
  diagnostic.suggestEdits(
    "to create an array, use square brackets instead of curly braces",
    edits,
    "MachineApplicable",
  );
  return true;
}

export function suggestValueAfterLoop(fcx: FnCtxt, diagnostic: Diagnostic, { expr, expected }: Mismatch): boolean {
  const stmt = fcx.parentOf(expr);
  if ((expr.kind !== "for" && expr.kind !== "while") || stmt === undefined || fcx.parentOf(stmt) !== fcx.frame.body)
    return false;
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

/** A variable of type `()` whose initializer is a block that ends by declaring the value that was meant. */
export function suggestBindingAsTail(fcx: FnCtxt, diagnostic: Diagnostic, { expr, expected, found }: Mismatch): void {
  const declaration = found === UNIT ? declarationOf(fcx.tcx, expr) : undefined;
  const init = declaration?.node === "stmt" && declaration.ty === undefined ? declaration.init : undefined;
  if (init?.kind !== "block" || tailOf(init.block) !== undefined) return;
  const last = init.block.stmts.at(-1);
  const ty = last?.kind === "let" && last.pat.kind === "ident" ? fcx.typeOf(last.pat) : undefined;
  if (last?.kind === "let" && last.pat.kind === "ident" && ty !== undefined && fcx.canEq(ty, expected)) {
    const { name } = last.pat.ident;
    const lead = init.span.isMultiline ? `\n${last.span.indentation}` : " ";
    diagnostic.suggestEdits(
      `consider returning the local binding \`${name}\``,
      [insertAfter(last, lead + name)],
      "MaybeIncorrect",
    );
  }
}
