/** Suggestions to add or remove an `.await`. */

import { MultiSpan } from "../../../diagnostics/diagnostic.js";
import type { Def } from "../../../resolve/def.js";
import { peelDerives } from "../../../solve/index.js";
import { selfTyOf } from "../../../types/generics.js";
import { mkProjection } from "../../../types/make.js";
import { withSelfTy } from "../../../types/predicates.js";
import { printTraitRef } from "../../../types/print.js";
import { parentOf } from "../../../types/tcx.js";
import type { TraitPredicate, Ty } from "../../../types/terms.js";
import { closureExprOf, endPoint, fnItemOf, parentNode, wrap } from "../../syntax.js";
import { type Failure, hasLangTrait, mayHoldQuietly, normalizeQuietly } from "../failure.js";

export function suggestRemovingAwait({ ecx, diagnostic, obligation: { cause, predicate } }: Failure): void {
  const code = peelDerives(cause.code);
  if (code.kind !== "awaitableExpr") return;
  const { expr } = code;
  const awaiting = parentNode(ecx.tcx, expr);
  const operand = awaiting && expr.span.ancestorInSameContext(awaiting.span);
  if (awaiting === undefined || operand === undefined) diagnostic.label(cause.span, "remove the `.await`");
  else
    diagnostic.suggest(
      awaiting.span.withLo(awaiting.span.file.text.indexOf(".", operand.hi)),
      "remove the `.await`",
      "",
      "MachineApplicable",
      "verbose",
    );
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
  const { span, body } = cause;
  if (goal.def.flags.langItem !== "Try" || body === undefined || !span.snippet?.endsWith("?")) return;
  const selfTy = selfTyOf(goal);
  if (!hasLangTrait(ecx, env, selfTy, "future_trait")) return;
  const output = normalizeQuietly<Ty>(ecx, env, mkProjection(ecx.tcx.langItem("future_output"), [selfTy]));
  if (!mayHoldQuietly(ecx, env, withSelfTy(goal, output))) return;
  const mark = endPoint(span);
  if (isAsyncBody(body)) {
    diagnostic.suggest(mark.shrinkToLo(), "consider `await`ing on the `Future`", ".await", "MaybeIncorrect", "verbose");
    return;
  }
  diagnostic.note(
    "this implements `Future` and its output type supports `?`, but the future cannot be awaited in a synchronous function",
    new MultiSpan(mark).label(body.span, "this is not `async`"),
  );
}

/** The future of a trait's `async fn` has no auto traits unless the trait spells it out with them. */
export function suggestDesugaringAsyncFn({ ecx, diagnostic }: Failure, goal: TraitPredicate): void {
  const future = selfTyOf(goal);
  if (!goal.def.flags.isAuto || future.kind !== "projection" || !future.def.flags.isSynthetic) return;
  const trait = parentOf(future.def);
  const method = trait.members.find(
    (member) => member.flags.isAsync && isProjectionOf(ecx.tcx.fnSigOf(member).output, future.def),
  );
  if (method === undefined) return;
  const autoTrait = ecx.printDef(goal.def);
  const fn = ecx.tcx.isLocal(method) ? fnItemOf(method) : undefined;
  const keyword = fn?.sig.header.asyncSpan;
  if (fn === undefined || keyword === undefined) {
    diagnostic.note(
      `\`${printTraitRef(ecx.tcx, ecx.tcx.traitRefOfItem(future))}::${method.name}\` is an \`async fn\` in trait, which does not automatically imply that its future is \`${autoTrait}\``,
      method.span,
    );
    return;
  }
  const { output, outputSpan } = fn.sig.decl;
  const spaces = /^\s*/.exec(keyword.file.text.slice(keyword.hi, fn.ident.span.lo))?.[0].length ?? 0;
  const edits = [
    { span: keyword.withHi(keyword.hi + spaces), text: "" },
    ...(output === undefined
      ? [{ span: outputSpan, text: ` -> impl std::future::Future<Output = ()> + ${autoTrait}` }]
      : wrap(output.span, "impl std::future::Future<Output = ", `> + ${autoTrait}`)),
  ];
  if (fn.body !== undefined) {
    const inside = fn.body.span.withLo(fn.body.span.lo + 1).withHi(fn.body.span.hi - 1);
    edits.push(...(inside.isEmpty ? [{ span: inside, text: " async {} " }] : wrap(inside, "async {", "} ")));
  }
  const message = `\`${autoTrait}\` can be made part of the associated future's guarantees for all implementations of \`${ecx.printDef(method)}\``;
  diagnostic.suggestEdits(message, edits, "MachineApplicable");
}

function isProjectionOf(ty: Ty, def: Def): boolean {
  return ty.kind === "projection" && ty.def === def;
}
