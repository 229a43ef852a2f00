/** E0599: no such method or associated item. The order of the steps is the order of rustc's notes. */

import { type Diagnostic, error } from "../../../diagnostics/diagnostic.js";
import { list } from "../../../diagnostics/wording.js";
import { prefixString } from "../../../explain/mismatch/index.js";
import { spell } from "../../../resolve/errors/describe.js";
import type { Span } from "../../../source/span.js";
import type { Expr } from "../../../syntax/ast.js";
import { labelMacroVariable } from "../../../syntax/errors/macro-variable.js";
import { selfTyOf } from "../../../types/generics.js";
import { isLibraryAdt, peelRefs } from "../../../types/inspect.js";
import { parentOf } from "../../../types/tcx.js";
import type { Ty } from "../../../types/terms.js";
import { suggestFnCall } from "../../suggest/calls.js";
import { noteInternalMutation } from "../../suggest/mutation.js";
import { inherentItemsNamed } from "../candidates.js";
import { type UnmetBound, UnmetBounds } from "../match.js";
import { probe } from "../probe.js";
import { similarItem } from "../search.js";
import { suggestCallingField, suggestMethodOfField } from "./fields.js";
import {
  noteBuilders,
  suggestConfusable,
  suggestNamingConstructor,
  suggestSimilarItem,
  suggestSimilarVariant,
} from "./names.js";
import { suggestRangeStart } from "./numbers.js";
import * as receivers from "./receivers.js";
import { noteShadowedBinding } from "./shadowed.js";
import { describeSought, isReceiverTy, namesItemOfTrait, retryAnywhere, type Site, selfTyAt } from "./site.js";
import { noteSources, shownCount, suggestAssociatedCall } from "./sources.js";
import { suggestTraits } from "./traits.js";
import { explainUnmetBounds, type UnmetSummary } from "./unmet-bounds.js";

const NOTHING_UNMET: UnmetSummary = { failures: new Map(), hasOwnLabel: false, isListed: false, hasFix: false };

/** A type's name is left out of a label when it is longer than this. */
const LONG_TYPE = 50;

export function notFound(site: Site): Diagnostic {
  const { fcx, lookup, receiver } = site;
  const { name, span } = lookup.name;
  const selfTy = selfTyAt(site);
  const collected = new UnmetBounds(fcx, span);
  const miss = probe(fcx, { ...lookup, unmet: collected });
  const selfless = miss.kind === "noMatch" ? miss.selfless : [];
  const unmet = collected.all;
  const diagnostic = headline(site, unmet);

  noteEarlyHints(diagnostic, site);
  if (selfless.length > 0) {
    diagnostic
      .note("found the following associated functions; to be used as methods, functions must have a `self` parameter")
      .label(span, "this is an associated function, not a method");
    if (selfless.length === 1) suggestAssociatedCall(diagnostic, site, selfless[0]);
    noteSources(diagnostic, site, selfless, selfless.length > 1);
  }

  let summary = NOTHING_UNMET;
  if (name === "count" && receivers.derefsToSlice(site)) {
    diagnostic.suggest(span, "consider using `len` instead", "len", "MachineApplicable", "short");
    diagnostic.note(`\`count\` is defined on \`Iterator\`, which \`${fcx.ecx.print(selfTy)}\` does not implement`);
  } else if (lacksOnlyIntoIter(site, unmet)) {
    diagnostic.label(span, `\`${fcx.ecx.print(selfTy)}\` is not an iterator`);
    if (span.inExternalMacro) return diagnostic;
    return diagnostic.suggest(
      span.shrinkToLo(),
      "call `.into_iter()` first",
      "into_iter().",
      "MaybeIncorrect",
      "verbose",
    );
  } else if (unmet.length === 0) {
    receivers.noteOtherBorrowInside(diagnostic, site);
  } else if (selfTy.kind !== "param") {
    summary = explainUnmetBounds(diagnostic, site, unmet);
  }

  const similar = similarItem(fcx, lookup);
  const isField = receiver !== undefined && suggestCallingField(diagnostic, site, receiver);
  const isLabelled = selfless.length > 0 || summary.hasOwnLabel || isField || (receiver && similar) !== undefined;
  const isFoundElsewhere = !isLabelled && labelMissing(diagnostic, site, unmet);

  if (unmet.length === 0) suggestMethodOfField(diagnostic, site);
  receivers.suggestUnwrapping(diagnostic, site);
  if (!summary.hasFix) suggestTraits(diagnostic, site, selfless, summary.isListed);
  const confusable = suggestConfusable(diagnostic, site);
  if (unmet.length === 0) {
    suggestSimilarVariant(diagnostic, site);
    if (similar && similar.name !== confusable && !span.fromExpansion) suggestSimilarItem(diagnostic, site, similar);
  }
  if (!isFoundElsewhere && unmet.length === 0) receivers.noteEarlierInChain(diagnostic, site);
  receivers.noteDereferencedType(diagnostic, site);
  labelDefinitions(diagnostic, site, summary);
  suggestRangeStart(diagnostic, site);
  return diagnostic;
}

