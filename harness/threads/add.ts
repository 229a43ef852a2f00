/**
 * Adding a thread's snippets to a suite as tests.
 *
 * Invariant: only new files are written, and only in the folder that was named and its snapshots. Their names are made
 * here, never taken from the thread.
 */
import { readdirSync } from "node:fs";
import { join, resolve } from "node:path";
import { headlineOf } from "../report/failures.js";
import { Runner } from "../run/runner.js";
import { walk } from "../suite/discovery.js";
import { casesOf } from "../suite/selection.js";
import { type Settings, type Suite, Suites, snapshotFolder } from "../suite/settings.js";
import { sourceOf } from "../suite/source.js";
import { UsageError } from "../support/errors.js";
import { createAtomically, readBytes, removeFile, statIfExists } from "../support/files.js";
import { displayPath } from "../support/paths.js";
import { type Draft, Drafter, type DraftOptions, type LeftOut } from "./draft.js";
import { mendSyntax } from "./mend.js";
import { Prober } from "./probe.js";
import { fingerprintOf, type Snippet } from "./snippets.js";

export interface AddOptions extends DraftOptions {
  readonly folder: string;
  readonly settings: Partial<Settings>;
  readonly dryRun?: boolean;
  /** The snippets to add, counted from 1. The default is all. */
  readonly pick?: readonly number[];
}

export interface Addition {
  readonly number: number;
  readonly snippet: Snippet;
  readonly outcome: (Draft & { readonly path: string }) | LeftOut;
}

/** The suite's tests, by fingerprint. */
function existingTests({ root, settings }: Suite): Map<string, string> {
  const tests = new Map<string, string>();
  if (!statIfExists(root)) return tests;
  walk(root, (folder, names) => {
    for (const name of names.filter((each) => each.endsWith(settings.extension))) {
      tests.set(fingerprintOf(readBytes(join(folder, name)).toString()), join(folder, name));
    }
  });
  return tests;
}

class Adder {
  readonly #prober = new Prober();
  readonly #runner = new Runner({ bless: true, cache: false });
  readonly #drafter: Drafter;
  readonly #known: Map<string, string>;
  /** Stems in lowercase, since a file system may ignore case. A stray snapshot takes its stem too. */
  readonly #takenStems: Set<string>;

  constructor(
    private readonly folder: string,
    suite: Suite,
    private readonly options: AddOptions,
  ) {
    this.#drafter = new Drafter(suite, this.#prober, options);
    this.#known = existingTests(suite);
    const names = [folder, snapshotFolder(suite, folder)].flatMap((each) =>
      statIfExists(each) ? readdirSync(each) : [],
    );
    this.#takenStems = new Set(names.map((name) => name.split(".")[0].toLowerCase()));
  }

  async add(snippet: Snippet): Promise<Addition["outcome"]> {
    const asWritten = this.#duplicate(mendSyntax(snippet.text).text);
    const draft = asWritten ?? (await this.#drafter.draft(snippet));
    if ("reason" in draft) return draft;
    const asDrafted = this.#duplicate(draft.text);
    if (asDrafted !== undefined) return asDrafted;
    const path = this.#create(draft);
    const failure = this.options.dryRun ? undefined : await this.#bless(path, draft);
    if (failure !== undefined) return failure;
    this.#known.set(fingerprintOf(draft.text), path);
    return { ...draft, path };
  }

  async close(): Promise<void> {
    await Promise.all([this.#prober.close(), this.#runner.close()]);
  }

  #duplicate(text: string): LeftOut | undefined {
    const twin = this.#known.get(fingerprintOf(text) || "nothing");
    return twin === undefined ? undefined : { reason: `it is a duplicate of ${displayPath(twin)}` };
  }

  #create({ stem, text, suite }: Draft): string {
    for (let count = 1; ; count++) {
      const name = count === 1 ? stem : `${stem}-${count}`;
      const path = join(this.folder, name + suite.settings.extension);
      if (this.#takenStems.has(name)) continue;
      this.#takenStems.add(name);
      if (this.options.dryRun || createAtomically(path, text)) return path;
    }
  }

  /** A test that does not pass at once is taken back. */
  async #bless(path: string, { text, suite }: Draft): Promise<LeftOut | undefined> {
    const [testCase] = casesOf(sourceOf(path, Buffer.from(text)), suite, displayPath(path));
    const { outcome, failures, blessed } = await this.#runner.run(testCase);
    if (outcome !== "failed") return undefined;
    for (const file of [path, ...blessed.map((change) => change.file)]) removeFile(file);
    return { reason: `its test would fail: ${headlineOf(failures[0])}` };
  }
}

/** Yields what became of each snippet, as soon as that is known. */
export async function* addTests(snippets: readonly Snippet[], options: AddOptions): AsyncGenerator<Addition> {
  const folder = resolve(options.folder);
  if (statIfExists(folder)?.isDirectory() === false)
    throw new UsageError(`${options.folder} is a file, and --to takes a folder`);
  const suite = new Suites(options.settings).of(folder);
  if (options.knownBug !== undefined && suite.settings.dialect !== "compiletest") {
    throw new UsageError("--known-bug needs the compiletest dialect, since ui_test has no such directive");
  }
  const stray = options.pick?.find((number) => number > snippets.length);
  if (stray !== undefined) throw new UsageError(`--pick names snippet ${stray}, and the thread has ${snippets.length}`);
  const adder = new Adder(folder, suite, options);
  try {
    for (const [index, snippet] of snippets.entries()) {
      if (options.pick?.includes(index + 1) ?? true)
        yield { number: index + 1, snippet, outcome: await adder.add(snippet) };
    }
  } finally {
    await adder.close();
  }
}
