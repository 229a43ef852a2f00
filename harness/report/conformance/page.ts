/**
 * The conformance table as one self-contained page.
 *
 * Invariant: every piece of text goes through the `html` tag, which escapes it. The page has no script, and its policy
 * forbids scripts and requests, so a test's text could do nothing even if it were taken for markup.
 */
import { type Attempt, type Conformance, type GradedTest, tallyOf, topicsOf } from "../../run/conformance.js";
import { withUnixLineEnds } from "../../support/text.js";
import { type DiffLine, diffOf, visibleText } from "../diff.js";
import { escapeMarkup } from "../markup.js";
import { PAGE_STYLE } from "./page-style.js";
import { engineLabel, LEGEND, share, TOTAL_ROW } from "./table.js";

class Markup {
  constructor(readonly source: string) {}
}

type Content = string | number | Markup | readonly Content[];

function sourceOf(content: Content): string {
  if (content instanceof Markup) return content.source;
  return typeof content === "object" ? content.map(sourceOf).join("") : escapeMarkup(String(content));
}

function html(parts: TemplateStringsArray, ...contents: readonly Content[]): Markup {
  return new Markup(parts.map((part, index) => (index === 0 ? part : sourceOf(contents[index - 1]) + part)).join(""));
}

/** In the order in which a cell lists its tests. */
const GRADE_LOOKS: Readonly<Record<Attempt["grade"], { readonly look: string; readonly label: string }>> = {
  differs: { look: "bad", label: "different errors" },
  "expected errors": { look: "partial", label: "different text" },
  skipped: { look: "none", label: "skipped" },
  "same text": { look: "good", label: "same text" },
};

/** Lines that were replaced stand beside their replacements. */
function sideBySide(expected: string, actual: string): [DiffLine | undefined, DiffLine | undefined][] {
  const rows: [DiffLine | undefined, DiffLine | undefined][] = [];
  let nextFree = 0;
  for (const line of diffOf(expected, actual)) {
    if (line.kind === "same") nextFree = rows.push([line, line]);
    else if (line.kind === "removed") rows.push([line, undefined]);
    else rows.splice(nextFree, 1, [rows[nextFree++]?.[0], line]);
  }
  return rows;
}

function diffTable({ stream, expected, actual }: NonNullable<Attempt["diffs"]>[number], engine: string): Markup {
  const side = (line: DiffLine | undefined) =>
    html`<td class="${line?.kind ?? "gap"}">${line === undefined ? "" : visibleText(line)}</td>`;
  const rows = sideBySide(expected, actual).map((row) => html`<tr>${row.map(side)}</tr>\n`);
  return html`<table class="diff"><thead><tr><th>Expected ${stream}</th><th>${engine}</th></tr></thead><tbody>${rows}</tbody></table>`;
}

function testEntry({ name, source }: GradedTest, { grade, explanation, diffs = [] }: Attempt, engine: string): Markup {
  const { look, label } = GRADE_LOOKS[grade];
  const isWrong = grade === "differs" || grade === "expected errors";
  return html`<details${new Markup(isWrong ? " open" : "")}><summary><span class="badge ${look}">${label}</span> <code>${name}</code></summary>
${diffs.map((diff) => diffTable(diff, engine))}${explanation ? html`<pre class="explanation">\n${explanation}</pre>` : ""}
<pre class="source">\n${withUnixLineEnds(source)}</pre></details>\n`;
}

function cellSection(id: string, topic: string, tests: readonly GradedTest[], engine: number, label: string): Markup {
  const entries = Object.keys(GRADE_LOOKS).flatMap((grade) =>
    tests
      .filter(({ attempts }) => attempts[engine].grade === grade)
      .map((test) => testEntry(test, test.attempts[engine], label)),
  );
  return html`<section id="${id}"><header><h2>${topic} on ${label}</h2><a href="#table">Back to the table</a></header>\n${entries}</section>\n`;
}

function cell(tests: readonly GradedTest[], engine: number, id?: string): Markup {
  const tally = tallyOf(tests, engine);
  let look = tally.expectedErrors < tally.tests ? "bad" : "partial";
  if (tally.sameText === tally.tests) look = tally.tests === 0 ? "none" : "good";
  const figures = html`<span><b>${share(tally.expectedErrors, tally)}</b> errors</span> <span><b>${share(tally.sameText, tally)}</b> text</span>`;
  return html`<td class="${look}">${id === undefined ? html`<div>${figures}</div>` : html`<a href="#${id}">${figures}</a>`}</td>`;
}

export function conformancePage(conformance: Conformance): string {
  const labels = conformance.engines.map(engineLabel);
  const topics = topicsOf(conformance);
  const idOf = (row: number, engine: number) => `cell-${row}-${engine}`;
  const rows = topics.map(
    ([topic, tests], row) =>
      html`<tr><th scope="row">${topic}</th>${labels.map((_, engine) => cell(tests, engine, idOf(row, engine)))}</tr>\n`,
  );
  const sections = topics.map(([topic, tests], row) =>
    labels.map((label, engine) => cellSection(idOf(row, engine), topic, tests, engine, label)),
  );
  return html`<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>Conformance</title>
<style>${new Markup(PAGE_STYLE)}</style>
</head>
<body>
<h1 id="table">Conformance</h1>
<p>${LEGEND} Choose a cell to see its tests.</p>
<div class="scroller"><table class="grid">
<thead><tr><th scope="col">Topic</th>${labels.map((label) => html`<th scope="col">${label}</th>`)}</tr></thead>
<tbody>${rows}</tbody>
<tfoot><tr><th scope="row">${TOTAL_ROW}</th>${labels.map((_, engine) => cell(conformance.tests, engine))}</tr></tfoot>
</table></div>
${sections}</body>
</html>
`.source;
}
