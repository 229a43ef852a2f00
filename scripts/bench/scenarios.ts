/** What the benchmark compares. Each scenario gives rows of two measurements and a limit on their ratio. */
import { mkdirSync, rmSync, writeFileSync } from "node:fs";
import { availableParallelism } from "node:os";
import { dirname, join } from "node:path";
import { type Engine, type RunOptions, runTests, type Toolchain } from "../../harness/index.js";
import { jobsOf } from "../../harness/run/run-tests.js";
import { readIfExists } from "../../harness/support/files.js";
import { packagePath } from "../../harness/support/paths.js";
import { joinArguments } from "../../harness/support/shell.js";
import { MODEL_TESTS, manyImpls, PLACEHOLDER, SMALL_PROGRAM } from "./programs.js";
import { type Command, medians, timed } from "./timing.js";

export interface Bench {
  readonly scratch: string;
  readonly rustc: Partial<Toolchain> & { readonly executable: string };
}

export interface Row {
  readonly subject: string;
  readonly baseline: string;
  readonly values: readonly [subject: number, baseline: number];
  readonly unit?: "MB";
  /** The greatest ratio that meets the target. */
  readonly limit: number;
}

/** Enough tests that the runner's own start is as small a part of the run as it is in a real suite. */
const TESTS_ON_RUSTC = 600;
/** The status of xargs when any of its commands exits with 1. */
const SOME_REJECTED = 123;
const PRINT_USAGE =
  'data:text/javascript,process.on("exit",()=>console.error(JSON.stringify(process.resourceUsage())))';

function cacheOf({ scratch }: Bench): string {
  return join(scratch, "cache");
}

function traitcheck(bench: Bench, args: readonly string[], nodeFlags: readonly string[] = []): Command {
  return {
    program: process.execPath,
    args: [...nodeFlags, packagePath("dist", "harness", "cli", "traitcheck.cjs"), ...args],
    // Where extra certificates are named, Node reads them at every start, which takes longer than the start itself.
    env: { TRAITCHECK_CACHE_DIR: cacheOf(bench), NODE_EXTRA_CA_CERTS: undefined },
  };
}

function written({ scratch }: Bench, name: string, text: string): string {
  const path = join(scratch, name);
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, text);
  return path;
}

/** The check of one program by traitcheck, and by rustc. */
function checksOf(bench: Bench, name: string, text: string): [Command, Command] {
  const args = [written(bench, name, text), "--edition=2021"];
  return [
    traitcheck(bench, ["check", ...args]),
    { program: bench.rustc.executable, args: [...args, "--emit=metadata", "--out-dir", bench.scratch] },
  ];
}

/** A hundred tests to a folder. Only the models are blessed, and their snapshots are copied with them. */
function blessedSuite(bench: Bench, count: number): string {
  const models = MODEL_TESTS.map((test, index) => {
    const path = written(bench, `model${index}/case${PLACEHOLDER}.rs`, test);
    timed(traitcheck(bench, [path, "--edition=2021", "--bless"]));
    return { rs: test, stderr: readIfExists(path.replace(/rs$/, "stderr"))?.toString() };
  });
  for (let index = 0; index < count; index++) {
    const number = String(index).padStart(PLACEHOLDER.length, "0");
    for (const [extension, text] of Object.entries(models[index % models.length])) {
      const name = `suite${count}/topic${number.slice(0, -2)}/case${number}.${extension}`;
      if (text !== undefined) written(bench, name, text.replaceAll(PLACEHOLDER, number));
    }
  }
  return dirname(written(bench, `suite${count}/traitcheck.json`, '{ "edition": "2021" }\n'));
}

/** The command lines that the runner gives rustc for the tests that it only checks and that need no other crate. */
async function compilerLines({ scratch, rustc }: Bench, options: RunOptions): Promise<string[][]> {
  const lines: string[][] = [];
  const recorder: Engine = {
    name: "recorder",
    generatesCode: true,
    describe: () => rustc,
    compile({ args }) {
      const redirected = args.map((each, index) => (args[index - 1] === "--out-dir" ? join(scratch, "out") : each));
      if (["metadata", "--out-dir"].every((each) => args.includes(each)) && !args.includes("-L"))
        lines.push(redirected);
      return { status: 0, stdout: "", stderr: "" };
    },
  };
  await runTests({ ...options, engine: recorder, cache: false, pass: "check" });
  return lines;
}

