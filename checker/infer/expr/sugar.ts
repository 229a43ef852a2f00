/** The expressions that stand for calls into the library: `?`, `await`, ranges and `format_args!`. */

import { endPoint } from "../../explain/syntax.js";
import { memberNamed } from "../../lower/associated.js";
import type { Def } from "../../resolve/def.js";
import type { CauseCode } from "../../solve/cause.js";
import { bug } from "../../source/assert.js";
import type { Span } from "../../source/span.js";
import type { Expr, ExprOf, FormatTrait } from "../../syntax/ast.js";
import { eraseRegions, findSubterm } from "../../types/fold.js";
import { tyAt } from "../../types/generics.js";
import { hasError, hasInfer, isNumeric, isTyVar, peelRefs } from "../../types/inspect.js";
import { ERASED, INTS, mkAdt, mkProjection, mkRef, NEVER, UNIT } from "../../types/make.js";
import type { Tcx } from "../../types/tcx.js";
import type { Ty } from "../../types/terms.js";
import { checkArguments } from "../call/arguments.js";
import { inputsForExpectedOutput } from "../call/expected-inputs.js";
import { coerce, succeeded } from "../coerce/coerce.js";
import { CoerceMany } from "../coerce/many.js";
import type { FnCtxt } from "../context.js";
import { checkCoercible } from "../demand.js";
import { reportArgumentErrors } from "../errors/arguments.js";
import { type Expectation, forBranches, onlyHasType } from "../expectation.js";
import { inherentItemsNamed } from "../method/candidates.js";
import { withEntry } from "../results.js";
import { spanBeforeRewriting } from "../syntax.js";
import { armTarget } from "./branches.js";
import { checkReturnOutsideFn } from "./jumps.js";

export function assocTypeNamed(tcx: Tcx, trait: Def, name: string): Def {
  return memberNamed(tcx, trait, name, "assocTy") ?? bug(`\`${trait.name}\` has no \`${name}\``);
}

/** Checks a call of the library's one-argument function `name`, and gives its result. */
export function callLangItem(fcx: FnCtxt, name: string, span: Span, code: CauseCode, arg: Expr | Ty): Ty {
  const def = fcx.tcx.langItem(name);
  const args = fcx.infcx.freshArgs(span, def);
  fcx.addRequiredObligations(span, def, args, { code });
  const { inputs, output } = fcx.normalize(span, fcx.tcx.fnSigOf(def, args));
  // A value's type is well-formed unless that has been reported, and then each call that handles it says so again.
  if (fcx.sess.hasErrors) {
    for (const each of args) fcx.requireWellFormed(each, span);
    if ("node" in arg) fcx.requireWellFormed(inputs[0], arg.span);
  }
  if ("node" in arg) {
    fcx.selectWherePossible();
    checkCoercible(fcx, arg, inputs[0]);
    fcx.deferred.sized.push({ ty: inputs[0], span: arg.span, code: { kind: "sizedArgumentType" } });
  } else fcx.demandSuptype(span, inputs[0], arg);
  return fcx.tryResolve(output);
}

export function checkTry(fcx: FnCtxt, expr: ExprOf<"try">, expected: Expectation): Ty {
  const code: CauseCode = { kind: "questionMark" };
  const span = spanBeforeRewriting(expr).desugared("questionMark");
  const flow = callLangItem(fcx, "branch", span, code, expr.operand);
  if (flow.kind !== "adt") return fcx.taint();
  const [residual, output] = [tyAt(flow.args, 0), tyAt(flow.args, 1)];

  const { returns } = fcx.frame;
  if (returns === undefined) checkReturnOutsideFn(fcx, { span: questionMarkOf(expr) });
  else {
    const markSpan = questionMarkOf(expr).desugared("questionMark");
    const returned = callLangItem(fcx, "from_residual", markSpan, code, residual);
    fcx.frame.firstReturnSpan ??= markSpan;
    const value: Expr = { node: "expr", kind: "tuple", attrs: [], elements: [], span };
    // The call is expected to give the return type, which is how its `Self` is inferred.
    fcx.demandSuptype(markSpan, returns.expected, returned);
    returns.add(fcx, fcx.cause(span, { kind: "returnValue", expr }), value, returns.expected);
  }

  const merged = new CoerceMany(armTarget(fcx, forBranches(fcx, expected), expr.span));
  // The early return is a branch too, so a value that nothing constrains falls back as that of diverging code does.
  const early: Expr = { node: "expr", kind: "return", attrs: [], value: undefined, span };
  if (isTyVar(fcx.resolveVars(output))) merged.add(fcx, fcx.cause(span), early, NEVER);
  fcx.record(expr, output);
  merged.add(
    fcx,
    fcx.cause(span, { kind: "blockTail", block: expr, isTryDesugaring: true }),
    expr,
    fcx.tryResolve(output),
  );
  return merged.complete();
}

