/** Declaring generic parameters, and resolving their bounds, defaults and where-clauses. */

import { type Span, SyntaxContext } from "../../source/span.js";
import type { AnonConst, Expr, GenericParam, Generics, Ident, Node, WherePredicate } from "../../syntax/ast.js";
import { soleIdent } from "../../syntax/paths.js";
import type { Def } from "../def.js";
import * as errors from "../errors/generics.js";
import { defRes } from "../graph.js";
import { parameterHygieneOf } from "../hygiene.js";
import { ERROR_RES, type Res } from "../resolutions.js";
import type { LateContext } from "./context.js";
import { checkLifetimeUses } from "./lifetime-uses.js";
import {
  type BinderKind,
  FORBIDDEN_RIB,
  type GenericsBan,
  type GenericsRib,
  INFERRED_RIB,
  LIFETIME_ERROR,
  NORMAL_RIB,
  Rib,
  type RibKind,
  STATIC_RIB,
} from "./ribs.js";

export interface Binder {
  readonly node: Node;
  readonly kind: BinderKind;
  readonly params: readonly GenericParam[];
  readonly span: Span;
  /** The parameters of `node` that these are other names for, if it does not declare them itself. */
  readonly standFor?: ReadonlyMap<GenericParam, Def>;
}

/** Shared by the binders that declare nothing, and so never added to. */
const NO_LIFETIMES: GenericsRib["params"] = new Map();

export function withGenericParams(late: LateContext, binder: Binder, ribKind: RibKind, body: () => void): void {
  const { node, kind: binderKind, span, params } = binder;
  const named = params.length === 0 ? NO_LIFETIMES : new Map();
  const lifetimes: GenericsRib = { kind: "generics", binder: node, binderKind, span, params: named };
  if (params.length === 0 && ribKind.kind === "normal") {
    late.withLifetimeRib(lifetimes, body);
    return;
  }
  const types = new Rib(ribKind);
  const values = new Rib(ribKind);
  for (const param of binder.params) {
    const def = binder.standFor?.get(param) ?? late.cx.defOf(param);
    if (param.kind === "lifetime") declareLifetime(late, lifetimes, param.ident, def);
    else {
      const earlier = findEarlier(late, param.ident, [types, values], ribKind);
      if (earlier !== undefined) late.report(errors.parameterNameReused(param.ident, earlier.span));
      const res = earlier === undefined ? defRes(def) : ERROR_RES;
      (param.kind === "type" ? types : values).bind(param.ident, parameterHygieneOf(param.ident), res);
    }
  }
  late.ribs.type.push(types);
  late.ribs.value.push(values);
  late.withLifetimeRib(lifetimes, body);
  late.ribs.type.pop();
  late.ribs.value.pop();
  // A lifetime that the type binds itself is not one that a return type can take.
  if (lifetimes.params.size > 0) {
    if (binder.node.node === "item") checkLifetimeUses(late, binder);
    late.elisionCandidates = late.elisionCandidates?.filter(
      ({ res }) => res.kind !== "param" || res.binder !== binder.node,
    );
  }
}

/** An associated item may not reuse the name of a parameter of its trait or impl. */
function findEarlier(late: LateContext, ident: Ident, own: readonly Rib[], ribKind: RibKind): Ident | undefined {
  const inherited =
    ribKind.kind === "associatedItem" ? [itemRibOf(late.ribs.type), itemRibOf(late.ribs.value)] : undefined;
  for (const rib of inherited === undefined ? own : [...inherited, ...own]) {
    if (rib?.last === undefined) continue;
    let named = rib.find(ident.name, parameterHygieneOf(ident));
    while (named?.shadowed !== undefined) named = named.shadowed;
    if (named !== undefined) return named.ident;
  }
  return undefined;
}

function itemRibOf(ribs: readonly Rib[]): Rib | undefined {
  return ribs.findLast(({ is }) => is.kind === "item");
}

function declareLifetime(late: LateContext, rib: GenericsRib, ident: Ident, def: Def): void {
  for (const outer of late.lifetimeRibs.toReversed()) {
    if (outer.kind === "item") break;
    const original = outer.kind === "generics" ? outer.params.get(ident.name) : undefined;
    if (original === undefined) continue;
    late.cx.report(errors.lifetimeShadowed(ident, original.ident.span));
    return;
  }
  const earlier = rib.params.get(ident.name);
  if (earlier !== undefined) {
    late.report(errors.parameterNameReused(ident, earlier.ident.span));
    rib.params.set(ident.name, { ident: earlier.ident, res: LIFETIME_ERROR });
  } else if (ident.name === "'_" || ident.name === "'static") late.cx.report(errors.reservedLifetimeName(ident));
  else rib.params.set(ident.name, { ident, res: { kind: "param", def, binder: rib.binder } });
}

