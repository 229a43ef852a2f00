/** Resolving the path of a type, trait, expression or pattern, and checking that it names the right kind of thing. */

import type { Span } from "../../source/span.js";
import type { Node, Path, PathSegment, QualifiedSelf } from "../../syntax/ast.js";
import { segmentOf } from "../../syntax/paths.js";
import { PRIMITIVES } from "../context.js";
import { reportBadPath, reportFailedPrefix } from "../errors/bad-paths.js";
import { unstablePrimitive } from "../errors/stability.js";
import { defRes, isAssociatedItem, type NameRes } from "../graph.js";
import type { Namespace } from "../library.js";
import { type Finalize, finalizeAt } from "../lookup/names.js";
import { fullRes, isOrdinary, type PathFailure, resolvePath } from "../lookup/paths.js";
import { ERROR_RES, type PartialRes } from "../resolutions.js";
import { noteStability } from "../stability.js";
import type { LateContext } from "./context.js";
import { lexicalQuery, lookupLexical } from "./lexical.js";
import { resolveElidedInPath } from "./lifetimes.js";
import { checkQualifications } from "./qualifications.js";
import { defersToTypes, isExpected, namespaceOf, type PathSource } from "./sources.js";

const FAILED: PartialRes = { res: ERROR_RES, unresolved: 0 };

/** A path, or its first segments. */
export interface PathPart {
  readonly qself: QualifiedSelf | undefined;
  readonly segments: readonly PathSegment[];
  readonly span: Span;
  readonly source: PathSource;
}

interface Found {
  readonly res: NameRes;
  readonly unresolved: number;
}

/** Resolves the path itself. Its arguments and qualified self type are left to the caller. */
export function resolvePathIn(
  late: LateContext,
  node: Node,
  qself: QualifiedSelf | undefined,
  path: Path,
  source: PathSource,
): PartialRes {
  const { segments, span } = path;
  const finalize = finalizeAt(span);
  const result =
    (segments.length === 1 && qself === undefined ? resolveLoneName(late, segments[0], source, finalize) : undefined) ??
    resolvePart(late, { qself, segments, span, source }, finalize);
  late.tables.paths.set(path, result);
  const { res, unresolved } = result;
  if (res.kind !== "def" || qself?.position === 0) return result;
  resolveElidedInPath(late, node, result, path, source);
  if (segments.length > 1 && qself === undefined) checkQualifications(late, node, path, namespaceOf(source));
  if (isAssociatedItem(res.def)) for (const hook of late.cx.allHooks) hook.checkPath?.(late, res.def, path);
  const { unstable, deprecated } = res.def.flags;
  if (unstable === undefined && deprecated === undefined && (segments.length === 1 || !res.def.crate.isLibrary))
    return result;
  const named =
    unresolved === 0 ? path : { segments: segments.slice(0, -unresolved), span: prefixSpan(path, unresolved) };
  noteStability(late.cx, res.def, named, node);
  return result;
}

/** The short way for most paths: one name, of the kind that is expected. Looking it up again does no harm. */
function resolveLoneName(
  late: LateContext,
  segment: PathSegment,
  source: PathSource,
  finalize: Finalize,
): PartialRes | undefined {
  const found = lookupLexical(late, segment.ident, namespaceOf(source), { scope: late.scope, finalize });
  const res = found === undefined || "kind" in found ? found : found.res;
  if (res === undefined || !isOrdinary(res) || (res.kind !== "error" && !isExpected(source, res))) return undefined;
  if (res.kind === "primitive") checkPrimitiveGate(late, segment);
  late.tables.names.set(segment, res);
  return { res, unresolved: 0 };
}

function prefixSpan({ segments, span }: Path, unresolved: number): Span {
  return span.shrinkToLo().to(segments[segments.length - unresolved - 1].span);
}

function resolvePart(late: LateContext, part: PathPart, finalize: Finalize): PartialRes {
  const { segments, source } = part;
  const ns = namespaceOf(source);
  const found = resolveInAnyNamespace(late, part, ns, finalize);
  if (found !== undefined && "failure" in found) {
    reportFailedPrefix(late, part, found.failure, found.namespace);
    return FAILED;
  }
  if (found !== undefined && isOrdinary(found.res)) {
    const { res, unresolved } = found;
    if (unresolved === 0 && (res.kind === "error" || isExpected(source, res))) return { res, unresolved };
    if (unresolved > 0 && defersToTypes(source)) {
      if (ns === "value") late.tables.traitSites.set(segments[segments.length - 1], late.traitSite);
      if (res.kind === "primitive") noteStdModuleConfusion(late, part, ns);
      return { res, unresolved };
    }
  }
  reportBadPath(late, part, found?.unresolved === 0 ? found.res : undefined);
  return FAILED;
}

