/** E0277: a type lacks a trait. The order of the steps here is the order of rustc's labels and notes. */

import { type Diagnostic, error } from "../../diagnostics/diagnostic.js";
import type { Def } from "../../resolve/def.js";
import type { TraitObligation } from "../../solve/index.js";
import { type CauseCode, canEq, type Obligation, peelDerives, withPredicate } from "../../solve/index.js";
import { Span } from "../../source/span.js";
import { selfTyOf } from "../../types/generics.js";
import { hasError, peelRefs } from "../../types/inspect.js";
import { printTraitSugared } from "../../types/print.js";
import type { TraitPredicate, Ty } from "../../types/terms.js";
import type { ExplainCtxt } from "../context.js";
import { closureExprOf, fnDeclOf, localNamedBy, peelParens } from "../syntax.js";
import { type Failure, isAsyncCallTrait, isCallTrait } from "./failure.js";
import { describeCoroutine } from "./notes/async.js";
import { noteObligationCause } from "./notes/cause.js";
import { noteTryConversion, tryConversionOf } from "./notes/question-mark.js";
import { onUnimplementedNote } from "./on-unimplemented.js";
import { placeKey, reportedIn } from "./reported.js";
import { closureKindError } from "./signature.js";
import { suggestBorrowing, suggestBorrowingForCast } from "./suggest/borrow.js";
import { canSuggestDerive } from "./suggest/derive.js";
import { addSuggestions } from "./suggest/index.js";
import { noteBlockWithoutTail, suggestReturningResult } from "./suggest/results.js";
import { suggestCastBeforeConverting, suggestSignedLiteral } from "./suggest/values.js";

/** rustc's width for diagnostics when there is no terminal. */
const DIAGNOSTIC_WIDTH = 140;
const QUESTION_MARK_NOTE =
  "the question mark operation (`?`) implicitly performs a conversion on the error value using the `From` trait";

/** Where the goal first asked is about much the same type as the one that failed, the user cares about the former. */
function headlineObligation(
  { infcx }: ExplainCtxt,
  leaf: Obligation,
  root: Obligation,
  goal: TraitPredicate,
): TraitObligation {
  const ofLeaf = withPredicate(leaf, goal);
  const first = infcx.resolve(root.predicate);
  if (first.kind !== "trait" || first.def === goal.def || first.def.flags.langItem === "unsize") return ofLeaf;
  const asked = selfTyOf(first);
  if (asked.escapes + selfTyOf(goal).escapes > 0) return ofLeaf;
  return [peelRefs(asked), asked].some((ty) => canEq(infcx, leaf.env, selfTyOf(goal), ty))
    ? withPredicate(root, first)
    : ofLeaf;
}

/** The outermost type that the goal's type is a part of. */
function enclosingTypeOf(ecx: ExplainCtxt, code: CauseCode): Ty | undefined {
  if (code.kind === "functionArg") return enclosingTypeOf(ecx, code.parent);
  if (code.kind !== "builtinDerived" || isAsyncCallTrait(code.parentTrait.def)) return undefined;
  return enclosingTypeOf(ecx, code.parent) ?? ecx.infcx.resolve(selfTyOf(code.parentTrait));
}

function explanationOf({ ecx, obligation, goal }: Failure, enclosing: Ty | undefined): string {
  if (obligation.cause.code.kind === "mainFunctionType") return "consider using `()`, or a `Result`";
  const selfTy = selfTyOf(goal);
  const within = enclosing === undefined ? "" : `within \`${ecx.print(enclosing)}\`, `;
  if (goal.isNegative) return `${within}the trait bound \`${ecx.print(goal)}\` is not satisfied`;
  const noun =
    selfTy.kind === "fnDef"
      ? "fn item "
      : selfTy.kind === "closure" && !closureExprOf(selfTy.def)?.isAsync
        ? "closure "
        : "";
  const { unstable } = goal.def.flags;
  const trait = unstable === undefined ? "trait" : "nightly-only, unstable trait";
  return `${within}the ${trait} \`${printTraitSugared(ecx.tcx, goal)}\` is not implemented for ${noun}\`${ecx.print(selfTy)}\``;
}

function addExplanation(
  failure: Failure,
  label: string | undefined,
  enclosing: Ty | undefined,
  isDefinitionShown: boolean,
): void {
  const { ecx, diagnostic, obligation, goal } = failure;
  const { span } = obligation.cause;
  const selfTy = selfTyOf(goal);
  const explanation = explanationOf(failure, enclosing);
  const isLocal = selfTy.kind === "adt" && ecx.tcx.isLocal(selfTy.def) && !canSuggestDerive(ecx, obligation.env, goal);
  const definition = isLocal ? selfTy.def.span : undefined;
  if (label !== undefined) {
    diagnostic.label(span, label);
    if (selfTy.kind !== "param" && goal.def.flags.diagnosticItem !== "FromResidual")
      diagnostic.help(explanation, definition);
  } else if ((explanation.length > DIAGNOSTIC_WIDTH || definition !== undefined) && !isDefinitionShown) {
    diagnostic.label(span, "unsatisfied trait bound").help(explanation, definition);
  } else diagnostic.label(span, explanation);
}

