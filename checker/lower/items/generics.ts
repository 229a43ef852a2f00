/** The generic parameters of each kind of definition. */

import type { Def } from "../../resolve/def.js";
import type { GenericParam } from "../../syntax/ast.js";
import { type GenericParamDef, Generics } from "../../types/generics.js";
import { NONE } from "../../types/make.js";
import { aliasOfOpaque } from "../../types/print/aliased.js";
import { parentOf, query, type Tcx } from "../../types/tcx.js";
import { placeOfConst } from "../consts.js";
import { misplacedDefault } from "../errors/signature.js";
import { implTraitParamsOf } from "../impl-trait-sites.js";
import { lateBoundVarsOf, lifetimeParamsOf } from "../lifetimes.js";
import { capturedLifetimesOf, fnOfOpaque, isAllowedOpaque, syntheticOrigin } from "../opaque.js";
import { genericsNodeOf, isFn, isTraitLike } from "../syntax-of.js";
import { checkArgumentImplTraits } from "./argument-impl-traits.js";

type ParamSpec = Pick<GenericParamDef, "sort" | "name"> & Partial<GenericParamDef>;

const CLOSURE_PARAMS = ["<closure_kind>", "<closure_signature>", "<upvars>"];
const COROUTINE_PARAMS = ["<return_ty>", "<upvars>"];

const NO_GENERICS = new Generics(undefined, NONE, false);
const NONE_INHERITED = new Generics(NO_GENERICS, NONE, false);

function build(owner: Def, parent: Generics | undefined, specs: readonly ParamSpec[]): Generics {
  if (parent === undefined && specs.length === 0) return NO_GENERICS;
  if (parent === NO_GENERICS && specs.length === 0) return NONE_INHERITED;
  const first = parent?.all.length ?? 0;
  const own = specs.map(({ sort, name, def, hasDefault = false, isSynthetic = false }, offset) => ({
    sort,
    name,
    index: first + offset,
    owner,
    def,
    hasDefault,
    isSynthetic,
  }));
  return new Generics(parent, own, parent?.hasSelf ?? isTraitLike(owner));
}

function lifetimeSpec(def: Def): ParamSpec {
  return { sort: "region", name: def.name, def };
}

export const genericsOf = query((tcx, def: Def): Generics => {
  const inherit = (own: readonly ParamSpec[]): Generics => build(def, tcx.genericsOf(parentOf(def)), own);
  switch (def.kind) {
    case "assocTy":
      return inherit(def.flags.isSynthetic ? syntheticParams(tcx, def) : declaredParams(tcx, def));
    case "assocFn":
    case "assocConst":
      return inherit(declaredParams(tcx, def));
    case "variant":
    case "field":
    case "ctor":
    case "inlineConst":
    case "typeParam":
    case "constParam":
    case "lifetimeParam":
      return inherit(NONE);
    case "anonConst":
      return placeOfConst(tcx, def)?.seesGenerics ? inherit(NONE) : build(def, undefined, NONE);
    case "closure": {
      const isBlock = def.node?.node === "expr" && def.node.kind === "async";
      return inherit((isBlock ? COROUTINE_PARAMS : CLOSURE_PARAMS).map((name) => ({ sort: "ty", name })));
    }
    case "opaqueTy":
      if (aliasOfOpaque(def)) return inherit(tcx.genericsOf(parentOf(def)).all.filter(({ sort }) => sort === "region"));
      if (!isAllowedOpaque(tcx, def)) return inherit(NONE);
      return build(def, tcx.genericsOf(fnOfOpaque(def)), capturedLifetimesOf(tcx, def).map(lifetimeSpec));
    default:
      return build(def, undefined, declaredParams(tcx, def));
  }
});

/** Those of the method, and then the lifetimes that its opaque type captures. */
function syntheticParams(tcx: Tcx, type: Def): readonly ParamSpec[] {
  const generics = tcx.genericsOf(syntheticOrigin(tcx, type).opaque);
  return [...(generics.parent?.own ?? NONE), ...generics.own];
}

function declaredParams(tcx: Tcx, owner: Def): readonly ParamSpec[] {
  const node = genericsNodeOf(owner);
  if (node === undefined) return NONE;
  const specs: ParamSpec[] = isTraitLike(owner) ? [{ sort: "ty", name: "Self" }] : [];
  if (isFn(owner)) checkArgumentImplTraits(tcx, owner);
  const late = isFn(owner) ? lateBoundVarsOf(tcx, owner) : NONE;
  for (const def of lifetimeParamsOf(tcx, owner)) {
    if (!late.some(({ variable }) => variable.def === def)) specs.push(lifetimeSpec(def));
  }
  for (const param of node.params) {
    if (param.kind === "lifetime") continue;
    if (param.default !== undefined) checkDefaultIsAllowed(tcx, owner, param);
    const def = tcx.resolutions.defOf(param);
    const hasDefault = param.default !== undefined;
    specs.push({ sort: param.kind === "type" ? "ty" : "const", name: param.ident.name, def, hasDefault });
  }
  if (isFn(owner) || owner.kind === "impl") {
    for (const def of implTraitParamsOf(tcx, owner)) specs.push({ sort: "ty", name: def.name, def, isSynthetic: true });
  }
  return specs;
}

/** Functions and impls once took defaults for types by accident, so there it is only a lint. */
function checkDefaultIsAllowed(tcx: Tcx, owner: Def, param: GenericParam): void {
  const wasAccepted = owner.kind === "fn" || owner.kind === "impl" || owner.kind === "assocFn";
  if (!wasAccepted && owner.kind !== "assocTy") return;
  if (wasAccepted && param.kind === "type") {
    tcx.sess.lints.report("invalid_type_param_default", param, () => misplacedDefault(param.span));
  } else tcx.sess.report(misplacedDefault(param.span));
}
