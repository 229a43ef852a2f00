/** The outlives clauses that a struct, enum or union gets from its fields, as `&'a T` gives `T: 'a`. */
import { variantsOf } from "../../checker/resolve/def.js";
import { subst, subterms } from "../../checker/types/fold.js";
import { mkRegionOutlives, mkTypeOutlives } from "../../checker/types/predicates.js";
import type { Predicate, Region, Term } from "../../checker/types/terms.js";
import { type Entry, entryOf } from "./entries.js";
import type { Signatures } from "./signatures.js";

function outlivesClauses(term: Term, region: Region): Predicate[] {
  if (region.kind !== "early" || term === region) return [];
  if (term.kind === "early") return [mkRegionOutlives(term, region)];
  if (term.kind === "param" || (term.kind === "projection" && term.escapes === 0))
    return [mkTypeOutlives(term, region)];
  return term.parts.flatMap((part) => outlivesClauses(part, region));
}

export function inferOutlives(signatures: Signatures, adts: readonly Entry[]): Map<Entry, Set<Predicate>> {
  const inferred = new Map(adts.map((adt) => [adt, new Set<Predicate>()]));
  const requiredBy = (term: Term): Predicate[] => {
    if (term.kind === "ref") return outlivesClauses(term.pointee, term.region);
    if (term.kind !== "adt") return [];
    const adt = entryOf(term.def);
    return [...signatures.clausesOf(adt), ...(inferred.get(adt) ?? [])].flatMap((declared) => {
      const clause = subst(declared, term.args);
      return "region" in clause ? outlivesClauses(clause.parts[0], clause.region) : [];
    });
  };
  for (let hasGrown = true; hasGrown; ) {
    hasGrown = false;
    for (const [adt, clauses] of inferred) {
      const before = clauses.size;
      const fields = variantsOf(adt).flatMap(({ members }) =>
        members.map((field) => signatures.typeOf(entryOf(field))),
      );
      for (const clause of fields.flatMap(subterms).flatMap(requiredBy)) clauses.add(clause);
      hasGrown ||= clauses.size > before;
    }
  }
  return inferred;
}
