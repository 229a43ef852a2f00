/** How subtyping passes through generic parameters, inferred from the fields that use them. */
import { type Def, variantsOf } from "../resolve/def.js";
import { Has } from "../types/intern.js";
import { query, type Tcx } from "../types/tcx.js";
import type { Term } from "../types/terms.js";

export type Variance = "covariant" | "invariant" | "contravariant" | "bivariant";

/** The variance of a position with variance `inner`, inside one with variance `outer`. */
export function compose(outer: Variance, inner: Variance): Variance {
  if (outer === "covariant") return inner;
  if (outer !== "contravariant") return outer;
  return inner === "covariant" ? "contravariant" : inner === "contravariant" ? "covariant" : inner;
}

function meet(a: Variance, b: Variance): Variance {
  return a === "bivariant" ? b : b === "bivariant" || a === b ? a : "invariant";
}

/** The variance of one of a term's parts. `ofDef` gives those of a definition. */
export function varianceOfPart(term: Term, index: number, ofDef: (def: Def) => readonly Variance[]): Variance {
  switch (term.kind) {
    case "adt":
    case "fnDef":
    case "opaque":
      return ofDef(term.def)[index];
    case "ref":
      return term.isMutable && index === 1 ? "invariant" : "covariant";
    case "ptr":
      return term.isMutable ? "invariant" : "covariant";
    case "fnPtr":
      return index < term.inputs.length ? "contravariant" : "covariant";
    case "array":
    case "slice":
    case "tuple":
    case "dyn":
      return "covariant";
    default:
      return "invariant";
  }
}

const libraryVariances = new WeakMap<Def, readonly Variance[]>();
const sourceVariances = query((_tcx, _key: undefined) => new WeakMap<Def, readonly Variance[]>());

function tableFor(tcx: Tcx, def: Def): WeakMap<Def, readonly Variance[]> {
  return def.crate.isLibrary ? libraryVariances : sourceVariances(tcx, undefined);
}

/** One for each generic parameter of a struct, enum, union, function or opaque type. */
export function variancesOf(tcx: Tcx, def: Def): readonly Variance[] {
  const table = tableFor(tcx, def);
  const known = table.get(def);
  if (known !== undefined) return known;
  if (def.kind === "opaqueTy") {
    // It has its own copy of each lifetime that it captures, so its function's do not count.
    const { all, parentCount } = tcx.genericsOf(def);
    table.set(
      def,
      all.map(({ sort, index }) => (sort === "region" && index < parentCount ? "bivariant" : "invariant")),
    );
  } else if (def.kind === "fn" || def.kind === "assocFn" || def.kind === "ctor")
    table.set(def, variancesInSignature(tcx, def));
  else inferVariances(tcx, def);
  return variancesOf(tcx, def);
}

/** Narrows the variance of each parameter by its uses in `term`, and tells whether any changed. */
function noteUses(
  variances: Variance[],
  term: Term,
  ambient: Variance,
  ofDef: (def: Def) => readonly Variance[],
): boolean {
  if (!(term.flags & (Has.param | Has.earlyRegion)) || ambient === "bivariant") return false;
  if (term.kind === "param" || term.kind === "early") {
    const before = variances[term.index];
    variances[term.index] = meet(before, ambient);
    return variances[term.index] !== before;
  }
  let hasChanged = false;
  for (const [index, part] of term.parts.entries())
    if (noteUses(variances, part, compose(ambient, varianceOfPart(term, index, ofDef)), ofDef)) hasChanged = true;
  return hasChanged;
}

/** A parameter that a function's signature does not use is invariant. */
function variancesInSignature(tcx: Tcx, fn: Def): Variance[] {
  const variances = tcx.genericsOf(fn).all.map((): Variance => "bivariant");
  if (variances.length > 0) noteUses(variances, tcx.fnSigOf(fn), "covariant", (def) => variancesOf(tcx, def));
  return variances.map((variance) => (variance === "bivariant" ? "invariant" : variance));
}

/** Solves for `root` and for every type not yet solved that its fields reach. */
function inferVariances(tcx: Tcx, root: Def): void {
  const open = new Map<Def, Variance[]>();
  let hasChanged = true;
  const current = (def: Def): readonly Variance[] => {
    if (def.kind === "opaqueTy") return variancesOf(tcx, def);
    const known = tableFor(tcx, def).get(def) ?? open.get(def);
    if (known !== undefined) return known;
    const initial = tcx.genericsOf(def).all.map(({ sort }) => (sort === "const" ? "invariant" : declaredVariance(def)));
    open.set(def, initial);
    hasChanged = true;
    return initial;
  };
  current(root);
  while (hasChanged) {
    hasChanged = false;
    for (const [def, variances] of open) {
      if (variances.length === 0) continue;
      for (const variant of variantsOf(def))
        for (const field of variant.members)
          if (noteUses(variances, tcx.typeOf(field), "covariant", current)) hasChanged = true;
    }
  }
  for (const [def, variances] of open) tableFor(tcx, def).set(def, variances);
}

function declaredVariance({ flags, crate }: Def): Variance {
  if (flags.langItem === "unsafe_cell") return "invariant";
  // The library uses all its parameters, though some only in `PhantomData` or in fields of other crates' types.
  return crate.isLibrary ? "covariant" : "bivariant";
}
