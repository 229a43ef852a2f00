/**
 * Side tables that are declared once for the process, and emptied when a check ends.
 *
 * A `Map` that is cleared would do the same, but V8 keeps its old contents alive until a full collection. Each check's
 * whole syntax tree would then be copied twice and promoted, where it should die young.
 */

let inUse: TransientTable<unknown, unknown>[] = [];

export class TransientTable<Key, Value> {
  #entries: Map<Key, Value> | undefined = undefined;

  get(key: Key): Value | undefined {
    return this.#entries?.get(key);
  }

  set(key: Key, value: Value): void {
    if (this.#entries === undefined) {
      this.#entries = new Map();
      inUse.push(this);
    }
    this.#entries.set(key, value);
  }

  static emptyAll(): void {
    for (const table of inUse) table.#entries = undefined;
    inUse = [];
  }
}
