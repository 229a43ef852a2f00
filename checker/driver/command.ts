/** What the `check` and `why` commands share: their surroundings, and turning every ending into output. */

import { emitDiagnostic } from "../diagnostics/emit.js";
import { decline } from "../diagnostics/stop.js";
import { wantsDeepStack } from "./deep-stack.js";
import { DiskInputs, type Environment, type Inputs } from "./inputs.js";
import { type Options, type OutputOptions, parseOptions, UsageError } from "./options.js";
import { attempt, type CheckerOutput, Status } from "./outcome.js";

export interface Surroundings {
  /** What relative paths start from. By default, the process's own folder. */
  readonly cwd?: string;
  /** What `env!` reads. By default, the process's own. */
  readonly env?: Environment;
  /** Whether `--color auto` colours the output. By default it does not. */
  readonly isTerminal?: boolean;
  /** How long a check of deeply nested code, which runs in a process of its own, may take. By default, any time. */
  readonly timeLimitMs?: number;
}

export interface TracedOutput extends CheckerOutput {
  /** The absolute path of every file that was read or looked for. */
  readonly files: readonly string[];
  /** The names of the environment variables that were read. */
  readonly envRead: readonly string[];
}

export type Command = (options: Options, inputs: Inputs) => CheckerOutput;

export function runCommand(command: Command, argv: readonly string[], surroundings: Surroundings): TracedOutput {
  const inputs = new DiskInputs(surroundings.cwd ?? process.cwd(), surroundings.env ?? process.env);
  const output = outputOf(command, argv, inputs, surroundings.isTerminal ?? false);
  return { ...output, files: [...inputs.files], envRead: [...inputs.envRead] };
}

function outputOf(command: Command, argv: readonly string[], inputs: Inputs, isTerminal: boolean): CheckerOutput {
  let style: OutputOptions = { format: "human", color: false, uiTesting: false };
  try {
    const outcome = attempt(() => {
      const options = parseOptions(argv, isTerminal);
      style = options;
      if (options.unmodelled !== undefined) decline(undefined, options.unmodelled);
      return command(options, inputs);
    });
    return "value" in outcome ? outcome.value : failure(Status.declined, emitDiagnostic(outcome.declined, style));
  } catch (thrown) {
    if (wantsDeepStack(thrown)) throw thrown;
    if (thrown instanceof UsageError) return failure(Status.wrongUse, `error: ${thrown.message}\n`);
    return failure(Status.bug, describeBug(thrown, argv, inputs));
  }
}

function failure(status: number, stderr: string): CheckerOutput {
  return { status, stdout: "", stderr };
}

function describeBug(thrown: unknown, argv: readonly string[], inputs: Inputs): string {
  const cause = thrown instanceof Error ? thrown : new Error(String(thrown));
  const wantsTrace = inputs.environmentVariable("TRAITCHECK_BACKTRACE") !== undefined;
  return [
    `error: internal error in the checker: ${cause.message}`,
    `note: this is a bug in traitcheck, not in the program; it arose in \`${argv.join(" ")}\``,
    wantsTrace ? cause.stack : "note: set TRAITCHECK_BACKTRACE=1 to see where",
    "",
  ].join("\n");
}
