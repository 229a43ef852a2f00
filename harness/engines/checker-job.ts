/** One run of the built-in checker, described as plain data so that any thread can do it. */
import { runCheckerWithInputs, type TracedOutput } from "../../checker/index.js";
import type { CompileRequest } from "./engine.js";

export type CheckerJob = Pick<CompileRequest, "args" | "cwd" | "env" | "timeoutMs">;

/** Copying the whole environment would cost a good part of a check, so it is copied only if the checker lists it. */
function environmentWith(changes: CheckerJob["env"]): CheckerJob["env"] {
  const holderOf = (name: string) => (Object.hasOwn(changes, name) ? changes : process.env);
  return new Proxy(changes, {
    get: (_, name: string) => holderOf(name)[name],
    ownKeys: () => Object.keys({ ...process.env, ...changes }),
    getOwnPropertyDescriptor: (_, name: string) => Object.getOwnPropertyDescriptor(holderOf(name), name),
  });
}

export function runJob({ args, cwd, env, timeoutMs }: CheckerJob): TracedOutput {
  return runCheckerWithInputs(args, { cwd, env: environmentWith(env), timeLimitMs: timeoutMs });
}
