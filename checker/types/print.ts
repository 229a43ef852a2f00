/** Types, predicates and definitions as rustc's diagnostics spell them. */

import type { Def } from "../resolve/def.js";
import { selfTyOf } from "./generics.js";
import { NONE } from "./make.js";
import { Printer, type PrintOptions } from "./print/printer.js";
import type { Tcx } from "./tcx.js";
import type { GenericArgs, Term, TraitPredicate, TraitRef } from "./terms.js";

export { ownArgsWithoutDefaults } from "./print/paths.js";
export type { PrintOptions };

/** rustc's `with_forced_trimmed_paths!`: bare names, and no lifetime that can be left out. */
export const FORCE_TRIMMED: PrintOptions = { paths: "forceTrimmed" };
/** rustc's `with_no_trimmed_paths!`. */
export const FULL_PATHS: PrintOptions = { paths: "full" };

/** A type, lifetime, constant or predicate: `Vec<u8>`, `for<'a> fn(&'a u8)`, `T: Fn(u8)`. An unnamed lifetime is `'_`. */
export function printTerm(tcx: Tcx, term: Term, options?: PrintOptions): string {
  return new Printer(tcx, options).term(term);
}

/** `From<u8>`, `Fn<(u8,)>`: rustc's `print_only_trait_path`. */
export function printTraitPath(tcx: Tcx, traitRef: TraitRef | TraitPredicate, options?: PrintOptions): string {
  const printer = new Printer(tcx, options);
  return printer.inBinderOf(traitRef, () => printer.path(traitRef.def, traitRef.args));
}

/** `From<u8>`, `Fn(u8)`, `!Send`: rustc's `print_trait_sugared` and `print_modifiers_and_trait_path`. */
export function printTraitSugared(tcx: Tcx, traitRef: TraitRef | TraitPredicate, options?: PrintOptions): string {
  const printer = new Printer(tcx, options);
  return printer.inBinderOf(traitRef, () => printer.sugaredTrait(traitRef));
}

/** `for<'a> &'a u8`: the `Self` of a predicate, under the predicate's binder. */
export function printBoundSelfTy(tcx: Tcx, predicate: TraitPredicate): string {
  return new Printer(tcx).tyInBinder(selfTyOf(predicate), predicate.vars);
}

/** `<T as From<u8>>`. */
export function printTraitRef(tcx: Tcx, traitRef: TraitRef | TraitPredicate, options?: PrintOptions): string {
  const printer = new Printer(tcx, options);
  return printer.inBinderOf(traitRef, () => printer.qualified(traitRef));
}

/** `std::fmt::Result`, `Vec::<T>::new`: rustc's `def_path_str`. */
export function printDefPath(tcx: Tcx, def: Def, options?: PrintOptions): string {
  return printDefPathWithArgs(tcx, def, NONE, options);
}

/** `Vec::<u8>::new`, `<u8 as Default>::default`: rustc's `def_path_str_with_args`. */
export function printDefPathWithArgs(tcx: Tcx, def: Def, args: GenericArgs, options?: PrintOptions): string {
  return new Printer(tcx, options).pathInOwnNamespace(def, args);
}

/** `impl<T> Trait for Type<T>` with its where-clauses on further lines: rustc's `to_pretty_impl_header`. */
export function printImplHeader(tcx: Tcx, impl: Def): string {
  const params = tcx.genericsOf(impl).all.filter(({ name }) => name !== "'_");
  const unsized = new Set(tcx.identityArgs(impl).filter((arg) => arg.sort === "ty"));
  const clauses: string[] = [];
  for (const { predicate } of tcx.ownClausesOf(impl)) {
    if (predicate.kind === "trait" && predicate.def.flags.langItem === "sized" && predicate.args[0].sort === "ty") {
      unsized.delete(predicate.args[0]);
    } else clauses.push(printTerm(tcx, predicate));
  }
  for (const ty of unsized) clauses.push(`${printTerm(tcx, ty)}: ?Sized`);
  const traitRef = tcx.implTraitRefOf(impl);
  const generics = params.length === 0 ? "" : `<${params.map(({ name }) => name).join(", ")}>`;
  const trait = traitRef === undefined ? "" : `${traitRef.isNegative ? "!" : ""}${printTraitPath(tcx, traitRef)} for `;
  const where = clauses.length === 0 ? "" : `\n  where ${clauses.join(", ")}`;
  return `impl${generics} ${trait}${printTerm(tcx, tcx.typeOf(impl))}${where};`;
}
