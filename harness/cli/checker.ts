/** `traitcheck check` and `traitcheck why`, which take rustc's flags and so need no yargs. */
import { runCheckerWithInputs, runWhy } from "../../checker/index.js";
import { optimizeSooner } from "./tuning.js";

// Importing the module would load Node's streams, and so would touching `process.stdout`.
const { fstatSync, statSync, writeSync } = process.getBuiltinModule("node:fs");
const DESCRIPTORS = { stdout: 1, stderr: 2 };
type Stream = keyof typeof DESCRIPTORS;

const HELP = {
  check: `Usage: traitcheck check FILE [FLAGS]

Checks a Rust file with the built-in checker, and prints what rustc would.

Flags, as rustc spells them:
  --edition EDITION          2015 (the default), 2018, 2021 or 2024
  --crate-type TYPE          bin (the default), lib and so on
  --crate-name NAME
  --cfg SPEC
  --extern NAME=FILE.rs      Another crate, as source
  --extern-edition NAME=EDITION, --extern-cfg NAME=SPEC
                             That crate's own edition and conditions (rustc has no such flags)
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

function isTerminal(stream: Stream): boolean {
  return fstatSync(DESCRIPTORS[stream]).isCharacterDevice() && process[stream].isTTY === true;
}

function sizeOfSource(argument: string): number {
  try {
    return argument.endsWith(".rs") ? statSync(argument).size : 0;
  } catch {
    return 0;
  }
}

function print(stream: Stream, text: string): void {
  let rest = Buffer.from(text);
  try {
    while (rest.length > 0 && !isTerminal(stream)) rest = rest.subarray(writeSync(DESCRIPTORS[stream], rest));
  } catch {
    // The stream below waits for a pipe that is full, and gives up on one that a reader such as `head` has closed.
  }
  if (rest.length > 0) process[stream].on("error", () => {}).write(rest);
}

export function runCheckerCommand(command: keyof typeof HELP, args: readonly string[]): void {
  if (args.includes("--help") || args.includes("-h")) {
    print("stdout", HELP[command]);
    return;
  }
  optimizeSooner(Math.max(0, ...args.map(sizeOfSource)));
  const { NO_COLOR, TERM } = process.env;
  const hasColor = !NO_COLOR && TERM !== "dumb" && isTerminal(command === "why" ? "stdout" : "stderr");
  const { status, stdout, stderr } = (command === "why" ? runWhy : runCheckerWithInputs)(args, {
    isTerminal: hasColor,
  });
  print("stdout", stdout);
  print("stderr", stderr);
  process.exitCode = status;
}
