/** Suggestions for a number of the wrong type. */

import type { Diagnostic } from "../../diagnostics/diagnostic.js";
import type { Expr } from "../../syntax/ast.js";
import { tyAt } from "../../types/generics.js";
import { isFloating, isIntegral, isLibraryAdt, isSigned } from "../../types/inspect.js";
import { CHAR, ERROR_TY, INTS } from "../../types/make.js";
import type { TermOf, Ty } from "../../types/terms.js";
import type { FnCtxt } from "../context.js";
import { probeMethod } from "../method/search.js";
import {
  appendPostfix,
  insertAfter,
  insertBefore,
  isConstContext,
  type Mismatch,
  payloadOf,
  shorthandPrefix,
} from "./common.js";

type Numeric = TermOf<"int" | "float">;

/** Absent for the types whose size depends on the target. */
function bitsOf({ name }: Numeric): number | undefined {
  return name.endsWith("size") ? undefined : Number(name.slice(1));
}

/** Whether the library has a `From` for it on every target. */
function isLossless(from: Numeric, to: Numeric): boolean {
  const [source, target] = [bitsOf(from), bitsOf(to)];
  if (source === undefined || (from.kind === "float" && to.kind === "int")) return false;
  if (to.kind === "int" && isSigned(from) && !isSigned(to)) return false;
  if (target === undefined) return source === 8 || (source === 16 && isSigned(from) === isSigned(to));
  return source < target;
}

function isNumber(ty: Ty): ty is Numeric {
  return ty.kind === "int" || ty.kind === "float";
}

/** `u8::from(x)` and the like, which a suggestion to convert would only wrap again. */
function isIntegerFrom(expr: Expr): boolean {
  const segments = expr.kind === "call" && expr.callee.kind === "path" ? expr.callee.path.segments : [];
  return segments.length === 2 && segments[1].ident.name === "from" && segments[0].ident.name in INTS;
}

function suggestSuffix(diagnostic: Diagnostic, expr: Expr, found: Numeric, expected: Numeric): boolean {
  if (expr.kind !== "literal" || !("suffix" in expr.literal) || expr.literal.suffix === undefined) return false;
  const digits = expr.text.endsWith(found.name) ? expr.text.slice(0, -found.name.length) : expr.text;
  const literal = (expected.kind === "int" && found.kind === "float" ? digits.split(".")[0] : digits) + expected.name;
  const message = `change the type of the numeric literal from \`${found.name}\` to \`${expected.name}\``;
  diagnostic.suggest(expr.literal.span, message, literal, "MachineApplicable", "verbose");
  return true;
}

function withArticle(name: string): string {
  return `${/^[if]/.test(name) ? "an" : "a"} \`${name}\``;
}

function suggestSameKindConversion(
  fcx: FnCtxt,
  diagnostic: Diagnostic,
  { expr, expectedFrom }: Mismatch,
  found: Numeric,
  expected: Numeric,
): void {
  const parent = fcx.parentExprOf(expr);
  if (parent?.kind === "assign" && parent.left === expectedFrom) return;
  const text = expr.span.snippet;
  const convert = `you can convert ${withArticle(found.name)} to ${withArticle(expected.name)}`;
  const other = isLossless(expected, found) && parent?.kind !== "assignOp" ? expectedFrom : undefined;
  if (other === undefined && expr.kind === "unary" && expr.operator === "-" && !isSigned(expected)) {
    diagnostic.note(`\`${text}\` cannot fit into type \`${expected.name}\``);
  } else if (suggestSuffix(diagnostic, expr, found, expected) || isConstContext(fcx)) return;
  else if (isLossless(found, expected))
    diagnostic.suggestEdits(convert, appendPostfix(fcx, expr, ".into()"), "MachineApplicable");
  else if (other?.span.snippet !== undefined) {
    const message = `you can convert \`${other.span.snippet}\` from \`${expected.name}\` to \`${found.name}\`, matching the type of \`${text}\``;
    diagnostic.suggestEdits(
      message,
      [insertBefore(other, `${found.name}::from(`), insertAfter(other, ")")],
      "MachineApplicable",
    );
  } else {
    const edits = appendPostfix(fcx, expr, ".try_into().unwrap()");
    diagnostic.suggestEdits(`${convert} and panic if the converted value doesn't fit`, edits, "MachineApplicable");
  }
}

