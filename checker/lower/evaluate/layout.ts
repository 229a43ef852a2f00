/** Sizes and alignments, for the types whose layout follows from their fields alone. */
import { variantsOf } from "../../resolve/def.js";
import { normalizeErasing, ParamEnv } from "../../solve/index.js";
import type { Span } from "../../source/span.js";
import { Has } from "../../types/intern.js";
import { INTS, PRIMITIVES } from "../../types/make.js";
import type { Tcx } from "../../types/tcx.js";
import type { Ty } from "../../types/terms.js";
import { bitsOf, POINTER_BITS } from "./integers.js";
import { stop, unsupported } from "./values.js";

interface Layout {
  readonly size: bigint;
  readonly align: bigint;
}

function scalar(bits: number): Layout {
  const bytes = BigInt(Math.ceil(bits / 8));
  return { size: bytes, align: bytes };
}

export function roundUp(size: bigint, align: bigint): bigint {
  return ((size + align - 1n) / align) * align;
}

/** rustc orders fields so that none needs padding before it, unless `repr(C)` forbids that. */
function ofFields(fields: readonly Layout[], keepsOrder: boolean): Layout {
  const align = BigInt(Math.max(1, ...fields.map((field) => Number(field.align))));
  const end = fields.reduce((offset, field) => (keepsOrder ? roundUp(offset, field.align) : offset) + field.size, 0n);
  return { size: roundUp(end, align), align };
}

export function layoutOf(tcx: Tcx, written: Ty, span: Span, depth = 0): Layout {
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
      if (def.kind === "enum" && def.members.length > 0 && def.members.every(({ members }) => members.length === 0)) {
        const tag = repr.map((word) => (word === "C" ? INTS.i32 : PRIMITIVES.get(word)));
        if (tag.length === 1 && tag[0] !== undefined) return of(tag[0]);
      }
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
