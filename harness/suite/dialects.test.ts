/** Whatever a test file holds, each dialect's parsers give a result or an error with a position. */
import test from "ava";
import fc from "fast-check";
import { parseAnnotations } from "./compiletest/annotations.js";
import { DIRECTIVES as COMPILETEST_DIRECTIVES } from "./compiletest/config.js";
import { DIALECTS } from "./dialects.js";
import { casesOf } from "./selection.js";
import { DIALECT_NAMES, Suites } from "./settings.js";
import { sourceOf } from "./source.js";
import { DIRECTIVES as UI_TEST_DIRECTIVES } from "./ui-test/config.js";

const PIECES = [
  ...[
    "[",
    "]",
    "[a]",
    "[a,b]",
    "~",
    "^",
    "v",
    "|",
    "?",
    ":",
    " ",
    "\t",
    "\r",
    "'",
    '"',
    "\\",
    "/",
    "(",
    "{{",
    "..",
    "=",
  ],
  ...['" -> "', "ERROR", "NOTE:", "a", "2021", "only-", "needs-", "constructor", "__proto__", "//", "\uFEFF"],
];
const piece = fc.oneof(fc.constantFrom(...PIECES), fc.string({ unit: "binary", maxLength: 3 }));
const directive = fc.constantFrom(...COMPILETEST_DIRECTIVES.keys(), ...UI_TEST_DIRECTIVES.keys(), "min-llvm-version");
const opening = fc.oneof(
  fc.constantFrom("//@", "//~", "//", "f(); //~", ""),
  directive.map((name) => `//@ ${name}:`),
);
const line = fc.tuple(opening, fc.array(piece, { maxLength: 8 })).map(([first, rest]) => first + rest.join(""));
const anyTest = fc
  .array(line, { maxLength: 6 })
  .map((lines) => sourceOf("/suite/any.rs", Buffer.from(lines.join("\n"))));

for (const dialect of DIALECT_NAMES) {
  test(`any text is parsed, or refused at a position, in ${dialect}'s dialect`, (t) => {
    const suite = new Suites({ dialect }).of("/suite");
    const property = fc.property(anyTest, (source) => {
      const lines = source.text.split("\n");
      const [{ test: parsed, revision }] = casesOf(source, suite, "any.rs");
      const problems = [
        ...parsed.problems,
        ...(dialect === "compiletest" ? parseAnnotations(source, revision).problems : []),
      ];
      DIALECTS[dialect].hints(source);
      return problems.every(({ line, column, message }) => message && column >= 1 && column <= lines[line - 1].length);
    });
    t.notThrows(() => fc.assert(property, { seed: 1, numRuns: 3000 }));
  });
}
