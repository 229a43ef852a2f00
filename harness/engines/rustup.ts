/** Finding the real binary behind one of rustup's proxies, which would otherwise add its own start to every test. */
import { basename, dirname, extname, join } from "node:path";
import { UsageError } from "../support/errors.js";
import { statIfExists } from "../support/files.js";
import { findExecutable, runProcess } from "../support/process.js";
import { linesOf } from "../support/text.js";

const RUSTUP_TIMEOUT_MS = 30_000;

export interface Command {
  readonly program: string;
  readonly args: readonly string[];
}

/** A proxy is a link to the `rustup` beside it, or a copy of it. */
function rustupBehind(program: string): string | undefined {
  const rustup = join(dirname(program), `rustup${extname(program)}`);
  return rustup !== program && statIfExists(rustup)?.size === statIfExists(program)?.size ? rustup : undefined;
}

/** Resolves `rustc +nightly -O` to that toolchain's own rustc and `-O`, and any other command to its file. */
export async function resolveCommand([name, ...args]: readonly string[]): Promise<Command> {
  const program = findExecutable(name);
  if (program === undefined) {
    const hint = /^(rustc|clippy-driver)$/.test(name) ? "; install Rust from https://rustup.rs" : "";
    throw new UsageError(`cannot find the compiler \`${name}\`: no such executable${hint}`);
  }
  const rustup = rustupBehind(program);
  if (rustup === undefined) return { program, args };
  const toolchain = args[0]?.startsWith("+") ? ["--toolchain", args[0].slice(1)] : [];
  const { status, stdout, stderr } = await runProcess(rustup, {
    args: ["which", ...toolchain, basename(program, extname(program))],
    env: { RUSTUP_AUTO_INSTALL: "0" },
    timeoutMs: RUSTUP_TIMEOUT_MS,
  });
  if (status !== 0) {
    throw new UsageError(`cannot find the compiler \`${name}\`: rustup says "${linesOf(stderr)[0] ?? "nothing"}"`);
  }
  return { program: stdout.trim(), args: args.slice(toolchain.length > 0 ? 1 : 0) };
}
