/** The library's source text, for the few facts that rustdoc's output lacks. */
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { SourceFile } from "../../checker/source/file.js";
import type { DocSpan } from "./rustdoc.js";

/** Comments, strings and characters, which may hold brackets and keywords that mean nothing. */
const INERT = /\/\/[^\n]*|\/\*[\s\S]*?\*\/|\br(#*)"[\s\S]*?"\1|"(?:[^"\\]|\\[\s\S])*"|'(?:[^'\\\n]|\\.[^'\n]*)'/g;

export class LibraryFile extends SourceFile {
  /** The text with all that is not code blanked out. */
  readonly code: string = this.text.replace(INERT, (found) => found.replace(/[^\n]/g, " "));

  offsetAt([line, column]: readonly [number, number]): number {
    return this.lineStarts[line - 1] + column - 1;
  }

  /** Just past the bracket that closes the one at `open`. */
  endOfGroup(open: number): number {
    let depth = 0;
    for (let at = open; at < this.code.length; at++) {
      if ("([{".includes(this.code[at])) depth++;
      else if (")]}".includes(this.code[at]) && --depth === 0) return at + 1;
    }
    return this.code.length;
  }
}

export class Sources {
  readonly #files = new Map<string, LibraryFile>();

  constructor(private readonly workDir: string) {}

  file(name: string): LibraryFile {
    const file = this.#files.get(name) ?? new LibraryFile(name, readFileSync(join(this.workDir, name), "utf8"), 2024);
    this.#files.set(name, file);
    return file;
  }

  filesOfCrate(crate: string): LibraryFile[] {
    const folder = `library/${crate}/src`;
    return readdirSync(join(this.workDir, folder), { recursive: true, encoding: "utf8" })
      .filter((name) => name.endsWith(".rs"))
      .sort()
      .map((name) => this.file(`${folder}/${name}`));
  }

  textAt(span: DocSpan | null): string {
    if (span === null) return "";
    const file = this.file(span.filename);
    return file.text.slice(file.offsetAt(span.begin), file.offsetAt(span.end));
  }

  lineOfModule(filename: string, name: string): number {
    const file = this.file(filename);
    return file.lineAt(Math.max(file.code.indexOf(`mod ${name};`), 0));
  }

  /** rustdoc gives the compiler's name for a lang item, not the one that its attribute spells. */
  langNameBefore(span: DocSpan | null): string | undefined {
    return this.#valueBefore(span, "lang");
  }

  /** What `#[deprecated]` suggests instead. */
  replacementBefore(span: DocSpan | null): string | undefined {
    return this.#valueBefore(span, "suggestion");
  }

  /** The string that `key` is set to in the attributes of an item. */
  #valueBefore(span: DocSpan | null, key: string): string | undefined {
    if (span === null) return undefined;
    const file = this.file(span.filename);
    const start = file.offsetAt(span.begin);
    const attribute = file.code.lastIndexOf(`${key} = `, start);
    if (attribute === -1 || /[;}]/.test(file.code.slice(attribute, start))) return undefined;
    return /"([^"]+)"/.exec(file.text.slice(attribute, start))?.[1];
  }
}
