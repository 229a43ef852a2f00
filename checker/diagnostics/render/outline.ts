/** Arranges a diagnostic as groups of things to draw: a title, then snippets, notes and patches. */
import type { SourceFile } from "../../source/file.js";
import type { Diagnostic, Edit, Level, MultiSpan, SpanLabel, Suggestion } from "../diagnostic.js";
import { plural } from "../wording.js";
import { confusionHint } from "./confusables.js";
import { originNote, withMacroCalls } from "./macro-notes.js";
import { type MarkedFile, markFile } from "./marks.js";
import { type Splice, splice } from "./splice.js";
import { printable } from "./width.js";

export type Element =
  | { readonly kind: "snippet"; readonly marked: MarkedFile }
  | { readonly kind: "patch"; readonly patch: Splice }
  | { readonly kind: "message"; readonly level: Level | undefined; readonly text: string }
  /** A place in a file whose text cannot be shown. */
  | { readonly kind: "origin"; readonly file: SourceFile; readonly offset: number }
  | { readonly kind: "padding" };

export interface Group {
  readonly level: Level;
  readonly title: string | undefined;
  readonly elements: Element[];
}

const MOST_ALTERNATIVES = 4;
const MOST_INLINE_WORDS = 9;

export function outline(diagnostic: Diagnostic): Group[] {
  const { level, children } = diagnostic;
  const inline = inlineLabel(diagnostic.suggestions);
  const place = diagnostic.spans.copy();
  if (inline !== undefined) place.label(inline.span, inline.text);
  const origin = originNote(level, [place, ...children.map((child) => child.spans)]);

  const groups = new Groups(level, diagnostic.message);
  if (place.primary[0]?.isDummy === false) {
    const endsWithoutText = groups.addPlace(place);
    if (endsWithoutText && (children[0]?.spans.isEmpty ?? origin !== undefined)) groups.add({ kind: "padding" });
  }
  for (const child of children) {
    if (child.spans.isEmpty) groups.add({ kind: "message", level: child.level, text: child.message });
    else {
      groups.open(child.level, child.message);
      groups.addPlace(child.spans);
    }
  }
  if (origin !== undefined) groups.add({ kind: "message", level: "note", text: origin });
  if (inline === undefined) for (const suggestion of diagnostic.suggestions) groups.addSuggestion(suggestion);
  return groups.all;
}

/** A lone, short suggestion of one edit becomes a label. */
function inlineLabel(suggestions: readonly Suggestion[]): Edit | undefined {
  if (suggestions.length !== 1) return undefined;
  const [{ alternatives, message, style }] = suggestions;
  if (alternatives.length !== 1 || alternatives[0].length !== 1) return undefined;
  const [[{ span, text }]] = alternatives;
  if (style !== "inline" && style !== "short") return undefined;
  if (text.includes("\n") || message.trim().split(/\s+/).length > MOST_INLINE_WORDS) return undefined;
  const code = text.trim();
  if (code === "" || style === "short") return { span, text: `help: ${message}` };
  return { span, text: `help: ${message}${confusionHint([{ span, text: code }])}: \`${code}\`` };
}

/** The labels of each file in order of lines, with the primary span's file first. */
function labelsByFile(place: MultiSpan): [SourceFile, SpanLabel[]][] {
  const primary = place.primary.at(0);
  const files = new Map<SourceFile, SpanLabel[]>();
  for (const labelled of place.spanLabels) {
    const span = labelled.span.isDummy ? primary : labelled.span;
    if (span === undefined || span.isDummy) continue;
    if (!files.has(span.file)) files.set(span.file, []);
    files.get(span.file)?.push({ ...labelled, span, label: labelled.label && printable(labelled.label) });
  }
  const ordered = [...files];
  for (const [file, labels] of ordered) labels.sort((a, b) => file.lineAt(a.span.lo) - file.lineAt(b.span.lo));
  const first = ordered.findIndex(([file]) => file === primary?.file);
  if (first > 0) [ordered[0], ordered[first]] = [ordered[first], ordered[0]];
  return ordered;
}

class Groups {
  readonly all: Group[] = [];

  constructor(level: Level, title: string) {
    this.open(level, title);
  }

  get #current(): Group {
    return this.all[this.all.length - 1];
  }

  open(level: Level, title: string | undefined): void {
    this.all.push({ level, title, elements: [] });
  }

  add(element: Element): void {
    this.#current.elements.push(element);
  }

  /** Returns whether the last file had no text to show. */
  addPlace(place: MultiSpan): boolean {
    const files = labelsByFile(withMacroCalls(place));
    for (const [index, [file, labels]] of files.entries()) {
      if (file.hasText) this.add({ kind: "snippet", marked: markFile(file, labels) });
      else {
        if (index > 0) this.open(this.#current.level, undefined);
        this.#addTextless(file, labels);
      }
    }
    return files.at(-1)?.[0].hasText === false;
  }

  #addTextless(file: SourceFile, labels: readonly SpanLabel[]): void {
    const namedLines = new Set<number>();
    const name = (offset: number) => {
      if (!namedLines.has(file.lineAt(offset))) this.add({ kind: "origin", file, offset });
      namedLines.add(file.lineAt(offset));
    };
    for (const [index, { span, label }] of labels.entries()) {
      if (index === 0 || (label !== undefined && !span.isMultiline)) name(span.lo);
      if (label === undefined || label === "") continue;
      name(span.hi);
      this.add({ kind: "padding" });
      this.add({ kind: "message", level: "note", text: label });
    }
  }

  addSuggestion({ style, message, alternatives }: Suggestion): void {
    if (style === "toolOnly") return;
    if (style === "hidden") {
      this.add({ kind: "message", level: "help", text: message });
      return;
    }
    const showable = alternatives
      .filter((edits) => edits.every(({ span }) => span.file.hasText && span.file === edits[0].span.file))
      .map((edits) => edits.filter(({ span, text }) => span.snippet !== text))
      .filter((edits) => edits.length > 0);
    if (showable.length === 0) return;
    const shown = showable.slice(0, MOST_ALTERNATIVES);
    this.open("help", message + shown.map(confusionHint).join(""));
    for (const edits of shown) this.add({ kind: "patch", patch: splice(edits) });
    const others = showable.length - shown.length;
    if (others > 0)
      this.add({ kind: "message", level: undefined, text: `and ${others} other candidate${plural(others)}` });
  }
}
