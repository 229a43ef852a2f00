/** The impls of a trait that come close to a goal that failed. */
import { type Diagnostic, MultiSpan } from "../../diagnostics/diagnostic.js";
import { type Def, isAccessibleFrom } from "../../resolve/def.js";
import { DUMMY_CAUSE, isReservation, ObligationCtxt, type TypeMismatch } from "../../solve/index.js";
import { Span } from "../../source/span.js";
import { eraseRegions } from "../../types/fold.js";
import { selfTyOf } from "../../types/generics.js";
import { hasError, hasInfer, isNumeric, peelRefs } from "../../types/inspect.js";
import { printTraitSugared } from "../../types/print.js";
import type { TraitPredicate, Ty } from "../../types/terms.js";
import type { ExplainCtxt } from "../context.js";
import { diffTypes } from "../mismatch/index.js";
import { abridged, type Failure, normalizeQuietly, parentGoals } from "./failure.js";

export interface SimilarImpl {
  readonly impl: Def;
  readonly traitRef: TraitPredicate;
  /** Lower is closer. */
  readonly distance: number;
}

const Distance = { exact: 0, exactBehindReferences: 1, fuzzy: 2, fuzzyBehindReferences: 3 } as const;
/** With more impls than this, they are listed and not shown in place. */
const MOST_SHOWN_IN_PLACE = 4;

function categoryOf(ty: Ty): string | undefined {
  if (ty.kind === "adt" && ty.def.flags.langItem === "String") return "str";
  if (isNumeric(ty)) return "number";
  if (ty.kind === "infer" || ty.kind === "error") return undefined;
  return { ptr: "ref", slice: "array", fnPtr: "fnDef" }[ty.kind as string] ?? ty.kind;
}

function stripPointers(ty: Ty): Ty {
  return ty.kind === "ref" || ty.kind === "ptr" ? stripPointers(ty.pointee) : ty;
}

function distanceBetween(a: Ty, b: Ty, isStripped = false): number | undefined {
  const [first, second] = [categoryOf(a), categoryOf(b)];
  if (first === undefined || second === undefined) return undefined;
  if (a === b) return isStripped ? Distance.exactBehindReferences : Distance.exact;
  const fuzzy = isStripped ? Distance.fuzzyBehindReferences : Distance.fuzzy;
  if (first === second) {
    if ((a.kind === "adt" || a.kind === "foreign") && b.kind === a.kind) return a.def === b.def ? fuzzy : undefined;
    if (first !== "ref") return fuzzy;
  }
  return isStripped ? undefined : distanceBetween(stripPointers(a), stripPointers(b), true);
}

function isRecommended({ flags }: Def): boolean {
  return flags.internal?.do_not_recommend === undefined;
}

export function findSimilarImpls({ tcx }: ExplainCtxt, goal: TraitPredicate): SimilarImpl[] {
  const similar = tcx.allImplsOf(goal.def).flatMap((impl) => {
    const traitRef = impl.flags.isNegative || !isRecommended(impl) ? undefined : tcx.implTraitRefOf(impl);
    const distance = traitRef && distanceBetween(selfTyOf(goal), selfTyOf(traitRef));
    return traitRef === undefined || distance === undefined ? [] : { impl, traitRef, distance };
  });
  const exact = similar.filter(({ distance }) => distance < Distance.fuzzy);
  return exact.length > 0 ? exact : similar;
}

/** Lists the impls of the goal's trait, or failing that, those of the goal that was first asked. */
export function noteSimilarImpls(failure: Failure, similar: readonly SimilarImpl[]): void {
  const { ecx, obligation, goal } = failure;
  if (reportSimilarImpls(failure, goal, similar)) return;
  const root = parentGoals(ecx, obligation.cause.code).at(-1);
  if (root === undefined || root.def === goal.def || root.def.flags.langItem !== undefined) return;
  reportSimilarImpls(failure, root, findSimilarImpls(ecx, root));
}

function reportSimilarImpls(failure: Failure, goal: TraitPredicate, similar: readonly SimilarImpl[]): boolean {
  const { ecx, diagnostic, obligation } = failure;
  const { tcx } = ecx;
  if (similar.length === 1 && noteSoleImpl(failure, goal, similar[0])) return true;
  if (similar.length === 0) {
    const { langItem, diagnosticItem, isAuto } = goal.def.flags;
    // The library's best-known traits have too many impls for a list to help.
    if (isAuto || langItem !== undefined || diagnosticItem !== undefined) return false;
    const { body } = obligation.cause;
    const others = tcx.allImplsOf(goal.def).flatMap((impl) => {
      const traitRef = tcx.implTraitRefOf(impl);
      if (traitRef === undefined || impl.flags.isNegative || isReservation(impl) || !isRecommended(impl)) return [];
      const selfTy = peelRefs(selfTyOf(traitRef));
      if (selfTyOf(traitRef).kind === "param") return [];
      if (selfTy.kind === "adt" && !isAccessibleFrom(selfTy.def.visibility, body ?? tcx.crate.root)) return [];
      return { impl, traitRef, text: ecx.print(traitRef) };
    });
    return listImpls(ecx, diagnostic, goal, others.sort(byText));
  }
  const ranked = similar
    .filter(({ traitRef }) => !hasError(traitRef))
    .map((each) => {
      const normalized = ecx.infcx.probe(() => normalizeQuietly(ecx, obligation.env, each.traitRef));
      const traitRef = hasInfer(normalized) ? each.traitRef : normalized;
      const length = traitRef.args[1]?.kind === "array" ? traitRef.args[1].length : undefined;
      return {
        ...each,
        traitRef,
        text: ecx.print(traitRef),
        length: length?.kind === "value" ? Number(length.value) : 0,
      };
    })
    .sort((a, b) => a.distance - b.distance || a.length - b.length || byText(a, b));
  return listImpls(ecx, diagnostic, goal, ranked);
}

