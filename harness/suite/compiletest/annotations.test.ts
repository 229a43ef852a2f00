/** compiletest's annotations: what matches, and each way in which they can be wrong. */
import test from "ava";
import { AFTER_MISSING_SEMICOLON, BADLY_NAMED, BOOM, MAIN, MISSING_SEMICOLON } from "../../testing/programs.js";
import { testVerdicts } from "../../testing/verdicts.js";

const TWO_ERRORS = `${BOOM} ${BOOM}\n`;
const semicolon = (annotations: string) =>
  `${MISSING_SEMICOLON} //~ ERROR expected\n${annotations}${AFTER_MISSING_SEMICOLON}`;
const ELSEWHERE = { "parts/broken.txt": BOOM };
const USES_ELSEWHERE = `#[path = "parts/broken.txt"] mod broken;\n${MAIN}`;

testVerdicts(
  test,
  {},
  {
    "an annotation is about its own line": { source: `${BOOM} //~ ERROR boom\n${MAIN}` },
    "carets point up": { source: `${BOOM}\n\n//~^^ ERROR boom\n${MAIN}` },
    "each v points down": { source: `//~vv ERROR boom\n\n${BOOM}\n${MAIN}` },
    "a bar follows the previous annotation": { source: `${TWO_ERRORS}//~^ ERROR boom\n//~| error: boom\n${MAIN}` },
    "an empty text matches any message": { source: `${BOOM} //~ ERROR\n${MAIN}` },
    "an error's code can be matched": { source: "fn main() { nowhere; } //~ ERROR [E0425]\n" },
    "a later line of a message can be matched": {
      source: `compile_error!("first\\nsecond");\n//~^ ERROR first\n//~| ERROR second\n${MAIN}`,
    },
    "a question mark matches an error in another file": {
      source: `${USES_ELSEWHERE}//~? ERROR boom\n`,
      beside: ELSEWHERE,
    },
    "a warning needs no failure": { source: `//@ check-pass\n${BADLY_NAMED} //~ WARN snake case\n` },
    "help and its suggestion can be matched": { source: semicolon("//~| HELP add `;`\n//~| SUGGESTION ;") },
    "each revision has its own annotations": {
      source: `//@ revisions: quiet loud\n//@[quiet] check-pass\n#[cfg(loud)] ${BOOM} //[loud]~ ERROR boom\n${MAIN}`,
      blesses: { "case.loud.stderr": /boom/, "case.quiet.stderr": null, "case.stderr": null },
    },
    "a kind can be made optional": {
      source: `//@ check-pass\n//@ dont-require-annotations: WARN\n${BADLY_NAMED}\n`,
    },
    "a known bug needs no annotations, and has a snapshot": {
      source: `//@ known-bug: #12, cargo#34\n${BOOM}\n${MAIN}`,
      blesses: { "case.stderr": /boom/ },
    },
    "should-fail passes a wrong test": { source: `//@ should-fail\n${BOOM}\n${MAIN}` },

    "an error without an annotation fails": { source: `${BOOM}\n${MAIN}`, fails: /1 unexpected diagnostic/ },
    "a warning without an annotation fails": {
      source: `//@ check-pass\n${BADLY_NAMED}\n`,
      fails: /WARN function `Shout`/,
    },
    "an annotation without an error fails": {
      source: `${BOOM} //~ ERROR boom\nfn main() {} //~ ERROR more\n`,
      fails: /1 expected diagnostic missing/,
    },
    "the wrong text fails": { source: `${BOOM} //~ ERROR bang\n${MAIN}`, fails: /ERROR bang +│ ERROR boom/ },
    "the wrong case fails": { source: `${BOOM} //~ ERROR Boom\n${MAIN}`, fails: /missing, 1 unexpected/ },
    "the wrong line fails": { source: `${BOOM}\n//~ ERROR boom\n${MAIN}`, fails: /missing, 1 unexpected/ },
    "the wrong kind fails": { source: `${BOOM} //~ WARN boom\n${MAIN}`, fails: /WARN boom +│ ERROR boom/ },
    "one annotation does not cover two errors": {
      source: `${TWO_ERRORS}//~^ ERROR boom\n${MAIN}`,
      fails: /1 unexpected/,
    },
    "one error does not cover two annotations": {
      source: `${BOOM} //~ ERROR boom\n//~| ERROR boom\n${MAIN}`,
      fails: /1 expected diagnostic missing/,
    },
    "an error in another file needs an annotation": {
      source: USES_ELSEWHERE,
      beside: ELSEWHERE,
      fails: /on no line of the test/,
    },
    "one note makes all notes required": {
      source: `//@ check-pass\n${BADLY_NAMED} //~ WARN snake case\n//~| NOTE something else\n`,
      fails: /NOTE `#\[warn\(non_snake_case\)\]`/,
    },
    "a misspelt kind fails at its position": {
      source: `${BOOM} //~ EROR boom\n${MAIN}`,
      fails: /case\.rs:1:25: .*not `EROR`; did you mean `ERROR`/,
    },
    "an annotation without a kind fails": { source: `${BOOM} //~ boom\n${MAIN}`, fails: /1:25: expected ERROR/ },
    "a bar with nothing before it fails": {
      source: `${BOOM} //~| ERROR boom\n${MAIN}`,
      fails: /1:25: `\/\/~\|` must follow/,
    },
    "a bar cannot follow a question mark": {
      source: `${USES_ELSEWHERE}//~? ERROR boom\n//~| NOTE more\n`,
      beside: ELSEWHERE,
      fails: /4:1: .* that has a line/,
    },
    "a caret above the file fails": { source: `${BOOM} //~^ ERROR boom\n${MAIN}`, fails: /above the first line/ },
    "a revision in a test without any fails": {
      source: `${BOOM} //[old]~ ERROR boom\n${MAIN}`,
      fails: /the test has none/,
    },
    "a misspelt revision is pointed out": {
      source: `//@ revisions: current next\n${BOOM} //[curent,next]~ ERROR boom\n${MAIN}`,
      fails: /`curent`, which is not declared; did you mean `current`/,
    },
    "a blank in the marker is pointed out": {
      source: `${BOOM} // ~ ERROR boom\n${MAIN}`,
      fails: /no blank in `\/\/~`/,
    },
    "a known bug with an annotation fails": {
      source: `//@ known-bug: unknown\n${BOOM} //~ ERROR boom\n${MAIN}`,
      fails: /has no annotations/,
    },
    "should-fail fails a right test": {
      source: `//@ should-fail\n//@ check-pass\n${MAIN}`,
      fails: /passes, and is marked `should-fail`/,
    },
    "ui_test's annotations name the flag to pass": {
      source: "fn main() { nowhere; } //~ E0425\n",
      fails: /pass `--dialect ui_test`/,
    },
  },
);
