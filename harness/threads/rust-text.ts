/** Just enough of Rust's lexical structure to tell code from comments and literals, in text that may not parse. */

export interface Stretch {
  readonly kind: "comment" | "literal";
  readonly start: number;
  readonly end: number;
}

function blockCommentEnd(text: string, from: number): number {
  const delimiter = /\/\*|\*\//g;
  delimiter.lastIndex = from;
  for (let depth = 1; depth > 0; ) {
    const found = delimiter.exec(text);
    if (found === null) return text.length;
    depth += found[0] === "/*" ? 1 : -1;
  }
  return delimiter.lastIndex;
}

function stringEnd(text: string, from: number): number {
  let at = from;
  while (at < text.length && text[at] !== '"') at += text[at] === "\\" ? 2 : 1;
  return Math.min(at + 1, text.length);
}

/** The comments, strings and character literals. One that is never closed runs to the end. */
export function stretchesOf(text: string): Stretch[] {
  const opening = /\/\/[^\r\n]*|\/\*|(?<![\p{XID_Continue}'])[bc]?r(#*)"|"|'(?:\\(?:u\{\w*\}|x\w\w|.)|[^\\'\n])'/gu;
  const stretches: Stretch[] = [];
  for (let found = opening.exec(text); found !== null; found = opening.exec(text)) {
    const [written, hashes] = found;
    let end = opening.lastIndex;
    if (written === "/*") end = blockCommentEnd(text, end);
    else if (written === '"') end = stringEnd(text, end);
    else if (hashes !== undefined) {
      const closing = text.indexOf(`"${hashes}`, end);
      end = closing === -1 ? text.length : closing + 1 + hashes.length;
    }
    stretches.push({ kind: written.startsWith("/") ? "comment" : "literal", start: found.index, end });
    opening.lastIndex = end;
  }
  return stretches;
}

export function replaceStretches(text: string, replace: (written: string, kind: Stretch["kind"]) => string): string {
  let result = "";
  let copied = 0;
  for (const { kind, start, end } of stretchesOf(text)) {
    result += text.slice(copied, start) + replace(text.slice(start, end), kind);
    copied = end;
  }
  return result + text.slice(copied);
}

/** The same length and lines, with blanks for comments and quotes for literals, so that patterns see only code. */
export function masked(text: string): string {
  return replaceStretches(text, (written, kind) => written.replace(/[^\n]/g, kind === "comment" ? " " : '"'));
}

/** Removes the comments that `isUnwanted` picks, and each line that held nothing else. */
export function withoutComments(text: string, isUnwanted: (comment: string) => boolean = () => true): string {
  const GONE = "\uE000";
  return replaceStretches(text, (written, kind) => (kind === "comment" && isUnwanted(written) ? GONE : written))
    .split("\n")
    .filter((line) => !line.includes(GONE) || line.replaceAll(GONE, "").trim() !== "")
    .map((line) => (line.includes(GONE) ? line.replaceAll(GONE, " ").trimEnd() : line))
    .join("\n");
}

/** How much deeper in brackets the end of masked code is than its start. */
export function depthChange(maskedCode: string): number {
  return (maskedCode.match(/[([{]/g)?.length ?? 0) - (maskedCode.match(/[)\]}]/g)?.length ?? 0);
}

/**
 * How many of the masked lines, from `first`, make one item or statement: up to the first line that closes every
 * bracket and ends in `;` or `}`.
 */
export function unitLength(maskedLines: readonly string[], first: number): number | undefined {
  let depth = 0;
  for (let index = first; index < maskedLines.length; index++) {
    const line = maskedLines[index];
    depth += depthChange(line);
    if (depth < 0) return undefined;
    const isContinued = /^\s*(?:else\b|\.\w)/.test(maskedLines[index + 1] ?? "");
    if (depth === 0 && !isContinued && (/[;}]$/.test(line.trimEnd()) || /^\s*#!\[.*\]\s*$/.test(line)))
      return index - first + 1;
  }
  return undefined;
}

export function dedented(text: string): string {
  const lines = text.trimEnd().split("\n");
  const filled = lines.filter((line) => line.trim() !== "");
  const margin = filled.reduce((least, line) => Math.min(least, line.search(/\S/)), Number.POSITIVE_INFINITY);
  return lines
    .slice(lines.indexOf(filled[0]))
    .map((line) => line.slice(margin))
    .join("\n");
}
