/** From syntax to signatures and types: rustc's `collect` and `hir_ty_lowering`. */
import type { Def } from "../resolve/def.js";
import { Span } from "../source/span.js";
import { mkTraitPredicate } from "../types/predicates.js";
import type { Clause, Signatures } from "../types/signatures.js";
import type { Tcx } from "../types/tcx.js";
import { guardedQuery } from "./cycles.js";
import { aboutDef } from "./describe.js";
import { evaluateConst } from "./evaluate/constants.js";
import { explicitClausesOf, impliedClausesOf, superClausesOf } from "./items/clauses.js";
import { genericsOf } from "./items/generics.js";
import { implTraitRefOf, inherentImplsOf, traitImplsOf } from "./items/impls.js";
import { itemBoundsOf } from "./items/item-bounds.js";
import { inferredOutlivesOf } from "./items/outlives.js";
import { constParamTyOf, defaultOf, fnSigOf, typeOf } from "./items/type-of.js";
import { syntheticOrigin, syntheticTypesOf } from "./opaque.js";
import { isTraitLike } from "./syntax-of.js";

export { inQuery, inStepAbout, type QueryInfo } from "./cycles.js";
export { pathInQuery } from "./describe.js";
export { checkConstValue } from "./evaluate/constants.js";
export { discriminantsOf } from "./evaluate/discriminants.js";
export { opaquesOf } from "./impl-trait-sites.js";
export { loweredTyOf } from "./item-host.js";
export { collectForVariances, collectItem } from "./items/collect.js";
export { localImplsOf } from "./items/impls.js";
export { hasInferredTy } from "./items/placeholders.js";
export { isBodyConst } from "./items/type-of.js";
export { syntheticTypesOfMethod } from "./opaque.js";
export { withoutParens } from "./syntax-of.js";
export { explicitClausesOf, syntheticOrigin };

const ownClausesOf = guardedQuery(aboutDef<readonly Clause[]>("computing predicates of"), (tcx, def: Def) => {
  const explicit = explicitClausesOf(tcx, def);
  if (isTraitLike(def))
    return [...explicit, { predicate: mkTraitPredicate(def, tcx.identityArgs(def)), span: Span.DUMMY }];
  const inferred = inferredOutlivesOf(tcx, def);
  return inferred.length === 0 ? explicit : [...explicit, ...inferred];
});

export function createSignatures(tcx: Tcx): Signatures {
  return {
    genericsOf: (def) => genericsOf(tcx, def),
    ownClausesOf: (def) => ownClausesOf(tcx, def),
    superClausesOf: (trait) => superClausesOf(tcx, trait),
    impliedClausesOf: (trait) => impliedClausesOf(tcx, trait),
    itemBoundsOf: (def) => itemBoundsOf(tcx, def),
    typeOf: (def) => typeOf(tcx, def),
    fnSigOf: (def) => fnSigOf(tcx, def),
    implTraitRefOf: (impl) => implTraitRefOf(tcx, impl),
    traitItemOf: (item) =>
      item.flags.isSynthetic ? syntheticOrigin(tcx, item).traitItem : tcx.resolutions.traitItemOf(item),
    syntheticTypesOf: (owner) => syntheticTypesOf(tcx, owner),
    defaultOf: (param) => defaultOf(tcx, param),
    constParamTyOf: (param) => constParamTyOf(tcx, param),
    evaluateConst: (def, args) => evaluateConst(tcx, def, args),
    traitImplsOf: (trait) => traitImplsOf(tcx, trait),
    inherentImplsOf: (head) => inherentImplsOf(tcx, head),
  };
}
