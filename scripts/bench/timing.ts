/** Timing whole commands, start-up included. A command that ends with an unexpected status is no measurement. */
import { spawnSync } from "node:child_process";

export interface Command {
  readonly program: string;
  readonly args: readonly string[];
  readonly input?: string;
  readonly env?: NodeJS.ProcessEnv;
  /** The default is 0 alone. */
  readonly statuses?: readonly number[];
  /** Runs before the clock starts. */
  readonly prepare?: () => void;
}

export interface Timing {
  readonly ms: number;
  readonly stdout: string;
  readonly stderr: string;
}

export function timed({ program, args, input, env, statuses = [0], prepare }: Command): Timing {
  prepare?.();
  const options = { input, env: { ...process.env, ...env }, encoding: "utf8", maxBuffer: 2 ** 28 } as const;
  const start = performance.now();
  const { status, stdout, stderr, error } = spawnSync(program, args, options);
  const ms = performance.now() - start;
  if (status !== null && statuses.includes(status)) return { ms, stdout, stderr };
  const said = error?.message ?? (stdout + stderr).slice(-2000);
  throw new Error(`\`${[program, ...args].join(" ")}\` ended with status ${status}:\n${said}`);
}

/** The median run of each command. They take turns, so that a change in the machine's load falls on all alike. */
export function medians(rounds: number, ...commands: readonly Command[]): Timing[] {
  const runs = Array.from({ length: rounds }, () => commands.map(timed));
  return commands.map(
    (_, index) => runs.map((round) => round[index]).sort((left, right) => left.ms - right.ms)[rounds >> 1],
  );
}
