/** Reports how often the checker agrees with rustc on the examples in the toolchain's own documentation. */
import { execFileSync, spawnSync } from "node:child_process";
import { createHash } from "node:crypto";
import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { parseArgs } from "node:util";
import { runChecker } from "../../checker/index.js";
import { type Example, extractExamples } from "./extract.js";

const USAGE = `usage: node dist/scripts/doc-examples/main.js [PAGE-PART...] [--list] [--every N]
  --list      name each valid example that the checker does not accept, with its file and the first line of the answer
  --every N   try only every Nth example`;

/** The examples and rustc's verdicts are kept here, since asking rustc takes minutes. */
const WORK_FOLDER = join("node_modules", ".cache", "traitcheck-doc-examples");
const OUTCOMES: Readonly<Record<number, string>> = { 0: "accepted", 1: "wrongly rejected", 3: "declined" };

function rustcAccepts(rustc: string, argv: readonly string[]): boolean {
  const verdictFile = `${argv[0]}.status`;
  if (!existsSync(verdictFile)) {
    const { status } = spawnSync(rustc, [...argv, "--emit=metadata", "--out-dir", WORK_FOLDER]);
    writeFileSync(verdictFile, String(status));
  }
  return readFileSync(verdictFile, "utf8") === "0";
}

function saveExample({ source, edition }: Example, rustcVersion: string): string[] {
  const hash = createHash("sha256").update(`${rustcVersion} ${edition} ${source}`).digest("hex").slice(0, 12);
  const file = join(WORK_FOLDER, `${hash}.rs`);
  if (!existsSync(file)) writeFileSync(file, source);
  const crateType = /\bfn main\s*\(/.test(source) ? "bin" : "lib";
  return [file, `--edition=${edition}`, `--crate-type=${crateType}`, "--crate-name=example", "--cap-lints=allow"];
}

function summarize(outcomes: readonly string[]): Record<string, string | number> {
  const share = (outcome: string): string => {
    const count = outcomes.filter((each) => each === outcome).length;
    return `${count} (${((100 * count) / outcomes.length).toFixed(2)}%)`;
  };
  const columns = [...Object.values(OUTCOMES), "crashed"].map((outcome) => [outcome, share(outcome)]);
  return { "rustc accepts": outcomes.length, ...Object.fromEntries(columns) };
}

function main(): number {
  const options = { list: { type: "boolean" }, every: { type: "string" }, help: { type: "boolean" } } as const;
  const { values, positionals } = parseArgs({ options, allowPositionals: true });
  if (values.help) {
    console.log(USAGE);
    return 0;
  }
  const sysroot = spawnSync("rustc", ["--print", "sysroot"], { encoding: "utf8" }).stdout?.trim();
  const htmlRoot = join(sysroot ?? "", "share", "doc", "rust", "html");
  if (!sysroot || !existsSync(htmlRoot)) {
    console.error("error: this needs rustc on the path, with its rust-docs component");
    return 2;
  }
  const rustc = join(sysroot, "bin", "rustc");
  const version = execFileSync(rustc, ["-V"], { encoding: "utf8" });
  mkdirSync(WORK_FOLDER, { recursive: true });

  const outcomesByBook = new Map<string, string[]>();
  for (const [index, example] of extractExamples(htmlRoot).entries()) {
    if (index % Number(values.every ?? 1) !== 0) continue;
    if (positionals.length > 0 && !positionals.some((part) => example.name.includes(part))) continue;
    const argv = saveExample(example, version);
    if (!rustcAccepts(rustc, argv)) continue;
    const { status, stderr } = runChecker([...argv, "--color=never"]);
    const outcome = OUTCOMES[status] ?? "crashed";
    if (values.list && status !== 0)
      console.log(`${outcome}: ${example.name} ${argv.slice(0, 3).join(" ")}\n  ${stderr.split("\n")[0]}`);
    outcomesByBook.set(example.book, [...(outcomesByBook.get(example.book) ?? []), outcome]);
  }
  outcomesByBook.set("all", [...outcomesByBook.values()].flat());
  console.table(Object.fromEntries([...outcomesByBook].map(([book, outcomes]) => [book, summarize(outcomes)])));
  return 0;
}

process.exitCode = main();
