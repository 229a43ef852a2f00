/**
 * What a run of rustc read, from its dep-info file.
 *
 * Invariant: the answer is complete or there is none. Dep-info lists only the files that were found, and is not
 * written after a fatal error, so each of those gaps is either closed here or gives no answer.
 */
import { basename, dirname, join, resolve } from "node:path";
import { readIfExists, removeFile } from "../support/files.js";
import { optionValues } from "../support/shell.js";
import { linesOf, splitOnce } from "../support/text.js";
import type { CompileInputs, CompileRequest } from "./engine.js";

/** The flags that add dep-info and change nothing else, if this command line has such flags. */
export function depInfoFlags(args: readonly string[], path: string): string[] | undefined {
  const emitted = optionValues(args, "--emit");
  // `--json artifacts` would announce the file.
  if (optionValues(args, "--json").some((options) => options.includes("artifacts"))) return undefined;
  if (path.includes(",") || emitted.some((kind) => kind !== "metadata" && kind !== "link")) return undefined;
  return [`--emit=${emitted.length === 0 ? "link," : ""}dep-info=${path}`];
}

/** A module may be `name.rs` or `name/mod.rs`, and it is an error when the other one appears. */
function withRivalModule(file: string): string[] {
  if (!file.endsWith(".rs")) return [file];
  return [file, basename(file) === "mod.rs" ? `${dirname(file)}.rs` : join(file.slice(0, -3), "mod.rs")];
}

const MISSED_A_FILE =
  /file not found for module|found at both|couldn't read|os error|did not contain valid|a utf-8 file/;
/** Whatever makes rustc read another file or a variable has one of these words, or builds it with `concat`. */
const MAY_READ_MORE = /\b(?:mod|include\w*|env|option_env|extern|debugger_visualizer|concat\w*)\b/;

/** The inputs of a program that can read nothing but its own file. */
export function inputsIfAlone({ file, cwd }: CompileRequest): CompileInputs | undefined {
  const source = resolve(cwd, file);
  const text = readIfExists(source)?.toString();
  return text === undefined || MAY_READ_MORE.test(text) ? undefined : { files: [source], env: [] };
}

/** Whether the flags bring in no crate and no attribute, which could read more. */
export function addsNoCode(args: readonly string[]): boolean {
  return !args.some((argument) => /^(?:--extern|-L|@)|crate[-_]attr/.test(argument));
}

export function readDepInfo(path: string, request: CompileRequest, stderr: string): CompileInputs | undefined {
  const { file, cwd } = request;
  const source = resolve(cwd, file);
  const depInfo = readIfExists(path)?.toString();
  if (depInfo !== undefined) removeFile(path);
  if (MISSED_A_FILE.test(stderr)) return undefined;
  if (depInfo === undefined) return stderr.includes('"$message_type"') ? inputsIfAlone(request) : undefined;
  const lines = linesOf(depInfo);
  const files = lines
    .filter((line) => line.endsWith(":") && !line.startsWith("# "))
    .map((line) => resolve(cwd, line.slice(0, -1).replaceAll("\\ ", " ")));
  const env = lines.filter((line) => line.startsWith("# env-dep:")).map((line) => line.slice("# env-dep:".length));
  return {
    files: files.flatMap((each) => (each === source ? [each] : withRivalModule(each))),
    env: env.map((entry) => splitOnce(entry, "=")[0]),
  };
}
