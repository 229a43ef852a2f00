/** What the runner asks of a compiler: given a command line, an exit status and JSON diagnostics. */
import type { EnvironmentChanges, ProcessOutput } from "../support/process.js";

export interface CompileRequest {
  /** The root source file, spelt as in `args`. A diagnostic is in the test if its `file_name` equals this. */
  readonly file: string;
  /** The whole command line in rustc's spelling, the file included. */
  readonly args: readonly string[];
  /** Changes to this process's environment. An undefined value removes the variable. */
  readonly env: EnvironmentChanges;
  /** The folder that relative paths start from. */
  readonly cwd: string;
  readonly stdin?: Uint8Array;
  readonly revision: string | undefined;
  /** What is left of the test's time. */
  readonly timeoutMs: number;
  /** Set when the runner wants `inputs`: a path where the engine may keep a temporary file to find them. */
  readonly inputsFile?: string;
}

/** Everything outside its command line that a compilation read or looked for. */
export interface CompileInputs {
  /** Absolute paths. */
  readonly files: readonly string[];
  readonly env: readonly string[];
}

/** `stderr` holds one diagnostic a line, as from `rustc --error-format=json`. */
export interface CompileOutput extends ProcessOutput {
  /** The engine has no verdict on this program, and `stderr` says why. */
  readonly declined?: boolean;
  /** Without it the result is not cached. */
  readonly inputs?: CompileInputs;
}

/** What conditions such as `only-linux` are judged by, and what paths are normalized with. */
export interface Toolchain {
  /** Such as `1.95.0` or `1.97.0-nightly`. */
  readonly version?: string;
  /** Changes whenever the compiler's behaviour may have. Without it nothing is cached. */
  readonly identity?: string;
  readonly host: string;
  readonly target: string;
  /** The lines of `rustc --print cfg`. */
  readonly cfg: readonly string[];
  readonly llvmVersion?: string;
  readonly executable?: string;
  readonly sysroot?: string;
  readonly targetLibraries?: string;
}

export interface Engine {
  readonly name: string;
  /**
   * Whether it writes libraries and programs. One that does not is given auxiliary crates as `--extern NAME=FILE.rs`,
   * has build-pass and run-pass judged as check-pass, and skips what needs a running program.
   */
  readonly generatesCode?: boolean;
  /** Called once, before any test. What it leaves out is taken to be as on x86-64 Linux. */
  describe?(): Partial<Toolchain> | Promise<Partial<Toolchain>>;
  /** Told how many cases are about to run, and how many at once. */
  prepare?(cases: number, jobs: number): void;
  /** Throwing fails the one test. */
  compile(request: CompileRequest): CompileOutput | Promise<CompileOutput>;
  close?(): void | Promise<void>;
}

export const OUT_OF_TIME: CompileOutput = { status: "timeout", stdout: "", stderr: "", stoppedFor: "time" };

export const BUILTIN_ENGINE_NAME = "builtin";

const DEFAULT_TOOLCHAIN: Toolchain = {
  host: "x86_64-unknown-linux-gnu",
  target: "x86_64-unknown-linux-gnu",
  cfg: [
    'panic="unwind"',
    'target_abi=""',
    'target_arch="x86_64"',
    'target_endian="little"',
    'target_env="gnu"',
    'target_family="unix"',
    ...["8", "16", "32", "64", "ptr"].map((width) => `target_has_atomic="${width}"`),
    'target_os="linux"',
    'target_pointer_width="64"',
  ],
};

export async function toolchainOf(engine: Engine): Promise<Toolchain> {
  return { ...DEFAULT_TOOLCHAIN, ...(await engine.describe?.()) };
}

/** The values of a cfg key such as `target_family`. */
export function cfgValues({ cfg }: Toolchain, key: string): string[] {
  return cfg.filter((line) => line.startsWith(`${key}="`)).map((line) => line.slice(key.length + 2, -1));
}
