/** The type of each kind of definition, and the signature of each function and constructor. */

import type { Def } from "../../resolve/def.js";
import { bug } from "../../source/assert.js";
import type { Span } from "../../source/span.js";
import type { Item, TyNode } from "../../syntax/ast.js";
import { walk } from "../../syntax/walk.js";
import { findSubterm } from "../../types/fold.js";
import type { GenericParamDef } from "../../types/generics.js";
import { hasError } from "../../types/inspect.js";
import {
  ERROR_TY,
  errorArgFor,
  INTS,
  mkAdt,
  mkFnDef,
  mkFnPtr,
  mkForeign,
  mkOpaque,
  PRIMITIVES,
} from "../../types/make.js";
import { parentOf, type Tcx } from "../../types/tcx.js";
import type { FnPtrTy, GenericArg, Term, Ty } from "../../types/terms.js";
import { placeOfConst } from "../consts.js";
import { guardedQuery } from "../cycles.js";
import { aboutDef, pathInQuery } from "../describe.js";
import { inherentAssocType, selfInImplSelfTy } from "../errors/signature.js";
import { itemLowerer, lowerDeclaredTy } from "../lowerer.js";
import { isAllowedOpaque, syntheticOrigin } from "../opaque.js";
import { fnItemOf, itemOf } from "../syntax-of.js";
import { hasInferredTy, recoverFnSig, recoverItemTy } from "./placeholders.js";

export const typeOf = guardedQuery<Def, Ty>(
  {
    describe: (tcx, def) =>
      `${def.kind === "tyAlias" ? "expanding type alias" : def.flags.normalizesToDefault ? "expanding final type" : "computing type of"} \`${pathInQuery(tcx, def)}\``,
    spanOf: (def) => def.span,
    aliasKindOf: ({ kind }) => (kind === "tyAlias" ? kind : undefined),
    recover: () => ERROR_TY,
  },
  computeTypeOf,
);

function computeTypeOf(tcx: Tcx, def: Def): Ty {
  const lower = (node: TyNode | undefined): Ty => (node ? lowerDeclaredTy(tcx, def, node) : ERROR_TY);
  switch (def.kind) {
    case "struct":
    case "enum":
    case "union":
      return mkAdt(def, tcx.identityArgs(def));
    case "variant":
      return tcx.typeOf(parentOf(def));
    case "ctor":
      return def.parent?.flags.shape === "tuple" ? mkFnDef(def, tcx.identityArgs(def)) : tcx.typeOf(parentOf(def));
    case "fn":
    case "assocFn":
      return mkFnDef(def, tcx.identityArgs(def));
    case "foreignTy":
      return mkForeign(def);
    case "field":
      return lower(def.node?.node === "field" ? def.node.ty : undefined);
    case "constParam":
      return lower(def.node?.node === "genericParam" && def.node.kind === "const" ? def.node.ty : undefined);
    case "typeParam":
      return lower(def.node?.node === "genericParam" && def.node.kind === "type" ? def.node.default : undefined);
    case "opaqueTy":
      return isAllowedOpaque(tcx, def) ? tcx.bodies.hiddenTypeOf(def) : ERROR_TY;
    case "anonConst":
      return typeOfAnonConst(tcx, def);
    case "assocTy":
      if (def.flags.isSynthetic) return typeOfSynthetic(tcx, def);
      if (def.parent?.kind === "impl" && !def.parent.flags.isTraitImpl) tcx.sess.report(inherentAssocType(tcx, def));
      return def.flags.normalizesToDefault
        ? unlessCyclic(tcx, lower(writtenTyOf(itemOf(def))))
        : lower(writtenTyOf(itemOf(def)));
    case "impl":
      return reportSelfInOwnHeader(tcx, def) ? ERROR_TY : lower(writtenTyOf(itemOf(def)));
    case "tyAlias":
    case "const":
    case "assocConst":
    case "static": {
      if (hasInferredTy(def)) return recoverItemTy(tcx, def);
      const ty = lower(writtenTyOf(itemOf(def)));
      return def.kind !== "static" || tcx.bodies.isValidStaticTy(def, ty) ? ty : ERROR_TY;
    }
    default:
      return bug(`a ${def.kind} has no type`);
  }
}

