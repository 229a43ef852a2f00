/** One run of the built-in checker, described as plain data so that any thread can do it. */
import { runCheckerWithInputs, runWhy, type TracedOutput } from "../../checker/index.js";
import type { EnvironmentChanges } from "../support/process.js";

export interface CheckerJob {
  readonly command: "check" | "why";
  readonly args: readonly string[];
  readonly cwd?: string;
  readonly env?: EnvironmentChanges;
  readonly isTerminal?: boolean;
}

export function runJob({ command, args, cwd, env: changes = {}, isTerminal }: CheckerJob): TracedOutput {
  if (command === "why") return { ...runWhy(args, { isTerminal }), files: [], envRead: [] };
  // Copying the whole environment would cost a good part of a check.
  const env = new Proxy(changes, {
    get: (_, name: string) => (Object.hasOwn(changes, name) ? changes : process.env)[name],
  });
  return runCheckerWithInputs(args, { cwd, env, isTerminal });
}

/** The main thread's stack is small and fixed, so such a job gets a second try in a worker. */
export function ranOutOfStack({ status, stderr }: TracedOutput): boolean {
  return status === 3 && stderr.includes("nests this deeply");
}
