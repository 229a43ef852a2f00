/** A diagnostic as rustc prints it for people: in full, or on one line. */
import { assertNever } from "../../source/assert.js";
import type { SourceFile } from "../../source/file.js";
import type { Diagnostic } from "../diagnostic.js";
import { Canvas, type Style } from "./canvas.js";
import type { MarkedFile } from "./marks.js";
import { type Element, type Group, outline } from "./outline.js";
import { drawPatch, lastLineOf } from "./patch.js";
import { drawSnippet } from "./snippet.js";
import { printable } from "./width.js";

export interface TextOptions {
  readonly color: boolean;
  /** `-Zui-testing`: line numbers in the gutter read `LL`. */
  readonly uiTesting: boolean;
}

export function renderFull(diagnostic: Diagnostic, { color, uiTesting }: TextOptions): string {
  const groups = outline(diagnostic);
  const lastLine = Math.max(0, ...groups.flatMap((group) => group.elements.map(lastLineShown)));
  const canvas = new Canvas(uiTesting ? 2 : String(lastLine).length, uiTesting);
  const mainFile = firstFileOf(groups[0]);
  for (const [index, group] of groups.entries()) {
    const isMain = index === 0;
    if (isMain) drawMainTitle(canvas, 0, diagnostic);
    else if (group.title !== undefined)
      drawTitle(canvas, canvas.height, group.level, group.level, group.title, "plain");
    if (group.elements[0]?.kind === "message") canvas.bar();
    drawElements(canvas, group, isMain, mainFile);
    const last = group.elements.at(-1)?.kind;
    if (isMain && groups.length > 1 && last !== "message" && last !== "padding") canvas.bar();
  }
  return canvas.toString(color) + (diagnostic.level === "failure-note" ? "\n" : "\n\n");
}

export function renderShort(diagnostic: Diagnostic, { color }: TextOptions): string {
  const canvas = new Canvas(0, false);
  const [first] = outline(diagnostic)[0].elements;
  const marked = first?.kind === "snippet" ? first.marked : undefined;
  if (marked !== undefined) canvas.append(0, `${primaryPlace(marked)}: `);
  drawMainTitle(canvas, 0, diagnostic, "plain");
  const marks = marked?.lines.flatMap((line) => line.marks) ?? [];
  const labels = marks.flatMap(({ isPrimary, label }) => (isPrimary && label?.trim() ? [label] : []));
  if (labels.length > 0) canvas.append(canvas.height - 1, `: ${labels.join(", ")}`);
  return `${canvas.toString(color)}\n`;
}

function lastLineShown(element: Element): number {
  if (element.kind === "snippet") return element.marked.lines.at(-1)?.line ?? 0;
  return element.kind === "patch" ? lastLineOf(element.patch) : 0;
}

function firstFileOf({ elements: [first] }: Group): SourceFile | undefined {
  if (first?.kind === "snippet") return first.marked.file;
  return first?.kind === "origin" ? first.file : undefined;
}

function drawMainTitle(canvas: Canvas, row: number, { level, code, message }: Diagnostic, style: Style = "bold"): void {
  const heading = level === "failure-note" ? undefined : isErrorCode(code) ? `${level}[${code}]` : level;
  drawTitle(canvas, row, heading, level, message, style);
}

/** Tells `E0277` from the name of a lint. */
export function isErrorCode(code: string | undefined): code is string {
  return code !== undefined && /^E\d{4}$/.test(code);
}

/** Further lines of `text` are aligned under its first. */
function drawTitle(
  canvas: Canvas,
  row: number,
  heading: string | undefined,
  headingStyle: Style,
  text: string,
  textStyle: Style,
  column = 0,
): void {
  if (heading !== undefined) {
    canvas.append(row, heading, headingStyle);
    canvas.append(row, ": ", textStyle);
  }
  const indent = column + (heading === undefined ? 0 : heading.length + 2);
  for (const [index, line] of printable(text).split("\n").entries()) {
    if (index === 0) canvas.append(row, line, textStyle);
    else canvas.put(row + index, indent, line, textStyle);
  }
}

function primaryPlace({ file, lines }: MarkedFile): string {
  const { line, marks } = lines.find((each) => each.marks.some((mark) => mark.isPrimary)) ?? lines[0];
  const primary = marks.filter((mark) => mark.isPrimary);
  return `${file.name}:${line}:${Math.min(...(primary.length > 0 ? primary : marks).map((mark) => mark.column)) + 1}`;
}

function drawElements(canvas: Canvas, group: Group, isMain: boolean, mainFile: SourceFile | undefined): void {
  for (const [index, element] of group.elements.entries()) {
    switch (element.kind) {
      case "snippet": {
        const { file, lines } = element.marked;
        if (index === 0) canvas.origin("-->", primaryPlace(element.marked));
        else {
          canvas.bar();
          canvas.origin(":::", `${file.name}:${lines[0].line}:${lines[0].marks[0].column + 1}`);
        }
        canvas.bar();
        drawSnippet(canvas, element.marked, group.level);
        if (isMain && group.elements[index + 1]?.kind === "message") canvas.bar();
        break;
      }
      case "patch": {
        const { file, edits } = element.patch;
        if (index === 0) {
          const { line, column } = file.positionAt(edits[0].span.lo);
          if (file !== mainFile) canvas.origin("-->", `${file.name}:${line}:${column + 1}`);
          canvas.bar();
        }
        drawPatch(canvas, element.patch);
        break;
      }
      case "message": {
        const row = canvas.height;
        canvas.put(row, canvas.numberWidth + 1, "= ", "gutter");
        drawTitle(canvas, row, element.level, "bold", element.text, "plain", canvas.bodyColumn);
        break;
      }
      case "origin": {
        // rustc counts this column from 0, unlike all others.
        const { line, column } = element.file.positionAt(element.offset);
        canvas.origin(index === 0 ? "-->" : ":::", `${element.file.name}:${line}:${column}`);
        break;
      }
      case "padding":
        canvas.bar();
        break;
      default:
        assertNever(element);
    }
  }
}
