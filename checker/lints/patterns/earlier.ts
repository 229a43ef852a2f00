/** The patterns of a `match` so far, filed by what they test first, so that a table of thousands is not compared pair by pair. */
import { append } from "../../resolve/tables.js";
import { intersects, type Test } from "./usefulness.js";

/** Two tests that both have keys share one if any value passes both. A test that admits too much to list has none. */
function keysOf(test: Test): readonly unknown[] | undefined {
  switch (test.kind) {
    case "value":
      return [test.key];
    case "range":
      return test.values.min === test.values.max ? [test.values.min] : undefined;
    case "variant":
      return test.count > 1 ? [test.index] : test.fields.length > 0 ? keysOf(test.fields[0]) : undefined;
    case "slice":
      return test.before.length > 0 ? keysOf(test.before[0]) : undefined;
    case "or": {
      const keys = test.alternatives.map(keysOf);
      return keys.includes(undefined) ? undefined : keys.flat();
    }
    default:
      return undefined;
  }
}

export class Earlier<Entry extends { readonly test: Test }> {
  readonly #all: Entry[] = [];
  /** These hold positions in the whole list. */
  readonly #unkeyed: number[] = [];
  readonly #byKey = new Map<unknown, number[]>();

  add(entry: Entry): void {
    const position = this.#all.push(entry) - 1;
    const keys = keysOf(entry.test);
    if (keys === undefined) this.#unkeyed.push(position);
    for (const key of keys ?? []) append(this.#byKey, key, position);
  }

  /** Those that pass some value which `test` passes too, in their order. */
  intersecting(test: Test): Entry[] {
    const keyed = keysOf(test)?.flatMap((key) => this.#byKey.get(key) ?? []);
    const positions = keyed && [...new Set([...this.#unkeyed, ...keyed])].sort((a, b) => a - b);
    const candidates = positions?.map((position) => this.#all[position]) ?? this.#all;
    return candidates.filter((each) => intersects(each.test, test));
  }
}