/** A final type always means its default, so like an alias it may not lead back to itself. */
function unlessCyclic(tcx: Tcx, value: Ty): Ty {
  const isCyclic = (term: Term): boolean =>
    term.kind === "projection" && term.def.flags.normalizesToDefault === true && hasError(tcx.typeOf(term.def));
  return findSubterm(value, isCyclic) === undefined ? value : ERROR_TY;
}

function writtenTyOf(item: Item | undefined): TyNode | undefined {
  return item?.kind === "impl" ? item.selfTy : item !== undefined && "ty" in item ? item.ty : undefined;
}

/** A single name other than `Self`, as most self types are. */
function isPlainName(node: TyNode): boolean {
  if (node.kind !== "path" || node.qself !== undefined || node.path.segments.length > 1) return false;
  const { args, ident } = node.path.segments[0];
  return args === undefined && ident.name !== "Self";
}

/** Whether the self type of an impl is written in terms of `Self`. */
function reportSelfInOwnHeader(tcx: Tcx, impl: Def): boolean {
  const [root, spans]: [TyNode | undefined, Span[]] = [writtenTyOf(itemOf(impl)), []];
  if (root === undefined || isPlainName(root)) return false;
  walk(root, (node) => {
    const first = node.node === "ty" && node.kind === "path" && !node.qself ? node.path.segments[0].ident : undefined;
    if (first?.name === "Self") spans.push(first.span);
    return node.node !== "anonConst";
  });
  if (spans.length > 0) tcx.sess.report(selfInImplSelfTy(spans));
  return spans.length > 0;
}

function typeOfSynthetic(tcx: Tcx, type: Def): Ty {
  const { opaque, traitItem } = syntheticOrigin(tcx, type);
  return traitItem === undefined ? mkOpaque(opaque, tcx.identityArgs(type)) : tcx.bodies.implReturnTypeOf(type);
}

export function discriminantTyOf(enumDef: Def): Ty {
  const named = enumDef.flags.repr?.map((word) => PRIMITIVES.get(word)).find((ty) => ty?.kind === "int");
  return named ?? INTS.isize;
}

function isDiscriminant(anonConst: Def): boolean {
  return anonConst.parent?.node?.node === "variant" && anonConst.parent.node.discriminant === anonConst.node;
}

function typeOfAnonConst(tcx: Tcx, def: Def): Ty {
  return isDiscriminant(def) ? discriminantTyOf(parentOf(parentOf(def))) : (placeOfConst(tcx, def)?.ty ?? ERROR_TY);
}

/** Whether an anonymous constant is a body to check. A literal of the right type or a bare parameter is not. */
export function isBodyConst(tcx: Tcx, anonConst: Def): boolean {
  return isDiscriminant(anonConst) || placeOfConst(tcx, anonConst) !== undefined;
}

export const fnSigOf = guardedQuery<Def, FnPtrTy>(
  {
    ...aboutDef("computing function signature of"),
    recoversQuietly: true,
    recover: (_, def) =>
      mkFnPtr(
        fnItemOf(def).sig.decl.params.map(() => ERROR_TY),
        ERROR_TY,
      ),
  },
  (tcx, def) => {
    // The `_` of a trait's method in an impl stands for what the trait has there.
    if (def.kind !== "ctor")
      return hasInferredTy(def) && !(def.kind === "assocFn" && def.parent?.flags.isTraitImpl)
        ? recoverFnSig(tcx, def)
        : itemLowerer(tcx, def).lowerFnSig(def);
    const variant = parentOf(def);
    return mkFnPtr(
      variant.members.map((field) => tcx.typeOf(field)),
      tcx.typeOf(variant),
    );
  },
);

export function constParamTyOf(tcx: Tcx, { def }: GenericParamDef): Ty {
  return def === undefined ? ERROR_TY : tcx.typeOf(def);
}

const constDefaultOf = guardedQuery<GenericParamDef, GenericArg>(
  {
    describe: (_, { name }) => `computing the default for const parameter \`${name}\``,
    spanOf: ({ def, owner }) => (def ?? owner).span,
  },
  (tcx, param) => {
    const node = param.def?.node;
    if (node?.node !== "genericParam" || node.kind !== "const" || node.default === undefined) return errorArgFor(param);
    return itemLowerer(tcx, param.owner).lowerConst(node.default, constParamTyOf(tcx, param));
  },
);

export function defaultOf(tcx: Tcx, param: GenericParamDef): GenericArg {
  return param.sort === "ty" && param.def !== undefined ? tcx.typeOf(param.def) : constDefaultOf(tcx, param);
}
