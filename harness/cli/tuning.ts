/** Settings of V8 for the command's own process. The library leaves its host's alone. */
import { setFlagsFromString } from "node:v8";

/** Six times V8's own, in bytes of bytecode that a function runs before it is optimized. */
const OPTIMIZER_BUDGET = 400_000;

function optimizeLess(budget: number): void {
  // Later versions of V8 have no such flag.
  if (process.versions.v8.startsWith("11.3.")) setFlagsFromString(`--interrupt-budget=${budget}`);
}

/** Beside compilers that use every core, the runner does too little to repay V8's optimizer. */
export function optimizeLessBesideCompilers(): void {
  optimizeLess(OPTIMIZER_BUDGET * 10);
}

/**
 * Once workers use every core, V8's optimizer takes as much time from them as the checks do, mostly on functions that do
 * not repay it. The flag is set when a worker has loaded, since saved bytecode is good only under the flags that made it.
 */
export function optimizeLessInWorkers(): void {
  process.once("worker", (worker) => {
    worker.once("message", () => optimizeLess(OPTIMIZER_BUDGET));
  });
}
