/** Turns the labelled spans of one file into marks on single lines. A span of several lines becomes a bracket. */
import type { SourceFile } from "../../source/file.js";
import type { SpanLabel } from "../diagnostic.js";
import { displayWidth } from "./width.js";

export interface Mark {
  /** A bracket `opens` on its first line, passes `through` those shown of its middle, and `closes` on its last. */
  readonly kind: "single" | "opens" | "through" | "closes";
  /** Display columns. */
  readonly start: number;
  readonly end: number;
  /** The start in code points, as a position is printed. */
  readonly column: number;
  /** Which lane in the left margin a bracket runs down, from 1. */
  readonly lane: number;
  readonly isPrimary: boolean;
  readonly label: string | undefined;
}

export interface MarkedLine {
  readonly line: number;
  readonly text: string;
  readonly marks: Mark[];
}

export interface MarkedFile {
  readonly file: SourceFile;
  readonly lines: readonly MarkedLine[];
  readonly laneCount: number;
}

interface Point {
  readonly line: number;
  readonly column: number;
  readonly display: number;
}

interface Bracket extends SpanLabel {
  readonly from: Point;
  readonly to: Point;
  isPrimary: boolean;
  depth: number;
  /** Another bracket has the same span, so this one adds only its label. */
  isRepeat: boolean;
}

/** A bracket shows at most this many of its first lines. */
const LEADING_LINES = 4;

function pointAt(file: SourceFile, offset: number): Point {
  const { line, column } = file.positionAt(offset);
  return { line, column, display: displayWidth(file.lineText(line).slice(0, offset - file.lineStarts[line - 1])) };
}

export function markFile(file: SourceFile, labels: readonly SpanLabel[]): MarkedFile {
  const lines = new Map<number, MarkedLine>();
  const add = (line: number, mark: Mark) => {
    const marked = lines.get(line) ?? { line, text: file.lineText(line), marks: [] };
    lines.set(line, marked);
    marked.marks.push(mark);
  };
  const brackets: Bracket[] = [];
  for (const labelled of labels) {
    const { span, isPrimary, label } = labelled;
    const [from, to] = [pointAt(file, span.lo), pointAt(file, span.hi)];
    if (from.line === to.line) {
      const end = Math.max(to.display, from.display + 1);
      add(from.line, { kind: "single", start: from.display, end, column: from.column, lane: 0, isPrimary, label });
    } else {
      // A bracket that takes in the file's last line end closes on it.
      const display = to.display + Number(span.hi === file.text.length && file.text.endsWith("\n"));
      brackets.push({ ...labelled, from, to: { ...to, display }, depth: 1, isRepeat: false });
    }
  }
  const laneCount = nest(brackets);
  for (const bracket of brackets) {
    const { from, to, isPrimary, label } = bracket;
    const shared = { lane: laneCount - bracket.depth + 1, isPrimary, label: undefined };
    if (!bracket.isRepeat) {
      add(from.line, { ...shared, kind: "opens", start: from.display, end: from.display + 1, column: from.column });
      for (const line of middleLines(file, from.line, to.line)) {
        add(line, { ...shared, kind: "through", start: 0, end: 0, column: 0 });
      }
    }
    const [start, column] = [Math.max(to.display - 1, 0), Math.max(to.column - 1, 0)];
    add(to.line, { ...shared, kind: bracket.isRepeat ? "single" : "closes", start, end: to.display, column, label });
  }
  return { file, lines: [...lines.values()].sort((a, b) => a.line - b.line), laneCount };
}

/** Gives brackets that share lines different depths, and returns the greatest. */
function nest(brackets: Bracket[]): number {
  brackets.sort((a, b) => a.from.line - b.from.line || b.to.line - a.to.line);
  for (const bracket of brackets) {
    for (const other of brackets) {
      if (other === bracket) break;
      if (other.span.sameText(bracket.span)) {
        other.isRepeat = true;
        bracket.isPrimary ||= other.isPrimary;
      } else if (bracket.from.line <= other.to.line && other.from.line <= bracket.to.line) other.depth++;
      else break;
    }
  }
  return brackets.reduce((deepest, { depth }) => Math.max(deepest, depth), 0);
}

function middleLines(file: SourceFile, first: number, last: number): number[] {
  const isTelling = (line: number) => !/^(?:[{}()[\]]?$|\/\/(?![/!]))/.test(file.lineText(line).trim());
  const limit = Math.min(first + LEADING_LINES, last);
  let until = limit - 1;
  while (until > first && !isTelling(until)) until--;
  const lines = Array.from({ length: until - first }, (_, index) => first + 1 + index);
  return limit < last - 1 && isTelling(last - 1) ? [...lines, last - 1] : lines;
}
