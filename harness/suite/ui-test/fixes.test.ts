/** Which copies ui_test's rustfix makes of a source. */
import test from "ava";
import type { JsonDiagnostic, JsonSpan } from "../../verdict/diagnostics.js";
import { CaseFailed } from "../../verdict/failure.js";
import { fixedCopies } from "./fixes.js";

type Change = readonly [start: number, end: number, text: string, applicability?: string];

function span([byte_start, byte_end, text, applicability = "MachineApplicable"]: Change): JsonSpan {
  const place = { file_name: "case.rs", byte_start, byte_end, line_start: 1, is_primary: true };
  return { ...place, suggested_replacement: text, suggestion_applicability: applicability };
}

/** A diagnostic with one alternative for each change. */
function offering(...changes: Change[]): JsonDiagnostic {
  const children = changes.map((change) => ({ level: "help", message: "try", spans: [span(change)], children: [] }));
  return { level: "error", message: "wrong", spans: [], children };
}

const copiesOf = (...diagnostics: JsonDiagnostic[]) => fixedCopies(Buffer.from("é a b"), "case.rs", diagnostics, true);

test("offsets count bytes", (t) => t.deepEqual(copiesOf(offering([3, 4, "x"])), ["é x b"]));

test("each copy takes the next alternative, or else the first", (t) => {
  t.deepEqual(copiesOf(offering([3, 4, "x"], [3, 4, "y"]), offering([5, 6, "z"])), ["é x z", "é y z"]);
});

test("a guess is not machine-applicable", (t) => t.deepEqual(copiesOf(offering([3, 4, "x", "MaybeIncorrect"])), []));

test("a repeated replacement counts once, and a later insertion goes in front", (t) => {
  const twice = [offering([3, 4, "x"]), offering([3, 4, "x"])];
  t.deepEqual(copiesOf(...twice, offering([5, 5, "1"]), offering([5, 5, "2"])), ["é x 21b"]);
});

for (const [title, change] of Object.entries<Change>({
  "an overlap": [4, 6, "y"],
  "an insertion at the end of a replacement": [5, 5, "y"],
  "an edit outside the file": [9, 10, "y"],
})) {
  test(`${title} fails the test`, (t) => {
    t.throws(() => copiesOf(offering([3, 5, "x"]), offering(change)), { instanceOf: CaseFailed });
  });
}
