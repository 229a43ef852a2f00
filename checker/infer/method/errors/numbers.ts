/** E0689: a method of a number whose type is not settled, or of a range that lacks its parentheses. */
import { type Diagnostic, error } from "../../../diagnostics/diagnostic.js";
import type { Expr, ExprOf } from "../../../syntax/ast.js";
import { isIntegral } from "../../../types/inspect.js";
import { FLOATS, INTS, mkAdt } from "../../../types/make.js";
import type { FnCtxt } from "../../context.js";
import { allTraits, inherentItemsNamed, itemNamed } from "../candidates.js";
import { describeSought, retryAnywhere, type Site, selfTyAt } from "./site.js";

function rangeTypeName({ start, isInclusive }: ExprOf<"range">): string {
  return `Range${start === undefined ? "To" : ""}${isInclusive ? "Inclusive" : ""}`;
}

/** In `0..n.rev()`, the call binds tighter than the range. */
export function rangeWithoutParentheses(site: Site): Diagnostic | undefined {
  const { fcx, receiver, lookup } = site;
  if (receiver === undefined) return undefined;
  let end: Expr = receiver;
  let range = fcx.parentExprOf(end);
  while (range?.kind === "methodCall" && range.receiver === end) [end, range] = [range, fcx.parentExprOf(range)];
  if (range?.kind !== "range" || range.end !== end) return undefined;
  const selfTy = selfTyAt(site);
  const rangeTy = mkAdt(fcx.tcx.langItem(rangeTypeName(range)), [selfTy]);
  if (retryAnywhere({ ...site, expected: undefined }, rangeTy) === undefined) return undefined;
  const { name, span } = lookup.name;
  const message = `can't call method \`${name}\` on type \`${fcx.ecx.print(selfTy)}\``;
  return error(span, message, "E0689")
    .label(span, message)
    .suggestEdits(
      `you must surround the range in parentheses to call its \`${name}\` function`,
      [
        { span: range.span.shrinkToLo(), text: "(" },
        { span: receiver.span.shrinkToHi(), text: ")" },
      ],
      "MachineApplicable",
    );
}

function someNumberHas({ tcx }: FnCtxt, name: string): boolean {
  const heads = [...Object.keys(INTS), ...Object.keys(FLOATS)];
  return allTraits(tcx, name).length > 0 || heads.some((head) => inherentItemsNamed(tcx, head, name).length > 0);
}

export function ambiguousNumber(site: Site): Diagnostic | undefined {
  const { fcx, receiver, lookup } = site;
  const { name, span } = lookup.name;
  const selfTy = selfTyAt(site);
  if (receiver === undefined || selfTy.kind !== "infer" || !someNumberHas(fcx, name)) return undefined;
  const message = `can't call ${describeSought(site)} \`${name}\` on ambiguous numeric type \`${fcx.ecx.print(selfTy)}\``;
  const diagnostic = error(span, message, "E0689");
  const concrete = isIntegral(selfTy) ? "i32" : "f32";
  if (receiver.kind === "literal") {
    const digits = (receiver.literal.span.snippet ?? "<numeric literal>").replace(/\.$/, "");
    const advice = `you must specify a concrete type for this numeric value, like \`${concrete}\``;
    return diagnostic.suggest(receiver.literal.span, advice, `${digits}_${concrete}`, "MaybeIncorrect", "verbose");
  }
  const res = receiver.kind === "path" ? fcx.tcx.resolutions.resOf(receiver.path).res : undefined;
  if (res?.kind !== "local") return diagnostic;
  const advice = `you must specify a type for this binding, like \`${concrete}\``;
  const binding = res.local.span;
  const declaration = fcx.parentOf(res.local);
  if (declaration?.node !== "stmt" || declaration.kind !== "let") return diagnostic.label(binding, advice);
  const place = declaration.ty === undefined ? binding.shrinkToHi() : declaration.ty.span.withLo(binding.hi);
  return diagnostic.suggest(place, advice, `: ${concrete}`, "MaybeIncorrect", "verbose");
}

/** `(..5).rev()`: only a range with a start is an iterator. */
export function suggestRangeStart(diagnostic: Diagnostic, { fcx, lookup, receiver }: Site): void {
  if (receiver?.kind !== "range" || receiver.start !== undefined || receiver.end === undefined) return;
  if (itemNamed(fcx.tcx.diagnosticItem("Iterator"), lookup.name.name) === undefined) return;
  const { end, isInclusive } = receiver;
  const endTy = fcx.typeOf(end);
  const startsAtZero =
    endTy !== undefined && isIntegral(fcx.resolveVars(endTy)) && !(end.kind === "unary" && end.operator === "-");
  diagnostic.suggest(
    end.span.withLo(end.span.lo - (isInclusive ? "..=" : "..").length).shrinkToLo(),
    `consider using a bounded \`${isInclusive ? "RangeInclusive" : "Range"}\` by adding a concrete starting value`,
    startsAtZero ? "0" : "/* start */",
    startsAtZero ? "MachineApplicable" : "HasPlaceholders",
    "verbose",
  );
}
