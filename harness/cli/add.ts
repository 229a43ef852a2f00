/** `traitcheck add`. */
import type { Argv } from "yargs";
import { type Paint, printable, terminalOf } from "../report/style.js";
import { UsageError } from "../support/errors.js";
import { displayPath } from "../support/paths.js";
import { counted, indented } from "../support/text.js";
import type { Addition } from "../threads/add.js";
import { ENGINE_FLAGS, type FlagValues, parsed, SETTING_FLAGS, settingsOf, single, toggle } from "./options.js";

const MAX_PICK = 100_000;
const MAX_QUOTE_LENGTH = 70;

function parsePick(text: string): number[] {
  return text.split(",").flatMap((part) => {
    const [, first, last = first] = /^\s*([1-9]\d*)(?:-(\d+))?\s*$/.exec(part) ?? [];
    const count = Number(last) - Number(first) + 1;
    if (!(count > 0 && count <= MAX_PICK)) throw new UsageError(`--pick takes numbers such as 1,3-5, not \`${text}\``);
    return Array.from({ length: count }, (_, index) => Number(first) + index);
  });
}

const FLAGS = {
  to: { ...single("The folder for the new tests"), demandOption: true },
  "dry-run": toggle("Show the tests, and write nothing"),
  pick: parsed("Only these snippets, by the numbers that --dry-run shows, such as 1,3-5", parsePick),
  all: toggle("Also keep snippets that do not parse or resolve, or that the engine declines"),
  "known-bug": toggle("Mark the tests `known-bug`, with no annotations"),
  reduce: toggle("Shrink each test that has an error"),
  offline: toggle("Fetch nothing, not even the gists of playground links"),
  ...ENGINE_FLAGS,
  ...SETTING_FLAGS,
} as const;
type Flags = FlagValues<typeof FLAGS> & { source: string; to: string };

function describe({ number, snippet, outcome }: Addition, isDryRun: boolean, paint: Paint): string {
  if ("reason" in outcome) {
    const opening = snippet.text.trim().split("\n")[0].slice(0, MAX_QUOTE_LENGTH);
    const reason = `${outcome.reason}${outcome.isOptional ? " (--all keeps it)" : ""}`;
    return `${number}. ${paint("yellow", "left out")} ${printable(opening)}\n${indented(printable(reason), "   ")}\n`;
  }
  const { path, verdict, reproduction, mends, text } = outcome;
  const details = [
    verdict,
    ...(reproduction === undefined ? [] : [reproduction]),
    ...mends.map((mend) => `mended: ${mend}`),
  ];
  if (isDryRun) details.push(text.trimEnd().replace(/^/gm, "| "));
  const heading = `${number}. ${paint("green", isDryRun ? "would add" : "added")} ${printable(displayPath(path))}`;
  return `${heading}\n${indented(printable(details.join("\n")), "   ")}\n`;
}

async function add(flags: Flags): Promise<void> {
  const { addTests, GitHub, loadThread, snippetsOf } = await import("../threads/index.js");
  const terminal = terminalOf(process.stdout, flags.color);
  const github = flags.offline ? undefined : new GitHub(process.env, flags.timeout);
  // yargs reads a lone `-` as an empty value.
  const thread = await loadThread(flags.source || "-", github);
  const snippets = await snippetsOf(thread, github);
  if (snippets.length === 0) throw new UsageError(`found no Rust code in ${thread.origin}`);
  const { to: folder, pick, all, reduce, "dry-run": dryRun = false } = flags;
  const knownBug = flags["known-bug"] ? (thread.issue ?? "unknown") : undefined;
  let [added, leftOut] = [0, 0];
  for await (const addition of addTests(snippets, {
    folder,
    settings: settingsOf(flags),
    dryRun,
    pick,
    all,
    reduce,
    knownBug,
  })) {
    terminal.write(describe(addition, dryRun, terminal.paint));
    if ("reason" in addition.outcome) leftOut++;
    else added++;
  }
  terminal.write(
    `\n${counted(added, "test")} ${dryRun ? "would be added" : "added"}, ${counted(leftOut, "snippet")} left out\n`,
  );
}

export function addAddCommand(cli: Argv): void {
  cli.command(
    "add <source>",
    "Make regression tests of the Rust in an issue thread",
    (command: Argv) =>
      command
        .positional("source", {
          describe:
            "A GitHub issue or pull request, a saved Markdown, HTML, JSON or text file, or - for standard input",
          type: "string",
          demandOption: true,
        })
        .options(FLAGS)
        .example("$0 add rust-lang/rust#48214 --to ui-tests/bounds", "Add an issue's snippets")
        .example("$0 add thread.txt --to tests/ui --dry-run", "See what pasted text would give"),
    (flags) => add(flags),
  );
}
