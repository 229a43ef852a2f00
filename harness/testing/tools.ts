/** Tests that need a program which may not be installed. Without it they are skipped, and their titles say why. */
import { spawnSync } from "node:child_process";
import test, { type ExecutionContext } from "ava";

export type Declare = (title: string, implementation: (t: ExecutionContext) => unknown) => void;

export function testIf(isPossible: boolean, need: string): Declare {
  return (title, implementation) => {
    const run = async (t: ExecutionContext) => void (await implementation(t));
    if (isPossible) test(title, run);
    else test.skip(`${title} (needs ${need})`, run);
  };
}

export function testWith(program: "rustc" | "cargo" | "clippy-driver"): Declare {
  const { status } = spawnSync(program, ["--version"], { env: { ...process.env, RUSTUP_AUTO_INSTALL: "0" } });
  return testIf(status === 0, program);
}

export const testWithShell = testIf(process.platform !== "win32", "a POSIX shell");

/** A process that was killed may stay listed, as a zombie, until something reaps it. */
export function hasEnded(pid: string): boolean {
  try {
    process.kill(Number(pid), 0);
  } catch {
    return true;
  }
  return spawnSync("ps", ["-o", "stat=", "-p", pid.trim()], { encoding: "utf8" }).stdout?.trim().startsWith("Z");
}
