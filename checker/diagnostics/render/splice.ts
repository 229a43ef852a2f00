/** Applies a suggestion's edits to the lines that they touch, and decides how the result is best shown. */
import type { SourceFile } from "../../source/file.js";
import type { Edit } from "../diagnostic.js";

export interface SplicedLine {
  text: string;
  /** The stretches of `text` that the edits wrote. */
  readonly written: { readonly start: number; readonly end: number; readonly isAddition: boolean }[];
}

export interface Splice {
  readonly file: SourceFile;
  /** In order, and each cut down to what it really changes. */
  readonly edits: readonly Edit[];
  readonly firstLine: number;
  readonly lines: readonly SplicedLine[];
  /** `diff` has `-` and `+` lines, `newLine` a `+` line, `underline` marks under one line, and `lines` all else. */
  readonly display: "diff" | "newLine" | "underline" | "lines";
  /** An added attribute is shown with the line that it applies to. */
  readonly keepsContext: boolean;
}

/** If `replacement` is `original` with text inserted at one place: that place and that text. */
function asInsertion(original: string, replacement: string): { at: number; text: string } | undefined {
  if (replacement.length < original.length) return undefined;
  let at = 0;
  if (replacement.startsWith(original) || !replacement.endsWith(original)) {
    while (at < original.length && original[at] === replacement[at]) at++;
  }
  if (!replacement.endsWith(original.slice(at))) return undefined;
  return { at, text: replacement.slice(at, at + replacement.length - original.length) };
}

function trimmed(edit: Edit): Edit {
  const insertion = asInsertion(edit.span.snippet ?? "", edit.text);
  if (insertion === undefined) return edit;
  return { span: edit.span.withLo(edit.span.lo + insertion.at).shrinkToLo(), text: insertion.text };
}

function replacedCode(edit: Edit): string {
  return (edit.span.snippet ?? "").trim();
}

function removesCode(edit: Edit): boolean {
  return replacedCode(edit) !== "" && asInsertion(replacedCode(edit), edit.text.trim()) === undefined;
}

function addsAttributeLine([edit, ...others]: readonly Edit[]): boolean {
  const { file, lo, isEmpty } = edit.span;
  const startsLine = file.text.slice(file.lineStarts[file.lineAt(lo) - 1], lo).trim() === "";
  return others.length === 0 && isEmpty && startsLine && /^\s*#\[.*\]\s*$/s.test(edit.text) && edit.text.includes("\n");
}

/** Moves an added line to the start of its line, so that the item below keeps its indentation. */
function beforeIndentation(edit: Edit): Edit {
  const { span, text } = edit;
  const { indentation } = span;
  if (text.endsWith(indentation)) return edit;
  return { span: span.withLo(span.lo - indentation.length).shrinkToLo(), text: indentation + text };
}

/** `unordered` is not empty, and lies in one file that has text. */
export function splice(unordered: readonly Edit[]): Splice {
  const keepsContext = addsAttributeLine(unordered);
  const whole = keepsContext ? unordered.map(beforeIndentation) : unordered.toSorted((a, b) => a.span.lo - b.span.lo);
  const { file } = whole[0].span;
  const edits = whole.map(trimmed);
  const firstLine = file.lineAt(whole[0].span.lo);

  let line: SplicedLine = { text: "", written: [] };
  const lines = [line];
  const write = (text: string, edit?: Edit) => {
    for (const [index, part] of text.split("\n").entries()) {
      if (index > 0) {
        line = { text: "", written: [] };
        lines.push(line);
      }
      const start = line.text.length;
      line.text += part;
      if (edit !== undefined)
        line.written.push({ start, end: line.text.length, isAddition: replacedCode(edit) === "" });
    }
  };
  let copied = file.lineStarts[firstLine - 1];
  for (const edit of edits) {
    write(file.text.slice(copied, edit.span.lo));
    write(edit.text, edit);
    copied = edit.span.hi;
  }
  if (keepsContext || line.text !== "" || lines.length === 1) {
    const lineEnd = file.text.indexOf("\n", copied);
    write(file.text.slice(copied, lineEnd === -1 ? undefined : lineEnd));
  }
  while (lines.at(-1)?.text === "") lines.pop();
  return { file, edits, firstLine, lines, keepsContext, display: chooseDisplay(edits, lines) };
}

function chooseDisplay(edits: readonly Edit[], lines: readonly SplicedLine[]): Splice["display"] {
  if (lines.length > 1) return "lines";
  if (edits.some(removesCode)) return "diff";
  if (edits.length > 1 || edits[0].text.trim() !== (lines[0]?.text.trim() ?? "")) return "underline";
  return edits[0].text.endsWith("\n") ? "newLine" : "lines";
}
