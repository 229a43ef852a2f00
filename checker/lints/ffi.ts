/** `improper_ctypes` and its kin: what crosses into another language must have a layout and a name that it can rely on. */
import { fieldsOf } from "../lower/items/outlives.js";
import type { Def } from "../resolve/def.js";
import { isTrivialInLayout } from "../rules/layout.js";
import { isSized, normalizeErasing, paramEnvOf } from "../solve/index.js";
import type { Span } from "../source/span.js";
import type { Node } from "../syntax/ast.js";
import { findAttribute } from "../syntax/attributes.js";
import { instantiateWithErased } from "../types/binders.js";
import { boxedTy, isLibraryAdt } from "../types/inspect.js";
import { UNIT } from "../types/make.js";
import type { Tcx } from "../types/tcx.js";
import type { TermOf, Ty } from "../types/terms.js";
import type { LateContext } from "./context.js";
import * as errors from "./errors/ffi.js";

/** `phantom` marks a type that holds nothing but `PhantomData`. */
type Verdict = errors.Improper | "phantom" | undefined;

function isRustAbi(abi: string): boolean {
  return abi === "Rust" || abi.startsWith("rust-");
}

class LayoutCheck {
  /** A type that holds a pointer to itself is judged by its other fields. */
  readonly #seen = new Set<Ty>();

  constructor(
    private readonly tcx: Tcx,
    private readonly owner: Def,
    /** A function that is defined here may pass any thin pointer, since only Rust reads through it. */
    private readonly isDefinition: boolean,
  ) {}

