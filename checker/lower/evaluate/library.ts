/** The constants and `const fn`s of the standard library that are modelled, as its facts have no bodies. */
import { variantsOf } from "../../resolve/def.js";
import { normalizeErasing, ParamEnv } from "../../solve/index.js";
import type { Span } from "../../source/span.js";
import { tyAt } from "../../types/generics.js";
import { Has } from "../../types/intern.js";
import { PRIMITIVES } from "../../types/make.js";
import type { Tcx } from "../../types/tcx.js";
import type { Applied, Ty } from "../../types/terms.js";
import { bitsOf, maxOf, minOf, POINTER_BITS, wrapToType } from "./integers.js";
import { asAggregate, asNumber, invalid, stop, unsupported, type Value } from "./values.js";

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

const WRAPPING: Readonly<Record<string, (a: bigint, b: bigint) => bigint>> = {
  wrapping_add: (a, b) => a + b,
  wrapping_sub: (a, b) => a - b,
  wrapping_mul: (a, b) => a * b,
};

/** No integer type holds a larger power of two. */
const MAX_EXPONENT = 128n;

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
  if (name === "max_value" || name === "min_value") return name === "max_value" ? maxOf(ty) : minOf(ty);
  const [a, b] = args.map((arg) => asNumber(arg, span));
  if (Object.hasOwn(WRAPPING, name)) return wrapToType(WRAPPING[name](a, b), ty);
  const power = name === "pow" && b <= MAX_EXPONENT ? a ** b : unsupported(span);
  return wrapToType(power, ty) === power ? power : unsupported(span);
}

interface Layout {
  readonly size: bigint;
  readonly align: bigint;
}

function scalar(bits: number): Layout {
  const bytes = BigInt(Math.ceil(bits / 8));
  return { size: bytes, align: bytes };
}

function roundUp(size: bigint, align: bigint): bigint {
  return ((size + align - 1n) / align) * align;
}

/** rustc orders fields so that none needs padding before it, unless `repr(C)` forbids that. */
function ofFields(fields: readonly Layout[], keepsOrder: boolean): Layout {
  const align = BigInt(Math.max(1, ...fields.map((field) => Number(field.align))));
  const end = fields.reduce((offset, field) => (keepsOrder ? roundUp(offset, field.align) : offset) + field.size, 0n);
  return { size: roundUp(end, align), align };
}

function layoutOf(tcx: Tcx, written: Ty, span: Span, depth = 0): Layout {
  if (depth > tcx.sess.recursionLimit) unsupported(span);
  const ty = written.flags & Has.param ? written : normalizeErasing(tcx, ParamEnv.EMPTY, written);
  const of = (part: Ty): Layout => layoutOf(tcx, part, span, depth + 1);
  switch (ty.kind) {
    case "bool":
    case "char":
    case "int":
    case "float":
      return scalar(bitsOf(ty));
    case "fnPtr":
      return scalar(POINTER_BITS);
    case "ref":
    case "ptr": {
      const { kind } = ty.pointee;
      if (kind === "slice" || kind === "str" || kind === "dyn")
        return ofFields([scalar(POINTER_BITS), scalar(POINTER_BITS)], true);
      if (kind !== "param") of(ty.pointee);
      return scalar(POINTER_BITS);
    }
    case "tuple":
      return ofFields(ty.elements.map(of), false);
    case "array": {
      const { size, align } = of(ty.element);
      return ty.length.kind === "value" ? { size: size * ty.length.value, align } : stop({ kind: "tooGeneric" });
    }
    case "adt": {
      const { def, args } = ty;
      const repr = def.flags.repr ?? [];
      if (def.kind !== "struct" || repr.some((word) => word !== "C" && word !== "transparent")) break;
      return ofFields(
        variantsOf(def)[0].members.map((field) => of(tcx.typeOf(field, args))),
        repr.includes("C"),
      );
    }
    case "error":
      return stop({ kind: "reported" });
    default:
      break;
  }
  return ty.flags & Has.param ? stop({ kind: "tooGeneric" }) : unsupported(span);
}
