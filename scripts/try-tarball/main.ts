/**
 * Installs traitcheck as a user would, outside the checkout, and uses it there with no Rust on the path.
 * It installs from `npm pack`'s tarball, or with `--git` from a git URL of the last commit. Run it from the project's root.
 */
import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, dirname, join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { parseArgs } from "node:util";
import { USER_PROJECT } from "./user-project.js";

const scratch = mkdtempSync(join(tmpdir(), "traitcheck-install-"));
const project = join(scratch, "a user's project");
const installed = join(project, "node_modules", "traitcheck");

function run(program: string, args: readonly string[], cwd: string, env = process.env, expectedStatus = 0): string {
  const { status, stdout, stderr, error } = spawnSync(program, args, {
    cwd,
    env,
    encoding: "utf8",
    maxBuffer: 2 ** 28,
  });
  assert.equal(
    status,
    expectedStatus,
    `${[program, ...args].join(" ")}: status ${status}\n${error ?? stdout + stderr}`,
  );
  return stdout;
}

function step(description: string, action: () => void): void {
  action();
  console.log(`ok   ${description}`);
}

function packedTarball(): string {
  return join(scratch, run("npm", ["pack", "--pack-destination", scratch], ".").trim().split("\n").at(-1) ?? "");
}

/** A path that holds Node and the project's own commands, and nothing else. */
function environmentWithoutRust(): NodeJS.ProcessEnv {
  const folder = join(scratch, "bin");
  mkdirSync(folder);
  symlinkSync(process.execPath, join(folder, "node"));
  return { PATH: [join(project, "node_modules", ".bin"), folder].join(delimiter), HOME: scratch };
}

function tryInstalling(source: string): void {
  for (const [name, text] of Object.entries(USER_PROJECT)) {
    mkdirSync(dirname(join(project, name)), { recursive: true });
    writeFileSync(join(project, name), text);
  }
  const env = environmentWithoutRust();
  const traitcheck = (args: readonly string[], status = 0) => run("traitcheck", args, project, env, status);

  step("npm installs it, without its unit tests", () => {
    run("npm", ["install", "--no-audit", "--no-fund", "--prefer-offline", source], project);
    assert(!existsSync(join(installed, "dist", "harness", "suite.test.js")));
  });
  step("it has a version, help and completion", () => {
    assert.match(traitcheck(["--version"]), /^traitcheck \d+\.\d+\.\d+/);
    assert.match(traitcheck(["--help"]), /Examples:/);
    assert.match(traitcheck(["completion"]), /complete -o/);
  });
  step("it fails, blesses and then passes a user's suite", () => {
    assert.match(traitcheck(["tests/ui"], 1), /1 passed, 1 failed, 0 skipped\n$/);
    traitcheck(["tests/ui", "--bless"]);
    assert.match(readFileSync(join(project, "tests", "ui", "missing-method.stderr"), "utf8"), /^error\[E0046\]/);
    assert.match(traitcheck(["tests/ui", "--no-cache"]), /2 passed, 0 failed, 0 skipped\n$/);
  });
  step("a missing rustc is wrong use", () => traitcheck(["tests/ui", "--engine", "rustc"], 2));
  step("the three exports have types, and run", () => {
    const types = ["--types", "node", "--typeRoots", resolve("node_modules", "@types")];
    const options = ["--strict", "--module", "nodenext", "--target", "es2023", ...types];
    run(resolve("node_modules", ".bin", "tsc"), [...options, "use-exports.ts"], project);
    assert.equal(run("node", ["use-exports.js"], project, env), "2 passed, 3 declared, status 1\n");
  });
  step("conform grades a command on the suite that it ships", () => {
    const report = traitcheck(["conform", "--compiler", "traitcheck check", "--shard", "1/50", "--format", "json"]);
    const [builtin, command] = JSON.parse(report).totals;
    assert(builtin.sameText > 0 && command.sameText > 0, report);
  });
}

try {
  const { git } = parseArgs({ options: { git: { type: "boolean" } } }).values;
  tryInstalling(git ? `git+${pathToFileURL(process.cwd())}` : packedTarball());
} catch (error) {
  console.error(`FAIL ${error instanceof Error ? error.message : error}`);
  process.exitCode = 1;
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
