/** The command lines of a ui_test case: its auxiliary crates, the test, the fixed code and the program. */
import { delimiter, dirname, join, resolve } from "node:path";
import { crateNameOf, relativePath, stemOf } from "../../support/paths.js";
import { linesOf } from "../../support/text.js";
import { CaseFailed, malformed } from "../../verdict/failure.js";
import type { Commands, Invocation, ProgramInvocation } from "../../verdict/plan.js";
import type { Workbench } from "../../verdict/workbench.js";
import { libraryPathVariable, readAuxiliary, sourceExternFlags } from "../auxiliary.js";
import type { Suite } from "../settings.js";
import { crateNameFlags, type Source } from "../source.js";
import { clippyEnvironment } from "./clippy.js";
import { Comments } from "./comments.js";
import type { CaseConfig } from "./config.js";

/** A file to compile, with what its own directives say and the crates that they name. */
interface Crate {
  readonly source: Source;
  readonly config: CaseConfig;
  readonly auxiliaries: readonly Crate[];
}

const PROC_MACRO = /#\[proc_macro(?:_derive|_attribute)?[\](]/;

function crateTypeFlags(text: string): string[] {
  if (PROC_MACRO.test(text)) return ["--crate-type=proc-macro"];
  if (text.includes("#[test]")) return ["--test"];
  return text.includes("fn main") || text.includes("#[start]") ? [] : ["--crate-type=lib"];
}

function usesProcMacro({ auxiliaries }: Crate): boolean {
  return auxiliaries.some((crate) => PROC_MACRO.test(crate.source.text) || usesProcMacro(crate));
}

export class CommandLines {
  /** The compiler's working directory. Snapshots hold paths relative to it. */
  readonly #cwd: string;
  #test: Crate | undefined;

  constructor(
    private readonly suite: Suite,
    private readonly bench: Workbench,
    private readonly source: Source,
    private readonly config: CaseConfig,
  ) {
    this.#cwd = suite.project ?? process.cwd();
  }

