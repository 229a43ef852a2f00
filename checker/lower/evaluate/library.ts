/** The constants and `const fn`s of the library that evaluation knows, as the library's facts have no bodies. */

import type { Def } from "../../resolve/def.js";
import { ParamEnv, paramEnvOf } from "../../solve/index.js";
import type { Span } from "../../source/span.js";
import { tyAt, tysOf } from "../../types/generics.js";
import { hasError, isLibraryAdt } from "../../types/inspect.js";
import { Has } from "../../types/intern.js";
import { PRIMITIVES } from "../../types/make.js";
import type { Tcx } from "../../types/tcx.js";
import type { Applied, Ty } from "../../types/terms.js";
import { callIntegerMethod } from "./integer-methods.js";
import { bitsOf, maxOf, minOf, wrapToType } from "./integers.js";
import { Sizer } from "./layout.js";
import { asAggregate, invalid, stop, unsupported, type Value } from "./values.js";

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

/** `Ordering` is the one enum of the library whose discriminants are documented. */
export function libraryDiscriminant(variant: Def, span: Span): bigint {
  const ordering = variant.parent?.flags.langItem === "Ordering" ? variant.parent : unsupported(span);
  return BigInt(ordering.members.indexOf(variant) - 1);
}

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

function measure(tcx: Tcx, constant: Def, target: Applied, span: Span): bigint {
  const ty = tyAt(target.args, 0);
  if (hasError(ty)) stop({ kind: "reported" });
  const size = new Sizer(tcx, ty.flags & Has.param ? paramEnvOf(tcx, constant) : ParamEnv.EMPTY).of(ty);
  if (size.kind === "fixed") return target.def.name.startsWith("size") ? size.bytes : size.align;
  if (ty.flags & Has.param) stop({ kind: "tooGeneric" });
  // An error within one of its fields leaves a type without a size too.
  return tcx.sess.hasErrors ? stop({ kind: "reported" }) : unsupported(span);
}

function callSequenceMethod(name: string, receiver: Value, span: Span): Value {
  const { length } = asAggregate(receiver, span).fields;
  if (name === "as_bytes" || name === "as_slice") return receiver;
  return name === "len" ? BigInt(length) : name === "is_empty" ? BigInt(length === 0) : unsupported(span);
}

function callOptionMethod(name: string, receiver: Value, span: Span): Value {
  const content = asAggregate(receiver, span).fields.at(0);
  if (name === "is_some" || name === "is_none") return BigInt((content !== undefined) === (name === "is_some"));
  if (name === "unwrap" && content === undefined)
    invalid(span, "evaluation panicked: called `Option::unwrap()` on a `None` value");
  return (name === "unwrap" || name === "expect" ? content : undefined) ?? unsupported(span);
}

/** A `NonZero` is its number. */
function callNonZeroMethod(tcx: Tcx, name: string, value: Value, span: Span): Value {
  if (name === "get") return value;
  if (name !== "new") unsupported(span);
  return value === 0n
    ? { variant: tcx.langItem("None"), fields: [] }
    : { variant: tcx.langItem("Some"), fields: [value] };
}

const MEASURING: ReadonlySet<string> = new Set(["size_of", "align_of", "size_of_val", "align_of_val"]);

/** `constant` is the one being evaluated, whose parameters the arguments may mention. */
export function libraryCall(tcx: Tcx, constant: Def, target: Applied, args: readonly Value[], span: Span): Value {
  const { name, parent } = target.def;
  if (PANICKING.has(name) && args.length === 1) panic(args[0], span);
  if (parent?.name === "mem" && MEASURING.has(name)) return measure(tcx, constant, target, span);
  if (name === "transmute" && typeof args[0] === "bigint" && tysOf(target.args).every(({ kind }) => kind === "int"))
    return wrapToType(args[0], tyAt(target.args, 1));
  const owner = parent?.kind === "impl" ? tcx.typeOf(parent) : unsupported(span);
  if (owner.kind === "int") return callIntegerMethod(tcx, target.def, owner, args, span);
  if (args.length === 0) unsupported(span);
  if (owner.kind === "char" && name === "len_utf8")
    return BigInt(Buffer.byteLength(String.fromCodePoint(Number(args[0]))));
  if (isLibraryAdt(owner, "NonZero")) return callNonZeroMethod(tcx, name, args[0], span);
  if (owner.kind === "slice" || owner.kind === "array" || owner.kind === "str")
    return callSequenceMethod(name, args[0], span);
  return isLibraryAdt(owner, "Option") ? callOptionMethod(name, args[0], span) : unsupported(span);
}
