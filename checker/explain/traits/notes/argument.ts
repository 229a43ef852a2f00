/** What there is to say of the argument, and the call, that gave rise to a goal. */
import { At, type CauseCodeOf, canEq, DUMMY_CAUSE, signatureOfCallable } from "../../../solve/index.js";
import type { Expr, ExprOf } from "../../../syntax/ast.js";
import { selfTyOf, tyAt } from "../../../types/generics.js";
import { hasError, isLibraryAdt } from "../../../types/inspect.js";
import { mkProjection } from "../../../types/make.js";
import { mkTraitPredicate, withSelfTy } from "../../../types/predicates.js";
import { FORCE_TRIMMED } from "../../../types/print.js";
import type { Predicate, TraitPredicate, Ty } from "../../../types/terms.js";
import type { TyPair } from "../../mismatch/index.js";
import { initializerOf, peelParens, tailOf } from "../../syntax.js";
import { holdsFor, isCallTrait, type NoteSite, normalizeQuietly } from "../failure.js";
import { noteMethodChain } from "./method-chain.js";

type Argument = CauseCodeOf<"functionArg">;

export function noteArgument(site: NoteSite, failed: Predicate, code: Argument): void {
  const { ecx, diagnostic } = site;
  const { call } = code;
  const arg = peelParens(code.arg);
  if (call.span.isDesugaring("formatLiteral")) {
    if (!diagnostic.primarySpan?.sameText(call.span))
      diagnostic.label(call.span, "required by this formatting parameter");
    return;
  }
  if (arg.kind === "methodCall" && failed.kind === "trait") suggestRemovingCall(site, failed, arg, call);
  if (arg.kind === "block") noteBlock(site, failed, arg);
  const diffs = differencesFromBound(site, failed, code);
  if (diffs.length > 0) noteMethodChain(site, initializerOf(ecx.tcx, arg) ?? arg, diffs);

  if (call.kind !== "call" && call.kind !== "methodCall") return;
  const callee = call.kind === "call" ? call.callee.span : call.segment.ident.span;
  if (call.kind === "methodCall" && diagnostic.primarySpan?.equals(call.receiver.span)) {
    const { labels } = diagnostic.spans;
    diagnostic.at(callee);
    for (const { span, text } of labels) diagnostic.label(span.equals(call.receiver.span) ? callee : span, text);
  }
  if (!diagnostic.primarySpan?.equals(callee)) diagnostic.label(callee, "required by a bound introduced by this call");
  if (call.kind === "methodCall" && failed.kind === "trait") suggestAsDeref(site, failed, call.receiver);
}

function suggestRemovingCall(
  { ecx, diagnostic, env }: NoteSite,
  failed: TraitPredicate,
  arg: ExprOf<"methodCall">,
  call: Expr,
): void {
  const ty = ecx.typeOf(arg.receiver);
  if (
    ty === undefined ||
    arg.span.hi === arg.receiver.span.hi ||
    arg.span.context !== arg.receiver.span.context ||
    !holdsFor(ecx, env, failed, ty)
  )
    return;
  const method = call.kind === "methodCall" && call.receiver === arg ? ecx.body?.resolvedDefs.get(call) : undefined;
  const owner = method?.parent;
  if (owner?.kind === "impl" && ty !== ecx.typeOf(arg)) return;
  if (owner?.kind === "trait") {
    const args = ecx.body?.nodeArgs.get(call)?.slice(0, ecx.tcx.genericsOf(owner).all.length);
    if (args === undefined || !holdsFor(ecx, env, mkTraitPredicate(owner, args), ty)) return;
  }
  const message = `consider removing this method call, as the receiver has type \`${ecx.print(ty)}\` and \`${ecx.print(withSelfTy(failed, ty))}\` trivially holds`;
  diagnostic.suggest(arg.span.withLo(arg.receiver.span.hi), message, "", "MaybeIncorrect", "verbose");
}

function innermostTail(expr: Expr): Expr {
  const tail = expr.kind === "block" ? tailOf(expr.block) : undefined;
  return tail === undefined ? expr : innermostTail(tail);
}