export function unimplementedError(
  ecx: ExplainCtxt,
  obligation: Obligation,
  root: Obligation,
  goal: TraitPredicate,
): Diagnostic | undefined {
  const { span, code, body } = obligation.cause;
  const kindError = closureKindError(ecx, obligation, goal);
  if (kindError !== undefined) {
    noteObligationCause(ecx, kindError, obligation);
    return kindError;
  }
  if (hasError(goal) || wasReportedForVariable(ecx, obligation)) return undefined;
  const main = headlineObligation(ecx, obligation, root, goal);
  const mainGoal = main.predicate;
  const enclosing = enclosingTypeOf(ecx, code);
  const custom = onUnimplementedNote(ecx, mainGoal, main);
  const conversion = tryConversionOf(ecx, root, mainGoal);
  const within = enclosing === undefined ? "" : ` in \`${ecx.print(enclosing)}\``;
  const standard = `the trait bound \`${ecx.print(mainGoal)}\` is not satisfied${within}`;
  const diagnostic = error(span, conversion?.message ?? custom.message ?? standard, "E0277");
  const failure: Failure = { ecx, diagnostic, obligation, goal };

  suggestCastBeforeConverting(failure, selfTyOf(mainGoal));
  const tryNotes = conversion && noteTryConversion(failure, mainGoal);
  const isMended = suggestSignedLiteral(failure) || tryNotes?.hasSuggestion === true;
  const output = body?.kind === "fn" ? fnDeclOf(body)?.outputSpan : undefined;
  if (conversion !== undefined && output !== undefined) diagnostic.label(output, conversion.returnLabel);
  if (goal.def.flags.langItem === "tuple_trait") rewordTupleError(failure);
  noteBlockWithoutTail(failure);
  suggestReturningResult(failure);
  if (suggestBorrowing(failure, custom.message !== undefined || custom.label !== undefined)) {
    noteObligationCause(ecx, diagnostic, obligation);
    return diagnostic;
  }

  addExplanation(failure, custom.label, enclosing, tryNotes?.notesMissingImpl === true);
  const rootCode = peelDerives(code);
  if (rootCode.kind === "coercion" && goal.def.flags.langItem === "sized") {
    suggestBorrowingForCast(failure, root, rootCode.source, rootCode.target);
  }
  if (
    (enclosing?.kind === "closure" && !closureExprOf(enclosing.def)?.isAsync) ||
    enclosing?.kind === "coroutine" ||
    enclosing?.kind === "opaque"
  ) {
    diagnostic.label(enclosing.def.span, `within this \`${ecx.print(enclosing)}\``);
  }
  for (const note of conversion === undefined ? custom.notes : [QUESTION_MARK_NOTE]) diagnostic.note(note);
  if (custom.parentLabel !== undefined) diagnostic.label(bodySpanOf(body), custom.parentLabel);
  if (addSuggestions(failure, root, mainGoal, isMended)) noteObligationCause(ecx, diagnostic, obligation);
  return diagnostic;
}

function rewordTupleError({ diagnostic, obligation }: Failure): void {
  const code = peelDerives(obligation.cause.code);
  if (code.kind === "rustCall") {
    diagnostic.message = 'functions with the "rust-call" ABI must take a single non-self tuple argument';
  } else if (code.kind === "whereClause" && isCallTrait(code.item)) {
    diagnostic.code = "E0059";
    diagnostic.message = `type parameter to bare \`${code.item.name}\` trait must be a tuple`;
  }
}

/** An argument that is a variable need not be blamed for what its declaration has been. */
function wasReportedForVariable({ tcx, infcx }: ExplainCtxt, { cause: { code }, predicate }: Obligation): boolean {
  const { goals } = reportedIn(infcx);
  if (code.kind !== "functionArg" || goals.size === 0 || code.call.span.isDesugaring("formatLiteral")) return false;
  let arg = peelParens(code.arg);
  while (arg.kind === "borrow") arg = peelParens(arg.operand);
  const local = localNamedBy(tcx, arg);
  const reported = local && goals.get(placeKey(local.span));
  return reported?.some((other) => infcx.resolve(other.predicate) === infcx.resolve(predicate)) === true;
}

/** The body of an `async fn` or closure is a future of its own. */
function bodySpanOf(body: Def | undefined): Span {
  if (body === undefined) return Span.DUMMY;
  return body.flags.isAsync || closureExprOf(body)?.isAsync ? describeCoroutine(body).span : body.span;
}
