/** A compiler that hangs, crashes or floods costs one test, and nothing that it started outlives it. */
import { readdirSync } from "node:fs";
import { explainFailure } from "../index.js";
import { ACCEPTED_TEST } from "../testing/programs.js";
import { outcomesOf, Project, until } from "../testing/project.js";
import { hasEnded, testWithShell } from "../testing/tools.js";

const COMPILER = `#!/bin/sh
case "$1" in
  */hangs.rs) sleep 600 & echo $! > "$1.tmp"; mv "$1.tmp" "$1.pid"; wait ;;
  */leaves-a-child.rs) sleep 600 & echo $! > "$1.pid" ;;
  */crashes.rs) kill -SEGV $$ ;;
  */panics.rs) echo "thread 'rustc' panicked" >&2; exit 101 ;;
  */floods.rs) yes >&2 ;;
esac
`;

function projectWith(...names: string[]): Project {
  return new Project({ compiler: COMPILER, ...Object.fromEntries(names.map((name) => [name, ACCEPTED_TEST])) });
}

for (const [name, message] of Object.entries({
  "crashes.rs": /the compiler crashed with SIGSEGV/,
  "panics.rs": /crashed with status 101\n.*panicked/,
  "floods.rs": /more than the limit of 32 MiB/,
})) {
  testWithShell(`${name} fails alone`, async (t) => {
    const project = projectWith(name, "works.rs");
    const summary = await project.test({ compiler: project.path("compiler"), bless: true });
    t.deepEqual(outcomesOf(summary), { [name]: "failed", "works.rs": "passed" });
    t.regex(explainFailure(summary.results[0]), message);
    t.deepEqual(project.files(), ["compiler", name, "works.rs"]);
  });
}

testWithShell("a timeout ends the whole process group", async (t) => {
  const project = projectWith("hangs.rs");
  const { results } = await project.test({ compiler: project.path("compiler"), timeout: 2 });
  t.regex(explainFailure(results[0]), /timed out after 2 s/);
  await until(() => hasEnded(project.read("hangs.rs.pid")));
});

testWithShell("a child that the compiler leaves behind is ended", async (t) => {
  const project = projectWith("leaves-a-child.rs");
  t.is((await project.test({ compiler: project.path("compiler") })).passed, 1);
  await until(() => hasEnded(project.read("leaves-a-child.rs.pid")));
});

for (const signal of ["SIGINT", "SIGTERM"] as const) {
  testWithShell(`${signal} ends the whole process group, and removes the build folder`, async (t) => {
    const project = projectWith("hangs.rs");
    project.write({ "temporary/.keep": "" });
    const running = project.start([".", "--compiler", "./compiler"], { env: { TMPDIR: project.path("temporary") } });
    await until(() => project.has("hangs.rs.pid"));
    running.child.kill(signal);
    t.is((await running.ended).status, signal);
    await until(() => hasEnded(project.read("hangs.rs.pid")));
    t.deepEqual(readdirSync(project.path("temporary")), [".keep"]);
  });
}
