/** What compiletest's directives can say about a case. A new directive is a new row of the table. */
import { Malformed } from "../../support/errors.js";
import { type Rewrite, rustRegex, rustRewrite } from "../../support/rust-regex.js";
import { splitOnce, wordsOf } from "../../support/text.js";
import type { EngineDirectives } from "../../verdict/plan.js";
import { type DirectiveRow, ENGINE_DIRECTIVES, flagRow, valueRow } from "../dialect.js";
import { EDITIONS, type Stream } from "../settings.js";
import { type Kind, parseKind } from "./annotations.js";
import type { Condition } from "./conditions.js";

const MODES = [
  "check-fail",
  "check-pass",
  "build-fail",
  "build-pass",
  "run-pass",
  "run-fail",
  "run-crash",
  "run-fail-or-crash",
] as const;
export type Mode = (typeof MODES)[number];

const SWITCHES = [
  "check-run-results",
  "check-stdout",
  "compare-output-by-lines",
  "dont-check-compiler-stderr",
  "dont-check-compiler-stdout",
  "dont-check-failure-status",
  "force-host",
  "incremental",
  "no-auto-check-cfg",
  "no-pass-override",
  "no-prefer-dynamic",
  "remap-src-base",
  "run-rustfix",
  "rustfix-only-machine-applicable",
  "should-fail",
  "stderr-per-bitwidth",
] as const;
type Switch = (typeof SWITCHES)[number];

/** In the order in which they are built. */
export const AUXILIARY_KINDS = ["aux-build", "aux-bin", "aux-crate", "proc-macro"] as const;

export interface Auxiliary {
  readonly kind: (typeof AUXILIARY_KINDS)[number];
  readonly file: string;
  /** For `aux-crate`: the name with its modifiers, as `--extern` takes them. */
  readonly externName?: string;
  readonly line: number;
}

export interface OutputPattern {
  readonly directive: "error-pattern" | "regex-error-pattern" | "forbid-output";
  readonly text: string;
  readonly line: number;
}

export class CaseConfig implements EngineDirectives {
  proposal?: string;
  ignoreBuiltin?: string;
  mode?: Mode;
  /** One edition, or a range whose end is excluded. */
  edition?: { readonly from: string; readonly below?: string } | string;
  failureStatus = 1;
  isKnownBug = false;
  readonly switches = new Set<Switch>();
  readonly compileFlags: string[] = [];
  readonly runFlags: string[] = [];
  readonly env = { rustc: new Map<string, string>(), exec: new Map<string, string>() };
  readonly unsetEnv = { rustc: new Set<string>(), exec: new Set<string>() };
  readonly patterns: OutputPattern[] = [];
  readonly rewrites: { readonly stream: Stream; readonly width?: string; readonly rewrite: Rewrite }[] = [];
  readonly optionalKinds = new Set<Kind>();
  readonly auxiliaries: Auxiliary[] = [];
  readonly conditions: Condition[] = [];
}

type Row = DirectiveRow<CaseConfig>;

/** Splits at blanks. The text between two `'` is one argument, and no other character is special. */
function splitFlags(value: string): string[] {
  const parts = value.split("'");
  if (parts.length % 2 === 0) throw new Malformed("a ' is never closed");
  return parts.flatMap((part, index) => (index % 2 === 1 ? [part] : wordsOf(part)));
}

function addCompileFlags(config: CaseConfig, value: string): void {
  const flags = splitFlags(value);
  if (flags.some((flag) => /^--edition(?:=|$)/.test(flag))) {
    throw new Malformed("write `//@ edition: EDITION` in place of the flag `--edition`");
  }
  if (/(?:^| )-C ?incremental=/.test(flags.join(" "))) {
    throw new Malformed("write `//@ incremental` in place of the flag `-C incremental`");
  }
  config.compileFlags.push(...flags);
}

function setEdition(config: CaseConfig, value: string): void {
  const [from, below] = splitOnce(value, "..").map((part) => part?.trim());
  for (const edition of below ? [from, below] : [from]) {
    if (![...EDITIONS, "future"].includes(edition ?? "")) {
      throw new Malformed(`\`${edition}\` is not an edition; there are ${EDITIONS.join(", ")}`);
    }
  }
  if (from === undefined || (below && below <= from)) throw new Malformed("the range of editions is empty");
  config.edition = below === undefined ? from : { from, below: below || undefined };
}

