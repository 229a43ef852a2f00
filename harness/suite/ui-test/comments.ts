/** Reading the directives and annotations of a ui_test file, line by line and with no Rust lexing. */
import { Malformed } from "../../support/errors.js";
import { didYouMean, linesOf, wordsOf } from "../../support/text.js";
import { ENGINE_DIRECTIVES } from "../dialect.js";
import { type Position, Problems, type Source } from "../source.js";
import { type Annotation, parseAnnotationBody } from "./annotations.js";
import { CaseConfig, DIRECTIVES, type Row } from "./config.js";

/** Something written for the listed revisions, or for all if none is listed. */
interface Scoped extends Position {
  readonly revisions: readonly string[];
}

interface Directive extends Scoped {
  readonly name: string;
  readonly value: string;
  readonly row: Row;
}

interface PlacedAnnotation extends Scoped {
  readonly annotation: Annotation;
  /** A `|` that waits for a `v` has none yet. */
  target: number | undefined;
}

const ALL_DIRECTIVES = new Map<string, Row>([...DIRECTIVES, ...Object.entries(ENGINE_DIRECTIVES)]);
const REPLACED_DIRECTIVES = new Map([
  ["error-pattern", "`error-pattern` is `error-in-other-file` in this dialect"],
  ["run-rustfix", "`run-rustfix` is the default in this dialect; remove it"],
]);

function splitRevisions(text: string): [revisions: string[], rest: string] {
  if (!text.startsWith("[")) return [[], text];
  const end = text.indexOf("]");
  if (end === -1) throw new Malformed("the `[` before the revisions is never closed");
  return [
    text
      .slice(1, end)
      .split(",")
      .map((name) => name.trim()),
    text.slice(end + 1).trimStart(),
  ];
}

function parseDirective(text: string, position: Position): Directive {
  const [revisions, rest] = splitRevisions(text.trim());
  const [, name, after] = /^([\p{L}\p{N}_-]*)(.*)$/su.exec(rest) ?? [];
  const row = ALL_DIRECTIVES.get(name);
  if (row === undefined) {
    throw new Malformed(
      REPLACED_DIRECTIVES.get(name) ?? `unknown directive \`${name}\`${didYouMean(name, ALL_DIRECTIVES.keys())}`,
    );
  }
  if (after !== "" && !after.startsWith(":"))
    throw new Malformed(`a colon or the end of the line must follow \`${name}\``);
  const value = after.slice(1).trim();
  // ui_test itself lets a list of flags be empty.
  if (row.takes === "value" && value === "" && name !== "compile-flags")
    throw new Malformed(`\`${name}\` needs a value after a colon`);
  row.apply(new CaseConfig(), value, position.line);
  return { ...position, revisions, name, value, row };
}

function wouldBeDirective(comment: string, position: Position): boolean {
  const name = /^\s*([\w-]+)(?::|\s*$)/.exec(comment)?.[1];
  return (
    name !== undefined &&
    DIRECTIVES.has(name) &&
    new Problems("").at(position, () => parseDirective(comment, position)) !== undefined
  );
}

function activeIn<T extends Scoped>(items: readonly T[], revision: string | undefined): T[] {
  return [
    ...items.filter(({ revisions }) => revisions.length === 0),
    ...items.filter(({ revisions }) => revision !== undefined && revisions.includes(revision)),
  ];
}

/** The comments of one file. What is malformed in them gathers in `problems`. */
export class Comments {
  readonly problems: Problems;
  readonly revisions: string[] = [];
  readonly #directives: Directive[] = [];
  readonly #annotations: PlacedAnnotation[] = [];
  readonly #settingsSeen = new Set<string>();
  readonly #lineCount: number;
  /** The line that the previous line's `^`, or a `|` chained to one, is about. */
  #chainedTo: number | undefined;
  #waiting: PlacedAnnotation[] = [];

