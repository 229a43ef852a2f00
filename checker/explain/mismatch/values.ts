/** The "expected .. found .." note, and the labels on types that have no name. */

import type { Diagnostic } from "../../diagnostics/diagnostic.js";
import { plural } from "../../diagnostics/wording.js";
import { type Def, describeDef, moduleOf } from "../../resolve/def.js";
import type { TypeMismatch } from "../../solve/obligation.js";
import type { Span } from "../../source/span.js";
import { subterms } from "../../types/fold.js";
import { closureParts, isNumeric, peelRefs } from "../../types/inspect.js";
import { PRIMITIVES, UNIT } from "../../types/make.js";
import { definingPath } from "../../types/print/paths.js";
import { isAsyncClosure } from "../../types/print/printer.js";
import { printTraitRef, printTraitSugared } from "../../types/print.js";
import type { Ty } from "../../types/terms.js";
import type { ExplainCtxt } from "../context.js";
import { isOpaqueFuture, prefixString, sortString } from "./describe.js";
import { diffTypes, noteExpectedFound, type Pair } from "./diff.js";
import type { MismatchValues, TyPair } from "./index.js";

function isSimpleTy(ty: Ty): boolean {
  if (ty.kind === "array" || ty.kind === "slice") return isSimpleTy(peelRefs(ty.element));
  return ty === UNIT || isNumeric(ty) || ty.kind === "bool" || ty.kind === "char" || ty.kind === "str";
}

/** Whether a label already says all that there is to say of the type. */
export function isSimpleText(written: Ty): boolean {
  const ty = peelRefs(written);
  return ty.kind === "adt" ? ty.args.every(({ sort }) => sort === "region") : isSimpleTy(ty);
}

/** Points at the closures and opaque types in the two values, but not at the one that the error is at. */
export function labelUnnameable(
  ecx: ExplainCtxt,
  diagnostic: Diagnostic,
  values: MismatchValues,
  errorSpan: Span,
): void {
  for (const side of ["expected", "found"] as const) {
    const byNoun = new Map<string, Set<Span>>();
    for (const ty of subterms(values[side])) {
      if (ty.kind === "closure" && isAsyncClosure(ty.def)) break;
      if (ty.kind !== "closure" && ty.kind !== "coroutine" && ty.kind !== "opaque" && ty.kind !== "foreign") continue;
      if (errorSpan.overlaps(ty.def.span) || (ty.kind === "opaque" && ty.def.node?.node === "item")) continue;
      const noun = ty.kind === "foreign" ? "foreign type" : isOpaqueFuture(ecx.tcx, ty) ? "future" : prefixString(ty);
      byNoun.set(noun, (byNoun.get(noun) ?? new Set<Span>()).add(ty.def.span));
    }
    for (const [noun, spans] of byNoun) {
      for (const span of spans)
        diagnostic.label(span, `${spans.size === 1 ? "the" : "one of the"} ${side} ${noun}${plural(spans.size)}`);
    }
  }
}

/** Past its width for diagnostics and 40 more, rustc prints a type as it is and not by how it differs. */
const MAX_DIFF_LENGTH = 180;

export function printValues(ecx: ExplainCtxt, { expected, found }: MismatchValues): Pair {
  if (expected.sort === "ty" && found.sort === "ty") {
    const [left, right] = diffTypes(ecx, expected, found);
    return [
      left.length > MAX_DIFF_LENGTH ? ecx.print(expected) : left,
      right.length > MAX_DIFF_LENGTH ? ecx.print(found) : right,
    ];
  }
  if (expected.kind !== "trait" || found.kind !== "trait") return [ecx.print(expected), ecx.print(found)];
  const sugared: Pair = [printTraitSugared(ecx.tcx, expected), printTraitSugared(ecx.tcx, found)];
  return sugared[0] === sugared[1] ? [printTraitRef(ecx.tcx, expected), printTraitRef(ecx.tcx, found)] : sugared;
}

function nounFor({ expected, isSignature }: MismatchValues): string {
  if (isSignature) return "signature";
  switch (expected.kind) {
    case "trait":
      return "trait";
    case "projects":
      return describeDef(expected.def);
    case "dynTrait":
      return "existential trait ref";
    case "dynProjection":
      return "existential projection";
    default:
      return expected.sort === "region" ? "lifetime" : expected.sort === "const" ? "constant" : "type";
  }
}

