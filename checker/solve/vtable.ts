/** The layout of a vtable, and which function each use of a trait's item comes to. */
import type { Def } from "../resolve/def.js";
import { instantiateWithErased } from "../types/binders.js";
import { eraseRegions } from "../types/fold.js";
import { ERASED } from "../types/make.js";
import { mkTraitPredicate } from "../types/predicates.js";
import type { Tcx } from "../types/tcx.js";
import type { Applied, TraitPredicate } from "../types/terms.js";
import { DUMMY_CAUSE } from "./cause.js";
import { leafDef } from "./coherence/specialization-graph.js";
import { translateArgs } from "./coherence/specializes.js";
import { isVtableSafeMethod } from "./dyn-compatibility.js";
import { instantiateSupertrait, supertraitDefs } from "./elaborate.js";
import { InferCtxt } from "./infer-context.js";
import { mkObligation, ParamEnv } from "./obligation.js";
import { ObligationCtxt, select, tryNormalizeErasing } from "./obligation-context.js";

export type VtableEntry =
  /** `vacant` is a method whose where-clauses do not hold for this type. */
  | { readonly kind: "dropInPlace" | "size" | "align" | "vacant" }
  /** `instance` is the impl's function, or the trait's if it supplies the body. */
  | { readonly kind: "method"; readonly method: Applied; readonly instance: Applied }
  | { readonly kind: "traitPointer"; readonly traitRef: TraitPredicate };

function vtableMethods(tcx: Tcx, trait: Def): Def[] {
  return trait.members.filter((item) => item.kind === "assocFn" && isVtableSafeMethod(tcx, item));
}

/** Supertraits come first. All but the first with any methods get a pointer to their own vtable, for upcasting. */
export function vtableEntries(tcx: Tcx, root: TraitPredicate): VtableEntry[] {
  const entries: VtableEntry[] = [{ kind: "dropInPlace" }, { kind: "size" }, { kind: "align" }];
  const visited = new Set<TraitPredicate>();
  let isPrefixTaken = false;
  const visit = (written: TraitPredicate): void => {
    const erased = eraseRegions(instantiateWithErased(written));
    const traitRef = tryNormalizeErasing(tcx, ParamEnv.EMPTY, erased, "revealAll") ?? erased;
    if (visited.size === visited.add(traitRef).size) return;
    const needsPointer = isPrefixTaken;
    for (const { predicate } of tcx.superClausesOf(traitRef.def)) {
      const supertrait = instantiateSupertrait(predicate, traitRef);
      if (supertrait.kind === "trait") visit(supertrait);
    }
    for (const method of vtableMethods(tcx, traitRef.def)) entries.push(methodEntry(tcx, traitRef, method));
    const hasMethods = supertraitDefs(tcx, traitRef.def).some((trait) => vtableMethods(tcx, trait).length > 0);
    if (needsPointer && hasMethods) entries.push({ kind: "traitPointer", traitRef });
    isPrefixTaken ||= hasMethods;
  };
  visit(root);
  return entries;
}

function methodEntry(tcx: Tcx, traitRef: TraitPredicate, def: Def): VtableEntry {
  const method = { def, args: tcx.genericsOf(def).makeArgs(() => ERASED, traitRef.args) };
  const ocx = new ObligationCtxt(new InferCtxt(tcx, { mode: "revealAll", ignoresRegions: true }));
  for (const { predicate } of tcx.clausesOf(def, method.args)) ocx.require(DUMMY_CAUSE, ParamEnv.EMPTY, predicate);
  if (ocx.selectAll().length > 0) return { kind: "vacant" };
  return { kind: "method", method, instance: resolveTraitItem(tcx, ParamEnv.EMPTY, method) ?? method };
}

/** The definition that a use of a trait's item comes to, if an impl decides it: rustc's `Instance::resolve`. */
export function resolveTraitItem(tcx: Tcx, env: ParamEnv, use: Applied): Applied | undefined {
  const infcx = new InferCtxt(tcx, { mode: "revealAll", ignoresRegions: true });
  const ocx = new ObligationCtxt(infcx);
  const { def, args } = tcx.traitRefOfItem(use);
  const goal = ocx.normalize(DUMMY_CAUSE, env, mkTraitPredicate(def, args));
  const selection = select(infcx, mkObligation(DUMMY_CAUSE, env, goal));
  if (selection.kind !== "selected" || selection.source.kind !== "impl") return undefined;
  const { impl, args: implArgs } = selection.source;
  ocx.registerAll(selection.nested);
  const leaf = ocx.selectAll().length === 0 ? leafDef(tcx, impl, use.def) : undefined;
  if (leaf === undefined) return undefined;
  const parentArgs = infcx.resolveAll(translateArgs(infcx, env, impl, implArgs, leaf.definingNode));
  return { def: leaf.item, args: [...parentArgs, ...use.args.slice(args.length)].map(eraseRegions) };
}
