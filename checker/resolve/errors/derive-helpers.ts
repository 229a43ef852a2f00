/** Help for a missing attribute that is, or resembles, `#[default]`: the one helper attribute of a built-in derive. */
import type { Diagnostic } from "../../diagnostics/diagnostic.js";
import { findBestMatch } from "../../diagnostics/similar-names.js";
import type { Span } from "../../source/span.js";
import type { Ident } from "../../syntax/ast.js";
import type { ResolveContext } from "../context.js";
import type { Def } from "../def.js";
import { defOfRes } from "../graph.js";

export const DEFAULT_HELPER = "default";

function derivesOfDefault(cx: ResolveContext): Span[] {
  return cx.macroUses.flatMap(({ call, res }) =>
    call.kind === "derive" && defOfRes(res)?.name === "Default" ? call.span : [],
  );
}

export function enumAround(cx: ResolveContext, span: Span): Def | undefined {
  return cx.tables.defs.findLast(({ kind, node }) => kind === "enum" && node?.span.contains(span));
}

/** Whether the attribute lies in an enum that derives `Default`. */
export function isHelperInScope(cx: ResolveContext, span: Span): boolean {
  const owner = enumAround(cx, span);
  if (owner === undefined) return false;
  // The derive is the enum's own if no other definition stands between them.
  return derivesOfDefault(cx).some((derive) => {
    const gap = derive.between(owner.span);
    return (
      derive.hi <= owner.span.lo && !cx.tables.defs.some((def) => !def.span.fromExpansion && gap.contains(def.span))
    );
  });
}

/** rustc knows a derive's helpers only once the crate has used that derive. */
export function suggestDeriveForHelper(cx: ResolveContext, diagnostic: Diagnostic, { name, span }: Ident): void {
  if (derivesOfDefault(cx).length === 0 || findBestMatch([DEFAULT_HELPER], name) === undefined) return;
  if (name !== DEFAULT_HELPER) {
    const message = "the derive macro `Default` accepts the similarly named `default` attribute";
    diagnostic.suggest(span, message, DEFAULT_HELPER, "MaybeIncorrect", "verbose");
    return;
  }
  const bearsIt = ({ node }: Def) => node?.node === "item" && node.attrs.some((attr) => attr.span.contains(span));
  const place = (enumAround(cx, span) ?? cx.tables.defs.find(bearsIt))?.node?.span;
  const message =
    "`default` is an attribute that can be used by the derive macro `Default`, you might be missing a `derive` attribute";
  if (place === undefined || place.fromExpansion) diagnostic.note(message);
  else diagnostic.suggest(place.shrinkToLo(), message, "#[derive(Default)]\n", "MaybeIncorrect", "verbose");
}
