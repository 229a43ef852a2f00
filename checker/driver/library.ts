/** The standard library's facts, opened once and shared by every check in the process. */
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { openLibrary } from "../stdlib/index.js";
import type { Library } from "../types/tcx.js";

let library: Library | undefined;

export function standardLibrary(): Library {
  library ??= openLibrary(readFileSync(createRequire(import.meta.url).resolve("#library-facts")));
  return library;
}

/** The stable paths in `std` that end in `name`, such as `std::rc::Rc`. */
export function stdPathsOf(name: string): string[] {
  const paths = standardLibrary()
    .pathsNamed(name)
    .filter(({ path, export: { def } }) => path[0] === "std" && def.flags.unstable === undefined)
    .map(({ path }) => path.join("::"));
  return [...new Set(paths)];
}
