/** Wording for impls that belong in another crate. */

import { type Diagnostic, error } from "../../diagnostics/diagnostic.js";
import type { Def } from "../../resolve/def.js";
import { fullDef } from "../../resolve/resolutions.js";
import { eraseRegions, foldBottomUp } from "../../types/fold.js";
import { type GenericParamDef, selfTyOf } from "../../types/generics.js";
import { Has } from "../../types/intern.js";
import { mkAdt, mkConstVar, mkInfer } from "../../types/make.js";
import { printDefPath, printTerm } from "../../types/print.js";
import type { Tcx } from "../../types/tcx.js";
import type { Term, TraitPredicate, Ty } from "../../types/terms.js";
import { itemOf, selfTySpanOf, traitPathOf } from "../syntax.js";

const ALWAYS_FOREIGN: Partial<Record<Ty["kind"], string>> = { slice: "slices", array: "arrays", tuple: "tuples" };
const PRIMITIVE_KINDS: readonly Ty["kind"][] = ["bool", "char", "int", "float"];
const DYN_LIKE = { dyn: "trait object", param: "generic type", projection: "associated type", opaque: "opaque type" };
export type DynLikeKind = keyof typeof DYN_LIKE;

export function noLocalType(
  tcx: Tcx,
  impl: Def,
  traitRef: TraitPredicate,
  foreign: readonly { readonly ty: Ty; readonly isSelf: boolean }[],
): Diagnostic {
  const { kind } = selfTyOf(traitRef);
  const arbitrary = PRIMITIVE_KINDS.includes(kind) ? "primitive types" : "arbitrary types";
  const what = kind === "adt" ? "types defined outside of the crate" : arbitrary;
  const diagnostic = error(
    impl.span,
    `only traits defined in the current crate can be implemented for ${what}`,
    "E0117",
  )
    .note("impl doesn't have any local type before any uncovered type parameters")
    .note("for more information see https://doc.rust-lang.org/reference/items/implementations.html#orphan-rules")
    .note("define and implement a trait or new type instead");
  const selfSpan = selfTySpanOf(impl);
  for (const { ty, isSelf: isWithinSelf } of foreign) {
    // rustc takes only the first type that it meets for the self type, though `Box<T, A>` has two.
    const isSelf = isWithinSelf && ty === foreign[0].ty;
    diagnostic.label(isSelf ? selfSpan : traitPathOf(impl).span, describeForeign(tcx, eraseRegions(ty), isSelf));
    if (ty.kind !== "ptr" || selfTyOf(traitRef).flags & Has.param) continue;
    const wrapper = `struct WrapperType(*${ty.isMutable ? "mut " : ""}${printTerm(tcx, eraseRegions(ty.pointee))});\n\n`;
    const edits = [
      { span: impl.span.shrinkToLo(), text: wrapper },
      { span: selfSpan, text: "WrapperType" },
    ];
    diagnostic.suggestEdits("consider introducing a new wrapper type", edits, "MaybeIncorrect");
  }
  return diagnostic;
}

function describeForeign(tcx: Tcx, ty: Ty, isSelf: boolean): string {
  const notHere = "is not defined in the current crate";
  const family = ALWAYS_FOREIGN[ty.kind];
  if (family !== undefined)
    return `this ${notHere} because ${isSelf ? `${family} are always foreign` : "this is a foreign trait"}`;
  if (ty.kind === "opaque") {
    return "type alias impl trait is treated as if it were foreign, because its hidden type could be from a foreign crate";
  }
  const name = printTerm(tcx, ty.kind === "adt" ? mkAdt(ty.def, []) : ty);
  return `\`${name}\` ${notHere}${ty.kind === "ptr" ? " because raw pointers are always foreign" : ""}`;
}

