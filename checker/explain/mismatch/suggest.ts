/** Suggestions that follow from the two types alone: wrap a pattern, take a field, `.await`, cast a function. */

import type { Diagnostic } from "../../diagnostics/diagnostic.js";
import type { Def } from "../../resolve/def.js";
import { variantsOf } from "../../resolve/def.js";
import type { Cause } from "../../solve/cause.js";
import type { TypeMismatch } from "../../solve/obligation.js";
import type { Span } from "../../source/span.js";
import { isFunction, peelRefs } from "../../types/inspect.js";
import { FULL_PATHS, printDefPathWithArgs } from "../../types/print.js";
import type { ExplainCtxt } from "../context.js";
import { walkBody, wrap } from "../syntax.js";
import { suggestUsingLastStatements, valueSpanOf } from "./blocks.js";
import { futureOutputOf, sameTypeModuloInfer } from "./compare.js";
import { signatureOf } from "./diff.js";
import type { TyPair } from "./index.js";
import { isSuggestable } from "./suggestable.js";

const DISTINCT = "fn items are distinct from fn pointers";

export function suggestForTypes(
  ecx: ExplainCtxt,
  diagnostic: Diagnostic,
  cause: Cause,
  span: Span,
  tys: TyPair,
  error: TypeMismatch,
): void {
  suggestWrappingPattern(ecx, diagnostic, cause, tys);
  suggestField(ecx, diagnostic, cause, tys);
  suggestAwait(ecx, diagnostic, cause, span, tys);
  if (isFunction(peelRefs(tys.expected)) && isFunction(peelRefs(tys.found)))
    suggestFnPointer(ecx, diagnostic, span, tys);
  else if (error.kind === "sorts") suggestFnPointer(ecx, diagnostic, undefined, error);
  suggestUsingLastStatements(ecx, diagnostic, cause, tys);
}

function suggestWrappingPattern(
  ecx: ExplainCtxt,
  diagnostic: Diagnostic,
  { code, span }: Cause,
  { expected, found }: TyPair,
): void {
  if (code.kind !== "pattern" || expected.kind !== "adt") return;
  const paths = variantsOf(expected.def)
    .filter(({ members, flags }) => members.length === 1 && flags.shape === "tuple")
    .filter(({ members }) => sameTypeModuloInfer(ecx, ecx.tcx.typeOf(members[0], expected.args), found))
    .map((variant) => ecx.printDef(variant, FULL_PATHS).replace(/^std::prelude::\w+::/, ""));
  const wrapper = paths.length === 1 ? `\`${paths[0]}\`` : `a variant of \`${ecx.printDef(expected.def)}\``;
  const alternatives = paths.map((path) => wrap(span, `${path}(`, ")"));
  diagnostic.suggestAlternatives(`try wrapping the pattern in ${wrapper}`, alternatives, "MaybeIncorrect");
}

function suggestField(ecx: ExplainCtxt, diagnostic: Diagnostic, { code }: Cause, { expected, found }: TyPair): void {
  if (code.kind !== "pattern" || code.span === undefined || expected.kind !== "adt" || expected.def.kind === "enum")
    return;
  for (const field of expected.def.members) {
    const ty = ecx.tcx.typeOf(field, expected.args);
    if (!sameTypeModuloInfer(ecx, ty, found)) continue;
    const access = `${code.span.snippet}.${field.name}`;
    const message = `you might have meant to use field \`${field.name}\` whose type is \`${ecx.print(ty)}\``;
    diagnostic.suggest(
      code.span,
      message,
      expected.def.kind === "union" ? `unsafe { ${access} }` : access,
      "MaybeIncorrect",
      "verbose",
    );
    return;
  }
}

/** The expressions that gave the expected type. */
function sourcesOfExpected({ code }: Cause): readonly Span[] {
  if (code.kind === "matchArm") return code.priorNonDivergingArms;
  if (code.kind === "ifExpression" && code.expr.kind === "if") return [valueSpanOf(code.expr.body)];
  return code.kind === "pattern" && code.origin !== undefined && code.span !== undefined ? [code.span] : [];
}

