/** What a run gives back. Results are plain data. */
import type { Failure } from "../verdict/failure.js";
import type { SnapshotChange } from "../verdict/snapshots.js";

export interface CaseResult {
  /** `path` or `path#revision`. */
  readonly name: string;
  /** The absolute path of the test. */
  readonly file: string;
  readonly revision: string | undefined;
  readonly outcome: "passed" | "failed" | "skipped";
  readonly failures: readonly Failure[];
  /** Why it was skipped, or how a pass falls short of what the test asks for. */
  readonly note?: string;
  /** Likely causes of a failure. */
  readonly hints: readonly string[];
  /** The lines of the test that the failures are about, by number. */
  readonly excerpts: Readonly<Record<number, string>>;
  readonly blessed: readonly SnapshotChange[];
  readonly cached: boolean;
  readonly durationMs: number;
}

export interface RunSummary {
  readonly results: readonly CaseResult[];
  readonly passed: number;
  readonly failed: number;
  readonly skipped: number;
  /** Snapshots that no test owns. */
  readonly orphans: readonly string[];
  /** Whether the orphans were removed. */
  readonly pruned: boolean;
}

/** Hears of a run as it goes. */
export interface Reporter {
  start?(total: number): void;
  /** A case has finished, in whatever order. */
  progress?(done: number, failed: number): void;
  /** Results come in the order of the selection, however the cases were scheduled. */
  result?(result: CaseResult): void;
  finish?(summary: RunSummary): void;
}

export function summarize(results: readonly CaseResult[], orphans: readonly string[], pruned: boolean): RunSummary {
  const count = (outcome: CaseResult["outcome"]) => results.filter((result) => result.outcome === outcome).length;
  return { results, passed: count("passed"), failed: count("failed"), skipped: count("skipped"), orphans, pruned };
}
