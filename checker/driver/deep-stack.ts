/**
 * Room for code that nests deeply, such as a sum of some thousand terms. Every phase recurses over the tree, and Node's
 * default stack holds a few hundred levels of that. A check that runs out of stack is therefore made again on a thread
 * whose stack holds all that syntax/limits.ts allows. The thread is in a process of its own, which unlike a worker can
 * be waited for synchronously however it ends.
 */
import { bug } from "../source/assert.js";

/** Several times what the deepest tree within the limits needs. Only the part that is used takes memory. */
const DEEP_STACK_MIB = 256;
/** With the stack and Node itself, this keeps the process near 1 GB. */
const HEAP_MIB = 800;

const MARK = "traitcheck.hasDeepStack";

const THREAD = `
const { workerData: { module, name, args }, parentPort } = require("node:worker_threads");
globalThis[Symbol.for("${MARK}")] = true;
import(module).then((entry) => parentPort.postMessage(JSON.stringify(entry[name](...args))));`;

const PROCESS = `
const workerData = JSON.parse(require("node:fs").readFileSync(0, "utf8"));
const options = { eval: true, workerData, resourceLimits: { stackSizeMb: ${DEEP_STACK_MIB}, maxOldGenerationSizeMb: ${HEAP_MIB} } };
new (require("node:worker_threads").Worker)(process.argv[1], options).on("message", (text) => process.stdout.write(text));`;

export function isStackOverflow(failure: unknown): boolean {
  return failure instanceof Error && /call stack size|Stack overflow/.test(failure.message);
}

/** Whether `failure` should reach {@link withEnoughStack}, which can still do something about it. */
export function wantsDeepStack(failure: unknown): boolean {
  return isStackOverflow(failure) && !(Symbol.for(MARK) in globalThis);
}

/** A call of an export of `module`, whose arguments and result are plain data. */
export interface EntryCall {
  readonly module: string;
  readonly name: string;
  readonly args: readonly unknown[];
  /** Nothing can interrupt the wait for the other process, so a caller with a deadline gives it here. */
  readonly timeLimitMs?: number | undefined;
}

/** What `run` gives, or if the stack is too small for it, what `call` gives on a deep one. */
export function withEnoughStack<T>(call: EntryCall, run: () => T): T {
  try {
    return run();
  } catch (failure) {
    if (!wantsDeepStack(failure)) throw failure;
  }
  // Loaded here, since it would cost every other run a millisecond or two.
  const { spawnSync } = process.getBuiltinModule("node:child_process");
  const { status, stdout, stderr, error } = spawnSync(
    process.execPath,
    ["--input-type=commonjs", "-e", PROCESS, THREAD],
    {
      input: JSON.stringify(call),
      encoding: "utf8",
      maxBuffer: Number.POSITIVE_INFINITY,
      timeout: call.timeLimitMs,
      killSignal: "SIGKILL",
    },
  );
  if ((error as NodeJS.ErrnoException | undefined)?.code === "ETIMEDOUT")
    bug(`the check did not end within ${call.timeLimitMs} ms`);
  return status === 0 ? (JSON.parse(stdout) as T) : bug(`the check failed on a deeper stack too: ${stderr}`);
}
