/** The command lines of a compiletest case: its auxiliary crates, the test, the fixed code and the program. */
import { homedir } from "node:os";
import { delimiter, dirname, join } from "node:path";
import { crateNameOf, relativePath, stemOf } from "../../support/paths.js";
import type { EnvironmentChanges } from "../../support/process.js";
import { CaseFailed, malformed } from "../../verdict/failure.js";
import type { Commands, Invocation, ProgramInvocation } from "../../verdict/plan.js";
import type { Workbench } from "../../verdict/workbench.js";
import { libraryPathVariable, readAuxiliary, sourceExternFlags } from "../auxiliary.js";
import { COMPARE_MODES, type Suite } from "../settings.js";
import { crateNameFlags, type Source } from "../source.js";
import { AUXILIARY_KINDS, type Auxiliary, type CaseConfig, type Mode } from "./config.js";
import { Header, revisionCfg } from "./directives.js";

/** A file to compile, with what its own directives say. */
export interface Crate {
  readonly path: string;
  readonly config: CaseConfig;
  readonly revisions: readonly string[];
}

/** How a crate is compiled this time. */
interface Build {
  readonly metadataOnly: boolean;
  readonly allowsUnused: boolean;
  readonly optimizes?: boolean;
  readonly forHost?: boolean;
  readonly output: { readonly folder: string; readonly file?: string };
  readonly extraFlags: readonly string[];
}

export const REMAPPED_ROOT = "fake-test-src-base";

const FIRST_FLAGS = [
  "-Zthreads=1",
  "-Zsimulate-remapped-rust-src-base=/rustc/FAKE_PREFIX",
  "-Ztranslate-remapped-path-to-local-path=no",
  `-Zignore-directory-in-diagnostics-source-blocks=${process.env.CARGO_HOME ?? join(homedir(), ".cargo")}`,
];
const STABLE_OUTPUT_FLAGS = [
  "-Ccodegen-units=1",
  "-Zui-testing",
  "-Zdeduplicate-diagnostics=no",
  "-Zwrite-long-types-to-disk=no",
  "-Cstrip=debuginfo",
];
const ALWAYS_ALLOWED = ["internal_features", "incomplete_features", "unused_parens", "unused_braces"].flatMap(
  (lint) => ["-A", lint],
);
const RUSTC_ENV = { RUSTC_BOOTSTRAP: "1", RUSTC_ICE: "0", RUST_BACKTRACE: "short", RUSTC_LOG_COLOR: undefined };

function environmentOf({ env, unsetEnv }: CaseConfig, program: "rustc" | "exec"): EnvironmentChanges {
  return Object.fromEntries([...env[program], ...[...unsetEnv[program]].map((name) => [name, undefined])]);
}

function editionOf({ edition }: CaseConfig, preferred: string | undefined): string | undefined {
  if (typeof edition !== "object") return edition ?? preferred;
  const { from, below } = edition;
  return preferred !== undefined && preferred >= from && (below === undefined || preferred < below) ? preferred : from;
}

function libraryFile(name: string, isStatic: boolean, target: string): string {
  if (isStatic) return `lib${name}.rlib`;
  if (target.includes("windows")) return `${name}.dll`;
  return `lib${name}.${target.includes("apple") ? "dylib" : "so"}`;
}

export class CommandLines {
  /** The case's own scratch folder. */
  readonly outputFolder: string;
  readonly test: Crate;

  constructor(
    private readonly suite: Suite,
    private readonly bench: Workbench,
    private readonly source: Source,
    header: Header,
  ) {
    const { path } = source;
    const name = [stemOf(path), bench.revision, suite.settings.compareMode].filter((part) => part).join(".");
    this.outputFolder = join(bench.workshop.buildRoot, relativePath(suite.root, dirname(path)), name);
    this.test = this.#crate(path, header);
  }