export function uncoveredParam(
  tcx: Tcx,
  impl: Def,
  { name, def }: GenericParamDef,
  localTy: Ty | undefined,
): Diagnostic {
  const span = def?.nameSpan ?? impl.span;
  const needsLocal =
    "implementing a foreign trait is only possible if at least one of the types for which it is implemented is local";
  if (localTy === undefined) {
    const label = `type parameter \`${name}\` must be used as the type parameter for some local type`;
    return error(span, `${label} (e.g., \`MyStruct<${name}>\`)`, "E0210")
      .label(span, label)
      .note(needsLocal)
      .note("only traits defined in the current crate can be implemented for a type parameter");
  }
  const unknown = (term: Term) => (term.sort === "ty" ? mkInfer("general", 0) : mkConstVar(0));
  const isParam = ({ kind }: Term) => kind === "param" || kind === "constParam";
  const local = printTerm(
    tcx,
    eraseRegions(foldBottomUp(localTy, Has.param, (term) => (isParam(term) ? unknown(term) : term))),
  );
  const message = `type parameter \`${name}\` must be covered by another type when it appears before the first local type (\`${local}\`)`;
  return error(span, message, "E0210")
    .label(span, message)
    .note(`${needsLocal}, and no uncovered type parameters appear before that first local type`)
    .note(
      "in this case, 'before' refers to the following order: `impl<..> ForeignTrait<T1, ..., Tn> for T0`, where `T0` is the first and `Tn` is the last",
    );
}

export function autoTraitForDyn(tcx: Tcx, impl: Def, traitRef: TraitPredicate, kind: DynLikeKind): Diagnostic {
  const [trait, selfTy] = [printDefPath(tcx, traitRef.def), printTerm(tcx, selfTyOf(traitRef))];
  const message = `traits with a default impl, like \`${trait}\`, cannot be implemented for ${DYN_LIKE[kind]} \`${selfTy}\``;
  return error(impl.span, message, "E0321").note(
    `a trait object implements \`${trait}\` if and only if \`${trait}\` is one of the trait object's trait bounds`,
  );
}

export function foreignAutoTrait(tcx: Tcx, { span }: Def, traitRef: TraitPredicate, isNominal: boolean): Diagnostic {
  const lead = `cross-crate traits with a default impl, like \`${printDefPath(tcx, traitRef.def)}\`, can only be implemented for a struct/enum type`;
  if (isNominal) {
    const label = "can't implement cross-crate trait for type in another crate";
    return error(span, `${lead} defined in the current crate`, "E0321").label(span, label);
  }
  const label = "can't implement cross-crate trait with a default impl for non-struct/enum type";
  return error(span, `${lead}, not \`${printTerm(tcx, selfTyOf(traitRef))}\``, "E0321").label(span, label);
}

export function inherentImplOfForeignType(tcx: Tcx, impl: Def): Diagnostic {
  const { span } = impl;
  const diagnostic = error(
    span,
    "cannot define inherent `impl` for a type outside of the crate where the type is defined",
    "E0116",
  )
    .label(span, "impl for type defined outside of crate")
    .help(
      "consider defining a trait and implementing it for the type or using a newtype wrapper like `struct MyType(ExternalType);` and implement it",
    )
    .note(
      "for more details about the orphan rules, see <https://doc.rust-lang.org/reference/items/implementations.html?highlight=orphan#orphan-rules>",
    );
  const { selfTy } = itemOf(impl, "impl");
  const alias = selfTy.kind === "path" ? fullDef(tcx.resolutions.resOf(selfTy.path)) : undefined;
  if (alias?.kind !== "tyAlias") return diagnostic;
  const [name, aliased] = [printDefPath(tcx, alias), printTerm(tcx, tcx.typeOf(alias))];
  return diagnostic.note(
    `\`${name}\` does not define a new type, only an alias of \`${aliased}\` defined here`,
    alias.span,
  );
}

export function inherentImplOfPrimitive(tcx: Tcx, impl: Def, ty: Ty): Diagnostic {
  const diagnostic = error(impl.span, "cannot define inherent `impl` for primitive types", "E0390");
  diagnostic.help("consider using an extension trait instead");
  if (ty.kind !== "ref") return diagnostic;
  const pointee = printTerm(tcx, ty.pointee);
  return diagnostic.note(
    `you could also try moving the reference to uses of \`${pointee}\` (such as \`self\`) within the implementation`,
  );
}

export function inherentImplOfAutoTraits({ span }: Def): Diagnostic {
  return error(span, "cannot define inherent `impl` for a dyn auto trait", "E0785")
    .label(span, "impl requires at least one non-auto trait")
    .note("define and implement a new trait or type instead");
}

export function inherentImplWithoutNominalType({ span }: Def): Diagnostic {
  return error(span, "no nominal type found for inherent implementation", "E0118")
    .label(span, "impl requires a nominal type")
    .note("either implement a trait on it or create a newtype to wrap it instead");
}
