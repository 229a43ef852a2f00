/** `T: 'a` holds when each component of `T` outlives `'a`. */
import { closureParts, coroutineParts } from "../../types/inspect.js";
import { Has } from "../../types/intern.js";
import type { Region, Term, TermOf, Ty } from "../../types/terms.js";

export type OutlivesComponent =
  | { readonly kind: "region"; readonly region: Region }
  | { readonly kind: "param"; readonly ty: Ty }
  | { readonly kind: "variable"; readonly ty: Ty }
  | { readonly kind: "alias"; readonly ty: TermOf<"projection" | "opaque"> }
  /** An alias that mentions bound lifetimes, of which nothing can be assumed. */
  | { readonly kind: "escapingAlias"; readonly components: readonly OutlivesComponent[] };

const HAS_COMPONENTS = Has.freeRegion | Has.param | Has.infer | Has.projection | Has.opaque;

export function outlivesComponents(...terms: readonly Term[]): OutlivesComponent[] {
  const components: OutlivesComponent[] = [];
  const seen = new Set<Term>();
  const visit = (term: Term): void => {
    if (!(term.flags & HAS_COMPONENTS) || term.sort === "const" || seen.has(term)) return;
    seen.add(term);
    if (term.sort === "region") components.push({ kind: "region", region: term });
    else if (term.kind === "param") components.push({ kind: "param", ty: term });
    else if (term.kind === "infer") components.push({ kind: "variable", ty: term });
    else if (term.kind === "closure") visit(closureParts(term).upvars);
    else if (term.kind === "coroutine") visit(coroutineParts(term).upvars);
    else if (term.kind !== "projection" && term.kind !== "opaque") term.parts.forEach(visit);
    else if (term.escapes === 0) components.push({ kind: "alias", ty: term });
    else components.push({ kind: "escapingAlias", components: outlivesComponents(...term.args) });
  };
  terms.forEach(visit);
  return components;
}
