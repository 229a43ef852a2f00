/** Command lines as text. */
import { Malformed } from "./errors.js";

const CONTROL_ESCAPES: Readonly<Record<string, string>> = { n: "\n", r: "\r", t: "\t" };

/** Splits at blanks. Both kinds of quote group, and with `escapes` a backslash protects the next character. */
export function splitArguments(text: string, escapes: boolean): string[] {
  const words: string[] = [];
  let word: string | undefined;
  let quote: string | undefined;
  for (let at = 0; at < text.length; at++) {
    const character = text[at];
    if (character === "\\" && escapes) {
      if (++at === text.length) throw new Malformed("a backslash at the end escapes nothing");
      word = (word ?? "") + (CONTROL_ESCAPES[text[at]] ?? text[at]);
    } else if (character === quote) {
      quote = undefined;
    } else if (quote === undefined && (character === '"' || character === "'")) {
      quote = character;
      word ??= "";
    } else if (quote === undefined && /\s/.test(character)) {
      if (word !== undefined) words.push(word);
      word = undefined;
    } else {
      word = (word ?? "") + character;
    }
  }
  if (quote !== undefined) throw new Malformed(`a ${quote} is never closed`);
  return word === undefined ? words : [...words, word];
}

/** A word that a POSIX shell takes as it is, wherever it stands. */
export function quoted(word: string): string {
  return `'${word.replaceAll("'", "'\\''")}'`;
}

/** A command that can be pasted into a POSIX shell. */
export function joinArguments(words: readonly string[]): string {
  return words.map((word) => (/^[\w@%+=:,./-]+$/.test(word) ? word : quoted(word))).join(" ");
}

/** The values of an option, whether it is spelt `--name value` or `--name=value`. */
export function optionValues(args: readonly string[], name: string): string[] {
  return args.flatMap((argument, index) => {
    if (argument === name) return args.slice(index + 1, index + 2);
    return argument.startsWith(`${name}=`) ? [argument.slice(name.length + 1)] : [];
  });
}
