/** What ui_test's directives can say about a case. A new directive is a new row of the table. */
import type { Toolchain } from "../../engines/engine.js";
import { Malformed } from "../../support/errors.js";
import { type Rewrite, rustRewrite } from "../../support/rust-regex.js";
import { splitArguments } from "../../support/shell.js";
import { splitOnce, wordsOf } from "../../support/text.js";
import type { EngineDirectives } from "../../verdict/plan.js";
import { type DirectiveRow, flagRow, valueRow } from "../dialect.js";
import type { Stream } from "../settings.js";
import { type Annotation, type Level, parseLevel, patternAnnotation } from "./annotations.js";

/** Gives the reason for leaving the case out, if there is one. */
type Condition = (toolchain: Toolchain) => string | undefined;

export class CaseConfig implements EngineDirectives {
  proposal?: string;
  ignoreBuiltin?: string;
  edition?: string;
  mustPass = false;
  /** The status that the program must exit with, if it is run. */
  runStatus?: number;
  skipsRustfix = false;
  isPerBitwidth = false;
  threshold?: Level;
  readonly compileFlags: string[] = [];
  readonly env = new Map<string, string>();
  readonly auxiliaries: { readonly file: string; readonly line: number }[] = [];
  readonly inOtherFiles: Annotation[] = [];
  readonly rewrites: Record<Stream, Rewrite[]> = { stdout: [], stderr: [] };
  readonly conditions: Condition[] = [];
}

export type Row = DirectiveRow<CaseConfig> & {
  /** What it sets that may be set only once in a scope. */
  readonly once?: readonly string[];
};

export function bitwidthOf(target: string): number {
  if ((target.includes("64") && !/(?:gnux32|gnu_ilp32)$/.test(target)) || target.startsWith("s390x")) return 64;
  return target.startsWith("avr") ? 16 : 32;
}

function wordsBeforeComment(value: string): string[] {
  const words = wordsOf(value);
  const listed = words.includes("#") ? words.slice(0, words.indexOf("#")) : words;
  if (listed.length === 0) throw new Malformed("the condition lists nothing");
  return listed;
}

const CONDITIONS: Readonly<Record<string, (value: string) => (toolchain: Toolchain) => boolean>> = {
  target: (value) => {
    const parts = wordsBeforeComment(value);
    return ({ target }) => parts.some((part) => target.includes(part));
  },
  host: (value) => {
    const parts = wordsBeforeComment(value);
    return ({ host }) => parts.some((part) => host.includes(part));
  },
  bitwidth: (value) => {
    const widths = wordsBeforeComment(value).map(Number);
    if (!widths.every(Number.isInteger)) throw new Malformed("a bit width is a number, such as 32 or 64");
    return ({ target }) => widths.includes(bitwidthOf(target));
  },
  "on-host": () => (toolchain) => toolchain.host === toolchain.target,
};

function conditionRows(verb: "ignore" | "only"): [string, Row][] {
  return Object.entries(CONDITIONS).map(([subject, parse]) => {
    const name = `${verb}-${subject}`;
    const apply = (config: CaseConfig, value: string) => {
      const holds = parse(value);
      const reason = value === "" ? name : `${name}: ${value}`;
      config.conditions.push((toolchain) => (holds(toolchain) === (verb === "ignore") ? reason : undefined));
    };
    return [name, { takes: subject === "on-host" ? "optional value" : "value", apply }];
  });
}

function normalizeRow(stream: Stream): Row {
  return valueRow((config, value) => {
    const rule = /^"((?:[^"\\]|\\.)*)"\s*->\s*"((?:[^"\\]|\\.)*)"$/s.exec(value);
    if (rule === null) throw new Malformed('a rule is written `"PATTERN" -> "REPLACEMENT"`');
    config.rewrites[stream].push(rustRewrite(rule[1], rule[2]));
  });
}

function addVariables(config: CaseConfig, value: string): void {
  for (const word of wordsOf(value)) {
    const [name, setting] = splitOnce(word, "=");
    if (name === "" || setting === undefined)
      throw new Malformed(`a variable is written \`NAME=VALUE\`, not \`${word}\``);
    config.env.set(name, setting);
  }
}

function addAuxiliary(config: CaseConfig, file: string, line: number): void {
  if (file.includes(":"))
    throw new Malformed("a procedural macro is recognized by its text; drop what follows the colon");
  config.auxiliaries.push({ file: file.replaceAll("\\", "/"), line });
}

function setRun(config: CaseConfig, value: string): void {
  if (!/^\d*$/.test(value)) throw new Malformed("`run` takes the program's exit status, or nothing");
  config.mustPass = true;
  config.skipsRustfix = true;
  config.runStatus = Number(value);
}

function once(row: Row, ...what: string[]): Row {
  return { ...row, once: what };
}

export const DIRECTIVES: ReadonlyMap<string, Row> = new Map<string, Row>([
  ...conditionRows("ignore"),
  ...conditionRows("only"),
  ...Object.entries<Row>({
    // It is read for the whole file, before any case.
    revisions: once(
      valueRow(() => {}),
      "revisions",
    ),
    "compile-flags": valueRow((config, value) => config.compileFlags.push(...splitArguments(value, true))),
    "rustc-env": valueRow(addVariables),
    "aux-build": valueRow(addAuxiliary),
    "normalize-stderr-test": normalizeRow("stderr"),
    "normalize-stdout-test": normalizeRow("stdout"),
    run: once({ takes: "optional value", apply: setRun }, "run", "no-rustfix"),
    edition: once(
      valueRow((config, value) => {
        config.edition = value;
      }),
      "edition",
    ),
    "check-pass": flagRow((config) => {
      config.mustPass = true;
    }),
    "no-rustfix": once(
      flagRow((config) => {
        config.skipsRustfix = true;
      }),
      "no-rustfix",
    ),
    "stderr-per-bitwidth": once(
      flagRow((config) => {
        config.isPerBitwidth = true;
      }),
      "stderr-per-bitwidth",
    ),
    "require-annotations-for-level": once(
      valueRow((config, value) => {
        config.threshold = parseLevel(value);
      }),
      "require-annotations-for-level",
    ),
    "error-in-other-file": {
      takes: "optional value",
      apply: (config, value, line) => config.inOtherFiles.push(patternAnnotation(undefined, value, line)),
    },
    "needs-asm-support": flagRow((config) =>
      config.conditions.push(({ target }) =>
        /x86|arm|aarch64|riscv32|riscv64/.test(target) ? undefined : "needs-asm-support",
      ),
    ),
  }),
]);
