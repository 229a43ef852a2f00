/** The orphan rule, applied to an impl of this crate. */

import type { Def } from "../../resolve/def.js";
import { subst } from "../../types/fold.js";
import type { GenericParamDef } from "../../types/generics.js";
import { isTyVar } from "../../types/inspect.js";
import { Has } from "../../types/intern.js";
import type { Tcx } from "../../types/tcx.js";
import type { Ty } from "../../types/terms.js";
import { DUMMY_CAUSE } from "../cause.js";
import { InferCtxt } from "../infer-context.js";
import { ParamEnv } from "../obligation.js";
import { ObligationCtxt } from "../obligation-context.js";
import { resolveEquatedRegions } from "../regions/constraints.js";
import { mapLeaves, variablesIn } from "../shared-terms.js";
import { type OrphanViolation, orphanViolation } from "./knowable.js";

/** Its types are in terms of the impl's parameters. */
export type OrphanError =
  | Extract<OrphanViolation, { kind: "noLocalType" }>
  | {
      readonly kind: "uncovered";
      readonly params: readonly GenericParamDef[];
      readonly localTy: Ty | undefined;
      /** Only a projection covers them, which is the lint `uncovered_param_in_projection` and not E0210. */
      readonly isLint: boolean;
    };

export function orphanCheckImpl(tcx: Tcx, impl: Def): OrphanError | undefined {
  const header = tcx.implTraitRefOf(impl);
  if (header === undefined || tcx.isLocal(header.def)) return undefined;
  const infcx = new InferCtxt(tcx, { mode: "coherence" });
  const { all: params, identity } = tcx.genericsOf(impl);
  const args = infcx.freshArgs(impl.span, impl).map((arg, index) => (arg.sort === "region" ? identity[index] : arg));
  const normalize = (ty: Ty): Ty => {
    if (ty.kind !== "projection") return ty;
    const ocx = new ObligationCtxt(infcx);
    const normalized = ocx.normalize<Ty>(DUMMY_CAUSE, ParamEnv.EMPTY, ty);
    const value = ocx.selectWherePossible().length === 0 ? resolveEquatedRegions(infcx, normalized) : ty;
    return isTyVar(value) ? ty : value;
  };
  const check = (skipsProjections: boolean): OrphanViolation | undefined =>
    orphanViolation(tcx, subst(header, args), { crate: "local", skipsProjections, normalize });
  const strict = check(false);
  if (strict === undefined) return undefined;
  const lenient = check(true);
  const violation = lenient ?? strict;

  const positionOf = (variable: unknown): number =>
    args.findIndex((arg) => arg.sort !== "region" && infcx.shallowResolve(arg) === variable);
  const restore = (ty: Ty): Ty => mapLeaves(infcx.resolve(ty), Has.infer, (leaf) => identity[positionOf(leaf)] ?? leaf);
  if (violation.kind === "noLocalType")
    return { kind: "noLocalType", tys: violation.tys.map(({ ty, isSelf }) => ({ ty: restore(ty), isSelf })) };
  const uncovered = new Set(variablesIn([infcx.resolve(violation.uncovered)]).map(positionOf));
  return {
    kind: "uncovered",
    params: [...uncovered].flatMap((index) => (params[index]?.sort === "ty" ? [params[index]] : [])),
    localTy: violation.localTy && restore(violation.localTy),
    isLint: lenient === undefined,
  };
}
