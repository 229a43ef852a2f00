/** Paths as the harness prints and compares them. */
import { createRequire } from "node:module";
import { basename, dirname, extname, isAbsolute, join, relative, sep } from "node:path";

export function withForwardSlashes(path: string): string {
  return sep === "/" ? path : path.replaceAll(sep, "/");
}

export function isInside(folder: string, path: string): boolean {
  return path === folder || path.startsWith(folder.endsWith(sep) ? folder : folder + sep);
}

export function relativePath(folder: string, path: string): string {
  const isBelow = path[folder.length] === sep && path.startsWith(folder);
  return withForwardSlashes(isBelow ? path.slice(folder.length + 1) : relative(folder, path)) || ".";
}

/** Relative to the working directory, unless that is the longer way to say it. */
export function displayPath(path: string): string {
  if (!isAbsolute(path)) return path;
  const short = relativePath(process.cwd(), path);
  return short.length <= path.length ? short : path;
}

export function stemOf(path: string): string {
  return basename(path, extname(path));
}

/** The name that rustc gives the crate in this file, or one that it would take if it refuses that. */
export function crateNameOf(path: string): string {
  return stemOf(path).replace(/[^\p{Alphabetic}\p{N}_]/gu, "_");
}

/** A folder and all above it, nearest first. */
export function ancestorsOf(folder: string): string[] {
  return dirname(folder) === folder ? [folder] : [folder, ...ancestorsOf(dirname(folder))];
}

let packageRoot: string | undefined;

/** A file of traitcheck's own package, wherever that is installed. */
export function packagePath(...parts: string[]): string {
  packageRoot ??= dirname(createRequire(import.meta.url).resolve("traitcheck/package.json"));
  return join(packageRoot, ...parts);
}
