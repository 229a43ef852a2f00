/** Stacks the labels under one source line, so that none is written over another. */
import type { Mark } from "./marks.js";
import { displayWidth } from "./width.js";

export interface PlacedMark {
  readonly mark: Mark;
  /** 0 is beside the underline; each step goes one row further down. */
  row: number;
}

export function hasLabel(mark: Mark): boolean {
  return mark.label !== undefined && mark.label !== "";
}

export function isBracketEnd(mark: Mark): boolean {
  return mark.kind === "opens" || mark.kind === "closes";
}

/** Whether two marks share a column, when the first is taken to be `padding` longer. */
export function overlaps(a: Mark, b: Mark, padding = 0): boolean {
  return (b.start <= a.start && a.start < b.end + padding) || (a.start <= b.start && b.start < a.end + padding);
}

function sameColumns(a: Mark, b: Mark): boolean {
  return a.start === b.start && a.end === b.end;
}

/** Places the marks from right to left. `height` is the number of rows that they need below the underline. */
export function placeMarks(unordered: readonly Mark[]): { placed: PlacedMark[]; height: number } {
  const marks = unordered.toSorted((a, b) => b.start - a.start);
  const placed: PlacedMark[] = [];
  let row = 0;
  for (const [index, mark] of marks.entries()) {
    const later = marks.slice(index + 1);
    const isUnderAnother = later.some((next) => overlaps(next, mark) && (hasLabel(next) || !sameColumns(next, mark)));
    if (row === 0 && hasLabel(mark) && isUnderAnother) row++;
    placed.push({ mark, row });
    if (later.some((next) => needsNextRow(mark, next, row))) row++;
  }
  const height = row === 0 ? 0 : row + 1;
  if (!placed.every(({ mark }) => mark.kind === "opens")) return { placed, height };
  // Brackets that only open are drawn outermost first, so that their lines do not cross.
  const lowest = Math.max(...placed.map((each) => each.row));
  for (const each of placed) each.row = lowest - each.row;
  return { placed, height: Math.max(height - 1, 0) };
}

function needsNextRow(mark: Mark, next: Mark, row: number): boolean {
  if (isBracketEnd(mark) && (hasLabel(next) || isBracketEnd(next))) return true;
  if (hasLabel(mark) && isBracketEnd(next)) return true;
  const labelWidth = next.label === undefined ? 0 : displayWidth(next.label) + 2;
  return overlaps(next, mark, labelWidth) && hasLabel(next) && (hasLabel(mark) || (next.end <= mark.end && row === 0));
}
