/** The cache never passes a test that would fail. */
import { readdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as pause } from "node:timers/promises";
import test from "ava";
import type { Engine, RunOptions } from "../index.js";
import { ACCEPTED_TEST, BOOM, MAIN } from "../testing/programs.js";
import { type Files, Project } from "../testing/project.js";
import { type Declare, testWith } from "../testing/tools.js";

/** The cache keeps nothing about a file that has only just changed. */
const SETTLING_MS = 50;

async function runCached(project: Project, options?: RunOptions): Promise<string> {
  await pause(SETTLING_MS);
  const [{ outcome, cached }] = (await project.test({ paths: ["case.rs"], cache: true, ...options })).results;
  return cached ? "cached" : outcome;
}

const FILES: Files = {
  "traitcheck.json": "{}",
  "case.rs": `//@ check-pass
//@ aux-build: shapes.rs
//@ compile-flags: -A unexpected_cfgs
extern crate shapes;
mod parts;
include!("included.txt");
#[cfg(strict)] ${BOOM}
fn main() { shapes::draw(); }
`,
  "parts.rs": "",
  "included.txt": "",
  "auxiliary/shapes.rs": "mod pen;\npub fn draw() {}\n",
  "auxiliary/pen.rs": "",
};

const BREAKAGES: Readonly<Record<string, Files>> = {
  "the test": { "case.rs": `//@ check-pass\n${BOOM}\n${MAIN}` },
  "a module": { "parts.rs": BOOM },
  "a second file for a module": { "parts/mod.rs": "" },
  "an included file": { "included.txt": BOOM },
  "an auxiliary crate": { "auxiliary/shapes.rs": "" },
  "a module of an auxiliary crate": { "auxiliary/pen.rs": BOOM },
  "a new snapshot": { "case.stderr": "warning: expected\n" },
  "a stray fixed file": { "case.fixed": MAIN },
  "the configuration": { "traitcheck.json": '{ "flags": ["--cfg=strict"] }' },
};

function testEngine(declare: Declare, engine: "builtin" | "rustc"): void {
  for (const [what, files] of Object.entries(BREAKAGES)) {
    declare(`on ${engine}, a change to ${what} is seen`, async (t) => {
      const project = new Project(FILES);
      const outcomes = [await runCached(project, { engine }), await runCached(project, { engine })];
      project.write(files);
      t.deepEqual([...outcomes, await runCached(project, { engine })], ["passed", "cached", "failed"]);
    });
  }

  declare(`on ${engine}, a test of one file is cached until it changes`, async (t) => {
    const project = new Project({ "case.rs": ACCEPTED_TEST });
    const outcomes = [await runCached(project, { engine }), await runCached(project, { engine })];
    project.write({ "case.rs": `${ACCEPTED_TEST}${BOOM}\n` });
    t.deepEqual([...outcomes, await runCached(project, { engine })], ["passed", "cached", "failed"]);
  });

  declare(`on ${engine}, a change to a variable that was read is seen`, async (t) => {
    const name = `CITY_FOR_${engine}`;
    const project = new Project({ "case.rs": `${ACCEPTED_TEST}const CITY: &str = env!("${name}");\n` });
    process.env[name] = "Oslo";
    const outcomes = [await runCached(project, { engine }), await runCached(project, { engine })];
    delete process.env[name];
    t.deepEqual([...outcomes, await runCached(project, { engine })], ["passed", "cached", "failed"]);
  });

  declare(`on ${engine}, a file that was missed is seen to appear`, async (t) => {
    const project = new Project({ "case.rs": `mod later; //~ ERROR file not found\n${MAIN}` });
    t.is(await runCached(project, { engine, bless: true }), "passed");
    await runCached(project, { engine });
    project.write({ "later.rs": "" });
    t.is(await runCached(project, { engine }), "failed");
  });
}

testEngine(test, "builtin");
testEngine(testWith("rustc"), "rustc");

testWith("rustc")("a test that runs a program is not cached", async (t) => {
  const project = new Project({ "case.rs": `//@ run-pass\n${MAIN}` });
  const options = { engine: "rustc" } as const;
  t.deepEqual([await runCached(project, options), await runCached(project, options)], ["passed", "passed"]);
});

test("a failure is not cached, and neither is anything under --no-cache", async (t) => {
  const [failing, passing] = [new Project({ "case.rs": MAIN }), new Project({ "case.rs": ACCEPTED_TEST })];
  t.deepEqual([await runCached(failing), await runCached(failing)], ["failed", "failed"]);
  t.deepEqual([await runCached(passing), await runCached(passing, { cache: false })], ["passed", "passed"]);
});

function engineWith(identity: string, status: number, onCompile = () => {}): Engine {
  return {
    name: "scripted",
    describe: () => ({ identity }),
    compile() {
      onCompile();
      return { status, stdout: "", stderr: "", inputs: { files: [], env: [] } };
    },
  };
}

test("a change to the compiler is seen", async (t) => {
  const project = new Project({ "case.rs": ACCEPTED_TEST });
  const on = (identity: string, status: number) => runCached(project, { engine: engineWith(identity, status) });
  t.deepEqual([await on("old", 0), await on("old", 0), await on("new", 1)], ["passed", "cached", "failed"]);
});

test("a file that changes while its test runs is not trusted", async (t) => {
  const project = new Project({ "case.rs": ACCEPTED_TEST });
  const engine = engineWith("same", 0, () => project.write({ "case.rs": ACCEPTED_TEST }));
  t.deepEqual([await runCached(project, { engine }), await runCached(project, { engine })], ["passed", "passed"]);
});

test.serial("a damaged cache is a miss", async (t) => {
  const project = new Project({ "case.rs": ACCEPTED_TEST });
  const folder = process.env.TRAITCHECK_CACHE_DIR ?? "";
  const key = JSON.stringify(`${project.path("case.rs")}#`);
  await runCached(project);
  for (const damage of [
    "",
    "[[",
    "null",
    "[1]",
    `[[${key},null]]`,
    `[[${key},{"files":[7],"env":[]}]]`,
    `[[${key},{}]]`,
  ]) {
    for (const name of readdirSync(folder)) writeFileSync(join(folder, name), damage);
    t.deepEqual([await runCached(project), await runCached(project)], ["passed", "cached"], damage);
  }
});
