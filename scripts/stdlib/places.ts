/**
 * Where each definition's header stands in the source.
 *
 * rustdoc places what a macro wrote at the outermost call, while rustc's notes point into the macro's body and name the
 * macros on the way. So the bodies are searched for the header that fits the item best.
 */
import type { MacroKind } from "../../checker/source/span.js";
import type { Entry } from "./entries.js";
import type { DocSpan, DocType } from "./rustdoc.js";
import type { LibraryFile, Sources } from "./sources.js";

export interface Place {
  readonly file: LibraryFile;
  readonly lo: number;
  readonly hi: number;
  readonly nameAt?: number;
  readonly expansion?: {
    readonly kind: MacroKind;
    readonly name: string;
    readonly call: Place;
    readonly definition: Place;
  };
}

interface Macro {
  readonly name: string;
  readonly header: Place;
  readonly end: number;
}

/** Deeper than any chain of the library's macros that writes items. */
const MAX_MACRO_DEPTH = 4;
const MACRO_CALL = /\b(\w+)!\s*[([{]/g;
const KEYWORDS: Partial<Record<Entry["kind"], string>> = {
  fn: "fn",
  assocFn: "fn",
  const: "const",
  assocConst: "const",
  tyAlias: "type",
  assocTy: "type",
  struct: "struct",
  enum: "enum",
  trait: "trait",
};

export class Places {
  readonly #macros = new Map<string, Macro[]>();

  constructor(
    private readonly sources: Sources,
    crates: readonly string[],
  ) {
    for (const file of crates.flatMap((crate) => sources.filesOfCrate(crate))) {
      for (const { 0: text, 1: name, index } of file.code.matchAll(/\bmacro(?:_rules!)? (\w+)/g)) {
        const hi = index + text.length;
        const macro = { name, header: { file, lo: index, hi }, end: file.endOfGroup(file.code.indexOf("{", hi)) };
        this.#macros.set(name, [...(this.#macros.get(name) ?? []), macro]);
      }
    }
  }

  of({ filename, begin, end }: DocSpan): Place {
    const file = this.sources.file(filename);
    return { file, lo: file.offsetAt(begin), hi: file.offsetAt(end) };
  }

  /** The tree of a `use` item, without its keywords. */
  ofImport(span: DocSpan): Place {
    const { file, lo, hi } = this.of(span);
    const keywords = /^(pub(\([^)]*\))? )?use /.exec(file.code.slice(lo, hi))?.[0];
    return keywords === undefined ? { file, lo, hi } : { file, lo: lo + keywords.length, hi: hi - 1 };
  }

  ofEntry(entry: Entry): Place {
    const source = entry.kind === "ctor" || entry.kind === "opaqueTy" ? (entry.parent ?? entry) : entry;
    if (source.item.span === null) throw new Error(`${entry.path} has no place in the source`);
    const whole = this.of(source.item.span);
    const text = whole.file.code.slice(whole.lo, whole.hi);
    const derived = source.kind === "impl" ? source : source.parent;
    if (derived?.flags.isDerived && /^[\w:]+$/.test(text)) {
      return { ...whole, expansion: { kind: "derive", name: text, call: whole, definition: whole } };
    }
    if (source.kind === "mod" && source.parent?.item.span)
      return this.#declarationOf(source, source.parent.item.span) ?? whole;
    const called = /^(?:\w+::)*(\w+)!\s*[([{]/.exec(text)?.[1];
    return (called === undefined ? undefined : this.#inMacro(source, called, whole)) ?? headerAt(source, whole);
  }

  #declarationOf({ name }: Entry, parent: DocSpan): Place | undefined {
    const { file, lo } = this.of(parent);
    const found = new RegExp(`(pub(\\([^)]*\\))? )?mod ${name}\\b`).exec(file.code.slice(lo));
    if (found === null) return undefined;
    const hi = lo + found.index + found[0].length;
    return { file, lo: lo + found.index, hi, nameAt: hi - name.length };
  }

  #inMacro(entry: Entry, name: string, call: Place): Place | undefined {
    const keyword = KEYWORDS[entry.kind];
    if (keyword === undefined && entry.kind !== "impl") return undefined;
    const pattern =
      keyword === undefined
        ? /(?:unsafe )?\bimpl\b[^{;]*/g
        : new RegExp(`(?:[\\w$()]+ )*${keyword} (${entry.name}\\b|\\$)`, "g");
    let best: { place: Place; score: number } | undefined;
    for (const body of this.#bodies(name, call, [])) {
      for (const found of body.file.code.slice(body.lo, body.hi).matchAll(pattern)) {
        const score = keyword === undefined ? implFit(entry, found[0]) : Number(found[1] !== "$");
        if (score > (best?.score ?? -1)) best = { place: { ...body, lo: body.lo + found.index }, score };
      }
    }
    return best && headerAt(entry, best.place);
  }

  /** The body of a macro, and those of the macros that it calls. */
  #bodies(name: string, call: Place, callers: readonly string[]): Place[] {
    const candidates = this.#macros.get(name) ?? [];
    const inFile = candidates.filter(({ header }) => header.file === call.file);
    const shared = candidates.find(({ header }) => header.file.name.endsWith("macros.rs"));
    const macro = inFile.findLast(({ header }) => header.lo < call.lo) ?? inFile[0] ?? shared ?? candidates[0];
    if (macro === undefined || callers.includes(name) || callers.length >= MAX_MACRO_DEPTH) return [];
    const { file, hi: lo } = macro.header;
    const expansion = { kind: "bang", name, call, definition: macro.header } as const;
    const nested = [...file.code.slice(lo, macro.end).matchAll(MACRO_CALL)].flatMap(({ 0: text, 1: called, index }) => {
      const hi = file.endOfGroup(lo + index + text.length - 1);
      return this.#bodies(called, { file, lo: lo + index, hi, expansion }, [...callers, name]);
    });
    return [{ file, lo, hi: macro.end, expansion }, ...nested];
  }
}

/** rustc's `def_span`: up to the body, and for a type or trait also without its where-clause. */
function headerAt({ kind, name }: Entry, whole: Place): Place {
  const { file, lo } = whole;
  const isCallable = kind === "fn" || kind === "assocFn" || kind === "impl";
  const stop = isCallable ? /[{;([]/g : kind === "field" ? /$/g : /[{;=[]|(?<!pub)\(|\bwhere\b/g;
  const code = file.code.slice(0, whole.hi);
  stop.lastIndex = isCallable || kind === "field" ? lo : endOfGenerics(whole, name);
  let found = stop.exec(code);
  while (found !== null && (found[0] === "[" || (isCallable && found[0] === "("))) {
    stop.lastIndex = file.endOfGroup(found.index);
    found = stop.exec(code);
  }
  const text = code.slice(lo, found?.index).trimEnd();
  const nameAt = lo + Math.max(text.search(new RegExp(`\\b${name}\\b`)), 0);
  return { ...whole, hi: lo + text.length, nameAt };
}

/** Just past the `<..>` that follows the name, or the start if there is none. */
function endOfGenerics({ file, lo, hi }: Place, name: string): number {
  const opening = new RegExp(`^[\\w\\s()]*\\b${name}<`).exec(file.code.slice(lo, hi));
  if (opening === null) return lo;
  let at = lo + opening[0].length;
  for (let depth = 1; depth > 0 && at < hi; at++) {
    if (file.code[at] === "<") depth++;
    else if (file.code[at] === ">" && file.code[at - 1] !== "-") depth--;
  }
  return at;
}

/** The first word or sign of a type, as source would have it. */
function leadOf(node: DocType | undefined): string {
  if (node === undefined) return "";
  if (node.borrowed_ref) return "&";
  if (node.raw_pointer) return "*";
  if (node.tuple) return "(";
  if (node.slice ?? node.array) return "[";
  return node.primitive ?? node.generic ?? node.resolved_path?.path.split("::").at(-1) ?? "?";
}

/** How well a header in a macro's body fits an impl: each part that is spelt out counts, and one that differs rules it out. */
function implFit({ inner }: Entry, header: string): number {
  const text = header.replace(/\s+/g, " ").replace(/^(unsafe )?impl ?(<(?:[^<>]|<[^<>]*>)*>)? ?(const )?!?/, "");
  const [, trait = "", argument = "", self] = /^(?:([\w$:]+)(?:<(.*)>)? for )?(.*)$/.exec(text) ?? [];
  const written = inner.impl?.trait;
  const pairs = [
    [trait, written?.path.split("::").at(-1) ?? ""],
    [argument, leadOf(written?.args?.angle_bracketed?.args[0]?.type)],
    [self, leadOf(inner.impl?.for)],
  ];
  let score = 0;
  for (const [source, actual] of pairs) {
    const lead = /^(?:\$?\w+::)*(\w+|.|$)/.exec(source)?.[1];
    if (lead === actual) score++;
    else if (lead !== "$" || actual === "") return -1;
  }
  return score;
}
