/** The impls of a trait that come close to a goal that failed. */

import { MultiSpan } from "../../diagnostics/diagnostic.js";
import { type Def, isAccessibleFrom } from "../../resolve/def.js";
import { isReservation, paramEnvOf, tryNormalizeErasing } from "../../solve/index.js";
import { eraseRegions } from "../../types/fold.js";
import { selfTyOf } from "../../types/generics.js";
import { hasAliases, hasError, isNumeric, peelRefs } from "../../types/inspect.js";
import { FLOATS, INTS } from "../../types/make.js";
import { printTraitPath, printTraitRef, printTraitSugared } from "../../types/print.js";
import type { TypeHead } from "../../types/signatures.js";
import { headOf } from "../../types/signatures.js";
import type { Tcx } from "../../types/tcx.js";
import { query } from "../../types/tcx.js";
import type { TraitPredicate, Ty } from "../../types/terms.js";
import type { ExplainCtxt } from "../context.js";
import { abridged, causeChain, type Failure, parentGoals } from "./failure.js";
import { noteSoleImpl } from "./notes/sole-impl.js";
import { isRecommended } from "./on-unimplemented.js";

export interface SimilarImpl {
  readonly impl: Def;
  readonly traitRef: TraitPredicate;
  /** Whether it is for the very type, references aside, and not just for one of the same kind. */
  readonly isExact: boolean;
}

/** With more impls than this, they are listed and not shown in place. */
const MOST_SHOWN_IN_PLACE = 4;

function categoryOf(ty: Ty): string | Def | undefined {
  if (ty.kind === "adt" && ty.def.flags.langItem === "String") return "str";
  if (isNumeric(ty)) return "number";
  if (ty.kind === "infer" || ty.kind === "error") return undefined;
  if (ty.kind === "adt" || ty.kind === "foreign") return ty.def;
  return ty.kind === "slice" ? "array" : ty.kind === "fnPtr" ? "fnDef" : ty.kind;
}

function stripPointers(ty: Ty): Ty {
  return ty.kind === "ref" || ty.kind === "ptr" ? stripPointers(ty.pointee) : ty;
}

const POINTER_HEADS = ["&", "&mut", "*const", "*mut"];

/** The heads of all types of the same category, where those are few. */
function headsAlike(tcx: Tcx, ty: Ty): readonly TypeHead[] | undefined {
  const category = categoryOf(ty);
  if (category === "str") return ["str", tcx.langItem("String")];
  if (category === "number") return [...Object.keys(INTS), ...Object.keys(FLOATS)];
  if (category === "array") return ["array", "slice"];
  if (category === "bool" || category === "char" || typeof category === "object") return [category];
  return undefined;
}

/** A trait such as `Debug` has a thousand impls in the library, which are best left undecoded. */
function implsAlike(tcx: Tcx, trait: Def, ty: Ty): readonly Def[] {
  const heads = headOf(ty) === undefined && !isNumeric(ty) ? [] : headsAlike(tcx, ty);
  if (heads === undefined) return tcx.allImplsOf(trait);
  return [
    ...tcx.blanketImplsOf(trait),
    ...[...heads, ...POINTER_HEADS].flatMap((head) => tcx.implsWithHead(trait, head)),
  ];
}

export function findSimilarImpls({ tcx }: ExplainCtxt, goal: TraitPredicate): SimilarImpl[] {
  const wanted = stripPointers(selfTyOf(goal));
  const category = categoryOf(wanted);
  if (category === undefined) return [];
  const similar = implsAlike(tcx, goal.def, wanted).flatMap((impl) => {
    const traitRef = impl.flags.isNegative || isReservation(impl) ? undefined : tcx.implTraitRefOf(impl);
    if (traitRef === undefined) return [];
    const found = stripPointers(selfTyOf(traitRef));
    return categoryOf(found) === category ? { impl, traitRef, isExact: wanted === found } : [];
  });
  const exact = similar.filter(({ isExact }) => isExact);
  return exact.length > 0 ? exact : similar;
}

/** Lists the impls of the goal's trait, or failing that, those of the goal that was first asked. */
export function noteSimilarImpls(failure: Failure, similar: readonly SimilarImpl[]): void {
  const { ecx, obligation, goal } = failure;
  if (reportSimilarImpls(failure, goal, similar)) return;
  const root = parentGoals(ecx, obligation.cause.code).at(-1);
  if (root === undefined || root.def.flags.isAuto || root.def.flags.langItem !== undefined) return;
  reportSimilarImpls(failure, root, findSimilarImpls(ecx, root));
}