function noteBlock({ ecx, diagnostic }: NoteSite, failed: Predicate, arg: ExprOf<"block">): void {
  const tail = innermostTail(arg);
  if (diagnostic.primarySpan?.equals(tail.span) || tail.span.inExternalMacro) return;
  const ty = ecx.adjustedTypeOf(tail);
  const isKnown = ty !== undefined && !hasError(ty);
  diagnostic.label(tail.span, isKnown ? `this tail expression is of type \`${ecx.print(ty, FORCE_TRIMMED)}\`` : "");
  if (failed.kind !== "trait" || !isCallTrait(failed.def)) return;
  const first = arg.block.stmts.at(0);
  if (first?.kind === "semi" && first.expr.kind === "closure" && first.expr.body.kind !== "block") {
    const edits = [
      { span: arg.span.withHi(first.expr.span.lo), text: "" },
      { span: first.expr.headSpan.shrinkToHi(), text: " {" },
    ];
    const message = "you might have meant to open the closure body instead of placing a closure within a block";
    diagnostic.suggestEdits(message, edits, "MaybeIncorrect");
    return;
  }
  const message = "you might have meant to create the closure instead of a block";
  diagnostic.suggest(arg.span.shrinkToLo(), message, "|_| ", "MaybeIncorrect", "verbose");
}

/** The bound as written still has its projections, and the goal that failed has their values. */
function differencesFromBound({ ecx, env }: NoteSite, failed: Predicate, { call, parent }: Argument): TyPair[] {
  const { infcx, tcx } = ecx;
  const args = ecx.body?.nodeArgs.get(call);
  if (parent.kind !== "whereClause" || parent.index === undefined || args === undefined) return [];
  if (args.length !== tcx.genericsOf(parent.item).all.length) return [];
  const declared = tcx.clausesOf(parent.item, args).at(parent.index)?.predicate;
  const bound = declared && infcx.resolve(infcx.instantiateWithFresh(call.span, declared));
  if (bound?.kind === "projects" && failed.kind === "projects") {
    return [{ expected: mkProjection(bound.def, bound.args), found: failed.ty }];
  }
  if (bound?.kind !== "trait" || failed.kind !== "trait" || bound.def !== failed.def) return [];
  const goal = infcx.instantiateWithFresh(call.span, failed);
  return bound.args.flatMap((expected, index) => {
    const mismatch = infcx.probe(() => infcx.eq(new At(DUMMY_CAUSE, env), expected, goal.args[index]));
    return mismatch?.kind === "sorts" ? mismatch : [];
  });
}

/** A function that takes `&Target` is given to a method of `Option<T>`, where `T` dereferences to that. */
function suggestAsDeref({ ecx, diagnostic, env }: NoteSite, failed: TraitPredicate, receiver: Expr): void {
  const { tcx, infcx } = ecx;
  const option = ecx.adjustedTypeOf(receiver);
  if (!isCallTrait(failed.def) || option?.kind !== "adt" || !isLibraryAdt(option, "Option")) return;
  const callee = selfTyOf(failed);
  const sig = callee.kind === "closure" ? undefined : signatureOfCallable(tcx, callee);
  if (sig === undefined || sig.isUnsafe || sig.abi !== "Rust") return;
  const param = infcx.instantiateWithFresh(receiver.span, sig).inputs.at(0);
  if (param?.kind !== "ref") return;
  const inner = tyAt(option.args, 0);
  if (!holdsFor(ecx, env, mkTraitPredicate(tcx.langItem(param.isMutable ? "deref_mut" : "deref"), [inner]), inner))
    return;
  const target = normalizeQuietly<Ty>(ecx, env, mkProjection(tcx.langItem("deref_target"), [inner]));
  if (!canEq(infcx, env, target, param.pointee)) return;
  const method = param.isMutable ? "as_deref_mut" : "as_deref";
  diagnostic.suggest(
    receiver.span.shrinkToHi(),
    `call \`Option::${method}()\` first`,
    `.${method}()`,
    "MaybeIncorrect",
    "verbose",
  );
}
