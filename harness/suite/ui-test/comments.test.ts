/** ui_test's directives and annotations: what matches, and each way in which they can be wrong. */
import test from "ava";
import { AFTER_MISSING_SEMICOLON, BADLY_NAMED, BOOM, MAIN, MISSING_SEMICOLON } from "../../testing/programs.js";
import { testVerdicts, type VerdictCase } from "../../testing/verdicts.js";

const REJECTED = `${BOOM} //~ ERROR: boom\n${MAIN}`;
const TWO_ERRORS = `${BOOM} ${BOOM}\n`;
const FIXABLE = `${MISSING_SEMICOLON} //~ ERROR: expected${AFTER_MISSING_SEMICOLON}`;
const ELSEWHERE = { "broken.txt": BOOM };
const USES_ELSEWHERE = `#[path = "broken.txt"] mod broken;\n${MAIN}`;

/** Each is the second line of a test that is otherwise right. */
const MALFORMED: Readonly<Record<string, RegExp>> = {
  "//@check-pas": /did you mean `check-pass`/,
  "//@check-pass please": /a colon or the end of the line/,
  "//@error-pattern: boom": /`error-in-other-file`/,
  "//@run-rustfix": /is the default/,
  "//@[old] check-pass": /`old` is not declared/,
  "//@aux-build: macros.rs:proc-macro": /drop what follows the colon/,
  "//@rustc-env: CITY": /NAME=VALUE/,
  "//@only-bitwidth: wide": /is a number/,
  "//@require-annotations-for-level: LOUD": /unknown level/,
  '//@normalize-stderr-test: "a"': /a rule is written/,
  " //@check-pass": /looks like a directive/,
  "// ~ ERROR: boom": /looks like a directive or an annotation/,
  "// check-pass": /would be a directive/,
  "//~ ERROR boom": /a colon must follow[\s\S]*`--dialect compiletest`/,
  "//~ ERROR:": /a pattern must follow/,
  "//~ ERROR: /open": /must end with `\/`/,
  "//~ E0308 mismatched": /nothing may follow/,
  "//~^^ ERROR: boom": /outside the file/,
  "//~| ERROR: boom": /must follow a `\/\/~\^`/,
};

testVerdicts(
  test,
  { dialect: "ui_test", flags: ["-Zui-testing"] },
  {
    ...Object.fromEntries(
      Object.entries(MALFORMED).map(([line, message]): [string, VerdictCase] => [
        `\`${line}\` fails at its position`,
        { source: `\n${line}\n${REJECTED}`, fails: new RegExp(`case\\.rs:2:\\d: .*${message.source}`) },
      ]),
    ),
    "a snapshot keeps the relative path, and loses the annotation": {
      source: REJECTED,
      blesses: { "case.stderr": /--> tests\/ui\/case\.rs:1:1\n {3}\|\nLL \| compile_error!\("boom"\);\n/ },
    },
    "a bar chains to a caret": { source: `${TWO_ERRORS}//~^ ERROR: boom\n//~| error: /^bo+m$/\n${MAIN}` },
    "a bar waits for a v": { source: `//~| ERROR: boom\n//~v ERROR: boom\n${TWO_ERRORS}${MAIN}` },
    "a code matches an error": { source: "fn main() { nowhere; } //~ E0425\n" },
    "a code takes the suite's prefix": { source: "fn main() { nowhere; } //~ 425\n", options: { codePrefix: "E0" } },
    "a file without main is a library, in edition 2021": { source: "//@check-pass\npub async fn fetch() {}\n" },
    "a check-pass test may warn": {
      source: `//@check-pass\n${BADLY_NAMED}\n`,
      blesses: { "case.stderr": /snake case/ },
    },
    "error-in-other-file claims a message with no line": {
      source: `//@error-in-other-file: boom\n${USES_ELSEWHERE}`,
      beside: ELSEWHERE,
    },
    "revisions scope directives and annotations": {
      source: `//@revisions: quiet loud\n//@[quiet] check-pass\n//@stderr-per-bitwidth\n#[cfg(loud)] ${BOOM} //~[loud] ERROR: boom\n${MAIN}`,
      blesses: { "case.64bit.loud.stderr": /boom/, "case.64bit.quiet.stderr": null },
    },
    "the suite's rules come before the file's": {
      source: `//@normalize-stderr-test: "(?P<first>b)ang" -> "\${first}uzz"\n${REJECTED}`,
      options: { normalize: [{ pattern: "boom", replacement: "bang" }] },
      blesses: { "case.stderr": /^error: buzz/ },
    },
    "suggestions are applied by default": { source: FIXABLE, blesses: { "case.fixed": /_width = 1; \/\/~/ } },
    "no-rustfix removes the fixed file": {
      source: `//@no-rustfix: it is a guess\n${FIXABLE}`,
      beside: { "case.fixed": MAIN },
      blesses: { "case.fixed": null },
    },
    "a condition skips": { source: `//@ignore-target: windows linux # no pipes\n${REJECTED}`, skips: /ignore-target/ },
    "a condition that does not hold skips nothing": { source: `//@only-bitwidth: 64\n//@only-on-host\n${REJECTED}` },
    "--ignored runs what a condition leaves out": {
      source: `//@only-host: haiku\n${REJECTED}`,
      options: { ignored: true },
    },
    "optional annotations may be left out": { source: `${BOOM}\n${MAIN}`, options: { annotations: "optional" } },

    "an error without an annotation fails, and shows its code": {
      source: "fn main() { nowhere; }\n",
      fails: /\[E0425\]/,
    },
    "the wrong code fails": { source: "fn main() { nowhere; } //~ E0308\n", fails: /missing, 1 unexpected/ },
    "one annotation does not cover two errors": {
      source: `${TWO_ERRORS}//~^ ERROR: boom\n${MAIN}`,
      fails: /1 unexpected/,
    },
    "a bar does not chain to an unmarked annotation": {
      source: `${BOOM} ${BOOM} //~ ERROR: boom\n//~| ERROR: boom\n${MAIN}`,
      fails: /must follow a `\/\/~\^`/,
    },
    "a test with no annotations fails": { source: MAIN, options: { exitStatus: "any" }, fails: /has no annotations/ },
    "a test that compiles fails": { source: MAIN, fails: /expected status 1/ },
    "an annotation in a check-pass test fails": {
      source: `//@check-pass\n${BADLY_NAMED} //~ WARN: snake case\n`,
      fails: /must pass has no annotations/,
    },
    "an error in another file needs a claim": { source: USES_ELSEWHERE, beside: ELSEWHERE, fails: /on no line/ },
    "a lower threshold requires more": {
      source: `//@require-annotations-for-level: HELP\n${FIXABLE}`,
      fails: /HELP add `;` here/,
    },
    "an edition given twice fails": {
      source: `//@edition: 2018\n//@edition: 2021\n${REJECTED}`,
      fails: /2:1: .* already set/,
    },
    "run with no-rustfix fails": { source: `//@run\n//@no-rustfix\n${MAIN}`, fails: /already set/ },
    "fixed code that does not compile fails": {
      source: `${FIXABLE}${BOOM} //~ ERROR: boom\n`,
      fails: /the fixed code/,
    },
  },
);
