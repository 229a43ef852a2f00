/** Draws source lines with their underlines, labels and brackets. */
import type { Canvas, Style } from "./canvas.js";
import { hasLabel, isBracketEnd, overlaps, type PlacedMark, placeMarks } from "./label-rows.js";
import type { Mark, MarkedFile, MarkedLine } from "./marks.js";
import { displayWidth, printable } from "./width.js";
import { chooseWindow, clip, type Window } from "./window.js";

/** rustc's width when it is not writing to a terminal. */
const TERMINAL_WIDTH = 140;
const ELLIPSIS = "...";

export function drawSnippet(canvas: Canvas, marked: MarkedFile, primaryStyle: Style): void {
  new SnippetPainter(canvas, marked, primaryStyle).paint();
}

class SnippetPainter {
  readonly #codeColumn: number;
  readonly #window: Window;
  /** The brackets that have opened and not closed yet, by lane. */
  readonly #open = new Map<number, Mark>();

  constructor(
    private readonly canvas: Canvas,
    private readonly marked: MarkedFile,
    private readonly primaryStyle: Style,
  ) {
    this.#codeColumn = canvas.bodyColumn + (marked.laneCount === 0 ? 0 : marked.laneCount + 1);
    this.#window = chooseWindow(marked.lines, Math.max(TERMINAL_WIDTH - this.#codeColumn, 0));
  }

  paint(): void {
    const { canvas, marked } = this;
    for (const [index, line] of marked.lines.entries()) {
      const top = canvas.height;
      this.#drawMarkedLine(line);
      for (const mark of line.marks) if (mark.kind === "closes") this.#open.delete(mark.lane);
      this.#drawOpenBrackets(top);
      for (const mark of line.marks) if (mark.kind === "opens") this.#open.set(mark.lane, mark);

      const gap = (marked.lines[index + 1]?.line ?? 0) - line.line - 1;
      if (gap <= 0) continue;
      const row = canvas.height;
      if (gap === 1) this.#drawCode(line.line + 1, marked.file.lineText(line.line + 1));
      else canvas.put(row, 0, ELLIPSIS, "gutter");
      this.#drawOpenBrackets(row);
    }
  }

  #styleOf(mark: Mark): Style {
    return mark.isPrimary ? this.primaryStyle : "gutter";
  }

  #drawInLane(row: number, mark: Mark, character = "|"): void {
    this.canvas.put(row, this.canvas.bodyColumn + mark.lane - 1, character, this.#styleOf(mark));
  }

  #drawOpenBrackets(top: number): void {
    for (const mark of this.#open.values()) {
      for (let row = top; row < this.canvas.height; row++) this.#drawInLane(row, mark);
    }
  }

  /** Returns the first column of the source that is shown. */
  #drawCode(line: number, text: string): number {
    const { canvas } = this;
    const row = canvas.height;
    const { code, left, isCutRight } = clip(printable(text), this.#window);
    canvas.lineNumber(row, line);
    canvas.bar(row);
    const characters = [...code];
    const isCutLeft = this.#window.left > 0;
    const coveredLeft = isCutLeft ? removeUnderEllipsis(() => characters.shift()) : 0;
    if (isCutRight) removeUnderEllipsis(() => characters.pop());
    if (isCutLeft) canvas.put(row, this.#codeColumn, ELLIPSIS, "gutter");
    if (characters.length > 0) canvas.put(row, this.#codeColumn + coveredLeft, characters.join(""));
    if (isCutRight) canvas.append(row, ELLIPSIS, "gutter");
    return left;
  }

  #drawMarkedLine({ line, text, marks }: MarkedLine): void {
    const top = this.canvas.height;
    const left = this.#drawCode(line, text);

    const indent = displayWidth(text.slice(0, text.length - text.trimStart().length));
    if (marks.every((mark) => mark.kind === "through" || (mark.kind === "opens" && mark.start <= indent))) {
      for (const mark of marks) if (mark.kind === "opens") this.#drawInLane(top, mark, "/");
      return;
    }
    const { placed, height } = placeMarks(marks);
    const origin = this.#codeColumn - left;
    for (let row = 0; row <= height; row++) this.canvas.bar(top + 1 + row);
    this.#drawConnectors(placed, top + 1, height, origin);
    this.#drawLabels(placed, top + 1, origin);
    // Shorter underlines go over longer ones, and primary ones over their equals.
    const length = (mark: Mark) => mark.end - mark.start;
    for (const mark of marks.toSorted((a, b) => length(b) - length(a) || Number(a.isPrimary) - Number(b.isPrimary))) {
      if (mark.kind === "through") continue;
      const underline = (mark.isPrimary ? "^" : "-").repeat(Math.max(length(mark), 1));
      this.canvas.put(top + 1, origin + mark.start, underline, this.#styleOf(mark));
    }
    this.#elideLongSpans(marks, top);
  }

  /** The lines that lead from an underline down to its label, and across to its bracket's lane. */
  #drawConnectors(placed: readonly PlacedMark[], underline: number, height: number, origin: number): void {
    const { canvas } = this;
    for (const { mark, row } of placed) {
      if (!isBracketEnd(mark)) continue;
      const from = canvas.bodyColumn + mark.lane;
      canvas.put(underline + row, from, "_".repeat(Math.max(origin + mark.start - from, 0)), this.#styleOf(mark));
    }
    for (const { mark, row } of placed) {
      if (hasLabel(mark) || isBracketEnd(mark)) {
        for (let at = 1; at <= row; at++) canvas.put(underline + at, origin + mark.start, "|", this.#styleOf(mark));
      }
      if (mark.kind === "opens") for (let at = row + 1; at <= height; at++) this.#drawInLane(underline + at, mark);
      if (mark.kind === "closes") for (let at = -1; at <= row; at++) this.#drawInLane(underline + at, mark);
    }
  }

  #drawLabels(placed: readonly PlacedMark[], underline: number, origin: number): void {
    for (const { mark, row } of placed) {
      if (mark.label === undefined || mark.label === "") continue;
      if (row === 0) this.canvas.put(underline, origin + Math.max(mark.end, 1) + 1, mark.label, this.#styleOf(mark));
      else this.canvas.put(underline + row + 1, origin + mark.start, mark.label, this.#styleOf(mark));
    }
  }

  #elideLongSpans(marks: readonly Mark[], top: number): void {
    const { width } = this.#window;
    const kept = Math.max(Math.floor(width / 3), 5);
    for (const mark of marks) {
      if (mark.kind !== "single" || mark.end - mark.start <= width * 2) continue;
      if (marks.some((other) => other !== mark && overlaps(mark, other))) continue;
      for (const row of [top, top + 1]) this.canvas.elide(row, mark.start + kept, mark.end - kept);
    }
  }
}

/** Takes characters until they make room for an ellipsis, and returns how wide they were. */
function removeUnderEllipsis(take: () => string | undefined): number {
  let width = 0;
  while (width < ELLIPSIS.length) width += displayWidth(take() ?? " ");
  return width;
}
