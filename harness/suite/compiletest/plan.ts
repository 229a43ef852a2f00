/** The plan of one compiletest case. */
import { dirname, join } from "node:path";
import { cfgValues } from "../../engines/engine.js";
import { displayPath, relativePath } from "../../support/paths.js";
import type { ProcessOutput } from "../../support/process.js";
import { applyRewrites } from "../../support/rust-regex.js";
import { optionValues } from "../../support/shell.js";
import { diagnosticsOf, parseOutput } from "../../verdict/diagnostics.js";
import { type Failure, malformed, type Remark } from "../../verdict/failure.js";
import {
  type Commands,
  type Compilation,
  type ExpectedStatus,
  exitsWith,
  type Plan,
  type ProgramPlan,
} from "../../verdict/plan.js";
import { applyEdits, editKey, suggestionsOf } from "../../verdict/rustfix.js";
import type { Snapshot } from "../../verdict/snapshots.js";
import type { Workbench } from "../../verdict/workbench.js";
import { type Stream, type Suite, snapshotNamer } from "../settings.js";
import type { Source } from "../source.js";
import { parseAnnotations } from "./annotations.js";
import { CommandLines, REMAPPED_ROOT } from "./commands.js";
import type { CaseConfig, Mode } from "./config.js";
import type { Header } from "./directives.js";
import { type Entry, entriesOf } from "./entries.js";
import { checkAnnotations, checkPatterns, enforcedKinds } from "./expectations.js";
import { normalize, type PathNames, renderedText } from "./normalize.js";

const isOrdinaryFailure = (status: number | string) => typeof status === "number" && status >= 1 && status <= 127;
const ANY_FAILURE: ExpectedStatus = { description: "a failure", accepts: (status) => status !== 0 };
const PROGRAM_STATUSES: Partial<Record<Mode, ExpectedStatus>> = {
  "run-pass": exitsWith(0),
  "run-fail": { description: "a status from 1 to 127", accepts: isOrdinaryFailure },
  "run-crash": { description: "a crash", accepts: (status) => status !== 0 && !isOrdinaryFailure(status) },
  "run-fail-or-crash": ANY_FAILURE,
};

/** What an engine that generates no code cannot judge. */
function needsCode({ auxiliaries, switches, patterns }: CaseConfig, mode: Mode): string | undefined {
  if (auxiliaries.some(({ kind }) => kind === "proc-macro")) return "needs a compiled procedural macro";
  if (auxiliaries.some(({ kind }) => kind === "aux-bin")) return "needs a compiled program";
  if (mode === "build-fail") return "needs code generation (build-fail)";
  if (!mode.startsWith("run-")) return undefined;
  const checksProgram = mode !== "run-pass" || switches.has("check-run-results") || patterns.length > 0;
  return checksProgram ? `needs a running program (${mode})` : undefined;
}

function asksForJson({ compileFlags, runFlags }: CaseConfig): boolean {
  const formats = [
    ...optionValues(compileFlags, "--error-format"),
    ...optionValues(compileFlags, "--output-format"),
    ...optionValues(runFlags, "--format"),
  ];
  return formats.some((format) => format === "json" || format === "pretty-json");
}

export class CompiletestPlan implements Plan {
  readonly proposal: string | undefined;
  readonly ignoreBuiltin: string | undefined;
  readonly ignored: string | undefined;
  readonly unsupported: string | undefined;
  readonly note: string | undefined;
  readonly shouldFail: boolean;
  readonly status: ExpectedStatus;
  readonly program: ProgramPlan | undefined;
  readonly fixedCodeIsClean: boolean;
  readonly #lines: CommandLines;
  readonly #config: CaseConfig;
  readonly #mode: Mode;
  readonly #paths: PathNames;
  readonly #isJson: boolean;
  readonly #snapshotFile: ReturnType<typeof snapshotNamer>;

