/** Writing `//~` lines from an engine's diagnostics. */
import type { Dialect, NewAnnotation } from "../suite/dialect.js";
import { DIALECTS } from "../suite/dialects.js";
import { casesOf, type TestCase } from "../suite/selection.js";
import { linesOf } from "../support/text.js";
import type { Remark } from "../verdict/failure.js";
import { describeFailure, type Prober } from "./probe.js";
import { stretchesOf } from "./rust-text.js";

/** A lone annotation shares its line with the code if both fit in this many columns, which is rustfmt's width. */
const MAX_LINE_LENGTH = 100;

/** A message's first line, up to any position such as a closure's, which the new annotations are about to move. */
function stablePart(message: string): string {
  return (linesOf(message)[0] ?? "").split(/(?<=\{[^{}@]*@)[^}]*:\d+:\d+|(?<!\S)[^\s@]+\.\w+:\d+:\d+/)[0].trim();
}

/** Each revision's remarks, with those that several share written once. */
function merged(byRevision: ReadonlyMap<string | undefined, readonly Remark[]>): NewAnnotation[] {
  const shared = new Map<string, Remark & { revisions: string[] }>();
  for (const [revision, remarks] of byRevision) {
    const counts = new Map<string, number>();
    for (const { line, level, text } of remarks) {
      const annotation = { line, level, text: stablePart(text) };
      const identity = JSON.stringify(annotation);
      // A diagnostic that is emitted twice needs two annotations.
      const count = (counts.get(identity) ?? 0) + 1;
      counts.set(identity, count);
      const entry = shared.get(identity + count) ?? { ...annotation, revisions: [] };
      shared.set(identity + count, entry);
      if (revision !== undefined) entry.revisions.push(revision);
    }
  }
  return [...shared.values()].map((each) =>
    each.revisions.length === byRevision.size ? { ...each, revisions: [] } : each,
  );
}

/** The lines, counted from 0, whose end lies inside a string. A comment there would become part of it. */
function linesEndingInLiteral(text: string): Set<number> {
  const inside = new Set<number>();
  let [line, counted] = [0, 0];
  for (const { start, end } of stretchesOf(text).filter(({ kind }) => kind === "literal")) {
    for (; counted < end; counted++) {
      if (text[counted] !== "\n") continue;
      if (counted >= start) inside.add(line);
      line++;
    }
  }
  return inside;
}

/** Where the first string starts that holds an annotation, whose removal would change the program. */
function annotatedLiteralLine(text: string): number | undefined {
  const literal = stretchesOf(text).find(
    ({ kind, start, end }) => kind === "literal" && /\/\/(?:\[[\w,-]+\])?~/.test(text.slice(start, end)),
  );
  return literal && text.slice(0, literal.start).split("\n").length;
}

/** The annotations' lines are those of `text`, whose own annotations are replaced. Line ends and a BOM are kept. */
export function withAnnotations(text: string, annotations: readonly NewAnnotation[], dialect: Dialect): string {
  const mark = text.startsWith("\uFEFF") ? "\uFEFF" : "";
  const rows = text.slice(mark.length).split(/(?<=\n)/);
  const usualEnd = /\r?\n/.exec(text)?.[0] ?? "\n";
  const inLiteral = linesEndingInLiteral(text);
  const onRow = new Map<number, NewAnnotation[]>();
  for (const annotation of annotations) {
    const row = Math.min(annotation.line ?? 0, rows.length);
    onRow.set(row, [...(onRow.get(row) ?? []), annotation]);
  }

  const output: { text: string; end: string }[] = [];
  let pending: { annotation: NewAnnotation; target: number; margin: string }[] = [];
  for (const [index, row] of rows.entries()) {
    const end = /\r?\n$/.exec(row)?.[0] ?? "";
    const content = row.slice(0, row.length - end.length);
    const code = inLiteral.has(index) ? content : dialect.withoutAnnotation(content);
    if (code !== undefined) output.push({ text: code, end });
    const own = onRow.get(index + 1) ?? [];
    const target = Math.max(0, output.length - 1);
    pending.push(...own.map((annotation) => ({ annotation, target, margin: /^\s*/.exec(code ?? "")?.[0] ?? "" })));
    if (inLiteral.has(index) && index < rows.length - 1) continue;
    const trailing =
      pending.length === 1 &&
      own.length === 1 &&
      code &&
      !code.includes("//") &&
      `${code.trimEnd()} ${dialect.writeAnnotation(own[0], "")}`;
    if (trailing && trailing.length <= MAX_LINE_LENGTH) {
      output[target].text = trailing;
    } else {
      for (const [position, { annotation, target: line, margin }] of pending.entries()) {
        const previous = pending[position - 1];
        // An annotation for other revisions is no anchor for `|`.
        const follows = previous?.target === line && `${previous.annotation.revisions}` === `${annotation.revisions}`;
        output.push({
          text: margin + dialect.writeAnnotation(annotation, follows ? "|" : "^".repeat(output.length - line)),
          end,
        });
      }
    }
    pending = [];
  }
  for (const annotation of onRow.get(0) ?? [])
    output.push({ text: dialect.writeAnnotation(annotation, ""), end: usualEnd });
  const finalEnd = text.endsWith("\n") ? usualEnd : "";
  return (
    mark +
    output.map((line, index) => line.text + (index === output.length - 1 ? finalEnd : line.end || usualEnd)).join("")
  );
}

export type Annotated = { readonly text: string; readonly notes: readonly string[] } | { readonly refusal: string };

/** Malformed annotations are about to be replaced, so they must not keep the test from being compiled. */
function compilableCases({ source, suite, name }: TestCase, dialect: Dialect): TestCase[] {
  const cases = casesOf(source, suite, name);
  if (cases[0].test.problems.length === 0) return cases;
  const text = linesOf(source.text)
    .map((line) => dialect.withoutAnnotation(line) ?? "")
    .join("\n");
  return casesOf({ ...source, text }, suite, name);
}

/** The text of a case's file with annotations for every revision. Annotations that already match are left alone. */
export async function annotatedText(testCase: TestCase, prober: Prober): Promise<Annotated> {
  const dialect = DIALECTS[testCase.suite.settings.dialect];
  const text = testCase.source.bytes.toString();
  const remarks = new Map<string | undefined, readonly Remark[]>();
  const notes: string[] = [];
  let isCurrent = testCase.test.problems.length === 0;
  for (const each of compilableCases(testCase, dialect)) {
    const about = each.revision === undefined ? "" : `in the revision ${each.revision}, `;
    const skipped = await prober.skipReason(each);
    if (skipped !== undefined) return { refusal: `${about}the test is skipped (${skipped})` };
    const answer = await prober.compile(each);
    if ("failure" in answer) return { refusal: about + describeFailure(answer.failure) };
    const { plan, compilation } = answer;
    remarks.set(each.revision, plan.annotationsFor(compilation));
    isCurrent &&= plan.checkExpectations(compilation, undefined).length === 0;
    if (plan.status.accepts(compilation.status)) continue;
    notes.push(
      about +
        (compilation.status === 0
          ? "it compiles, so it needs `//@ check-pass`"
          : "it is meant to compile, and does not"),
    );
  }
  if (isCurrent) return { text, notes };
  const line = annotatedLiteralLine(text);
  if (line !== undefined)
    return { refusal: `the string on line ${line} holds \`//~\`, which is read as an annotation` };
  return { text: withAnnotations(text, merged(remarks), dialect), notes };
}
