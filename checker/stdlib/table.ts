/** Random access to the records and keys of `facts.txt`. Opening it reads the header and nothing else. */
import { bug } from "../source/assert.js";
import {
  HEADER_WIDTH,
  type Header,
  type KeyedRecords,
  OFFSET_RADIX,
  OFFSET_WIDTH,
  OFFSETS_PER_LINE,
  type Ref,
} from "./format.js";

const NEWLINE = 10;
const TAB = 9;
/** The names that programs ask for are unbounded, so only this many are remembered as missing. */
const MAX_MISSES = 4096;

export class FactTable {
  readonly #header: Header;
  readonly #found = new Map<string, unknown>();
  readonly #missing = new Set<string>();

  constructor(private readonly bytes: Buffer) {
    const start = bytes.indexOf(NEWLINE) + 1;
    const header = bytes.toString("latin1", start, start + HEADER_WIDTH);
    if (!header.startsWith('{"records":')) bug("the facts of the standard library have no header");
    this.#header = JSON.parse(header) as Header;
  }

  record<T>(ref: Ref): T {
    const { bytes } = this;
    const { records, offsets } = this.#header;
    // Both offsets are read at once, with the line break that may lie between them.
    const at = offsets + ref * OFFSET_WIDTH + Math.floor(ref / OFFSETS_PER_LINE);
    const width = (ref + 1) % OFFSETS_PER_LINE === 0 ? 2 * OFFSET_WIDTH + 1 : 2 * OFFSET_WIDTH;
    const digits = bytes.toString("latin1", at, at + width);
    const start = Number.parseInt(digits.slice(0, OFFSET_WIDTH), OFFSET_RADIX);
    const end = Number.parseInt(digits.slice(-OFFSET_WIDTH), OFFSET_RADIX);
    return JSON.parse(bytes.toString(undefined, records + start, records + end)) as T;
  }

  keyed<Word extends keyof KeyedRecords>(word: Word, name: string): KeyedRecords[Word] | undefined {
    const key = `${word} ${name}`;
    const known = this.#found.get(key);
    if (known !== undefined || this.#missing.has(key)) return known as KeyedRecords[Word] | undefined;
    const value = this.#search(key);
    if (this.#missing.size >= MAX_MISSES) this.#missing.clear();
    if (value === undefined) this.#missing.add(key);
    else this.#found.set(key, value);
    return value as KeyedRecords[Word] | undefined;
  }

  #search(key: string): unknown {
    const { bytes } = this;
    let [low, high] = [this.#header.keys, bytes.length];
    while (low < high) {
      const start = bytes.lastIndexOf(NEWLINE, ((low + high) >> 1) - 1) + 1;
      const tab = bytes.indexOf(TAB, start);
      const end = bytes.indexOf(NEWLINE, tab);
      const here = bytes.toString("latin1", start, tab);
      if (here === key) return JSON.parse(bytes.toString("utf8", tab + 1, end));
      if (here < key) low = end + 1;
      else high = start;
    }
    return undefined;
  }
}

/** A function of a record's number that decodes each record once. */
export function decodedOnce<T>(decode: (ref: Ref) => T): (ref: Ref) => T {
  const decoded = new Map<Ref, T>();
  return (ref) => {
    let value = decoded.get(ref);
    if (value === undefined) {
      value = decode(ref);
      decoded.set(ref, value);
    }
    return value;
  };
}