export function suggestNumericConversion(fcx: FnCtxt, diagnostic: Diagnostic, mismatch: Mismatch): boolean {
  const { expr, expected, found } = mismatch;
  if (!isNumber(expected) || expr.span.snippet === undefined || expr.span.file.isExternal || isIntegerFrom(expr))
    return false;
  const parent = fcx.parentOf(expr);
  // The ends of a range are the fields of a struct, unless it has both and includes the last, which makes it a call.
  const isRangeField =
    parent?.node === "expr" && parent.kind === "range" && !(parent.isInclusive && parent.start !== undefined);
  if (isRangeField || (parent?.node === "exprField" && !parent.isShorthand)) return false;
  const between = `${withArticle(fcx.show(found))} to ${withArticle(expected.name)}`;
  const suggest = (message: string, postfix: string): unknown =>
    diagnostic.suggestEdits(
      message,
      appendPostfix(fcx, expr, postfix),
      postfix === ".into()" ? "MachineApplicable" : "MaybeIncorrect",
    );
  const cast = ` as ${expected.name}`;
  if (found === CHAR && expected.kind === "int" && (bitsOf(expected) ?? 0) >= 32) {
    suggest(`you can cast ${between}, since a \`char\` always occupies 4 bytes`, cast);
    return true;
  }
  if (!isNumber(found)) return false;
  const producing = found.kind === "int" ? ", producing the floating point representation of the integer" : "";
  if (expected.kind === found.kind && (found.kind === "int" || isLossless(found, expected)))
    suggestSameKindConversion(fcx, diagnostic, mismatch, found, expected);
  else if (isLossless(found, expected)) suggest(`you can convert ${between}${producing}`, ".into()");
  else if (!suggestSuffix(diagnostic, expr, found, expected) && found.kind === "int") {
    suggest(`you can ${isSigned(found) ? "convert" : "cast"} ${between}${producing}, rounded if necessary`, cast);
  }
  return true;
}

export function suggestFloatLiteral(fcx: FnCtxt, diagnostic: Diagnostic, { expr, expected }: Mismatch): boolean {
  if (!isFloating(expected)) return false;
  if (expr.kind === "range" && !expr.isInclusive) {
    const { start, end } = expr;
    const at = start?.span.hi ?? expr.span.lo;
    if (start === undefined && end === undefined) return false;
    if (start === undefined) {
      diagnostic.suggest(
        expr.span.withHi(at + 1),
        "remove the unnecessary `.` operator and add an integer part for a floating point literal",
        "0",
        "MaybeIncorrect",
        "verbose",
      );
    } else {
      diagnostic.suggest(
        expr.span.withHi(at + 1).withLo(at),
        "remove the unnecessary `.` operator for a floating point literal",
        "",
        "MaybeIncorrect",
        "verbose",
      );
    }
    return true;
  }
  if (expr.kind !== "literal" || expr.literal.kind !== "int" || expr.literal.suffix !== undefined) return false;
  const hex = /^0x([\da-fA-F_]+?)_?(f32|f64)$/.exec(expr.text);
  if (hex === null || fcx.show(expected) !== hex[2]) return false;
  const value = `${BigInt(`0x${hex[1].replaceAll("_", "")}`)}_${hex[2]}`;
  const alternatives = [`0x${hex[1]} as ${hex[2]}`, value].map((text) => [{ span: expr.span, text }]);
  diagnostic.suggestAlternatives(
    "rewrite this as a decimal floating point literal, or use `as` to turn a hex literal into a float",
    alternatives,
    "MaybeIncorrect",
  );
  return true;
}

