/** Stretches of source text, and the macro expansions that produced them. */
import type { Edition } from "./edition.js";
import { type SourceFile, TextlessFile } from "./file.js";

export type MacroKind = "bang" | "attribute" | "derive";
export type Desugaring =
  "forLoop" | "whileLoop" | "questionMark" | "await" | "async" | "opaqueType" | "range" | "formatLiteral";

/** One macro call, or one construct that rustc rewrites before checking it. */
export interface Expansion {
  readonly kind: MacroKind | "desugaring";
  /** The macro's path as called (`vec`, `Clone`), or a {@link Desugaring}. */
  readonly name: string;
  readonly callSite: Span;
  readonly definitionSite: Span;
  /** The edition of the macro's own crate. */
  readonly edition: Edition;
  /** `semiOpaque` is `macro_rules!`: locals, labels and `$crate` are hygienic. `opaque` hides every name. */
  readonly transparency: "transparent" | "semiOpaque" | "opaque";
  /** Whether the macro comes from the standard library, whose output may use unstable items. */
  readonly isLibrary: boolean;
}

/** The chain of expansions that a token went through, newest first. Equal chains are one object. */
export class SyntaxContext {
  static readonly ROOT: SyntaxContext = new SyntaxContext(undefined, undefined);
  #marked: WeakMap<Expansion, SyntaxContext> | undefined;

  private constructor(
    readonly expansion: Expansion | undefined,
    readonly parent: SyntaxContext | undefined,
  ) {}

  mark(expansion: Expansion): SyntaxContext {
    this.#marked ??= new WeakMap();
    let context = this.#marked.get(expansion);
    if (context === undefined) {
      context = new SyntaxContext(expansion, this);
      this.#marked.set(expansion, context);
    }
    return context;
  }
}

export class Span {
  /** Stands where there is nothing to point at. The renderer leaves it out. */
  static readonly DUMMY: Span = new Span(new TextlessFile("<none>"), 0, 0);

  // Spans are made by the thousand, and a declared field costs no initializer.
  declare readonly file: SourceFile;
  /** Offsets into `file.text`, in UTF-16 units. */
  declare readonly lo: number;
  declare readonly hi: number;
  declare readonly context: SyntaxContext;

  constructor(file: SourceFile, lo: number, hi: number, context = SyntaxContext.ROOT) {
    this.file = file;
    this.lo = lo;
    this.hi = hi;
    this.context = context;
  }

  get isDummy(): boolean {
    return this.file === Span.DUMMY.file;
  }

  get isEmpty(): boolean {
    return this.lo === this.hi;
  }

  get expansion(): Expansion | undefined {
    return this.context.expansion;
  }

  get fromExpansion(): boolean {
    return this.context !== SyntaxContext.ROOT;
  }

  get edition(): Edition {
    return this.context.expansion?.edition ?? this.file.edition;
  }

  /** The source text, if the file has any. */
  get snippet(): string | undefined {
    return this.file.hasText ? this.file.text.slice(this.lo, this.hi) : undefined;
  }

  get isMultiline(): boolean {
    return this.file.lineAt(this.lo) !== this.file.lineAt(this.hi);
  }

  /** The white space that begins the span's first line. */
  get indentation(): string {
    return this.file.hasText ? (/^\s*/.exec(this.file.lineText(this.file.lineAt(this.lo)))?.[0] ?? "") : "";
  }

  /** The outermost macro call that led here, or the span itself. */
  get sourceCallSite(): Span {
    return this.expansion?.callSite.sourceCallSite ?? this;
  }

  /** Whether a macro of another crate wrote it, so that the user cannot edit it. */
  get inExternalMacro(): boolean {
    const expansion = this.expansion;
    if (expansion === undefined) return false;
    if (expansion.kind === "desugaring") return expansion.name === "questionMark" || expansion.name === "range";
    return expansion.kind !== "bang" || expansion.definitionSite.file.isExternal;
  }

