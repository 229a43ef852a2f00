/** Which cases the paths, filters and shards of a run select. */
import test from "ava";
import fc from "fast-check";
import { listTests, type RunOptions, UsageError } from "../index.js";
import { ACCEPTED_TEST } from "../testing/programs.js";
import { Project } from "../testing/project.js";

const project = new Project({
  "ui/traitcheck.json": '{ "snapshots": "../snapshots" }',
  "ui/bounds.rs": ACCEPTED_TEST,
  "ui/bounds/array[0].rs": ACCEPTED_TEST,
  "ui/bounds/auxiliary/helper.rs": "",
  "ui/bounds/.#editing.rs": "",
  "ui/dyn/two words.rs": `//@ revisions: old new\n${ACCEPTED_TEST}`,
  "ui/dyn/notes.md": "",
  "ui/retired/compiletest-ignore-dir": "",
  "ui/retired/deep/old.rs": "",
  "snapshots/dyn/two words.old.stderr": "",
  "snapshots/dyn/gone.stderr": "",
  "empty/notes.md": "",
});
const REVISIONS = ["dyn/two words.rs#old", "dyn/two words.rs#new"];
const ALL = ["bounds.rs", "bounds/array[0].rs", ...REVISIONS];

const listed = (path: string, options?: RunOptions) => listTests({ paths: [project.path(path)], ...options });

const SELECTIONS: Readonly<Record<string, readonly [path: string, names: readonly string[], options?: RunOptions]>> = {
  "a folder, without auxiliaries and ignored trees": ["ui", ALL],
  "a file with brackets in its name": ["ui/bounds/array[0].rs", ["bounds/array[0].rs"]],
  "one revision": ["ui/dyn/two words.rs#new", [REVISIONS[1]]],
  "a glob": ["ui/**/{b,t}*.rs", ["bounds.rs", ...REVISIONS]],
  "a path with Windows separators": ["ui\\dyn", REVISIONS],
  "the test of a snapshot": ["snapshots/dyn/two words.old.stderr", REVISIONS],
  "the tests of a folder of snapshots": ["snapshots/dyn", REVISIONS],
  "a filter less a skip": ["ui", ["bounds.rs"], { filter: ["bounds"], skip: ["array"] }],
  "an exact filter": ["ui", REVISIONS, { filter: ["dyn/two words.rs", "bounds"], exact: true }],
};

for (const [title, [path, names, options]] of Object.entries(SELECTIONS)) {
  test(`selects ${title}`, (t) => t.deepEqual(listed(path, options), names));
}

const REFUSALS: Readonly<Record<string, readonly [path: string, message: RegExp, options?: RunOptions]>> = {
  "a path that does not exist": ["ui/absent.rs", /no such file or folder/],
  "a folder without tests": ["empty", /no tests in/],
  "a glob that matches nothing": ["ui/*.rust", /nothing matches/],
  "a file that is no test": ["ui/dyn/notes.md", /is not a test/],
  "a snapshot without a test": ["snapshots/dyn/gone.stderr", /no test owns/],
  "a revision that does not exist": ["ui/dyn/two words.rs#newer", /no test is selected/],
  "a filter that matches nothing": ["ui", /no test is selected/, { filter: ["closures"] }],
  "a shard that does not exist": ["ui", /no shard 3\/2/, { shard: { index: 3, count: 2 } }],
};

for (const [title, [path, message, options]] of Object.entries(REFUSALS)) {
  test(`refuses ${title}`, (t) => void t.throws(() => listed(path, options), { instanceOf: UsageError, message }));
}

test("shards are complete and disjoint, in whatever order the paths are named", (t) => {
  const paths = ["ui/bounds.rs", "ui/bounds", "ui/dyn"].map((path) => project.path(path));
  const anyOrder = fc.shuffledSubarray(paths, { minLength: paths.length });
  const property = fc.property(fc.array(anyOrder, { minLength: 1, maxLength: 5 }), (machines) => {
    const shards = machines.map((paths, index) =>
      listTests({ paths, shard: { index: index + 1, count: machines.length } }),
    );
    t.deepEqual(shards.flat().sort(), ALL.toSorted());
  });
  fc.assert(property, { seed: 1, numRuns: 20 });
});