function modeRow(mode: Mode): Row {
  return flagRow((config) => {
    if (config.mode !== undefined)
      throw new Malformed(`a case has one mode, and this one is already \`${config.mode}\``);
    config.mode = mode;
  });
}

function environmentRows(program: "rustc" | "exec"): [string, Row][] {
  const set: Row = valueRow((config, value) => {
    const [name, setting = ""] = splitOnce(value, "=");
    if (name.trim() === "") throw new Malformed("the variable has no name");
    config.env[program].set(name.trim(), setting);
  });
  return [
    [`${program}-env`, set],
    [`unset-${program}-env`, valueRow((config, value) => config.unsetEnv[program].add(value.trim()))],
  ];
}

function patternRow(directive: OutputPattern["directive"]): [string, Row] {
  const row: Row = valueRow((config, value, line) => {
    if (directive === "regex-error-pattern") rustRegex(value.trim());
    config.patterns.push({ directive, text: directive === "forbid-output" ? value : value.trim(), line });
  });
  return [directive, row];
}

function normalizeRow(stream: Stream, width?: string): Row {
  return valueRow((config, value) => {
    const rule = /^\s*"([^"]*)"\s+->\s+"([^"]*)"\s*$/.exec(value);
    if (rule === null) throw new Malformed('a rule is written `"PATTERN" -> "REPLACEMENT"`');
    config.rewrites.push({ stream, width, rewrite: rustRewrite(rule[1], rule[2].replaceAll("\\n", "\n")) });
  });
}

function auxiliaryRow(kind: Auxiliary["kind"]): Row {
  return valueRow((config, value, line) => {
    const [externName, file] = kind === "aux-crate" ? splitOnce(value.trim(), "=") : [undefined, value];
    if (!file?.trim() || externName === "") throw new Malformed("`aux-crate` is written `NAME=FILE.rs`");
    config.auxiliaries.push({ kind, file: file.trim().replaceAll("\\", "/"), externName: externName?.trim(), line });
  });
}

const noEffect = () => {};

export const DIRECTIVES: ReadonlyMap<string, Row> = new Map<string, Row>([
  ...MODES.map((mode): [string, Row] => [mode, modeRow(mode)]),
  ...SWITCHES.map((name): [string, Row] => [name, flagRow((config) => config.switches.add(name))]),
  ...AUXILIARY_KINDS.map((kind): [string, Row] => [kind, auxiliaryRow(kind)]),
  ...environmentRows("rustc"),
  ...environmentRows("exec"),
  ...Object.entries(ENGINE_DIRECTIVES),
  patternRow("error-pattern"),
  patternRow("regex-error-pattern"),
  patternRow("forbid-output"),
  ...Object.entries<Row>({
    "ignore-pass": flagRow((config) => config.switches.add("no-pass-override")),
    "compile-flags": valueRow(addCompileFlags),
    "run-flags": valueRow((config, value) => config.runFlags.push(...splitFlags(value))),
    edition: valueRow(setEdition),
    "normalize-stdout": normalizeRow("stdout"),
    "normalize-stderr": normalizeRow("stderr"),
    "normalize-stderr-32bit": normalizeRow("stderr", "32"),
    "normalize-stderr-64bit": normalizeRow("stderr", "64"),
    "dont-require-annotations": valueRow((config, value) => config.optionalKinds.add(parseKind(wordsOf(value)[0]))),
    "failure-status": valueRow((config, value) => {
      if (!/^\s*\d+\s*$/.test(value)) throw new Malformed("`failure-status` takes a number");
      config.failureStatus = Number(value);
    }),
    "known-bug": valueRow((config, value) => {
      if (value.trim() !== "unknown" && !value.split(",").every((issue) => /^[\w./-]*#\d+$/.test(issue.trim()))) {
        throw new Malformed("`known-bug` takes issues such as `#123, repo#45`, or `unknown`");
      }
      config.isKnownBug = true;
    }),
    // These two are read for the whole file, before any case.
    revisions: valueRow(noEffect),
    "unused-revision-names": valueRow(noEffect),
    reference: valueRow(noEffect),
    "pretty-mode": valueRow(noEffect),
    "pretty-compare-only": flagRow(noEffect),
    "pp-exact": { takes: "optional value", apply: noEffect },
  }),
]);