/** The mismatches that a label does not make plain, however simple the types. */
const NEED_A_NOTE: ReadonlySet<TypeMismatch["kind"]> = new Set([
  "mutability",
  "argumentMutability",
  "tupleSize",
  "argCount",
  "regionsDoesNotOutlive",
  "regionsInsufficientlyPolymorphic",
  "regionsPlaceholderMismatch",
  "traits",
  "projectionMismatched",
  "existentialMismatch",
  "constMismatch",
  "intrinsicCast",
]);

export function noteValues(
  ecx: ExplainCtxt,
  diagnostic: Diagnostic,
  values: MismatchValues,
  tys: TyPair | undefined,
  error: TypeMismatch,
): void {
  const [expected, found] = printValues(ecx, values);
  const nouns =
    tys === undefined ? [nounFor(values), nounFor(values)] : [prefixString(tys.expected), prefixString(tys.found)];
  const note = (extras?: Pair): void => noteExpectedFound(diagnostic, nouns[0], expected, nouns[1], found, extras);
  if (error.kind !== "sorts") {
    if (tys !== undefined && isSimpleText(tys.expected) && isSimpleText(tys.found) && !NEED_A_NOTE.has(error.kind))
      return;
    note();
    if (tys?.found.kind === "closure")
      diagnostic.note(`closure has signature: \`${ecx.print(closureParts(tys.found).sig)}\``);
    return;
  }
  if (noteNamesakes(ecx, diagnostic, error) || tys === undefined || isOpaqueFuture(ecx.tcx, tys.found)) return;
  const isInner =
    tys.expected.kind !== "infer"
      ? tys.expected !== error.expected
      : tys.found.kind !== "infer" && tys.found !== error.found;
  if (!isInner && isSimpleText(error.expected) && isSimpleText(error.found)) return;
  const extras: Pair = [tellApart(ecx, error.expected), tellApart(ecx, error.found)];
  const isTelling = sortString(ecx.tcx, error.expected) !== sortString(ecx.tcx, error.found);
  note(expected === found && isTelling ? extras : undefined);
}

function tellApart({ tcx }: ExplainCtxt, ty: Ty): string {
  if (ty.kind !== "opaque" && !(ty.kind === "projection" && ty.def.flags.isSynthetic))
    return ` (${sortString(tcx, ty)})`;
  const { file, lo } = ty.def.span;
  const { line, column } = file.positionAt(lo);
  return ` (${ty.kind === "opaque" ? "" : "trait associated "}opaque type at <${file.name}:${line}:${column + 1}>)`;
}

/** Whether they are two types of one name, in which case it says where each is from. */
function noteNamesakes(ecx: ExplainCtxt, diagnostic: Diagnostic, { expected, found }: TyPair): boolean {
  const { tcx } = ecx;
  const whereIs = (def: Def): string => (tcx.isLocal(def) ? "the current crate" : `crate \`${def.crate.name}\``);
  const distinct = "have similar names, but are actually distinct types";
  for (const [shadow, primitive] of [
    [expected, found],
    [found, expected],
  ]) {
    if (shadow.kind !== "adt" || PRIMITIVES.get(shadow.def.name) !== primitive) continue;
    const name = sortString(tcx, shadow);
    diagnostic
      .note(`\`${shadow.def.name}\` and ${name} ${distinct}`)
      .note(`one \`${shadow.def.name}\` is a primitive defined by the language`)
      .note(`the other ${name} is defined in ${whereIs(shadow.def)}`, shadow.def.span);
    return true;
  }
  if (expected.kind !== "adt" || found.kind !== "adt" || expected.def.name !== found.def.name) return false;
  const isOneCrate = expected.def.crate === found.def.crate;
  if ((isOneCrate && !tcx.isLocal(found.def)) || expected.def.parent === found.def.parent) return false;
  diagnostic.note(`${sortString(tcx, found)} and ${sortString(tcx, expected)} ${distinct}`);
  for (const ty of [found, expected]) {
    const module = `module \`crate${definingPath(moduleOf(ty.def)).slice(tcx.crate.name.length)}\` of `;
    diagnostic.note(`${sortString(tcx, ty)} is defined in ${isOneCrate ? module : ""}${whereIs(ty.def)}`, ty.def.span);
  }
  return true;
}