  constructor({ path, text }: Source) {
    const lines = linesOf(text);
    this.problems = new Problems(path);
    this.#lineCount = lines.length;
    for (const [index, line] of lines.entries()) this.#readLine(line, index + 1);
    for (const waiting of this.#waiting) {
      this.problems.add(waiting, "`//~|` must follow a `//~^` annotation, or come before a `//~v` one");
    }
    for (const scoped of [...this.#directives, ...this.#annotations]) {
      const unknown = scoped.revisions.find((name) => !this.revisions.includes(name));
      if (unknown === undefined) continue;
      this.problems.add(scoped, `the revision \`${unknown}\` is not declared${didYouMean(unknown, this.revisions)}`);
    }
  }

  configFor(revision: string | undefined): CaseConfig {
    const config = new CaseConfig();
    for (const { row, value, line } of activeIn(this.#directives, revision)) row.apply(config, value, line);
    return config;
  }

  annotationsFor(revision: string | undefined): Annotation[] {
    return activeIn(this.#annotations, revision).map(({ annotation, target }) => ({ ...annotation, line: target }));
  }

  #readLine(text: string, line: number): void {
    const start = text.indexOf("//");
    const chainedTo = this.#chainedTo;
    this.#chainedTo = undefined;
    if (start === -1) return;
    const position = { line, column: start + 1 };
    if (text.startsWith("//@"))
      this.problems.at(position, () => this.#addDirective(parseDirective(text.slice(3), position)));
    else if (text[start + 2] === "~")
      this.problems.at(position, () => this.#addAnnotation(text.slice(start + 3), position, chainedTo));
    else this.#inspectPlainComments(text, line);
  }

  #addDirective(directive: Directive): void {
    for (const setting of directive.row.once ?? []) {
      const key = `${setting} [${directive.revisions}]`;
      if (this.#settingsSeen.has(key)) throw new Malformed(`\`${setting}\` is already set`);
      this.#settingsSeen.add(key);
    }
    if (directive.name === "revisions") {
      const names = wordsOf(directive.value);
      if (directive.revisions.length > 0) throw new Malformed("`revisions` cannot belong to a revision");
      if (new Set(names).size < names.length) throw new Malformed("a revision is declared twice");
      if (names.some((name) => /[/\\,]/.test(name)))
        throw new Malformed("the name of a revision holds no slash or comma");
      this.revisions.push(...names);
    }
    this.#directives.push(directive);
  }

  #addAnnotation(text: string, position: Position, chainedTo: number | undefined): void {
    const [revisions, rest] = splitRevisions(text);
    const marker = /^(?:\^+|v+|\||)/.exec(rest)?.[0] ?? "";
    const isDownward = marker.startsWith("v");
    const target = marker === "|" ? chainedTo : position.line + (isDownward ? marker.length : -marker.length);
    if (target !== undefined && (target < 1 || target > this.#lineCount))
      throw new Malformed("the annotation points outside the file");
    if (isDownward && chainedTo !== undefined) throw new Malformed("`//~v` cannot directly follow a `//~^` annotation");
    if (marker.startsWith("^") || marker === "|") this.#chainedTo = target;
    const placed = {
      ...position,
      revisions,
      target,
      annotation: parseAnnotationBody(rest.slice(marker.length), position.line),
    };
    this.#annotations.push(placed);
    if (target === undefined) this.#waiting.push(placed);
    if (!isDownward) return;
    for (const waiting of this.#waiting) waiting.target = target;
    this.#waiting = [];
  }

  #inspectPlainComments(text: string, line: number): void {
    for (const { index } of text.matchAll(/\/\//g)) {
      const comment = text.slice(index + 2);
      const position = { line, column: index + 1 };
      if (/^ ?[@~[\]^|]/.test(comment)) {
        const rule = "a directive is `//@` in the first column, and an annotation is `//~` as the line's first comment";
        this.problems.add(position, `this comment looks like a directive or an annotation, and is neither: ${rule}`);
      } else if (wouldBeDirective(comment, position)) {
        this.problems.add(position, "this comment would be a directive; write `//@` before it, or reword it");
      }
    }
  }
}