export function suggestNullPointer(_fcx: FnCtxt, diagnostic: Diagnostic, { expr, expected }: Mismatch): boolean {
  if (expected.kind !== "ptr" || expr.kind !== "literal" || expr.literal.kind !== "int" || expr.literal.value !== 0n)
    return false;
  const call = `std::ptr::${expected.isMutable ? "null_mut" : "null"}()`;
  diagnostic.suggest(
    expr.span,
    `if you meant to create a null pointer, use \`${call}\``,
    call,
    "MachineApplicable",
    "verbose",
  );
  return true;
}

export function suggestNonZero(fcx: FnCtxt, diagnostic: Diagnostic, { expr, expected, found }: Mismatch): boolean {
  const target = isLibraryAdt(expected, "Option") ? payloadOf(expected) : expected;
  if (target?.kind !== "adt" || !isLibraryAdt(target, "NonZero") || !isIntegral(found)) return false;
  const int = tyAt(target.args, 0);
  if (int.kind !== "int" || !fcx.canEq(int, found)) return false;
  const edits = [
    insertBefore(expr, `${shorthandPrefix(fcx, expr)}NonZero::new(`),
    insertAfter(expr, target === expected ? ").unwrap()" : ")"),
  ];
  diagnostic.suggestEdits("consider calling `NonZero::new`", edits, "MaybeIncorrect");
  return true;
}

/** `text..len()`, with one dot too many. */
export function suggestMethodCallForRange(
  fcx: FnCtxt,
  diagnostic: Diagnostic,
  { expr, found, expected }: Mismatch,
): void {
  if (expr.kind !== "range" || expr.start === undefined || expr.end?.kind !== "call" || expr.isInclusive) return;
  const { start, end } = expr;
  const startTy = fcx.typeOf(start);
  if (
    found.kind !== "adt" ||
    startTy === undefined ||
    end.callee.kind !== "path" ||
    end.callee.path.segments.length !== 1
  )
    return;
  const [{ ident }] = end.callee.path.segments;
  if (probeMethod(fcx, startTy, ident, "allTraits", expected) === undefined) return;
  const message = "you likely meant to write a method call instead of a range";
  diagnostic.suggest(start.span.between(end.span), message, ".", "MachineApplicable", "verbose");
}

/** `ptr::null()` as an argument that is to be `*mut`. */
export function suggestNullMut(fcx: FnCtxt, diagnostic: Diagnostic, { expr, expected, found }: Mismatch): void {
  if (expected.kind !== "ptr" || !expected.isMutable || found.kind !== "ptr" || expr.kind !== "call") return;
  if (fcx.defNamedBy(expr.callee)?.flags.diagnosticItem !== "ptr_null") return;
  diagnostic.suggest(
    expr.span,
    "consider using `core::ptr::null_mut` instead",
    "core::ptr::null_mut()",
    "MaybeIncorrect",
    "verbose",
  );
}

/** `["a", 10]` for `["a"; 10]`. */
export function suggestRepeat(fcx: FnCtxt, diagnostic: Diagnostic, { expr, found }: Mismatch): boolean {
  const array = fcx.parentExprOf(expr);
  if (array?.kind !== "array" || array.elements.length !== 2 || array.elements[1] !== expr) return false;
  const [first] = array.elements;
  const element = fcx.typeOf(first) ?? ERROR_TY;
  const isCount =
    expr.kind === "literal" && expr.literal.kind === "int" && (expr.literal.suffix ?? "usize") === "usize";
  const named = fcx.defNamedBy(expr.kind === "call" ? expr.callee : expr);
  const isConstant = expr.kind === "call" ? named?.kind === "fn" && named.flags.isConst : named?.kind === "const";
  const isVector =
    array.span.file.isExternal &&
    fcx.implements(element, fcx.tcx.langItem("clone")) &&
    (isCount || found === INTS.usize || (found.kind === "infer" && isIntegral(found)));
  if (!isVector && !(fcx.isCopy(element) && (isCount || (isConstant && found === INTS.usize)))) return false;
  const message = `replace the comma with a semicolon to create ${isVector ? "a vector" : "an array"}`;
  diagnostic.suggest(first.span.between(expr.span), message, "; ", "MaybeIncorrect", "verbose");
  return true;
}
