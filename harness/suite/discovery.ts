/** From the paths that a user names (folders, files, snapshots and globs) to test files. */
import { type Dirent, readdirSync, realpathSync } from "node:fs";
import { createRequire } from "node:module";
import { basename, dirname, join, resolve } from "node:path";
import { messageOf, UsageError } from "../support/errors.js";
import { statIfExists } from "../support/files.js";
import { ancestorsOf, displayPath, isInside, relativePath } from "../support/paths.js";
import { compareText } from "../support/text.js";
import { CONFIG_FILE, readConfigFile } from "./config-file.js";
import type { Suite, Suites } from "./settings.js";

export interface TestFile {
  readonly path: string;
  readonly suite: Suite;
}

export interface Discovery {
  readonly files: readonly TestFile[];
  /** The folders that were named, and so searched in full. */
  readonly folders: readonly string[];
  /** For the files named only as `path#revision`: those revisions. */
  readonly revisions: ReadonlyMap<string, readonly string[]>;
}

export const SNAPSHOT_EXTENSION = /\.(?:stderr|stdout|fixed)$/;
const IGNORE_MARKER = "compiletest-ignore-dir";

function entriesOf(folder: string): Dirent[] {
  try {
    return readdirSync(folder, { withFileTypes: true }).sort((left, right) => compareText(left.name, right.name));
  } catch (error) {
    throw new UsageError(`cannot read the folder ${displayPath(folder)}: ${messageOf(error)}`);
  }
}

