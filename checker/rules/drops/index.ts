/**
 * What rustc asks about dropping each value in a body. The questions have no end for a type that is its own field
 * (E0391, after E0072) or that owns a larger instance of itself (E0320), and no answer where a field's type does not
 * normalize. Only the bodies in which one of these can happen are looked at.
 */

import { forEachDespiteFatal } from "../../diagnostics/stop.js";
import { isAdt } from "../../lower/items/outlives.js";
import type { Def } from "../../resolve/def.js";
import { paramEnvOf } from "../../solve/param-env.js";
import { UNIT } from "../../types/make.js";
import type { Tcx } from "../../types/tcx.js";
import type { RuleContext } from "../context.js";
import { staticWithoutLayout } from "../errors/adts.js";
import { holdsEndlessType } from "../representable.js";
import { findItem } from "../syntax.js";
import { askWhetherDropped } from "./needs-drop.js";
import { checkOwnedTypes, ownsLargerSelf, ownsProjection } from "./owned-types.js";
import { slotsIn } from "./slots.js";

/** Follows the checking of all bodies. */
export function checkDrops(cx: RuleContext): void {
  const { tcx } = cx;
  const hasAdt = (test: (tcx: Tcx, adt: Def) => boolean) =>
    [tcx, ...tcx.upstream].some((home) => home.resolutions.items.some((def) => isAdt(def) && test(home, def)));
  // A clause can give an associated type a value that does not meet its bounds, and nothing else finds that.
  const bindsTypes = (owner: Def) => paramEnvOf(tcx, owner).clauses.some(({ kind }) => kind === "projects");
  const hasErrors = cx.sess.hasErrorsBesideLints;
  const isEndless = (hasErrors && [...cx.representable.values()].includes(false)) || hasAdt(ownsLargerSelf);
  const hasProjections = hasAdt(ownsProjection);
  if (!isEndless && !hasProjections && !hasErrors) return;
  forEachDespiteFatal(tcx.resolutions.bodyOwners, (owner) => {
    if (isEndless || (hasProjections && bindsTypes(owner))) checkBody(cx, owner);
    else if (hasErrors) checkResult(cx, owner);
  });
}

/** Of a body's types, only that of its result may be ill-formed without an error in the body itself. */
function checkResult(cx: RuleContext, owner: Def): void {
  const fn = findItem(owner, "fn");
  if (fn?.body === undefined || fn.sig.decl.output === undefined) return;
  const { nodeTypes, isTainted } = cx.bodyOf(owner);
  const ty = nodeTypes.get(fn);
  if (ty !== undefined && ty.parts.length > 0 && !isTainted) checkOwnedTypes(cx, owner, fn.sig.decl.outputSpan, ty);
}

function checkBody(cx: RuleContext, owner: Def): void {
  const { tcx } = cx;
  const fn = findItem(owner, "fn");
  const constant = findItem(owner, "const") ?? findItem(owner, "static");
  const item = fn?.body ? fn : constant?.value && constant;
  const body = item && cx.bodyOf(owner);
  if (item === undefined || body === undefined || body.isTainted) return;
  const result = { span: fn?.sig.decl.outputSpan ?? item.span, ty: body.nodeTypes.get(item) ?? UNIT };
  const slots = slotsIn(item, body);
  // A function hands its result to the caller, but whether a constant's needs dropping is asked.
  if (cx.sess.hasErrorsBesideLints)
    for (const { ty } of fn === undefined ? [result, ...slots] : slots)
      askWhetherDropped(tcx, paramEnvOf(tcx, owner), ty);
  for (const { span, ty } of [result, ...slots]) checkOwnedTypes(cx, owner, span, ty);
  if (item.kind === "static" && holdsEndlessType(cx, result.ty)) cx.fail(staticWithoutLayout(owner));
}
