/** Whether two members take the same number and kinds of parameters. Only then can their types be compared. */
import type { Diagnostic } from "../../diagnostics/diagnostic.js";
import type { Def } from "../../resolve/def.js";
import { DUMMY_CAUSE, paramEnvOf } from "../../solve/index.js";
import { liberate } from "../../types/binders.js";
import type { GenericParamDef } from "../../types/generics.js";
import { hasError } from "../../types/inspect.js";
import type { Tcx } from "../../types/tcx.js";
import * as errors from "../errors/member-shape.js";
import { newGoals } from "../goals.js";
import type { MemberPair } from "./pair.js";

/** The errors of the first rule that the pair breaks. */
export function shapeErrors(tcx: Tcx, pair: MemberPair): readonly Diagnostic[] {
  const { implItem, traitItem } = pair;
  const hasGenerics = tcx.genericsOf(implItem).own.length > 0 || tcx.genericsOf(traitItem).own.length > 0;
  if (!hasGenerics && !implItem.flags.hasSelf === !traitItem.flags.hasSelf) return compareArity(tcx, pair);
  for (const rule of [
    compareReceivers,
    compareParamCounts,
    compareParamKinds,
    compareArity,
    compareImplTraits,
    compareLifetimes,
  ]) {
    const found = rule(tcx, pair);
    if (found.length > 0) return found;
  }
  return [];
}

function ownParams(tcx: Tcx, def: Def, sorts: readonly GenericParamDef["sort"][]): GenericParamDef[] {
  return tcx.genericsOf(def).own.filter(({ sort }) => sorts.includes(sort));
}

function paramPairs(
  tcx: Tcx,
  { implItem, traitItem }: MemberPair,
): [found: GenericParamDef, expected: GenericParamDef][] {
  const expected = ownParams(tcx, traitItem, ["ty", "const"]);
  return ownParams(tcx, implItem, ["ty", "const"]).map((found, index) => [found, expected[index]]);
}

function compareReceivers(tcx: Tcx, pair: MemberPair): Diagnostic[] {
  if (Boolean(pair.implItem.flags.hasSelf) === Boolean(pair.traitItem.flags.hasSelf)) return [];
  return [pair.implItem.flags.hasSelf ? errors.extraReceiver(tcx, pair) : errors.missingReceiver(tcx, pair)];
}

function compareParamCounts(tcx: Tcx, pair: MemberPair): Diagnostic[] {
  const counts = (...sorts: GenericParamDef["sort"][]) => ({
    found: ownParams(tcx, pair.implItem, sorts).length,
    expected: ownParams(tcx, pair.traitItem, sorts).length,
  });
  const total = counts("ty", "const");
  if (total.found === total.expected) return [];
  return (["ty", "const"] as const).flatMap((sort) => {
    const { found, expected } = counts(sort);
    return found === expected ? [] : [errors.paramCount(tcx, pair, sort === "ty" ? "type" : sort, found, expected)];
  });
}

function compareParamKinds(tcx: Tcx, pair: MemberPair): Diagnostic[] {
  const differing = paramPairs(tcx, pair).find(([found, expected]) => {
    if (found.sort !== "const" || expected.sort !== "const") return found.sort !== expected.sort;
    const tys = [tcx.constParamTyOf(found), tcx.constParamTyOf(expected)];
    return tys[0] !== tys[1] && !tys.some(hasError);
  });
  return differing === undefined ? [] : [errors.paramKind(tcx, pair, ...differing)];
}

function compareArity(tcx: Tcx, pair: MemberPair): Diagnostic[] {
  if (pair.implItem.kind !== "assocFn") return [];
  const found = tcx.fnSigOf(pair.implItem).inputs.length;
  const expected = tcx.fnSigOf(pair.traitItem).inputs.length;
  return found === expected ? [] : [errors.arity(tcx, pair, found, expected)];
}

function compareImplTraits(tcx: Tcx, pair: MemberPair): Diagnostic[] {
  return paramPairs(tcx, pair)
    .filter(([found, expected]) => found.isSynthetic !== expected.isSynthetic)
    .map(([found, expected]) => errors.implTraitMismatch(tcx, pair, found, expected));
}

/** Late-bound lifetimes are part of the signature, and are compared with it. */
function compareLifetimes(tcx: Tcx, pair: MemberPair): Diagnostic[] {
  if (ownParams(tcx, pair.implItem, ["region"]).length === ownParams(tcx, pair.traitItem, ["region"]).length) return [];
  const mismatches = pair.implItem.kind === "assocFn" ? earlyAndLatePairs(tcx, pair) : [];
  return [mismatches.length > 0 ? errors.earlyAndLate(tcx, pair, mismatches) : errors.lifetimeCount(tcx, pair)];
}

/** Unifies the signatures, to see which early lifetime of one stands where the other has a late one. */
function earlyAndLatePairs(tcx: Tcx, { implItem, traitItem }: MemberPair): errors.EarlyAndLate[] {
  const goals = newGoals(tcx);
  const { infcx } = goals;
  const sides = [implItem, traitItem].map((fn) => ({ fn, args: infcx.freshArgs(fn.span, fn) }));
  const [implSig, traitSig] = sides.map(({ fn, args }) => liberate(tcx.fnSigOf(fn, args), fn));
  if (goals.eq(DUMMY_CAUSE, paramEnvOf(tcx, implItem), implSig, traitSig) !== undefined) return [];
  if (goals.selectWherePossible().length > 0) return [];
  return sides.flatMap(({ fn, args }) =>
    tcx.genericsOf(fn).all.flatMap((early) => {
      const arg = args[early.index];
      const other = arg.sort === "region" ? infcx.resolveRegion(arg) : undefined;
      const late = other?.kind === "late" ? other.variable.def : undefined;
      return late === undefined || early.def === undefined ? [] : [{ fn, early: early.def, index: early.index, late }];
    }),
  );
}
