/** The associated types of the traits that the compiler implements. */
import type { Def } from "../../resolve/def.js";
import { selfTyOf, tyAt } from "../../types/generics.js";
import { coroutineParts, isTyVar } from "../../types/inspect.js";
import { ERROR_TY, INTS, mkAdt, mkProjection, mkTuple, PRIMITIVES, UNIT } from "../../types/make.js";
import { mkTraitPredicate } from "../../types/predicates.js";
import { parentOf, type Tcx } from "../../types/tcx.js";
import type { TermOf, Ty } from "../../types/terms.js";
import { At, mkObligation } from "../obligation.js";
import { signatureOfCallable } from "../select/callable.js";
import { mustApply } from "../select/evaluation.js";
import type { Solver } from "../solver.js";
import type { Projected } from "./project.js";

export function projectBuiltin(solver: Solver, at: At, alias: TermOf<"projection">): Projected {
  const { infcx, tcx } = solver;
  const selfTy = infcx.resolve(selfTyOf(alias));
  const trait = parentOf(alias.def).flags.langItem;
  if (trait === "future_trait") return selfTy.kind === "coroutine" ? coroutineParts(selfTy).output : "rigid";
  if (trait === "discriminant_kind") return discriminantOf(selfTy);
  if (trait === "pointee_trait") return metadataOf(solver, at, selfTy);
  const binder = signatureOfCallable(tcx, selfTy);
  if (binder === undefined) return "rigid";
  const sig = infcx.instantiateWithFresh(at.cause.span, binder);
  const inputs = solver.normalize(new At(at.cause, at.env, at.obligations, at.depth + 1), mkTuple(sig.inputs));
  const [wanted, given] = [tyAt(alias.args, 1), inputs].map((args) =>
    mkTraitPredicate(parentOf(alias.def), [selfTy, args]),
  );
  if (infcx.eq(at, wanted, given) !== undefined) return ERROR_TY;
  if (trait === "fn_once" || alias.def.name !== "Output") return sig.output;
  return mkProjection(assocTyOf(tcx, "future_trait"), [sig.output]);
}

/** The only associated type of a lang item. */
export function assocTyOf(tcx: Tcx, langItem: string): Def {
  return tcx.langItem(langItem).members.filter(({ kind }) => kind === "assocTy")[0];
}

function discriminantOf(ty: Ty): Projected {
  if (ty.kind === "param" || ty.kind === "projection" || ty.kind === "opaque") return "rigid";
  if (ty.kind !== "adt" || ty.def.kind !== "enum") return ty.kind === "coroutine" ? INTS.u32 : INTS.u8;
  return ty.def.flags.repr?.map((word) => PRIMITIVES.get(word)).find((each) => each !== undefined) ?? INTS.isize;
}

function metadataOf(solver: Solver, at: At, ty: Ty): Projected {
  const { infcx, tcx } = solver;
  const tail = structTail(tcx, ty, (field) => infcx.shallowResolve(solver.normalize(at, field)));
  if (isTyVar(tail)) return "ambiguous";
  if (tail.kind === "str" || tail.kind === "slice") return INTS.usize;
  if (tail.kind === "dyn") return mkAdt(tcx.langItem("dyn_metadata"), [tail]);
  if (tail.kind !== "param" && tail.kind !== "projection" && tail.kind !== "opaque") return UNIT;
  const isSized = mkObligation(at.cause, at.env, mkTraitPredicate(tcx.langItem("sized"), [ty]));
  if (mustApply(infcx.probe(() => solver.evaluateAll([isSized], undefined)))) return UNIT;
  return tail === ty ? "rigid" : mkProjection(assocTyOf(tcx, "pointee_trait"), [tail]);
}

/** The innermost last field, which decides what a pointer to the type carries. */
export function structTail(tcx: Tcx, ty: Ty, normalize: (ty: Ty) => Ty = (same) => same): Ty {
  let tail = normalize(ty);
  for (let steps = 0; steps <= tcx.sess.recursionLimit; steps++) {
    const field = tail.kind === "adt" && tail.def.kind === "struct" ? tail.def.members.at(-1) : undefined;
    const next =
      tail.kind === "adt"
        ? field && tcx.typeOf(field, tail.args)
        : tail.kind === "tuple"
          ? tail.elements.at(-1)
          : undefined;
    if (next === undefined) return tail;
    tail = normalize(next);
  }
  return ERROR_TY;
}
