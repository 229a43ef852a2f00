/** Any program that takes rustc's flags, as an engine: rustc, clippy-driver, or the user's own command. */
import { readdirSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { messageOf, UsageError } from "../support/errors.js";
import { stampOf, statIfExists } from "../support/files.js";
import { Launcher } from "../support/launcher.js";
import { ancestorsOf, isInside, stemOf } from "../support/paths.js";
import { runProcess } from "../support/process.js";
import { linesOf, splitOnce } from "../support/text.js";
import { addsNoCode, depInfoFlags, inputsIfAlone, readDepInfo } from "./dep-info.js";
import type { CompileOutput, CompileRequest, Engine, Toolchain } from "./engine.js";
import { type Command, resolveCommand } from "./rustup.js";

/** What rustc, clippy, the linker and the loader read without saying so in dep-info. */
const COMPILER_VARIABLES = /^(?:RUST|CLIPPY|CARGO_|SYSROOT$|LD_|DYLD_|PATH$|LIBRARY_PATH$|SDKROOT$|MIRI)/;
/** What a shell changes from one command to the next. */
const VOLATILE_VARIABLES = /^(?:_|OLDPWD|SHLVL)$/;

function stampsOfFolder(folder: string): string[] {
  return statIfExists(folder)?.isDirectory() ? readdirSync(folder).map((name) => stampOf(join(folder, name))) : [];
}

/** Whether it is anything but a toolchain's own binary. */
function isWrapper(program: string, sysroot: string | undefined): boolean {
  return sysroot === undefined || !isInside(sysroot, program);
}

function identityOf({ program, args }: Command, version: string, sysroot: string, libraries: string) {
  // `cargo run` builds the compiler on the way, from sources that nothing here can list.
  if (stemOf(program) === "cargo") return undefined;
  const mayReadAny = isWrapper(program, sysroot);
  const variables = Object.entries(process.env).filter(([name]) =>
    mayReadAny ? !VOLATILE_VARIABLES.test(name) : COMPILER_VARIABLES.test(name),
  );
  const files = [program, ...args, join(sysroot, "lib", "rustlib", "src")].map(stampOf);
  return JSON.stringify([version, files, [join(sysroot, "lib"), libraries].map(stampsOfFolder), variables.sort()]);
}

/** Every place where clippy may look for its settings. */
function clippySettingsFiles({ env, cwd }: CompileRequest): string[] {
  const { CLIPPY_CONF_DIR, CARGO_MANIFEST_DIR } = { ...process.env, ...env };
  return ancestorsOf(resolve(cwd, CLIPPY_CONF_DIR ?? CARGO_MANIFEST_DIR ?? ".")).flatMap((folder) => [
    join(folder, "clippy.toml"),
    join(folder, ".clippy.toml"),
  ]);
}

export interface CommandEngineOptions {
  /** The target that the suite compiles for, if it is not the host. */
  readonly target?: string;
  /** How long the compiler may take to say what it is. */
  readonly probeTimeoutMs?: number;
}

export class CommandEngine implements Engine {
  readonly generatesCode = true;
  readonly #launcher = new Launcher();
  #command: Promise<Command> | undefined;
  #toolchain: Promise<Partial<Toolchain>> | undefined;

  constructor(
    readonly name: string,
    private readonly words: readonly string[],
    private readonly options: CommandEngineOptions = {},
  ) {}

  describe(): Promise<Partial<Toolchain>> {
    this.#toolchain ??= this.#probe();
    return this.#toolchain;
  }

  async compile(request: CompileRequest): Promise<CompileOutput> {
    const { program, args } = await this.#resolved();
    const isOwn = !isWrapper(program, (await this.describe()).sysroot);
    const run = (tracking: readonly string[] = []) => {
      const whole = { ...request, args: [...args, ...request.args, ...tracking] };
      // A wrapper may leave children behind, which only a process group of its own is sure to end.
      return isOwn ? this.#launcher.run(program, whole) : runProcess(program, whole);
    };
    const { inputsFile } = request;
    const tracking = inputsFile === undefined ? undefined : depInfoFlags(request.args, inputsFile);
    if (inputsFile === undefined || tracking === undefined) return run();
    const isRustc = stemOf(program) === "rustc";
    // Most tests are one file, and rustc need not spend time on saying so.
    const alone = isOwn && isRustc && addsNoCode([...args, ...request.args]) ? inputsIfAlone(request) : undefined;
    if (alone !== undefined) return { ...(await run()), inputs: alone };
    const output = await run(tracking);
    const inputs = readDepInfo(inputsFile, request, output.stderr);
    const settings = isRustc ? [] : clippySettingsFiles(request);
    return { ...output, inputs: inputs && { ...inputs, files: [...inputs.files, ...settings] } };
  }

  close(): void {
    this.#launcher.close();
  }

  #resolved(): Promise<Command> {
    this.#command ??= resolveCommand(this.words);
    return this.#command;
  }

  /** A command that does not answer as rustc does is still an engine, about which nothing is known. */
  async #probe(): Promise<Partial<Toolchain>> {
    const command = await this.#resolved();
    const { target, probeTimeoutMs: timeoutMs = 30_000 } = this.options;
    const ask = async (...question: string[]) => {
      const answer = await runProcess(command.program, { args: [...command.args, ...question], timeoutMs }).catch(
        (error) => {
          throw new UsageError(`cannot start the compiler \`${this.words.join(" ")}\`: ${messageOf(error)}`);
        },
      );
      return answer.status === 0 ? answer.stdout : "";
    };
    const [version, printed] = await Promise.all([
      ask("-vV"),
      ask("--print=sysroot", "--print=target-libdir", "--print=cfg", ...(target ? [`--target=${target}`] : [])),
    ]);
    const fields = new Map(linesOf(version).map((line) => splitOnce(line, ": ")));
    const [sysroot, targetLibraries, ...cfg] = linesOf(printed);
    const host = fields.get("host");
    if (host === undefined) return { executable: command.program };
    const known = { executable: command.program, host, target: target ?? host, version: fields.get("release") };
    if (cfg.length === 0 || !statIfExists(dirname(targetLibraries))) return known;
    return {
      ...known,
      identity: identityOf(command, version, sysroot, targetLibraries),
      llvmVersion: fields.get("LLVM version"),
      cfg,
      sysroot,
      targetLibraries,
    };
  }
}
