/** For a type that is callable, but not through the `Fn` trait or with the arguments that a bound asks for. */

import { counted } from "../../../diagnostics/wording.js";
import { ObligationCtxt } from "../../../solve/index.js";
import { selfTyOf, tyAt } from "../../../types/generics.js";
import { CLOSURE_KINDS } from "../../../types/inspect.js";
import { mkFnPtr, UNIT } from "../../../types/make.js";
import { mkTraitPredicate } from "../../../types/predicates.js";
import { diffTypes, noteExpectedFound, sameTypeModuloInfer } from "../../mismatch/index.js";
import { closureKindRank, type Failure, isCallTrait } from "../failure.js";
import { bindPlaceholders } from "../signature.js";

const LANG_ITEMS = { Fn: "fn", FnMut: "fn_mut", FnOnce: "fn_once" } as const;

/** False if the type implements no `Fn` trait at all. */
export function noteOtherCallTrait({ ecx, diagnostic, obligation: { cause, env }, goal }: Failure): boolean {
  if (!isCallTrait(goal.def)) return false;
  const { infcx, tcx } = ecx;
  const opened = infcx.instantiateWithFresh(cause.span, goal);
  const selfTy = selfTyOf(opened);
  return CLOSURE_KINDS.some((kind) =>
    infcx.probe(() => {
      const variable = infcx.newTyVar(cause.span);
      const ocx = new ObligationCtxt(infcx);
      ocx.require(cause, env, mkTraitPredicate(tcx.langItem(LANG_ITEMS[kind]), [selfTy, variable]));
      if (ocx.selectAll().length > 0) return false;
      if (CLOSURE_KINDS.indexOf(kind) > closureKindRank(goal.def)) {
        diagnostic.note(
          `\`${ecx.print(selfTy)}\` implements \`${kind}\`, but it must implement \`${goal.def.name}\`, which is more general`,
        );
      }
      const [given, expected] = [infcx.resolve(variable), tyAt(goal.args, 1)];
      if (given.kind !== "tuple" || expected.kind !== "tuple") return true;
      const [taken, passed] = [given.elements.length, expected.elements.length];
      if (taken !== passed) {
        diagnostic.note(
          // rustc has the two counts the wrong way round.
          `expected a closure taking ${counted(taken, "argument")}, but one taking ${counted(passed, "argument")} was given`,
        );
        return true;
      }
      const signatures = [
        bindPlaceholders(mkFnPtr(expected.elements, UNIT, goal.vars)),
        mkFnPtr(given.elements, UNIT),
      ] as const;
      if (!sameTypeModuloInfer(ecx, ...signatures)) {
        const [wanted, found] = diffTypes(ecx, ...signatures);
        noteExpectedFound(diagnostic, "a closure with signature", wanted, "a closure with signature", found);
      }
      return true;
    }),
  );
}
