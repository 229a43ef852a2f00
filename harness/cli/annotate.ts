/** `traitcheck annotate`. */
import type { Argv } from "yargs";
import { formatDiff } from "../report/diff.js";
import { printable, terminalOf } from "../report/style.js";
import { selectCases } from "../suite/selection.js";
import { writeAtomically } from "../support/files.js";
import { displayPath } from "../support/paths.js";
import { counted, withUnixLineEnds } from "../support/text.js";
import { ENGINE_FLAGS, type FlagValues, SETTING_FLAGS, settingsOf, toggle } from "./options.js";

const FLAGS = { "dry-run": toggle("Show the changes as a diff, and write nothing"), ...ENGINE_FLAGS, ...SETTING_FLAGS };
type Flags = FlagValues<typeof FLAGS> & { paths: string[] };

async function annotate(flags: Flags): Promise<void> {
  const { annotatedText, Prober } = await import("../threads/index.js");
  const { write, paint } = terminalOf(process.stdout, flags.color);
  const { cases } = selectCases({ ...settingsOf(flags), paths: flags.paths });
  const files = new Map(cases.map((testCase) => [testCase.source.path, testCase]));
  const prober = new Prober();
  let changed = 0;
  try {
    for (const [path, testCase] of files) {
      const name = printable(displayPath(path));
      const annotated = await annotatedText(testCase, prober);
      if ("refusal" in annotated) {
        write(`${paint("red", "cannot annotate")} ${name}: ${printable(annotated.refusal)}\n`);
        process.exitCode = 1;
        continue;
      }
      for (const note of annotated.notes) write(`${paint("yellow", "note:")} ${name}: ${printable(note)}\n`);
      const before = testCase.source.bytes.toString();
      if (annotated.text === before) continue;
      changed++;
      if (flags["dry-run"]) {
        const diff = formatDiff(withUnixLineEnds(before), withUnixLineEnds(annotated.text), paint);
        write(`${[paint("bold", `--- ${name}`), paint("bold", `+++ ${name}`), ...diff].join("\n")}\n`);
      } else {
        writeAtomically(path, annotated.text);
        write(`${paint("green", "annotated")} ${name}\n`);
      }
    }
  } finally {
    await prober.close();
  }
  write(`${changed} of ${counted(files.size, "file")} ${flags["dry-run"] ? "would change" : "changed"}\n`);
  if (changed > 0 && !flags["dry-run"]) write("note: `traitcheck test --bless` brings their snapshots up to date\n");
}

export function addAnnotateCommand(cli: Argv): void {
  cli.command(
    "annotate <paths..>",
    "Write or refresh the //~ lines of tests",
    (command: Argv) =>
      command
        .positional("paths", { describe: "Folders, files or globs", type: "string", array: true, demandOption: true })
        .options(FLAGS)
        .example("$0 annotate ui-tests/new.rs --engine rustc", "Annotate one test with rustc's diagnostics")
        .example("$0 annotate tests/ui --dry-run", "See what would change"),
    (flags) => annotate(flags),
  );
}
