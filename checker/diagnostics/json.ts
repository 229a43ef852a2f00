/** A diagnostic in the form of `--error-format=json`, with the fields in rustc's order. */
import { SourceFile } from "../source/file.js";
import { type Desugaring, type Expansion, Span, SyntaxContext } from "../source/span.js";
import { type Applicability, type Diagnostic, type Level, MultiSpan, type Suggestion } from "./diagnostic.js";

export interface JsonSpan {
  readonly file_name: string;
  readonly byte_start: number;
  readonly byte_end: number;
  readonly line_start: number;
  readonly line_end: number;
  readonly column_start: number;
  readonly column_end: number;
  readonly is_primary: boolean;
  readonly text: readonly { readonly text: string; readonly highlight_start: number; readonly highlight_end: number }[];
  readonly label: string | null;
  readonly suggested_replacement: string | null;
  readonly suggestion_applicability: Applicability | null;
  readonly expansion: {
    readonly span: JsonSpan;
    readonly macro_decl_name: string;
    readonly def_site_span: JsonSpan;
  } | null;
}

export interface JsonDiagnostic {
  readonly message: string;
  readonly code: { readonly code: string; readonly explanation: null } | null;
  readonly level: Level;
  readonly spans: readonly JsonSpan[];
  readonly children: readonly JsonDiagnostic[];
  readonly rendered: string | null;
}

const DESUGARINGS: Readonly<Record<string, string>> = {
  forLoop: "`for` loop",
  whileLoop: "`while` loop",
  questionMark: "operator `?`",
  await: "`await` expression",
  async: "`async` block or function",
  opaqueType: "`impl Trait`",
  range: "range expression",
  formatLiteral: "format string literal",
} satisfies Record<Desugaring, string>;

/** `root` names the crate's root file. rustc puts a diagnostic whose place is a dummy at its very start. */
export function toJson(diagnostic: Diagnostic, rendered: string, root?: string): JsonDiagnostic {
  const { message, code, level, spans, children, suggestions } = diagnostic;
  const isPlacedNowhere = root !== undefined && spans.primary.length > 0 && spans.isEmpty;
  return {
    message,
    code: code === undefined ? null : { code, explanation: null },
    level,
    spans: placeToJson(isPlacedNowhere ? new MultiSpan(new Span(new SourceFile(root, "", 2015), 0, 0)) : spans),
    children: [
      ...children.map((each) => child(each.level, each.message, placeToJson(each.spans))),
      ...suggestions.map((each) => child("help", each.message, editsToJson(each))),
    ],
    rendered,
  };
}

function child(level: Level, message: string, spans: readonly JsonSpan[]): JsonDiagnostic {
  return { message, code: null, level, spans, children: [], rendered: null };
}

function placeToJson(place: MultiSpan): JsonSpan[] {
  return place.spanLabels
    .filter(({ span }) => !span.isDummy)
    .map(({ span, isPrimary, label }) => ({ ...spanToJson(span), is_primary: isPrimary, label: label ?? null }));
}

function editsToJson({ alternatives, applicability }: Suggestion): JsonSpan[] {
  return alternatives.flat().map(({ span, text }) => ({
    ...spanToJson(text === "" ? withWholeLine(span) : span),
    is_primary: true,
    suggested_replacement: text,
    suggestion_applicability: applicability,
  }));
}

/** Removing all of a line removes its line end too, so that a fix leaves no blank line behind. */
function withWholeLine(span: Span): Span {
  const { text } = span.file;
  const isWholeLine = !span.isEmpty && (span.lo === 0 || text[span.lo - 1] === "\n") && text[span.hi] === "\n";
  return isWholeLine ? span.withHi(span.hi + 1) : span;
}

function spanToJson(span: Span, expansion = span.expansion): JsonSpan {
  const { file } = span;
  const [start, end] = [file.positionAt(span.lo), file.positionAt(span.hi)];
  // rustc cannot tell the very start of a file from no place at all, and gives it no text.
  const lines = Array.from({ length: file.hasText && span.hi > 0 ? end.line - start.line + 1 : 0 }, (_, index) => {
    const text = file.lineText(start.line + index);
    const highlightEnd = start.line + index === end.line ? end.column : [...text].length;
    return { text, highlight_start: (index === 0 ? start.column : 0) + 1, highlight_end: highlightEnd + 1 };
  });
  return {
    file_name: file.name,
    byte_start: file.byteOffsetAt(span.lo),
    byte_end: file.byteOffsetAt(span.hi),
    line_start: start.line,
    line_end: end.line,
    column_start: start.column + 1,
    column_end: end.column + 1,
    is_primary: false,
    text: lines,
    label: null,
    suggested_replacement: null,
    suggestion_applicability: null,
    expansion: expansion === undefined ? null : expansionToJson(expansion),
  };
}

function expansionToJson(expansion: Expansion): JsonSpan["expansion"] {
  const { callSite, definitionSite } = expansion;
  // A macro that calls itself is listed once, which also keeps deep recursion from nesting without end.
  let outer = callSite.expansion;
  while (outer?.callSite.sameText(callSite)) outer = outer.callSite.expansion;
  return {
    span: spanToJson(callSite.withContext(SyntaxContext.ROOT), outer),
    macro_decl_name: describeExpansion(expansion),
    def_site_span: spanToJson(headOf(definitionSite).withContext(SyntaxContext.ROOT)),
  };
}

function headOf(definition: Span): Span {
  const head = /^[^{\n]*[^{\s]/.exec(definition.snippet ?? "");
  return head === null ? definition : definition.withHi(definition.lo + head[0].length);
}

function describeExpansion({ kind, name }: Expansion): string {
  switch (kind) {
    case "bang":
      return `${name}!`;
    case "attribute":
      return `#[${name}]`;
    case "derive":
      return `#[derive(${name})]`;
    case "desugaring":
      return `desugaring of ${DESUGARINGS[name]}`;
  }
}
