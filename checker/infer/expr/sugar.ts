/** The expressions that stand for calls into the library: `?`, `await`, ranges and `format_args!`. */
import type { Def } from "../../resolve/def.js";
import type { CauseCode } from "../../solve/cause.js";
import { bug } from "../../source/assert.js";
import type { Span } from "../../source/span.js";
import type { Expr, ExprOf, FormatTrait } from "../../syntax/ast.js";
import { tyAt } from "../../types/generics.js";
import { hasError } from "../../types/inspect.js";
import { INTS, mkAdt, mkProjection, mkRef } from "../../types/make.js";
import type { Ty } from "../../types/terms.js";
import { inputsForExpectedOutput } from "../call/expected-inputs.js";
import { CoerceMany } from "../coerce/many.js";
import type { FnCtxt } from "../context.js";
import { checkCoercible, demandCoerce } from "../demand.js";
import { type Expectation, forBranches, onlyHasType } from "../expectation.js";
import { armTarget } from "./branches.js";
import { checkReturnOutsideFn } from "./jumps.js";

export function memberNamed(owner: Def, name: string): Def {
  return owner.members.find((member) => member.name === name) ?? bug(`\`${owner.name}\` has no \`${name}\``);
}

/** Checks a call of the library's one-argument function `name`, and gives its result. */
export function callLangItem(fcx: FnCtxt, name: string, span: Span, code: CauseCode, arg: Expr | Ty): Ty {
  const def = fcx.tcx.langItem(name);
  const args = fcx.infcx.freshArgs(span, def);
  fcx.addRequiredObligations(span, def, args, undefined, code);
  const { inputs, output } = fcx.normalize(span, fcx.tcx.fnSigOf(def, args));
  if ("node" in arg) {
    checkCoercible(fcx, arg, inputs[0]);
    fcx.deferred.sized.push({ ty: inputs[0], span: arg.span, code: { kind: "sizedArgumentType" } });
  } else fcx.demandSuptype(span, inputs[0], arg);
  return fcx.tryResolve(output);
}

export function checkTry(fcx: FnCtxt, expr: ExprOf<"try">, expected: Expectation): Ty {
  const code: CauseCode = { kind: "questionMark" };
  const span = expr.span.desugared("questionMark");
  const flow = callLangItem(fcx, "branch", span, code, expr.operand);
  if (flow.kind !== "adt") return fcx.taint();
  const [residual, output] = [tyAt(flow.args, 0), tyAt(flow.args, 1)];

  const { returns } = fcx.frame;
  if (returns === undefined) checkReturnOutsideFn(fcx, expr);
  else {
    const markSpan = questionMarkOf(expr).desugared("questionMark");
    const returned = callLangItem(fcx, "from_residual", markSpan, code, residual);
    fcx.frame.firstReturnSpan ??= markSpan;
    const value: Expr = { node: "expr", kind: "tuple", attrs: [], elements: [], span };
    // The call is expected to give the return type, which is how its `Self` is inferred.
    fcx.demandSuptype(markSpan, returns.expected, returned);
    returns.add(fcx, fcx.cause(span, { kind: "returnValue", expr }), value, returns.expected);
    fcx.selectWherePossible();
  }

  const merged = new CoerceMany(armTarget(fcx, forBranches(fcx, expected), expr.span));
  fcx.record(expr, output);
  merged.add(
    fcx,
    fcx.cause(span, { kind: "blockTail", block: expr, isTryDesugaring: true }),
    expr,
    fcx.resolveVars(output),
  );
  return merged.complete();
}

/** The span of a parenthesized `(x?)` ends in the parenthesis. */
function questionMarkOf({ span }: ExprOf<"try">): Span {
  const end = span.lo + (span.snippet?.lastIndexOf("?") ?? -1) + 1;
  return end > span.lo ? span.withHi(end).withLo(end - 1) : span;
}

export function checkAwait(fcx: FnCtxt, expr: ExprOf<"await">): Ty {
  if (!fcx.frame.isAsync) return fcx.taint();
  const span = expr.keywordSpan.desugared("await");
  const future = callLangItem(fcx, "into_future", span, { kind: "awaitableExpr", expr: expr.operand }, expr.operand);
  fcx.results.awaited.set(expr, future);
  if (hasError(future)) return future;
  return fcx.normalize(span, mkProjection(memberNamed(fcx.tcx.langItem("future_trait"), "Output"), [future]) as Ty);
}

function rangeItemOf({ start, end, isInclusive }: ExprOf<"range">): string {
  if (end === undefined) return start === undefined ? "RangeFull" : "RangeFrom";
  if (start === undefined) return isInclusive ? "RangeToInclusive" : "RangeTo";
  return isInclusive ? "RangeInclusive" : "Range";
}

export function checkRange(fcx: FnCtxt, expr: ExprOf<"range">, expected: Expectation): Ty {
  const def = fcx.tcx.langItem(rangeItemOf(expr));
  const range = mkAdt(def, fcx.infcx.freshArgs(expr.span, def));
  if (range.args.length === 0) return range;
  const index = tyAt(range.args, 0);
  fcx.addRequiredObligations(expr.span, def, range.args);
  const hint = inputsForExpectedOutput(fcx, expr.span, onlyHasType(fcx, expected), range, [index])?.[0];
  if (hint !== undefined) fcx.demandSuptype(expr.span, hint, index);
  for (const bound of [expr.start, expr.end]) if (bound !== undefined) checkCoercible(fcx, bound, index);
  return range;
}

function formatTrait(fcx: FnCtxt, name: FormatTrait): Def {
  const { library } = fcx.tcx;
  const core = library.crateNamed("core");
  const fmt = core && library.lookup(core.root, "fmt", "type");
  return (fmt && library.lookup(fmt.def, name, "type"))?.def ?? bug(`the library has no \`fmt::${name}\``);
}

export function checkFormatArgs(fcx: FnCtxt, expr: ExprOf<"formatArgs">): Ty {
  const { tcx, infcx } = fcx;
  const tys = expr.args.map((arg) => fcx.check(arg.expr));
  const seen = new Set<string>();
  for (const { argument, trait, span: placeholder } of expr.placeholders) {
    const key = `${argument}${trait}`;
    if (seen.has(key)) continue;
    seen.add(key);
    const arg = expr.args[argument].expr;
    const span = arg.span.withContext(expr.span.context);
    if (trait === "usize") {
      const region = infcx.newRegionVar(span);
      const borrow: Expr = {
        node: "expr",
        kind: "borrow",
        attrs: [],
        isRaw: false,
        mutable: false,
        operand: arg,
        span,
      };
      demandCoerce(fcx, borrow, mkRef(region, tys[argument]), mkRef(region, INTS.usize));
      continue;
    }
    const cause = fcx.cause(span, { kind: "formatArgument", arg, placeholder });
    fcx.requireSized(tys[argument], span, cause.code);
    fcx.requireTrait(tys[argument], formatTrait(fcx, trait), cause);
  }
  fcx.selectWherePossible();
  return mkAdt(tcx.langItem("format_arguments"), [infcx.newRegionVar(expr.span)]);
}
