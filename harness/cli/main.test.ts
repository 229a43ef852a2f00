/** The command's statuses, its help, and what it loads. */
import { cpSync } from "node:fs";
import test from "ava";
import { packagePath } from "../support/paths.js";
import { ACCEPTED_TEST, BOOM, MAIN } from "../testing/programs.js";
import { Project } from "../testing/project.js";

const project = new Project({ "ui-tests/passes.rs": ACCEPTED_TEST, "rejected.rs": `${BOOM}\n${MAIN}` });

test("with no arguments, it runs ui-tests", async (t) => {
  t.like(await project.traitcheck([]), { status: 0, stdout: "ok   passes.rs\n\n1 passed, 0 failed, 0 skipped\n" });
});

test("with no arguments and no ui-tests, it asks for a path", async (t) => {
  t.regex((await new Project().traitcheck([])).stderr, /no ui-tests folder here; name the tests/);
});

test("`help COMMAND` is that command's help", async (t) => {
  t.regex((await project.traitcheck("help reduce")).stdout, /^traitcheck reduce <file>/);
});

test("--list names the tests, and runs none", async (t) => {
  t.like(await project.traitcheck("test rejected.rs --list"), { status: 0, stdout: "rejected.rs\n" });
});

const WRONG_USES: Readonly<Record<string, RegExp>> = {
  "--filter nothing": /no test is selected/,
  anotate: /no such file or folder; did you mean `annotate`/,
  "add --to tests": /See traitcheck add --help/,
  "--blss": /Unknown argument: blss/,
  "--format xml": /Choices: "pretty"/,
  "--jobs 0": /--jobs takes a whole number above 0/,
  "--shard half": /--shard takes I\/N/,
  "--compiler ./absent": /cannot find the compiler `\.\/absent`/,
  "--engine builtin --manifest-path Cargo.toml": /cannot use the crates of Cargo\.toml/,
};

for (const [args, message] of Object.entries(WRONG_USES)) {
  test(`\`${args}\` is wrong use, said once`, async (t) => {
    const { status, stdout, stderr } = await project.traitcheck(args);
    t.deepEqual([status, stdout], [2, ""]);
    t.regex(stderr, message);
    t.is(stderr.match(/^error: |^ +at /gm)?.length, 1);
  });
}

test("--version prints the package's", async (t) => {
  t.regex((await project.traitcheck("--version")).stdout, /^traitcheck \d+\.\d+\.\d+\n$/);
});

for (const command of ["test", "check", "why", "add", "annotate", "reduce", "conform"]) {
  test(`the help of ${command} has examples`, async (t) => {
    const { status, stdout } = await project.traitcheck([command, "--help"]);
    t.is(status, 0);
    t.regex(stdout, /^Examples?:\n {2}traitcheck /m);
  });
}

test("completion prints a script, and does nothing else", async (t) => {
  const { status, stdout, stderr } = await project.traitcheck("completion", { env: { SHELL: "bash" } });
  t.deepEqual([status, stderr], [0, ""]);
  t.regex(stdout, /^complete .* traitcheck\n###-end-traitcheck-completions-###\n+$/m);
});

test("completion offers commands, flags and their values", async (t) => {
  const offered = async (...words: string[]) => {
    const args = ["--get-yargs-completions", "traitcheck", ...words];
    const { stdout, stderr } = await project.traitcheck(args, { env: { SHELL: "bash" } });
    t.is(stderr, "");
    t.notRegex(stdout, /passed/);
    return stdout;
  };
  t.regex(await offered(""), /^conform$/m);
  t.regex(await offered("test", "--bl"), /^--bless$/m);
  t.regex(await offered("test", "--engine", ""), /^clippy$/m);
});

test("check writes all of an output that is larger than a pipe", async (t) => {
  const { status, stderr } = await new Project({ "loud.rs": `${BOOM}\n`.repeat(3000) + MAIN }).traitcheck(
    "check loud.rs",
  );
  t.is(status, 1);
  t.regex(stderr.slice(-100), /due to 3000 previous errors\n\n$/);
});

test("check loads no yargs: it works where none is installed", async (t) => {
  const copy = new Project({ "rejected.rs": `${BOOM}\n${MAIN}` });
  for (const part of ["package.json", "dist", "checker/stdlib/facts.txt"]) {
    cpSync(packagePath(part), copy.path(part), { recursive: true });
  }
  const { status, stderr } = await copy.spawn(process.execPath, [
    "dist/harness/cli/traitcheck.cjs",
    "check",
    "rejected.rs",
  ]).ended;
  t.regex(stderr, /^error: boom\n --> rejected\.rs:1:1\n/);
  t.is(status, 1);
});
