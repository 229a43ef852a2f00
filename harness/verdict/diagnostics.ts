/** rustc's JSON diagnostics. A compiler under test may print anything, so each field is checked on the way in. */
import { linesOf } from "../support/text.js";

export interface JsonSpan {
  readonly file_name: string;
  readonly byte_start: number;
  readonly byte_end: number;
  readonly line_start: number;
  readonly is_primary: boolean;
  readonly label?: string | null;
  readonly suggested_replacement?: string | null;
  readonly suggestion_applicability?: string | null;
  readonly expansion?: { readonly span: JsonSpan; readonly macro_decl_name: string } | null;
}

export interface JsonDiagnostic {
  readonly message: string;
  readonly level: string;
  readonly code?: { readonly code: string } | null;
  readonly spans: readonly JsonSpan[];
  readonly children: readonly JsonDiagnostic[];
  readonly rendered?: string | null;
}

/** One line of a compiler's stderr. */
export type OutputLine = { readonly text: string } & (
  | { readonly kind: "diagnostic"; readonly diagnostic: JsonDiagnostic }
  | { readonly kind: "future-breakage"; readonly diagnostics: readonly JsonDiagnostic[] }
  | { readonly kind: "notice" }
  | { readonly kind: "plain" }
);

type Fields = Readonly<Record<string, unknown>>;

function isRecord(value: unknown): value is Fields {
  return typeof value === "object" && value !== null;
}

function isOptionalText(value: unknown): boolean {
  return value === undefined || value === null || typeof value === "string";
}

function isSpan(value: unknown): value is JsonSpan {
  return (
    isRecord(value) &&
    typeof value.file_name === "string" &&
    typeof value.line_start === "number" &&
    isOptionalText(value.label) &&
    isOptionalText(value.suggested_replacement) &&
    (!value.expansion || (isRecord(value.expansion) && isSpan(value.expansion.span)))
  );
}

function isDiagnostic(value: unknown): value is JsonDiagnostic {
  return (
    isRecord(value) &&
    typeof value.message === "string" &&
    typeof value.level === "string" &&
    isOptionalText(value.rendered) &&
    Array.isArray(value.spans) &&
    value.spans.every(isSpan) &&
    Array.isArray(value.children) &&
    value.children.every(isDiagnostic)
  );
}

function parseLine(text: string): OutputLine {
  if (!text.startsWith("{")) return { kind: "plain", text };
  try {
    const value: Fields = JSON.parse(text);
    if (Array.isArray(value.future_incompat_report)) {
      const diagnostics = value.future_incompat_report.map((item) => item.diagnostic).filter(isDiagnostic);
      return { kind: "future-breakage", diagnostics, text };
    }
    if ("artifact" in value || "unused_extern_names" in value) return { kind: "notice", text };
    if (isDiagnostic(value)) return { kind: "diagnostic", diagnostic: value, text };
  } catch {
    // Not JSON after all.
  }
  return { kind: "plain", text };
}

export function parseOutput(stderr: string): OutputLine[] {
  return linesOf(stderr).map(parseLine);
}

export function diagnosticsOf(lines: readonly OutputLine[]): JsonDiagnostic[] {
  return lines.flatMap((line) => (line.kind === "diagnostic" ? [line.diagnostic] : []));
}

/** The output as a person would have seen it, for messages about it. */
export function readableOutput(stderr: string): string {
  return parseOutput(stderr)
    .map((line) => {
      if (line.kind === "diagnostic") return line.diagnostic.rendered ?? `${line.diagnostic.message}\n`;
      return line.kind === "plain" ? `${line.text}\n` : "";
    })
    .join("");
}

/** A span and the macro calls that it came from, innermost first. */
export function expansionChain(span: JsonSpan): JsonSpan[] {
  const chain = [span];
  for (let frame = span.expansion; frame; frame = frame.span.expansion) chain.push(frame.span);
  return chain;
}
