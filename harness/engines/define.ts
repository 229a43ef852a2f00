/** Makes an engine of a function from source text to findings, for a checker that knows nothing of rustc's JSON. */
import { resolve } from "node:path";
import { readBytes } from "../support/files.js";
import { linesOf, withoutByteOrderMark } from "../support/text.js";
import { abandonAfter, interruptAfter, TIMED_OUT } from "../support/time-limit.js";
import type { JsonDiagnostic } from "../verdict/diagnostics.js";
import { type CompileRequest, type Engine, OUT_OF_TIME } from "./engine.js";

export interface Finding {
  /** The default is `error`. Any error means that the file is rejected. */
  readonly level?: "error" | "warning" | "note" | "help";
  readonly message: string;
  readonly code?: string;
  /** From 1. Without it, the finding is about the whole file, and `//~?` matches it. */
  readonly line?: number;
  /** From 1. The default is 1. */
  readonly column?: number;
  /** Its text in the snapshot. By default it is laid out as rustc would. */
  readonly rendered?: string;
}

export interface CheckInput extends Pick<CompileRequest, "file" | "args" | "env" | "revision"> {
  readonly text: string;
}

export interface EngineDefinition {
  readonly name: string;
  check(input: CheckInput): readonly Finding[] | Promise<readonly Finding[]>;
}

function render(
  { level = "error", message, code, line, column = 1 }: Finding,
  file: string,
  lines: readonly string[],
): string {
  const heading = `${level}${code === undefined ? "" : `[${code}]`}: ${message}\n`;
  if (line === undefined) return `${heading}\n`;
  const caret = "^".padStart(column);
  return `${heading}  --> ${file}:${line}:${column}\n   |\nLL | ${lines[line - 1] ?? ""}\n   | ${caret}\n\n`;
}

function diagnosticOf(finding: Finding, file: string, lines: readonly string[]): JsonDiagnostic {
  const { level = "error", message, code, line, rendered = render(finding, file, lines) } = finding;
  const spans =
    line === undefined ? [] : [{ file_name: file, line_start: line, byte_start: 0, byte_end: 0, is_primary: true }];
  return { level, message, code: code === undefined ? null : { code }, spans, children: [], rendered };
}

/** A `check` that throws, loops for ever or never settles fails its one test. */
export function defineEngine(definition: EngineDefinition): Engine {
  return {
    name: definition.name,
    async compile({ file, args, env, cwd, revision, timeoutMs }) {
      const text = withoutByteOrderMark(readBytes(resolve(cwd, file)).toString());
      const started = interruptAfter(timeoutMs, () => definition.check({ file, text, args, env, revision }));
      const findings = await abandonAfter(timeoutMs, started);
      if (findings === TIMED_OUT) return OUT_OF_TIME;
      const lines = linesOf(text);
      const diagnostics = findings.map((finding) => diagnosticOf(finding, file, lines));
      return {
        status: diagnostics.some(({ level }) => level === "error") ? 1 : 0,
        stdout: "",
        stderr: diagnostics.map((diagnostic) => `${JSON.stringify(diagnostic)}\n`).join(""),
      };
    },
  };
}
