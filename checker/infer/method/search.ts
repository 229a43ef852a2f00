/** Lookups that only suggestions need: other traits, other names, other receivers. */
import { editDistanceWithSubstrings, findBestMatchWithSubstrings } from "../../diagnostics/similar-names.js";
import type { Def } from "../../resolve/def.js";
import { isUsable } from "../../resolve/stability.js";
import type { Ident, PathSegment } from "../../syntax/ast.js";
import { parentOf } from "../../types/tcx.js";
import type { Ty } from "../../types/terms.js";
import type { FnCtxt } from "../context.js";
import { traitItemsWhere } from "./candidates.js";
import { type Found, inherentCandidates, type Lookup, probe } from "./probe.js";

/** The method that `selfTy.name()` would call, with the traits in scope at a segment or with all of them. */
export function probeMethod(
  fcx: FnCtxt,
  selfTy: Ty,
  name: Ident,
  scope: PathSegment | "allTraits",
  returning?: Ty,
): Found | undefined {
  const result = probe(fcx, { mode: "methodCall", name, selfTy, scope, returning });
  return result.kind === "found" ? result : undefined;
}

export function traitOfSource({ tcx }: FnCtxt, source: Def): Def | undefined {
  return source.kind === "impl" ? tcx.implTraitRefOf(source)?.def : source;
}

/** The traits that would have provided the item, had they been in scope. */
export function traitsOutOfScope(fcx: FnCtxt, lookup: Lookup): Def[] {
  const result = probe(fcx, { ...lookup, scope: "allTraits", unmet: undefined });
  if (result.kind === "found") return result.candidate.kind === "inherent" ? [] : [parentOf(result.item)];
  if (result.kind !== "ambiguous") return [];
  const impls = result.sources.filter(({ kind }) => kind === "impl");
  return impls.flatMap((impl) => traitOfSource(fcx, impl) ?? []);
}

/** Every stable item that passes `accepts` and that lookup would pick under its own name, in order of name. */
function reachableItems(fcx: FnCtxt, lookup: Lookup, accepts: (item: Def) => boolean): Def[] {
  const { span } = lookup.name;
  const isSought = (item: Def): boolean => (lookup.mode === "path" || item.flags.hasSelf === true) && accepts(item);
  const stable = [...inherentCandidates(fcx, lookup, isSought), ...traitItemsWhere(fcx.tcx, isSought)].filter((item) =>
    isUsable(fcx.sess, item, span),
  );
  return [...new Set(stable.map(({ name }) => name))].sort().flatMap((name) => {
    const result = probe(fcx, { ...lookup, name: { name, span }, scope: "allTraits", unmet: undefined });
    return result.kind === "found" ? [result.item] : [];
  });
}

/** The item that a misspelt name was most likely meant to be. */
export function similarItem(fcx: FnCtxt, lookup: Lookup): Def | undefined {
  const { name } = lookup.name;
  const limit = Math.floor(Math.max(name.length, 3) / 3);
  const isAlias = (item: Def): boolean => item.flags.docAliases?.includes(name) === true && fcx.tcx.isLocal(item);
  const letters = new Set(name);
  // The distance is costly to work out for every library item, and most names share too few letters to be close.
  const mayBeClose = (other: string): boolean => {
    if (other.length > 2 * name.length + limit) return false;
    let foreign = 0;
    for (let index = 0; index < other.length; index++) if (!letters.has(other[index])) foreign++;
    return foreign <= limit + Math.max(0, other.length - name.length);
  };
  const isClose = (item: Def): boolean =>
    mayBeClose(item.name) && (editDistanceWithSubstrings(name, item.name, limit) ?? 0) > 0;
  const items = reachableItems(fcx, lookup, (item) => isAlias(item) || isClose(item));
  const best = findBestMatchWithSubstrings(
    items.map((item) => item.name),
    name,
  );
  return items.find((item) => item.name === best) ?? items.find(isAlias);
}
