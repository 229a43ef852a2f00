/** ui_test's rustfix: a fixed copy of the source for each alternative that the diagnostics offer. */
import type { JsonDiagnostic } from "../../verdict/diagnostics.js";
import { applyEdits, cannotFix, type Edit, editKey, suggestionsOf } from "../../verdict/rustfix.js";

/** A replacement that is repeated counts once. */
function distinctEdits(edits: readonly Edit[]): Edit[] {
  const seen = new Set<string>();
  const replacedEnds = new Set<number>();
  return edits.filter((edit) => {
    if (edit.start === edit.end) {
      if (replacedEnds.has(edit.start))
        throw cannotFix(edit.line, "one inserts at the end of text that another replaces");
      return true;
    }
    if (seen.has(editKey(edit))) return false;
    seen.add(editKey(edit));
    replacedEnds.add(edit.end);
    return true;
  });
}

/** `file` is the test's path as the compiler prints it. */
export function fixedCopies(
  source: Buffer,
  file: string,
  diagnostics: readonly JsonDiagnostic[],
  onlyMachineApplicable: boolean,
): string[] {
  const offers = diagnostics.flatMap((diagnostic) => {
    const alternatives = suggestionsOf(diagnostic, onlyMachineApplicable);
    if (alternatives.length === 0) return [];
    const elsewhere = diagnostic.spans.find(({ file_name }) => file_name !== file);
    if (elsewhere !== undefined) throw cannotFix(undefined, `one is for ${elsewhere.file_name}; add \`//@no-rustfix\``);
    return [alternatives];
  });
  const copies = offers.reduce((most, alternatives) => Math.max(most, alternatives.length), 0);
  return Array.from({ length: copies }, (_, index) =>
    applyEdits(source, distinctEdits(offers.flatMap((alternatives) => alternatives[index] ?? alternatives[0]))),
  );
}