  get canBeUsedForSuggestions(): boolean {
    const expansion = this.expansion;
    return expansion === undefined || (expansion.kind === "derive" && !expansion.callSite.sameText(this));
  }

  isDesugaring(kind: Desugaring): boolean {
    return this.expansion?.kind === "desugaring" && this.expansion.name === kind;
  }

  equals(other: Span): boolean {
    return this.sameText(other) && this.context === other.context;
  }

  /** Equality that ignores expansions. */
  sameText(other: Span): boolean {
    return this.file === other.file && this.lo === other.lo && this.hi === other.hi;
  }

  contains(other: Span): boolean {
    return this.file === other.file && this.lo <= other.lo && other.hi <= this.hi;
  }

  overlaps(other: Span): boolean {
    return this.file === other.file && this.lo < other.hi && other.lo < this.hi;
  }

  /** Whether the two overlap or meet. */
  touches(other: Span): boolean {
    return this.file === other.file && this.lo <= other.hi && other.lo <= this.hi;
  }

  withLo(lo: number): Span {
    return new Span(this.file, Math.min(lo, this.hi), Math.max(lo, this.hi), this.context);
  }

  withHi(hi: number): Span {
    return new Span(this.file, Math.min(this.lo, hi), Math.max(this.lo, hi), this.context);
  }

  withContext(context: SyntaxContext): Span {
    return new Span(this.file, this.lo, this.hi, context);
  }

  shrinkToLo(): Span {
    return new Span(this.file, this.lo, this.lo, this.context);
  }

  shrinkToHi(): Span {
    return new Span(this.file, this.hi, this.hi, this.context);
  }

  /** The same text, marked as part of what `kind` is rewritten to. */
  desugared(kind: Desugaring): Span {
    const expansion: Expansion = {
      kind: "desugaring",
      name: kind,
      callSite: this,
      definitionSite: Span.DUMMY,
      edition: this.edition,
      transparency: "transparent",
      isLibrary: true,
    };
    return this.withContext(this.context.mark(expansion));
  }

  /** The nearest span on the way out through macro calls that lies within `outer`. */
  ancestorInside(outer: Span): Span | undefined {
    return outer.contains(this) ? this : this.expansion?.callSite.ancestorInside(outer);
  }

  /** The nearest span on the way out through macro calls that has the context of `other`. */
  ancestorInSameContext(other: Span): Span | undefined {
    return this.context === other.context ? this : this.expansion?.callSite.ancestorInSameContext(other);
  }

  /** The smallest span that covers both. */
  to(end: Span): Span {
    return this.join(end, Math.min(this.lo, end.lo), Math.max(this.hi, end.hi));
  }

  /** From the start of this span to the start of `end`. */
  until(end: Span): Span {
    return this.join(end, Math.min(this.lo, end.lo), Math.max(this.lo, end.lo));
  }

  /** The gap between the two. */
  between(end: Span): Span {
    return this.join(end, Math.min(this.hi, end.hi), Math.max(this.lo, end.lo));
  }

  private join(end: Span, lo: number, hi: number): Span {
    if (this.context !== end.context || this.file !== end.file) {
      // Text from a macro's body and from its arguments has nothing in between, so the body's part stands for both.
      if (this.file !== end.file) return this.fromExpansion || !end.fromExpansion ? this : end;
      if (!this.fromExpansion) return end.expansion?.kind === "desugaring" ? new Span(this.file, lo, hi) : end;
      if (this.expansion?.kind !== "desugaring") return this;
    }
    return new Span(this.file, Math.min(lo, hi), Math.max(lo, hi), this.context);
  }
}

/** Orders spans by their place in the source. */
export function compareSpans(a: Span, b: Span): number {
  if (a.file !== b.file) return a.file.name < b.file.name ? -1 : 1;
  return a.lo - b.lo || a.hi - b.hi;
}
