/** The rules for items: everything that rustc checks of a crate apart from its function bodies. */

import { FatalError, forEachDespiteFatal } from "../diagnostics/stop.js";
import { reportOverflow } from "../explain/traits/overflow.js";
import { aliasedOpaquesOf } from "../lower/aliased-opaque.js";
import { pathInQuery } from "../lower/describe.js";
import { inStepAbout, opaquesOf, type QueryInfo } from "../lower/index.js";
import { isFn } from "../lower/syntax-of.js";
import type { Def } from "../resolve/def.js";
import { Overflow } from "../solve/overflow.js";
import { compareSpans } from "../source/span.js";
import type { Tcx } from "../types/tcx.js";
import type { Ty } from "../types/terms.js";
import { checkAsyncRecursion } from "./async-recursion.js";
import { isCoherent } from "./coherence/index.js";
import { checkInherentImpls } from "./coherence/inherent.js";
import { checkImplSafety } from "./coherence/safety.js";
import { type CheckedBody, RuleContext, type RuleHooks } from "./context.js";
import { checkDrops } from "./drops/index.js";
import { checkMainSignature } from "./entry-point.js";
import { checkItem } from "./items.js";
import { checkFinalOverride, isUnusable } from "./members.js";
import { checkWellFormed } from "./wf/checker.js";
import { poseStaticTy } from "./wf/items.js";

export { implReturnTypeOf } from "./compare/return-types.js";
export { checkEntryPoint } from "./entry-point.js";
export { dumpVtables } from "./vtable-dump.js";
export { globalBoundsOf } from "./wf/global-bounds.js";
export { blameWrittenType } from "./wf/written-types.js";
export type { RuleContext, RuleHooks };
export { isCoherent };

export const RUSTC_HOOKS: RuleHooks = {
  mayOmit: ({ tcx }, impl, traitItem) => isUnusable(tcx, impl, traitItem),
  explainOmission: () => {},
  markerMayHold: () => false,
  // rustc looks at the trait's items, not the impl's, so it rejects even an empty impl of a marker trait with items.
  markerImplHasItems: (_cx, _impl, trait) => trait.members.length > 0,
  checkImplSafety,
  checkOverride: checkFinalOverride,
  mayImplement: () => true,
  checksBoundsOf: () => true,
};

export function createRules(tcx: Tcx, bodyOf: (fn: Def) => CheckedBody, hooks: RuleHooks = RUSTC_HOOKS): RuleContext {
  const cx: RuleContext = new RuleContext(tcx, hooks, bodyOf, (trait) => isCoherent(cx, trait));
  return cx;
}

const WELL_FORMEDNESS: QueryInfo<Def, void> = {
  describe: (tcx, def) => `checking that \`${pathInQuery(tcx, def)}\` is well-formed`,
  spanOf: (def) => def.span,
};

/** Comes before the bodies, though it checks those that an `impl Trait` return type depends on. */
export function checkItems(cx: RuleContext): void {
  const { tcx } = cx;
  const { items, defs } = tcx.resolutions;
  const [free, ofImpls, ofTraits, foreign]: Def[][] = [[], [], [], []];
  for (const item of items) {
    if (!item.flags.isForeign) free.push(item);
    if (item.kind === "impl" || item.kind === "trait")
      for (const member of item.members) (item.kind === "impl" ? ofImpls : ofTraits).push(member);
  }
  let hasOpaques = false;
  for (const def of defs) {
    if (def.parent?.kind === "foreignMod") foreign.push(def);
    hasOpaques ||= def.kind === "opaqueTy";
  }
  const all = [free, ofImpls, ofTraits, foreign];
  const checkOne = (_: Tcx, def: Def) => checkItem(cx, def);
  const check = (def: Def) => {
    try {
      inStepAbout(tcx, WELL_FORMEDNESS, def, checkOne);
    } catch (thrown) {
      if (!(thrown instanceof Overflow)) throw thrown;
      reportOverflow(thrown);
      throw new FatalError("a goal passed the recursion limit");
    }
  };
  for (const group of all) forEachDespiteFatal(group, check);
  const opaquesIn = (def: Def) => (isFn(def) ? opaquesOf(tcx, def) : aliasedOpaquesOf(tcx, def));
  if (hasOpaques || cx.sess.hasErrorsBesideLints)
    forEachDespiteFatal(
      all
        .flat()
        .flatMap(opaquesIn)
        .sort((a, b) => compareSpans(a.span.sourceCallSite, b.span.sourceCallSite)),
      check,
    );

  checkMainSignature(cx);
  checkInherentImpls(cx);
}

/** rustc asks this as it lowers a static's type, and takes one that fails for an error. */
export function isValidStaticTy(cx: RuleContext, def: Def, ty: Ty): boolean {
  return checkWellFormed(cx, def, (wf) => poseStaticTy(wf, ty));
}

/** The rules against types that contain themselves, as far as they depend on what bodies do. */
export function checkRecursiveValues(cx: RuleContext): void {
  checkDrops(cx);
  checkAsyncRecursion(cx);
}
