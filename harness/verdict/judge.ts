/** Carries out a plan, whichever dialect made it: compile, compare, run, match, and compile the fixed code. */
import { UsageError } from "../support/errors.js";
import type { ProcessOutput } from "../support/process.js";
import { diagnosticsOf, readableOutput } from "./diagnostics.js";
import { CaseFailed, type Failure } from "./failure.js";
import type { Commands, Compilation, Plan, ProgramPlan } from "./plan.js";
import { blessSnapshot, compareSnapshot, type Snapshot, type SnapshotChange, snapshotSource } from "./snapshots.js";
import { statusFailure, type Workbench } from "./workbench.js";

export interface Judgement {
  readonly failures: readonly Failure[];
  readonly blessed: readonly SnapshotChange[];
}

/** The failures that a step of a case threw. Anything else is a bug, and is thrown on. */
export function failuresFrom(error: unknown): readonly Failure[] {
  if (error instanceof CaseFailed) return error.failures;
  if (error instanceof UsageError) return [{ kind: "error", message: error.message }];
  throw error;
}

class Trial implements Judgement {
  readonly failures: Failure[] = [];
  readonly blessed: SnapshotChange[] = [];

  constructor(
    private readonly plan: Plan,
    private readonly bench: Workbench,
    private readonly bless: boolean,
  ) {}

  async run(): Promise<void> {
    const { plan, bench, failures } = this;
    const commands = await plan.commands();
    if (commands.firstCheck !== undefined) await bench.build("first check", commands.firstCheck);
    const compilation = await bench.compile("compiler", commands.compile);
    const wrongStatus = statusFailure("compiler", commands.compile.file, plan.status, compilation);
    if (wrongStatus !== undefined) {
      this.#explainStatus(wrongStatus, compilation);
      return;
    }
    this.#compare(plan.snapshots(compilation));
    const fixes = plan.fixes(compilation);
    this.#compare(fixes);
    const ran = plan.program && (await this.#runProgram(plan.program, commands));
    failures.push(...plan.checkExpectations(compilation, ran));
    if (failures.length === 0) await this.#compileFixed(fixes, commands);
  }

  /** Nothing is blessed after a wrong status, but the other checks often show its cause. */
  #explainStatus(wrongStatus: Failure, compilation: Compilation): void {
    this.failures.push(wrongStatus);
    if (wrongStatus.kind === "crash") return;
    const causes = this.plan.checkExpectations(compilation, undefined);
    this.failures.push(...causes.filter(({ kind }) => kind === "annotations" || kind === "malformed"));
    if (!this.bless) this.#compare(this.plan.snapshots(compilation), true);
  }

  #compare(snapshots: readonly Snapshot[], onlyExisting = false): void {
    for (const snapshot of snapshots) {
      this.bench.inputs.files.add(snapshot.file);
      if (snapshot.fallback !== undefined) this.bench.inputs.files.add(snapshot.fallback);
      const difference = compareSnapshot(snapshot);
      if (difference === undefined || (onlyExisting && difference.expected === undefined)) continue;
      if (this.bless) this.blessed.push(...blessSnapshot(snapshot));
      else this.failures.push(difference);
    }
  }

  async #runProgram(program: ProgramPlan, commands: Commands): Promise<ProcessOutput> {
    const output = await this.bench.runProgram(await commands.program());
    this.#compare(program.snapshots(output));
    const wrongStatus = statusFailure("program", commands.compile.file, program.status, output);
    if (wrongStatus !== undefined) this.failures.push(wrongStatus);
    return output;
  }

  async #compileFixed(fixes: readonly Snapshot[], commands: Commands): Promise<void> {
    for (const [index, fix] of fixes.filter(({ actual }) => actual !== "").entries()) {
      const { lines, stderr } = await this.bench.build("fixed code", commands.fixed(snapshotSource(fix), index));
      if (this.plan.fixedCodeIsClean && diagnosticsOf(lines).length > 0) {
        const message = "the fixed code still has diagnostics";
        this.failures.push({ kind: "expectation", message, output: readableOutput(stderr) });
      }
    }
  }
}

export async function judge(plan: Plan, bench: Workbench, bless: boolean): Promise<Judgement> {
  const trial = new Trial(plan, bench, bless);
  try {
    await trial.run();
  } catch (error) {
    trial.failures.push(...failuresFrom(error));
  }
  return trial;
}
