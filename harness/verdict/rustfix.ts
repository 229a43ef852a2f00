/** Applying a compiler's suggestions to the bytes of a source file. */
import type { JsonDiagnostic } from "./diagnostics.js";
import { CaseFailed } from "./failure.js";

export interface Edit {
  readonly start: number;
  readonly end: number;
  readonly text: string;
  readonly line: number;
}

/** The edits of each child of a diagnostic that has any. */
export function suggestionsOf(diagnostic: JsonDiagnostic, onlyMachineApplicable: boolean): Edit[][] {
  return diagnostic.children
    .map((child) =>
      child.spans.flatMap((span) => {
        const text = span.suggested_replacement;
        if (typeof text !== "string") return [];
        if (onlyMachineApplicable && span.suggestion_applicability !== "MachineApplicable") return [];
        return [{ start: span.byte_start, end: span.byte_end, text, line: span.line_start }];
      }),
    )
    .filter((edits) => edits.length > 0);
}

export function editKey({ start, end, text }: Edit): string {
  return `${start}-${end} ${text}`;
}

export function cannotFix(line: number | undefined, reason: string): CaseFailed {
  return new CaseFailed({ kind: "expectation", line, message: `the suggestions cannot be applied: ${reason}` });
}

/**
 * All edits address the original bytes. An insertion goes before a replacement that starts at the same offset, and of
 * two insertions at one offset the later comes first.
 */
export function applyEdits(source: Buffer, edits: readonly Edit[]): string {
  const ordered = edits.toReversed().sort((left, right) => left.start - right.start || left.end - right.end);
  const parts: Buffer[] = [];
  let copied = 0;
  for (const { start, end, text, line } of ordered) {
    if (!(start >= 0 && start <= end && end <= source.length)) throw cannotFix(line, "one lies outside the file");
    if (start < copied) throw cannotFix(line, "two of them overlap");
    parts.push(source.subarray(copied, start), Buffer.from(text));
    copied = end;
  }
  return Buffer.concat([...parts, source.subarray(copied)]).toString();
}
