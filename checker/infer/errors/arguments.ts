/** The errors for a call whose arguments do not fit: E0057, E0060, E0061 and E0308. */

import { type Diagnostic, type Edit, error } from "../../diagnostics/diagnostic.js";
import { agree, counted, plural, quoted, serialList } from "../../diagnostics/wording.js";
import { noteTypeError, reportMismatch } from "../../explain/mismatch/index.js";
import { isSuggestable } from "../../explain/mismatch/suggestable.js";
import type { TypeMismatch } from "../../solve/obligation.js";
import type { Span } from "../../source/span.js";
import { hasError, isTyVar } from "../../types/inspect.js";
import { ERROR_TY, UNIT } from "../../types/make.js";
import type { Ty } from "../../types/terms.js";
import type { ArgMove } from "../call/arg-matrix.js";
import { type ArgMistake, diagnoseArgs } from "../call/arg-matrix.js";
import type { CallSite, Parameter, Verdict } from "../call/arguments.js";
import { mayCoerce } from "../coerce/coerce.js";
import type { FnCtxt } from "../context.js";
import { onlyHasType, rvalueHint } from "../expectation.js";
import { insertAfter, insertBefore } from "../suggest/common.js";
import { explainCoercionFailure } from "../suggest/index.js";
import { suggestNullMut } from "../suggest/numbers.js";
import { noteEarlierConstraint } from "../suggest/origins.js";
import { suggestMapOr } from "../suggest/wrappers.js";
import {
  type BadCall,
  labelSharedGenerics,
  noteCalleeDefinition,
  parameterNamesOf,
  suggestConfusableMethod,
} from "./callee-definition.js";

/** With more labels than this, the suggestion alone is clearer. */
const LABEL_LIMIT = 5;

export function reportArgumentErrors(
  fcx: FnCtxt,
  site: CallSite,
  given: readonly Parameter[],
  verdicts: readonly Verdict[],
): void {
  fcx.taint();
  const { call } = site;
  const params = given.map(({ formal, expected }) => ({
    formal: fcx.resolveVars(formal),
    expected: fcx.resolveVars(expected),
  }));
  const whole = call.kind === "call" ? call.span : call.callSpan;
  const args = call.args.slice(0, site.isVariadic ? params.length : undefined).map((expr) => ({
    expr,
    ty: fcx.resolveVars(fcx.results.adjustedTypeOf(expr) ?? ERROR_TY),
    span: expr.span.ancestorInside(whole) ?? expr.span,
  }));
  const verdictFor = (provided: number, expected: number): Verdict =>
    provided === expected ? verdicts[provided] : compare(fcx, args[provided].ty, params[expected]);
  const { mistakes: found, matched } = diagnoseArgs(
    args.length,
    params.length,
    (provided, expected) => verdictFor(provided, expected) === "fits",
  );
  const isNamed =
    call.kind === "call" &&
    call.callee.kind === "path" &&
    fcx.tcx.resolutions.resOf(call.callee.path).res.kind !== "selfCtor";
  const named = isNamed ? fcx.defNamedBy(call.callee) : undefined;
  const owner = named?.kind === "ctor" ? named.parent?.kind : undefined;
  const noun =
    call.kind === "methodCall"
      ? "method"
      : owner === "struct"
        ? "struct"
        : owner === "variant"
          ? "enum variant"
          : "function";
  const head = call.kind === "call" ? call.callee.span : call.segment.span;
  const bad: BadCall = { fcx, site, params, args, matched, noun, head, whole };

  const all = withBestExtra(bad, found);
  let diagnostic = forgottenTuple(bad, verdicts);
  const mistakes = diagnostic === undefined ? all.filter((each) => !reportApart(bad, each, verdictFor)) : all;
  if (mistakes.length === 0 && all.length > 0) return;
  const [first] = mistakes;
  const onlyMismatch =
    mistakes.length === 1 && first.kind === "invalid" ? verdictFor(first.provided, first.expected) : undefined;
  if (diagnostic === undefined && first?.kind === "invalid" && typeof onlyMismatch === "object") {
    diagnostic = singleMismatch(bad, first.provided, first.expected, onlyMismatch);
  }
  diagnostic ??= severalMistakes(bad, mistakes, verdictFor);
  suggestConfusableMethod(bad, diagnostic);
  const isInError = ({ provided, expected }: ArgMove): boolean =>
    [args[provided].ty, params[expected].formal, params[expected].expected].some(hasError);
  const invalid = mistakes.filter((each) => each.kind === "invalid");
  // A mismatch that would have to show a type in error silences the whole call.
  const isFollowUp =
    (invalid.length === mistakes.length && invalid.every(isInError)) ||
    invalid.some((each) => isInError(each) && verdictFor(each.provided, each.expected) !== undefined);
  if (!isFollowUp) fcx.report(diagnostic);
}

