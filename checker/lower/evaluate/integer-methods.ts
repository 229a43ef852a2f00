/** The `const fn`s of the integer types. */
import type { Def } from "../../resolve/def.js";
import type { Span } from "../../source/span.js";
import { tyAt } from "../../types/generics.js";
import { isLibraryAdt } from "../../types/inspect.js";
import type { Tcx } from "../../types/tcx.js";
import type { Ty } from "../../types/terms.js";
import { bitsOf, maxOf, minOf, roundUp, wrapToType } from "./integers.js";
import { asAggregate, asNumber, unsupported, type Value } from "./values.js";

/** No integer type holds a larger power of two. */
const MAX_EXPONENT = 128n;

function binaryDigits(value: bigint, ty: Ty): string {
  return BigInt.asUintN(bitsOf(ty), value).toString(2).padStart(bitsOf(ty), "0");
}

function lengthOfMatch(pattern: RegExp, text: string): bigint {
  return BigInt(pattern.exec(text)?.[0].length ?? 0);
}

function rotateLeft(ty: Ty, value: bigint, by: bigint): bigint {
  const digits = binaryDigits(value, ty);
  const cut = Number(by % BigInt(digits.length));
  return wrapToType(BigInt(`0b${digits.slice(cut)}${digits.slice(0, cut)}`), ty);
}

function magnitude(value: bigint): bigint {
  return value < 0n ? -value : value;
}

function squareRoot(value: bigint): bigint {
  let root = value;
  while (root * root > value) root = (root + value / root) / 2n;
  return root;
}

/** Each gives the exact result, which may not fit, or `undefined` where there is none. */
const EXACT: Readonly<Record<string, (ty: Ty, a: bigint, b: bigint) => bigint | undefined>> = {
  max_value: maxOf,
  min_value: minOf,
  add: (_, a, b) => a + b,
  sub: (_, a, b) => a - b,
  mul: (_, a, b) => a * b,
  div: (_, a, b) => (b === 0n ? undefined : a / b),
  neg: (_, a) => -a,
  abs: (_, a) => magnitude(a),
  unsigned_abs: (_, a) => magnitude(a),
  abs_diff: (_, a, b) => magnitude(a - b),
  pow: (_, a, b) => a ** b,
  isqrt: (_, a) => (a < 0n ? undefined : squareRoot(a)),
  rem_euclid: (_, a, b) => (b === 0n ? undefined : ((a % b) + magnitude(b)) % magnitude(b)),
  div_ceil: (_, a, b) => (a >= 0n && b > 0n ? (a + b - 1n) / b : undefined),
  next_multiple_of: (_, a, b) => (a >= 0n && b > 0n ? roundUp(a, b) : undefined),
  next_power_of_two: (_, a) => (a <= 1n ? 1n : 1n << BigInt((a - 1n).toString(2).length)),
  is_power_of_two: (_, a) => BigInt(a > 0n && (a & (a - 1n)) === 0n),
  ilog2: (_, a) => (a > 0n ? BigInt(a.toString(2).length - 1) : undefined),
  ilog10: (_, a) => (a > 0n ? BigInt(a.toString().length - 1) : undefined),
  count_ones: (ty, a) => BigInt(binaryDigits(a, ty).replaceAll("0", "").length),
  count_zeros: (ty, a) => BigInt(binaryDigits(a, ty).replaceAll("1", "").length),
  leading_zeros: (ty, a) => lengthOfMatch(/^0*/, binaryDigits(a, ty)),
  trailing_zeros: (ty, a) => lengthOfMatch(/0*$/, binaryDigits(a, ty)),
  rotate_left: rotateLeft,
  rotate_right: (ty, a, b) => rotateLeft(ty, a, BigInt(bitsOf(ty)) - (b % BigInt(bitsOf(ty)))),
};

function fromBytes(name: string, bytes: readonly Value[], ty: Ty, span: Span): bigint {
  const highFirst = name === "from_be_bytes" ? bytes : bytes.toReversed();
  return wrapToType(
    highFirst.reduce<bigint>((value, byte) => (value << 8n) | asNumber(byte, span), 0n),
    ty,
  );
}

/** A call that would panic is not modelled, as its error would point into the library's source. */
export function callIntegerMethod(tcx: Tcx, method: Def, ty: Ty, args: readonly Value[], span: Span): Value {
  if (/^from_[bln]e_bytes$/.test(method.name))
    return fromBytes(method.name, asAggregate(args[0], span).fields, ty, span);
  const [onOverflow] = /^(?:wrapping|saturating|checked)_/.exec(method.name) ?? [""];
  const name = method.name.slice(onOverflow.length);
  const [a, b] = args.map((arg) => asNumber(arg, span));
  if (!Object.hasOwn(EXACT, name) || (name === "pow" && b > MAX_EXPONENT)) unsupported(span);
  const exact = EXACT[name](ty, a, b);
  const { output } = tcx.fnSigOf(method);
  if (output.kind === "adt" && isLibraryAdt(output, "Option")) {
    const fits = exact !== undefined && wrapToType(exact, tyAt(output.args, 0)) === exact;
    return { variant: output.def.members[Number(fits)], fields: fits ? [exact] : [] };
  }
  const wrapped = wrapToType(exact ?? unsupported(span), output);
  if (wrapped === exact || onOverflow === "wrapping_") return wrapped;
  if (onOverflow !== "saturating_") unsupported(span);
  return exact !== undefined && exact > maxOf(ty) ? maxOf(ty) : minOf(ty);
}
