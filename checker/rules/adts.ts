/** The rules of structs, enums and unions that concern their representation. */
import { discriminantsOf } from "../lower/index.js";
import { fieldsOf } from "../lower/items/outlives.js";
import type { Def } from "../resolve/def.js";
import { isCopy, paramEnvOf, tryNormalizeErasing } from "../solve/index.js";
import type { Attribute } from "../syntax/ast.js";
import { attributesOf, listedItems, metaList } from "../syntax/attributes.js";
import { hasError, isLibraryAdt } from "../types/inspect.js";
import { NONE } from "../types/make.js";
import type { Tcx } from "../types/tcx.js";
import type { Ty } from "../types/terms.js";
import { destructorOf } from "./coherence/destructors.js";
import type { RuleContext } from "./context.js";
import * as errors from "./errors/adts.js";
import { isTrivialInLayout } from "./layout.js";
import { isRepresentable } from "./representable.js";
import { itemOf } from "./syntax.js";

export function checkAdt(cx: RuleContext, adt: Def): void {
  if (cx.isCoherent(cx.tcx.langItem("drop"))) destructorOf(cx, adt);
  const repr: readonly string[] = adt.flags.repr ?? NONE;
  if (adt.kind === "enum") checkEnum(cx, adt, repr);
  if (repr.includes("transparent")) checkTransparent(cx, adt);
  if (adt.kind === "union") checkUnionFields(cx, adt);
  if (adt.kind !== "enum" && repr.includes("packed")) checkPacked(cx, adt, repr);
}

function attributesOfDef({ node }: Def): readonly Attribute[] {
  return node === undefined ? [] : attributesOf(node);
}

function checkEnum(cx: RuleContext, adt: Def, repr: readonly string[]): void {
  const { variants, attrs } = itemOf(adt, "enum");
  const hint = variants.length === 0 ? listedItems(attrs, "repr").at(0) : undefined;
  if (hint !== undefined) cx.fail(errors.reprOfEmptyEnum(hint.span, adt));
  const explicit = variants.filter(({ discriminant }) => discriminant !== undefined);
  if (explicit.length === 0) return;
  if (!repr.some((word) => /^[iu](?:\d+|size)$/.test(word))) {
    const withData = variants.find(({ data }) => data.kind !== "unit");
    const explicitNonUnit = explicit.find(({ data }) => data.kind !== "unit");
    if (explicitNonUnit !== undefined) cx.fail(errors.discriminantNeedsRepr(adt, explicitNonUnit, undefined));
    else if (withData !== undefined) cx.fail(errors.discriminantNeedsRepr(adt, explicit[0], withData));
  }
  checkDiscriminantsDiffer(cx, adt);
}

/** E0081. rustc fills the place of each repeat that it takes out with the last variant, which sets the errors' order. */
function checkDiscriminantsDiffer(cx: RuleContext, adt: Def): void {
  const values = discriminantsOf(cx.tcx, adt);
  const counts = new Map<bigint | undefined, number>();
  for (const value of values) counts.set(value, (counts.get(value) ?? 0) + 1);
  const order = [...values.keys()];
  for (let at = 0; at < order.length; at++) {
    const value = values[order[at]];
    if (value === undefined || counts.get(value) === 1) continue;
    const indexes = [order[at]];
    for (let other = at + 1; other < order.length; ) {
      if (values[order[other]] !== value) other++;
      else {
        indexes.push(order[other]);
        order[other] = order[order.length - 1];
        order.pop();
      }
    }
    cx.fail(errors.repeatedDiscriminant(adt, value, indexes));
  }
}

function checkTransparent(cx: RuleContext, adt: Def): void {
  if (adt.kind === "union" && !cx.sess.hasFeature("transparent_unions")) cx.fail(errors.transparentUnion(cx.sess, adt));
  if (adt.kind === "enum" && adt.members.length !== 1) cx.fail(errors.transparentVariantCount(cx.tcx, adt));
  else if (isRepresentable(cx, adt)) {
    const stored = fieldsOf(adt).filter((field) => !isTrivialInLayout(cx.tcx, adt, cx.tcx.typeOf(field)));
    if (stored.length > 1) cx.fail(errors.transparentFieldCount(adt, stored));
  }
}

/** E0740: a union does not know which field to drop, so none may need it. */
function checkUnionFields(cx: RuleContext, union: Def): void {
  const { tcx } = cx;
  const env = paramEnvOf(tcx, union);
  const isAllowed = (ty: Ty): boolean => {
    if (ty.kind === "tuple") return ty.elements.every(isAllowed);
    if (ty.kind === "array") return isAllowed(ty.element);
    return ty.kind === "ref" || isLibraryAdt(ty, "manually_drop") || hasError(ty) || isCopy(tcx, env, ty);
  };
  const needsDropping = union.members.find((field) => {
    const ty = tryNormalizeErasing(tcx, env, tcx.typeOf(field));
    return ty !== undefined && !isAllowed(ty);
  });
  if (needsDropping !== undefined) cx.fail(errors.unionFieldNeedsDrop(needsDropping));
}

function checkPacked(cx: RuleContext, adt: Def, repr: readonly string[]): void {
  const alignments = listedItems(attributesOfDef(adt), "repr")
    .filter(({ name }) => name === "packed")
    .map((hint) => {
      const value = metaList(hint)?.at(0);
      return value?.kind === "literal" && value.literal.kind === "int" ? value.literal.value : 1n;
    });
  if (new Set(alignments).size > 1) cx.fail(errors.conflictingPacking(adt));
  if (repr.includes("align")) cx.fail(errors.packedAndAligned(adt));
  else {
    const path = pathToAligned(cx.tcx, adt, [adt]);
    if (path !== undefined) cx.fail(errors.packedHoldsAligned(adt, path));
  }
}

/** The fields that lead from `adt` to a type with `#[repr(align)]`, each with its own type. */
function pathToAligned(tcx: Tcx, adt: Def, visited: readonly Def[]): errors.FieldStep[] | undefined {
  for (const field of adt.members) {
    const ty = tcx.typeOf(field);
    if (ty.kind !== "adt" || ty.def.kind === "enum" || visited.includes(ty.def)) continue;
    const rest = ty.def.flags.repr?.includes("align") ? [] : pathToAligned(tcx, ty.def, [...visited, ty.def]);
    if (rest !== undefined) return [{ field, ty: ty.def }, ...rest];
  }
  return undefined;
}
