/** `traitcheck test`. */
import type { Argv } from "yargs";
import { createReporter, FORMATS } from "../report/formats.js";
import { oneLine } from "../report/markup.js";
import { printable, terminalOf } from "../report/style.js";
import type { CaseResult } from "../run/results.js";
import { listTests, type RunOptions, runTests } from "../run/run-tests.js";
import { COMPARE_MODES, PASS_MODES } from "../suite/settings.js";
import { displayPath } from "../support/paths.js";
import { joinArguments } from "../support/shell.js";
import {
  ENGINE_FLAGS,
  type FlagValues,
  oneOf,
  SELECTION_FLAGS,
  SETTING_FLAGS,
  selectionOf,
  settingsOf,
  toggle,
} from "./options.js";
import { optimizeLessBesideCompilers } from "./tuning.js";

const FLAGS = {
  bless: toggle("Write the snapshots that differ"),
  ...ENGINE_FLAGS,
  ...SETTING_FLAGS,
  ...SELECTION_FLAGS,
  list: toggle("Name the selected tests, and run none"),
  ignored: toggle("Run just the tests that their conditions leave out"),
  cache: toggle("Reuse unchanged passes; --no-cache runs every test"),
  watch: toggle("Rerun what each change touches"),
  prune: toggle("Remove the snapshots that no test owns"),
  "compare-mode": oneOf([...COMPARE_MODES.keys()], "Add that mode's flag, and prefer its snapshots"),
  pass: oneOf(PASS_MODES, "Judge every *-pass test in this mode"),
  format: oneOf(FORMATS, "How to report [default: pretty]"),
};
type Flags = FlagValues<typeof FLAGS> & { paths?: string[] };

/** The flags that bear on a verdict, and so belong in the command that repeats one. */
const RERUN_FLAGS = [
  "engine",
  "compiler",
  "dialect",
  "edition",
  "flag",
  "env",
  "manifest-path",
  "timeout",
  "compare-mode",
  "pass",
] as const;

function rerunCommand(flags: Flags, { file, revision }: CaseResult): string {
  const kept = RERUN_FLAGS.flatMap((name) =>
    [flags[name] ?? []]
      .flat()
      .flatMap((value) => (`${value}`.startsWith("-") ? `--${name}=${value}` : [`--${name}`, `${value}`])),
  );
  // Under `npm start`, the command is not on the user's PATH.
  const isNpmStart = process.env.npm_lifecycle_event === "start" && process.env.npm_package_name === "traitcheck";
  const target = displayPath(file).replace(/^-/, "./-") + (revision === undefined ? "" : `#${revision}`);
  const program = isNpmStart ? ["npm", "start", "--"] : ["traitcheck"];
  return joinArguments([...program, "test", target, ...kept, ...(flags.ignored ? ["--ignored"] : [])]);
}

async function test(flags: Flags): Promise<void> {
  const { paths, bless, cache, ignored, prune, pass } = flags;
  const compareMode = flags["compare-mode"];
  const options: RunOptions = {
    ...settingsOf(flags),
    ...selectionOf(flags),
    paths,
    bless,
    cache,
    ignored,
    prune,
    pass,
    compareMode,
  };
  if (flags.compiler !== undefined || (flags.engine ?? "builtin") !== "builtin") optimizeLessBesideCompilers();
  const terminal = terminalOf(process.stdout, flags.color);
  const reporter = () => createReporter(flags.format ?? "pretty", terminal, (result) => rerunCommand(flags, result));
  if (flags.list) {
    terminal.write(
      listTests(options)
        .map((name) => `${oneLine(name)}\n`)
        .join(""),
    );
  } else if (flags.watch) {
    const { watchTests } = await import("../run/watch.js");
    const say = (text: string) => process.stderr.write(`${printable(text)}\n`);
    await watchTests(options, {
      round(changed) {
        if (changed.length > 0) say(`\nchanged: ${changed.map(displayPath).join(", ")}`);
        return reporter();
      },
      fault: ({ message }) => say(`error: ${message}`),
      waiting: () => say("watching for changes; Ctrl-C ends"),
    });
  } else {
    process.exitCode = (await runTests(options, reporter())).failed > 0 ? 1 : 0;
  }
}

export function addTestCommand(cli: Argv): void {
  cli.command(
    ["test [paths..]", "$0"],
    "Run UI tests",
    (command: Argv) =>
      command
        .positional("paths", {
          describe: "Folders, files, snapshots or globs [default: ui-tests]",
          type: "string",
          array: true,
        })
        .options(FLAGS)
        .example("$0 tests/ui --engine rustc", "Run a compiletest suite on rustc")
        .example("$0 tests/ui --engine clippy", "Run clippy's suite, in ui_test's dialect")
        .example("$0 tests/ui/sealed.rs --bless", "Write one test's snapshots")
        .example("$0 --shard 2/4 --format github", "Run a quarter of ui-tests in CI"),
    (flags) => test(flags),
  );
}
