/** The library, with a user's own checker for a user's own kind of file. */
import test from "ava";
import { defineEngine, explainFailure, type Finding } from "traitcheck";
import { outcomesOf, Project } from "../testing/project.js";

const engine = defineEngine({
  name: "querylint",
  check({ text }) {
    if (text.includes("THROW")) throw new Error("a bug in querylint");
    if (text.includes("NEVER")) return new Promise(() => {});
    while (text.includes("LOOP"));
    return text.split("\n").flatMap((line, index): Finding[] => {
      const column = line.indexOf("*") + 1;
      return column === 0 ? [] : [{ message: "name the columns", code: "Q1", line: index + 1, column }];
    });
  },
});
const CLEAN = "//@ check-pass\nSELECT name FROM users\n";

test("a custom engine gets annotations and snapshots for its own extension", async (t) => {
  const project = new Project({
    "annotated.sql": "SELECT * FROM users //~ ERROR name the columns\n",
    "clean.sql": CLEAN,
    "unannotated.sql": "SELECT * FROM orders\n",
    "not-its-kind.rs": "",
  });
  const summary = await project.test({ engine, extension: "sql", bless: true });
  t.deepEqual(outcomesOf(summary), { "annotated.sql": "passed", "clean.sql": "passed", "unannotated.sql": "failed" });
  t.is(
    project.read("annotated.stderr"),
    "error[Q1]: name the columns\n  --> $DIR/annotated.sql:1:8\n   |\nLL | SELECT * FROM users\n   |        ^\n\n",
  );
});

for (const [word, message] of Object.entries({ THROW: /a bug in querylint/, LOOP: /timed out/, NEVER: /timed out/ })) {
  test.serial(`a checker that meets ${word} fails one test, and the run goes on`, async (t) => {
    const project = new Project({ "bad.sql": `${CLEAN}${word}\n`, "clean.sql": CLEAN });
    const summary = await project.test({ engine, extension: ".sql", timeout: 1, jobs: 1 });
    t.deepEqual(outcomesOf(summary), { "bad.sql": "failed", "clean.sql": "passed" });
    t.regex(explainFailure(summary.results[0]), message);
  });
}
