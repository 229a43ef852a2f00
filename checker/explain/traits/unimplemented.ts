/** E0277: a type lacks a trait. The order of the steps here is the order of rustc's notes and suggestions. */
import { type Diagnostic, error } from "../../diagnostics/diagnostic.js";
import { type CauseCode, canEq, mayHold, mkObligation, type Obligation, unlessOverflow } from "../../solve/index.js";
import { Span } from "../../source/span.js";
import { usesBoundVars } from "../../types/binders.js";
import { selfTyOf } from "../../types/generics.js";
import { hasError, hasInfer, peelRefs } from "../../types/inspect.js";
import { printTraitSugared } from "../../types/print.js";
import type { TraitPredicate, Ty } from "../../types/terms.js";
import type { ExplainCtxt } from "../context.js";
import { type Failure, normalizeQuietly, paramsToVariables } from "./failure.js";
import { noteObligationCause } from "./notes/cause.js";
import { onUnimplementedNote } from "./on-unimplemented.js";
import { closureKindError } from "./signature.js";
import { findSimilarImpls, noteSimilarImpls } from "./similar-impls.js";
import { canSuggestDerive, suggestDerive } from "./suggest/derive.js";
import { suggestRestrictingParamBound } from "./suggest/restrict.js";

/** rustc's width for diagnostics when there is no terminal. */
const DIAGNOSTIC_WIDTH = 140;

/** Where the goal first asked is about much the same type as the one that failed, the user cares about the former. */
function headlineObligation(
  { infcx }: ExplainCtxt,
  leaf: Obligation,
  root: Obligation,
  goal: TraitPredicate,
): Obligation {
  const first = infcx.resolve(root.predicate);
  if (first.kind !== "trait" || first.def === goal.def || first.def.flags.langItem === "unsize") return leaf;
  if (usesBoundVars(first) || usesBoundVars(goal)) return leaf;
  const isSameType = canEq(infcx, leaf.env, selfTyOf(goal), peelRefs(selfTyOf(first)));
  return isSameType || first.def.flags.diagnosticItem === "IntoIterator" ? root : leaf;
}

/** The outermost type that the goal's type is a part of. */
function enclosingTypeOf(ecx: ExplainCtxt, code: CauseCode): Ty | undefined {
  if (code.kind === "functionArg") return enclosingTypeOf(ecx, code.parent);
  if (code.kind !== "builtinDerived") return undefined;
  return enclosingTypeOf(ecx, code.parent) ?? ecx.infcx.resolve(selfTyOf(code.parentTrait));
}

function explanationOf({ ecx, obligation, goal }: Failure, enclosing: Ty | undefined): string {
  if (obligation.cause.code.kind === "mainFunctionType") return "consider using `()`, or a `Result`";
  const selfTy = selfTyOf(goal);
  const within = enclosing === undefined ? "" : `within \`${ecx.printShort(enclosing)}\`, `;
  if (goal.isNegative) return `${within}the trait bound \`${ecx.print(goal)}\` is not satisfied`;
  const noun = selfTy.kind === "fnDef" ? "fn item " : selfTy.kind === "closure" ? "closure " : "";
  const { unstable } = goal.def.flags;
  const trait = unstable === undefined ? "trait" : "nightly-only, unstable trait";
  return `${within}the ${trait} \`${printTraitSugared(ecx.tcx, goal)}\` is not implemented for ${noun}\`${ecx.printShort(selfTy)}\``;
}

function addExplanation(failure: Failure, label: string | undefined, enclosing: Ty | undefined): void {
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
  } else if (explanation.length > DIAGNOSTIC_WIDTH || definition !== undefined) {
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
  if (hasError(goal)) return undefined;
  const main = headlineObligation(ecx, obligation, root, goal);
  const mainGoal = ecx.infcx.resolve(main.predicate) as TraitPredicate;
  const enclosing = enclosingTypeOf(ecx, code);
  const custom = onUnimplementedNote(ecx, mainGoal, main);
  const within = enclosing === undefined ? "" : ` in \`${ecx.printShort(enclosing)}\``;
  const message = custom.message ?? `the trait bound \`${ecx.printShort(mainGoal)}\` is not satisfied${within}`;
  const diagnostic = error(span, message, "E0277");
  const failure: Failure = { ecx, diagnostic, obligation, goal };

  addExplanation(failure, custom.label, enclosing);
  if (enclosing !== undefined && "def" in enclosing && enclosing.kind !== "fnDef" && enclosing.kind !== "projection") {
    diagnostic.label(enclosing.def.span, `within this \`${ecx.printShort(enclosing)}\``);
  }
  for (const note of custom.notes) diagnostic.note(note);
  if (custom.parentLabel !== undefined) diagnostic.label(body?.span ?? Span.DUMMY, custom.parentLabel);
  suggestDerive(ecx, diagnostic, obligation.env, goal);
  addHelp(failure);
  const isFormatting = goal.def.flags.diagnosticItem === "Debug" || goal.def.flags.diagnosticItem === "Display";
  const isInLibraryMacro = span.expansion?.isLibrary === true && span.expansion.kind !== "desugaring";
  if (!(isFormatting && isInLibraryMacro)) noteObligationCause(ecx, diagnostic, obligation);
  return diagnostic;
}

/** Whether the goal could hold for some choice of the type parameters in it. */
function couldBeAssumed({ ecx, obligation: { cause, env }, goal }: Failure): boolean {
  const { infcx } = ecx;
  return infcx.probe(() => {
    const open = normalizeQuietly(ecx, env, paramsToVariables(ecx, goal));
    return unlessOverflow(infcx, () => mayHold(infcx, mkObligation(cause, env, open))) === true;
  });
}

function addHelp(failure: Failure): void {
  const { ecx, diagnostic, obligation, goal } = failure;
  const { tcx } = ecx;
  const trait = goal.def;
  if (!hasInfer(goal) && couldBeAssumed(failure)) {
    suggestRestrictingParamBound(ecx, diagnostic, goal, obligation.cause.body);
  } else if (goal.isNegative) return;
  else if (tcx.isLocal(trait) && trait.kind === "trait" && !trait.flags.isAuto && tcx.allImplsOf(trait).length === 0) {
    diagnostic.help("this trait has no implementations, consider adding one", trait.span);
  } else noteSimilarImpls(failure, findSimilarImpls(ecx, goal));
}
