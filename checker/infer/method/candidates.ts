/** The associated items that a name could mean for a receiver, before any of them is tried. */
import type { Def } from "../../resolve/def.js";
import type { TraitCandidate } from "../../resolve/resolutions.js";
import { expandTraitAliases, Sieve, supertraits } from "../../solve/index.js";
import { Span } from "../../source/span.js";
import { selfTyOf } from "../../types/generics.js";
import { principalOf } from "../../types/inspect.js";
import { dynBoundFor, mkTraitPredicate } from "../../types/predicates.js";
import { headOf, type TypeHead } from "../../types/signatures.js";
import { type Library, parentOf, query, type Tcx } from "../../types/tcx.js";
import type { TraitPredicate, Ty } from "../../types/terms.js";
import type { FnCtxt } from "../context.js";

/** `x.name()` looks through references and takes methods only; `T::name` takes `T` as it is. */
export type LookupMode = "methodCall" | "path";

export type TraitInScope = Pick<TraitCandidate, "trait"> & Partial<TraitCandidate>;

export type Candidate = { readonly item: Def } & (
  | { readonly kind: "inherent" }
  /** Of a trait that a `dyn` type or a type parameter is known to implement. These count as inherent. */
  | { readonly kind: "object" | "whereClause"; readonly bound: TraitPredicate }
  | { readonly kind: "trait"; readonly inScope?: TraitInScope }
);

/** A name, or for suggestions a test that an item must pass. */
export type ItemFilter = string | ((item: Def) => boolean);

const NO_ITEMS: readonly Def[] = [];
const indexes = new WeakMap<readonly Def[], Map<string, Def[]>>();

/** The functions and constants called `name`. The index is kept, since a type may have thousands of impls. */
function itemsNamed(containers: readonly Def[], name: string): readonly Def[] {
  if (containers.length === 0) return NO_ITEMS;
  let index = indexes.get(containers);
  if (index === undefined) {
    index = new Map();
    for (const item of valueItemsOf(containers)) {
      const known = index.get(item.name);
      if (known === undefined) index.set(item.name, [item]);
      // A name that one impl defines twice has been reported, and means the first.
      else if (known[known.length - 1].parent !== item.parent) known.push(item);
    }
    indexes.set(containers, index);
  }
  return index.get(name) ?? NO_ITEMS;
}

/** The same in one impl or trait. */
export function itemNamed({ members }: Def, name: string): Def | undefined {
  for (let index = 0; index < members.length; index++)
    if (members[index].name === name && isValueItem(members[index])) return members[index];
  return undefined;
}

/** The same in the inherent impls of a type. */
export function inherentItemsNamed(tcx: Tcx, head: TypeHead, name: string): readonly Def[] {
  if (typeof head !== "string" && !head.crate.isLibrary) return itemsNamed(tcx.inherentImplsOf(head), name);
  return tcx.library.inherentItemsNamed(head, name).filter(isValueItem);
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

/** The traits of every crate that have a function or constant of that name, this crate's first. */
export function allTraits(tcx: Tcx, itemName: string): Def[] {
  const inLibrary = tcx.library.traitsWithItem(itemName).filter((trait) => itemNamed(trait, itemName) !== undefined);
  return [...new Set(itemsNamed(sourceTraits(tcx, undefined), itemName).map(parentOf)), ...inLibrary];
}

const libraryTraitItems = new WeakMap<Library, readonly Def[]>();

/** The functions and constants of all traits that pass the test. */
export function traitItemsWhere(tcx: Tcx, accepts: (item: Def) => boolean): Def[] {
  const inLibrary = libraryTraitItems.get(tcx.library) ?? valueItemsOf(tcx.library.traits());
  libraryTraitItems.set(tcx.library, inLibrary);
  return [...valueItemsOf(sourceTraits(tcx, undefined), accepts), ...inLibrary.filter(accepts)];
}

const sieves = new WeakMap<readonly Def[], Sieve<Def>>();

/** Of the items of one name in many impls of a type, those whose impl may be for `ty`. */
function itemsForTy(tcx: Tcx, items: readonly Def[], ty: Ty): readonly Def[] {
  const sieve = sieves.get(items) ?? new Sieve(items, (item) => tcx.typeOf(parentOf(item)));
  sieves.set(items, sieve);
  return sieve.like(ty, false);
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

  /** With `keepsAll`, even the items of impls for other arguments of the type, which an error may have to list. */
  addInherent(tys: readonly Ty[], keepsAll: boolean): this {
    const { filter, fcx } = this;
    const { tcx, env } = fcx;
    const heads = tys.map((ty) => (HAVE_NO_IMPLS.has(ty.kind) ? undefined : headOf(ty)));
    for (let index = 0; index < tys.length; index++) {
      const ty = tys[index];
      const principal = ty.kind === "dyn" ? principalOf(ty) : undefined;
      if (principal !== undefined)
        for (const bound of supertraits(tcx, dynBoundFor(principal, ty))) this.#addBound("object", bound);
      if (ty.kind === "param") {
        for (const bound of env.clauses)
          if (bound.kind === "trait" && !bound.isNegative && selfTyOf(bound) === ty)
            this.#addBound("whereClause", bound);
      }
      const head = heads[index];
      if (head === undefined || heads.indexOf(head) < index) continue;
      const all =
        typeof filter === "string"
          ? inherentItemsNamed(tcx, head, filter)
          : valueItemsOf(tcx.inherentImplsOf(head), filter);
      const isNarrowed = !keepsAll && all.length > 1 && !all[0].crate.isLibrary && heads.lastIndexOf(head) === index;
      for (const item of isNarrowed ? itemsForTy(tcx, all, ty) : all)
        this.#add(this.inherent, { kind: "inherent", item });
    }
    return this;
  }

  addTraits(traits: readonly TraitInScope[]): this {
    const seen = traits.length > 1 ? new Set<Def>() : undefined;
    for (const inScope of traits) {
      for (const trait of traitsBehind(this.fcx.tcx, inScope.trait)) {
        if (seen?.has(trait) || trait.flags.isAuto) continue;
        seen?.add(trait);
        for (const item of this.#itemsOf(trait)) this.#add(this.extension, { kind: "trait", item, inScope });
      }
    }
    return this;
  }

  #addBound(kind: "object" | "whereClause", bound: TraitPredicate): void {
    for (const item of this.#itemsOf(bound.def)) this.#add(this.inherent, { kind, item, bound });
  }

  #itemsOf(trait: Def): readonly Def[] {
    if (typeof this.filter !== "string") return valueItemsOf([trait], this.filter);
    const item = itemNamed(trait, this.filter);
    return item === undefined ? NO_ITEMS : [item];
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