/** Visits each folder that may hold tests, with the names of its files. A link that leads back up is not followed. */
export function walk(folder: string, visit: (folder: string, files: string[]) => void, above: string[] = []): void {
  const real = realpathSync(folder);
  const entries = entriesOf(folder);
  if (above.includes(real) || entries.some(({ name }) => name === IGNORE_MARKER)) return;
  const kindOf = (entry: Dirent) => (entry.isSymbolicLink() ? statIfExists(join(folder, entry.name)) : entry);
  const files = entries.filter((entry) => kindOf(entry)?.isFile() && !/^[.#~]/.test(entry.name));
  visit(
    folder,
    files.map(({ name }) => name),
  );
  for (const entry of entries) {
    if (entry.name === "auxiliary" || entry.name === ".git" || !kindOf(entry)?.isDirectory()) continue;
    walk(join(folder, entry.name), visit, [...above, real]);
  }
}

/** The tests that a snapshot in the same folder may belong to, the longest name first. */
export function possibleOwners(snapshot: string, extension: string): string[] {
  const parts = basename(snapshot).split(".");
  return parts.slice(1).map((_, cut) => join(dirname(snapshot), parts.slice(0, -1 - cut).join(".") + extension));
}

function subfoldersOf(folder: string): string[] {
  try {
    return entriesOf(folder).flatMap((entry) => (entry.isDirectory() ? join(folder, entry.name) : []));
  } catch {
    return [];
  }
}

/** Where a snapshot or a folder of them would be if snapshots lay beside their tests. */
function besideTests(path: string): string {
  const holders = ancestorsOf(dirname(path)).flatMap((folder) => [folder, ...subfoldersOf(folder)]);
  for (const holder of [...holders, ...subfoldersOf(join(process.cwd(), "tests"))]) {
    try {
      const config = join(holder, CONFIG_FILE);
      const snapshots = statIfExists(config) && readConfigFile(config).snapshots;
      if (snapshots && isInside(snapshots, path)) return join(holder, relativePath(snapshots, path));
    } catch {
      // A broken configuration is reported when its own suite runs.
    }
  }
  return path;
}

class Finder implements Discovery {
  readonly folders: string[] = [];
  readonly revisions = new Map<string, string[]>();
  readonly #files = new Map<string, TestFile>();

  constructor(private readonly suites: Suites) {}

  get files(): TestFile[] {
    return [...this.#files.values()].sort((left, right) => compareText(left.path, right.path));
  }

  addArgument(written: string): void {
    const path = resolve(statIfExists(written) ? written : written.replaceAll("\\", "/"));
    const stats = statIfExists(path);
    const [, file, revision] = /^(.*)#([^#/]+)$/s.exec(path) ?? [];
    if (stats?.isDirectory()) {
      if (this.#addFolder(path) === 0) this.#addSnapshotFolder(path);
    } else if (SNAPSHOT_EXTENSION.test(path) && (stats || !/[*?[{]/.test(written))) {
      if (!this.#addOwner(path)) throw new UsageError(`no test owns the snapshot ${written}`);
    } else if (stats) {
      const { extension } = this.suites.of(dirname(path)).settings;
      if (!path.endsWith(extension))
        throw new UsageError(`${written} is not a test: its name does not end in ${extension}`);
      this.#addFile(path);
    } else if (file !== undefined && statIfExists(file)?.isFile()) {
      const earlier = this.#files.has(file) ? this.revisions.get(file) : [];
      this.#addFile(file);
      if (earlier !== undefined) this.revisions.set(file, [...earlier, revision]);
    } else {
      this.#addGlob(written);
    }
  }

  #addFile(path: string): void {
    this.#files.set(path, { path, suite: this.suites.of(dirname(path)) });
    this.revisions.delete(path);
  }

  /** Returns how many tests it holds. */
  #addFolder(top: string): number {
    let count = 0;
    this.folders.push(top);
    this.suites.of(top);
    walk(top, (folder, names) => {
      const suite = this.suites.within(top, folder);
      for (const name of names.filter((each) => each.endsWith(suite.settings.extension))) {
        const path = join(folder, name);
        this.#files.set(path, { path, suite });
        this.revisions.delete(path);
        count++;
      }
    });
    return count;
  }

  #addSnapshotFolder(path: string): void {
    const tests = besideTests(path);
    if (tests !== path && statIfExists(tests)?.isDirectory()) this.#addFolder(tests);
  }

  #addOwner(snapshot: string): boolean {
    const ownerOf = (path: string) =>
      possibleOwners(path, this.suites.of(dirname(path)).settings.extension).find((each) => statIfExists(each));
    const owner = ownerOf(snapshot) ?? ownerOf(besideTests(snapshot));
    if (owner !== undefined) this.#addFile(owner);
    return owner !== undefined;
  }

  #addGlob(pattern: string): void {
    // Loaded only here, since most runs name no glob.
    const glob: typeof import("glob") = createRequire(import.meta.url)("glob");
    const options = { absolute: true, magicalBraces: true, windowsPathsNoEscape: true };
    if (!glob.hasMagic(pattern, options)) throw new UsageError(`${pattern}: no such file or folder`);
    // The folders that exist are taken as they are, since their names may hold brackets.
    const whole = resolve(pattern.replaceAll("\\", "/"));
    const cwd = ancestorsOf(dirname(whole)).find((folder) => statIfExists(folder)) ?? process.cwd();
    const matches = glob.globSync(relativePath(cwd, whole), { ...options, cwd, ignore: "**/auxiliary/**" });
    if (matches.length === 0) throw new UsageError(`nothing matches ${pattern}`);
    for (const path of matches.sort()) {
      if (ancestorsOf(path).some((folder) => statIfExists(join(folder, IGNORE_MARKER)))) continue;
      if (statIfExists(path)?.isDirectory()) this.#addFolder(path);
      else if (SNAPSHOT_EXTENSION.test(path)) this.#addOwner(path);
      else if (path.endsWith(this.suites.of(dirname(path)).settings.extension)) this.#addFile(path);
    }
  }
}

export function discover(paths: readonly string[], suites: Suites): Discovery {
  const finder = new Finder(suites);
  for (const path of paths) finder.addArgument(path);
  return { files: finder.files, folders: finder.folders, revisions: finder.revisions };
}
