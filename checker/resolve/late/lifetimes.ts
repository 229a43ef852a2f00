/** Resolving lifetimes, written or left out. */

import type { Span } from "../../source/span.js";
import type { Lifetime, Node, Path, PathSegment, TyNodeOf } from "../../syntax/ast.js";
import { addImpliedDef } from "../collect/definitions.js";
import type { Def } from "../def.js";
import * as errors from "../errors/lifetimes.js";
import { missingLifetimes } from "../errors/missing-lifetimes.js";
import { parameterInConstant, parameterInConstParamType } from "../errors/ribs.js";
import type { LifetimeRes, PartialRes } from "../resolutions.js";
import { append } from "../tables.js";
import type { LateContext } from "./context.js";
import { noteLifetimeUse } from "./lifetime-uses.js";
import { type GenericsRib, LIFETIME_ERROR, type MissingLifetime, STATIC } from "./ribs.js";
import type { PathSource } from "./sources.js";

const INFER: LifetimeRes = { kind: "infer" };
const FRESH_FLAGS = { isSynthetic: true } as const;

function noteCandidate(late: LateContext, res: LifetimeRes, missing?: MissingLifetime): LifetimeRes {
  if (res.kind === "param" || res.kind === "static") late.elisionCandidates?.push({ res, missing });
  return res;
}

export function resolveLifetime(late: LateContext, lifetime: Lifetime): void {
  const { name, span } = lifetime.ident;
  const res =
    name === "'_" ? resolveAnonymous(late, lifetime, span) : noteCandidate(late, resolveNamed(late, lifetime));
  late.tables.lifetimes.set(lifetime, res);
}

export function resolveReference(late: LateContext, ty: TyNodeOf<"ref">): void {
  if (ty.lifetime !== undefined) resolveLifetime(late, ty.lifetime);
  else late.tables.lifetimes.set(ty, resolveAnonymous(late, ty, ty.span.withHi(Math.min(ty.span.lo + 1, ty.span.hi))));
}

function resolveNamed(late: LateContext, lifetime: Lifetime): LifetimeRes {
  const { ident } = lifetime;
  if (ident.name === "'static") return STATIC;
  const ribs = late.lifetimeRibs;
  for (let at = ribs.length - 1; at >= 0; at--) {
    const rib = ribs[at];
    const param = rib.kind === "generics" ? rib.params.get(ident.name) : undefined;
    if (param?.res.kind === "param") noteLifetimeUse(late, param.res, lifetime);
    if (param !== undefined) return param.res;
    if (rib.kind === "constParamType") late.cx.report(parameterInConstParamType(ident.span, ident.name));
    else if (rib.kind === "concreteConstant")
      late.cx.report(parameterInConstant(ident.span, ident.name, "lifetime", rib.ban));
    else if (rib.kind === "item") break;
    else continue;
    return LIFETIME_ERROR;
  }
  late.cx.report(errors.undeclaredLifetime(late, ident));
  return LIFETIME_ERROR;
}

function freshLifetime(late: LateContext, binder: Node, span: Span): LifetimeRes {
  const ident = { name: "'_", span };
  const def = addImpliedDef(late.cx, {
    kind: "lifetimeParam",
    node: undefined,
    span,
    ident,
    parent: late.owner,
    flags: FRESH_FLAGS,
  });
  append(late.tables.freshLifetimes, binder, def);
  return { kind: "param", def, binder };
}

/** Of `'_`, or of a `&` without a lifetime. */
function resolveAnonymous(late: LateContext, node: Lifetime | TyNodeOf<"ref">, span: Span): LifetimeRes {
  const missing: MissingLifetime = { span, form: node.node === "ty" ? "ampersand" : "underscore", count: 1 };
  const ribs = late.lifetimeRibs;
  for (let at = ribs.length - 1; at >= 0; at--) {
    const rib = ribs[at];
    if (rib.kind === "fresh") return noteCandidate(late, freshLifetime(late, rib.binder, span), missing);
    if (rib.kind === "elided") return noteCandidate(late, rib.res, missing);
    if (rib.kind === "item") break;
    if (rib.kind === "staticUnlessNamed") {
      const spans = ribs
        .slice(0, at)
        .flatMap((outer) => (outer.kind === "generics" ? lifetimeSpansOf(late, outer) : []));
      if (spans.length === 0) return STATIC;
      if (late.around.impl !== undefined) {
        late.cx.sess.lints.buffer("elided_lifetimes_in_associated_constant", late.owner.node, () =>
          errors.elidedInAssociatedConstant(missing, spans),
        );
        // It becomes a parameter of the constant, which then differs from the trait's.
        return late.owner.node === undefined ? STATIC : freshLifetime(late, late.owner.node, span);
      }
    } else if (rib.kind === "forbidden") {
      late.cx.report(errors.anonymousLifetimeForbidden(late, missing, at));
      return LIFETIME_ERROR;
    } else if (rib.kind === "elisionFailure") {
      late.elisionFailures.push(missing);
      return LIFETIME_ERROR;
    }
  }
  late.cx.report(missingLifetimes(late, [missing], undefined));
  return LIFETIME_ERROR;
}

