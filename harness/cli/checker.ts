/** `traitcheck check` and `traitcheck why`, which take rustc's flags and so need no yargs. */
import { runCheckerWithInputs, runWhy } from "../../checker/index.js";

const HELP = {
  check: `Usage: traitcheck check FILE [FLAGS]

Checks a Rust file with the built-in checker, and prints what rustc would.

Flags, as rustc spells them:
  --edition EDITION          2015 (the default), 2018, 2021 or 2024
  --crate-type TYPE          bin (the default), lib and so on
  --crate-name NAME
  --cfg SPEC
  --extern NAME=FILE.rs      Another crate, as source
  -A, -W, -D, -F LINT        Allow, warn of, deny or forbid a lint
  --cap-lints LEVEL
  --error-format FORMAT      human (the default), short or json
  --color WHEN               auto (the default), always or never
  -Zui-testing               Print LL for line numbers

Status: 0 accepted, 1 rejected, 2 wrong use, 3 declined, 101 a bug in the checker.

Example:
  traitcheck check src/lib.rs --edition 2021 --crate-type lib
`,
  why: `Usage: traitcheck why FILE 'TYPE: TRAIT' [--format human|json] [FLAGS]

Prints the proof tree of a goal, or where it fails. FLAGS are those of traitcheck check.

Status: 0 if the goal holds, 1 if it does not.

Example:
  traitcheck why src/lib.rs 'Vec<Order>: Send' --edition 2021
`,
};

export function runCheckerCommand(command: keyof typeof HELP, args: readonly string[]): void {
  if (args.includes("--help") || args.includes("-h")) {
    process.stdout.write(HELP[command]);
    return;
  }
  const { NO_COLOR, TERM } = process.env;
  const isTerminal =
    !NO_COLOR && TERM !== "dumb" && (command === "why" ? process.stdout : process.stderr).isTTY === true;
  const { status, stdout, stderr } = (command === "why" ? runWhy : runCheckerWithInputs)(args, { isTerminal });
  if (stdout !== "") process.stdout.write(stdout);
  if (stderr !== "") process.stderr.write(stderr);
  process.exitCode = status;
}
