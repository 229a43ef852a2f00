/** E0714 and E0715: impls of a `#[marker]` trait may overlap, so there must be nothing for them to disagree on. */

import type { Def } from "../resolve/def.js";
import type { RuleContext } from "./context.js";
import { itemInMarkerImpl, itemInMarkerTrait } from "./errors/members.js";
import { hasMark } from "./min-specialization.js";

export function checkMarkerTrait(cx: RuleContext, trait: Def): void {
  if (!isMarker(trait)) return;
  for (const item of trait.members) if (!cx.hooks.markerMayHold(cx, item)) cx.fail(itemInMarkerTrait(item));
}

function isMarker(trait: Def): boolean {
  return trait.flags.isMarker === true || hasMark(trait, "rustc_unsafe_specialization_marker");
}

export function checkMarkerImpl(cx: RuleContext, impl: Def, trait: Def): boolean {
  return !trait.flags.isMarker || !cx.hooks.markerImplHasItems(cx, impl, trait) || cx.fail(itemInMarkerImpl(impl));
}