  /** A path as the compiler is given it, and so as it prints it. */
  printed(path: string): string {
    return relativePath(this.#cwd, path).replace(/^-/, "./-");
  }

  needsProcMacro(): boolean {
    return usesProcMacro(this.#crate);
  }

  /** Builds the auxiliary crates, and gives the commands that use them. */
  async commands(): Promise<Commands> {
    const test = this.#crate;
    const externs = await this.#buildAuxiliaries(test, this.bench);
    const nameFlags = crateNameFlags(this.source, [...this.suite.settings.flags, ...this.config.compileFlags]);
    const compile = { ...this.#invocation(test, this.bench, [...externs, ...nameFlags]), stdin: this.#input("stdin") };
    const crateName = crateNameOf(this.source.path);
    return {
      compile,
      fixed: (path, index) =>
        this.#invocation(test, this.bench, [...externs, "--crate-name", `__${crateName}_${index + 1}`], path),
      program: () => this.#program(compile),
    };
  }

  get #crate(): Crate {
    const { source, config } = this;
    this.#test ??= this.#withAuxiliaries(source, config, join(dirname(source.path), "auxiliary"), [source.path]);
    return this.#test;
  }

  #withAuxiliaries(source: Source, config: CaseConfig, folder: string, users: readonly string[]): Crate {
    this.bench.noteFlags([...this.suite.settings.flags, ...config.compileFlags]);
    const auxiliaries = config.auxiliaries.map(({ file, line }) => {
      const path = resolve(file.startsWith("..") ? dirname(folder) : folder, file);
      const auxiliary = readAuxiliary(this.bench, path, users, line);
      const comments = new Comments(auxiliary);
      const { all } = comments.problems;
      if (all.length > 0) throw new CaseFailed(...all.map(malformed));
      return this.#withAuxiliaries(auxiliary, comments.configFor(undefined), dirname(path), [...users, path]);
    });
    return { source, config, auxiliaries };
  }

  /** Returns the flags with which `user` finds its auxiliary crates. */
  async #buildAuxiliaries(user: Crate, bench: Workbench): Promise<string[]> {
    const flags: string[] = [];
    for (const crate of user.auxiliaries) {
      if (bench.workshop.engine.generatesCode) {
        flags.push(...(await bench.buildShared(crate.source.path, (own) => this.#buildAuxiliary(crate, own))));
      } else {
        const source = { ...crate.source, path: this.printed(crate.source.path) };
        flags.push(
          ...(await this.#buildAuxiliaries(crate, bench)),
          ...sourceExternFlags(bench, source, this.#invocation(crate, bench, []).args),
        );
      }
    }
    return flags;
  }

  async #buildAuxiliary(crate: Crate, bench: Workbench): Promise<string[]> {
    const externs = await this.#buildAuxiliaries(crate, bench);
    const invocation = this.#invocation(crate, bench, [...externs, "--emit=link"]);
    if (PROC_MACRO.test(crate.source.text)) bench.inputs.isComplete = false;
    await bench.build("auxiliary crate", invocation);
    const name = crateNameOf(crate.source.path);
    const outputs = await this.#outputsOf(invocation, bench);
    return [...externs, ...outputs.flatMap((file) => ["--extern", `${name}=${file}`]), "-L", invocation.outputFolder];
  }

  async #outputsOf(invocation: Invocation, bench: Workbench): Promise<string[]> {
    const question = { ...invocation, args: [...invocation.args, "--print", "file-names"], isQuery: true };
    const { stdout } = await bench.build("compiler", question);
    return linesOf(stdout).map((name) => join(invocation.outputFolder, name));
  }

  #invocation(
    { source, config }: Crate,
    bench: Workbench,
    extraFlags: readonly string[],
    path = source.path,
  ): Invocation {
    const { settings } = this.suite;
    const { revision, workshop } = bench;
    const { host, target } = workshop.toolchain;
    const file = this.printed(path);
    const outputFolder = join(
      workshop.buildRoot,
      dirname(this.printed(source.path)).replaceAll("..", "__").replace(":", ""),
    );
    const edition = config.edition ?? settings.edition;
    const isForHost = target === host || PROC_MACRO.test(source.text);
    const args = [
      "--error-format=json",
      ...settings.flags.filter((flag, index, all) => !/^--target(?:=|$)/.test(flag) && all[index - 1] !== "--target"),
      ...(settings.guessCrateType ? crateTypeFlags(source.text) : []),
      ...["--out-dir", outputFolder, file],
      ...config.compileFlags,
      ...extraFlags,
      ...workshop.dependencies.flags,
      ...(edition === undefined ? [] : ["--edition", edition]),
      ...(revision === undefined ? [] : [`--cfg=${revision}`, `-Cextra-filename=${revision}`]),
      ...(isForHost ? [] : ["--target", target]),
    ];
    const preset = settings.engine === "clippy" ? clippyEnvironment(this.suite, this.printed(source.path)) : {};
    const env = { ...preset, ...settings.env, ...Object.fromEntries(config.env) };
    return { file, args, env, cwd: this.#cwd, outputFolder };
  }

  #input(extension: string): Buffer | undefined {
    const { path } = this.source;
    return this.bench.read(
      join(dirname(path), [stemOf(path), this.bench.revision, extension].filter((part) => part).join(".")),
    );
  }

  async #program(compile: Invocation): Promise<ProgramInvocation> {
    const [path] = await this.#outputsOf(compile, this.bench);
    const variable = libraryPathVariable();
    const libraryPath = [this.bench.workshop.toolchain.targetLibraries, process.env[variable]].filter((each) => each);
    const env = { ...compile.env, [variable]: libraryPath.join(delimiter) };
    return { path, args: [], env, cwd: this.#cwd, stdin: this.#input("run.stdin") };
  }
}
