/** E0659: a name that could mean two things. */
import { type Diagnostic, error } from "../../diagnostics/diagnostic.js";
import type { Ambiguity, AmbiguityKind, Sighting } from "../context.js";
import { defOfRes, isExternCrate, isGlobImport, isUserImport } from "../graph.js";
import { describeRes, describeWithArticle, spell } from "./describe.js";

const DURING = "during import or macro resolution";

const REASONS: Readonly<Record<AmbiguityKind, string>> = {
  builtinAttribute: "a name conflict with a builtin attribute",
  rulesVsModule: "a conflict between a `macro_rules` name and a non-`macro_rules` name from another module",
  globVsOuter: `a conflict between a name from a glob import and an outer scope ${DURING}`,
  globVsGlob: "multiple glob imports of a name in the same module",
  globVsExpanded: `a conflict between a name from a glob import and a macro-expanded name in the same module ${DURING}`,
  expandedVsOuter: `a conflict between a macro-expanded name and a less macro-expanded name from outer scope ${DURING}`,
};

export function ambiguousName(ambiguity: Ambiguity, isLint: boolean): Diagnostic {
  const { ident, kind, first, second } = ambiguity;
  const diagnostic = error(ident.span, `\`${spell(ident)}\` is ambiguous`, isLint ? undefined : "E0659")
    .label(ident.span, "ambiguous name")
    .note(`ambiguous because of ${REASONS[kind]}`);
  // A crate of `--extern` has no place to show, and so comes first.
  const [a, b] = second.binding.span.isDummy && !first.binding.span.isDummy ? [second, first] : [first, second];
  describeSighting(diagnostic, ambiguity, a, "");
  describeSighting(diagnostic, ambiguity, b, " also");
  return diagnostic;
}

function describeSighting(
  diagnostic: Diagnostic,
  { ident, kind, first, second }: Ambiguity,
  { binding, place }: Sighting,
  also: string,
): void {
  const { res, span } = binding;
  const [name, thing] = [spell(ident), describeRes(res)];
  let what = `the ${thing} ${isUserImport(binding) ? "imported" : "defined"} here`;
  if (!span.file.hasText) {
    const isBuiltIn = res.kind === "attribute" || res.kind === "primitive" || res.kind === "toolModule";
    if (place === "prelude") what = `${describeWithArticle(res)} from prelude`;
    else if (place === "externFlag" && defOfRes(res)?.crate.isLibrary === false)
      what = `a ${thing} passed with \`--extern\``;
    else what = isBuiltIn ? describeWithArticle(res) : `a built-in ${thing}`;
  }
  diagnostic.note(`\`${name}\` could${also} refer to ${what}`, span.isDummy ? undefined : span);

  const helps: string[] = [];
  if (isGlobImport(binding) && kind.startsWith("glob"))
    helps.push(`consider adding an explicit import of \`${name}\` to disambiguate`);
  // `::name` is no help between a flag and an item that shadows it.
  const shadowsFlag = second.place === "externFlag" && first.place !== "module" && isExternCrate(first.binding);
  if (isExternCrate(binding) && ident.span.edition >= 2018 && !shadowsFlag)
    helps.push(`use \`::${name}\` to refer to this ${thing} unambiguously`);
  if (place === "root" || place === "module") {
    helps.push(`use \`${place === "root" ? "crate" : "self"}::${name}\` to refer to this ${thing} unambiguously`);
  }
  for (const [at, help] of helps.entries()) diagnostic.help(at === 0 ? help : `or ${help}`);
}
