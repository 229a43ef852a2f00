/** Reads the `{..}` placeholders of a format string. Offsets are into the string's value. */

export interface Range {
  readonly from: number;
  readonly to: number;
}

/** How a placeholder, a width or a precision names its argument. `next` is `{}`, whose range is empty, or `.*`. */
export type ArgumentRef = Range &
  ({ readonly kind: "next" | "index"; readonly index: number } | { readonly kind: "name"; readonly name: string });

export interface Placeholder extends Range {
  readonly argument: ArgumentRef;
  /** Those of the precision and the width that are arguments. The range of a precision includes its dot. */
  readonly counts: readonly ArgumentRef[];
  /** What selects the trait: empty, `?`, `x` and so on. */
  readonly type: string;
  readonly typeRange: Range;
  /** Whether it has a flag, a width or a precision. */
  readonly hasOptions: boolean;
}

export type FormatFault = Range &
  (
    | { readonly kind: "unmatchedClose" | "underscore" | "rawName" | "tooLarge" | "fieldAccess" }
    /** `?` before the `:`, or without one; `?` before a flag; an alignment after the flags. */
    | { readonly kind: "debugBeforeColon" | "debugWithoutColon" | "flagAfterDebug" | "lateAlignment" }
    | { readonly kind: "unclosed"; readonly found: string | undefined; readonly open: number }
  );

const MAX_COUNT = 65_535;
const SIMPLE_PLACEHOLDER = /\{([a-z]\w*)?(?::#?(\?))?\}/y;
const ALIGNMENT = /.?[<^>]/suy;
let wordPattern: RegExp | undefined;

export function parseFormatString(text: string): Placeholder[] | FormatFault {
  const reader = new FormatReader(text);
  const placeholders: Placeholder[] = [];
  for (let at = 0; at < text.length && reader.fault === undefined; at++) {
    const char = text[at];
    if (char !== "{" && char !== "}") continue;
    if (text[at + 1] === char) at++;
    else if (char === "}") return { kind: "unmatchedClose", from: at, to: at + 1 };
    else {
      const placeholder = reader.readPlaceholder(at);
      placeholders.push(placeholder);
      at = placeholder.to - 1;
    }
  }
  return reader.fault ?? placeholders;
}

class FormatReader {
  /** The first one met. */
  fault: FormatFault | undefined;
  private at = 0;
  private next = 0;

  constructor(private readonly text: string) {}

  readPlaceholder(from: number): Placeholder {
    return this.readSimple(from) ?? this.readGeneral(from);
  }

  /** `{}`, `{name}` and their `Debug` forms, which are nearly all that programs use. */
  private readSimple(from: number): Placeholder | undefined {
    SIMPLE_PLACEHOLDER.lastIndex = from;
    const match = SIMPLE_PLACEHOLDER.exec(this.text);
    if (match === null) return undefined;
    const [whole, name, type = ""] = match;
    const to = from + whole.length;
    const argument: ArgumentRef = name
      ? { kind: "name", name, from: from + 1, to: from + 1 + name.length }
      : this.nextArgument(from + 1, from + 1);
    const typeRange = { from: to - 1 - type.length, to: to - 1 };
    return { from, to, argument, counts: [], type, typeRange, hasOptions: whole.includes("#") };
  }

  private readGeneral(from: number): Placeholder {
    this.at = from + 1;
    const start = this.at;
    const named = this.readName();
    if (named?.kind === "name" && this.take(/\.\w+/y)) this.fault ??= { kind: "fieldAccess", from: start, to: this.at };
    this.take(/\s*/y);
    const counts: ArgumentRef[] = [];
    const colon = this.at;
    let [type, typeStart] = ["", colon];
    if (this.take(/:/y)) {
      this.take(ALIGNMENT);
      this.take(/[-+]?#?(?:0(?!\$))?/y);
      const width = this.readCount(this.at);
      const dot = this.at;
      const precision = this.take(/\.\*/y)
        ? this.nextArgument(dot, this.at)
        : this.take(/\./y)
          ? this.readCount(dot)
          : undefined;
      for (const count of [precision, width]) if (count) counts.push(count);
      typeStart = this.at;
      type = this.take(/[xX]?\?/y) || this.readWord();
      if (type === "?" && this.take(/[#xX]/y))
        this.fault ??= { kind: "flagAfterDebug", from: this.at - 1, to: this.at };
    }
    const typeRange = { from: typeStart, to: this.at };
    this.take(/\s*/y);
    if (!this.take(/\}/y)) this.fault ??= this.unclosed(from);
    const argument = named ?? this.nextArgument(from + 1, start);
    const hasOptions = !/^:?\.?$/.test(this.text.slice(colon, typeStart)) || /^[xX]\?/.test(type);
    return { from, to: this.at, argument, counts, type, typeRange, hasOptions };
  }

  private unclosed(open: number): FormatFault {
    const { text, at } = this;
    const found = at < text.length ? String.fromCodePoint(text.codePointAt(at) ?? 0) : undefined;
    const here = { from: at, to: at + 1 };
    if (text.startsWith("?:", at)) return { kind: "debugBeforeColon", ...here };
    if (text.startsWith("?}", at)) return { kind: "debugWithoutColon", ...here };
    if (found === "<" || found === "^" || found === ">") return { kind: "lateAlignment", ...here };
    return { kind: "unclosed", found, open, from: at, to: at };
  }

  private take(pattern: RegExp): string {
    pattern.lastIndex = this.at;
    const taken = pattern.exec(this.text)?.[0] ?? "";
    this.at += taken.length;
    return taken;
  }

  private nextArgument(from: number, to: number): ArgumentRef {
    return { kind: "next", index: this.next++, from, to };
  }

  private readWord(): string {
    const from = this.at;
    wordPattern ??= /(?:r#)?[\p{XID_Start}_]\p{XID_Continue}*/uy;
    const word = this.take(wordPattern);
    if (word === "_" || word.startsWith("r#"))
      this.fault ??= { kind: word === "_" ? "underscore" : "rawName", from, to: this.at };
    return word;
  }

  private readName(): ArgumentRef | undefined {
    const from = this.at;
    const digits = this.take(/\d+/y);
    if (Number(digits) > MAX_COUNT) this.fault ??= { kind: "tooLarge", from, to: this.at };
    if (digits) return { kind: "index", index: Number(digits), from, to: this.at };
    const name = this.readWord();
    return name ? { kind: "name", name, from, to: this.at } : undefined;
  }

  /** A width or precision, if it is an argument. A word without `$` is left, to be read as the trait. */
  private readCount(from: number): ArgumentRef | undefined {
    const start = this.at;
    const name = this.readName();
    if (name !== undefined && this.take(/\$/y)) return { ...name, from, to: this.at };
    if (name?.kind === "name") this.at = start;
    return undefined;
  }
}
