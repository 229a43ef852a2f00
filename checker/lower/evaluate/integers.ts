/** Integer arithmetic as a constant does it, where overflow is an error. */
import type { Span } from "../../source/span.js";
import type { BinaryOperator } from "../../syntax/ast.js";
import { isSigned } from "../../types/inspect.js";
import type { Ty } from "../../types/terms.js";
import { invalid, unsupported } from "./values.js";

/** The checker's target is a 64-bit one. */
const POINTER_BITS = 64;

export function bitsOf(ty: Ty): number {
  if (ty.kind !== "int" && ty.kind !== "float") return ty.kind === "bool" ? 1 : 32;
  return ty.name.endsWith("size") ? POINTER_BITS : Number(ty.name.slice(1));
}

export function wrapToType(value: bigint, ty: Ty): bigint {
  return isSigned(ty) ? BigInt.asIntN(bitsOf(ty), value) : BigInt.asUintN(bitsOf(ty), value);
}

export function maxOf(ty: Ty): bigint {
  return (1n << BigInt(bitsOf(ty) - Number(isSigned(ty)))) - 1n;
}

export function minOf(ty: Ty): bigint {
  return isSigned(ty) ? -maxOf(ty) - 1n : 0n;
}

export function roundUp(size: bigint, align: bigint): bigint {
  return ((size + align - 1n) / align) * align;
}

/** `3_u8`, `u8::MAX`. */
function spell(value: bigint, ty: Ty): string {
  const name = ty.kind === "int" ? ty.name : ty.kind;
  if (value === maxOf(ty)) return `${name}::MAX`;
  return value < 0n && value === minOf(ty) ? `${name}::MIN` : `${value}_${name}`;
}

export function negate(value: bigint, ty: Ty, span: Span): bigint {
  return wrapToType(-value, ty) === -value
    ? -value
    : invalid(span, `attempt to negate \`${spell(value, ty)}\`, which would overflow`);
}

export interface Operand {
  readonly value: bigint;
  readonly ty: Ty;
}

export const COMPARISONS: Partial<Record<BinaryOperator, <N extends bigint | number>(a: N, b: N) => boolean>> = {
  "==": (a, b) => a === b,
  "!=": (a, b) => a !== b,
  "<": (a, b) => a < b,
  "<=": (a, b) => a <= b,
  ">": (a, b) => a > b,
  ">=": (a, b) => a >= b,
};

const EXACT: Partial<Record<BinaryOperator, (a: bigint, b: bigint) => bigint>> = {
  "+": (a, b) => a + b,
  "-": (a, b) => a - b,
  "*": (a, b) => a * b,
  "/": (a, b) => a / b,
  "%": (a, b) => a % b,
  "^": (a, b) => a ^ b,
  "&": (a, b) => a & b,
  "|": (a, b) => a | b,
};

export function applyOperator(operator: BinaryOperator, left: Operand, right: Operand, span: Span): bigint {
  const [{ value: a, ty }, b] = [left, right.value];
  if (operator === "<<" || operator === ">>") {
    if (b >= 0n && b < bitsOf(ty)) return wrapToType(operator === "<<" ? a << b : a >> b, ty);
    invalid(
      span,
      `attempt to shift ${operator === "<<" ? "left" : "right"} by \`${spell(b, right.ty)}\`, which would overflow`,
    );
  }
  if (b === 0n && operator === "/") invalid(span, `attempt to divide \`${spell(a, ty)}\` by zero`);
  if (b === 0n && operator === "%")
    invalid(span, `attempt to calculate the remainder of \`${spell(a, ty)}\` with a divisor of zero`);
  const exact = EXACT[operator]?.(a, b) ?? COMPARISONS[operator]?.(a, b) ?? unsupported(span);
  if (typeof exact === "boolean") return BigInt(exact);
  const mustFit = operator === "%" ? a / b : exact;
  if (wrapToType(mustFit, ty) === mustFit) return exact;
  return invalid(
    span,
    `attempt to compute \`${spell(a, ty)} ${operator} ${spell(b, right.ty)}\`, which would overflow`,
  );
}
