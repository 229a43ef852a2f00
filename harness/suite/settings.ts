/** A suite and its settings: the dialect's defaults, then the engine's, then `traitcheck.json`, then the caller's. */
import { basename, dirname, extname, join, resolve } from "node:path";
import type { Engine } from "../engines/engine.js";
import { ENGINE_NAMES, type EngineName } from "../engines/select.js";
import { UsageError } from "../support/errors.js";
import { statIfExists } from "../support/files.js";
import { ancestorsOf, relativePath } from "../support/paths.js";
import { type Rewrite, rustRewrite } from "../support/rust-regex.js";
import { CONFIG_FILE, readConfigFile } from "./config-file.js";
import { clippySettings } from "./ui-test/clippy.js";

export const DIALECT_NAMES = ["compiletest", "ui_test"] as const;
export type DialectName = (typeof DIALECT_NAMES)[number];
export const EDITIONS = ["2015", "2018", "2021", "2024"];
export const PASS_MODES = ["check", "build", "run"] as const;

export const COMPARE_MODES: ReadonlyMap<string, string> = new Map([
  ["polonius", "-Zpolonius=next"],
  ["next-solver", "-Znext-solver"],
  ["next-solver-coherence", "-Znext-solver=coherence"],
  ["split-dwarf", "-Csplit-debuginfo=unpacked"],
  ["split-dwarf-single", "-Csplit-debuginfo=packed"],
]);

export type Stream = "stdout" | "stderr";

export interface NormalizeRule {
  readonly pattern: string;
  readonly replacement: string;
  readonly stream?: Stream;
}

/** traitcheck.schema.json describes each key but `compareMode` and `pass`, which belong to one run. */
export interface Settings {
  readonly dialect: DialectName;
  readonly engine: EngineName | Engine;
  readonly compiler?: string;
  readonly compilerVersion?: string;
  readonly snapshots?: string;
  readonly extension: string;
  readonly edition?: string;
  readonly flags: readonly string[];
  readonly env: Readonly<Record<string, string>>;
  readonly timeout: number;
  readonly manifestPath?: string;
  readonly normalize: readonly NormalizeRule[];
  readonly exitStatus: number | "any";
  readonly annotations: "required" | "forbidden" | "optional";
  readonly codePrefix: string;
  readonly rustfix: "machine-applicable" | "everything" | "off";
  readonly guessCrateType: boolean;
  readonly compareMode?: string;
  readonly pass?: (typeof PASS_MODES)[number];
}

export interface Suite {
  readonly root: string;
  /** The folder that holds `tests`, if the root is a `tests/ui` or `tests/ui-*`. */
  readonly project: string | undefined;
  readonly configFile: string | undefined;
  readonly settings: Settings;
  readonly rewrites: Readonly<Record<Stream, readonly Rewrite[]>>;
}

const DEFAULTS: Omit<Settings, "engine"> = {
  dialect: "compiletest",
  extension: ".rs",
  flags: [],
  env: {},
  timeout: 60,
  normalize: [],
  exitStatus: 1,
  annotations: "required",
  codePrefix: "",
  rustfix: "machine-applicable",
  guessCrateType: true,
};

/** Lists and tables add up; any other value replaces the earlier one. */
function layered(base: Settings, layer: Partial<Settings>): Settings {
  return {
    ...base,
    ...Object.fromEntries(Object.entries(layer).filter(([, value]) => value !== undefined)),
    compiler: layer.compiler ?? (layer.engine === undefined ? base.compiler : undefined),
    flags: [...base.flags, ...(layer.flags ?? [])],
    env: { ...base.env, ...layer.env },
    normalize: [...base.normalize, ...(layer.normalize ?? [])],
  };
}

