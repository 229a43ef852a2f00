/** All that a check reads from outside: files and environment variables, from the disk or from memory. */
import { isUtf8 } from "node:buffer";
import { readFileSync, statSync } from "node:fs";
import { normalize, resolve } from "node:path";
import { getSystemErrorMap } from "node:util";
import type { Loaded, Loader } from "../expand/host.js";
import type { Edition } from "../source/edition.js";
import { SourceFile } from "../source/file.js";

/** Far above any file written by hand, and low enough that its syntax tree fits in 1 GB. */
export const MAX_FILE_MIB = 8;

export type Environment = Readonly<Record<string, string | undefined>>;

export interface Inputs {
  exists(path: string): boolean;
  readBytes(path: string): Loaded<Uint8Array>;
  environmentVariable(name: string): string | undefined;
}

const NO_SUCH_FILE = { reason: "No such file or directory (os error 2)" };

/** Notes what it is asked for, so that a cache can tell when a verdict is out of date. */
export class DiskInputs implements Inputs {
  readonly files = new Set<string>();
  readonly envRead = new Set<string>();

  constructor(
    private readonly cwd: string,
    private readonly env: Environment,
  ) {}

  exists(path: string): boolean {
    try {
      return statSync(this.#note(path)).isFile();
    } catch {
      return false;
    }
  }

  readBytes(path: string): Loaded<Uint8Array> {
    try {
      const file = this.#note(path);
      const stats = statSync(file);
      // A device such as /dev/zero has no end to read to.
      if (stats.isCharacterDevice() || stats.isBlockDevice()) return { reason: "it is a device, not a file" };
      if (stats.size > MAX_FILE_MIB * 2 ** 20) return { reason: `it is larger than the limit of ${MAX_FILE_MIB} MiB` };
      return { value: readFileSync(file) };
    } catch (failure) {
      return { reason: systemReason(failure as NodeJS.ErrnoException) };
    }
  }

  environmentVariable(name: string): string | undefined {
    this.envRead.add(name);
    return this.env[name];
  }

  #note(path: string): string {
    const file = resolve(this.cwd, path);
    this.files.add(file);
    return file;
  }
}

const SYSTEM_REASONS: Readonly<Record<string, string>> = {
  ENOENT: NO_SUCH_FILE.reason,
  EACCES: "Permission denied (os error 13)",
  ENOTDIR: "Not a directory (os error 20)",
  EISDIR: "Is a directory (os error 21)",
};

function systemReason({ code = "", errno = 0, message }: NodeJS.ErrnoException): string {
  return SYSTEM_REASONS[code] ?? getSystemErrorMap().get(errno)?.[1] ?? message;
}

export function memoryInputs(sources: Readonly<Record<string, string>>, env: Environment): Inputs {
  const texts = new Map(Object.entries(sources).map(([path, text]) => [normalize(path), text]));
  return {
    exists: (path) => texts.has(normalize(path)),
    readBytes: (path) => {
      const text = texts.get(normalize(path));
      return text === undefined ? NO_SUCH_FILE : { value: Buffer.from(text) };
    },
    environmentVariable: (name) => env[name],
  };
}

/** Why the bytes are not Rust source, which is always UTF-8. */
function encodingFault(bytes: Buffer): string | undefined {
  const hasMark = (bytes[0] === 0xff && bytes[1] === 0xfe) || (bytes[0] === 0xfe && bytes[1] === 0xff);
  const hasZeroHalves =
    bytes.length >= 4 && [0, 1].some((at) => bytes[at] === 0 && bytes[at + 2] === 0 && bytes[1 - at] !== 0);
  if (hasMark || hasZeroHalves) return "it is saved as UTF-16, and Rust source must be UTF-8";
  if (isUtf8(bytes)) return undefined;
  const line =
    bytes
      .toString("latin1")
      .split("\n")
      .findIndex((text) => !isUtf8(Buffer.from(text, "latin1"))) + 1;
  return `line ${line} is not valid UTF-8; if the file is saved in a legacy code page such as Windows-1252, save it as UTF-8`;
}

/** The inputs as one crate sees them. */
export function loaderFor(inputs: Inputs, edition: Edition, isExternal: boolean): Loader {
  return {
    exists: (path) => inputs.exists(path),
    readBytes: (path) => inputs.readBytes(path),
    environmentVariable: (name) => inputs.environmentVariable(name),
    readSource: (path) => {
      const read = inputs.readBytes(path);
      if ("reason" in read) return read;
      const bytes = Buffer.from(read.value.buffer, read.value.byteOffset, read.value.byteLength);
      const reason = encodingFault(bytes);
      return reason === undefined ? { value: new SourceFile(path, bytes.toString(), edition, isExternal) } : { reason };
    },
  };
}
