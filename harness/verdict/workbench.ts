/**
 * Where one case runs its processes.
 *
 * Invariant: every file and variable that bears on the verdict is noted in `inputs`, or `inputs` is marked incomplete.
 * The cache and the watcher rely on it.
 */
import { mkdirSync } from "node:fs";
import { join, resolve } from "node:path";
import { setImmediate as nextTurn } from "node:timers/promises";
import type { Dependencies } from "../engines/cargo.js";
import { type CompileOutput, type Engine, OUT_OF_TIME, type Toolchain } from "../engines/engine.js";
import { messageOf, UsageError } from "../support/errors.js";
import { readIfExists, uniqueName } from "../support/files.js";
import { MAX_OUTPUT_MIB, type ProcessOutput, runProcess } from "../support/process.js";
import { abandonAfter, TIMED_OUT } from "../support/time-limit.js";
import { parseOutput, readableOutput } from "./diagnostics.js";
import { CaseFailed, type Failure, type Step } from "./failure.js";
import { type Compilation, type ExpectedStatus, exitsWith, type Invocation, type ProgramInvocation } from "./plan.js";

/** What the cases of one suite share during a run. */
export interface Workshop {
  readonly engine: Engine;
  readonly toolchain: Toolchain;
  /** Where compilers write. It is removed after the run. */
  readonly buildRoot: string;
  readonly dependencies: Dependencies;
  readonly timeoutSeconds: number;
  readonly tracksInputs: boolean;
  readonly sharedBuilds: Map<string, { readonly result: Promise<readonly string[]>; readonly inputs: CaseInputs }>;
}

export class CaseInputs {
  readonly files = new Set<string>();
  readonly env = new Set<string>();
  isComplete = true;

  add({ files, env }: { files: Iterable<string>; env: Iterable<string> }): void {
    for (const file of files) this.files.add(file);
    for (const name of env) this.env.add(name);
  }
}

/** Rust programs exit with this after a panic, and so does rustc after an internal error. */
const PANIC_STATUS = 101;

/** An engine keeps its own time, and may first have to start. Past this it is taken to have forgotten the request. */
const GRACE_MS = 5000;

export function statusFailure(
  step: Step,
  file: string,
  expected: ExpectedStatus,
  { status, stdout, stderr }: ProcessOutput,
): Failure | undefined {
  if (expected.accepts(status)) return undefined;
  const output = stdout + readableOutput(stderr);
  if (step !== "program" && (typeof status === "string" || status === PANIC_STATUS)) {
    return { kind: "crash", step, status, output };
  }
  return { kind: "status", step, file, expected: expected.description, status, output };
}

export class Workbench {
  readonly inputs = new CaseInputs();
  /** Time spent waiting for a build that other cases share is not this case's. */
  #deadline: number;

  constructor(
    readonly workshop: Workshop,
    readonly revision: string | undefined,
  ) {
    this.#deadline = performance.now() + workshop.timeoutSeconds * 1000;
    if (workshop.dependencies.hasProcMacros) this.inputs.isComplete = false;
  }

  read(path: string): Buffer | undefined {
    this.inputs.files.add(path);
    return readIfExists(path);
  }

  /** Notes flags written by the user, which may name files that no compiler reports having read. */
  noteFlags(flags: readonly string[]): void {
    const namesFiles = (flag: string) => /^(?:@|-[Ll]|--extern|--sysroot|-o$)|\.json$|link|profile|backend/.test(flag);
    if (this.workshop.engine.generatesCode && flags.some(namesFiles)) this.inputs.isComplete = false;
  }

  async compile(step: Step, invocation: Invocation): Promise<Compilation> {
    const { engine, tracksInputs } = this.workshop;
    const { file, args, env, stdin, outputFolder, isQuery, cwd = process.cwd() } = invocation;
    if (engine.generatesCode) mkdirSync(outputFolder, { recursive: true, mode: 0o700 });
    const inputsFile = tracksInputs && !isQuery ? join(outputFolder, `${uniqueName()}.d`) : undefined;
    // An engine on this thread never waits, so without a turn of the event loop Ctrl-C would go unheard.
    if (!engine.generatesCode) await nextTurn();
    const timeoutMs = this.#timeLeft();
    let output: CompileOutput;
    try {
      const request = { file, args, env, cwd, stdin, revision: this.revision, timeoutMs, inputsFile };
      const answer = await abandonAfter(timeoutMs + GRACE_MS, engine.compile(request));
      output = answer === TIMED_OUT ? OUT_OF_TIME : answer;
    } catch (error) {
      if (error instanceof UsageError) throw error;
      const trace = error instanceof Error ? error.stack : undefined;
      throw new CaseFailed({ kind: "crash", step, status: "an exception", output: trace ?? messageOf(error) });
    }
    this.inputs.files.add(resolve(cwd, file));
    if (output.inputs !== undefined) this.inputs.add(output.inputs);
    else if (!isQuery) this.inputs.isComplete = false;
    this.#requireFinished(step, output);
    if (output.declined) throw new CaseFailed({ kind: "declined", output: readableOutput(output.stderr) });
    return { ...output, lines: parseOutput(output.stderr) };
  }

  /** Compiles what has to succeed for the case to go on. */
  async build(step: Step, invocation: Invocation): Promise<Compilation> {
    const compilation = await this.compile(step, invocation);
    const failure = statusFailure(step, invocation.file, exitsWith(0), compilation);
    if (failure !== undefined) throw new CaseFailed(failure);
    return compilation;
  }

  /** Builds once a run what several cases need, and gives each the flags that use it. */
  async buildShared(key: string, build: (bench: Workbench) => Promise<readonly string[]>): Promise<readonly string[]> {
    let shared = this.workshop.sharedBuilds.get(key);
    if (shared === undefined) {
      const bench = new Workbench(this.workshop, undefined);
      shared = { result: build(bench), inputs: bench.inputs };
      this.workshop.sharedBuilds.set(key, shared);
    }
    const start = performance.now();
    try {
      return await shared.result;
    } finally {
      this.#deadline += performance.now() - start;
      this.inputs.add(shared.inputs);
      this.inputs.isComplete &&= shared.inputs.isComplete;
    }
  }

  async runProgram({ path, ...request }: ProgramInvocation): Promise<ProcessOutput> {
    this.inputs.isComplete = false;
    const output = await runProcess(path, { ...request, timeoutMs: this.#timeLeft() }).catch((error) => {
      throw new CaseFailed({ kind: "error", message: `cannot start the compiled program: ${messageOf(error)}` });
    });
    this.#requireFinished("program", output);
    return output;
  }

  #timeLeft(): number {
    return Math.max(1, Math.ceil(this.#deadline - performance.now()));
  }

  #requireFinished(step: Step, { stoppedFor, stdout, stderr }: ProcessOutput): void {
    if (stoppedFor === "time") throw new CaseFailed({ kind: "timeout", step, seconds: this.workshop.timeoutSeconds });
    if (stoppedFor === "output" || Math.max(stdout.length, stderr.length) > MAX_OUTPUT_MIB * 2 ** 20) {
      throw new CaseFailed({ kind: "flood", step });
    }
  }
}
