/** Wording for comparisons whose answer is fixed, or does not mean what it seems to. */
import { type Diagnostic, type Edit, warning } from "../../diagnostics/diagnostic.js";
import type { Span } from "../../source/span.js";
import type { Expr } from "../../syntax/ast.js";
import { peelRefs } from "../../types/inspect.js";
import { printTerm } from "../../types/print.js";
import type { Tcx } from "../../types/tcx.js";
import type { Ty } from "../../types/terms.js";

export interface Comparison {
  readonly span: Span;
  /** `cmp` stands for the methods that give an `Ordering`. */
  readonly operator: string;
  readonly left: Expr;
  readonly right: Expr;
}

export interface WidePointer {
  /** With the references around it. */
  readonly ty: Ty;
  readonly isNonNull: boolean;
  readonly isDyn: boolean;
}

function isEquality({ operator }: Comparison): boolean {
  return operator === "==" || operator === "!=";
}

function derefs(ty: Ty): string {
  return ty.kind === "ref" ? `*${derefs(ty.pointee)}` : "";
}

/** Rewrites the comparison as a call of `fn`. Each side has what goes before and after it. */
function asCall(
  { span, operator, left, right }: Comparison,
  fn: string,
  around: readonly (readonly [string, string])[],
): Edit[] {
  const [[beforeLeft, afterLeft], [beforeRight, afterRight]] = around;
  // The argument of a method is a reference to the right side.
  const second = right.kind === "borrow" && left.kind !== "borrow" ? right.operand : right;
  const stars = second === right ? beforeRight : beforeRight.slice(1);
  return [
    { span: span.until(left.span), text: `${operator === "!=" ? "!" : ""}${fn}(${beforeLeft}` },
    { span: left.span.between(second.span), text: `${afterLeft}, ${stars}` },
    { span: span.withLo(second.span.hi), text: `${afterRight})` },
  ];
}

export function widePointers(comparison: Comparison, ...sides: readonly [WidePointer, WidePointer]): Diagnostic {
  const { span, left, right } = comparison;
  const diagnostic = warning(
    span,
    "ambiguous wide pointer comparison, the comparison includes metadata which may not be expected",
  );
  if (!span.contains(left.span) || !span.contains(right.span)) {
    return diagnostic
      .help("use explicit `std::ptr::eq` method to compare metadata and addresses")
      .help("use `std::ptr::addr_eq` or untyped pointers to only compare their addresses");
  }
  const around = sides.map(({ ty, isNonNull }) => [derefs(ty), isNonNull ? ".as_ptr()" : ""] as const);
  if (isEquality(comparison)) {
    const help = "use `std::ptr::addr_eq` or untyped pointers to only compare their addresses";
    diagnostic.suggestEdits(help, asCall(comparison, "std::ptr::addr_eq", around), "MachineApplicable");
    if (sides.some(({ isDyn }) => isDyn)) return diagnostic;
    const explicit = "use explicit `std::ptr::eq` method to compare metadata and addresses";
    return diagnostic.suggestEdits(explicit, asCall(comparison, "std::ptr::eq", around), "MachineApplicable");
  }
  const casts = [left, right].flatMap((side, index) => {
    const [stars, method] = around[index];
    const after = { span: side.span.shrinkToHi(), text: `${stars ? ")" : ""}${method}.cast::<()>()` };
    return stars ? [{ span: side.span.shrinkToLo(), text: `(${stars}` }, after] : [after];
  });
  const [open, close] = comparison.operator === "cmp" ? ["", ""] : ["(", ")"];
  const expectation = [
    { span: span.shrinkToLo(), text: `{ #[expect(ambiguous_wide_pointer_comparisons, reason = "...")] ${open}` },
    { span: span.shrinkToHi(), text: `${close} }` },
  ];
  return diagnostic
    .suggestEdits("use untyped pointers to only compare their addresses", casts, "MachineApplicable")
    .suggestEdits("or expect the lint to compare the pointers metadata and addresses", expectation, "HasPlaceholders");
}

export function functionPointers(tcx: Tcx, comparison: Comparison, left: Ty, right: Ty): Diagnostic {
  const diagnostic = warning(
    comparison.span,
    "function pointer comparisons do not produce meaningful results since their addresses are not guaranteed to be unique",
  )
    .note("the address of the same function can vary between different codegen units")
    .note("furthermore, different functions could have the same address after being merged together")
    .note("for more information visit <https://doc.rust-lang.org/nightly/core/ptr/fn.fn_addr_eq.html>");
  const second = peelRefs(right);
  if (!isEquality(comparison) || second.kind === "adt") return diagnostic;
  const cast = second.kind === "fnDef" ? ` as ${printTerm(tcx, tcx.fnSigOf(second.def, second.args))}` : "";
  const edits = asCall(comparison, "std::ptr::fn_addr_eq", [
    [derefs(left), ""],
    [derefs(right), cast],
  ]);
  return diagnostic.suggestEdits(
    "refactor your code, or use `std::ptr::fn_addr_eq` to suppress the lint",
    edits,
    "MaybeIncorrect",
  );
}

export function comparedWithNan(comparison: Comparison, nan: Expr): Diagnostic {
  const { span, operator, left, right } = comparison;
  if (!isEquality(comparison)) return warning(span, "incorrect NaN comparison, NaN is not orderable");
  const diagnostic = warning(span, "incorrect NaN comparison, NaN cannot be directly compared to itself");
  const other = nan === left ? right : left;
  const edits = [
    ...(operator === "!=" ? [{ span: other.span.shrinkToLo(), text: "!" }] : []),
    { span: other.span.shrinkToHi(), text: ".is_nan()" },
    { span: nan === left ? left.span.until(right.span) : span.withLo(left.span.hi), text: "" },
  ];
  return diagnostic.suggestEdits("use `f32::is_nan()` or `f64::is_nan()` instead", edits, "MachineApplicable");
}
