/** Small text helpers. */
import { distance } from "fastest-levenshtein";

/** Splits at LF and drops a CR before it. A final LF starts no further line, and an empty text has none. */
export function linesOf(text: string): string[] {
  const lines = text.split(/\r?\n/);
  if (lines.at(-1) === "") lines.pop();
  return lines;
}

export function wordsOf(text: string): string[] {
  return text.split(/\s+/).filter((word) => word !== "");
}

export function withoutByteOrderMark(text: string): string {
  return text.startsWith("\uFEFF") ? text.slice(1) : text;
}

export function withUnixLineEnds(text: string): string {
  return text.replaceAll("\r\n", "\n");
}

/** Splits at the first separator. Without one, the second half is undefined. */
export function splitOnce(text: string, separator: string): [string, string | undefined] {
  const at = text.indexOf(separator);
  return at === -1 ? [text, undefined] : [text.slice(0, at), text.slice(at + separator.length)];
}

export function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? "" : "s"}`;
}

export function indented(text: string, margin: string): string {
  return linesOf(text)
    .map((line) => (line === "" ? line : margin + line))
    .join("\n");
}

/** Orders by code unit, so that every machine and locale agrees. */
export function compareText(left: string, right: string): number {
  return left < right ? -1 : Number(left > right);
}

/** `; did you mean …?` for the nearest of the known names, or nothing if none is near. */
export function didYouMean(name: string, known: Iterable<string>): string {
  let best: string | undefined;
  let bestDistance = Math.max(2, name.length / 3) + 1;
  for (const candidate of known) {
    const apart = distance(name.toLowerCase(), candidate.toLowerCase());
    if (apart < bestDistance) [best, bestDistance] = [candidate, apart];
  }
  return best === undefined ? "" : `; did you mean \`${best}\`?`;
}
