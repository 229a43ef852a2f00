/** A path that names nothing, or the wrong kind of thing (E0404, E0405, E0422, E0423, E0425, E0531, E0573 and kin). */

import { type Diagnostic, error } from "../../diagnostics/diagnostic.js";
import { quoted } from "../../diagnostics/wording.js";
import { assertNever } from "../../source/assert.js";
import type { Span } from "../../source/span.js";
import type { Ident, PathSegment } from "../../syntax/ast.js";
import { labelMacroVariable } from "../../syntax/errors/macro-variable.js";
import { lastSegment, PATH_ROOT } from "../../syntax/paths.js";
import { type Candidate, importPlaceIn } from "../candidates.js";
import type { Def } from "../def.js";
import { defOfRes, type NameRes } from "../graph.js";
import type { LateContext } from "../late/context.js";
import { lexicalQuery } from "../late/lexical.js";
import type { PathPart } from "../late/paths.js";
import { isCall, type PathSource, TYPE_SOURCE } from "../late/sources.js";
import type { Namespace } from "../library.js";
import { fullRes, type PathFailure, resolvePath } from "../lookup/paths.js";
import { showCandidates } from "./candidates.js";
import { noteConfiguredOut } from "./configured-out.js";
import { describeRes, pathText, spell } from "./describe.js";
import * as near from "./near-misses.js";
import { explainFailure, failedToResolve } from "./path-failures.js";
import { explainSelfKeyword, suggestItemOfImpl, suggestMemberOfSelf, suggestSelfForThis } from "./self-help.js";
import * as slips from "./syntax-slips.js";
import { suggestName } from "./typos.js";
import { explainWrongKind } from "./wrong-kind.js";

/** The error being worded, with all that its parts need. */
export interface BadPath extends PathPart {
  readonly late: LateContext;
  readonly diagnostic: Diagnostic;
  /** What the path names, if it is only of the wrong kind. */
  readonly res: NameRes | undefined;
  /** The last name. */
  readonly ident: Ident;
  /** The segment after it, when this is the prefix of a longer path. */
  readonly next: PathSegment | undefined;
  /** Where the error points. */
  readonly errorSpan: Span;
  /** The label for when nothing more helpful is found. */
  readonly plainLabel: string;
}

export function reportBadPath(late: LateContext, part: PathPart, res: NameRes | undefined): void {
  if (late.cx.hasFailedGlob) return;
  // A pattern whose fields could not be parsed may have bound the name.
  if (
    part.segments.length === 1 &&
    slips.patternsIgnoring(late, part.segments[0].ident).some(({ pat }) => pat.isRecovered)
  )
    return;
  const { bad, candidates } = describeBadPath(late, part, res, undefined);
  const isAnswered = candidates.length === 0 && slips.suggestLastResort(bad);
  deferReport(late, bad.diagnostic, part.segments, candidates, res !== undefined, isCall(part.source) && !isAnswered);
}

/** A path that fails before its last name gets the suggestions that its prefix would get as a type. */
export function reportFailedPrefix(
  late: LateContext,
  part: PathPart,
  failure: PathFailure,
  namespace: Namespace,
): void {
  const { cx } = late;
  if (cx.hasFailedGlob) return;
  const diagnostic = failedToResolve(cx, failure, explainFailure(cx, failure, namespace, lexicalQuery(late)));
  const prefix = part.segments.slice(0, -1);
  if (prefix.length === 0) {
    cx.report(diagnostic);
    return;
  }
  const { bad, candidates } = describeBadPath(
    late,
    { ...part, segments: prefix, source: TYPE_SOURCE },
    undefined,
    part.segments.at(-1),
  );
  diagnostic.suggestions.unshift(...bad.diagnostic.suggestions);
  if (candidates.length > 0) deferReport(late, diagnostic, prefix, candidates, false, false);
  else if (prefix.length === 1) cx.sess.stash(prefix[0], diagnostic);
  else cx.report(diagnostic);
}

/** The error of a lone name that is called is stashed, as type checking may find a method of that name. */
function deferReport(
  { cx, scope }: LateContext,
  diagnostic: Diagnostic,
  written: readonly PathSegment[],
  candidates: readonly Candidate[],
  isInstead: boolean,
  isCalled: boolean,
): void {
  cx.deferredReports.push(() => {
    const { span, hasUse } = importPlaceIn(scope.module.nearestMod);
    const place = span.fromExpansion ? undefined : span;
    showCandidates(cx, diagnostic, candidates, { mode: "use", span: place, isInstead, isFirstUse: !hasUse, written });
    if (candidates.length === 0 && isCalled && written.length === 1) cx.sess.stash(written[0], diagnostic);
    else cx.report(diagnostic);
  });
}

function describeBadPath(
  late: LateContext,
  part: PathPart,
  res: NameRes | undefined,
  next: PathSegment | undefined,
): { readonly bad: BadPath; readonly candidates: readonly Candidate[] } {
  const { segments, source, span } = part;
  const { ident } = segments[segments.length - 1];
  const expected = expectedThing(source);
  const place = res === undefined ? placeOfSearch(late, segments) : undefined;
  const [errorSpan, code] = [res === undefined ? ident.span : span, CODES[source.kind][Number(res === undefined)]];
  const message =
    res === undefined
      ? `cannot find ${place?.isCrateList ? "crate" : expected} \`${spell(ident)}\` in ${place?.kind}${place?.name}`
      : `expected ${expected}, found ${describeRes(res)} \`${pathText(segments)}\``;
  let plainLabel = place === undefined ? `not a ${expected}` : `not found in ${place.name}`;
  if (place !== undefined && pathText(segments).endsWith("async") && source.kind === "struct") {
    plainLabel = "`async` blocks are only allowed in Rust 2018 or later";
  }
  const bad: BadPath = {
    ...part,
    late,
    diagnostic: error(errorSpan, message, code),
    res,
    ident,
    next,
    errorSpan,
    plainLabel,
  };
  const candidates = addHelp(bad, place?.module ?? late.cx.crate.root);
  return { bad, candidates };
}

