/** A trait's impls as a tree, each beneath the impl that it specializes. Building it finds the impls that conflict. */

import type { Def } from "../../resolve/def.js";
import { fullDef } from "../../resolve/resolutions.js";
import { hasError } from "../../types/inspect.js";
import { parentOf, query, type Tcx } from "../../types/tcx.js";
import type { TraitPredicate } from "../../types/terms.js";
import { looseParamsOf } from "../constrained.js";
import { implsLikeHeader, permittedOverlap } from "../select/impls.js";
import { type Overlap, overlappingImpls } from "./overlap.js";
import { maySpecialize, specializes } from "./specializes.js";

export interface ImplConflict {
  /** The later impl, which is of this crate. */
  readonly impl: Def;
  readonly other: Def;
  readonly overlap: Overlap;
}

const localImplsByTrait = query((tcx, _key: undefined) => {
  const byTrait = new Map<Def, Def[]>();
  for (const impl of tcx.resolutions.defs) {
    // Lowering every header here would report their errors out of order.
    const path =
      impl.kind === "impl" && impl.node?.node === "item" && impl.node.kind === "impl" ? impl.node.trait : undefined;
    const trait = path && fullDef(tcx.resolutions.resOf(path));
    if (trait === undefined) continue;
    if (!byTrait.has(trait)) byTrait.set(trait, []);
    byTrait.get(trait)?.push(impl);
  }
  return byTrait;
});

export class SpecializationGraph {
  /** In the order of the impls. One with `overlap.failsLeakCheck` is only a lint. */
  readonly conflicts: ImplConflict[] = [];
  /** The impls of this crate that have a place. */
  readonly #parents = new Map<Def, Def>();

  constructor(
    readonly tcx: Tcx,
    readonly trait: Def,
  ) {}

  /** The impl that `impl` specializes, or else the trait. */
  parentOf(impl: Def): Def {
    if (this.tcx.isLocal(impl) || impl.crate.isLibrary) return this.#parents.get(impl) ?? this.trait;
    return specializationGraphOf(this.tcx.homeOf(impl), this.trait).parentOf(impl);
  }

  #childrenLike(parent: Def, header: TraitPredicate): Def[] {
    const { tcx } = this;
    return implsLikeHeader(tcx, header).filter(
      (impl) => (!tcx.isLocal(impl) || this.#parents.has(impl)) && this.parentOf(impl) === parent,
    );
  }

  insert(impl: Def, parent: Def = this.trait): void {
    const { tcx } = this;
    const traitRef = tcx.implTraitRefOf(impl);
    if (traitRef === undefined || hasError(traitRef)) return;
    const specialCases: Def[] = [];
    let lint: ImplConflict | undefined;
    for (const other of this.#childrenLike(parent, traitRef)) {
      const overlap = permittedOverlap(tcx, impl, other) === undefined ? overlappingImpls(tcx, other, impl) : undefined;
      if (overlap === undefined) continue;
      const isNarrower = specializes(tcx, impl, other);
      if (isNarrower !== specializes(tcx, other, impl)) {
        if (!isNarrower) specialCases.push(other);
        else {
          this.insert(impl, other);
          return;
        }
      } else if (overlap.failsLeakCheck) lint = { impl, other, overlap };
      else {
        this.conflicts.push({ impl, other, overlap });
        return;
      }
    }
    if (lint !== undefined) this.conflicts.push(lint);
    this.#parents.set(impl, parent);
    for (const child of specialCases) this.#parents.set(child, impl);
  }
}

const graphs = query((_tcx, _key: undefined) => new Map<Def, SpecializationGraph>());

/** Checking overlap may normalize a projection, which asks for this graph again; it then sees the part built so far. */
export function specializationGraphOf(tcx: Tcx, trait: Def): SpecializationGraph {
  const known = graphs(tcx, undefined).get(trait);
  if (known !== undefined) return known;
  const graph = new SpecializationGraph(tcx, trait);
  graphs(tcx, undefined).set(trait, graph);
  for (const impl of localImplsByTrait(tcx, undefined).get(trait) ?? []) graph.insert(impl);
  return graph;
}

/** The impl, each impl that it specializes, and last the trait. */
export function ancestorsOf(tcx: Tcx, impl: Def): Def[] {
  const trait = tcx.implTraitRefOf(impl)?.def;
  if (trait === undefined) return [impl];
  if (impl.crate.isLibrary || !maySpecialize(tcx, impl)) return [impl, trait];
  const parent = specializationGraphOf(tcx, trait).parentOf(impl);
  return parent === trait ? [impl, trait] : [impl, ...ancestorsOf(tcx, parent)];
}

export interface LeafDef {
  /** The definition in force: an impl's item, or the trait's own, which may have no value. */
  readonly item: Def;
  /** The impl or trait that holds it. */
  readonly definingNode: Def;
  /** The impl that keeps it from being specialized further, if one does. */
  readonly finalizingNode: Def | undefined;
}

/** Absent if an error in the impls, which has been reported, leaves it unclear. */
export function leafDef(tcx: Tcx, impl: Def, traitItem: Def): LeafDef | undefined {
  if (tcx.isLocal(impl) && looseParamsOf(tcx, impl).some(({ sort }) => sort !== "region")) return undefined;
  const leafIn = (node: Def, finalizer: Def | undefined): LeafDef | undefined => {
    const item =
      node === parentOf(traitItem) ? traitItem : node.kind === "impl" ? tcx.implItemFor(node, traitItem) : undefined;
    const isOpen = item?.flags.isDefault || node.flags.isDefault;
    return item && { item, definingNode: node, finalizingNode: finalizer ?? (isOpen ? undefined : node) };
  };
  const own = leafIn(impl, undefined);
  if (own !== undefined) return own;
  const { conflicts } = specializationGraphOf(tcx, parentOf(traitItem));
  if (conflicts.some(({ overlap }) => !overlap.failsLeakCheck)) return undefined;
  // An impl that does not mention the item makes the inherited one final.
  const ancestors = ancestorsOf(tcx, impl);
  for (let index = 1; index < ancestors.length; index++) {
    const inherited = leafIn(ancestors[index], ancestors[index - 1]);
    if (inherited !== undefined) return inherited;
  }
  return undefined;
}
