/** E0307 and E0801: the type of `self` must lead to `Self` through references and the library's own pointers. */

import {
  Autoderef,
  type AutoderefOptions,
  mkCause,
  mkObligation,
  mustHold,
  ObligationCtxt,
} from "../../solve/index.js";
import type { Span } from "../../source/span.js";
import { liberate } from "../../types/binders.js";
import { hasError } from "../../types/inspect.js";
import { SELF_PARAM } from "../../types/make.js";
import { mkTraitPredicate } from "../../types/predicates.js";
import { printTerm } from "../../types/print.js";
import { parentOf } from "../../types/tcx.js";
import type { Ty } from "../../types/terms.js";
import { endlessReceiver, gatedReceiver, genericReceiver, invalidReceiver } from "../errors/items.js";
import { itemOf, spanOfTy } from "../syntax.js";
import type { WfChecker } from "./checker.js";

/** Each gate accepts more than the one before. */
const GATES: readonly (readonly [feature: string, options: AutoderefOptions])[] = [
  ["arbitrary_self_types", { usesReceiverTrait: true }],
  ["arbitrary_self_types_pointers", { usesReceiverTrait: true, includesRawPointers: true }],
];

export function checkReceiver(wf: WfChecker): boolean {
  const { tcx, def, cx } = wf;
  const { selfKind, ty: written } = itemOf(def, "fn").sig.decl.params[0];
  if (selfKind !== "explicit") return true;
  const span = spanOfTy(written);
  const container = parentOf(def);
  const selfTy = wf.normalize(span, container.kind === "trait" ? SELF_PARAM : tcx.typeOf(container));
  const receiver = wf.normalize(span, liberate(tcx.fnSigOf(def), def).inputs[0]);
  if (hasError(receiver)) return false;
  const verdict = followReceiver(wf, span, receiver, selfTy, {});
  if (verdict === true) return true;
  const printed = printTerm(tcx, wf.goals.infcx.resolve(receiver));
  const gate = GATES.find(([, options]) => followReceiver(wf, span, receiver, selfTy, options) === true);
  if (gate !== undefined) return cx.sess.hasFeature(gate[0]) || cx.fail(gatedReceiver(cx.sess, span, printed, gate[0]));
  return cx.fail(verdict === false ? invalidReceiver(span, printed) : genericReceiver(span, printed));
}

/** Whether `selfTy` is reached, unless a parameter of the method is in the way. */
function followReceiver(
  wf: WfChecker,
  span: Span,
  receiver: Ty,
  selfTy: Ty,
  options: AutoderefOptions,
): boolean | "generic" {
  const { tcx, env, def, goals } = wf;
  const { infcx } = goals;
  const cause = mkCause(span, def, { kind: "methodReceiver" });
  const isSelf = (ty: Ty) => {
    const attempt = new ObligationCtxt(infcx);
    return infcx.commitIf(
      () => attempt.eq(cause, env, selfTy, ty) === undefined && attempt.selectAll().length === 0,
      Boolean,
    );
  };
  const steps = new Autoderef(infcx, env, def, span, receiver, options);
  for (const ty of steps) {
    if (ty.kind === "param" && ty.index >= tcx.genericsOf(def).parentCount) return "generic";
    if (isSelf(ty)) {
      goals.registerAll(steps.obligations);
      return true;
    }
    if (options.usesReceiverTrait) continue;
    const isPointer = mkObligation(cause, env, mkTraitPredicate(tcx.langItem("legacy_receiver"), [ty]));
    if (!mustHold(infcx, isPointer)) break;
    goals.register(isPointer);
  }
  if (steps.reachedLimit) wf.cx.fail(endlessReceiver(tcx, span, steps.finalTy));
  return false;
}
