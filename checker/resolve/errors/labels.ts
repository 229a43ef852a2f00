/** A label that `break` or `continue` cannot find or reach, or that hides another. */
import { type Diagnostic, error, warning } from "../../diagnostics/diagnostic.js";
import { findBestMatch } from "../../diagnostics/similar-names.js";
import type { Span } from "../../source/span.js";
import type { Ident } from "../../syntax/ast.js";
import type { LateContext } from "../late/context.js";
import { isLabelBarrier } from "../late/ribs.js";

/** Labels the innermost similar label, among those inside the one called `label` if there is one. */
function suggestSimilar(late: LateContext, diagnostic: Diagnostic, label: Ident, unreachable: string): Diagnostic {
  let isReachable = true;
  for (const rib of late.labelRibs.toReversed()) {
    const labels = [...rib.names.values()]
      .map(({ ident }) => ident)
      .filter(({ span }) => span.context === label.span.context);
    const similar = labels.find(({ name }) => findBestMatch([name], label.name) !== undefined);
    if (similar?.name === label.name) break;
    if (similar !== undefined && !isReachable) return diagnostic.label(similar.span, unreachable);
    if (similar !== undefined) {
      diagnostic.label(similar.span, "a label with a similar name is reachable");
      return diagnostic.suggest(label.span, "try using similarly named label", similar.name, "MaybeIncorrect");
    }
    isReachable &&= !isLabelBarrier(rib.is);
  }
  return diagnostic;
}

export function undeclaredLabel(late: LateContext, label: Ident): Diagnostic {
  const { name, span } = label;
  const diagnostic = error(span, `use of undeclared label \`${name}\``, "E0426").label(
    span,
    `undeclared label \`${name}\``,
  );
  return suggestSimilar(late, diagnostic, label, "a label with a similar name exists but is unreachable");
}

export function unreachableLabel(late: LateContext, label: Ident, definition: Span): Diagnostic {
  const { name, span } = label;
  const diagnostic = error(span, `use of unreachable label \`${name}\``, "E0767")
    .label(span, `unreachable label \`${name}\``)
    .label(definition, "unreachable label defined here")
    .note("labels are unreachable through functions, closures, async blocks and modules");
  return suggestSimilar(late, diagnostic, label, "a label with a similar name exists but is also unreachable");
}

export function labelShadowed({ name, span }: Ident, original: Span): Diagnostic {
  return warning(span, `label name \`${name}\` shadows a label name that is already in scope`)
    .label(original, "first declared here")
    .label(span, `label \`${name}\` already in scope`);
}
