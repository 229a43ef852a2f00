/** Resolving a path a segment at a time, as far as modules, enums and traits lead. */
import type { Expr, Ident, PathSegment } from "../../syntax/ast.js";
import { PATH_ROOT } from "../../syntax/paths.js";
import type { ResolveContext } from "../context.js";
import { toolModuleImported } from "../errors/macros.js";
import {
  type Binding,
  defRes,
  isModuleLike,
  isPathKeyword,
  type Module,
  type NameRes,
  type PathBase,
} from "../graph.js";
import { crateRootOf } from "../hygiene.js";
import type { Namespace } from "../library.js";
import type { Res } from "../resolutions.js";
import { type Lookup, lookupIn, lookupInScopes, type Query } from "./names.js";

export interface PathFailure {
  readonly kind: "failed";
  readonly segments: readonly PathSegment[];
  readonly index: number;
  /** Whether the failure lies in the last name alone, so that the caller may word it better. */
  readonly isLast: boolean;
  readonly base: PathBase | undefined;
  /** Whether a module on the way could not be parsed, and so may have had the name. */
  readonly isExcused: boolean;
  readonly cause: "missing" | "tooManySupers" | "misplacedKeyword" | { readonly notModule: NameRes };
}

export type PathResult =
  | { readonly kind: "module"; readonly base: PathBase }
  | { readonly kind: "partial"; readonly res: NameRes; readonly unresolved: number }
  | { readonly kind: "pending" }
  | PathFailure;

export interface PathQuery extends Query {
  /** Finds the first name among the locals and generic parameters too. */
  readonly lexical?: (ident: Ident, ns: Namespace, query: Query) => Binding | Res | undefined;
  /** The struct expression that the path begins. */
  readonly source?: Expr | undefined;
}

const TOOL_ATTRIBUTE: NameRes = { kind: "attribute", origin: "tool" };

/** Without a `namespace` the path must name a module, as the prefix of an import must. */
export function resolvePath(
  cx: ResolveContext,
  segments: readonly PathSegment[],
  namespace: Namespace | undefined,
  query: PathQuery,
): PathResult {
  let base: PathBase | undefined;
  let allowsSuper = true;
  let isExcused = false;
  const knownPrivacyErrors = cx.privacyErrors.length;
  const isFinal = query.finalize !== undefined;

  for (let index = 0; index < segments.length; index++) {
    const segment = segments[index];
    const { ident } = segment;
    const unresolved = segments.length - index - 1;
    const ns = unresolved === 0 ? (namespace ?? "type") : "type";
    allowsSuper &&= ns === "type" && (ident.name === "self" || ident.name === "super");

    if (isPathKeyword(ident.name)) {
      const start = ns === "type" ? keywordBase(cx, ident, index, base, allowsSuper, query.scope.module) : undefined;
      if (start === "tooManySupers" || (start === undefined && index > 0)) {
        return { kind: "failed", segments, index, isLast: false, base, isExcused, cause: start ?? "misplacedKeyword" };
      }
      if (start !== undefined) {
        base = start;
        if (isFinal && typeof base !== "string") cx.tables.names.set(segment, defRes(base.nearestMod));
        continue;
      }
    }

    let found: Lookup;
    if (base !== undefined) found = lookupIn(cx, base, ident, ns, query);
    else if (query.lexical === undefined || namespace === "macro") found = lookupInScopes(cx, ident, ns, query, {});
    else {
      const lexical = query.lexical(ident, ns, query);
      if (lexical !== undefined && "kind" in lexical) {
        if (isFinal) cx.tables.names.set(segment, lexical);
        return { kind: "partial", res: lexical, unresolved };
      }
      found = lexical ?? "missing";
    }

    if (found === "pending") return { kind: "pending" };
    if (found === "missing") {
      if (namespace !== undefined && typeof base === "object" && base.def !== undefined && !base.isNormal) {
        return { kind: "partial", res: defRes(base.def), unresolved: unresolved + 1 };
      }
      return { kind: "failed", segments, index, isLast: unresolved === 0, base, isExcused, cause: "missing" };
    }

    const { res } = found;
    for (let at = knownPrivacyErrors; at < cx.privacyErrors.length; at++) {
      cx.privacyErrors[at].outermost = { res, ident };
      cx.privacyErrors[at].source = query.source;
    }
    if (isFinal && isOrdinary(res)) cx.tables.names.set(segment, res);
    if (res.kind === "def" && isModuleLike(res.def)) {
      const { node } = res.def;
      isExcused ||= node?.node === "item" && node.kind === "mod" && node.failedToLoad;
      base = cx.moduleFor(res.def);
    } else if (res.kind === "toolModule" && unresolved > 0 && namespace !== undefined) {
      if (found.via !== undefined) cx.report(toolModuleImported(ident.span, found.span));
      return { kind: "partial", res: TOOL_ATTRIBUTE, unresolved: 0 };
    } else if (res.kind === "error") {
      return { kind: "partial", res, unresolved: 0 };
    } else if (namespace !== undefined && (unresolved === 0 || (namespace !== "macro" && isTypeRes(res)))) {
      return { kind: "partial", res, unresolved };
    } else {
      return { kind: "failed", segments, index, isLast: unresolved === 0, base, isExcused, cause: { notModule: res } };
    }
  }
  return { kind: "module", base: base ?? "currentScope" };
}

function keywordBase(
  cx: ResolveContext,
  ident: Ident,
  index: number,
  base: PathBase | undefined,
  allowsSuper: boolean,
  current: Module,
): PathBase | "tooManySupers" | undefined {
  if (allowsSuper && ident.name === "super") {
    const from = index === 0 ? cx.moduleFor(current.nearestMod) : base;
    return typeof from === "object" && from.parent ? cx.moduleFor(from.parent.nearestMod) : "tooManySupers";
  }
  if (index > 0 || ident.name === "Self") return undefined;
  if (ident.name === "self") return cx.moduleFor(current.nearestMod);
  if (ident.name === PATH_ROOT && ident.span.edition >= 2018) return "externPrelude";
  if (ident.name === PATH_ROOT && cx.sess.edition >= 2018) return "rootAndExternPrelude";
  return crateRootOf(cx, ident);
}

export function isOrdinary(res: NameRes): res is Res {
  return res.kind !== "toolModule" && res.kind !== "attribute";
}

// biome-ignore format: a table
const TYPE_KINDS: ReadonlySet<string> = new Set([
  "struct", "union", "enum", "trait", "traitAlias", "tyAlias", "assocTy", "typeParam", "foreignTy",
]);

export function isTypeRes(res: NameRes): boolean {
  if (res.kind === "def") return TYPE_KINDS.has(res.def.kind);
  return res.kind === "primitive" || res.kind === "selfParam" || res.kind === "selfAlias";
}

/** What the whole path names, if it resolved. */
export function fullRes(result: PathResult): NameRes | undefined {
  if (result.kind === "partial") return result.unresolved === 0 ? result.res : undefined;
  return result.kind === "module" && typeof result.base === "object" && result.base.def
    ? defRes(result.base.def)
    : undefined;
}
