/** The lints that name resolution finds. */
import { type Diagnostic, type Edit, warning } from "../../diagnostics/diagnostic.js";
import { plural, quoted, serialList } from "../../diagnostics/wording.js";
import type { Span } from "../../source/span.js";
import type { Ident } from "../../syntax/ast.js";
import type { Def } from "../def.js";

export function unusedImports(spans: readonly Span[], removals: readonly Edit[], isWholeItem: boolean): Diagnostic {
  const names = spans.map(({ snippet }) => quoted(snippet ?? "")).sort();
  const help = isWholeItem ? "remove the whole `use` item" : `remove the unused import${plural(spans.length)}`;
  return warning(spans, `unused import${plural(spans.length)}: ${serialList(names)}`).suggestEdits(
    help,
    removals,
    "MachineApplicable",
    "toolOnly",
  );
}

export function unusedTraitImport(span: Span): Diagnostic {
  return warning(span, `unused import: \`${span.snippet}\``);
}

export function unusedMacroUse(span: Span): Diagnostic {
  return warning(span, "unused `#[macro_use]` import");
}

export function unusedMacro({ name, nameSpan }: Def): Diagnostic {
  return warning(nameSpan, `unused macro definition: \`${name}\``);
}

export function unusedLabel({ span }: Ident): Diagnostic {
  return warning(span, "unused label");
}

export function expandedMacroExportUsed(use: Span, definition: Span): Diagnostic {
  const message = "macro-expanded `macro_export` macros from the current crate cannot be referred to by absolute paths";
  return warning(use, message).note("the macro is defined here", definition);
}
