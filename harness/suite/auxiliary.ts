/** What the dialects share in handling auxiliary crates. */
import { BUILTIN_ENGINE_NAME } from "../engines/engine.js";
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

/** How an engine that generates no code is given a crate. `ownArgs` are those with which rustc would build it. */
export function sourceExternFlags(
  { workshop }: Workbench,
  { path, text }: Source,
  ownArgs: readonly string[],
  givenName?: string,
): string[] {
  const name = givenName ?? /^\s*#!\[crate_name\s*=\s*"(\w+)"\]/m.exec(text)?.[1] ?? crateNameOf(path);
  const flags = ["--extern", `${name}=${path}`];
  if (workshop.engine.name !== BUILTIN_ENGINE_NAME) return flags;
  const edition = valuesOf("--edition", ownArgs).at(-1) ?? "2015";
  const cfgs = valuesOf("--cfg", ownArgs).map((cfg) => `--extern-cfg=${name}=${cfg}`);
  return [...flags, `--extern-edition=${name}=${edition}`, ...cfgs];
}

function valuesOf(flag: string, args: readonly string[]): string[] {
  return args.flatMap((each, index) => {
    if (args[index - 1] === flag) return [each];
    return each.startsWith(`${flag}=`) ? [each.slice(flag.length + 1)] : [];
  });
}

export function libraryPathVariable(): string {
  if (process.platform === "win32") return "PATH";
  return process.platform === "darwin" ? "DYLD_LIBRARY_PATH" : "LD_LIBRARY_PATH";
}
