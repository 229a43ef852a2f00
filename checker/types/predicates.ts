/** Constructors of predicates and `dyn` bounds, and the conversions between them. */

import type { Def } from "../resolve/def.js";
import { bug } from "../source/assert.js";
import { type Fields, intern, Shape, ShapeTable } from "./intern.js";
import { flagsOfDef, flagsOfVars, keyOfVars, NONE } from "./make.js";
import type {
  BoundVar,
  Const,
  DynBound,
  GenericArg,
  GenericArgs,
  Predicate,
  ProjectionPredicate,
  Region,
  Term,
  TermOf,
  TraitPredicate,
  Ty,
} from "./terms.js";

type Vars = readonly BoundVar[];

/** A constructor for one kind of binder. */
function binder<Kind extends Term["kind"]>(
  sort: Term["sort"],
  kind: Kind,
  fields: Fields,
): (def: Def | undefined, parts: readonly Term[], vars: Vars) => TermOf<Kind> {
  const shapes = new ShapeTable<Def | string | undefined>();
  return (def, parts, vars) => {
    const key = vars.length === 0 ? def : `${def?.id} ${keyOfVars(vars)}`;
    const shape =
      shapes.get(key) ??
      shapes.add(
        key,
        new Shape(flagsOfDef(def) | flagsOfVars(vars), (own) => ({ sort, kind, vars, def, ...fields(own) }), true),
      );
    return intern(shape, parts);
  };
}

const argsAndTy: Fields = (parts) => ({ args: parts.slice(0, -1), ty: parts.at(-1) });
const positive = binder("predicate", "trait", (args) => ({ args, isNegative: false }));
const negative = binder("predicate", "trait", (args) => ({ args, isNegative: true }));
const projects = binder("predicate", "projects", argsAndTy);
const typeOutlives = binder("predicate", "typeOutlives", ([ty, region]) => ({ ty, region }));
const regionOutlives = binder("predicate", "regionOutlives", ([longer, region]) => ({ longer, region }));
const constHasType = binder("predicate", "constHasType", ([value, ty]) => ({ value, ty }));
const wellFormed = binder("predicate", "wellFormed", ([arg]) => ({ arg }));
const dynCompatible = binder("predicate", "dynCompatible", () => ({}));
const [subtypeFound, subtypeExpected] = [false, true].map((subIsExpected) =>
  binder("predicate", "subtype", ([sub, sup]) => ({ sub, sup, subIsExpected })),
);
const coerce = binder("predicate", "coerce", ([from, to]) => ({ from, to }));
const dynTrait = binder("dynBound", "dynTrait", (args) => ({ args }));
const dynProjection = binder("dynBound", "dynProjection", argsAndTy);
const dynAuto = binder("dynBound", "dynAuto", () => ({}));

export const AMBIGUOUS: Predicate = binder("predicate", "ambiguous", () => ({}))(undefined, NONE, NONE);

export function mkTraitPredicate(def: Def, args: GenericArgs, vars: Vars = NONE, isNegative = false): TraitPredicate {
  return (isNegative ? negative : positive)(def, args, vars);
}

export function mkProjects(def: Def, args: GenericArgs, ty: Ty, vars: Vars = NONE): ProjectionPredicate {
  return projects(def, [...args, ty], vars);
}

export function mkTypeOutlives(ty: Ty, region: Region, vars: Vars = NONE): TermOf<"typeOutlives"> {
  return typeOutlives(undefined, [ty, region], vars);
}

export function mkRegionOutlives(longer: Region, region: Region, vars: Vars = NONE): TermOf<"regionOutlives"> {
  return regionOutlives(undefined, [longer, region], vars);
}

export function mkConstHasType(value: Const, ty: Ty): Predicate {
  return constHasType(undefined, [value, ty], NONE);
}

export function mkWellFormed(arg: GenericArg, vars: Vars = NONE): Predicate {
  return wellFormed(undefined, [arg], vars);
}

export function mkDynCompatible(trait: Def): Predicate {
  return dynCompatible(trait, NONE, NONE);
}

export function mkSubtype(sub: Ty, sup: Ty, subIsExpected: boolean): Predicate {
  return (subIsExpected ? subtypeExpected : subtypeFound)(undefined, [sub, sup], NONE);
}

export function mkCoerce(from: Ty, to: Ty): Predicate {
  return coerce(undefined, [from, to], NONE);
}

export function mkDynTrait(def: Def, argsAfterSelf: GenericArgs, vars: Vars = NONE): TermOf<"dynTrait"> {
  return dynTrait(def, argsAfterSelf, vars);
}

export function mkDynProjection(
  def: Def,
  argsAfterSelf: GenericArgs,
  ty: Ty,
  vars: Vars = NONE,
): TermOf<"dynProjection"> {
  return dynProjection(def, [...argsAfterSelf, ty], vars);
}

export function mkDynAuto(def: Def): TermOf<"dynAuto"> {
  return dynAuto(def, NONE, NONE);
}

/** What a `dyn` bound says of `selfTy`, which must have no escaping lifetimes. */
export function dynBoundFor(bound: TermOf<"dynTrait" | "dynAuto">, selfTy: Ty): TraitPredicate;
export function dynBoundFor(bound: TermOf<"dynProjection">, selfTy: Ty): ProjectionPredicate;
export function dynBoundFor(bound: DynBound, selfTy: Ty): TraitPredicate | ProjectionPredicate;
export function dynBoundFor(bound: DynBound, selfTy: Ty): TraitPredicate | ProjectionPredicate {
  if (bound.kind === "dynAuto") return mkTraitPredicate(bound.def, [selfTy]);
  const args = [selfTy, ...bound.args];
  return bound.kind === "dynTrait"
    ? mkTraitPredicate(bound.def, args, bound.vars)
    : mkProjects(bound.def, args, bound.ty, bound.vars);
}

/** The same predicate, said of another type. */
export function withSelfTy<P extends TraitPredicate | ProjectionPredicate>(predicate: P, selfTy: Ty): P {
  return intern(predicate.shape, [selfTy, ...predicate.parts.slice(1)]);
}

/** The same binder with other variables, and perhaps other parts. */
export function withVars(term: Predicate | DynBound, vars: Vars, parts = term.parts): Predicate | DynBound {
  switch (term.kind) {
    case "trait":
      return (term.isNegative ? negative : positive)(term.def, parts, vars);
    case "projects":
      return projects(term.def, parts, vars);
    case "typeOutlives":
      return typeOutlives(undefined, parts, vars);
    case "regionOutlives":
      return regionOutlives(undefined, parts, vars);
    case "wellFormed":
      return wellFormed(undefined, parts, vars);
    case "dynTrait":
      return dynTrait(term.def, parts, vars);
    case "dynProjection":
      return dynProjection(term.def, parts, vars);
    default:
      return vars.length === 0 ? intern(term.shape, parts) : bug(`a ${term.kind} predicate binds no lifetimes`);
  }
}
