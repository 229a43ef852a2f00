/** Floating-point arithmetic in a constant. A float of either width is kept as the bits of a double. */

import type { Span } from "../../source/span.js";
import type { BinaryOperator } from "../../syntax/ast.js";
import type { Ty } from "../../types/terms.js";
import { COMPARISONS, maxOf, minOf, type Operand } from "./integers.js";
import { unsupported } from "./values.js";

export function floatBits(value: number, ty: Ty): bigint {
  const rounded = ty.kind === "float" && ty.name === "f32" ? Math.fround(value) : value;
  return new BigUint64Array(Float64Array.of(rounded).buffer)[0];
}

export function floatOf(bits: bigint): number {
  return new Float64Array(BigUint64Array.of(bits).buffer)[0];
}

const ARITHMETIC: Partial<Record<BinaryOperator, (a: number, b: number) => number>> = {
  "+": (a, b) => a + b,
  "-": (a, b) => a - b,
  "*": (a, b) => a * b,
  "/": (a, b) => a / b,
  "%": (a, b) => a % b,
};

export function applyFloatOperator(operator: BinaryOperator, left: Operand, right: Operand, span: Span): bigint {
  const [a, b] = [floatOf(left.value), floatOf(right.value)];
  const result = ARITHMETIC[operator]?.(a, b);
  return result === undefined ? BigInt(COMPARISONS[operator]?.(a, b) ?? unsupported(span)) : floatBits(result, left.ty);
}

/** A cast of which either side is a float. One to an integer saturates, and takes NaN to zero. */
export function castFloat({ value, ty: from }: Operand, to: Ty): bigint {
  const number = from.kind === "float" ? floatOf(value) : Number(value);
  if (to.kind === "float") return floatBits(number, to);
  if (Number.isNaN(number)) return 0n;
  return number <= minOf(to) ? minOf(to) : number >= maxOf(to) ? maxOf(to) : BigInt(Math.trunc(number));
}
