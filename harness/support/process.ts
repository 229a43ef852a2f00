/**
 * Running a child process.
 *
 * Invariant: nothing outlives the call. The child leads a process group of its own, and the whole group is killed when
 * the child exits, runs out of time or floods its output, and when this process ends.
 */
import { type ChildProcess, spawn, spawnSync } from "node:child_process";
import { delimiter, join, resolve } from "node:path";
import type { Readable } from "node:stream";
import { atExit } from "./cleanup.js";
import { statIfExists } from "./files.js";

/** Ten times the JSON of the noisiest tests in rustc's and clippy's suites. */
export const MAX_OUTPUT_MIB = 32;
/** A longer delay overflows Node's timers, which then fire at once. */
export const MAX_TIMEOUT_MS = 2 ** 31 - 1;

/** Changes to the inherited environment. An undefined value removes the variable. */
export type EnvironmentChanges = Readonly<Record<string, string | undefined>>;

export interface ProcessRequest {
  readonly args: readonly string[];
  readonly env?: EnvironmentChanges;
  readonly cwd?: string;
  readonly stdin?: Uint8Array;
  readonly timeoutMs: number;
}

export interface ProcessOutput {
  /** The exit code, or the name of the signal that ended the process. */
  readonly status: number | string;
  readonly stdout: string;
  readonly stderr: string;
  /** Why the harness stopped it, if it did. */
  readonly stoppedFor?: "time" | "output";
}

export const IS_WINDOWS = process.platform === "win32";

export function killGroup({ pid }: ChildProcess): void {
  if (pid === undefined) return;
  try {
    if (IS_WINDOWS) spawnSync("taskkill", ["/pid", String(pid), "/T", "/F"]);
    else process.kill(-pid, "SIGKILL");
  } catch {
    // The group is already empty.
  }
}

function collect(stream: Readable | null, onFlood: () => void): () => string {
  const chunks: Buffer[] = [];
  let size = 0;
  stream?.on("data", (chunk: Buffer) => {
    size += chunk.length;
    if (size > MAX_OUTPUT_MIB * 2 ** 20) onFlood();
    else chunks.push(chunk);
  });
  return () => Buffer.concat(chunks).toString();
}

/** Rejects only if the program cannot be started. */
export function runProcess(program: string, request: ProcessRequest): Promise<ProcessOutput> {
  return new Promise((settle, reject) => {
    const child = spawn(program, request.args, {
      cwd: request.cwd,
      env: { ...process.env, ...request.env },
      detached: !IS_WINDOWS,
      stdio: [request.stdin === undefined ? "ignore" : "pipe", "pipe", "pipe"],
    });
    let stoppedFor: ProcessOutput["stoppedFor"];
    const stop = (reason: "time" | "output") => {
      stoppedFor ??= reason;
      killGroup(child);
      // A descendant that left the group may still hold the pipes open.
      child.stdout?.destroy();
      child.stderr?.destroy();
    };
    const withdraw = atExit(() => killGroup(child));
    const timer = setTimeout(stop, Math.min(request.timeoutMs, MAX_TIMEOUT_MS), "time");
    const stdout = collect(child.stdout, () => stop("output"));
    const stderr = collect(child.stderr, () => stop("output"));
    // A program may exit without reading its input.
    child.stdin?.on("error", () => {}).end(request.stdin);
    child.on("error", reject);
    if (!IS_WINDOWS) child.on("exit", () => killGroup(child));
    child.on("close", (code, signal) => {
      clearTimeout(timer);
      withdraw();
      settle({ status: code ?? signal ?? "unknown", stdout: stdout(), stderr: stderr(), stoppedFor });
    });
  });
}

/** The file that a command name stands for: the path itself if it has a separator, else the first match on PATH. */
export function findExecutable(name: string): string | undefined {
  const folders = /[/\\]/.test(name) ? undefined : (process.env.PATH ?? "").split(delimiter);
  return (folders?.map((folder) => resolve(join(folder, name))) ?? [resolve(name)])
    .flatMap((path) => (IS_WINDOWS ? [`${path}.exe`, path] : [path]))
    .find((path) => {
      const stats = statIfExists(path);
      return stats?.isFile() && (IS_WINDOWS || (stats.mode & 0o111) !== 0);
    });
}
