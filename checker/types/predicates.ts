/** Constructors of predicates and `dyn` bounds, and the conversions between them. */

import type { Def } from "../resolve/def.js";
import { bug } from "../source/assert.js";
import { intern, newShape, ShapeTable } from "./intern.js";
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

/** What the binders of one shape have in common. */
interface Head {
  readonly def: Def | undefined;
  readonly vars: Vars;
}

/** A constructor for one kind of binder. */
function binder<Kind extends Term["kind"]>(
  fields: (parts: readonly Term[], head: Head) => { readonly kind: Kind },
): (def: Def | undefined, parts: readonly Term[], vars: Vars) => TermOf<Kind> {
  const shapes = new ShapeTable<Def | string | undefined>();
  return (def, parts, vars) => {
    const key = vars.length === 0 ? def : `${def?.id} ${keyOfVars(vars)}`;
    const shape =
      shapes.get(key) ?? shapes.add(key, newShape(flagsOfDef(def) | flagsOfVars(vars), fields, { def, vars }, true));
    return intern(shape, parts);
  };
}

/** As {@link binder}, for the rarer kinds, which can afford to put their fields together in two steps. */
function binderWith<Kind extends Term["kind"]>(
  sort: Term["sort"],
  kind: Kind,
  fields: (parts: readonly Term[]) => object,
): ReturnType<typeof binder<Kind>> {
  return binder((parts, { def, vars }) => ({ sort, kind, vars, def, ...fields(parts) }));
}

const argsAndTy = (parts: readonly Term[]): object => ({ args: parts.slice(0, -1), ty: parts.at(-1) });
const [positive, negative] = [false, true].map((isNegative) =>
  binder((args, { def, vars }) => ({ sort: "predicate", kind: "trait", vars, def, args, isNegative })),
);
const wellFormed = binder((parts, { def, vars }) => ({
  sort: "predicate",
  kind: "wellFormed",
  vars,
  def,
  arg: parts[0],
}));
const projects = binderWith("predicate", "projects", argsAndTy);
const typeOutlives = binderWith("predicate", "typeOutlives", ([ty, region]) => ({ ty, region }));
const regionOutlives = binderWith("predicate", "regionOutlives", ([longer, region]) => ({ longer, region }));
const constHasType = binderWith("predicate", "constHasType", ([value, ty]) => ({ value, ty }));
const dynCompatible = binderWith("predicate", "dynCompatible", () => ({}));
const [subtypeFound, subtypeExpected] = [false, true].map((subIsExpected) =>
  binderWith("predicate", "subtype", ([sub, sup]) => ({ sub, sup, subIsExpected })),
);
const coerce = binderWith("predicate", "coerce", ([from, to]) => ({ from, to }));
const dynTrait = binderWith("dynBound", "dynTrait", (args) => ({ args }));
const dynProjection = binderWith("dynBound", "dynProjection", argsAndTy);
const dynAuto = binderWith("dynBound", "dynAuto", () => ({}));

export const AMBIGUOUS: Predicate = binderWith("predicate", "ambiguous", () => ({}))(undefined, NONE, NONE);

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