  get #auxiliaryFolder(): string {
    return join(this.outputFolder, "auxiliary");
  }

  get #programFile(): string {
    return join(this.outputFolder, this.bench.workshop.toolchain.target.includes("windows") ? "a.exe" : "a");
  }

  /** Builds the auxiliary crates, and gives the commands that use them. */
  async commands(mode: Mode): Promise<Commands> {
    const { test, bench } = this;
    const runs = mode.startsWith("run-");
    const build: Build = {
      metadataOnly: mode.startsWith("check-"),
      allowsUnused: test.config.mode !== "run-pass",
      optimizes: mode === "run-pass",
      output: { folder: this.outputFolder, file: runs ? this.#programFile : undefined },
      extraFlags: await this.#buildAuxiliaries(test, [test.path]),
    };
    const nameFlags = crateNameFlags(this.source, [...this.suite.settings.flags, ...test.config.compileFlags]);
    const named = { ...build, extraFlags: [...build.extraFlags, ...nameFlags] };
    const crateName = crateNameOf(`${stemOf(test.path).replaceAll(".", "__")}.rs`);
    const namesCrate =
      bench.revision !== undefined && !test.config.compileFlags.some((flag) => flag.startsWith("--crate-name"));
    return {
      firstCheck: mode === "build-fail" ? this.#invocation(test, { ...named, metadataOnly: true }) : undefined,
      compile: this.#invocation(test, named),
      fixed: (path) =>
        this.#invocation(
          { ...test, path },
          {
            ...build,
            allowsUnused: false,
            output: { folder: this.outputFolder, file: this.#programFile },
            extraFlags: [...build.extraFlags, ...(namesCrate ? ["--crate-name", crateName] : nameFlags)],
          },
        ),
      program: () => this.#program(),
    };
  }

  #crate(path: string, header: Header): Crate {
    const config = header.configFor(this.bench.revision, (value) => this.#expand(value));
    const { all } = header.problems;
    if (all.length > 0) throw new CaseFailed(...all.map(malformed));
    this.bench.noteFlags([...this.suite.settings.flags, ...config.compileFlags]);
    return { path, config, revisions: header.revisions };
  }

  #expand(value: string): string {
    if (!value.includes("{{")) return value;
    const { buildRoot, toolchain } = this.bench.workshop;
    const { sysroot = "", target } = toolchain;
    const placeholders = new Map([
      ["src-base", this.suite.root],
      ["build-base", buildRoot],
      ["cwd", process.cwd()],
      ["sysroot-base", sysroot],
      ["rust-src-base", join(sysroot, "lib", "rustlib", "src", "rust")],
      ["target", target],
      ["target-linker", ""],
    ]);
    return value.replace(/\{\{([\w-]+)\}\}/g, (written, name) => placeholders.get(name) ?? written);
  }

  /** Returns the flags with which `user` finds its auxiliary crates. */
  async #buildAuxiliaries(user: Crate, users: readonly string[]): Promise<string[]> {
    const { auxiliaries } = user.config;
    if (auxiliaries.length === 0) return [];
    const { generatesCode } = this.bench.workshop.engine;
    const flags = generatesCode ? ["-L", this.#auxiliaryFolder] : [];
    for (const auxiliary of AUXILIARY_KINDS.flatMap((kind) => auxiliaries.filter((each) => each.kind === kind))) {
      const path = join(dirname(this.test.path), "auxiliary", auxiliary.file);
      const source = readAuxiliary(this.bench, path, users, auxiliary.line);
      const crate = this.#crate(path, new Header(source));
      const ownFlags = await this.#buildAuxiliaries(crate, [...users, path]);
      if (generatesCode) flags.push(...(await this.#buildAuxiliary(auxiliary, crate, ownFlags)));
      else {
        const build = { metadataOnly: true, allowsUnused: true, output: { folder: this.outputFolder }, extraFlags: [] };
        const { args } = this.#invocation(crate, build);
        flags.push(
          ...ownFlags,
          ...sourceExternFlags(this.bench, source, args, auxiliary.externName?.split(":").at(-1)),
        );
      }
    }
    return flags;
  }

  async #buildAuxiliary({ kind, externName }: Auxiliary, crate: Crate, ownFlags: readonly string[]): Promise<string[]> {
    const { bench } = this;
    const { host, target } = bench.workshop.toolchain;
    const folder = this.#auxiliaryFolder;
    const isProcMacro = kind === "proc-macro";
    const isStatic = !isProcMacro && crate.config.switches.has("no-prefer-dynamic");
    let typeFlags = isStatic ? [] : ["--crate-type", "dylib"];
    if (isProcMacro) typeFlags = ["--crate-type", "proc-macro", "--extern", "proc_macro"];
    if (kind === "aux-bin") typeFlags = ["--crate-type", "bin"];
    if (isProcMacro || bench.read(crate.path)?.includes("proc_macro")) bench.inputs.isComplete = false;
    await bench.build(
      "auxiliary crate",
      this.#invocation(crate, {
        metadataOnly: false,
        allowsUnused: false,
        forHost: isProcMacro,
        output: { folder: kind === "aux-bin" ? join(folder, "bin") : folder },
        extraFlags: [...ownFlags, ...typeFlags, "-L", folder],
      }),
    );
    const name = isProcMacro ? crateNameOf(crate.path) : externName;
    const library = libraryFile(crateNameOf(crate.path), isStatic, isProcMacro ? host : target);
    return name === undefined ? [] : ["--extern", `${name}=${join(folder, library)}`];
  }

  /** The order matters, since a later flag overrides an earlier one. */
  #invocation({ path, config, revisions }: Crate, build: Build): Invocation {
    const { revision, workshop } = this.bench;
    const { sysroot, host, target } = workshop.toolchain;
    const { settings, root } = this.suite;
    const { switches, compileFlags } = config;
    const isGiven = (option: string) =>
      [compileFlags, settings.flags].some((flags) => flags.some((flag) => flag.startsWith(option)));
    const args = [path, ...FIRST_FLAGS];
    if (sysroot !== undefined && !isGiven("--sysroot")) args.push("--sysroot", sysroot);
    if (!isGiven("--target")) args.push(`--target=${build.forHost || switches.has("force-host") ? host : target}`);
    if (revision !== undefined) args.push("--cfg", revisionCfg(revision));
    if (!switches.has("no-auto-check-cfg")) {
      args.push("--check-cfg", `cfg(${["test", "FALSE", ...revisions.map(revisionCfg)].join(",")})`);
    }
    if (this.test.config.switches.has("incremental")) {
      args.push("-C", `incremental=${join(this.outputFolder, "incremental")}`, "-Z", "incremental-verify-ich");
    }
    if (build.optimizes && !compileFlags.some((flag) => flag === "-O" || flag.includes("opt-level"))) args.push("-O");
    if (!isGiven("--error-format")) args.push("--error-format", "json", "--json", "future-incompat");
    args.push(...STABLE_OUTPUT_FLAGS);
    if (switches.has("remap-src-base")) args.push(`--remap-path-prefix=${root}=${REMAPPED_ROOT}`);
    if (build.metadataOnly) args.push("--emit", "metadata");
    if (!switches.has("no-prefer-dynamic")) args.push("-C", "prefer-dynamic");
    const { folder, file } = build.output;
    if (!compileFlags.includes("-o")) args.push(...(file === undefined ? ["--out-dir", folder] : ["-o", file]));
    const compareFlag = COMPARE_MODES.get(settings.compareMode ?? "");
    if (compareFlag !== undefined) args.push(compareFlag);
    if (build.allowsUnused) args.push("-A", "unused", "-W", "unused_attributes");
    args.push(...ALWAYS_ALLOWED, ...settings.flags);
    const edition = editionOf(config, settings.edition ?? workshop.dependencies.edition);
    if (edition !== undefined) args.push(`--edition=${edition}`);
    args.push(...compileFlags, ...build.extraFlags, ...workshop.dependencies.flags);
    const env = { ...RUSTC_ENV, ...settings.env, ...environmentOf(config, "rustc") };
    return { file: path, args, env, outputFolder: folder };
  }

  #program(): ProgramInvocation {
    const { config } = this.test;
    const { executable, targetLibraries } = this.bench.workshop.toolchain;
    const variable = libraryPathVariable();
    const libraryPath = [targetLibraries, this.#auxiliaryFolder, process.env[variable]].filter((each) => each);
    return {
      path: this.#programFile,
      args: config.runFlags,
      cwd: this.outputFolder,
      env: {
        ...RUSTC_ENV,
        RUST_BACKTRACE: undefined,
        RUSTC: executable,
        [variable]: libraryPath.join(delimiter),
        ...environmentOf(config, "exec"),
      },
    };
  }
}
