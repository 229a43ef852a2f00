/** The bounds of `dyn Trait` and `impl Trait` types. */

import type { Def } from "../../resolve/def.js";
import { foldBottomUp, subst } from "../fold.js";
import { CLOSURE_KINDS } from "../inspect.js";
import { Has } from "../intern.js";
import { ERASED, NONE, SELF_PARAM, UNIT } from "../make.js";
import { dynBoundFor, mkTraitPredicate, withVars } from "../predicates.js";
import { parentOf, type Tcx } from "../tcx.js";
import type { Applied, DynBound, Predicate, ProjectionPredicate, Term, TermOf, TraitPredicate } from "../terms.js";
import { definingPath, ownArgsWithoutDefaults } from "./paths.js";
import type { Printer } from "./printer.js";

const FN_TRAITS = ["fn", "fn_mut", "fn_once", "async_fn", "async_fn_mut", "async_fn_once"];

function fnTraitRank(trait: Def): number {
  return FN_TRAITS.indexOf(trait.flags.langItem ?? "");
}

function withArguments(printer: Printer, trait: Def, printAll: () => string[]): string {
  const path = printer.path(trait);
  const args = printer.angled(() => printAll().join(", "));
  return args === "<>" ? path : path + args;
}

export function printDynBounds(printer: Printer, bounds: readonly DynBound[]): string {
  const principal = bounds.find((bound) => bound.kind === "dynTrait");
  const projections = bounds.filter((bound) => bound.kind === "dynProjection");
  const autoTraits = bounds
    .filter((bound) => bound.kind === "dynAuto")
    .map(({ def }) => ({ def, key: definingPath(def).replace(/^core::/, "std::") }))
    .sort((a, b) => (a.key < b.key ? -1 : 1))
    .map(({ def }) => printer.path(def));
  if (principal === undefined) return autoTraits.join(" + ");
  const text = printer.inBinder(principal, () => printPrincipal(printer, principal, projections));
  return [text, ...autoTraits].join(" + ");
}

function printPrincipal(
  printer: Printer,
  { def, args }: TermOf<"dynTrait">,
  projections: readonly TermOf<"dynProjection">[],
): string {
  // rustc names the lifetimes of the principal trait only, though the bindings have the same ones.
  const printValue = ({ ty }: TermOf<"dynProjection">) => printer.withWrittenNames(() => printer.term(ty));
  if (fnTraitRank(def) !== -1 && args[0]?.kind === "tuple" && projections.length === 1) {
    const call = printer.path(def) + printer.signature(args[0].elements, UNIT);
    return projections[0].ty === UNIT ? call : `${call} -> ${printValue(projections[0])}`;
  }
  const implied = projectionsFixedBySupertraits(printer.tcx, mkTraitPredicate(def, [SELF_PARAM, ...args]));
  return withArguments(printer, def, () => [
    ...ownArgsWithoutDefaults(printer.tcx, def, [SELF_PARAM, ...args]).map((arg) => printer.term(arg)),
    ...projections
      .filter((projection) => !implied.has(outlineOf(dynBoundFor(projection, SELF_PARAM))))
      .map((projection) => `${projection.def.name} = ${printValue(projection)}`),
  ]);
}

/** The associated types that a `dyn` type need not mention, as in `trait Bytes: Iterator<Item = u8>`. */
function projectionsFixedBySupertraits(tcx: Tcx, principal: TraitPredicate): Set<Term> {
  const implied = new Set<Term>([outlineOf(principal)]);
  for (const bound of implied) {
    if (bound.kind !== "trait") continue;
    for (const { predicate } of tcx.superClausesOf(bound.def)) implied.add(outlineOf(subst(predicate, bound.args)));
  }
  return implied;
}

/** Without its lifetimes, bound or free. */
function outlineOf(predicate: Predicate): Term {
  return withVars(
    foldBottomUp(predicate, Has.freeRegion | Has.boundRegion, (term) => (term.sort === "region" ? ERASED : term)),
    NONE,
  );
}

