/** All that a check prints: its diagnostics, each once, and then the lines that sum them up. */
import type { Span } from "../source/span.js";
import { Diagnostic, error, type MultiSpan, warning } from "./diagnostic.js";
import { toJson } from "./json.js";
import { isErrorCode, renderFull, renderShort, type TextOptions } from "./render/text.js";
import { counted } from "./wording.js";

export interface EmitOptions extends TextOptions {
  readonly format: "human" | "short" | "json";
  /** `--json future-incompat`. */
  readonly reportsFutureBreakage?: boolean;
  /** The name of the crate's root file. */
  readonly root?: string;
}

const MOST_CODES_LISTED = 9;

export function emitDiagnostics(diagnostics: readonly Diagnostic[], options: EmitOptions): string {
  const text = withClosingLines(diagnostics)
    .filter(({ level }) => level !== "failure-note" || options.format !== "short")
    .map((diagnostic) => emitDiagnostic(diagnostic, options))
    .join("");
  return options.reportsFutureBreakage && options.format === "json"
    ? text + futureBreakageReport(diagnostics, options)
    : text;
}

/** What Cargo gathers from a crate's dependencies, to say which of them a later compiler will reject. */
function futureBreakageReport(diagnostics: readonly Diagnostic[], options: EmitOptions): string {
  const report = diagnostics
    .filter(({ futureBreakage }) => futureBreakage !== undefined)
    .map((each) => ({ diagnostic: asMessage(each, renderFull(each, options), options) }));
  return report.length === 0
    ? ""
    : `${JSON.stringify({ $message_type: "future_incompat", future_incompat_report: report })}\n`;
}

function asMessage(diagnostic: Diagnostic, rendered: string, { root }: EmitOptions): object {
  return { $message_type: "diagnostic", ...toJson(diagnostic, rendered, root) };
}

export function withClosingLines(diagnostics: readonly Diagnostic[]): Diagnostic[] {
  const distinct = deduplicate(diagnostics.filter(({ futureBreakage }) => futureBreakage !== "allowed"));
  return [...distinct, ...summary(distinct), ...explanationHints(distinct)];
}

export function emitDiagnostic(diagnostic: Diagnostic, options: EmitOptions): string {
  if (options.format === "short") return renderShort(diagnostic, options);
  const text = renderFull(diagnostic, options);
  if (options.format === "human") return text;
  return `${JSON.stringify(asMessage(diagnostic, text, options))}\n`;
}

/** Drops repeats. Two expansions of one macro are different places, though they share their text. */
function deduplicate(diagnostics: readonly Diagnostic[]): Diagnostic[] {
  if (diagnostics.length < 2) return [...diagnostics];
  const ids = new Map<object, number>();
  const idOf = (object: object) => ids.get(object) ?? ids.set(object, ids.size).size - 1;
  const spanKey = ({ file, lo, hi, context }: Span) => [idOf(file), lo, hi, idOf(context)];
  const placeKey = ({ primary, labels }: MultiSpan) => [primary.map(spanKey), labels.map(textKey)];
  const textKey = ({ span, text }: { span: Span; text: string }) => [spanKey(span), text];
  const seen = new Set<string>();
  const isNew = (parts: unknown) => {
    const key = JSON.stringify(parts);
    return seen.size < seen.add(key).size;
  };
  const distinct: Diagnostic[] = [];
  for (const diagnostic of diagnostics) {
    const { level, code, message, spans, children, suggestions } = diagnostic;
    const childKeys = children.map((child) => [child.level, child.message, placeKey(child.spans)]);
    const suggestionKeys = suggestions.map((each) => [
      each.message,
      each.alternatives.map((edits) => edits.map(textKey)),
    ]);
    if (!isNew([level, code, message, placeKey(spans), childKeys, suggestionKeys])) continue;
    const shown = diagnostic.copy();
    shown.children = children.filter((child, index) => !child.once || isNew(childKeys[index]));
    distinct.push(shown);
  }
  return distinct;
}

function summary(diagnostics: readonly Diagnostic[]): Diagnostic[] {
  const errors = diagnostics.filter(({ level }) => level === "error").length;
  const warnings = diagnostics.filter(({ level }) => level === "warning").length;
  const emitted = `${counted(warnings, "warning")} emitted`;
  if (errors === 0) return warnings === 0 ? [] : [warning(undefined, emitted)];
  const aborting = `aborting due to ${counted(errors, "previous error")}`;
  return [error(undefined, warnings === 0 ? aborting : `${aborting}; ${emitted}`)];
}

function explanationHints(diagnostics: readonly Diagnostic[]): Diagnostic[] {
  const codes = [...new Set(diagnostics.map(({ code }) => code).filter(isErrorCode))].sort();
  if (codes.length === 0) return [];
  const hint = (message: string) => new Diagnostic("failure-note", undefined, message);
  const command = `try \`rustc --explain ${codes[0]}\`.`;
  if (codes.length === 1) return [hint(`For more information about this error, ${command}`)];
  const listed = codes.slice(0, MOST_CODES_LISTED).join(", ") + (codes.length > MOST_CODES_LISTED ? "..." : ".");
  return [
    hint(`Some errors have detailed explanations: ${listed}`),
    hint(`For more information about an error, ${command}`),
  ];
}
