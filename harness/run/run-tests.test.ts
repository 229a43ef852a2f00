/** Properties of whole runs, over suites made at random. */
import { setTimeout as pause } from "node:timers/promises";
import test from "ava";
import fc from "fast-check";
import { type CaseResult, defineEngine, type RunSummary, runTests } from "../index.js";
import { ACCEPTED_TEST, BOOM, FIXABLE_TEST, MAIN, REJECTED_TEST } from "../testing/programs.js";
import { Project } from "../testing/project.js";
import { SAVINGS } from "../testing/savings.js";

const message = fc.string({ unit: "grapheme", maxLength: 12 }).map((text) => text.replace(/[\p{C}\\"~]/gu, " "));
const rightTest = fc.oneof(
  fc.constantFrom(ACCEPTED_TEST, FIXABLE_TEST, `//@ revisions: one two\n${REJECTED_TEST}`),
  fc.constant("trait Shape { fn area(&self); }\nimpl Shape for u8 {} //~ ERROR E0046\nfn main() {}\n"),
  message.map((text) => `compile_error!("${text}"); //~ ERROR\n${MAIN}`),
);
const wrongTest = fc.constantFrom(MAIN, `${BOOM}\n${MAIN}`, "//@ check-pas\n", `//@ ignore-test\n${MAIN}`);
const saving = fc.constantFrom((text: string) => text, ...Object.values(SAVINGS));

function projectOf(sources: readonly string[]): Project {
  return new Project(
    Object.fromEntries(sources.map((source, index) => [`topic ${index % 2}/case${index}.rs`, source])),
  );
}

function verdictsOf(results: readonly CaseResult[]): unknown[] {
  return results.map(({ file, revision, outcome, failures }) => ({ file, revision, outcome, failures }));
}

test("bless, then run, passes, and a second bless writes nothing", async (t) => {
  const savedTest = fc.tuple(rightTest, saving).map(([source, save]) => save(source));
  const anySnapshot = fc.string({ unit: "binary" });
  const property = fc.asyncProperty(
    fc.array(savedTest, { minLength: 1, maxLength: 4 }),
    anySnapshot,
    async (sources, old) => {
      const project = projectOf(sources);
      project.write({ "topic 0/case0.stderr": old });
      t.is((await project.test({ bless: true })).failed, 0);
      t.is((await project.test()).failed, 0);
      t.deepEqual(
        (await project.test({ bless: true })).results.flatMap(({ blessed }) => blessed),
        [],
      );
    },
  );
  await fc.assert(property, { seed: 1, numRuns: 25 });
});

test("results do not depend on order, --jobs or the cache", async (t) => {
  const suite = fc.array(fc.oneof(rightTest, wrongTest), { minLength: 2, maxLength: 6 });
  const property = fc.asyncProperty(suite, fc.integer({ min: 2, max: 8 }), async (sources, jobs) => {
    const project = projectOf(sources);
    await project.test({ bless: true });
    const expected = verdictsOf((await project.test({ jobs: 1 })).results);
    const backwards: RunSummary[] = [];
    for (const name of project.files().toReversed()) {
      if (name.endsWith(".rs")) backwards.unshift(await project.test({ paths: [name] }));
    }
    t.deepEqual(verdictsOf(backwards.flatMap(({ results }) => results)), expected);
    for (const cache of [false, true, true])
      t.deepEqual(verdictsOf((await project.test({ jobs, cache })).results), expected);
  });
  await fc.assert(property, { seed: 2, numRuns: 12 });
});

test("tests run --jobs at a time, and are reported in order however they finish", async (t) => {
  const project = new Project({ "a.rs": ACCEPTED_TEST, "b.rs": ACCEPTED_TEST, "c.rs": ACCEPTED_TEST });
  const finished: string[] = [];
  let [running, mostRunning] = [0, 0];
  const engine = defineEngine({
    name: "first is slowest",
    async check({ file }) {
      mostRunning = Math.max(mostRunning, ++running);
      do await pause(1);
      while (file.endsWith("a.rs") && finished.length < 2);
      running--;
      finished.push(file);
      return [];
    },
  });
  const reported: string[] = [];
  await runTests({ paths: [project.root], engine, jobs: 2 }, { result: ({ name }) => reported.push(name) });
  t.deepEqual(reported, ["a.rs", "b.rs", "c.rs"]);
  t.is(mostRunning, 2);
});
