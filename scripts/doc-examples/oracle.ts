/** The installed rustc and its documentation, with what they said kept on disk, since asking again takes minutes. */
import { spawnSync } from "node:child_process";
import { createHash } from "node:crypto";
import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { type Example, extractExamples } from "./extract.js";

const WORK_FOLDER = join("node_modules", ".cache", "traitcheck-doc-examples");

export interface Answer {
  readonly status: number | null;
  readonly stderr: string;
}

export class Oracle {
  readonly #rustc: string;
  readonly #version: string;

  private constructor(
    sysroot: string,
    private readonly htmlRoot: string,
  ) {
    this.#rustc = join(sysroot, "bin", "rustc");
    this.#version = spawnSync(this.#rustc, ["-V"], { encoding: "utf8" }).stdout;
    mkdirSync(WORK_FOLDER, { recursive: true });
  }

  /** Absent without a rustc that has its `rust-docs` component. */
  static find(): Oracle | undefined {
    const sysroot = spawnSync("rustc", ["--print", "sysroot"], { encoding: "utf8" }).stdout?.trim();
    const htmlRoot = join(sysroot ?? "", "share", "doc", "rust", "html");
    return sysroot && existsSync(htmlRoot) ? new Oracle(sysroot, htmlRoot) : undefined;
  }

  examples(): Example[] {
    return remembered(`${this.#pathFor("examples")}.json`, () => extractExamples(this.htmlRoot));
  }

  /** Writes the example to a file, and gives the arguments that check it. */
  argumentsFor({ source, edition }: Example): string[] {
    const file = `${this.#pathFor(`${edition} ${source}`)}.rs`;
    if (!existsSync(file)) writeFileSync(file, source);
    const crateType = /\bfn main\s*\(/.test(source) ? "bin" : "lib";
    const common = ["--crate-name=example", "--cap-lints=allow", "--color=never", "-Zui-testing"];
    return [file, `--edition=${edition}`, `--crate-type=${crateType}`, ...common];
  }

  answerTo(argv: readonly string[]): Answer {
    return remembered(`${argv[0]}.json`, () => {
      const flags = ["--emit=metadata", "--out-dir", WORK_FOLDER, "-Zdeduplicate-diagnostics=yes"];
      const env = { ...process.env, RUSTC_BOOTSTRAP: "1" };
      const { status, stderr } = spawnSync(this.#rustc, [...argv, ...flags], { encoding: "utf8", env });
      return { status, stderr };
    });
  }

  #pathFor(content: string): string {
    return join(WORK_FOLDER, createHash("sha256").update(`${this.#version} ${content}`).digest("hex").slice(0, 12));
  }
}

function remembered<T>(file: string, compute: () => T): T {
  if (existsSync(file)) return JSON.parse(readFileSync(file, "utf8")) as T;
  const value = compute();
  writeFileSync(file, JSON.stringify(value));
  return value;
}
