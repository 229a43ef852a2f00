/** The lints that name resolution finds. */

import { type Diagnostic, type Edit, warning } from "../../diagnostics/diagnostic.js";
import { plural, quoted, serialList } from "../../diagnostics/wording.js";
import type { Span } from "../../source/span.js";
import type { Ident, ItemOf } from "../../syntax/ast.js";
import type { Def } from "../def.js";
import type { NameEntry } from "../graph.js";
import { textAfter, textBefore } from "./describe.js";

export function unusedImports(
  spans: readonly Span[],
  removals: readonly Edit[],
  isWholeItem: boolean,
  testModule: Def | undefined,
): Diagnostic {
  const names = spans.map(({ snippet }) => quoted(snippet ?? "")).sort();
  const help = isWholeItem ? "remove the whole `use` item" : `remove the unused import${plural(spans.length)}`;
  const diagnostic = warning(spans, `unused import${plural(spans.length)}: ${serialList(names)}`);
  if (testModule !== undefined)
    diagnostic.help(
      "if this is a test module, consider adding a `#[cfg(test)]` to the containing module",
      testModule.span,
    );
  return diagnostic.suggestEdits(help, removals, "MachineApplicable", "toolOnly");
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

export function unusedExternCrate({ attrs, span }: ItemOf<"externCrate">): Diagnostic {
  return warning(span, "unused extern crate")
    .label(span, "unused")
    .suggest(attrs[0]?.span.to(span) ?? span, "remove the unused `extern crate`", "", "MachineApplicable", "verbose");
}

export function externCrateNotIdiomatic({ vis, ident, span }: ItemOf<"externCrate">): Diagnostic {
  const diagnostic = warning(span, "`extern crate` is not idiomatic in the new edition");
  const text = vis.span.isEmpty ? "use " : " use ";
  return diagnostic.suggest(
    vis.span.between(ident.span),
    "convert it to a `use`",
    text,
    "MachineApplicable",
    "verbose",
  );
}

export function macroUseDeprecated(span: Span): Diagnostic {
  return warning(span, "applying the `#[macro_use]` attribute to an `extern crate` item is deprecated").help(
    "remove it and import macros at use sites with a `use` item instead",
  );
}

export function ambiguousGlobReexports({ name, namespace }: NameEntry, first: Span, second: Span): Diagnostic {
  const subject = `the name \`${name}\` in the ${namespace} namespace`;
  return warning(first, "ambiguous glob re-exports")
    .label(first, `${subject} is first re-exported here`)
    .label(second, `but ${subject} is also re-exported here`);
}

export function hiddenGlobReexport({ name, namespace }: NameEntry, item: Span, glob: Span): Diagnostic {
  return warning(item, "private item shadows public glob re-export")
    .note(`the name \`${name}\` in the ${namespace} namespace is supposed to be publicly re-exported here`, glob)
    .note("but the private item here shadows it", item);
}

export function unusedLifetime({ name, span }: Ident, removal: Span): Diagnostic {
  const diagnostic = warning(span, `lifetime parameter \`${name}\` never used`);
  return diagnostic.suggest(removal, "elide the unused lifetime", "", "MachineApplicable");
}

export function singleUseLifetime({ name, span }: Ident, use: Span, removal: Span | undefined): Diagnostic {
  const diagnostic = warning(span, `lifetime parameter \`${name}\` only used once`)
    .label(span, "this lifetime...")
    .label(use, "...is used only here");
  if (removal === undefined) return diagnostic;
  const after = textAfter(use);
  const elision = textBefore(use).trimEnd().endsWith("&")
    ? { span: use.withHi(use.hi + after.length - after.trimStart().length), text: "" }
    : { span: use, text: "'_" };
  return diagnostic.suggestEdits(
    "elide the single-use lifetime",
    [{ span: removal, text: "" }, elision],
    "MachineApplicable",
  );
}

export function unnecessaryQualification(path: Span, removal: Span): Diagnostic {
  const diagnostic = warning(path, "unnecessary qualification");
  return diagnostic.suggest(removal, "remove the unnecessary path segments", "", "MachineApplicable", "verbose");
}
