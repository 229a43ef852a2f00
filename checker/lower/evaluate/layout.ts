/**
 * The size of a type, for `size_of` and `transmute`: a number of bytes, or for a pointer to a type that may be unsized,
 * that type. Spare values that an enum can use as its tag are counted, but not placed.
 */

import type { Def } from "../../resolve/def.js";
import { variantsOf } from "../../resolve/def.js";
import { isSized, normalizeErasing, structTail, tryNormalizeErasing } from "../../solve/index.js";
import type { ParamEnv } from "../../solve/obligation.js";
import { tyAt } from "../../types/generics.js";
import { closureParts, isLibraryAdt } from "../../types/inspect.js";
import { INTS, PRIMITIVES } from "../../types/make.js";
import type { Tcx } from "../../types/tcx.js";
import type { TermOf, Ty } from "../../types/terms.js";
import { discriminantConstOf } from "../syntax-of.js";
import { roundUp } from "./integers.js";
export type Size =
  | Fixed
  /** `canBeNull` is false while an `Option` around it would cost nothing. */
  | { readonly kind: "pointer"; readonly tail: Ty; readonly canBeNull: boolean }
  | { readonly kind: "generic"; readonly because: Ty }
  /** It depends on details of rustc's layout that are not modelled here. */
  | { readonly kind: "unknown" };

interface Fixed {
  readonly kind: "fixed";
  readonly bytes: bigint;
  readonly align: bigint;
  /** How many bit patterns are known to be no value. */
  readonly spare: number;
  /** A library type may have more than its fields show. */
  readonly mayHaveMore?: boolean;
}

const UNKNOWN: Size = { kind: "unknown" };
const WORD = 8n;
/** Of a `bool` and of a `char`. */
const [SPARE_BOOLS, SPARE_CHARS] = [254, 2 ** 32 - 0x110000];

function scalar(bytes: bigint, spare = 0): Fixed {
  return { kind: "fixed", bytes, align: bytes === 0n ? 1n : bytes, spare };
}

const largest = (values: readonly bigint[]): bigint => BigInt(Math.max(0, ...values.map(Number)));
const isFixed = (size: Size): size is Fixed => size.kind === "fixed";
const isEmpty = (size: Size): boolean => isFixed(size) && size.bytes === 0n;

export class Sizer {
  #depth = 0;

  constructor(
    private readonly tcx: Tcx,
    private readonly env: ParamEnv,
  ) {}

  of(written: Ty): Size {
    if (this.#depth > this.tcx.sess.recursionLimit) return UNKNOWN;
    this.#depth++;
    const size = this.#ofNormalized(tryNormalizeErasing(this.tcx, this.env, written, "revealAll") ?? written);
    this.#depth--;
    return size;
  }

  #ofNormalized(ty: Ty): Size {
    switch (ty.kind) {
      case "bool":
        return scalar(1n, SPARE_BOOLS);
      case "char":
        return scalar(4n, SPARE_CHARS);
      case "int":
      case "float":
        return scalar(ty.name.endsWith("size") ? WORD : BigInt(ty.name.slice(1)) / 8n);
      case "fnDef":
        return scalar(0n);
      case "fnPtr":
        return scalar(WORD, 1);
      case "ref":
      case "ptr":
        return this.#ofPointer(ty.pointee, ty.kind === "ptr");
      case "tuple":
        return ofFields(
          ty.elements.map((each) => this.of(each)),
          false,
        );
      case "closure":
        return this.of(closureParts(ty).upvars);
      case "array": {
        const element = this.of(ty.element);
        if (ty.length.kind !== "value") return UNKNOWN;
        if (!isFixed(element)) return element.kind === "generic" && ty.length.value > 0n ? element : UNKNOWN;
        return {
          ...element,
          bytes: element.bytes * ty.length.value,
          spare: ty.length.value === 0n ? 0 : element.spare,
        };
      }
      case "adt":
        return this.#ofAdt(ty);
      case "param":
      case "projection":
        return { kind: "generic", because: ty };
      default:
        return UNKNOWN;
    }
  }