function questionMarkOf(expr: ExprOf<"try">): Span {
  const span = spanBeforeRewriting(expr);
  return span.snippet?.endsWith("?") ? endPoint(span) : span;
}

export function checkAwait(fcx: FnCtxt, expr: ExprOf<"await">, expected: Expectation): Ty {
  if (!fcx.frame.isAsync) return fcx.taint();
  const span = expr.keywordSpan.desugared("await");
  const future = callLangItem(fcx, "into_future", span, { kind: "awaitableExpr", expr: expr.operand }, expr.operand);
  fcx.results.polled = withEntry(fcx.results.polled, expr, future);
  if (hasError(future)) return future;
  const output = fcx.tryResolve(fcx.normalize<Ty>(span, mkProjection(fcx.tcx.langItem("future_output"), [future])));
  // It stands for a `match`, whose arm is coerced to the expected type on the spot.
  const target = onlyHasType(fcx, forBranches(fcx, expected));
  if (target === undefined || target === UNIT) return output;
  const merged = new CoerceMany(target);
  merged.add(fcx, fcx.cause(expr.span), expr, fcx.record(expr, output));
  return merged.complete();
}

function rangeItemOf({ start, end, isInclusive }: ExprOf<"range">): string {
  if (end === undefined) return start === undefined ? "RangeFull" : "RangeFrom";
  if (start === undefined) return isInclusive ? "RangeToInclusive" : "RangeTo";
  return "Range";
}

/** The library's own function behind some syntax, as a call that errors can be worded about. */
function impliedCall(span: Span, args: Expr[]): ExprOf<"call"> {
  const callee: Expr = { node: "expr", kind: "underscore", attrs: [], span };
  return { node: "expr", kind: "call", attrs: [], callee, args, span };
}

function inherentFn(fcx: FnCtxt, adt: Def, name: string): Def {
  return inherentItemsNamed(fcx.tcx, adt, name)[0] ?? bug(`\`${adt.name}\` has no \`${name}\``);
}

function checkImpliedCall(fcx: FnCtxt, def: Def, call: ExprOf<"call">, expected: Expectation): Ty {
  const { span } = call;
  const args = fcx.infcx.freshArgs(span, def);
  fcx.addRequiredObligations(span, def, args);
  const { inputs, output } = fcx.infcx.instantiateWithFresh(span, fcx.tcx.fnSigOf(def, args));
  return checkArguments(fcx, { call, span, inputs, output, def }, expected);
}

export function checkRange(fcx: FnCtxt, expr: ExprOf<"range">, expected: Expectation): Ty {
  const { start, end, span } = expr;
  if (expr.isInclusive && start !== undefined && end !== undefined) {
    return checkImpliedCall(
      fcx,
      fcx.tcx.langItem("range_inclusive_new"),
      impliedCall(spanBeforeRewriting(expr), [start, end]),
      expected,
    );
  }
  const def = fcx.tcx.langItem(rangeItemOf(expr));
  const range = mkAdt(def, fcx.infcx.freshArgs(span, def));
  if (range.args.length === 0) return range;
  const index = tyAt(range.args, 0);
  fcx.addRequiredObligations(span, def, range.args);
  const hint = inputsForExpectedOutput(fcx, span, onlyHasType(fcx, expected), range, [index])?.[0];
  if (hint !== undefined) fcx.demandSuptype(span, hint, index);
  for (const bound of [start, end]) if (bound !== undefined) checkCoercible(fcx, bound, index);
  return range;
}

