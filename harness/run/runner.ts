/** Runs single cases. It starts each suite's engine when first needed, and decides what is skipped. */
import { join } from "node:path";
import { buildDependencies, NO_DEPENDENCIES } from "../engines/cargo.js";
import { BUILTIN_ENGINE_NAME, type Engine, toolchainOf } from "../engines/engine.js";
import { createEngine } from "../engines/select.js";
import type { TestCase } from "../suite/selection.js";
import type { Suite } from "../suite/settings.js";
import { ScratchFolder } from "../support/cleanup.js";
import { UsageError } from "../support/errors.js";
import { displayPath } from "../support/paths.js";
import { optionValues } from "../support/shell.js";
import { linesOf } from "../support/text.js";
import { type Failure, isVerdict, malformed } from "../verdict/failure.js";
import { failuresFrom, judge } from "../verdict/judge.js";
import type { Plan } from "../verdict/plan.js";
import { Workbench, type Workshop } from "../verdict/workbench.js";
import { ResultCache } from "./cache.js";
import { hintsFor } from "./hints.js";
import type { CaseResult } from "./results.js";

/** What a case read. */
export interface CaseReading {
  readonly files: ReadonlySet<string>;
  /** The folders of the crates that cargo built for it. */
  readonly sourceFolders: readonly string[];
  readonly isComplete: boolean;
}

export interface RunnerOptions {
  /** Write the snapshots that differ. */
  readonly bless?: boolean;
  /** Reuse earlier passes whose inputs are unchanged. The default is true. */
  readonly cache?: boolean;
  /** Run just the cases that their conditions would leave out. */
  readonly ignored?: boolean;
  /** Judge `proposal` and `ignore-builtin` tests like any other, to see how far an engine gets. */
  readonly tryEverything?: boolean;
  /** Told what each case read. */
  readonly onReading?: (testCase: TestCase, reading: CaseReading) => void;
}

type Verdict = Pick<CaseResult, "outcome"> & Partial<Pick<CaseResult, "failures" | "note" | "blessed" | "cached">>;

interface Station {
  readonly workshop: Workshop;
  readonly cache: ResultCache | undefined;
}

/** However short a test's time, a compiler may need this long to start for the first time. */
const LEAST_PROBE_MS = 3000;

function skipped(note: string): Verdict {
  return { outcome: "skipped", note };
}

function failedWith(message: string): Verdict {
  return { outcome: "failed", failures: [{ kind: "expectation", message }] };
}

function excerptsFor({ source }: TestCase, failures: readonly Failure[]): Record<number, string> {
  const lines = failures.length === 0 ? [] : linesOf(source.text);
  const numbers = failures.flatMap((failure) => {
    if (failure.kind === "annotations") return [...failure.missing, ...failure.unexpected].map(({ line }) => line);
    const isInTest = failure.kind === "expectation" || (failure.kind === "malformed" && failure.file === source.path);
    return isInTest ? [failure.line] : [];
  });
  return Object.fromEntries(numbers.flatMap((line) => (line && line <= lines.length ? [[line, lines[line - 1]]] : [])));
}

export class Runner {
  readonly #scratch = new ScratchFolder();
  readonly #engines = new Map<string, Engine>();
  readonly #stations = new Map<Suite, Promise<Station>>();

  /** No test was read before `startedAt`. */
  constructor(
    private readonly options: RunnerOptions = {},
    private readonly startedAt = 0,
  ) {}

