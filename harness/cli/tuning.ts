/**
 * Settings of V8's optimizer for the command's own process. The library leaves its host's alone.
 *
 * They come after the checker has loaded, since saved bytecode is good only under the flags that made it.
 */

/** Six times V8's own, in bytes of bytecode that a function runs before it is optimized. */
const OPTIMIZER_BUDGET = 400_000;
/** A sixth of V8's own, in bytes of bytecode that one function may take in from those that it calls. */
const INLINING_BUDGET = 150;

/** Tuning V8 takes some milliseconds, which the check of a smaller file does not win back. */
const LARGE_FILE_BYTES = 16 * 1024;
/** One file of this size is generated code, which takes the same few paths through the checker over and over. */
const GENERATED_FILE_BYTES = 512 * 1024;
/** They optimize a function after a seventh of the usual wait, which slows the check of varied code. */
const FOR_REPETITIVE_CODE = {
  "interrupt-budget": 30_000,
  "ticks-before-optimization": 1,
  "max-valid-polymorphic-map-count": 12,
  "semi-space-growth-factor": 16,
};

function setFlag(name: string, value: number): void {
  // The values were measured on this version of V8, and later ones lack some of the flags.
  if (!process.versions.v8.startsWith("11.3.")) return;
  process.getBuiltinModule("node:v8").setFlagsFromString(`--${name}=${value}`);
}

/** A phase of a long check is often over before V8 has optimized it. With less to inline, V8 is done sooner. */
export function optimizeSooner(fileBytes: number): void {
  if (fileBytes > LARGE_FILE_BYTES) setFlag("max-inlined-bytecode-size-cumulative", INLINING_BUDGET);
  if (fileBytes > GENERATED_FILE_BYTES)
    for (const [name, value] of Object.entries(FOR_REPETITIVE_CODE)) setFlag(name, value);
}

/** Beside compilers that use every core, the runner does too little to repay the optimizer. */
export function optimizeLessBesideCompilers(): void {
  setFlag("interrupt-budget", OPTIMIZER_BUDGET * 10);
}

/** Once workers use every core, the optimizer takes as much time from them as the checks do. */
export function optimizeLessInWorkers(): void {
  process.once("worker", (worker) => {
    worker.once("message", () => setFlag("interrupt-budget", OPTIMIZER_BUDGET));
  });
}
