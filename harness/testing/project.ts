/** A user's project in a temporary folder, on which a test runs traitcheck as a library or as a command. */
import { type ChildProcessWithoutNullStreams, spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, mkdirSync, readdirSync, readFileSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { setTimeout as pause } from "node:timers/promises";
import { type RunOptions, type RunSummary, runTests } from "../index.js";
import { ScratchFolder } from "../support/cleanup.js";
import { limiter } from "../support/parallel.js";
import { packagePath, relativePath } from "../support/paths.js";
import type { EnvironmentChanges, ProcessOutput } from "../support/process.js";

export type Files = Readonly<Record<string, string | Uint8Array>>;

export const EXECUTABLE = packagePath("dist", "harness", "cli", "traitcheck.cjs");

const scratch = new ScratchFolder();
mkdirSync(scratch.path);
process.env.TRAITCHECK_CACHE_DIR = join(scratch.path, "cache");
for (const name of ["FORCE_COLOR", "NO_COLOR", "GITHUB_TOKEN", "GITHUB_WORKSPACE", "TRAITCHECK_BLESS"]) {
  delete process.env[name];
}

/** ava starts all of a file's tests at once, which would be too many compilers. */
const inTurn = limiter(2);
let projectCount = 0;

export interface CommandOptions {
  readonly env?: EnvironmentChanges;
  readonly stdin?: string;
}

/** A command that is under way, and what it has printed so far. */
export class Running {
  stdout = "";
  stderr = "";
  readonly ended: Promise<ProcessOutput>;

  constructor(readonly child: ChildProcessWithoutNullStreams) {
    child.stdout.setEncoding("utf8").on("data", (text) => (this.stdout += text));
    child.stderr.setEncoding("utf8").on("data", (text) => (this.stderr += text));
    this.ended = once(child, "close").then(([code, signal]) => ({
      status: code ?? signal,
      stdout: this.stdout,
      stderr: this.stderr,
    }));
  }
}

export class Project {
  readonly root = join(realpathSync(scratch.path), `project${++projectCount}`);

  constructor(files: Files = {}) {
    mkdirSync(this.root);
    this.write(files);
  }

  path(name: string): string {
    return join(this.root, name);
  }

  /** A file that starts with `#!/` is made executable. */
  write(files: Files): void {
    for (const [name, content] of Object.entries(files)) {
      mkdirSync(dirname(this.path(name)), { recursive: true });
      writeFileSync(this.path(name), content, { mode: String(content).startsWith("#!/") ? 0o755 : 0o644 });
    }
  }

  read(name: string): string {
    return readFileSync(this.path(name), "utf8");
  }

  has(name: string): boolean {
    return existsSync(this.path(name));
  }

  remove(name: string): void {
    rmSync(this.path(name), { recursive: true });
  }

  files(): string[] {
    return readdirSync(this.root, { recursive: true, withFileTypes: true })
      .flatMap((entry) => (entry.isFile() ? relativePath(this.root, join(entry.parentPath, entry.name)) : []))
      .sort();
  }

  /** Runs the library. Paths are relative to the project, and the cache is off unless it is asked for. */
  test({ paths = ["."], ...options }: RunOptions = {}): Promise<RunSummary> {
    return inTurn(() => runTests({ cache: false, ...options, paths: paths.map((path) => this.path(path)) }));
  }

  /** Starts a program in the project's folder. */
  spawn(program: string, args: readonly string[], { env, stdin }: CommandOptions = {}): Running {
    const child = spawn(program, args, { cwd: this.root, env: { ...process.env, ...env } });
    child.stdin.end(stdin);
    return new Running(child);
  }

  start(args: readonly string[], options?: CommandOptions): Running {
    return this.spawn(process.execPath, [EXECUTABLE, ...args], options);
  }

  /** Runs the command. A string is split at its spaces. */
  traitcheck(args: string | readonly string[], options?: CommandOptions): Promise<ProcessOutput> {
    return inTurn(() => this.start(typeof args === "string" ? args.split(" ") : args, options).ended);
  }
}

/** Waits for something that another process does. If it never happens, ava's own timeout fails the test. */
export async function until(condition: () => boolean): Promise<void> {
  while (!condition()) await pause(10);
}

export function outcomesOf({ results }: RunSummary): Record<string, string> {
  return Object.fromEntries(results.map(({ name, outcome }) => [name, outcome]));
}
