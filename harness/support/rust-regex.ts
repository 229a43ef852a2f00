/** Patterns and replacements of Rust's `regex` crate, translated to JavaScript's (with the `v` flag). */
import { Malformed, messageOf } from "./errors.js";

const WORD = "[\\p{Alphabetic}\\p{M}\\p{Nd}\\p{Pc}\\p{Join_Control}]";
const PERL_CLASSES: Readonly<Record<string, { unicode: string; ascii: string }>> = {
  d: { unicode: "\\p{Nd}", ascii: "\\d" },
  s: { unicode: "\\p{White_Space}", ascii: "[\\t-\\r ]" },
  w: { unicode: WORD, ascii: "\\w" },
};
const POSIX_CLASSES = new Map(
  Object.entries({
    alnum: "0-9A-Za-z",
    alpha: "A-Za-z",
    ascii: "\\x00-\\x7F",
    blank: "\\t ",
    cntrl: "\\x00-\\x1F\\x7F",
    digit: "0-9",
    graph: "\\x21-\\x7E",
    lower: "a-z",
    print: "\\x20-\\x7E",
    punct: "\\x21-\\x2F\\x3A-\\x40\\x5B-\\x60\\x7B-\\x7E",
    space: "\\t-\\r ",
    upper: "A-Z",
    word: "\\w",
    xdigit: "0-9A-Fa-f",
  }),
);
const CONTROL_ESCAPES: Readonly<Record<string, string>> = { a: "\x07", f: "\f", n: "\n", r: "\r", t: "\t", v: "\v" };
/** Groups and classes nest no deeper than this in the `regex` crate either. */
const MAX_NESTING = 250;

/** One character, or the source of a whole class. */
type Atom = { readonly character: string } | { readonly source: string };

function escaped(character: string): string {
  return /[A-Za-z0-9]/.test(character) ? character : `\\u{${character.codePointAt(0)?.toString(16)}}`;
}

function otherCase(character: string): string {
  const other = character === character.toLowerCase() ? character.toUpperCase() : character.toLowerCase();
  return other.length === character.length ? other : character;
}

/** Rust takes a script by its bare name and ignores case; JavaScript does neither. */
function unicodeClass(name: string): string {
  const written = name.replace(":", "=").replaceAll(" ", "");
  const capitalized = written.charAt(0).toUpperCase() + written.slice(1);
  for (const candidate of [written, capitalized, `Script=${capitalized}`]) {
    try {
      return new RegExp(`\\p{${candidate}}`, "v").source;
    } catch {
      // Try the next spelling.
    }
  }
  throw new Malformed(`unknown Unicode class \`${name}\``);
}

class Translator {
  #at = 0;
  #depth = 0;
  #flags = new Set("u");

  constructor(private readonly pattern: string) {}

  translate(): string {
    const source = this.#sequence();
    if (this.#at < this.pattern.length) throw new Malformed("a `)` closes nothing");
    return source;
  }

  #eat(pattern: RegExp): RegExpExecArray | undefined {
    pattern.lastIndex = this.#at;
    const match = pattern.exec(this.pattern) ?? undefined;
    if (match !== undefined) this.#at = pattern.lastIndex;
    return match;
  }

  #atEndOr(closer: string): boolean {
    if (this.#flags.has("x")) this.#eat(/(?:\s|#[^\n]*)+/y);
    return this.#at === this.pattern.length || this.pattern[this.#at] === closer;
  }

  #nested(read: () => string): string {
    if (++this.#depth > MAX_NESTING) throw new Malformed(`it nests more than ${MAX_NESTING} deep`);
    const source = read();
    this.#depth--;
    return source;
  }

  #sequence(): string {
    let source = "";
    while (!this.#atEndOr(")")) source += this.#element();
    return source;
  }

