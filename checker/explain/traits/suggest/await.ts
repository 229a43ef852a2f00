/** Suggestions to add or remove an `.await`. */

import type { Def } from "../../../resolve/def.js";
import { peelDerives } from "../../../solve/index.js";
import { selfTyOf } from "../../../types/generics.js";
import { isTyVar } from "../../../types/inspect.js";
import { withSelfTy } from "../../../types/predicates.js";
import { futureOutputOf } from "../../mismatch/index.js";
import { closureExprOf, fnItemOf, parentNode } from "../../syntax.js";
import { type Failure, mayHoldQuietly } from "../failure.js";

export function suggestRemovingAwait({ ecx, diagnostic, obligation: { cause, predicate } }: Failure): void {
  const code = peelDerives(cause.code);
  if (code.kind !== "awaitableExpr") return;
  const { expr } = code;
  const awaiting = parentNode(ecx.tcx, expr);
  const operand = awaiting && expr.span.ancestorInSameContext(awaiting.span);
  if (awaiting === undefined || operand === undefined) diagnostic.label(cause.span, "remove the `.await`");
  else diagnostic.suggest(awaiting.span.withLo(operand.hi), "remove the `.await`", "", "MachineApplicable", "verbose");
  if (expr.kind !== "call" || predicate.kind !== "trait") return;
  diagnostic.label(expr.span, `this call returns \`${ecx.print(selfTyOf(predicate))}\``);
  const callee = ecx.typeOf(expr.callee);
  const fn =
    callee?.kind === "fnDef" && ecx.tcx.isLocal(callee.def) && callee.def.kind === "fn"
      ? fnItemOf(callee.def)
      : undefined;
  if (fn === undefined) return;
  const message = `alternatively, consider making \`fn ${fn.ident.name}\` asynchronous`;
  const [span, text] = fn.vis.span.isEmpty ? [fn.span.shrinkToLo(), "async "] : [fn.vis.span.shrinkToHi(), " async"];
  diagnostic.suggest(span, message, text, "MaybeIncorrect", "verbose");
}

function isAsyncBody(body: Def | undefined): boolean {
  if (body?.kind !== "closure") return body?.flags.isAsync === true;
  return closureExprOf(body)?.isAsync ?? true;
}

export function suggestAwaitingBeforeTry({ ecx, diagnostic, obligation: { cause, env }, goal }: Failure): void {
  if (goal.def.flags.langItem !== "Try" || !isAsyncBody(cause.body) || !cause.span.snippet?.endsWith("?")) return;
  const output = futureOutputOf(ecx, selfTyOf(goal));
  if (output === undefined || isTyVar(output) || !mayHoldQuietly(ecx, env, withSelfTy(goal, output))) return;
  const span = cause.span.withHi(cause.span.hi - 1).shrinkToHi();
  diagnostic.suggest(span, "consider `await`ing on the `Future`", ".await", "MaybeIncorrect", "verbose");
}