/** False if there was nothing to list. The list is of "other" types unless the goal's own type may be among them. */
export function reportSimilarImpls(
  failure: Failure,
  goal: TraitPredicate,
  similar: readonly SimilarImpl[],
  areOthers = true,
): boolean {
  const { ecx, obligation } = failure;
  const { tcx } = ecx;
  const recommended = similar.filter(({ impl }) => isRecommended(impl));
  if (similar.length === 1 && recommended.length === 1 && noteSoleImpl(failure, goal, similar[0].impl)) return true;
  if (recommended.length > 0) {
    const normalized = recommended.map(({ impl, traitRef }) => ({
      impl,
      traitRef: hasAliases(traitRef)
        ? (tryNormalizeErasing(tcx, paramEnvOf(tcx, impl), traitRef) ?? traitRef)
        : eraseRegions(traitRef),
    }));
    return listImpls(
      failure,
      goal,
      sortedByText(tcx, normalized).sort((a, b) => arrayLengthOf(a) - arrayLengthOf(b)),
      areOthers,
    );
  }
  const { langItem, diagnosticItem, isAuto } = goal.def.flags;
  // The library's best-known traits have too many impls for a list to help.
  if (isAuto || langItem !== undefined || diagnosticItem !== undefined) return false;
  const others = tcx.allImplsOf(goal.def).flatMap((impl) => {
    const traitRef = tcx.implTraitRefOf(impl);
    if (traitRef === undefined || impl.flags.isNegative || isReservation(impl) || !isRecommended(impl)) return [];
    const named = peelRefs(selfTyOf(traitRef));
    const isHidden =
      named.kind === "adt" && !isAccessibleFrom(named.def.visibility, obligation.cause.body ?? tcx.crate.root);
    return isHidden || selfTyOf(traitRef).kind === "param" ? [] : { impl, traitRef };
  });
  return listImpls(failure, goal, sortedByText(tcx, others), areOthers);
}

type ListedImpl = Pick<SimilarImpl, "impl" | "traitRef">;

const sortKeyOf = query((tcx, traitRef: TraitPredicate) => printTraitRef(tcx, traitRef));

function sortedByText(tcx: Tcx, impls: readonly ListedImpl[]): ListedImpl[] {
  return impls
    .map(({ impl, traitRef }) => ({ impl, traitRef, text: sortKeyOf(tcx, traitRef) }))
    .sort((a, b) => (a.text < b.text ? -1 : Number(a.text > b.text)));
}

/** Arrays are listed by length, with those of any length last. */
function arrayLengthOf({ traitRef }: ListedImpl): number {
  const ty = selfTyOf(traitRef);
  if (ty.kind !== "array") return 0;
  return ty.length.kind === "value" ? Number(ty.length.value) : Number.MAX_VALUE;
}

function listImpls(
  { ecx, diagnostic, obligation }: Failure,
  goal: TraitPredicate,
  all: readonly ListedImpl[],
  areOthers: boolean,
): boolean {
  const { tcx } = ecx;
  const impls = all.filter(({ traitRef }) => !hasError(traitRef));
  if (impls.length === 0) return false;
  const traitOf = ({ traitRef }: ListedImpl): string => printTraitPath(tcx, traitRef);
  const typeOf = ({ traitRef }: ListedImpl): string => ecx.print(selfTyOf(traitRef));
  const [first] = impls;
  if (impls.length === 1) {
    if (goal.def.flags.diagnosticItem === "FromResidual" && !ecx.sess.hasFeature("try_trait_v2")) return false;
    const isPointer = selfTyOf(first.traitRef).kind === "fnPtr";
    const subject = `${isPointer ? "fn pointer " : ""}\`${typeOf(first)}\``;
    const cast = isPointer && selfTyOf(goal).kind === "fnDef" ? ", cast using `as`" : "";
    diagnostic.help(
      `the trait \`${printTraitSugared(tcx, first.traitRef)}\` is implemented for ${subject}${cast}`,
      first.impl.span,
    );
    return true;
  }
  const isOneTrait = goal.args.length === 1 || impls.every((each) => traitOf(each) === traitOf(first));
  const describe = (each: ListedImpl): string => `\`${typeOf(each)}\` implements \`${traitOf(each)}\``;
  const trait = printTraitSugared(tcx, { def: goal.def, args: tcx.identityArgs(goal.def) });
  const heading = `the following ${areOthers ? "other " : ""}types implement trait \`${trait}\``;
  if (impls.length > MOST_SHOWN_IN_PLACE) {
    diagnostic.help(`${heading}:${abridged(impls, (each) => (isOneTrait ? typeOf(each) : describe(each)))}`);
    return true;
  }
  // rustc orders files as it first reads them: for the trait and its clauses, then for the impls that it has tried.
  const tried = causeChain(obligation.cause.code).flatMap((code) =>
    code.kind === "implDerived" ? code.impl.span : [],
  );
  const read = [
    tcx.crate.root.span,
    ...tcx.ownClausesOf(goal.def).map(({ span }) => span),
    goal.def.span,
    ...tried.reverse(),
  ]
    .map(({ file }) => file)
    .reverse();
  const rank = ({ impl }: ListedImpl): number => read.lastIndexOf(impl.span.file);
  const spans = new MultiSpan(impls.toSorted((a, b) => rank(b) - rank(a)).map(({ impl }) => impl.span));
  for (const each of impls) spans.label(each.impl.span, isOneTrait ? `\`${typeOf(each)}\`` : describe(each));
  diagnostic.help(heading, spans);
  return true;
}
