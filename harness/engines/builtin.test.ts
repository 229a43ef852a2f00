/** When the built-in engine starts workers, and what becomes of one that hangs or dies. */
import { availableParallelism } from "node:os";
import test from "ava";
import { TIMED_OUT } from "../support/time-limit.js";
import { ACCEPTED_TEST } from "../testing/programs.js";
import { Project, until } from "../testing/project.js";
import { WorkerPool } from "./worker-pool.js";

let workersStarted = 0;
process.on("worker", () => workersStarted++);

function suiteOf(count: number, source = ACCEPTED_TEST): Project {
  return new Project(Object.fromEntries(Array.from({ length: count }, (_, index) => [`case${index}.rs`, source])));
}

test.serial("a small suite starts no worker", async (t) => {
  t.is((await suiteOf(20).test({ jobs: 8 })).passed, 20);
  t.is(workersStarted, 0);
});

test.serial("a large suite starts a worker for each core", async (t) => {
  t.is((await suiteOf(1000).test({ jobs: 2 })).passed, 1000);
  t.true(workersStarted >= Math.min(2, availableParallelism()));
});

const MANY_FUNCTIONS = Array.from({ length: 1000 }, (_, index) => `pub fn f${index}() -> u32 { ${index} + 1 }\n`).join(
  "",
);

for (const [place, count, source] of [
  ["in a worker", 2000, ACCEPTED_TEST],
  ["on the main thread", 100, ACCEPTED_TEST + MANY_FUNCTIONS],
] as const) {
  test.serial(`Ctrl-C ends a run ${place}`, async (t) => {
    const running = suiteOf(count, source).start([".", "--jobs=1"]);
    await until(() => running.stdout !== "");
    running.child.kill("SIGINT");
    const { status, stdout } = await running.ended;
    t.is(status, "SIGINT");
    t.notRegex(stdout, /passed/);
  });
}

const FAULTY_WORKER = `import { parentPort } from "node:worker_threads";
parentPort.on("message", ({ args: [fault] }) => {
  if (fault === "throws") throw new Error("a bug");
  while (fault === "hangs");
  parentPort.postMessage({ status: 0 });
});
parentPort.postMessage("ready");
`;

test.serial("a worker that hangs or throws costs its one job", async (t) => {
  const pool = new WorkerPool(new Project({ "worker.mjs": FAULTY_WORKER }).path("worker.mjs"));
  t.teardown(() => pool.close());
  const run = (fault: string, timeoutMs = 60_000) => pool.run({ args: [fault], cwd: ".", env: {}, timeoutMs });
  const [hung, thrown, sound] = await Promise.allSettled([run("hangs", 200), run("throws"), run("none")]);
  t.like(hung, { value: TIMED_OUT });
  t.like(thrown, { reason: { message: "a bug" } });
  t.like(sound, { value: { status: 0 } });
});