/** Tries each kind of help in rustc's order. Some end the search. Returns what could be imported. */
function addHelp(bad: BadPath, module: Def): readonly Candidate[] {
  const { late, diagnostic, res, ident, errorSpan, plainLabel } = bad;
  labelMacroVariable(diagnostic, errorSpan, bad.span);
  slips.explainPatternSlips(bad);
  slips.suggestSwappingTraitAndType(bad);
  const found = defOfRes(res);
  if (found?.kind === "typeParam") diagnostic.label(found.span, "found this type parameter");
  if (res === undefined && !slips.suggestForeignSpelling(bad)) suggestItemOfImpl(bad);
  slips.suggestConstParameter(bad);
  slips.explainCallInPattern(bad);
  if (slips.suggestPatternMatching(bad)) {
    diagnostic.label(errorSpan, plainLabel);
    return [];
  }
  suggestSelfForThis(bad);
  slips.suggestPathForConstraint(bad);
  if (explainSelfKeyword(bad) || near.suggestDocAlias(bad)) return [];

  let candidates = near.importCandidatesFor(bad);
  const enums = candidates.length === 0 ? near.suggestEnumOfVariant(bad) : [];
  const closest = near.closestInScope(bad);
  const typo =
    closest === undefined || closest.name === ident.name || enums.includes(closest.name) ? undefined : closest;
  const member = suggestMemberOfSelf(bad);
  if (member === "method call") return candidates;
  if (member === "member" || explainWrongKind(bad)) {
    suggestName(late.cx, diagnostic, typo, ident.span);
    return candidates;
  }
  if (near.noteBindingInEndedBlock(bad)) return candidates;
  if (candidates.length === 0) candidates = near.modulesWithNextName(bad);
  if (near.labelShadowed(bad, closest)) candidates = [];

  let needsLabel = slips.explainTypeAsBound(bad);
  if (!near.suggestAssociatedTypeOfBound(bad)) {
    const hasTypo = suggestName(late.cx, diagnostic, typo, ident.span);
    if (!slips.suggestAnnotationForAssignment(bad) && !hasTypo) {
      slips.suggestAssignmentForAnnotation(bad);
      suggestName(late.cx, diagnostic, near.onlyItemOfTrait(bad), ident.span, true);
      needsLabel = true;
    }
    if (slips.suggestLetBinding(bad)) needsLabel = false;
  }
  if (needsLabel) diagnostic.label(errorSpan, plainLabel);
  near.explainLookalikes(bad);
  noteConfiguredOut(late.cx, diagnostic, ident.name, module);
  return candidates;
}

/** The codes for a path of the wrong kind, and for one that is not found. */
const CODES: Readonly<Record<PathSource["kind"], readonly [string, string]>> = {
  trait: ["E0404", "E0405"],
  type: ["E0573", "E0425"],
  struct: ["E0574", "E0422"],
  expr: ["E0423", "E0425"],
  pattern: ["E0532", "E0531"],
  tupleStruct: ["E0532", "E0531"],
  traitItem: ["E0575", "E0576"],
  returnType: ["E0575", "E0576"],
  capture: ["E0799", "E0800"],
  module: ["E0577", "E0433"],
};

function expectedThing(source: PathSource): string {
  switch (source.kind) {
    case "type":
    case "trait":
    case "module":
      return source.kind;
    case "pattern":
      return "unit struct, unit variant or constant";
    case "struct":
      return "struct, variant or union type";
    case "tupleStruct":
      return "tuple struct or tuple variant";
    case "traitItem":
      if (source.namespace === "value" && source.outer.kind === "tupleStruct") return expectedThing(source.outer);
      return source.namespace === "type" ? "associated type" : "method or associated constant";
    case "returnType":
      return "function";
    case "capture":
      return "type or const parameter";
    case "expr": {
      const callee = source.parent?.kind === "call" ? source.parent.callee : undefined;
      if (callee?.kind !== "path") return "value";
      const { segments } = callee.path;
      if (segments.length === 2 && segments[0].ident.name === PATH_ROOT) return "external crate";
      return /^\p{Lu}/u.test(lastSegment(callee.path).ident.name)
        ? "function, tuple struct or tuple variant"
        : "function";
    }
    default:
      return assertNever(source);
  }
}

interface SearchPlace {
  /** "module ", "trait " and the like, or nothing. */
  readonly kind: string;
  readonly name: string;
  readonly module?: Def | undefined;
  readonly isCrateList?: boolean;
}

function placeOfSearch(late: LateContext, segments: readonly PathSegment[]): SearchPlace {
  const first = segments[0].ident.name;
  if (segments.length === 1) return { kind: "", name: "this scope" };
  if (segments.length === 2 && first === PATH_ROOT && late.cx.sess.edition >= 2018) {
    return { kind: "", name: "the list of imported crates", isCrateList: true };
  }
  if (segments.length === 2 && (first === PATH_ROOT || first === "crate")) return { kind: "", name: "the crate root" };
  const prefix = segments.slice(0, -1);
  const result = resolvePath(late.cx, prefix, "type", lexicalQuery(late));
  const module = result.kind === "module" ? fullRes(result) : undefined;
  return {
    kind: module === undefined ? "" : `${describeRes(module)} `,
    name: quoted(pathText(prefix)),
    module: defOfRes(module),
  };
}