function headline(site: Site, unmet: readonly UnmetBound[]): Diagnostic {
  const { fcx, lookup, receiver, span: callSpan } = site;
  const { name, span } = lookup.name;
  const selfTy = selfTyAt(site);
  const macro = callSpan.expansion;
  if (receiver !== undefined && name === "write_fmt" && macro?.isLibrary && /(^|::)write(ln)?$/.test(macro.name)) {
    return missingWriter(site, receiver);
  }
  const shown = unmet.length === 0 ? withoutIrrelevantArgs(site) : selfTy;
  const isOfTrait = namesItemOfTrait(site);
  const subject = `${isOfTrait ? "trait" : prefixString(selfTy)} \`${fcx.ecx.print(shown)}\``;
  const message = `no ${describeSought(site)} named \`${spell(lookup.name)}\` found for ${subject}${isOfTrait ? "" : " in the current scope"}`;
  return error(span, message, "E0599");
}

function missingWriter(site: Site, writer: Expr): Diagnostic {
  const diagnostic = error(writer.span, `cannot write into \`${site.fcx.ecx.print(selfTyAt(site))}\``, "E0599").note(
    "must implement `io::Write`, `fmt::Write`, or have a `write_fmt` method",
    writer.span,
  );
  if (writer.kind !== "literal") return diagnostic;
  return diagnostic.help("a writer is needed before this format string", writer.span.shrinkToLo());
}

/** `Option<T>` for `Option<u8>`, when no other arguments would have helped. */
function withoutIrrelevantArgs(site: Site): Ty {
  const { fcx, lookup } = site;
  const selfTy = selfTyAt(site);
  if (selfTy.kind !== "adt" || inherentItemsNamed(fcx.tcx, selfTy.def, lookup.name.name).length > 0) return selfTy;
  return receivers.dereferencesOf(site).length > 1 ? selfTy : fcx.tcx.typeOf(selfTy.def);
}

function noteEarlyHints(diagnostic: Diagnostic, site: Site): void {
  const { fcx, lookup, receiver, args, expected } = site;
  const selfTy = selfTyAt(site);
  labelMacroVariable(diagnostic, site.lookup.name.span, site.node.span);
  noteShadowedBinding(diagnostic, site);
  suggestNamingConstructor(diagnostic, site);
  // An empty label brings the start of a chain into view.
  if (site.node.span.isMultiline) diagnostic.label(site.node.span.withHi(lookup.name.span.lo), "");
  if (receiver === undefined && args !== undefined) noteBuilders(diagnostic, site);
  const module = fcx.tcx.resolutions.confusedWithStdModule(lookup.name.span);
  if (module !== undefined) {
    const message = "you are looking for the module in `std`, not the primitive type";
    diagnostic.suggest(module.shrinkToLo(), message, "std::", "MachineApplicable", "verbose");
  }
  if (receiver === undefined) return;
  receivers.suggestAwait(diagnostic, site);
  receivers.noteMethodOfPointee(diagnostic, site);
  suggestFnCall(fcx, diagnostic, receiver, selfTy, (output) => retryAnywhere(site, output) !== undefined);
  noteInternalMutation(fcx, diagnostic, receiver, expected, selfTy);
}