/** `str::from_utf8` may have been meant as `std::str::from_utf8`. */
function noteStdModuleConfusion(late: LateContext, { segments, span }: PathPart, ns: Namespace): void {
  const inStd = [segmentOf({ name: "std", span }), ...segments];
  if (resolvePath(late.cx, inStd, ns, { scope: late.scope }).kind !== "failed") late.tables.confusedWithStd.push(span);
}

type Attempt = Found | { readonly failure: PathFailure; readonly namespace: Namespace } | undefined;

/** Tries the other namespaces too, so that an error can say what the name is instead. */
function resolveInAnyNamespace(
  late: LateContext,
  part: PathPart,
  primary: "type" | "value",
  finalize: Finalize,
): Attempt {
  let partial: Found | undefined;
  for (const ns of primary === "type" ? (["type", "value"] as const) : (["value", "type"] as const)) {
    const found = resolveQualified(late, part, ns, finalize);
    if (found !== undefined && ("failure" in found || found.unresolved === 0 || defersToTypes(part.source)))
      return found;
    partial ??= found;
  }
  const macro =
    part.qself === undefined && fullRes(resolvePath(late.cx, part.segments, "macro", { scope: late.scope }));
  return macro ? { res: macro, unresolved: 0 } : partial;
}

function resolveQualified(late: LateContext, part: PathPart, ns: "type" | "value", finalize: Finalize): Attempt {
  const { qself, segments, source } = part;
  const { cx } = late;
  if (qself !== undefined) {
    if (qself.position === 0) return { res: defRes(cx.crate.root), unresolved: segments.length };
    const knownPrivacyErrors = cx.privacyErrors.length;
    const traitPart = { qself: undefined, segments: segments.slice(0, qself.position), span: qself.pathSpan };
    const trait = resolvePart(
      late,
      { ...traitPart, source: { kind: "trait", allowsAlias: false } },
      finalizeAt(qself.pathSpan),
    );
    if (trait.res.kind === "error") return FAILED;
    // The path of the item passes through the trait again.
    cx.privacyErrors.length = knownPrivacyErrors;
    const unresolved = segments.length - qself.position - 1;
    const itemSource = { kind: "traitItem", namespace: unresolved === 0 ? ns : "type", outer: source } as const;
    const itemPart = { qself: undefined, segments: segments.slice(0, qself.position + 1), span: finalize.pathSpan };
    const item = resolvePart(late, { ...itemPart, source: itemSource }, finalizeAt(finalize.pathSpan, qself.pathSpan));
    return item.res.kind === "error" ? FAILED : { res: item.res, unresolved };
  }

  const result = resolvePath(
    cx,
    segments,
    ns,
    lexicalQuery(late, finalize, source.kind === "struct" ? source.expr : undefined),
  );
  if (result.kind === "partial") {
    if (result.res.kind === "primitive") checkPrimitiveGate(late, segments[0]);
    return result;
  }
  const module = fullRes(result);
  const isNormalModule = module?.kind === "def" && module.def.kind === "mod";
  // `use std::u8; u8::max_value()` means the type, as the module has no such name.
  const primitive =
    (isNormalModule || result.kind === "failed") &&
    (ns === "type" || segments.length > 1) &&
    PRIMITIVES.get(segments[0].ident.name);
  if (primitive) {
    checkPrimitiveGate(late, segments[0]);
    if (isOrdinary(primitive.res)) late.tables.names.set(segments[0], primitive.res);
    return { res: primitive.res, unresolved: segments.length - 1 };
  }
  if (result.kind !== "failed") return module && { res: module, unresolved: 0 };
  if (result.isExcused) return FAILED;
  return result.isLast ? undefined : { failure: result, namespace: ns };
}

function checkPrimitiveGate({ cx }: LateContext, { ident: { name, span } }: PathSegment): void {
  if ((name === "f16" || name === "f128") && !cx.sess.hasFeature(name) && !span.expansion?.isLibrary) {
    cx.report(unstablePrimitive(cx.sess, span, name));
  }
}
