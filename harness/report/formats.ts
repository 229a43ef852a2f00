/** From the name of a format to its reporter. */
import type { Reporter } from "../run/results.js";
import { githubReporter, jsonReporter, junitReporter, tapReporter } from "./ci.js";
import { type FailureStyle, PLAIN_STYLE } from "./failures.js";
import type { Terminal } from "./style.js";
import { textReporter } from "./text.js";

export const FORMATS = ["pretty", "terse", "json", "junit", "tap", "github"] as const;
export type Format = (typeof FORMATS)[number];

const FOR_PROGRAMS = { json: jsonReporter, junit: junitReporter, tap: tapReporter, github: githubReporter };

export function createReporter(
  format: Format,
  terminal: Terminal,
  rerunCommand?: FailureStyle["rerunCommand"],
): Reporter {
  if (format !== "pretty" && format !== "terse")
    return FOR_PROGRAMS[format](terminal.write, { ...PLAIN_STYLE, rerunCommand });
  return textReporter(terminal, { paint: terminal.paint, columns: terminal.columns, rerunCommand }, format === "terse");
}