function lifetimeSpansOf(late: LateContext, { params, binder }: GenericsRib): Span[] {
  const fresh = late.tables.freshLifetimes.get(binder) ?? [];
  return [...[...params.values()].map(({ ident }) => ident.span), ...fresh.map(({ span }) => span)];
}

function lifetimeCountOf(late: LateContext, def: Def): number {
  const { node } = def;
  if (node === undefined) return late.cx.library.lifetimeCountOf(def);
  let count = 0;
  if (node.node === "item" && "generics" in node)
    for (const { kind } of node.generics.params) if (kind === "lifetime") count++;
  return count;
}

const GENERIC_TYPES: ReadonlySet<string> = new Set(["struct", "union", "enum", "tyAlias", "trait"]);

/** Gives a lifetime to each parameter of the type or trait in a path that names none, as in `Ref<T>`. */
export function resolveElidedInPath(
  late: LateContext,
  node: Node,
  { res, unresolved }: PartialRes,
  path: Path,
  source: PathSource,
): void {
  if (res.kind !== "def") return;
  const { def } = res;
  const isMember = def.kind === "assocTy" || def.kind === "variant";
  const owner = isMember ? def.parent : def;
  const segment = path.segments[path.segments.length - unresolved - (isMember ? 2 : 1)];
  if (segment === undefined || owner === undefined || !GENERIC_TYPES.has(owner.kind)) return;
  const { args } = segment;
  // `Fn(..)` counts as having given its lifetimes.
  if (args !== undefined && (args.kind !== "angle" || args.args.some((arg) => arg.node === "lifetime"))) return;
  const count = lifetimeCountOf(late, owner);
  if (count === 0) return;
  const isInferred = source.kind !== "type" && source.kind !== "trait" && source.kind !== "traitItem";
  const results = isInferred
    ? new Array<LifetimeRes>(count).fill(INFER)
    : resolveHidden(late, node, path, segment, count);
  late.tables.elidedLifetimes.set(segment, results);
}

function resolveHidden(
  late: LateContext,
  node: Node,
  path: Path,
  { ident, args }: PathSegment,
  count: number,
): LifetimeRes[] {
  const span =
    args === undefined ? (ident.span.ancestorInside(path.span) ?? path.span) : args.span.withHi(args.span.lo + 1);
  const missing: MissingLifetime = { span, form: args === undefined ? "brackets" : "comma", count };
  const each = (make: () => LifetimeRes) =>
    Array.from({ length: count }, (_, at) => noteCandidate(late, make(), at === 0 ? missing : undefined));
  const allowed = (results: LifetimeRes[]) => {
    late.cx.sess.lints.buffer("elided_lifetimes_in_paths", node, () => errors.hiddenLifetimesDeprecated(path, missing));
    return results;
  };
  for (const rib of late.lifetimeRibs.toReversed()) {
    if (rib.kind === "elided") return allowed(each(() => rib.res));
    if (rib.kind === "fresh" && !rib.forbidsHiddenInPaths)
      return allowed(each(() => freshLifetime(late, rib.binder, span)));
    if (rib.kind === "fresh" || rib.kind === "staticUnlessNamed")
      late.cx.report(errors.hiddenLifetimeForbidden(path, missing));
    else if (rib.kind === "elisionFailure") late.elisionFailures.push(missing);
    else if (rib.kind === "forbidden" || rib.kind === "item")
      late.cx.report(missingLifetimes(late, [missing], undefined));
    else continue;
    break;
  }
  return each(() => LIFETIME_ERROR);
}
