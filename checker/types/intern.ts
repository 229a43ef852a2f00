/**
 * Hash-consing of terms.
 *
 * A term is a shape (its kind and plain data) applied to parts (its direct subterms). Terms that mention only the
 * standard library are kept for the life of the process, since the library's decoded facts refer to them. All others
 * are transient and forgotten when a check ends, so nothing that outlives a check may hold one.
 */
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
  readonly parts: readonly Term[];
  readonly shape: Shape;
}

export interface Shape {
  readonly id: number;
  readonly flags: number;
  readonly escapes: number;
  readonly isBinder: boolean;
  /** The term's fields, given its parts. */
  readonly fields: (parts: readonly Term[]) => object;
}

let lastId = 0;

export function newShape(flags: number, fields: Shape["fields"], isBinder = false, escapes = 0): Shape {
  return { id: ++lastId, flags, escapes, isBinder, fields };
}

class Entry implements Interned {
  readonly id = ++lastId;
  readonly escapes: number;
  readonly height: number;

  constructor(
    readonly shape: Shape,
    readonly parts: readonly Term[],
    readonly flags: number,
    readonly nextInBucket: Entry | undefined,
  ) {
    let [escapes, height] = [shape.escapes, 0];
    for (const part of parts) {
      escapes = Math.max(escapes, part.escapes);
      height = Math.max(height, part.height);
    }
    this.escapes = shape.isBinder ? Math.max(escapes - 1, 0) : escapes;
    this.height = height + 1;
  }
}

const permanentTerms = new Map<number, Entry>();
const transientTerms = new Map<number, Entry>();
const shapeTables: ShapeTable<unknown>[] = [];

/** The term keeps `parts`, so the caller must not change that array afterwards. */
export function intern<T extends Term>(shape: Shape, parts: readonly Term[]): T {
  let hash = shape.id;
  let flags = shape.flags;
  for (let index = 0; index < parts.length; index++) {
    hash = Math.imul(hash, 0x9e3779b1) + parts[index].id;
    flags |= parts[index].flags;
  }
  hash &= 0x3fffffff;
  const table = flags & Has.transient ? transientTerms : permanentTerms;
  const bucket = table.get(hash);
  let entry = bucket;
  while (entry !== undefined && !(entry.shape === shape && sameTerms(entry.parts, parts))) entry = entry.nextInBucket;
  if (entry === undefined) {
    entry = Object.assign(new Entry(shape, parts, flags, bucket), shape.fields(parts));
    table.set(hash, entry);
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
  readonly #transient = new Map<Key, Shape>();

  constructor() {
    shapeTables.push(this);
  }

  get(key: Key): Shape | undefined {
    return this.#permanent.get(key) ?? this.#transient.get(key);
  }

  add(key: Key, shape: Shape): Shape {
    (shape.flags & Has.transient ? this.#transient : this.#permanent).set(key, shape);
    return shape;
  }

  forgetTransient(): void {
    if (this.#transient.size > 0) this.#transient.clear();
  }
}

/** Ends a check. */
export function forgetTransientTerms(): void {
  transientTerms.clear();
  for (const table of shapeTables) table.forgetTransient();
}
