/** Colour, and text that is safe to show whatever a test or a compiler put in it. */
import { styleText } from "node:util";
import { eastAsianWidth } from "get-east-asian-width";

export type Paint = (style: "red" | "green" | "yellow" | "cyan" | "bold" | "dim" | "inverse", text: string) => string;

export const NO_PAINT: Paint = (_, text) => text;

/** Where text goes, and how it may look there. */
export interface Terminal {
  write(text: string): void;
  readonly paint: Paint;
  readonly columns: number;
  /** Whether a line can be redrawn. */
  readonly isInteractive: boolean;
}

const DEFAULT_COLUMNS = 120;

export function terminalOf(stream: NodeJS.WriteStream, color = "auto"): Terminal {
  const { NO_COLOR, FORCE_COLOR, TERM } = process.env;
  const isInteractive = stream.isTTY === true && TERM !== "dumb";
  const byDefault = !NO_COLOR && (FORCE_COLOR ? FORCE_COLOR !== "0" : isInteractive);
  const hasColor = color === "auto" ? byDefault : color === "always";
  return {
    write: (text) => stream.write(text),
    paint: hasColor ? (style, text) => styleText(style, text, { validateStream: false }) : NO_PAINT,
    columns: stream.columns || DEFAULT_COLUMNS,
    isInteractive,
  };
}

export function codePointName(character: string): string {
  return `<U+${character.codePointAt(0)?.toString(16).toUpperCase().padStart(4, "0")}>`;
}

/** Names the control characters, which could otherwise move the cursor or hide text. Tabs and newlines stay. */
export function printable(text: string): string {
  return text.replace(/[^\P{Cc}\t\n]|[\u202A-\u202E\u2066-\u2069\u2028\u2029\uFFFE\uFFFF]|\p{Cs}/gu, codePointName);
}

function widthOf(character: string): number {
  return /\p{M}/u.test(character) ? 0 : eastAsianWidth(character.codePointAt(0) ?? 0);
}

export function displayWidth(text: string): number {
  return [...text].reduce((width, character) => width + widthOf(character), 0);
}

export function padded(text: string, width: number): string {
  return text + " ".repeat(Math.max(0, width - displayWidth(text)));
}

/** Breaks between words where it can, and inside one that is too long. */
export function wrapped(text: string, width: number): string[] {
  const lines = [""];
  let used = 0;
  for (const word of text.replace(/\s/g, " ").split(/(?<= )/)) {
    const pieces = displayWidth(word) > width ? [...word] : [word];
    for (const piece of pieces) {
      if (used > 0 && used + displayWidth(piece.trimEnd()) > width) {
        lines.push("");
        used = 0;
      }
      lines[lines.length - 1] += piece;
      used += displayWidth(piece);
    }
  }
  return lines.map((line) => line.trimEnd());
}
