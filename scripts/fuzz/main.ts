/** Compares the checker's verdicts with rustc's on seeded random programs, and saves each disagreement. */

import { spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { parseArgs } from "node:util";
import { RUSTC_VERSION, runChecker } from "../../checker/index.js";
import { reduceSource } from "../../harness/threads/reducer.js";
import { generateProgram } from "./generate.js";
import { generateLibraryUse } from "./library-use.js";
import { Random } from "./random.js";
import { generateSignatures } from "./signatures.js";

const USAGE = `usage: node dist/scripts/fuzz/main.js [--seed N] [--count N] [--compare verdict|errors|text] [--out DIR] [--no-reduce]
  --seed N      which programs to generate (default 1)
  --count N     how many (default 200)
  --compare     what must agree: accepted or not (default), each error's line and code, or all of stderr
  --out DIR     where each disagreement is saved, reduced (default fuzz-findings)
  --no-reduce   save it as it was generated
Status: 0 if all agree or there is no rustc ${RUSTC_VERSION}, 1 if any differ, 2 for wrong use.`;

/** rustc itself can run away on a recursive impl, and then gives no verdict to compare. */
const RUSTC_TIMEOUT_MS = 10_000;
/** Each asks rustc, so this keeps one disagreement from taking more than about half a minute. */
const MAX_REDUCTION_RUNS = 300;
const PROGRAM = "program.rs";

const GENERATORS = [generateProgram, generateLibraryUse, generateProgram, generateSignatures];

interface Answer {
  readonly status: number | null;
  readonly stderr: string;
}

const COMPARISONS: ReadonlyMap<string, (answer: Answer) => string> = new Map([
  ["verdict", ({ status }: Answer) => String(status)],
  ["errors", ({ status, stderr }: Answer) => [status, ...errorsIn(stderr)].join()],
  ["text", ({ status, stderr }: Answer) => status + stderr],
]);

function errorsIn(stderr: string): string[] {
  const errors = stderr.matchAll(/^error(\[\w+\])?:.*\n *--> .*:(\d+):\d+$/gm);
  return [...new Set(Array.from(errors, ([, code, line]) => `${line}${code ?? ""}`))].sort();
}

function findRustc(): string | undefined {
  const sysroot = spawnSync("rustc", ["--print", "sysroot"], { encoding: "utf8" }).stdout?.trim();
  const rustc = join(sysroot ?? "", "bin", "rustc");
  return spawnSync(rustc, ["-V"], { encoding: "utf8" }).stdout?.startsWith(`rustc ${RUSTC_VERSION} `)
    ? rustc
    : undefined;
}

function argvFor(folder: string): string[] {
  const flags = [
    "--edition=2021",
    "--cap-lints=allow",
    "--color=never",
    "-Zui-testing",
    "-Zwrite-long-types-to-disk=no",
  ];
  return [join(folder, PROGRAM), ...flags];
}

function askChecker(folder: string, source: string): Answer {
  writeFileSync(join(folder, PROGRAM), source);
  return runChecker(argvFor(folder));
}

/** About the program that the checker was last asked about. */
function askRustc(rustc: string, folder: string): Answer {
  const env = { ...process.env, RUSTC_BOOTSTRAP: "1", RUSTC_ICE: "0" };
  const options = { encoding: "utf8", env, timeout: RUSTC_TIMEOUT_MS } as const;
  return spawnSync(rustc, [...argvFor(folder), "--emit=metadata", "--out-dir", folder], options);
}

interface Settings {
  readonly seed: number;
  readonly count: number;
  readonly out: string;
  readonly reduces: boolean;
  readonly summarize: (answer: Answer) => string;
}

function readSettings(): Settings | "help" {
  const text = (fallback: string) => ({ type: "string", default: fallback }) as const;
  const { values } = parseArgs({
    options: {
      seed: text("1"),
      count: text("200"),
      compare: text("verdict"),
      out: text("fuzz-findings"),
      "no-reduce": { type: "boolean" },
      help: { type: "boolean" },
    },
  });
  if (values.help) return "help";
  for (const name of ["seed", "count"] as const)
    if (!/^\d+$/.test(values[name])) throw new Error(`--${name} takes a whole number, not \`${values[name]}\``);
  const summarize = COMPARISONS.get(values.compare);
  if (summarize === undefined) throw new Error(`--compare takes verdict, errors or text, not \`${values.compare}\``);
  return {
    seed: Number(values.seed),
    count: Number(values.count),
    out: values.out,
    reduces: !values["no-reduce"],
    summarize,
  };
}

async function fuzz(
  rustc: string,
  folder: string,
  { seed, count, out, summarize, reduces }: Settings,
): Promise<number> {
  const tally = { compared: 0, valid: 0, differing: 0 };
  for (let index = 0; index < count; index++) {
    const source = GENERATORS[index % GENERATORS.length](new Random(seed, index));
    const found = askChecker(folder, source);
    const expected = askRustc(rustc, folder);
    if (expected.status !== 0 && expected.status !== 1) continue;
    tally.compared++;
    tally.valid += Number(expected.status === 0);
    if (summarize(expected) === summarize(found)) continue;
    tally.differing++;
    const codesOf = ({ status, stderr }: Answer): string =>
      [status, ...new Set(errorsIn(stderr).map((each) => each.replace(/\d+/, "")))].sort().join();
    let attempts = 0;
    const keeps = (shorter: string): boolean => {
      const ours = askChecker(folder, shorter);
      if (codesOf(ours) !== codesOf(found) || ++attempts > MAX_REDUCTION_RUNS) return false;
      const theirs = askRustc(rustc, folder);
      return codesOf(theirs) === codesOf(expected) && summarize(theirs) !== summarize(ours);
    };
    const reduced = reduces ? await reduceSource(source, { keeps }) : source;
    const file = join(out, `seed-${seed}-program-${index}.rs`);
    mkdirSync(out, { recursive: true });
    writeFileSync(file, reduced);
    console.log(
      `${file}: rustc exits ${expected.status} ${errorsIn(expected.stderr)}, the checker ${found.status} ${errorsIn(found.stderr)}`,
    );
  }
  const { compared, valid, differing } = tally;
  const share = compared === 0 ? "" : ` (${((100 * (compared - differing)) / compared).toFixed(2)}%)`;
  console.log(
    `${compared - differing} of ${compared} programs agree${share}; rustc accepts ${valid}, and gave no verdict on ${count - compared} more`,
  );
  return differing === 0 ? 0 : 1;
}

async function main(): Promise<number> {
  let settings: Settings | "help";
  try {
    settings = readSettings();
  } catch (error) {
    console.error(`error: ${error instanceof Error ? error.message : error}\n${USAGE}`);
    return 2;
  }
  const rustc = findRustc();
  if (settings === "help" || rustc === undefined) {
    console.log(settings === "help" ? USAGE : `skipped: the fuzzer needs rustc ${RUSTC_VERSION} on the path`);
    return 0;
  }
  const folder = mkdtempSync(join(tmpdir(), "traitcheck-fuzz-"));
  try {
    return await fuzz(rustc, folder, settings);
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

process.exitCode = await main();
