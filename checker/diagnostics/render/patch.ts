/** Draws a suggestion as the code that it would leave. */
import { assertNever } from "../../source/assert.js";
import type { Canvas, Style } from "./canvas.js";
import type { Splice, SplicedLine } from "./splice.js";
import { displayWidth, printable } from "./width.js";

/** Longer runs of unchanged lines are shown as their first and last. */
const MOST_UNCHANGED_LINES = 3;

const SIGN_STYLES = { "|": "gutter", "+": "addition", "~": "addition", "-": "removal" } satisfies Record<string, Style>;
type Sign = keyof typeof SIGN_STYLES;

export function drawPatch(canvas: Canvas, patch: Splice): void {
  switch (patch.display) {
    case "diff":
      drawDiff(canvas, patch);
      break;
    case "underline":
      drawUnderlined(canvas, patch);
      return;
    case "newLine":
      for (const line of patch.lines) drawNewCode(canvas, patch.firstLine, "+", line);
      break;
    case "lines":
      drawLines(canvas, patch);
      break;
    default:
      assertNever(patch.display);
  }
  canvas.bar();
}

/** The greatest line number that {@link drawPatch} prints. */
export function lastLineOf(patch: Splice): number {
  return patch.display === "diff" ? lastRemovedLine(patch) : patch.firstLine + Math.max(patch.lines.length - 1, 0);
}

function lastRemovedLine({ file, edits }: Splice): number {
  return file.lineAt(Math.max(...edits.map(({ span }) => span.hi)));
}

function drawCode(canvas: Canvas, number: number, sign: Sign, text: string): number {
  const row = canvas.height;
  canvas.lineNumber(row, number);
  canvas.put(row, canvas.numberWidth + 1, sign === "|" ? sign : `${sign} `, SIGN_STYLES[sign]);
  if (text !== "") canvas.put(row, canvas.bodyColumn, printable(text));
  return row;
}

function highlight(canvas: Canvas, row: number, text: string, start: number, end: number, style: Style): void {
  const columnAt = (offset: number) => canvas.bodyColumn + [...printable(text.slice(0, Math.max(offset, 0)))].length;
  canvas.restyle(row, columnAt(start), columnAt(end), style);
}

function drawNewCode(canvas: Canvas, number: number, sign: Sign, { text, written }: SplicedLine): number {
  const row = drawCode(canvas, number, sign, text);
  for (const { start, end } of written) highlight(canvas, row, text, start, end, "addition");
  return row;
}

function drawDiff(canvas: Canvas, patch: Splice): void {
  const { file, firstLine, edits } = patch;
  const result = patch.lines.at(0);
  const last = lastRemovedLine(patch);
  const keepsLastLine = file.lineText(last) === result?.text;
  for (let number = firstLine; number <= (keepsLastLine ? last - 1 : last); number++) {
    const [text, lineStart] = [file.lineText(number), file.lineStarts[number - 1]];
    const row = drawCode(canvas, number, "-", text);
    for (const { span } of edits) highlight(canvas, row, text, span.lo - lineStart, span.hi - lineStart, "removal");
  }
  if (result !== undefined && !keepsLastLine && result.text.trim() !== "") drawNewCode(canvas, firstLine, "+", result);
}

function drawUnderlined(canvas: Canvas, { firstLine, lines }: Splice): void {
  for (const line of lines) {
    const row = drawNewCode(canvas, firstLine, "|", line);
    canvas.put(row, canvas.numberWidth + 1, "| ", "gutter");
    for (const { start, end, isAddition } of line.written) {
      const text = line.text.slice(start, end);
      const shown = text.trim() === "" ? text : text.trim();
      const column = canvas.bodyColumn + displayWidth(line.text.slice(0, start + text.indexOf(shown)));
      if (shown !== "") canvas.put(row + 1, column, (isAddition ? "+" : "~").repeat(displayWidth(shown)), "addition");
    }
    canvas.bar(row + 1);
  }
}

function signOf({ text, written }: SplicedLine): Sign {
  if (written.length !== 1) return written.length === 0 ? "|" : "~";
  const [{ start, end }] = written;
  if (start === 0 && end === text.length) return "+";
  return end === 0 ? "|" : "~";
}

function drawLines(canvas: Canvas, { firstLine, lines, keepsContext }: Splice): void {
  const draw = (index: number) => {
    drawNewCode(canvas, firstLine + index, lines.length > 1 ? signOf(lines[index]) : "|", lines[index]);
  };
  let next = 0;
  for (const [index, line] of lines.entries()) {
    if (line.written.length === 0 && !keepsContext) continue;
    if (index - next > MOST_UNCHANGED_LINES) {
      draw(next);
      canvas.put(canvas.height, Math.max(canvas.numberWidth - 3, 0), "...", "gutter");
      next = index - 1;
    }
    while (next <= index) draw(next++);
  }
}
