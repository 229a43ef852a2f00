/** Goals that could be neither proved nor refuted: rustc's `maybe_report_ambiguity`. */

import { type Diagnostic, error } from "../../diagnostics/diagnostic.js";
import { describeDef } from "../../resolve/def.js";
import type { InferCtxt } from "../../solve/index.js";
import { type Obligation, type TraitObligation, withPredicate } from "../../solve/index.js";
import { hasError, hasInfer, isTyVar } from "../../types/inspect.js";
import { parentOf } from "../../types/tcx.js";
import type { GenericArg } from "../../types/terms.js";
import type { ExplainCtxt } from "../context.js";
import { noteObligationCause } from "../traits/notes/cause.js";
import { findSimilarImpls, reportSimilarImpls } from "../traits/similar-impls.js";
import { needTypeInfo } from "./annotations.js";
import { bareTraitItemError } from "./bare-item.js";
import { competingSources, noteCompetingSources } from "./competing.js";

export { needTypeInfo };

/** So many impls for types like the goal's are not listed. */
const TOO_MANY_SIMILAR = 40;

/** Where every error so far is an ambiguity. Any other error silences all ambiguities, and one of these only some. */
const hadNoOtherError = new WeakSet<InferCtxt>();

/** Says nothing where an earlier error may be the cause. */
export function reportAmbiguity(ecx: ExplainCtxt, unresolved: Obligation): void {
  const predicate = ecx.infcx.resolve(unresolved.predicate);
  const obligation = withPredicate(unresolved, predicate);
  const { body, span } = obligation.cause;
  if (!ecx.infcx.isTainted) hadNoOtherError.add(ecx.infcx);
  if (!hadNoOtherError.has(ecx.infcx)) return;
  if (hasError(predicate) || (predicate.kind === "trait" && !ecx.tcx.bodies.isCoherent(predicate.def))) {
    ecx.infcx.isTainted = true;
    return;
  }
  if (predicate.kind === "trait" && ["sized", "meta_sized"].includes(predicate.def.flags.langItem ?? "")) {
    if (!ecx.infcx.isTainted) ecx.report(needTypeInfo(ecx, body, span, predicate.args[0], "E0282", false));
    return;
  }
  const diagnostic =
    predicate.kind === "trait"
      ? ambiguousTraitGoal(ecx, withPredicate(obligation, predicate))
      : ambiguousGoal(ecx, obligation);
  if (diagnostic === undefined) return;
  noteObligationCause(ecx, diagnostic, obligation);
  ecx.report(diagnostic);
}

function ambiguousGoal(ecx: ExplainCtxt, { predicate, cause: { body, span } }: Obligation): Diagnostic | undefined {
  if (predicate.kind === "constHasType") return needTypeInfo(ecx, body, span, predicate.value, "E0284", true);
  if (ecx.infcx.isTainted) return undefined;
  if (predicate.kind === "wellFormed") return needTypeInfo(ecx, body, span, predicate.arg, "E0282", false);
  if (predicate.kind === "subtype") return needTypeInfo(ecx, body, span, predicate.sub, "E0282", true);
  const unmet = `cannot satisfy \`${ecx.print(predicate)}\``;
  if (predicate.kind === "projects") {
    if (!ecx.tcx.bodies.isCoherent(parentOf(predicate.def))) return undefined;
    const unknown = [...predicate.args, predicate.ty].find(hasInfer);
    if (unknown !== undefined) return needTypeInfo(ecx, body, span, unknown, "E0284", true).note(unmet);
  }
  return error(span, `type annotations needed: ${unmet}`, "E0284").label(span, unmet);
}

function ambiguousTraitGoal(ecx: ExplainCtxt, obligation: TraitObligation): Diagnostic | undefined {
  const { predicate, cause } = obligation;
  const { isTainted } = ecx.infcx;
  const unknown = predicate.args.find(hasInfer);
  const sources = competingSources(ecx, obligation);
  if (isTainted && (sources.length === 0 || unknown === undefined)) return undefined;
  const unmet = `cannot satisfy \`${ecx.print(predicate)}\``;
  const diagnostic =
    unknown === undefined
      ? error(cause.span, `type annotations needed: ${unmet}`, "E0283")
      : needTypeInfo(ecx, cause.body, cause.span, namedByImpl(ecx, obligation, unknown), "E0283", true);
  const isWorthReporting = sources.length === 0 || noteCompetingSources(ecx, diagnostic, sources, predicate);
  const bareItem = unknown?.sort === "ty" ? bareTraitItemError(ecx, obligation) : undefined;
  if (bareItem !== undefined || !isWorthReporting) return bareItem;
  if (sources.length === 0) {
    diagnostic.note(unmet);
    const similar = findSimilarImpls(ecx, predicate);
    if (similar.length < TOO_MANY_SIMILAR)
      reportSimilarImpls({ ecx, diagnostic, obligation, goal: predicate }, predicate, similar, false);
  }
  if (cause.code.kind === "whereClause" && ["assocConst", "assocTy"].includes(cause.code.item.kind)) {
    const path = `<Type as ${ecx.printDef(predicate.def)}>::${cause.code.item.name}`;
    diagnostic
      .note(
        `${describeDef(cause.code.item)}s cannot be accessed directly on a \`trait\`, they can only be accessed through a specific \`impl\``,
      )
      .suggest(cause.span, "use the fully qualified path to an implementation", path, "HasPlaceholders", "verbose");
  }
  return diagnostic;
}

/** In a condition of an impl, the unknown type goes by the name of the impl's own parameter. */
function namedByImpl(
  { tcx, infcx }: ExplainCtxt,
  { cause: { code, span }, predicate }: TraitObligation,
  unknown: GenericArg,
): GenericArg {
  if (code.kind !== "implDerived" || code.clauseIndex === undefined || unknown.kind !== "infer" || !isTyVar(unknown))
    return unknown;
  const declared = tcx.clausesOf(code.impl).at(code.clauseIndex)?.predicate.parts[predicate.args.indexOf(unknown)];
  if (declared?.kind !== "param") return unknown;
  const named = infcx.newTyVar(span, tcx.genericsOf(code.impl).all[declared.index]);
  if (named.kind === "infer") infcx.unifyVariables(named, unknown);
  return named;
}
