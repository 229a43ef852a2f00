/** E0184, E0204 and E0206: a type is `Copy` only if copying its bits is all that duplicating it takes. */
import { type Def, variantsOf } from "../../resolve/def.js";
import { mkCause, type ParamEnv, paramEnvOf, resolveRegions } from "../../solve/index.js";
import { hasError, isScalar } from "../../types/inspect.js";
import type { Tcx } from "../../types/tcx.js";
import type { TermOf, Ty } from "../../types/terms.js";
import type { RuleContext } from "../context.js";
import { copyOfNonAdt, copyWithDestructor, fieldsAreNotCopy, type InfringingField } from "../errors/copy.js";
import { newGoals } from "../goals.js";
import { destructorOf } from "./destructors.js";

export function checkCopyImpl(cx: RuleContext, impl: Def, selfTy: Ty): boolean {
  if (selfTy.kind !== "adt") {
    // The library has these impls already, so the orphan rules have the last word.
    const isBuiltIn =
      isScalar(selfTy) ||
      selfTy.kind === "never" ||
      selfTy.kind === "array" ||
      (selfTy.kind === "ref" && !selfTy.isMutable);
    return (isBuiltIn && selfTy.kind !== "fnPtr") || cx.fail(copyOfNonAdt(impl));
  }
  const { tcx } = cx;
  const env = paramEnvOf(tcx, impl);
  const infringing = variantsOf(selfTy.def)
    .flatMap((variant) => variant.members)
    .flatMap((field) => whyNotCopy(tcx, impl, env, selfTy, field) ?? []);
  if (infringing.length > 0) return cx.fail(fieldsAreNotCopy(tcx, impl, infringing));
  const destructor = cx.isCoherent(tcx.langItem("drop")) ? destructorOf(cx, selfTy.def) : undefined;
  return destructor === undefined || cx.fail(copyWithDestructor(impl, destructor));
}

function whyNotCopy(
  tcx: Tcx,
  impl: Def,
  env: ParamEnv,
  selfTy: TermOf<"adt">,
  field: Def,
): InfringingField | undefined {
  const written = tcx.typeOf(field, selfTy.args);
  if (hasError(written) || isScalar(written)) return undefined;
  const goals = newGoals(tcx);
  const cause = mkCause(field.span, impl);
  const ty = goals.normalize(cause, env, written);
  // A type that does not normalize is reported where the field is checked.
  if (goals.selectWherePossible().length > 0 || hasError(ty)) return undefined;
  goals.requireTrait(cause, env, ty, tcx.langItem("copy"));
  const errors = goals.selectAll();
  const regionErrors = errors.length > 0 ? [] : resolveRegions(goals.infcx, env, [selfTy]);
  if (errors.length === 0 && regionErrors.length === 0) return undefined;
  const failed = errors.map(({ obligation, root }) => ({
    predicate: goals.infcx.resolve(obligation.predicate),
    isNested: obligation.predicate !== root.predicate,
  }));
  return { field, ty: goals.infcx.resolve(ty), failed, regionErrors };
}
