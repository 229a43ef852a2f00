/** Registers each UI test as an ava test. */
import { explainFailure } from "./report/failures.js";
import { jobsOf, type RunOptions, selectOptionsOf } from "./run/run-tests.js";
import { Runner } from "./run/runner.js";
import { selectCases } from "./suite/selection.js";
import { limiter } from "./support/parallel.js";

interface Assertions {
  pass(): unknown;
  fail(message: string): unknown;
  log(message: string): void;
}

type Declare = (title: string, implementation: (t: Assertions) => Promise<void>) => void;

/** As much of ava's `test` as is used here, so that traitcheck does not depend on ava. */
export interface AvaTest extends Declare {
  readonly skip: Declare;
  readonly after: { readonly always: Declare };
}

/**
 * Each case's name is its title, so `ava --match` selects by it. ava wants all of a file's tests declared at once, so
 * await this before declaring any other. With `TRAITCHECK_BLESS=1` in the environment, snapshots are blessed.
 */
export async function registerUiTests(test: AvaTest, options: Omit<RunOptions, "prune"> = {}): Promise<void> {
  const { cases, startedAt } = selectCases(selectOptionsOf(options));
  const runner = new Runner({ bless: process.env.TRAITCHECK_BLESS === "1", ...options }, startedAt);
  const skipReasons = await Promise.all(cases.map((testCase) => runner.skipReason(testCase)));
  const inTurn = limiter(jobsOf(options));
  for (const [index, testCase] of cases.entries()) {
    const reason = skipReasons[index];
    const implementation = async (t: Assertions) => {
      const result = await inTurn(async () => (await runner.recall(testCase)) ?? runner.run(testCase));
      if (result.note !== undefined) t.log(result.note);
      if (result.outcome === "failed") t.fail(explainFailure(result));
      else t.pass();
    };
    if (reason === undefined) test(testCase.name, implementation);
    else test.skip(`${testCase.name} (${reason})`, implementation);
  }
  test.after.always(`close the engine of ${cases[0]?.name}`, () => runner.close());
}
