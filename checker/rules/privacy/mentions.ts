/** The types and traits that a term names, as privacy counts them. */

import type { Def } from "../../resolve/def.js";
import { Has } from "../../types/intern.js";
import { mkTraitPredicate } from "../../types/predicates.js";
import { printDefPath, printTerm, printTraitPath } from "../../types/print.js";
import type { Tcx } from "../../types/tcx.js";
import type { Term } from "../../types/terms.js";

export interface Mention {
  readonly def: Def;
  readonly kind: "type" | "trait" | "associated type";
  /** The type, bound or predicate that names it. */
  readonly term: Term;
}

export function describeMention(tcx: Tcx, { def, kind, term }: Mention): string {
  if (kind === "associated type") return printDefPath(tcx, def);
  return term.kind === "trait" ? printTraitPath(tcx, term) : printTerm(tcx, term);
}

/** Finds mentions, outermost first. A term in which none was wanted is not searched again. */
export class MentionSearch {
  readonly #searched = new Set<Term | Def>();

  constructor(
    private readonly tcx: Tcx,
    /** Returns `true` to end the search. */
    private readonly visit: (mention: Mention) => boolean,
    /** What a projection stands for is judged where it is defined, so only a use of one names its trait. */
    private readonly entersProjections = true,
  ) {}

  /** Says whether `visit` ended the search. */
  search(term: Term): boolean {
    // Only a transient term can name what a source crate defines, and all that the library lets out is public.
    if (!(term.flags & Has.transient) || term.sort === "region" || this.#searched.has(term)) return false;
    const isFound =
      this.#searchHead(term) ||
      ((term.kind !== "projection" || this.entersProjections) && term.parts.some((part) => this.search(part)));
    if (!isFound) this.#searched.add(term);
    return isFound;
  }

  #searchHead(term: Term): boolean {
    const { tcx } = this;
    switch (term.kind) {
      case "adt":
      case "foreign":
        return this.visit({ def: term.def, kind: "type", term });
      case "fnDef": {
        const { def } = term;
        if (this.visit({ def, kind: "type", term })) return true;
        if (def.crate.isLibrary) return false;
        return this.search(tcx.fnSigOf(def)) || (def.parent?.kind === "impl" && this.search(tcx.typeOf(def.parent)));
      }
      case "trait":
      case "dynTrait":
      case "dynAuto":
        return this.visit({ def: term.def, kind: "trait", term });
      case "projection":
      case "projects": {
        if (term.kind === "projection" && !this.entersProjections) return false;
        const isWritten = term.kind === "projection" && !term.def.flags.isSynthetic;
        if (isWritten && this.visit({ def: term.def, kind: "associated type", term })) return true;
        const { def, args } = tcx.traitRefOfItem(term);
        return this.visit({ def, kind: "trait", term: mkTraitPredicate(def, args) });
      }
      case "opaque":
        // An opaque type is its bounds, which mention it in turn.
        if (term.def.crate.isLibrary || this.#searched.has(term.def)) return false;
        this.#searched.add(term.def);
        return tcx.itemBoundsOf(term.def).some(({ predicate }) => this.search(predicate));
      default:
        return false;
    }
  }
}
