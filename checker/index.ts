/** The checker's public entry. */
import { checkCommand } from "./driver/check.js";
import { runCommand, type Surroundings, type TracedOutput } from "./driver/command.js";
import type { CheckerOutput } from "./driver/outcome.js";

export type { JsonDiagnostic, JsonSpan } from "./diagnostics/json.js";
export { type CheckRequest, type CheckResult, check } from "./driver/check.js";
export type { CheckerOutput, Surroundings, TracedOutput };

/** The compiler whose diagnostics the checker prints. */
export const RUSTC_VERSION = "1.95.0";

/** `traitcheck check`, in-process. Status: 0 accepted, 1 rejected, 2 wrong use, 3 declined, 101 a bug in the checker. */
export function runChecker(argv: readonly string[]): CheckerOutput {
  const { status, stdout, stderr } = runCheckerWithInputs(argv);
  return { status, stdout, stderr };
}

/** As {@link runChecker}, and also says what the verdict depends on. */
export function runCheckerWithInputs(argv: readonly string[], surroundings: Surroundings = {}): TracedOutput {
  return runCommand(checkCommand, argv, surroundings);
}
