/** Runs the tests, and then again whichever of them a change touches. */
import { basename, dirname, resolve } from "node:path";
import { watch } from "chokidar";
import { CONFIG_FILE } from "../suite/config-file.js";
import { SNAPSHOT_EXTENSION } from "../suite/discovery.js";
import { type Selection, selectCases, type TestCase } from "../suite/selection.js";
import { UsageError } from "../support/errors.js";
import { statIfExists } from "../support/files.js";
import { ancestorsOf, isInside, stemOf } from "../support/paths.js";
import { findExecutable } from "../support/process.js";
import { wordsOf } from "../support/text.js";
import type { Reporter } from "./results.js";
import { type RunOptions, runSelection, selectOptionsOf } from "./run-tests.js";
import type { CaseReading } from "./runner.js";

export interface WatchListener {
  /** Gives the reporter of a round. In the first, nothing has changed. */
  round(changed: readonly string[]): Reporter;
  /** A round could not be run, as when the configuration is half edited. Watching goes on. */
  fault(error: UsageError): void;
  waiting(): void;
}

/** An editor's save or a checkout is several events, which make one round. */
const SETTLE_MS = 100;

/** Whether a change may alter a case's verdict. */
function touches(path: string, { source, suite }: TestCase, reading: CaseReading, tests: ReadonlySet<string>): boolean {
  if (path === source.path || basename(path) === CONFIG_FILE || reading.files.has(path)) return true;
  if (reading.sourceFolders.some((folder) => isInside(folder, path)) && !isInside(suite.root, path))
    return !SNAPSHOT_EXTENSION.test(path);
  if (compilerFiles(suite.settings.compiler).includes(path)) return true;
  if (reading.isComplete || SNAPSHOT_EXTENSION.test(path)) return false;
  // What it read is not known, so any file may matter but another test that it does not name.
  return !tests.has(path) || source.text.includes(stemOf(path));
}

/** The program and scripts in the user's own command, which change when the compiler is rebuilt. */
function compilerFiles(command: string | undefined): string[] {
  return wordsOf(command ?? "").flatMap((word) =>
    statIfExists(word)?.isFile() ? resolve(word) : (findExecutable(word) ?? []),
  );
}

class Session {
  readonly #readings = new Map<string, CaseReading>();
  readonly #watched: string[] = [];
  readonly #watcher = watch([], {
    ignoreInitial: true,
    ignored: (path) =>
      !this.#watched.includes(path) &&
      /^(?:\.git|\.traitcheck-.*|node_modules|target|Cargo\.lock)$/.test(basename(path)),
  });
  #changed = new Set<string>();
  #wake = () => {};

  constructor(
    private readonly options: RunOptions,
    private readonly listener: WatchListener,
  ) {
    this.#watcher.on("all", (event, path) => {
      if (event === "addDir") return;
      this.#changed.add(path);
      this.#wake();
    });
    this.#watcher.on("error", (error) => listener.fault(new UsageError(`cannot watch: ${error}`)));
  }

  async run(): Promise<never> {
    try {
      await this.#round([]);
      for (;;) {
        await this.#round(await this.#nextChanges()).catch((error) => {
          if (!(error instanceof UsageError)) throw error;
          // What changed is forgotten, so the next round runs everything.
          this.#readings.clear();
          this.listener.fault(error);
        });
      }
    } finally {
      await this.#watcher.close();
    }
  }

  async #nextChanges(): Promise<string[]> {
    if (this.#changed.size === 0) {
      await new Promise<void>((wake) => {
        this.#wake = wake;
      });
    }
    await new Promise((wake) => setTimeout(wake, SETTLE_MS));
    const changed = [...this.#changed];
    this.#changed = new Set();
    return changed;
  }

  async #round(changed: readonly string[]): Promise<void> {
    const selection = selectCases(selectOptionsOf(this.options));
    const isFirst = this.#watched.length === 0;
    this.#watchSuites(selection);
    if (isFirst) await new Promise<void>((ready) => this.#watcher.once("ready", ready));
    const tests = new Set(selection.cases.map(({ source }) => source.path));
    const cases = selection.cases.filter((testCase) => {
      const reading = this.#readings.get(testCase.name);
      return reading === undefined || changed.some((path) => touches(path, testCase, reading, tests));
    });
    if (cases.length === 0) return;
    const onReading = ({ name }: TestCase, reading: CaseReading) => this.#readings.set(name, reading);
    await runSelection({ ...selection, cases }, { ...this.options, onReading }, this.listener.round(changed));
    for (const { files, sourceFolders } of this.#readings.values()) {
      this.#watch([...sourceFolders, ...[...files].filter((file) => statIfExists(file))]);
    }
    this.listener.waiting();
  }

  #watchSuites({ cases }: Selection): void {
    for (const { root, settings } of new Set(cases.map(({ suite }) => suite))) {
      // A folder of snapshots that does not exist yet shows up in the nearest one that does.
      const snapshots = ancestorsOf(settings.snapshots ?? root).find((folder) => statIfExists(folder)) ?? root;
      const crate = settings.manifestPath === undefined ? [] : [dirname(settings.manifestPath)];
      this.#watch([root, snapshots, ...crate, ...compilerFiles(settings.compiler)]);
    }
  }

  #watch(paths: readonly string[]): void {
    for (const path of paths) {
      if (this.#watched.some((watched) => isInside(watched, path))) continue;
      this.#watched.push(path);
      this.#watcher.add(path);
    }
  }
}

/** Ends only with the process, or by rejecting if the first round cannot be run. */
export function watchTests(options: RunOptions, listener: WatchListener): Promise<never> {
  return new Session(options, listener).run();
}