interface OpaqueBound {
  trait: TraitPredicate;
  readonly projections: ProjectionPredicate[];
}

function isCallBound({ trait }: OpaqueBound): boolean {
  return fnTraitRank(trait.def) !== -1 && trait.args[1].kind === "tuple";
}

/** An opaque type, or the associated type that stands for one in a trait. */
export function printOpaque(printer: Printer, { def, args }: Applied): string {
  const predicates = printer.tcx.itemBoundsOf(def).map(({ predicate }) => predicate);
  const isOfOpaque = ({ args: [self] }: Applied): boolean => "def" in self && self.def === def;
  const bounds: OpaqueBound[] = [];
  const lifetimes: string[] = [];
  let isSized = false;
  for (const declared of predicates) {
    if ("args" in declared && !isOfOpaque(declared)) continue;
    const predicate = subst(declared, args);
    if (predicate.kind === "typeOutlives") lifetimes.push(printer.term(predicate.region));
    else if (predicate.kind === "projects") addProjection(bounds, predicate);
    else if (predicate.kind === "trait" && predicate.def.flags.langItem === "sized") isSized = true;
    else if (predicate.kind === "trait") addTrait(bounds, predicate);
  }
  const needsParentheses = bounds.length > 1 || !isSized;
  const parts = [
    ...bounds.filter(isCallBound).map((bound) => printCallBound(printer, bound, needsParentheses)),
    ...bounds.filter((bound) => !isCallBound(bound)).map((bound) => printTraitBound(printer, bound)),
  ];
  if (!isSized) parts.push("?Sized");
  else if (parts.length === 0) parts.push("Sized");
  return `impl ${[...parts, ...(printer.isForceTrimmed ? NONE : lifetimes)].join(" + ")}`;
}

/** Of several `Fn` traits with the same arguments, only the most demanding is shown. */
function addTrait(bounds: OpaqueBound[], trait: TraitPredicate): void {
  const family = (def: Def): number => Math.floor(fnTraitRank(def) / CLOSURE_KINDS.length);
  const same = bounds.find(
    ({ trait: other }) =>
      other === trait ||
      (family(trait.def) >= 0 && family(other.def) === family(trait.def) && other.args[1] === trait.args[1]),
  );
  if (same === undefined) bounds.push({ trait, projections: [] });
  else if (fnTraitRank(trait.def) < fnTraitRank(same.trait.def)) same.trait = trait;
}

/** A constraint follows the bound that it was written in, which may be of a subtrait of the one that declares it. */
function addProjection(bounds: readonly OpaqueBound[], projection: ProjectionPredicate): void {
  const bound = bounds.findLast(({ trait }) => trait.def === parentOf(projection.def)) ?? bounds.at(-1);
  bound?.projections.push(projection);
}

function printCallBound(printer: Printer, { trait, projections }: OpaqueBound, needsParentheses: boolean): string {
  const inputs = trait.args[1].kind === "tuple" ? trait.args[1].elements : NONE;
  const result = projections.find(({ ty }) => ty !== UNIT);
  const text = printer.inBinder(trait, () => {
    // The result is under a binder of its own, which rustc prints too.
    const output = result && printer.tyInBinder(result.ty, result.vars);
    return `${trait.def.name}(${printer.list(inputs)})${output === undefined ? "" : ` -> ${output}`}`;
  });
  return needsParentheses ? `(${text})` : text;
}

function printTraitBound(printer: Printer, { trait, projections }: OpaqueBound): string {
  const printAll = (): string[] => [
    ...ownArgsWithoutDefaults(printer.tcx, trait.def, trait.args).map((arg) => printer.term(arg)),
    ...projections.map(({ def, ty }) => `${def.name} = ${printer.term(ty)}`),
  ];
  return printer.inBinder(trait, () => (trait.isNegative ? "!" : "") + withArguments(printer, trait.def, printAll));
}
