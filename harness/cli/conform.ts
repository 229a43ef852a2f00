/** `traitcheck conform`. */
import type { Argv } from "yargs";
import { createEngine } from "../engines/select.js";
import { conformancePage } from "../report/conformance/page.js";
import { jsonTable, markdownTable, terminalTable } from "../report/conformance/table.js";
import { ProgressBar } from "../report/progress.js";
import { NO_PAINT, terminalOf } from "../report/style.js";
import { type Conformance, measureConformance, mergeConformance } from "../run/conformance.js";
import { DEFAULT_PATH } from "../suite/selection.js";
import { UsageError } from "../support/errors.js";
import { writeAtomically } from "../support/files.js";
import { packagePath } from "../support/paths.js";
import {
  type FlagValues,
  oneOf,
  repeated,
  SELECTION_FLAGS,
  SETTING_FLAGS,
  selectionOf,
  settingsOf,
  single,
  toggle,
} from "./options.js";

const FORMATS = { terminal: terminalTable, markdown: markdownTable, json: jsonTable, html: conformancePage };

const FLAGS = {
  engine: repeated("A column: builtin, rustc, clippy or 'rustc +nightly' [default: builtin and the installed rustcs]"),
  compiler: repeated("A column for any command that takes rustc's flags, beside builtin unless --engine is given"),
  format: oneOf(["terminal", "markdown", "json", "html"], "How to print the table [default: terminal]"),
  output: { ...single("Write it to this file"), alias: "o" },
  merge: toggle("The paths are JSON reports of shards, to be joined"),
  ...SETTING_FLAGS,
  ...SELECTION_FLAGS,
};
type Flags = FlagValues<typeof FLAGS> & { paths?: string[] };

async function installed(commands: readonly string[]): Promise<string[]> {
  const ifInstalled = async (command: string) => {
    try {
      return (await createEngine(command).describe?.())?.version === undefined ? [] : [command];
    } catch (error) {
      if (error instanceof UsageError) return [];
      throw error;
    }
  };
  return (await Promise.all(commands.map(ifInstalled))).flat();
}

async function measure(
  { engine = ["builtin"], compiler = [], ...flags }: Flags,
  usesDefaults: boolean,
): Promise<Conformance> {
  const names = [...engine, ...compiler, ...(usesDefaults ? await installed(["rustc", "rustc +nightly"]) : [])];
  const paths = flags.paths?.length ? flags.paths : [packagePath(DEFAULT_PATH)];
  const bar = new ProgressBar(terminalOf(process.stderr));
  let total = 0;
  return measureConformance([...new Set(names)], { ...settingsOf(flags), ...selectionOf(flags), paths }, (name) => ({
    start(count) {
      total = count;
    },
    progress: (done) => bar.show(done, total, name),
    finish: () => bar.clear(),
  }));
}

async function conform(flags: Flags): Promise<void> {
  const { merge, paths = [], engine, compiler, format = "terminal", output } = flags;
  const conformance = merge
    ? mergeConformance(paths)
    : await measure(flags, engine === undefined && compiler === undefined);
  const terminal = terminalOf(process.stdout, flags.color);
  if (output === undefined) terminal.write(FORMATS[format](conformance, terminal.paint));
  else writeAtomically(output, FORMATS[format](conformance, NO_PAINT));
}

export function addConformCommand(cli: Argv): void {
  cli.command(
    "conform [paths..]",
    "Compare engines on a suite, topic by topic",
    (command: Argv) =>
      command
        .positional("paths", {
          describe: "The suite [default: the one that traitcheck ships]",
          type: "string",
          array: true,
        })
        .options(FLAGS)
        .example("$0 conform --compiler ./my-rustc", "See how far a compiler gets")
        .example("$0 conform --format html -o table.html", "Write a page with every diff")
        .example("$0 conform --merge shards/*.json --format markdown", "Join the shards of a CI matrix"),
    (flags) => conform(flags),
  );
}