function settingsFrom(root: string, configured: Partial<Settings>, overrides: Partial<Settings>): Settings {
  const isClippy = (overrides.engine ?? configured.engine) === "clippy";
  const dialect = overrides.dialect ?? configured.dialect ?? (isClippy ? "ui_test" : "compiletest");
  const presets =
    dialect === "ui_test" ? [{ dialect, edition: "2021" }, isClippy ? clippySettings(root, projectOf(root)) : {}] : [];
  const absolute = (path: string | undefined) => path && resolve(path);
  const paths = { snapshots: absolute(overrides.snapshots), manifestPath: absolute(overrides.manifestPath) };
  // Only a compiler can load what cargo builds.
  const engine = (overrides.manifestPath ?? configured.manifestPath) === undefined ? "builtin" : "rustc";
  const settings = [...presets, configured, overrides, paths].reduce<Settings>(layered, { ...DEFAULTS, engine });
  if (dialect === "ui_test" && (settings.compareMode ?? settings.pass) !== undefined) {
    throw new UsageError("--compare-mode and --pass belong to the compiletest dialect, and this suite is in ui_test's");
  }
  return { ...settings, extension: settings.extension.replace(/^\.?/, ".") };
}

/** The settings that choose an engine by its name, or else run a command. */
export function engineSettings(nameOrCommand: string): Pick<Settings, "engine" | "compiler"> {
  const engine = ENGINE_NAMES.find((name) => name === nameOrCommand);
  return engine === undefined ? { engine: "rustc", compiler: nameOrCommand } : { engine, compiler: undefined };
}

/** The same suite on another engine. */
export function onEngine(suite: Suite, nameOrCommand: string): Suite {
  const manifestPath = nameOrCommand === "builtin" ? undefined : suite.settings.manifestPath;
  return { ...suite, settings: { ...suite.settings, ...engineSettings(nameOrCommand), manifestPath } };
}

function rewritesFor(stream: Stream, rules: readonly NormalizeRule[]): Rewrite[] {
  return rules
    .filter((rule) => (rule.stream ?? stream) === stream)
    .map(({ pattern, replacement }) => rustRewrite(pattern, replacement));
}

function projectOf(root: string): string | undefined {
  const isConventional = basename(dirname(root)) === "tests" && /^ui(?:-|$)/.test(basename(root));
  return isConventional ? dirname(dirname(root)) : undefined;
}

/** Finds the suite of a folder, and loads each suite once. */
export class Suites {
  readonly #byFolder = new Map<string, Suite>();

  constructor(private readonly overrides: Partial<Settings>) {}

  of(folder: string): Suite {
    const known = this.#byFolder.get(folder);
    if (known !== undefined) return known;
    const configured = ancestorsOf(folder).find((each) => statIfExists(join(each, CONFIG_FILE)));
    // Without a configuration, the root is the `tests/ui` that the folder lies in, or else the folder itself.
    const root = configured ?? ancestorsOf(folder).find(projectOf) ?? folder;
    const suite = this.#byFolder.get(root) ?? this.#load(root, configured && join(configured, CONFIG_FILE));
    this.#byFolder.set(root, suite).set(folder, suite);
    return suite;
  }

  /** The suite of a folder met while searching `top`: the same as `top`'s, unless a configuration lies between. */
  within(top: string, folder: string): Suite {
    const isOwn = folder === top || statIfExists(join(folder, CONFIG_FILE));
    const suite = isOwn ? this.of(folder) : this.of(dirname(folder));
    this.#byFolder.set(folder, suite);
    return suite;
  }

  #load(root: string, configFile: string | undefined): Suite {
    const settings = settingsFrom(root, configFile === undefined ? {} : readConfigFile(configFile), this.overrides);
    const { normalize } = settings;
    const rewrites = { stdout: rewritesFor("stdout", normalize), stderr: rewritesFor("stderr", normalize) };
    return { root, project: projectOf(root), configFile, settings, rewrites };
  }
}

/** The folder that holds the snapshots of the tests in a folder. */
export function snapshotFolder({ root, settings }: Suite, folder: string): string {
  return settings.snapshots === undefined ? folder : join(settings.snapshots, relativePath(root, folder));
}

/** Names a test's snapshots: the parts that are given follow its stem, with dots between. */
export function snapshotNamer(suite: Suite, test: string): (...parts: (string | undefined)[]) => string {
  const base = join(snapshotFolder(suite, dirname(test)), basename(test, extname(test)));
  return (...parts) => [base, ...parts.filter((part) => part !== undefined)].join(".");
}
