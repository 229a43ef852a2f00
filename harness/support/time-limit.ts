/** Time limits on code that runs in this process. */
import { createContext, Script } from "node:vm";
import { MAX_TIMEOUT_MS } from "./process.js";

export const TIMED_OUT = Symbol("timed out");

let watchdog: { readonly script: Script; readonly context: { task?: () => unknown } } | undefined;

/** Interrupts even an endless loop. Whatever `task` was changing is then left half done. */
export function interruptAfter<T>(milliseconds: number, task: () => T): T | typeof TIMED_OUT {
  watchdog ??= { script: new Script("task()"), context: createContext({}) };
  watchdog.context.task = task;
  try {
    return watchdog.script.runInContext(watchdog.context, {
      timeout: Math.min(Math.ceil(milliseconds), MAX_TIMEOUT_MS),
    });
  } catch (error) {
    if (Object(error).code === "ERR_SCRIPT_EXECUTION_TIMEOUT") return TIMED_OUT;
    throw error;
  }
}

/** Stops waiting, which does not stop the work. */
export async function abandonAfter<T>(milliseconds: number, work: T | Promise<T>): Promise<T | typeof TIMED_OUT> {
  if (!(work instanceof Promise)) return work;
  let timer: NodeJS.Timeout | undefined;
  const expiry = new Promise<typeof TIMED_OUT>((settle) => {
    timer = setTimeout(settle, Math.min(milliseconds, MAX_TIMEOUT_MS), TIMED_OUT);
  });
  return Promise.race([work, expiry]).finally(() => clearTimeout(timer));
}
