/** The formats for people: `pretty` has a line for each case, and `terse` a character. */
import type { CaseResult, Reporter, RunSummary } from "../run/results.js";
import { displayPath } from "../support/paths.js";
import { counted, indented } from "../support/text.js";
import { explainFailure, type FailureStyle } from "./failures.js";
import { ProgressBar } from "./progress.js";
import { type Paint, printable, type Terminal } from "./style.js";

const MARKS = {
  passed: { color: "green", word: "ok  ", letter: "." },
  failed: { color: "red", word: "FAIL", letter: "F" },
  skipped: { color: "yellow", word: "skip", letter: "s" },
} as const;
const LETTERS_PER_LINE = 80;

export function tallyOf({ passed, failed, skipped }: RunSummary): string {
  return `${passed} passed, ${failed} failed, ${skipped} skipped`;
}

/** What a run did or found besides its verdicts. */
export function remarksOf({ results, orphans, pruned }: RunSummary): string[] {
  const notes = new Map<string, number>();
  for (const { outcome, note } of results)
    if (outcome === "passed" && note) notes.set(note, (notes.get(note) ?? 0) + 1);
  const cached = results.filter((result) => result.cached).length;
  return [
    ...results.flatMap(({ blessed }) =>
      blessed.map(({ file, action }) => `${action === "written" ? "blessed" : "removed"} ${displayPath(file)}`),
    ),
    ...orphans.map((file) => `${pruned ? "pruned the " : ""}orphaned snapshot ${displayPath(file)}`),
    ...(orphans.length > 0 && !pruned
      ? [`no test owns ${counted(orphans.length, "snapshot")}; --prune removes orphans`]
      : []),
    ...[...notes].map(([note, count]) => `${counted(count, "test")}: ${note}, since this engine generates no code`),
    ...(cached > 0 ? [`${counted(cached, "result")} from the cache; --no-cache runs every test`] : []),
  ].map(printable);
}

export function resultLine({ outcome, name, note }: CaseResult, paint: Paint): string {
  const { color, word } = MARKS[outcome];
  return `${paint(color, word)} ${printable(name)}${note === undefined ? "" : paint("dim", ` (${printable(note)})`)}`;
}

export function textReporter(terminal: Terminal, style: FailureStyle, isTerse: boolean): Reporter {
  const { paint } = terminal;
  const bar = new ProgressBar(terminal);
  let total = 0;
  let letters = 0;
  return {
    start(count) {
      total = count;
    },
    progress(done, failed) {
      if (!isTerse) bar.show(done, total, failed === 0 ? "" : `${failed} failed`);
    },
    result(result) {
      const { color, letter } = MARKS[result.outcome];
      if (!isTerse) bar.writeAbove(`${resultLine(result, paint)}\n`);
      else terminal.write(paint(color, letter) + (++letters % LETTERS_PER_LINE === 0 || letters === total ? "\n" : ""));
    },
    finish(summary) {
      bar.clear();
      for (const result of summary.results.filter(({ outcome }) => outcome === "failed")) {
        terminal.write(`\n${resultLine(result, paint)}\n${indented(explainFailure(result, style), "  ")}\n`);
      }
      const tally = paint(summary.failed > 0 ? "red" : "green", tallyOf(summary));
      terminal.write(`\n${[...remarksOf(summary), tally].join("\n")}\n`);
    },
  };
}
