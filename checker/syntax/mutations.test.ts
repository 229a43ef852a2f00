/** However a program is damaged, the checker gives a verdict: no phase throws, and every diagnostic renders. */
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import test from "ava";
import fc from "fast-check";
import { check, outline } from "../index.js";

/** `MUTATION_SEED=7 MUTATION_RUNS=20000 npx ava` searches further than the default, which is quick and repeats. */
const SEARCH = { seed: Number(process.env.MUTATION_SEED ?? 1), numRuns: Number(process.env.MUTATION_RUNS ?? 400) };

const PIECE = /\/\/.*|"(?:[^"\\]|\\.)*"|'?\w+|\s+|::|->|=>|\.\.=?|./gsu;
const programs = readdirSync("ui-tests", { recursive: true, encoding: "utf8" })
  .filter((file) => file.endsWith(".rs"))
  .sort()
  .map(
    (file) =>
      readFileSync(join("ui-tests", file), "utf8")
        .replace(/\/\/.*/g, "")
        .match(PIECE) ?? [],
  );

const STRANGERS =
  `< > :: : ; , . .. ..= ? ! & * + - = => -> | @ # $ _ 'a 'static 0 1.5 "text" () [] {} as async await const
  crate dyn else enum fn for if impl let loop match mod move mut pub ref return self Self static struct super trait
  type unsafe use where`.split(/\s+/);

/** Each takes the pieces of a program, two places in it, and a piece from outside. */
const EDITS: Readonly<Record<string, (pieces: string[], at: number, other: number, stranger: string) => unknown>> = {
  remove: (pieces, at) => pieces.splice(at, 1),
  insert: (pieces, at, _, stranger) => pieces.splice(at, 0, ` ${stranger} `),
  replace: (pieces, at, _, stranger) => pieces.splice(at, 1, ` ${stranger} `),
  copy: (pieces, at, other) => pieces.splice(at, 1, pieces[other]),
  swap: (pieces, at, other) => pieces.splice(at, 1, ...pieces.splice(other, 1, pieces[at])),
};

/** Delimiters are left alone, since a file in which they do not balance never reaches the parser. */
function isEditable(piece: string): boolean {
  return !/^[\s()[\]{}]/.test(piece);
}

const edit = fc.record({
  kind: fc.constantFrom(...Object.keys(EDITS)),
  at: fc.noBias(fc.nat()),
  other: fc.noBias(fc.nat()),
  stranger: fc.constantFrom(...STRANGERS),
});

const mutated = fc.tuple(fc.noBias(fc.nat()), fc.array(edit, { minLength: 1, maxLength: 3 })).map(([index, edits]) => {
  const pieces = [...programs[index % programs.length]];
  for (const { kind, at, other, stranger } of edits) {
    const places = pieces.flatMap((piece, place) => (isEditable(piece) ? [place] : []));
    if (places.length > 0) EDITS[kind](pieces, places[at % places.length], places[other % places.length], stranger);
  }
  return pieces.join("");
});

const scrambled = fc
  .tuple(
    mutated,
    fc.noBias(fc.nat()),
    fc.nat(40),
    fc.string({
      unit: fc.oneof(fc.constantFrom(..."\"'\\/*#r{}()\r\n\t\0"), fc.string({ unit: "binary", maxLength: 1 })),
    }),
  )
  .map(
    ([text, at, removed, noise]) =>
      text.slice(0, at % (text.length + 1)) + noise + text.slice((at % (text.length + 1)) + removed),
  );

const edition = fc.constantFrom(2015, 2021, 2024);

for (const [name, source] of Object.entries({ "edited tokens": mutated, "scrambled characters": scrambled })) {
  test(`a program with ${name} gets a verdict that agrees with its diagnostics`, (t) => {
    const property = fc.property(source, edition, (text, edition) => {
      const { verdict, diagnostics } = check({ sources: { "main.rs": text }, edition });
      const isOutlined = outline(text, edition).every(({ start, end }) => start <= end && end <= text.length);
      return isOutlined && (verdict === "accepted") === diagnostics.every(({ level }) => level !== "error");
    });
    t.notThrows(() => fc.assert(property, SEARCH));
  });
}
