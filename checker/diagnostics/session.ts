import type { Edition } from "../source/edition.js";
import type { Span } from "../source/span.js";
import type { Diagnostic } from "./diagnostic.js";
import { FatalError } from "./stop.js";

/** Decides the level of a lint at a node of the syntax tree, and reports it unless it is allowed there. */
export interface LintReporter {
  /** `word` runs only if the lint fires. A `node` of `undefined` means the crate. */
  report(name: string, node: object | undefined, word: () => Diagnostic): void;
  /** Like `report`, but held back until the lints that follow name resolution, as rustc's buffered lints are. */
  buffer(name: string, node: object | undefined, word: () => Diagnostic): void;
  isEnabled(name: string, node: object | undefined): boolean;
  /** Whether it is worth computing the lint at all. */
  isEnabledAnywhere(name: string): boolean;
}

/** What every phase knows of the crate being checked, and where it reports. */
export class Session {
  readonly diagnostics: Diagnostic[] = [];
  /** The gates that `#![feature]` turns on, each with the place where it does. */
  readonly features = new Map<string, Span>();
  /** `#![recursion_limit]`, which bounds macro expansion, autoderef and trait goals alike. */
  recursionLimit = 128;
  /** `-Zui-testing`, under which messages leave out the compiler's date. */
  uiTesting = false;
  /** `-A warnings` and `--cap-lints allow` silence the warnings that are not lints too. */
  showsWarnings = true;
  errorCount = 0;
  /** How many of those are denied lints. */
  lintErrorCount = 0;
  readonly #stashed = new Map<object, Diagnostic>();

  constructor(
    readonly edition: Edition,
    public crateName: string,
    public crateTypes: readonly string[],
    readonly lints: LintReporter,
  ) {}

  get isProgram(): boolean {
    return this.crateTypes.length === 0 || this.crateTypes.includes("bin");
  }

  get hasErrors(): boolean {
    return this.errorCount > 0 || this.#stashed.size > 0;
  }

  /** A denied lint fails the check, but does not keep the later phases from running. */
  get hasErrorsBesideLints(): boolean {
    return this.errorCount > this.lintErrorCount || this.#stashed.size > 0;
  }

  hasFeature(name: string): boolean {
    return this.features.has(name);
  }

  report(diagnostic: Diagnostic): void {
    if (diagnostic.level === "error") this.errorCount++;
    this.diagnostics.push(diagnostic);
  }

  /** Reports a warning that is not a lint. */
  warn(diagnostic: Diagnostic): void {
    if (this.showsWarnings) this.report(diagnostic);
  }

  fatal(diagnostic: Diagnostic): never {
    this.report(diagnostic);
    throw new FatalError(diagnostic.message);
  }

  /** Holds an error about `node` back, for a later phase to improve. What is never taken is reported last. */
  stash(node: object, diagnostic: Diagnostic): void {
    this.#stashed.set(node, diagnostic);
  }

  takeStashed(node: object): Diagnostic | undefined {
    const diagnostic = this.#stashed.get(node);
    this.#stashed.delete(node);
    return diagnostic;
  }

  reportStashed(): void {
    for (const diagnostic of this.#stashed.values()) this.report(diagnostic);
    this.#stashed.clear();
  }
}
