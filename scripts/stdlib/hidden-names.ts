/** The names of a module that rustdoc leaves out but errors mention: private imports, and modules that `cfg` removes. */
import type { Entry, Tree } from "./entries.js";
import type { Name, Names } from "./names.js";
import type { Place } from "./places.js";
import type { LibraryFile, Sources } from "./sources.js";

export interface PrivateImport extends Name {
  readonly place: Place;
}

interface RemovedModule {
  readonly name: string;
  readonly place: Place;
  readonly gate: Place;
}

interface Leaf {
  readonly path: readonly string[];
  readonly name: string;
  readonly place: Place;
}

/** An item that begins its line belongs to the file's own module. One under a `cfg` that may be false is passed over. */
const USE_ITEM = /(?<!#\[cfg\((?!not)[^\n]*\n)^use [^;]*;/gm;
const TREE_TOKEN = /((?:\w+::)*)(?:(\{)|(\w+|\*)(?: as (\w+))?)|\}/g;

function leavesIn(file: LibraryFile): Leaf[] {
  const leaves: Leaf[] = [];
  for (const item of file.code.matchAll(USE_ITEM)) {
    const start = item.index + "use ".length;
    const prefixes: string[] = [];
    for (const { 0: text, 1: prefix, 2: brace, 3: last, 4: rename, index } of item[0].slice(4).matchAll(TREE_TOKEN)) {
      if (brace !== undefined) prefixes.push(prefix);
      else if (last === undefined) prefixes.pop();
      else if (last !== "*" && rename !== "_") {
        const path = [...prefixes, prefix, last]
          .join("")
          .replace(/::self$/, "")
          .split("::");
        const place = { file, lo: start + index, hi: start + index + text.length };
        leaves.push({ path, name: rename ?? path[path.length - 1], place });
      }
    }
  }
  return leaves;
}

function meaningsOf(tree: Tree, names: Names, module: Entry, [first, ...rest]: readonly string[]): Name[] {
  const within = (scope: Entry | undefined, name: string) =>
    scope === undefined ? [] : names.namesIn(scope).filter((each) => each.name === name);
  const scopeOf = (found: readonly Name[]) => found.find(({ namespace }) => namespace === "type")?.def;
  const crateName = first === "crate" ? module.crate.name : first.replace("_crate", "");
  const start =
    first === "self" ? module : first === "super" ? module.parent : tree.roots.find(({ name }) => name === crateName);
  let scope = scopeOf(within(module, first)) ?? start;
  let found: Name[] = [];
  for (const name of rest) {
    found = within(scope, name);
    scope = name === "super" ? scope?.parent : scopeOf(found);
  }
  return found;
}

/** Absent unless the module is a file of its own. */
function fileOf(sources: Sources, { kind, item, parent }: Entry): LibraryFile | undefined {
  const filename = item.span?.filename;
  if (kind !== "mod" || filename === undefined || filename === parent?.item.span?.filename) return undefined;
  return sources.file(filename);
}

const GATED_MODULE = /^(#\[cfg\()[^\]]*\]\n(?:#\[[^\]]*\]\s*\n)*(?:pub mod|extern crate) (\w+)/gm;

export function removedModulesOf(names: Names, sources: Sources, module: Entry): RemovedModule[] {
  const file = fileOf(sources, module);
  if (file === undefined) return [];
  return [...file.code.matchAll(GATED_MODULE)].flatMap(({ 0: text, 1: opening, 2: name, index }) => {
    if (names.namesIn(module).some((each) => each.name === name)) return [];
    const [gateAt, hi] = [index + opening.length, index + text.length];
    return { name, place: { file, lo: hi - name.length, hi }, gate: { file, lo: gateAt, hi: gateAt + 1 } };
  });
}

export function privateImportsOf(tree: Tree, names: Names, sources: Sources, module: Entry): PrivateImport[] {
  const file = fileOf(sources, module);
  if (file === undefined) return [];
  const isTaken = ({ name, namespace }: Name) =>
    names.namesIn(module).some((each) => each.name === name && each.namespace === namespace);
  return leavesIn(file)
    .flatMap(({ path, name, place }) =>
      meaningsOf(tree, names, module, path).map((meaning) => ({ ...meaning, name, visibility: module, place })),
    )
    .filter((each) => !isTaken(each));
}
