/** The values of literal tokens. The lexer has already reported bad escapes and digits. */
import type { Literal } from "./ast.js";
import type { Token } from "./token.js";

// biome-ignore format: a table
export const INTEGER_SUFFIXES: ReadonlySet<string> = new Set([
  "i8", "i16", "i32", "i64", "i128", "isize", "u8", "u16", "u32", "u64", "u128", "usize",
]);
const FLOAT_SUFFIXES: ReadonlySet<string> = new Set(["f16", "f32", "f64", "f128"]);
const MAX_INTEGER = (1n << 128n) - 1n;
const SIMPLE_ESCAPES: Readonly<Record<string, string>> = { n: "\n", r: "\r", t: "\t", 0: "\0" };

/** Matches one escape, or a line continuation. */
export const ESCAPE = /\\(?:x([0-9a-fA-F]{2})|u\{([0-9a-fA-F_]+)\}|\n[ \t\n\r]*|(.))/gsu;

export function unescapeText(text: string): string {
  if (!text.includes("\\")) return text;
  return text.replace(ESCAPE, (_, hex?: string, unicode?: string, simple?: string) => {
    if (simple !== undefined) return SIMPLE_ESCAPES[simple] ?? simple;
    const digits = hex ?? unicode?.replaceAll("_", "");
    return digits === undefined ? "" : String.fromCodePoint(Number.parseInt(digits, 16));
  });
}

/** The text as Rust's `escape_debug` shows it. */
export function escapeDebug(text: string): string {
  return text.replace(/['"\\\p{Cc}]/gu, (char) => {
    const simple = Object.keys(SIMPLE_ESCAPES).find((letter) => SIMPLE_ESCAPES[letter] === char);
    return `\\${simple ?? (`'"\\`.includes(char) ? char : `u{${char.charCodeAt(0).toString(16)}}`)}`;
  });
}

function bytesOf(text: string, isRaw: boolean): number[] {
  if (isRaw) return [...Buffer.from(text)];
  // `\xff` is one byte, while every other character takes its UTF-8 form.
  return (text.match(/\\x[0-9a-fA-F]{2}|(?:[^\\]|\\[^x])+/gs) ?? []).flatMap((part) =>
    part.startsWith("\\x") ? [Number.parseInt(part.slice(2), 16)] : [...Buffer.from(unescapeText(part))],
  );
}

/** The literal that a token is, if any. One with a wrong suffix or too many digits has the kind `error`. */
export function literalOfToken({ kind, text, literal, span }: Token): Literal | undefined {
  if (kind === "ident" && (text === "true" || text === "false")) return { kind: "bool", value: text === "true", span };
  if (literal === undefined) return undefined;
  const { symbol, isRaw } = literal;
  const invalid = (): Literal => ({ kind: "error", span, fault: literal });
  const suffix = literal.suffix || undefined;
  if (literal.kind === "int" || literal.kind === "float") {
    const digits = symbol.replaceAll("_", "");
    if (suffix === undefined ? literal.kind === "float" : FLOAT_SUFFIXES.has(suffix)) {
      return /^0[xob]/.test(digits) ? invalid() : { kind: "float", text: digits, suffix, span };
    }
    if (literal.kind === "float" || (suffix && !INTEGER_SUFFIXES.has(suffix))) return invalid();
    const value = BigInt(digits);
    return value > MAX_INTEGER ? invalid() : { kind: "int", value, suffix, span };
  }
  if (suffix !== undefined || literal.kind === "error") return invalid();
  if (literal.kind === "char" || literal.kind === "str") {
    return { kind: literal.kind, value: isRaw ? symbol : unescapeText(symbol), span };
  }
  const bytes = bytesOf(symbol, isRaw);
  return literal.kind === "byte" ? { kind: "byte", value: bytes[0], span } : { kind: literal.kind, value: bytes, span };
}
