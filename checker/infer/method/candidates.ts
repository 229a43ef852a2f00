/** The associated items that a name could mean for a receiver, before any of them is tried. */
import type { Def } from "../../resolve/def.js";
import type { TraitCandidate } from "../../resolve/resolutions.js";
import { expandTraitAliases, supertraits } from "../../solve/index.js";
import { Span } from "../../source/span.js";
import { selfTyOf } from "../../types/generics.js";
import { principalOf } from "../../types/inspect.js";
import { dynBoundFor, mkTraitPredicate } from "../../types/predicates.js";
import { headOf } from "../../types/signatures.js";
import { parentOf, query, type Tcx } from "../../types/tcx.js";
import type { TraitPredicate, Ty } from "../../types/terms.js";
import type { FnCtxt } from "../context.js";

/** `x.name()` looks through references and takes methods only; `T::name` takes `T` as it is. */
export type LookupMode = "methodCall" | "path";

export type Candidate = { readonly item: Def } & (
  | { readonly kind: "inherent" }
  /** Of a trait that a `dyn` type or a type parameter is known to implement. These count as inherent. */
  | { readonly kind: "object" | "whereClause"; readonly bound: TraitPredicate }
  | { readonly kind: "trait"; readonly markUsed?: () => void }
);

/** Selects among the items of some impls or traits. */
export type ItemFilter = (containers: readonly Def[]) => readonly Def[];

const NO_ITEMS: readonly Def[] = [];
const indexes = new WeakMap<readonly Def[], Map<string, Def[]>>();

/** The functions and constants called `name`. The index is kept, since a type may have thousands of impls. */
export function itemsNamed(containers: readonly Def[], name: string): readonly Def[] {
  if (containers.length === 0) return NO_ITEMS;
  if (containers.length === 1) return containers[0].members.filter((item) => item.name === name && isValueItem(item));
  let index = indexes.get(containers);
  if (index === undefined) {
    index = new Map();
    for (const item of valueItemsOf(containers)) {
      const known = index.get(item.name);
      if (known === undefined) index.set(item.name, [item]);
      else known.push(item);
    }
    indexes.set(containers, index);
  }
  return index.get(name) ?? NO_ITEMS;
}

export function valueItemsOf(containers: readonly Def[], accepts?: (item: Def) => boolean): Def[] {
  const items: Def[] = [];
  for (const { members } of containers) {
    for (const item of members) if (isValueItem(item) && (accepts === undefined || accepts(item))) items.push(item);
  }
  return items;
}

function isValueItem({ kind }: Def): boolean {
  return kind !== "assocTy";
}

const sourceTraits = query((tcx, _: undefined): readonly Def[] =>
  [tcx, ...tcx.upstream].flatMap(({ resolutions }) => resolutions.items.filter(({ kind }) => kind === "trait")),
);

/** The traits of every crate, this one's first. With `itemName`, those that have such a function or constant. */
export function allTraits(tcx: Tcx, itemName?: string): Def[] {
  const own = sourceTraits(tcx, undefined);
  if (itemName === undefined) return [...own, ...tcx.library.traits()];
  const inLibrary = tcx.library.traitsWithItem(itemName).filter((trait) => itemsNamed([trait], itemName).length > 0);
  return [...new Set(itemsNamed(own, itemName).map(parentOf)), ...inLibrary];
}

export class CandidateSet {
  readonly inherent: Candidate[] = [];
  readonly extension: Candidate[] = [];
  readonly inaccessible: Candidate[] = [];
  /** The impls and traits whose item has no `self`, where a method was asked for. */
  readonly selfless: Def[] = [];

  constructor(
    private readonly fcx: FnCtxt,
    private readonly mode: LookupMode,
    private readonly filter: ItemFilter,
  ) {}

  addInherent(tys: readonly Ty[]): this {
    const { tcx, env } = this.fcx;
    const heads = new Set<unknown>();
    for (const ty of tys) {
      const principal = ty.kind === "dyn" ? principalOf(ty) : undefined;
      if (principal !== undefined) this.#addBounds("object", supertraits(tcx, dynBoundFor(principal, ty)));
      if (ty.kind === "param") {
        const bounds = env.clauses.filter((clause) => clause.kind === "trait");
        this.#addBounds(
          "whereClause",
          bounds.filter((bound) => !bound.isNegative && selfTyOf(bound) === ty),
        );
      }
      const head = headOf(ty);
      if (head === undefined || heads.has(head) || HAVE_NO_IMPLS.has(ty.kind)) continue;
      heads.add(head);
      for (const item of this.filter(tcx.inherentImplsOf(head))) this.#add(this.inherent, { kind: "inherent", item });
    }
    return this;
  }

  addTraits(traits: readonly (Pick<TraitCandidate, "trait"> & Partial<TraitCandidate>)[]): this {
    const seen = new Set<Def>();
    for (const inScope of traits) {
      for (const trait of traitsBehind(this.fcx.tcx, inScope.trait)) {
        if (seen.has(trait) || trait.flags.isAuto) continue;
        seen.add(trait);
        for (const item of this.filter([trait])) {
          this.#add(this.extension, { kind: "trait", item, markUsed: () => inScope.markUsed?.() });
        }
      }
    }
    return this;
  }

  #addBounds(kind: "object" | "whereClause", bounds: Iterable<TraitPredicate>): void {
    for (const bound of bounds) {
      for (const item of this.filter([bound.def])) this.#add(this.inherent, { kind, item, bound });
    }
  }

  #add(list: Candidate[], candidate: Candidate): void {
    const { item } = candidate;
    if (this.mode === "path" || item.flags.hasSelf)
      (this.fcx.canAccess(item) ? list : this.inaccessible).push(candidate);
    else if (item.kind === "assocFn") this.selfless.push(parentOf(item));
  }
}

const HAVE_NO_IMPLS: ReadonlySet<Ty["kind"]> = new Set(["fnDef", "fnPtr", "closure", "coroutine"] as const);

/** A trait alias in scope brings in the traits that it stands for. */
function traitsBehind(tcx: Tcx, trait: Def): readonly Def[] {
  if (trait.kind !== "traitAlias") return [trait];
  const predicate = mkTraitPredicate(trait, tcx.identityArgs(trait));
  return expandTraitAliases(tcx, [{ predicate, span: Span.DUMMY }]).traits.map((bound) => bound.predicate.def);
}
