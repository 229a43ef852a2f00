/** The flags that several commands share. */
import type { Options } from "yargs";
import { ENGINE_NAMES } from "../engines/select.js";
import type { SelectOptions, Shard } from "../suite/selection.js";
import { DIALECT_NAMES, EDITIONS, type Settings } from "../suite/settings.js";
import { UsageError } from "../support/errors.js";
import { splitOnce } from "../support/text.js";

/** A flag with a value. When it is repeated, the last one counts. */
export function single(describe: string) {
  const last = (value: string | string[]) => (Array.isArray(value) ? value[value.length - 1] : value);
  return { describe, type: "string", nargs: 1, coerce: last } as const;
}

export function oneOf<const Choice extends string>(choices: readonly Choice[], describe: string) {
  const option = single(describe);
  // yargs checks the value against `choices` after this.
  return { ...option, choices, coerce: (value: string | string[]) => option.coerce(value) as Choice };
}

/** A flag with a value, which may be given many times. */
export function repeated(describe: string) {
  return { describe, type: "string", nargs: 1, coerce: (value: string | string[]) => [value].flat() } as const;
}

export function parsed<T>(describe: string, parse: (text: string) => T) {
  const option = single(describe);
  return { ...option, coerce: (value: string | string[]) => parse(option.coerce(value)) };
}

export function toggle(describe: string) {
  return { describe, type: "boolean" } as const;
}

function positiveNumber(flag: string, isWhole: boolean): (text: string) => number {
  return (text) => {
    const value = Number(text);
    if (value > 0 && (isWhole ? Number.isInteger(value) : Number.isFinite(value))) return value;
    throw new UsageError(`${flag} takes a ${isWhole ? "whole " : ""}number above 0, not \`${text}\``);
  };
}

function parseShard(text: string): Shard {
  const [, index, count] = /^(\d+)\/(\d+)$/.exec(text) ?? [];
  if (index === undefined) throw new UsageError(`--shard takes I/N, such as 2/4, not \`${text}\``);
  return { index: Number(index), count: Number(count) };
}

function parseVariable(text: string): [string, string] {
  const [name, value] = splitOnce(text, "=");
  if (name === "" || value === undefined) throw new UsageError(`--env takes NAME=VALUE, not \`${text}\``);
  return [name, value];
}

export const SETTING_FLAGS = {
  dialect: oneOf(DIALECT_NAMES, "How the tests are written"),
  edition: oneOf(EDITIONS, "The edition of tests that name none"),
  flag: repeated("A compiler flag for every test"),
  env: repeated("NAME=VALUE for the compiler's environment"),
  "manifest-path": single("A Cargo.toml whose library and dependencies every test may use"),
  timeout: parsed("Seconds that one test may take [default: 60]", positiveNumber("--timeout", false)),
  color: oneOf(["auto", "always", "never"], "When to use colour"),
} satisfies Record<string, Options>;

export const ENGINE_FLAGS = {
  engine: oneOf(ENGINE_NAMES, "The compiler [default: builtin, or rustc with --manifest-path]"),
  compiler: single("Any command that takes rustc's flags, in place of the engine's"),
} satisfies Record<string, Options>;

export const SELECTION_FLAGS = {
  filter: repeated("Only tests whose name contains this"),
  skip: repeated("No test whose name contains this"),
  exact: toggle("--filter and --skip take whole names"),
  shard: parsed("Run part I of N, such as 2/4", parseShard),
  jobs: { ...parsed("Tests to run at once [default: the cores plus one]", positiveNumber("--jobs", true)), alias: "j" },
} satisfies Record<string, Options>;

/** The values that a table of flags gives. */
export type FlagValues<Table> = {
  readonly [Name in keyof Table]?: Table[Name] extends { coerce(value: string): infer Value } ? Value : boolean;
};
export type SettingFlags = FlagValues<typeof SETTING_FLAGS>;
export type EngineFlags = FlagValues<typeof ENGINE_FLAGS>;
export type SelectionFlags = FlagValues<typeof SELECTION_FLAGS>;

export function settingsOf(flags: SettingFlags & Partial<EngineFlags>): Partial<Settings> {
  const { engine, compiler, dialect, edition, flag, env = [], timeout } = flags;
  const variables = Object.fromEntries(env.map(parseVariable));
  return {
    engine,
    compiler,
    dialect,
    edition,
    flags: flag,
    env: variables,
    timeout,
    manifestPath: flags["manifest-path"],
  };
}

export function selectionOf({ filter, skip, exact, shard, jobs }: SelectionFlags): SelectOptions & { jobs?: number } {
  return { filter, skip, exact, shard, jobs };
}
