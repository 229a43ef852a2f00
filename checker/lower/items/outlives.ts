/** The outlives clauses that the fields of a struct, enum or union imply: `&'a T` needs `T: 'a`. */

import type { Def } from "../../resolve/def.js";
import { outlivesComponents } from "../../solve/index.js";
import { Span } from "../../source/span.js";
import { mentions, subst, subterms } from "../../types/fold.js";
import { principalOf } from "../../types/inspect.js";
import { Has } from "../../types/intern.js";
import { INTS, NONE, SELF_PARAM } from "../../types/make.js";
import { mkRegionOutlives, mkTypeOutlives } from "../../types/predicates.js";
import type { Clause } from "../../types/signatures.js";
import type { Tcx } from "../../types/tcx.js";
import type { Applied, Predicate, Region, Term, Ty } from "../../types/terms.js";
import { guardedQuery } from "../cycles.js";
import { genericsNodeOf } from "../syntax-of.js";
import { explicitClausesOf } from "./clauses.js";
import { checkFieldNames } from "./fields.js";

type Required = Map<Predicate, Span>;

export function isAdt({ kind }: Def): boolean {
  return kind === "struct" || kind === "enum" || kind === "union";
}

export function fieldsOf(adt: Def): readonly Def[] {
  return adt.kind !== "enum" ? adt.members : adt.members.flatMap(({ members }) => members);
}

/** Only what is said of the item's own parameters is kept: `'static` has to be written out. */
function addOutlives(required: Required, longer: Ty | Region, region: Region, span: Span): void {
  if (region.kind !== "early") return;
  for (const part of outlivesComponents(longer)) {
    let predicate: Predicate;
    if (part.kind === "param" || part.kind === "alias") predicate = mkTypeOutlives(part.ty, region);
    else if (part.kind === "region" && part.region.kind === "early") predicate = mkRegionOutlives(part.region, region);
    else continue;
    if (!required.has(predicate)) required.set(predicate, span);
  }
}

function addSubstituted(required: Required, clauses: Iterable<Clause>, args: Applied["args"]): void {
  for (const { predicate, span } of clauses) {
    if (predicate.kind !== "typeOutlives" && predicate.kind !== "regionOutlives") continue;
    const applied = subst(predicate, args);
    addOutlives(required, applied.kind === "typeOutlives" ? applied.ty : applied.longer, applied.region, span);
  }
}

function clausesOf(required: Required | undefined): readonly Clause[] {
  return required === undefined ? NONE : [...required].map(([predicate, span]) => ({ predicate, span }));
}

function addRequiredBy(tcx: Tcx, term: Term, span: Span, required: Required, known: Map<Def, Required>): void {
  if (term.kind === "ref") addOutlives(required, term.pointee, term.region, span);
  else if (term.kind === "adt") {
    addSubstituted(
      required,
      tcx.isLocal(term.def) ? clausesOf(known.get(term.def)) : tcx.ownClausesOf(term.def),
      term.args,
    );
    addSubstituted(required, explicitClausesOf(tcx, term.def), term.args);
  } else if (term.kind === "projection") {
    const { def, args } = tcx.traitRefOfItem(term);
    addSubstituted(required, explicitClausesOf(tcx, def), args);
  } else if (term.kind === "dyn") {
    const principal = principalOf(term);
    if (principal === undefined) return;
    const clauses = explicitClausesOf(tcx, principal.def).filter(({ predicate }) => !mentions(predicate, SELF_PARAM));
    addSubstituted(required, clauses, [INTS.usize, ...principal.args]);
  }
}

function hasLifetimeParams(adt: Def): boolean {
  return genericsNodeOf(adt)?.params.some(({ kind }) => kind === "lifetime") === true;
}

/** For the whole crate at once, as its types may mention one another. */
const inferredOutlivesIn = guardedQuery<undefined, Map<Def, Required>>(
  { describe: () => "computing the inferred outlives-predicates for items in this crate", spanOf: () => Span.DUMMY },
  (tcx) => {
    const known = new Map<Def, Required>();
    const users = new Map<Def, Set<Def>>();
    const pending = new Set(tcx.resolutions.items.filter(isAdt));
    for (const adt of pending) {
      pending.delete(adt);
      checkFieldNames(tcx, adt);
      if (!hasLifetimeParams(adt)) {
        // Its fields imply nothing, but this is where rustc lowers them, and so reports their errors.
        for (const field of fieldsOf(adt)) tcx.typeOf(field);
        continue;
      }
      const required: Required = new Map(known.get(adt));
      for (const field of fieldsOf(adt)) {
        const ty = tcx.typeOf(field);
        for (const term of ty.flags & Has.earlyRegion ? subterms(ty) : NONE) {
          if (term.kind === "adt") users.set(term.def, (users.get(term.def) ?? new Set<Def>()).add(adt));
          addRequiredBy(tcx, term, field.span, required, known);
        }
      }
      const size = known.get(adt)?.size ?? 0;
      // A type that grows on each round, through a projection, would never settle.
      if (required.size === size || required.size > tcx.sess.recursionLimit) continue;
      known.set(adt, required);
      for (const user of users.get(adt) ?? NONE) pending.add(user);
    }
    return known;
  },
);

export function inferredOutlivesOf(tcx: Tcx, def: Def): readonly Clause[] {
  return isAdt(def) ? clausesOf(inferredOutlivesIn(tcx, undefined).get(def)) : NONE;
}
