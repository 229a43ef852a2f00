/** Keywords in the wrong place in a `use` item. */
import { type Diagnostic, error } from "../../diagnostics/diagnostic.js";
import type { Span } from "../../source/span.js";
import type { Ident, UseTree } from "../../syntax/ast.js";
import { PATH_ROOT } from "../../syntax/paths.js";

export function selfImportOutsideList(
  tree: UseTree,
  parent: Ident,
  self: Ident,
  rename: Ident | undefined,
): Diagnostic {
  const span = parent.span.shrinkToHi().to(self.span);
  const diagnostic = error(span, "`self` imports are only allowed within a { } list", "E0429");
  if (parent.name === PATH_ROOT) return diagnostic;
  const braces = [
    { span: self.span.shrinkToLo(), text: "{" },
    { span: (rename ?? tree).span.shrinkToHi(), text: "}" },
  ];
  return diagnostic
    .suggest(span, "consider importing the module directly", "", "MachineApplicable")
    .suggestEdits("alternatively, use the multi-path `use` syntax to import `self`", braces, "MachineApplicable");
}

export function keywordImportMisplaced(span: Span, keyword: string): Diagnostic {
  if (keyword === PATH_ROOT) return error(span, "extern prelude cannot be imported");
  const elsewhere = keyword === "super" ? ", after `self`, or after another `super`" : "";
  return error(span, `\`${keyword}\` in paths can only be used in start position${elsewhere}`);
}

export function unnamedImport({ name, span }: Ident, canBeRenamed: boolean): Diagnostic {
  const diagnostic = error(span, "imports need to be explicitly named");
  return canBeRenamed
    ? diagnostic.suggest(span, "try renaming it with a name", `${name} as name`, "MaybeIncorrect", "verbose")
    : diagnostic;
}
