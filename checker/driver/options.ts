/** rustc's command line, as far as it bears on a verdict or on how it is printed. */
import { EDITIONS, type Edition } from "../source/edition.js";

export type LintLevel = "allow" | "warn" | "force-warn" | "deny" | "forbid";
export type ErrorFormat = "human" | "short" | "json";

/** How one crate is checked. */
export interface CrateOptions {
  readonly edition: Edition;
  readonly crateName: string | undefined;
  readonly crateTypes: readonly string[];
  /** As `--cfg` takes them: `name` or `name="value"`. */
  readonly cfgs: readonly string[];
  /** As `--check-cfg` takes them. With none, no condition is unexpected. */
  readonly expectedCfgs: readonly string[];
  /** The root source file of each crate that may be named. */
  readonly externs: ReadonlyMap<string, string>;
  /** In order, since a later one overrides an earlier one. */
  readonly lints: readonly { readonly name: string; readonly level: LintLevel }[];
  readonly capLints: LintLevel | undefined;
}

export interface OutputOptions {
  readonly format: ErrorFormat;
  readonly reportsFutureBreakage?: boolean;
  readonly color: boolean;
  readonly uiTesting: boolean;
}

/** How the crates given by `--extern` differ from the main one. Each entry begins with a crate's name. */
export interface ExternOptions {
  readonly externEditions?: ReadonlyMap<string, Edition>;
  readonly externCfgs?: readonly (readonly [crate: string, cfg: string])[];
}

export interface Options extends CrateOptions, ExternOptions, OutputOptions {
  readonly operands: readonly string[];
  /** The first flag that the checker must decline. The rest are still read, as they say how to print that. */
  readonly unmodelled: string | undefined;
}

/** The command line makes no sense (status 2). */
export class UsageError extends Error {}

type Draft = { -readonly [Key in keyof Options]: Options[Key] };
type Flag = (options: Draft, value: string, flag: string) => void;

const CRATE_TYPES = ["bin", "lib", "rlib", "dylib", "cdylib", "staticlib", "proc-macro"];

function oneOf<T extends string | number>(flag: string, value: string, choices: readonly T[]): T {
  const choice = choices.find((each) => String(each) === value);
  if (choice === undefined) throw new UsageError(`\`${flag}\` takes one of ${choices.join(", ")}, not \`${value}\``);
  return choice;
}

function forCrate(flag: string, value: string): [crate: string, setting: string] {
  const match = /^(\w+)=(.+)$/s.exec(value);
  if (match === null) throw new UsageError(`\`${flag}\` takes a crate's name, \`=\` and a value, not \`${value}\``);
  return [match[1], match[2]];
}

function lintFlag(level: LintLevel): Flag {
  return (options, name) => {
    options.lints = [...options.lints, { name: name.replaceAll("-", "_"), level }];
  };
}

const passOver: Flag = () => {};

/** A `-Z` or `-C` option is passed over only if it is known to leave the diagnostics of a check as they are. */
function optionGroup(harmless: readonly string[]): Flag {
  return (options, value, flag) => {
    const [written, setting = "yes"] = value.split("=");
    const name = written.replaceAll("_", "-");
    if (flag === "-Z" && name === "ui-testing") options.uiTesting = ["yes", "y", "on", "true"].includes(setting);
    else if (!harmless.includes(name)) options.unmodelled ??= `the flag \`${flag}${value}\``;
  };
}

const unstableOption = optionGroup([
  "deduplicate-diagnostics",
  "ignore-directory-in-diagnostics-source-blocks",
  "incremental-verify-ich",
  "simulate-remapped-rust-src-base",
  "threads",
  "translate-remapped-path-to-local-path",
  "unstable-options",
  "write-long-types-to-disk",
]);
const codegenOption = optionGroup([
  "codegen-units",
  "debuginfo",
  "extra-filename",
  "incremental",
  "metadata",
  "prefer-dynamic",
  "rpath",
  "split-debuginfo",
  "strip",
]);

