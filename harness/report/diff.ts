/** The difference between two texts, line by line, with what would be invisible made visible. */
import { createRequire } from "node:module";
import { codePointName, type Paint, printable } from "./style.js";

export interface DiffLine {
  readonly kind: "same" | "removed" | "added";
  /** With its line end, if it has one. */
  readonly text: string;
}

const CONTEXT_LINES = 3;
/** The search for a shortest diff is quadratic in its length. Past this, all lines are shown as changed. */
const MAX_EDITS = 2000;

export function diffOf(before: string, after: string): DiffLine[] {
  // Loaded only here, since a run that passes shows no diff.
  const { diffLines }: typeof import("diff") = createRequire(import.meta.url)("diff");
  const changes = diffLines(before, after, { maxEditLength: MAX_EDITS }) ?? [
    { value: before, removed: true, added: false },
    { value: after, removed: false, added: true },
  ];
  return changes.flatMap(({ value, added, removed }) => {
    const kind = added ? "added" : removed ? "removed" : "same";
    return value === "" ? [] : value.split(/(?<=\n)/).map((text): DiffLine => ({ kind, text }));
  });
}

/** A changed line shows its tabs, trailing spaces, unusual spaces and missing line end. */
export function visibleText({ kind, text }: DiffLine): string {
  const body = text.endsWith("\n") ? text.slice(0, -1) : text;
  if (kind === "same") return printable(body);
  const content = body.replace(/(?<! ) +$/, (spaces) => "·".repeat(spaces.length));
  const shown = printable(content.replaceAll("\t", "→").replaceAll("\r", "␍")).replace(
    /[^\P{Z} ]|\p{Cf}/gu,
    codePointName,
  );
  return body === text ? `${shown} [no newline at the end]` : shown;
}

/** The changed lines with a few around them. */
export function formatDiff(before: string, after: string, paint: Paint): string[] {
  const lines = diffOf(before, after);
  const isShown = (index: number) =>
    lines.slice(Math.max(0, index - CONTEXT_LINES), index + CONTEXT_LINES + 1).some(({ kind }) => kind !== "same");
  let lineNumber = 1;
  return lines.flatMap((line, index) => {
    const heading =
      index > 0 && isShown(index) && !isShown(index - 1) ? [paint("cyan", `@@ line ${lineNumber} @@`)] : [];
    if (line.kind !== "added") lineNumber++;
    if (!isShown(index)) return [];
    if (line.kind === "same") return [...heading, ` ${visibleText(line)}`.trimEnd()];
    const [color, sign] = line.kind === "added" ? (["green", "+"] as const) : (["red", "-"] as const);
    return [...heading, paint(color, sign + visibleText(line))];
  });
}
