/**
 * Remembers which cases passed.
 *
 * Invariant: an entry counts only if its digest can be made again from what is on the disk now. The digest covers the
 * settings, the compiler, this program, and each file and variable that the case read or looked for, so an entry that
 * is stale, damaged or forged by a mix-up is a miss and nothing worse.
 */
import { createHash } from "node:crypto";
import { readdirSync } from "node:fs";
import { homedir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import type { TestCase } from "../suite/selection.js";
import type { Suite } from "../suite/settings.js";
import { readIfExists, removeFile, stampOf, statIfExists, writeAtomically } from "../support/files.js";
import type { CaseInputs, Workshop } from "../verdict/workbench.js";

export interface CacheEntry {
  readonly files: readonly string[];
  readonly env: readonly string[];
  readonly note?: string;
  readonly digest: string;
}

/** File times come from a clock that lags the process's by up to a few ticks. */
const CLOCK_SLACK_MS = 20;
const UNUSED_FOR_MS = 30 * 24 * 60 * 60 * 1000;

function cacheFolder(): string {
  const { TRAITCHECK_CACHE_DIR, XDG_CACHE_HOME, LOCALAPPDATA } = process.env;
  return TRAITCHECK_CACHE_DIR || join(XDG_CACHE_HOME || LOCALAPPDATA || join(homedir(), ".cache"), "traitcheck");
}

function hashOf(value: unknown): string {
  return createHash("sha256").update(JSON.stringify(value)).digest("hex");
}

/** The cache is an optimization, so no fault in it may stop a run. */
function orNothing<T>(step: () => T): T | undefined {
  try {
    return step();
  } catch {
    return undefined;
  }
}

function keyOf({ source, revision = "" }: TestCase): string {
  return `${source.path}#${revision}`;
}

/** The passes of one suite on one engine. */
export class ResultCache {
  readonly #file: string;
  readonly #context: string;
  readonly #entries: Map<string, CacheEntry>;
  readonly #added = new Map<string, CacheEntry>();

  /** No file was read for this run before `startedAt`. */
  constructor(
    suite: Suite,
    { engine, toolchain, dependencies }: Workshop,
    private readonly startedAt: number,
  ) {
    const settings = { ...suite.settings, engine: engine.name };
    const harness = stampOf(fileURLToPath(import.meta.url));
    this.#file = join(cacheFolder(), `results-${hashOf([suite.root, engine.name]).slice(0, 32)}.json`);
    this.#context = hashOf([harness, process.cwd(), suite.root, settings, toolchain, dependencies]);
    this.#entries = this.#load();
  }

  find(testCase: TestCase): CacheEntry | undefined {
    const entry = this.#entries.get(keyOf(testCase));
    return orNothing(() => (entry && this.#digest(testCase, entry) === entry.digest ? entry : undefined));
  }

  /** A file that changed during the run may not be the one that was judged, so then nothing is kept. */
  add(testCase: TestCase, inputs: CaseInputs, note: string | undefined): void {
    orNothing(() => {
      const entry = {
        files: [...inputs.files].filter((file) => file !== testCase.source.path),
        env: [...inputs.env],
        note,
      };
      const digest = this.#digest(testCase, entry);
      const isSettled = (file: string) => (statIfExists(file)?.ctimeMs ?? 0) < this.startedAt - CLOCK_SLACK_MS;
      if ([...inputs.files].every(isSettled)) this.#added.set(keyOf(testCase), { ...entry, digest });
    });
  }

  /** Merges with what another run may have saved meanwhile. */
  save(): void {
    if (this.#added.size === 0) return;
    orNothing(() => {
      if (this.#entries.size === 0) this.#removeUnusedFiles();
      writeAtomically(this.#file, JSON.stringify([...new Map([...this.#load(), ...this.#added])]));
    });
  }

  #load(): Map<string, CacheEntry> {
    return (
      orNothing(() => new Map<string, CacheEntry>(JSON.parse(String(readIfExists(this.#file) ?? "[]")))) ?? new Map()
    );
  }

  #removeUnusedFiles(): void {
    for (const name of orNothing(() => readdirSync(cacheFolder())) ?? []) {
      const file = join(cacheFolder(), name);
      const isUnused = (statIfExists(file)?.mtimeMs ?? Date.now()) < Date.now() - UNUSED_FOR_MS;
      if (isUnused && /^results-[\da-f]{32}\.json$/.test(name)) removeFile(file);
    }
  }

  #digest(testCase: TestCase, { files, env, note }: Omit<CacheEntry, "digest">): string {
    const contents = [testCase.source.bytes, ...files.map(readIfExists)];
    const values = env.map((name) => [name, process.env[name]]);
    const sizes = contents.map((bytes) => bytes?.length);
    const hash = createHash("sha256").update(
      JSON.stringify([this.#context, keyOf(testCase), files, sizes, values, note]),
    );
    for (const bytes of contents) if (bytes !== undefined) hash.update(bytes);
    return hash.digest("base64");
  }
}
