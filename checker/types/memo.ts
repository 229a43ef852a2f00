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
  readonly #endId = nextDefId();
  #byDef: unknown[] | undefined = undefined;
  #others: Map<Key, unknown> | undefined = undefined;
  #keyless: unknown = undefined;

  constructor(crate: Crate) {
    this.#crate = crate;
    this.#firstId = crate.root.id;
  }

  get(key: Key): Value | typeof NOT_COMPUTED {
    const def = key as Def | undefined;
    let stored: unknown;
    if (def === undefined) stored = this.#keyless;
    else if (def.crate === this.#crate && def.id < this.#endId) stored = this.#byDef?.[def.id - this.#firstId];
    else stored = this.#others?.get(key);
    return stored === undefined ? NOT_COMPUTED : ((stored === NOTHING ? undefined : stored) as Value);
  }

  set(key: Key, value: Value): void {
    const def = key as Def | undefined;
    const stored = value === undefined ? NOTHING : value;
    if (def === undefined) this.#keyless = stored;
    else if (def.crate === this.#crate && def.id < this.#endId) {
      this.#byDef ??= new Array(this.#endId - this.#firstId);
      this.#byDef[def.id - this.#firstId] = stored;
    } else {
      this.#others ??= new Map();
      this.#others.set(key, stored);
    }
  }
}
