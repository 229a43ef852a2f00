/** The command line, for every command but the two that take rustc's flags. */
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { printable } from "../report/style.js";
import { systemCodeOf, UsageError } from "../support/errors.js";
import { packagePath } from "../support/paths.js";
import { didYouMean } from "../support/text.js";
import { addAddCommand } from "./add.js";
import { addAnnotateCommand } from "./annotate.js";
import { addConformCommand } from "./conform.js";
import { addReduceCommand } from "./reduce.js";
import { addTestCommand } from "./test.js";
import { optimizeLessInWorkers } from "./tuning.js";

// The CommonJS build of yargs 17 loads in a fifth of the time that yargs 18 takes.
const yargs: typeof import("yargs/yargs") = createRequire(import.meta.url)("yargs/yargs");

const WRONG_USE = 2;
const MAX_HELP_COLUMNS = 120;
const COMMANDS = ["test", "check", "why", "add", "annotate", "reduce", "conform", "completion"];

/** A misspelt command is taken for the path of a test. */
function adviceOn({ message }: Error, [first]: readonly string[]): string {
  return message === `${first}: no such file or folder` ? didYouMean(first, COMMANDS) : "";
}

export async function runCommandLine(args: readonly string[]): Promise<void> {
  optimizeLessInWorkers();
  const help = ["traitcheck", ...COMMANDS.filter((name) => name === args[0]), "--help"].join(" ");
  const cli = yargs(args)
    .scriptName("traitcheck")
    .locale("en")
    // With this, `--flag -Dwarnings` takes its value although it starts with a dash.
    .parserConfiguration({
      "nargs-eats-options": true,
      "camel-case-expansion": false,
      "dot-notation": false,
      "parse-positional-numbers": false,
    })
    .version(`traitcheck ${JSON.parse(readFileSync(packagePath("package.json"), "utf8")).version}`)
    .alias({ help: "h", version: "V" })
    .strict()
    .exitProcess(false)
    .wrap(Math.min(MAX_HELP_COLUMNS, process.stdout.columns || MAX_HELP_COLUMNS))
    .fail((message, error) => {
      throw message ? new UsageError(`${message}\nSee ${help}.`) : error;
    });
  for (const add of [addTestCommand, addAddCommand, addAnnotateCommand, addReduceCommand, addConformCommand]) add(cli);
  // These two are listed for help and completion. main.ts runs them.
  cli.command("check", "Check one Rust file, with rustc's flags and output");
  cli.command("why", "Show why a type implements a trait, or why not");
  // yargs's own `completion` command would go on to run the default one.
  cli.command("completion", "Print a completion script for bash or zsh", {}, () => void cli.showCompletionScript());
  try {
    await cli.parseAsync();
  } catch (error) {
    if (!(error instanceof Error) || !(error instanceof UsageError || systemCodeOf(error))) throw error;
    process.stderr.write(`error: ${printable(error.message)}${adviceOn(error, args)}\n`);
    process.exitCode = WRONG_USE;
  }
}
