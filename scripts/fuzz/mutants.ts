/** Programs that are nearly right: a sample with a few of its tokens removed, repeated, replaced or cut off. */
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";

const TOKEN = /\s*(?:\/\/.*|"(?:\\.|[^"\\])*"|'?\w+|::|->|=>|\.\.=?|\S)/gu;
const STRANGERS = `_ Self self super crate dyn impl for where fn trait type const static mut ref move async unsafe final
  default pub 'static '_ 'a ! ? & * < > :: -> => = , ; : . .. # $ + | ( ) { } [ ] () <> <T> <_> <'_> <3> [u8] [_;2] Sized ?Sized
  Copy Drop Fn() Box<Self> Self::Item Option 0 1.5 99999999999999999999999999999999999999999 "" ' " /* r# \t 幅 \u202E \0`
  .split(/[ \n]+/)
  .map((token) => ` ${token}`);

function samplesIn(folder: string): string[][] {
  return readdirSync(folder, { recursive: true, encoding: "utf8" })
    .filter((name) => name.endsWith(".rs"))
    .sort()
    .map((name) => readFileSync(join(folder, name), "utf8").match(TOKEN) ?? [])
    .map((tokens) => tokens.filter((token) => !token.trimStart().startsWith("//")))
    .filter((tokens) => tokens.length > 0);
}

type Mutation = (tokens: readonly string[], first: number, second: number) => readonly string[];

/** Most random edits end at the parser, so the one that swaps names, and reaches every later phase, comes up most. */
function renamed(tokens: readonly string[], first: number, second: number): readonly string[] {
  const names = [...tokens.keys()].filter((index) => /^\s*(?:[A-Z']\w|[A-Z]$|[iuf]\d|self$)/.test(tokens[index]));
  if (names.length === 0) return tokens;
  return tokens.with(names[first % names.length], ` ${tokens[names[second % names.length]].trim()}`);
}

const MUTATIONS: readonly Mutation[] = [
  ...Array.from({ length: 5 }, () => renamed),
  (tokens, at, length) => tokens.toSpliced(at % tokens.length, 1 + (length % 4)),
  (tokens, at, from) => tokens.toSpliced(at % tokens.length, 0, ...tokens.slice(from % tokens.length).slice(0, 3)),
  (tokens, at, which) => tokens.toSpliced(at % tokens.length, 0, STRANGERS[which % STRANGERS.length]),
  (tokens, at, which) => tokens.toSpliced(at % tokens.length, 1, STRANGERS[which % STRANGERS.length]),
  (tokens, at, chance) => (chance % 4 === 0 ? tokens.slice(0, at % tokens.length) : tokens),
];

/** Mutants of the Rust files in a folder. A failure shrinks to the fewest edits. */
export function mutantsOf(folder: string): fc.Arbitrary<string> {
  const position = fc.noBias(fc.nat(2 ** 20));
  const edits = fc.array(fc.tuple(fc.constantFrom(...MUTATIONS), position, position), { minLength: 1, maxLength: 3 });
  const samples = samplesIn(folder);
  return fc
    .tuple(fc.noShrink(position), edits)
    .map(([sample, chosen]) =>
      chosen
        .reduce<readonly string[]>((tokens, [mutate, ...at]) => mutate(tokens, ...at), samples[sample % samples.length])
        .join(""),
    );
}
