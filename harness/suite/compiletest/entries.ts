/** Flattening a compiler's output into the entries that compiletest's annotations are matched against. */
import { linesOf } from "../../support/text.js";
import { expansionChain, type JsonDiagnostic, type JsonSpan, type OutputLine } from "../../verdict/diagnostics.js";
import type { Remark } from "../../verdict/failure.js";
import type { Kind } from "./annotations.js";

export interface Entry extends Remark {
  readonly level: Kind;
  /** Whether it needs an annotation, when its kind is enforced. */
  readonly isRequired: boolean;
}

const KINDS_BY_LEVEL = new Map<string, Kind>([
  ["warning", "WARN"],
  ["note", "NOTE"],
  ["failure-note", "NOTE"],
  ["help", "HELP"],
]);
const CLOSING_LINE = /aborting due to \d+ previous errors?|\d+ warnings? emitted/;

function linesOrEmpty(text: string): string[] {
  return text === "" ? [""] : linesOf(text);
}

function flatten(diagnostic: JsonDiagnostic, inherited: JsonSpan | undefined, file: string, entries: Entry[]): void {
  const local = diagnostic.spans.flatMap((span) => {
    const reached = expansionChain(span).find(({ file_name }) => file_name === file);
    return reached === undefined ? [] : [{ span: reached, isPrimary: span.is_primary }];
  });
  const anchor = local.find(({ isPrimary }) => isPrimary)?.span ?? inherited;
  const level = KINDS_BY_LEVEL.get(diagnostic.level) ?? "ERROR";
  const suffix = diagnostic.code ? ` [${diagnostic.code.code}]` : "";
  for (const [index, text] of linesOrEmpty(diagnostic.message).entries()) {
    const isClosing = anchor === undefined && (diagnostic.level === "failure-note" || CLOSING_LINE.test(text));
    entries.push({ line: anchor?.line_start, level, text: text + suffix, isRequired: index === 0 && !isClosing });
  }
  if (typeof anchor?.suggested_replacement === "string") {
    for (const [index, text] of linesOrEmpty(anchor.suggested_replacement).entries()) {
      entries.push({ line: anchor.line_start + index, level: "SUGGESTION", text, isRequired: text !== "" });
    }
  }
  for (let frame = anchor?.expansion; frame; frame = frame.span.expansion) {
    if (frame.span.file_name !== file) continue;
    const text = `in this expansion of ${frame.macro_decl_name}`;
    entries.push({ line: frame.span.line_start, level: "NOTE", text, isRequired: true });
  }
  for (const { span } of local) {
    if (typeof span.label !== "string") continue;
    entries.push({ line: span.line_start, level: "NOTE", text: span.label, isRequired: span.label !== "" });
  }
  for (const child of diagnostic.children) flatten(child, anchor, file, entries);
}

/** `file` is the test's path as the compiler prints it. */
export function entriesOf(lines: readonly OutputLine[], file: string): Entry[] {
  const entries: Entry[] = [];
  for (const line of lines) {
    if (line.kind === "diagnostic") flatten(line.diagnostic, undefined, file, entries);
    else entries.push({ line: undefined, level: "RAW", text: line.text, isRequired: false });
  }
  return entries;
}
