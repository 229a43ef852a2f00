/** The ways to make a value of another crate's type, for suggestions. Types are not known yet, so paths stand in. */
import type { ItemOf, TyNode } from "../syntax/ast.js";
import type { ResolveContext } from "./context.js";
import type { Def } from "./def.js";
import type { Constructor } from "./library.js";
import { fullDef, type Resolutions } from "./resolutions.js";

function namesType(resolutions: Resolutions, ty: TyNode | undefined, adt: Def): boolean {
  if (ty?.kind !== "path") return false;
  const found = resolutions.resOf(ty.path);
  return fullDef(found) === adt || (found.res.kind === "selfAlias" && found.unresolved === 0);
}

function implsFor(resolutions: Resolutions, adt: Def): ItemOf<"impl">[] {
  return resolutions.items.flatMap(({ node }) =>
    node?.node === "item" && node.kind === "impl" && namesType(resolutions, node.selfTy, adt) ? node : [],
  );
}

export function constructorsOf(cx: ResolveContext, adt: Def): readonly Constructor[] {
  if (adt.crate.isLibrary) return cx.library.constructorsOf(adt);
  const resolutions = cx.upstreamOf(adt.crate);
  return implsFor(resolutions, adt)
    .flatMap(({ trait, items }) => (trait === undefined ? items : []))
    .flatMap((item) => {
      if (item.kind !== "fn") return [];
      const { params, output } = item.sig.decl;
      const makesOne = params[0]?.selfKind === undefined && namesType(resolutions, output, adt);
      return makesOne ? { name: item.ident.name, arity: params.length } : [];
    });
}

/** rustc looks only in the crates of `extern crate` items, the implied one among them. */
export function hasDefaultInNamedCrate(cx: ResolveContext, adt: Def): boolean {
  if (adt.crate.isLibrary) return cx.library.cratesWithDefaultFor(adt).some(({ name }) => name === "std");
  const resolutions = cx.upstreamOf(adt.crate);
  const isNamed = cx.imports.some(
    (by) => by.kind === "externCrate" && cx.externs.get(by.original ?? by.target.name) === resolutions,
  );
  const isDefault = ({ trait }: ItemOf<"impl">) =>
    trait !== undefined && fullDef(resolutions.resOf(trait))?.flags.diagnosticItem === "Default";
  return isNamed && implsFor(resolutions, adt).some(isDefault);
}
