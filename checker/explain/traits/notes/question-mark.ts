/** For a `?` whose error type does not convert: where in the chain of calls that type came from. */
import type { Obligation } from "../../../solve/index.js";
import { canEq, peelDerives } from "../../../solve/index.js";
import type { Span } from "../../../source/span.js";
import type { Expr } from "../../../syntax/ast.js";
import { selfTyOf, tyAt } from "../../../types/generics.js";
import { isLibraryAdt } from "../../../types/inspect.js";
import { UNIT } from "../../../types/make.js";
import { mkTraitPredicate } from "../../../types/predicates.js";
import type { GenericArg, TraitPredicate, Ty } from "../../../types/terms.js";
import type { ExplainCtxt } from "../../context.js";
import { endPoint, initializerOf, peelParens, walkBody } from "../../syntax.js";
import { type Failure, holdsFor } from "../failure.js";

export interface TryNotes {
  readonly hasSuggestion: boolean;
  /** Whether a note points at the local type that lacks the impl. */
  readonly notesMissingImpl: boolean;
}

function errorTypeOf(ty: Ty | undefined): Ty | undefined {
  return ty?.kind === "adt" && isLibraryAdt(ty, "Result") ? tyAt(ty.args, 1) : undefined;
}

export function noteTryConversion(failure: Failure, goal: TraitPredicate): TryNotes {
  const { ecx, diagnostic, obligation } = failure;
  const { cause, env } = obligation;
  let operand: Expr | undefined;
  walkBody(cause.body, (node) => {
    if (node.node === "expr" && node.kind === "try" && node.span.hi === cause.span.hi)
      operand ??= peelParens(node.operand);
  });
  if (operand === undefined) return { hasSuggestion: false, notesMissingImpl: false };
  const target = selfTyOf(goal);

  const notesMissingImpl = noteMissingImpl(failure, goal);

  let hasSuggestion = false;
  const chain: { span: Span; ty: Ty | undefined }[] = [];
  let expr: Expr = operand;
  while (expr.kind === "methodCall") {
    const ty = ecx.adjustedTypeOf(expr);
    chain.push({ span: expr.callSpan, ty });
    hasSuggestion = suggestKeepingError(failure, expr, errorTypeOf(ty), target) || hasSuggestion;
    const receiver = peelParens(expr.receiver);
    expr = initializerOf(ecx.tcx, receiver) ?? receiver;
  }
  chain.push({ span: expr.span, ty: ecx.adjustedTypeOf(expr) });

  const from = ecx.tcx.diagnosticItem("From");
  let previous: Ty | undefined;
  for (const [index, { span, ty }] of chain.reverse().entries()) {
    const errorTy = errorTypeOf(ty);
    if (errorTy !== undefined && (previous === undefined || !canEq(ecx.infcx, env, previous, errorTy))) {
      const converts = holdsFor(ecx, env, mkTraitPredicate(from, [target, errorTy]), target);
      const verb = !converts && index === chain.length - 1 ? "can't be annotated with `?` because it has" : "has";
      if (!converts || !hasSuggestion) diagnostic.label(span, `this ${verb} type \`Result<_, ${ecx.print(errorTy)}>\``);
    }
    previous = errorTy;
  }
  return { hasSuggestion, notesMissingImpl };
}

/** A closure given to `map_err` whose last statement would have been the error, but for its semicolon. */
function suggestKeepingError(
  { ecx, diagnostic, obligation }: Failure,
  call: Expr,
  errorTy: Ty | undefined,
  target: Ty,
): boolean {
  if (call.kind !== "methodCall" || !["map_err", "ok_or_else"].includes(call.segment.ident.name)) return false;
  const closure = call.args.at(0);
  if (errorTy !== UNIT || closure?.kind !== "closure" || closure.body.kind !== "block") return false;
  const last = closure.body.block.stmts.at(-1);
  const ty = last?.kind === "semi" ? ecx.typeOf(last.expr) : undefined;
  if (last === undefined || ty === undefined) return false;
  if (!holdsFor(ecx, obligation.env, mkTraitPredicate(ecx.tcx.diagnosticItem("From"), [target, ty]), target))
    return false;
  diagnostic.suggest(endPoint(last.span), "remove this semicolon", "", "MachineApplicable", "short");
  return true;
}

function noteMissingImpl({ ecx, diagnostic }: Failure, goal: TraitPredicate): boolean {
  const localDefOf = (ty: GenericArg | undefined) =>
    ty?.kind === "adt" && ecx.tcx.isLocal(ty.def) ? ty.def : undefined;
  const [target, source] = [localDefOf(goal.args[0]), localDefOf(goal.args.at(1))];
  const [targetName, sourceName] = goal.args.map((arg) => ecx.print(arg));
  if (goal.args.length < 2) {
    if (target !== undefined)
      diagnostic.note(`\`${targetName}\` needs to implement \`${ecx.printDef(goal.def)}\``, target.span);
    return target !== undefined;
  }
  if (target !== undefined)
    diagnostic.note(`\`${targetName}\` needs to implement \`From<${sourceName}>\``, target.span);
  else if (source !== undefined)
    diagnostic.note(`\`${sourceName}\` needs to implement \`Into<${targetName}>\``, source.span);
  return target !== undefined || source !== undefined;
}

/** The wording for a goal that a `?` raised in converting its error. */
export function tryConversionOf(
  ecx: ExplainCtxt,
  root: Obligation,
  goal: TraitPredicate,
): { message: string; returnLabel: string } | undefined {
  const { diagnosticItem, langItem } = goal.def.flags;
  if (root.cause.span.isDesugaring("questionMark") && diagnosticItem === "From") {
    const target = ecx.print(selfTyOf(goal));
    return {
      message: `\`?\` couldn't convert the error to \`${target}\``,
      returnLabel: `expected \`${target}\` because of this`,
    };
  }
  if (peelDerives(root.cause.code).kind !== "questionMark" || diagnosticItem === "FromResidual" || langItem === "Try")
    return undefined;
  const bound = ecx.print(goal);
  return {
    message: `\`?\` couldn't convert the error: \`${bound}\` is not satisfied`,
    returnLabel: `required \`${bound}\` because of this`,
  };
}
