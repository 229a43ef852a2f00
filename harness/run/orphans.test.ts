import test from "ava";
import { relativePath } from "../support/paths.js";
import { ACCEPTED_TEST } from "../testing/programs.js";
import { Project } from "../testing/project.js";

const ORPHANS = ["snapshots/gone/renamed.stderr", "snapshots/revised.dropped.stderr", "snapshots/revised.stderr"];
const OWNED = [
  "snapshots/malformed.any.stderr",
  "snapshots/notes.md",
  "snapshots/revised.kept.32bit.stderr",
  "snapshots/revised.kept.polonius.stderr",
  "snapshots/skipped.any.stderr",
];

function suite(): Project {
  return new Project({
    "ui/traitcheck.json": '{ "snapshots": "../snapshots" }',
    "ui/revised.rs": `//@ revisions: kept\n${ACCEPTED_TEST}`,
    "ui/skipped.rs": `//@ only-haiku\n${ACCEPTED_TEST}`,
    "ui/malformed.rs": "//@ revision: any\n",
    ...Object.fromEntries([...ORPHANS, ...OWNED].map((name) => [name, "text\n"])),
  });
}

const snapshotsOf = (project: Project) => project.files().filter((name) => name.startsWith("snapshots/"));

test("orphans are reported, and stay", async (t) => {
  const project = suite();
  const { orphans } = await project.test({ paths: ["ui"], bless: true });
  t.deepEqual(
    orphans.map((path) => relativePath(project.root, path)),
    ORPHANS,
  );
  t.is(snapshotsOf(project).length, ORPHANS.length + OWNED.length);
});

test("--prune removes them, but never those of a skipped or malformed test", async (t) => {
  const project = suite();
  await project.test({ paths: ["ui"], prune: true });
  t.deepEqual(snapshotsOf(project), OWNED);
});

test("--prune leaves alone what a filter leaves out", async (t) => {
  const project = suite();
  await project.test({ paths: ["ui"], prune: true, filter: ["skipped"] });
  t.is(snapshotsOf(project).length, ORPHANS.length + OWNED.length);
});