const FLAGS_WITH_VALUES: ReadonlyMap<string, Flag> = new Map(
  Object.entries<Flag>({
    "--edition": (options, value, flag) => {
      options.edition = oneOf(flag, value, EDITIONS);
    },
    "--crate-name": (options, value) => {
      options.crateName = value;
    },
    "--crate-type": (options, value, flag) => {
      options.crateTypes = [...options.crateTypes, ...value.split(",").map((type) => oneOf(flag, type, CRATE_TYPES))];
    },
    "--cfg": (options, value) => {
      options.cfgs = [...options.cfgs, value];
    },
    "--extern": (options, value) => {
      const match = /^(\w+)=(.+\.rs)$/s.exec(value);
      if (match === null) options.unmodelled ??= `\`--extern ${value}\`, which is not NAME=FILE.rs`;
      else options.externs = new Map([...options.externs, [match[1], match[2]]]);
    },
    "--extern-edition": (options, value, flag) => {
      const [crate, edition] = forCrate(flag, value);
      options.externEditions = new Map(options.externEditions).set(crate, oneOf(flag, edition, EDITIONS));
    },
    "--extern-cfg": (options, value, flag) => {
      options.externCfgs = [...(options.externCfgs ?? []), forCrate(flag, value)];
    },
    "--cap-lints": (options, value, flag) => {
      options.capLints = oneOf(flag, value, ["allow", "warn", "deny", "forbid"] as const);
    },
    "--error-format": (options, value, flag) => {
      options.format = oneOf(flag, value, ["human", "short", "json"] as const);
    },
    "--color": (options, value, flag) => {
      const when = oneOf(flag, value, ["auto", "always", "never"]);
      if (when !== "auto") options.color = when === "always";
    },
    "--json": (options, value) => {
      if (value === "future-incompat") options.reportsFutureBreakage = true;
      else options.unmodelled ??= `the flag \`--json ${value}\``;
    },
    "--target": (options, value) => {
      if (value !== TARGET) options.unmodelled ??= `the target \`${value}\``;
    },
    "-A": lintFlag("allow"),
    "--allow": lintFlag("allow"),
    "-W": lintFlag("warn"),
    "--warn": lintFlag("warn"),
    "--force-warn": lintFlag("force-warn"),
    "-D": lintFlag("deny"),
    "--deny": lintFlag("deny"),
    "-F": lintFlag("forbid"),
    "--forbid": lintFlag("forbid"),
    "-Z": unstableOption,
    "-C": codegenOption,
    "--check-cfg": (options, value) => {
      options.expectedCfgs = [...options.expectedCfgs, value];
    },
    "--emit": passOver,
    "--out-dir": passOver,
    "--sysroot": passOver,
    "-L": passOver,
    "-o": passOver,
  }),
);

/** The target that the library's facts were generated for. */
export const TARGET = "x86_64-unknown-linux-gnu";

export const DEFAULT_CRATE_OPTIONS: CrateOptions = {
  edition: 2015,
  crateName: undefined,
  crateTypes: [],
  cfgs: [],
  expectedCfgs: [],
  externs: new Map(),
  lints: [],
  capLints: undefined,
};

function splitFlag(argument: string): [flag: string, value: string | undefined] {
  if (!argument.startsWith("--")) return [argument.slice(0, 2), argument.slice(2).replace(/^=/, "") || undefined];
  const equals = argument.indexOf("=");
  return equals === -1 ? [argument, undefined] : [argument.slice(0, equals), argument.slice(equals + 1)];
}

/** `isTerminal` decides what `--color auto` means. */
export function parseOptions(argv: readonly string[], isTerminal: boolean): Options {
  const options: Draft = {
    ...DEFAULT_CRATE_OPTIONS,
    operands: [],
    unmodelled: undefined,
    format: "human",
    color: isTerminal,
    uiTesting: false,
  };
  for (let index = 0; index < argv.length; index++) {
    const argument = argv[index];
    if (!argument.startsWith("-") || argument === "-") {
      options.operands = [...options.operands, argument];
    } else if (argument !== "-O" && argument !== "-g") {
      const [flag, joined] = splitFlag(argument);
      const apply = FLAGS_WITH_VALUES.get(flag);
      if (apply === undefined) {
        options.unmodelled ??= `the flag \`${argument}\``;
        continue;
      }
      const value: string | undefined = joined ?? argv[++index];
      if (value === undefined) throw new UsageError(`\`${flag}\` needs a value`);
      apply(options, value, flag);
    }
  }
  for (const [crate] of [...(options.externEditions ?? []), ...(options.externCfgs ?? [])])
    if (!options.externs.has(crate)) throw new UsageError(`no \`--extern\` gives the crate \`${crate}\``);
  return options;
}
