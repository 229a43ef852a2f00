/** E0433: a path fails before its last name. */

import { type Diagnostic, type Edit, error } from "../../diagnostics/diagnostic.js";
import { findBestMatch } from "../../diagnostics/similar-names.js";
import { quoted } from "../../diagnostics/wording.js";
import { folderOf } from "../../expand/modules.js";
import { Span } from "../../source/span.js";
import type { Ident } from "../../syntax/ast.js";
import { PATH_ROOT } from "../../syntax/paths.js";
import { findImportCandidates } from "../candidates.js";
import type { ResolveContext } from "../context.js";

import { defOfRes, type Module } from "../graph.js";
import type { Namespace } from "../library.js";
import { lookupIn, lookupInScopes } from "../lookup/names.js";
import type { PathFailure, PathQuery } from "../lookup/paths.js";
import { noteConfiguredOut } from "./configured-out.js";
import { compareNames, describeRes, describeWithArticle, spell } from "./describe.js";

/** A suggestion, or without edits a plain help. */
export interface Advice {
  readonly message: string;
  readonly edits: readonly Edit[];
}

export interface Explanation {
  readonly message: string;
  readonly label: string;
  readonly advice?: Advice | undefined;
}

export function addAdvice(diagnostic: Diagnostic, advice: Advice | undefined): void {
  if (advice === undefined) return;
  if (advice.edits.length === 0) diagnostic.help(advice.message);
  else diagnostic.suggestEdits(advice.message, advice.edits, "MaybeIncorrect");
}

export function failedToResolve(
  cx: ResolveContext,
  failure: PathFailure,
  { message, label, advice }: Explanation,
): Diagnostic {
  const { name, span } = failure.segments[failure.index].ident;
  const diagnostic = error(span, message, "E0433").label(span, label);
  addAdvice(diagnostic, advice);
  if (advice?.edits.length === 0) return diagnostic;
  noteConfiguredOut(cx, diagnostic, name, typeof failure.base === "object" ? failure.base.def : cx.crate.root);
  return diagnostic;
}

/** Where the segment at `index` was looked for. */
export function scopeText({ segments, index }: Pick<PathFailure, "segments" | "index">): string {
  const previous = segments[index - 1]?.ident;
  if (previous === undefined) return "this scope";
  return previous.name === PATH_ROOT ? "the crate root" : quoted(spell(previous));
}

export function explainFailure(
  cx: ResolveContext,
  failure: PathFailure,
  namespace: Namespace | undefined,
  query: PathQuery,
): Explanation {
  const { segments, index, cause } = failure;
  const { ident } = segments[index];
  const [name, scope] = [quoted(spell(ident)), scopeText(failure)];
  if (cause === "tooManySupers") {
    return { message: "too many leading `super` keywords", label: "there are too many leading `super` keywords" };
  }
  if (cause === "misplacedKeyword") {
    const keyword = ident.name === PATH_ROOT ? "the crate root" : name;
    if (index === 1 && segments[0].ident.name === PATH_ROOT) {
      return { message: `global paths cannot start with ${keyword}`, label: "cannot start with this" };
    }
    return {
      message: `${keyword} in paths can only be used in start position`,
      label: "can only be used in path start position",
    };
  }
  if (cause !== "missing") {
    return {
      message: `cannot find module ${name} in ${scope}`,
      label: `${name} is ${describeWithArticle(cause.notModule)}, not a module`,
    };
  }
  const quiet = { ...query, finalize: undefined };
  if (failure.base === cx.rootModule) return explainMissingInRoot(cx, failure, quiet);
  if (index > 0) return explainMissingInModule(cx, failure, failure.isLast ? (namespace ?? "type") : "type", quiet);
  if (ident.name === "Self") {
    const label =
      namespace === undefined
        ? "`Self` cannot be used in imports"
        : "`Self` is only available in impls, traits, and type definitions";
    return { message: `cannot find ${name} in ${scope}`, label };
  }
  return /^[A-Z]/.test(ident.name) ? explainMissingType(ident, quiet) : explainMissingCrate(cx, ident, quiet);
}

