/** The text of a test or an auxiliary crate, and what is found to be malformed in it. */
import { encodingOf } from "../support/encoding.js";
import { Malformed } from "../support/errors.js";
import { crateNameOf, stemOf } from "../support/paths.js";
import { withoutByteOrderMark } from "../support/text.js";
import type { Problem } from "../verdict/failure.js";

export interface Source {
  readonly path: string;
  readonly bytes: Buffer;
  readonly text: string;
}

export function sourceOf(path: string, bytes: Buffer): Source {
  return { path, bytes, text: withoutByteOrderMark(bytes.toString()) };
}

/** rustc cannot name a crate after a file such as `v1.2.rs`, so such a test is given a name unless it sets one. */
export function crateNameFlags({ path, text }: Source, flags: readonly string[]): string[] {
  const name = crateNameOf(path);
  const isNamed = text.includes("crate_name") || flags.some((flag) => flag.startsWith("--crate-name"));
  return isNamed || name === stemOf(path).replaceAll("-", "_") ? [] : ["--crate-name", name];
}

export interface Position {
  readonly line: number;
  readonly column: number;
}

/** Collects what is malformed in one file, once for each place. */
export class Problems {
  readonly #byPlace = new Map<string, Problem>();

  constructor(private readonly file: string) {}

  get all(): Problem[] {
    return [...this.#byPlace.values()].sort((left, right) => left.line - right.line);
  }

  add({ line, column }: Position, message: string): void {
    const place = `${line}:${column}`;
    if (!this.#byPlace.has(place)) this.#byPlace.set(place, { file: this.file, line, column, message });
  }

  /** Runs a step that may throw `Malformed`, and notes that at the position. */
  at<T>(position: Position, step: () => T): T | undefined {
    try {
      return step();
    } catch (error) {
      if (!(error instanceof Malformed)) throw error;
      this.add(position, error.message);
      return undefined;
    }
  }
}

/** Rust source is UTF-8. In any other encoding, directives and annotations cannot be trusted to be found. */
export function encodingProblem({ path, bytes }: Source): Problem | undefined {
  const encoding = encodingOf(bytes);
  if (encoding === "utf-8") return undefined;
  if (encoding !== "windows-1252") {
    return { file: path, line: 1, column: 1, message: "the file is saved as UTF-16; save it as UTF-8" };
  }
  const before = bytes.toString().split("\uFFFD")[0].split("\n");
  const message =
    "the file is not valid UTF-8; if it is saved in a legacy code page such as Windows-1252, save it as UTF-8";
  return { file: path, line: before.length, column: (before.at(-1)?.length ?? 0) + 1, message };
}