  constructor(
    private readonly source: Source,
    header: Header,
    private readonly suite: Suite,
    private readonly bench: Workbench,
  ) {
    const { engine, toolchain } = bench.workshop;
    const { compareMode, pass } = suite.settings;
    this.#lines = new CommandLines(suite, bench, source, header);
    const { config } = this.#lines.test;
    const { switches, mode: declared = "check-fail" } = config;
    const mode: Mode =
      pass && declared.endsWith("-pass") && !switches.has("no-pass-override") ? `${pass}-pass` : declared;
    const isDemoted = !engine.generatesCode && (mode === "build-pass" || mode === "run-pass");
    this.#config = config;
    this.#mode = isDemoted ? "check-pass" : mode;
    this.#paths = this.#pathNames();
    this.#isJson = asksForJson(config);
    this.#snapshotFile = snapshotNamer(suite, source.path);
    this.proposal = config.proposal;
    this.ignoreBuiltin = config.ignoreBuiltin;
    this.ignored = config.conditions.map((condition) => condition({ toolchain, compareMode })).find((reason) => reason);
    this.unsupported = engine.generatesCode ? undefined : needsCode(config, mode);
    this.note = isDemoted ? `${mode} judged as check-pass` : undefined;
    this.shouldFail = switches.has("should-fail");
    const failure = switches.has("dont-check-failure-status") ? ANY_FAILURE : exitsWith(config.failureStatus);
    this.status = mode === "check-fail" || mode === "build-fail" ? failure : exitsWith(0);
    const programStatus = PROGRAM_STATUSES[this.#mode];
    this.program = programStatus && { status: programStatus, snapshots: (output) => this.#programSnapshots(output) };
    this.fixedCodeIsClean = !switches.has("rustfix-only-machine-applicable");
  }

  commands(): Promise<Commands> {
    return this.#lines.commands(this.#mode);
  }

  snapshots({ stdout, stderr, lines }: Compilation): Snapshot[] {
    const { switches, compileFlags } = this.#config;
    const isVerbatim = compileFlags.some((flag) => flag.includes("--error-format"));
    const width = switches.has("stderr-per-bitwidth") ? `${this.#pointerWidth()}bit.` : "";
    const snapshots: Snapshot[] = [];
    if (!switches.has("dont-check-compiler-stdout")) {
      snapshots.push(this.#snapshot("stdout", this.#text("stdout", stdout)));
    }
    if (!switches.has("dont-check-compiler-stderr")) {
      const text = this.#text("stderr", isVerbatim ? stderr : renderedText(lines));
      snapshots.push(this.#snapshot("stderr", text, `${width}stderr`));
    }
    return snapshots;
  }

  fixes({ lines }: Compilation): Snapshot[] {
    if (this.suite.settings.compareMode !== undefined) return [];
    const { switches } = this.#config;
    if (!switches.has("run-rustfix")) return [];
    const suggestions = diagnosticsOf(lines).map((diagnostic) =>
      suggestionsOf(diagnostic, switches.has("rustfix-only-machine-applicable")).flat(),
    );
    const distinct = new Map(suggestions.toReversed().map((edits) => [edits.map(editKey).join("\0"), edits]));
    const fixed = applyEdits(this.source.bytes, [...distinct.values()].flat());
    return [{ ...this.#snapshot("fixed", fixed), inAnyLineOrder: false }];
  }

  checkExpectations(compilation: Compilation, program: ProcessOutput | undefined): Failure[] {
    const config = this.#config;
    const { annotations, problems } = this.#annotations();
    const { stdout, stderr } = program ?? compilation;
    // Patterns are about the program's output, and `--pass` may have kept it from running.
    const hasOutput = program !== undefined || !config.mode?.startsWith("run-");
    return [
      ...problems.map(malformed),
      ...(problems.length > 0
        ? []
        : checkAnnotations(annotations, this.#entries(compilation), config, compilation.status === 0)),
      ...(hasOutput
        ? checkPatterns(config.patterns, config.switches.has("check-stdout") ? stdout + stderr : stderr)
        : []),
      ...this.#strayFixedFile(),
    ];
  }

  annotationsFor(compilation: Compilation): Remark[] {
    if (this.#config.isKnownBug) return [];
    const kinds = enforcedKinds(this.#annotations().annotations, this.#config);
    return this.#entries(compilation).filter(({ isRequired, level }) => isRequired && kinds.has(level));
  }

  #annotations(): ReturnType<typeof parseAnnotations> {
    return parseAnnotations(this.source, this.bench.revision);
  }

  #entries({ stdout, lines }: Compilation): Entry[] {
    const all = this.#config.switches.has("check-stdout") ? [...parseOutput(stdout), ...lines] : lines;
    return entriesOf(all, this.#printedPath()).map((entry) => ({
      ...entry,
      text: normalize(entry.text, this.#paths, this.#isJson),
    }));
  }

  #strayFixedFile(): Failure[] {
    if (this.#config.switches.has("run-rustfix") || this.suite.settings.compareMode !== undefined) return [];
    const file = this.#snapshotFile(this.bench.revision, "fixed");
    if (!this.bench.read(file)?.length) return [];
    return [{ kind: "expectation", message: `${displayPath(file)} exists, but the test has no \`//@ run-rustfix\`` }];
  }

  #programSnapshots({ stdout, stderr }: ProcessOutput): Snapshot[] {
    if (!this.#config.switches.has("check-run-results")) return [];
    return [
      this.#snapshot("run.stdout", this.#text("stdout", stdout)),
      this.#snapshot("run.stderr", this.#text("stderr", renderedText(parseOutput(stderr)))),
    ];
  }

  #snapshot(stream: string, actual: string, extension = stream): Snapshot {
    const { revision } = this.bench;
    const { compareMode } = this.suite.settings;
    return {
      stream,
      actual,
      file: this.#snapshotFile(revision, compareMode, extension),
      fallback: compareMode && this.#snapshotFile(revision, extension),
      supersedes: revision && this.#snapshotFile(compareMode, extension),
      inAnyLineOrder: this.#config.switches.has("compare-output-by-lines"),
    };
  }

  #text(stream: Stream, output: string): string {
    const own = this.#config.rewrites
      .filter((rule) => rule.stream === stream && (rule.width === undefined || rule.width === this.#pointerWidth()))
      .map(({ rewrite }) => rewrite);
    return applyRewrites(normalize(output, this.#paths, this.#isJson), [...this.suite.rewrites[stream], ...own]);
  }

  #pointerWidth(): string {
    return cfgValues(this.bench.workshop.toolchain, "target_pointer_width")[0];
  }

  /** The test's path as the compiler prints it. */
  #printedPath(): string {
    const { path } = this.source;
    return this.#config.switches.has("remap-src-base")
      ? join(REMAPPED_ROOT, relativePath(this.suite.root, path))
      : path;
  }

  #pathNames(): PathNames {
    const { buildRoot, toolchain } = this.bench.workshop;
    const { sysroot } = toolchain;
    // The build's folders come first, as the tests may lie in the temporary folder that holds them.
    return [
      [this.#lines.outputFolder, "$TEST_BUILD_DIR"],
      [buildRoot, "$BUILD_DIR"],
      ...[...new Set([this.source.path, this.#printedPath()])].map((path) => [dirname(path), "$DIR"] as const),
      ...(sysroot === undefined ? [] : [[join(sysroot, "lib/rustlib/src/rust/library"), "$SRC_DIR_REAL"] as const]),
    ];
  }
}