// biome-ignore format: a table
const FORMATTERS: Readonly<Record<FormatTrait | "usize", string>> = {
  Display: "new_display", Debug: "new_debug", LowerExp: "new_lower_exp", UpperExp: "new_upper_exp", Octal: "new_octal",
  Pointer: "new_pointer", Binary: "new_binary", LowerHex: "new_lower_hex", UpperHex: "new_upper_hex", usize: "from_usize",
};

/** Whether the type has `Display` and `Debug`, whichever number it may turn out to be. */
export function isPlainText(ty: Ty): boolean {
  const value = peelRefs(ty);
  return isNumeric(value) || value.kind === "bool" || value.kind === "char" || (value.kind === "str" && value !== ty);
}

export function checkFormatArgs(fcx: FnCtxt, expr: ExprOf<"formatArgs">): Ty {
  const { tcx, infcx } = fcx;
  const tys = expr.args.map((arg) => eraseRegions(fcx.check(arg.expr)));
  let context: Span["context"] | undefined;
  const seen = new Set<string>();
  // The arguments are gathered in one tuple, so an error in any of them hides them all.
  for (const { argument, trait, span: placeholder } of tys.some(hasError) ? [] : expr.placeholders) {
    if ((trait === "Display" || trait === "Debug") && isPlainText(tys[argument])) continue;
    const key = `${argument}${trait}`;
    if (seen.has(key)) continue;
    seen.add(key);
    const { expr: arg, kind } = expr.args[argument];
    const def = inherentFn(fcx, tcx.langItem("format_argument"), FORMATTERS[trait]);
    // Each argument counts as part of the macro's output.
    context ??= expr.span.desugared("formatLiteral").context;
    const span = (kind === "captured" ? (placeholder ?? arg.span) : arg.span).withContext(context);
    const call = impliedCall((placeholder ?? span).withContext(span.context), [arg]);
    if (trait === "usize") {
      checkFormatCount(fcx, def, call, span, tys[argument]);
      continue;
    }
    // The same goal may be pending for the value's declaration, and each place has its own error.
    fcx.selectWherePossible();
    let ty = tys[argument];
    // The call takes a supertype. If a part of it stays unknown, that is reported before the trait is.
    if (
      hasInfer(ty) &&
      !isTyVar(ty) &&
      findSubterm(fcx.resolveVars(ty), (part) => part.sort === "ty" && isTyVar(part))
    ) {
      ty = fcx.newVar(span);
      fcx.demandSuptype(span, ty, tys[argument]);
    }
    const args = tcx.genericsOf(def).makeArgs(({ sort }) => (sort === "ty" ? ty : ERASED));
    for (const { predicate, span: bound } of tcx.clausesOf(def, args)) {
      const parent: CauseCode = { kind: "whereClause", item: def, span: bound };
      fcx.require(fcx.cause(span, { kind: "functionArg", arg, call, parent }), predicate);
    }
    fcx.selectWherePossible();
  }
  if (tys.length > 0) fcx.selectWherePossible();
  return mkAdt(tcx.langItem("format_arguments"), [infcx.newRegionVar(expr.span)]);
}

/** A width or a precision, which is passed by reference. */
function checkFormatCount(fcx: FnCtxt, def: Def, call: ExprOf<"call">, span: Span, ty: Ty): void {
  const borrow: Expr = { node: "expr", kind: "underscore", attrs: [], span };
  const formal = mkRef(ERASED, INTS.usize);
  const result = coerce(fcx, borrow, fcx.record(borrow, mkRef(fcx.infcx.newRegionVar(span), ty)), formal);
  if (succeeded(result)) return;
  const site = { call: { ...call, args: [borrow] }, span: call.span, inputs: [formal], output: UNIT, def };
  reportArgumentErrors(fcx, site, [{ formal, expected: formal }], [result.error]);
}
