/** Lists the impls and where-clauses between which an ambiguous goal could not choose. */

import type { Diagnostic } from "../../diagnostics/diagnostic.js";
import { quoted } from "../../diagnostics/wording.js";
import { type ApplicableSource, applicableImpls, type TraitObligation } from "../../solve/index.js";
import { tysOf } from "../../types/generics.js";
import { printImplHeader } from "../../types/print.js";
import type { TraitPredicate } from "../../types/terms.js";
import type { ExplainCtxt } from "../context.js";

/** With more sources than this, generic impls are left out. */
const FEW_SOURCES = 5;
/** So many sources say nothing about which was meant. */
const TOO_MANY_SOURCES = 10;

/** Empty unless there are several, and few enough to list. */
export function competingSources({ tcx, infcx }: ExplainCtxt, obligation: TraitObligation): ApplicableSource[] {
  if (tysOf(obligation.predicate.args).every(({ kind }) => kind === "infer")) return [];
  let sources = applicableImpls(infcx, obligation);
  if (sources.length > FEW_SOURCES && obligation.predicate.args.some(({ kind }) => kind === "infer"))
    sources = sources.filter((source) => source.kind !== "impl" || tcx.genericsOf(source.impl).all.length === 0);
  return sources.length > 1 && sources.length < TOO_MANY_SOURCES ? sources : [];
}

/** False where the error is not worth reporting: one came before it, and only the library's impls compete. */
export function noteCompetingSources(
  ecx: ExplainCtxt,
  diagnostic: Diagnostic,
  sources: readonly ApplicableSource[],
  goal: TraitPredicate,
): boolean {
  const { tcx } = ecx;
  const impls = sources.flatMap((source) => (source.kind === "impl" ? [source.impl] : []));
  const foreign = impls.filter((impl) => !tcx.isLocal(impl));
  const clauses = sources.flatMap((source) => (source.kind === "whereClause" ? [source.span] : []));
  const spans = [...impls.filter((impl) => tcx.isLocal(impl)).map(({ span }) => span), ...clauses];
  const crates = [...new Set(foreign.map(({ crate }) => crate.name))].sort();
  if (ecx.infcx.isTainted && spans.length === 0 && crates.length === 1 && foreign[0].crate.isLibrary) return false;

  const headers = [...new Set(foreign.map((impl) => printImplHeader(tcx, impl)))].sort();
  const isList = headers.length > 1 || headers.some((header) => header.includes("\n"));
  const listed = isList
    ? `:${headers.map((header) => `\n- ${header}`).join("")}`
    : headers.map((header) => `: \`${header}\``).join("");
  const found = `multiple \`impl\`s${clauses.length > 0 ? " or `where` clauses" : ""} satisfying \`${ecx.print(goal)}\` found`;
  const names = crates.map(quoted).join(", ");
  const where = `in the ${crates.length === 1 ? `${names} crate` : `following crates: ${names}`}${listed}`;
  if (spans.length === 0) diagnostic.note(`${found} ${where}`);
  else {
    diagnostic.note(found, spans);
    if (foreign.length === 1) diagnostic.note(`and another \`impl\` found ${where}`);
    else if (foreign.length > 1) diagnostic.note(`and more \`impl\`s found in the following crates: ${names}${listed}`);
  }
  return true;
}