export function withSelfType(late: LateContext, res: Res, span: Span, body: () => void): void {
  const rib = new Rib(NORMAL_RIB);
  rib.bind({ name: "Self", span }, SyntaxContext.ROOT, res);
  const ribs = late.ribs[res.kind === "selfCtor" ? "value" : "type"];
  ribs.push(rib);
  body();
  ribs.pop();
}

export function resolveGenerics(late: LateContext, generics: Generics): void {
  if (generics.params.length + generics.predicates.length === 0) return;
  const { kind } = late.owner;
  resolveGenericParams(late, generics.params, kind === "struct" || kind === "enum" || kind === "union");
  for (const predicate of generics.predicates)
    late.within("predicate", predicate, () => resolvePredicate(late, predicate));
}

/** A default may use only the parameters before it, and in a struct, enum or union not `Self`. */
export function resolveGenericParams(late: LateContext, params: readonly GenericParam[], bansSelf = false): void {
  if (params.length === 0) return;
  const withBans = (from: number, body: () => void) =>
    late.withRibs({ kind: "forwardBan" }, () => {
      const ban = (ns: "type" | "value", ident: Ident) =>
        late.ribs[ns].at(-1)?.bind(ident, SyntaxContext.ROOT, ERROR_RES);
      for (const { kind, ident } of params.slice(from))
        if (kind !== "lifetime") ban(kind === "type" ? "type" : "value", ident);
      if (bansSelf) ban("type", { name: "Self", span: params[from].span });
      body();
    });
  late.withLifetimeRib(FORBIDDEN_RIB, () => {
    params.forEach((param, at) => {
      late.visitAll(param.bounds);
      if (param.kind === "const") {
        late.withRibs({ kind: "constParamType" }, () =>
          late.withLifetimeRib({ kind: "constParamType" }, () => late.visit(param.ty)),
        );
      }
      const fallback = param.kind === "lifetime" ? undefined : param.default;
      if (fallback !== undefined) withBans(at, () => late.visit(fallback));
    });
  });
}

/** Where a `for<..>` has its parameters, or would go. */
export function binderSpan(params: readonly GenericParam[], whole: Span, bound: Span): Span {
  return params.length === 0 ? whole.shrinkToLo() : whole.shrinkToLo().to(bound.shrinkToLo());
}

function resolvePredicate(late: LateContext, predicate: WherePredicate): void {
  late.withLifetimeRib(FORBIDDEN_RIB, () => {
    if (predicate.kind === "equality") late.visitAll([predicate.left, predicate.right]);
    else if (predicate.kind === "region") late.visitAll([predicate.lifetime, ...predicate.bounds]);
    else {
      const { binder: params, ty, bounds } = predicate;
      const binder = {
        node: predicate,
        kind: "whereBound",
        params,
        span: binderSpan(params, predicate.span, ty.span),
      } as const;
      withGenericParams(late, binder, NORMAL_RIB, () => {
        resolveGenericParams(late, params);
        late.visit(ty);
        late.visitAll(bounds);
      });
    }
  });
}

/** Whether it is a lone name, perhaps in braces: the one way for a const argument to use a parameter. */
function isLoneName(value: Expr): boolean {
  const [only] =
    value.kind === "block" && value.label === undefined && value.block.stmts.length === 1 ? value.block.stmts : [];
  const inner = only?.kind === "expr" ? only.expr : value;
  return inner.kind === "path" && inner.qself === undefined && soleIdent(inner.path) !== undefined;
}

export type ConstantRole = "argument" | "repeatCount" | "discriminant" | "inline";

export function resolveAnonConst(late: LateContext, constant: AnonConst, role: ConstantRole): void {
  const { value } = constant;
  late.tables.bodyOwners.push(late.cx.defOf(constant));
  const isTrivial = isLoneName(value);
  let ban: GenericsBan | undefined;
  if (role === "discriminant") ban = role;
  else if (role !== "inline" && !isTrivial) ban = "constArgument";
  const outerCandidates = late.elisionCandidates;
  late.elisionCandidates = undefined;
  withConstantRib(late, { kind: "constant", item: undefined, ban, allowsTypes: role === "repeatCount" }, () => {
    const resolve = () => late.withLifetimeRib(role === "inline" ? INFERRED_RIB : STATIC_RIB, () => late.visit(value));
    if (ban === undefined) resolve();
    else late.withLifetimeRib({ kind: "concreteConstant", ban }, resolve);
  });
  late.elisionCandidates = outerCandidates;
}

export function withConstantRib(late: LateContext, rib: RibKind, body: () => void): void {
  late.withLabelRib(rib, () => late.withRibs(rib, body));
}
