/** The checker's public entry. */

export interface CheckerOutput {
  readonly status: number;
  readonly stdout: string;
  readonly stderr: string;
}

/** `traitcheck check`, in-process. */
export function runChecker(argv: readonly string[]): CheckerOutput {
  return { status: 3, stdout: "", stderr: `declined: no phase is wired up to check ${argv.join(" ")}\n` };
}
