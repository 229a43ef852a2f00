/** Lays out `facts.txt`, as `checker/stdlib/format.ts` describes it. */
import {
  HEADER_WIDTH,
  type Header,
  type KeyedRecords,
  OFFSET_RADIX,
  OFFSET_WIDTH,
  OFFSETS_PER_LINE,
  type Ref,
} from "../../checker/stdlib/format.js";

/** Leaves out what a reader takes for granted: `false`, an empty object, and absent values at the end of a list. */
function serialize(value: unknown): string {
  return JSON.stringify(value, (key, each: unknown) => {
    if (each === false || (key === "internal" && Object.keys(each ?? {}).length === 0)) return undefined;
    return Array.isArray(each) ? each.slice(0, each.findLastIndex((item) => item !== undefined) + 1) : each;
  });
}

export class TableWriter {
  readonly #records: string[];
  readonly #refs = new Map<string, Ref>();
  readonly #keys = new Map<string, string>();

  /** The first `reserved` records are given later, with {@link set}, so that they can refer to each other. */
  constructor(reserved: number) {
    this.#records = Array<string>(reserved).fill("null");
  }

  set<T>(ref: Ref, record: T): void {
    this.#records[ref] = serialize(record);
  }

  add<T>(record: T): Ref {
    const text = serialize(record);
    const ref = this.#refs.get(text) ?? this.#records.push(text) - 1;
    this.#refs.set(text, ref);
    return ref;
  }

  key<Word extends keyof KeyedRecords>(word: Word, name: string, value: KeyedRecords[Word]): void {
    this.#keys.set(`${word} ${name}`, serialize(value));
  }

  text(comment: string): string {
    const starts = [0];
    for (const record of this.#records) starts.push(starts[starts.length - 1] + Buffer.byteLength(record) + 1);
    const offsets = starts
      .map(
        (start, ref) =>
          start.toString(OFFSET_RADIX).padStart(OFFSET_WIDTH, "0") +
          (ref % OFFSETS_PER_LINE === OFFSETS_PER_LINE - 1 ? "\n" : ""),
      )
      .join("")
      .trimEnd();
    const records = Buffer.byteLength(comment) + 1 + HEADER_WIDTH + 1;
    const offsetsAt = records + starts[starts.length - 1];
    const header: Header = { records, offsets: offsetsAt, keys: offsetsAt + offsets.length + 1 };
    const keys = [...this.#keys.keys()].sort().map((key) => `${key}\t${this.#keys.get(key)}`);
    return `${[comment, JSON.stringify(header).padEnd(HEADER_WIDTH), ...this.#records, offsets, ...keys].join("\n")}\n`;
  }
}
