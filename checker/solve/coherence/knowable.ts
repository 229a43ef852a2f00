/** Who may write an impl: the orphan rule, and from it whether another crate could ever make a goal hold. */
import type { Def } from "../../resolve/def.js";
import { tysOf } from "../../types/generics.js";
import { principalOf } from "../../types/inspect.js";
import { Has } from "../../types/intern.js";
import type { Tcx } from "../../types/tcx.js";
import type { TraitPredicate, TraitRef, Ty } from "../../types/terms.js";

/** Why coherence could not rule a goal out. */
export type AmbiguityCause =
  | { readonly kind: "downstream" | "upstream"; readonly traitRef: TraitPredicate }
  | { readonly kind: "reservationImpl"; readonly message: string };

export type OrphanViolation =
  /** No argument is local. `isSelf` marks what was found within `Self`. */
  | { readonly kind: "noLocalType"; readonly tys: readonly { readonly ty: Ty; readonly isSelf: boolean }[] }
  /** `uncovered` could be any type, and comes before the first local one, if there is one. */
  | { readonly kind: "uncovered"; readonly uncovered: Ty; readonly localTy: Ty | undefined };

export interface OrphanRule {
  /** `downstream` asks on behalf of a crate that does not exist yet, whose types the variables could be. */
  readonly crate: "local" | "downstream";
  /** rustc still accepts, with a lint, a parameter that only a projection covers. */
  readonly skipsProjections?: boolean;
  readonly normalize?: (ty: Ty) => Ty;
}

/** The trait reference has variables in place of an impl's parameters. */
export function orphanViolation(tcx: Tcx, { args }: TraitRef, rule: OrphanRule): OrphanViolation | undefined {
  const isLocal = (def: Def | undefined): boolean => rule.crate === "local" && def !== undefined && tcx.isLocal(def);
  const foreign: { ty: Ty; isSelf: boolean }[] = [];
  let uncovered: Ty | undefined;
  const findLocal = (written: Ty, isSelf: boolean): Ty | undefined => {
    const ty = rule.normalize?.(written) ?? written;
    if (ty.kind === "ref") return findLocal(ty.pointee, isSelf);
    if (ty.kind === "infer" || (ty.kind === "projection" && ty.flags & Has.infer)) {
      if (rule.crate === "downstream") return ty;
      if (ty.kind === "infer" || !rule.skipsProjections) uncovered ??= ty;
      return undefined;
    }
    const isNominal = ty.kind === "adt" || ty.kind === "foreign" || ty.kind === "closure" || ty.kind === "coroutine";
    if (ty.kind === "error" || isLocal(isNominal ? ty.def : ty.kind === "dyn" ? principalOf(ty)?.def : undefined))
      return ty;
    if (ty.kind === "adt" && ty.def.flags.isFundamental) return firstLocal(tysOf(ty.args), () => isSelf);
    foreign.push({ ty, isSelf });
    return undefined;
  };
  const firstLocal = (tys: readonly Ty[], isSelf: (index: number) => boolean): Ty | undefined => {
    for (const [index, ty] of tys.entries()) {
      const local = findLocal(ty, isSelf(index));
      if (local !== undefined) return local;
    }
    return undefined;
  };
  const localTy = firstLocal(tysOf(args), (index) => index === 0);
  if (uncovered !== undefined) return { kind: "uncovered", uncovered, localTy };
  return localTy === undefined ? { kind: "noLocalType", tys: foreign } : undefined;
}

/** Which crates could add an impl for the goal, if any could. */
export function conflictOf(tcx: Tcx, goal: TraitRef): "downstream" | "upstream" | undefined {
  if (orphanViolation(tcx, goal, { crate: "downstream" }) === undefined) return "downstream";
  if (tcx.isLocal(goal.def) || goal.def.flags.isFundamental) return undefined;
  return orphanViolation(tcx, goal, { crate: "local" }) === undefined ? undefined : "upstream";
}