  #element(): string {
    const repeat = this.#eat(/([*+?]|\{\s*\d+\s*(?:,\s*\d*\s*)?\})(\??)/y);
    if (repeat) return repeat[1].replace(/\s/g, "") + ((repeat[2] === "?") === this.#flags.has("U") ? "" : "?");
    if (this.#eat(/\{/y)) throw new Malformed("a `{` starts no repetition; write `\\{` for a brace");
    if (this.#eat(/\|/y)) return "|";
    if (this.#eat(/\(/y)) return this.#nested(() => this.#group());
    if (this.#eat(/\./y)) return this.#flags.has("s") ? "\\p{Any}" : "[^\\n]";
    return this.#assertion() ?? this.#sourceOf(this.#atom());
  }

  #assertion(): string | undefined {
    const written = this.#eat(/[$^]|\\(?:b\{(?:start|end)\}|[AzbB<>])/y)?.[0];
    if (written === undefined) return undefined;
    const word = this.#flags.has("u") ? WORD : "\\w";
    const [start, end] = [`(?<!${word})(?=${word})`, `(?<=${word})(?!${word})`];
    const isMultiline = this.#flags.has("m");
    if (written === "\\b") return `(?:${start}|${end})`;
    if (written === "\\B") return `(?!${start}|${end})`;
    if (written === "\\<" || written === "\\b{start}") return start;
    if (written === "\\>" || written === "\\b{end}") return end;
    if (written === "^" && isMultiline) return "(?<![^\\n])";
    if (written === "$" && isMultiline) return "(?![^\\n])";
    return written === "^" || written === "\\A" ? "^" : "$";
  }

  #group(): string {
    const outer = this.#flags;
    let opening = "(";
    const named = this.#eat(/\?P?<(\w+)>/y);
    const flags = named ? undefined : this.#eat(/\?([imsxuUR]*)(?:-([imsxuUR]+))?([:)])/y);
    if (named) {
      opening = `(?<${named[1]}>`;
    } else if (flags) {
      this.#flags = new Set([...outer, ...flags[1]].filter((flag) => !flags[2]?.includes(flag)));
      if (flags[3] === ")") return "";
      opening = "(?:";
    } else if (this.#eat(/\?/y)) {
      throw new Malformed("unknown kind of group; Rust's patterns have no look-around");
    }
    const inner = this.#sequence();
    if (!this.#eat(/\)/y)) throw new Malformed("a `(` is never closed");
    this.#flags = outer;
    return `${opening}${inner})`;
  }

  #atom(): Atom {
    if (this.#eat(/\[/y)) return { source: this.#nested(() => this.#class()) };
    const plain = this.#eat(/([^\\])|\\([^A-Za-z0-9])/uy);
    if (plain) return { character: plain[1] ?? plain[2] };
    const hex = this.#eat(/\\(?:[xuU]\{([\da-fA-F]+)\}|x([\da-fA-F]{2})|u([\da-fA-F]{4})|U([\da-fA-F]{8}))/y);
    if (hex) {
      const code = Number.parseInt(hex.slice(1).join(""), 16);
      if (code > 0x10ffff) throw new Malformed(`\`${hex[0]}\` is not a character`);
      return { character: String.fromCodePoint(code) };
    }
    const property = this.#eat(/\\([pP])(?:\{([^}]*)\}|(\w))/y);
    if (property) return { source: `[${property[1] === "P" ? "^" : ""}${unicodeClass(property[2] ?? property[3])}]` };
    const letter = this.#eat(/\\(.?)/y)?.[1] ?? "";
    if (letter in CONTROL_ESCAPES) return { character: CONTROL_ESCAPES[letter] };
    const perl = PERL_CLASSES[letter.toLowerCase()]?.[this.#flags.has("u") ? "unicode" : "ascii"];
    if (perl === undefined) throw new Malformed(`unknown escape \`\\${letter}\``);
    return { source: letter === letter.toLowerCase() ? perl : `[^${perl}]` };
  }

  #sourceOf(atom: Atom): string {
    if ("source" in atom) return atom.source;
    const { character } = atom;
    return this.#flags.has("i") ? `[${escaped(character)}${escaped(otherCase(character))}]` : escaped(character);
  }

  #class(): string {
    const negation = this.#eat(/\^/y) ? "^" : "";
    let left = "";
    let union = this.#eat(/\]/y) ? escaped("]") : "";
    const operand = () => (left === "" ? `[${union}]` : `[${left}[${union}]]`);
    while (!this.#atEndOr("]")) {
      const operator = union === "" ? undefined : this.#eat(/&&|--/y);
      if (operator) [left, union] = [operand() + operator[0], ""];
      else union += this.#classMember();
    }
    if (!this.#eat(/\]/y)) throw new Malformed("a `[` is never closed");
    return `[${negation}${operand()}]`;
  }

  #classMember(): string {
    const posix = this.#eat(/\[:(\^?)([a-z]+):\]/y);
    if (posix) {
      const members = POSIX_CLASSES.get(posix[2]);
      if (members === undefined) throw new Malformed(`unknown class \`${posix[0]}\``);
      return `[${posix[1]}${members}]`;
    }
    const low = this.#atom();
    if ("source" in low || !this.#eat(/-(?=[^\]-])/y)) return this.#sourceOf(low);
    const high = this.#atom();
    if ("source" in high) throw new Malformed("a range must end in a character");
    const range = `${escaped(low.character)}-${escaped(high.character)}`;
    const [otherLow, otherHigh] = [otherCase(low.character), otherCase(high.character)];
    const mirrors = this.#flags.has("i") && otherLow !== low.character && otherLow <= otherHigh;
    return mirrors ? `${range}${escaped(otherLow)}-${escaped(otherHigh)}` : range;
  }
}

/** The result is global, so test a text with `search`, which keeps no position between calls. */
export function rustRegex(pattern: string): RegExp {
  try {
    return new RegExp(new Translator(pattern).translate(), "gv");
  } catch (error) {
    const reason = error instanceof Malformed ? error.message : messageOf(error).split(": ").at(-1)?.toLowerCase();
    throw new Malformed(`\`${pattern}\` is not a valid pattern: ${reason}`);
  }
}

export type Rewrite = (text: string) => string;

/** Replaces every match. `$1`, `$name` and `${name}` are groups, an unknown group is empty, and `$$` is a dollar. */
export function rustRewrite(pattern: string, replacement: string): Rewrite {
  const regex = rustRegex(pattern);
  const expand = (match: RegExpExecArray) =>
    replacement.replace(/\$(?:\$|\{([^}]*)\}|(\w+))/g, (_, braced?: string, bare?: string) => {
      const group = braced ?? bare;
      if (group === undefined) return "$";
      return (/^\d+$/.test(group) ? match[Number(group)] : match.groups?.[group]) ?? "";
    });
  return (text) => {
    let result = "";
    let end: number | undefined;
    for (const match of text.matchAll(regex)) {
      // Unlike JavaScript, Rust finds no empty match where the previous match ended.
      if (match[0] === "" && match.index === end) continue;
      result += text.slice(end, match.index) + expand(match);
      end = match.index + match[0].length;
    }
    return result + text.slice(end);
  };
}

export function applyRewrites(text: string, rewrites: readonly Rewrite[]): string {
  return rewrites.reduce((result, rewrite) => rewrite(result), text);
}
