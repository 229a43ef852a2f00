/** The checker's public entry. */
import { type CheckRequest, type CheckResult, checkCommand, check as checkSources } from "./driver/check.js";
import { runCommand, type Surroundings, type TracedOutput } from "./driver/command.js";
import { withEnoughStack } from "./driver/deep-stack.js";
import type { CheckerOutput } from "./driver/outcome.js";
import { splitFormat, whyCommand } from "./driver/why.js";

export type { JsonDiagnostic, JsonSpan } from "./diagnostics/json.js";

export { stdPathsOf } from "./driver/library.js";
export { PROPOSAL_GATES } from "./proposals/index.js";
export { type OutlineNode, outline, parsesAs } from "./syntax/outline.js";
export type { CheckerOutput, CheckRequest, CheckResult, Surroundings, TracedOutput };

const module = import.meta.url;

/** The compiler whose diagnostics the checker prints. */
export const RUSTC_VERSION = "1.95.0";

/** `traitcheck check`, in-process. Status: 0 accepted, 1 rejected, 2 wrong use, 3 declined, 101 a bug in the checker. */
export function runChecker(argv: readonly string[]): CheckerOutput {
  const { status, stdout, stderr } = runCheckerWithInputs(argv);
  return { status, stdout, stderr };
}

/** As {@link runChecker}, and also says what the verdict depends on. */
export function runCheckerWithInputs(argv: readonly string[], surroundings: Surroundings = {}): TracedOutput {
  return withEnoughStack(
    { module, name: "runCheckerWithInputs", args: [argv, surroundings], timeLimitMs: surroundings.timeLimitMs },
    () => runCommand(checkCommand, argv, surroundings),
  );
}

/** Checks a crate whose files are all in memory. The edition is 2015 unless given, as it is for rustc. */
export function check(request: CheckRequest): CheckResult {
  return withEnoughStack({ module, name: "check", args: [request] }, () => checkSources(request));
}

/** `traitcheck why`, in-process: a file, a goal and the flags of a check. Status 0 if the goal holds, 1 if not. */
export function runWhy(argv: readonly string[], surroundings: Surroundings = {}): CheckerOutput {
  const { format, rest } = splitFormat(argv);
  const { status, stdout, stderr } = withEnoughStack<CheckerOutput>(
    { module, name: "runWhy", args: [argv, surroundings] },
    () => runCommand(whyCommand(format), rest, surroundings),
  );
  return { status, stdout, stderr };
}
