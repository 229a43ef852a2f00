/** Suggestions about what a function or a block gives as its value. */

import type { Edit } from "../../../diagnostics/diagnostic.js";
import type { Cause } from "../../../solve/index.js";
import { peelDerives } from "../../../solve/index.js";
import type { Block, Expr, ExprOf } from "../../../syntax/ast.js";
import { selfTyOf } from "../../../types/generics.js";
import { hasError, isLibraryAdt } from "../../../types/inspect.js";
import { UNIT } from "../../../types/make.js";
import { withSelfTy } from "../../../types/predicates.js";
import { printTraitSugared } from "../../../types/print.js";
import { defNamedBy } from "../../generics-syntax.js";
import {
  bodyOwnerOf,
  endPoint,
  findExpr,
  fnItemOf,
  initializerOf,
  returnedExprsOf,
  tailOf,
  walkBody,
  wrap,
} from "../../syntax.js";
import { type Failure, mayHoldQuietly } from "../failure.js";

function lastStatementValue({ stmts }: Block): Expr | undefined {
  const last = stmts.at(-1);
  return last?.kind === "semi" ? last.expr : undefined;
}

export function suggestRemovingSemicolon({ ecx, diagnostic, obligation: { cause, env }, goal }: Failure): boolean {
  const fn = cause.body?.kind === "fn" ? fnItemOf(cause.body) : undefined;
  if (fn?.body === undefined || !fn.sig.decl.outputSpan.overlaps(cause.span) || selfTyOf(goal) !== UNIT) return false;
  const value = lastStatementValue(fn.body);
  const ty = value && ecx.typeOf(value);
  if (value === undefined || ty === undefined || !mayHoldQuietly(ecx, env, withSelfTy(goal, ty))) return false;
  diagnostic.label(
    value.span,
    `this expression has type \`${ecx.print(ty)}\`, which implements \`${printTraitSugared(ecx.tcx, goal)}\``,
  );
  const semicolon = endPoint(fn.body.stmts[fn.body.stmts.length - 1].span);
  diagnostic.suggest(semicolon, "remove this semicolon", "", "MachineApplicable");
  return true;
}

/** A variable is `()` because the block that it was bound to has no tail. */
export function noteBlockWithoutTail({ ecx, diagnostic, obligation: { cause, env }, goal }: Failure): void {
  const expr = selfTyOf(goal) === UNIT ? findExpr(cause.body, cause.span) : undefined;
  const init = expr && initializerOf(ecx.tcx, expr);
  if (init?.kind !== "block" || tailOf(init.block) !== undefined) return;
  const last = init.block.stmts.at(-1);
  if (last === undefined) {
    diagnostic.label(init.span, "this empty block is missing a tail expression");
    return;
  }
  if (last.kind !== "semi") return;
  const ty = ecx.typeOf(last.expr);
  if (ty === undefined || hasError(ty) || !mayHoldQuietly(ecx, env, withSelfTy(goal, ty))) {
    diagnostic.label(init.span, "this block is missing a tail expression");
  } else
    diagnostic.suggest(
      last.span.withLo(last.expr.span.sourceCallSite.hi),
      "remove this semicolon",
      "",
      "MachineApplicable",
      "short",
    );
}

/** For a `?` on a `Result` in a function that returns nothing. */
export function suggestReturningResult({ diagnostic, obligation: { cause }, goal }: Failure): void {
  const fn = fnItemOf(cause.body);
  if (peelDerives(cause.code).kind !== "questionMark" || goal.def.flags.diagnosticItem !== "FromResidual") return;
  if (fn?.body === undefined || fn.sig.decl.output !== undefined || cause.body?.parent?.flags.isTraitImpl) return;
  const residual = goal.args[1];
  if (
    cause.body?.parent?.kind === "trait" ||
    selfTyOf(goal) !== UNIT ||
    residual.sort !== "ty" ||
    !isLibraryAdt(residual, "Result")
  )
    return;
  const edits: Edit[] = [{ span: fn.sig.decl.outputSpan, text: " -> Result<(), Box<dyn std::error::Error>>" }];
  if (tailOf(fn.body) === undefined) {
    const brace = endPoint(fn.body.span);
    edits.push({ span: brace.shrinkToLo(), text: `    Ok(())\n${brace.indentation}` });
  }
  diagnostic.suggestEdits("consider adding return type", edits, "MaybeIncorrect");
}

/** Turns the error into E0746 if it is about a bare `dyn` as a return type. */
export function suggestReturningImplTrait({ ecx, diagnostic, obligation: { cause }, goal }: Failure): boolean {
  if (cause.code.kind !== "sizedReturnType" || selfTyOf(goal).kind !== "dyn") return false;
  const closure = closureReturningAt(cause);
  const fn = closure === undefined && cause.body !== undefined ? fnItemOf(bodyOwnerOf(cause.body)) : undefined;
  const output = fn?.sig.decl.output;
  const alias = output && defNamedBy(ecx.tcx, output);
  const boxing = "all of the returned values in `Box::new`";
  if (output !== undefined && alias?.kind === "tyAlias") {
    diagnostic
      .note("this type alias is unsized", alias.span)
      .suggestEdits(
        `consider boxing the return type, and wrapping ${boxing}`,
        wrap(output.span, "Box<", ">"),
        "MaybeIncorrect",
      );
    return false;
  }
  diagnostic.code = "E0746";
  diagnostic.message = "return type cannot be a trait object without pointer indirection";
  diagnostic.children = [];
  const span = output?.span ?? cause.span;
  const isAsync = fn?.sig.header.asyncSpan !== undefined;
  if (isAsync) diagnostic.at(span);
  const hasDyn = span.snippet?.startsWith("dyn ") === true;
  const keyword = span.withHi(span.lo + (hasDyn ? "dyn ".length : 0));
  diagnostic.suggest(
    keyword,
    "consider returning an `impl Trait` instead of a `dyn Trait`",
    "impl ",
    "MaybeIncorrect",
    "verbose",
  );
  const edits = wrap(span, hasDyn ? "Box<" : "Box<dyn ", ">");
  for (const expr of isAsync ? [] : returnedExprsOf(closure?.body ?? fn?.body)) {
    const value = expr.span.ancestorInSameContext(cause.span) ?? expr.span;
    const isBoxed = expr.kind === "call" && expr.callee.span.snippet === "Box::new";
    if (value.canBeUsedForSuggestions && !isBoxed) edits.push(...wrap(value, "Box::new(", ")"));
  }
  diagnostic.suggestEdits(`alternatively, box the return type, and wrap ${boxing}`, edits, "MaybeIncorrect");
  return true;
}

function closureReturningAt({ body, span }: Cause): ExprOf<"closure"> | undefined {
  let found: ExprOf<"closure"> | undefined;
  walkBody(body, (node) => {
    if (node.node === "expr" && node.kind === "closure" && node.span.contains(span)) found = node;
  });
  return found;
}
