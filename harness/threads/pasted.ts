/** Finding Rust and compiler output in text that has no fences, and may have lost its indentation. */
import { filledElisions } from "./elisions.js";
import { dedented, depthChange, masked, unitLength } from "./rust-text.js";
import { parses, STARTS_CODE, STARTS_ITEM } from "./syntax.js";
import type { Find } from "./thread.js";

/** Most items are short, so the end of one is first looked for nearby. No thread has one longer than the last. */
const [NEARBY_LINES, MOST_LINES] = [20, 1000];
/** Output further below a snippet than this is about something else. */
const MAX_LINES_TO_OUTPUT = 12;

export const STARTS_OUTPUT = /^\s*(?:(?:error|warning)(?:\[\w+\])?: \S|thread '.*' .*panicked at|Compiling \S+ v\d)/;
const CONTINUES_OUTPUT =
  /^\s*(?:-->|:::|(?:\d+|LL)?\s*[|+~-](?:\s|$)|= \w+:|\.\.\.|(?:note|help): |For more information|Some errors)/;
const COMMENT_OR_BLANK = /^\s*(?:\/\/.*|\/\*.*\*\/\s*)?$/;

export function isRust(text: string): boolean {
  const code = filledElisions(text).replace(/^\s*#!\[.*\]/gm, "");
  return parses(code, "items") || parses(code, "statements");
}

/** How many lines of code start here. A braced item that does not parse counts, so that it is reported and not picked apart. */
function codeLength(lines: readonly string[], first: number): number | undefined {
  if (!STARTS_CODE.test(lines[first])) return undefined;
  for (const window of [NEARBY_LINES, MOST_LINES]) {
    const text = masked(lines.slice(first, first + window).join("\n"));
    const code = text.split("\n");
    const length = unitLength(code, 0);
    // Only what leaves a bracket open can go on. Prose would otherwise be searched far ahead from each of its lines.
    if (length === undefined && depthChange(text) <= 0) return undefined;
    if (length === undefined) continue;
    const header = code.find((line) => !/^\s*#\[.*\]\s*$/.test(line)) ?? "";
    const isBracedItem =
      STARTS_ITEM.test(header) && header.trimEnd().endsWith("{") && /^\s*\};?\s*$/.test(code[length - 1]);
    return isBracedItem || isRust(lines.slice(first, first + length).join("\n")) ? length : undefined;
  }
  return undefined;
}

/** A lone line that starts with `error:` is as likely to be prose. */
function outputLength(lines: readonly string[], first: number): number | undefined {
  if (!STARTS_OUTPUT.test(lines[first])) return undefined;
  let end = first + 1;
  while (end < lines.length && CONTINUES_OUTPUT.test(lines[end])) end++;
  return end > first + 1 || /error\[E\d+\]|internal compiler error/.test(lines[first]) ? end - first : undefined;
}

/** Items and statements with nothing but comments and blank lines between them are one snippet. */
export function findInPastedText(text: string, linksIn: (line: string) => Find[]): Find[] {
  const lines = text.split("\n").map((line) => line.replace(/^(?: ?>(?= |>|$))+ ?/, "").replaceAll("\u00A0", " "));
  const finds: Find[] = [];
  let lastFind = Number.NEGATIVE_INFINITY;
  for (let at = 0; at < lines.length; ) {
    let end = at;
    for (let next = at; next < lines.length; ) {
      const length = codeLength(lines, next);
      if (length !== undefined) end = next + length;
      else if (end === at || !COMMENT_OR_BLANK.test(lines[next])) break;
      next += length ?? 1;
    }
    if (end > at) {
      let start = at;
      while (start > Math.max(0, lastFind) && /^\s*\/\//.test(lines[start - 1])) start--;
      finds.push({ kind: "code", text: dedented(lines.slice(start, end).join("\n")) });
      [at, lastFind] = [end, end];
      continue;
    }
    const length = outputLength(lines, at);
    const found: Find[] =
      length === undefined ? linksIn(lines[at]) : [{ kind: "output", text: lines.slice(at, at + length).join("\n") }];
    const isNear = length === undefined || at - lastFind <= MAX_LINES_TO_OUTPUT;
    at += length ?? 1;
    if (found.length === 0 || !isNear) continue;
    finds.push(...found);
    lastFind = at;
  }
  return finds;
}
