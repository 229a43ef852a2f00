/** Why a trait cannot be made into a `dyn` type. */
import type { Def } from "../resolve/def.js";
import type { Span } from "../source/span.js";
import { instantiateWithErased, liberate } from "../types/binders.js";
import { eraseRegions, findSubterm, foldFreeRegions, subst } from "../types/fold.js";
import { selfTyOf } from "../types/generics.js";
import { Has } from "../types/intern.js";
import { ERASED, mkParam, SELF_PARAM } from "../types/make.js";
import { mkTraitPredicate } from "../types/predicates.js";
import type { Clause } from "../types/signatures.js";
import { parentOf, query, type Tcx } from "../types/tcx.js";
import type { Predicate, Term, Ty } from "../types/terms.js";
import { DUMMY_CAUSE } from "./cause.js";
import { elaborate, supertraitDefs, supertraits } from "./elaborate.js";
import { mustHold } from "./evaluate.js";
import { InferCtxt } from "./infer-context.js";
import { At, mkObligation } from "./obligation.js";
import { normalize } from "./obligation-context.js";
import { normalizeParamEnv } from "./param-env.js";
import { isSizedBound } from "./select/builtin.js";

export type MethodViolation =
  | "staticMethod"
  | "referencesSelfInput"
  | "referencesSelfOutput"
  | "referencesImplTrait"
  | "asyncFn"
  | "variadic"
  | "generic"
  | "undispatchableReceiver"
  | "whereClauseReferencesSelf";

/** Spans are absent or dummy where the trait has no source. */
export type DynViolation =
  | { readonly kind: "sizedSelf" | "supertraitSelf" | "explicit"; readonly spans: readonly Span[] }
  | { readonly kind: "method"; readonly item: Def; readonly code: MethodViolation; readonly span: Span }
  | { readonly kind: "assocConst" | "genericAssocTy"; readonly item: Def; readonly span: Span };

/** Those of the trait and of its supertraits. */
export const dynViolations: (tcx: Tcx, trait: Def) => readonly DynViolation[] = query((tcx, trait: Def) =>
  supertraitDefs(tcx, trait).flatMap((each) => ownViolations(tcx, each)),
);

export function isDynCompatible(tcx: Tcx, trait: Def): boolean {
  return dynViolations(tcx, trait).length === 0;
}

function isSizedSelf(predicate: Predicate): boolean {
  return isSizedBound(predicate) && selfTyOf(predicate) === SELF_PARAM;
}

/** Whether the clauses of a trait or of one of its items imply `Self: Sized`. */
export const requiresSizedSelf: (tcx: Tcx, def: Def) => boolean = query((tcx, def: Def) => {
  if (def.kind !== "trait" && def.parent?.kind === "trait" && requiresSizedSelf(tcx, def.parent)) return true;
  const own = tcx.ownClausesOf(def).map(({ predicate }) => predicate);
  return own.some(isSizedSelf) || elaborate(tcx, own).some(isSizedSelf);
});

/** Whether the method has a slot in its trait's vtable. */
export function isVtableSafeMethod(tcx: Tcx, method: Def): boolean {
  return !isExempt(tcx, method) && methodViolations(tcx, method).length === 0;
}

/** A final item is the same for every implementor, so it is never dispatched. */
function isExempt(tcx: Tcx, item: Def): boolean {
  return item.flags.isFinal === true || requiresSizedSelf(tcx, item);
}

const ownViolations = query((tcx, trait: Def): readonly DynViolation[] => {
  const items = trait.members.filter((item) => !isExempt(tcx, item));
  const violations = items.flatMap((item) => itemViolations(tcx, item));
  if (requiresSizedSelf(tcx, trait)) violations.push({ kind: "sizedSelf", spans: sizedBoundSpans(tcx, trait) });
  else if (trait.flags.internal?.rustc_dyn_incompatible_trait !== undefined)
    violations.push({ kind: "explicit", spans: [trait.span] });
  const itemBounds = items.flatMap((item) => (item.kind === "assocTy" ? tcx.itemBoundsOf(item) : []));
  for (const spans of [
    selfArgumentSpans(tcx, tcx.ownClausesOf(trait), undefined),
    selfArgumentSpans(tcx, itemBounds, trait),
  ])
    if (spans.length > 0) violations.push({ kind: "supertraitSelf", spans });
  return violations;
});

function sizedBoundSpans(tcx: Tcx, trait: Def): Span[] {
  if (trait.crate.isLibrary || !tcx.isLocal(trait)) return [];
  const impliesSized = (predicate: Predicate): boolean =>
    predicate.kind === "trait" &&
    predicate.def !== trait &&
    selfTyOf(predicate) === SELF_PARAM &&
    requiresSizedSelf(tcx, predicate.def);
  return tcx.ownClausesOf(trait).flatMap(({ predicate, span }) => (impliesSized(predicate) ? [span] : []));
}

/** The bounds that pass `Self` as an argument. The projections of `trait`, if it is given, do not count. */
export function selfArgumentSpans(tcx: Tcx, clauses: readonly Clause[], trait: Def | undefined): Span[] {
  return clauses.flatMap(({ predicate, span }) => {
    const args = predicate.kind === "trait" || predicate.kind === "projects" ? predicate.args.slice(1) : [];
    return args.some((arg) => mentionsSelf(tcx, arg, trait)) ? [span] : [];
  });
}

