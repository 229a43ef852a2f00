/** What a person sees of a run. */
import test from "ava";
import { ACCEPTED_TEST, BOOM, MAIN, REJECTED_TEST } from "../testing/programs.js";
import { Project } from "../testing/project.js";
import { reportOf } from "../testing/reports.js";
import { formatDiff } from "./diff.js";
import { NO_PAINT } from "./style.js";

test("a failure shows its line, both sides, and the command that repeats it", async (t) => {
  const project = new Project({ "my ui/wrong.rs": `${BOOM} //~ ERROR bang\n${MAIN}` });
  await project.test({ bless: true });
  const { status, stdout } = await project.traitcheck(["my ui", "--flag", "-Dwarnings"]);
  t.is(status, 1);
  t.is(
    stdout.replace(/ +│/g, " │"),
    `FAIL wrong.rs

FAIL wrong.rs
  1 expected diagnostic missing, 1 unexpected diagnostic
    my ui/wrong.rs:1
    1 | compile_error!("boom"); //~ ERROR bang
      missing │ unexpected
      ERROR bang │ ERROR boom
  rerun: traitcheck test 'my ui/wrong.rs' --flag=-Dwarnings

0 passed, 1 failed, 0 skipped
`,
  );
});

test("a stale snapshot is a difference in rendering, with the command that blesses it", async (t) => {
  const project = new Project({ "ui/stale.rs": REJECTED_TEST, "ui/stale.stderr": "error: boom\n" });
  const { stdout } = await project.traitcheck("ui");
  t.regex(stdout, /\n +\+ +--> \$DIR\/stale\.rs:1:1\n/);
  t.regex(stdout, /only the rendering differs\n.*\n {2}bless: traitcheck test ui\/stale\.rs --bless\n/);
});

test("a missing snapshot fails, and is not written", async (t) => {
  const project = new Project({ "ui/new.rs": REJECTED_TEST });
  t.regex((await project.traitcheck("ui")).stdout, /the snapshot ui\/new\.stderr is missing/);
  t.deepEqual(project.files(), ["ui/new.rs"]);
});

test("run-pass on the built-in checker says what it was judged as", async (t) => {
  const { stdout } = await new Project({ "ui/runs.rs": `//@ run-pass\n${MAIN}` }).traitcheck("ui --format terse");
  t.regex(stdout, /1 test: run-pass judged as check-pass/);
});

test("a diff makes invisible differences visible", (t) => {
  t.deepEqual(formatDiff("a \nb c\n\td\n", "a\nb\u00A0c\u200B\n\td", NO_PAINT), [
    "-a·",
    "-b c",
    "-→d",
    "+a",
    "+b<U+00A0>c<U+200B>",
    "+→d [no newline at the end]",
  ]);
});

test("colour is off in a pipe, on when forced, and off under NO_COLOR", async (t) => {
  const project = new Project({ "ui/passes.rs": ACCEPTED_TEST });
  const hasColor = async (env: Record<string, string>) =>
    (await project.traitcheck("ui", { env })).stdout.includes("\x1B[");
  t.false(await hasColor({}));
  t.true(await hasColor({ FORCE_COLOR: "1" }));
  t.false(await hasColor({ FORCE_COLOR: "1", NO_COLOR: "1" }));
});

test("a terminal gets a progress bar, which is erased at the end", async (t) => {
  const project = new Project({ "a.rs": ACCEPTED_TEST, "b.rs": ACCEPTED_TEST });
  const screen = await reportOf({ paths: [project.root] }, "pretty", true);
  t.regex(screen, /\[=+ +\] 1\/2/);
  const visible = screen.split("\n").map((line) => line.split("\r\x1B[K").at(-1));
  t.is(visible.join("\n"), "ok   a.rs\nok   b.rs\n\n2 passed, 0 failed, 0 skipped\n");
});
