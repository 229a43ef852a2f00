/** Tests of the runner as data: a test file goes in, is blessed and run, and its verdict comes out. */
import { explainFailure, type RunOptions } from "../index.js";
import { type Files, Project } from "./project.js";
import type { Declare } from "./tools.js";

export interface VerdictCase {
  /** The text of `tests/ui/case.rs`. */
  readonly source: string;
  /** Other files in its folder. */
  readonly beside?: Files;
  readonly options?: RunOptions;
  /** What the explanation of the failure holds. Without this or `skips`, every revision passes. */
  readonly fails?: RegExp;
  readonly skips?: RegExp;
  /** Files in its folder after blessing, with what they hold, or null for one that must not exist. */
  readonly blesses?: Readonly<Record<string, RegExp | null>>;
}

/** Blessing comes first, so a failure is one that `--bless` does not excuse. */
export function testVerdicts(declare: Declare, common: RunOptions, cases: Readonly<Record<string, VerdictCase>>): void {
  for (const [title, { source, beside, options, fails, skips, blesses = {} }] of Object.entries(cases)) {
    declare(title, async (t) => {
      const files = Object.entries({ "case.rs": source, ...beside });
      const project = new Project(Object.fromEntries(files.map(([name, text]) => [`tests/ui/${name}`, text])));
      const run = (bless: boolean) => project.test({ ...common, ...options, paths: ["tests/ui/case.rs"], bless });
      const first = await run(true);
      const wroteSnapshots = first.results.some(({ blessed }) => blessed.length > 0);
      for (const { results, skipped } of wroteSnapshots ? [first, await run(false)] : [first]) {
        const explanation = results.map((result) => explainFailure(result)).join("");
        if (fails === undefined) t.is(explanation, "");
        else t.regex(explanation, fails);
        if (skips === undefined) t.is(skipped, 0);
        else t.regex(results.find(({ outcome }) => outcome === "skipped")?.note ?? "", skips);
      }
      for (const [name, content] of Object.entries(blesses)) {
        if (content === null) t.false(project.has(`tests/ui/${name}`), name);
        else t.regex(project.read(`tests/ui/${name}`), content);
      }
      t.is(project.read("tests/ui/case.rs"), source);
    });
  }
}
