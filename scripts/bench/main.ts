/**
 * Measures traitcheck beside the real rustc binary, and prints the ratios as a Markdown table.
 * `npm run bench -- NAME...` runs only those scenarios.
 */
import { mkdirSync } from "node:fs";
import { availableParallelism, cpus } from "node:os";
import { createEngine } from "../../harness/index.js";
import { ScratchFolder } from "../../harness/support/cleanup.js";
import { messageOf } from "../../harness/support/errors.js";
import { type Row, SCENARIOS } from "./scenarios.js";

const NUMBER = new Intl.NumberFormat("en", { maximumSignificantDigits: 3 });

function ratioText(ratio: number): string {
  return ratio < 0.5 ? `1/${NUMBER.format(1 / ratio)}` : NUMBER.format(ratio);
}

function printCells(cells: readonly string[]): void {
  console.log(`| ${cells.join(" | ")} |`);
}

function printRow({ subject, baseline, values, unit, limit }: Row): void {
  const [ours, theirs] = values.map((value) => `${NUMBER.format(value)} ${unit ?? "ms"}`);
  const ratio = values[0] / values[1];
  printCells([
    subject,
    ours,
    baseline,
    theirs,
    ratioText(ratio),
    ratioText(limit) + (ratio > limit ? " (missed)" : ""),
  ]);
}

async function measure(names: readonly string[], scratch: string): Promise<void> {
  const unknown = names.find((name) => !Object.hasOwn(SCENARIOS, name));
  if (unknown !== undefined) throw new Error(`no scenario is named ${unknown}: ${Object.keys(SCENARIOS).join(", ")}`);
  const rustc = await createEngine("rustc").describe?.();
  if (rustc?.executable === undefined || rustc.version === undefined) throw new Error("rustc does not say what it is");
  mkdirSync(scratch);
  console.log(
    `rustc ${rustc.version}, Node ${process.version}, ${availableParallelism()} cores of ${cpus()[0]?.model}\n`,
  );
  printCells(["What", "Takes", "Against", "Which takes", "Ratio", "Target, at most"]);
  printCells(["---", "---:", "---", "---:", "---:", "---:"]);
  for (const name of names) {
    for (const row of await SCENARIOS[name]({ scratch, rustc: { ...rustc, executable: rustc.executable } }))
      printRow(row);
  }
}

try {
  const names = process.argv.slice(2);
  await measure(names.length > 0 ? names : Object.keys(SCENARIOS), new ScratchFolder().path);
} catch (error) {
  console.error(`error: ${messageOf(error)}`);
  process.exitCode = 2;
}
