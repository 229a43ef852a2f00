/** What a pattern that binds a new name may have been meant to compare with. */

const constantsOf = query((tcx, _: undefined) => tcx.resolutions.items.filter(({ kind }) => kind === "const"));

function mostSimilar(defs: readonly Def[], name: string): Def | undefined {
  const match = findBestMatch(defs.map((def) => def.name), name);
  return defs.find((def) => def.name === match);
}

export function similarConstant(tcx: Tcx, from: Def, name: string, ty: Ty): Def | undefined {
  return mostSimilar(constantsOf(tcx, undefined).filter((def) => tcx.typeOf(def) === ty && isAccessibleFrom(def.visibility, from)), name);
}

export function similarUnitVariant(name: string, ty: Ty): Def | undefined {
  const adt = peelRefs(ty);
  return adt.kind === "adt" ? mostSimilar(variantsOf(adt.def).filter(({ flags }) => flags.shape === "unit"), name) : undefined;
}