  #ofPointer(pointee: Ty, canBeNull: boolean): Size {
    const { tcx, env } = this;
    const thin = scalar(WORD, canBeNull ? 0 : 1);
    if (isSized(tcx, env, pointee)) return thin;
    const tail = structTail(tcx, pointee, (each) => normalizeErasing(tcx, env, each));
    if (tail.kind === "param" || tail.kind === "projection") return { kind: "pointer", tail, canBeNull };
    return tail.kind === "foreign" ? thin : { ...thin, bytes: 2n * WORD };
  }

  #ofAdt(ty: TermOf<"adt">): Size {
    const { def, args } = ty;
    if (isLibraryAdt(ty, "NonNull")) return this.#ofPointer(tyAt(args, 0), false);
    const repr = def.flags.repr ?? [];
    if (repr.some((word) => word !== "C" && word !== "transparent" && !(word in INTS))) return UNKNOWN;
    const variants = variantsOf(def).map(({ members }) =>
      members.map((field) => this.of(this.tcx.typeOf(field, args))),
    );
    if (def.kind === "enum") return this.#ofEnum(def, variants);
    const size = def.kind === "union" ? ofUnion(variants[0]) : ofFields(variants[0], repr.includes("C"));
    if (!isFixed(size) || !def.crate.isLibrary) return size;
    if (isLibraryAdt(ty, "unsafe_cell")) return { ...size, spare: 0, mayHaveMore: false };
    return { ...size, mayHaveMore: true };
  }

  /** The smallest integer that holds every discriminant. */
  #ofTag({ members }: Def): Size {
    let [next, min, max]: [bigint, bigint | undefined, bigint | undefined] = [0n, undefined, undefined];
    for (const variant of members) {
      const written = discriminantConstOf(this.tcx, variant);
      const evaluated = written && this.tcx.evaluateConst(written, []);
      if (evaluated?.kind === "value") next = evaluated.value;
      else if (written !== undefined) return UNKNOWN;
      if (min === undefined || next < min) min = next;
      if (max === undefined || next > max) max = next;
      next++;
    }
    const [low = 0n, high = 0n] = [min, max];
    const wrap = low < 0n ? BigInt.asIntN : BigInt.asUintN;
    const bits = [8, 16, 32].find((width) => wrap(width, low) === low && wrap(width, high) === high) ?? 64;
    return scalar(BigInt(bits / 8), 2 ** bits - Number(high - low) - 1);
  }

  #ofEnum(def: Def, variants: readonly Size[][]): Size {
    const payloads = variants.map((fields) => ofFields(fields, false));
    const vague = payloads.find(({ kind }) => kind === "unknown") ?? payloads.find(({ kind }) => kind === "generic");
    if (vague !== undefined || variants.length === 0) return vague ?? UNKNOWN;
    const repr = def.flags.repr?.filter((word) => word !== "transparent") ?? [];
    const filled = payloads.filter((each) => !isEmpty(each));
    const others = variants.length - 1;
    if (repr.length > 0) {
      const tag = repr.length === 1 && filled.length === 0 ? (PRIMITIVES.get(repr[0]) ?? INTS.i32) : undefined;
      const size = tag === undefined ? UNKNOWN : this.of(tag);
      return isFixed(size) ? { ...size, spare: def.members.length > SPARE_BOOLS ? 0 : 1, mayHaveMore: true } : size;
    }
    if (others === 0) return payloads[0];
    if (filled.length === 0) return this.#ofTag(def);
    if (variants.length > SPARE_BOOLS) return UNKNOWN;

    const [only] = filled;
    if (only?.kind === "pointer")
      return filled.length === 1 && others === 1 && !only.canBeNull ? { ...only, canBeNull: true } : UNKNOWN;
    if (filled.length === 1 && isFixed(only) && only.spare >= others) return { ...only, spare: only.spare - others };
    if (!filled.every((each) => isFixed(each) && each.spare === 0 && !each.mayHaveMore)) return UNKNOWN;
    const tagged = ofUnion(variants.map((fields) => ofFields([scalar(1n), ...fields], false)));
    return isFixed(tagged) ? { ...tagged, spare: 256 - variants.length } : tagged;
  }
}

/** rustc orders fields so that none needs padding before it, unless `repr(C)` forbids that. */
function ofFields(fields: readonly Size[], keepsOrder: boolean): Size {
  if (!fields.every(isFixed)) {
    const filled = fields.filter((field) => !isEmpty(field));
    return filled.find(({ kind }) => kind === "generic") ?? (filled.length === 1 ? filled[0] : UNKNOWN);
  }
  const align = largest([1n, ...fields.map((field) => field.align)]);
  const end = fields.reduce((offset, field) => (keepsOrder ? roundUp(offset, field.align) : offset) + field.bytes, 0n);
  const filled = fields.filter((field) => !isEmpty(field));
  return {
    kind: "fixed",
    bytes: roundUp(end, align),
    align,
    spare: Math.max(0, ...filled.map(({ spare }) => spare)),
    mayHaveMore: filled.some((field) => field.mayHaveMore),
  };
}

function ofUnion(fields: readonly Size[]): Size {
  if (!fields.every(isFixed)) return fields.find(({ kind }) => kind === "generic") ?? UNKNOWN;
  const align = largest([1n, ...fields.map((field) => field.align)]);
  return { kind: "fixed", bytes: roundUp(largest(fields.map(({ bytes }) => bytes)), align), align, spare: 0 };
}
