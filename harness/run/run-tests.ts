/** A whole run: select, recall from the cache, run the rest in parallel, and report in a stable order. */
import { availableParallelism } from "node:os";
import type { Engine } from "../engines/engine.js";
import { type Selection, type SelectOptions, selectCases } from "../suite/selection.js";
import { UsageError } from "../support/errors.js";
import { removeFile } from "../support/files.js";
import { limiter } from "../support/parallel.js";
import { findOrphans } from "./orphans.js";
import { type CaseResult, type Reporter, type RunSummary, summarize } from "./results.js";
import { Runner, type RunnerOptions } from "./runner.js";

export interface RunOptions extends SelectOptions, RunnerOptions {
  /** How many cases run at once. The default is one more than the number of cores. */
  readonly jobs?: number;
  /** Remove the snapshots that no test owns. */
  readonly prune?: boolean;
}

/** The options that choose cases and settings, without those that only say how to run them. */
export function selectOptionsOf(options: RunOptions): SelectOptions {
  const { bless, cache, ignored, tryEverything, onReading, jobs, prune, ...selecting } = options;
  return selecting;
}

/** The extra job keeps a core busy while a case that has ended is judged and the next one is prepared. */
export function jobsOf({ jobs = availableParallelism() + 1 }: RunOptions): number {
  if (!Number.isInteger(jobs) || jobs < 1) throw new UsageError("the number of jobs must be a whole number above 0");
  return jobs;
}

async function runCases({ cases }: Selection, runner: Runner, jobs: number, reporter: Reporter): Promise<CaseResult[]> {
  const results: (CaseResult | undefined)[] = [];
  const pending = new Map<Engine, number>();
  for (const testCase of cases) {
    const recalled = await runner.recall(testCase);
    results.push(recalled);
    const { engine } = await runner.workshopOf(testCase.suite);
    if (recalled === undefined) pending.set(engine, (pending.get(engine) ?? 0) + 1);
  }
  for (const [engine, count] of pending) engine.prepare?.(count, jobs);

  const toRun = [...cases.entries()].filter(([index]) => results[index] === undefined);
  let [reported, done, failed] = [0, cases.length - toRun.length, 0];
  const reportReady = () => {
    for (let next = results[reported]; next !== undefined; next = results[++reported]) reporter.result?.(next);
    reporter.progress?.(done, failed);
  };
  reporter.start?.(cases.length);
  reportReady();
  const inTurn = limiter(jobs);
  const finishing = toRun.map(async ([index, testCase]) => {
    const result = await inTurn(() => runner.run(testCase));
    results[index] = result;
    done++;
    if (result.outcome === "failed") failed++;
    reportReady();
  });
  await Promise.all(finishing);
  return results.filter((result) => result !== undefined);
}

export async function runSelection(
  selection: Selection,
  options: RunOptions,
  reporter: Reporter = {},
): Promise<RunSummary> {
  const jobs = jobsOf(options);
  const runner = new Runner(options, selection.startedAt);
  const results = await runCases(selection, runner, jobs, reporter).finally(() => runner.close());
  const orphans = findOrphans(selection, results);
  if (options.prune) for (const orphan of orphans) removeFile(orphan);
  const summary = summarize(results, orphans, options.prune ?? false);
  reporter.finish?.(summary);
  return summary;
}

/** The names of the cases that `runTests` would run. */
export function listTests(options: RunOptions = {}): string[] {
  return selectCases(selectOptionsOf(options)).cases.map(({ name }) => name);
}

/** Failed tests are in the summary. It rejects, with a `UsageError`, only if the run cannot be made. */
export async function runTests(options: RunOptions = {}, reporter?: Reporter): Promise<RunSummary> {
  return runSelection(selectCases(selectOptionsOf(options)), options, reporter);
}
