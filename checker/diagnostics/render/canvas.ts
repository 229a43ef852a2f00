/** A grid of styled characters that can be drawn on in any order. */
import type { Level } from "../diagnostic.js";

export type Style = Level | "plain" | "bold" | "gutter" | "addition" | "removal";

const BOLD = "\x1b[1m";
const RESET = "\x1b[0m";
const ESCAPES: Record<Style, string> = {
  plain: "",
  bold: BOLD,
  "failure-note": BOLD,
  error: `${BOLD}\x1b[91m`,
  warning: `${BOLD}\x1b[33m`,
  note: `${BOLD}\x1b[92m`,
  help: `${BOLD}\x1b[96m`,
  gutter: `${BOLD}\x1b[94m`,
  addition: "\x1b[92m",
  removal: "\x1b[91m",
};

interface Row {
  readonly characters: string[];
  readonly styles: Style[];
}

export class Canvas {
  readonly #rows: Row[] = [];

  constructor(
    /** The width of the column of line numbers. */
    readonly numberWidth: number,
    private readonly hidesLineNumbers: boolean,
  ) {}

  get height(): number {
    return this.#rows.length;
  }

  /** The first column to the right of the gutter. */
  get bodyColumn(): number {
    return this.numberWidth + 3;
  }

  put(row: number, column: number, text: string, style: Style = "plain"): void {
    const { characters, styles } = this.#row(row);
    let at = characters.length;
    for (; at < column; at++) {
      characters[at] = " ";
      styles[at] = "plain";
    }
    at = Math.max(column, 0);
    for (const character of text) {
      characters[at] = character;
      styles[at++] = style;
    }
  }

  append(row: number, text: string, style: Style = "plain"): void {
    this.put(row, this.#row(row).characters.length, text, style);
  }

  restyle(row: number, from: number, to: number, style: Style): void {
    const { styles } = this.#row(row);
    styles.fill(style, from, to);
  }

  /** Replaces a stretch of a row with an ellipsis. */
  elide(row: number, from: number, to: number): void {
    const { characters, styles } = this.#row(row);
    if (to > characters.length) return;
    characters.splice(from, to - from, ...".".repeat(3));
    styles.splice(from, to - from, "gutter", "gutter", "gutter");
  }

  /** Draws the gutter's bar, on a new row by default. */
  bar(row = this.height): void {
    this.put(row, this.numberWidth + 1, "|", "gutter");
  }

  lineNumber(row: number, line: number): void {
    this.put(row, 0, this.hidesLineNumbers ? "LL" : String(line).padStart(this.numberWidth), "gutter");
  }

  /** Adds a row that names a place, after `-->` or `:::`. */
  origin(arrow: "-->" | ":::", place: string): void {
    const row = this.height;
    this.put(row, this.numberWidth, `${arrow} `, "gutter");
    this.append(row, place);
  }

  toString(color: boolean): string {
    return this.#rows.map((row) => (color ? colored(row) : row.characters.join(""))).join("\n");
  }

  #row(index: number): Row {
    while (this.#rows.length <= index) this.#rows.push({ characters: [], styles: [] });
    return this.#rows[index];
  }
}

function colored({ characters, styles }: Row): string {
  let text = "";
  for (let start = 0, end = 1; start < characters.length; end++) {
    if (styles[end] === styles[start]) continue;
    const run = characters.slice(start, end).join("");
    text += styles[start] === "plain" ? run : ESCAPES[styles[start]] + run + RESET;
    start = end;
  }
  return text;
}
