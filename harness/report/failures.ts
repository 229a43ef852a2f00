/** Words a failed case. Every format takes its text from here. */
import type { CaseResult } from "../run/results.js";
import { assertNever } from "../support/errors.js";
import { displayPath } from "../support/paths.js";
import { MAX_OUTPUT_MIB } from "../support/process.js";
import { counted, linesOf } from "../support/text.js";
import { differsOnlyInRendering, type Failure, type Remark, type Step } from "../verdict/failure.js";
import { formatDiff } from "./diff.js";
import { NO_PAINT, type Paint, padded, printable, wrapped } from "./style.js";

export interface FailureStyle {
  readonly paint: Paint;
  readonly columns: number;
  /** The command that runs this case alone. */
  readonly rerunCommand?: (result: CaseResult) => string;
}

export const PLAIN_STYLE: FailureStyle = { paint: NO_PAINT, columns: 120 };

/** Enough to see what went wrong, without burying the next failure. */
const MAX_LINES = 200;
const MAX_LINE_LENGTH = 2000;

const STEP_NAMES: Readonly<Record<Step, string>> = {
  compiler: "the compiler",
  "first check": "the check before the build",
  "auxiliary crate": "the build of an auxiliary crate",
  "fixed code": "the compilation of the fixed code",
  program: "the program",
};

function ending(status: number | string): string {
  return typeof status === "number" ? `status ${status}` : status;
}

/** One line that says what went wrong. */
export function headlineOf(failure: Failure): string {
  switch (failure.kind) {
    case "malformed":
      return `${displayPath(failure.file)}:${failure.line}:${failure.column}: ${failure.message}`;
    case "status": {
      const file =
        failure.step === "auxiliary crate" || failure.step === "fixed code" ? ` (${displayPath(failure.file)})` : "";
      return `${STEP_NAMES[failure.step]}${file} ended with ${ending(failure.status)}; expected ${failure.expected}`;
    }
    case "crash":
      return `${STEP_NAMES[failure.step]} crashed with ${ending(failure.status)}`;
    case "timeout":
      return `${STEP_NAMES[failure.step]} timed out after ${failure.seconds} s`;
    case "flood":
      return `${STEP_NAMES[failure.step]} printed more than the limit of ${MAX_OUTPUT_MIB} MiB of output`;
    case "declined":
      return "the checker declined this test";
    case "annotations":
      return [
        failure.missing.length > 0 && `${counted(failure.missing.length, "expected diagnostic")} missing`,
        failure.unexpected.length > 0 && counted(failure.unexpected.length, "unexpected diagnostic"),
      ]
        .filter((part) => part)
        .join(", ");
    case "snapshot":
      return failure.expected === undefined
        ? `the snapshot ${displayPath(failure.file)} is missing`
        : `the output differs from the snapshot ${displayPath(failure.file)}`;
    case "expectation":
    case "error":
      return failure.message;
    default:
      return assertNever(failure);
  }
}

/** The line of the test that a failure is first about. */
export function lineOf(failure: Failure): number | undefined {
  if (failure.kind === "annotations") return [...failure.missing, ...failure.unexpected].find(({ line }) => line)?.line;
  return failure.kind === "malformed" || failure.kind === "expectation" ? failure.line : undefined;
}

function shortened(text: string): string {
  return printable(text.length > MAX_LINE_LENGTH ? `${text.slice(0, MAX_LINE_LENGTH)}…` : text);
}

function capped(lines: readonly string[]): string[] {
  const rest = lines.length - MAX_LINES;
  return rest > 0 ? [...lines.slice(0, MAX_LINES), `… and ${counted(rest, "more line")}`] : [...lines];
}

function quoted(output: string | undefined): string[] {
  return capped(linesOf(output?.trimEnd() ?? "")).map(shortened);
}

function excerpt(result: CaseResult, line: number | undefined, { paint }: FailureStyle): string[] {
  if (line === undefined) return [];
  const text = result.excerpts[line];
  const place = paint("cyan", printable(`${displayPath(result.file)}:${line}`));
  return text === undefined ? [place] : [place, `${paint("cyan", `${line} |`)} ${shortened(text)}`];
}

function sideBySide(
  missing: readonly Remark[],
  unexpected: readonly Remark[],
  { paint, columns }: FailureStyle,
): string[] {
  const width = Math.max(24, Math.min(56, Math.floor((columns - 10) / 2)));
  const cell = (remarks: readonly Remark[]) =>
    remarks.length === 0
      ? ["(none)"]
      : remarks.flatMap(({ level, text }) => wrapped(shortened(`${level} ${text}`), width));
  const [left, right] = [cell(missing), cell(unexpected)];
  const rows = Array.from({ length: Math.max(left.length, right.length) }, (_, row) =>
    `${paint("red", padded(left[row] ?? "", width))} │ ${paint("green", right[row] ?? "")}`.trimEnd(),
  );
  return [paint("dim", `${padded("missing", width)} │ unexpected`), ...rows].map((row) => `  ${row}`);
}

function detailsOf(failure: Failure, result: CaseResult, style: FailureStyle): string[] {
  switch (failure.kind) {
    case "malformed":
      return failure.file === result.file ? excerpt(result, failure.line, style).slice(1) : [];
    case "annotations": {
      const { missing, unexpected } = failure;
      const lines = [...new Set([...missing, ...unexpected].map(({ line }) => line))].sort(
        (a, b) => (a ?? 0) - (b ?? 0),
      );
      const on = (line: number | undefined, remarks: readonly Remark[]) => remarks.filter((each) => each.line === line);
      return capped(
        lines
          .slice(0, MAX_LINES)
          .flatMap((line) => [
            ...(line === undefined ? [style.paint("cyan", "on no line of the test")] : excerpt(result, line, style)),
            ...sideBySide(on(line, missing), on(line, unexpected), style),
          ]),
      );
    }
    case "snapshot":
      return capped(formatDiff(failure.expected ?? "", failure.actual, style.paint));
    case "expectation":
      return [...excerpt(result, failure.line, style), ...quoted(failure.output)];
    case "status":
    case "crash":
    case "declined":
      return quoted(failure.output);
    case "timeout":
    case "flood":
    case "error":
      return [];
    default:
      return assertNever(failure);
  }
}

function adviceFor(result: CaseResult, { rerunCommand }: FailureStyle): [label: string, text: string][] {
  const { failures, hints } = result;
  const notes = [...hints];
  if (differsOnlyInRendering(failures)) notes.unshift("the annotations match, so only the rendering differs");
  if (failures.some(({ kind }) => kind === "declined")) {
    notes.push("run it with `--engine rustc`, or mark it `//@ ignore-builtin: REASON`");
  }
  const advice = notes.map((note): [string, string] => ["note", note]);
  const rerun = rerunCommand?.(result);
  if (rerun === undefined) return advice;
  const canBless = failures.some(({ kind }) => kind === "snapshot") && !failures.some(({ kind }) => kind === "status");
  advice.push(["rerun", rerun]);
  if (canBless) advice.push(["bless", `${rerun} --bless`]);
  return advice;
}

/** All that is known about why a case failed, as lines of text. */
export function explainFailure(result: CaseResult, style: FailureStyle = PLAIN_STYLE): string {
  const { paint } = style;
  return [
    ...result.failures.flatMap((failure) => [
      paint("bold", printable(headlineOf(failure))),
      ...detailsOf(failure, result, style).map((line) => (line === "" ? line : `  ${line}`)),
    ]),
    ...adviceFor(result, style).map(([label, text]) => `${paint("yellow", `${label}:`)} ${printable(text)}`),
  ].join("\n");
}