/** Whether the innermost function, closure or `async` block around `span` is asynchronous. */
function canAwaitAt(body: Def | undefined, span: Span): boolean {
  let isAsync = body?.flags.isAsync === true;
  walkBody(body, (node) => {
    if (node.node !== "expr" || !node.span.contains(span) || node.span.sameText(span)) return;
    if (node.kind === "async" || node.kind === "closure") isAsync = node.kind === "async" || node.isAsync;
  });
  return isAsync;
}

function suggestAwait(
  ecx: ExplainCtxt,
  diagnostic: Diagnostic,
  cause: Cause,
  span: Span,
  { expected, found }: TyPair,
): void {
  const [expectedOutput, foundOutput] = [futureOutputOf(ecx, expected), futureOutputOf(ecx, found)];
  if ((expectedOutput ?? foundOutput) === undefined || !canAwaitAt(ecx.body?.owner, span.sourceCallSite)) return;
  const sources = sourcesOfExpected(cause);
  const awaitAt = (message: string, spans: readonly Span[]): unknown =>
    diagnostic.suggestEdits(
      message,
      spans.map((each) => ({ span: each.shrinkToHi(), text: ".await" })),
      "MaybeIncorrect",
    );
  const [one, both] = ["consider `await`ing on the `Future`", "consider `await`ing on both `Future`s"];
  if (expectedOutput && foundOutput && sameTypeModuloInfer(ecx, expectedOutput, foundOutput)) {
    if (sources.length > 0 && cause.code.kind !== "pattern") awaitAt(both, [...sources.slice(-1), span]);
    else diagnostic.help(both);
  } else if (foundOutput && sameTypeModuloInfer(ecx, expected, foundOutput)) {
    awaitAt(one, [span]);
    diagnostic.note("calling an async function returns a future", span);
  } else if (expectedOutput && sameTypeModuloInfer(ecx, expectedOutput, found) && sources.length > 0)
    awaitAt(one, sources);
}

/** There is no `span` where the functions are only parts of the two types. */
function suggestFnPointer(ecx: ExplainCtxt, diagnostic: Diagnostic, span: Span | undefined, tys: TyPair): void {
  const [expected, found] = [peelRefs(tys.expected), peelRefs(tys.found)];
  if (!isFunction(expected) || !isFunction(found)) return;
  const item = found.kind === "fnDef" ? found : expected;
  const [expectedSig, foundSig] = [signatureOf(ecx, expected), signatureOf(ecx, found)];
  if (item.kind !== "fnDef" || !sameTypeModuloInfer(ecx, expectedSig, foundSig)) return;
  const [name, sig] = [
    printDefPathWithArgs(ecx.tcx, item.def, item.args),
    ecx.print(expected.kind === "fnPtr" ? expectedSig : foundSig),
  ];
  const [wantsRef, isRef] = [tys.expected.kind === "ref", tys.found.kind === "ref"];
  if (found.kind === "fnPtr") {
    diagnostic.help(
      `consider casting the fn item to a fn pointer: \`${wantsRef ? `&(${name} as ${sig})` : `${name} as ${sig}`}\``,
    );
    return;
  }
  if (expected.kind === "fnDef")
    diagnostic.note("different fn items have unique types, even if their signatures are the same");
  if (!isSuggestable(foundSig, true) || found.def.flags.internal?.rustc_intrinsic) return;
  const castBoth = `consider casting both fn items to fn pointers using \`as ${ecx.print(expectedSig)}\``;
  if (span === undefined) {
    if (expected.kind === "fnDef") diagnostic.help(castBoth);
    else diagnostic.note(DISTINCT).help(`consider casting the fn item to a fn pointer: \`${name} as ${sig}\``);
    return;
  }
  const [at, cast] = isRef ? [span, `&(${name} as ${sig})`] : [span.shrinkToHi(), ` as ${sig}`];
  if (expected.kind === "fnDef") {
    diagnostic.suggest(at, castBoth, cast, "MaybeIncorrect", "hidden");
  } else if (wantsRef === isRef) {
    diagnostic.note(DISTINCT).suggest(at, "consider casting to a fn pointer", cast, "MaybeIncorrect", "verbose");
  } else if (wantsRef)
    diagnostic.suggest(span.shrinkToLo(), "consider using a reference", "&", "MaybeIncorrect", "verbose");
  else diagnostic.suggest(span, "consider removing the reference", name, "MaybeIncorrect", "verbose");
}
