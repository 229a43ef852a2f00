/**
 * `impl Trait` types: what they capture, and the associated types that stand for them in traits.
 *
 * An opaque type has its function's parameters, and then a copy of each lifetime that it captures.
 */

import { type Def, nextDefId } from "../resolve/def.js";
import { bug } from "../source/assert.js";
import type { Node, TyNodeOf } from "../syntax/ast.js";
import { walk } from "../syntax/walk.js";
import { paramAsArg } from "../types/generics.js";
import { ERROR_TY, mkOpaque, mkProjection, NONE } from "../types/make.js";
import { aliasOfOpaque } from "../types/print/aliased.js";
import { parentOf, query, type Tcx } from "../types/tcx.js";
import type { Ty } from "../types/terms.js";
import { aliasedOpaquesOf } from "./aliased-opaque.js";
import { capturesHigherRanked } from "./errors/signature.js";
import { fnOfImplTrait, hasOpaques, implTraitNodeOf, opaquesOf } from "./impl-trait-sites.js";
import { capturesAllLifetimes, lifetimeParamsOf, ownLifetimesOf, regionOfParam } from "./lifetimes.js";
import type { Lowerer } from "./lowerer.js";
import { isFn } from "./syntax-of.js";

export function fnOfOpaque(opaque: Def): Def {
  return fnOfImplTrait(opaque) ?? bug("an opaque type outside a function's signature");
}

/** Whether it stands in a return type. Elsewhere `impl Trait` is an error, and its definition is never used. */
export function isAllowedOpaque(tcx: Tcx, opaque: Def): boolean {
  const fn = fnOfImplTrait(opaque);
  return fn !== undefined && opaquesOf(tcx, fn).includes(opaque);
}

export const capturedLifetimesOf = query((tcx, opaque: Def): readonly Def[] => {
  const fn = fnOfOpaque(opaque);
  const captured = new Set<Def>();
  if (capturesAllLifetimes(opaque, fn)) {
    const owners = fn.kind === "assocFn" ? [parentOf(fn), fn] : [fn];
    for (const owner of owners) for (const lifetime of lifetimeParamsOf(tcx, owner)) captured.add(lifetime);
  }
  const root = implTraitNodeOf(opaque);
  if (root === undefined) return [...captured];
  const within = new Set<Node>();
  walk(root, (node) => {
    within.add(node);
    ownLifetimesOf(tcx, node, (res, span) => {
      if (res.kind !== "param" || within.has(res.binder)) return;
      if (res.binder.node === "item") captured.add(res.def);
      else tcx.sess.report(capturesHigherRanked(tcx, { opaque: root, span, lifetime: res.def, binder: res.binder }));
    });
    return node.node !== "anonConst";
  });
  return [...captured];
});

export function lowerImplTrait(lx: Lowerer, node: TyNodeOf<"implTrait">): Ty {
  const { tcx } = lx;
  const def = tcx.resolutions.findDef(node);
  if (def === undefined) return useOfAliasedOpaque(lx, node);
  if (def.kind === "opaqueTy") return isAllowedOpaque(tcx, def) ? useOfOpaque(lx, def) : ERROR_TY;
  const param = tcx.genericsOf(lx.host.owner).all.find((each) => each.def === def);
  return param === undefined ? ERROR_TY : (paramAsArg(param) as Ty);
}

function useOfAliasedOpaque({ tcx, host: { owner } }: Lowerer, node: TyNodeOf<"implTrait">): Ty {
  const alias = (owner.kind === "opaqueTy" ? aliasOfOpaque(owner) : undefined) ?? owner;
  const opaque = aliasedOpaquesOf(tcx, alias).find((each) => each.node === node);
  if (opaque === undefined) return ERROR_TY;
  const args = tcx.identityArgs(alias);
  return mkOpaque(opaque, [...args, ...args.filter(({ sort }) => sort === "region")]);
}

/** The type that stands in a signature where `opaque` is written. */
export function useOfOpaque(lx: Lowerer, opaque: Def): Ty {
  const { tcx } = lx;
  const fn = fnOfOpaque(opaque);
  const captures = capturedLifetimesOf(tcx, opaque).map((lifetime) => regionOfParam(lx, lifetime, undefined));
  const args = [...tcx.identityArgs(fn), ...captures];
  return fn.parent?.kind === "trait" ? mkProjection(syntheticTypeFor(tcx, opaque), args) : mkOpaque(opaque, args);
}

/** Where a nameless associated type comes from. In an impl, `fn` is the impl's and `opaque` is still the trait's. */
export interface SyntheticOrigin {
  readonly fn: Def;
  readonly opaque: Def;
  /** The trait's type, if this is an impl's. */
  readonly traitItem: Def | undefined;
}

const originsIn = query(() => new Map<Def, SyntheticOrigin>());

export function syntheticOrigin(tcx: Tcx, type: Def): SyntheticOrigin {
  return originsIn(tcx.homeOf(type), undefined).get(type) ?? bug("not a synthetic associated type");
}

function newSyntheticType(tcx: Tcx, origin: SyntheticOrigin, like: Pick<Def, "span" | "node">): Def {
  const { fn } = origin;
  const type: Def = {
    id: nextDefId(),
    kind: "assocTy",
    name: "",
    parent: fn.parent,
    crate: fn.crate,
    span: like.span,
    nameSpan: like.span,
    visibility: fn.visibility,
    flags: { isSynthetic: true, hasValue: fn.flags.hasValue, isDefault: fn.flags.isDefault },
    members: NONE,
    ctor: undefined,
    node: like.node,
  };
  originsIn(tcx, undefined).set(type, origin);
  return type;
}

/** The associated type for an opaque type in a method of a trait. */
const syntheticTypeFor = query((tcx, opaque: Def) =>
  newSyntheticType(tcx, { fn: fnOfOpaque(opaque), opaque, traitItem: undefined }, opaque),
);

/** The associated types for the `impl Trait`s in the return type of a trait's method. */
export function syntheticTypesOfMethod(tcx: Tcx, method: Def): Def[] {
  return isFn(method) ? opaquesOf(tcx, method).map((opaque) => syntheticTypeFor(tcx, opaque)) : [];
}

export function syntheticTypesOf(tcx: Tcx, owner: Def): readonly Def[] {
  return tcx.upstream.length > 0 || hasOpaques(tcx, undefined) ? findSyntheticTypes(tcx, owner) : NONE;
}

const findSyntheticTypes = query((tcx, owner: Def): readonly Def[] => {
  const fns = owner.members.filter(isFn);
  if (owner.kind === "trait") return fns.flatMap((fn) => syntheticTypesOfMethod(tcx, fn));
  const overriding = new Map(fns.toReversed().map((fn) => [tcx.traitItemOf(fn), fn]));
  const trait = [...overriding.keys()].find((each) => each !== undefined)?.parent;
  if (trait === undefined || trait.crate.isLibrary) return NONE;
  return tcx.syntheticTypesOf(trait).flatMap((traitItem) => {
    const { fn: traitFn, opaque } = syntheticOrigin(tcx, traitItem);
    const fn = overriding.get(traitFn);
    if (fn?.node?.node !== "item" || fn.node.kind !== "fn") return [];
    const { output, outputSpan } = fn.node.sig.decl;
    const span = output === undefined ? fn.span : outputSpan;
    return [newSyntheticType(tcx, { fn, opaque, traitItem }, { span, node: fn.node })];
  });
});