  check(written: Ty): Verdict {
    const ty = normalizeErasing(this.tcx, paramEnvOf(this.tcx, this.owner), written);
    if (this.#seen.has(ty)) return undefined;
    this.#seen.add(ty);
    switch (ty.kind) {
      case "char":
      case "str":
      case "slice":
      case "dyn":
      case "tuple":
      case "opaque":
        return { ty, problem: ty.kind };
      case "array":
        return this.check(ty.element);
      case "ref":
      case "ptr":
        if ((this.isDefinition && this.#isSized(ty.pointee)) || (ty.kind === "ptr" && ty.pointee === UNIT))
          return undefined;
        return this.check(ty.pointee);
      case "fnPtr": {
        if (isRustAbi(ty.abi)) return { ty, problem: "fnPtr" };
        const { inputs, output } = instantiateWithErased(ty);
        const callback = this.isDefinition ? this : new LayoutCheck(this.tcx, this.owner, true);
        return [...inputs, ...(output === UNIT ? [] : [output])].map((part) => callback.check(part)).find(Boolean);
      }
      case "adt":
        return this.#adt(ty);
      default:
        return undefined;
    }
  }

  #isSized(ty: Ty): boolean {
    return isSized(this.tcx, paramEnvOf(this.tcx, this.owner), ty);
  }

  #adt(ty: TermOf<"adt">): Verdict {
    const { def } = ty;
    const boxed = this.isDefinition ? boxedTy(ty) : undefined;
    if (boxed !== undefined) return this.#isSized(boxed) ? undefined : { ty, problem: "wideBox" };
    if (isLibraryAdt(ty, "phantom_data")) return "phantom";
    if (isLibraryAdt(ty, "c_void") || isLibraryAdt(ty, "NonZero")) return undefined;
    const hasLayout = def.flags.repr?.some((word) => /^(?:C|transparent|[iu](?:\d+|size))$/.test(word));
    if (def.kind === "enum") {
      if (def.members.length === 0) return undefined;
      if (hasLayout) return def.members.map((variant) => this.#fields(ty, variant)).find(Boolean);
      const payload = this.#nullablePayload(ty);
      return payload === undefined ? { ty, problem: "enumLayout" } : this.check(payload);
    }
    if (!hasLayout) return { ty, problem: "layout" };
    return def.members.length === 0 ? { ty, problem: "empty" } : this.#fields(ty, def);
  }

  #fields(ty: TermOf<"adt">, variant: Def): Verdict {
    const all = variant.members.map((field) => this.tcx.typeOf(field, ty.args));
    const stored = ty.def.flags.repr?.includes("transparent") ? all.filter((each) => !this.#isEmpty(each)) : all;
    const verdicts = (stored.length > 0 ? stored : all).map((each) => (each === UNIT ? undefined : this.check(each)));
    if (verdicts.length > 0 && verdicts.every((verdict) => verdict === "phantom")) return "phantom";
    return verdicts.find((verdict) => typeof verdict === "object");
  }

  #isEmpty(ty: Ty): boolean {
    return isTrivialInLayout(this.tcx, this.owner, ty);
  }

  /** What an enum like `Option` holds, if its other variant can be stored as the null that this never is. */
  #nullablePayload({ def, args }: TermOf<"adt">): Ty | undefined {
    if (def.members.length !== 2 || def.members.some(({ members }) => members.length > 1)) return undefined;
    const held = fieldsOf(def)
      .map((field) => this.tcx.typeOf(field, args))
      .filter((ty) => !this.#isEmpty(ty));
    return held.length === 1 && this.#isNeverNull(held[0]) ? held[0] : undefined;
  }

  #isNeverNull(ty: Ty): boolean {
    if (ty.kind !== "adt") return ty.kind === "ref" || ty.kind === "fnPtr";
    if (boxedTy(ty) !== undefined) return this.isDefinition;
    if (isLibraryAdt(ty, "NonNull") || isLibraryAdt(ty, "NonZero")) return true;
    if (!ty.def.flags.repr?.includes("transparent") || isLibraryAdt(ty, "unsafe_cell")) return false;
    return fieldsOf(ty.def).some((field) => this.#isNeverNull(this.tcx.typeOf(field, ty.args)));
  }
}

export function lintImproperTypes(cx: LateContext, node: Node): void {
  if (node.node !== "item" || (node.kind !== "fn" && node.kind !== "static")) return;
  const { tcx } = cx;
  const def = tcx.resolutions.defOf(node);
  const isDefinition = !def.flags.isForeign;
  const check = (ty: Ty, span: Span, isStatic = false) => {
    const verdict: Verdict =
      ty.kind === "array" && !isStatic ? { ty, problem: "array" } : new LayoutCheck(tcx, def, isDefinition).check(ty);
    if (verdict === undefined) return;
    const improper: errors.Improper = verdict === "phantom" ? { ty, problem: "phantom" } : verdict;
    cx.report(isDefinition ? "improper_ctypes_definitions" : "improper_ctypes", () =>
      errors.improperType(tcx, span, improper, isDefinition),
    );
  };
  if (node.kind === "static") {
    if (!isDefinition) check(tcx.typeOf(def), node.ty.span, true);
    return;
  }
  if (isRustAbi(tcx.fnSigOf(def).abi) || (isDefinition && node.body === undefined)) return;
  const { inputs, output } = instantiateWithErased(tcx.fnSigOf(def));
  for (const [index, input] of inputs.entries()) check(input, node.sig.decl.params[index].ty.span);
  if (output !== UNIT) check(output, node.sig.decl.outputSpan);
}

export function lintUnmangledItem(cx: LateContext, node: Node): void {
  const attr = node.node === "item" ? findAttribute(node.attrs, "no_mangle") : undefined;
  if (attr === undefined || node.node !== "item" || (node.kind !== "fn" && node.kind !== "const")) return;
  const def = cx.tcx.resolutions.defOf(node);
  if (def.kind === "const") cx.report("no_mangle_const_items", () => errors.unmangledConst(node.span, node.ident.span));
  else if (node.kind === "fn" && cx.tcx.genericsOf(def).all.some(({ sort }) => sort !== "region"))
    cx.report("no_mangle_generic_items", () => errors.unmangledGeneric(def.span, attr.span));
}
