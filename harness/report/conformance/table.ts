/** The table of topics against engines, for a terminal, as Markdown and as JSON. */
import { type Conformance, type GradedTest, type Tally, tallyOf, topicsOf } from "../../run/conformance.js";
import { oneLine } from "../markup.js";
import { displayWidth, type Paint, padded } from "../style.js";

export const TOTAL_ROW = "all topics";
export const LEGEND =
  "Errors: tests with the expected verdict and errors. Text: tests whose whole output is also the snapshot's. Tests that an engine skips are not counted.";

export function engineLabel({ name, version }: Conformance["engines"][number]): string {
  return version === undefined ? name : `${name} ${version}`;
}

export function rowsOf(conformance: Conformance): [topic: string, tests: readonly GradedTest[]][] {
  return [...topicsOf(conformance), [TOTAL_ROW, conformance.tests]];
}

export function share(count: number, { tests }: Tally): string {
  return tests === 0 ? "-" : `${count}/${tests}`;
}

export function terminalTable(conformance: Conformance, paint: Paint): string {
  const { engines, tests } = conformance;
  const rows = rowsOf(conformance);
  const topicWidth = Math.max(...rows.map(([topic]) => displayWidth(oneLine(topic))));
  const shareWidth = Math.max("errors".length, String(tests.length).length * 2 + 1);
  const labels = engines.map((engine) => oneLine(engineLabel(engine)));
  const line = (first: string, cells: readonly string[]) =>
    [padded(first, topicWidth), ...cells].join("    ").trimEnd();
  const filler = (engine: number) => " ".repeat(Math.max(0, displayWidth(labels[engine]) - (shareWidth * 2 + 2)));
  const colored = (count: number, tally: Tally) =>
    paint(count === tally.tests ? "green" : count === 0 ? "red" : "yellow", share(count, tally).padStart(shareWidth));
  const cell = (topicTests: readonly GradedTest[], engine: number) => {
    const tally = tallyOf(topicTests, engine);
    return `${filler(engine)}${colored(tally.expectedErrors, tally)}  ${colored(tally.sameText, tally)}`;
  };
  const headings = [
    line(
      "",
      labels.map((label) => " ".repeat(Math.max(0, shareWidth * 2 + 2 - displayWidth(label))) + label),
    ),
    line(
      "topic",
      engines.map((_, engine) => `${filler(engine)}${"errors".padStart(shareWidth)}  ${"text".padStart(shareWidth)}`),
    ),
  ];
  const body = rows.map(([topic, topicTests]) =>
    line(
      oneLine(topic),
      engines.map((_, engine) => cell(topicTests, engine)),
    ),
  );
  return `${[...headings.map((heading) => paint("bold", heading)), ...body, "", ...LEGEND.split(/(?<=\.) /)].join("\n")}\n`;
}

function markdownText(text: string): string {
  return oneLine(text).replace(/[\\`*_[\]<>|&~$]/g, "\\$&");
}

export function markdownTable(conformance: Conformance): string {
  const { engines } = conformance;
  const headings = engines.flatMap((engine) =>
    ["errors", "text"].map((measure) => `${markdownText(engineLabel(engine))}: ${measure}`),
  );
  const body = rowsOf(conformance).map(([topic, tests], index, rows) => {
    const shares = engines
      .map((_, engine) => tallyOf(tests, engine))
      .flatMap((tally) => [share(tally.expectedErrors, tally), share(tally.sameText, tally)]);
    return [markdownText(topic), ...shares].map((cell) => (index === rows.length - 1 ? `**${cell}**` : cell));
  });
  const lines = [["Topic", ...headings], ["---", ...headings.map(() => "---:")], ...body].map(
    (cells) => `| ${cells.join(" | ")} |`,
  );
  return `${lines.join("\n")}\n\n${LEGEND}\n`;
}

/** `tests` holds all that the other formats show, so that shards can be merged and formatted later. */
export function jsonTable(conformance: Conformance): string {
  const { engines, tests } = conformance;
  const tallies = (counted: readonly GradedTest[]) =>
    engines.map(({ name }, engine) => ({ engine: name, ...tallyOf(counted, engine) }));
  const topics = topicsOf(conformance).map(([topic, topicTests]) => ({ topic, results: tallies(topicTests) }));
  return `${JSON.stringify({ engines, topics, totals: tallies(tests), tests }, undefined, 2)}\n`;
}