  /** Rejects with a `UsageError` if the suite's compiler or dependencies cannot be had. */
  async workshopOf(suite: Suite): Promise<Workshop> {
    return (await this.#stationOf(suite)).workshop;
  }

  /** Why a case will be skipped without being compiled, if it will. */
  async skipReason(testCase: TestCase): Promise<string | undefined> {
    const screened = this.#screen(testCase, new Workbench(await this.workshopOf(testCase.suite), testCase.revision));
    return "outcome" in screened && screened.outcome === "skipped" ? screened.note : undefined;
  }

  /** The result of an earlier run, if it still holds. */
  async recall(testCase: TestCase): Promise<CaseResult | undefined> {
    const { workshop, cache } = await this.#stationOf(testCase.suite);
    const entry = cache?.find(testCase);
    if (entry === undefined) return undefined;
    const { sourceFolders } = workshop.dependencies;
    this.options.onReading?.(testCase, { files: new Set(entry.files), sourceFolders, isComplete: true });
    return this.#result(testCase, workshop, { outcome: "passed", note: entry.note, cached: true }, 0);
  }

  async run(testCase: TestCase): Promise<CaseResult> {
    const { workshop, cache } = await this.#stationOf(testCase.suite);
    const start = performance.now();
    const bench = new Workbench(workshop, testCase.revision);
    const verdict = await this.#verdict(testCase, bench);
    if (verdict.outcome === "passed" && bench.inputs.isComplete) cache?.add(testCase, bench.inputs, verdict.note);
    this.options.onReading?.(testCase, { ...bench.inputs, sourceFolders: workshop.dependencies.sourceFolders });
    return this.#result(testCase, workshop, verdict, performance.now() - start);
  }

  /** Engines that the caller supplied are closed too. */
  async close(): Promise<void> {
    const stations = await Promise.allSettled(this.#stations.values());
    const started = stations.flatMap((station) => (station.status === "fulfilled" ? [station.value] : []));
    for (const { cache } of started) cache?.save();
    await Promise.all([...new Set(started.map(({ workshop }) => workshop.engine))].map((engine) => engine.close?.()));
    this.#scratch.remove();
  }

  /** The plan of a case that is to be compiled, or else its verdict. */
  #screen({ test }: TestCase, bench: Workbench): Plan | Verdict {
    if (test.problems.length > 0) return { outcome: "failed", failures: test.problems.map(malformed) };
    let plan: Plan;
    try {
      plan = test.plan(bench);
    } catch (error) {
      return { outcome: "failed", failures: failuresFrom(error) };
    }
    const { ignored = false, tryEverything } = this.options;
    if (ignored !== (plan.ignored !== undefined)) return skipped(plan.ignored ?? "not an ignored test");
    if (plan.unsupported !== undefined) return skipped(plan.unsupported);
    const lacksProposal = plan.proposal !== undefined && bench.workshop.engine.name !== BUILTIN_ENGINE_NAME;
    return lacksProposal && !tryEverything ? skipped(`proposal: ${plan.proposal}`) : plan;
  }

  async #verdict(testCase: TestCase, bench: Workbench): Promise<Verdict> {
    const plan = this.#screen(testCase, bench);
    if ("outcome" in plan) return plan;
    const { bless = false, tryEverything } = this.options;
    const isBuiltin = bench.workshop.engine.name === BUILTIN_ENGINE_NAME;
    const excuse = isBuiltin && !tryEverything ? plan.ignoreBuiltin : undefined;
    // The snapshots of a test that this engine gets wrong are another engine's.
    const { failures, blessed } = await judge(plan, bench, bless && excuse === undefined);
    const isInverted = plan.shouldFail && failures.every(isVerdict);
    const passes = isInverted ? failures.length > 0 : failures.length === 0;
    if (excuse !== undefined) {
      if (!passes) return skipped(`ignore-builtin: ${excuse}`);
      return failedWith("the built-in checker passes this test now; remove `//@ ignore-builtin`");
    }
    if (passes) return { outcome: "passed", note: plan.note, blessed };
    return isInverted
      ? failedWith("the test passes, and is marked `should-fail`")
      : { outcome: "failed", failures, blessed };
  }

  #result(testCase: TestCase, workshop: Workshop, verdict: Verdict, durationMs: number): CaseResult {
    const { outcome, failures = [], note, blessed = [], cached = false } = verdict;
    const { name, source, revision } = testCase;
    const hints = outcome === "failed" ? hintsFor(testCase, workshop, failures) : [];
    const excerpts = excerptsFor(testCase, failures);
    return { name, file: source.path, revision, outcome, failures, note, hints, excerpts, blessed, cached, durationMs };
  }

  #stationOf(suite: Suite): Promise<Station> {
    const station = this.#stations.get(suite) ?? this.#open(suite, this.#stations.size);
    this.#stations.set(suite, station);
    return station;
  }

  async #open(suite: Suite, index: number): Promise<Station> {
    const { cache = true, ignored, tryEverything, onReading } = this.options;
    const { manifestPath, timeout } = suite.settings;
    const engine = this.#engineOf(suite);
    if (manifestPath !== undefined && !engine.generatesCode) {
      throw new UsageError(`${engine.name} cannot use the crates of ${displayPath(manifestPath)}; pass --engine rustc`);
    }
    const toolchain = await toolchainOf(engine);
    const usesCache = cache && !ignored && !tryEverything && toolchain.identity !== undefined;
    const workshop: Workshop = {
      engine,
      toolchain,
      buildRoot: join(this.#scratch.path, String(index)),
      dependencies: manifestPath === undefined ? NO_DEPENDENCIES : await buildDependencies(manifestPath, toolchain),
      timeoutSeconds: timeout,
      tracksInputs: toolchain.identity !== undefined && (usesCache || onReading !== undefined),
      sharedBuilds: new Map(),
    };
    return { workshop, cache: usesCache ? new ResultCache(suite, workshop, this.startedAt) : undefined };
  }

  #engineOf({ settings }: Suite): Engine {
    const choice = settings.compiler ?? settings.engine;
    if (typeof choice !== "string") return choice;
    const target = optionValues(settings.flags, "--target").at(-1);
    const key = JSON.stringify([choice, target]);
    const probeTimeoutMs = Math.max(settings.timeout * 1000, LEAST_PROBE_MS);
    const engine = this.#engines.get(key) ?? createEngine(choice, { target, probeTimeoutMs });
    this.#engines.set(key, engine);
    return engine;
  }
}