function explainMissingInRoot(cx: ResolveContext, failure: PathFailure, query: PathQuery): Explanation {
  const { segments, index } = failure;
  const { ident } = segments[index];
  const [name, scope] = [quoted(spell(ident)), scopeText(failure)];
  const message = `cannot find ${name} in ${scope}`;
  const [similar] = findImportCandidates(cx, ident, "type", query.scope, (res) => defOfRes(res)?.kind === "mod")
    .map(({ path }) => path)
    .sort((a, b) => a.length - b.length || compareNames(a.join("::"), b.join("::")));
  if (similar !== undefined) {
    const differsAt = similar.findIndex((part, at) => at <= index && part !== segments[at].ident.name);
    const edits = [{ span: ident.span, text: similar.slice(Math.max(differsAt, 0)).join("::") }];
    return { message, label: "unresolved import", advice: { message: "a similar path exists", edits } };
  }
  if (ident.name === "core") {
    const advice = { message: "try using `std` instead of `core`", edits: [{ span: ident.span, text: "std" }] };
    return { message, label: `you might be missing crate ${name}`, advice };
  }
  if (ident.name === "_")
    return { message: "invalid crate or module name `_`", label: "`_` is not a valid crate or module name" };
  if (cx.sess.edition >= 2018) return { message, label: `could not find ${name} in the crate root` };
  return {
    message: `cannot find module or crate ${name} in ${scope}`,
    label: `use of unresolved module or unlinked crate ${name}`,
    advice: {
      message: `you might be missing a crate named ${name}, add it to your project and import it in your code`,
      edits: [{ span: cx.root.injectUseSpan, text: `extern crate ${spell(ident)};\n` }],
    },
  };
}

function explainMissingInModule(
  cx: ResolveContext,
  failure: PathFailure,
  ns: Namespace,
  query: PathQuery,
): Explanation {
  const { segments, index, base } = failure;
  const { ident } = segments[index];
  const name = quoted(spell(ident));
  const previous = segments[index - 1].ident.name;
  let parent = previous === PATH_ROOT || previous === "crate" ? "the crate root" : quoted(previous);
  if (previous === PATH_ROOT && cx.sess.edition >= 2018) parent = "the list of imported crates";
  const other =
    base === undefined || ns === "macro"
      ? "missing"
      : lookupIn(cx, base, ident, ns === "type" ? "value" : "type", query);
  const label =
    typeof other === "string"
      ? `could not find ${name} in ${parent}`
      : `expected ${ns}, found ${describeRes(other.res)} ${name} in ${parent}`;
  return { message: `cannot find ${name} in ${scopeText(failure)}`, label };
}

function explainMissingType(ident: Ident, query: PathQuery): Explanation {
  const name = quoted(ident.name);
  const message = `cannot find type ${name} in this scope`;
  const value = query.lexical?.(ident, "value", query);
  if (value === undefined || ("kind" in value && value.kind !== "local"))
    return { message, label: `use of undeclared type ${name}` };
  const [{ file, lo }, what] =
    "kind" in value ? [value.local.span, "a local binding"] : [value.span, describeWithArticle(value.res)];
  const { line, column } = file.positionAt(lo);
  return {
    message,
    label: `${name} is declared as ${what} at \`${file.name.split(/[\\/]/).at(-1)}:${line}:${column + 1}\`, not a type`,
  };
}

function explainMissingCrate(cx: ResolveContext, ident: Ident, query: PathQuery): Explanation {
  const name = quoted(spell(ident));
  const message = `cannot find module or crate ${name} in this scope`;
  const similar = findSimilarModule(cx, ident.name, query);
  let advice = adviseDeclaringModule(cx, ident);
  if (ident.name === "alloc") advice = { message: "add `extern crate alloc` to use the `alloc` crate", edits: [] };
  else if (similar !== undefined)
    advice ??= {
      message: "there is a crate or module with a similar name",
      edits: [{ span: ident.span, text: similar }],
    };
  const value = lookupInScopes(cx, ident, "value", query, {});
  if (typeof value !== "string")
    return { message, label: `${describeRes(value.res)} ${name} is not a crate or module`, advice };
  advice ??= { message: `you might be missing a crate named ${name}`, edits: [] };
  return { message, label: `use of unresolved module or unlinked crate ${name}`, advice };
}

function findSimilarModule(
  cx: ResolveContext,
  name: string,
  { scope: { module: current } }: PathQuery,
): string | undefined {
  const isBelow = ({ parent }: Module): boolean => parent !== undefined && (parent === current || isBelow(parent));
  const below = cx.localModules.filter(isBelow).flatMap(({ def }) => def?.name ?? []);
  const similar = findBestMatch([...new Set([...cx.externPrelude.keys(), ...below])].sort(), name);
  return similar === name ? undefined : similar;
}

/** For a file that lies where `mod name;` would look for it. */
function adviseDeclaringModule(cx: ResolveContext, { name, span }: Ident): Advice | undefined {
  const stem = folderOf(span.file.name) + name;
  const file = [`${stem}.rs`, `${stem}/mod.rs`].find((path) => cx.loader.exists(path));
  if (file === undefined) return undefined;
  const message = `to make use of source file ${file}, use \`mod ${name}\` in this file to declare the module`;
  return { message, edits: [{ span: new Span(span.file, 0, 0), text: `mod ${name};\n` }] };
}
