/**
 * The bounds on one type parameter, or on a trait's `Self`, without lowering the item's other clauses.
 *
 * `T::Name` may stand within those clauses, so finding it must look at as few of them as can be.
 */
import type { Def } from "../resolve/def.js";
import type { Span } from "../source/span.js";
import type { Ident, WherePredicate } from "../syntax/ast.js";
import { type GenericParamDef, paramAsArg } from "../types/generics.js";
import { NONE, SELF_PARAM } from "../types/make.js";
import { mkTraitPredicate } from "../types/predicates.js";
import type { Clause } from "../types/signatures.js";
import { parentOf, query, type Tcx } from "../types/tcx.js";
import type { TraitPredicate, Ty } from "../types/terms.js";
import { type BoundFilter, lowerBounds } from "./bounds.js";
import { askAt, guardedQuery } from "./cycles.js";
import { pathInQuery } from "./describe.js";
import { varsOfBinder } from "./lifetimes.js";
import type { Lowerer } from "./lowerer.js";
import { genericsNodeOf, itemOf, resOfTy } from "./syntax-of.js";

export function lowerBoundPredicate(
  lx: Lowerer,
  predicate: Extract<WherePredicate, { kind: "bound" }>,
  ty: Ty,
  filter: BoundFilter,
): Clause[] {
  const clauses: Clause[] = [];
  lowerBounds(lx, predicate.bounds, { ty, vars: varsOfBinder(lx.tcx, predicate, predicate.binder), filter, clauses });
  return clauses;
}

/** The clauses of the where-clause of `lx`'s item on `param`, which for `Self` has no definition. */
function whereClausesOn(lx: Lowerer, param: Def | undefined, ty: Ty, filter: BoundFilter): Clause[] {
  return (genericsNodeOf(lx.host.owner)?.predicates ?? NONE).flatMap((predicate) => {
    if (predicate.kind !== "bound") return [];
    const res = resOfTy(lx.tcx, predicate.ty);
    const isOnParam = param === undefined ? res?.kind === "selfParam" : res?.kind === "def" && res.def === param;
    return isOnParam ? lowerBoundPredicate(lx, predicate, ty, filter) : [];
  });
}

/** What a trait or trait alias, which is `lx`'s item, says of `Self`. */
export function lowerSelfBounds(lx: Lowerer, filter: BoundFilter): Clause[] {
  const item = itemOf(lx.host.owner);
  const clauses: Clause[] = [];
  if (item !== undefined && "bounds" in item)
    lowerBounds(lx, item.bounds, { ty: SELF_PARAM, vars: NONE, filter, clauses });
  return [...clauses, ...whereClausesOn(lx, undefined, SELF_PARAM, filter)];
}

/** The key of a query about an item, a parameter and a name. Equal ones are one object. */
interface Probe {
  readonly lx: Lowerer;
  readonly param: GenericParamDef;
  readonly name: Ident;
}

const probesIn = query((_: Tcx, _item: Def) => new Map<string, Probe>());

function probeOf(lx: Lowerer, param: GenericParamDef, name: Ident): Probe {
  const probes = probesIn(lx.tcx, lx.host.owner);
  const key = `${param.index} ${name.name}`;
  const probe = probes.get(key) ?? { lx, param, name };
  probes.set(key, probe);
  return probe;
}

const superClausesQuery = guardedQuery<Probe, readonly Clause[]>(
  {
    describe: (tcx, { param, name }) =>
      `computing the super traits of \`${pathInQuery(tcx, param.owner)}\` with associated type name \`${name.name}\``,
    spanOf: ({ param }) => param.owner.span,
  },
  (_, { lx, name }) => lowerSelfBounds(lx, name),
);

export function superClausesLeadingTo(lx: Lowerer, trait: Def, name: Ident): readonly Clause[] {
  if (!lx.tcx.isLocal(trait)) return lx.tcx.superClausesOf(trait);
  return superClausesQuery(lx.tcx, probeOf(lx.inItem(trait), lx.tcx.genericsOf(trait).all[0], name));
}

const paramBoundsQuery: (tcx: Tcx, probe: Probe) => readonly TraitPredicate[] = guardedQuery<
  Probe,
  readonly TraitPredicate[]
>(
  {
    describe: (_, { param }) => `computing the bounds for type parameter \`${param.name}\``,
    spanOf: ({ param }) => (param.def ?? param.owner).span,
  },
  (tcx, { lx, param, name }) => {
    const { owner } = lx.host;
    const ty = paramAsArg(param) as Ty;
    const clauses: Clause[] = [];
    if (owner === param.owner && param.def?.node?.node === "genericParam") {
      lowerBounds(lx, param.def.node.bounds, { ty, vars: NONE, filter: name, clauses });
    }
    const isInherited = owner !== param.owner && param.index < tcx.genericsOf(owner).parentCount;
    const outer = isInherited ? paramBoundsQuery(tcx, probeOf(lx.inItem(parentOf(owner)), param, name)) : [];
    const ownTrait = param.def === undefined && owner.kind === "trait";
    const own = [...clauses, ...whereClausesOn(lx, param.def, ty, name)].map(({ predicate }) => predicate);
    return [
      ...outer,
      ...(ownTrait ? [mkTraitPredicate(owner, tcx.identityArgs(owner))] : []),
      ...own.filter((predicate) => predicate.kind === "trait"),
    ];
  },
);

export function paramBoundsLeadingTo(
  lx: Lowerer,
  param: GenericParamDef,
  name: Ident,
  at: Span,
): readonly TraitPredicate[] {
  return askAt(lx.tcx, at, () => paramBoundsQuery(lx.tcx, probeOf(lx, param, name)));
}
