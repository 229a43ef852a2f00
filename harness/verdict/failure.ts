/** The ways in which a case can fail. Failures are data; the reporters word them. */

/** Something malformed in a source file. Lines and columns count from 1. */
export interface Problem {
  readonly file: string;
  readonly line: number;
  readonly column: number;
  readonly message: string;
}

/** An annotation or a diagnostic, as either is shown beside the other. */
export interface Remark {
  /** The line that it is about, if any. */
  readonly line: number | undefined;
  readonly level: string;
  readonly text: string;
}

/** Which step of a case a process belonged to. */
export type Step = "compiler" | "first check" | "auxiliary crate" | "fixed code" | "program";

export type Failure =
  | ({ readonly kind: "malformed" } & Problem)
  | {
      readonly kind: "status";
      readonly step: Step;
      readonly file: string;
      readonly expected: string;
      readonly status: number | string;
      readonly output: string;
    }
  | { readonly kind: "crash"; readonly step: Step; readonly status: number | string; readonly output: string }
  | { readonly kind: "timeout"; readonly step: Step; readonly seconds: number }
  | { readonly kind: "flood"; readonly step: Step }
  | { readonly kind: "declined"; readonly output: string }
  | { readonly kind: "annotations"; readonly missing: readonly Remark[]; readonly unexpected: readonly Remark[] }
  | {
      readonly kind: "snapshot";
      readonly file: string;
      /** `stderr`, `run.stdout`, `fixed` and so on. */
      readonly stream: string;
      /** Undefined if there is no such file. */
      readonly expected: string | undefined;
      readonly actual: string;
    }
  /** A rule of the dialect is broken, as when an `error-pattern` is not found. */
  | { readonly kind: "expectation"; readonly message: string; readonly line?: number; readonly output?: string }
  /** The case could not be judged, as when a file cannot be read. */
  | { readonly kind: "error"; readonly message: string };

/** Ends a case at a step that the later ones depend on. */
export class CaseFailed extends Error {
  readonly failures: readonly Failure[];

  constructor(...failures: Failure[]) {
    super("the case failed");
    this.failures = failures;
  }
}

export function malformed(problem: Problem): Failure {
  return { kind: "malformed", ...problem };
}

/** Whether the compiler answered and the answer was judged. Only such a failure is what `should-fail` asks for. */
export function isVerdict({ kind }: Failure): boolean {
  return ["status", "annotations", "snapshot", "expectation", "malformed"].includes(kind);
}

/** Whether the diagnostics were the expected ones, and only their text is not the snapshot's. */
export function differsOnlyInRendering(failures: readonly Failure[]): boolean {
  return failures.length > 0 && failures.every((failure) => failure.kind === "snapshot" && failure.stream === "stderr");
}
