/** What the dialects share in handling auxiliary crates. */
import { crateNameOf, displayPath } from "../support/paths.js";
import { CaseFailed, malformed } from "../verdict/failure.js";
import type { Workbench } from "../verdict/workbench.js";
import { type Source, sourceOf } from "./source.js";

/** `users` are the files that led here, the test first, and `line` is where the last of them names this one. */
export function readAuxiliary(bench: Workbench, path: string, users: readonly string[], line: number): Source {
  const refuse = (reason: string) => {
    const message = `the auxiliary crate ${displayPath(path)} ${reason}`;
    return new CaseFailed(malformed({ file: users[users.length - 1], line, column: 1, message }));
  };
  if (users.includes(path)) throw refuse("depends on itself");
  const bytes = bench.read(path);
  if (bytes === undefined) throw refuse("does not exist");
  return sourceOf(path, bytes);
}

/** How an engine that generates no code is given a crate. */
export function sourceExternFlags({ path, text }: Source, name?: string): string[] {
  const declared = /^\s*#!\[crate_name\s*=\s*"(\w+)"\]/m.exec(text)?.[1];
  return ["--extern", `${name ?? declared ?? crateNameOf(path)}=${path}`];
}

export function libraryPathVariable(): string {
  if (process.platform === "win32") return "PATH";
  return process.platform === "darwin" ? "DYLD_LIBRARY_PATH" : "LD_LIBRARY_PATH";
}