/** Where one argument is too many, an argument in error would fit anywhere. The one to blame leaves only sound ones. */
function withBestExtra({ fcx, args, params }: BadCall, mistakes: ArgMistake[]): ArgMistake[] {
  const [only] = mistakes;
  if (mistakes.length !== 1 || only.kind !== "extra") return mistakes;
  const leavesSoundCall = (removed: number): boolean =>
    args.toSpliced(removed, 1).every(({ ty }, index) => !hasError(ty) && mayCoerce(fcx, ty, params[index].expected));
  const provided = [only.provided, ...args.keys()].find(leavesSoundCall);
  return provided === undefined ? mistakes : [{ kind: "extra", provided }];
}

/** A closure that would contain itself is no ordinary mismatch, and has an error of its own. */
function reportApart(
  bad: BadCall,
  mistake: ArgMistake,
  verdictFor: (provided: number, expected: number) => Verdict,
): boolean {
  if (mistake.kind !== "invalid") return false;
  const { provided, expected } = mistake;
  const verdict = verdictFor(provided, expected);
  if (typeof verdict !== "object" || verdict.kind !== "cyclicTy") return false;
  if (verdict.ty.kind !== "closure" && verdict.ty.kind !== "coroutine") return false;
  const { fcx, args } = bad;
  fcx.report(reportMismatch(fcx.ecx, fcx.cause(args[provided].span), valuesOf(bad, provided, expected), verdict));
  return true;
}

function targetOf(fcx: FnCtxt, { formal, expected }: Parameter): Ty {
  return onlyHasType(fcx, rvalueHint(fcx, expected)) ?? formal;
}

function compare(fcx: FnCtxt, found: Ty, param: Parameter): Verdict {
  const expected = targetOf(fcx, param);
  if (hasError(param.formal) || hasError(expected)) return undefined;
  if (!mayCoerce(fcx, found, expected) || !fcx.canEq(param.formal, expected)) return { kind: "sorts", expected, found };
  return hasError(found) ? undefined : "fits";
}

function valuesOf({ params, args }: BadCall, provided: number, index: number): { expected: Ty; found: Ty } {
  const [{ formal, expected }, found] = [params[index], args[provided].ty];
  return { expected: expected === found ? formal : expected, found };
}

function wrongCount({ site, params, noun, head }: BadCall, subject: string): Diagnostic {
  const given = site.call.args.length;
  const takes = `${site.isVariadic ? "at least " : ""}${counted(params.length, "argument")}`;
  const code = site.isVariadic ? "E0060" : site.isTupled ? "E0057" : "E0061";
  return error(
    head,
    `${subject}${noun} takes ${takes} but ${counted(given, "argument")} ${agree(given, "was", "were")} supplied`,
    code,
  );
}

/** `f(a, b)` for `f((a, b))`. */
function forgottenTuple(bad: BadCall, verdicts: readonly Verdict[]): Diagnostic | undefined {
  const { fcx, params, args } = bad;
  const at = verdicts.findIndex((verdict) => typeof verdict === "object");
  const [tuple, verdict] = [params[at]?.expected, verdicts[at]];
  if (tuple?.kind !== "tuple" || tuple.elements.length === 0 || typeof verdict !== "object") return undefined;
  if (tuple.elements.length === 1 && args.length > 1) return undefined;
  const wanted = [...tuple.elements, ...params.slice(at + 1).map(({ expected }) => expected)];
  if (args.length !== at + wanted.length || !wanted.every((ty, index) => mayCoerce(fcx, args[at + index].ty, ty)))
    return undefined;
  let diagnostic: Diagnostic;
  if (args.length === 1) {
    diagnostic = reportMismatch(fcx.ecx, fcx.cause(args[0].span), valuesOf(bad, 0, 0), verdict);
    diagnostic.label(bad.head, `arguments to this ${bad.noun} are incorrect`);
  } else {
    const edits = [insertBefore(args[at], "("), insertAfter(args[at + tuple.elements.length - 1], ")")];
    diagnostic = wrongCount(bad, "").suggestEdits(
      "wrap these arguments in parentheses to construct a tuple",
      edits,
      "MachineApplicable",
    );
  }
  noteCalleeDefinition(bad, diagnostic, at);
  return diagnostic;
}

