/** `traitcheck reduce`. */
import { extname, resolve } from "node:path";
import type { Argv } from "yargs";
import { headlineOf } from "../report/failures.js";
import { ProgressBar } from "../report/progress.js";
import { printable, type Terminal, terminalOf } from "../report/style.js";
import { selectCases } from "../suite/selection.js";
import { onEngine } from "../suite/settings.js";
import { UsageError } from "../support/errors.js";
import { createAtomically, statIfExists } from "../support/files.js";
import { displayPath } from "../support/paths.js";
import { counted, linesOf } from "../support/text.js";
import { malformed } from "../verdict/failure.js";
import { ENGINE_FLAGS, type FlagValues, SETTING_FLAGS, settingsOf, single } from "./options.js";

const FLAGS = {
  against: single("Keep a disagreement with this engine or command, and not an error"),
  error: single("Keep the error that contains this text or code [default: the first]"),
  output: { ...single("The new file [default: NAME-reduced.rs beside the original]"), alias: "o" },
  ...ENGINE_FLAGS,
  ...SETTING_FLAGS,
};
type Flags = FlagValues<typeof FLAGS> & { file: string };

/** On a terminal, one line that is redrawn. Elsewhere, a line each time the program has shrunk by a fifth. */
function progressOn(terminal: Terminal, bar: ProgressBar): (text: string, attempts: number) => void {
  let lastLogged = Number.POSITIVE_INFINITY;
  return (text, attempts) => {
    const lines = linesOf(text).length;
    const status = `${counted(lines, "line")} after ${counted(attempts, "attempt")}`;
    bar.showText(status);
    if (terminal.isInteractive || lines > lastLogged * 0.8) return;
    lastLogged = lines;
    terminal.write(`${status}\n`);
  };
}

function writeNewFile(original: string, output: string | undefined, text: string): string {
  const base = `${original.slice(0, -extname(original).length)}-reduced`;
  for (let count = 1; ; count++) {
    // If the chosen name was taken meanwhile, the work is not thrown away.
    const path =
      count === 1 && output !== undefined
        ? resolve(output)
        : `${base}${count === 1 ? "" : `-${count}`}${extname(original)}`;
    if (createAtomically(path, text)) return path;
  }
}

async function reduce(flags: Flags): Promise<void> {
  const { Prober, reduceTest } = await import("../threads/index.js");
  const { file, against, error, output } = flags;
  if (output !== undefined && statIfExists(output)) throw new UsageError(`${output} exists, and is not overwritten`);
  const { cases } = selectCases({ ...settingsOf(flags), paths: [file] });
  const [{ source, suite, revision, test }] = cases;
  if (cases.some((each) => each.source !== source) || statIfExists(file)?.isDirectory())
    throw new UsageError("reduce takes one file");
  if (test.problems.length > 0) throw new UsageError(headlineOf(malformed(test.problems[0])));
  const log = terminalOf(process.stderr, flags.color);
  if (cases.length > 1) log.write(`reducing the revision ${revision}; FILE#REVISION chooses another\n`);
  const bar = new ProgressBar(log);
  const prober = new Prober();
  const request = {
    ...{ text: source.text, file: source.path, suite, revision, error },
    against: against === undefined ? undefined : onEngine(suite, against),
    onStart: (description: string) => log.write(`keeping ${printable(description)}\n`),
    onProgress: progressOn(log, bar),
  };
  const text = await reduceTest(request, prober).finally(() => prober.close());
  bar.clear();
  const path = writeNewFile(source.path, output, text);
  const [before, after] = [source.text, text].map((each) => linesOf(each).length);
  process.stdout.write(`reduced ${counted(before, "line")} to ${after} in ${printable(displayPath(path))}\n`);
}

export function addReduceCommand(cli: Argv): void {
  cli.command(
    "reduce <file>",
    "Shrink a program while it keeps its error",
    (command: Argv) =>
      command
        .positional("file", { describe: "The program, or FILE#REVISION", type: "string", demandOption: true })
        .options(FLAGS)
        .example("$0 reduce big.rs --edition 2021", "Write big-reduced.rs, with the same first error")
        .example("$0 reduce big.rs --against rustc", "Keep what the checker and rustc disagree on"),
    (flags) => reduce(flags),
  );
}
