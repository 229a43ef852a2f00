/** Pointing out that a missing name was removed by `#[cfg]`. */

import { type Diagnostic, MultiSpan } from "../../diagnostics/diagnostic.js";
import type { Span } from "../../source/span.js";
import type { Ident } from "../../syntax/ast.js";
import type { Def } from "../def.js";

export function noteConfiguredOut(diagnostic: Diagnostic, name: string, module: Def | undefined): void {
  const node = module?.node;
  if (node?.node !== "crate" && (node?.node !== "item" || node.kind !== "mod")) return;
  for (const { ident, cfgSpan, feature } of "stripped" in node
    ? (node.stripped as { ident: Ident; cfgSpan: Span; feature?: string }[])
    : []) {
    if (ident.name !== name) continue;
    const label =
      feature === undefined ? "the item is gated here" : `the item is gated behind the \`${feature}\` feature`;
    diagnostic.note("found an item that was configured out", new MultiSpan(ident.span).label(cfgSpan, label));
  }
}