function byText(a: { readonly text: string }, b: { readonly text: string }): number {
  return a.text < b.text ? -1 : a.text > b.text ? 1 : 0;
}

function noteSoleImpl({ ecx, diagnostic, obligation }: Failure, goal: TraitPredicate, { impl }: SimilarImpl): boolean {
  const { infcx, tcx } = ecx;
  const { env } = obligation;
  return infcx.probe(() => {
    const ocx = new ObligationCtxt(infcx);
    const wanted = infcx.instantiateWithPlaceholders(goal);
    const args = infcx.freshArgs(Span.DUMMY, impl);
    const declared = tcx.implTraitRefOf(impl, args);
    if (declared === undefined) return false;
    const header = ocx.normalize(DUMMY_CAUSE, env, declared);
    for (const { predicate } of tcx.clausesOf(impl, args)) ocx.require(DUMMY_CAUSE, env, predicate);
    if (ocx.selectWherePossible().length > 0) return false;
    const mismatches: TypeMismatch[] = [];
    for (const [index, arg] of wanted.args.entries()) {
      const mismatch = ocx.eq(DUMMY_CAUSE, env, header.args[index], arg);
      if (mismatch !== undefined) mismatches.push(mismatch);
      if (ocx.selectWherePossible().length > 0) return false;
    }
    if (mismatches.length === header.args.length) return false;
    const found = infcx.resolve(header);
    if (hasError(found)) return false;
    const [foundSelf, wantedSelf] = [selfTyOf(found), selfTyOf(wanted)];
    const [wantedTrait, foundTrait] = [wanted, found].map((each) => printTraitSugared(tcx, each));
    const [wantedText, foundText] = diffTypes(ecx, wantedSelf, foundSelf);
    const isSameSelf = wantedText === foundText;
    const contrast =
      wantedTrait === foundTrait ? "is" : `is not implemented for \`${wantedText}\`\nbut trait \`${foundTrait}\` is`;
    const subject = isSameSelf && wantedTrait !== foundTrait ? "it" : `\`${foundText}\``;
    const message = `the trait \`${wantedTrait}\` ${contrast} implemented for ${subject}`;
    diagnostic.help(message, impl.span);
    const [only] = mismatches;
    if (mismatches.length === 1 && only.kind === "sorts") {
      const [expected, actual] = [only.expected, only.found].map((ty) => ecx.printShort(ty));
      diagnostic.help(`for that trait implementation, expected \`${expected}\`, found \`${actual}\``);
      if (only.expected.kind === "fnPtr" && only.found.kind === "fnDef") {
        const cast = `consider casting the fn item to a fn pointer: \`${ecx.printDef(only.found.def)} as ${expected}\``;
        diagnostic.help(cast);
      }
    }
    return true;
  });
}

function listImpls(
  ecx: ExplainCtxt,
  diagnostic: Diagnostic,
  goal: TraitPredicate,
  all: readonly Pick<SimilarImpl, "impl" | "traitRef">[],
): boolean {
  const { tcx } = ecx;
  const impls = all.filter(({ traitRef }, index) => !hasError(traitRef) && traitRef !== all[index - 1]?.traitRef);
  if (impls.length === 0) return false;
  const traitOf = ({ traitRef }: (typeof impls)[number]): string => printTraitSugared(tcx, traitRef);
  const typeOf = ({ traitRef }: (typeof impls)[number]): string => ecx.print(selfTyOf(traitRef));
  const [first] = impls;
  if (impls.length === 1) {
    const isPointer = selfTyOf(first.traitRef).kind === "fnPtr";
    if (goal.def.flags.diagnosticItem === "FromResidual" && !ecx.sess.hasFeature("try_trait_v2")) return false;
    const noun = isPointer && selfTyOf(goal).kind !== "fnPtr" ? "fn pointer " : "";
    diagnostic.help(`the trait \`${traitOf(first)}\` is implemented for ${noun}\`${typeOf(first)}\``, first.impl.span);
    return true;
  }
  const erasedTrait = ({ traitRef }: (typeof impls)[number]): string => printTraitSugared(tcx, eraseRegions(traitRef));
  const isOneTrait = impls.every((each) => erasedTrait(each) === erasedTrait(first));
  const describe = (each: (typeof impls)[number]): string => `\`${typeOf(each)}\` implements \`${traitOf(each)}\``;
  const heading = `the following other types implement trait \`${printTraitSugared(tcx, goal)}\``;
  if (impls.length > MOST_SHOWN_IN_PLACE) {
    diagnostic.help(`${heading}:${abridged(impls.map((each) => `  ${isOneTrait ? typeOf(each) : describe(each)}`))}`);
    return true;
  }
  const spans = new MultiSpan(impls.map(({ impl }) => impl.span));
  for (const each of impls) spans.label(each.impl.span, isOneTrait ? `\`${typeOf(each)}\`` : describe(each));
  diagnostic.help(heading, spans);
  return true;
}