function underXargs({ rustc }: Bench, lines: readonly string[][], jobs: number): Command {
  return {
    program: "xargs",
    args: ["-L1", `-P${jobs}`, rustc.executable],
    input: lines.map(joinArguments).join("\n"),
    env: { RUSTC_BOOTSTRAP: "1" },
    statuses: [0, SOME_REJECTED],
  };
}

async function caseInSuite(bench: Bench): Promise<Row[]> {
  const suite = packagePath("ui-tests");
  const sample = await compilerLines(bench, { paths: [suite], shard: { index: 1, count: 10 } });
  const run = traitcheck(bench, [suite, "--no-cache", "--jobs=1", "--format=terse"]);
  const [ours, theirs] = medians(1, { ...run, statuses: [0, 1] }, underXargs(bench, sample, 1));
  const [, passed, failed] = /(\d+) passed, (\d+) failed, \d+ skipped\n$/.exec(ours.stdout) ?? [];
  const cases = Number(passed) + Number(failed);
  return [
    {
      subject: `A case of ui-tests (${cases} cases, one job)`,
      baseline: "rustc on every tenth",
      values: [ours.ms / cases, theirs.ms / sample.length],
      limit: 1 / 20,
    },
  ];
}

function coldCheck(bench: Bench): Row[] {
  const [ours, theirs] = medians(15, ...checksOf(bench, "small.rs", SMALL_PROGRAM));
  return [
    { subject: "One cold check of a small program", baseline: "rustc", values: [ours.ms, theirs.ms], limit: 2.5 },
  ];
}

function largeFile(bench: Bench): Row[] {
  const [tenth] = checksOf(bench, "tenth.rs", manyImpls(1000));
  const [ours, theirs, smaller] = medians(3, ...checksOf(bench, "large.rs", manyImpls(10_000)), tenth);
  const subject = "A file of 10,000 impls and calls";
  return [
    { subject, baseline: "rustc", values: [ours.ms, theirs.ms], limit: 1 },
    { subject, baseline: "one of 1,000", values: [ours.ms, smaller.ms], limit: 12 },
  ];
}

function largeSuite(bench: Bench): Row[] {
  const [all, tenth] = [10_000, 1000].map((count) =>
    timed(traitcheck(bench, [blessedSuite(bench, count), "--no-cache"], ["--import", PRINT_USAGE])),
  );
  const { maxRSS, userCPUTime, systemCPUTime }: NodeJS.ResourceUsage = JSON.parse(all.stderr);
  const shareOfOneCore = (userCPUTime + systemCPUTime) / 1000 / availableParallelism();
  const subject = "A suite of 10,000 tests";
  return [
    { subject, baseline: "one of 1,000", values: [all.ms, tenth.ms], limit: 11 },
    { subject, baseline: "its CPU time, spread over every core", values: [all.ms, shareOfOneCore], limit: 1.25 },
    { subject: "Its peak memory", baseline: "1 GB", values: [(maxRSS * 1024) / 1e6, 1000], unit: "MB", limit: 1 },
  ];
}

async function suiteOnRustc(bench: Bench): Promise<Row[]> {
  const suite = blessedSuite(bench, TESTS_ON_RUSTC);
  const bare = underXargs(bench, await compilerLines(bench, { paths: [suite] }), jobsOf({}));
  const run = traitcheck(bench, [suite, "--engine=rustc"]);
  // A first run fills the cache, and pays for doing so.
  const emptyCache = (): void => rmSync(cacheOf(bench), { recursive: true, force: true });
  const [first, theirs] = medians(5, { ...run, prepare: emptyCache }, bare);
  const [rerun] = medians(5, run);
  return [
    {
      subject: `A suite of ${TESTS_ON_RUSTC} tests on rustc`,
      baseline: "its commands under `xargs -P`",
      values: [first.ms, theirs.ms],
      limit: 1.1,
    },
    { subject: "An unchanged rerun of it", baseline: "its first run", values: [rerun.ms, first.ms], limit: 1 / 20 },
  ];
}

export const SCENARIOS: Readonly<Record<string, (bench: Bench) => Row[] | Promise<Row[]>>> = {
  case: caseInSuite,
  cold: coldCheck,
  "large-file": largeFile,
  "large-suite": largeSuite,
  "on-rustc": suiteOnRustc,
};