function explainInvalid({ fcx, args, params }: BadCall, diagnostic: Diagnostic, provided: number, index: number): void {
  const { expr, ty } = args[provided];
  explainCoercionFailure(fcx, diagnostic, { expr, found: ty, expected: targetOf(fcx, params[index]) });
}

function explainRangeAsRest({ args }: BadCall, diagnostic: Diagnostic, provided: number): void {
  const { expr } = args[provided];
  if (expr.kind !== "range" || expr.start !== undefined || expr.end !== undefined) return;
  diagnostic.help(
    "you might have meant to use `..` to skip providing a value for expected fields, but this is only supported on non-tuple struct literals when `#![feature(default_field_values)]` is enabled; it is instead interpreted as a `std::ops::RangeFull` literal",
    expr.span,
  );
}

function singleMismatch(bad: BadCall, provided: number, index: number, mismatch: TypeMismatch): Diagnostic {
  const { fcx, site, args } = bad;
  const { call } = site;
  const diagnostic = reportMismatch(fcx.ecx, fcx.cause(args[provided].span), valuesOf(bad, provided, index), mismatch);

  explainInvalid(bad, diagnostic, provided, index);
  diagnostic.label(bad.head, `arguments to this ${bad.noun} are incorrect`);
  labelSharedGenerics(bad, diagnostic);
  const values = { expr: args[provided].expr, ...valuesOf(bad, provided, index) };
  suggestNullMut(fcx, diagnostic, values);
  if (call.kind === "methodCall") {
    if (provided === index) noteEarlierConstraint(fcx, diagnostic, call.receiver, { call, index });
    suggestMapOr(fcx, diagnostic, call, values);
  }
  noteCalleeDefinition(bad, diagnostic, index);
  explainRangeAsRest(bad, diagnostic, provided);
  return diagnostic;
}

const isTellable = (ty: Ty): boolean => !hasError(ty) && !isTyVar(ty);

