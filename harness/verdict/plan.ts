/** What a dialect makes of one case: the commands to run and what must come of them. `judge.ts` carries it out. */
import type { EnvironmentChanges, ProcessOutput } from "../support/process.js";
import type { OutputLine } from "./diagnostics.js";
import type { Failure, Remark } from "./failure.js";
import type { Snapshot } from "./snapshots.js";

export interface Invocation {
  readonly file: string;
  readonly args: readonly string[];
  readonly env: EnvironmentChanges;
  readonly stdin?: Uint8Array;
  /** The default is this process's working directory. */
  readonly cwd?: string;
  /** It only asks about a compilation that was already made, and so reads nothing new. */
  readonly isQuery?: boolean;
  /** Created before the compiler starts. */
  readonly outputFolder: string;
}

export interface ProgramInvocation {
  readonly path: string;
  readonly args: readonly string[];
  readonly env: EnvironmentChanges;
  readonly cwd?: string;
  readonly stdin?: Uint8Array;
}

export interface ExpectedStatus {
  /** Completes "expected …". */
  readonly description: string;
  accepts(status: number | string): boolean;
}

export function exitsWith(code: number): ExpectedStatus {
  return { description: code === 0 ? "success" : `status ${code}`, accepts: (status) => status === code };
}

export interface Compilation extends ProcessOutput {
  readonly lines: readonly OutputLine[];
}

export interface Commands {
  /** Must succeed before the compilation proper. */
  readonly firstCheck?: Invocation;
  readonly compile: Invocation;
  /** Compiles the fixed file of that index. */
  fixed(file: string, index: number): Invocation;
  program(): ProgramInvocation | Promise<ProgramInvocation>;
}

export interface ProgramPlan {
  readonly status: ExpectedStatus;
  snapshots(output: ProcessOutput): Snapshot[];
}

/** The directives that traitcheck adds to both dialects. */
export interface EngineDirectives {
  /** The gate of a language proposal that only the built-in checker implements. */
  proposal?: string;
  /** Why the built-in checker cannot pass the test yet. */
  ignoreBuiltin?: string;
}

export interface Plan extends Readonly<EngineDirectives> {
  /** Why the test's conditions leave it out, if they do. */
  readonly ignored: string | undefined;
  /** Why this engine cannot judge it, if it cannot. */
  readonly unsupported: string | undefined;
  /** How the verdict falls short of what the test asks for, if it does. */
  readonly note: string | undefined;
  readonly shouldFail: boolean;
  readonly status: ExpectedStatus;
  readonly program: ProgramPlan | undefined;
  /** Whether the fixed code must compile without any diagnostic. */
  readonly fixedCodeIsClean: boolean;
  /** Builds the auxiliary crates on the way. */
  commands(): Promise<Commands>;
  snapshots(compilation: Compilation): Snapshot[];
  /** The source with the suggestions applied. One with no text says that no such file may exist. */
  fixes(compilation: Compilation): Snapshot[];
  /** Annotations and patterns. */
  checkExpectations(compilation: Compilation, program: ProcessOutput | undefined): Failure[];
  /** The annotations that would make the case pass. */
  annotationsFor(compilation: Compilation): Remark[];
}
