/** The formats for programs. Each stays valid for its consumers whatever characters a test or a compiler prints. */
import type { CaseResult, Reporter, RunSummary } from "../run/results.js";
import { displayPath, relativePath } from "../support/paths.js";
import { explainFailure, type FailureStyle, headlineOf, lineOf } from "./failures.js";
import { escapeMarkup, oneLine } from "./markup.js";
import { NO_PAINT, printable } from "./style.js";
import { remarksOf, resultLine, tallyOf } from "./text.js";

type Write = (text: string) => void;

function firstHeadline({ failures }: CaseResult): string {
  return headlineOf(failures[0]);
}

function secondsOf(results: readonly CaseResult[]): string {
  return (results.reduce((sum, { durationMs }) => sum + durationMs, 0) / 1000).toFixed(3);
}

/** One document, written when the run ends. */
export function jsonReporter(write: Write, style: FailureStyle): Reporter {
  const entryOf = (result: CaseResult) => ({
    name: result.name,
    file: displayPath(result.file),
    revision: result.revision,
    outcome: result.outcome,
    note: result.note,
    cached: result.cached,
    durationMs: Math.round(result.durationMs),
    blessed: result.blessed.map(({ file, action }) => ({ file: displayPath(file), action })),
    failures: result.failures.map((failure) => ({
      ...failure,
      ...("file" in failure && { file: displayPath(failure.file) }),
      message: headlineOf(failure),
    })),
    explanation: result.outcome === "failed" ? explainFailure(result, style) : undefined,
  });
  return {
    finish({ passed, failed, skipped, results, orphans, pruned }) {
      const document = {
        passed,
        failed,
        skipped,
        tests: results.map(entryOf),
        orphans: orphans.map(displayPath),
        pruned,
      };
      write(`${JSON.stringify(document, undefined, 2)}\n`);
    },
  };
}

function attributes(values: Readonly<Record<string, string | number>>): string {
  const quote = (value: string) => escapeMarkup(value).replace(/[\t\n]/g, (blank) => `&#${blank.charCodeAt(0)};`);
  return Object.entries(values)
    .map(([name, value]) => ` ${name}="${quote(String(value))}"`)
    .join("");
}

function junitCase(result: CaseResult, style: FailureStyle): string {
  const { name, file, outcome, note = "" } = result;
  const classname = name.includes("/") ? name.slice(0, name.lastIndexOf("/")) : "traitcheck";
  const opening = `    <testcase${attributes({ name, classname, file: displayPath(file), time: secondsOf([result]) })}`;
  if (outcome === "passed") return `${opening}/>`;
  const child =
    outcome === "skipped"
      ? `<skipped${attributes({ message: note })}/>`
      : `<failure${attributes({ message: firstHeadline(result), type: result.failures[0].kind })}>${escapeMarkup(explainFailure(result, style))}</failure>`;
  return `${opening}>\n      ${child}\n    </testcase>`;
}

export function junitReporter(write: Write, style: FailureStyle): Reporter {
  return {
    finish(summary) {
      const { results, failed, skipped } = summary;
      const totals = {
        name: "traitcheck",
        tests: results.length,
        failures: failed,
        errors: 0,
        time: secondsOf(results),
      };
      const remarks = remarksOf(summary);
      const lines = [
        '<?xml version="1.0" encoding="UTF-8"?>',
        `<testsuites${attributes(totals)}>`,
        `  <testsuite${attributes({ ...totals, skipped })}>`,
        ...results.map((result) => junitCase(result, style)),
        ...(remarks.length === 0 ? [] : [`    <system-out>${escapeMarkup(remarks.join("\n"))}</system-out>`]),
        "  </testsuite>",
        "</testsuites>",
      ];
      write(`${lines.join("\n")}\n`);
    },
  };
}

/** Version 13, which every consumer reads. A JSON string is also a YAML one. */
export function tapReporter(write: Write, style: FailureStyle): Reporter {
  let number = 0;
  return {
    start: (total) => write(`TAP version 13\n1..${total}\n`),
    result(result) {
      const { name, outcome, note = "" } = result;
      const point = `ok ${++number} - ${oneLine(name).replace(/[\\#]/g, "\\$&")}`;
      if (outcome !== "failed") {
        write(outcome === "skipped" ? `${point} # SKIP ${oneLine(note)}\n` : `${point}\n`);
        return;
      }
      const [message, details] = [firstHeadline(result), explainFailure(result, style)].map((text) =>
        JSON.stringify(printable(text)),
      );
      write(`not ${point}\n  ---\n  message: ${message}\n  details: ${details}\n  ...\n`);
    },
    finish: (summary) =>
      write([...remarksOf(summary), tallyOf(summary)].map((line) => `# ${oneLine(line)}\n`).join("")),
  };
}

function workflowCommand(
  level: string,
  file: string,
  properties: Record<string, string | number>,
  message: string,
): string {
  const data = (text: string) => printable(text).replaceAll("%", "%25").replaceAll("\n", "%0A");
  const path = relativePath(process.env.GITHUB_WORKSPACE ?? process.cwd(), file);
  const listed = Object.entries({ file: path, ...properties }).map(
    ([name, value]) => `${name}=${data(String(value)).replaceAll(":", "%3A").replaceAll(",", "%2C")}`,
  );
  return `::${level} ${listed.join(",")}::${data(message)}\n`;
}

/** The runner obeys a line that starts with `::`, and `##[` anywhere, so no text of a test's is logged as it is. */
function logLine(text: string): string {
  return `${oneLine(text)
    .replaceAll("##[", "## [")
    .replace(/^\s*::/, "  : :")}\n`;
}

/** GitHub Actions' workflow commands, which put each failure beside its line in a pull request. */
export function githubReporter(write: Write, style: FailureStyle): Reporter {
  return {
    result(result) {
      write(logLine(resultLine(result, NO_PAINT)));
      if (result.outcome !== "failed") return;
      const [first] = result.failures;
      const file = first.kind === "malformed" ? first.file : result.file;
      const line = (first.kind === "malformed" ? first.line : result.failures.map(lineOf).find((each) => each)) ?? 1;
      write(workflowCommand("error", file, { line, title: result.name }, explainFailure(result, style)));
    },
    finish(summary: RunSummary) {
      for (const orphan of summary.pruned ? [] : summary.orphans) {
        write(workflowCommand("warning", orphan, { title: "Orphaned snapshot" }, "No test owns this snapshot."));
      }
      write([...remarksOf(summary), tallyOf(summary)].map(logLine).join(""));
    },
  };
}
