/** What a phase reports. It holds wording and places only; layout is the renderer's job. */
import type { Span } from "../source/span.js";

export type Level = "error" | "warning" | "note" | "help" | "failure-note";
export type Applicability = "MachineApplicable" | "MaybeIncorrect" | "HasPlaceholders" | "Unspecified";

/**
 * `inline` joins the snippet as a label when it is short and alone, and `short` does so without its code.
 * `verbose` always gets a patch of its own, `hidden` shows only its message, and `toolOnly` appears in JSON alone.
 */
export type SuggestionStyle = "inline" | "short" | "verbose" | "hidden" | "toolOnly";

export interface Label {
  readonly span: Span;
  readonly text: string;
}

export interface Edit {
  readonly span: Span;
  readonly text: string;
}

export interface Suggestion {
  readonly message: string;
  /** Each alternative is a set of edits that are made together. */
  readonly alternatives: readonly (readonly Edit[])[];
  readonly style: SuggestionStyle;
  readonly applicability: Applicability;
}

/** The places of a message. A label on a primary span is drawn with `^^^`, any other with `---`. */
export class MultiSpan {
  primary: Span[];
  labels: Label[] = [];

  /** Spans of one file are put in source order, as rustc does. Files stay in the order in which they first appear. */
  constructor(primary: Span | readonly Span[] = []) {
    const spans = "file" in primary ? [primary] : primary;
    const files = [...new Set(spans.map(({ file }) => file))];
    this.primary = spans.toSorted(
      (a, b) => files.indexOf(a.file) - files.indexOf(b.file) || a.lo - b.lo || a.hi - b.hi,
    );
  }

  label(span: Span, text: string): this {
    this.labels.push({ span, text });
    return this;
  }

  get isEmpty(): boolean {
    return this.primary.every((span) => span.isDummy) && this.labels.every(({ span }) => span.isDummy);
  }

  /** Each label, and then each primary span that has none. */
  get spanLabels(): SpanLabel[] {
    const isPrimary = (span: Span) => this.primary.some((primary) => primary.equals(span));
    const all: SpanLabel[] = this.labels.map(({ span, text }) => ({ span, isPrimary: isPrimary(span), label: text }));
    for (const span of this.primary) {
      if (!all.some((other) => other.span.equals(span))) all.push({ span, isPrimary: true, label: undefined });
    }
    return all;
  }

  copy(): MultiSpan {
    const copy = new MultiSpan();
    copy.primary = [...this.primary];
    copy.labels = [...this.labels];
    return copy;
  }
}

export interface SpanLabel {
  readonly span: Span;
  readonly isPrimary: boolean;
  readonly label: string | undefined;
}

export type Place = Span | readonly Span[] | MultiSpan;

function multiSpanOf(place: Place | undefined): MultiSpan {
  return place instanceof MultiSpan ? place : new MultiSpan(place);
}

export interface SubDiagnostic {
  readonly level: Level;
  readonly message: string;
  readonly spans: MultiSpan;
  /** Printed with the first diagnostic that has it, and left out of later ones. */
  readonly once?: boolean;
}

export class Diagnostic {
  spans: MultiSpan;
  children: SubDiagnostic[] = [];
  suggestions: Suggestion[] = [];
  /** Set for a lint that also goes in the report on future breakage. One that is `allowed` is shown only there. */
  futureBreakage: "shown" | "allowed" | undefined;

  constructor(
    public level: Level,
    /** An error code such as `E0277`, or a lint's name. */
    public code: string | undefined,
    public message: string,
    place?: Place,
  ) {
    this.spans = multiSpanOf(place);
  }

  get primarySpan(): Span | undefined {
    return this.spans.primary[0];
  }

  /** Moves the diagnostic, dropping its labels. */
  at(place: Place): this {
    this.spans = multiSpanOf(place);
    return this;
  }

  label(span: Span, text: string): this {
    this.spans.label(span, text);
    return this;
  }

  note(message: string, place?: Place): this {
    return this.child("note", message, place);
  }

  help(message: string, place?: Place): this {
    return this.child("help", message, place);
  }

  warn(message: string, place?: Place): this {
    return this.child("warning", message, place);
  }

  noteOnce(message: string, place?: Place): this {
    this.children.push({ level: "note", message, spans: multiSpanOf(place), once: true });
    return this;
  }

  helpOnce(message: string): this {
    this.children.push({ level: "help", message, spans: new MultiSpan(), once: true });
    return this;
  }

  copy(): Diagnostic {
    const copy = new Diagnostic(this.level, this.code, this.message, this.spans.copy());
    copy.children = [...this.children];
    copy.suggestions = [...this.suggestions];
    return copy;
  }

  /** Suggests one replacement. */
  suggest(
    span: Span,
    message: string,
    text: string,
    applicability: Applicability,
    style: SuggestionStyle = "inline",
  ): this {
    return this.suggestAlternatives(message, [[{ span, text }]], applicability, style);
  }

  /** Suggests several edits that belong together. */
  suggestEdits(
    message: string,
    edits: readonly Edit[],
    applicability: Applicability,
    style: SuggestionStyle = "verbose",
  ): this {
    return this.suggestAlternatives(message, [edits], applicability, style);
  }

  suggestAlternatives(
    message: string,
    alternatives: readonly (readonly Edit[])[],
    applicability: Applicability,
    style: SuggestionStyle = "verbose",
  ): this {
    // What a derive wrote has the span of the derive's name, and an edit there would make nonsense.
    const editsDerive = alternatives.some((edits) =>
      edits.some(({ span }) => span.expansion?.kind === "derive" && span.expansion.callSite.touches(span)),
    );
    if (!editsDerive && alternatives.length > 0) this.suggestions.push({ message, alternatives, style, applicability });
    return this;
  }

  private child(level: Level, message: string, place: Place | undefined): this {
    this.children.push({ level, message, spans: multiSpanOf(place) });
    return this;
  }
}

export function error(place: Place | undefined, message: string, code?: string): Diagnostic {
  return new Diagnostic("error", code, message, place);
}

/** Also begins a lint's diagnostic, whose level and code are set when it is reported. */
export function warning(place: Place | undefined, message: string, code?: string): Diagnostic {
  return new Diagnostic("warning", code, message, place);
}
