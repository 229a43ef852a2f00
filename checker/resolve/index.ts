/** Name resolution: the host of expansion while that runs, and then the resolver of every path in the crate. */

import type { Session } from "../diagnostics/session.js";
import type { ExpansionHost, Loader } from "../expand/host.js";
import { bug } from "../source/assert.js";
import { Span } from "../source/span.js";
import type { CrateRoot, MacroCall, Node } from "../syntax/ast.js";
import { hasAttribute } from "../syntax/attributes.js";
import { recordUse } from "./bind.js";
import { Collector } from "./collect/collector.js";
import { injectStandardLibrary } from "./collect/crates.js";
import { createCrate, listAssociatedItems } from "./collect/definitions.js";
import { resolveVisibility } from "./collect/visibility.js";
import { type Ambiguity, ResolveContext } from "./context.js";
import { ambiguousName } from "./errors/ambiguity.js";
import { expandedMacroExportUsed } from "./errors/lints.js";
import { privateName } from "./errors/privacy.js";
import { defOfRes, isGlobImport } from "./graph.js";
import type { NameHooks } from "./hooks.js";
import { checkExternCrates } from "./imports/extern-crates.js";
import { finalizeImports } from "./imports/finalize.js";
import { resolveImports } from "./imports/fixed-point.js";
import { checkGlobReexports } from "./imports/reexports.js";
import { checkUnusedImports } from "./imports/unused.js";
import { resolveLate } from "./late/index.js";
import type { LibraryNames } from "./library.js";
import { finalizeMacroUses, hasMacro, reportUnusedMacros, resolveMacro } from "./macros.js";
import { Reach } from "./reach.js";
import type { Resolutions } from "./resolutions.js";
import { createResolutions } from "./results.js";
import { TraitScopes } from "./traits.js";

export interface Resolver {
  readonly host: ExpansionHost;
  /** Call it once, after expansion and validation. It reports every error of name resolution. */
  finish(): Resolutions;
}

/** `externs` are the crates given by `--extern`, already resolved. */
export function createResolver(
  session: Session,
  library: LibraryNames,
  externs: ReadonlyMap<string, Resolutions>,
  hooks: readonly NameHooks[],
  loader: Loader,
): Resolver {
  let registered: ResolveContext | undefined;
  const context = () => registered ?? bug("the crate was never registered");
  return {
    host: {
      registerCrate(root) {
        registered = new ResolveContext(session, library, externs, createCrate(session, root), root, hooks, loader);
        collectCrate(registered, root);
      },
      registerOutput: (call, nodes) => collectOutput(context(), call, nodes),
      hasMacro: (call) => hasMacro(context(), call),
      resolveImports: () => resolveImports(context()),
      resolveMacro: (call, scope, force) => resolveMacro(context(), call, scope, force),
    },
    finish: () => finish(context()),
  };
}

function collectCrate(cx: ResolveContext, root: CrateRoot): void {
  cx.rootModule.hasNoImplicitPrelude = hasAttribute(root.attrs, "no_implicit_prelude");
  injectStandardLibrary(cx);
  const scope = { module: cx.rootModule, generation: undefined, rules: undefined };
  new Collector(cx, { scope, parentDef: cx.crate.root, implTrait: "disallowed" }, undefined).visit(root);
}

function collectOutput(cx: ResolveContext, call: MacroCall, nodes: readonly Node[]): void {
  const invocation = cx.invocations.get(call) ?? bug("a macro call was never registered");
  const { scope, link, awaitedBy } = invocation;
  const collector = new Collector(cx, invocation, { parent: scope.generation });
  for (const node of nodes) collector.visit(node);
  if (link !== undefined) {
    link.parent = collector.rules;
    link.isPending = false;
  }
  if (awaitedBy !== undefined && --awaitedBy.unexpanded === 0) cx.hasNews = true;
}

function finish(cx: ResolveContext): Resolutions {
  resolveImports(cx);
  reportUnusedMacros(cx);
  listAssociatedItems(cx);
  finalizeImports(cx);
  cx.isSettled = true;
  finalizeMacroUses(cx);
  for (const { item, scope } of cx.restrictedTraitItems)
    cx.tables.writtenVisibilities.set(item, resolveVisibility(cx, item.vis, scope));
  for (const hook of cx.hooks) hook.rearrange?.(cx);

  const traits = new TraitScopes(cx);
  const reach = new Reach(cx);
  checkGlobReexports(cx, reach);
  resolveLate(cx, traits);
  const main = cx.rootModule.find("main", "value")?.best;
  if (main !== undefined) recordUse(cx, { name: "main", span: Span.DUMMY }, main, "other");
  const maybeUnusedTraitImports = checkUnusedImports(cx, reach, traits);
  checkExternCrates(cx);
  reportCollectedErrors(cx, reach);
  return createResolutions(cx, traits, reach, maybeUnusedTraitImports);
}

function reportCollectedErrors(cx: ResolveContext, reach: Reach): void {
  for (const report of cx.deferredReports) report();
  for (const { use, definition } of cx.expandedMacroExportUses) {
    const lint = "macro_expanded_macro_exports_accessed_by_absolute_paths";
    cx.sess.lints.buffer(lint, undefined, () => expandedMacroExportUsed(use, definition));
  }
  for (const ambiguity of cx.ambiguities) {
    const lint = lintFor(ambiguity);
    if (lint === undefined) cx.report(ambiguousName(ambiguity, false));
    else cx.sess.lints.buffer(lint, ambiguity.first.binding.via?.import.item, () => ambiguousName(ambiguity, true));
  }
  const reported: Span[] = [];
  for (const error of cx.privacyErrors) {
    if (reported.some((span) => span.equals(error.pathSpan))) continue;
    reported.push(error.pathSpan);
    cx.report(privateName(cx, reach, error));
  }
}

/** The lint that stands in for the error where rustc once let the ambiguity pass. */
function lintFor({ isLint, first, second }: Ambiguity): string | undefined {
  // `core` and `std` each have a `panic!`, and a glob of one was once allowed to hide the other.
  const isPanic = [first, second].every(({ binding }) => {
    const def = defOfRes(binding.res);
    return def?.crate.isLibrary && def.kind === "macro" && def.name === "panic";
  });
  if (isLint) return "ambiguous_glob_imports";
  return isPanic && [first, second].some(({ binding }) => isGlobImport(binding))
    ? "ambiguous_panic_imports"
    : undefined;
}
