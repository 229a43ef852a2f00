/** Compiling a case to see what the engine says, without judging it. */
import { mkdirSync, readdirSync, symlinkSync, writeFileSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { headlineOf } from "../report/failures.js";
import { Runner } from "../run/runner.js";
import { casesOf, type TestCase } from "../suite/selection.js";
import type { Suite } from "../suite/settings.js";
import { sourceOf } from "../suite/source.js";
import { ScratchFolder } from "../support/cleanup.js";
import { linesOf } from "../support/text.js";
import { diagnosticsOf, type JsonDiagnostic } from "../verdict/diagnostics.js";
import { type Failure, malformed } from "../verdict/failure.js";
import { failuresFrom } from "../verdict/judge.js";
import type { Compilation, Plan } from "../verdict/plan.js";
import { statusFailure, Workbench } from "../verdict/workbench.js";

export type Answer = { readonly plan: Plan; readonly compilation: Compilation } | { readonly failure: Failure };

const ACCEPTED_OR_REJECTED = {
  description: "status 0 or 1",
  accepts: (status: number | string) => status === 0 || status === 1,
};

/** The errors of a compilation, without the line that counts them. */
export function errorsOf({ lines }: Compilation): JsonDiagnostic[] {
  return diagnosticsOf(lines).filter(
    ({ level, message }) => level.startsWith("error") && !message.startsWith("aborting due to"),
  );
}

export function describeError({ code, message }: JsonDiagnostic): string {
  return `error${code ? `[${code.code}]` : ""}: ${linesOf(message)[0]}`;
}

/** Why there is no compilation, in one line. */
export function describeFailure(failure: Failure): string {
  const said =
    "output" in failure ? linesOf(failure.output ?? "").find((line) => /^error|panicked/.test(line)) : undefined;
  const headline = failure.kind === "declined" ? "declined" : headlineOf(failure);
  return said === undefined ? headline : `${headline}: ${said.replace(/^error: /, "")}`;
}

export class Prober {
  readonly #runner = new Runner({ cache: false });
  readonly #scratch = new ScratchFolder();
  readonly #mirrors = new Map<string, string>();

  /** Rejects with a `UsageError` if there is no engine. */
  async compile({ suite, test, revision }: TestCase): Promise<Answer> {
    const bench = new Workbench(await this.#runner.workshopOf(suite), revision);
    if (test.problems.length > 0) return { failure: malformed(test.problems[0]) };
    try {
      const plan = test.plan(bench);
      const { compile } = await plan.commands();
      const compilation = await bench.compile("compiler", compile);
      const failure = statusFailure("compiler", compile.file, ACCEPTED_OR_REJECTED, compilation);
      return failure === undefined ? { plan, compilation } : { failure };
    } catch (error) {
      return { failure: failuresFrom(error)[0] };
    }
  }

  skipReason(testCase: TestCase): Promise<string | undefined> {
    return this.#runner.skipReason(testCase);
  }

  /**
   * The cases of a text that is kept in a scratch folder. With `original`, it has that file's name, and links to the
   * modules and auxiliary crates beside it.
   */
  draft(text: string, suite: Suite, original?: string): TestCase[] {
    const path = this.#draftPath(original ?? `snippet${suite.settings.extension}`, original !== undefined);
    writeFileSync(path, text);
    return casesOf(sourceOf(path, Buffer.from(text)), suite, basename(path));
  }

  async close(): Promise<void> {
    await this.#runner.close();
    this.#scratch.remove();
  }

  #draftPath(file: string, hasSiblings: boolean): string {
    const known = this.#mirrors.get(file);
    if (known !== undefined) return known;
    const folder = join(this.#scratch.path, String(this.#mirrors.size));
    mkdirSync(folder, { recursive: true, mode: 0o700 });
    for (const name of hasSiblings ? readdirSync(dirname(file)) : []) {
      try {
        if (name !== basename(file)) symlinkSync(join(dirname(file), name), join(folder, name), "junction");
      } catch {
        // Where links are not allowed, a test that needs its siblings reports them missing.
      }
    }
    this.#mirrors.set(file, join(folder, basename(file)));
    return join(folder, basename(file));
  }
}
