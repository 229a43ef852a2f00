/** The lifetime of a `dyn` type that is a generic argument: in `Ref<'a, dyn Trait>`, `T: 'a` makes it `'a`. */
import type { Def } from "../resolve/def.js";
import type { GenericBound } from "../syntax/ast.js";
import type { GenericParamDef } from "../types/generics.js";
import { STATIC } from "../types/make.js";
import { query, type Tcx } from "../types/tcx.js";
import type { GenericArgs, Region } from "../types/terms.js";
import type { Lowerer } from "./lowerer.js";
import { genericsNodeOf, resOfTy } from "./syntax-of.js";

/** The lifetimes that a parameter is declared to outlive: `'static`, or other parameters by their index. */
const declaredOutlives = query((tcx, param: GenericParamDef): readonly ("static" | number)[] => {
  const found = new Set<"static" | number>();
  if (param.owner.crate.isLibrary) {
    for (const { predicate } of tcx.ownClausesOf(param.owner)) {
      if (predicate.kind !== "typeOutlives" || predicate.ty.kind !== "param" || predicate.ty.index !== param.index)
        continue;
      found.add(predicate.region.kind === "early" ? predicate.region.index : "static");
    }
    return [...found];
  }
  const home = tcx.homeOf(param.owner);
  for (const bound of writtenBoundsOf(home, param.owner, param.def)) {
    const res = bound.kind === "outlives" ? home.resolutions.lifetimeOf(bound.lifetime) : undefined;
    if (res?.kind === "static") found.add("static");
    const lifetime = res?.kind === "param" && tcx.genericsOf(param.owner).all.find(({ def }) => def === res.def);
    if (lifetime) found.add(lifetime.index);
  }
  return [...found];
});

/** The bounds on a type parameter, beside it and in the where-clause of its item. */
export function writtenBoundsOf(tcx: Tcx, owner: Def, param: Def | undefined): readonly GenericBound[] {
  if (param?.node?.node !== "genericParam") return [];
  const inWhereClause = (genericsNodeOf(owner)?.predicates ?? []).flatMap((predicate) => {
    if (predicate.kind !== "bound") return [];
    const res = resOfTy(tcx, predicate.ty);
    return res?.kind === "def" && res.def === param ? predicate.bounds : [];
  });
  return inWhereClause.length === 0 ? param.node.bounds : [...param.node.bounds, ...inWhereClause];
}

export function objectDefaultForArg(lx: Lowerer, param: GenericParamDef, before: GenericArgs): Region | undefined {
  if (param.sort !== "ty" || !hasObjectDefaults(param.owner)) return lx.objectDefault;
  const lifetimes = declaredOutlives(lx.tcx, param);
  if (lifetimes.length === 0) return lx.host.infcx === undefined ? STATIC : undefined;
  if (lifetimes.length > 1) return undefined;
  const region = lifetimes[0] === "static" ? STATIC : before[lifetimes[0]];
  return region?.sort === "region" ? region : undefined;
}

function hasObjectDefaults({ kind }: Def): boolean {
  return kind === "struct" || kind === "enum" || kind === "union" || kind === "tyAlias" || kind === "trait";
}
