/** The last look at each import, once all names are known: it reports those that failed or re-export too much. */
import type { Span } from "../../source/span.js";
import { segmentOf } from "../../syntax/paths.js";
import { imported, reexportsPrivateCrate, stopAwaiting, tryBind } from "../bind.js";
import type { ResolveContext } from "../context.js";
import type { Def } from "../def.js";
import * as errors from "../errors/imports.js";
import { explainFailure, failedToResolve } from "../errors/path-failures.js";
import { type ImportFailure, missingModule, missingName, unresolvedImports } from "../errors/unresolved-imports.js";
import {
  type Binding,
  bindingOf,
  type GlobImport,
  isAtLeast,
  NAMESPACES,
  type PathBase,
  type SingleImport,
  type UseImport,
} from "../graph.js";
import type { Namespace } from "../library.js";
import { finalizeAt } from "../lookup/names.js";
import { fullRes, resolvePath } from "../lookup/paths.js";
import { ERROR_RES } from "../resolutions.js";
import { noteStability } from "../stability.js";
import { lookupSource } from "./fixed-point.js";

export function finalizeImports(cx: ResolveContext): void {
  const stuck = new Set(cx.pendingImports);
  const seen: Span[] = [];
  let failures: ImportFailure[] = [];
  const flush = () => {
    const diagnostic = unresolvedImports(cx, failures);
    if (diagnostic !== undefined) cx.report(diagnostic);
    failures = [];
  };
  for (const checked of [...cx.decidedImports, ...stuck]) {
    const failure = finalizeImport(cx, checked);
    bindErrorIfUnresolved(cx, checked, stuck.has(checked));
    if (failure === undefined) continue;
    cx.hasFailedGlob ||= checked.kind === "glob";
    // The failures of one `use` item make one error.
    if (failures.at(-1)?.import.item !== checked.item) flush();
    if (seen.some((span) => span.equals(failure.span))) continue;
    seen.push(failure.span);
    failures.push(failure);
  }
  if (failures.length === 0) {
    const named = [...stuck].filter(({ modulePath }) => modulePath.some(({ ident }) => ident.name !== "{{root}}"));
    failures = named.map((it) => ({ import: it, span: it.span }));
  }
  flush();
}

/** A failed import still binds its name, so that uses of the name report nothing more. */
function bindErrorIfUnresolved(cx: ResolveContext, failed: UseImport, isStuck: boolean): void {
  if (failed.kind === "glob") {
    if (failed.base === undefined) failed.used = "other";
    return;
  }
  if (!isStuck && NAMESPACES.some((ns) => typeof failed.found[ns] === "object")) return;
  const { module } = failed.scope;
  const binding = imported(bindingOf(ERROR_RES, "public", failed.span), failed);
  for (const ns of NAMESPACES) {
    const entry = module.entry(failed.target.name, ns, failed.key);
    tryBind(cx, module, entry, binding);
    stopAwaiting(cx, module, entry, failed);
  }
  failed.used = "other";
}

function ownBinding(single: SingleImport, ns: Namespace): Binding | undefined {
  const binding = single.scope.module.find(single.key, ns)?.named;
  return binding?.via?.import === single ? binding : undefined;
}

function finalizeImport(cx: ResolveContext, checked: UseImport): ImportFailure | undefined {
  const [knownAmbiguities, knownPrivacyErrors] = [cx.ambiguities.length, cx.privacyErrors.length];
  const query = {
    scope: checked.scope,
    finalize: finalizeAt(checked.span, checked.rootSpan),
    ignoredImport: checked,
    ignoredBinding: checked.kind === "single" ? ownBinding(checked, "type") : undefined,
  };
  const result = resolvePath(cx, checked.modulePath, undefined, query);
  if (result.kind === "failed" && cx.ambiguities.slice(knownAmbiguities).every(({ isLint }) => isLint)) {
    const explanation = explainFailure(cx, result, undefined, query);
    if (result.isLast) return missingModule(cx, checked, result, explanation);
    cx.report(failedToResolve(cx, result, explanation));
  }
  if (result.kind !== "module") return undefined;
  if (checked.base === undefined && cx.privacyErrors.length === 0) cx.report(errors.undeterminedImport(checked.span));
  if (checked.kind === "glob") return finalizeGlob(cx, checked, result.base);

  if (cx.privacyErrors.length > knownPrivacyErrors) {
    const whole = resolvePath(cx, [...checked.modulePath, segmentOf(checked.source)], undefined, {
      ...query,
      ignoredImport: undefined,
    });
    const res = whole.kind === "module" ? fullRes(whole) : undefined;
    if (res)
      for (const error of cx.privacyErrors.slice(knownPrivacyErrors)) error.outermost = { res, ident: checked.source };
  }
  return finalizeSingle(cx, checked, result.base);
}

function finalizeGlob(cx: ResolveContext, glob: GlobImport, base: PathBase): ImportFailure | undefined {
  if (base === glob.scope.module) return { import: glob, span: glob.span, label: errors.GLOB_INTO_ITSELF };

  const { widest } = glob;
  if (widest !== undefined && !isAtLeast(widest, glob.visibility)) {
    cx.sess.lints.buffer("unused_imports", glob.item, () => errors.globReexportsNothing(glob, widest));
  }
  if (typeof base !== "string" && base.def !== undefined) checkImportStability(cx, glob, base.def);
  return undefined;
}

function checkImportStability(cx: ResolveContext, by: UseImport, def: Def): void {
  const segments = by.kind === "single" ? [...by.modulePath, segmentOf(by.source)] : by.modulePath;
  if (segments.length > 0) noteStability(cx, def, { segments, span: by.tree.prefix.span }, by.item);
}

function finalizeSingle(cx: ResolveContext, single: SingleImport, base: PathBase): ImportFailure | undefined {
  const namespaces = single.isTypeOnly ? (["type"] as const) : NAMESPACES;
  const { scope } = single;
  const finalize = finalizeAt(single.span, single.rootSpan);
  const sources: [Namespace, Binding][] = [];
  for (const ns of namespaces) {
    const query = { scope, finalize: { ...finalize, reportsPrivate: false }, ignoredImport: single };
    const found = lookupSource(cx, single, base, ns, { ...query, ignoredBinding: ownBinding(single, ns) });
    if (typeof found === "string") continue;
    const initial = single.found[ns];
    if (typeof initial === "object") sources.push([ns, initial]);
    else if (found.res.kind !== "error" && cx.ambiguities.length + cx.privacyErrors.length === 0) {
      cx.report(errors.undeterminedImport(single.span));
    }
  }
  if (sources.length === 0) {
    // A name that exists but is private is reported as that.
    const found = namespaces.map((ns) => lookupSource(cx, single, base, ns, { scope, finalize }));
    return found.every((it) => typeof it === "string") ? missingName(cx, single, base) : undefined;
  }
  for (const [, { res }] of sources) if (res.kind === "def") checkImportStability(cx, single, res.def);
  if (sources.some(([, { visibility }]) => isAtLeast(visibility, single.visibility))) return undefined;

  const [ns, source] = sources[sources.length - 1];
  if (reexportsPrivateCrate(source, single)) {
    cx.sess.lints.buffer("pub_use_of_private_extern_crate", single.item, () =>
      errors.privateCrateReexported(single, source),
    );
  } else {
    const isCrateWide = sources.some(([, { visibility }]) => visibility === cx.crate.root);
    cx.report(errors.privateReexport(single, ns, source, isCrateWide));
  }
  return undefined;
}
