/** The answers of one query in one crate. */
import { type Crate, type Def, nextDefId } from "../resolve/def.js";

export const NOT_COMPUTED: unique symbol = Symbol("not computed");
/** Stands for an answer of `undefined`, which the tables take to mean none. */
const NOTHING = Symbol("nothing");

/**
 * Most keys are the crate's own definitions, and they are asked about roughly in source order. An array by their
 * numbers keeps those lookups close together, where a `Map` would scatter them over the heap.
 */
export class Memo<Key, Value> {
  readonly #crate: Crate;
  readonly #firstId: number;
  readonly #idCount: number;
  #byDef: unknown[] | undefined = undefined;
  #others: Map<Key, unknown> | undefined = undefined;
  #keyless: unknown = undefined;

  constructor(crate: Crate) {
    this.#crate = crate;
    this.#firstId = crate.root.id;
    this.#idCount = nextDefId() - this.#firstId;
  }

  /** Negative for a key that has no place in the array. */
  #positionOf(key: Key): number {
    const def = key as Partial<Def>;
    const position = def.crate === this.#crate && def.id !== undefined ? def.id - this.#firstId : -1;
    return position < this.#idCount ? position : -1;
  }

  get(key: Key): Value | typeof NOT_COMPUTED {
    let stored = this.#keyless;
    if (key !== undefined) {
      const position = this.#positionOf(key);
      stored = position >= 0 ? this.#byDef?.[position] : this.#others?.get(key);
    }
    return stored === undefined ? NOT_COMPUTED : ((stored === NOTHING ? undefined : stored) as Value);
  }

  set(key: Key, value: Value): void {
    const stored = value === undefined ? NOTHING : value;
    const position = key === undefined ? -1 : this.#positionOf(key);
    if (key === undefined) this.#keyless = stored;
    else if (position >= 0) {
      this.#byDef ??= new Array(this.#idCount);
      this.#byDef[position] = stored;
    } else {
      this.#others ??= new Map();
      this.#others.set(key, stored);
    }
  }
}
