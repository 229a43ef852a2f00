/** `traitcheck add`, on a thread with one snippet for each thing that can become of one. */
import test from "ava";
import { Project } from "../testing/project.js";
import { testWith } from "../testing/tools.js";

const SNIPPETS = [
  "trait Shape { fn area(&self) -> f64; }\nstruct Square;\nimpl Shape for Square {}\n\nerror[E0046]: not all trait items implemented",
  "fn label<T: Display>(item: T) -> String { .. }\nlet text = label(3);\n\nerror[E0277]: an old bug",
  "#[marker] trait Plain {}",
  "trait Meter { impl(crate) fn read(&self) {} }",
  "impl Widget for Button {}",
  "fn broken() -> {}",
  'const NOTES: &str = include_str!("notes.txt");',
  '//@ run-pass\nfn main() { std::fs::write("ran", "").unwrap(); } //~ ERROR planted',
  "struct   Known; // as in the suite",
];
const FILES = {
  "thread.md": SNIPPETS.map((code) => `@someone wrote:\n\`\`\`rust\n${code}\n\`\`\`\n`).join("\n"),
  "ui/traitcheck.json": '{ "snapshots": "../snapshots", "edition": "2021" }',
  "ui/known.rs": "//@ check-pass\nstruct Known;\n\nfn main() {}\n",
};
const FIRST_TEST = "ui/new/shape-area-not-all-trait-items-implemented.rs";

const added = (project: Project) => project.files().filter((name) => !(name in FILES));

for (const engine of ["builtin", "rustc"]) {
  (engine === "rustc" ? testWith(engine) : test)(`on ${engine}, each snippet is added or has a reason`, async (t) => {
    const project = new Project(FILES);
    const { status, stdout } = await project.traitcheck(`add thread.md --to ui/new --engine ${engine}`);
    const reports = stdout.split(/^\d+\. /m).slice(1);
    const expected = [
      /^added[\s\S]*E0046 still reproduces\n.*added `fn main`/,
      /^added[\s\S]*E0277 no longer reproduces[\s\S]*`\.\.` left out\n.*loose statements.*\n.*imported std::fmt::Display/,
      /^added[\s\S]*enabled the feature marker_trait_attr/,
      /^added[\s\S]*enabled the feature method_impl_restriction/,
      /^left out.*\n.*does not resolve.*--all keeps it/,
      /^left out.*\n.*does not parse/,
      /^left out.*\n.*include_str! reads a file/,
      /^added[\s\S]*removed the thread's own directives/,
      /^left out.*\n.*duplicate of ui\/known\.rs\n\n5 tests added, 4 snippets left out\n$/,
    ];
    t.is(status, 0);
    for (const [index, pattern] of expected.entries()) t.regex(reports[index], pattern);
    t.regex(project.read(FIRST_TEST), /^\/\/ From thread\.md\n[\s\S]*\/\/~\^? ERROR not all trait items/);
    for (const name of added(project)) {
      t.regex(name, /^(?:ui|snapshots)\/new\/[a-z\d-]+\.(?:rs|stderr)$/);
      t.notRegex(project.read(name), /someone|run-pass|planted/);
    }
    t.regex((await project.traitcheck(`ui --engine ${engine}`)).stdout, /[56] passed, 0 failed/);
    t.regex((await project.traitcheck(`add thread.md --to ui/new --engine ${engine}`)).stdout, /\n0 tests added/);
  });
}

test("--dry-run shows the tests, and writes nothing", async (t) => {
  const project = new Project(FILES);
  t.regex(
    (await project.traitcheck("add thread.md --to ui/new --dry-run")).stdout,
    /\| struct Square;[\s\S]*5 tests would/,
  );
  t.deepEqual(added(project), []);
});

test("--all keeps what does not parse or resolve, but nothing that reads a file", async (t) => {
  const project = new Project(FILES);
  t.regex(
    (await project.traitcheck("add thread.md --to ui/new --all --pick 5-7")).stdout,
    /2 tests added, 1 snippet left/,
  );
  t.like(await project.test({ paths: ["ui/new"] }), { passed: 2, failed: 0 });
});

test("a name is imported only if it has one stable meaning", async (t) => {
  const project = new Project({ "thread.txt": "struct Shared(Mutex<u8>);\nor\nstruct Rank(Ordering);\n" });
  const { stdout } = await project.traitcheck("add thread.txt --to ui");
  t.regex(stdout, /imported std::sync::Mutex\n2\. left out.*\n.*cannot find type `Ordering`/);
});

test("--known-bug writes a directive in place of annotations", async (t) => {
  const project = new Project(FILES);
  await project.traitcheck("add - --to ui/new --known-bug --pick 1", { stdin: FILES["thread.md"] });
  t.regex(project.read(FIRST_TEST), /^\/\/ From standard input\n\/\/@ known-bug: unknown\n[^~]*$/);
  t.like(await project.test({ paths: ["ui/new"] }), { passed: 1, failed: 0 });
});

test("--reduce shrinks the test", async (t) => {
  const project = new Project(FILES);
  const stdin = `\`\`\`\nconst UNRELATED: u8 = 1;\n${SNIPPETS[0]}\n\`\`\``;
  t.regex((await project.traitcheck("add - --to ui/new --reduce", { stdin })).stdout, /reduced it[\s\S]*1 test added/);
  t.notRegex(project.read(added(project).at(-1) ?? ""), /UNRELATED/);
});

test("a name that is taken is not overwritten", async (t) => {
  const project = new Project({ ...FILES, [FIRST_TEST]: "mine" });
  await project.traitcheck("add thread.md --to ui/new --pick 1");
  t.is(project.read(FIRST_TEST), "mine");
  t.true(project.has(FIRST_TEST.replace(".rs", "-2.rs")));
});

test("a ui_test suite gets tests in its dialect", async (t) => {
  const project = new Project({ ...FILES, "ui/traitcheck.json": '{ "dialect": "ui_test" }' });
  await project.traitcheck("add thread.md --to ui/new --pick 1,2");
  t.regex(project.read(FIRST_TEST), /\/\/~\^? ERROR: not all/);
  t.regex((await project.traitcheck("ui/new")).stdout, /2 passed, 0 failed/);
});

test("a thread with no Rust is wrong use", async (t) => {
  const outcome = await new Project().traitcheck("add - --to ui", { stdin: "Thanks, that fixed it." });
  t.like(outcome, { status: 2, stderr: "error: found no Rust code in standard input\n" });
});
