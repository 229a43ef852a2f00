/** E0374 to E0378: a struct coerces to itself with other arguments through exactly one field that does. */
import type { Def } from "../../resolve/def.js";
import { mkCause, paramEnvOf } from "../../solve/index.js";
import { tyAt } from "../../types/generics.js";
import { isLibraryAdt } from "../../types/inspect.js";
import { Has } from "../../types/intern.js";
import { mkTraitPredicate } from "../../types/predicates.js";
import type { TraitPredicate } from "../../types/terms.js";
import type { RuleContext } from "../context.js";
import * as errors from "../errors/coherence.js";
import { newGoals, proveAll, proveRegions } from "../goals.js";
import { isTrivialInLayout } from "../layout.js";
import { traitPathOf } from "../syntax.js";

/** For `CoerceUnsized` and `DispatchFromDyn`. */
export function checkCoercionImpl(cx: RuleContext, impl: Def, { def: trait, args }: TraitPredicate): boolean {
  const { tcx } = cx;
  const [source, target] = [tyAt(args, 0), tyAt(args, 1)];
  const isPointer = (kind: string) => kind === "ref" || kind === "ptr";
  // Between pointers, the orphan rules leave nothing that the library does not have.
  if (isPointer(source.kind) && isPointer(target.kind)) return true;
  if (source.kind !== "adt" || target.kind !== "adt" || source.def.kind !== "struct" || target.def.kind !== "struct") {
    return cx.fail(errors.coercionBetweenOthers(tcx, impl, trait));
  }
  if (source.def !== target.def)
    return cx.fail(errors.coercionBetweenOthers(tcx, impl, trait, [source.def, target.def]));
  const isDispatch = trait.flags.langItem === "dispatch_from_dyn";
  let isOk = true;
  if (isDispatch && source.def.flags.repr?.some((word) => word === "C" || word === "packed")) {
    isOk = cx.fail(errors.dispatchWithRepr(impl));
  }
  const coerced: Def[] = [];
  for (const field of source.def.members) {
    if (isLibraryAdt(tcx.typeOf(field), "phantom_data")) continue;
    const ty = tcx.typeOf(field, source.args);
    if (ty !== tcx.typeOf(field, target.args)) coerced.push(field);
    else if (isDispatch && (ty.flags & Has.param || !isTrivialInLayout(tcx, impl, ty))) {
      isOk = cx.fail(errors.dispatchWithExtraField(tcx, impl, field, ty));
    }
  }
  if (!isOk) return false;
  if (coerced.length === 0) return cx.fail(errors.noFieldCoerced(impl, trait));
  if (coerced.length > 1) {
    return cx.fail(errors.severalFieldsCoerced(isDispatch ? impl.span : traitPathOf(impl).span, trait, coerced));
  }
  const [goals, env] = [newGoals(tcx), paramEnvOf(tcx, impl)];
  const fieldTys = [source, target].map((ty) => tcx.typeOf(coerced[0], ty.args));
  goals.require(mkCause(impl.span, impl), env, mkTraitPredicate(trait, fieldTys));
  return proveAll(goals) && proveRegions(goals, impl, env, () => []);
}
