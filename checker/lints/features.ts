/** Lints on `#![feature]`: a gate that is unfinished, meant for the compiler alone, or no longer needed. */
import type { Node } from "../syntax/ast.js";
import { listedItems } from "../syntax/attributes.js";
import { stableSince } from "../syntax/features/declared.js";
import type { Tcx } from "../types/tcx.js";
import type { EarlyContext } from "./context.js";
import { incompleteFeature, internalFeature, stableFeature } from "./errors/features.js";

/** With their tracking issues. */
const INCOMPLETE: ReadonlyMap<string, number> = new Map([["specialization", 31844]]);
const INTERNAL: ReadonlySet<string> = new Set(["rustc_attrs", "negative_bounds", "lang_items", "core_intrinsics"]);

export function lintRiskyFeatures(cx: EarlyContext, node: Node): void {
  if (node.node !== "crate") return;
  for (const { name, span } of listedItems(node.attrs, "feature")) {
    const issue = INCOMPLETE.get(name);
    if (issue !== undefined) cx.report("incomplete_features", () => incompleteFeature(span, name, issue));
    if (INTERNAL.has(name)) cx.report("internal_features", () => internalFeature(span, name));
  }
}

export function lintStableFeatures({ sess, resolutions }: Tcx): void {
  for (const { name, span } of listedItems(resolutions.root.attrs, "feature")) {
    const since = stableSince(name);
    if (since !== undefined) sess.lints.report("stable_features", undefined, () => stableFeature(span, name, since));
  }
}
