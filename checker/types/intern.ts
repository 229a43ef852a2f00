/**
 * Hash-consing of terms.
 *
 * A term is a shape (its kind and plain data) applied to parts (its direct subterms). Terms that mention only the
 * standard library are kept for the life of the process, since the library's decoded facts refer to them. All others
 * are transient and forgotten when a check ends, so nothing that outlives a check may hold one.
 */
import { TransientTable } from "../source/transient.js";
import type { Term } from "./terms.js";

/** What a term contains, at any depth. */
export const Has = {
  /** A type or const parameter. */
  param: 1 << 0,
  earlyRegion: 1 << 1,
  lateRegion: 1 << 2,
  /** A type or const variable. */
  infer: 1 << 3,
  regionVar: 1 << 4,
  placeholder: 1 << 5,
  projection: 1 << 6,
  opaque: 1 << 7,
  unevaluated: 1 << 8,
  error: 1 << 9,
  /** Any lifetime that is neither bound nor erased. */
  freeRegion: 1 << 10,
  boundRegion: 1 << 11,
  erasedRegion: 1 << 12,
  fresh: 1 << 13,
  closure: 1 << 14,
  transient: 1 << 15,
} as const;

export interface Interned {
  /** For hashing and cache keys. It says nothing of order. */
  readonly id: number;
  readonly flags: number;
  /** How many binders around the term its bound lifetimes reach through. */
  readonly escapes: number;
  /** How deeply it nests. */
  readonly height: number;
  /** How many terms it has when written out, up to {@link MAX_COUNTED}. */
  readonly size: number;
  readonly parts: readonly Term[];
  readonly shape: Shape;
}

/** The fields that a kind of term adds to those of every term, from its parts and the data of its shape. */
export type Fields<Data = undefined> = (parts: readonly Term[], data: Data) => object;

/** Keeps a size a small integer, whatever a runaway goal builds. */
const MAX_COUNTED = 1 << 28;

let lastId = 0;

export interface Shape {
  readonly id: number;
  readonly flags: number;
  readonly isBinder: boolean;
  /** A kind has one such function for all its shapes, since a large crate has tens of thousands. */
  readonly fields: Fields<never>;
  readonly data: unknown;
  /** The term of this shape that has no parts. */
  leaf: Entry | undefined;
}

export function newShape<Data>(flags: number, fields: Fields<Data>, data: Data, isBinder = false): Shape {
  return { id: ++lastId, flags, isBinder, fields, data, leaf: undefined };
}

const NO_PARTS: readonly Term[] = [];
const noFields: Fields = () => ({});

/** A new term without parts, which equals no other. */
export function newLeaf<T extends Term>(flags: number, fields: object, escapes = 0): T {
  const shape = newShape(flags, noFields, undefined);
  shape.leaf = Object.assign(newEntry(shape, NO_PARTS, flags, 0), fields, { escapes });
  return shape.leaf as Interned as T;
}

type Entry = Interned & { readonly hash: number; nextInBucket: Entry | undefined };

function newEntry(shape: Shape, parts: readonly Term[], flags: number, hash: number): Entry {
  let escapes = 0;
  let height = 0;
  let size = 1;
  for (let index = 0; index < parts.length; index++) {
    escapes = Math.max(escapes, parts[index].escapes);
    height = Math.max(height, parts[index].height);
    size = Math.min(size + parts[index].size, MAX_COUNTED);
  }
  if (shape.isBinder && escapes > 0) escapes--;
  const entry = { id: ++lastId, flags, escapes, height: height + 1, size, parts, shape, hash, nextInBucket: undefined };
  return Object.assign(entry, shape.fields(parts, shape.data as never));
}

const INITIAL_BUCKETS = 1 << 10;

/** A hash table chained through its entries, which costs a lookup one read fewer than a `Map` does. */
class TermTable {
  buckets: (Entry | undefined)[] = new Array(INITIAL_BUCKETS).fill(undefined);
  #size = 0;

  add(entry: Entry): void {
    if (++this.#size > this.buckets.length) {
      const old = this.buckets;
      this.buckets = new Array(old.length * 4).fill(undefined);
      for (let each of old) {
        while (each !== undefined) {
          const next: Entry | undefined = each.nextInBucket;
          this.#link(each);
          each = next;
        }
      }
    }
    this.#link(entry);
  }

  #link(entry: Entry): void {
    const at = entry.hash & (this.buckets.length - 1);
    entry.nextInBucket = this.buckets[at];
    this.buckets[at] = entry;
  }
}

const permanentTerms = new TermTable();
let transientTerms = new TermTable();

/** The term keeps `parts`, so the caller must not change that array afterwards. */
export function intern<T extends Term>(shape: Shape, parts: readonly Term[]): T {
  if (parts.length === 0) {
    shape.leaf ??= newEntry(shape, parts, shape.flags, 0);
    return shape.leaf as Interned as T;
  }
  let hash = shape.id;
  let flags = shape.flags;
  for (let index = 0; index < parts.length; index++) {
    hash = Math.imul(hash, 0x9e3779b1) + parts[index].id;
    flags |= parts[index].flags;
  }
  hash = (hash ^ (hash >>> 15)) & 0x3fffffff;
  const table = flags & Has.transient ? transientTerms : permanentTerms;
  let entry = table.buckets[hash & (table.buckets.length - 1)];
  while (entry !== undefined && !(entry.shape === shape && sameTerms(entry.parts, parts))) entry = entry.nextInBucket;
  if (entry === undefined) {
    entry = newEntry(shape, parts, flags, hash);
    table.add(entry);
  }
  return entry as Interned as T;
}

export function sameTerms(a: readonly Term[], b: readonly Term[]): boolean {
  if (a.length !== b.length) return false;
  for (let index = 0; index < a.length; index++) if (a[index] !== b[index]) return false;
  return true;
}

/** The shapes of one kind of term, by the data that tells them apart. */
export class ShapeTable<Key> {
  readonly #permanent = new Map<Key, Shape>();
  readonly #transient = new TransientTable<Key, Shape>();

  get(key: Key): Shape | undefined {
    return this.#permanent.get(key) ?? this.#transient.get(key);
  }

  add(key: Key, shape: Shape): Shape {
    (shape.flags & Has.transient ? this.#transient : this.#permanent).set(key, shape);
    return shape;
  }
}

/** Ends a check. */
export function forgetTransientTerms(): void {
  transientTerms = new TermTable();
  TransientTable.emptyAll();
}
