/** Work that must be done however the process ends: by itself, by an error, or by Ctrl-C or another signal. */
import { rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { uniqueName } from "./files.js";

const SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"] as const;
const pending = new Set<() => void>();
let isListening = false;

function runPending(): void {
  // Newest first, so that a compiler ends before the folder that it writes to is removed.
  for (const task of [...pending].reverse()) task();
  pending.clear();
}

function endBySignal(signal: NodeJS.Signals): void {
  runPending();
  process.off(signal, endBySignal);
  // Raised again, so that the parent sees what ended this process. A host's own listener decides for itself.
  if (process.listenerCount(signal) === 0) process.kill(process.pid, signal);
  else process.on(signal, endBySignal);
}

/** Returns the function that withdraws the task. */
export function atExit(task: () => void): () => void {
  if (!isListening) {
    isListening = true;
    process.on("exit", runPending);
    for (const signal of SIGNALS) process.on(signal, endBySignal);
  }
  pending.add(task);
  return () => pending.delete(task);
}

export function removeFolder(path: string): void {
  rmSync(path, { recursive: true, force: true, maxRetries: 3 });
}

/** A private name under the temporary folder. Whoever first needs the folder creates it. */
export class ScratchFolder {
  readonly path = join(tmpdir(), `traitcheck-${uniqueName()}`);
  readonly #withdraw = atExit(() => removeFolder(this.path));

  remove(): void {
    this.#withdraw();
    removeFolder(this.path);
  }
}
