/** Finds and parses the file of `mod name;`. */
import { FatalError } from "../diagnostics/stop.js";
import type { ItemOf } from "../syntax/ast.js";
import { findAttribute, stringValue } from "../syntax/attributes.js";
import { parseCrate } from "../syntax/parse.js";
import type { Expander } from "./context.js";
import * as errors from "./errors/configuration.js";

/** Where the modules declared at some place are looked for. */
export interface ModuleDirectory {
  /** Empty, or ending in a slash. */
  readonly folder: string;
  /** In `a.rs`, as opposed to `a/mod.rs`, it is `a/`: a `#[path]` starts beside the file, and other modules below it. */
  readonly below: string;
  readonly isInBlock: boolean;
  /** The files that led here, to notice a cycle. */
  readonly files: readonly string[];
  /** As `module_path!()` gives it. */
  readonly modulePath: string;
}

/** Paths such as `a/../a/lib.rs` can hide a cycle from comparison, but not from this. */
const MAX_NESTED_FILES = 64;

/** All of a crate's module files, each counted whenever it is named, since `#[path]` can name one without end. */
const MAX_MODULES_MIB = 16;
/** What a file counts as at least, so that many small ones end too. */
const LEAST_FILE_LENGTH = 2048;

export function folderOf(path: string): string {
  return path.slice(0, Math.max(path.lastIndexOf("/"), path.lastIndexOf("\\")) + 1);
}

export function joinPath(folder: string, path: string): string {
  return /^([/\\]|[A-Za-z]:)/.test(path) ? path : folder + path;
}

/** Loads the module's items if it has a file, and gives the directory of the modules inside it. */
export function enterModule(cx: Expander, item: ItemOf<"mod">, outer: ModuleDirectory): ModuleDirectory {
  const { name } = item.ident;
  const pathAttribute = findAttribute(item.attrs, "path");
  const given = pathAttribute && stringValue(pathAttribute);
  if (pathAttribute && given === undefined) cx.session.fatal(errors.malformedPath(pathAttribute.span));
  const inner = { ...outer, below: "", modulePath: `${outer.modulePath}::${name}` };
  if (item.isInline) {
    if (given === undefined) return { ...inner, folder: `${outer.folder}${outer.below}${name}/` };
    return { ...inner, folder: `${joinPath(outer.folder, given)}/`, isInBlock: false };
  }
  const path = given === undefined ? findFile(cx, item, outer) : joinPath(outer.folder, given);
  item.failedToLoad = path === undefined || !load(cx, item, path, outer.files);
  if (path === undefined) return inner;
  const below = given === undefined && !path.endsWith("/mod.rs") ? `${name}/` : "";
  return { ...inner, folder: folderOf(path), below, isInBlock: false, files: [...outer.files, path] };
}

function findFile(
  { session, options }: Expander,
  { ident, span }: ItemOf<"mod">,
  directory: ModuleDirectory,
): string | undefined {
  const stem = directory.folder + directory.below + ident.name;
  const [file, nested] = [`${stem}.rs`, `${stem}/mod.rs`];
  const found = [file, nested].filter((path) => options.loader.exists(path));
  if (directory.isInBlock) session.report(errors.moduleInBlock(span, found.length > 0 ? ident : undefined));
  else if (found.length === 1) return found[0];
  else
    session.report(
      (found.length === 0 ? errors.moduleNotFound : errors.moduleFoundTwice)(span, ident.name, file, nested),
    );
  return undefined;
}

function load(cx: Expander, item: ItemOf<"mod">, path: string, files: readonly string[]): boolean {
  const { session, options } = cx;
  if (files.length > MAX_NESTED_FILES) session.fatal(errors.modulesTooDeep(item.span, MAX_NESTED_FILES));
  if (files.includes(path)) {
    session.report(errors.circularModules(item.span, [...files.slice(files.indexOf(path)), path]));
    return false;
  }
  const file = options.loader.readSource(path);
  if ("reason" in file) return session.fatal(errors.unreadableFile(item.span, path, file.reason));
  cx.loadedLength += Math.max(file.value.text.length, LEAST_FILE_LENGTH);
  if (cx.loadedLength > MAX_MODULES_MIB * 2 ** 20) session.fatal(errors.modulesTooLarge(item.span, MAX_MODULES_MIB));
  try {
    const { attrs, items, span, injectUseSpan } = parseCrate(session, file.value);
    item.attrs.push(...attrs);
    Object.assign(item, { items, innerSpan: span, injectUseSpan });
    return true;
  } catch (thrown) {
    if (thrown instanceof FatalError) return false;
    throw thrown;
  }
}
