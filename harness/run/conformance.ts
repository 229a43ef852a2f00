/** Runs one suite on several engines, and grades each test on each. */
import { readdirSync } from "node:fs";
import { dirname } from "node:path";
import { toolchainOf } from "../engines/engine.js";
import { createEngine } from "../engines/select.js";
import { explainFailure } from "../report/failures.js";
import { selectCases, type TestCase } from "../suite/selection.js";
import { engineSettings } from "../suite/settings.js";
import { messageOf, UsageError } from "../support/errors.js";
import { readBytes } from "../support/files.js";
import { ancestorsOf, isInside, relativePath } from "../support/paths.js";
import { compareText } from "../support/text.js";
import { differsOnlyInRendering } from "../verdict/failure.js";
import type { CaseResult, Reporter } from "./results.js";
import { type RunOptions, runSelection, selectOptionsOf } from "./run-tests.js";

export const GRADES = ["same text", "expected errors", "differs", "skipped"] as const;

/** How one engine did on one test. The same text implies the expected errors. */
export interface Attempt {
  readonly grade: (typeof GRADES)[number];
  /** Why it was skipped, or what differs besides the snapshots. */
  readonly explanation?: string;
  readonly diffs?: readonly { readonly stream: string; readonly expected: string; readonly actual: string }[];
}

export interface GradedTest {
  readonly name: string;
  readonly topic: string;
  readonly source: string;
  /** One for each engine, in the engines' order. */
  readonly attempts: readonly Attempt[];
}

export interface Conformance {
  readonly engines: readonly { readonly name: string; readonly version?: string }[];
  readonly tests: readonly GradedTest[];
}

export interface Tally {
  /** Those that were not skipped. */
  readonly tests: number;
  readonly expectedErrors: number;
  readonly sameText: number;
  readonly skipped: number;
}

export function tallyOf(tests: readonly GradedTest[], engine: number): Tally {
  const count = (grade: Attempt["grade"]) => tests.filter(({ attempts }) => attempts[engine].grade === grade).length;
  const [sameText, skipped] = [count("same text"), count("skipped")];
  return { tests: tests.length - skipped, expectedErrors: sameText + count("expected errors"), sameText, skipped };
}

export function topicsOf({ tests }: Conformance): [topic: string, tests: GradedTest[]][] {
  const topics = [...new Set(tests.map(({ topic }) => topic))].sort(compareText);
  return topics.map((topic) => [topic, tests.filter((test) => test.topic === topic)]);
}

/** A topic is the outermost folder below the suite's root that holds tests itself, and not just other folders. */
function topicOf({ suite, source }: TestCase): string {
  const holdsTests = (folder: string) => readdirSync(folder).some((name) => name.endsWith(suite.settings.extension));
  const folders = ancestorsOf(dirname(source.path)).filter((folder) => isInside(suite.root, dirname(folder)));
  const topic = folders.findLast(holdsTests);
  return topic === undefined ? "(top level)" : relativePath(suite.root, topic);
}

function attemptOf(result: CaseResult): Attempt {
  const { outcome, failures, note } = result;
  if (outcome !== "failed")
    return outcome === "passed" ? { grade: "same text" } : { grade: "skipped", explanation: note };
  const diffs = failures.flatMap((each) =>
    each.kind === "snapshot" ? [{ stream: each.stream, expected: each.expected ?? "", actual: each.actual }] : [],
  );
  if (differsOnlyInRendering(failures)) return { grade: "expected errors", diffs };
  const others = failures.filter(({ kind }) => kind !== "snapshot");
  return { grade: "differs", explanation: explainFailure({ ...result, failures: others, hints: [] }), diffs };
}

/** Proposal tests are tried on every engine, so that the table shows when a compiler catches up. */
export async function measureConformance(
  engineNames: readonly string[],
  options: RunOptions,
  reporterFor: (engine: string) => Reporter = () => ({}),
): Promise<Conformance> {
  // A compiler that is missing is reported before any other has run the whole suite.
  const engines = await Promise.all(
    engineNames.map(async (name) => ({ name, version: (await toolchainOf(createEngine(name))).version })),
  );
  const tests = new Map<string, GradedTest & { attempts: Attempt[] }>();
  for (const [column, name] of engineNames.entries()) {
    const selection = selectCases({ ...selectOptionsOf(options), ...engineSettings(name) });
    const { results } = await runSelection(selection, { jobs: options.jobs, tryEverything: true }, reporterFor(name));
    for (const [index, testCase] of selection.cases.entries()) {
      const test = tests.get(testCase.name) ?? {
        name: testCase.name,
        topic: topicOf(testCase),
        source: testCase.source.text,
        attempts: engineNames.map(
          (): Attempt => ({ grade: "skipped", explanation: "not a case in this engine's dialect" }),
        ),
      };
      test.attempts[column] = attemptOf(results[index]);
      tests.set(testCase.name, test);
    }
  }
  return { engines, tests: [...tests.values()] };
}

function readConformance(path: string): Conformance {
  const bytes = readBytes(path);
  try {
    const { engines, tests }: Conformance = JSON.parse(bytes.toString());
    const isSound = ({ name, topic, source, attempts }: GradedTest) =>
      [name, topic, source].every((text) => typeof text === "string") &&
      attempts.length === engines.length &&
      attempts.every(({ grade }) => GRADES.includes(grade));
    if (!engines.every(({ name }) => typeof name === "string") || !tests.every(isSound))
      throw new Error("it has another shape");
    return { engines, tests };
  } catch (error) {
    throw new UsageError(`${path} is not the output of \`conform --format json\`: ${messageOf(error)}`);
  }
}

/** Joins the JSON reports of shards. */
export function mergeConformance(paths: readonly string[]): Conformance {
  const parts = paths.map(readConformance);
  if (parts.length === 0) throw new UsageError("--merge needs the JSON reports to join");
  const { engines } = parts[0];
  const other = parts.findIndex((part) => JSON.stringify(part.engines) !== JSON.stringify(engines));
  if (other !== -1) throw new UsageError(`${paths[other]} and ${paths[0]} were not made with the same engines`);
  const tests = new Map(parts.flatMap((part) => part.tests).map((test) => [test.name, test]));
  return { engines, tests: [...tests.values()].sort((left, right) => compareText(left.name, right.name)) };
}
