/** Which cases a run consists of: the files that were found, filtered, sharded and split into revisions. */
import { UsageError } from "../support/errors.js";
import { readBytes, statIfExists } from "../support/files.js";
import { displayPath, relativePath } from "../support/paths.js";
import { validateOverrides } from "./config-file.js";
import type { ParsedTest } from "./dialect.js";
import { DIALECTS } from "./dialects.js";
import { discover, type TestFile } from "./discovery.js";
import { type Settings, type Suite, Suites } from "./settings.js";
import { encodingProblem, type Source, sourceOf } from "./source.js";

export const DEFAULT_PATH = "ui-tests";

export interface Shard {
  /** From 1 to `count`. */
  readonly index: number;
  readonly count: number;
}

/** Any setting given here overrides the suite's `traitcheck.json`. */
export interface SelectOptions extends Partial<Settings> {
  /** Folders, files, snapshots or globs. The default is `ui-tests`. */
  readonly paths?: readonly string[];
  /** Only cases whose name contains one of these. */
  readonly filter?: readonly string[];
  /** No case whose name contains one of these. */
  readonly skip?: readonly string[];
  /** `filter` and `skip` are whole names or paths. */
  readonly exact?: boolean;
  readonly shard?: Shard;
}

/** A test file, or one revision of it. */
export interface TestCase {
  /** `path` or `path#revision`. */
  readonly name: string;
  readonly revision: string | undefined;
  readonly suite: Suite;
  readonly source: Source;
  readonly test: ParsedTest;
}

export interface Selection {
  readonly cases: readonly TestCase[];
  /** The folders that were searched in full, each with its suite. */
  readonly folders: readonly string[];
  readonly suites: Suites;
  /** Whether the filters let a name through. */
  readonly admits: (name: string) => boolean;
  /** No file was read before this time, in milliseconds since the epoch. */
  readonly startedAt: number;
}

function unreadable(source: Source, message: string, line = 1, column = 1): ParsedTest {
  return {
    problems: [{ file: source.path, line, column, message }],
    revisions: [],
    plan: () => {
      throw new Error("a test with problems has no plan");
    },
  };
}

/** A file with problems is one case, whatever revisions it declares. */
export function casesOf(source: Source, suite: Suite, name: string): TestCase[] {
  const problem = encodingProblem(source);
  const test = problem
    ? unreadable(source, problem.message, problem.line, problem.column)
    : DIALECTS[suite.settings.dialect].parse(source, suite);
  if (test.problems.length > 0 || test.revisions.length === 0)
    return [{ name, revision: undefined, suite, source, test }];
  return test.revisions.map((revision) => ({ name: `${name}#${revision}`, revision, suite, source, test }));
}

function loadCases({ path, suite }: TestFile, name: string): TestCase[] {
  try {
    return casesOf(sourceOf(path, readBytes(path)), suite, name);
  } catch (error) {
    if (!(error instanceof UsageError)) throw error;
    const source = sourceOf(path, Buffer.alloc(0));
    return [{ name, revision: undefined, suite, source, test: unreadable(source, error.message) }];
  }
}

function nameFilter({ filter = [], skip = [], exact }: SelectOptions): (name: string) => boolean {
  const matcher = (patterns: readonly string[]) => {
    const parts = patterns.map((pattern) => pattern.replaceAll("\\", "/"));
    return (name: string) =>
      parts.some((part) => (exact ? name === part || name.startsWith(`${part}#`) : name.includes(part)));
  };
  const [isWanted, isSkipped] = [matcher(filter), matcher(skip)];
  return (name) => (filter.length === 0 || isWanted(name)) && !isSkipped(name);
}

/** Files are dealt out in turn, so that shards are alike in size and mix. A file's revisions stay together. */
function dealt<T>(files: readonly T[], shard: Shard | undefined): readonly T[] {
  if (shard === undefined) return files;
  const { index, count } = shard;
  if (!(Number.isInteger(index) && Number.isInteger(count) && index >= 1 && index <= count)) {
    throw new UsageError(`there is no shard ${index}/${count}; shards go from 1/N to N/N`);
  }
  return files.filter((_, position) => position % count === index - 1);
}

/** Throws a `UsageError` if nothing is selected. One shard of a selection may be empty. */
export function selectCases(options: SelectOptions): Selection {
  const startedAt = Date.now();
  const { paths: named, filter, skip, exact, shard, ...overrides } = options;
  for (const [name, list] of Object.entries({ paths: named, filter, skip })) {
    if (list !== undefined && !Array.isArray(list))
      throw new UsageError(`in the options: \`${name}\` must be an array`);
  }
  validateOverrides(overrides);
  if (!named?.length && !statIfExists(DEFAULT_PATH)) {
    throw new UsageError(`there is no ${DEFAULT_PATH} folder here; name the tests to run, such as tests/ui`);
  }
  const paths = named?.length ? named : [DEFAULT_PATH];
  const suites = new Suites(overrides);
  const { files, folders, revisions } = discover(paths, suites);
  if (files.length === 0) throw new UsageError(`no tests in ${paths.join(", ")}`);
  const admits = nameFilter(options);
  // ui_test names a test as its snapshots do, and names from several roots could clash.
  const isOneSuite = files.every(({ suite }) => suite === files[0].suite);
  const nameOf = ({ path, suite }: TestFile) =>
    isOneSuite && suite.settings.dialect === "compiletest" ? relativePath(suite.root, path) : displayPath(path);
  const selected = files
    .map((file) =>
      loadCases(file, nameOf(file)).filter(
        ({ name, revision, test }) =>
          admits(name) && (test.problems.length > 0 || (revisions.get(file.path)?.includes(revision ?? "") ?? true)),
      ),
    )
    .filter((cases) => cases.length > 0);
  if (selected.length === 0) throw new UsageError(`no test is selected: none of the ${files.length} found matches`);
  return { cases: dealt(selected, shard).flat(), folders, suites, admits, startedAt };
}
