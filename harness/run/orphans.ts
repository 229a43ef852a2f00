/**
 * Finding the snapshots that no test owns.
 *
 * Invariant: in doubt a snapshot is owned. While its test exists, it is an orphan only if every case of that test was
 * judged in this run, and its name fits none of them.
 */
import { basename, dirname, join } from "node:path";
import { possibleOwners, SNAPSHOT_EXTENSION, walk } from "../suite/discovery.js";
import type { Selection } from "../suite/selection.js";
import { COMPARE_MODES, type Suite, snapshotFolder } from "../suite/settings.js";
import { statIfExists } from "../support/files.js";
import { displayPath, relativePath, stemOf } from "../support/paths.js";
import type { CaseResult } from "./results.js";

/** The revisions of each test that was judged in full. */
function judgedTests({ cases }: Selection, results: readonly CaseResult[]): Map<string, readonly string[]> {
  const judged = new Map<string, number>();
  for (const { file, outcome } of results) if (outcome !== "skipped") judged.set(file, (judged.get(file) ?? 0) + 1);
  return new Map(
    cases
      .filter(
        ({ source, test }) => test.problems.length === 0 && judged.get(source.path) === (test.revisions.length || 1),
      )
      .map(({ source, test }) => [source.path, test.revisions]),
  );
}

function fitsSomeCase(snapshot: string, test: string, revisions: readonly string[]): boolean {
  const parts = basename(snapshot).slice(stemOf(test).length).split(".").slice(1, -1);
  const isQualifier = (part: string) => /^(?:run|\d+|\d+bit)$/.test(part) || COMPARE_MODES.has(part);
  const hasRevision = revisions.length === 0 || parts.some((part) => revisions.includes(part));
  return hasRevision && parts.every((part) => isQualifier(part) || revisions.includes(part));
}

export function findOrphans(selection: Selection, results: readonly CaseResult[]): string[] {
  const { cases, folders, suites, admits } = selection;
  const judged = judgedTests(selection, results);
  const orphans = new Set<string>();

  const search = (suite: Suite, top: string) => {
    const snapshots = snapshotFolder(suite, top);
    if (!statIfExists(snapshots)?.isDirectory()) return;
    walk(snapshots, (folder, names) => {
      const tests = join(top, relativePath(snapshots, folder));
      if (suites.within(top, tests) !== suite) return;
      for (const name of names.filter((each) => SNAPSHOT_EXTENSION.test(each))) {
        const owners = possibleOwners(join(tests, name), suite.settings.extension);
        const isOwned = owners.some((test) => {
          const revisions = judged.get(test);
          return revisions === undefined ? statIfExists(test) : fitsSomeCase(name, test, revisions);
        });
        const isWanted = (test: string) =>
          admits(suite.settings.dialect === "compiletest" ? relativePath(suite.root, test) : displayPath(test));
        if (!isOwned && owners.every(isWanted)) orphans.add(join(folder, name));
      }
    });
  };

  const roots = [...new Set(cases.map(({ suite }) => suite.root))];
  for (const top of folders) {
    const nested = roots.filter((root) => !relativePath(top, dirname(root)).startsWith(".."));
    for (const folder of [top, ...nested]) search(suites.of(folder), folder);
  }
  return [...orphans].sort();
}
