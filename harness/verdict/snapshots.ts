/** Comparing output with its snapshot file, and blessing it. */
import { decodeText } from "../support/encoding.js";
import { readIfExists, removeFile, statIfExists, writeAtomically } from "../support/files.js";
import { linesOf, withoutByteOrderMark, withUnixLineEnds } from "../support/text.js";
import type { Failure } from "./failure.js";

export interface Snapshot {
  /** `stderr`, `run.stdout`, `fixed` and so on. */
  readonly stream: string;
  readonly actual: string;
  readonly file: string;
  /** Read if `file` does not exist. */
  readonly fallback?: string;
  /** Removed when `file` is blessed. */
  readonly supersedes?: string;
  readonly inAnyLineOrder?: boolean;
}

export interface SnapshotChange {
  readonly file: string;
  readonly action: "written" | "removed";
}

function sortedLines(text: string): string {
  return linesOf(text)
    .filter((line) => line.trim() !== "|")
    .sort()
    .join("\n");
}

function agrees({ stream, inAnyLineOrder }: Snapshot, expected: string, actual: string): boolean {
  if (expected === actual) return true;
  if (inAnyLineOrder) return sortedLines(expected) === sortedLines(actual);
  if (expected === "" || actual === "") return false;
  // An editor may have dropped the final newline. In what a program prints, it is part of the behaviour.
  const lacksFinalNewlines = actual.startsWith(expected) && /^\n+$/.test(actual.slice(expected.length));
  if (stream === "stderr") return lacksFinalNewlines;
  return stream.endsWith("fixed") && (lacksFinalNewlines || expected === `${actual}\n`);
}

/** The file that holds the expected text. */
export function snapshotSource({ file, fallback }: Snapshot): string {
  return fallback !== undefined && statIfExists(file) === undefined ? fallback : file;
}

/** A byte-order mark and CRLF line ends make no difference, and no file means no output. */
export function compareSnapshot(snapshot: Snapshot): Extract<Failure, { kind: "snapshot" }> | undefined {
  const file = snapshotSource(snapshot);
  const bytes = readIfExists(file);
  const expected = bytes && withUnixLineEnds(decodeText(bytes));
  const actual = withUnixLineEnds(withoutByteOrderMark(snapshot.actual));
  if (agrees(snapshot, expected ?? "", actual)) return undefined;
  return { kind: "snapshot", file, stream: snapshot.stream, expected, actual };
}

export function blessSnapshot({ file, actual, fallback, supersedes }: Snapshot): SnapshotChange[] {
  // An empty file is the only way to override a fallback with no output.
  const isNeeded = actual !== "" || (fallback !== undefined && statIfExists(fallback) !== undefined);
  if (isNeeded) writeAtomically(file, actual);
  const obsolete = [isNeeded ? undefined : file, supersedes].flatMap((path) =>
    path && statIfExists(path) ? path : [],
  );
  for (const path of obsolete) removeFile(path);
  const removals = obsolete.map((path): SnapshotChange => ({ file: path, action: "removed" }));
  return isNeeded ? [{ file, action: "written" }, ...removals] : removals;
}
