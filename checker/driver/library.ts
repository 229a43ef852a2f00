/** The standard library's facts, opened once and shared by every check in the process. */
import { readFileSync } from "node:fs";
import { openLibrary } from "../stdlib/index.js";
import type { Library } from "../types/tcx.js";

/** The facts are not compiled, so they lie outside `dist`, wherever in it this code has been put. */
export const FACTS_FILE = new URL(
  `${import.meta.url.slice(0, import.meta.url.lastIndexOf("/dist/"))}/checker/stdlib/facts.txt`,
);

let library: Library | undefined;

export function standardLibrary(): Library {
  library ??= openLibrary(readFileSync(FACTS_FILE));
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
