/** A check from start to verdict: as a command over files, and as a typed call over sources in memory. */
import type { Diagnostic } from "../diagnostics/diagnostic.js";
import { emitDiagnostic, emitDiagnostics, withClosingLines } from "../diagnostics/emit.js";
import { type JsonDiagnostic, toJson } from "../diagnostics/json.js";
import { compile } from "./compile.js";
import { type Environment, type Inputs, memoryInputs } from "./inputs.js";
import { type CrateOptions, DEFAULT_CRATE_OPTIONS, type Options, UsageError } from "./options.js";
import { attempt, type CheckerOutput, Status } from "./outcome.js";

export function checkCommand(options: Options, inputs: Inputs): CheckerOutput {
  const { operands } = options;
  if (operands.length === 0) throw new UsageError("no input file given");
  if (operands.length > 1) throw new UsageError(`one input file is checked at a time, not ${operands.join(" and ")}`);
  const { diagnostics, hasErrors } = compile(operands[0], options, inputs);
  const status = hasErrors ? Status.rejected : Status.accepted;
  return { status, stdout: "", stderr: emitDiagnostics(diagnostics, { ...options, root: operands[0] }) };
}

export interface CheckRequest extends Partial<Omit<CrateOptions, "externs">> {
  /** The text of each file, by the path that diagnostics print. */
  readonly sources: Readonly<Record<string, string>>;
  /** The crate's root file. By default, the first of `sources`. */
  readonly root?: string;
  /** The root file, among `sources`, of each crate that may be named. */
  readonly externs?: Readonly<Record<string, string>>;
  /** What `env!` reads. By default, nothing. */
  readonly env?: Environment;
  /** Whether to print `LL` for line numbers, as `-Zui-testing` does. */
  readonly uiTesting?: boolean;
}

export interface CheckResult {
  readonly verdict: "accepted" | "rejected" | "declined";
  /** As `--error-format=json` gives them, closing lines included. A decline is one error that says what and where. */
  readonly diagnostics: readonly JsonDiagnostic[];
  /** All that rustc would print. */
  readonly text: string;
}

/** Checks a crate whose files are all in memory. The edition is 2015 unless given, as it is for rustc. */
export function check(request: CheckRequest): CheckResult {
  const { sources, root = Object.keys(sources)[0], externs = {}, env = {}, uiTesting = false } = request;
  if (!Object.hasOwn(sources, root)) throw new TypeError(`\`sources\` has no root file${root ? ` \`${root}\`` : ""}`);
  const given = Object.fromEntries(Object.entries(request).filter(([, value]) => value !== undefined));
  const options = { ...DEFAULT_CRATE_OPTIONS, ...given, externs: new Map(Object.entries(externs)) };
  const result = (verdict: CheckResult["verdict"], shown: readonly Diagnostic[]): CheckResult => {
    const diagnostics = shown.map((each) =>
      toJson(each, emitDiagnostic(each, { format: "human", color: false, uiTesting }), root),
    );
    return { verdict, diagnostics, text: diagnostics.map(({ rendered }) => rendered).join("") };
  };
  const outcome = attempt(() => compile(root, options, memoryInputs(sources, env)));
  if ("declined" in outcome) return result("declined", [outcome.declined]);
  return result(outcome.value.hasErrors ? "rejected" : "accepted", withClosingLines(outcome.value.diagnostics));
}
