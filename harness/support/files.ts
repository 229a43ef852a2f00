/**
 * Reading and writing files.
 *
 * Invariant: a file is written under a temporary name and then moved into place, so a process that is killed, a full
 * disk or a second run leaves it whole, old or new.
 */
import {
  chmodSync,
  linkSync,
  mkdirSync,
  readFileSync,
  realpathSync,
  renameSync,
  rmSync,
  type Stats,
  statSync,
  writeFileSync,
} from "node:fs";
import { dirname, join } from "node:path";
import { getSystemErrorMap } from "node:util";
import { messageOf, systemCodeOf, UsageError } from "./errors.js";
import { displayPath } from "./paths.js";

/** Far above any test or snapshot, and small enough to hold a few of in memory. */
const MAX_FILE_MIB = 64;

function fileError(action: string, path: string, error: unknown): UsageError {
  const errno = error instanceof Error && "errno" in error ? Number(error.errno) : 0;
  const reason = getSystemErrorMap().get(errno)?.[1] ?? messageOf(error);
  return new UsageError(`cannot ${action} ${displayPath(path)}: ${reason}`);
}

export function statIfExists(path: string): Stats | undefined {
  try {
    return statSync(path, { throwIfNoEntry: false });
  } catch {
    return undefined;
  }
}

/** Changes when the file does. */
export function stampOf(path: string): string {
  const stats = statIfExists(path);
  return `${path} ${stats?.size} ${stats?.mtimeMs} ${stats?.ctimeMs}`;
}

export function readIfExists(path: string): Buffer | undefined {
  try {
    const stats = statSync(path, { throwIfNoEntry: false });
    if (stats === undefined) return undefined;
    if (stats.isCharacterDevice() || stats.isBlockDevice()) throw new Error("it is a device, not a file");
    if (stats.size > MAX_FILE_MIB * 2 ** 20) throw new Error(`it is larger than the limit of ${MAX_FILE_MIB} MiB`);
    return readFileSync(path);
  } catch (error) {
    if (systemCodeOf(error) === "ENOTDIR") return undefined;
    throw fileError("read", path, error);
  }
}

export function readBytes(path: string): Buffer {
  const bytes = readIfExists(path);
  if (bytes === undefined) throw new UsageError(`cannot read ${displayPath(path)}: no such file`);
  return bytes;
}

export function uniqueName(): string {
  return `${process.pid}-${Math.random().toString(36).slice(2)}`;
}

function throughTemporary(path: string, content: string | Uint8Array, install: (temporary: string) => void): void {
  const temporary = join(dirname(path), `.traitcheck-${uniqueName()}.tmp`);
  try {
    mkdirSync(dirname(path), { recursive: true });
    try {
      writeFileSync(temporary, content, { flag: "wx" });
      install(temporary);
    } finally {
      rmSync(temporary, { force: true });
    }
  } catch (error) {
    throw fileError("write", path, error);
  }
}

/** Creates or replaces a file. One that exists keeps its permissions, and a link to it stays a link. */
export function writeAtomically(path: string, content: string | Uint8Array): void {
  const old = statIfExists(path);
  const target = old === undefined ? path : realpathSync(path);
  throughTemporary(target, content, (temporary) => {
    if (old !== undefined) chmodSync(temporary, old.mode);
    renameSync(temporary, target);
  });
}

/** Creates a file, or returns false if the name is taken, even by a process that runs at the same time. */
export function createAtomically(path: string, content: string): boolean {
  let created = true;
  throughTemporary(path, content, (temporary) => {
    try {
      linkSync(temporary, path);
    } catch (error) {
      if (systemCodeOf(error) !== "EEXIST") throw error;
      created = false;
    }
  });
  return created;
}

export function removeFile(path: string): void {
  try {
    rmSync(path, { force: true });
  } catch (error) {
    throw fileError("remove", path, error);
  }
}
