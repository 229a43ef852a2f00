import type { Edition } from "./edition.js";

/** A place in a file. The line counts from 1; the column counts code points from 0. */
export interface Position {
  readonly line: number;
  readonly column: number;
}

const BYTE_ORDER_MARK = "\uFEFF";

/** A source text. As in rustc, offsets address the text without its byte-order mark and with CRLF read as LF. */
export class SourceFile {
  readonly text: string;
  #lineStarts: number[] | undefined;
  #isAscii: boolean | undefined;

  constructor(
    /** The path as diagnostics print it. */
    readonly name: string,
    private readonly original: string,
    readonly edition: Edition,
    /** Whether it belongs to a crate other than the one being reported on. */
    readonly isExternal = false,
  ) {
    this.text = (original.startsWith(BYTE_ORDER_MARK) ? original.slice(1) : original).replaceAll("\r\n", "\n");
  }

  /** False for the standard library, whose spans have a place but no text to show. */
  get hasText(): boolean {
    return true;
  }

  /** Then offsets, code points and bytes all count alike, which keeps a place cheap to find in a huge file or line. */
  get #countsAlike(): boolean {
    this.#isAscii ??= Buffer.byteLength(this.text) === this.text.length;
    return this.#isAscii;
  }

  get lineStarts(): readonly number[] {
    if (this.#lineStarts === undefined) {
      this.#lineStarts = [0];
      for (let at = this.text.indexOf("\n"); at !== -1; at = this.text.indexOf("\n", at + 1)) {
        // A final newline ends the last line, and starts no other.
        if (at + 1 < this.text.length) this.#lineStarts.push(at + 1);
      }
    }
    return this.#lineStarts;
  }

  lineAt(offset: number): number {
    const starts = this.lineStarts;
    let low = 0;
    let high = starts.length;
    while (high - low > 1) {
      const middle = (low + high) >> 1;
      if (starts[middle] <= offset) low = middle;
      else high = middle;
    }
    return low + 1;
  }

  positionAt(offset: number): Position {
    const line = this.lineAt(offset);
    const start = this.lineStarts[line - 1];
    return { line, column: this.#countsAlike ? offset - start : [...this.text.slice(start, offset)].length };
  }

  /** The text of a line, without its line end. */
  lineText(line: number): string {
    const start = this.lineStarts[line - 1];
    const end = this.text.indexOf("\n", start);
    return this.text.slice(start, end === -1 ? undefined : end);
  }

  /** The UTF-8 offset in the file as saved, which counts a byte-order mark and carriage returns. */
  byteOffsetAt(offset: number): number {
    if (this.#countsAlike && this.original.length === this.text.length) return offset;
    let end = offset;
    if (this.original.length !== this.text.length) {
      end = this.original.startsWith(BYTE_ORDER_MARK) ? 1 : 0;
      for (let seen = 0; seen < offset; seen++) end += this.original.startsWith("\r\n", end) ? 2 : 1;
    }
    return Buffer.byteLength(this.original.slice(0, end));
  }
}

const COLUMNS_PER_LINE = 1024;

/** A file of the standard library. It has no text, so an offset encodes its line and column. */
export class TextlessFile extends SourceFile {
  constructor(name: string) {
    super(name, "", 2024, true);
  }

  static offsetOf({ line, column }: Position): number {
    return line * COLUMNS_PER_LINE + Math.min(column, COLUMNS_PER_LINE - 1);
  }

  override get hasText(): boolean {
    return false;
  }

  override lineAt(offset: number): number {
    return Math.floor(offset / COLUMNS_PER_LINE);
  }

  override positionAt(offset: number): Position {
    return { line: this.lineAt(offset), column: offset % COLUMNS_PER_LINE };
  }

  override byteOffsetAt(offset: number): number {
    return offset;
  }
}