/** A collection is taken for an iterator. */
function lacksOnlyIntoIter(site: Site, unmet: readonly UnmetBound[]): boolean {
  const { fcx } = site;
  const selfTy = selfTyAt(site);
  const iterator = fcx.tcx.diagnosticItem("Iterator");
  if (!fcx.implements(selfTy, fcx.tcx.diagnosticItem("IntoIterator"))) return false;
  if (!["adt", "slice", "opaque", "param"].includes(peelRefs(selfTy).kind)) return false;
  return unmet.some(
    ({ predicate }) =>
      predicate.kind === "trait" && predicate.def === iterator && isReceiverTy(site, selfTyOf(predicate)),
  );
}

/** Gives whether the method was found on the same type with other arguments. */
function labelMissing(diagnostic: Diagnostic, site: Site, unmet: readonly UnmetBound[]): boolean {
  const { fcx, lookup, receiver } = site;
  const { name, span } = lookup.name;
  const [selfTy, sought] = [selfTyAt(site), describeSought(site)];
  const shown = fcx.ecx.print(selfTy);
  if (unmet.length > 0) {
    const on = shown.length > LONG_TYPE ? "" : `on \`${shown}\` `;
    diagnostic.label(span, `${sought} cannot be called ${on}due to unsatisfied trait bounds`);
    return false;
  }
  diagnostic.label(span, `${sought} not found in \`${shown}\``);
  const text = selfTy.kind === "ref" ? selfTy.pointee : selfTy;
  if (name === "iter" && (text.kind === "str" || isLibraryAdt(text, "String"))) {
    const message =
      "because of the in-memory representation of `&str`, to obtain an `Iterator` over each of its codepoint use method `chars`";
    diagnostic.suggest(span, message, "chars", "MachineApplicable", "verbose");
  }
  if (selfTy.kind !== "adt") return false;
  const owners = inherentItemsNamed(fcx.tcx, selfTy.def, name)
    .filter(({ flags }) => (flags.hasSelf === true) === (receiver !== undefined))
    .map((item) => fcx.tcx.typeOf(parentOf(item)))
    .filter((owner) => receiver === undefined || owner !== selfTy)
    .map((owner) => `- \`${fcx.ecx.print(owner)}\``);
  if (owners.length === 0) return false;
  const limit = shownCount(owners.length);
  const more = owners.length > limit ? [`and ${owners.length - limit} more types`] : [];
  diagnostic.note([`the ${sought} was found for`, ...owners.sort().slice(0, limit), ...more].join("\n"));
  return receiver !== undefined;
}

function definitionOf(site: Site): Span | undefined {
  const { tcx, owner } = site.fcx;
  const selfTy = selfTyAt(site);
  if (selfTy.kind === "adt") return tcx.isLocal(selfTy.def) ? selfTy.def.span : undefined;
  if (selfTy.kind !== "param") return undefined;
  const param = tcx.genericsOf(owner).all[selfTy.index];
  return (param.def ?? param.owner).span;
}

/** More failed bounds than this are counted instead of listed. */
const MOST_BOUNDS_LISTED = 4;

function labelDefinitions(diagnostic: Diagnostic, site: Site, { failures }: UnmetSummary): void {
  const missing = `${describeSought(site)} \`${site.lookup.name.name}\` not found for this ${prefixString(selfTyAt(site))}`;
  let definition = definitionOf(site);
  for (const [def, unsorted] of failures) {
    if (!def.span.file.hasText) continue;
    const bounds = [...new Set(unsorted)].sort();
    const isReceiver = definition?.equals(def.span) === true;
    if (isReceiver) definition = undefined;
    diagnostic.label(
      def.span,
      bounds.length > MOST_BOUNDS_LISTED
        ? `doesn't satisfy ${bounds.length} bounds`
        : `${isReceiver ? `${missing} because it ` : ""}doesn't satisfy ${list(bounds, "or")}`,
    );
  }
  if (definition !== undefined) diagnostic.label(definition, missing);
}
