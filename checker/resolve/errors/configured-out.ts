/** Pointing out that a missing name was removed by `#[cfg]`. */
import { type Diagnostic, MultiSpan } from "../../diagnostics/diagnostic.js";
import type { StrippedName } from "../../syntax/ast.js";
import type { ResolveContext } from "../context.js";
import type { Def } from "../def.js";

function strippedFrom(cx: ResolveContext, module: Def): readonly StrippedName[] {
  const { node } = module;
  if (node === undefined) return cx.library.strippedFrom(module);
  return (node.node === "crate" || (node.node === "item" && node.kind === "mod") ? node.stripped : undefined) ?? [];
}

export function noteConfiguredOut(
  cx: ResolveContext,
  diagnostic: Diagnostic,
  name: string,
  module: Def | undefined,
): void {
  for (const { ident, cfgSpan, feature } of module === undefined ? [] : strippedFrom(cx, module)) {
    if (ident.name !== name) continue;
    const label =
      feature === undefined ? "the item is gated here" : `the item is gated behind the \`${feature}\` feature`;
    diagnostic.note("found an item that was configured out", new MultiSpan(ident.span).label(cfgSpan, label));
  }
}