function itemViolations(tcx: Tcx, item: Def): DynViolation[] {
  if (item.kind === "assocFn") return methodViolations(tcx, item);
  if (item.kind === "assocConst") return [{ kind: "assocConst", item, span: item.nameSpan }];
  return tcx.genericsOf(item).own.length > 0 ? [{ kind: "genericAssocTy", item, span: item.nameSpan }] : [];
}

function methodViolations(tcx: Tcx, item: Def): DynViolation[] {
  const violations: DynViolation[] = [];
  const add = (code: MethodViolation, span: Span = item.nameSpan): number =>
    violations.push({ kind: "method", item, code, span });
  if (!item.flags.hasSelf) {
    add("staticMethod");
    return violations;
  }
  const trait = parentOf(item);
  const sig = tcx.fnSigOf(item);
  const decl =
    tcx.isLocal(item) && item.node?.node === "item" && item.node.kind === "fn" ? item.node.sig.decl : undefined;
  for (const [index, input] of sig.inputs.entries())
    if (index > 0 && mentionsSelf(tcx, input, trait)) add("referencesSelfInput", decl?.params[index]?.ty.span);
  if (mentionsSelf(tcx, sig.output, trait)) add("referencesSelfOutput", decl?.outputSpan);
  const returned = findSubterm(sig.output, (term) => term.kind === "projection" && term.def.flags.isSynthetic === true);
  if (item.flags.isAsync) add("asyncFn");
  else if (returned?.kind === "projection") add("referencesImplTrait", returned.def.span);
  if (sig.isVariadic) add("variadic");
  if (tcx.genericsOf(item).own.some(({ sort }) => sort !== "region")) add("generic");
  if (!isDispatchable(tcx, item, liberate(sig, item).inputs[0]))
    add("undispatchableReceiver", decl?.params[0]?.ty.span);
  const constrainsSelf = ({ predicate }: Clause): boolean => {
    const isAutoBound = predicate.kind === "trait" && predicate.def.flags.isAuto && selfTyOf(predicate) === SELF_PARAM;
    return predicate.kind !== "typeOutlives" && !isAutoBound && mentionsSelf(tcx, predicate, trait);
  };
  if (tcx.ownClausesOf(item).some(constrainsSelf)) add("whereClauseReferencesSelf");
  return violations;
}

const supertraitOutlinesOf = query((tcx, trait: Def): readonly Term[] =>
  supertraits(tcx, mkTraitPredicate(trait, tcx.identityArgs(trait))).map((each) =>
    eraseRegions(instantiateWithErased(each)),
  ),
);

/** `Self::Item` is fine where `Item` is of `trait` or a supertrait, since the `dyn` type names it. */
function mentionsSelf(tcx: Tcx, term: Term, trait: Def | undefined, expanding: readonly Def[] = []): boolean {
  if (term === SELF_PARAM || !(term.flags & Has.param)) return term === SELF_PARAM;
  if (term.kind === "projection") {
    if (term.def.flags.isSynthetic || expanding.includes(term.def)) return false;
    if (term.def.flags.normalizesToDefault)
      return mentionsSelf(tcx, tcx.typeOf(term.def, term.args), trait, [...expanding, term.def]);
    const { def, args } = tcx.traitRefOfItem(term);
    const outline = mkTraitPredicate(
      def,
      args.map((arg) => foldFreeRegions(arg, () => ERASED)),
    );
    if (trait !== undefined && supertraitOutlinesOf(tcx, trait).includes(outline)) return false;
  }
  return term.parts.some((part) => mentionsSelf(tcx, part, trait, expanding));
}

/** Whether a call can get from the receiver, with some unsized type for `Self`, to the one with the real type. */
function isDispatchable(tcx: Tcx, method: Def, receiver: Ty | undefined): boolean {
  if (receiver?.kind === "error") return false;
  if (receiver === undefined || receiver === SELF_PARAM || receiver.flags & Has.error) return true;
  if (receiver.kind === "ref" && receiver.pointee === SELF_PARAM) return true;
  const trait = parentOf(method);
  const identity = tcx.identityArgs(method);
  const unsized = mkParam(identity.length, "Unsized");
  const args = [unsized, ...identity.slice(1)];
  const assumed = [
    ...tcx.clausesOf(method).map(({ predicate }) => predicate),
    mkTraitPredicate(tcx.langItem("unsize"), [SELF_PARAM, unsized]),
    mkTraitPredicate(trait, args.slice(0, tcx.identityArgs(trait).length)),
  ];
  const { env } = normalizeParamEnv(tcx, assumed, DUMMY_CAUSE);
  const infcx = new InferCtxt(tcx, { ignoresRegions: true });
  const goal = mkTraitPredicate(tcx.langItem("dispatch_from_dyn"), [receiver, subst(receiver, args)]);
  return mustHold(infcx, mkObligation(DUMMY_CAUSE, env, normalize(infcx, new At(DUMMY_CAUSE, env), goal)));
}
