import type { Span } from "../../source/span.js";
import { tyAt } from "../../types/generics.js";
import { PRIMITIVES } from "../../types/make.js";
import type { Tcx } from "../../types/tcx.js";
import type { Applied, Ty } from "../../types/terms.js";
import { bitsOf, maxOf, minOf, wrapToType } from "./integers.js";
import { layoutOf, roundUp } from "./layout.js";
import { asAggregate, asNumber, invalid, unsupported, type Value } from "./values.js";

/** The integer type in whose impl, or in whose module `std::u8`, an item is. */
function integerOwning(tcx: Tcx, { def: { parent } }: Applied): Ty | undefined {
  const ty = parent?.kind === "impl" ? tcx.typeOf(parent) : PRIMITIVES.get(parent?.name ?? "");
  return ty?.kind === "int" ? ty : undefined;
}

export function libraryConst(tcx: Tcx, target: Applied, span: Span): Value {
  const known = tcx.evaluateConst(target.def, target.args);
  if (known?.kind === "value") return known.value;
  const ty = integerOwning(tcx, target) ?? unsupported(span);
  const { name } = target.def;
  return name === "MAX"
    ? maxOf(ty)
    : name === "MIN"
      ? minOf(ty)
      : name === "BITS"
        ? BigInt(bitsOf(ty))
        : unsupported(span);
}

/** No integer type holds a larger power of two. */
const MAX_EXPONENT = 128n;

function clamp(value: bigint, ty: Ty): bigint {
  return value > maxOf(ty) ? maxOf(ty) : value < minOf(ty) ? minOf(ty) : value;
}

function binaryDigits(value: bigint, ty: Ty): string {
  return BigInt.asUintN(bitsOf(ty), value).toString(2).padStart(bitsOf(ty), "0");
}

function lengthOfMatch(pattern: RegExp, text: string): bigint {
  return BigInt(pattern.exec(text)?.[0].length ?? 0);
}

/** Each gives `undefined`, or a number that does not fit, where the real method panics. */
const INTEGER_METHODS: Readonly<Record<string, (ty: Ty, a: bigint, b: bigint) => bigint | undefined>> = {
  max_value: maxOf,
  min_value: minOf,
  wrapping_add: (ty, a, b) => wrapToType(a + b, ty),
  wrapping_sub: (ty, a, b) => wrapToType(a - b, ty),
  wrapping_mul: (ty, a, b) => wrapToType(a * b, ty),
  saturating_add: (ty, a, b) => clamp(a + b, ty),
  saturating_sub: (ty, a, b) => clamp(a - b, ty),
  saturating_mul: (ty, a, b) => clamp(a * b, ty),
  abs: (_, a) => (a < 0n ? -a : a),
  pow: (_, a, b) => (b <= MAX_EXPONENT ? a ** b : undefined),
  div_ceil: (_, a, b) => (a >= 0n && b > 0n ? (a + b - 1n) / b : undefined),
  next_multiple_of: (_, a, b) => (a >= 0n && b > 0n ? roundUp(a, b) : undefined),
  next_power_of_two: (_, a) => (a <= 1n ? 1n : 1n << BigInt((a - 1n).toString(2).length)),
  is_power_of_two: (_, a) => BigInt(a > 0n && (a & (a - 1n)) === 0n),
  ilog2: (_, a) => (a > 0n ? BigInt(a.toString(2).length - 1) : undefined),
  count_ones: (ty, a) => BigInt(binaryDigits(a, ty).replaceAll("0", "").length),
  leading_zeros: (ty, a) => lengthOfMatch(/^0*/, binaryDigits(a, ty)),
  trailing_zeros: (ty, a) => lengthOfMatch(/0*$/, binaryDigits(a, ty)),
};

/** What `panic!`, `assert!` and their kin call, with the message. */
const PANICKING: ReadonlySet<string> = new Set([
  "panic",
  "panic_fmt",
  "panic_display",
  "panic_str_2015",
  "begin_panic",
]);

function panic(message: Value, inMacro: Span): never {
  let span = inMacro;
  while (span.expansion?.isLibrary) span = span.expansion.callSite;
  const text = Buffer.from(asAggregate(message, span).fields.map(Number)).toString();
  const condition = /!\s*.\s*(.*?),?\s*.$/s.exec(span.snippet ?? "")?.[1].replaceAll(/\s+/g, " ");
  return invalid(span, `evaluation panicked: ${text === "assertion failed" ? `${text}: ${condition}` : text}`);
}

export function libraryCall(tcx: Tcx, target: Applied, args: readonly Value[], span: Span): Value {
  const { name, parent } = target.def;
  if (PANICKING.has(name) && args.length === 1) panic(args[0], span);
  if (parent?.name === "mem" && (name === "size_of" || name === "align_of")) {
    const { size, align } = layoutOf(tcx, tyAt(target.args, 0), span);
    return name === "size_of" ? size : align;
  }
  const owner = parent?.kind === "impl" ? tcx.typeOf(parent) : undefined;
  if (name === "len" && (owner?.kind === "slice" || owner?.kind === "str"))
    return BigInt(asAggregate(args[0], span).fields.length);
  const ty = integerOwning(tcx, target) ?? unsupported(span);
  const [a, b] = args.map((arg) => asNumber(arg, span));
  const result =
    (Object.hasOwn(INTEGER_METHODS, name) ? INTEGER_METHODS[name](ty, a, b) : undefined) ?? unsupported(span);
  return wrapToType(result, tcx.fnSigOf(target.def).output) === result ? result : unsupported(span);
}
