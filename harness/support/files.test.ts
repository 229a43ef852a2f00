/** Whatever stops a command that writes, each file stays whole, old or new. */
import test from "ava";
import { BOOM, MAIN, REJECTED_TEST } from "../testing/programs.js";
import { EXECUTABLE, type Files, Project, until } from "../testing/project.js";
import { testWithShell } from "../testing/tools.js";

const OLD_SNAPSHOT = "error: an older wording\n";
const NAMES = Array.from({ length: 60 }, (_, index) => `case${String(index).padStart(2, "0")}`);
const LONG_ERROR = `compile_error!("${"long ".repeat(2000)}");\n${MAIN}`;

function suiteOf(source: string): Files {
  return Object.fromEntries(
    NAMES.flatMap((name) => [
      [`ui/${name}.rs`, source],
      [`ui/${name}.stderr`, OLD_SNAPSHOT],
    ]),
  );
}

/** Temporary files are hidden, and no command reads them. */
function contentsOf(project: Project): Map<string, string> {
  return new Map(project.files().flatMap((name) => (name.includes("/.") ? [] : [[name, project.read(name)]])));
}

const THREAD = NAMES.map((name) => `\`\`\`rust\nfn ${name}() { ${BOOM} }\n\`\`\`\n`).join("\n");
const WRITERS = [
  { args: "ui --bless", files: suiteOf(REJECTED_TEST) },
  { args: "annotate ui", files: suiteOf(`${BOOM}\n${MAIN}`) },
  { args: "add thread.md --to ui", files: { "thread.md": THREAD } },
];

for (const { args, files } of WRITERS) {
  test(`killing \`${args}\` leaves each file whole`, async (t) => {
    const [killed, finished] = [new Project(files), new Project(files)];
    const before = contentsOf(killed);
    await finished.traitcheck(args);
    const after = contentsOf(finished);
    const running = killed.start(args.split(" "));
    await until(() => running.stdout !== "");
    running.child.kill("SIGKILL");
    await running.ended;
    t.notDeepEqual(contentsOf(killed), before);
    for (const [name, text] of contentsOf(killed)) t.true(text === before.get(name) || text === after.get(name), name);
  });

  test(`two runs of \`${args}\` at once leave a suite that passes`, async (t) => {
    const project = new Project(files);
    await Promise.all([project.start(args.split(" ")).ended, project.start(args.split(" ")).ended]);
    const { passed, failed } = await project.test({ paths: ["ui"], bless: args.startsWith("annotate") });
    t.is(failed, 0);
    t.true(passed >= NAMES.length);
    t.is(project.files().length, contentsOf(project).size);
  });
}

for (const [args, source] of [
  ["long.rs --bless", `//@ known-bug: unknown\n${LONG_ERROR}`],
  ["annotate long.rs", LONG_ERROR],
]) {
  testWithShell(`a write that fails in \`${args}\` is reported, and changes nothing`, async (t) => {
    const project = new Project({ "long.rs": source, "long.stderr": OLD_SNAPSHOT });
    // A limit on the size of files stands in for a full disk.
    const limited = `trap '' XFSZ; ulimit -f 4; exec "$0" "$1" ${args}`;
    const { status, stdout, stderr } = await project.spawn("sh", ["-c", limited, process.execPath, EXECUTABLE]).ended;
    t.not(status, 0);
    t.regex(stdout + stderr, /cannot write long\.\w+: file too large/);
    t.deepEqual(
      project.files().map((name) => project.read(name)),
      [source, OLD_SNAPSHOT],
    );
  });
}
