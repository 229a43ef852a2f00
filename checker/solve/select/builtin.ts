/** The traits that follow from a type's structure: `Sized`, `Copy`, `Clone`, the auto traits and their kin. */
import { type Def, variantsOf } from "../../resolve/def.js";
import { assertNever } from "../../source/assert.js";
import { subst } from "../../types/fold.js";
import { selfTyOf, tysOf } from "../../types/generics.js";
import { closureParts, coroutineParts, isTyVar } from "../../types/inspect.js";
import { INTS, mkSlice } from "../../types/make.js";
import type { Clause } from "../../types/signatures.js";
import { query, type Tcx } from "../../types/tcx.js";
import type { Predicate, TraitPredicate, Ty } from "../../types/terms.js";
import type { Solver } from "../solver.js";
import type { CandidateSet } from "./candidate.js";
import { implsForSelfTy } from "./impls.js";

/** The type on whose size that of `ty` depends, or nothing if `ty` always has one. */
export function sizedConstraint(tcx: Tcx, ty: Ty): Ty | undefined {
  switch (ty.kind) {
    case "str":
    case "slice":
    case "dyn":
    case "foreign":
    case "param":
    case "projection":
    case "opaque":
      return ty;
    case "infer":
      return isTyVar(ty) ? ty : undefined;
    case "tuple":
      return ty.elements.length === 0 ? undefined : sizedConstraint(tcx, ty.elements[ty.elements.length - 1]);
    case "adt": {
      const constraint = sizedConstraintOfAdt(tcx, ty.def);
      return constraint && sizedConstraint(tcx, subst(constraint, ty.args));
    }
    default:
      return undefined;
  }
}

const structConstraints = query((_tcx, _key: undefined) => new Map<Def, Ty | undefined>());

function sizedConstraintOfAdt(tcx: Tcx, adt: Def): Ty | undefined {
  const tail = adt.kind === "struct" ? adt.members.at(-1) : undefined;
  if (tail === undefined) return undefined;
  const known = structConstraints(tcx, undefined);
  if (known.has(adt)) return known.get(adt);
  // A struct that ends in itself has been reported as infinite, and counts as sized.
  known.set(adt, undefined);
  const constraint = sizedConstraint(tcx, tcx.typeOf(tail));
  const isBounded = ({ predicate }: Clause): boolean => isSizedBound(predicate) && selfTyOf(predicate) === constraint;
  if (constraint !== undefined && !tcx.clausesOf(adt).some(isBounded)) known.set(adt, constraint);
  return known.get(adt);
}

export function isSizedBound(predicate: Predicate): predicate is TraitPredicate {
  return predicate.kind === "trait" && predicate.def.flags.langItem === "sized" && !predicate.isNegative;
}

/** The commonest goals of all, answered without a search. */
export function holdsTrivially(tcx: Tcx, goal: TraitPredicate): boolean {
  const { langItem } = goal.def.flags;
  if (langItem === undefined || goal.isNegative) return false;
  if (langItem === "sized") return sizedConstraint(tcx, selfTyOf(goal)) === undefined;
  if (langItem !== "meta_sized") return langItem === "pointee_sized";
  const constraint = sizedConstraint(tcx, selfTyOf(goal));
  return constraint?.kind !== "foreign" && constraint?.kind !== "infer";
}

export function assembleBuiltin(langItem: string, selfTy: Ty, set: CandidateSet): void {
  switch (langItem) {
    case "sized":
    case "meta_sized": {
      const isUnsized = selfTy.kind === "str" || selfTy.kind === "slice" || selfTy.kind === "dyn";
      const isAssumed = selfTy.kind === "param" || selfTy.kind === "projection" || selfTy.kind === "opaque";
      if (selfTy.kind !== "foreign" && (langItem === "meta_sized" || !(isUnsized || isAssumed)))
        set.list.push({ kind: "sized" });
      break;
    }
    case "copy":
    case "clone":
      if (selfTy.kind === "closure" && isTyVar(closureParts(selfTy).upvars)) set.isAmbiguous = true;
      else if (["tuple", "closure", "fnDef", "fnPtr"].includes(selfTy.kind)) set.list.push({ kind: "structural" });
      else if (selfTy.kind === "infer") set.list.push({ kind: "trivial" });
      break;
    case "pointee_sized":
    case "discriminant_kind":
    case "pointee_trait":
    case "destruct":
      set.list.push({ kind: "trivial" });
      break;
    case "tuple_trait":
      if (selfTy.kind === "tuple") set.list.push({ kind: "trivial" });
      break;
    case "fn_ptr_trait":
      if (selfTy.kind === "fnPtr") set.list.push({ kind: "trivial" });
      break;
    case "future_trait":
      if (selfTy.kind === "coroutine") set.list.push({ kind: "trivial" });
      break;
  }
}

/** An auto trait applies by structure only to a type for which no impl at all is written. */
export function assembleAuto({ tcx, infcx, isCoherence }: Solver, trait: Def, selfTy: Ty, set: CandidateSet): void {
  if (selfTy.kind === "dyn" || selfTy.kind === "foreign" || selfTy.kind === "param" || selfTy.kind === "projection")
    return;
  if (selfTy.kind === "coroutine" && trait.flags.langItem === "unpin") return;
  if (selfTy.kind === "infer" || (selfTy.kind === "opaque" && (isCoherence || infcx.canDefine?.(selfTy.def))))
    set.isAmbiguous = true;
  else if (selfTy.kind === "opaque" || implsForSelfTy(tcx, trait, selfTy).length === 0) set.list.push({ kind: "auto" });
}

/** The types that must have the trait for a `sized` or `structural` candidate to hold. */
export function structuralConditions(tcx: Tcx, kind: "sized" | "structural", ty: Ty): readonly Ty[] {
  if (ty.kind === "tuple") return kind === "sized" ? ty.elements.slice(-1) : ty.elements;
  if (ty.kind === "closure" && kind === "structural") return structuralConditions(tcx, kind, closureParts(ty).upvars);
  const constraint = ty.kind === "adt" ? sizedConstraintOfAdt(tcx, ty.def) : undefined;
  return ty.kind === "adt" && constraint !== undefined ? [subst(constraint, ty.args)] : [];
}

/** The types that a value of `ty` holds, for auto traits. Absent for an opaque type that is still being inferred. */
export function constituentTypes(tcx: Tcx, ty: Ty): readonly Ty[] | undefined {
  switch (ty.kind) {
    case "str":
      return [mkSlice(INTS.u8)];
    case "ref":
    case "ptr":
      return [ty.pointee];
    case "array":
    case "slice":
      return [ty.element];
    case "tuple":
      return ty.elements;
    case "closure":
      return [closureParts(ty).upvars];
    case "coroutine":
      return [coroutineParts(ty).upvars];
    case "adt":
      if (ty.def.flags.langItem === "phantom_data") return tysOf(ty.args);
      return variantsOf(ty.def).flatMap(({ members }) => members.map((field) => tcx.typeOf(field, ty.args)));
    case "opaque":
      // The library's bodies are not known, so its opaque types are taken to hold just what they capture.
      if (ty.def.crate.isLibrary) return tysOf(ty.args);
      return tcx.homeOf(ty.def).bodies.isDefining(ty.def) ? undefined : [tcx.typeOf(ty.def, ty.args)];
    case "bool":
    case "char":
    case "never":
    case "int":
    case "float":
    case "fnDef":
    case "fnPtr":
    case "foreign":
    case "dyn":
    case "projection":
    case "param":
    case "infer":
    case "error":
      return [];
    default:
      return assertNever(ty);
  }
}
