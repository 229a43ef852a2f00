/** The plan of one ui_test case. */
import type { ProcessOutput } from "../../support/process.js";
import { applyRewrites } from "../../support/rust-regex.js";
import { linesOf } from "../../support/text.js";
import { diagnosticsOf, type OutputLine } from "../../verdict/diagnostics.js";
import type { Failure, Remark } from "../../verdict/failure.js";
import { annotationFailures, pairOff } from "../../verdict/matching.js";
import {
  type Commands,
  type Compilation,
  type ExpectedStatus,
  exitsWith,
  type Plan,
  type ProgramPlan,
} from "../../verdict/plan.js";
import type { Snapshot } from "../../verdict/snapshots.js";
import type { Workbench } from "../../verdict/workbench.js";
import { type Settings, type Stream, type Suite, snapshotNamer } from "../settings.js";
import type { Source } from "../source.js";
import { type Annotation, isAtLeast, type Level, type Message, messagesOf } from "./annotations.js";
import { CommandLines } from "./commands.js";
import type { Comments } from "./comments.js";
import { bitwidthOf, type CaseConfig } from "./config.js";
import { fixedCopies } from "./fixes.js";

const ANY_STATUS: ExpectedStatus = { description: "any status", accepts: (status) => typeof status === "number" };
const WINDOWS_PATH = /\\(?:[\p{L}\p{N}._'-]+[/\\])*[\p{L}\p{N}._'-]+\.\p{L}+|[A-Z]:\\(?:[\p{L}\p{N}._' -]+[/\\])+/gu;
/** Where ui_test builds, which is what its snapshots show if a message names an output. */
const BUILD_ROOT_NAME = "target/ui_test/0";

function withoutAnnotations(rendered: string): string {
  return rendered.replace(/(?<! ) *\/\/(?:\[[a-z,]+\])?~[^\n]*/g, "");
}

function renderedText(lines: readonly OutputLine[]): string {
  return lines
    .map((line) => {
      if (line.kind === "diagnostic") return withoutAnnotations(line.diagnostic.rendered ?? "");
      return line.kind === "plain" ? `${line.text}\n` : "";
    })
    .join("");
}

function withCode({ line, level, text, code }: Message): Remark {
  return { line, level, text: code === undefined ? text : `${text} [${code}]` };
}

export class UiTestPlan implements Plan {
  readonly proposal: string | undefined;
  readonly ignoreBuiltin: string | undefined;
  readonly ignored: string | undefined;
  readonly unsupported: string | undefined;
  readonly note: string | undefined;
  readonly shouldFail = false;
  readonly status: ExpectedStatus;
  readonly program: ProgramPlan | undefined;
  readonly fixedCodeIsClean = false;
  readonly #config: CaseConfig;
  readonly #lines: CommandLines;
  readonly #exitStatus: Settings["exitStatus"];
  readonly #annotationMode: Settings["annotations"];

  constructor(
    private readonly source: Source,
    private readonly comments: Comments,
    private readonly suite: Suite,
    private readonly bench: Workbench,
  ) {
    const { engine, toolchain } = bench.workshop;
    const config = comments.configFor(bench.revision);
    this.#config = config;
    this.#lines = new CommandLines(suite, bench, source, config);
    this.#exitStatus = config.mustPass ? 0 : suite.settings.exitStatus;
    this.#annotationMode = config.mustPass ? "forbidden" : suite.settings.annotations;
    this.proposal = config.proposal;
    this.ignoreBuiltin = config.ignoreBuiltin;
    this.ignored = config.conditions.map((condition) => condition(toolchain)).find((reason) => reason);
    this.status = this.#exitStatus === "any" ? ANY_STATUS : exitsWith(this.#exitStatus);
    const { runStatus } = config;
    if (engine.generatesCode) {
      this.program =
        runStatus === undefined
          ? undefined
          : { status: exitsWith(runStatus), snapshots: (output) => this.#programSnapshots(output) };
    } else if (this.ignored === undefined && this.#lines.needsProcMacro()) {
      this.unsupported = "needs a compiled procedural macro";
    } else if (runStatus !== undefined) {
      this.unsupported = "needs a running program (run)";
    }
  }

  commands(): Promise<Commands> {
    return this.#lines.commands();
  }

  snapshots({ stdout, lines }: Compilation): Snapshot[] {
    return [
      this.#snapshot("stderr", this.#text("stderr", renderedText(lines), this.#config)),
      this.#snapshot("stdout", this.#text("stdout", stdout, this.#config)),
    ];
  }

  fixes({ lines }: Compilation): Snapshot[] {
    const { rustfix } = this.suite.settings;
    const { bytes, path } = this.source;
    const isOff = this.#config.skipsRustfix || rustfix === "off" || this.#exitStatus === 0 || this.#exitStatus === 101;
    const copies = isOff
      ? []
      : fixedCopies(bytes, this.#lines.printed(path), diagnosticsOf(lines), rustfix !== "everything");
    if (copies.length === 1) return [this.#snapshot("fixed", copies[0])];
    return [this.#snapshot("fixed", ""), ...copies.map((copy, index) => this.#snapshot(`${index + 1}.fixed`, copy))];
  }

  checkExpectations(compilation: Compilation): Failure[] {
    const annotations = this.#annotations();
    const [missing, leftover] = pairOff(annotations, this.#messages(compilation), (annotation, message) =>
      annotation.fits(message, this.suite.settings.codePrefix),
    );
    const unexpected = this.#annotationMode === "required" ? this.#needingAnnotations(leftover) : [];
    const failures = annotationFailures(missing, unexpected.map(withCode));
    if (this.#annotationMode === "forbidden" && annotations.length > 0) {
      failures.push({
        kind: "expectation",
        line: annotations[0].writtenOn,
        message: "a test that must pass has no annotations",
      });
    }
    if (this.#annotationMode === "required" && annotations.length === 0 && failures.length === 0) {
      failures.push({
        kind: "expectation",
        message: "the test has no annotations; if it should pass, add `//@check-pass`",
      });
    }
    return failures;
  }

  annotationsFor(compilation: Compilation): Remark[] {
    if (this.#annotationMode === "forbidden") return [];
    const { codePrefix } = this.suite.settings;
    return this.#needingAnnotations(this.#messages(compilation)).map(({ line, level, text, code }) => {
      const isLint = line !== undefined && level === "ERROR" && codePrefix !== "" && code?.startsWith(codePrefix);
      return isLint
        ? { line, level: "", text: code?.slice(codePrefix.length) ?? "" }
        : { line, level, text: linesOf(text)[0] ?? "" };
    });
  }

  #annotations(): Annotation[] {
    return [...this.#config.inOtherFiles, ...this.comments.annotationsFor(this.bench.revision)];
  }

  #messages({ lines }: Compilation): Message[] {
    return messagesOf(diagnosticsOf(lines), this.#lines.printed(this.source.path));
  }

  #needingAnnotations(messages: readonly Message[]): Message[] {
    const lowest = this.#annotations().reduce<Level>(
      (low, { patternLevel = low }) => (isAtLeast(patternLevel, low) ? low : patternLevel),
      "ERROR",
    );
    return messages.filter(({ level }) => isAtLeast(level, this.#config.threshold ?? lowest));
  }

  #programSnapshots({ stdout, stderr }: ProcessOutput): Snapshot[] {
    const unscoped = this.comments.configFor(undefined);
    return [
      this.#snapshot("run.stderr", this.#text("stderr", stderr, unscoped)),
      this.#snapshot("run.stdout", this.#text("stdout", stdout, unscoped)),
    ];
  }

  #snapshot(stream: string, actual: string): Snapshot {
    const width = this.#config.isPerBitwidth ? `${bitwidthOf(this.bench.workshop.toolchain.target)}bit` : undefined;
    return { stream, actual, file: snapshotNamer(this.suite, this.source.path)(width, this.bench.revision, stream) };
  }

  #text(stream: Stream, output: string, { rewrites }: CaseConfig): string {
    let text = output
      .replaceAll(this.bench.workshop.buildRoot, BUILD_ROOT_NAME)
      .replace(WINDOWS_PATH, (path) => path.replaceAll("\\", "/"));
    if (process.platform === "win32") text = text.replaceAll("\r", "").replaceAll("\\\\?\\", "");
    return applyRewrites(text, [...this.suite.rewrites[stream], ...rewrites[stream]]);
  }
}