function severalMistakes(
  bad: BadCall,
  mistakes: readonly ArgMistake[],
  verdictFor: (provided: number, expected: number) => Verdict,
): Diagnostic {
  const { fcx, args, params, head, noun } = bad;
  const diagnostic =
    args.length === params.length
      ? error(head, `arguments to this ${noun} are incorrect`, "E0308")
      : wrongCount(bad, "this ");
  const labels: [Span, string][] = [];
  for (const [position, mistake] of mistakes.entries()) {
    if (mistake.kind === "invalid") {
      const { provided, expected } = mistake;
      const verdict = verdictFor(provided, expected);
      if (typeof verdict === "object") {
        noteTypeError(fcx.ecx, diagnostic, fcx.cause(args[provided].span), valuesOf(bad, provided, expected), verdict, {
          preferLabel: true,
        });
      }
      explainInvalid(bad, diagnostic, provided, expected);
      explainRangeAsRest(bad, diagnostic, provided);
    } else if (mistake.kind === "extra") {
      const { ty, span } = args[mistake.provided];
      explainRangeAsRest(bad, diagnostic, mistake.provided);
      labels.push([
        span,
        `unexpected argument${args.length === 1 ? "" : ` #${mistake.provided + 1}`}${isTellable(ty) ? ` of type \`${fcx.show(ty)}\`` : ""}`,
      ]);
    } else if (mistake.kind === "missing") {
      const run = missingRunAt(mistakes, position);
      if (run.length > 0) labels.push(labelMissing(bad, run));
    } else {
      for (const { provided } of mistake.moves) {
        const { ty, span } = args[provided];
        const wanted =
          params[
            mistake.moves.map((move) => move.expected).sort((a, b) => a - b)[
              mistake.moves.filter((move) => move.provided < provided).length
            ]
          ];
        labels.push([
          span,
          `expected \`${fcx.show(wanted.expected)}\`${isTellable(ty) ? `, found \`${fcx.show(ty)}\`` : ""}`,
        ]);
      }
    }
  }
  labelSharedGenerics(bad, diagnostic);
  if (labels.length <= LABEL_LIMIT) for (const [span, text] of labels) diagnostic.label(span, text);
  noteCalleeDefinition(bad, diagnostic, undefined);
  suggestArguments(bad, diagnostic, mistakes);
  return diagnostic;
}

/** The neighbouring parameters that are missing from this one on. Empty if this one continues an earlier run. */
function missingRunAt(mistakes: readonly ArgMistake[], position: number): number[] {
  const missing = mistakes.map((mistake) => (mistake.kind === "missing" ? mistake.expected : Number.NaN));
  if (missing[position - 1] === missing[position] - 1) return [];
  const run = [missing[position]];
  while (missing[position + run.length] === run[0] + run.length) run.push(run[0] + run.length);
  return run;
}

function labelMissing({ fcx, args, params, head, whole }: BadCall, run: readonly number[]): [Span, string] {
  const [first, last] = [args.at(run[0]), args.at(run[run.length - 1])];
  const parens = head.hi < whole.hi && whole.contains(head) ? whole.withLo(head.hi) : whole;
  const span = first !== undefined && last !== undefined ? first.span.to(last.span) : parens;
  if (run.length > 3) return [span, "multiple arguments are missing"];
  const tys = run.map((index) => params[index].expected);
  const typed = tys.every(isTellable) ? ` of type ${serialList(tys.map((ty) => quoted(fcx.show(ty))))}` : "";
  return [
    span,
    run.length === 1
      ? `argument #${run[0] + 1}${typed} is missing`
      : `${run.length === 2 ? "two" : "three"} arguments${typed} are missing`,
  ];
}

function placeholderFor(bad: BadCall, index: number): string {
  const { expected } = bad.params[index];
  if (expected === UNIT) return "()";
  return `/* ${isSuggestable(expected) ? bad.fcx.show(expected) : (parameterNamesOf(bad)[index] ?? "value")} */`;
}

function suggestArguments(bad: BadCall, diagnostic: Diagnostic, all: readonly ArgMistake[]): void {
  const { args, matched, head, whole } = bad;
  const [invalid, mistakes] = [
    all.filter((each) => each.kind === "invalid"),
    all.filter(({ kind }) => kind !== "invalid"),
  ];
  if (mistakes.length === 0 || head.inExternalMacro) return;
  const are = (kind: ArgMistake["kind"]): boolean => mistakes.every((mistake) => mistake.kind === kind);
  if (are("extra")) {
    const extras = mistakes.flatMap((mistake) => (mistake.kind === "extra" ? [mistake.provided] : []));
    if (!whole.canBeUsedForSuggestions || !extras.every((index) => args[index].span.canBeUsedForSuggestions)) return;
    const replacements = invalid.map(({ provided, expected }) => ({
      span: args[provided].span,
      text: placeholderFor(bad, expected),
    }));
    diagnostic.suggestEdits(
      `remove the extra argument${plural(extras.length)}`,
      [...removals(bad, extras, invalid.length === 0), ...replacements],
      "HasPlaceholders",
    );
    return;
  }
  let message = "did you mean";
  if (are("missing")) message = `provide the argument${plural(mistakes.length)}`;
  else if (mistakes.length === 1) message = are("swap") ? "swap these arguments" : "reorder these arguments";
  const texts = matched.map((provided, index) =>
    provided === undefined ? placeholderFor(bad, index) : args[provided].span.snippet,
  );
  const callee = head.ancestorInside(whole);
  const span = callee === undefined ? head.shrinkToHi() : whole.withLo(callee.hi);
  const isSpread = args.length > 1 && args[0].span.between(args[args.length - 1].span).isMultiline;
  const text = isSpread
    ? `(\n${texts.map((each, index) => `${args[matched[index] ?? args.length - 1].span.indentation}${each},\n`).join("")}${span.indentation})`
    : `(${texts.join(", ")})`;
  diagnostic.suggest(span, message, text, "HasPlaceholders", "verbose");
}

/** Each argument goes with the comma before it. If the first is among them, the comma after a run goes too. */
function removals({ args, whole }: BadCall, extras: readonly number[], areAllMistakes: boolean): Edit[] {
  return extras.map((index, position) => {
    const { span } = args[index];
    const next = extras.at(position + 1);
    const endsRun = next === undefined || (next > index + 1 && (position === 0 || extras[position - 1] === index - 1));
    const end = areAllMistakes && extras[0] === 0 && endsRun ? (args.at(index + 1)?.span.lo ?? whole.hi - 1) : span.hi;
    return { span: span.withHi(end).withLo(index === 0 ? span.lo : args[index - 1].span.hi), text: "" };
  });
}
