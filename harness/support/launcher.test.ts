/** A program cannot tell that a shell started it, and neither can the caller. */
import { inspect } from "node:util";
import { Project, until } from "../testing/project.js";
import { hasEnded, testWithShell } from "../testing/tools.js";
import { Launcher } from "./launcher.js";
import { runProcess } from "./process.js";

const script = (text, more = {}) => ({ args: ["-c", text], timeoutMs: 20_000, ...more });

function launcherFor(t) {
  const launcher = new Launcher();
  t.teardown(() => launcher.close());
  return launcher;
}

const HOSTILE = ["", "a b", "it's", '"$HOME"', "`id`", "$(id)", "x;y", "line\nbreak", "\\", "*", "~", "A=1", "é€😀"];

for (const [name, request] of Object.entries({
  "both streams and the status": script("echo out; echo error >&2; exit 3"),
  "output without a final newline": script("printf out; printf error >&2"),
  "output in many pieces": script("yes é | head -n 300000"),
  "arguments that a shell would expand": { args: ["-c", 'printf "[%s]" "$@"', "sh", ...HOSTILE], timeoutMs: 20_000 },
  "an empty input": script("cat"),
  "a given input": script("cat", { stdin: Buffer.from("given") }),
  "a signal": script("kill -SEGV $$"),
  "a status that looks like a signal": script("exit 139"),
  "a folder and variables": script('pwd; echo "$GIVEN $HOME"', { cwd: "/", env: { GIVEN: "a'b", HOME: undefined } }),
})) {
  testWithShell(`${name}: as from a process of its own`, async (t) => {
    const launcher = launcherFor(t);
    const { status, stdout, stderr } = await runProcess("/bin/sh", request);
    t.like(await launcher.run("/bin/sh", request), { status, stdout, stderr });
    t.like(await launcher.run("/bin/sh", script("echo next")), { status: 0, stdout: "next\n", stderr: "" });
  });
}

for (const env of [
  {},
  { PWD: undefined, SHLVL: "7" },
  { PWD: "/elsewhere" },
  { IFS: "," },
  { "BIN_my-tool": "here" },
]) {
  testWithShell(`the environment is exact with ${inspect(env)}`, async (t) => {
    const request = { args: [], cwd: "/", env, timeoutMs: 20_000 };
    const outputs = [await launcherFor(t).run("/usr/bin/env", request), await runProcess("/usr/bin/env", request)];
    const [launched, direct] = outputs.map(({ stdout }) => stdout.split("\n"));
    const differing = [...launched, ...direct].filter((line) => launched.includes(line) !== direct.includes(line));
    // Only names are shown, since values may be secrets. bash always sets `_` to the program.
    t.deepEqual(
      differing.map((line) => line.split("=")[0]).filter((name) => name !== "_"),
      [],
    );
  });
}

testWithShell("one shell serves run after run, until it is closed", async (t) => {
  const launcher = launcherFor(t);
  const parent = async () => (await launcher.run("/bin/sh", script("echo $PPID"))).stdout;
  const shell = await parent();
  t.not(Number(shell), process.pid);
  t.is(await parent(), shell);
  launcher.close();
  await until(() => hasEnded(shell));
});

testWithShell("a timeout ends the program and its children", async (t) => {
  const request = script("sleep 600 & echo $!; wait", { timeoutMs: 2000 });
  const { stoppedFor, stdout } = await launcherFor(t).run("/bin/sh", request);
  t.is(stoppedFor, "time");
  await until(() => hasEnded(stdout));
});

testWithShell("a flood is stopped", async (t) => {
  t.is((await launcherFor(t).run("/bin/sh", script("yes >&2"))).stoppedFor, "output");
});

testWithShell("a program or a folder that is not there is an error", async (t) => {
  const missing = new Project({}).path("missing");
  await t.throwsAsync(launcherFor(t).run(missing, script("")), { code: "ENOENT" });
  await t.throwsAsync(launcherFor(t).run("/bin/sh", script("", { cwd: missing })), { code: "ENOENT" });
});
