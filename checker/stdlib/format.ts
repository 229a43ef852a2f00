/**
 * The layout of `facts.txt`, shared by its generator and its reader.
 *
 * After a comment line comes a JSON {@link Header} of fixed width, then three sections. *Records* are JSON values, one a
 * line, that refer to each other by line number; equal records are stored once. *Offsets* give the start of each
 * record in fixed-width digits. *Keys* are `KEY<tab>JSON` lines in byte order, for binary search.
 */
import type { DefKind } from "../resolve/def.js";
import type { Namespace } from "../resolve/library.js";
import type { MacroKind } from "../source/span.js";
import type { GenericArg } from "../types/terms.js";

/** The order in which rustc loads the crates, which is that of their impls. */
export const LOAD_ORDER = ["std", "core", "alloc"];

export const HEADER_WIDTH = 80;
export const OFFSET_RADIX = 36;
export const OFFSET_WIDTH = 5;
export const OFFSETS_PER_LINE = 24;

/** Where each section begins. */
export interface Header {
  readonly records: number;
  readonly offsets: number;
  readonly keys: number;
}

/** The number of a record. Trailing absent fields of a record are left out, and others are `null`. */
export type Ref = number;
type Optional<T> = T | null;

/** The file's name, then offsets in a `TextlessFile`: the start, and from there to the end and to the name. */
export type SpanRecord = readonly [file: Ref, lo: number, length: number, toName: number, expansion?: Ref];
export type ExpansionRecord = readonly [kind: MacroKind, name: string, callSite: SpanRecord, definition: SpanRecord];

export type DefRecord = readonly [
  kind: DefKind,
  name: string,
  parent: Optional<Ref>,
  span: SpanRecord,
  /** `DefFlags`. */
  flags: Ref,
  signature: Ref,
  /** The module that it is visible in, unless it is public. */
  visibility?: Optional<Ref>,
  /** A {@link VisibleRecord}, unless it has no public path. */
  visible?: Optional<Ref>,
  members?: Optional<readonly Ref[]>,
  ctor?: Optional<Ref>,
];

/** Its visible parent with and without `std`, and its name there where that is not its own. */
export type VisibleRecord = readonly (readonly [parent: Ref, name?: string] | null)[];

/** Each field names a term or a list of terms, but for those that say otherwise. */
export interface SignatureRecord {
  /** A list of {@link ParamRecord}s. */
  readonly params?: Ref;
  readonly clauses?: Ref;
  /** Of a trait, an associated type or an opaque type. */
  readonly bounds?: Ref;
  readonly ty?: Ref;
  readonly sig?: Ref;
  readonly trait?: Ref;
  readonly value?: Ref;
  /** An {@link ImplsRecord}. */
  readonly impls?: Ref;
  /** A list of {@link ExportRecord}s. */
  readonly exports?: Ref;
  /** A list of {@link RemovedRecord}s. */
  readonly removed?: Ref;
}

/** A module that `#[cfg]` removes on this target. */
export type RemovedRecord = readonly [name: string, span: SpanRecord, gate: SpanRecord];

export type ParamRecord = readonly [
  sort: GenericArg["sort"],
  name: string,
  fallback?: Optional<Ref>,
  constTy?: Optional<Ref>,
];

/** A trait's impls by the {@link headKey} of their self type. The blanket impls have the empty key. */
export type ImplsRecord = Readonly<Record<string, readonly Ref[]>>;

export type ExportRecord = readonly [
  name: string,
  namespace: Namespace,
  def: Ref,
  /** A {@link SpanRecord}, for a re-export. */
  span?: Optional<Ref>,
  visibility?: Optional<Ref>,
];

/** A term's kind, its parts, and whatever else tells it from others. A variable of a binder is its name, or `null`. */
export type TermRecord = readonly [kind: string, parts: readonly Ref[], data?: TermData];

export interface TermData {
  readonly def?: Ref;
  readonly name?: Optional<string>;
  readonly index?: number;
  readonly depth?: number;
  readonly vars?: readonly Optional<string>[];
  readonly isMutable?: boolean;
  readonly isNegative?: boolean;
  readonly isUnsafe?: boolean;
  readonly isVariadic?: boolean;
  readonly abi?: string;
  readonly value?: string;
}

/** What follows each word in the keys section is a name, and the value is as given here. */
export interface KeyedRecords {
  readonly crate: Ref;
  readonly lang: Ref;
  readonly diagnostic: Ref;
  /** The release that stabilized it. */
  readonly feature: Optional<string>;
  /** By {@link headKey}. */
  readonly inherent: readonly Ref[];
  /** By {@link memberKey}: the items of those impls. */
  readonly member: readonly Ref[];
  /** The traits that have an item of the name. */
  readonly item: readonly Ref[];
  /** Of a crate. */
  readonly traits: readonly Ref[];
  /** The traits of the name, private ones included. */
  readonly trait: readonly Ref[];
  /** The modules, enums and traits in which the name is public. */
  readonly scopes: readonly Ref[];
  /** By `nameKey`: the one public definition with the name, or `null` for several. */
  readonly owner: Optional<Ref>;
}

export function headKey(head: string | Ref): string {
  return typeof head === "string" ? head : `#${head}`;
}

export function memberKey(keyOfHead: string, name: string): string {
  return `${keyOfHead} ${name}`;
}

export function inheritsGenerics(kind: DefKind): boolean {
  return kind.startsWith("assoc") || kind === "variant" || kind === "ctor" || kind === "field" || kind === "opaqueTy";
}
